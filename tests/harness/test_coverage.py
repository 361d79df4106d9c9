"""The default run holds every pair of features that makes sense, on data where each of the two counts."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import cache
from random import Random

import pytest

from pairs import demands
from pairs.case_files import case_files
from pairs.plan import read_plan
from percentile_conformance.calls.written import calls_in, calls_of
from percentile_conformance.cases import dimensions
from percentile_conformance.cases.bulk import Bulk
from percentile_conformance.cases.corpus import select
from percentile_conformance.cases.model import FUNCTIONS, Long
from percentile_conformance.engines.factory import open_engine
from percentile_conformance.fuzzing.drafts import draw
from percentile_conformance.judging.prediction import predict
from percentile_conformance.runner import Runner
from percentile_reference.core.calculator import Calculator
from percentile_reference.profile_file import load_profile, shipped_names
from percentile_reference.sql.plan import Result
from percentile_reference.sql.tokens import edited
from support.features import CALL_CHANGES, USUAL, answer, features_of_calls, ignoring, source_of, written
from support.paths import ROOT


def missing_pairs(corpus, mattering):
    """Each demanded pair with the engines that have it, and that no case asks."""
    asked = defaultdict(set)
    for case in select(corpus, "pairs/*"):
        calls = list(features_of_calls(case.question))
        engines = demands.engines_with(frozenset().union(*(demands.needs(features) for _, features in calls)))
        for (function, features), matter in zip(calls, mattering(case.question, calls), strict=True):
            for pair in demands.shown(features, matter):
                asked[demands.owner(pair, function), pair] |= engines
    wanted = {(each, pair): engines for each in FUNCTIONS for pair, engines in demands.demanded(each).items()}
    assert len(wanted) > 4000 and all(wanted.values())
    return {key: engines - asked[key] for key, engines in wanted.items() if engines - asked[key]}


def all_features(question, calls):
    return [features for _, features in calls]


def features_that_change_the_answer(question, calls):
    right, without = answer(question), cache(lambda dimension: answer(ignoring(dimension, question)))

    def changes(place, dimension):
        other = without(dimension)
        return any(other.get(label, other.get(None))[place] != row[place] for label, row in right.items())

    return [
        [each for each in features if demands.can_be_ignored(each) and changes(place, each.dimension)]
        for place, (_, features) in enumerate(calls)
    ]


@pytest.mark.slow
def test_every_pair_is_asked_on_each_engine_that_has_both_its_features(corpus):
    assert missing_pairs(corpus, all_features) == {}


@pytest.mark.slow
def test_every_pair_is_asked_where_ignoring_either_feature_changes_the_answer(corpus):
    assert missing_pairs(corpus, features_that_change_the_answer) == {}


@pytest.mark.slow
def test_a_missing_case_is_noticed(corpus):
    without = [case for case in corpus if case.id != "pairs/disc-040"]
    assert missing_pairs(without, features_that_change_the_answer)


@pytest.mark.slow
@pytest.mark.parametrize(("turn", "dialect"), list(enumerate(shipped_names())))
def test_a_share_of_the_pairs_holds_under_each_other_dialect(corpus, turn, dialect):
    """Dialects differ most on a key that reads no column, so each gets all of those."""
    pairs = select(corpus, "pairs/*")
    without_column = [case for case in pairs if "x" not in calls_in(case.question)[0].key]
    share = [*without_column, *(case for case in pairs[turn :: len(shipped_names())] if case not in without_column)]
    with open_engine(None, dialect, 1) as engine:
        all_judged = Runner(engine, load_profile(dialect)).judge(share)
    assert share and [each.case.id for each in all_judged if each.judgement.verdict in ("fail", "error")] == []


def test_the_files_are_what_the_tool_writes():
    files = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "cases/pairs").iterdir()}
    assert files == case_files(read_plan())


def test_each_size_is_asked_with_one_key_less_and_one_more(corpus):
    def sizes(cases, function, descending):
        bulks = [case.question for case in cases if isinstance(case.question, Bulk)]
        alike = [each for each in bulks if (each.function, each.descending) == (function, descending)]
        return {each.taken_in(group) for each in alike for group in range(len(each.table.sizes) or 1)}

    def around(middles):
        return {size + more for size in middles for more in (-1, 0, 1)}

    for function in FUNCTIONS:
        for descending in {False, function != "median"}:
            assert around(dimensions.BATCH_SIZES) <= sizes(select(corpus, None), function, descending)
        assert around(dimensions.LARGE_BATCH_SIZES) <= sizes(corpus, function, False)


@pytest.mark.parametrize("function", FUNCTIONS)
def test_each_size_up_to_2048_is_paired_with_each_clause_source_state_and_kind_of_number(corpus, function):
    sizes = defaultdict(set)
    for case in select(corpus, "size/*"):
        if isinstance(bulk := case.question, Bulk) and bulk.function == function:
            call, table = calls_in(bulk)[0], bulk.table
            has = [source_of(bulk, call), table.key_type.kind, call.oddity, *call.features]
            for feature in (*has, *dimensions.features_of_table(table)):
                sizes[feature] |= set(table.sizes)
    edges = {size + more for size in dimensions.BATCH_SIZES if size <= 2048 for more in (-1, 0, 1)}
    states = [words for name, words in dimensions.TABLE_FEATURES.items() if name != "updated"]
    sources = dimensions.SOURCES.keys() - {"computed", *dimensions.WITHOUT_COLUMN}
    wanted = ["FILTER", "DISTINCT", "integer", "bigint", "double", "decimal", *states, *sources]
    assert [feature for feature in wanted if not edges <= sizes[feature]] == []


def test_the_default_run_stays_small(corpus):
    assert len(select(corpus, None)) < 2000


@pytest.mark.slow
def test_no_other_case_has_a_clause_that_its_data_makes_idle(corpus):
    def outcome(question):
        result = predict(question, Calculator(USUAL))
        return sorted(map(repr, result.rows)) if isinstance(result, Result) else None

    idle, checked = [], 0
    for case in corpus:
        question = case.question
        # A document's or a recording's query is what it is.
        if type(question) is not Long or case.source != "derived" or case.id.startswith("pairs/"):
            continue
        calls = calls_of(question.query)
        for dimension in ("direction", "distinct", "filter", "exclusion"):
            changed = [(call, new) for call in calls if (new := CALL_CHANGES[dimension](call)) != call]
            if changed and all(call.oddity in ("", "DISTINCT") for call in calls) and (right := outcome(question)):
                sql = edited(question.query, [(*call.text.span, written(new)) for call, new in changed])
                checked += 1
                if outcome(replace(question, query=sql)) == right:
                    idle.append((case.id, dimension))
    assert checked > 50
    assert idle == []


def test_fuzz_draws_every_source_and_state_and_several_features_at_once():
    random = Random(1)
    questions = [each for _ in range(1500) if isinstance(each := draw(random), Long)]
    plain = [each for each in questions if calls_of(each.query)]
    assert {source_of(each, calls_of(each.query)[0]) for each in plain} == set(dimensions.SOURCES)
    states = {word for each in questions for word in dimensions.features_of_table(each.tables[0])}
    assert states >= set(dimensions.TABLE_FEATURES.values())
    offsets = {int(n) for each in questions for n in re.findall(r"(\d+) (?:PRECEDING|FOLLOWING)", each.query)}
    assert offsets >= set(dimensions.OFFSETS)

    def count_of_features(question):
        call = calls_in(question)[0]
        return len(call.features) + (source_of(question, call) != "column") + len(question.tables[0].state.indexes)

    assert sum(count_of_features(each) >= 3 for each in plain) > 20
