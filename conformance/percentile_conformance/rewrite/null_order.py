"""Where NULL comes in a query's ORDER BY, on a target that has no NULLS FIRST or LAST.

sqlglot would repeat the sort key in a CASE, which is wrong for a position, an alias and a call. So before the
translation a key gets a mark in front of it, and once the calls are rewritten the mark becomes that CASE.
"""

from collections.abc import Iterator
from itertools import pairwise

from sqlglot import Dialect

from percentile_reference.sql.tokens import Edit, Token, edited, keys_at, split, text_of

from ..sql.languages import Language
from ..sql.names import SET_OPERATORS, folded, key_at
from ..sql.selects import Select
from ..sql.statements import Statement, statements_in
from ..sql.translated import Untranslatable
from ..sql.windows import without_direction

# Each mark, and the sort key that takes its place.
_MARKS = {
    "'pct: nulls first'": "CASE WHEN {} IS NULL THEN 0 ELSE 1 END",
    "'pct: nulls last'": "CASE WHEN {} IS NULL THEN 1 ELSE 0 END",
}
_FIRST, _LAST = _MARKS


def with_marks(statement: Statement, source: Language, target: Language) -> Statement:
    """Raises Untranslatable."""
    dialect = Dialect.get_or_raise(target.sqlglot)
    if dialect.generator().NULL_ORDERING_SUPPORTED:
        return statement
    edits: list[Edit] = []
    for select in statement.outline.selects:
        for key in filter(None, split(select.clauses.get("ORDER", []))):
            bare = without_direction(key)
            if not bare:
                raise Untranslatable("an entry of its ORDER BY has nothing to sort by")
            descending = keys_at(key, len(bare), "DESC")
            natural = _nulls_come_first(target, descending=descending)
            is_stated = keys_at(key, len(key) - 2, "NULLS")
            wanted = key[-1].key == "FIRST" if is_stated else _nulls_come_first(source, descending=descending)
            if wanted != natural:
                if not _meant(statement, select, bare):
                    raise Untranslatable("it sorts by a position whose column is not written out, or has no name")
                mark = f"{_FIRST if wanted else _LAST}{_direction(target, descending=False)}, "
                edits += [
                    (key[0].start, key[0].start, mark),
                    (bare[-1].end, key[-1].end, _direction(target, descending)),
                ]
    return statements_in(edited(statement.text, edits), source.lexicon)[0] if edits else statement


def _nulls_come_first(language: Language, descending: bool) -> bool:
    ordering = Dialect.get_or_raise(language.sqlglot).NULL_ORDERING
    return ordering == ("nulls_are_large" if descending else "nulls_are_small")


def _direction(target: Language, descending: bool) -> str:
    """With the place that NULL has on the target anyway, so that sqlglot adds nothing."""
    return f"{' DESC' if descending else ''} NULLS {'FIRST' if _nulls_come_first(target, descending) else 'LAST'}"


def without_marks(statement: Statement) -> str:
    return edited(statement.text, list(_cases(statement)))


def _cases(statement: Statement) -> Iterator[Edit]:
    for select in statement.outline.selects:
        keys = split(select.clauses.get("ORDER", []))
        for mark, key in pairwise(keys):
            if mark and mark[0].text in _MARKS:
                meant = text_of(statement.text, tokens := _meant(statement, select, without_direction(key)))
                yield mark[0].start, mark[-1].end, _MARKS[mark[0].text].format(f"({meant})" if tokens[3:] else meant)


def _meant(statement: Statement, select: Select, key: list[Token]) -> list[Token]:
    """What a sort key stands for, as it can be written inside an expression. Empty if it cannot."""
    first = _first_branch(statement, select)
    if len(key) > 1:
        return key
    if key[0].text.isdecimal():
        item = first.item_at(key[0])
        if not item:
            return []
    else:
        item = next((each for each in first.items if each.alias and folded(each.alias) == folded(key[0])), None)
    if item and first is not select:
        return [item.name] if item.name else []
    return item.expression if item else key


def _first_branch(statement: Statement, select: Select) -> Select:
    """The SELECT that names the columns of a UNION."""
    tokens, before = statement.tokens, select.first - 1
    if key_at(tokens, before) in ("ALL", "DISTINCT"):
        before -= 1
    earlier = (each for each in statement.outline.selects if each.end == before)
    if key_at(tokens, before) in SET_OPERATORS and (branch := next(earlier, None)):
        return _first_branch(statement, branch)
    return select
