"""The tables that the user gave as files, for every backend."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from percentile_reference.errors import InputError

from ...cases.model import Long, Table
from ...cases.table_names import check_tables
from ...sql.names import folded, is_name
from ...sql.scopes import tables_read, with_tables
from ...sql.statements import Statement
from ...tables import UserTable
from ...tables.loader import question_of
from ...tables.table import Field


class UserFiles:
    """A file's rows come into our own memory once, when a question first needs them."""

    def __init__(self, tables: Sequence[UserTable], statements: Sequence[Statement]) -> None:
        self.tables = tables
        # The name under which an engine finds each column as the queries write it.
        self.column_names = {each.name: _name_for(each.name, statements) for table in tables for each in table.fields}
        self._by_our_name = {f"pct_{each.name.casefold()}": each for each in tables}
        self._in_memory: dict[str, Table] = {}

    def read_by(self, statement: Statement) -> list[UserTable]:
        """Raises InputError if it reads any other."""
        names = tables_read(statement, [table.name for table in self.tables])
        return [table for table in self.tables if table.name.casefold() in names]

    def fields_named(self, statement: Statement, name: str) -> list[Field]:
        """In the statement's tables. `name` is in lower case."""
        return [each for table in self.read_by(statement) for each in table.fields if each.name.casefold() == name]

    def renamed(self, statement: Statement) -> Statement:
        return with_tables(statement, {table.name.casefold(): name for name, table in self._by_our_name.items()})

    def question(self, sql: str, most_rows: int | None) -> Long:
        """For a renamed query; over empty tables if `most_rows` is None. Raises InputError."""
        used = {name: self._by_our_name[name] for name in sorted(check_tables(sql, self._by_our_name))}
        if most_rows is None:
            return Long(tuple(Table(name, table.columns, []) for name, table in used.items()), sql, verbatim=True)
        if sum(table.count for table in used.values()) > most_rows:
            raise InputError(f"that needs all the rows in memory, and they are more than {most_rows:,}")
        for name in used.keys() - self._in_memory.keys():
            self._in_memory[name] = replace(question_of(sql, [used[name]]).tables[0], name=name)
        return Long(tuple(self._in_memory[name] for name in used), sql, verbatim=True)


def _name_for(column: str, statements: Sequence[Statement]) -> str:
    """In quotes, letter case counts."""
    mentions = [
        token
        for statement in statements
        for before, token in pairwise(statement.tokens)
        if folded(token) == column.casefold() and is_name(token) and before.key != "AS"
    ]
    quoted = [token.name for token in mentions if token.kind == "quoted"]
    if column in quoted or not mentions:
        return column
    return quoted[0] if len(quoted) == len(mentions) else column.lower()
