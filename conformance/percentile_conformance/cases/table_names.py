"""Finding and replacing the tables that a query names, so that it can read only its own."""

from collections.abc import Callable, Collection
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from percentile_reference.errors import InputError, NotModelled, excerpt, suggestion
from percentile_reference.sql.tokens import Edit, Token, edited, find_casts, is_balanced, text_of, tokenize

from ..sql.names import classified, folded
from ..sql.outline import Outline

_NOT_READING = {"INSERT", "UPDATE", "DELETE", "MERGE", "INTO", "TABLE", "CREATE", "DROP", "ALTER", "APPLY"}


def _outline(sql: str) -> Outline:
    """Raises InputError unless it is a query, and names each table plainly."""
    try:
        tokens = tokenize(sql)
    except NotModelled as error:
        raise InputError(str(error)) from None
    if tokens[0].key not in ("SELECT", "WITH", "("):
        raise InputError(f"a query must start with SELECT or WITH, not {excerpt(tokens[0].text)}")
    for before, token in pairwise(tokens):
        if token.key in _NOT_READING and before.key != ".":
            raise InputError(f"a query may only read its own tables, and this one holds {token.key}")
    outline = Outline(classified(tokens))
    if not is_balanced(outline.tokens):
        raise InputError("cannot parse the SQL: its brackets do not match")
    for source in outline.sources:
        if source.kind == "other" or len(source.path) > 1:
            raise InputError(f"a query may only read its own tables, not {excerpt(text_of(sql, source.tokens))}")
    return outline


def check_tables(sql: str, defined: Collection[str]) -> set[str]:
    """The tables that the query reads. Any that is not in `defined` is an error."""
    outline = _outline(sql)
    known, ctes = {name.casefold() for name in defined}, {folded(cte.name) for cte in outline.ctes}
    names = [source.path[0] for source in outline.sources if source.path]
    for name in names:
        if folded(name) not in known | ctes:
            hint = suggestion(name.name, defined)
            raise InputError(f"the query reads the table {excerpt(name.name)}, which is not defined{hint}")
    return set(map(folded, names)) & known


def respelled(sql: str, table_name: Callable[[str], str], type_name: Callable[[str], str]) -> str:
    """The query with other table names and type names, and nothing else changed."""
    end, tables, types = _places(sql)
    edits: list[Edit] = [(name.start, name.end, table_name(folded(name)) + alias) for name, alias in tables]
    edits += [(start, stop, type_name(sql[start:stop])) for start, stop in types]
    return edited(sql[:end], edits).strip()


class _Places(NamedTuple):
    # Of the last token.
    end: int
    # Each name of a table, with any alias that must follow once it has another.
    tables: list[tuple[Token, str]]
    types: list[tuple[int, int]]


@lru_cache(maxsize=64)
def _places(sql: str) -> _Places:
    """A query is sent in each form, and under each name of its key's type."""
    outline = _outline(sql)
    tokens = outline.tokens
    qualifiers = {folded(token) for token, following in pairwise(tokens) if following.key == "."}
    # A CTE is renamed too, or `WITH t AS (SELECT * FROM t)` could reach a table t that is not ours.
    tables = [(cte.name, "") for cte in outline.ctes]
    for source in outline.sources:
        for name in source.path:
            tables.append((name, f" {name.text}" if not source.alias and folded(name) in qualifiers else ""))
    types = [(declaration[0].start, declaration[-1].end) for _, _, declaration in find_casts(tokens)]
    return _Places(tokens[-1].end, tables, types)
