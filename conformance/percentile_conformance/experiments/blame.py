"""Who is to blame: whether other aggregates fail too, and whether the vendor documents the behaviour."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from percentile_reference.profile_file import own_profile
from percentile_reference.sqltypes import NUMBERS

from ..calls.respelling import with_aggregate
from ..cases.bulk import Bulk
from ..cases.model import Case, Long, Question, Short, Sweep
from ..effects import NO_ANSWER
from ..engines.outcome import Answer, Refusal
from ..judging.afresh import is_same_outcome
from ..judging.expectation import expect
from ..judging.judge import WRONG_VALUE, judge_attempt
from ..judging.laws.sameness import is_number, is_wild, same
from .equivalents import windows_out_of_where
from .lab import Lab, OutOfStatements, Trial
from .reduction import Reduced
from .steps import feature_steps
from .steps.step import as_query
from .symptoms import gist

_DOCUMENTED = "documented: "
# By name. The last keeps each p in the query, since an error may hang on how that is written.
_AGGREGATES = [
    ("MIN", "MIN({key})"),
    ("MAX", "MAX({key})"),
    ("SUM", "SUM({key})"),
    ("SUM", "SUM({key} + {p})"),
]


def shared_with(lab: Lab, reduced: Reduced) -> str:
    """Another aggregate that goes wrong in the same way when it takes the place of each call, if there is one."""
    example = reduced.example
    assert example.symptom
    if example.symptom.effect in ("type", "code", "missing-error") or isinstance(example.question, Sweep):
        return ""  # no other aggregate owes these
    with suppress(OutOfStatements):
        if _differs_among_groups(lab, example):
            return "MIN"
        for name, template in _AGGREGATES:
            if _fails_with(lab, example, example.question, template) and _needs_the_same(lab, reduced, template):
                return name
        if _averages_wrongly(lab, example):
            return "AVG"
    return ""


def _stand_in(question: Question, template: str) -> Long:
    assert isinstance(question, Short | Long)
    return replace(with_aggregate(as_query(question), template), forms=())


def _answer_with(lab: Lab, question: Question, template: str) -> Answer | None:
    """None unless the other aggregate gives some rows."""
    attempts = lab.trial(_stand_in(question, template)).judged.transcript.attempts
    outcome = attempts[0].outcome if attempts else None
    return outcome if isinstance(outcome, Answer) and outcome.rows else None


def _fails_with(lab: Lab, example: Trial, question: Question, template: str) -> bool:
    assert example.symptom
    if "{p}" in template and (example.symptom.effect == "value" or not isinstance(question, Long)):
        return False
    if template.startswith("SUM") and not _has_only_numbers(example):
        return False  # it may rightly refuse other keys
    if isinstance(question, Bulk) and not template.startswith("MIN"):
        return False  # the closed form has only that
    stand_in = _stand_in(question, template)
    trial = lab.trial(stand_in, may_break=example.symptom.effect == NO_ANSWER)
    attempt = next(iter(trial.judged.transcript.attempts), None)
    if example.symptom.effect == NO_ANSWER:
        return trial.symptom == example.symptom
    if example.symptom.effect == "error":
        return bool(
            attempt and isinstance(attempt.outcome, Refusal) and gist(attempt.outcome) == example.symptom.detail
        )
    if not attempt or not isinstance(attempt.outcome, Answer):
        return False
    expected = expect(Case("", windows_out_of_where(stand_in) or stand_in), lab.profile).outcome
    is_wrong = WRONG_VALUE in judge_attempt(stand_in, expected, attempt, {}, native=False).problems
    # Beside a known cause, any other wrong answer is another fault.
    return is_wrong and (not example.symptom.causes or _gives_the_same(attempt.outcome, example))


def _has_only_numbers(example: Trial) -> bool:
    question = example.question
    if isinstance(question, Short):
        return question.key.kind in NUMBERS and not question.key_as
    return all(each.call.key.kind in NUMBERS for each in example.judged.expectation.evaluations)


def _gives_the_same(answer: Answer, example: Trial) -> bool:
    own = example.judged.judgement.attempt
    return own is not None and is_same_outcome(answer, own.outcome, rows_count=True)


def _needs_the_same(lab: Lab, reduced: Reduced, template: str) -> bool:
    """SUM may overflow, say, for reasons of its own."""
    steps = feature_steps(reduced.example.judged)
    without = [step.question for step in steps if step.takes_away in reduced.conditions and step.changes_one_thing]
    if not without:
        return template.startswith(("MIN", "MAX"))
    return not all(_fails_with(lab, reduced.example, each, template) for each in without)


def _averages_wrongly(lab: Lab, example: Trial) -> bool:
    """For one call on one group. The rounding of AVG differs among engines, so only a gross error counts."""
    inputs = example.judged.expectation.evaluations
    keys = inputs[0].sample.ascending if len(inputs) == 1 and not isinstance(example.question, Bulk) else []
    if not keys or not all(is_number(key) and not is_wild(key) for key in keys):
        return False
    answer = _answer_with(lab, example.question, "AVG({key})")
    if not answer or not _gives_the_same(answer, example):
        return False
    given: Any = answer.rows[0][-1]
    right = sum(map(Fraction, keys), Fraction(0)) / len(keys)
    return is_wild(given) or (is_number(given) and abs(Fraction(given) - right) > max(Fraction(1), abs(right) / 1000))


def _differs_among_groups(lab: Lab, example: Trial) -> bool:
    """For the law that a group gives what its rows give alone."""
    breach, question = example.judged.breach, example.question
    if not (breach and breach.among and isinstance(question, Short)):
        return False
    query, label = breach.among
    alone, among = (_answer_with(lab, each, "MIN({key})") for each in (question, query))
    if not (alone and among):
        return False
    return any(str(row[0]) == str(label) and not same(alone.rows[0][0], row[-1], question) for row in among.rows)


def documented(lab: Lab, example: Trial) -> Iterator[str]:
    """The vendor's source for each rule of the engine's own profile under which the example is right."""
    own, judged = own_profile(lab.info.name), example.judged
    attempt = judged.judgement.attempt
    if not own or not attempt:
        return
    for rule in judged.expectation.consulted:
        choice = own.choices.get(rule)
        if not choice or not choice.evidence.startswith(_DOCUMENTED) or choice.value == lab.profile.get(rule):
            continue
        expected = expect(Case("", example.question), lab.profile.choosing({rule: choice.value})).outcome
        judgement = judge_attempt(example.question, expected, attempt, judged.transcript.stored_types, native=False)
        if judgement.verdict == "pass":
            yield choice.evidence.removeprefix(_DOCUMENTED).partition("; observed: ")[0]
