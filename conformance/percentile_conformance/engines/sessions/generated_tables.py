"""Having an engine fill a large table itself."""

from dataclasses import replace

from percentile_reference.sqltypes import BIGINT, DOUBLE

from ...cases.dimensions import features_of_table
from ...cases.generated import Generated
from ...prose import listed
from ..connections.spelling import Unwritable
from ..connections.table_statements import table_statements
from ..outcome import Answer
from .loaded_table import LoadedTable
from .names import for_pasting
from .readback import as_type
from .workspace import Workspace, complaint


def generate(workspace: Workspace, table: Generated, digits: LoadedTable) -> LoadedTable:
    name, spelling = workspace.new_name(table.name), workspace.spelling
    queries = list(map(" ".join, table.queries(digits.name, spelling.type_sql, in_view=spelling.tables_as_views)))
    try:
        statements = list(table_statements(spelling, name, table, queries=queries))
    except Unwritable as error:
        return LoadedTable(name, [], f"we do not send {error}")
    if spelling.tables_as_views:
        statements = [f"CREATE {spelling.view_kind} {name} AS {' UNION ALL '.join(f'({each})' for each in queries)}"]
    loaded = LoadedTable(name, [*digits.sql, *map(for_pasting, statements)], verified=False)
    for number, sql in enumerate(statements):
        kind = "VIEW" if spelling.tables_as_views else "TABLE"
        if reason := complaint(workspace.execute(sql) if number else workspace.create(kind, name, sql)):
            return replace(loaded, lacks=_lack(table, reason), verified=True)
    return loaded


def checked(workspace: Workspace, table: Generated, loaded: LoadedTable) -> LoadedTable:
    outcome = workspace.execute(f"SELECT COUNT(x), COUNT(DISTINCT g), MIN(x), MAX(x) FROM {loaded.name}")
    found = (
        [tuple(as_type(cell, DOUBLE if table.fractions else BIGINT, False) for cell in row) for row in outcome.rows]
        if isinstance(outcome, Answer)
        else []
    )
    if found == [table.summary]:
        return replace(loaded, verified=True)
    reason = (
        complaint(outcome)
        or f"its number of keys and of groups, and its least and greatest key are {found}, not {table.summary}"
    )
    return replace(loaded, lacks=_lack(table, reason), verified=True)


def _lack(table: Generated, reason: str) -> str:
    features = features_of_table(table)
    return f"it cannot fill a table {f'with {listed(features)} ' if features else ''}from a query: {reason}"
