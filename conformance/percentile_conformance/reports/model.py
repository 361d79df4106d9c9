"""The one model from which every format is rendered."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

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
    # The rows of text, Markdown and HTML, where JSON and CSV have more.
    for_people: list[list[str]] | None = None


@dataclass(slots=True)
class ShownFinding:
    """The failures of one engine that are one fault, told by a small example."""

    engine: str
    dialects: list[str]
    effect: str
    title: str
    # The example is the first.
    cases: list[str]
    # Pairs of a label and a text. A text under the label `sql` is a statement.
    example: list[tuple[str, str]]
    bug_report: str
    # How many of the cases are of each kind, the worst first.
    counts: dict[str, int]
    at_the_limits: bool = False
    # Where the one case stands for many generated inputs, their number.
    inputs: int | None = None


@dataclass(slots=True)
class Section:
    title: str
    lines: list[str]


@dataclass(slots=True)
class Opening:
    """The first screen: the answer in sentences, and then what it rests on."""

    lead: list[str]
    grids: list[Grid] = field(default_factory=list)
    findings: list[ShownFinding] = field(default_factory=list)
    limits: list[Section] = field(default_factory=list)
    # For a terminal: the commands that show more.
    hint: str = ""
    # Beside several dialects, a terminal lists only these: the values that none of the dialects would give.
    wrong_values: list[ShownFinding] | None = None


@dataclass(slots=True)
class Report:
    title: str
    grids: list[Grid]
    notes: list[str] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    # The grid that is the whole point, if there is one: CSV then holds it alone.
    answer: Grid | None = None
    opening: Opening | None = None

    @property
    def grids_for_people(self) -> list[Grid]:
        shown = [grid for grid in self.grids if grid.for_people != []]
        return [replace(grid, rows=grid.for_people or grid.rows) for grid in shown]

    @property
    def grids_for_programs(self) -> list[Grid]:
        return [*self.grids, *(self.opening.grids if self.opening else ())]

    @property
    def other_notes(self) -> list[str]:
        """Those that the opening does not have."""
        said = {line for section in self.opening.limits for line in section.lines} if self.opening else set()
        return [note for note in self.notes if note not in said]


def scored(runs: Sequence[Run]) -> list[Run]:
    """Beside other runs, the reference only supplies a dialect's answers. Its score says nothing."""
    return [run for run in runs if len(runs) == 1 or not run.is_reference]
