"""Firebird 5 lacks the functions, but shows that the adapter is ready for a server that has them."""

import pytest

from percentile_conformance.cases.corpus import select
from percentile_conformance.cases.model import Long
from percentile_conformance.engines.opening import open_engine
from percentile_conformance.engines.outcome import ReadBack
from support.engines import need


@pytest.mark.slow
def test_the_values_of_the_corpus_are_stored_without_loss(corpus):
    corpus = select(corpus, None)  # without the tables of a million rows
    need("firebird")
    with open_engine("firebird", "", 60) as engine:
        answers = engine.ask([ReadBack(case.question.tables) for case in corpus])
        lost = {case.id: answer.unsupported or answer.error for case, answer in zip(corpus, answers, strict=True)}
    for case in corpus:
        # Firebird has no NaN and no infinity among its doubles, and its times have four decimals.
        if lost[case.id] and not case.id.startswith("keys/in-shapes/nan/"):
            assert not isinstance(case.question, Long)
            assert case.question.key.kind in ("double", "single", "timestamp"), (case.id, lost[case.id])
    assert sum(map(bool, lost.values())) < len(corpus) / 20
