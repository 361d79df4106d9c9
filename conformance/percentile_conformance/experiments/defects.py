"""Sorting a run's failures by the fault that they reduce to."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..calls.forms import is_window
from ..cases.model import Case, Sweep
from ..effects import KINDS, NO_ANSWER
from .conditions import GROUP_BY, GROUPINGS, NOT_INTEGERS, OVER, PARTITION_BY, UNSORTED, Condition
from .lab import Lab, OutOfStatements, Trial
from .ordinary import strangeness
from .reduction import Reduced, Reduction
from .steps import features_of, functions_of, starts, with_function
from .steps.inputs import as_plain_groups
from .symptoms import Symptom


@dataclass(eq=False)
class FailedCase:
    trial: Trial

    @property
    def case(self) -> Case:
        return self.trial.judged.case

    @property
    def symptom(self) -> Symptom:
        assert self.trial.symptom
        return self.trial.symptom

    @cached_property
    def start(self) -> Trial:
        """What is known of it, for the query that the engine got wrong."""
        judged = self.trial.judged
        if judged.breach and judged.breach.among:
            judged = replace(
                judged.about(judged.breach.among[0]),
                expectation=replace(judged.expectation, evaluations=()),
                judgement=replace(judged.judgement, attempt=judged.breach.other),
                breach=None,
            )
        question = list(starts(judged))[-1 if isinstance(judged.case.question, Sweep) else 0]
        return Trial(judged.about(question), self.trial.causes, self.symptom)

    @cached_property
    def has_disc(self) -> bool:
        return "disc" in functions_of(self.case.question)

    @cached_property
    def features(self) -> frozenset[Condition]:
        attempt = self.start.judged.judgement.attempt
        under_over = {OVER} if attempt and is_window(attempt.form) else set()
        return features_of(self.start.judged) | under_over

    @cached_property
    def features_as_groups(self) -> frozenset[Condition]:
        """Those that it would have with its frames or filtered inputs as plain groups."""
        judged = self.start.judged
        return frozenset().union(*(features_of(judged.about(step.question)) for step in as_plain_groups(judged)))

    def has(self, conditions: frozenset[Condition]) -> bool:
        return conditions <= self.features or (bool(conditions & GROUPINGS) and conditions <= self.features_as_groups)


@dataclass(eq=False)
class Defect:
    """One fault, as far as experiments can tell. The example was reduced from the first case."""

    reduced: Reduced
    cases: list[FailedCase]
    # The conditions of every case that was reduced to the end.
    variants: list[frozenset[Condition]] = field(default_factory=list)
    # How many cases are here for their features alone, since the budget did not reach them.
    untested: int = 0

    @property
    def symptom(self) -> Symptom:
        return self.cases[0].symptom

    @property
    def functions(self) -> set[str]:
        return {function for each in self.cases for function in functions_of(each.case.question)}

    def absorb(self, other: "Defect") -> None:
        self.cases += other.cases
        self.variants += other.variants
        self.untested += other.untested

    def fitting_variant(self, failure: FailedCase) -> frozenset[Condition] | None:
        """Conditions that the failure has, if it may be this fault."""
        if self.symptom.names_the_fault:
            return frozenset() if self.symptom.is_like(failure.symptom) else None
        if self.symptom != failure.symptom:
            return None
        # A fault of groups reduces to GROUP BY, also where a case shows it with PARTITION BY.
        partitioned = (each - {GROUP_BY} | {PARTITION_BY} for each in self.variants if GROUP_BY in each)
        variants = filter(failure.has, (*self.variants, *partitioned))
        return min((each for each in variants if self._has_function(each, failure)), key=len, default=None)

    def _has_function(self, conditions: frozenset[Condition], failure: FailedCase) -> bool:
        """A plain CONT and a plain DISC that are both wrong may have nothing in common."""
        if conditions or self.symptom.effect != "value" or not self.reduced.is_finished:
            return True
        return any(each.has_disc == failure.has_disc for each in self.cases)

    def is_reached_by(self, failure: FailedCase, reduced: Reduced) -> bool:
        """Whether a failure that was reduced to that is this fault."""
        conditions = frozenset(reduced.conditions)
        if self.symptom.effect != failure.symptom.effect or self.symptom.names_the_fault:
            return False
        if self.symptom != failure.symptom:
            return bool(conditions) and conditions in self.variants and not failure.symptom.names_the_fault
        if self.symptom.effect != "value":
            return True  # by its message
        if with_function(self.reduced.example.question, "cont") == with_function(reduced.example.question, "cont"):
            return True  # they differ at most in the function
        return any(_are_alike(each, conditions) and self._has_function(each, failure) for each in self.variants)


def _are_alike(first: frozenset[Condition], second: frozenset[Condition]) -> bool:
    """Which rows happen to show a fault varies from case to case, and so do the kind of group and a frame's bounds."""

    def query(conditions: frozenset[Condition]) -> set[str]:
        return {each.broader if each.is_incidental else each.text for each in conditions if not each.is_about_data}

    def data(conditions: frozenset[Condition]) -> set[Condition]:
        return {each for each in conditions if each.is_about_data and each != UNSORTED}

    if query(first) != query(second):
        return False
    one, other = data(first), data(second)
    if query(first) and all(each.broader == NOT_INTEGERS for each in one ^ other):
        return True
    return one == other or (bool(query(first) or (one and other)) and (one <= other or other <= one))


