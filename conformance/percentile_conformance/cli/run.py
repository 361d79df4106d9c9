"""pctcheck run"""

from argparse import Namespace
from itertools import tee
from typing import TYPE_CHECKING

from percentile_reference.errors import InputError

from ..engines.opening import open_engine
from .output import check_outputs, complain, emit, progress

if TYPE_CHECKING:
    from ..engines.engine import Engine


def main(options: Namespace) -> int:
    if options.update_known and not options.known:
        raise InputError("--update-known needs --known FILE")
    updated = options.known if options.update_known else None
    check_outputs(
        [options.json, options.junit, updated],
        [*options.cases, *filter(None, [None if updated else options.known])],
    )
    with open_engine(options.engine, options.dialect, options.timeout) as engine:
        return _run(engine, options)


def _run(engine: "Engine", options: Namespace) -> int:
    # These imports overlap with the engine's own start, in its process.
    from ..cases.corpus import each_case, is_selected, select

    read, to_ask = tee(each_case(options.cases))
    transcripts = engine.ask(case.question for case in to_ask if is_selected(case, options.pattern))
    all_cases = list(read)

    from percentile_reference.profile_file import load_profile

    from ..records import known as known_failures
    from ..records.json_file import run_to_json
    from ..records.model import FAILING
    from ..reports.summary import summary_report
    from ..reports.text import render_text
    from ..runner import Runner

    profile = load_profile(options.dialect)
    is_new = not options.known or (options.update_known and not options.known.exists())
    known = known_failures.Known() if is_new else known_failures.read_known(options.known, profile.name)
    cases = select(all_cases, options.pattern)
    if not cases:
        complain("no case was selected, so nothing was judged")
        return 1
    with progress("cases", len(cases)) as update:
        run = Runner(engine, profile).run(cases, transcripts, update)
    all_ids = {case.id for case in all_cases}
    judged = run.counts["pass"] + run.counts["fail"]
    if options.update_known and judged:
        known_failures.update_known(options.known, run, known, all_ids)
        known = known_failures.read_known(options.known, profile.name)
    problems = [f"stale known failure: {entry}" for entry in known_failures.apply_known(run, known, all_ids)]
    problems += [] if judged else ["nothing was judged"]
    if options.json:
        emit(run_to_json(run), options.json)
    if options.junit:
        from ..reports.junit import render_junit

        emit(render_junit(run, problems), options.junit)
    emit(render_text(summary_report([run]), options.verbose))
    for problem in problems:
        complain(problem)
    return int(bool(problems) or any(each.verdict in FAILING and each.known is None for each in run.results))
