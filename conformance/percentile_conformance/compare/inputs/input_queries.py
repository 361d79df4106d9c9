"""Queries that bring a few keys of each group out of an engine, beside the engine's own answer.

The keys are sorted by ORDER BY or as an array, never by the functions that are being compared.
"""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from percentile_reference.core.call import Percentile
from percentile_reference.sqltypes import SINGLE, TEXTS, SqlType

from ...calls.forms import filled
from ...engines.connections.query_support import Arrays
from ...engines.outcome import NoAnswer
from .excerpt import Excerpt, comparable, fraction_of
from .memory_backends import ALL_KEYS
from .volatility import CHANGES

Rows = Iterable[tuple[Any, ...]]
# Whatever the arithmetic of the position, a call reads no row beyond these.
_NEAR = (-1, 0, 1, 2)


class SelectWith(Protocol):
    def __call__(self, items: Sequence[str], outer: str = "") -> str: ...


@dataclass(frozen=True)
class Parts:
    """A call's parts as SQL. `select` puts items into the call's own SELECT."""

    select: SelectWith
    labels: Sequence[str]
    # The names of the labels that `select` adds by itself.
    outer_labels: Sequence[str]
    key: str
    descending: bool
    # Each p that is known beforehand. If there is none, `p` is read for each group.
    constants: Sequence[Percentile]
    p: str
    is_list: bool
    # The call, or NULL where the engine is not asked for its answer.
    answer: str = "NULL"
    # A condition on the labels, if only some groups are wanted.
    share: str = ""
    # Whether `select` makes a group of each partition of a window.
    is_regrouped: bool = False

    @property
    def label_names(self) -> list[str]:
        return [*self.outer_labels, *(f"pct_label{number}" for number in range(len(self.labels)))]

    @property
    def label_items(self) -> list[str]:
        return [f"{sql} AS pct_label{number}" for number, sql in enumerate(self.labels)]

    def inner(self, *items: str, outer: str = "") -> str:
        p = "0" if self.constants else self.p
        sql = self.select([*self.label_items, *items, f"{p} AS pct_p", f"{self.answer} AS pct_answer"], outer)
        return f"SELECT * FROM ({sql}) pct_all WHERE {self.share}" if self.share else sql

    def places(self) -> list[str]:
        """For each p, about where its position is in ascending order."""
        shares = [f"{float(fraction_of(p)):.17e}" for p in self.constants] or ["GREATEST(0, LEAST(1, pct_p))"]
        shares = [f"(1 - {share})" if self.descending else share for share in shares]
        return [f"(CAST(FLOOR({share} * (pct_count - 1)) AS INTEGER) + 1)" for share in shares]

    def answers(self, arrays: Arrays | None) -> list[str]:
        if not self.is_list or arrays is None or self.answer == "NULL":
            return ["pct_answer"] * max(1, len(self.constants))
        places = range(1, len(self.constants) + 1)
        return [filled(arrays.element, {"keys": "pct_answer", "place": str(place)}) for place in places]


class InputQuery(ABC):
    """Each row of `sql` has the labels, the two counts, p, an answer for each p, and then keys."""

    sql: str

    def __init__(self, parts: Parts, arrays: Arrays | None) -> None:
        self.parts = parts
        self._head = [*parts.label_names, "pct_count", "pct_rows", "pct_p", *parts.answers(arrays)]
        self._width = len(parts.label_names)

    def types(self, types: Sequence[SqlType]) -> tuple[SqlType, SqlType]:
        """The key's and the answer's."""
        return types[len(self._head)], types[self._width + 3]

    def excerpts(self, rows: Rows, types: Sequence[SqlType]) -> Iterator[Excerpt]:
        width = self._width
        for head, keys in self._groups(rows):
            count, total, p = head[width : width + 3]
            if any(isinstance(answer, list) for answer in head[width + 3 :]):
                raise NoAnswer("the key is an array, which is not compared")
            if types[len(self._head)].kind != "other" and any(key is None for key in keys.values()):
                raise NoAnswer(CHANGES)  # more keys were counted than collected
            percentiles = self.parts.constants or [Percentile(p, types[width + 2], bare=False)]
            for index, (each, answer) in enumerate(zip(percentiles, head[width + 3 :], strict=True)):
                yield Excerpt(head[:width], count, total, keys, each, answer, index)

    @abstractmethod
    def _groups(self, rows: Rows) -> Iterator[tuple[tuple[Any, ...], dict[int, Any]]]:
        """The columns before the keys, and the keys by their places."""

    def _select(self, *more: str) -> str:
        return "SELECT " + ", ".join(f"{sql} AS pct_{number}" for number, sql in enumerate([*self._head, *more]))


