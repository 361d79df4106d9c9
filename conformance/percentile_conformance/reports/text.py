"""Reports for a terminal of 100 columns."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence

from tabulate import tabulate

from ..printable import printable
from .model import Failure, FailureGroup, Grid, Report
from .wording import plural

WIDTH = 100
_GAP = 2
_NARROWEST = 12
# Up to this many failures are all shown in full.
_FEW = 10
_SQL_WORD = re.compile(r"""(?:'[^']*'|"[^"]*"|\S)+""")


def render_text(report: Report, verbose: bool = False, failures: bool = True) -> str:
    blocks = [_grid(grid, verbose) for grid in report.grids]
    if report.notes:
        blocks.insert(1, "\n".join(_wrapped(note, "- ", "  ") for note in report.notes))
    if failures or verbose:
        in_full = verbose or sum(len(group.failures) for group in report.groups) <= _FEW
        blocks += [_group(group, in_full) for group in report.groups]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _wrapped(text: str, first: str = "", rest: str = "", width: int = WIDTH) -> str:
    text = printable(text)
    if len(first) + len(text) <= width and "\n" not in text:
        return first + text
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def _grid(grid: Grid, verbose: bool) -> str:
    rows = grid.rows if verbose or grid.brief is None else grid.brief
    if grid.rows and not rows:
        return ""
    left_out = len(grid.rows) - len(rows)
    more = f"{plural(left_out, 'more row')} with --verbose, or in any other format." if left_out else ""
    lines = [
        _wrapped(grid.title),
        "\n\n".join(_tables(grid.columns, rows)),
        _wrapped(f"{grid.note} {more}".strip()),
    ]
    return "\n".join(filter(None, lines))


def _tables(columns: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """One table, or several that repeat the first column if the columns do not fit."""
    cells = [[printable(cell) for cell in row] for row in (columns, *rows)]
    natural = [max(len(row[index]) for row in cells) + _GAP for index in range(len(columns))]
    needed = [min(width, 2 * _NARROWEST if index == 0 else _NARROWEST + _GAP) for index, width in enumerate(natural)]
    chunks: list[list[int]] = [[0]]
    for index in range(1, len(columns)):
        if sum(needed[each] + _GAP for each in (*chunks[-1], index)) > WIDTH:
            chunks.append([0])
        chunks[-1].append(index)
    for chunk in chunks if columns else ():
        widths = _fitted({index: [row[index] for row in cells] for index in chunk}, natural, needed)
        head, *body = (
            [_wrapped(row[index], width=widths[index] - _GAP * (row is cells[0])) for index in chunk] for row in cells
        )
        sides = ["right" if all(row[index].isdigit() for row in cells[1:]) else "left" for index in chunk]
        yield tabulate(body, head, disable_numparse=True, colalign=sides if body else None)


def _fitted(columns: dict[int, list[str]], natural: list[int], needed: list[int]) -> dict[int, int]:
    """Narrow the columns one character at a time, each time where that wraps the least and splits no word."""
    widths = {index: min(natural[index], WIDTH) for index in columns}
    lengths = {index: Counter(map(len, cells)) for index, cells in columns.items()}
    words = {
        index: Counter(len(word) for cell in set(cells) for word in cell.split()) for index, cells in columns.items()
    }

    def cost(index: int) -> float:
        width = widths[index]
        wrapped = sum(count * length for length, count in lengths[index].items() if length >= width)
        return wrapped / width / (width - 1) + words[index][width] * (width < 2 * _NARROWEST + _GAP)

    while sum(widths.values()) + _GAP * (len(widths) - 1) > WIDTH:
        widths[min((index for index in widths if widths[index] > needed[index]), key=cost)] -= 1
    return widths


def _group(group: FailureGroup, in_full: bool) -> str:
    shown = group.failures if in_full else group.failures[:1]
    blocks = [_wrapped(group.title, "== ", "   "), *map(render_failure, shown)]
    if others := group.failures[len(shown) :]:
        blocks.append(_wrapped(", ".join(each.id for each in others), "Likewise (in full with --verbose): ", "  "))
    return "\n\n".join(blocks)


def render_failure(failure: Failure) -> str:
    lines = [
        _wrapped(failure.id),
        *(_wrapped(text, f"  {label:<9}", " " * 11) for label, text in failure.facts),
    ]
    return "\n".join([*lines, *(line for sql in failure.sql for line in _sql_lines(printable(sql)))])


def _sql_lines(sql: str) -> Iterator[str]:
    """Folded between words, so that it can still be pasted."""
    if "--" in sql or "\\" in sql or any("\n" in word for word in _SQL_WORD.findall(sql)):
        yield f"    {sql};"  # a comment, an escape or a line break inside text: folding could change it
        return
    for source in f"{sql};".splitlines():
        line = "   "
        for word in _SQL_WORD.findall(source):
            if len(line) + 1 + len(word) > WIDTH and line.strip():
                yield line
                line = "     "
            line += f" {word}"
        yield line
