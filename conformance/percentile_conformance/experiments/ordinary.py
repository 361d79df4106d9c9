"""How like a user's data a question is."""

import math
from datetime import date
from decimal import Decimal

from percentile_reference import numbers
from percentile_reference.sqltypes import INTEGER_BITS, SqlType
from percentile_reference.values import Value, to_text

from ..cases.bulk import Bulk
from ..cases.model import Long, Question, Short, Sweep
from ..judging.prediction import literal_p, p_texts

# A double holds 15 digits, and users' numbers seldom have more, or lie further from 1.
_MOST_DIGITS = 15
_MOST_P_DECIMALS, _USUAL_P_DECIMALS = 6, 3
_LONGEST_TEXT = 255
_YEARS = range(1800, 2200)


def at_the_limits(question: Question) -> bool:
    keys = (
        _is_extreme(row[index], its_type)
        for table in question.tables
        for index, (_, its_type) in enumerate(table.columns)
        for row in table.rows
    )
    return any(keys) or any(map(_is_extreme_p, p_texts(question)))


def strangeness(question: Question) -> tuple[object, ...]:
    """The least is the best example: ordinary values, then one call, a usual p and type, and few short rows."""
    rows = [row for table in question.tables for row in table.rows]
    size = question.table.count * question.table.groups if isinstance(question, Bulk) else len(rows)
    return (
        at_the_limits(question),
        isinstance(question, Bulk | Sweep),
        not isinstance(question, Short),
        any(_decimals(p) > _USUAL_P_DECIMALS or literal_p(p) is None for p in p_texts(question)),
        isinstance(question, Short) and question.key.kind not in ("integer", "decimal", "double", "varchar", "date"),
        not size or any(value is None for row in rows for value in row),
        size,
        sum(len(to_text(value)) for row in rows for value in row),
        len(question.query) if isinstance(question, Long) else 0,
    )


def _decimals(p: str) -> int:
    literal = literal_p(p)
    if literal is None or not isinstance(literal.value, Decimal | float):
        return 0
    return numbers.scale_of(_as_printed(literal.value).normalize(numbers.EXACT))


def _is_extreme_p(p: str) -> bool:
    literal = literal_p(p)
    is_negative_zero = literal is not None and literal.value == 0 and p.startswith("-")
    return is_negative_zero or _decimals(p) > _MOST_P_DECIMALS


def _as_printed(number: int | float | Decimal) -> Decimal:
    return numbers.shortest_decimal(number) if isinstance(number, float) else Decimal(number)


def _is_extreme(value: Value, its_type: SqlType) -> bool:
    if isinstance(value, str):
        return len(value) > _LONGEST_TEXT
    if isinstance(value, date):
        return value.year not in _YEARS
    if not isinstance(value, int | float | Decimal):
        return False
    if not numbers.is_finite(value):
        return True
    if not value:
        return math.copysign(1, value) < 0
    if its_type.kind in INTEGER_BITS and abs(int(value)) >= 2 ** (INTEGER_BITS[its_type.kind] - 2):
        return True
    exact = _as_printed(value).normalize(numbers.EXACT)
    has_many_digits = not isinstance(value, float) and len(exact.as_tuple().digits) > _MOST_DIGITS
    return has_many_digits or not -_MOST_DIGITS // 2 <= exact.adjusted() < _MOST_DIGITS
