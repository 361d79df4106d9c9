"""SQL values: reading them from text, converting them between types, and writing them as text."""

import re
from datetime import date, datetime, time
from decimal import Decimal
from fractions import Fraction

from . import numbers
from .errors import InputError, excerpt
from .numbers import Number
from .sqltypes import BINARY_FLOATS, DATETIMES, EXACT, INTEGER_BITS, NUMBERS, TEXTS, SqlType

Value = int | Decimal | float | str | bool | date | time | datetime | None
Row = tuple[Value, ...]

_DATE = r"\d{4}-\d\d-\d\d"
_TIME = r"\d\d:\d\d(:\d\d(\.\d{1,6}0*)?)?"
_SHAPES = {
    "date": (re.compile(_DATE, re.A), "2024-01-31"),
    "time": (re.compile(_TIME, re.A), "13:45:00"),
    "timestamp": (re.compile(f"{_DATE}([ T]{_TIME})?", re.A), "2024-01-31 13:45:00"),
}


class OutOfRange(InputError):
    """A value is too large for its type."""


def parse_value(text: str, target: SqlType) -> Value:
    """Read text as a value of the type. Only a binary float may be rounded on the way."""
    if target.kind not in NUMBERS:
        return convert(text, target)
    number = numbers.parse_number(text)
    value = _convert_number(number, target)
    if target.kind not in BINARY_FLOATS and number.is_finite() and value != number:
        raise InputError(f"{excerpt(text)} does not fit {target} without rounding; use a type with more digits")
    return value


def convert(value: Value | Fraction, target: SqlType) -> Value:
    """SQL's CAST. Raises InputError where it cannot be done."""
    kind = target.kind
    if value is None:
        return None
    if kind in TEXTS and not isinstance(value, Fraction):
        return _convert_text(to_text(value), target)
    if isinstance(value, str):
        if kind in NUMBERS:
            return _convert_number(numbers.parse_number(value), target)
        if kind in DATETIMES:
            return _parse_datetime(value.strip(), kind)
        if kind == "boolean" and value.strip().upper() in ("TRUE", "FALSE"):
            return value.strip().upper() == "TRUE"
    elif isinstance(value, bool):
        if kind == "boolean":
            return value
    elif isinstance(value, datetime):
        if kind in DATETIMES:
            return value if kind == "timestamp" else value.date() if kind == "date" else value.time()
    elif isinstance(value, date):
        if kind in ("date", "timestamp"):
            return value if kind == "date" else datetime.combine(value, time())
    elif isinstance(value, time):
        if kind == "time":
            return value
    elif kind in NUMBERS:
        return _convert_number(value, target)
    raise InputError(f"{excerpt(str(value))} is not a value of type {target}")


def _convert_number(number: Number, target: SqlType) -> int | Decimal | float:
    kind = target.kind
    finite = numbers.is_finite(number)
    result: int | Decimal | float
    if kind in EXACT and not finite:
        raise InputError(f"{number} is not a value of type {target}")
    if kind in INTEGER_BITS:
        result = number if isinstance(number, int) else int(numbers.to_scale(number, 0))
        bound = 1 << (INTEGER_BITS[kind] - 1)
        fits = -bound <= result < bound
    elif kind == "decimal" and target.precision is not None:
        result = numbers.to_scale(number, target.scale or 0)
        fits = not result or result.adjusted() < target.precision - (target.scale or 0)
    else:
        if kind in BINARY_FLOATS:
            result = numbers.to_double(number) if kind == "double" else numbers.to_single(number)
        elif kind == "decfloat":
            result = numbers.to_decfloat(number, target.precision or 34)
        else:
            result = numbers.to_decimal(number)
        fits = numbers.is_finite(result) or not finite
    if not fits:
        shown = excerpt(to_text(numbers.to_decimal(number)))
        raise OutOfRange(f"{shown} is out of range for {target}; use a wider type")
    return result


def _convert_text(text: str, target: SqlType) -> str:
    length = target.precision
    if length is None:
        return text
    if len(text.rstrip(" ")) > length:
        raise OutOfRange(f"{excerpt(text)} is too long for {target}; use a longer type")
    return text[:length].ljust(length) if target.kind == "char" else text[:length]


def _parse_datetime(text: str, kind: str) -> date | time:
    shape, example = _SHAPES[kind]
    try:
        if shape.fullmatch(text):
            reader = date if kind == "date" else time if kind == "time" else datetime
            return reader.fromisoformat(text)
    except ValueError:
        pass
    raise InputError(f"{excerpt(text)} is not a {kind.upper()}; write it like {example}")


def text_or_none(value: Value) -> str | None:
    return None if value is None else to_text(value)


def to_text(value: Value) -> str:
    """Text that reads back as the same value."""
    if value is None:
        return "NULL"
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return repr(value) if numbers.is_finite(value) else str(Decimal.from_float(value))
    if isinstance(value, Decimal):
        plain = value.is_finite() and abs(value.adjusted()) <= 40
        return f"{value:f}" if plain else numbers.EXACT.to_sci_string(value)
    return str(value)
