"""A step that gives the table and its keys short names. An old name may tell of a type or an index that is gone."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from percentile_reference.sql.tokens import edited, tokenize

from ...calls.written import rewritten
from ...cases.model import Long, Table
from ...sql.names import folded, is_name
from .keys import key_columns
from .step import Step, names_in


def shorter_names(question: Long) -> Iterator[Step]:
    if len(question.tables) != 1:
        return
    (table,) = question.tables
    taken = names_in(question) | {name.casefold() for name, _ in table.columns}
    keys = dict.fromkeys(table.columns[index][0] for _, index in key_columns(question))
    long_keys = (name for name in (*dict(table.state.computed), *keys) if "_" in name)
    names = dict(zip(long_keys, (name for name in "xyz" if name not in taken), strict=False))
    if "t" not in taken:
        names[table.name] = "t"
    if names:
        renamed = rewritten(question, lambda sql: _renamed(sql, names))
        yield Step(replace(renamed, tables=(_renamed_table(table, names),)))


def _renamed(sql: str, names: Mapping[str, str]) -> str:
    new = {old.casefold(): name for old, name in names.items()}
    tokens = (token for token in tokenize(sql) if is_name(token) and folded(token) in new)
    return edited(sql, [(token.start, token.end, new[folded(token)]) for token in tokens])


def _renamed_table(table: Table, names: Mapping[str, str]) -> Table:
    def new(name: str) -> str:
        return names.get(name, name)

    state = replace(
        table.state,
        not_null=tuple(map(new, table.state.not_null)),
        primary_key=new(table.state.primary_key),
        indexes=tuple((new(name), direction) for name, direction in table.state.indexes),
        computed=tuple((new(name), _renamed(sql, names)) for name, sql in table.state.computed),
    )
    columns = tuple((new(name), its_type) for name, its_type in table.columns)
    return replace(table, name=new(table.name), columns=columns, state=state)
