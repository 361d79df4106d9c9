"""A sheet of an Excel workbook, written out as CSV so that the same rules find its header and type its columns."""

import csv
import re
import warnings
import zipfile
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any

from percentile_reference import limits
from percentile_reference.errors import InputError, excerpt, suggestion

from .csv_table import CsvTable
from .formulas import read_formulas
from .layout import LINES_SEARCHED
from .local_files import new_file
from .records import line_count, save_rows
from .request import Request

_MERGED = re.compile(rb"<(?:[\w.-]+:)?mergeCell\s")


def read_sheet(path: Path, request: Request) -> CsvTable:
    try:
        with path.open("rb") as file, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which do not matter here
            workbook = _opened(file, request.origin)
            sheet, notes = _chosen_sheet(workbook.worksheets, request)
            origin = f"{request.origin}[{sheet.title}]"
            with sheet._get_source() as source:  # for what openpyxl does not tell when it streams a sheet
                xml = source.read()
            formulas = read_formulas(xml, origin)
            copy, starts = _as_csv(sheet, request)
    except (InputError, OSError):
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged file makes its parsers raise
        raise InputError(f"{request.origin}: cannot read it as an xlsx workbook: {error}") from None
    row = request.options.header_line
    options = replace(request.options, delimiter=",", header_line=row and starts[min(row, len(starts)) - 1])
    table = CsvTable(copy, replace(request, origin=origin, options=options), lambda line: bisect_right(starts, line))
    # A remark beside the table is no sign of a shifted row here.
    table.names += [""] * (table.cells_in_header - len(table.names))
    if _MERGED.search(xml):
        notes.append("of merged cells, only the first has the value; the others are NULL")
    table.notes[:0] = notes + formulas.notes
    table.summing_rows = {
        line: sign for line, sign in formulas.summing_rows.items() if line > table.own_line(table.header_line)
    }
    return table


def _opened(file: Any, origin: str) -> Any:
    members = zipfile.ZipFile(file).infolist()
    if not any(member.filename.startswith("xl/workbook") for member in members):
        raise InputError(f"{origin}: this is a zip archive, but no xlsx workbook; unpack it, or save it as xlsx or CSV")
    size = sum(member.file_size for member in members)
    limits.check(size, limits.WORKBOOK_BYTES, f"{origin}: the decompressed size in bytes")
    try:
        from openpyxl import load_workbook
    except ImportError:
        raise InputError(f"{origin}: an xlsx workbook needs: pip install 'percentile-conformance[xlsx]'") from None
    return load_workbook(file, read_only=True, data_only=True, keep_links=False)


def _chosen_sheet(sheets: list[Any], request: Request) -> tuple[Any, list[str]]:
    by_title = {sheet.title.casefold(): sheet for sheet in sheets}
    prefix, stated = f"{request.name.casefold()}=", request.options.sheets
    own = [each[len(prefix) :] for each in stated if each.casefold().startswith(prefix)]
    for title in own or [each for each in stated if "=" not in each or each.casefold() in by_title]:
        if title.casefold() not in by_title:
            advice = suggestion(title, (sheet.title for sheet in sheets))
            raise InputError(f"{request.origin}: there is no sheet {excerpt(title)}{advice}")
        return by_title[title.casefold()], []
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    chosen = by_title.get(request.name.casefold()) or max(visible, key=lambda sheet: _known(sheet, request))
    others = ", ".join(excerpt(sheet.title) for sheet in visible if sheet is not chosen)
    return chosen, [f"read from the sheet {excerpt(chosen.title)}; --sheet chooses another: {others}"] if others else []


def _known(sheet: Any, request: Request) -> int:
    """How many of the query's names one of its first rows has."""
    rows = sheet.iter_rows(max_row=LINES_SEARCHED, max_col=limits.COLUMNS, values_only=True)
    names = ({cell.strip().casefold() for cell in row if isinstance(cell, str)} for row in rows)
    return max((len(each & request.wanted.spellings.keys()) for each in names), default=0)


def _as_csv(sheet: Any, request: Request) -> tuple[Path, list[int]]:
    """The file, and the line of it on which each row starts."""
    starts, width = [1], 1
    with new_file(request.scratch, "ragged.csv").open("w+", encoding="utf-8", newline="") as draft:
        writer = csv.writer(draft)
        for row in _rows(sheet, request):
            writer.writerow(row)
            starts.append(starts[-1] + line_count(row))
            width = max(width, len(row))
        draft.seek(0)
        padded = (row and row + [""] * (width - len(row)) for row in csv.reader(draft))
        return save_rows(padded, request.scratch), starts


def _rows(sheet: Any, request: Request) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some programs state them wrongly, and rows would be lost
    mark = "," if request.options.decimal_mark == "comma" else "."
    all_cells = f"{request.origin}: the number of cells, empty ones too,"
    widest = count = size = seen = empty_rows = 0
    for cells in sheet.iter_rows(values_only=True):
        row = [_text(cell, mark) for cell in cells]
        while row and not row[-1]:
            row.pop()
        # A cell that only has a format is read once; it makes the table no wider and no longer.
        seen += max(len(cells), 1)
        if row:
            count, widest = count + 1, max(widest, len(row))
        limits.check(max(seen, count * widest), limits.WORKBOOK_CELLS, all_cells)
        if not row:
            empty_rows += 1
            continue
        # Cells share their texts, so a small workbook can hold a great deal.
        size += sum(map(len, row))
        limits.check(size, limits.WORKBOOK_BYTES, f"{request.origin}: the decompressed size in bytes")
        yield from ([] for _ in range(empty_rows))
        yield row
        empty_rows = 0


def _text(cell: object, mark: str) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0").replace(".", mark)
    if isinstance(cell, datetime) and cell.time() == time():
        return str(cell.date())
    if isinstance(cell, timedelta):
        sign, length = "-" if cell.days < 0 else "", abs(cell)
        return f"{sign}{length.days * 24 + length.seconds // 3600}:{str(length).partition(':')[2]}"
    return str(cell)
