"""Reports for programs and spreadsheets: JSON and CSV."""

import csv
import io
import json
import re
from collections.abc import Iterator

from ..printable import printable
from ..records.json_file import plain
from ..records.model import FORMAT
from .model import Report

_FORMULA = re.compile(r"\s*[=+\-@]")
_NEGATIVE_NUMBER = re.compile(r"-(\d+(\.\d*)?([eE][+-]?\d+)?|Infinity)")


def render_json(report: Report) -> str:
    tables = [
        {"key": each.key, "title": each.title, "columns": each.columns, "rows": each.rows}
        for each in report.grids_for_programs
    ]
    runs = [{"format": FORMAT, **plain(run)} for run in report.runs]
    content = {"format": FORMAT, "title": report.title, "notes": report.notes, "tables": tables, "runs": runs}
    if report.opening:
        content |= {"summary": report.opening.lead, "findings": report.opening.findings}
    return json.dumps(content, default=plain, indent=1) + "\n"


def _inert(cell: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first."""
    cell = printable(cell)
    return f"'{cell}" if _FORMULA.match(cell) and not _NEGATIVE_NUMBER.fullmatch(cell) else cell


def _cells(report: Report) -> Iterator[list[str]]:
    """All tables as one, with a line for each cell."""
    yield ["section", "item", "column", "value"]
    for grid in report.grids_for_programs:
        # A score's row is named by its engine and its dialect.
        labels = 2 if grid.key in ("score", "overview") else 1
        for row in grid.rows:
            item = " under ".join(row[:labels])
            yield from (
                [grid.title, item, column, cell]
                for column, cell in zip(grid.columns[labels:], row[labels:], strict=True)
            )
    yield from (["Notes", str(number), "note", note] for number, note in enumerate(report.notes, 1))
    for run in report.runs:
        yield from (["Verdicts", result.id, run.label, result.verdict] for result in run.results)


def render_csv(report: Report) -> str:
    rows = [report.answer.columns, *report.answer.rows] if report.answer else _cells(report)
    output = io.StringIO()
    csv.writer(output, lineterminator="\n").writerows(map(_inert, row) for row in rows)
    return output.getvalue()
