"""Which candidates stand together. A wrong answer refutes too: a fault that we have no model of may give them all."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations

from ..calls.forms import CallSpelling
from ..judging.judge import WRONG_VALUE
from .evidence import Evidence
from .extent import CodePath, Extent, widest_extent
from .hypotheses import Hypothesis
from .trials import Trials


@dataclass(frozen=True)
class Model:
    """A hypothesis that has stood every test, and where."""

    hypothesis: Hypothesis
    extent: Extent
    # Those in which it shows. MEDIAN is modelled as CONT at 0.5, and an engine may have the fault in that alone.
    functions: frozenset[str]

    def holds_for(self, failure: Evidence) -> bool:
        return any(map(self.extent.holds, failure.code_paths))

    def title(self, spellings: Sequence[CallSpelling]) -> str:
        title = self.hypothesis.title
        if self.functions == {"median"}:
            title = title.replace("CONT ", "MEDIAN ", 1)
        named = title.partition(" ")[0].lower()
        return title + self.extent.worded(named if named in self.functions else min(self.functions), spellings)


@dataclass(eq=False)
class Candidate:
    hypothesis: Hypothesis
    # The wrong answers that it gives, and the code paths in which a right answer refutes it.
    shown: list[Evidence] = field(default_factory=list)
    refuted: set[CodePath] = field(default_factory=set)
    # Whether the engine has given its answer to a new question that tells it from the right one. None: not yet asked.
    confirmed: bool | None = None

    @property
    def standing(self) -> list[Evidence]:
        return [each for each in self.shown if not each.code_paths & self.refuted]


def unrefuted_models(
    candidates: Sequence[Candidate], evidence: Sequence[Evidence], trials: Trials, check_budget: Callable[[], None]
) -> list[tuple[Candidate, Model]]:
    """The cause that gives most comes first."""
    wrong = [each for each in evidence if each.problem and each.is_plain and each.is_finite]
    refuted = {each: set(each.refuted) for each in candidates if each.standing and each.confirmed is not False}
    while True:
        unexplained = _weighed_against(wrong, refuted, trials, check_budget)
        # Something else gives its answers where it does not hold, and so may give them where it seems to.
        rivalled = [each for each in refuted if not unexplained.isdisjoint(each.shown)]
        if not rivalled:
            return _with_extents(refuted)
        # Nor may one take its place that new questions have not told from it.
        for each in [each for each in refuted if each in rivalled or any(_is_twin(each, other) for other in rivalled)]:
            del refuted[each]


def _is_twin(candidate: Candidate, other: Candidate) -> bool:
    was_asked_afresh = any(each.is_fresh for each in candidate.standing)
    says_otherwise = candidate.hypothesis.title != other.hypothesis.title
    return was_asked_afresh and says_otherwise and {*candidate.standing} <= {*other.standing}


def _weighed_against(
    wrong: Sequence[Evidence], refuted: dict[Candidate, set[CodePath]], trials: Trials, check_budget: Callable[[], None]
) -> set[Evidence]:
    """Adds to `refuted`, and gives the wrong answers that are left without a cause."""
    claims = {each: {(shown.problem, path) for shown in each.shown for path in shown.code_paths} for each in refuted}
    unexplained, paired = set[Evidence](), set[Evidence]()
    for failure in wrong:
        check_budget()
        here = [each for each, code_paths in refuted.items() if not failure.code_paths & code_paths]
        acting = [each for each in here if trials.acts_in(each.hypothesis, failure)]
        giving = [each for each in acting if trials.gives(each.hypothesis, failure)]
        alike = {(failure.problem, path) for path in failure.code_paths}
        # An error hides whatever a cause would have done to the value.
        acting = [each for each in acting if failure.problem == WRONG_VALUE or claims[each] & alike]
        if giving:
            # A cause that acts here must leave no trace beside the one that gives the answer.
            fallen = [each for each in acting if each not in giving and not _hides(each, giving, failure, trials)]
        elif acting and _pair_giving([each.hypothesis for each in here], failure, trials):
            fallen = []
            paired.add(failure)
        else:
            fallen = [each for each in here if each in acting or claims[each] & alike]
            unexplained.add(failure)
        for each in fallen:
            refuted[each] |= failure.code_paths
    # A later answer may have refuted the cause of an earlier one.
    given = {failure for each in refuted for failure in each.shown}
    kept = {failure for each, paths in refuted.items() for failure in each.shown if not failure.code_paths & paths}
    return unexplained | (given - kept - paired).intersection(wrong)


def _hides(candidate: Candidate, giving: Sequence[Candidate], failure: Evidence, trials: Trials) -> bool:
    return any(_pair_giving([candidate.hypothesis, other.hypothesis], failure, trials) for other in giving)


def models_giving(failure: Evidence, models: Sequence[Model], trials: Trials) -> list[Model]:
    """The first that gives this answer alone, or else two that give it together, or none."""
    here = {model.hypothesis: model for model in models if model.holds_for(failure)}
    alone = next(([each] for each in here if trials.acts_in(each, failure) and trials.gives(each, failure)), None)
    return [here[each] for each in alone or _pair_giving(list(here), failure, trials) or ()]


def _pair_giving(
    hypotheses: Sequence[Hypothesis], failure: Evidence, trials: Trials
) -> tuple[Hypothesis, Hypothesis] | None:
    """Two causes that give the answer together. One may act only on what the other has made."""
    for first, second in permutations(hypotheses, 2):
        are_alike = first.title == second.title or first.family == second.family != ""
        if not are_alike and trials.acts_in(second, failure) and trials.gives(first + second, failure):
            return first, second
    return None


def _with_extents(refuted: dict[Candidate, set[CodePath]]) -> list[tuple[Candidate, Model]]:
    found: list[tuple[Candidate, Model]] = []
    # Of causes that give the same, the first in the list of hypotheses claims least.
    for each in sorted(refuted, key=lambda each: (-len(each.standing), bool(refuted[each]))):
        # A number of a family that holds everywhere rules out those that fail somewhere, or that give less.
        kin = (other for other in refuted if other.hypothesis.family == each.hypothesis.family != "")
        if any(not refuted[other] and (refuted[each] or {*each.shown} < {*other.shown}) for other in kin):
            continue
        shown = {failure for failure in each.shown if not failure.code_paths & refuted[each]}
        if each.hypothesis.faults and not _is_needed(each, shown, [other for other, _ in found]):
            continue
        code_paths = {path for failure in shown for path in failure.code_paths}
        if code_paths and (extent := widest_extent(code_paths, refuted[each], each.refuted)):
            found.append((each, Model(each.hypothesis, extent, frozenset(function for function, _, _ in code_paths))))
    return found


def _is_needed(candidate: Candidate, shown: set[Evidence], better: Sequence[Candidate]) -> bool:
    """Whether it gives a plain case's answer that no better cause gives. Numbers of one family are not rivals."""
    family = candidate.hypothesis.family
    given = {each for other in better if not family or other.hypothesis.family != family for each in other.standing}
    return any(each.is_plain for each in shown - given)


def without_unproven_numbers(models: Sequence[Model]) -> list[Model]:
    """Where several numbers of one family stand, or the one that does is refuted somewhere, the title states none."""
    families = defaultdict(list)
    for model in models:
        families[model.hypothesis.family].append(model)
    return [
        replace(model, hypothesis=replace(model.hypothesis, title=model.hypothesis.family))
        if model.hypothesis.family and (model.extent.limits or len(families[model.hypothesis.family]) > 1)
        else model
        for model in models
    ]
