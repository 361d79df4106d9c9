"""Whether a failure shows at random: the same query, again and again on one connection."""

from itertools import pairwise

from ..cases.bulk import Bulk
from ..effects import NO_ANSWER
from ..engines.outcome import Transcript
from ..judging.afresh import is_same_outcome
from .lab import Lab, Trial
from .symptoms import TIMED_OUT

_MOST_REPEATS_AT_SIZE = 10


def repeats_until_it_varies(lab: Lab, failure: Trial, most: int) -> int | None:
    """How often it was asked before its answer had changed twice. None if that never happened.

    One change is no sign of chance: a cache that fills makes one too.
    """
    assert failure.symptom
    effect = failure.symptom.effect
    if failure.symptom.detail == TIMED_OUT:
        return None  # even an answer that comes may take nearly as long
    if isinstance(failure.question, Bulk):
        most = min(most, _MOST_REPEATS_AT_SIZE)
    transcripts = lab.repeated(failure.question, most, may_break=effect == NO_ANSWER)
    changes = 0
    for asked, (before, after) in enumerate(pairwise(transcripts), 2):
        if not _are_the_same(before, after, rows_count=effect == "value"):
            changes += 1
        if changes == 2:
            return asked
    return None


def _are_the_same(first: Transcript, second: Transcript, *, rows_count: bool) -> bool:
    return len(first.attempts) == len(second.attempts) and all(
        is_same_outcome(one.outcome, other.outcome, rows_count=rows_count)
        for one, other in zip(first.attempts, second.attempts, strict=True)
    )
