"""Writing a case as a file. It gets no literal, since none may come from the reference."""

from collections.abc import Mapping
from itertools import groupby

import yaml

from percentile_reference.values import Value, text_or_none

from . import keys
from .model import EVERY_NAME, Case, Long, Short, Table


def case_file(entry: Mapping[str, object]) -> str:
    content = {"format": keys.FORMAT, "cases": [entry]}
    return yaml.safe_dump(content, sort_keys=False, default_flow_style=None, width=110, allow_unicode=True)


def case_entry(case: Case) -> dict[str, object]:
    assert isinstance(case.question, Short | Long)
    question = _short(case.question) if isinstance(case.question, Short) else _long(case.question)
    entry = {"id": case.id, "why": case.why, "source": case.source, "rules": list(case.rules), **question}
    if case.question.type_names:
        entry["type-names"] = EVERY_NAME[0]
    return entry


def _texts(values: tuple[Value, ...]) -> list[str | None]:
    return list(map(text_or_none, values))


def _short(question: Short) -> dict[str, object]:
    entry: dict[str, object] = {
        "function": question.function,
        "key": str(question.key),
        "values": _texts(question.values),
    }
    if question.function != "median":
        entry |= {"p": question.p, "direction": "desc" if question.descending else "asc"}
    if question.key_as:
        entry["key-as"] = question.key_as
    return entry


def _long(question: Long) -> dict[str, object]:
    tables = {table.name: table_entry(table) for table in question.tables}
    views = dict(question.views)
    stored = {
        table.name: _without_empty({"query": views.pop(table.name), "columns": _types(table)})
        for table in question.stored
    }
    entry = {"tables": tables, "views": views, "stored": stored, "query": question.query, "twin": question.twin}
    options = {"optional": list(question.optional), "p-as": question.p_as, "verbatim": question.verbatim}
    return _without_empty({**entry, **options})


def table_entry(table: Table) -> dict[str, object]:
    state = table.state
    declared: dict[str, object] = {
        "not-null": list(state.not_null),
        "primary-key": state.primary_key,
        "indexes": dict(state.indexes),
        "computed": dict(state.computed),
        "updated-from": list(map(_texts, state.updated_from)),
        "deleted": list(map(_texts, state.deleted)),
    }
    runs = [(row, len(list(same))) for row, same in groupby(map(_texts, table.rows))]
    rows = [row if times == 1 else {"row": row, "times": times} for row, times in runs]
    return {"columns": _types(table), "rows": rows, **_without_empty(declared)}


def _types(table: Table) -> dict[str, str]:
    return {name: str(its) for name, its in table.columns}


def _without_empty(entry: dict[str, object]) -> dict[str, object]:
    return {key: value for key, value in entry.items() if value}
