"""Tables at size. A closed form gives both the SQL that fills one and the key of each rank.

The table is `id`, `g` and `x`. It is a join of a small table of digits with itself, which needs no division, no
modulo and no generator. A row's rank in its group is the number that its digits spell.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from percentile_reference.sqltypes import BIGINT, DOUBLE, INTEGER, SqlType

from .model import Table

BASE = 32
ORDERS = ("shuffled", "sorted", "reversed", "sorted-start")
# Each holds every key exactly, and each number holds CONT at every p that is a multiple of 1/64.
KEY_TYPES = {
    "integer": INTEGER,
    "bigint": BIGINT,
    "double": DOUBLE,
    "decimal": SqlType("decimal", 18, 6),
    "text": SqlType("varchar", 18),
}
# Above this many keys, a case runs only if large ones are asked for.
LARGE_ROWS = 100_000
MOST_ROWS = 10_000_000
# Keys are this far apart on average, and each is moved by its last digit, so that no sample interpolates to one.
_KEY_STEP = 40
GROUP_STEP = 7
_LARGE_PARTS = 4
# Text keys are 18 digits: they sort alike in any collation, share a prefix, and are too long to be kept inline.
_TEXT_START = 10**17


def _scrambled(digit: int) -> int:
    """A permutation of the digits."""
    return (2 * digit * digit + 13 * digit + 7) % BASE


DIGITS = Table("digits", (("d", INTEGER), ("s", INTEGER)), [(digit, _scrambled(digit)) for digit in range(BASE)])


@dataclass(frozen=True)
class Generated(Table):
    """`rows` stays empty: they exist only in the engine."""

    # In each group.
    count: int = 1
    groups: int = 1
    order: str = ORDERS[0]
    # How many keys in a row are equal, from a third of the way up.
    equal: int = 0
    # The lower two thirds of the keys are below zero.
    signed: bool = False
    # Each key ends in .5.
    fractions: bool = False
    # One key in four is followed by a further row, whose key is NULL.
    nulls: bool = False
    # The number of keys in each group, where they differ. `count` is then the greatest.
    sizes: tuple[int, ...] = ()

    @classmethod
    def of(cls, count: int, key: SqlType = INTEGER) -> "Generated":
        return cls("t", (("id", INTEGER), ("g", INTEGER), ("x", key)), [], count)

    @property
    def key_type(self) -> SqlType:
        return self.columns[-1][1]

    @property
    def is_large(self) -> bool:
        return self.total > LARGE_ROWS

    @property
    def total(self) -> int:
        return sum(self.sizes) or self.count * self.groups

    def key(self, rank: int, group: int = 0) -> float:
        """Ranks count from 0."""
        if 0 <= rank - self.count // 3 < self.equal:
            rank = self.count // 3
        return _KEY_STEP * rank + _scrambled(rank % BASE) + GROUP_STEP * group + self._start

    @property
    def null_count(self) -> int:
        """In each group."""
        if not self.nulls:
            return 0
        return sum(len(range(digit, self.count, BASE)) for digit in range(BASE) if _scrambled(digit) < BASE // 4)

    @property
    def is_text(self) -> bool:
        return self.key_type.kind == "varchar"

    @property
    def _start(self) -> float:
        if self.is_text:
            return _TEXT_START
        whole = -_KEY_STEP * (2 * self.count // 3) if self.signed else 0
        return whole + 0.5 if self.fractions else whole

    @property
    def summary(self) -> tuple[int, int, float, float]:
        """The number of keys and of groups, and the least and the greatest key."""
        last_keys = [self.key(size - 1, group) for group, size in enumerate(self.sizes)]
        return self.total, self.groups, self.key(0), max(last_keys or [self.key(self.count - 1, self.groups - 1)])

    def _cast_to(self, in_view: bool) -> SqlType | None:
        """INSERT converts one number to another, and not every engine has a CAST to each type."""
        if in_view:
            return None if self.key_type == INTEGER else self.key_type
        return replace(self.key_type, kind="char") if self.is_text else None

    def queries(
        self, digits: str, type_sql: Callable[[SqlType], str] = str, *, in_view: bool = False
    ) -> Iterator[tuple[str, str]]:
        """The queries whose rows fill the table, each with its ORDER BY apart. A large table comes in parts."""
        ranks, groups = _Number("r", self.count), _Number("g", self.groups)
        rank = ranks.value
        key = f"{_KEY_STEP} * ({rank}) + r0.s"
        if self._start:
            key += f" {'-' if self._start < 0 else '+'} {abs(self._start)}"
        if self.equal:
            first = self.count // 3
            key = f"CASE WHEN {rank} BETWEEN {first} AND {first + self.equal - 1} THEN {self.key(first)} ELSE {key} END"
        place, span = self._place(ranks)
        sources, conditions, group = ranks.sources(digits), [f"{rank} < {self.count}"], "0"
        if self.groups > 1:
            group = groups.value
            place, span = f"({place}) * {self.groups} + {group}", span * self.groups
            key += f" + {GROUP_STEP} * ({group})"
            sources += groups.sources(digits)
            conditions.append(f"{group} < {self.groups}")
        if self.sizes:
            by_group = " ".join(f"WHEN {number} THEN {size}" for number, size in enumerate(self.sizes))
            conditions.append(f"{rank} < CASE {group} {by_group} END")
        if self.nulls:
            place, span, key = f"({place}) * 2 + n.d", span * 2, f"CASE WHEN n.d = 0 THEN {key} END"
            sources.append(f"(SELECT d FROM {digits} WHERE d <= 1) n")
            conditions.append(f"n.d * r0.s < {BASE // 4}")
        if cast_to := self._cast_to(in_view):
            key = f"CAST({key} AS {type_sql(cast_to)})"
        query = f"SELECT {place} AS id, {group} AS g, {key} AS x FROM {' CROSS JOIN '.join(sources)}"
        query += f" WHERE {' AND '.join(conditions)}"
        if not self.is_large:
            yield query, "ORDER BY 1"
            return
        step = math.ceil(span / _LARGE_PARTS)
        for first in range(0, span, step):
            yield f"{query} AND {place} BETWEEN {first} AND {first + step - 1}", "ORDER BY 1"

    def _place(self, ranks: "_Number") -> tuple[str, int]:
        """Where a row comes in the order of insertion, and a bound on that."""
        if self.order == "sorted":
            return ranks.value, self.count
        if self.order == "reversed":
            return f"{self.count - 1} - ({ranks.value})", self.count
        span = BASE**ranks.width
        if self.order == "shuffled":
            return ranks.shuffled, span
        # One row in four comes first, in ascending order.
        return f"CASE WHEN r0.s < {BASE // 4} THEN {ranks.value} ELSE {span} + {ranks.shuffled} END", 2 * span


@dataclass(frozen=True)
class _Number:
    """The numbers below `limit`, with one alias for each digit: the stem and 0 for the last."""

    stem: str
    limit: int

    @property
    def width(self) -> int:
        return next(width for width in range(1, 9) if BASE**width >= self.limit)

    @property
    def value(self) -> str:
        return " + ".join(_times(f"{self.stem}{place}.d", BASE**place) for place in reversed(range(self.width)))

    @property
    def shuffled(self) -> str:
        return " + ".join(
            _times(f"{self.stem}{place}.s", BASE ** (self.width - 1 - place)) for place in range(self.width)
        )

    def sources(self, digits: str) -> list[str]:
        top = self.width - 1
        first = f"(SELECT d, s FROM {digits} WHERE d <= {(self.limit - 1) // BASE**top}) {self.stem}{top}"
        return [first, *(f"{digits} {self.stem}{place}" for place in reversed(range(top)))]


def _times(digit: str, factor: int) -> str:
    return digit if factor == 1 else f"{digit} * {factor}"
