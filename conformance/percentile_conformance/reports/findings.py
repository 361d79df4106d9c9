"""A run's failures as findings, the worst first. A case is in one finding."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..effects import KINDS, NO_CAUSE, severity
from ..records.model import FAILING, CaseResult, FindingText, Run
from .bug_report import bug_report
from .examples import example_lines
from .model import ShownFinding
from .wording import answer_texts, cause_text, input_text

_NO_ANSWER_TITLE = "No answer: a crash, a time-out or a lost connection"


@dataclass(frozen=True)
class CaseGroup:
    """`finding` is None for known failures, and in a record from before there were experiments."""

    title: str
    finding: FindingText | None
    # The first is the example's case.
    results: list[CaseResult]

    @property
    def new(self) -> list[CaseResult]:
        return [result for result in self.results if result.known is None]


def case_groups(run: Run) -> list[CaseGroup]:
    """The largest comes first."""
    by_finding: defaultdict[str, list[CaseResult]] = defaultdict(list)
    by_title: defaultdict[tuple[str, str], list[CaseResult]] = defaultdict(list)
    for result in sorted((each for each in run.results if each.verdict in FAILING), key=plainness):
        if result.finding in run.findings:
            by_finding[result.finding].append(result)
        else:
            by_title[_title(result, run), result.kind].append(result)
    groups = [CaseGroup(title, None, results) for (title, _), results in by_title.items()]
    for key, results in by_finding.items():
        results.sort(key=lambda result: result.id != key)
        groups.append(CaseGroup(run.findings[key].title, run.findings[key], results))
    return sorted(groups, key=lambda group: -len(group.results))


def _title(result: CaseResult, run: Run) -> str:
    if result.causes:
        return cause_text(result.causes[0], run)
    return _NO_ANSWER_TITLE if result.verdict == "error" else NO_CAUSE


def plainness(result: CaseResult) -> tuple[int, bool, int]:
    """An example is best if nothing else is wrong with it, and it is one call over a few short values."""
    size = len(input_text(result.input)) if result.input else sum(map(len, result.sql))
    return len(result.causes), result.input is None, size + sum(map(len, answer_texts(result, typed=False)))


def findings_of(*runs: Run) -> list[ShownFinding]:
    """Known failures are left out. What an engine shows under several dialects is one finding."""
    found: dict[tuple[str, str, str, int], ShownFinding] = {}
    for run in runs:
        alike: Counter[tuple[str, str]] = Counter()
        for finding in _of_one_run(run):
            alike[finding.title, finding.effect] += 1
            key = run.engine_label, finding.title, finding.effect, alike[finding.title, finding.effect]
            if (earlier := found.setdefault(key, finding)) is not finding:
                earlier.dialects = list(dict.fromkeys([*earlier.dialects, run.dialect]))
                earlier.cases = list(dict.fromkeys([*earlier.cases, *finding.cases]))
    engines = [run.engine_label for run in runs]

    def place(finding: ShownFinding) -> tuple[int, int, bool, bool, int]:
        worst = next(iter(finding.counts))
        return (
            engines.index(finding.engine),
            severity(worst),
            finding.at_the_limits,
            worst == "value",
            -len(finding.cases),
        )

    return sorted(found.values(), key=place)


def _of_one_run(run: Run) -> Iterator[ShownFinding]:
    for group in case_groups(run):
        if new := group.new:
            finding = group.finding or FindingText(group.title, new[0])
            yield ShownFinding(
                run.engine_label,
                [run.dialect],
                finding.example.worst_effect,
                group.title,
                [result.id for result in new],
                list(example_lines(finding, is_checked=group.finding is not None)),
                bug_report(finding, run, is_checked=group.finding is not None),
                kinds_of(new),
                finding.at_the_limits,
            )


def kinds_of(results: Sequence[CaseResult]) -> dict[str, int]:
    """How many failures are of each kind, the worst first. A failure counts once."""
    counts = Counter(result.kind for result in results if result.verdict in FAILING)
    return {kind: counts[kind] for kind in KINDS if counts[kind]}
