"""Lines of CSV as rows of cells, and rows as a CSV file."""

import csv
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from percentile_reference import limits

from .local_files import new_file

# The delimiter of a file with one column, where a comma is part of a number.
NO_DELIMITER = "\x1f"
Record = tuple[int, list[str]]

# By default the module refuses a cell of 128 KiB, far below our limit on a line. It has no setting for one reader.
csv.field_size_limit(max(csv.field_size_limit(), limits.LINE_BYTES))


class BadQuotes(Exception):
    def __init__(self, line: int, problem: str) -> None:
        super().__init__(problem)
        self.line = line


def records(lines: Iterable[str], delimiter: str, first_line: int = 1) -> Iterator[Record]:
    """Each row that is not empty, with the line on which it starts."""
    # Spaces between a closing quote and the delimiter are padding; strict mode would refuse them.
    mark = re.escape(delimiter)
    padding = re.compile(rf'((?<!")"(?:"")*+|(?<![^{mark} ])"") +(?=[{mark}\r\n]|\Z)')
    unpadded = (padding.sub(r"\1", line) if '" ' in line else line for line in lines)
    reader = csv.reader(unpadded, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for row in reader:
            if row and (row[0].strip() or "".join(row).strip()):
                yield line, row
            line = first_line + reader.line_num
    except csv.Error as error:
        raise BadQuotes(line, str(error)) from None


def sound_records(lines: Iterable[str], delimiter: str) -> Iterator[Record]:
    """Those before the first mistake; for a guess at the delimiter, which may be wrong."""
    try:
        yield from records(lines, delimiter)
    except BadQuotes:
        return


def filled(row: list[str]) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]


def line_count(row: list[str]) -> int:
    """A quoted cell may hold line breaks."""
    return 1 + len(re.findall(r"\r\n?|\n", ",".join(row)))


def save_rows(rows: Iterable[list[str]], scratch: Path) -> Path:
    path = new_file(scratch, "rows.csv")
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return path
