"""The statements that create a case's table, fill it, and bring it into its state."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...calls.forms import filled
from ...cases.model import PLAIN, Table
from .spelling import Spelling, Unwritable, identifier


def table_statements(
    spelling: Spelling, name: str, table: Table, rows_per_insert: int | None = None, queries: Iterable[str] = ()
) -> Iterator[str]:
    """`queries` give further rows. Raises Unwritable."""
    state = table.state
    if spelling.tables_as_views and replace(state, type_names=()) != PLAIN:
        raise Unwritable("declarations or changes of a table, since its engine file has it hold rows in views")
    earlier = {row[0]: row for row in state.updated_from}
    inserted = [*state.deleted[:1], *(earlier.get(row[0], row) for row in table.rows), *state.deleted[1:]]
    create, *inserts = spelling.table_sql(name, replace(table, rows=inserted), rows_per_insert)
    yield create
    for number, (column, direction) in enumerate(state.indexes, 1):
        parts = {"name": f"{name}_index{number}", "table": name, "column": identifier(column)}
        yield filled(spelling.index_desc if direction == "desc" else spelling.index, parts)
    yield from inserts
    yield from (f"INSERT INTO {name} {query}" for query in queries)
    if state.updated_from or state.deleted:
        yield from _changes(spelling, name, table)


def _changes(spelling: Spelling, name: str, table: Table) -> Iterator[str]:
    first, first_type = identifier(table.columns[0][0]), table.columns[0][1]
    now = {row[0]: row for row in table.rows}
    for row in table.state.updated_from:
        before, after = spelling.stored_cells(table, [row, now[row[0]]])
        if changed := [f"{column} = {literal}" for column, literal in after.items() if literal != before[column]]:
            yield f"UPDATE {name} SET {', '.join(changed)} WHERE {first} = {after[first]}"
    if deleted := [spelling.literal(row[0], first_type) for row in table.state.deleted]:
        yield f"DELETE FROM {name} WHERE {first} IN ({', '.join(deleted)})"
