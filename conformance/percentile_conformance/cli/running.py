"""What `pctcheck run` does once it has an engine."""

import shlex
from argparse import Namespace
from collections.abc import Collection
from itertools import tee

from percentile_reference.profile_file import load_profile

from ..cases.corpus import each_case, each_selected, select
from ..engines.engine import Engine
from ..records.json_file import run_to_json
from ..records.known import Known, apply_known, read_known, update_known
from ..records.model import Run
from ..reports.summary import summary_report
from .output import complain, emit, progress, safe, show_text


def run_and_report(engine: Engine, options: Namespace) -> int:
    profile = load_profile(options.dialect)
    is_new = not options.known or (options.update_known and not options.known.exists())
    known = Known() if is_new else read_known(options.known, profile.name)
    to_ask, to_keep = tee(each_case(options.cases))
    transcripts = engine.ask(case.question for case in each_selected(to_ask, options.pattern, large=options.large))
    all_cases = list(to_keep)
    cases = select(all_cases, options.pattern, large=options.large)
    if not cases:
        complain("no case was selected, so nothing was judged")
        return 1
    from ..runner import Runner  # only now, so that the engine answers meanwhile

    with progress("cases", len(cases), always=options.large) as update:
        run = Runner(engine, profile).run(cases, transcripts, update)
    problems = _held_to_its_list(run, known, {case.id for case in all_cases}, options)
    _write(run, problems, options)
    return int(
        bool(problems) or any(each.counts_as_failure(options.fail_on) and each.known is None for each in run.results)
    )


def _held_to_its_list(run: Run, known: Known, all_ids: Collection[str], options: Namespace) -> list[str]:
    """Mark the known failures, and give what is wrong with the run as a whole."""
    judged = run.counts["pass"] + run.counts["fail"]
    if options.update_known and judged:
        update_known(options.known, run, known, all_ids)
        known = read_known(options.known, run.dialect)
    problems = [f"stale known failure: {entry}" for entry in apply_known(run, known, all_ids)]
    return problems if judged else [*problems, "nothing was judged"]


def _command_for_one_case(options: Namespace) -> str:
    words = [*(["-e", options.engine] if options.engine else []), "-d", options.dialect]
    words += [word for path in options.cases for word in ("--cases", str(path))]
    return safe(f"pctcheck show CASE {shlex.join(words)}", words)


def _write(run: Run, problems: list[str], options: Namespace) -> None:
    if options.json:
        emit(run_to_json(run), options.json)
    if options.junit:
        from ..reports.junit import render_junit

        emit(render_junit(run, problems, options.fail_on), options.junit)
    show_text(summary_report([run], _command_for_one_case(options), options.fail_on), options.verbose)
    for problem in problems:
        complain(problem)
