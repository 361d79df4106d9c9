"""The one model from which every format is rendered."""

from dataclasses import dataclass, field

from ..records.model import Run


@dataclass(slots=True)
class Grid:
    key: str
    title: str
    columns: list[str]
    rows: list[list[str]]
    note: str = ""
    # The rows that a terminal shows unless it is asked for all. None: every row.
    brief: list[list[str]] | None = None


@dataclass(slots=True)
class Failure:
    id: str
    facts: list[tuple[str, str]]
    sql: list[str]


@dataclass(slots=True)
class FailureGroup:
    title: str
    # The plainest example comes first.
    failures: list[Failure]


@dataclass(slots=True)
class Report:
    title: str
    grids: list[Grid]
    notes: list[str] = field(default_factory=list)
    groups: list[FailureGroup] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    # The grid that is the whole point, if there is one: CSV then holds it alone.
    answer: Grid | None = None
