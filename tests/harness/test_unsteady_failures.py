"""A failure that shows at random is reported as such, at little cost. Only a true need blames earlier statements."""

from fractions import Fraction
from random import Random

import pytest
import yaml

from percentile_conformance.cases.model import Case, Short
from percentile_conformance.diagnosis.faulty import Fault
from percentile_conformance.records.json_file import run_to_json
from percentile_conformance.records.known import Known, apply_known, read_known, update_known
from percentile_conformance.reports.findings import findings_of
from percentile_conformance.runner import Runner
from percentile_reference import InputError
from percentile_reference.profile_file import load_profile
from percentile_reference.sqltypes import INTEGER
from support.modelled_faults import faulty_runner

AT_RANDOM = "No known cause; it shows at random"
BLAME = "The answer depends on what ran before"


def case(number, p="0.5"):
    return Case(f"case-{number}", Short("cont", INTEGER, (10, 20, 40, 100 + number), p, forms=("aggregate",)))


BEFORE = [case(number) for number in range(300)]
UNLUCKY, FORGETFUL = case(300, "0.37"), case(301, "0.41")


class Moody:
    """The reference, but wrong wherever `is_wrong(engine, p)` says so."""

    def __init__(self, is_wrong):
        self.statements, self.connections, self.seen = 0, 0, []

        def alter(given, right):
            self.seen.append(given.p)
            return Fraction(12345) if is_wrong(self, given.p) else right(given)

        self._engine = faulty_runner("common", [Fault("moody", "", lambda given: given.count > 1, alter)]).engine
        self.info = self._engine.info

    def ask(self, questions):
        for transcript in self._engine.ask(questions):
            self.statements += transcript.statements
            yield transcript

    def reconnect(self):
        self.connections, self.seen = self.connections + 1, []
        self._engine.reconnect()


def unlucky(rate, seed):
    """Wrong in the run itself, and after that at this rate."""
    random = Random(seed)
    return lambda engine, p: p == Fraction(37, 100) and (not engine.connections or random.random() < rate)


def forgetful(engine, p):
    return p == Fraction(41, 100) and Fraction(43, 100) in engine.seen


def run_on(engine, cases):
    """The run, and how many statements it took beyond asking each case."""
    runner = Runner(engine, load_profile("common"))
    transcripts = list(runner.ask(cases))
    before = engine.statements
    return runner.run(cases, transcripts), engine.statements - before


def blames_earlier_statements(run):
    return "ran before" in run_to_json(run) + "".join(each.bug_report for each in findings_of(run))


@pytest.mark.parametrize("seed", range(4))
def test_one_wrong_answer_in_twenty_is_reported_as_random_without_a_search(seed):
    engine = Moody(unlucky(0.05, seed))
    run, cost = run_on(engine, [*BEFORE, UNLUCKY])
    (finding,) = run.findings.values()
    assert finding.title == AT_RANDOM and not finding.earlier and not finding.reproduced
    assert cost < 150 and engine.connections <= 3
    assert not blames_earlier_statements(run)
    assert f"Asked {finding.varied_in} times in a row" in findings_of(run)[0].bug_report


@pytest.mark.parametrize("seed", range(16))
def test_a_frequent_one_is_given_no_conditions_and_no_past(seed):
    run, _ = run_on(Moody(unlucky(0.6, seed)), [*BEFORE[:5], UNLUCKY])
    assert [each.title for each in run.findings.values()] == [AT_RANDOM]
    assert not blames_earlier_statements(run)


def test_chance_that_is_drawn_once_for_each_connection_is_not_blamed_on_earlier_statements():
    for seed in range(30):

        def is_wrong(engine, p, seed=seed):
            is_bad = not engine.connections or Random(f"{seed} {engine.connections}").random() < 0.7
            return p == Fraction(37, 100) and is_bad

        run, _ = run_on(Moody(is_wrong), [*BEFORE[:5], UNLUCKY])
        assert run.counts["fail"] == 1 and not blames_earlier_statements(run), seed


def test_a_random_failure_does_not_join_one_that_needs_earlier_statements():
    at_random = unlucky(0.05, 0)
    engine = Moody(lambda engine, p: forgetful(engine, p) or at_random(engine, p))
    run, _ = run_on(engine, [*BEFORE[:5], case(302, "0.43"), FORGETFUL, UNLUCKY])
    assert {each.title: each.cases for each in findings_of(run)} == {BLAME: [FORGETFUL.id], AT_RANDOM: [UNLUCKY.id]}
    assert "(0.43)" in run.findings[FORGETFUL.id].earlier[-1]
    assert [each.id for each in run.results if each.causes == ["state"]] == [FORGETFUL.id]


def test_a_list_takes_a_random_failure_as_unsteady_and_then_accepts_either_verdict(tmp_path):
    path, cases = tmp_path / "known.yaml", [*BEFORE[:5], UNLUCKY]
    ids = {each.id for each in cases}
    failed, _ = run_on(Moody(unlucky(0.6, 0)), cases)
    passed, _ = run_on(Moody(lambda engine, p: False), cases)
    update_known(path, failed, Known(), ids)
    update_known(path, passed, read_known(path), ids)
    content = yaml.safe_load(path.read_text())
    assert (content["failures"], content["unsteady"]) == ({}, {UNLUCKY.id: AT_RANDOM})
    assert apply_known(passed, read_known(path), ids) == apply_known(failed, read_known(path), ids) == []
    assert [each.id for each in failed.results if each.known] == [UNLUCKY.id]
    assert apply_known(passed, read_known(path), {"other"}) == [f"{path}:6: {UNLUCKY.id} matches no case"]


def test_a_case_is_not_both_steady_and_unsteady(write):
    with pytest.raises(InputError, match=r"known.yaml:3: 'a' is also under failures"):
        read_known(write("known.yaml", "format: 1\nfailures: {a: x}\nunsteady: {a: y}\n"))
