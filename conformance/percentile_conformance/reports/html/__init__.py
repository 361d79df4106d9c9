"""A report as one HTML file that needs no network."""

import base64
import hashlib
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import Environment

from ...printable import printable
from ...records.json_file import plain
from ...records.model import VERDICTS, CaseResult, RuleText, Run
from ..model import Report, scored
from ..wording import cell_text, failure_facts, headline

_HERE = Path(__file__).parent
# Every verdict has a shape of its own, so that colour is never needed.
MARKS = {"pass": "✓", "fail": "✗", "unsupported": "⊘", "unspecified": "?", "error": "!"}
_WORST_FIRST = ("fail", "error", "pass", "unspecified", "unsupported")
_NO_RULE = "(no rule)"


@dataclass(frozen=True)
class _MatrixRow:
    rule: str
    text: RuleText
    cells: list[list[tuple[str, int]]]


def _rules_of(result: CaseResult, run: Run) -> list[str]:
    """A right value of a wrong type counts against the rules on types alone."""
    on_types = [rule for rule in result.rules if rule in run.rules and run.rules[rule].topic == "Result types"]
    return (result.problems == ["wrong type"] and on_types) or result.rules or [_NO_RULE]


def _matrix(runs: list[Run]) -> dict[str, list[_MatrixRow]]:
    counts: list[defaultdict[str, Counter[str]]] = [defaultdict(Counter) for _ in runs]
    for run, by_rule in zip(runs, counts, strict=True):
        for result in run.results:
            for rule in _rules_of(result, run):
                by_rule[rule][result.verdict] += 1
    catalogue = {name: text for run in runs for name, text in run.rules.items()}
    topics: defaultdict[str, list[_MatrixRow]] = defaultdict(list)
    for rule in dict.fromkeys([*catalogue, *(rule for by_rule in counts for rule in by_rule)]):
        cells = [[(verdict, each[rule][verdict]) for verdict in _WORST_FIRST if each[rule][verdict]] for each in counts]
        if any(cells):
            text = catalogue.get(rule, RuleText("Other"))
            topics[text.topic].append(_MatrixRow(rule, text, cells))
    return dict(sorted(topics.items(), key=lambda item: item[0] != "Values"))


def _details(runs: list[Run]) -> dict[str, Any]:
    """What the script needs. Most texts repeat across cases and runs, so each is stored once, by number."""
    numbers: dict[str, int] = {}

    def number(text: str) -> int:
        return numbers.setdefault(printable(text), len(numbers))

    def details(result: CaseResult, run: Run) -> dict[str, Any]:
        facts = failure_facts(result, run)
        if result.verdict == "pass":
            facts = [fact for fact in facts if fact[0] != "problem"]
            if result.note:
                facts.append(("note", result.note))
        second_query = result.law.sql_after(result.sql) if result.law else []
        entry = {
            "id": number(result.id),
            "verdict": result.verdict,
            "rules": [number(rule) for rule in _rules_of(result, run)],
            "facts": [[number(label), number(text)] for label, text in facts],
            "sql": [number(sql) for sql in (*result.sql, *second_query)],
        }
        if "wrong value" in result.problems and result.expected and result.actual:
            entry |= {"expected": result.expected.rows, "actual": result.actual.rows}
        if result.input:
            data = ", ".join(map(cell_text, result.input.values))
            entry["data"] = number(f"{result.input.declared_as or result.input.key}: {data or 'no rows'}")
            if "actual" in entry:
                entry["input"] = plain(result.input)
        return entry

    described = [
        {"label": printable(run.label), "results": [details(each, run) for each in run.results]} for run in runs
    ]
    return {"runs": described, "texts": list(numbers), "marks": MARKS, "order": _WORST_FIRST}


def render_html(report: Report) -> str:
    environment = Environment(
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    script, style, page = ((_HERE / name).read_text("utf-8") for name in ("report.js", "report.css", "report.html"))
    runs = scored(report.runs)
    return environment.from_string(page).render(
        report=report,
        opening=report.opening,
        grids=report.grids_for_people,
        runs=runs,
        headline=headline,
        matrix=_matrix(runs),
        details=_details(runs),
        marks=MARKS,
        verdicts=VERDICTS,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=style,
    )