class Sorter:
    """Cases that do not fail again when they are asked alone end up in `unsteady`."""

    def __init__(self, lab: Lab, progress: Callable[[int], None]) -> None:
        self._lab, self._progress, self._done = lab, progress, 0
        self.defects: list[Defect] = []
        self.unsteady: list[FailedCase] = []

    def sort(self, failures: Sequence[FailedCase]) -> None:
        """What no defect so far could be comes first, so that the budget goes to new faults."""
        doubtful = []
        for failure in _in_turn(sorted(failures, key=_as_an_example), lambda each: each.symptom):
            if failure.trial.judged.afresh:
                self.unsteady.append(failure)
            elif not (likely := self._likely(failure)):
                self._reduce(failure)
            elif failure.symptom.names_the_fault or failure.symptom.effect != "value":  # by its cause or its message
                likely[0][0].cases.append(failure)
            else:
                doubtful.append(failure)
                continue
            self._step()
        for failure in _in_turn(doubtful, lambda each: each.features):
            self._confirm(failure)
            self._step()

    def _step(self) -> None:
        self._done += 1
        self._progress(self._done)

    def _likely(self, failure: FailedCase) -> list[tuple[Defect, frozenset[Condition]]]:
        """The defects whose conditions it has, those with the fewest first. One that was not reduced comes last."""
        fits = ((defect, defect.fitting_variant(failure)) for defect in self.defects)
        found = [(defect, variant) for defect, variant in fits if variant is not None]
        return sorted(found, key=lambda fit: (not fit[0].reduced.is_finished, len(fit[1])))

    def _confirm(self, failure: FailedCase) -> None:
        likely = self._likely(failure)
        try:
            fitting = (each for each, variant in likely if Reduction(self._lab, failure.start).leaves_only(variant))
            defect = next(fitting, None)
        except OutOfStatements:
            defect = likely[0][0]
            defect.untested += 1
        if defect:
            defect.cases.append(failure)
        else:
            self._reduce(failure, otherwise=likely[0][0])

    def _reduce(self, failure: FailedCase, otherwise: Defect | None = None) -> None:
        reduced, smallest = None, failure.trial
        try:
            for start in self._failing_starts(failure):
                reduction = Reduction(self._lab, start)
                try:
                    if defect := self._known_defect(failure, reduction):
                        defect.cases.append(failure)
                        return
                    reduced = reduction.finish()
                finally:
                    smallest = smallest if reduction.current is failure.start else reduction.current
                if reduced.example is not failure.start:
                    break
        except OutOfStatements:
            self._add_unreduced(failure, smallest, otherwise)
            return
        if reduced is None or reduced.example is failure.start:
            self.unsteady.append(failure)
            return
        conditions = frozenset(reduced.conditions)
        if defect := next((each for each in self.defects if each.is_reached_by(failure, reduced)), None):
            defect.cases.append(failure)
            defect.variants.append(conditions)
        else:
            self.defects.append(Defect(reduced, [failure], [conditions]))

    def _known_defect(self, failure: FailedCase, reduction: Reduction) -> Defect | None:
        """Once its query is plain, it may have just what a defect needs. That spares the search among its rows."""
        alike = [each for each in self.defects if each.symptom == failure.symptom and each.reduced.is_finished]
        if not alike or failure.symptom.effect != "value":
            return None
        reduction.simplify()
        if reduction.current is failure.start:
            return None
        plainer = FailedCase(reduction.current)
        fits = ((defect, defect.fitting_variant(plainer)) for defect in alike)
        return next((defect for defect, variant in fits if variant and reduction.leaves_only(variant)), None)

    def _add_unreduced(self, failure: FailedCase, smallest: Trial, defect: Defect | None) -> None:
        """All that the budget did not reach, and that fail alike, stand together."""
        if failure.symptom.effect != "value":
            defect = next((each for each in self.defects if each.symptom == failure.symptom), defect)
        elif defect is None and smallest.symptom:
            defect = next((each for each, _ in self._likely(FailedCase(smallest))), None)
        if defect is None:
            defect = Defect(Reduced(smallest, is_finished=False), [], [frozenset()])
            self.defects.append(defect)
        defect.cases.append(failure)
        defect.untested += 1

    def _failing_starts(self, failure: FailedCase) -> Iterator[Trial]:
        judged = failure.trial.judged
        if failure.symptom.effect == NO_ANSWER:
            yield failure.trial  # asking again would only cost another; the replay will tell
        if judged.breach and judged.breach.among:
            yield failure.start  # with plainer keys, the query that holds it among others may be wrong in itself
        for question in starts(judged):
            trial = self._lab.trial(question, like=None if isinstance(judged.case.question, Sweep) else judged.case)
            if trial.symptom and trial.symptom.is_like(failure.symptom):
                yield trial


def _as_an_example(failure: FailedCase) -> tuple[object, ...]:
    symptom, breach = failure.symptom, failure.trial.judged.breach
    return (
        len(symptom.causes) > 1,
        bool(breach and breach.among),
        *strangeness(failure.case.question),
        list(KINDS).index(symptom.effect),
    )


def _in_turn(failures: Sequence[FailedCase], kind: Callable[[FailedCase], object]) -> list[FailedCase]:
    """One of each kind, then a second of each, and so on. Those with two causes stay last."""
    seen: Counter[object] = Counter()
    turns = []
    for failure in failures:
        turns.append((len(failure.symptom.causes) > 1, seen[kind(failure)]))
        seen[kind(failure)] += 1
    return [failures[place] for place in sorted(range(len(failures)), key=turns.__getitem__)]
