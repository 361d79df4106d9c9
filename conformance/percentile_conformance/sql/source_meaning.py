"""Keeping what an expression means in its own system, where sqlglot would let it change without a word."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import reduce

from sqlglot import Dialect, exp

from percentile_reference.errors import excerpt

from .expression_kinds import DATE, DECIMAL, FLOAT, INTEGER, NUMBERS, TEXT, TIMES, TIMESTAMP, UNKNOWN, KindFinder
from .languages import Language
from .vendor_functions import in_common_terms

_SECONDS = {"SECOND": 1, "MINUTE": 60, "HOUR": 3600, "DAY": 86400}
_PER_YEAR = {"MONTH": 12, "QUARTER": 4}
_CONVERSIONS = (exp.TimeStrToTime, exp.TsOrDsToDate, exp.TsOrDsToTimestamp)
_PLAIN: tuple[type[exp.Expr], ...] = (exp.Column, exp.Identifier, exp.Literal, exp.Paren, exp.DataType, exp.Coalesce)
_PLAIN += (exp.Null, exp.Nullif, exp.Min, exp.Max, exp.Sum, exp.Count, exp.Star, exp.Date, exp.CurrentDate)


class Doubt(Exception):
    """The meaning of an expression cannot be kept. The message says why."""


class MeaningKeeper:
    """Is given each node after its operands."""

    def __init__(self, tree: exp.Expr, source: Language, target: Language, kinds: KindFinder) -> None:
        # By its identity, each node and a copy of it from before its operands were changed.
        self._originals = {id(node): (node, copy) for node, copy in zip(tree.walk(), tree.copy().walk(), strict=True)}
        self._source, self._target, self._kinds = source, target, kinds
        # The nodes that we wrote, and that give just the source's value.
        self.exact: list[exp.Expr] = []
        # The source's expressions whose own words would mean something else in the target.
        self.rewritten: list[str] = []

    def kept(self, node: exp.Expr) -> exp.Expr:
        """The node, or what is to stand in its place. Raises Doubt."""
        written, node = node, in_common_terms(node, self._source, self._target, self._kinds)
        if node is not written and id(written) in self._originals:
            self._originals[id(node)] = node, self._originals[id(written)][1]
        if isinstance(node, exp.StrToDate) and self._source.date_has_time and "%H" in node.text("format"):
            raise Doubt(f"{self._shown(node)} keeps the time of day in its own system")
        if isinstance(node, exp.Div):
            return self._division(node)
        if isinstance(node, exp.Add | exp.Sub):
            return self._sum(node)
        if isinstance(node, exp.DateDiff | exp.TsOrDsDiff | exp.DatetimeDiff):
            if not self._source.counts_boundaries:
                raise Doubt(f"it is not known how {self._shown(node)} counts in its own system")
            return self._boundaries(node)
        if isinstance(node, exp.TimestampDiff):
            return self._whole_units(node)
        if isinstance(node, exp.Cast):
            return self._cast(node)
        if isinstance(node, exp.Convert | exp.ToNumber):
            raise Doubt(f"{self._shown(node)} converts by rules of its own system")
        needs_decimal = isinstance(node, exp.Round) and node.args.get("decimals") and self._target.rounds_only_decimals
        if needs_decimal and self._kinds.of(node.this) in (FLOAT, UNKNOWN):
            node.set("this", exp.cast(node.this, "decimal"))
        self._check_integers(node)
        if self._source.empty_text_is_null and not self._target.empty_text_is_null:
            if node == exp.Literal.string(""):
                self.rewritten.append("the empty text")
            return _with_null_for_empty(node)
        return node

    def _division(self, node: exp.Div) -> exp.Expr:
        source, target = self._source.integer_division, self._target.integer_division
        node.set("typed", Dialect.get_or_raise(self._target.sqlglot).TYPED_DIVISION)  # or sqlglot adds a cast
        kinds = {self._kinds.of(node.this), self._kinds.of(node.expression)}
        if target == "truncates" and (product := self._as_product(node)):
            return product
        if kinds - {INTEGER, UNKNOWN}:
            return node
        if source is None or target is None:
            raise Doubt(f"it is not known what both systems make of integers in {self._shown(node)}")
        if (source == "truncates") != (target == "truncates") and (source != "truncates" or UNKNOWN not in kinds):
            self.rewritten.append(self._shown(node))
        if source != "truncates":
            if target == "truncates" and source == "double" and kinds == {INTEGER}:
                node.set("this", exp.cast(node.this, "double"))
            elif target == "truncates":
                node.set("this", exp.Mul(this=node.this, expression=exp.Literal.number("1.0")))
            node.meta["kind"] = FLOAT if source == "double" else DECIMAL
        elif target != "truncates":
            if UNKNOWN in kinds or not self._target.integer_quotient:
                raise Doubt(f"{self._shown(node)} drops the fraction only if both are integers, which is not known")
            quotient = self._target.integer_quotient.format(self._sql(node.this), self._sql(node.expression))
            return self._noted_if_exact(_written(f"({quotient})", INTEGER), [node.this, node.expression])
        elif kinds == {INTEGER}:
            self._noted_if_exact(node, [node.this, node.expression])
        return node

    def _as_product(self, node: exp.Div) -> exp.Expr | None:
        """An integer divided by 2, 100.0 or the like has so few decimals that a system with decimals keeps them all."""
        divisor, source = node.expression, self._source
        if not isinstance(divisor, exp.Literal) or not re.fullmatch(r"[1-9]\d{0,4}(\.0+)?", divisor.name):
            return None
        gives_decimal = source.integer_division == "decimal" or (source.quotient_has_decimals and not divisor.is_int)
        whole = int(Decimal(divisor.name))
        if (
            divisor.is_string
            or not gives_decimal
            or self._kinds.of(node.this) != INTEGER
            or 10_000 % whole
            or whole == 1
        ):
            return None
        if divisor.is_int:
            self.rewritten.append(self._shown(node))
        product = exp.Mul(this=node.this, expression=exp.Literal.number(str(Decimal(1) / whole)))
        return self._noted_if_exact(product, [product.this])

    def _sum(self, node: exp.Add | exp.Sub) -> exp.Expr:
        left, right = self._kinds.of(node.this), self._kinds.of(node.expression)
        if isinstance(node, exp.Add) and left == right == TEXT:
            return exp.DPipe(this=node.this, expression=node.expression)
        if left in TIMES and right in TIMES:
            return self._difference(node, are_dates=left == right == DATE)
        if left in TIMES and right in NUMBERS and not (left == DATE and right == INTEGER and self._target.counts_days):
            if not node.expression.is_int:
                raise Doubt(f"{self._shown(node)} adds days, which is translated only for a whole number")
            node.set("expression", exp.Interval(this=exp.Literal.string(node.expression.to_py()), unit=exp.var("DAY")))
            node.meta["kind"] = left
        return node

    def _difference(self, node: exp.Expr, *, are_dates: bool) -> exp.Expr:
        if are_dates and self._source.counts_days:
            if self._target.counts_days:
                return self._noted_if_exact(node, [node.this, node.expression])
            self.rewritten.append(self._shown(node))
            return self._boundaries(exp.DateDiff(this=node.this, expression=node.expression, unit=exp.var("DAY")))
        if self._source.date_has_time:
            reason = "is a number of days for DATE and an interval for TIMESTAMP, and either holds a time of day"
            raise Doubt(f"{self._shown(node)} {reason}")
        if not (self._source.counts_days and self._target.counts_days):
            raise Doubt(f"{self._shown(node)} is a difference of times, which each system gives in its own way")
        return node

    def _boundaries(self, node: exp.Expr) -> exp.Expr:
        unit = node.text("unit").upper() or "DAY"
        unit = Dialect.DATE_PART_MAPPING.get(unit, unit) if unit != "M" else unit
        operands = [_unconverted(node.expression), _unconverted(node.this)]
        start, end = (self._sql(exp.cast(each, "datetime")) for each in operands)
        years = f"EXTRACT(YEAR FROM {end}) - EXTRACT(YEAR FROM {start})"
        if any(self._kinds.of(each) in NUMBERS for each in operands):
            raise Doubt("DATEDIFF of a number is not translated")
        # A template that does not name the unit counts in whole seconds.
        lengths = {**_SECONDS, "MILLISECOND": 0.001} if "{unit}" in self._target.boundaries else _SECONDS
        if not self._target.boundaries or unit not in (*lengths, *_PER_YEAR, "YEAR"):
            raise Doubt(f"DATEDIFF counts the boundaries of each {unit.lower()}, which is not translated")
        if unit in lengths:
            count = self._target.boundaries.format(unit=unit.lower(), start=start, end=end, seconds=lengths[unit])
        elif unit in _PER_YEAR:
            count = f"({years}) * {_PER_YEAR[unit]} + EXTRACT({unit} FROM {end}) - EXTRACT({unit} FROM {start})"
        else:
            count = years
        is_wide = node.args.get("big_int", True)
        return self._noted_if_exact(exp.cast(_written(count, INTEGER), "bigint" if is_wide else "int"), operands)

    def _whole_units(self, node: exp.TimestampDiff) -> exp.Expr:
        unit, operands = node.text("unit").upper(), [node.expression, node.this]
        if not self._target.whole_units or unit not in _SECONDS:
            raise Doubt(f"{self._shown(node)} counts whole {unit.lower()}s, which is not translated")
        start, end = (self._sql(exp.cast(each, "datetime")) for each in operands)
        count = self._target.whole_units.format(unit=unit, start=start, end=end, seconds=_SECONDS[unit])
        return self._noted_if_exact(exp.cast(_written(count, INTEGER), "bigint"), operands)

    def _noted_if_exact(self, result: exp.Expr, operands: Sequence[exp.Expr]) -> exp.Expr:
        if all(map(self._is_plain, operands)):
            self.exact.append(result)
        return result

    def _is_plain(self, node: exp.Expr) -> bool:
        """Whether any system computes it as any other does."""
        if any(node is each for each in self.exact):
            return True
        if isinstance(node, exp.Add | exp.Sub | exp.Mul):
            is_alike = self._kinds.of(node.this) == self._kinds.of(node.expression) == INTEGER
        elif isinstance(node, exp.Cast):
            is_alike = self._kinds.of(node) in TIMES or self._kinds.of(node) == self._kinds.of(node.this) == INTEGER
        else:
            is_alike = isinstance(node, _PLAIN + _CONVERSIONS)
        return is_alike and all(map(self._is_plain, node.iter_expressions()))

    def _cast(self, node: exp.Cast) -> exp.Expr:
        declared, operand = node.to, node.this
        if self._kinds.of(node) == TEXT:
            return self._cast_to_text(node)
        size = self._source.unsized_decimal
        if declared.is_type("money", "smallmoney"):
            declared.replace(exp.DataType.build("decimal(19, 4)"))
        elif declared.is_type("decimal") and not declared.expressions and size != self._target.unsized_decimal:
            if size in ("", "any"):
                raise Doubt(f"{self._shown(node)} gives no scale, and each system has its own")
            declared.replace(exp.DataType.build(f"decimal({size})"))
        elif declared.is_type("date") and self._source.date_has_time and self._kinds.of(operand) == TIMESTAMP:
            if node.meta.get("drops_time"):
                return node
            raise Doubt(f"{self._shown(node)} keeps the time of day in its own system")
        elif self._kinds.of(node) == INTEGER and self._kinds.of(operand) not in (INTEGER, TEXT):
            if self._source.cast_truncates and not self._target.cast_truncates:
                self.rewritten.append(self._shown(node))
                sql = self._sql(operand)
                whole = exp.cast(_written(f"SIGN({sql}) * FLOOR(ABS({sql}))", DECIMAL), declared)
                return self._noted_if_exact(whole, [operand])
            if self._target.cast_truncates and not self._source.cast_truncates:
                self.rewritten.append(self._shown(node))
                return exp.cast(exp.Round(this=operand), declared)
        return node

    def _cast_to_text(self, node: exp.Cast) -> exp.Expr:
        if self._kinds.of(node.this) == TIMESTAMP:
            raise Doubt(f"{self._shown(node)} writes a time as its own system does")
        length = node.to.expressions[0].this if node.to.expressions else None
        if length is None or not length.is_int:
            return node
        # Some systems take no notice of the length.
        cut = exp.Substring(this=exp.cast(node.this, "text"), start=exp.Literal.number(1), length=length)
        return cut if self._source.cast_cuts_text else node

    def _check_integers(self, node: exp.Expr) -> None:
        if isinstance(node, exp.Avg) and self._source.average_truncates != self._target.average_truncates:
            if self._kinds.of(node.this) in (INTEGER, UNKNOWN):
                raise Doubt(f"over integers, {self._shown(node)} has a fraction in only one of the two systems")
            node.meta["kind"] = self._kinds.of(node.this)
        is_isnull = isinstance(node, exp.Coalesce) and node.args.get("is_null")
        if is_isnull and self._kinds.of(node.this) == INTEGER and self._kinds.of(node) in (DECIMAL, FLOAT):
            raise Doubt(f"{self._shown(node)} has the type of its first argument, and so drops a fraction")

    def _sql(self, node: exp.Expr) -> str:
        return node.sql(self._target.sqlglot)

    def _shown(self, node: exp.Expr) -> str:
        _, original = self._originals.get(id(node), (node, node))
        return excerpt(re.sub(r"PCT_MASK_\d+", "the call", original.sql(self._source.sqlglot)))


def _written(sql: str, kind: str) -> exp.Expr:
    """SQL of the target, which sqlglot copies as it is."""
    node = exp.Var(this=sql)
    node.meta["kind"] = kind
    return node


def _unconverted(node: exp.Expr) -> exp.Expr:
    return _unconverted(node.this) if isinstance(node, _CONVERSIONS) else node


def _with_null_for_empty(node: exp.Expr) -> exp.Expr:
    empty = exp.Literal.string("")
    if node == empty:
        return exp.Null()
    if isinstance(node, exp.DPipe) and not isinstance(node.parent, exp.DPipe):
        texts = [each if each.is_string else exp.cast(each, "text") for each in node.flatten(unnest=False)]
        parts: list[exp.Expr] = [exp.Coalesce(this=each, expressions=[empty.copy()]) for each in texts]
        joined = reduce(lambda left, right: exp.DPipe(this=left, expression=right), parts)
        return exp.Nullif(this=joined, expression=empty)
    if isinstance(node, exp.Trim | exp.Substring | exp.Replace):
        if isinstance(node, exp.Replace) and isinstance(node.args.get("replacement"), exp.Null | None):
            node.set("replacement", empty.copy())  # the text is taken out
        return exp.Nullif(this=node.copy(), expression=empty)
    return node
