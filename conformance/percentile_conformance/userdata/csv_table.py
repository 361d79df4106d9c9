"""A CSV file as people save it, split into a header and columns of text."""

import csv
import io
import re
import warnings
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from percentile_reference import limits
from percentile_reference.errors import InputError, excerpt
from percentile_reference.files.text import read_text

_DELIMITERS = ",;\t|"
_LINES_SEARCHED = 30
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\r?\n', re.IGNORECASE)
_DATA_LIKE = re.compile(r"[-+]?[\d.,/: -]*\d")
_TOTAL = re.compile(r"(grand |sub)?totals?:?|summe?:?", re.IGNORECASE)
_ENCODING_ADVICE = "name its encoding with --encoding, such as --encoding cp1252 for Windows-1252"


@dataclass(frozen=True)
class CsvOptions:
    encoding: str | None = None
    delimiter: str | None = None
    header_line: int | None = None
    decimal_mark: str | None = None
    date_order: str | None = None
    nulls: Sequence[str] = ()


class CsvTable:
    """`mentioned` holds the query's words in lower case; they tell the header from a title."""

    def __init__(self, path: Path, options: CsvOptions, mentioned: Collection[str]) -> None:
        self.path = path
        self._text = read_text(path, limits.CSV_BYTES, options.encoding, advice=_ENCODING_ADVICE)
        delimiters = _chosen_delimiters(options.delimiter)
        if hint := _EXCEL_HINT.match(self._text):
            delimiters, self._text = (
                delimiters if options.delimiter else hint[1],
                self._text[hint.end() - 1 :],
            )
        self.delimiter, self.header_line, header = self._find_header(delimiters, options.header_line, mentioned)
        self.names = [name.strip() for name in header]
        while not self.names[-1]:
            self.names.pop()
        limits.check(len(self.names), limits.COLUMNS, f"{path}: the number of columns")
        folded = [name.casefold() for name in self.names]
        for index, name in enumerate(folded):
            if name and name in folded[:index]:
                raise self.error_at(self.header_line, f"duplicate column {excerpt(self.names[index])}; rename one")
        self._rows = self._body()
        for cell in self._rows[-1] if self._rows else ():
            if _TOTAL.fullmatch(cell.strip()):
                message = (
                    f"{path}: the last row is labelled {excerpt(cell)}, and is read as data; remove it if it is a sum"
                )
                warnings.warn(message, stacklevel=2)

    def error_at(self, line: int, message: str) -> InputError:
        return InputError(f"{self.path}:{line}: {message}")

    def _records(self, delimiter: str, text: str | None = None) -> Iterator[tuple[int, list[str]]]:
        """Each row that is not empty, with the line on which it starts."""
        reader = _reader(self._text if text is None else text, delimiter)
        line = 1
        try:
            for row in reader:
                if "".join(row).strip():
                    yield line, row
                line = reader.line_num + 1
        except csv.Error as error:
            if text is None:
                raise self.error_at(line, f"not valid CSV: {error}; check the quotes in this row") from None

    def _find_header(self, delimiters: str, line: int | None, mentioned: Collection[str]) -> tuple[str, int, list[str]]:
        head = self._text if line else self._text[:200_000]
        candidates = []
        for delimiter in delimiters:
            records = list(islice(self._records(delimiter, head), (line or 0) + _LINES_SEARCHED))
            for position, (start, row) in enumerate(records):
                names = [cell.strip() for cell in row if cell.strip()]
                if start == line or (line is None and not all(map(_DATA_LIKE.fullmatch, names))):
                    known = len({name.casefold() for name in names if name.casefold() in mentioned})
                    below = [len(each) for _, each in records[position + 1 : position + 4]]
                    fits = all(width == len(row) for width in below)
                    # Only a title may stand above a header, and a title is narrower than the table.
                    titled = all(sum(map(bool, each)) < max(2, len(names)) for _, each in records[:position])
                    candidates.append(
                        (
                            (known * (titled or known > 1), len(names) > 1 and titled, fits, -start),
                            delimiter,
                            start,
                            row,
                        )
                    )
        if not candidates:
            raise self.error_at(line or 1, "no header with column names; add one, or name its line with --header-line")
        _, delimiter, start, row = max(candidates, key=lambda candidate: candidate[0])
        if len(row) == 1 and len(delimiters) > 1:
            delimiter = "\0"  # one column: a comma in it is part of a number
        return delimiter, start, row

    def _data(self) -> Iterator[tuple[int, list[str]]]:
        return ((line, row) for line, row in self._records(self.delimiter) if line > self.header_line)

    def _body(self) -> list[list[str]]:
        width = len(self.names)
        reader = _reader(self._text, self.delimiter)
        try:
            while reader.line_num < self.header_line:
                next(reader)
            rows = [row for row in reader if row and (row[0].strip() or "".join(row).strip())]
        except csv.Error:
            rows = [row for _, row in self._data()]  # which names the line
        if set(map(len, rows)) - {width}:
            for line, row in self._data():
                if len(row) < width or "".join(row[width:]).strip():
                    advice = "quote a cell that holds the delimiter" if len(row) > width else "add the missing cells"
                    problem = f"this row has {len(row)} cells, and the header on line {self.header_line} has {width}"
                    raise self.error_at(line, f"{problem}; {advice}, or use --delimiter or --header-line")
        return rows

    def __len__(self) -> int:
        return len(self._rows)

    def cells(self, column: int) -> list[str]:
        return [row[column].strip() for row in self._rows]

    def line_of(self, column: int, cell: str) -> int:
        """The first line on which the column holds this text. Only an error needs it."""
        return next((line for line, row in self._data() if row[column].strip() == cell), self.header_line)


def _reader(text: str, delimiter: str) -> Any:
    # Spaces between a closing quote and the delimiter are padding; strict mode would refuse them.
    if '" ' in text:
        text = re.sub(rf'("(?:[^"]|"")*+") +(?=[{re.escape(delimiter)}\r\n]|\Z)|("(?:[^"]|"")*+")', r"\1\2", text)
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)


def _chosen_delimiters(option: str | None) -> str:
    if option is None:
        return _DELIMITERS
    delimiter = "\t" if option.lower() in ("tab", "\\t") else option
    if len(delimiter) != 1 or delimiter in '"\r\n ':
        raise InputError(f"--delimiter takes one character, or `tab`, not {excerpt(option)}")
    return delimiter
