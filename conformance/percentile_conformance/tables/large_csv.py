"""A CSV file that is too large for a loop over its rows. DuckDB reads it, or a tidy copy if it would misread it."""

import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from pathlib import Path

from . import embedded
from .cast_patterns import SPACE
from .column_types import ColumnSpec
from .csv_table import CsvTable
from .local_files import new_file
from .records import save_rows
from .scan import ScannedTable, scan_table


def scan_csv(file: CsvTable, specs: Mapping[int, ColumnSpec]) -> ScannedTable:
    scratch = file.request.scratch

    def scan(source: str) -> ScannedTable:
        with embedded.reporting(f"{file.origin}: cannot read"), embedded.connected(scratch) as connection:
            return scan_table(connection, source, specs, file.error_in, scratch)

    if _is_regular(file):
        with suppress(embedded.Unreadable):  # our own reader copes, or names the line
            return scan(_as_it_is(file, scratch))
    return scan(_tidy_copy(file, scratch))


def _is_regular(file: CsvTable) -> bool:
    """DuckDB has its own ideas of spaces around quotes, and of lines that do not all end alike."""
    mark = re.escape(file.delimiter.encode())
    padding = re.compile(rb'(?:%b|^) +"(?:"")?(?:""|[^"])|"(?<!"") +(?:%b|\r|$)' % (mark, mark), re.MULTILINE)
    line_ends = set()
    for block in file.blocks():
        if b'"' in block and (b' "' in block or b'" ' in block) and padding.search(block):
            return False
        if b"\r" in block and block.count(b"\r") != block.count(b"\r\n"):
            return False
        if b"\n" in block:
            line_ends.add(b"\r" in block)
    return len(line_ends) < 2


def _is_padded(file: CsvTable) -> bool:
    """Only for speed: padding that shows later is dealt with cell by cell."""
    cells = (cell for line in islice(file.lines(), 20) for cell in line.rstrip("\r\n").split(file.delimiter))
    return any(cell != cell.strip() for cell in cells)


def _as_it_is(file: CsvTable, scratch: Path) -> str:
    path, whole = file.path, file.first_line == 2 and file.end == file.path.stat().st_size
    if not whole:
        path = new_file(scratch, "rows.csv")
        with path.open("wb") as copy:
            copy.writelines(file.blocks())
    crlf = b"\r" in next(filter(None, file.blocks()), b"")
    source = embedded.csv_source(path, scratch, file.cells_in_header, file.delimiter, header=whole, crlf=crlf)

    def holds_text(first: int) -> str:
        cells = ", ".join(f"c{index}" for index in range(first, file.cells_in_header))
        return f"regexp_matches(concat({cells}), '[^{SPACE}]')"

    beyond = len(file.names) < file.cells_in_header
    check = f"WHEN {holds_text(len(file.names))} THEN error('a cell without a column')" if beyond else ""
    # A row of empty cells is no row. The first character mostly settles that.
    is_row = f"CASE {check} WHEN ascii(c0) BETWEEN 33 AND 126 THEN true ELSE {holds_text(0)} END"
    trimmed = ", ".join(f"trim(c{index}) AS c{index}" for index in range(len(file.names)))
    return f"(SELECT {trimmed if _is_padded(file) else '*'} FROM {source} WHERE {is_row})"


def _tidy_copy(file: CsvTable, scratch: Path) -> str:
    width = len(file.names)
    path = save_rows(([*map(str.strip, row[:width])] for _, row in file.records()), scratch)
    return embedded.csv_source(path, scratch, width)
