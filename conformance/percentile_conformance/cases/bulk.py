"""Cases at size: the query that asks one function of a generated table."""

from dataclasses import dataclass

from .generated import GROUP_STEP, Generated
from .model import Long

# Up to this many groups, each comes back as a row. More are summed up inside the engine.
LISTED_GROUPS = 100
# What follows FROM, for each of the `dimensions.SOURCES` that a case at size can have. All give the table's keys.
FROM_CLAUSES = {
    "column": "t",
    "expression": "t",
    "view": "v",
    "cte": "c",
    "derived": "(SELECT g, x FROM t) d",
    "union": "(SELECT g, x FROM t WHERE x < {key} UNION ALL SELECT g, x FROM t WHERE x >= {key} OR x IS NULL) u",
    "outer-join": "(SELECT DISTINCT g AS wanted FROM t) a LEFT JOIN (SELECT g, x FROM t) b ON b.g = a.wanted",
    "aggregate": "(SELECT g, MAX(x) AS x FROM t GROUP BY g, id) a",
}


@dataclass(frozen=True)
class Bulk(Long):
    """One function at several p. A call has at most one of a frame, FILTER and DISTINCT."""

    function: str = "cont"
    percentiles: tuple[str, ...] = ()
    descending: bool = False
    # How many rows before the current one the frame holds.
    frame: int | None = None
    # How many of a group's lowest keys FILTER keeps. In a sorted table, whole parts then give it none.
    kept: int = 0
    distinct: bool = False
    source: str = "column"

    @property
    def table(self) -> Generated:
        assert isinstance(self.tables[0], Generated)
        return self.tables[0]

    @property
    def is_summed_up(self) -> bool:
        return self.table.groups > LISTED_GROUPS

    @property
    def is_thinned(self) -> bool:
        return bool(self.kept) or self.distinct

    def taken_in(self, group: int) -> int:
        """How many of a group's keys a call takes."""
        size = self.table.sizes[group] if self.table.sizes else self.table.count
        if self.kept:
            return _kept_in(self.table, self.kept, group)
        return size - min(self._repeats, max(0, size - self.table.count // 3 - 1))

    def taken_key(self, rank: int, group: int = 0) -> float:
        if rank > self.table.count // 3:
            rank += self._repeats
        return self.table.key(rank, group)

    @property
    def _repeats(self) -> int:
        return max(0, self.table.equal - 1) if self.distinct else 0

    @classmethod
    def of(
        cls,
        table: Generated,
        function: str,
        percentiles: tuple[str, ...],
        descending: bool,
        frame: int | None,
        kept: int = 0,
        distinct: bool = False,
        source: str = "column",
    ) -> "Bulk":
        key = "x + g - g" if source == "expression" else "x"
        calls = [_call(function, p, key, descending, distinct) for p in percentiles]
        if kept:
            calls = [f"{call} FILTER (WHERE x < {_least_key_filtered(table, kept)})" for call in calls]
        if frame is not None:
            start = "UNBOUNDED" if frame >= table.count else frame
            calls = [f"{call} OVER (ORDER BY id ROWS BETWEEN {start} PRECEDING AND CURRENT ROW)" for call in calls]
        needs = {"median": function == "median", "frames": frame is not None, "filter": kept, "distinct": distinct}
        query = _query(table, calls, FROM_CLAUSES[source].format(key=table.key(table.count // 3)), frame is not None)
        return cls(
            (table,),
            f"WITH c AS (SELECT g, x FROM t) {query}" if source == "cte" else query,
            (("v", "SELECT g, x FROM t"),) if source == "view" else (),
            optional=tuple(name for name, is_needed in needs.items() if is_needed),
            # Under OVER, an engine may find the different keys anew for each row, which is far too slow at this size.
            rigid=distinct,
            function=function,
            percentiles=percentiles,
            descending=descending,
            frame=frame,
            kept=kept,
            distinct=distinct,
            source=source,
        )


def _kept_in(table: Generated, kept: int, group: int) -> int:
    """Where the groups differ in size, FILTER keeps at most a third of each."""
    return min(kept, max(1, table.sizes[group] // 3)) if table.sizes else kept


def _least_key_filtered(table: Generated, kept: int) -> str:
    if table.sizes:
        keys = (table.key(_kept_in(table, kept, group), group) for group in range(table.groups))
        return f"CASE g {' '.join(f'WHEN {group} THEN {key}' for group, key in enumerate(keys))} END"
    return f"{table.key(kept)} + {GROUP_STEP} * g" if table.groups > 1 else str(table.key(kept))


def _call(function: str, p: str, key: str, descending: bool, distinct: bool) -> str:
    if function == "median":
        return f"MEDIAN(DISTINCT {key})" if distinct else f"MEDIAN({key})"
    if distinct:
        return f"PERCENTILE_{function.upper()}(DISTINCT {key}, {p})"
    return f"PERCENTILE_{function.upper()}({p}) WITHIN GROUP (ORDER BY {key}{' DESC' if descending else ''})"


def _query(table: Generated, calls: list[str], rows: str, is_framed: bool) -> str:
    names = [f"m{number}" for number in range(1, len(calls) + 1)]
    listed = ", ".join(f"{call} AS {name}" for call, name in zip(calls, names, strict=True))
    if table.groups == 1:
        return f"SELECT id, {listed} FROM {rows}" if is_framed else f"SELECT {listed} FROM {rows}"
    grouped = f"SELECT g, {listed} FROM {rows} GROUP BY g"
    if table.groups <= LISTED_GROUPS:
        return grouped
    # Less its group's offset, every result is the same number, so the two extremes check them all.
    extremes = (f"{end}({name} - {GROUP_STEP} * g)" for name in names for end in ("MIN", "MAX"))
    counts = (f"COUNT({name})" for name in names)
    return f"SELECT COUNT(*), {', '.join([*counts, *extremes])} FROM ({grouped}) results"


def is_large(question: object) -> bool:
    return isinstance(question, Bulk) and question.table.is_large
