"""Taking away from a failing question for as long as it fails in the same way."""

from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from percentile_reference.errors import InputError

from ..calls.written import calls_in
from ..cases.bulk import Bulk
from ..cases.model import Long, Question, Short
from ..effects import NO_ANSWER
from ..engines.outcome import Answer
from ..judging.equivalence import backwards, means_the_same
from ..judging.expectation import expect
from ..judging.expected import ExpectedError, ExpectedRows, Open
from ..judging.judge import Judgement
from ..judging.laws.choices import Choices
from .conditions import GROUP_BY, NOT_INTEGERS, OVER, PARTITION_BY, SEVERAL_CALLS, Condition
from .lab import Lab, Trial, case_of
from .steps import FEATURE_PASSES, SIZE_PASSES, Pass, feature_steps, features_of, starts
from .steps.generated import SIZES
from .steps.inputs import as_plain_groups
from .steps.keys import with_more_keys
from .steps.step import Step

_ROUNDS = 3
# One stubborn failure must leave enough for the others.
_STATEMENTS_FOR_SIZE = 200


@dataclass(frozen=True)
class Reduced:
    example: Trial
    # Without any one of these, the example does not fail in this way.
    conditions: tuple[Condition, ...] = ()
    # For the conditions on size: the least that was seen to fail, beside the greatest that was not.
    sizes: tuple[tuple[Condition, str], ...] = ()
    is_finished: bool = True


class Reduction:
    """Raises OutOfStatements; `current` then holds the smallest failure so far."""

    def __init__(self, lab: Lab, start: Trial) -> None:
        self._lab = lab
        self.current = start
        self._left_behind = {repr(start.question)}
        self._sizes: dict[Condition, str] = {}

    def leaves_only(self, conditions: Collection[Condition]) -> bool:
        """Whether it still fails with every other feature taken away. That is far cheaper than all of a reduction."""
        # Changing the data takes new tables. Where the query has what a fault needs, only the type is worth them.
        minds_data = all(each.is_about_data for each in conditions)

        def is_other(condition: Condition | None) -> bool:
            if condition is None or condition in conditions or (condition == OVER and PARTITION_BY in conditions):
                return False
            return minds_data or not condition.is_about_data or condition.broader == NOT_INTEGERS

        def is_wanted(step: Step) -> bool:
            if step.takes_away == SEVERAL_CALLS and _count_of_calls(step.draft) > 1:
                return True
            return is_other(step.takes_away) or (minds_data and not step.takes_away)

        if {each for each in conditions if not each.is_about_data} - {OVER} in ({GROUP_BY}, {PARTITION_BY}):
            self._go_through(as_plain_groups)
        for steps in FEATURE_PASSES:
            if not any(map(is_other, features_of(self.current.judged))):
                return True
            self._go_through(steps, is_wanted)
        return not self._conditions(is_other)

    def simplify(self) -> None:
        """Take away every feature that it does not need. The rows stay."""
        for steps in FEATURE_PASSES:
            self._go_through(steps)

    def finish(self) -> Reduced:
        assert self.current.symptom
        if self.current.symptom.effect in ("error", NO_ANSWER):
            self._go_through(SIZE_PASSES[0])  # an error seldom needs many rows
        elif isinstance(question := self.current.question, Short) and not self.current.symptom.names_the_fault:
            self._left_behind.clear()
            self._take(with_more_keys(question))
        for _ in range(_ROUNDS):
            self.simplify()
            before = self.current
            self._shrink()
            if self.current is before:
                break
        conditions = self._conditions()
        if PARTITION_BY in conditions:
            conditions = tuple(each for each in conditions if each != OVER)  # that goes without saying
        return Reduced(self.current, conditions, tuple(self._sizes.items()))

    def _shrink(self) -> None:
        self._bisect()
        limit = self._lab.spent + _STATEMENTS_FOR_SIZE
        for steps in SIZE_PASSES:
            self._go_through(steps, lambda step: self._lab.spent < limit)

    def _go_through(self, steps: Pass, is_wanted: Callable[[Step], bool] = lambda step: True) -> None:
        """After a step is taken, those that failed before it are left for the next round."""
        waiting, place = list(steps(self.current.judged)), 0
        while place < len(waiting):
            if waiting[place].is_simpler and is_wanted(waiting[place]) and self._take(waiting[place].question):
                waiting = list(steps(self.current.judged))
                # The new list is shorter, so going back a little skips nothing.
                place = max(0, min(place, len(waiting)) - 2)
            else:
                place += 1

    def _take(self, question: Question, *, is_step: bool = True) -> bool:
        has_more_calls = _count_of_calls(question) > _count_of_calls(self.current.question)
        if repr(question) in self._left_behind or (is_step and has_more_calls):
            return False
        trial = trial_beside(self._lab, self.current, question)
        if trial is None or trial.symptom != self.current.symptom:
            return False
        self._left_behind.add(repr(question))
        self.current = trial
        attempt = trial.judged.judgement.attempt
        if attempt and attempt.reshaped and isinstance(question, Long) and not isinstance(question, Bulk):
            self._take(next(starts(trial.judged)), is_step=False)
        return True

    def _bisect(self) -> None:
        for condition, size in SIZES.items():
            if not isinstance(self.current.question, Bulk) or condition in self._sizes:
                continue
            right, wrong = size.least - 1, size.of(self.current.question)
            while wrong - right > 1:
                middle = (right + wrong) // 2
                trial = trial_beside(self._lab, self.current, size.changed(self.current.question, middle))
                if trial and trial.symptom == self.current.symptom:
                    self.current, wrong = trial, middle
                elif trial and shows_no_fault(self.current, trial):
                    right = middle
                else:
                    break
            if wrong - right == 1 and right >= size.least:
                self._sizes[condition] = size.text.format(wrong=f"{wrong:,}", right=f"{right:,}")

    def _conditions(self, is_wanted: Callable[[Condition], bool] = lambda condition: True) -> tuple[Condition, ...]:
        """Each was taken from the example itself, in every way that we have, and the fault was gone each time."""
        by_condition: defaultdict[Condition, list[Trial]] = defaultdict(list)
        for step in feature_steps(self.current.judged):
            if not (step.takes_away and step.changes_one_thing and is_wanted(step.takes_away)):
                continue
            if trial := trial_beside(self._lab, self.current, step.question):
                by_condition[step.takes_away].append(trial)
        return tuple(
            condition
            for condition, trials in by_condition.items()
            if any(shows_no_fault(self.current, each) for each in trials)
            and all(each.symptom != self.current.symptom for each in trials)
        )


