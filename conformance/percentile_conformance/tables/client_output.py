"""A result as a database's own client prints it, with a line of dashes below the names, written out as CSV.

psql, sqlcmd, SQL*Plus, isql and mysql differ only in what stands between the columns, and in how they count the rows.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice, pairwise, repeat
from pathlib import Path
from unicodedata import combining, east_asian_width

from percentile_reference import limits
from percentile_reference.errors import InputError

from ..prose import plural
from .csv_table import CsvTable
from .layout import LINES_SEARCHED, PROMPT
from .records import save_rows
from .request import Request

# psql's Unicode line style.
_BOX = str.maketrans("\u2500\u253c\u250c\u252c\u2510\u251c\u2524\u2514\u2534\u2518", "-" + "+" * 9)
_UNDERLINE = re.compile(r"[+|]?(?:-+|=+)(?:(?P<gap>[+|,;\t ])(?:-+|=+))*[+|]?")
_ROW_COUNT = re.compile(r"\((\d+) rows?(?: affected)?\)|(\d+) rows? (?:selected\.?|in set.*)", re.IGNORECASE)
_NULL = "NULL"
_ADVICE = "export it as CSV, or with lines long enough for a whole row"


@dataclass(frozen=True)
class _Grid:
    header: str
    underline: str
    separator: str
    # Where each column starts and ends, on the screen.
    spans: Sequence[tuple[int, int]]
    is_padded: bool

    @property
    def is_framed(self) -> bool:
        return self.underline[0] in "+|"

    def cells(self, line: str) -> list[str] | None:
        """None: the line does not fit. No client quotes a cell, so only its place tells a separator from text."""
        if self.separator == " " and self.is_padded:
            return self._by_place(line.expandtabs())
        inner = line.strip()[1:-1] if self.is_framed else line
        cells = inner.split(self.separator) if len(self.spans) > 1 else [inner]
        if len(cells) == len(self.spans):
            return cells
        return self._by_place(line) if self.is_padded else None

    def _by_place(self, line: str) -> list[str] | None:
        # sqlcmd pads by characters, and the others by their width.
        for places in (line, _on_screen(line)):
            if all("".join(places[end : end + 1]) in ("", self.separator) for _, end in self.spans):
                return ["".join(places[start:end]) for start, end in self.spans]
        return None


def _on_screen(line: str) -> Sequence[str]:
    """What stands in each column of the screen."""
    if line.isascii():
        return line
    places: list[str] = []
    for character in line:
        if combining(character) and places:
            places[-1] += character
        else:
            places += [character, ""] if east_asian_width(character) in "WF" else [character]
    return places


def read_client_output(path: Path, request: Request) -> CsvTable | None:
    """None: the file, which holds UTF-8, is no such thing. The copy keeps each row on its line."""
    head = list(islice(_lines(path), (request.options.header_line or 0) + LINES_SEARCHED))
    header_line = next((line for line in range(1, len(head)) if _is_header(head, line, path, request)), None)
    if header_line is None:
        return None
    grid = _grid(head[header_line - 1 :])
    below = islice(enumerate(_lines(path), 1), header_line + 1, None)
    rows = chain(repeat([], header_line - 1), [grid.cells(grid.header) or [], []], _rows(below, grid, request.origin))
    nulls = [*request.options.nulls, _NULL, "<null>"]
    options = replace(request.options, delimiter=",", header_line=header_line, nulls=nulls)
    table = CsvTable(save_rows(rows, request.scratch), replace(request, options=options))
    table.point_is_usual = grid.separator not in ";\t"
    table.notes.insert(0, "read as a database client prints it, without the dashes, and with NULL for the word NULL")
    return table


def _lines(path: Path) -> Iterator[str]:
    with path.open(encoding="utf-8-sig") as file:
        for line in iter(partial(file.readline, limits.LINE_BYTES), ""):
            yield line.rstrip("\n").lstrip("\f")


def _dashes(line: str) -> str:
    return line.rstrip().translate(_BOX)


def _grid(lines: Sequence[str]) -> _Grid:
    """The lines start with the names and their underline."""
    header, underline = lines[0], _dashes(lines[1])
    separator = underline.strip("-=")[:1] or " "
    if separator in "+|":
        separator = "\u2502" if "\u2502" in header else "|"
    spans = [run.span() for run in re.finditer("-+|=+", underline)]
    padding = (f" {separator}", f"{separator} ")
    is_padded = any(line.startswith((" ", "\t")) or padding[0] in line or padding[1] in line for line in lines)
    return _Grid(header, underline, separator, spans, is_padded)


def _is_header(head: Sequence[str], line: int, path: Path, request: Request) -> bool:
    """Not an underlined title, and not a row of a CSV file above one whose cells are dashes."""
    header, underline = head[line - 1], _dashes(head[line])
    if request.options.header_line not in (None, line) or not _UNDERLINE.fullmatch(underline):
        return False
    grid = _grid(head[line - 1 :])
    names = grid.cells(header)
    if not names or not re.search(r"[^\W\d]", header) or PROMPT.match(header):
        return False
    if any(len(name.strip()) > end - start for name, (start, end) in zip(names, grid.spans, strict=True)):
        return grid.is_framed and "---" in underline
    above = head[line - 2].strip() if line > 1 else ""
    if len(names) > 1 or grid.is_framed:
        is_a_row = grid.separator != " " and above.count(grid.separator) == header.count(grid.separator)
        return not is_a_row and ("--" in underline or "==" in underline or _ends_with_count(path))
    first = next(filter(None, map(str.strip, head[line + 1 :])), "")
    is_title = re.search(r"[^\W\d].*[,;|\t]", first) or first.casefold() in request.wanted.spellings
    starts_table = not above or above.endswith((".", ";"))
    return starts_table and (_ends_with_count(path) or (len(underline) > 1 and not is_title))


def _ends_with_count(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 2_000))
        return any(_ROW_COUNT.fullmatch(line.strip()) for line in file.read().decode(errors="replace").splitlines())


def _rows(lines: Iterable[tuple[int, str]], grid: _Grid, origin: str) -> Iterator[list[str]]:
    """A row for each line, empty for one that holds no data. The client's own count shows if any was misread."""
    rows, blanks, stated = 0, 0, None
    has_ended = follows_blank = False
    # A row below an empty line, which is how SQL*Plus ends a row that it has wrapped.
    after_wrapping = None
    for (number, line), (_, following) in pairwise(chain(lines, [(0, "")])):
        text, dashes = line.strip(), _dashes(line)
        is_underline = dashes == grid.underline or ("----" in dashes and _UNDERLINE.fullmatch(dashes))
        cells: list[str] | None = []
        if not text:
            blanks += 1
        elif grid.is_framed and is_underline and not has_ended:
            has_ended = True
        elif is_underline and (has_ended or dashes != grid.underline):
            raise InputError(f"{origin}:{number}: a second table starts here, or the first is wrapped; {_ADVICE}")
        elif count := _ROW_COUNT.fullmatch(text):
            stated, has_ended = (number, int(count[1] or count[2])), True
        elif PROMPT.match(text):
            has_ended = True
        elif not (has_ended or is_underline or (line == grid.header and _dashes(following) == grid.underline)):
            if (cells := grid.cells(line)) is None:
                raise InputError(f"{origin}:{number}: this line does not fit the columns above it; {_ADVICE}")
            if follows_blank and rows and len(cells) > 1:
                after_wrapping = after_wrapping or number
            rows += 1
            cells = [cell.strip() or _NULL for cell in cells]
        follows_blank = not text
        yield cells or []
    if stated:
        number, total = stated
        if not rows <= total <= rows + blanks:
            problem = f"the client counted {plural(total, 'row')}, but {rows:,} lines hold cells"
            raise InputError(f"{origin}:{number}: {problem}, so some are wrapped or missing; {_ADVICE}")
        # A row of NULLs may be printed as an empty line.
        yield from ([_NULL] * len(grid.spans) for _ in range(total - rows))
    elif after_wrapping:
        raise InputError(f"{origin}:{after_wrapping}: the row above the empty line may be wrapped; {_ADVICE}")
