"""One engine's answers, judged under one dialect."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache

from percentile_reference.profile import Profile

from .cases.corpus import load_cases
from .cases.model import Case, Long, Short
from .diagnosis.causes import Judged, diagnose, needs_search
from .diagnosis.hypotheses import Hypothesis, Trials
from .engines.engine import Engine, verified
from .engines.opening import REFERENCE
from .engines.outcome import Transcript
from .judging.expectation import Expectation, expect
from .judging.judge import judge
from .records.build import result_of, run_of
from .records.model import Result, Run

# With fewer cases than this, too many hypotheses fit by chance.
_ENOUGH_TO_DIAGNOSE = 300
Progress = Callable[[int], None]


def _ignore(news: object) -> None:
    """For a caller that waits for the end."""


class Runner:
    def __init__(self, engine: Engine, profile: Profile) -> None:
        self.engine = engine
        self.profile = profile
        self._trials = Trials(profile)
        self._witnesses: dict[str, Judged] = {}

    def judge(
        self,
        cases: Sequence[Case],
        transcripts: Iterable[Transcript] | None = None,
        notify: Callable[[Judged], None] = _ignore,
    ) -> list[Judged]:
        """Pass `transcripts` to judge answers that are already there, as under a second dialect.

        `notify` hears of each judgement as it is made, and again if it is revised.
        """
        answers = self.engine.ask([case.question for case in cases]) if transcripts is None else transcripts
        # The engine works in its own process meanwhile.
        expectations = [expect(case, self.profile) for case in cases]
        all_judged = []
        for case, expectation, transcript in zip(cases, expectations, answers, strict=True):
            all_judged.append(self._judged(case, expectation, transcript))
            notify(all_judged[-1])
        # A value that the engine cannot store is not the function's fault.
        doubtful = {index: each for index, each in enumerate(all_judged) if each.judgement.verdict != "pass"}
        questions, before = (
            [each.case.question for each in doubtful.values()],
            [each.transcript for each in doubtful.values()],
        )
        for (index, each), transcript in zip(doubtful.items(), verified(self.engine, questions, before), strict=True):
            if transcript is not each.transcript:
                all_judged[index] = self._judged(each.case, each.expectation, transcript)
                notify(all_judged[index])
        return all_judged

    def _judged(self, case: Case, expectation: Expectation, transcript: Transcript) -> Judged:
        native = self.engine.info.name in (REFERENCE, self.profile.engine)
        return Judged(case, expectation, transcript, judge(case.question, expectation.outcome, transcript, native))

    def run(
        self, cases: Sequence[Case], transcripts: Iterable[Transcript] | None = None, progress: Progress = _ignore
    ) -> Run:
        results: dict[str, Result] = {}
        so_far: list[Judged] = []

        def record(judged: Judged) -> None:
            results[judged.case.id] = result_of(judged)
            progress(len(results))
            so_far.append(judged)
            if len(so_far) == len(cases) * 5 // 6 >= _ENOUGH_TO_DIAGNOSE:
                diagnose(so_far, self._trials)  # most of the trials, while the engine is still busy

        all_judged = self.judge(cases, transcripts, record)
        return run_of(self.engine.info, self.profile, list(results.values()), self.causes(all_judged))

    def causes(self, all_judged: Sequence[Judged]) -> dict[str, list[Hypothesis]]:
        ids = {judged.case.id for judged in all_judged}
        witnesses = [each for each in self._witnesses_for(all_judged) if each.case.id not in ids]
        found = diagnose([*all_judged, *witnesses], self._trials)
        return {case: causes for case, causes in found.items() if case in ids}

    def _witnesses_for(self, all_judged: Sequence[Judged]) -> list[Judged]:
        """For a small run: the corpus's short cases like the failing ones, which tell the hypotheses apart."""
        failing = [judged.case.question for judged in all_judged if needs_search(judged)]
        broke_down = any(judged.judgement.verdict == "error" for judged in all_judged)
        if not failing or broke_down or len(all_judged) >= _ENOUGH_TO_DIAGNOSE:
            return []
        sorts = {(each.function, each.key.kind) for each in failing if not isinstance(each, Long)}
        for judged in all_judged:
            columns = getattr(judged.expectation.outcome, "columns", ()) if needs_search(judged) else ()
            calls = [column.origin.call for column in columns if column.origin and column.origin.call]
            sorts |= {(call.function, call.key.kind) for call in calls}
        sorts |= {(function, "integer") for function, _ in sorts}
        wanted = [case for sort, case in _shipped_short_cases() if sort in sorts]
        new = [case for case in wanted if case.id not in self._witnesses]
        self._witnesses |= {judged.case.id: judged for judged in self.judge(new)}
        return [self._witnesses[case.id] for case in wanted]


@cache
def _shipped_short_cases() -> list[tuple[tuple[str, str], Case]]:
    return [
        ((case.question.function, case.question.key.kind), case)
        for case in load_cases()
        if isinstance(case.question, Short)
    ]
