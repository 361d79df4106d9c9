"""CONT's value between two neighbouring keys, in the target's SQL."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from percentile_reference.profile import Profile
from percentile_reference.sqltypes import (
    BINARY_FLOATS,
    DATETIMES,
    DECFLOAT34,
    DOUBLE,
    EXACT,
    INTEGER_BITS,
    NUMBER,
    NUMBERS,
    TIMESTAMP,
    WIDE_DIGITS,
    SqlType,
)

from ..calls.forms import Inexpressible
from .bounds import StatedLimit, key_size, time_precision
from .key_types import UNTOLD
from .meaning import Meaning
from .target import RewriteTarget

# A key below this can be multiplied by p's denominator without an overflow.
_LARGE = "1e250"
_MOST_NARROW_PARTS = 10**9
_MICROSECONDS = {"days": 86_400_000_000, "seconds": 1_000_000, "microseconds": 1}


@dataclass(frozen=True)
class Formula:
    """Templates over {low}, {high}, and {part}: the result lies {part} / p's denominator of the way up."""

    # Each condition with its result. The last condition is empty.
    branches: list[tuple[str, str]]
    # The type of the result on the target.
    gives: SqlType | None
    limits: tuple[StatedLimit, ...] = ()


def decimals_of(p: Fraction) -> int | None:
    """How many decimals it takes to write p, if any number does."""
    return next((count for count in range(400) if not 10**count % p.denominator), None)


def decimal_text(p: Fraction) -> str:
    decimals = decimals_of(p) or 0
    return f"{Decimal(f'{int(p * 10**decimals)}e-{decimals}'):f}"


def formula_for(meaning: Meaning, profile: Profile, target: RewriteTarget) -> Formula:
    """Raises Inexpressible."""
    key, result, whole = meaning.key, meaning.result, meaning.p.denominator
    if key and key.kind in DATETIMES:
        return _between_moments(key, whole, profile, target)
    if key and key.kind not in NUMBERS:
        advice = "; CAST it, if it is one of those" if key == UNTOLD else ""
        its_type = key if key == UNTOLD else f"the type {key}"
        raise Inexpressible(f"its key has {its_type}, and CONT is rewritten only for numbers, dates and times{advice}")
    is_binary = any(each and each.kind in BINARY_FLOATS for each in (key, result))
    if is_binary or not target.has("decimal"):
        return _in_doubles(meaning, target)
    if any(each and each.kind == "decfloat" for each in (key, result)) and target.has("decfloat"):
        return _in_decfloat(meaning, target)
    return _in_decimals(meaning, target)


def _in_doubles(meaning: Meaning, target: RewriteTarget) -> Formula:
    whole, key = meaning.p.denominator, meaning.key
    low, high = (name if key == DOUBLE else target.sql("double", value=name) for name in ("{low}", "{high}"))
    factors = f"{whole}e0", f"({whole} - {{part}})", "{part}"
    divisor, rest, part = (target.sql("double-factor", value=each) for each in factors)
    if whole > 2**31:
        rest, part = (target.sql("double", value=each) for each in (rest, part))

    def divided(value: str) -> str:
        is_exact = key and key.kind in EXACT
        return f"{value} / {divisor}" if is_exact else target.sql("double-quotient", value=value, divisor=divisor)

    branches = [("{part} = 0 OR {low} = {high}", low)]
    if not key or key.kind not in (*EXACT, "single"):
        large = f"ABS({low}) > {_LARGE} OR ABS({high}) > {_LARGE}"
        branches.append((large, f"{divided(low)} * {rest} + {divided(high)} * {part}"))
    # Dividing last gives 29 for 0.29 of the way from 0 to 100.
    branches.append(("", divided(f"({low} * {rest} + {high} * {part})")))
    if meaning.result and meaning.result.kind == "single" and target.has("single"):
        return Formula([(test, target.sql("single", value=value)) for test, value in branches], meaning.result)
    return Formula(branches, DOUBLE)


def _in_decfloat(meaning: Meaning, target: RewriteTarget) -> Formula:
    whole = meaning.p.denominator
    operands = "{low}", "{high}", f"{whole} - {{part}}", "{part}"
    low, high, rest, part = (target.sql("decfloat", value=each, precision=34) for each in operands)
    result = meaning.result if meaning.result and meaning.result.kind == "decfloat" else DECFLOAT34
    blend = f"{low} * ({rest} / {whole}) + {high} * ({part} / {whole})"
    branches = [("{part} = 0 OR {low} = {high}", "{low}"), ("", blend)]
    cast = [(test, target.sql("decfloat", value=value, precision=result.precision)) for test, value in branches]
    return Formula(cast, result)