def _count_of_calls(question: Question) -> int:
    return len(calls_in(question)) if isinstance(question, Long) else 1


def trial_beside(lab: Lab, failure: Trial, question: Question) -> Trial | None:
    """None for a question that could tell nothing of this failure."""
    assert failure.symptom
    may_break = failure.symptom.effect == NO_ANSWER
    if not _can_show(lab, failure, question):
        return None
    trial = lab.trial(question, may_break=may_break)
    if _is_wrong_only_among_others(trial) and not _is_wrong_only_among_others(failure):
        # The question itself was answered rightly.
        judgement = Judgement("unspecified", attempt=trial.judged.judgement.attempt)
        return Trial.of(replace(trial.judged, judgement=judgement, breach=None), [])
    return trial


def _is_wrong_only_among_others(trial: Trial) -> bool:
    return trial.judged.breach is not None and trial.judged.breach.among is not None


def _can_show(lab: Lab, failure: Trial, question: Question) -> bool:
    """Whether the question has one right outcome, of a kind that this failure could spoil. This asks no engine."""
    assert failure.symptom
    was = failure.judged.expectation.outcome
    try:
        if isinstance(question, Long) and not calls_in(question):
            return False
        case = case_of(question, lab.profile)
        expected = expect(case, lab.profile).outcome
    except InputError:
        return False
    if failure.symptom.effect == NO_ANSWER:
        return True  # no question may cause that
    if isinstance(expected, ExpectedError):
        return isinstance(was, ExpectedError) and (was.condition, was.rule) == (expected.condition, expected.rule)
    if failure.symptom.effect in ("missing-error", "code"):
        return False
    if isinstance(expected, Open):
        if not isinstance(was, Open) or not (isinstance(question, Short) or Choices(case, lab.profile).are_complete):
            return False
    elif failure.symptom.effect == "type" and not any(column.check_type for column in expected.columns):
        return False
    models = [cause.model for cause in failure.causes if cause.model and cause.title in failure.symptom.causes]
    if models and not lab.diagnoser.would_show(models, question, failure.judged):
        return False
    if models and _has_one_key(question) and not _has_one_key(failure.question):
        return False  # a cause in the blending of two rows is clearer with two
    return _has_one_answer(question, lab)


def _has_one_key(question: Question) -> bool:
    return isinstance(question, Short) and question.function != "disc" and len(question.values) == 1


def _has_one_answer(question: Question, lab: Lab) -> bool:
    """A frame of ROWS among ties, or a LIMIT without its ORDER BY, has many right answers."""
    if not isinstance(question, Long) or isinstance(question, Bulk):
        return True
    sql = " ".join((question.query, *(view for _, view in question.views))).upper()
    if not any(word in sql for word in ("ROWS", "ROW_NUMBER", "LIMIT")):
        return True
    return means_the_same(question, backwards(question), lab.profile) is not False


def shows_no_fault(failure: Trial, trial: Trial) -> bool:
    """Whether the trial is evidence that the fault is absent. Another error, or a refusal, is none."""
    assert failure.symptom
    judgement, effect = trial.judged.judgement, failure.symptom.effect
    is_answered = judgement.attempt is not None and isinstance(judgement.attempt.outcome, Answer)
    if judgement.verdict == "pass":
        return True
    if not is_answered or trial.symptom == failure.symptom:
        return False
    if effect in ("error", NO_ANSWER):
        return True
    if judgement.verdict == "unspecified":
        return not isinstance(trial.judged.expectation.outcome, ExpectedRows)
    # A known cause that gives the whole answer leaves nothing to an unknown one. But few causes are modelled where
    # only a law applies, so there the unknown one may be the known one.
    has_no_cause = not failure.symptom.causes and not failure.judged.breach
    is_all_explained = has_no_cause and bool(trial.symptom and trial.symptom.causes)
    return effect not in judgement.effects or (effect == "value" and is_all_explained)
