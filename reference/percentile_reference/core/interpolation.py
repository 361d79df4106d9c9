"""CONT's value between two neighbouring rows."""

import math
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .. import numbers
from ..errors import NotModelled, Unspecified
from ..profile import Dialect
from ..sqltypes import BINARY_FLOATS, DATETIMES, EXACT, FLOATS, SqlType
from ..values import OutOfRange, Value, convert

_MICROSECOND = timedelta(microseconds=1)
_UNITS = {"days": 86_400_000_000, "seconds": 1_000_000, "microseconds": 1}


def blend(first: Fraction, second: Fraction, weight: Fraction) -> Fraction:
    """The documents' formula: (CRN - RN) * f(FRN) + (RN - FRN) * f(CRN)."""
    return (1 - weight) * first + weight * second


def interpolate(dialect: Dialect, first: Any, second: Any, weight: Fraction, key: SqlType, result: SqlType) -> Value:
    """The value `weight` of the way from `first` to `second`, in the result type."""
    if key.kind in DATETIMES:
        return _between_moments(dialect, first, second, weight, key)
    if key.kind not in EXACT and key.kind not in FLOATS:
        raise NotModelled(f"interpolation between values of type {key}")
    finite = numbers.is_finite(first) and numbers.is_finite(second)
    if not finite:
        dialect.choice("non-finite")
    formula = dialect.choice("cont-formula")
    if result.kind in FLOATS and (formula != "exact" or not finite):
        stepwise = _in_decfloat if result.kind == "decfloat" else _in_doubles
        value = stepwise(dialect, formula, first, second, weight, key)
        if finite and not numbers.is_finite(value):
            dialect.allow("result-overflow")
        elif numbers.is_nan(value) and not (numbers.is_nan(first) or numbers.is_nan(second)):
            _trap(dialect)
        return rounded(dialect, value, result)
    if not finite:
        raise Unspecified(f"{dialect.profile.name} gives CONT no type that holds {first} and {second}")
    exact = blend(Fraction(first), Fraction(second), weight) if weight else first
    if result.kind == "open" and key.kind in BINARY_FLOATS:
        return numbers.to_double(exact)
    if weight and result.kind in EXACT and (result.kind != "decimal" or result.scale is not None):
        exact = _to_scale(dialect, exact, Fraction(first), result)
    return rounded(dialect, exact, result)


def rounded(dialect: Dialect, value: Any, result: SqlType) -> Value:
    try:
        return convert(value, result)
    except OutOfRange:
        dialect.allow("result-overflow")
        return convert(math.inf if value > 0 else -math.inf, result)


def as_double(dialect: Dialect, number: numbers.Number, source: SqlType) -> float:
    if isinstance(number, Decimal) and source.kind == "decimal" and dialect.get("number-to-double") == "scaled":
        scale = numbers.scale_of(number)
        return float(number.scaleb(scale, numbers.EXACT)) / numbers.to_double(10**scale)
    return numbers.to_double(number)


def _trap(dialect: Dialect) -> None:
    if dialect.choice("non-finite") == "trap":
        raise dialect.error("invalid-operation", rule="non-finite")


def _in_doubles(dialect: Dialect, formula: str, first: Any, second: Any, weight: Fraction, key: SqlType) -> float:
    low, high, share = as_double(dialect, first, key), as_double(dialect, second, key), float(weight)
    if not weight:
        return low
    if formula == "difference":
        return low + share * (high - low)
    if formula == "fused-sum":
        return numbers.fused_multiply_add(low, 1 - share, high * share)
    return 0.0 + low * (1 - share) + high * share


def _in_decfloat(dialect: Dialect, formula: str, first: Any, second: Any, weight: Fraction, key: SqlType) -> Decimal:
    step = numbers.DECFLOAT[34]
    low, high = numbers.to_decfloat(first, 34), numbers.to_decfloat(second, 34)
    if not weight:
        return low
    if dialect.choice("cont-position") == "exact":
        rest, share = numbers.to_decfloat(1 - weight, 34), numbers.to_decfloat(weight, 34)
    else:
        # Weights that were doubles enter the decimal arithmetic with 17 significant digits.
        rest, share = Decimal(f"{float(1 - weight):.16e}"), Decimal(f"{float(weight):.16e}")
    if formula == "difference":
        return step.add(low, step.multiply(share, step.subtract(high, low)))
    return step.add(step.add(0, step.multiply(low, rest)), step.multiply(high, share))


def _to_scale(dialect: Dialect, exact: Fraction, first: Fraction, result: SqlType) -> Fraction:
    unit = Fraction(1, 10 ** (result.scale or 0))
    rule = "scale-rounding.wide-decimal" if result.family == "wide-decimal" else "scale-rounding.decimal"
    if not exact % unit or dialect.choice(rule) == "half-up":
        return exact
    anchor = first if dialect.choice(rule) == "toward-first-row" else 0
    return anchor + math.trunc((exact - anchor) / unit) * unit


def _between_moments(dialect: Dialect, first: Any, second: Any, weight: Fraction, key: SqlType) -> Value:
    start, end = as_moment(first), as_moment(second)
    offset = weight * ((end - start) // _MICROSECOND)
    rule, finest = ("date-rounding", "days") if key.kind == "date" else ("timestamp-rounding", "microseconds")
    if offset % _UNITS[finest]:
        unit = _UNITS[dialect.choice(rule)]
        if (offset / unit).denominator == 2:
            raise Unspecified(f"{dialect.profile.name} does not say which way a tie in time is rounded", rule)
        offset = Fraction(round(offset / unit) * unit)
    moment = start + int(offset) * _MICROSECOND
    return moment.time() if key.kind == "time" else moment


def as_moment(value: date | time) -> datetime:
    if isinstance(value, time):
        return datetime.combine(date.min, value)
    return value if isinstance(value, datetime) else datetime.combine(value, time())
