"""The types of the columns that a statement reads, as a backend describes them. No row is read."""

from collections.abc import Sequence

from ...calls.reshaping.operands import stands_as_operand
from ...rewrite.key_types import KnownTypes
from ...sql.names import folded, is_name, key_at
from ...sql.statements import Statement
from ...tables import UserTable
from .backends import Backend


def types_in_files(tables: Sequence[UserTable]) -> KnownTypes:
    return KnownTypes({table.name.casefold(): table.columns for table in tables})


def types_in_catalogue(backend: Backend, statement: Statement) -> KnownTypes:
    """Raises NoAnswer."""
    tokens = statement.tokens
    names = {
        token.name
        for index, token in enumerate(tokens)
        if is_name(token)
        and key_at(tokens, index + 1) not in ("(", ".")
        and (key_at(tokens, index - 1) == "." or stands_as_operand(tokens, index))
    }
    found = {}
    for table in statement.outline.tables:
        for name in sorted(names):
            if column := backend.column_in(table, [name.lower(), name]):
                found[f"{folded(table.path[-1])}.{name.casefold()}"] = column.type
    return KnownTypes(keys=found)
