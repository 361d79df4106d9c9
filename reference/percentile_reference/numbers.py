"""Exact numbers, and single roundings into SQL's number types. Nothing here reads the decimal context."""

import decimal
import math
import re
import struct
from decimal import Context, Decimal
from fractions import Fraction

from . import limits
from .errors import InputError, LimitExceeded, excerpt

Number = int | Decimal | float | Fraction


def context(precision: int, largest_exponent: int = decimal.MAX_EMAX, clamp: int = 0) -> Context:
    """A context that rounds half-up and takes nothing from `decimal.DefaultContext`."""
    return Context(precision, decimal.ROUND_HALF_UP, 1 - largest_exponent, largest_exponent, 1, clamp, [], [])


EXACT = context(decimal.MAX_PREC)
DECFLOAT = {16: context(16, 384, clamp=1), 34: context(34, 6144, clamp=1)}
# For a quotient that never ends, in a type without a precision.
_ENDLESS = context(40)
_NUMERAL = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?|[+-]?(?:inf|infinity|nan)", re.I | re.A)


def parse_number(text: str) -> Decimal:
    limits.check(len(text), limits.DIGITS, "the number of digits in a number")
    match = _NUMERAL.fullmatch(text.strip())
    if match is None:
        raise InputError(f"{excerpt(text)} is not a number")
    if match[1] and abs(int(match[1])) > limits.EXPONENT:
        raise LimitExceeded(f"the exponent of {excerpt(text)} is over the limit of {limits.EXPONENT:,}")
    return Decimal(match[0])


def check_size(number: Number) -> None:
    """Refuse a number whose exact fraction would be enormous."""
    if isinstance(number, Decimal):
        if number.is_finite():
            limits.check(abs(number.adjusted()), limits.EXPONENT + limits.DIGITS, "the exponent of a number")
            limits.check(len(number.as_tuple().digits), limits.EXPONENT * 2, "the digits of a number")
    elif not isinstance(number, float):
        bits = max(number.numerator.bit_length(), number.denominator.bit_length())
        limits.check(bits * 3 // 10, limits.EXPONENT * 2, "the digits of a number")


def is_nan(value: object) -> bool:
    return value.is_nan() if isinstance(value, Decimal) else isinstance(value, float) and math.isnan(value)


def is_finite(value: object) -> bool:
    if isinstance(value, Decimal):
        return value.is_finite()
    return not isinstance(value, float) or math.isfinite(value)


def scale_of(number: Decimal) -> int:
    exponent = number.as_tuple().exponent
    return max(0, -exponent) if isinstance(exponent, int) else 0


def to_double(number: Number) -> float:
    """The nearest double, or an infinity."""
    try:
        return math.nan if is_nan(number) else float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def double_literal(number: Decimal) -> float | None:
    """A literal with an exponent is a double, unless no double is near it."""
    double = to_double(number)
    return double if math.isfinite(double) and (double or not number) else None


def to_single(number: Number) -> float:
    """The nearest single, as a Python float."""
    double = to_double(number)
    if not math.isfinite(double):
        return double
    if not isinstance(number, float) and (error := Fraction(number) - Fraction(double)):
        # Round to odd first, so that the two roundings act as one.
        (bits,) = struct.unpack("<Q", struct.pack("<d", double))
        if not bits & 1:
            double = math.nextafter(double, math.inf if error > 0 else -math.inf)
    try:
        return float(struct.unpack("<f", struct.pack("<f", double))[0])
    except OverflowError:
        return math.copysign(math.inf, double)


def shortest_decimal(number: float, *, single: bool = False) -> Decimal:
    """The shortest decimal that reads back as this double, or as this single."""
    if not single or not math.isfinite(number):
        return Decimal(repr(number))
    candidates = (Decimal(f"{number:.{places}e}") for places in range(17))
    return next(each for each in candidates if to_single(each) == number)


def fused_multiply_add(factor: float, other: float, addend: float) -> float:
    """factor * other + addend with one rounding; `math.fma` needs Python 3.13."""
    if not all(map(math.isfinite, (factor, other, addend))):
        return factor * other + addend
    return to_double(Fraction(factor) * Fraction(other) + Fraction(addend))


def to_decimal(number: Number) -> Decimal:
    """The exact decimal; 40 digits of one that never ends."""
    if isinstance(number, float):
        return Decimal.from_float(number)
    if not isinstance(number, Fraction):
        return Decimal(number)
    # A denominator of twos and fives divides a power of ten no larger than this.
    places = number.denominator.bit_length()
    if pow(10, places, number.denominator):
        return _ENDLESS.divide(number.numerator, number.denominator)
    return context(places + number.numerator.bit_length() + 1).divide(number.numerator, number.denominator)


def to_decfloat(number: Number, digits: int) -> Decimal:
    if isinstance(number, Fraction):
        return DECFLOAT[digits].divide(number.numerator, number.denominator)
    return DECFLOAT[digits].create_decimal(to_decimal(number))


def to_scale(number: Number, scale: int) -> Decimal:
    """Round half away from zero to `scale` decimals."""
    numerator, denominator = number.as_integer_ratio()
    units = (2 * abs(numerator) * 10**scale + denominator) // (2 * denominator)
    return from_units(units if numerator > 0 else -units, scale)


def from_units(units: int, scale: int) -> Decimal:
    return Decimal(units).scaleb(-scale, EXACT)
