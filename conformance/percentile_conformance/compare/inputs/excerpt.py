"""The little that must be known of a group in order to say what a call returns."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from percentile_reference import numbers, sqltypes
from percentile_reference.core.call import Percentile, Sample
from percentile_reference.core.position import cont_row
from percentile_reference.errors import InputError, NotModelled
from percentile_reference.sqltypes import SqlType

from ...engines.connections.query_support import INTERVAL
from ...engines.sessions.readback import canonical

_INTEGERS = {"TINYINT": "smallint", "UTINYINT": "smallint", "USMALLINT": "integer", "UINTEGER": "bigint"}
_INTEGERS |= {"UBIGINT": "int128"}


@dataclass(frozen=True, slots=True)
class Excerpt:
    """One group, partition or frame, at one p. `keys` are by their place in ascending order, counted from 1."""

    label: tuple[Any, ...]
    # The keys that are not NULL, and all the rows.
    count: int
    rows: int
    keys: Mapping[int, Any]
    p: Percentile
    # What the engine itself returns, if it was asked.
    answer: Any = None
    # Which p of a list it is.
    p_index: int = 0

    @property
    def shows_keys(self) -> bool:
        """An engine that is asked as for a case gives only their number."""
        return bool(self.keys) or not self.count

    @property
    def sample(self) -> Sample:
        keys, count = self.keys, self.count
        has_nan = numbers.is_nan(keys.get(count))
        if len(keys) == count:
            return Sample(range(self.rows), [keys[place] for place in range(1, count + 1)], has_nan)
        ascending: Any = _Sparse(keys, count)
        return _SparseSample(range(self.rows), ascending, has_nan)

    def around(self, descending: bool) -> list[Any]:
        """The key before the position, the one at it, and the one after it, in the call's order."""
        row, _ = cont_row("exact", fraction_of(self.p), max(1, self.count))
        places = (self.count + 1 - each if descending else each for each in (row - 1, row, row + 1))
        return [self.keys.get(place) for place in places]

    def fingerprint(self, descending: bool) -> Hashable:
        """Equal for two engines that give the call the same input, as far as its result hangs on it."""
        return self.count, fraction_of(self.p), *map(comparable, self.around(descending))

    def stand_in(self) -> list[Any]:
        """As many keys as the group has, with its own at each known place, and each repeated up to the next."""
        keys: list[Any] = []
        for place in range(1, self.count + 1):
            keys.append(self.keys[place] if place in self.keys else keys[-1])
        return [*keys, None] if self.rows > self.count else keys


def comparable(value: Any) -> Hashable:
    """Equal for two values that are the same to SQL. A double counts as the number that it prints as."""
    if isinstance(value, list):
        return tuple(map(comparable, value))
    return canonical(numbers.shortest_decimal(value) if isinstance(value, float) else value, padded=True)


def fraction_of(p: Percentile) -> Fraction:
    """Where to look. A p that is no valid number reads no row, so any place will do."""
    try:
        value = numbers.parse_number(p.value) if isinstance(p.value, str) else p.value
    except InputError:
        return Fraction(0)
    if not isinstance(value, int | float | Decimal | Fraction) or not numbers.is_finite(value):
        return Fraction(0)
    exact = Fraction(numbers.shortest_decimal(value) if isinstance(value, float) else value)
    return min(max(exact, Fraction(0)), Fraction(1))


def is_interval(sql_type: SqlType) -> bool:
    return sql_type.kind == "other" and sql_type.name.startswith(INTERVAL.name)


def is_zoned(sql_type: SqlType) -> bool:
    return sql_type.name == "TIMESTAMP WITH TIME ZONE"


def modelled(sql_type: SqlType) -> SqlType:
    """The nearest type that the reference has, under the engine's own name."""
    if sql_type.kind != "other":
        return sql_type
    kind = sqltypes.TIMESTAMP.kind if is_zoned(sql_type) else _INTEGERS.get(sql_type.name, "other")
    return SqlType(kind, name=sql_type.name)


def microseconds(length: timedelta) -> int:
    return length // timedelta(microseconds=1)


class _Sparse:
    """Stands for the list of all the keys."""

    def __init__(self, keys: Mapping[int, Any], count: int) -> None:
        self.keys, self._count = keys, count

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> Any:
        try:
            return self.keys[index % self._count + 1]
        except KeyError:
            raise NotModelled("it reads a row that was not fetched") from None


class _SparseSample(Sample):
    ascending: Any

    def with_nan(self, place: str) -> Sample:
        if place != "last":
            raise NotModelled("it places NaN otherwise than the engine that sorted the keys")
        return self

    @property
    def has_infinity(self) -> bool:
        return any(not numbers.is_finite(key) and not numbers.is_nan(key) for key in self.ascending.keys.values())
