"""An outer query that compares the values itself, since runners round numbers or allow them a tolerance.

A right value comes back as a label, such as `ok:2.5`, and a wrong one as its own text, which is never a label.
"""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from percentile_reference import numbers, sqltypes
from percentile_reference.sqltypes import WIDE_DIGITS, SqlType
from percentile_reference.values import Value, to_text

from ..calls.forms import Inexpressible
from ..judging.cells import ExpectedColumn
from ..judging.expected import ExpectedRows
from .ranges import doubles_within, is_finite_number, right_range
from .targets import ExportedEngine

ANSWER = "pct_answer"
# Long enough for any double written without an exponent.
_TEXT = SqlType("varchar", 400)


@dataclass(frozen=True)
class LabelledQuery:
    """`rows` holds a label for each value of a column in `labelled`, and the other values as they are."""

    query: str
    rows: list[list[Value]]
    labelled: list[bool]


def with_labels(query: str, expected: ExpectedRows, target: ExportedEngine) -> LabelledQuery:
    rows, items, labelled = [list(row) for row in expected.rows], [], []
    for index, column in enumerate(expected.columns):
        name = f"c{index + 1}"
        labelled.append(not _prints_exactly(column, [row[index] for row in rows]))
        if not labelled[-1]:
            items.append(name)
            continue
        tests = _tests(name, expected, index, target)
        shown = f"CAST({name} AS {target.spelling.type_sql(_TEXT)})"
        branches = " ".join(f"WHEN {test} THEN '{label}'" for label, test in tests.items())
        items.append(f"CASE {branches} ELSE {shown} END AS r{index + 1}" if tests else f"{shown} AS r{index + 1}")
        for row in rows:
            row[index] = None if row[index] is None else _label(row[index])
    if any(labelled):
        query = with_answer(query, len(items)) + "SELECT " + ",\n  ".join(items) + f"\nFROM {ANSWER}"
    return LabelledQuery(query, rows, labelled)


def with_answer(query: str, width: int) -> str:
    """The WITH clause that names the query's result ANSWER, and its columns c1, c2 and so on."""
    names = ", ".join(f"c{index + 1}" for index in range(width))
    table = f"{ANSWER} ({names})" if names else ANSWER
    return f"WITH {table} AS (\n{query}\n)\n"


def _prints_exactly(column: ExpectedColumn, values: list[Value]) -> bool:
    """Text does, and so does a small integer. But a runner would cut a percentile that is wrongly 2.5 to 2."""
    if column.type.kind in sqltypes.INTEGER_BITS and column.origin is None:
        return all(value is None or (isinstance(value, int) and abs(value) < 2**31) for value in values)
    return column.type.kind in sqltypes.TEXTS


def _label(value: Value) -> str:
    if is_finite_number(value):
        # Equal numbers share a label, whatever their scale or the sign of their zero.
        short = numbers.shortest_decimal(value) if isinstance(value, float) else Decimal(value)
        short = short.normalize(numbers.EXACT) if short else Decimal(0)
        return f"ok:{short:f}" if abs(short.adjusted()) <= WIDE_DIGITS else f"ok:{short:e}"
    return "ok:" + to_text(value).replace(" ", "T")


def _tests(name: str, expected: ExpectedRows, index: int, target: ExportedEngine) -> dict[str, str]:
    """For each label of a column, the condition under which a value gets it."""
    column = expected.columns[index]
    tests: dict[str, str] = {}
    ranges: dict[str, tuple[Decimal, Decimal]] = {}
    for row, value in enumerate(each[index] for each in expected.rows):
        if isinstance(value, str):
            raise Inexpressible("the type of its result is not modelled")
        if is_finite_number(value):
            low, high = right_range(expected, row, index)
            known = ranges.get(label := _label(value), (low, high))
            ranges[label] = min(low, known[0]), max(high, known[1])
        elif value is not None:
            tests[_label(value)] = _equality(name, value, column, target)
    reach = None
    for label, (low, high) in sorted(ranges.items(), key=lambda item: item[1]):
        if reach is not None and low <= reach:
            raise Inexpressible("two of its results differ by no more than rounding")
        reach, tests[label] = high, _within(name, low, high, column, target)
    return tests


def _equality(name: str, value: Value, column: ExpectedColumn, target: ExportedEngine) -> str:
    """For a truth value, a point in time, an infinity or NaN."""
    if numbers.is_nan(value):
        # Engines differ in whether NaN equals itself, and in its sign.
        return f"LOWER(CAST({name} AS {target.spelling.type_sql(_TEXT)})) LIKE '%nan'"
    sql_type = column.type
    if isinstance(value, float | Decimal) and sql_type.kind != "decfloat":
        value, sql_type = float(value), sqltypes.DOUBLE
    elif sql_type.kind == "date" and isinstance(value, datetime):
        sql_type = sqltypes.TIMESTAMP
    return f"{name} = {target.spelling.literal(value, sql_type)}"


def _within(name: str, low: Decimal, high: Decimal, column: ExpectedColumn, target: ExportedEngine) -> str:
    kind = column.type.kind
    if kind == "decfloat":
        ends = [target.spelling.literal(numbers.to_decfloat(each, 34), sqltypes.DECFLOAT34) for each in (low, high)]
    elif low == high and kind not in sqltypes.BINARY_FLOATS:
        number = low.normalize(numbers.EXACT)
        most_digits = WIDE_DIGITS + 1 if kind == "int128" else WIDE_DIGITS
        if max(0, number.adjusted() + 1) + numbers.scale_of(number) > most_digits:
            raise Inexpressible(f"its result has more than {WIDE_DIGITS} digits")
        ends = [target.exact_sql(number)] * 2
    elif doubles := doubles_within(low, high):
        ends = [target.spelling.literal(each + 0.0, sqltypes.DOUBLE) for each in doubles]
        if target.casts_numbers:
            name = f"CAST({name} AS {target.spelling.type_sql(sqltypes.DOUBLE)})"
    else:
        raise Inexpressible("its result is beyond a double, and its type is open")
    return f"{name} = {ends[0]}" if ends[0] == ends[1] else f"{name} BETWEEN {ends[0]} AND {ends[1]}"
