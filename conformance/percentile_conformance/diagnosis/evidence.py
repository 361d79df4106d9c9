"""What diagnosis reasons from: each answer of the engine, beside the right one."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from percentile_reference.profile import Profile

from ..calls.forms import is_window
from ..cases.bulk import Bulk
from ..cases.model import Case, Question, Short, Sweep
from ..engines.outcome import Answer, Attempt, Refusal, Transcript
from ..judging.expectation import expect
from ..judging.expected import Expectation, ExpectedError, ExpectedRows
from ..judging.judge import MISSING_ERROR, UNEXPECTED_ERROR, WRONG_VALUE, Judgement, judge_attempt, only_other_columns
from ..judging.judged import Judged
from ..judging.laws.sameness import is_wild
from ..judging.prediction import literal_p
from .extent import CodePath

_MOST_SWEEP_CELLS = 12
_EXPLAINABLE = (WRONG_VALUE, UNEXPECTED_ERROR, MISSING_ERROR)


@dataclass(frozen=True, eq=False)
class Evidence:
    """`problem` is empty if the answer is right. A wrong type or error code is its own explanation, and none here."""

    case: Case
    question: Question
    attempt: Attempt
    expectation: Expectation
    # The dialect, with any open rules settled as they were for `expectation`.
    profile: Profile
    problem: str

    @cached_property
    def code_paths(self) -> set[CodePath]:
        """The function, the kind of key and the form of each call. Engines have separate code for these."""
        form = self.attempt.form
        if isinstance(self.question, Short):
            return {(self.question.function, self.question.key.kind, form)}
        calls = {each.call for each in self.expectation.evaluations}
        return {("median" if call.median else call.function, call.key.kind, form) for call in calls}

    @cached_property
    def is_plain(self) -> bool:
        """One call with a literal p, so that nothing but the function can be at fault."""
        return isinstance(self.question, Short) and literal_p(self.question.p) is not None

    @cached_property
    def is_finite(self) -> bool:
        """Most faults are modelled over finite keys alone, and say nothing of an input with NaN or an infinity."""
        keys = (key for each in self.expectation.evaluations for key in each.sample.ascending)
        return not any(map(is_wild, keys))

    @property
    def is_fresh(self) -> bool:
        """The question is diagnosis's own, and no case."""
        return not self.case.id

    @property
    def can_be_modelled(self) -> bool:
        return not isinstance(self.question, Bulk | Sweep)


def evidence_from(judged: Judged, profile: Profile) -> Iterator[Evidence]:
    """Nothing comes of an answer that is open or excused, or that was another on a fresh connection."""
    case, expectation = judged.case, judged.expectation
    if judged.afresh or judged.judgement.verdict == "unsupported":
        return
    if judged.breach and judged.breach.supposed:
        profile = profile.choosing(judged.breach.supposed)
        expectation = expect(Case(case.id, case.question, place=case.place), profile)
    for attempt in judged.transcript.attempts:
        if attempt.type_names and attempt is not judged.judgement.attempt:
            continue  # a further type may have a fault of its own, which refutes no cause
        only = judged.judgement if len(judged.transcript.attempts) == 1 and not judged.breach else None
        is_right = judged.judgement.verdict == "pass" and isinstance(attempt.outcome, Answer)
        judgement = judged.judgement if is_right else only or _judgement(case.question, expectation, attempt)
        if judgement.verdict not in ("pass", "fail"):
            continue
        problem = next((each for each in judgement.problems if each in _EXPLAINABLE), "")
        if isinstance(expectation.outcome, ExpectedRows) and only_other_columns(expectation.outcome, judgement):
            continue
        if isinstance(case.question, Sweep) and judgement.wrong_cells:
            yield from _sweep_cells(case, case.question, attempt, judgement, profile)
        else:
            yield Evidence(case, case.question, attempt, expectation, profile, problem)


def fresh_evidence(question: Question, transcript: Transcript, profile: Profile) -> Iterator[Evidence]:
    case = Case("", question)
    expectation = expect(case, profile)
    for attempt in transcript.attempts:
        judgement = _judgement(question, expectation, attempt)
        if judgement.verdict in ("pass", "fail"):
            problem = next((each for each in judgement.problems if each in _EXPLAINABLE), "")
            yield Evidence(case, question, attempt, expectation, profile, problem)


def _judgement(question: Question, expectation: Expectation, attempt: Attempt) -> Judgement:
    if isinstance(expectation.outcome, ExpectedError) and isinstance(attempt.outcome, Refusal) and attempt.twin_ran:
        return Judgement("pass")
    return judge_attempt(question, expectation.outcome, attempt, {}, native=False)


def _sweep_cells(
    case: Case, sweep: Sweep, attempt: Attempt, judgement: Judgement, profile: Profile
) -> Iterator[Evidence]:
    """Some of a sweep's wrong cells, each as a question of its own."""
    assert isinstance(attempt.outcome, Answer)
    types, cells = attempt.outcome.types and attempt.outcome.types[1:2], judgement.wrong_cells
    for cell in cells[:: max(1, len(cells) // _MOST_SWEEP_CELLS)]:
        point = sweep.point(cell.row + 1, sweep.percentiles[cell.column - 1])
        answer = Answer([(cell.actual,)] * (len(point.values) if is_window(attempt.form) else 1), types)
        expectation = expect(Case(case.id, point), profile)
        yield Evidence(case, point, Attempt(attempt.form, [], answer), expectation, profile, WRONG_VALUE)
