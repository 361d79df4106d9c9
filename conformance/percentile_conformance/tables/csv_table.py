"""A CSV file as people save it: its header, its rows of text, and the line on which each stands."""

import codecs
import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from percentile_reference import limits
from percentile_reference.errors import InputError, excerpt

from ..prose import plural
from . import layout
from .records import BadQuotes, Record, filled, line_count, records, sound_records
from .request import Request
from .spellings import BadCell

_END_BYTES = 200_000


class CsvTable:
    """`path` holds UTF-8, and may be a copy. For a line of it, `own_line` gives the line or row of the user's file."""

    def __init__(self, path: Path, request: Request, own_line: Callable[[int], int] = int) -> None:
        self.path, self.request, self.origin, self.own_line = path, request, request.origin, own_line
        options, wanted = request.options, request.wanted
        # By the user's own line: what a workbook's formulas show of rows that sum up others.
        self.summing_rows: dict[int, str] = {}
        with path.open("rb") as file:
            head = file.read(limits.LINE_BYTES if options.header_line else _END_BYTES)
            head += file.readline(limits.LINE_BYTES)
        text = head.decode("utf-8", "ignore")
        lines = list(io.StringIO(text.lstrip("\ufeff"), newline=""))
        header = layout.find_header(lines, options.delimiter, options.header_line, wanted)
        if header is None:
            problem = "no header with column names; add one, or name its line with --header-line"
            raise self.error_at(options.header_line or 1, problem)
        self.delimiter, self.header_line, self.cells_in_header = header.delimiter, header.line, len(header.cells)
        self.point_is_usual = self.delimiter not in ";\t"
        self.names = [layout.column_name(cell, wanted.spellings) for cell in header.cells]
        while not self.names[-1]:
            self.names.pop()
        limits.check(len(self.names), limits.COLUMNS, f"{self.origin}: the number of columns")
        self.notes: list[str] = []
        if header.comments:
            self.notes.append(f"{plural(header.comments, 'line')} of # comments above the header left out")
        self.first_line = header.line + line_count(header.cells)
        # The rows are the bytes from `start` to `end`.
        marks = (len(text) - len(text.lstrip("\ufeff"))) * len(codecs.BOM_UTF8)
        self.start = marks + len("".join(lines[: self.first_line - 1]).encode())
        self.end = self._end_of_rows()

    def _end_of_rows(self) -> int:
        end = self.path.stat().st_size
        lines = self._lines_before(end)
        if lines and lines[-1].endswith("\x1a"):  # DOS ends a file with Ctrl-Z
            end, lines[-1] = end - 1, lines[-1][:-1]
        if count := layout.note_below(lines, self.delimiter, len(self.names)):
            note = lines[-count:]
            end -= len("".join(note).encode())
            shown = excerpt(note[0].strip().strip(self.delimiter + '"'))
            self.notes.append(f"{plural(len(filled(note)), 'line')} below the table left out: {shown}")
        return end

    def _lines_before(self, end: int) -> list[str]:
        with self.path.open("rb") as file:
            start = file.seek(max(self.start, end - _END_BYTES))
            lines = file.read(max(0, end - start)).splitlines(keepends=True)
        if start > self.start:
            del lines[0]  # it may be only the end of a line
        return [line.decode() for line in lines]

    def last_rows(self, count: int) -> list[list[str]]:
        """Of the last lines, those that are a whole row each."""
        lines = self._lines_before(self.end)[-count:]
        return [
            row for line in lines for _, row in sound_records([line], self.delimiter) if len(row) >= len(self.names)
        ]

    def error_at(self, line: int, message: str) -> InputError:
        return InputError(f"{self.origin}:{self.own_line(line)}: {message}")

    def blocks(self) -> Iterator[bytes]:
        """The rows' bytes, in whole lines."""
        with self.path.open("rb") as file:
            file.seek(self.start)
            rest = b""
            while part := file.read(min(2**20, self.end - file.tell())):
                block = rest + part
                # A CR at the very end may be half of a CRLF.
                whole = (block.rfind(b"\n") + 1) or (block.rfind(b"\r", 0, -1) + 1)
                rest = block[whole:]
                limits.check(len(rest), limits.LINE_BYTES, f"{self.origin}: the length of a line in bytes")
                yield block[:whole]
            yield rest

    def lines(self) -> Iterator[str]:
        for block in self.blocks():
            yield from io.StringIO(block.decode(), newline="")

    def records(self) -> Iterator[Record]:
        width = len(self.names)
        try:
            for line, row in records(self.lines(), self.delimiter, self.first_line):
                if len(row) != width and (len(row) < width or "".join(row[width:]).strip()):
                    advice = "quote a cell that holds the delimiter" if len(row) > width else "add the missing cells"
                    problem = f"this row has {len(row)} cells, and the header on line {self.header_line} has {width}"
                    raise self.error_at(line, f"{problem}; {advice}, or use --delimiter or --header-line")
                yield line, row
        except BadQuotes as bad:
            raise self.error_at(bad.line, f"not valid CSV: {bad}; check the quotes in this row") from None

    def error_in(self, index: int, bad: BadCell) -> InputError:
        """It names the first line on which the column holds this cell."""
        line = next((line for line, row in self.records() if row[index].strip() == bad.cell), self.header_line)
        message = bad.in_column(self.names[index])
        first, row = next(self.records(), (0, []))
        if line == first and len(filled(row)) > 1 and not any(re.search(r"\d", cell) for cell in row):
            message += "; if this row holds the column names, say so with --header-line"
        return self.error_at(line, message)
