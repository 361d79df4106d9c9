"""Reports as text."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ..printable import printable
from ..prose import plural
from ..records.model import CaseResult, Run
from .findings import case_groups
from .model import Opening, Report, ShownFinding
from .terminal import bullets, labelled, sql_block, sql_lines, styled, table, wrapped
from .wording import failure_facts, headline


def render_text(report: Report, verbose: bool = False, colour: bool = False) -> str:
    """A report with an opening shows only that, unless it is `verbose`."""
    blocks = list(_opening(report.opening, verbose, colour)) if report.opening else []
    if verbose or not report.opening:
        details = [table(grid, verbose, colour) for grid in report.grids_for_people]
        details.insert(1, bullets(report.other_notes))
        blocks += details
        blocks += [block for run in report.runs for block in _every_failure(run)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _opening(opening: Opening, verbose: bool, colour: bool) -> Iterator[str]:
    yield styled("\n".join(map(wrapped, opening.lead)), "heading", colour)
    yield from (
        table(replace(grid, title="", columns=[grid.title, *grid.columns[1:]]), True, colour) for grid in opening.grids
    )
    in_brief = opening.wrong_values is not None and not verbose
    findings = (opening.wrong_values or []) if in_brief else opening.findings
    several = len({finding.engine for finding in findings}) > 1 or opening.wrong_values is not None
    for engine, found in groupby(findings, key=lambda finding: finding.engine):
        if in_brief:
            yield "\n".join([styled(wrapped(f"Wrong values from {engine}"), "wrong", colour), *map(_in_brief, found)])
        else:
            yield styled(wrapped(f"Findings on {engine}"), "heading", colour) if several else ""
            yield from (_finding(number, finding, colour) for number, finding in enumerate(found, 1))
    yield from (f"{styled(wrapped(each.title), 'heading', colour)}\n{bullets(each.lines)}" for each in opening.limits)
    yield "" if verbose else printable(opening.hint)


def _in_brief(finding: ShownFinding) -> str:
    facts = dict(reversed(finding.example))
    example = f"See the case {finding.cases[0]}{': ' + facts['but'] if 'but' in facts else ''}."
    if {"input", "right"} <= facts.keys():
        example = f"{facts['input']} gave {facts['gave']}, not {facts['right']}."
    title = f"{finding.title.removesuffix('.')} ({plural(len(finding.cases), 'case')})."
    return f"{wrapped(title, '- ', '  ')}\n{wrapped(example, '    ', '    ')}"


def _finding(number: int, finding: ShownFinding, colour: bool) -> str:
    lines = [styled(wrapped(headline(finding), f"{number}. ", " " * len(f"{number}. ")), "wrong", colour)]
    previous = ""
    for label, text in [*finding.example, ("case", finding.cases[0])]:
        margin = f"   {'' if label == previous else label:<7}"
        if label == "sql":
            first, *rest = sql_lines(text, len(margin))
            lines += [margin + first[len(margin) :], *rest]
        else:
            lines.append(styled(wrapped(text, margin, " " * len(margin)), label, colour))
        previous = label
    return "\n".join(lines)


def _every_failure(run: Run) -> Iterator[str]:
    for group in case_groups(run):
        if group.new:
            yield wrapped(f"{group.title}: {plural(len(group.new), 'failure')} of {run.label}", "== ", "   ")
            yield from (render_failure(result, run) for result in group.new)


def render_failure(result: CaseResult, run: Run) -> str:
    parts = [wrapped(result.id), labelled(failure_facts(result, run)), sql_block(result.sql)]
    if result.law and result.law.sql:
        parts += ["  The second query:", sql_block(result.law.sql)]
    return "\n".join(filter(None, parts))
