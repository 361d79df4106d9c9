"""Finding the causes that give an engine's wrong answers, and that none of its answers refutes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from ..cases.model import Question, Short
from ..engines.engine import Engine, ask_verified
from ..judging.judge import WRONG_VALUE
from .evidence import Evidence, fresh_evidence
from .extent import Extent
from .fresh import fresh_questions
from .hypotheses import Hypothesis, observed_arithmetic, rule_hypotheses
from .models import Candidate, Model, models_giving, unrefuted_models, without_unproven_numbers
from .trials import Trials

_ROUNDS = 3
_MOST_LONG_CASES = 12
_NO_CHANCE = 10


class _OutOfPredictions(Exception):
    pass


class Search:
    def __init__(self, engine: Engine, hypotheses: Sequence[Hypothesis], trials: Trials, predictions: int) -> None:
        self._engine, self._hypotheses, self._trials = engine, hypotheses, trials
        self._limit = trials.predictions + predictions
        self._evidence: list[Evidence] = []
        self._tried: dict[str, Candidate] = {}
        self._long_cases_tried: Counter[str] = Counter()
        self.stopped_early = False

    def models(self, evidence: Sequence[Evidence]) -> list[Model]:
        """The one that gives most comes first. A cause that was not tested to the end is none."""
        self._evidence = sorted((each for each in evidence if each.can_be_modelled), key=lambda each: not each.is_plain)
        failures = sorted((each for each in self._evidence if each.problem), key=_size)
        models: list[Model] = []
        with suppress(_OutOfPredictions):
            for _ in range(_ROUNDS):
                new: list[Candidate] = []
                unexplained = [each for each in failures if not models_giving(each, models, self._trials)]
                # Some of the budget is kept for testing what this finds.
                with suppress(_OutOfPredictions):
                    new += self._new_candidates(unexplained, share=0.6)
                if not new:
                    break
                models = self._models()
        return models

    def near_misses(self, models: Sequence[Model]) -> list[Model]:
        """Of the candidates that did not become causes, those that give too much for chance. The best comes first."""
        named = {model.hypothesis.name for model in models}
        fallen = [each for name, each in self._tried.items() if name not in named and len(each.standing) >= _NO_CHANCE]
        fallen.sort(key=lambda each: -len(each.standing))
        return [Model(each.hypothesis, Extent(), frozenset({"cont", "disc"})) for each in fallen]

    def _check_budget(self, limit: float | None = None) -> None:
        if self._trials.predictions >= (self._limit if limit is None else limit):
            self.stopped_early = True
            raise _OutOfPredictions

    def _gives(self, hypothesis: Hypothesis, evidence: Evidence) -> bool:
        return self._trials.acts_in(hypothesis, evidence) and bool(self._trials.gives(hypothesis, evidence))

    def _new_candidates(self, failures: Sequence[Evidence], share: float) -> Iterator[Candidate]:
        limit = self._trials.predictions + share * (self._limit - self._trials.predictions)
        covered = set[Evidence]()

        def tried_on(failure: Evidence, hypotheses: Iterable[Hypothesis]) -> Iterator[Candidate]:
            for hypothesis in hypotheses:
                self._check_budget(limit)
                if candidate := self._standing_for(hypothesis, failure):
                    covered.update(candidate.standing)
                    yield candidate

        for failure in failures:
            if failure in covered or not failure.code_paths:
                continue
            # The arithmetic of a call shows in a short case. A long one only adds rules that it may break.
            if not isinstance(failure.question, Short):
                yield from tried_on(failure, self._rules_for_a_long_case(failure))
                continue
            yield from tried_on(failure, [*self._hypotheses, *rule_hypotheses(failure)])
            if failure not in covered and failure.problem == WRONG_VALUE:
                yield from tried_on(failure, observed_arithmetic())

    def _rules_for_a_long_case(self, failure: Evidence) -> Iterator[Hypothesis]:
        """A whole query is slow to work out, so a rule that it was not written for is tried only on the smallest."""
        for hypothesis in rule_hypotheses(failure):
            self._long_cases_tried[hypothesis.name] += 1
            is_its_own = not hypothesis.choices.keys().isdisjoint(failure.case.rules)
            if is_its_own or self._long_cases_tried[hypothesis.name] <= _MOST_LONG_CASES:
                yield hypothesis

    def _standing_for(self, hypothesis: Hypothesis, failure: Evidence) -> Candidate | None:
        """Most hypotheses that fit one failure fall to a right answer on its code path, so those are tried first."""
        candidate = self._tried.setdefault(hypothesis.name, Candidate(hypothesis))
        if candidate.shown or failure.code_paths & candidate.refuted or not self._gives(hypothesis, failure):
            return None
        alike = [each for each in self._evidence if not each.problem and each.code_paths <= failure.code_paths]
        self._weigh(candidate, alike)
        if failure.code_paths & candidate.refuted:
            return None
        self._weigh(candidate, self._evidence)
        return candidate if candidate.standing else None

    def _weigh(self, candidate: Candidate, evidence: Sequence[Evidence]) -> None:
        """Against the right answers, which refute it wherever it would have changed them."""
        hypothesis = candidate.hypothesis
        for each in evidence:
            adds_nothing = not each.problem and each.code_paths <= candidate.refuted
            if adds_nothing or not self._trials.acts_in(hypothesis, each):
                continue
            if each.problem and self._trials.gives(hypothesis, each):
                candidate.shown.append(each)
            elif not each.problem and self._trials.gives(hypothesis, each, strictly=False) is False:
                candidate.refuted |= each.code_paths

    def _models(self) -> list[Model]:
        """Those that stand, once each has been put to new questions."""
        while True:
            standing = unrefuted_models(list(self._tried.values()), self._evidence, self._trials, self._check_budget)
            if not (untested := [candidate for candidate, _ in standing if candidate.confirmed is None]):
                return without_unproven_numbers([model for _, model in standing])
            self._ask_afresh(untested)

    def _ask_afresh(self, candidates: Sequence[Candidate]) -> None:
        asked: dict[str, tuple[Question, Evidence]] = {}
        for candidate in candidates:
            self._check_budget()
            questions = fresh_questions(candidate.hypothesis, candidate.standing, self._trials)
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


def _size(failure: Evidence) -> tuple[bool, int]:
    return not failure.is_plain, sum(map(len, failure.attempt.sql))
