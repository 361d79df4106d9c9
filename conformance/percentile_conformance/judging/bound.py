"""How far honest rounding can take the documents' formula. docs/verdicts.md derives it."""

from decimal import Decimal
from fractions import Fraction

from percentile_reference import numbers
from percentile_reference.core.call import Sample
from percentile_reference.core.position import cont_row
from percentile_reference.sqltypes import SqlType

ROUGH = numbers.context(20)
# Half a unit in the last place, relative to the value, and the step between the smallest values.
_BINARY = {
    "single": (ROUGH.power(2, -24), ROUGH.power(2, -149)),
    "double": (ROUGH.power(2, -53), ROUGH.power(2, -1074)),
}
_VALUE_ROUNDINGS = 8
_POSITION_ROUNDINGS = 4
_EXACT_IN_BINARY = 2**10


def magnitude(sample: Sample, p: Fraction, descending: bool) -> Decimal:
    """The bound, in units of the arithmetic's relative error."""
    count = len(sample.ascending)
    row, weight = cont_row("exact", p, count)

    def keys(first: int, last: int) -> list[Decimal]:
        found = (sample.row(number, descending) for number in range(max(1, first), min(count, last) + 1))
        return [numbers.to_decimal(value) for value in found if numbers.is_finite(value)] or [Decimal(0)]

    blended = keys(row, row + bool(weight))
    total = ROUGH.multiply(_VALUE_ROUNDINGS, max(value.copy_abs() for value in blended))
    if _EXACT_IN_BINARY % p.denominator:
        # RN itself is rounded. Where it is all but whole, that can carry it into the next gap.
        near = Fraction(count, 2**20)
        reached = keys(row - (weight < near), row + 1 + (1 - weight < near))
        gap = ROUGH.subtract(max(reached), min(reached))
        total = ROUGH.fma(_POSITION_ROUNDINGS * count, gap, total)
    return total


def bound(size: Decimal, arithmetic: SqlType) -> Decimal:
    """The greatest honest error of a result of that magnitude, computed in a floating type."""
    if arithmetic.kind == "decfloat":
        return ROUGH.multiply(size, numbers.from_units(5, max(16, arithmetic.precision or 34)))
    relative, smallest = _BINARY[arithmetic.kind]
    return ROUGH.fma(size, relative, smallest)
