"""The rows that a window's ORDER BY and frame give to each row of a partition."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import groupby
from typing import Any, NamedTuple

from sqlglot import exp

from ..errors import NotModelled, Unspecified
from ..numbers import parse_number
from ..sqltypes import EXACT
from ..values import Row
from .ordering import Direction, direction, sorted_positions
from .parser import Node, only
from .plan import Expr
from .scope import Group, Scope

# Whole where it can be, since a Fraction is slow to compare.
Distance = Fraction | int


@dataclass(frozen=True, slots=True)
class Frame:
    """`start` and `end` count units from the current row: negative before it, and None without a bound."""

    unit: str = "RANGE"
    start: Distance | None = None
    end: Distance | None = 0
    exclude: str = "NO OTHERS"

    def leaves_out(self, *, is_current: bool, is_peer: bool) -> bool:
        by_clause = {"CURRENT ROW": is_current, "GROUP": is_peer, "TIES": is_peer and not is_current}
        return by_clause.get(self.exclude, False)


def frames(over: Node, scope: Scope) -> Callable[[Group], list[Group]]:
    """From a partition to the frame of each of its rows, in the partition's own order. Equal frames are one Group."""
    only(over.args["order"], "expressions")
    items = over.args["order"].expressions
    keys: list[Expr] = [scope.compile(item.this) for item in items]
    directions = [direction(item, scope.dialect) for item in items]
    frame = _frame(over.args.get("spec"))
    by_distance = frame.unit == "RANGE" and bool(frame.start or frame.end)
    if by_distance and (len(keys) > 1 or keys[0].type.kind not in EXACT):
        raise NotModelled("a RANGE offset over anything but one exact number")
    places_nulls = "null-order" in scope.dialect.profile.choices
    unplaced = [index for index, item in enumerate(items) if not (places_nulls or item.meta.get("explicit_nulls"))]

    def of_partition(partition: Group) -> list[Group]:
        row_keys = [tuple(key.run(row) for key in keys) for row in partition.rows]
        if any(key[index] is None for key in row_keys for index in unplaced):
            raise Unspecified(f"{scope.dialect.profile.name} does not say where NULL sorts in a window", "null-order")
        order = sorted_positions(row_keys, directions)
        in_order = [row_keys[position] for position in order]
        if frame.unit == "ROWS" and (frame.start, frame.end) != (None, None) and len(set(in_order)) < len(order):
            raise Unspecified("rows tie in the window's ORDER BY, so a ROWS frame may hold either of them")
        places = _distances(in_order, directions[0]) if by_distance else _numbers(in_order, frame.unit)
        peers = dict(zip(order, _numbers(in_order, "GROUPS"), strict=True))
        held_by: dict[int, tuple[int, ...]] = {}
        for position, place in zip(order, places, strict=True):
            first = 0 if frame.start is None else bisect_left(places, place.moved(frame.start))
            last = len(order) if frame.end is None else bisect_right(places, place.moved(frame.end))
            scope.context.budget.step(max(0, last - first))
            held = order[first:last]
            if frame.exclude != "NO OTHERS":
                held = [
                    each
                    for each in held
                    if not frame.leaves_out(is_current=each == position, is_peer=peers[each] == peers[position])
                ]
            held_by[position] = tuple(held)
        groups = {held: Group([partition.rows[each] for each in held]) for held in set(held_by.values())}
        return [groups[held_by[position]] for position in range(len(order))]

    return of_partition


class _Place(NamedTuple):
    """Where a row stands in the window's order, in the frame's units."""

    # For a NULL key, -1 or 1: before or after all the others. For any other key, 0.
    null_side: int
    coordinate: Distance

    def moved(self, offset: Distance) -> "_Place":
        """NULLs are each other's peers, and no offset leads from them to another row."""
        return self if self.null_side else _Place(0, self.coordinate + offset)


def _numbers(in_order: Sequence[Row], unit: str) -> list[_Place]:
    """Each row's own number for ROWS; otherwise the number of its group of peers."""
    if unit == "ROWS":
        return [_Place(0, number) for number in range(len(in_order))]
    return [_Place(0, number) for number, (_, peers) in enumerate(groupby(in_order)) for _ in peers]


def _distances(in_order: Sequence[Any], way: Direction) -> list[_Place]:
    """For RANGE with an offset, a row's coordinate is its key."""
    null = _Place(-1 if way.nulls_first else 1, 0)
    sign = -1 if way.descending else 1
    return [null if key is None else _Place(0, sign * _distance(key)) for (key,) in in_order]


def _distance(number: int | Decimal) -> Distance:
    numerator, denominator = number.as_integer_ratio()
    return numerator if denominator == 1 else Fraction(numerator, denominator)


def _frame(spec: Node | None) -> Frame:
    if spec is None:
        return Frame()
    only(spec, "kind", "start", "start_side", "end", "end_side", "exclude")
    bounds = _offset(spec, "start", "PRECEDING"), _offset(spec, "end", "FOLLOWING")
    frame = Frame(spec.text("kind").upper(), *bounds, spec.text("exclude").upper() or Frame().exclude)
    if frame.start is not None and frame.end is not None and frame.start >= 0 and frame.start > frame.end <= 0:
        raise NotModelled("a frame that ends before it starts")
    if frame.unit != "RANGE" and any(each and each.denominator > 1 for each in (frame.start, frame.end)):
        raise NotModelled(f"a {frame.unit} offset that is not whole")
    return frame


def _offset(spec: Node, bound: str, open_side: str) -> Distance | None:
    given, side = spec.args.get(bound) or "CURRENT ROW", spec.text(f"{bound}_side").upper()
    if isinstance(given, exp.Literal) and given.is_number and side:
        return _distance(parse_number(given.name)) * (-1 if side == "PRECEDING" else 1)
    if given == "CURRENT ROW":
        return 0
    if given != "UNBOUNDED" or side != open_side:
        raise NotModelled("such a bound of a frame")
    return None
