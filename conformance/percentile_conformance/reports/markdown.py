"""Reports as GitHub-flavoured Markdown."""

import re

from ..printable import printable
from .model import FailureGroup, Grid, Report

# An underscore inside a word marks nothing; a colon or a dot can start a link.
_MARKUP = re.compile(r"[\\`*\[\]|~$#]|(?<!\w)_|_(?!\w)|:(?=//)|(?<=www)\.|^[-+]\s")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": "<br>"})


def _escaped(text: str) -> str:
    return _MARKUP.sub(lambda match: "\\" + match[0], printable(text)).translate(_ENTITIES)


def render_grid(grid: Grid) -> str:
    rows = (
        [*map(_escaped, grid.columns)],
        ["---"] * len(grid.columns),
        *([*map(_escaped, row)] for row in grid.rows),
    )
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return "\n\n".join(filter(None, (grid.title and f"## {_escaped(grid.title)}", table, _escaped(grid.note))))


def _group(group: FailureGroup) -> str:
    example, *others = group.failures
    sql = printable("".join(f"{statement};\n" for statement in example.sql))
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", sql))])
    facts = "\n".join(f"- {label}: {_escaped(text)}" for label, text in [("case", example.id), *example.facts])
    likewise = f"Likewise: {_escaped(', '.join(each.id for each in others))}" if others else ""
    return "\n\n".join(filter(None, (f"### {_escaped(group.title)}", facts, f"{fence}sql\n{sql}{fence}", likewise)))


def render_markdown(report: Report) -> str:
    blocks = [f"# {_escaped(report.title)}", *map(render_grid, report.grids)]
    blocks.insert(2, "\n".join(f"- {_escaped(note)}" for note in report.notes))
    if report.groups:
        blocks += ["## Failures by cause", *map(_group, report.groups)]
    return "\n\n".join(filter(None, blocks)) + "\n"
