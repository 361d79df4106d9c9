"""The right answers, from the SQL standard's definitions. This shares no code with the reference.

A key is known by its rank among the seven keys of its type, so one derivation serves all types.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from percentile_conformance.cases.dimensions import PERCENTILES
from percentile_conformance.fuzzing.combinations import FILTERED_K, LOST_K

# A value for each dimension that applies, and perhaps `only-group`, or the `lost-rank` of a faulty engine.
Choices = Mapping[str, Any]


class RankedRow(NamedTuple):
    id: int
    g: int
    k: int
    rank: int | None


# Groups 0, 1 and 2 have so many keys.
ROWS = [
    RankedRow(*row)
    for row in (
        (1, 3, 1, 0), (2, 2, 1, 5), (3, 3, 2, 0), (4, 3, 2, 6), (5, 0, 4, None), (6, 3, 4, 2),
        (7, 1, 4, 3), (8, 3, 5, 3), (9, 3, 5, 3), (10, 2, 4, 6), (11, 3, 8, None), (12, 3, 8, 5),
        (13, 3, 2, 4), (14, 4, 7, 6), (15, 4, 9, 5), (16, 4, 2, 1),
    )
]  # fmt: skip
UPDATED_FROM = [RankedRow(2, 2, 1, 0), RankedRow(9, 3, 5, 6)]
DELETED = [RankedRow(17, 1, 5, 6), RankedRow(18, 3, 7, 5)]
# Stands for the constant, which is none of the seven.
CONSTANT_RANK = -1


class Blend(NamedTuple):
    """So many quarters of the way from the key of one rank to that of another."""

    low: int
    high: int
    quarters: int


def inputs(choices: Choices) -> dict[int, list[int]]:
    """The ranks that the call takes for each row of the answer, by that row's id or group."""
    rows = _source(choices)
    if "unit" in choices:
        sets = {row.id: _frame(row, rows, choices) for row in rows}
    elif choices["grouped"]:
        sets = {group: [row for row in rows if row.g == group] for group in sorted({row.g for row in rows})}
    else:
        sets = {0: rows}
    return {label: _keys(held, choices) for label, held in sets.items()}


def results(choices: Choices) -> dict[int, Blend | None]:
    return {label: _percentile(ranks, choices) for label, ranks in inputs(choices).items()}


def _source(choices: Choices) -> list[RankedRow]:
    source, rows = choices["source"], ROWS
    if choices.get("table") == "not-null":
        rows = [row for row in rows if row.rank is not None]
    if choices.get("table") == "never-changed":
        earlier = {row.id: row for row in UPDATED_FROM}
        rows = [earlier.get(row.id, row) for row in rows] + DELETED
    if source in ("view", "cte", "derived", "union", "aggregate"):
        rows = [row for row in rows if row.k != LOST_K]
    elif source in ("expression", "computed", "outer-join"):
        rows = [row._replace(rank=None) if row.k == LOST_K else row for row in rows]
    elif source != "column":
        rows = [row._replace(rank=CONSTANT_RANK if source == "constant" else None) for row in rows]
    return [row for row in rows if choices.get("only-group", row.g) == row.g]


def _frame(current: RankedRow, rows: list[RankedRow], choices: Choices) -> list[RankedRow]:
    partition = [row for row in rows if row.g == current.g or not choices["grouped"]]
    order = [row.id if choices["unit"] == "ROWS" else row.k for row in partition]
    # RANGE measures in the order's own values; ROWS and GROUPS count the different ones.
    different = sorted(set(order))
    places = order if choices["unit"] == "RANGE" else [different.index(each) for each in order]
    here, offset = places[partition.index(current)], choices.get("offset", 0)
    bounds = {
        "UNBOUNDED PRECEDING": min(places),
        "PRECEDING": here - offset,
        "CURRENT ROW": here,
        "FOLLOWING": here + offset,
        "UNBOUNDED FOLLOWING": max(places),
    }
    held = []
    for row, place in zip(partition, places, strict=True):
        excluded = {"CURRENT ROW": row == current, "GROUP": place == here, "TIES": place == here and row != current}
        if bounds[choices["start"]] <= place <= bounds[choices["end"]] and not excluded.get(choices["exclusion"]):
            held.append(row)
    return held


def _keys(rows: list[RankedRow], choices: Choices) -> list[int]:
    ranks = [row.rank for row in rows if row.rank is not None and not (choices["filter"] and row.k == FILTERED_K)]
    ranks = [rank for rank in ranks if rank != choices.get("lost-rank")]
    return sorted(set(ranks) if choices["distinct"] else ranks, reverse=choices.get("direction") == "desc")


def _percentile(ranks: list[int], choices: Choices) -> Blend | None:
    if not ranks:
        return None
    quarters = PERCENTILES.get(choices.get("p", ""), 2)
    if choices["function"] == "disc":
        # The first key whose share of the rows, counted up to it, is at least p.
        rank = next(rank for count, rank in enumerate(ranks, 1) if 4 * count >= quarters * len(ranks))
        return Blend(rank, rank, 0)
    row, rest = divmod(quarters * (len(ranks) - 1), 4)
    if not rest or ranks[row] == ranks[row + 1]:
        return Blend(ranks[row], ranks[row], 0)
    return min(Blend(ranks[row], ranks[row + 1], rest), Blend(ranks[row + 1], ranks[row], 4 - rest))
