"""The features of each call of a case, read from its SQL and its table, and the same case with one of them ignored."""

import re
from dataclasses import replace

from pairs.demands import END_KEYS
from percentile_conformance.calls.forms import TWO_ARGUMENT, WITHIN_GROUP
from percentile_conformance.calls.respelling import with_aggregate
from percentile_conformance.calls.written import calls_of
from percentile_conformance.cases.dimensions import KEY_TYPES, SMALL_SIZES, TABLE_STATES, Feature
from percentile_conformance.judging.prediction import predict
from percentile_conformance.sql.windows import window_of
from percentile_reference.core.calculator import Calculator
from percentile_reference.profile import Profile
from percentile_reference.rules import RULES
from percentile_reference.sql.tokens import edited
from percentile_reference.values import parse_value

USUAL = Profile("usual").choosing(
    {name: "accepted" if "accepted" in rule.choices else rule.usual for name, rule in RULES.items()}
)
LADDERS = {
    (each.type, frozenset(parse_value(key, each.type) for key in each.keys)): name for name, each in KEY_TYPES.items()
}
FROM_CLAUSES = {"union": "UNION", "outer-join": "LEFT JOIN", "aggregate": "MAX(", "derived": "FROM (SELECT"}


def answer(question):
    """Each row's results by its id or its group, which is None for the whole table."""
    typed = question.query.replace("NULL", "CAST(NULL AS INTEGER)")  # the reference takes no key without a type
    result = predict(replace(question, query=typed), Calculator(USUAL))
    if result.columns[0].name in ("id", "g"):
        return {row[0]: row[1:] for row in result.rows}
    return {None: result.rows[0]}


def features_of_calls(question):
    (table,), counts = question.tables, answer(with_aggregate(question, "COUNT({key})"))
    right, ends = answer(question), {end: answer(_without_rank(question, rank)) for end, rank in END_KEYS.items()}
    for place, call in enumerate(calls_of(question.query)):
        found = {
            "distinct": call.oddity == "DISTINCT",
            "filter": bool(call.filter),
            "grouped": question.query.endswith("GROUP BY g") or "PARTITION BY g" in call.over,
            "source": source_of(question, call),
        }
        if call.function != "median":
            found |= {"p": call.p, "direction": "desc" if call.descending else "asc"}
        if column := re.search(r"\bx\w*", call.key):
            found |= {"type": type_of(table, column[0]), "table": state_of(table, column[0])}
            needed = (end for end, other in ends.items() if any(other[at][place] != right[at][place] for at in right))
            found |= dict.fromkeys(needed, found["type"])
        if call.framed:
            found |= frame_of(window_of(question.query, call.text.over[2:-1]))
        sizes = {row[place] for row in counts.values()} & set(SMALL_SIZES)
        yield call.function, [*map(Feature._make, found.items()), *(Feature("size", size) for size in sizes)]


def _without_rank(question, rank):
    """With NULL for the key of that rank, in each column of keys."""
    (table,) = question.tables
    lost = {
        index: sorted({row[list(dict(table.columns)).index(stored(table, name))] for row in table.rows} - {None})[rank]
        for index, (name, _) in enumerate(table.columns)
        if name.startswith("x")
    }
    rows = [tuple(None if cell == lost.get(index) else cell for index, cell in enumerate(row)) for row in table.rows]
    return replace(question, tables=(replace(table, rows=rows),))


def source_of(question, call):
    if call.key == "NULL":
        return "null"
    if not call.key.isidentifier():
        return "expression" if re.search(r"\bx", call.key) else "constant"
    if call.key in dict(question.tables[0].state.computed):
        return "computed"
    if question.views:
        return "view"
    if question.query.startswith("WITH"):
        return "cte"
    return next((name for name, words in FROM_CLAUSES.items() if words in question.query), "column")


def stored(table, column):
    expression = dict(table.state.computed).get(column)
    return re.search(r"\bx\w*", expression)[0] if expression else column


def type_of(table, column):
    index = list(dict(table.columns)).index(stored(table, column))
    return LADDERS[table.columns[index][1], frozenset(row[index] for row in table.rows) - {None}]


def state_of(table, column):
    state = table.state
    has = {
        "not-null": stored(table, column) in state.not_null,
        "primary-key": state.primary_key,
        "index": (column, "asc") in state.indexes,
        "index-desc": (column, "desc") in state.indexes,
        "updated": state.updated_from,
        "deleted": state.deleted,
    }
    return next(name for name, features in TABLE_STATES.items() if features == tuple(filter(has.get, has)))


def frame_of(window):
    found = {"unit": window.unit, "exclusion": window.exclusion.removeprefix("EXCLUDE ") or "NO OTHERS"}
    for name, bound in (("start", window.start), ("end", window.end)):
        found[name] = re.sub(r"\d+ ", "", bound)
        if found[name] != bound:
            found["offset"] = int(bound.split()[0])
    return found


def other_unit(over):
    return re.sub(r"id ROWS|k RANGE|k GROUPS", lambda unit: "k RANGE" if "ROWS" in unit[0] else "id ROWS", over)


CALL_CHANGES = {
    "direction": lambda call: replace(call, descending=False),
    "p": lambda call: replace(call, p="0.5"),
    "distinct": lambda call: replace(call, oddity=""),
    "filter": lambda call: replace(call, filter=""),
    "grouped": lambda call: replace(call, over=call.over.replace("PARTITION BY g", "")),
    "unit": lambda call: replace(call, over=other_unit(call.over)),
    "start": lambda call: replace(call, over=re.sub("BETWEEN .* AND", "BETWEEN UNBOUNDED PRECEDING AND", call.over)),
    "end": lambda call: replace(call, over=re.sub(r"AND \w+ \w+", "AND UNBOUNDED FOLLOWING", call.over)),
    "exclusion": lambda call: replace(call, over=re.sub(r" EXCLUDE [\w ]+", "", call.over)),
    "offset": lambda call: replace(call, over=re.sub(r"\d+", "1", call.over)),
}


def ignoring(dimension, question):
    """What an engine in effect answers if it ignores that dimension of each call."""
    (table,) = question.tables
    if dimension == "table":
        earlier = {row[0]: row for row in table.state.updated_from}
        rows = [*(earlier.get(row[0], row) for row in table.rows), *table.state.deleted]
        return replace(question, tables=(replace(table, rows=rows),))

    def from_the_column(call):
        column = re.search(r"\bx\w*", call.key)
        return replace(call, key=stored(table, column[0]) if column else "x_int32")

    change = CALL_CHANGES.get(dimension, from_the_column)
    sql = edited(question.query, [(*call.text.span, written(change(call))) for call in calls_of(question.query)])
    if dimension == "source":
        last_call = list(re.finditer(r" AS m\d+", sql))[-1]
        rest = re.search(r"( WHERE g = \d)?( GROUP BY g)?$", sql)[0]
        sql = f"{sql[sql.rindex('SELECT ', 0, last_call.start()) : last_call.end()]} FROM {table.name}{rest}"
    if dimension == "grouped" and sql.endswith(" GROUP BY g"):
        sql = sql.removesuffix(" GROUP BY g").replace("SELECT g, ", "SELECT ")
    return replace(question, query=sql)


def written(call):
    spelling, key = (TWO_ARGUMENT, f"DISTINCT {call.key}") if call.oddity else (WITHIN_GROUP, call.key)
    return spelling.write(call.function, call.p, key, call.descending, call.filter, call.over)
