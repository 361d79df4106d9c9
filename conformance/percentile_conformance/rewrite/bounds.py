"""The data for which a rewritten call holds. Each limit is told to the user, and can be checked against a case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time
from decimal import Decimal

from percentile_reference.values import Value


@dataclass(frozen=True)
class StatedLimit:
    text: str
    # For one group, given its keys and the source's result.
    is_passed: Callable[[Sequence[Value], object], bool] = field(compare=False)


def key_size(digits: int, scale: int, target: str) -> StatedLimit:
    """`scale` says how many of the digits the key's type has after the point."""
    least = 10 ** (digits - scale)
    return StatedLimit(
        f"{target} cannot hold the exact result for a decimal key of over {digits} digits",
        lambda keys, result: any(isinstance(key, int | Decimal) and abs(int(key)) >= least for key in keys),
    )


def group_size(rows: int) -> StatedLimit:
    return StatedLimit(
        f"p has so many digits that the position is exact only in groups of up to {rows:,} rows",
        lambda keys, result: len(keys) > rows,
    )


def time_precision(decimals: int, target: str) -> StatedLimit:
    return StatedLimit(
        f"{target} keeps only {decimals} decimals of a second in the result",
        lambda keys, result: isinstance(result, datetime | time) and bool(result.microsecond % 10 ** (6 - decimals)),
    )


def text_length(characters: int, target: str) -> StatedLimit:
    return StatedLimit(
        f"{target} may sort texts by their first {characters:,} characters alone",
        lambda keys, result: any(isinstance(key, str) and len(key) > characters for key in keys),
    )
