"""The conformance suite: one test for each case and dialect.

This folder is no package, so that a checkout's copy runs whichever way the project was installed.
"""

import os
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import ExitStack

import pytest

from percentile_conformance import DEFAULT_DIALECT
from percentile_conformance.calls.written import with_calls
from percentile_conformance.cases.corpus import load_cases, select
from percentile_conformance.cases.model import Case, Short
from percentile_conformance.engines.connections.adapter import EngineUnavailable
from percentile_conformance.engines.engine import Engine
from percentile_conformance.engines.factory import open_engine
from percentile_conformance.judging.testable import cannot_assert
from percentile_conformance.plugin import LEFT_OUT
from percentile_conformance.printable import printable
from percentile_conformance.records.known import Known, read_known
from percentile_conformance.records.model import FAILING, CaseResult, Run
from percentile_conformance.reports.text import render_failure
from percentile_conformance.rewrite.engine import open_rewriting_engine
from percentile_conformance.runner import Runner
from percentile_reference.errors import InputError
from percentile_reference.profile_file import load_profile, shipped_names
from percentile_reference.sqltypes import INTEGER


def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    try:
        if "case" in metafunc.fixturenames:
            metafunc.parametrize(("dialect", "case", "known"), list(_parameters(metafunc.config)))
        else:
            metafunc.parametrize("unmatched", [_unmatched(metafunc.config)], ids=["run"])
        return
    except InputError as error:
        problem = printable(str(error))
    pytest.fail(problem, pytrace=False)


def _known(config: pytest.Config, dialect: str) -> Known:
    path = config.option.pctcheck_known
    return read_known(path, load_profile(dialect).name) if path else Known()


def _unmatched(config: pytest.Config) -> list[str]:
    """The known failures that name no case."""
    known = _known(config, _dialects(config)[0])
    return known.unmatched({case.id for case in load_cases(config.option.pctcheck_cases)}) if known.reasons else []


def _dialects(config: pytest.Config) -> list[str]:
    option = config.option
    dialects: list[str] = option.pctcheck_dialect
    return dialects or ([DEFAULT_DIALECT] if option.pctcheck_engine or option.pctcheck_known else shipped_names())


def _parameters(config: pytest.Config) -> Iterator[object]:
    cases = select(load_cases(config.option.pctcheck_cases), None, large=config.option.pctcheck_large)
    if config.option.pctcheck_rewrite:
        cases = with_calls(cases)
    on_reference = config.option.pctcheck_engine in (None, "reference")
    is_self_check = on_reference and not config.option.pctcheck_dialect
    for dialect in _dialects(config):
        profile = load_profile(dialect)
        name = profile.name
        known = _known(config, dialect)
        for case in cases:
            if is_self_check and not case.is_checked_under(name):
                config.stash.setdefault(LEFT_OUT, Counter())["the case asserts the same under another dialect"] += 1
                continue
            reason = known.reasons.get(case.id)
            if reason is None and (why := cannot_assert(case, profile, on_reference=on_reference)):
                config.stash.setdefault(LEFT_OUT, Counter())[why] += 1
                continue
            marks = []
            if reason:
                strict = case.id not in known.unsteady
                marks.append(pytest.mark.xfail(reason=printable(reason), strict=strict, raises=pytest.fail.Exception))
            yield pytest.param(dialect, case, reason is not None, id=f"{name}-{case.id}", marks=marks)


class Judge:
    """Runs a dialect's selected cases together, so that their failures are explained together."""

    def __init__(self, session: pytest.Session, closing: ExitStack) -> None:
        self._option = session.config.option
        self._closing = closing
        self._engine: Engine | None = None
        self._runners: dict[str, Runner] = {}
        self._results: dict[tuple[str, str], tuple[CaseResult, Run]] = {}
        self._selected: defaultdict[str, list[Case]] = defaultdict(list)
        if hasattr(session.config, "workerinput"):
            return  # an xdist worker is handed its tests one by one
        for item in session.items:
            parameters = getattr(getattr(item, "callspec", None), "params", {})
            if isinstance(parameters.get("case"), Case) and "dialect" in parameters:
                self._selected[parameters["dialect"]].append(parameters["case"])

    def runner(self, dialect: str) -> Runner:
        if dialect not in self._runners:
            option = self._option
            spec, timeout = option.pctcheck_engine, option.pctcheck_timeout
            if option.pctcheck_rewrite:
                self._engine = self._closing.enter_context(
                    open_rewriting_engine(spec, load_profile(dialect), timeout, emulate=option.pctcheck_emulate)
                )
            elif self._engine is None or self._engine.info.name == "reference":
                self._engine = self._closing.enter_context(open_engine(spec, dialect, timeout))
            _ = self._engine.info
            self._runners[dialect] = Runner(self._engine, load_profile(dialect))
        return self._runners[dialect]

    def result(self, dialect: str, case: Case) -> tuple[CaseResult, Run]:
        if (dialect, case.id) not in self._results:
            try:
                run = self.runner(dialect).run(self._selected.pop(dialect, [case]))
            except InputError as error:
                pytest.exit(printable(str(error)), pytest.ExitCode.USAGE_ERROR)
            self._results |= {(dialect, result.id): (result, run) for result in run.results}
        return self._results[dialect, case.id]


@pytest.fixture(scope="session")
def judge(request: pytest.FixtureRequest) -> Iterator[Judge]:
    with ExitStack() as closing:
        ready = Judge(request.session, closing)
        try:
            ready.runner(_dialects(request.config)[0])
        except InputError as error:
            problem, missing = printable(str(error)), isinstance(error, EngineUnavailable)
        else:
            yield ready
            return
    if missing and not os.environ.get("CI"):
        pytest.skip(problem)
    pytest.exit(problem, pytest.ExitCode.USAGE_ERROR)


def test_case(judge: Judge, dialect: str, case: Case, known: bool, pytestconfig: pytest.Config) -> None:
    result, run = judge.result(dialect, case)
    if result.verdict in FAILING:
        if not known and not result.counts_as_failure(pytestconfig.option.pctcheck_fail_on):
            pytest.xfail(printable(f"{', '.join(result.problems)} is not among --sql-fail-on: {result.detail}"))
        pytest.fail(render_failure(result, run), pytrace=False)
    if known:
        return  # whatever the verdict is now, a steady entry is stale, and its strict xfail says so
    if result.verdict != "pass":
        pytest.skip(printable(f"{result.verdict}: {result.detail}"))
    if run.is_reference and result.basis == "predicted":
        pytest.skip("no literal for this dialect, and the reference cannot test itself")


def test_the_run_can_be_trusted(judge: Judge, unmatched: list[str], pytestconfig: pytest.Config) -> None:
    """Skips alone must not make a green run, and every known failure must name a case."""
    engine = judge.runner(_dialects(pytestconfig)[0]).engine
    probes = list(engine.ask([Short(function, INTEGER, (1, 2), "0.5") for function in ("cont", "disc")]))
    if all(probe.unsupported for probe in probes):
        pytest.fail(printable(f"nothing can be judged: {probes[0].unsupported}"), pytrace=False)
    if unmatched:
        pytest.fail(printable("\n".join(unmatched)), pytrace=False)
