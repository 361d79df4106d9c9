"""Faulty engines that share no code with the judge, with a fault in each dimension that the corpus is built from."""

import os
import re

import pytest

from percentile_conformance.cases.corpus import select
from percentile_conformance.engines.factory import open_engine
from percentile_conformance.runner import Runner
from percentile_reference.profile_file import load_profile
from support import paired_faults
from support.engines import need
from support.paths import ROOT

pytestmark = pytest.mark.slow

# Each fault, the cases that must catch it, and a text that is in those worth running, to save time.
CAUGHT_BY = {
    "largest-offset-wraps": ("frame/largest-offset/*", ""),
    "groups-frames-count-values-under-filter": ("pairs/disc-*", " GROUPS "),
    "ties-are-excluded-with-the-row-in-a-partition": ("pairs/median-*", "EXCLUDE TIES"),
    "a-range-starts-at-the-top-at-offset-0": ("pairs/*", "RANGE BETWEEN 0 PRECEDING"),
    "a-bare-null-is-zero": ("pairs/median-*", "(NULL)"),
    "a-constant-key-is-null-under-filter": ("pairs/median-*", "INTEGER)) FILTER"),
    "p-without-a-leading-zero-is-a-half-under-desc": ("pairs/cont-*", "(.75) WITHIN"),
    "distinct-lost-in-a-cte": ("pairs/median-*", "WITH c"),
    "unsigned-bytes-sort-as-signed": ("pairs/median-*", "(x_uint8)"),
    "text-sorts-by-signed-bytes": ("keys/scripts/*", ""),
    "trailing-spaces-are-cut": ("keys/scripts/*", ""),
    "computed-keys-are-not-sorted": ("pairs/median-*", "FROM plain_computed"),
    "only-the-first-branch-of-a-union": ("pairs/median-*", "UNION"),
    "not-null-trusted-past-an-outer-join": ("pairs/cont-*", "FROM not_null) a"),
    "a-descending-index-turns-the-order": ("pairs/disc-*", "FROM indexed_desc"),
    "deleted-rows-still-count": ("pairs/cont-*", "FROM changed"),
    "updates-are-not-seen": ("pairs/cont-*", "FROM changed"),
    "two-keys-of-a-view-are-one": ("pairs/median-*", "FROM v"),
    "a-full-last-batch-is-lost": ("size/batches/to-8192/median", ""),
    "a-last-batch-of-one-is-lost": ("size/batches/16384/cont-desc", ""),
}
# A case that catches each of support/paired_faults.py. docs/cases.md names the two that none does.
PAIRED = {
    "distinct-loses-a-key-on-resize": "size/batches/distinct/median",
    "spilled-decimals-lose-their-fraction": "size/signed-decimals/median",
    "full-batch-of-moments-loses-its-last": None,
    "union-repeats-its-first-batch": "size/with/union",
    "index-pages-skip-ties": "size/batches/indexed/median",
    "full-ring-looks-empty": "size/sliding-frame/median",
    "filter-skips-a-last-batch-of-one": "size/batches/filter/median",
    "negative-decimals-sort-by-fraction": "decimals/cents-negative/disc-0.5-desc",
    "primary-key-run-is-not-reversed": "pairs/cont-156",
    "leading-null-makes-a-derived-key-integer": "pairs/cont-014",
    "aggregated-keys-are-taken-as-unique": "pairs/cont-005",
    "not-null-key-filtered-away-is-zero": "pairs/cont-102",
    "text-keys-exclude-only-ties": "pairs/disc-119",
    "computed-p-does-not-interpolate-moments": "datetimes/month-end/cont-exponent",
    "offsets-are-32-bits-over-a-view-or-cte": "pairs/cont-146",
    "least-tinyint-negates-to-itself": "pairs/disc-085",
    "unsigned-midpoint-wraps-under-over": "widths/uint8-top/cont",
    "empty-text-is-null-past-an-outer-join": "pairs/disc-192",
    "window-text-is-cut-to-its-length-in-bytes": "pairs/disc-002",
    "grouped-text-sorts-padded": None,
    "p-takes-the-scale-of-a-wide-decimal": "widths/p-beyond-the-scale/decimal38/cont",
    "constant-key-ignores-an-empty-frame": "pairs/cont-088",
    "computed-column-misses-updates": "pairs/cont-019",
    "index-keeps-deleted-rows": "indexes-and-changes/descending/groups",
}


@pytest.fixture
def runner_with(monkeypatch):
    need("sqlite")
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(ROOT / "tests"), os.environ.get("PYTHONPATH", "")]))

    def run(fault, action, engine_file="dimension_faults"):
        monkeypatch.setenv("FAULT", fault)
        with open_engine(str(ROOT / f"tests/support/{engine_file}.yaml"), "common", 120) as engine:
            return action(Runner(engine, load_profile("common")))

    return run


