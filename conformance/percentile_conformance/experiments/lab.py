"""Asking one engine further questions, within a budget of statements."""

import math
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from percentile_reference.profile import Profile
from percentile_reference.values import text_or_none

from ..cases.model import Case, Literal, Long, Question
from ..diagnosis.causes import Cause, Diagnoser, Diagnosis
from ..engines.engine import Engine
from ..engines.outcome import EngineInfo, Inquiry, Replay, Transcript
from ..judging.examiner import Examiner
from ..judging.expectation import expect
from ..judging.expected import ExpectedRows
from ..judging.judged import Judged
from .equivalents import windows_out_of_where
from .symptoms import Symptom, symptom_of

# docs/experiments.md states these. A crash and a time-out take far longer than a statement, so they are counted apart.
STATEMENTS = 4000
_BREAKDOWNS, _BREAKDOWNS_IN_A_TIME_OUT = 12, 6
_STATEMENTS_IN_A_NEW_CONNECTION = 20


class OutOfStatements(Exception):
    pass


@dataclass(frozen=True)
class Trial:
    """A question that was asked and judged. Without a symptom, it did not fail."""

    judged: Judged
    causes: Sequence[Cause]
    symptom: Symptom | None

    @classmethod
    def of(cls, judged: Judged, causes: Sequence[Cause]) -> "Trial":
        return cls(judged, causes, symptom_of(judged, causes))

    @property
    def question(self) -> Question:
        return self.judged.case.question


def case_of(question: Question, profile: Profile) -> Case:
    """The reference takes no window in WHERE. An engine that does owes what a derived table would give."""
    if isinstance(question, Long) and (equivalent := windows_out_of_where(question)):
        expected = expect(Case("", equivalent), profile).outcome
        if isinstance(expected, ExpectedRows):
            rows = tuple(tuple(map(text_or_none, row)) for row in expected.rows)
            return Case("", question, if_accepted=Literal("", rows))
    return Case("", question)


class _Meter:
    """An engine that counts what it is sent."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.spent = self.breakdowns = 0

    @property
    def info(self) -> EngineInfo:
        return self._engine.info

    def ask(self, questions: Iterable[Inquiry]) -> Iterator[Transcript]:
        # One at a time, so that they all go to one connection.
        for question in questions:
            (transcript,) = self._engine.ask([question])
            self.spent += transcript.statements
            if transcript.error:
                self.breakdowns += _BREAKDOWNS_IN_A_TIME_OUT if transcript.timed_out else 1
            yield transcript

    def reconnect(self) -> None:
        self.spent += _STATEMENTS_IN_A_NEW_CONNECTION
        self._engine.reconnect()

    def close(self) -> None:
        self._engine.close()


class Lab:
    """It starts on a new connection, so that its answers owe nothing to the run.

    Only a user's own limit sets a `deadline`, on the monotonic clock.
    """

    def __init__(
        self,
        engine: Engine,
        profile: Profile,
        diagnoser: Diagnoser,
        diagnosis: Diagnosis,
        deadline: float = math.inf,
    ) -> None:
        self.profile, self.diagnoser, self.diagnosis, self.info = profile, diagnoser, diagnosis, engine.info
        self._meter = _Meter(engine)
        self._examiner = Examiner(self._meter, profile)
        self._budget, self._deadline = 0, deadline
        self._trials: dict[str, Trial] = {}
        self._meter.reconnect()

    @property
    def spent(self) -> int:
        return self._meter.spent

    @property
    def left(self) -> int:
        return self._budget - self.spent if time.monotonic() < self._deadline else 0

    def allow(self, statements: int) -> None:
        """From now on, whatever was left."""
        self._budget = self.spent + statements

    def trial(self, question: Question, like: Case | None = None, *, may_break: bool = False) -> Trial:
        """A question is asked only once. `like` lends its written expectation. Raises OutOfStatements."""
        key = f"{like.id if like else ''} {question!r}"
        if key not in self._trials:
            if not self._can_ask(may_break):
                raise OutOfStatements
            case = replace(like, question=question) if like else case_of(question, self.profile)
            (judged,) = self._examiner.judge([case], self._meter.ask([question]))
            self._trials[key] = Trial.of(judged, self.diagnoser.causes_of(judged, self.diagnosis.models))
        return self._trials[key]

    def repeated(self, question: Question, times: int, *, may_break: bool) -> Iterator[Transcript]:
        """What the engine gives each time, unjudged, for as long as the budget lasts."""
        for _ in range(times):
            if self._can_ask(may_break):
                yield from self._meter.ask([question])

    def _can_ask(self, may_break: bool) -> bool:
        return self.left > 0 and not (may_break and self._meter.breakdowns >= _BREAKDOWNS)

    def on_a_new_connection(self, *scripts: Sequence[str]) -> list[Transcript]:
        """What each script's last statement gives. No budget holds this back."""
        self._meter.reconnect()
        return list(self._meter.ask([Replay(tuple(each)) for each in scripts]))

    def forget(self) -> None:
        """For when the connection is in another state, and may give other answers."""
        self._trials.clear()
