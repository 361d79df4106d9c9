"""The sentence that heads a finding: its cause, if one is proven, and what it was shown to need."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product

from ..calls.forms import form_named
from ..cases.model import FORMS, Long, Question
from ..diagnosis.causes import Cause
from ..effects import NO_ANSWER, NO_CAUSE
from ..judging.judge import judge_attempt
from ..judging.laws import LAWS
from ..prose import listed
from .conditions import OVER, Condition, shared
from .defects import Defect
from .lab import Lab, OutOfStatements, Trial
from .reduction import shows_no_fault, trial_beside
from .steps import functions_of, with_function
from .steps.step import in_both_shapes
from .symptoms import TIMED_OUT

_MOST_WAYS = 3
# The example of any other law has a right answer to show, which says more.
_LAWS_IN_TITLES = ("insertion-order", "own-order", "alone", "forms-agree")


def causes_that_stand(defect: Defect) -> list[Cause]:
    """A refusal's cause must give the reduced example, and every case: else it only fits by chance."""
    example = defect.reduced.example
    causes = [cause for cause in example.causes if cause.effect == defect.symptom.effect]
    if defect.symptom.names_the_fault:
        return causes
    return [cause for cause in causes if all(cause in each.trial.causes for each in defect.cases)]


def title_of(example: Trial, causes: Sequence[Cause], needs: Sequence[str], own_needs: Sequence[str] = ()) -> str:
    """`own_needs` are the example's, and are said only where nothing holds for all cases."""
    assert example.symptom
    breach = example.judged.breach
    if causes:
        title = "; ".join(cause.title for cause in causes)
    elif example.symptom.effect == NO_ANSWER:
        title = "The query runs out of time" if example.symptom.detail == TIMED_OUT else "The engine gives no answer"
    elif breach and breach.law in _LAWS_IN_TITLES:
        title = f"Breaks the law that {LAWS[breach.law]}"
    else:
        title = NO_CAUSE
    if needs:
        return f"{title}. It needs {listed(needs)}"
    return f"{title}. The example needs {listed(own_needs)}" if own_needs and not causes else title


def usual_needs(defect: Defect) -> list[str]:
    """What the example needs, and most cases have. The rest may be needed only by chance."""
    cases = defect.cases
    usual = [each for each in defect.reduced.conditions if 2 * sum(each in one.features for one in cases) > len(cases)]
    return shared(usual, [usual])


def needs_of(lab: Lab, defect: Defect) -> list[str]:
    reduced = defect.reduced
    has_model = any(cause.model for cause in causes_that_stand(defect))
    conditions = [each for each in reduced.conditions if not (has_model and _is_in_the_cause(each, defect))]
    sizes = {condition.text: text for condition, text in reduced.sizes}
    needs = []
    if conditions:
        needs = [sizes.get(text, text) for text in shared(conditions, [each.features for each in defect.cases])]
    if not needs and not has_model:
        needs = _alternatives(defect)
    if not has_model and reduced.is_finished and defect.symptom.effect not in ("type", "code", NO_ANSWER):
        with suppress(OutOfStatements):
            needs += _functions(lab, defect)
            needs += _spellings(lab, defect)
    return needs


def _alternatives(defect: Defect) -> list[str]:
    """One error may be reached in several ways."""
    ways = list(dict.fromkeys(" with ".join(sorted(each.text for each in variant)) for variant in defect.variants))
    return [", or ".join(ways)] if all(ways) and 1 < len(ways) <= _MOST_WAYS and not defect.untested else []


def _is_in_the_cause(condition: Condition, defect: Defect) -> bool:
    """A cause says itself in which forms it holds, and a refusal's which keys it is about."""
    return condition == OVER or defect.symptom.effect == "error"


def _functions(lab: Lab, defect: Defect) -> Iterator[str]:
    """Those that fail, if another one in their place does not."""
    failing = defect.functions
    if defect.symptom.names_the_fault:
        return
    right = []
    for function in (each for each in ("cont", "disc") if each not in failing):
        # A few rows, or the middle of any, may be right by chance. So the case itself and another p are asked too.
        examples = product((defect.reduced.example, defect.cases[0].start), ("", "0.25"))
        asked = ((each, trial_beside(lab, each, with_function(each.question, function, p))) for each, p in examples)
        trials = [(each, trial) for each, trial in asked if trial]
        is_judged = all(trial.judged.judgement.verdict != "unspecified" for _, trial in trials)
        if trials and is_judged and all(shows_no_fault(each, trial) for each, trial in trials):
            right.append(function)
    if right:
        yield " or ".join(sorted(map(str.upper, failing))) + f" (not {' or '.join(map(str.upper, right))})"


def _spellings(lab: Lab, defect: Defect) -> Iterator[str]:
    """The one that fails, if the engine has another that does not."""
    example = defect.reduced.example
    attempt = example.judged.judgement.attempt
    form = attempt and form_named(attempt.form, lab.info.spellings)
    if not attempt or not form:
        return
    # MEDIAN is written in one way only, and says nothing of the others.
    cases = [each for each in defect.cases if functions_of(each.case.question) != {"median"}]
    used = {each.trial.judged.judgement.attempt.form for each in cases if each.trial.judged.judgement.attempt}
    if not used or not used <= {*in_both_shapes(attempt.form)}:
        return
    judged = lab.trial(_in_every_form(example.question)).judged
    others = [each for each in judged.transcript.attempts if each.form not in in_both_shapes(attempt.form)]
    expected, stored = judged.expectation.outcome, judged.transcript.stored_types
    verdicts = {judge_attempt(judged.case.question, expected, each, stored, native=False).verdict for each in others}
    if "pass" in verdicts and "fail" not in verdicts:
        functions = sorted(defect.functions)
        calls = (form.spelling.write(each, "p", "x") for each in functions if form.spelling.can_write(each))
        yield f"the spelling {' or '.join(calls)}"


def _in_every_form(question: Question) -> Question:
    return replace(question, forms=()) if isinstance(question, Long) else replace(question, forms=FORMS)
