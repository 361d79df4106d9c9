"""Runs rearranged for comparing: what each dialect expects, and what each engine did."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..records.model import CaseResult, RuleText, Run
from .wording import cell_text


@dataclass(frozen=True)
class RuleRow:
    name: str
    topic: str
    means: str
    # For each dialect, its rule, or None where it leaves the rule open.
    chosen: list[RuleText | None]
    # For each engine, what it did in the case rule/NAME.
    seen: list[str]
    an_engine_departs: bool

    @property
    def specified(self) -> list[RuleText]:
        return [rule for rule in self.chosen if rule]


class Sides:
    def __init__(self, runs: Sequence[Run]) -> None:
        self.dialects: dict[str, Run] = {}
        # For each dialect a result by id, and for each engine its results under all dialects.
        self.expected: dict[str, dict[str, CaseResult]] = {}
        self.engines: dict[str, dict[str, list[CaseResult]]] = {}
        for run in runs:
            self.dialects.setdefault(run.dialect, run)
            self.expected.setdefault(run.dialect, {}).update({result.id: result for result in run.results})
            if run.is_reference:
                continue
            for result in run.results:
                self.engines.setdefault(run.engine_label, {}).setdefault(result.id, []).append(result)
        self.names = [*self.dialects, *self.engines]

    def engine_results(self, case: str) -> list[list[CaseResult]]:
        return [results.get(case, []) for results in self.engines.values()]

    def rules(self) -> list[RuleRow]:
        catalogue = {name: rule for run in self.dialects.values() for name, rule in run.rules.items()}
        rows = []
        for name, text in catalogue.items():
            chosen = [rule if (rule := run.rules.get(name)) and rule.choice else None for run in self.dialects.values()]
            probes = self.engine_results(f"rule/{name}")
            seen = [_behaviour(results, text.topic) for results in probes]
            departs = any(_departs(result, text.topic) for results in probes for result in results)
            rows.append(RuleRow(name, text.topic, text.means, chosen, seen, departs))
        # Result types come first: they are what most people compare.
        return sorted(rows, key=lambda row: row.topic != "Result types")


def _departs(probe: CaseResult, topic: str) -> bool:
    """Whether a failure of a rule's case is about that rule, and not about a type or value on the side."""
    problems = set(probe.problems)
    if topic != "Result types":
        problems.discard("wrong type")
    if topic not in ("Result types", "Values"):
        problems.discard("wrong value")
    return bool(problems)


def _behaviour(results: list[CaseResult], topic: str) -> str:
    if not results:
        return ""
    actual = results[0].actual
    if actual is None or actual.reason or results[0].verdict == "unsupported":
        return results[0].verdict
    if results[0].rewritten and (
        topic in ("Call forms", "Where the call may stand") or results[0].id.endswith("-column")
    ):
        return "no such form"  # an equivalent query was answered, which says nothing of this rule
    if actual.error:
        return "refused"
    if topic == "Result types":
        return (actual.types[-1] if actual.types else None) or "untyped"
    values = {cell_text(value) for row in actual.rows or () for value in row}
    if len(values) == 1 and topic in ("Values", "The percentile", "SQL in general"):
        return f"gives {values.pop()}"
    return "accepted"
