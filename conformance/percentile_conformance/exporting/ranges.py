"""The numbers that count as right for a cell, when the type of the engine's answer is not known."""

import math
import sys
from decimal import Decimal
from typing import TypeGuard

from percentile_reference import numbers, sqltypes

from ..judging.bound import bound
from ..judging.cells import arithmetics, own_size
from ..judging.expected import ExpectedRows

# No dialect says how many digits a float has that is no percentile, such as CUME_DIST.
_COARSE = Decimal("1e-6")


def is_finite_number(value: object) -> TypeGuard[int | float | Decimal]:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool) and numbers.is_finite(value)


def cell_bound(expected: ExpectedRows, row: int, index: int, reported: sqltypes.SqlType | None = None) -> Decimal:
    """How far a right answer may be from this cell, for an engine that computes an open type in doubles."""
    column, value = expected.columns[index], expected.rows[row][index]
    if not is_finite_number(value):
        return Decimal(0)
    if column.bitwise or not (column.interpolated or (column.origin is None and column.type.kind in sqltypes.FLOATS)):
        return Decimal(0)
    size = own_size(numbers.to_decimal(value))
    if column.origin:
        size = max(size, expected.magnitude(row, index))
    reported = reported or (sqltypes.DOUBLE if column.type.kind == "open" else column.type)
    return max((bound(size, each) for each in arithmetics(column, reported)), default=Decimal(0))


def right_range(expected: ExpectedRows, row: int, index: int) -> tuple[Decimal, Decimal]:
    column, value = expected.columns[index], expected.rows[row][index]
    assert is_finite_number(value)
    number = numbers.to_decimal(value)
    # Where the dialect does not bind the type of an exact result, a double is right too.
    unbound = column.type.kind in sqltypes.EXACT and not column.check_type
    slack = cell_bound(expected, row, index, sqltypes.DOUBLE if unbound else None)
    if isinstance(value, float) and column.origin is None and any(each.origin for each in expected.columns):
        slack = max(slack, number.copy_abs() * _COARSE)
    return numbers.EXACT.subtract(number, slack), numbers.EXACT.add(number, slack)


def doubles_within(low: Decimal, high: Decimal) -> tuple[float, float] | None:
    """The least and the greatest double in the range."""
    first, last = max(float(low), -sys.float_info.max), min(float(high), sys.float_info.max)
    first = math.nextafter(first, math.inf) if Decimal(first) < low else first
    last = math.nextafter(last, -math.inf) if Decimal(last) > high else last
    return (first, last) if first <= last else None
