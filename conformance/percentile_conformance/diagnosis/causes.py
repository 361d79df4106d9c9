"""The causes of a run's failures. A cause is a claim, so a failure may well have none."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import chain
from operator import add

from percentile_reference.profile import Profile
from percentile_reference.rules import RULES

from ..cases.bulk import Bulk
from ..cases.model import Case, Long, Question
from ..effects import effects_of
from ..engines.engine import Engine
from ..engines.outcome import Answer
from ..judging.expected import ExpectedError, ExpectedRows
from ..judging.judge import MISSING_ERROR, WRONG_ERROR, WRONG_TYPE, only_other_columns
from ..judging.judged import Judged
from ..judging.laws import LAWS
from .evidence import Evidence, evidence_from
from .fresh import would_fail
from .further_cases import FurtherCases
from .hypotheses import Hypothesis, known_hypotheses, without_capital
from .models import Model, models_giving
from .search import Search
from .trials import Trials

# How often the search may work out what a supposed engine gives. A count, so that no cause hangs on the machine's load.
PREDICTIONS = 80_000


@dataclass(frozen=True)
class Cause:
    name: str
    title: str
    # The key of EFFECTS that it accounts for. Empty for a fact beside the failure, such as the law that is broken.
    effect: str = ""
    # The supposed engine that gives the answers, unless this only states a fact.
    model: Model | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Diagnosis:
    """`causes` are by the id of the failing case."""

    causes: dict[str, list[Cause]]
    models: Sequence[Model] = ()
    stopped_early: bool = False
    # These give many wrong answers, but some other answer speaks against them. They are never named.
    near_misses: Sequence[Model] = ()


class Diagnoser:
    def __init__(
        self,
        engine: Engine,
        profile: Profile,
        judge: Callable[[Sequence[Case]], list[Judged]],
        hypotheses: Sequence[Hypothesis] | None = None,
    ) -> None:
        self._engine, self._profile, self._hypotheses = engine, profile, hypotheses
        self._further_cases = FurtherCases(judge)
        self._trials = Trials()

    def diagnose(self, all_judged: Sequence[Judged], predictions: int = PREDICTIONS) -> Diagnosis:
        failing = [each for each in all_judged if each.judgement.problems]
        if not any(map(self._wrong_answers, failing)):
            return Diagnosis({each.case.id: self.causes_of(each, []) for each in failing})
        asked = (*self._further_cases.for_run(all_judged), *all_judged)
        by_case = {each.case.id: list(evidence_from(each, self._profile)) for each in asked}
        evidence = [each for each in chain(*by_case.values()) if not self._trials.follows_the_rules(each)]
        search = Search(self._engine, self._hypotheses or known_hypotheses(), self._trials, predictions)
        models = search.models(evidence)
        causes = {each.case.id: self.causes_of(each, models, by_case[each.case.id]) for each in failing}
        return Diagnosis(causes, models, search.stopped_early, search.near_misses(models))

    def causes_of(
        self, judged: Judged, models: Sequence[Model], evidence: Sequence[Evidence] | None = None
    ) -> list[Cause]:
        """The models that give all of its wrong answers, and then the facts that need no search."""
        if not judged.judgement.problems:
            return []
        wrong, effect = self._wrong_answers(judged, evidence), judged.judgement.effects[0]
        found = []
        if wrong and all(map(self._trials.follows_the_rules, wrong)):
            title = "The answer follows the dialect's rules, so check the case's literal"
            found = [Cause("literal", title, effect)]
        elif all(giving := [self._giving(each, models) for each in wrong]):
            spellings = self._engine.info.spellings
            found = [
                Cause(each.hypothesis.name, each.title(spellings), effects_of("fail", [wrong[0].problem])[0], each)
                for each in dict.fromkeys(chain(*giving))
            ]
        return [*found, *_evident_causes(judged, is_explained=bool(found))]

    def would_show(self, models: Sequence[Model], question: Question, failure: Judged) -> bool:
        """Whether the causes of a failure would spoil another question too."""
        wrong = self._wrong_answers(failure)
        together = reduce(add, (each.hypothesis for each in models))
        return not wrong or would_fail(together, question, wrong[0], self._trials)

    def _giving(self, failure: Evidence, models: Sequence[Model]) -> list[Model]:
        if failure.can_be_modelled:
            return models_giving(failure, models, self._trials)
        # No cause is sought in a generated table, but one that was found elsewhere may give its answer too.
        here = (each for each in models if isinstance(failure.question, Bulk) and each.holds_for(failure))
        return next(([each] for each in here if self._trials.gives(each.hypothesis, failure)), [])

    def _wrong_answers(self, judged: Judged, evidence: Sequence[Evidence] | None = None) -> list[Evidence]:
        """Those in the form that the verdict rests on."""
        form = judged.judgement.attempt.form if judged.judgement.attempt else ""
        found = evidence_from(judged, self._profile) if evidence is None else evidence
        return [each for each in found if each.problem and each.attempt.form == form]


def _evident_causes(judged: Judged, *, is_explained: bool) -> Iterator[Cause]:
    judgement, expected = judged.judgement, judged.expectation.outcome
    if MISSING_ERROR in judgement.problems and isinstance(expected, ExpectedError) and not is_explained:
        what = without_capital(RULES[expected.rule].means) if expected.rule in RULES else expected.condition
        title = f"The engine answers what the dialect refuses: {what}"
        yield Cause(f"{expected.rule or expected.condition}=accepted", title, "missing-error")
    if judged.breach:
        yield Cause(f"law:{judged.breach.law}", f"Breaks the law that {LAWS[judged.breach.law]}")
    if WRONG_ERROR in judgement.problems:
        yield Cause("error-identity", "The engine refuses as it should, but with another error", "code")
    if not isinstance(expected, ExpectedRows):
        return
    if isinstance(judged.case.question, Long) and only_other_columns(expected, judgement) and not is_explained:
        yield Cause("other-column", "Only a column that holds no percentile differs")
    outcome = judgement.attempt.outcome if judgement.attempt else None
    if WRONG_TYPE in judgement.problems and isinstance(outcome, Answer):
        yield _wrong_type(expected, outcome, judgement.wrong_type_columns[0])


def _wrong_type(expected: ExpectedRows, answer: Answer, index: int) -> Cause:
    column, reported = expected.columns[index], (answer.types or ())[index]
    call = column.origin.call if column.origin else None
    wanted = "the key's type" if call and call.function == "disc" else str(column.type)
    keeps_key = call and call.function == "cont" and reported.kind == call.key.kind != column.type.kind
    got = "the key's type" if keeps_key and reported.kind != "double" else str(reported).partition("(")[0].upper()
    function = "" if call is None else "median" if call.median else call.function
    title = f"{function.upper() or 'A column'} gives {got} where the dialect has {wanted}"
    return Cause(f"type:{function}:{got}:{wanted}", title, "type")