class ArrayQuery(InputQuery):
    """For an aggregate or a frame: the engine forms the groups just as it does for the call itself."""

    def __init__(self, parts: Parts, arrays: Arrays, over: str) -> None:
        super().__init__(parts, arrays)
        gathered = parts.inner(
            f"{filled(arrays.gather, {'key': parts.key})} {over} AS pct_keys",
            f"COUNT({parts.key}) {over} AS pct_count",
            f"COUNT(*) {over} AS pct_rows",
        )
        others = ", ".join([*parts.label_names, "pct_count", "pct_rows", "pct_p", "pct_answer"])
        ordered = filled(arrays.sort, {"keys": "pct_keys"})
        sorting = f"SELECT {others}, {ordered} AS pct_sorted FROM ({gathered}) pct_gathered {arrays.fence}"

        def element(place: str) -> str:
            return filled(arrays.element, {"keys": "pct_sorted", "place": f"CAST(GREATEST(1, {place}) AS INTEGER)"})

        near = [sql for place in parts.places() for sql in (place, *(element(f"{place} + {n}") for n in _NEAR))]
        self.sql = f"{self._select(element('1'), element('pct_count'), *near)} FROM ({sorting}) pct_groups"

    def _groups(self, rows: Rows) -> Iterator[tuple[tuple[Any, ...], dict[int, Any]]]:
        first = len(self._head)
        for row in rows:
            count = row[self._width]
            keys = {1: row[first], count: row[first + 1]} if count else {}
            for start in range(first + 2, len(row), 1 + len(_NEAR)):
                if (place := row[start]) is not None:
                    near = zip(_NEAR, row[start + 1 :], strict=False)
                    keys.update((place + step, key) for step, key in near if 0 < place + step <= count)
            yield row[:first], keys


class NumberingQuery(InputQuery):
    """For whole partitions, and for groups on an engine without arrays: the engine numbers the rows."""

    def __init__(
        self, parts: Parts, arrays: Arrays | None, *, always_a_group: bool, key_kind: str, answer_kind: str
    ) -> None:
        """The kinds of type are empty while they are not known."""
        super().__init__(parts, arrays)
        # MariaDB sends a single with only six digits, and a double in full.
        if answer_kind == SINGLE.kind and not parts.is_list:
            self._head[-1] = "pct_answer * 1e0"
        self._always_a_group = always_a_group
        labels = parts.label_names
        partition = f"PARTITION BY {', '.join(labels)}" if labels else ""
        # MariaDB mixes up the sorts of unlike windows. These have one partition, one order, and a SELECT to themselves.
        numbered = (
            f"SELECT pct_input.*, COUNT(pct_key) OVER ({partition}) AS pct_count, "
            f"COUNT(*) OVER ({partition}) AS pct_rows, "
            f"ROW_NUMBER() OVER ({partition} ORDER BY CASE WHEN pct_key IS NULL THEN 1 ELSE 0 END, pct_key) AS pct_row "
            f"FROM ({parts.inner(f'{parts.key} AS pct_key')}) pct_input"
        )
        near = (f"pct_row BETWEEN {place} + {_NEAR[0]} AND {place} + {_NEAR[-1]}" for place in parts.places())
        key = "pct_key * 1e0" if key_kind == SINGLE.kind else "pct_key"
        if key_kind in TEXTS and answer_kind in TEXTS and not parts.is_list:
            # A collation may hold 'a' and 'A' equal, and then either is the right answer.
            key = "CASE WHEN pct_key = pct_answer THEN pct_answer ELSE pct_key END"
        self.sql = (
            f"{self._select(key, 'pct_row')} FROM ({numbered}) pct_numbered "
            f"WHERE pct_row IN (1, pct_count) OR {' OR '.join(near)} ORDER BY {', '.join([*labels, 'pct_row'])}"
        )

    def _groups(self, rows: Rows) -> Iterator[tuple[tuple[Any, ...], dict[int, Any]]]:
        head: tuple[Any, ...] = ()
        keys: dict[int, Any] = {}
        for row in rows:
            key, place = row[-2:]
            if place == 1:
                if head:
                    yield head, keys
                head, keys = row[:-2], {}
            if place <= head[self._width]:
                keys[place] = key
        if head:
            yield head, keys
        elif self._always_a_group:
            yield (0, 0, *[None] * (len(self._head) - 2)), {}


class PlainQuery(InputQuery):
    """In the plainest SQL, for a backend in our memory. Only the reference's evaluator can be asked for the keys."""

    def __init__(self, parts: Parts, over: str, *, with_keys: bool, is_framed: bool) -> None:
        super().__init__(parts, None)
        self._once_each = bool(over) and not is_framed
        keys = f"PERCENTILE_DISC('{ALL_KEYS}') WITHIN GROUP (ORDER BY {parts.key}) {over}" if with_keys else "0"
        self.sql = parts.inner(
            f"COUNT({parts.key}) {over} AS pct_count",
            f"COUNT(*) {over} AS pct_rows",
            f"MIN({parts.key}) {over} AS pct_least",
            f"{keys} AS pct_keys",
            outer=self._select("pct_least", "pct_keys"),
        )

    def _groups(self, rows: Rows) -> Iterator[tuple[tuple[Any, ...], dict[int, Any]]]:
        seen: set[Hashable] = set()
        for *head, _, sample in rows:
            label = comparable(head[: self._width])
            if not (self._once_each and label in seen):
                seen.add(label)
                yield tuple(head), dict(enumerate(sample.ascending, 1)) if sample else {}
