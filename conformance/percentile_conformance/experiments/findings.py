"""From a run's failures to its findings, each of whose sentences an experiment has shown."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ..diagnosis.causes import Cause
from ..effects import NO_ANSWER, NO_CAUSE
from ..judging.judged import Judged
from . import blame, replay
from .defects import Defect, FailedCase, Sorter
from .lab import Lab, OutOfStatements, Trial
from .merging import merged_by_model
from .ordinary import at_the_limits, strangeness
from .randomness import repeats_until_it_varies
from .reduction import Reduction
from .titles import causes_that_stand, needs_of, title_of, usual_needs

# Of the budget, what is kept from the reductions for each of the two jobs after them.
_FOR_BLAME, _FOR_EARLIER_STATEMENTS = 0.1, 0.2
# A random fault may stay away for a hundred queries, so the case that would start a costly search is repeated most.
# A fault that lasted through a reduction shows often, so its example needs the fewest.
_REPEATS_BEFORE_A_SEARCH, _REPEATS_OF_A_CASE, _REPEATS_OF_AN_EXAMPLE = 300, 60, 20


@dataclass(frozen=True)
class Finding:
    title: str
    causes: Sequence[Cause]
    # The ids of its cases. The example was reduced from the first.
    cases: Sequence[str]
    example: Judged
    # Whether the example's statements, after `earlier`, have just given its answer on a new connection.
    is_reproduced: bool
    earlier: Sequence[str] = ()
    # Whether the first case fails when it is asked alone, as `show` asks it.
    fails_alone: bool = True
    at_the_limits: bool = False
    # Another aggregate that goes wrong in the same way.
    shared_with: str = ""
    # The vendor's sources for this behaviour.
    documented: Sequence[str] = ()
    is_reduced: bool = True
    # How many of its cases the budget did not reach.
    untested: int = 0
    # For a failure that shows at random: how often its query was repeated to see that.
    varied_in: int | None = None


def find(
    lab: Lab, failures: Sequence[Trial], run: Sequence[Judged], budget: int, status: Callable[[str], None]
) -> list[Finding]:
    """`run` is all that was asked, in order."""
    sorter = Sorter(lab, lambda done: status(f"reducing the failures: {done} of {len(failures)}"))
    lab.allow(int(budget * (1 - _FOR_BLAME - _FOR_EARLIER_STATEMENTS)))
    sorter.sort(list(map(FailedCase, failures)))
    lab.allow(int(budget * (1 - _FOR_EARLIER_STATEMENTS)) - lab.spent)
    described = {defect: _described(lab, defect) for defect in merged_by_model(lab, sorter.defects)}
    lab.allow(budget - lab.spent)
    at_random = [defect for defect in described if _was_reduced_by_chance(lab, defect)]
    # Replays come last, since a new connection has none of the tables that the other experiments share.
    found, unsteady = [], sorter.unsteady
    left = budget - lab.spent
    for number, (defect, finding) in enumerate(described.items(), 1):
        status(f"replaying the findings: {number} of {len(described)}")
        if defect not in at_random and replay.reproduces(lab, finding.example):
            found.append(finding)
        else:
            unsteady += defect.cases
    lab.allow(left)
    if unsteady:
        status("looking into the failures that do not always show")
    return [*found, *_unsteady_findings(lab, unsteady, run)]


def _was_reduced_by_chance(lab: Lab, defect: Defect) -> bool:
    """A failure that shows at random seems to need whatever was missing when it happened not to show."""
    if defect.symptom.names_the_fault or defect.symptom.effect == NO_ANSWER:
        return False
    return repeats_until_it_varies(lab, defect.reduced.example, _REPEATS_OF_AN_EXAMPLE) is not None


def _described(lab: Lab, defect: Defect) -> Finding:
    example, causes = defect.reduced.example, causes_that_stand(defect)
    return Finding(
        title_of(example, causes, needs_of(lab, defect), usual_needs(defect)),
        causes,
        [each.case.id for each in defect.cases],
        replace(example.judged, afresh=None),
        is_reproduced=True,
        fails_alone=_fails_alone(lab, defect.cases[0]),
        at_the_limits=all(map(at_the_limits, [example.question, *(each.case.question for each in defect.cases)])),
        shared_with=blame.shared_with(lab, defect.reduced),
        documented=list(blame.documented(lab, example)),
        is_reduced=defect.reduced.is_finished,
        untested=defect.untested,
    )


def _fails_alone(lab: Lab, failure: FailedCase) -> bool:
    """A law that sets a case beside others may be broken only in their company."""
    breach = failure.trial.judged.breach
    with suppress(OutOfStatements):
        return not (breach and breach.among) or lab.trial(failure.case.question, failure.case).symptom is not None
    return False


def _unsteady_findings(lab: Lab, failures: Sequence[FailedCase], run: Sequence[Judged]) -> Iterator[Finding]:
    """No reduction tells these apart, so each effect is at most two findings: what shows at random, and the rest."""
    groups: defaultdict[tuple[str, bool], list[FailedCase]] = defaultdict(list)
    untested: Counter[tuple[str, bool]] = Counter()
    varied_in: dict[FailedCase, int | None] = {}
    kept_for_the_search = max(0, lab.left // 2)
    for failure in sorted(failures, key=lambda each: strangeness(each.case.question)):
        effect = failure.symptom.effect
        if lab.left > kept_for_the_search:
            most = _REPEATS_OF_A_CASE if (effect, False) in groups else _REPEATS_BEFORE_A_SEARCH
            varied_in[failure] = repeats_until_it_varies(lab, failure.start, most)
            group = effect, varied_in[failure] is not None
        else:
            group = effect, (effect, True) in groups
            untested[group] += 1
        groups[group].append(failure)
    for group, cases in groups.items():
        if repeats := varied_in.get(cases[0]):
            finding = replace(_unreduced(cases, f"{NO_CAUSE}; it shows at random"), varied_in=repeats)
        else:
            finding = _with_its_past(lab, cases, run)
        yield replace(finding, untested=untested[group])


def _unreduced(cases: Sequence[FailedCase], title: str) -> Finding:
    """With the first case as it failed in the run, and no claim that it does so again."""
    ids = [each.case.id for each in cases]
    return Finding(title, [], ids, cases[0].trial.judged, is_reproduced=False, fails_alone=False, is_reduced=False)


def _with_its_past(lab: Lab, cases: Sequence[FailedCase], run: Sequence[Judged]) -> Finding:
    """It needs no earlier statements; or it needs some; or nothing brings it back for certain."""
    first = cases[0].trial
    if replay.reproduces(lab, first.judged):
        finding = _unreduced(cases, title_of(first, [], []))
        example = replace(first.judged, afresh=None)
        return replace(finding, example=example, is_reproduced=True, fails_alone=_fails_alone(lab, cases[0]))
    earlier = replay.earlier_statements(lab, first.judged, list(_history(first.judged, run)))
    if earlier and replay.needs(lab, first.judged, earlier):
        finding = _unreduced(cases, "The answer depends on what ran before")
        example = _reduced_after(lab, first, earlier)
        return replace(finding, example=example, earlier=earlier, is_reproduced=True, is_reduced=True)
    how = "came back only now and then" if earlier else "did not come back"
    finding = _unreduced(cases, f"{NO_CAUSE}; it {how} on a new connection")
    return replace(finding, example=replay.alone(lab, first.judged))


def _reduced_after(lab: Lab, failure: Trial, earlier: Sequence[str]) -> Judged:
    """A smaller example if that needs the same statements, with the answer that it gives without them."""
    lab.on_a_new_connection(earlier)
    lab.forget()
    reduction = Reduction(lab, failure)
    with suppress(OutOfStatements):
        reduction.finish()
    smaller = replay.alone(lab, reduction.current.judged)
    if smaller.afresh and replay.reproduces(lab, smaller, earlier):
        return smaller
    return replay.alone(lab, failure.judged)


def _history(judged: Judged, run: Sequence[Judged]) -> Iterator[list[str]]:
    """The statements of each query that the run asked before this one."""
    for each in run:
        for attempt in each.transcript.attempts:
            if each.case is judged.case and attempt is judged.judgement.attempt:
                return
            yield attempt.sql
        if each.case is judged.case:
            return
