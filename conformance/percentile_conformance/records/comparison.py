"""What was found about one of a user's queries. Every value is text, so nothing is rounded."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

VALUE, TYPE, ERROR = KINDS = ("value", "type", "error")
OPEN = "open"
AGREES, DIFFERS, LEFT_OUT = "agrees", "differs", "left out"


@dataclass(frozen=True)
class Reason:
    text: str
    rule: str | None = None


@dataclass
class PairCounts:
    """How two sides compare on one call. The numbers are of groups."""

    first: str
    second: str
    compared: int = 0
    differing: int = 0
    by_kind: Counter[str] = field(default_factory=Counter)
    # Those that agree as binary floats within the rounding bound.
    rounded: int = 0
    # Those whose values are the same, should a dialect take the call at all.
    same_if_taken: int = 0
    # Whether a difference hangs on that.
    if_taken: bool = False
    # Whether a value is that of the call in another form.
    rewritten: bool = False
    largest: Decimal | None = None
    largest_is_seconds: bool = False
    # For each kind of difference that was found.
    reasons: dict[str, list[Reason]] = field(default_factory=dict)


@dataclass(frozen=True)
class SideResult:
    side: str
    # None where there is no value; SQL's NULL is the text NULL.
    value: str | None
    type: str
    refusal: str
    may_refuse: bool
    # The keys at the position, where the side has others than the backend that gave the input.
    own_keys: Sequence[str]


@dataclass(frozen=True)
class ExampleGroup:
    # None where the sides were compared on the call's shape and type alone.
    labels: Sequence[tuple[str, str]] | None
    count: int
    keys_at_position: Sequence[str]
    results: Sequence[SideResult]


@dataclass(frozen=True)
class Gap:
    """A side gave no full answer."""

    side: str
    groups: int
    reason: str


@dataclass(frozen=True)
class InputFacts:
    # Who ran the SQL around the call.
    backend: str
    key_type: str
    # "group", "partition" or "frame", and how many of them, times the values of p.
    unit: str
    groups: int
    percentiles: int
    is_text: bool
    is_zoned: bool
    # Whether a dialect took a key of 128 bits for a BIGINT.
    is_narrowed: bool


@dataclass(frozen=True)
class ComparedCall:
    line: int
    sql: str
    # None if no backend could give the input, and then `obstacle` says why.
    input: InputFacts | None
    obstacle: str
    pairs: Sequence[PairCounts]
    gaps: Sequence[Gap]
    examples: Sequence[ExampleGroup]
    # Each side that was asked in another spelling than the user's, with that SQL.
    spellings: Sequence[tuple[str, str]]
    all_refuse: bool
    is_complete: bool
    # By a name for each kind of difference, a case that shows it, or None if no case can.
    cases: Mapping[str, Mapping[str, Any] | None]

    @property
    def differs(self) -> bool:
        return any(pair.reasons for pair in self.pairs)

    @property
    def is_left_out(self) -> bool:
        """For want of an input. A call that every side refuses needs none."""
        return self.input is None and not self.is_complete


@dataclass(frozen=True)
class SideRows:
    side: str
    # None if it has none, and then `problem` says why. Otherwise as many as any side has, with None for a missing row.
    rows: Sequence[Sequence[str] | None] | None
    # The name and the kind of each type, if it reports them.
    types: Sequence[tuple[str, str]] = ()
    problem: str = ""
    refuses: bool = False


@dataclass(frozen=True)
class WholeAnswer:
    """The rows of the query as a whole. They are shown, and have no say in the verdict."""

    columns: Sequence[str]
    # The places of the columns that come from a call, or whose values are not the same on all sides.
    apart: Sequence[int]
    sides: Sequence[SideRows]
    # For each row: AGREES, DIFFERS or LEFT_OUT.
    verdicts: Sequence[str]


@dataclass(frozen=True)
class Change:
    # One of KINDS, or OPEN where a dialect does not say.
    kind: str
    text: str
    # Whether it holds for any data that the first dialect takes.
    is_certain: bool = False
    # For this call alone, where `text` may hold for many.
    example: str = ""


@dataclass(frozen=True)
class Forecast:
    """What the dialects alone tell of a call."""

    line: int
    sql: str
    changes: Sequence[Change]


@dataclass(frozen=True)
class TranslatedQuery:
    # The names of the dialect that the query was read in, and of the side that got the translation.
    origin: str
    side: str
    sql: str
    # The expressions that were rewritten to keep their meaning.
    kept: Sequence[str]


@dataclass(frozen=True)
class Comparison:
    line: int
    sides: Sequence[str]
    calls: Sequence[ComparedCall] = ()
    # By an engine's name, its complaint about the query, where no call of it is the reason.
    refusals: Mapping[str, str] = field(default_factory=dict)
    answer: WholeAnswer | None = None
    # What is wrong with the query, if it is one of many.
    mistake: str = ""
    # Its file.
    place: str = ""
    translations: Sequence[TranslatedQuery] = ()
    # The names of the functions in it that only estimate a percentile.
    approximate: Sequence[str] = ()
    # For each call that was not compared.
    forecasts: Sequence[Forecast] = ()
    has_data: bool = True
    # The SQL that was put in place of each variable, by its name.
    values: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_complete(self) -> bool:
        has_gaps = self.refusals or self.approximate or not all(call.is_complete for call in self.calls)
        return bool(self.calls) and not has_gaps

    @property
    def verdict(self) -> str:
        if any(call.differs for call in self.calls):
            return DIFFERS
        if not self.has_data and any(change.is_certain for each in self.forecasts for change in each.changes):
            return DIFFERS
        return AGREES if self.is_complete else LEFT_OUT
