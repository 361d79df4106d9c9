"""The plan as case files, one for each function and family of types."""

import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal

from percentile_conformance.calls.written import calls_of
from percentile_conformance.cases.dimensions import KEY_TYPES, SOURCES, TABLE_FEATURES, TABLE_STATES, KeyType
from percentile_conformance.cases.model import Table
from percentile_conformance.cases.writer import table_entry
from percentile_conformance.fuzzing.combinations import CONSTANT, Ask, Combination, Contents, WindowFrame
from percentile_reference.values import Row, parse_value

from . import derivation
from .derivation import Blend, Choices, RankedRow

_WIDTH = 120
_HEADER = """\
# Written by `cd tests && python -m pairs`. Together, these files hold every pair of features that makes sense.
format: 1
id: pairs
source: derived
rules: [{rule}]
type-names: every
checked-under: common
derivation: >-
  The rows of each group or frame are listed as standard SQL says. Of their n keys in order, DISC is the first whose
  place is at least pn, and CONT blends the two around place 1 + p(n-1). MEDIAN is CONT(0.5).
"""


def case_files(plan: Mapping[str, Sequence[Choices]]) -> dict[str, str]:
    """The text of each file, by its name."""
    by_file = defaultdict(list)
    for case_id, calls in plan.items():
        by_file[calls[0]["function"], _family(calls)].append((case_id, calls))
    files = {}
    for (function, family), cases in by_file.items():
        tables = {(table := _combination(calls).table).name: table for _, calls in cases}
        lines = ["tables:", *_tables(tables), "cases:", *(line for each in cases for line in _case(*each))]
        header = _HEADER.format(rule="disc-position" if function == "disc" else "cont-position")
        files[f"{function}-{family}.yaml"] = header + "\n".join(lines).rstrip() + "\n"
    return files


def _family(calls: Sequence[Choices]) -> str:
    return KEY_TYPES[calls[0]["type"]].family if "type" in calls[0] else "numbers"


def _column(type_name: str) -> str:
    return f"x_{type_name}"


def _combination(calls: Sequence[Choices]) -> Combination:
    first, types = calls[0], [each for each in KEY_TYPES.values() if each.family == _family(calls)]

    def rows(ranked: Iterable[RankedRow]) -> tuple[Row, ...]:
        return tuple(
            (*row[:-1], *(None if row.rank is None else parse_value(each.keys[row.rank], each.type) for each in types))
            for row in ranked
        )

    columns = tuple((_column(each.name), each.type) for each in types)
    contents = Contents(columns, *map(rows, (derivation.ROWS, derivation.UPDATED_FROM, derivation.DELETED)))
    state = first.get("table", "plain")
    name = state.replace("-", "_") + ("_computed" if first["source"] == "computed" else "")
    asks = tuple(map(_ask, calls))
    return Combination(
        contents, asks, first["source"], state, first["grouped"], only_group=first.get("only-group"), table_name=name
    )


def _ask(call: Choices) -> Ask:
    offset, frame = call.get("offset", 0), None
    if "unit" in call:
        frame = WindowFrame(call["unit"], call["start"], call["end"], call["exclusion"], (offset, offset))
    descending, column = call.get("direction") == "desc", _column(call.get("type", ""))
    return Ask(call["function"], call.get("p", "0.5"), descending, call["filter"], call["distinct"], frame, column)


def _flow(value: object) -> str:
    """On one line. A case file's scalars are text, so only what YAML would misread is quoted."""
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    text = "NULL" if value is None else str(value)
    return f'"{text}"' if not text or text != text.strip() or "," in text else text


def _tables(tables: Mapping[str, Table]) -> Iterator[str]:
    anchors: dict[str, str] = {}
    for name, table in sorted(tables.items(), key=lambda each: (each[0] != "plain", each[0])):
        yield f"  {name}:"
        for key, value in table_entry(table).items():
            written = _flow(value)
            if written in anchors:
                yield f"    {key}: *{anchors[written]}"
            elif len(written) < _WIDTH // 2:
                yield f"    {key}: {written}"
            else:
                anchors[written] = f"{name}-{key}"
                yield f"    {key}: &{anchors[written]}"
                if isinstance(value, dict):
                    yield from (f"      {column}: {_flow(each)}" for column, each in value.items())
                elif isinstance(value, list):
                    yield from (f"      - {_flow(each)}" for each in value)


def _case(case_id: str, calls: Sequence[Choices]) -> Iterator[str]:
    question, first = _combination(calls).question, calls[0]
    features = [TABLE_FEATURES[each] for each in TABLE_STATES[first.get("table", "plain")]]
    yield f"  - id: {case_id}"
    yield f"    why: These calls, with {' and '.join([SOURCES[first['source']], *features])}."
    if question.optional:
        yield f"    optional: {_flow(list(question.optional))}"
    if question.views:
        yield "    views:"
        yield from (f"      {name}: {sql}" for name, sql in question.views)
    yield "    query: >-"
    starts = [0, *(call.text.span[0] for call in calls_of(question.query)), question.query.rindex(" AS m") + 1]
    starts[-1] = question.query.index(" FROM ", starts[-1])
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        yield from (f"      {line}" for line in _wrapped(question.query[start:end]))
    if first["source"] == "constant":
        # Some dialects refuse such a key, and common leaves it open, so the rows can be no default.
        yield from ("    checked-under: duckdb", "    dialects:", "      duckdb:")
        yield from (f"  {line}" for line in _expected_rows(calls))
    else:
        # A bare NULL has no type, and no dialect says whether a call takes that.
        yield "    if-accepted:" if first["source"] == "null" else "    expect:"
        yield from _expected_rows(calls)
    yield ""


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text.strip(), _WIDTH - 8, break_long_words=False, break_on_hyphens=False)


def _expected_rows(calls: Sequence[Choices]) -> Iterator[str]:
    answers, is_labelled = list(map(derivation.results, calls)), calls[0]["grouped"] or "unit" in calls[0]
    rows = []
    for label in answers[0]:
        values = [
            _value(answer[label], KEY_TYPES.get(call.get("type", "")))
            for answer, call in zip(answers, calls, strict=True)
        ]
        rows.append([label, *values] if is_labelled else values)
    if len(written := _flow(rows)) < _WIDTH - len("      rows: "):
        yield f"      rows: {written}"
    else:
        yield "      rows:"
        yield from (f"        - {_flow(row)}" for row in rows)


def _value(blend: Blend | None, key_type: KeyType | None) -> object:
    if blend is None:
        return None
    if key_type is None:
        return CONSTANT
    low, high = key_type.keys[blend.low], key_type.keys[blend.high]
    if not blend.quarters:
        return low
    return f"{(Decimal(low) + (Decimal(high) - Decimal(low)) * blend.quarters / 4).normalize():f}"
