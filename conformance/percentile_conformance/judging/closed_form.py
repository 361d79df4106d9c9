"""The answer to a case at size, from the closed form of its keys. Nothing is sorted, or even listed."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from percentile_reference import numbers
from percentile_reference.core.position import disc_row
from percentile_reference.profile import Profile
from percentile_reference.sqltypes import BINARY_FLOATS
from percentile_reference.values import Row, Value, parse_value

from ..calls.written import calls_in
from ..cases.bulk import Bulk
from ..cases.model import Long, Table
from .cells import ExpectedColumn

# The result at each p over so many keys, from a first rank up, of a group.
Results = Callable[[int, int, int], list[Value]]


def in_miniature(bulk: Bulk) -> Long:
    rows: list[Row] = [(rank, 0, parse_value(str(bulk.table.key(rank)), bulk.table.key_type)) for rank in range(3)]
    if bulk.table.nulls:
        rows.append((3, 0, None))
    return Long((Table("t", bulk.table.columns, rows),), bulk.query, bulk.views, optional=bulk.optional)


def bulk_rows(bulk: Bulk, columns: Sequence[ExpectedColumn], profile: Profile) -> list[Row]:
    table, position = bulk.table, profile.get("disc-position") or ""
    if not calls_in(bulk):
        # MIN stands in for each call.
        bulk = replace(bulk, function="disc", percentiles=("0",) * len(bulk.percentiles), descending=False)
    # Each p is a multiple of 1/1024 and each number is below 2^31, so doubles hold every step exactly.
    fractions = [Fraction(p) for p in bulk.percentiles]
    percentiles = [(fraction, float(fraction)) for fraction in fractions]
    kind = columns[-1].type.kind

    def typed(number: float) -> Value:
        if table.is_text:
            return str(number)
        return (
            float(number) if kind in BINARY_FLOATS else int(number) if number % 1 == 0 else numbers.to_decimal(number)
        )

    def results(first: int, count: int, group: int) -> list[Value]:
        def key(row: int) -> float:
            return bulk.taken_key(first + (count - 1 - row if bulk.descending else row), group)

        if bulk.function == "disc":
            return [typed(key(disc_row(position, exact, count) - 1)) for exact, _ in percentiles]
        places = (divmod(p * (count - 1), 1) for _, p in percentiles)
        return [
            typed(key(int(row)) + weight * (key(int(row) + bool(weight)) - key(int(row)))) for row, weight in places
        ]

    return laid_out(bulk, results)


def laid_out(bulk: Bulk, results: Results) -> list[Row]:
    """The rows of the query's answer."""
    table = bulk.table
    if bulk.frame is not None:
        sizes = [min(row, bulk.frame) + 1 for row in range(table.count)]
        is_sorted = table.order == "sorted"
        return [
            (row, *results(row - size + 1 if is_sorted else table.count - 1 - row, size, 0))
            for row, size in enumerate(sizes)
        ]
    if bulk.is_summed_up:
        extremes = [value for value in results(0, bulk.taken_in(0), 0) for _ in ("MIN", "MAX")]
        return [(*[table.groups] * (1 + len(bulk.percentiles)), *extremes)]
    if table.groups > 1:
        return [(group, *results(0, bulk.taken_in(group), group)) for group in range(table.groups)]
    return [tuple(results(0, bulk.taken_in(0), 0))]
