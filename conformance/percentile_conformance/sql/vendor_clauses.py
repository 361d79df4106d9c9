"""Clauses and names that sqlglot cannot read, or would hand on to a system that lacks them."""

from collections.abc import Iterator
from itertools import zip_longest

from sqlglot import Dialect, exp
from sqlglot.dialects.dialect import NormalizationStrategy
from sqlglot.transforms import eliminate_join_marks

from percentile_reference.sql.tokens import Edit

from .expression_kinds import is_mask
from .firebird_syntax import firebird_edits, standardize_firebird
from .languages import Language
from .names import key_at
from .statements import Statement
from .translated import ColumnFinder, TableFinder, Untranslatable


def edits_before_parsing(statement: Statement, source: Language) -> Iterator[Edit]:
    tokens = statement.tokens
    if not source.sqlglot:
        yield from firebird_edits(statement)
    for index, token in enumerate(tokens):
        # sqlglot takes FLOAT and REAL for one type.
        is_type = key_at(tokens, index - 1) in ("AS", ":") or key_at(tokens, index - 2) in ("CONVERT", "TRY_CONVERT")
        if source.float_is_double and is_type and token.name.upper() == "FLOAT" and key_at(tokens, index + 1) != "(":
            yield token.start, token.end, "DOUBLE PRECISION"


def standardize(tree: exp.Expr, source: Language, target: Language) -> None:
    """Raises Untranslatable."""
    standardize_firebird(tree)
    for table in list(tree.find_all(exp.Table)):
        table.set("hints", None)
        is_lone_dual = table.name.upper() == "DUAL" and isinstance(table.parent, exp.From)
        if is_lone_dual and not target.has_dual and (select := table.parent_select) and not select.args.get("joins"):
            select.set("from_", None)
    if any(column.args.get("join_mark") for column in tree.find_all(exp.Column)):
        eliminate_join_marks(tree)
    for select in list(tree.find_all(exp.Select)):
        _list_groups(select)
        if source.has_rownum:
            _limit_for_rownum(select)
    for join in tree.find_all(exp.Join):
        if isinstance(join.this, exp.Lateral) and (is_cross := join.this.args.get("cross_apply")) is not None:
            join.this.set("cross_apply", None)
            join.set("side", None if is_cross else "LEFT")
            join.set("on", exp.true())
    if source.has_rownum and any(map(_is_rownum, tree.find_all(exp.Column))):
        raise Untranslatable("ROWNUM is translated only as a limit in WHERE, over one table or subquery")


def _list_groups(select: exp.Select) -> None:
    """GROUP BY ALL, as the places of the entries that it stands for."""
    group = select.args.get("group")
    if not group or not group.args.get("all") or group.expressions:
        return
    places = [
        exp.Literal.number(place)
        for place, item in enumerate(select.expressions, 1)
        if item.find(exp.Column)
        and not any(isinstance(each, exp.AggFunc | exp.Window) or is_mask(each) for each in item.walk())
    ]
    select.set("group", exp.Group(expressions=places) if places else None)


def _is_rownum(node: exp.Expr) -> bool:
    return (
        isinstance(node, exp.Column)
        and not node.table
        and not node.this.args.get("quoted")
        and node.name.upper() == "ROWNUM"
    )


def _limit_for_rownum(select: exp.Select) -> None:
    """ROWNUM counts the rows before they are grouped, so its limit goes into a subquery."""
    where, source = select.args.get("where"), select.args.get("from_")
    if not where or not source or select.args.get("joins"):
        return
    conditions = list(where.this.flatten()) if isinstance(where.this, exp.And) else [where.this]
    for each in conditions:
        if isinstance(each, exp.LT | exp.LTE | exp.EQ) and _is_rownum(each.this) and each.expression.is_int:
            bound = int(each.expression.name)
            if isinstance(each, exp.EQ) and bound != 1:
                return
            rows = (
                exp.select("*").from_(source.this.copy()).where(*(other for other in conditions if other is not each))
            )
            rows = rows.limit(max(0, bound - 1) if isinstance(each, exp.LT) else bound)
            source.set("this", rows.subquery(source.this.alias_or_name or "pct_rows"))
            select.set("where", None)
            return


def respell_names(tree: exp.Expr, source: Language, target: Language, columns: ColumnFinder) -> None:
    """A name that is one in the source, in whatever letter case and quotes, must be one in the target."""
    if Dialect.get_or_raise(target.sqlglot).NORMALIZATION_STRATEGY is not NormalizationStrategy.LOWERCASE:
        return
    names = [each for each in tree.find_all(exp.Identifier) if not each.meta.get("is_stored")]
    aliases = {each.name.casefold(): each.name for each in names if each.quoted and isinstance(each.parent, exp.Alias)}
    for name in names:
        if name.quoted and not source.ignores_case and name.name != name.name.upper():
            continue
        folded = name.name.casefold()
        stored = columns(folded) if isinstance(name.parent, exp.Column | exp.Alias | exp.Join) else None
        if stored and name.arg_key != "table":
            spelling = stored.name
        else:
            is_plain = name.name.isidentifier()
            spelling = aliases.get(folded, name.name.lower() if is_plain else name.name)
        if name.quoted or spelling != name.name.lower():
            name.set("this", spelling)
            name.set("quoted", True)


def respell_tables(tree: exp.Expr, tables: TableFinder) -> None:
    ctes = {each.alias.casefold() for each in tree.find_all(exp.CTE)}
    for table in tree.find_all(exp.Table):
        written = [part.name for part in table.parts]
        is_stored = isinstance(table.this, exp.Identifier) and (table.db or table.name.casefold() not in ctes)
        if is_stored and (path := tables(written)):
            if not table.alias:
                table.set("alias", exp.TableAlias(this=table.this))
            for key, name in zip_longest(("this", "db", "catalog"), reversed(path[-3:])):
                table.set(key, exp.to_identifier(name, quoted=True))
            for part in table.parts:
                part.meta["is_stored"] = True


def drop_schemas_of_functions(tree: exp.Expr) -> None:
    """An engine then complains of the function that it lacks, and not of a schema."""
    for path in list(tree.find_all(exp.Dot)):
        if isinstance(path.expression, exp.Anonymous):
            path.replace(path.expression)
