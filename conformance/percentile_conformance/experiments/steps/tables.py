"""Steps that make a table plainer, and the ways to rebuild one that keep its state."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from percentile_reference.errors import InputError
from percentile_reference.sql.tokens import tokenize
from percentile_reference.values import Row

from ...cases.dimensions import SOURCES, TABLE_FEATURES
from ...cases.model import PLAIN, Long, Table, TableState
from ...sql.names import folded, is_name
from ..conditions import Condition
from .step import Step, result_of_reference

_INDEX = TABLE_FEATURES["index"]


def with_table(question: Long, old: Table, new: Table) -> Long:
    return replace(question, tables=tuple(new if each is old else each for each in question.tables))


def plainer_tables(question: Long) -> Iterator[Step]:
    for table in question.tables:
        states = list(plainer_states(table.state))
        if len(states) > 1:
            yield Step(with_table(question, table, replace(table, state=PLAIN)))
        for state, condition in states:
            yield Step(with_table(question, table, replace(table, state=state)), condition)
        for name, _ in table.state.computed:
            yield from (Step(with_table(question, table, each)) for each in _as_a_copy(table, name))


def plainer_states(state: TableState) -> Iterator[tuple[TableState, Condition]]:
    ascending = tuple((name, "asc") for name, _ in state.indexes)
    candidates = (
        (replace(state, computed=()), Condition(SOURCES["computed"])),
        (replace(state, not_null=()), Condition(TABLE_FEATURES["not-null"])),
        (replace(state, primary_key=""), Condition(TABLE_FEATURES["primary-key"])),
        (replace(state, indexes=()), Condition(_INDEX, _INDEX)),
        (replace(state, indexes=ascending), Condition(TABLE_FEATURES["index-desc"], _INDEX)),
        (replace(state, updated_from=()), Condition(TABLE_FEATURES["updated"])),
        (replace(state, deleted=()), Condition(TABLE_FEATURES["deleted"])),
    )
    return (each for each in candidates if each[0] != state)


def _as_a_copy(table: Table, name: str) -> Iterator[Table]:
    """With a computed column that only repeats the stored one."""
    stored = table.columns[stored_index(table, name)][0]
    if stored not in (name, dict(table.state.computed)[name]):
        computed = tuple((dict(table.state.computed) | {name: stored}).items())
        yield recomputed(replace(table, state=replace(table.state, computed=computed)))


def inputs_of(table: Table, name: str) -> list[str]:
    """The columns that a computed column reads."""
    sql = dict(table.state.computed).get(name)
    names = [folded(token) for token in tokenize(sql) if is_name(token)] if sql else []
    return [each for read in names for each, _ in table.columns if each.casefold() == read]


def stored_index(table: Table, name: str) -> int:
    """Of the column itself; or for a computed one, of the last column of its type that it reads."""
    types = dict(table.columns)
    alike = [each for each in inputs_of(table, name) if types[each] == types[name]]
    return list(types).index(alike[-1] if alike else name)


def recomputed(table: Table) -> Table:
    """With the values that its computed columns now have. Raises InputError if the reference cannot say."""
    if not (computed := dict(table.state.computed)):
        return table
    listed = ", ".join(computed.get(name, name) for name, _ in table.columns)
    if not (result := result_of_reference(Long((table,), f"SELECT {listed} FROM {table.name}"))):
        raise InputError(f"cannot compute the columns of {table.name}")
    return replace(table, rows=result.rows)


def with_rows(table: Table, rows: list[Row]) -> Table:
    """Of its own rows, only these."""
    firsts = {row[0] for row in rows}
    earlier = tuple(row for row in table.state.updated_from if row[0] in firsts)
    return replace(table, rows=rows, state=replace(table.state, updated_from=earlier))


def every_row(table: Table) -> list[Row]:
    """Those that a query sees, and then those that the table once held."""
    return [*table.rows, *table.state.updated_from, *table.state.deleted]


def with_every_row(table: Table, rows: list[Row]) -> Table:
    """`rows` are in the order of every_row."""
    first, second = len(table.rows), len(table.rows) + len(table.state.updated_from)
    state = replace(table.state, updated_from=tuple(rows[first:second]), deleted=tuple(rows[second:]))
    return replace(table, rows=rows[:first], state=state)


def with_columns(table: Table, used: Collection[str]) -> Table:
    """Only the columns that are used, and those that its state needs."""
    state, names = table.state, {*used, *(each for name in used for each in inputs_of(table, name))}
    if state.primary_key:
        names.add(state.primary_key)
    if state.updated_from or state.deleted:
        names.add(table.columns[0][0])
    kept = [index for index, (name, _) in enumerate(table.columns) if name in names]
    state = replace(
        state,
        not_null=tuple(name for name in state.not_null if name in names),
        indexes=tuple(each for each in state.indexes if each[0] in names),
        computed=tuple(each for each in state.computed if each[0] in names),
    )
    narrow = replace(table, columns=tuple(table.columns[index] for index in kept), state=state)
    return with_every_row(narrow, [tuple(row[index] for index in kept) for row in every_row(table)])
