"""Further cases for a small run, which tell its hypotheses apart."""

from collections.abc import Callable, Sequence
from functools import cache

from ..cases.corpus import load_cases
from ..cases.model import Case, Short
from ..judging.judged import Judged

# With fewer cases than this, too many hypotheses fit by chance.
ENOUGH_TO_DIAGNOSE = 300


class FurtherCases:
    def __init__(self, judge: Callable[[Sequence[Case]], list[Judged]]) -> None:
        self._judge = judge
        self._judged: dict[str, Judged] = {}

    def for_run(self, all_judged: Sequence[Judged]) -> list[Judged]:
        """The corpus's short cases that are like the failing ones."""
        broke_down = any(judged.judgement.verdict == "error" for judged in all_judged)
        if broke_down or len(all_judged) >= ENOUGH_TO_DIAGNOSE:
            return []
        failing = [judged for judged in all_judged if judged.judgement.problems]
        calls = [each.call for judged in failing for each in judged.expectation.evaluations]
        kinds = {(call.function, kind) for call in calls for kind in (call.key.kind, "integer")}
        for question in (judged.case.question for judged in failing):
            kinds |= {(question.percentile, question.key.kind)} if isinstance(question, Short) else set()
        wanted = [case for kind, case in _shipped_short_cases() if kind in kinds]
        new = [case for case in wanted if case.id not in self._judged]
        self._judged |= {judged.case.id: judged for judged in self._judge(new)}
        return [self._judged[case.id] for case in wanted]


@cache
def _shipped_short_cases() -> list[tuple[tuple[str, str], Case]]:
    return [
        ((case.question.percentile, case.question.key.kind), case)
        for case in load_cases()
        if isinstance(case.question, Short) and not case.question.key_as
    ]
