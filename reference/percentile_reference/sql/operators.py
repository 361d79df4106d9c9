"""Conversion, arithmetic and comparison of typed values, with SQL's errors."""

import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .. import numbers, sqltypes
from ..core.interpolation import as_double, as_moment
from ..errors import InputError, LimitExceeded, NotModelled, Unspecified
from ..profile import Dialect
from ..sqltypes import BINARY_FLOATS, DATETIMES, FLOATS, INTEGER_BITS, NUMBERS, TEXTS, SqlType
from ..values import OutOfRange, Value, convert
from .plan import Expr, computed
from .typing_rules import arithmetic_type, by_storage

Binary = Callable[[Any, Any], Any]
_PLAIN: dict[str, Binary] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_DECIMAL = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}


def cast(dialect: Dialect, value: Value | Fraction, source: SqlType, target: SqlType) -> Value:
    if isinstance(value, Decimal) and target.kind in BINARY_FLOATS and dialect.get("number-to-double") == "scaled":
        value = as_double(dialect, value, source)
    if target.kind in TEXTS and source.kind in FLOATS | {"timestamp", "time", "open"} and value is not None:
        raise NotModelled(f"CAST of {source} to text")
    if (
        isinstance(value, float)
        and target.kind == "decfloat"
        and numbers.shortest_decimal(value) != numbers.to_decimal(value)
    ):
        raise NotModelled(f"the digits that a binary float has as a {target}")
    crosses = not any({source.kind, target.kind} <= related for related in (NUMBERS, DATETIMES, {"boolean"}))
    if crosses and value is not None and source.kind not in TEXTS and target.kind not in TEXTS:
        raise NotModelled(f"a conversion from {source} to {target}")
    try:
        return convert(value, target)
    except LimitExceeded:
        raise
    except OutOfRange as error:
        if target.kind == "decimal" and by_storage(dialect):
            raise NotModelled(f"a number beyond the declared precision of {target}") from None
        raise dialect.error("overflow", str(error)) from None
    except InputError as error:
        raise dialect.error("conversion", str(error)) from None


def converted(dialect: Dialect, operand: Expr, target: SqlType) -> Expr:
    if operand.type == target or operand.type.kind == "null":
        return computed(target, operand.run, operand)
    run, source = operand.run, operand.type
    return computed(target, lambda row: cast(dialect, run(row), source, target), operand)


def null_strict(result: SqlType, apply: Binary, left: Expr, right: Expr) -> Expr:
    first, second = left.run, right.run

    def run(row: Any) -> Any:
        a, b = first(row), second(row)
        return None if a is None or b is None else apply(a, b)

    return computed(result, run, left, right)


def arithmetic(dialect: Dialect, symbol: str, left: Expr, right: Expr) -> Expr:
    result = arithmetic_type(dialect, symbol, left.type, right.type)
    if result.kind in FLOATS:
        left, right = converted(dialect, left, result), converted(dialect, right, result)
    return null_strict(result, arithmetic_step(dialect, symbol, result), left, right)


def arithmetic_step(dialect: Dialect, symbol: str, result: SqlType) -> Binary:
    """One operation on two values that are not NULL."""
    if result.kind in FLOATS:
        step = (
            _PLAIN[symbol]
            if result.kind == "double"
            else getattr(numbers.DECFLOAT[result.precision or 34], _DECIMAL[symbol])
        )
    else:
        step = _exact_step(dialect, symbol, result)

    def apply(a: Any, b: Any) -> Value:
        if not (numbers.is_finite(a) and numbers.is_finite(b)):
            raise NotModelled("arithmetic on infinity or NaN")
        if symbol in "/%" and not b:
            raise dialect.error("division-by-zero")
        value = step(a, b)
        if not numbers.is_finite(value):
            raise dialect.error("overflow")
        numbers.check_size(value)
        return cast(dialect, value, result, result)

    return apply


def _exact_step(dialect: Dialect, symbol: str, result: SqlType) -> Binary:
    if symbol == "%":
        return lambda a, b: abs(a) % abs(b) * (-1 if a < 0 else 1)
    if symbol != "/":
        if result.kind in INTEGER_BITS:
            return _PLAIN[symbol]
        exact = getattr(numbers.EXACT, _DECIMAL[symbol])
        return lambda a, b: exact(numbers.to_decimal(a), numbers.to_decimal(b))

    def divide(a: Any, b: Any) -> Decimal:
        quotient = Fraction(a) / Fraction(b)
        if result.kind in INTEGER_BITS or result.scale is not None:
            return numbers.from_units(int(quotient * 10 ** (result.scale or 0)), result.scale or 0)
        digits = numbers.to_decimal(quotient)
        if Fraction(digits) != quotient:
            raise Unspecified(f"{dialect.profile.name} does not say how many digits {a} / {b} has")
        return digits

    return divide


def comparable(dialect: Dialect, left: Expr, right: Expr) -> tuple[Expr, Expr]:
    """The two sides in forms that Python compares as SQL does."""
    kinds = {left.type.kind, right.type.kind}
    if "null" in kinds:
        return left, right
    if kinds & TEXTS and not kinds <= TEXTS:
        text_is_left = left.type.kind in TEXTS
        other = right.type if text_is_left else left.type
        if other.kind in NUMBERS:
            dialect.allow("text-number-comparison")
        target = sqltypes.NUMBER if other.kind in NUMBERS else other
        if text_is_left:
            return comparable(dialect, converted(dialect, left, target), right)
        return comparable(dialect, left, converted(dialect, right, target))
    if kinds <= NUMBERS:
        if not kinds & FLOATS and "open" not in kinds:
            return left, right
        if kinds & BINARY_FLOATS:
            left, right = (
                converted(dialect, left, sqltypes.DOUBLE),
                converted(dialect, right, sqltypes.DOUBLE),
            )
        return _mapped(left, _ordinary_number), _mapped(right, _ordinary_number)
    if kinds <= TEXTS:
        pads = "char" in kinds or by_storage(dialect)
        return (_mapped(left, _unpadded), _mapped(right, _unpadded)) if pads else (left, right)
    if kinds <= DATETIMES - {"time"}:
        return _mapped(left, as_moment), _mapped(right, as_moment)
    if len(kinds) == 1:
        return left, right
    raise NotModelled(f"a comparison of {left.type} with {right.type}")


def _unpadded(text: str) -> str:
    return text.rstrip(" ")


def _ordinary_number(number: Any) -> Any:
    if numbers.is_nan(number):
        raise NotModelled("a comparison with NaN")
    return numbers.to_decimal(number)


def _mapped(operand: Expr, change: Callable[[Any], Any]) -> Expr:
    run = operand.run
    return computed(operand.type, lambda row: None if (value := run(row)) is None else change(value), operand)
