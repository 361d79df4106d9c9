"""Finding and replacing the tables that a query names, so that it can read only its own."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from percentile_reference.errors import InputError, NotModelled, excerpt, suggestion
from percentile_reference.sql.tokens import (
    Edit,
    Token,
    closing,
    edited,
    find_casts,
    keys_at,
    tokenize,
)

_ENDS_FROM = {
    "WHERE",
    "GROUP",
    "HAVING",
    "ORDER",
    "UNION",
    "EXCEPT",
    "INTERSECT",
    "WINDOW",
    "QUALIFY",
    "LIMIT",
}
_ENDS_FROM |= {"FETCH", "OFFSET", "SELECT", "WITH", "VALUES"}
_NO_ALIAS = _ENDS_FROM | {"JOIN", "LEFT", "RIGHT", "FULL", "INNER", "CROSS", "NATURAL", "ON", "USING"}
_FROM_INSIDE = {"EXTRACT", "TRIM", "SUBSTRING", "OVERLAY"}
_NOT_READING = {"INSERT", "UPDATE", "DELETE", "MERGE", "INTO", "TABLE", "CREATE", "DROP", "ALTER", "APPLY"}


@dataclass(frozen=True, slots=True)
class _Names:
    tokens: list[Token]
    # Where the query reads a table, and whether it gives it an alias there.
    reads: list[tuple[Token, bool]]
    ctes: list[Token]


@lru_cache(maxsize=1024)
def _scan(sql: str) -> _Names:
    try:
        tokens = tokenize(sql)
    except NotModelled as error:
        raise InputError(str(error)) from None
    if tokens[0].key not in ("SELECT", "WITH", "("):
        raise InputError(f"a query must start with SELECT or WITH, not {excerpt(tokens[0].text)}")
    reads, ctes = [], []
    in_from: list[bool | None] = [False]  # for each open bracket; None where FROM names no table
    expecting = False
    for index, token in enumerate(tokens):
        key, before = token.key, tokens[index - 1].key if index else ""
        following = tokens[index + 1] if index + 1 < len(tokens) else token._replace(kind="symbol", key="")
        if key in _NOT_READING and before != ".":
            raise InputError(f"a query may only read its own tables, and this one holds {key}")
        if key == "(":
            in_from.append(None if before in _FROM_INSIDE else expecting)
        elif key == ")":
            in_from.pop()
            expecting = False
        elif key in _ENDS_FROM:
            in_from[-1] = expecting = False
        elif key == "JOIN" or (key == "FROM" and in_from[-1] is not None and before != "DISTINCT"):
            in_from[-1] = expecting = True
        elif key == "," and in_from[-1]:
            expecting = True
        elif expecting and key != "LATERAL":
            if token.kind not in ("word", "quoted") or following.key in (".", "("):
                raise InputError(f"a query may only read its own tables, not {excerpt(token.text + following.text)}")
            reads.append((token, following.kind in ("word", "quoted") and following.key not in _NO_ALIAS))
            expecting = False
        elif before in ("WITH", "RECURSIVE", ",") and token.kind in ("word", "quoted"):
            after = closing(tokens, index + 1) + 1 if following.key == "(" else index + 1
            if any(keys_at(tokens, after, "AS", "(", start) for start in ("SELECT", "WITH", "(")):
                ctes.append(token)
    return _Names(tokens, reads, ctes)


def check_tables(sql: str, defined: Collection[str]) -> set[str]:
    """The tables that the query reads. Any that is not in `defined` is an error."""
    names = _scan(sql)
    known = {name.casefold() for name in defined}
    own = {token.name.casefold() for token in names.ctes}
    for token, _ in names.reads:
        if token.name.casefold() not in known | own:
            hint = suggestion(token.name, defined)
            raise InputError(f"the query reads the table {excerpt(token.name)}, which is not defined{hint}")
    return {token.name.casefold() for token, _ in names.reads} & known


class Blanks(NamedTuple):
    """Where a query names tables and types. A table's place comes with its name, and any alias that must follow."""

    sql: str
    tables: list[tuple[int, int, str, str]]
    types: list[tuple[int, int]]

    def filled(self, table_name: Callable[[str], str], type_name: Callable[[str], str]) -> str:
        edits: list[Edit] = [(start, end, table_name(name) + alias) for start, end, name, alias in self.tables]
        edits += [(start, end, type_name(self.sql[start:end])) for start, end in self.types]
        return edited(self.sql, edits).strip()


def blanks_in(sql: str) -> Blanks:
    names = _scan(sql)
    tokens = names.tokens
    qualifiers = {token.name.casefold() for token, following in pairwise(tokens) if following.key == "."}
    # A CTE is renamed too, or `WITH t AS (SELECT * FROM t)` could reach a table t that is not ours.
    tables = [(token.start, token.end, token.name.casefold(), "") for token in names.ctes]
    for token, has_alias in names.reads:
        alias = f" {token.text}" if not has_alias and token.name.casefold() in qualifiers else ""
        tables.append((token.start, token.end, token.name.casefold(), alias))
    types = [(declaration[0].start, declaration[-1].end) for _, _, declaration in find_casts(tokens)]
    return Blanks(sql[: tokens[-1].end], tables, types)


def respelled(sql: str, table_name: Callable[[str], str], type_name: Callable[[str], str]) -> str:
    """The query with other table names and type names, and nothing else changed."""
    return blanks_in(sql).filled(table_name, type_name)
