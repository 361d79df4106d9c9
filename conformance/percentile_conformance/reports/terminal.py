"""Laying out text, tables and SQL for a terminal of 100 columns."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ..printable import printable
from ..prose import plural
from .model import Grid

WIDTH = 100
_GAP = 2
_NARROWEST = 12
_SQL_WORD = re.compile(r"""(?:'[^']*'|"[^"]*"|\S)+""")


_STYLES = {"heading": "1", "wrong": "1;31", "gave": "31", "right": "32"}


def styled(text: str, style: str, colour: bool) -> str:
    if not (colour and text and style in _STYLES):
        return text
    return "\n".join(f"\x1b[{_STYLES[style]}m{line}\x1b[0m" for line in text.split("\n"))


def wrapped(text: str, first: str = "", rest: str = "", width: int = WIDTH) -> str:
    """Only ever between words, so that an id or a number can be copied."""
    text = printable(text)
    if len(first) + len(text) <= width and "\n" not in text:
        return first + text
    return textwrap.fill(
        text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False, break_long_words=False
    )


def bullets(lines: Sequence[str], indent: int = 0) -> str:
    return "\n".join(wrapped(line, " " * indent + "- ", " " * (indent + 2)) for line in lines)


def labelled(facts: Sequence[tuple[str, str]]) -> str:
    return "\n".join(wrapped(text, f"  {label:<9}", " " * 11) for label, text in facts)


def table(grid: Grid, verbose: bool = True, colour: bool = False) -> str:
    rows = grid.rows if verbose or grid.brief is None else grid.brief
    if grid.rows and not rows:
        return ""
    left_out = len(grid.rows) - len(rows)
    more = f"{plural(left_out, 'more row')} with --verbose, or in any other format." if left_out else ""
    lines = [
        styled(wrapped(grid.title), "heading", colour),
        "\n\n".join(_tables(grid.columns, rows)),
        wrapped(f"{grid.note} {more}".strip()),
    ]
    return "\n".join(filter(None, lines))


def _tables(columns: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """One table, or several that repeat the first column if the columns do not fit."""
    if not columns:
        return
    cells = [[printable(cell) for cell in row] for row in (columns, *rows)]
    natural = [max(len(row[index]) for row in cells) + _GAP for index in range(len(columns))]
    words = [
        max((len(word) for row in cells for word in row[index].split()), default=0) for index in range(len(columns))
    ]
    least = [2 * _NARROWEST, *[_NARROWEST + _GAP] * (len(columns) - 1)]
    needed = [max(word + _GAP, min(width, wanted)) for word, width, wanted in zip(words, natural, least, strict=False)]
    chunks: list[list[int]] = [[0]]
    for index in range(1, len(columns)):
        if len(chunks[-1]) > 1 and sum(needed[each] + _GAP for each in (*chunks[-1], index)) > WIDTH:
            chunks.append([0])
        chunks[-1].append(index)
    from tabulate import tabulate  # slow to import, and most reports have no table

    for chunk in chunks:
        widths = _fitted({index: [row[index] for row in cells] for index in chunk}, natural, needed)
        head = [wrapped(cells[0][index], width=widths[index] - _GAP) for index in chunk]
        body = [[wrapped(row[index], width=widths[index]) for index in chunk] for row in cells[1:]]
        sides = ["right" if all(row[index].isdigit() for row in cells[1:]) else "left" for index in chunk]
        yield tabulate(body, head, disable_numparse=True, colalign=sides if body else None)


def _fitted(columns: dict[int, list[str]], natural: list[int], needed: list[int]) -> dict[int, int]:
    """Narrow the columns one character at a time, each time where that wraps the least."""
    widths = {index: max(needed[index], min(natural[index], WIDTH)) for index in columns}
    lengths = {index: Counter(map(len, cells)) for index, cells in columns.items()}

    def cost(index: int) -> float:
        width = widths[index]
        return sum(count * length for length, count in lengths[index].items() if length >= width) / width / (width - 1)

    while sum(widths.values()) + _GAP * (len(widths) - 1) > WIDTH:
        if not (loose := [index for index in widths if widths[index] > needed[index]]):
            break
        widths[min(loose, key=cost)] -= 1
    return widths


def sql_lines(sql: str, indent: int = 4) -> Iterator[str]:
    """Folded between words, so that it can still be pasted."""
    sql = printable(sql)
    if "--" in sql or "\\" in sql or any("\n" in word for word in _SQL_WORD.findall(sql)):
        yield f"{' ' * indent}{sql};"  # a comment, an escape or a line break inside text: folding could change it
        return
    for source in f"{sql};".splitlines():
        line = " " * (indent - 1)
        for word in _SQL_WORD.findall(source):
            if len(line) + 1 + len(word) > WIDTH and line.strip():
                yield line
                line = " " * (indent + 1)
            line += f" {word}"
        yield line


def sql_block(statements: Iterable[str]) -> str:
    return "\n".join(line for sql in statements for line in sql_lines(sql))
