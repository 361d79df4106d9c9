"""When two failures are failures in the same way."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..diagnosis.causes import Cause
from ..effects import NO_ANSWER
from ..engines.outcome import Refusal
from ..judging.judged import Judged

TIMED_OUT = "timed out"
# What an error message repeats of the query: quoted text, brackets, numbers, and the function's name.
_FROM_THE_QUERY = re.compile(r"""'[^']*'|"[^"]*"|`[^`]*`|\([^()]*\)|\w*(?:\d|percentile|quantile|median)\w*""")
_TELLING_WORDS = 20


@dataclass(frozen=True)
class Symptom:
    """`effect` is a key of KINDS."""

    effect: str
    # The titles of the causes that give this very answer.
    causes: tuple[str, ...] = ()
    # The gist of an error, or how the answer was lost.
    detail: str = ""

    @property
    def names_the_fault(self) -> bool:
        """Whether all failures with this symptom are one finding, with no need to reduce each."""
        return bool(self.causes) or self.effect not in ("value", "error", NO_ANSWER)

    def is_like(self, other: "Symptom") -> bool:
        """A failure may have several causes, of which a part of it, such as one cell of a sweep, has only one."""
        return self == other or bool({*self.causes} & {*other.causes})


def symptom_of(judged: Judged, causes: Sequence[Cause]) -> Symptom | None:
    """By the worst effect. None if the case does not fail."""
    judgement = judged.judgement
    if judgement.verdict == "error":
        return Symptom(
            NO_ANSWER, detail=TIMED_OUT if judged.transcript.timed_out else gist(Refusal(judged.transcript.error))
        )
    if judgement.verdict != "fail":
        return None
    effect = judgement.effects[0]
    if judgement.attempt and isinstance(judgement.attempt.outcome, Refusal) and effect == "error":
        # Many a rule would explain a refusal, so its cause is not trusted before the reduction.
        return Symptom(effect, detail=gist(judgement.attempt.outcome))
    return Symptom(effect, tuple(cause.title for cause in causes if cause.effect == effect))


def gist(refusal: Refusal) -> str:
    words = re.findall(r"[^\W\d]+", _FROM_THE_QUERY.sub(" ", refusal.message.casefold()))
    return " ".join([*map(str, refusal.codes), *words[:_TELLING_WORDS]])