def cases_for(corpus, fault):
    pattern, text = CAUGHT_BY[fault]
    return [case for case in select(corpus, pattern) if not text or text in case.question.query]


@pytest.mark.parametrize("fault", CAUGHT_BY)
def test_a_fault_is_caught_under_the_default_dialect(runner_with, corpus, fault):
    def is_caught(runner):
        return any("wrong value" in runner.judge([case])[0].judgement.problems for case in cases_for(corpus, fault))

    assert runner_with(fault, is_caught)


def test_the_control_fails_nothing(runner_with, corpus):
    all_judged = runner_with("none", lambda runner: runner.judge(select(corpus, None)))
    assert [each.case.id for each in all_judged if each.judgement.verdict in ("fail", "error")] == []
    assert sum(each.judgement.verdict == "pass" for each in all_judged if each.case.id.startswith("pairs/")) > 300


@pytest.mark.parametrize(
    ("fault", "needed", "printed"),
    [
        ("largest-offset-wraps", "a very large offset in the frame", "9223372036854775807"),
        ("unsigned-bytes-sort-as-signed", "a key declared as UTINYINT", "UTINYINT"),
        ("computed-keys-are-not-sorted", "a computed column as the key", "GENERATED ALWAYS"),
        ("only-the-first-branch-of-a-union", "a union as the source", "UNION ALL"),
        ("not-null-trusted-past-an-outer-join", "a NOT NULL column", "NOT NULL"),
        ("a-descending-index-turns-the-order", "a descending index", "CREATE INDEX"),
        ("deleted-rows-still-count", "a row that was deleted", "DELETE FROM"),
        ("updates-are-not-seen", "a row that was updated", "UPDATE"),
    ],
)
def test_a_finding_names_the_feature_and_its_sql_replays(runner_with, corpus, fault, needed, printed):
    run = runner_with(fault, lambda runner: runner.run(cases_for(corpus, fault)))
    (finding,) = [each for each in run.findings.values() if needed in each.title]
    assert finding.reproduced and any(printed in sql for sql in finding.example.sql)


@pytest.mark.parametrize("fault", [each for each in paired_faults.FAULTS if PAIRED[each]])
def test_a_fault_of_two_dimensions_is_caught(runner_with, corpus, fault):
    cases = [case for case in corpus if case.id == PAIRED[fault]]
    (judged,) = runner_with(fault, lambda runner: runner.judge(cases), "paired_faults")
    assert "wrong value" in judged.judgement.problems


def test_their_control_answers_those_cases_rightly(runner_with, corpus):
    cases = [case for case in corpus if case.id in PAIRED.values()]
    all_judged = runner_with("none", lambda runner: runner.judge(cases), "paired_faults")
    assert {each.judgement.verdict for each in all_judged} == {"pass", "unspecified"}


@pytest.mark.parametrize(
    ("fault", "needed"),
    [
        ("union-repeats-its-first-batch", ["many rows (2,0", "a union as the source"]),
        ("spilled-decimals-lose-their-fraction", ["10,001 fail", "NUMERIC keys", "a key with a fraction"]),
        ("index-pages-skip-ties", ["an index", "equal keys"]),
        ("constant-key-ignores-an-empty-frame", ["a constant as the key"]),
    ],
)
def test_a_finding_names_both_features(runner_with, corpus, fault, needed):
    cases = [case for case in corpus if case.id == PAIRED[fault]]
    (finding,) = runner_with(fault, lambda runner: runner.run(cases), "paired_faults").findings.values()
    assert finding.reproduced and [each for each in needed if each not in finding.title] == []


@pytest.mark.parametrize(
    ("fault", "case_id", "needed", "not_needed"),
    [
        ("sort-ignores-fractions", "decimals/cents-negative/disc-0.5-desc", "a fraction", "DESC|below zero"),
        ("sort-ignores-fractions", "widths/decimal9-top/disc", "a fraction", "large keys"),
        ("a-leaving-key-takes-its-equals", "keys/nan-among-few/disc-0.5", "a frame whose start moves", "NaN"),
    ],
)
def test_what_only_brings_about_the_order_or_the_ties_is_not_blamed(
    runner_with, corpus, fault, case_id, needed, not_needed
):
    cases = [case for case in corpus if case.id == case_id or case.id.startswith("keys/nan-among-few/")]
    run = runner_with(fault, lambda runner: runner.run(cases), "unseen_faults")
    (title,) = [each.title for each in run.findings.values()]
    assert needed in title and not re.search(not_needed, title)
