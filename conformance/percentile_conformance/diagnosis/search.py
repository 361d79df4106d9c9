"""Finding the causes that give an engine's wrong answers, and that none of its answers refutes."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ..cases.bulk import Bulk
from ..cases.model import Question, Short
from ..engines.engine import Engine, ask_verified
from ..judging.judge import WRONG_VALUE
from .budget import Budget
from .evidence import Evidence, fresh_evidence
from .fresh import fresh_questions
from .hypotheses import Hypothesis, observed_arithmetic, rule_hypotheses
from .standing import Candidate, Model, models_giving, standing_models, without_unproven_numbers
from .trials import Trials

_ROUNDS = 3


class OutOfTime(Exception):
    pass


class Search:
    def __init__(self, engine: Engine, hypotheses: Sequence[Hypothesis], trials: Trials, budget: Budget) -> None:
        self._engine, self._hypotheses, self._trials, self._budget = engine, hypotheses, trials, budget
        self._evidence: list[Evidence] = []
        self._tried: dict[str, Candidate] = {}
        self.stopped_early = False

    def explain(self, evidence: Sequence[Evidence]) -> dict[Evidence, list[Model]]:
        """The one or two causes of each wrong answer that has any. A cause that was not tested to the end is none."""
        failures = self._take(evidence)
        explained: dict[Evidence, list[Model]] = {}
        for _ in range(_ROUNDS):
            new: list[Candidate] = []
            try:
                # Some of the time that is left is kept for testing what this finds.
                with suppress(OutOfTime):
                    new += self._new_candidates([each for each in failures if each not in explained], share=0.6)
                if not new:
                    break
                explained = self._assigned(failures, self._models())
            except OutOfTime:
                break
        return explained

    def explain_at_size(self, evidence: Sequence[Evidence], models: Sequence[Model]) -> dict[Evidence, list[Model]]:
        """No cause is sought in a generated table, but one that was found elsewhere may give its answer too."""
        explained = {}
        with suppress(OutOfTime):
            for failure in (each for each in evidence if each.problem and isinstance(each.question, Bulk)):
                for model in (each for each in models if any(map(each.scope.holds, failure.sorts))):
                    self._check_time()
                    if self._trials.gives(model.hypothesis, failure):
                        explained[failure] = [model]
                        break
        return explained

    def look_ahead(self, evidence: Sequence[Evidence]) -> None:
        """`explain` as far as it goes without the engine, for the sake of what the trials remember."""
        with suppress(OutOfTime):
            candidates = list(self._new_candidates(self._take(evidence), share=1))
            for candidate, _ in standing_models(candidates, self._evidence, self._trials, self._check_time):
                self._fresh_questions(candidate)

    def _fresh_questions(self, candidate: Candidate) -> list[tuple[Question, Evidence]]:
        key = candidate.hypothesis.name, tuple(candidate.standing)
        if key not in self._trials.fresh_questions:
            self._trials.fresh_questions[key] = fresh_questions(candidate.hypothesis, candidate.standing, self._trials)
        return self._trials.fresh_questions[key]

    def _take(self, evidence: Sequence[Evidence]) -> list[Evidence]:
        """Gives the failures, simplest first."""
        self._evidence = sorted((each for each in evidence if each.can_be_modelled), key=lambda each: not each.is_plain)
        return sorted((each for each in self._evidence if each.problem), key=_size)

    def _check_time(self, budget: Budget | None = None) -> None:
        if (budget or self._budget).is_spent:
            self.stopped_early = True
            raise OutOfTime

    def _gives(self, hypothesis: Hypothesis, evidence: Evidence) -> bool:
        return self._trials.acts_in(hypothesis, evidence) and bool(self._trials.gives(hypothesis, evidence))

    def _new_candidates(self, failures: Sequence[Evidence], share: float) -> Iterator[Candidate]:
        budget, covered = self._budget.share(share), set[Evidence]()
        for failure in failures:
            if failure in covered or not failure.sorts:
                continue
            # The arithmetic of a call shows in a short case. A long one only adds rules that it may break.
            models = self._hypotheses if isinstance(failure.question, Short) else ()
            for hypotheses in ([*models, *rule_hypotheses(failure)], None):
                if hypotheses is None and (failure in covered or failure.problem != WRONG_VALUE or not models):
                    break
                for hypothesis in observed_arithmetic() if hypotheses is None else hypotheses:
                    self._check_time(budget)
                    if candidate := self._standing_for(hypothesis, failure):
                        covered.update(candidate.standing)
                        yield candidate

    def _standing_for(self, hypothesis: Hypothesis, failure: Evidence) -> Candidate | None:
        """Most hypotheses that fit one failure fall to a right answer of its own sort, so those are tried first."""
        candidate = self._tried.setdefault(hypothesis.name, Candidate(hypothesis))
        if candidate.shown or failure.sorts & candidate.refuted or not self._gives(hypothesis, failure):
            return None
        self._weigh(candidate, [each for each in self._evidence if not each.problem and each.sorts <= failure.sorts])
        if failure.sorts & candidate.refuted:
            return None
        self._weigh(candidate, self._evidence)
        return candidate if candidate.standing else None

    def _weigh(self, candidate: Candidate, evidence: Sequence[Evidence]) -> None:
        """Against the right answers, which refute it wherever it would have changed them."""
        hypothesis = candidate.hypothesis
        for each in evidence:
            if (each.sorts <= candidate.refuted and not each.problem) or not self._trials.acts_in(hypothesis, each):
                continue
            if each.problem and self._trials.gives(hypothesis, each):
                candidate.shown.append(each)
            elif not each.problem and self._trials.gives(hypothesis, each, strictly=False) is False:
                candidate.refuted |= each.sorts

    def _models(self) -> list[Model]:
        """Those that stand, once each has been put to new questions."""
        while True:
            standing = standing_models(list(self._tried.values()), self._evidence, self._trials, self._check_time)
            if not (untested := [candidate for candidate, _ in standing if candidate.confirmed is None]):
                return without_unproven_numbers([model for _, model in standing])
            self._ask_afresh(untested)

    def _ask_afresh(self, candidates: Sequence[Candidate]) -> None:
        asked: dict[str, tuple[Question, Evidence]] = {}
        for candidate in candidates:
            self._check_time()
            questions = self._fresh_questions(candidate)
            asked |= {repr(question): (question, model) for question, model in questions}
        transcripts = ask_verified(self._engine, [question for question, _ in asked.values()])
        fresh = [
            answer
            for (question, model), transcript in zip(asked.values(), transcripts, strict=True)
            for answer in fresh_evidence(question, transcript, model.profile)
        ]
        self._evidence += fresh
        for candidate in self._tried.values():
            if candidate.standing:
                self._weigh(candidate, fresh)
        for candidate in candidates:
            candidate.confirmed = not set(fresh).isdisjoint(candidate.standing)

    def _assigned(self, failures: Sequence[Evidence], models: Sequence[Model]) -> dict[Evidence, list[Model]]:
        explained = {}
        for failure in failures:
            self._check_time()
            if found := models_giving(failure, models, self._trials):
                explained[failure] = found
        return explained


def _size(failure: Evidence) -> tuple[bool, int]:
    return not failure.is_plain, sum(map(len, failure.attempt.sql))