def _in_decimals(meaning: Meaning, target: RewriteTarget) -> Formula:
    """Each weight has as many decimals as p, so nothing is divided, and nothing rounded."""
    key, whole, decimals = meaning.key, meaning.p.denominator, decimals_of(meaning.p)
    digits, most_decimals = target.sizes["decimal-digits"], target.sizes["decimal-scale"]
    scale = (key.scale or 0) if key else 0
    if decimals is None or scale + decimals > min(most_decimals, digits - 1):
        raise Inexpressible(f"its exact result has more decimals than {target.name} can hold")
    unit, weight_digits = decimal_text(Fraction(1, whole)), max(decimals + 1, target.sizes["weight-digits"])

    def weight(parts: str) -> str:
        if target.has("weight"):
            return target.sql("weight", value=parts, unit=unit, scale=decimals)
        return target.sql("decimal", value=f"{parts} * {unit}", precision=weight_digits, scale=decimals)

    # The key is not cast, since its sizes may come from a sample. So an exact key stays exact, and a float a float.
    low, high = f"{{low}} * {weight(f'({whole} - {{part}})')}", f"{{high}} * {weight('{part}')}"
    room = digits - decimals
    limits = (key_size(room, scale, target.name),) if (_precision(key) or WIDE_DIGITS) > room else ()
    if not key:
        # Both results have one scale, or an engine might round to the smaller.
        whole_key = f"{{low}} * {weight(str(whole))}"
        return Formula([("{part} = 0 OR {low} = {high}", whole_key), ("", f"{low} + {high}")], None, limits)
    # The last row has no neighbour.
    value, result = f"{low} + COALESCE({high}, 0)", meaning.result
    if result and result.kind == "decimal" and result.scale is not None:
        value = target.sql("decimal", value=value, precision=min(digits, WIDE_DIGITS), scale=result.scale)
    return Formula([("", value)], NUMBER, limits)


def _precision(key: SqlType | None) -> int | None:
    if key and key.kind in INTEGER_BITS:
        return len(str(2 ** (INTEGER_BITS[key.kind] - 1)))
    return key.precision if key and key.kind == "decimal" else None


def _between_moments(key: SqlType, whole: int, profile: Profile, target: RewriteTarget) -> Formula:
    """In whole microseconds, rounded to the source's unit. A date between two others may have a time of day."""
    kind = "time" if key.kind == "time" else "timestamp"
    is_wide = target.has("wide-integer")
    if not target.has(f"{kind}-difference") or (not is_wide and whole > _MOST_NARROW_PARTS):
        raise Inexpressible(f"{target.name} has no exact arithmetic for a key of type {key}")
    low, high = (target.sql("timestamp", value=name) if key.kind == "date" else name for name in ("{low}", "{high}"))
    unit = _MICROSECONDS[profile.get("date-rounding") or "seconds"] if key.kind == "date" else 1
    gap = target.sql(f"{kind}-difference", low=low, high=high)
    if is_wide:
        doubled = f"(2 * {target.sql('wide-integer', value=gap)} * {{part}} + {whole * unit})"
        units = target.sql("whole-quotient", value=doubled, divisor=2 * whole * unit)
    else:
        # The gap is divided first, and then its remainder, so that no product passes 64 bits.
        gap = f"({gap})" if unit == 1 else f"({target.sql('whole-quotient', value=f'({gap})', divisor=unit)})"
        rest = target.sql("whole-quotient", value=f"(2 * ({gap} % {whole}) * {{part}} + {whole})", divisor=2 * whole)
        units = f"({target.sql('whole-quotient', value=gap, divisor=whole)} * {{part}} + {rest})"
    value = target.sql(f"{kind}-sum", low=low, microseconds=f"({units})" if unit == 1 else f"({units} * {unit})")
    decimals = target.sizes["second-decimals"]
    limits = (time_precision(decimals, target.name),) if decimals < 6 and unit == 1 else ()
    return Formula([("{part} = 0", low), ("", value)], TIMESTAMP if key.kind == "date" else key, limits)
