"""An engine may refuse an optional feature. One that has the feature may not break down on it."""

from collections.abc import Sequence
from dataclasses import replace

from ..engines.outcome import Refusal
from .expected import ExpectedRows
from .judge import UNEXPECTED_ERROR, Judgement
from .judged import Judged

# After a refusal, a control query has tried each of these, and the attempt says if the engine lacks one.
_CONTROLLED = frozenset({"median", "frames", "filter"})


def with_internal_errors_failed(all_judged: Sequence[Judged]) -> list[Judged]:
    answered = set(_CONTROLLED)
    for judged in all_judged:
        if judged.transcript.answers:
            answered.update(_needs(judged))
    return [_failed(each) if _needs(each) and answered.issuperset(_needs(each)) else each for each in all_judged]


def _needs(judged: Judged) -> tuple[str, ...]:
    expected = judged.expectation.outcome
    return expected.needs if isinstance(expected, ExpectedRows) else ()


def _failed(judged: Judged) -> Judged:
    if judged.judgement.verdict != "unspecified":
        return judged
    for attempt in judged.transcript.attempts:
        if isinstance(attempt.outcome, Refusal) and attempt.outcome.internal and not attempt.lacks:
            return replace(judged, judgement=Judgement("fail", (UNEXPECTED_ERROR,), attempt.outcome.message, attempt))
    return judged
