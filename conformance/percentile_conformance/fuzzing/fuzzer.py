"""Searching for failures with generated queries."""

import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random

from ..cases.model import Case
from ..diagnosis.causes import Diagnosis
from ..experiments.findings import Finding
from ..judging.judged import Judged
from ..records.model import FAILING
from ..runner import Runner
from .drafts import draw

# A batch grows while the engine is quick, since it may instead be slow or may hang.
_FIRST_BATCH, _LARGEST_BATCH, _BATCH_SECONDS = 5, 640, 2
# So much of the time is kept from the search, for the causes and the experiments.
_KEPT_SHARE, _MOST_KEPT_SECONDS = 0.4, 90
# Only so many inputs are kept, so that memory stays bounded. Those that pass are what causes are tested against.
_MOST_PASSES, _MOST_FAILURES = 600, 3000
# Causes are sought in so many failures at a time, and then tried on the rest.
_SAMPLE = 200


@dataclass(frozen=True)
class Harvest:
    verdicts: Counter[str]
    failures: Sequence[Judged]
    diagnosis: Diagnosis
    findings: Sequence[Finding]


class Fuzzer:
    def __init__(self, runner: Runner, seed: int) -> None:
        self._runner = runner
        self._random = Random(seed)
        self._verdicts: Counter[str] = Counter()

    def run(self, examples: int, seconds: float) -> Harvest:
        deadline = time.monotonic() + seconds
        kept = self._explore(examples, deadline - min(seconds * _KEPT_SHARE, _MOST_KEPT_SECONDS))
        self._runner.status("looking for the causes of the failures")
        diagnosis = self._diagnosis(kept)
        failures = [each for each in kept if each.judgement.verdict in FAILING]
        return Harvest(self._verdicts, failures, diagnosis, self._runner.findings(kept, diagnosis, deadline=deadline))

    def _explore(self, examples: int, deadline: float) -> list[Judged]:
        kept: list[Judged] = []
        done, batch = 0, _FIRST_BATCH
        while done < examples and (not done or time.monotonic() < deadline):
            began = time.monotonic()
            numbers = range(done, min(done + batch, examples))
            for judged in self._runner.judge([Case(str(number), draw(self._random)) for number in numbers]):
                self._verdicts[judged.judgement.verdict] += 1
                if self._has_room_for(judged.judgement.verdict):
                    kept.append(judged)
            done = numbers.stop
            batch = min(_LARGEST_BATCH, batch * 2) if time.monotonic() - began < _BATCH_SECONDS else batch
            self._runner.status(f"inputs: {done} of {examples}")
        return kept

    def _has_room_for(self, verdict: str) -> bool:
        """For the input that was counted last."""
        if verdict in FAILING:
            return sum(self._verdicts[each] for each in FAILING) <= _MOST_FAILURES
        return verdict == "pass" and self._verdicts["pass"] <= _MOST_PASSES

    def _diagnosis(self, kept: Sequence[Judged]) -> Diagnosis:
        """Once in a sample, and again with what that leaves unexplained."""
        diagnoser, found = self._runner.diagnoser, Diagnosis({})
        failing = [each for each in kept if each.judgement.verdict == "fail"]
        sample, waiting = [each for each in kept if each.judgement.verdict == "pass"], iter(failing)
        for _ in range(2):
            left = (
                each for each in waiting if not any(cause.model for cause in diagnoser.causes_of(each, found.models))
            )
            if not (more := list(islice(left, _SAMPLE))):
                break
            sample += more
            diagnosis = diagnoser.diagnose(sample)
            if diagnosis.models or not diagnosis.stopped_early:
                found = diagnosis
        causes = {each.case.id: diagnoser.causes_of(each, found.models) for each in failing}
        return Diagnosis(causes, found.models, found.stopped_early)
