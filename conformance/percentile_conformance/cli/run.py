"""pctcheck run"""

import shlex
import time
from argparse import Namespace
from collections.abc import Collection

from percentile_reference.errors import InputError
from percentile_reference.profile_file import load_profile

from ..calls.written import with_calls
from ..cases.corpus import load_cases, select
from ..records.json_file import run_to_json
from ..records.known import Known, apply_known, read_known, update_known
from ..records.model import Run
from ..reports.junit import render_junit
from ..reports.limits import never_run
from ..reports.summary import summary_report
from ..runner import Runner
from .judged_engine import open_judged_engine, rewriter_words
from .output import check_outputs, complain, emit, safe, show_text
from .status import status_line


def main(options: Namespace) -> int:
    started = time.monotonic()
    _check_files(options)
    profile = load_profile(options.dialect)
    is_new = not options.known or (options.update_known and not options.known.exists())
    known = Known() if is_new else read_known(options.known, profile.name)
    all_cases = with_calls(load_cases(options.cases)) if options.rewrite else load_cases(options.cases)
    cases = select(all_cases, options.pattern, large=options.large)
    if not cases:
        complain("no case was selected, so nothing was judged")
        return 1
    with (
        open_judged_engine(options, profile, options.jobs) as engine,
        status_line(is_eager=options.large) as status,
    ):
        run = Runner(engine, profile, status).run(cases, known=known.reasons)
    run.corpus_size = len(select(all_cases, None, large=options.large))
    problems = _held_to_its_list(run, known, {case.id for case in all_cases}, options)
    _write(run, problems, time.monotonic() - started, options)
    has_new_failure = any(each.counts_as_failure(options.fail_on) and each.known is None for each in run.results)
    return 1 if problems or has_new_failure else 0


def _check_files(options: Namespace) -> None:
    if options.update_known and not options.known:
        raise InputError("--update-known needs --known FILE")
    written, read = [options.json, options.junit], list(options.cases)
    if options.update_known:
        written.append(options.known)
    elif options.known:
        read.append(options.known)
    check_outputs(written, read, [options.engine])


def _held_to_its_list(run: Run, known: Known, all_ids: Collection[str], options: Namespace) -> list[str]:
    """Mark the known failures, and give what is wrong with the run as a whole."""
    judged = run.counts["pass"] + run.counts["fail"]
    if options.update_known and judged:
        update_known(options.known, run, known, all_ids)
        known = read_known(options.known, run.dialect)
    problems = [f"stale known failure: {entry}" for entry in apply_known(run, known, all_ids)]
    if left := never_run(run):
        problems.append(f"the engine stopped answering, and {left} of the cases never ran")
    return problems if judged else [*problems, "nothing was judged"]


def _command_for_one_case(options: Namespace) -> str:
    words = [*(["-e", options.engine] if options.engine else []), "-d", options.dialect]
    words += [word for path in options.cases for word in ("--cases", str(path))]
    if options.rewrite:
        return safe(f"pctcheck run -v -k CASE {shlex.join([*words, *rewriter_words(options)])}", words)
    return safe(f"pctcheck show CASE {shlex.join(words)}", words)


def _write(run: Run, problems: list[str], seconds: float, options: Namespace) -> None:
    if options.json:
        emit(run_to_json(run), options.json)
    if options.junit:
        emit(render_junit(run, problems, options.fail_on, seconds), options.junit)
    show_text(summary_report([run], _command_for_one_case(options), options.fail_on), options.verbose)
    for problem in problems:
        complain(problem)
