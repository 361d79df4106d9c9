"""Functions that sqlglot would hand on to a system that lacks them, in terms of those that every system has."""

import re

from sqlglot import Dialect, exp
from sqlglot.dialects.tsql import TSQL
from sqlglot.time import format_time

from .expression_kinds import TEXT, TIMES, KindFinder
from .languages import Language

# A format in which each element means the same in every system that has TO_CHAR.
_PLAIN_FORMAT = re.compile(r"(YYYY|MM|DD|HH24|MI|SS|[- :/.])+")


def in_common_terms(node: exp.Expr, source: Language, target: Language, kinds: KindFinder) -> exp.Expr:
    """The node, or what is to stand in its place."""
    if isinstance(node, exp.Convert) and isinstance(node.this, exp.DataType):
        return _converted(node, kinds)
    if isinstance(node, exp.SafeDivide):
        divisor = exp.Nullif(this=node.expression, expression=exp.Literal.number(0))
        return exp.Div(
            this=exp.paren(node.this) if isinstance(node.this, exp.Binary) else node.this, expression=divisor
        )
    if isinstance(node, exp.ToChar):
        return _formatted_time(node, source)
    if isinstance(node, exp.Anonymous) and node.name.upper() == "TRUNC" and len(node.expressions) == 1:
        day = exp.cast(node.expressions[0], "date")
        day.meta["drops_time"] = True
        return day if kinds.of(node.expressions[0]) in TIMES else node
    if isinstance(node, exp.AddMonths) and target.add_months:
        start, count = (each.sql(target.sqlglot) for each in (node.this, node.expression))
        return exp.Var(this=target.add_months.format(start=start, count=count))
    if isinstance(node, exp.DateAdd) and source.day_zero and node.this == exp.Literal.number(0):
        node.set("this", exp.cast(exp.Literal.string(source.day_zero), "datetime"))
    return node


def _converted(node: exp.Convert, kinds: KindFinder) -> exp.Expr:
    """T-SQL's CONVERT. It stays if its style is not that of a time as a text."""
    operand, style = node.expression, node.args.get("style")
    if style:
        pattern = TSQL.CONVERT_FORMAT_MAPPING.get(style.name)
        if not (pattern and kinds.of(node) == TEXT and kinds.of(operand) in TIMES):
            return node
        operand = exp.TimeToStr(this=operand, format=exp.Literal.string(pattern))
    return (exp.TryCast if node.args.get("safe") else exp.Cast)(this=operand, to=node.this)


def _formatted_time(node: exp.ToChar, source: Language) -> exp.Expr:
    """sqlglot knows the format's elements only in upper case, and drops the format if it misses the type."""
    pattern = node.args.get("format")
    if not (pattern and pattern.is_string and _PLAIN_FORMAT.fullmatch(pattern.name.upper())):
        return node
    dialect = Dialect.get_or_raise(source.sqlglot)
    elements = format_time(pattern.name.upper(), dialect.TIME_MAPPING, dialect.TIME_TRIE) or ""
    return exp.TimeToStr(this=node.this, format=exp.Literal.string(elements)) if "%" in elements else node
