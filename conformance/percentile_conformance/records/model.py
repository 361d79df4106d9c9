"""A run record: one engine under one dialect. Every value is text, so nothing is rounded."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field

from ..effects import NO_ANSWER, effects_of

FORMAT = 1
VERDICTS = ("pass", "fail", "unsupported", "unspecified", "error")
FAILING = ("fail", "error")


@dataclass(slots=True)
class ErrorText:
    message: str = ""
    condition: str | None = None
    code: str | None = None
    sqlstate: str | None = None


@dataclass(slots=True)
class Shown:
    """An expectation or an answer: rows with their types, or an error, or a reason for neither."""

    rows: list[list[str | None]] | None = None
    types: list[str | None] | None = None
    error: ErrorText | None = None
    reason: str | None = None


@dataclass(slots=True)
class ShortInput:
    function: str
    key: str
    values: list[str | None]
    p: str
    descending: bool = False
    # The engine's further name that the key had, if any.
    declared_as: str = ""


@dataclass(slots=True)
class MisprintText:
    where: str
    printed: str
    right: str
    reason: str


@dataclass(slots=True)
class LawText:
    """A broken law, and the second query, whose answer disagrees with the case's own."""

    name: str
    sentence: str
    sql: list[str] = field(default_factory=list)
    actual: Shown | None = None
    # The answers that the law allows, if they can be listed.
    right: str = ""

    def sql_after(self, statements: Collection[str]) -> list[str]:
        """The second query, without the statements that have run already."""
        return [sql for sql in self.sql if sql not in statements]

    def has_other_tables_than(self, statements: Collection[str]) -> bool:
        return any(sql.startswith(("CREATE", "INSERT")) for sql in self.sql_after(statements))


@dataclass(slots=True)
class LackText:
    """What an unsupported case needs. `kind` is type, values, key, function, spelling, set-up or not-run."""

    kind: str
    item: str = ""


@dataclass(slots=True)
class CaseResult:
    id: str
    verdict: str
    sql: list[str] = field(default_factory=list)
    expected: Shown | None = None
    actual: Shown | None = None
    problems: list[str] = field(default_factory=list)
    detail: str = ""
    note: str = ""
    distance: str | None = None
    # "literal", "derived" or "predicted".
    basis: str = ""
    # The forms in which the engine was asked; `sql` and `actual` are those of the first.
    forms: list[str] = field(default_factory=list)
    causes: list[str] = field(default_factory=list)
    # The reason from the known-failure list, if the case is on it.
    known: str | None = None
    why: str = ""
    source: str = ""
    rules: list[str] = field(default_factory=list)
    input: ShortInput | None = None
    misprints: list[MisprintText] = field(default_factory=list)
    # `sql` is an equivalent of the case's query, with its calls moved under OVER or out of it.
    rewritten: bool = False
    law: LawText | None = None
    # The answer on a fresh connection, if that is another.
    afresh: Shown | None = None
    # The engine filled the table itself, by the statements in `sql`.
    generated: bool = False
    # A key of the run's `findings`.
    finding: str = ""
    lack: LackText | None = None

    @property
    def effects(self) -> list[str]:
        return effects_of(self.verdict, self.problems)

    @property
    def worst_effect(self) -> str:
        return next(iter(self.effects), "value")

    @property
    def kind(self) -> str:
        """For a failure, the key of KINDS that it counts under."""
        return NO_ANSWER if self.verdict == "error" else self.worst_effect

    @property
    def problem_text(self) -> str:
        return f"{', '.join(self.problems) or self.verdict}: {self.detail}"

    def counts_as_failure(self, fail_on: Collection[str] | None) -> bool:
        return any(fail_on is None or effect in fail_on for effect in self.effects)


@dataclass(slots=True)
class FindingText:
    """What experiments have shown of one fault. The example has the id of the case that it was reduced from."""

    title: str
    example: CaseResult
    # Whether the example's statements, after `earlier`, gave its answer again on a new connection.
    reproduced: bool = False
    earlier: list[str] = field(default_factory=list)
    fails_alone: bool = True
    at_the_limits: bool = False
    # Another aggregate that goes wrong in the same way.
    shared_with: str = ""
    # The vendor's sources for the behaviour.
    documented: list[str] = field(default_factory=list)
    reduced: bool = False
    # How many of its cases the budget for experiments did not reach.
    untested: int = 0
    # For a failure that shows at random: how often its query was repeated to see that.
    varied_in: int | None = None


@dataclass(slots=True)
class EngineText:
    name: str
    version: str
    reports_types: bool = True
    caveat: str = ""
    # The statements with which each session started.
    setup: list[str] = field(default_factory=list)


@dataclass(slots=True)
class RuleText:
    """`choice` is None where the dialect leaves the rule open. `shown` spells it as the dialect would."""

    topic: str = ""
    means: str = ""
    choice: str | None = None
    shown: str = "unspecified"
    evidence: str = ""


@dataclass(slots=True)
class CauseText:
    title: str
    # Part of the format, and no longer set: whether a departure was meant cannot be seen.
    design_choice: bool = False


@dataclass(slots=True)
class Run:
    engine: EngineText
    dialect: str
    results: list[CaseResult]
    dialect_caveat: str = ""
    rules: dict[str, RuleText] = field(default_factory=dict)
    causes: dict[str, CauseText] = field(default_factory=dict)
    diagnosis_stopped_early: bool = False
    findings: dict[str, FindingText] = field(default_factory=dict)
    # How many cases there were before -k chose some.
    corpus_size: int | None = None

    @property
    def is_reference(self) -> bool:
        return self.engine.name == "reference"

    @property
    def engine_label(self) -> str:
        return f"{self.engine.name} {self.engine.version}".removesuffix(" unknown")

    @property
    def label(self) -> str:
        return f"{self.engine_label} under {self.dialect}"

    @property
    def has_judged_any(self) -> bool:
        return any(result.verdict in ("pass", "fail") for result in self.results)

    @property
    def counts(self) -> Counter[str]:
        return Counter(result.verdict for result in self.results)
