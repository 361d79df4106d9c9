"""The corpus proves what it claims to."""

from collections import defaultdict
from fractions import Fraction

import pytest

from percentile_conformance.cases.bulk import Bulk
from percentile_conformance.cases.model import Short, Sweep
from percentile_conformance.engines.factory import open_engine
from percentile_conformance.judging.expectation import expect
from percentile_conformance.judging.expected import ExpectedError, ExpectedRows
from percentile_conformance.reports.matrix import _TOPIC_OF
from percentile_conformance.runner import Runner
from percentile_reference.profile_file import load_profile, shipped_names
from percentile_reference.rules import RULES
from support.paths import ROOT

VENDORS = ("firebird", "oceanbase", "sqlanywhere")


@pytest.fixture(scope="module")
def literals(corpus):
    """For each case, the dialects under which a literal is in force, with what it expects."""
    found = defaultdict(dict)
    for profile in map(load_profile, shipped_names()):
        for case in corpus:
            if (
                not isinstance(case.question, Sweep | Bulk)
                and case.is_checked_under(profile.name)
                and (expectation := expect(case, profile)).basis == "literal"
            ):
                found[case.id][profile.name] = expectation.outcome
    return found


def test_every_rule_has_its_own_case(corpus):
    assert set(RULES) <= {
        case.id.removeprefix("rule/") for case in corpus if case.id.removeprefix("rule/") in case.rules
    }


@pytest.mark.slow
def test_every_refusal_of_a_vendor_has_cases_on_both_sides(corpus, literals):
    refused = {
        rule for name in VENDORS for rule, choice in load_profile(name).choices.items() if choice.value == "refused"
    }
    sides = defaultdict(set)
    for case in corpus:
        for rule in case.rules:
            # The other side of refusing one type of key is taking another.
            for name in {rule, rule.partition(".")[0]}:
                sides[name] |= {type(outcome) for outcome in literals[case.id].values()}
    assert [rule for rule in refused if ExpectedError not in sides[rule]] == []
    assert [rule for rule in refused if ExpectedRows not in sides[rule.partition(".")[0]]] == []


@pytest.mark.slow
def test_every_literal_is_in_force_somewhere(corpus, literals):
    assert [case.id for case in corpus if (case.expect or case.dialects) and not literals[case.id]] == []
    # The others are judged by a closed form, or by the laws and the engine's own ORDER BY.
    others = {case.id.partition("/")[0] for case in corpus if not literals[case.id]}
    assert others == {"sweep", "size", "large", "keys", "rule", "pairs"}
    assert (
        sum(isinstance(outcomes.get("common"), ExpectedRows | ExpectedError) for outcomes in literals.values()) >= 400
    )


def test_each_document_has_all_its_printed_rows(corpus):
    counts = {case.id: len(case.expect.rows) for case in corpus if "documents" in case.place}
    printed = {"firebird/disc-analytic": 19, "firebird/cont-analytic": 19, "firebird/both-aggregates": 19}
    printed |= {"oceanbase/table": 12, "oceanbase/aggregate": 1, "oceanbase/analytic": 12}
    printed |= {"sqlanywhere/cont": 5, "sqlanywhere/disc": 3}
    assert printed.items() <= counts.items()


@pytest.mark.slow
@pytest.mark.parametrize("dialect", shipped_names())
def test_the_reference_gives_each_literal_with_no_help_from_the_bound(corpus, literals, dialect):
    stated = [case for case in corpus if dialect in literals[case.id] or dialect in case.dialects]
    with open_engine(None, dialect, 1) as engine:
        all_judged = Runner(engine, load_profile(dialect)).judge(stated)
    for judged in all_judged:
        case, judgement, question = judged.case, judged.judgement, judged.case.question
        assert judgement.verdict not in ("fail", "error"), case.id
        if dialect in VENDORS and dialect in case.dialects:
            assert judgement.verdict == ("unspecified" if case.dialects[dialect].unspecified else "pass"), case.id
        if judgement.distance and isinstance(question, Short) and question.key.kind in ("single", "double"):
            # Such a literal is the nearest double's text, which an open type reads as a decimal.
            assert Fraction(judgement.distance) <= abs(
                Fraction(judged.expectation.outcome.rows[0][0])
            ) / 2**53 + Fraction(1, 2**1075)
        else:
            assert not judgement.distance or dialect == "common", case.id


@pytest.mark.slow
def test_the_corpus_and_the_profiles_pass_lint(pctcheck):
    assert "0 problems" in pctcheck("lint", ROOT / "cases", ROOT / "dialects", ROOT / "known-failures", status=0).stdout


def test_every_case_has_a_topic_in_the_matrix(corpus):
    assert {case.id.split("/")[0] for case in corpus} <= _TOPIC_OF.keys()
