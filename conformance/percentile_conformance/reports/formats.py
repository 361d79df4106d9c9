"""Rendering a report in the format that was asked for."""

from .data import render_csv, render_json
from .markdown import render_grid, render_markdown
from .matrix import matrix
from .model import Report
from .text import render_text


def render(report: Report, name: str, verbose: bool = False, colour: bool = False) -> str:
    if name == "text":
        return render_text(report, verbose, colour)
    if name == "markdown":
        return render_markdown(report)
    if name == "matrix":
        return render_grid(matrix(report.runs)) + "\n"
    if name == "html":
        from .html import render_html  # Jinja is slow to import

        return render_html(report)
    return render_csv(report) if name == "csv" else render_json(report)


def beside_csv(report: Report) -> list[str]:
    """What a CSV file leaves out when it holds only the main table."""
    title = [report.answer.title] if report.answer and report.answer.title else []
    others = [": ".join(row) for grid in report.grids if grid is not report.answer for row in grid.rows]
    return [*title, *report.notes, *others]
