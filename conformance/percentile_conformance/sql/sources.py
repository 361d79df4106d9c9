"""The entries of a FROM clause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from percentile_reference.sql.tokens import Token, keys_at

from .names import (
    CLAUSE_WORDS,
    JOIN_WORDS,
    SET_OPERATORS,
    after,
    folded,
    is_name,
    key_at,
    names_in_brackets,
    same_depth,
)

_SEPARATORS = {",", "JOIN", "APPLY", "STRAIGHT_JOIN"}
_NO_ALIAS = JOIN_WORDS | {"ON", "USING", "TABLESAMPLE", "WITH", "ASOF", "SEMI", "ANTI", "STRAIGHT_JOIN", "FOR"}
_NO_ALIAS |= {"USE", "FORCE", "IGNORE", "PIVOT", "UNPIVOT", "POSITIONAL"}

# "join" is one in brackets. "other" is a function, or a file's name.
Kind = Literal["table", "subquery", "values", "join", "other"]


@dataclass(frozen=True, slots=True)
class Source:
    kind: Kind
    # What stands before the alias.
    tokens: Sequence[Token]
    is_lateral: bool
    alias: Token | None
    # The names that follow the alias in brackets.
    columns: list[str]
    # What stands between the alias and the next source, such as ON or USING.
    rest: Sequence[Token]

    @property
    def path(self) -> list[Token]:
        """A table's name, after those of its database and schema. Empty for any other kind."""
        return [token for token in self.tokens if token.key != "."] if self.kind == "table" else []

    @property
    def qualifier(self) -> Token | None:
        """What its columns are qualified with."""
        return self.alias or (self.tokens[-1] if self.kind == "table" else None)

    @property
    def name(self) -> str:
        return folded(self.qualifier) if self.qualifier else ""


def sources_in(clause: Sequence[Token]) -> Iterator[Source]:
    """`clause` is what follows FROM. A join in brackets comes after its own sources."""
    for entry in filter(None, _entries(clause)):
        source = _source(entry)
        if source.kind == "join":
            yield from sources_in(source.tokens[1:-1])
        yield source


def _entries(clause: Sequence[Token]) -> Iterator[Sequence[Token]]:
    first = 0
    for index in same_depth(clause):
        if clause[index].key in _SEPARATORS and index > first:
            yield clause[first:index]
            first = index + 1
    yield clause[first:]


def _source(entry: Sequence[Token]) -> Source:
    is_lateral = entry[0].key == "LATERAL"
    if entry[0].key in ("LATERAL", "ONLY") and len(entry) > 1:
        entry = entry[1:]
    kind, index = _kind_and_end(entry)
    tokens, alias, columns = entry[:index], None, []
    if keys_at(entry, index, "WITH", "ORDINALITY"):
        index += 2
    if keys_at(entry, index, "AS"):
        index += 1
    if index < len(entry) and is_name(entry[index]) and entry[index].key not in _NO_ALIAS:
        alias, columns = entry[index], names_in_brackets(entry, index + 1)
        index += 1
    return Source(kind, tokens, is_lateral, alias, columns, entry[index:])


def _kind_and_end(entry: Sequence[Token]) -> tuple[Kind, int]:
    end = after(entry, 0)
    if entry[0].key == "(":
        return _kind_in_brackets(entry[1 : end - 1]), end
    while keys_at(entry, end, ".") and end + 1 < len(entry):
        end += 1 if keys_at(entry, end + 1, ".") else 2  # T-SQL may leave the schema out: sales..t
    if keys_at(entry, end, "("):
        return "values" if entry[0].key == "VALUES" else "other", after(entry, end)
    return "table" if is_name(entry[0]) else "other", end


def _kind_in_brackets(inside: Sequence[Token]) -> Kind:
    first = key_at(inside, 0)
    if first == "(":
        end = after(inside, 0)
        if end == len(inside):
            return _kind_in_brackets(inside[1:-1])
        return "subquery" if inside[end].key in SET_OPERATORS | CLAUSE_WORDS else "join"
    if first in ("SELECT", "WITH", "FROM"):
        return "subquery"
    return "values" if first == "VALUES" else "join"
