"""Typing the columns of a large table. DuckDB scans every row, and picks out the cells that the rules need.

Those are a sample, each distinct cell that does not match the column's `CastPattern`, and the largest that do.
A `source` is SQL for what follows FROM, with columns of text named c0, c1 and so on.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from percentile_reference.sql.quoting import quoted_text
from percentile_reference.values import text_or_none

from .cast_patterns import CastPattern, pattern_for
from .column_types import SAMPLE_SIZE, ColumnSpec, TypedColumn, means_missing, type_column
from .embedded import rows_as_source
from .spellings import Ambiguous, BadCell

# For a column's position and its bad cell, the error that says where that is in the user's file.
ErrorIn = Callable[[int, BadCell], Exception]

_HEAD_ROWS = 2_000
# Beyond so many branches of a CASE, a join is quicker.
_LONGEST_CASE = 30
# The time that DuckDB takes to plan a query grows much faster than the number of its aggregates.
_COLUMNS_AT_ONCE = 24


class ScannedTable(NamedTuple):
    row_count: int
    columns: dict[int, TypedColumn]
    # SQL for each column's text, ready to be cast, and for what follows FROM.
    texts: dict[int, str]
    source: str


def scan_table(
    connection: Any, source: str, specs: Mapping[int, ColumnSpec], error_in: ErrorIn, scratch: Path
) -> ScannedTable:
    head = head_rows(connection, source, specs)
    scans = [
        _ColumnScan(index, spec, [row[position] for row in head], error_in)
        for position, (index, spec) in enumerate(specs.items())
    ]
    row_count, pending = 0, scans
    while pending:
        batch = pending[:_COLUMNS_AT_ONCE]
        flags = ", ".join(scan.flag() for scan in batch)
        aggregates = ", ".join(scan.aggregates() for scan in batch)
        query = f"SELECT count(*), {aggregates} FROM (SELECT *, {flags} FROM {source})"
        row_count, *found = connection.execute(query).fetchone()
        for scan, (unmatched, largest) in zip(batch, found, strict=True):
            scan.apply_rules(unmatched or [], largest, connection, source)
        pending = [scan for scan in pending if not scan.is_done]
    texts, source = _conversions(scans, source, scratch)
    return ScannedTable(row_count, {scan.index: scan.column for scan in scans}, texts, source)


def head_rows(connection: Any, source: str, indexes: Iterable[int]) -> Any:
    names = ", ".join(f"c{index}" for index in indexes)
    return connection.execute(f"SELECT {names} FROM {source} LIMIT {_HEAD_ROWS}").fetchall()


class _ColumnScan:
    """One column. Its pattern is guessed from the first rows; if later ones change it, the column is scanned again."""

    def __init__(self, index: int, spec: ColumnSpec, head: Sequence[str | None], error_in: ErrorIn) -> None:
        self.index, self.name, self.spec, self.error_in = index, f"c{index}", spec, error_in
        self.sample = spec.distinct(head)[:SAMPLE_SIZE]
        # All that the rules have been shown.
        self.cells = self.sample
        self.unmatched: list[str] = []
        self.is_done = False
        self.pattern = self._next_pattern(has_sample=len(self.sample) == SAMPLE_SIZE, has_all=False)

    def flag(self) -> str:
        conditions = [self.pattern.matches if self.pattern else "false"]
        conditions += [f"{self.name} <> {quoted_text(text.strip())}" for text in self.spec.options.nulls]
        return f"{' AND '.join(conditions)} AS {self.name}_matches"

    def aggregates(self) -> str:
        # CASE, since DuckDB is several times slower with FILTER.
        name, sizes = self.name, self.pattern.sizes if self.pattern else ()
        largest = ", ".join(f"arg_max({name}, CASE WHEN {name}_matches THEN {size} END)" for size in sizes)
        return f"[list(DISTINCT CASE WHEN NOT {name}_matches THEN {name} END), [{largest}]]"

    def apply_rules(self, unmatched: list[str | None], largest: list[str | None], connection: Any, source: str) -> None:
        self.unmatched = sorted(cell for cell in unmatched if cell is not None)
        cells = self.spec.distinct([*self.cells, *largest, *self.unmatched])
        if len(self.sample) < SAMPLE_SIZE and self._sample_matters(cells):
            self.sample = self._whole_sample(connection, source)
        self.cells = self.spec.distinct([*self.sample, *cells])
        pattern = self._next_pattern(has_sample=True, has_all=self.pattern is None)
        self.is_done = self.pattern in (None, pattern)
        if not self.is_done:
            self.pattern = pattern

    def _next_pattern(self, *, has_sample: bool, has_all: bool) -> CastPattern | None:
        try:
            self.column = type_column(self.cells, self.spec)
        except BadCell as bad:
            if has_all or (has_sample and not isinstance(bad, Ambiguous)):
                raise self.error_in(self.index, bad) from None
            return None  # a cell that the rules have not seen may settle it
        return pattern_for(self.name, self.column, self.spec)

    def _sample_matters(self, cells: list[str]) -> bool:
        """Not if the rules see no more cells than a sample, or if all the later ones are alike."""
        if self.pattern is None:
            return len(cells) > SAMPLE_SIZE
        return not all(map(means_missing, set(self.spec.distinct(self.unmatched)) - set(self.sample)))

    def _whole_sample(self, connection: Any, source: str) -> list[str]:
        numbered = f"SELECT {self.name} AS cell, row_number() OVER () AS place FROM {source}"
        # Some to spare, for those that are NULL or differ only in padding.
        query = f"SELECT cell FROM ({numbered}) GROUP BY cell ORDER BY min(place) LIMIT {4 * SAMPLE_SIZE}"
        return self.spec.distinct(cell for (cell,) in connection.execute(query).fetchall())[:SAMPLE_SIZE]


def _conversions(scans: Sequence[_ColumnScan], source: str, scratch: Path) -> tuple[dict[int, str], str]:
    """A cell that did not match is replaced by the value that the rules gave it."""
    texts, joins = {}, []
    for scan in scans:
        name, text = scan.name, scan.pattern.text if scan.pattern else scan.name
        replacements = {}
        for cell in scan.unmatched:
            value = scan.column.values.get(cell.strip())
            replacement = text_or_none(value)
            if replacement != cell or text != name:
                replacements[cell] = replacement
        if len(replacements) > _LONGEST_CASE:
            lookup = rows_as_source(replacements.items(), 2, scratch)
            joins.append(f"LEFT JOIN {lookup} AS {name}_map(cell, value, found) ON {name}_map.cell = {name}")
            text = f"CASE WHEN {name}_map.found IS NULL THEN {text} ELSE {name}_map.value END"
        elif replacements:
            branches = (
                f"WHEN {quoted_text(cell)} THEN {'NULL' if replacement is None else quoted_text(replacement)}"
                for cell, replacement in replacements.items()
            )
            text = f"CASE {name} {' '.join(branches)} ELSE {text} END"
        texts[scan.index] = text
    if joins:
        numbered = f"(SELECT *, row_number() OVER () AS place FROM {source}) AS numbered"
        source = f"{numbered} {' '.join(joins)} ORDER BY numbered.place"
    return texts, source
