"""What comes back from an engine."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from percentile_reference.sqltypes import SqlType
from percentile_reference.values import Row

from ..calls.forms import CallSpelling
from ..cases.model import Question, Table

# The form of a query that is sent word for word.
AS_WRITTEN = "as written"


@dataclass(frozen=True)
class Answer:
    """`types` is None if the engine cannot report them."""

    rows: list[Row]
    types: tuple[SqlType, ...] | None = None


@dataclass(frozen=True)
class Refusal:
    """An SQL error. Some engines give several codes; only the reference gives a condition."""

    message: str
    codes: tuple[int | str, ...] = ()
    sqlstate: str | None = None
    condition: str | None = None
    # The engine itself says that the error is a fault of its own.
    internal: bool = False


@dataclass(frozen=True)
class Silence:
    """The reference's answer where its dialect does not say."""

    reason: str
    # The rule that is unspecified, as opposed to a query that is accepted but has no defined result.
    open_rule: str | None = None


Outcome = Answer | Refusal | Silence


class NoAnswer(Exception):
    """A crash, a time-out, a lost connection, or a reply that makes no sense."""


class Lack(str):
    """Why a case is not judged: a sentence that also names the thing that is lacking, for reports to group by.

    `kind` is type, values, key, function, spelling, set-up or not-run.
    """

    kind: str
    item: str

    def __new__(cls, sentence: str, kind: str = "", item: str = "") -> "Lack":
        lack = super().__new__(cls, sentence)
        lack.kind, lack.item = kind, item
        return lack


def reworded(reason: str, sentence: str) -> str:
    return Lack(sentence, reason.kind, reason.item) if isinstance(reason, Lack) else sentence


@dataclass(frozen=True)
class Attempt:
    """One way of asking a question. The controls are run only after a refusal."""

    form: str
    sql: list[str]
    outcome: Outcome
    # What a control query shows the engine to lack, if anything.
    lacks: str = ""
    twin_ran: bool = False
    # The case's calls were moved under OVER, or out of it, in an equivalent query.
    reshaped: bool = False
    # p is already 0.5, so the query has no other twin than the control over three integers.
    is_own_twin: bool = False
    # The spelling, if the calls were to functions that owe only their values.
    own_functions: CallSpelling | None = None
    # The engine's further names for a type that the keys were declared with, if any.
    type_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Transcript:
    """All that an engine did for one question: attempts, or the reason why there are none."""

    attempts: list[Attempt] = field(default_factory=list)
    # The engine's own type for each type of the question's tables.
    stored_types: dict[SqlType, SqlType] = field(default_factory=dict)
    unsupported: str = ""
    error: str = ""
    sql: list[str] = field(default_factory=list)
    # Whether the tables were read back. That costs a statement, and only a right answer can do without it.
    verified: bool = True
    timed_out: bool = False
    # How many statements it took, control queries too.
    statements: int = 0

    @property
    def answers(self) -> list[tuple[Attempt, list[Row]]]:
        """Each attempt that the engine answered, with its rows."""
        return [(each, each.outcome.rows) for each in self.attempts if isinstance(each.outcome, Answer)]

    def after(self, statements: Sequence[str]) -> "Transcript":
        """With statements that ran earlier, and are needed to repeat it."""
        attempts = [replace(attempt, sql=[*statements, *attempt.sql]) for attempt in self.attempts]
        return replace(self, attempts=attempts, sql=self.sql and [*statements, *self.sql])


@dataclass(frozen=True)
class ReadBack:
    """Asks whether the engine holds these tables without loss."""

    tables: tuple[Table, ...]


@dataclass(frozen=True)
class Replay:
    """Statements to run as a report prints them."""

    statements: tuple[str, ...]
    tables: tuple[Table, ...] = ()


Inquiry = Question | ReadBack | Replay


@dataclass(frozen=True)
class EngineInfo:
    name: str
    version: str
    caveat: str = ""
    # The statements with which each session starts.
    setup: tuple[str, ...] = ()
    # Those that turn on its threads before the large cases.
    large_setup: tuple[str, ...] = ()
    spellings: tuple[CallSpelling, ...] = ()
