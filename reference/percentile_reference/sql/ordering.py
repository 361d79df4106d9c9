"""Sorting and grouping of rows."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from ..errors import NotModelled
from ..numbers import is_nan
from ..profile import Dialect
from ..sqltypes import FLOATS
from ..values import Row
from .parser import Node, only
from .plan import Expr

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Direction:
    descending: bool
    nulls_first: bool


def direction(node: Node, dialect: Dialect) -> Direction:
    only(node, "this", "desc", "nulls_first")
    descending = bool(node.args.get("desc"))
    if node.meta.get("explicit_nulls"):
        return Direction(descending, bool(node.args.get("nulls_first")))
    return Direction(descending, dialect.get("null-order") == ("largest" if descending else "smallest"))


def sorted_positions(keys: Sequence[Row], directions: Sequence[Direction]) -> list[int]:
    """The positions of the rows, in the order that their keys give."""
    positions = list(range(len(keys)))
    for index, way in reversed(list(enumerate(directions))):
        column: list[Any] = [key[index] for key in keys]
        if any(map(is_nan, column)):
            raise NotModelled("ORDER BY over NaN")
        nulls = [position for position in positions if column[position] is None]
        others = [position for position in positions if column[position] is not None]
        others.sort(key=column.__getitem__, reverse=way.descending)
        positions = nulls + others if way.nulls_first else others + nulls
    return positions


def row_key(expressions: Sequence[Expr]) -> Callable[[Any], Hashable]:
    """Equal for rows that fall in one group. NaN is not equal to itself, so it gets a stand-in."""
    runs = [expression.run for expression in expressions]
    if any(expression.type.kind in FLOATS or expression.type.kind == "open" for expression in expressions):
        return lambda row: tuple("NaN" if is_nan(value := run(row)) else value for run in runs)
    return runs[0] if len(runs) == 1 else lambda row: tuple([run(row) for run in runs])


def grouped(items: Iterable[T], keys: Iterable[Hashable]) -> list[list[T]]:
    groups: defaultdict[Hashable, list[T]] = defaultdict(list)
    for item, key in zip(items, keys, strict=True):
        groups[key].append(item)
    return list(groups.values())
