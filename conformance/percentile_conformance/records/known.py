"""Known-failure lists: the failures that an engine's CI accepts, each with its reason."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

import yaml

from percentile_reference.errors import excerpt
from percentile_reference.files import fields
from percentile_reference.files.text import write_text
from percentile_reference.files.yaml_tree import Node, read_yaml

from .model import FAILING, Run

FORMAT = 1
KEYS = {
    "format": "The version of the file format.",
    "engine": "The engine and version for which the list was written. It is not checked.",
    "dialect": "The dialect under which these cases fail.",
    "failures": "The reason for each accepted failure, by case id.",
    "unsteady": "The same for cases that fail only in some runs. These may also pass.",
}


@dataclass(frozen=True)
class Known:
    reasons: dict[str, str] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    # Those of the cases that may also pass.
    unsteady: frozenset[str] = frozenset()

    def unmatched(self, all_ids: Collection[str]) -> list[str]:
        return [f"{self.places[each]}: {each} matches no case" for each in self.reasons if each not in all_ids]


def read_known(path: Path, dialect: str = "") -> Known:
    root = read_yaml(path)
    fields.check_format(root, "a known-failure list", FORMAT)
    found = fields.fields(root, "a known-failure list", KEYS)
    written_for = fields.optional_text(found, "dialect")
    if dialect and written_for and written_for.lower() != dialect.lower():
        raise found["dialect"].error(
            f"this list is for the dialect {excerpt(written_for)}, and the run is under {dialect}"
        )
    failures = _entries(fields.required(found, "failures", root, "a known-failure list"), "failures")
    unsteady = _entries(found["unsteady"], "unsteady") if "unsteady" in found else {}
    for case in failures.keys() & unsteady.keys():
        raise unsteady[case].error(f"{excerpt(case)} is also under failures; remove one")
    entries = failures | unsteady
    return Known(
        {case: fields.text(node, f"the reason for {excerpt(case)}") for case, node in entries.items()},
        {case: node.place for case, node in entries.items()},
        frozenset(unsteady),
    )


def _entries(node: Node, what: str) -> dict[str, Node]:
    return {case.strip(): reason for case, reason in fields.mapping(node, what).items()}


def apply_known(run: Run, known: Known, all_ids: Collection[str]) -> list[str]:
    """Mark the run's known failures, and give the entries that are stale. `all_ids` ignores any -k."""
    stale = known.unmatched(all_ids)
    for result in run.results:
        if result.id in known.reasons and result.verdict in FAILING:
            result.known = known.reasons[result.id]
        elif result.id in known.reasons and result.id not in known.unsteady:
            stale.append(f"{known.places[result.id]}: {result.id} no longer fails ({result.verdict})")
    return stale


def update_known(path: Path, run: Run, known: Known, all_ids: Collection[str]) -> None:
    """Keeps the reasons, the unsteady cases, and the entries of cases that this run left out."""
    steady_and_run = {result.id for result in run.results} - known.unsteady
    reasons = {case: reason for case, reason in known.reasons.items() if case in all_ids and case not in steady_and_run}
    unsteady = set(known.unsteady)
    for result in (each for each in run.results if each.verdict in FAILING):
        titles = [run.causes[cause].title for cause in result.causes]
        titles[1:] = [title for title in titles[1:] if title not in titles[0]]  # a finding's may hold its law's
        reasons[result.id] = known.reasons.get(result.id) or "; ".join(titles) or result.detail
        if result.finding in run.findings and run.findings[result.finding].varied_in:
            unsteady.add(result.id)
    content: dict[str, object] = {
        "format": FORMAT,
        "engine": run.engine_label,
        "dialect": run.dialect,
        "failures": {case: reasons[case] for case in sorted(reasons.keys() - unsteady)},
    }
    if listed := sorted(reasons.keys() & unsteady):
        content["unsteady"] = {case: reasons[case] for case in listed}
    write_text(path, yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=1000))
