"""Dialects and engines side by side: by rule, and by the answers that differ."""

from collections.abc import Hashable, Sequence
from dataclasses import astuple, replace

from ..records.model import Run, Shown
from .changes import changes
from .model import Grid, Report
from .sides import Sides
from .summary import summary_report
from .wording import cell_text, error_text, same_value


def comparison_report(runs: Sequence[Run]) -> Report:
    sides = Sides(runs)
    grids = [*_rules(sides), *_answers(sides), _misprints(runs)]
    summary = summary_report(runs)
    # Stored runs may hold each engine under a dialect of its own, and then there is no move to describe.
    pairs = {(run.engine_label, run.dialect) for run in runs if not run.is_reference}
    is_crossed = len(pairs) == len(sides.engines) * len(sides.dialects)
    opening = changes(sides, runs) if len(sides.dialects) > 1 and is_crossed else summary.opening
    return replace(summary, grids=[*summary.grids, *(grid for grid in grids if grid.rows)], opening=opening)


def _misprints(runs: Sequence[Run]) -> Grid:
    found = dict.fromkeys(astuple(each) for run in runs for result in run.results for each in result.misprints)
    return Grid(
        "misprints",
        "Misprints in the documents",
        ["where", "printed", "right", "reason"],
        [*map(list, found)],
    )


def _rules(sides: Sides) -> list[Grid]:
    numbers: dict[str, int] = {}
    rows = []
    for row in sides.rules():
        cells = [
            f"{rule.shown} [{numbers.setdefault(rule.evidence, len(numbers) + 1)}]" if rule else "unspecified"
            for rule in row.chosen
        ]
        rows.append([row.name, *cells, *row.seen])
    note = "[n] is the evidence. An engine's cell is its answer to the case rule/RULE."
    return [
        Grid("rules", "Rules", ["rule", *sides.names], rows, note),
        Grid("evidence", "Evidence", ["n", "evidence"], [[str(number), text] for text, number in numbers.items()]),
    ]


def _answers(sides: Sides) -> list[Grid]:
    differing: list[list[str]] = []
    silent: list[list[str]] = []
    for case in dict.fromkeys(case for results in sides.expected.values() for case in results):
        wanted = [results[case].expected if case in results else None for results in sides.expected.values()]
        got = sides.engine_results(case)
        answers = [results[0].actual if results and results[0].verdict != "unsupported" else None for results in got]
        specified = [each for each in wanted if each and not each.reason]
        wrong = any(set(result.problems) - {"wrong type"} for results in got for result in results)
        if wrong or len(set(map(_outcome, specified))) > 1:
            target = differing
        elif not specified and any(answers):
            target = silent
        else:
            continue
        place = _first_difference([each for each in (*specified, *answers) if each and each.rows])
        shown = [_cell(each, place) if each else "" for each in wanted]
        shown += [
            _cell(each, place) if each else results[0].verdict if results else ""
            for each, results in zip(answers, got, strict=True)
        ]
        target.append([case + (f" at {', '.join(place[0])}" if place and place[0] else ""), *shown])
    columns = ["case", *sides.names]
    note = "For a result with several values, the first that differs."
    return [
        Grid("answers", "Answers that differ", columns, differing, note),
        Grid("unspecified", "Answers where the dialects are silent", columns, silent),
    ]


def _outcome(shown: Shown) -> Hashable:
    return "error" if shown.error else frozenset(tuple(map(same_value, row)) for row in shown.rows or ())


def _sorted_rows(shown: Shown) -> list[list[str | None]]:
    return sorted(
        {tuple(row): row for row in shown.rows or ()}.values(),
        key=lambda row: [str(same_value(each)) for each in row],
    )


def _first_difference(sides: Sequence[Shown]) -> tuple[list[str], int, int] | None:
    """The row's label, and its position and column among the sorted rows."""
    for position, rows in enumerate(zip(*map(_sorted_rows, sides), strict=False)):
        for column, values in enumerate(zip(*rows, strict=False)):
            if len(set(map(same_value, values))) > 1:
                return [cell_text(each) for each in rows[0][:column][:2]], position, column
    return None


def _cell(shown: Shown, place: tuple[list[str], int, int] | None) -> str:
    if shown.error:
        return error_text(replace(shown, error=replace(shown.error, condition=None)), message=False)
    if shown.rows is None:
        return "unspecified"
    rows = _sorted_rows(shown)
    if not rows:
        return "no rows"
    position, column = place[1:] if place else (0, -1)
    row = rows[min(position, len(rows) - 1)]
    return cell_text(row[min(column, len(row) - 1)] if row else None)
