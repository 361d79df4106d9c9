"""pctcheck show"""

from argparse import Namespace
from collections.abc import Sequence
from difflib import get_close_matches

from percentile_reference.errors import InputError, excerpt
from percentile_reference.profile_file import load_profile, shipped_names
from percentile_reference.values import to_text

from .. import DEFAULT_DIALECT
from ..cases.bulk import Bulk
from ..cases.corpus import load_cases, select
from ..cases.model import Case, Question, Sweep, Table
from ..engines.factory import open_engine
from ..prose import plural
from ..reports.model import Grid
from ..reports.one_case import render_case
from ..runner import Runner
from .output import emit, has_colour

_LISTED = 8
_ROWS_SHOWN = 20


def main(options: Namespace) -> int:
    case = _the_case(load_cases(options.cases), options.case)
    dialects = options.dialect or sorted(shipped_names(), key=lambda name: name != DEFAULT_DIALECT)
    with open_engine(options.engine, dialects[0], options.timeout) as engine:
        transcripts = list(engine.ask([case.question]))
        runners = [Runner(engine, load_profile(dialect)) for dialect in dialects]
        # A cause is sought under the first dialect alone.
        runs = [runners[0].run([case], transcripts)]
        runs += [runner.record(runner.judge([case], transcripts)) for runner in runners[1:]]
    emit(render_case(_facts(case), _data(case.question), runs, has_colour()))
    return 0


def _the_case(cases: Sequence[Case], wanted: str) -> Case:
    found = [case for case in cases if case.id == wanted] or select(cases, wanted, large=True)
    if len(found) == 1:
        return found[0]
    if found:
        ids = ", ".join(case.id for case in found[:_LISTED])
        if len(found) > _LISTED:
            ids += ", ..."
        raise InputError(f"{excerpt(wanted)} fits {len(found)} cases: {ids}")
    near = get_close_matches(wanted, [case.id for case in cases], 1)
    advice = f"did you mean {near[0]}?" if near else "`pctcheck list` has them all"
    raise InputError(f"there is no case {excerpt(wanted)}; {advice}")


def _facts(case: Case) -> list[tuple[str, str]]:
    misprints = (f"{each.where} prints {each.printed} for {each.right}: {each.reason}" for each in case.misprints)
    facts = [("why", case.why), ("source", case.source), ("working", case.derivation)]
    return facts + [("misprint", text) for text in misprints]


def _data(question: Question) -> list[Grid | str]:
    if isinstance(question, Bulk):
        return ["The engine generates it, by the statements below."]
    if isinstance(question, Sweep):
        return [f"The keys 1 to n for every n up to {question.rows}, at every hundredth from 0 to 1."]
    return [*map(_grid, question.tables)] or ["No table."]


def _grid(table: Table) -> Grid:
    rows = [list(map(to_text, row)) for row in table.rows[:_ROWS_SHOWN]]
    more = len(table.rows) - len(rows)
    note = f"and {plural(more, 'more row')}" if more else "" if rows else "no rows"
    return Grid("data", f"Table {table.name}", [f"{name} {kind}" for name, kind in table.columns], rows, note)
