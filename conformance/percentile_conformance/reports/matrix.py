"""One table of engines by topics."""

from collections import defaultdict
from collections.abc import Sequence

from ..prose import plural
from ..records.model import FAILING, CaseResult, Run
from .model import Grid

# Each topic of the corpus, with the first parts of its cases' ids. Any other id is under "other".
_TOPICS = {
    "which row": "cont-boundaries disc-boundaries shapes sweep",
    "p": "late-digit spellings",
    "numbers": "integers decimals floats widths",
    "other keys": "datetimes text keys",
    "MEDIAN": "median",
    "queries": "around calls feature groups indexes-and-changes query window",
    "frames": "frame",
    "pairs": "pairs",
    "size": "size large",
    "rules": "rule",
    "documents": (
        "bigquery firebird firebird-6 oceanbase oceanbase-mysql oracle redshift snowflake sqlanywhere sqlserver"
    ),
}
_TOPIC_OF = {prefix: topic for topic, prefixes in _TOPICS.items() for prefix in prefixes.split()}
_NOTE = (
    "ok 40: all 40 judged cases pass. 3 of 40: three give a wrong value, or an error that is wrong, missing or "
    "unexpected. 5 types: five more have only another result type. A dash: no case could be judged."
)


def matrix(runs: Sequence[Run]) -> Grid:
    by_run = [_by_topic(run) for run in runs]
    topics = list(_TOPICS)
    if any("other" in each for each in by_run):
        topics.append("other")
    rows = [
        [run.engine_label, run.dialect, *(_cell(results[topic]) for topic in topics)]
        for run, results in zip(runs, by_run, strict=True)
    ]
    return Grid("matrix", "", ["engine", "dialect", *topics], rows, _NOTE)


def _by_topic(run: Run) -> defaultdict[str, list[CaseResult]]:
    results = defaultdict(list)
    for result in run.results:
        results[_TOPIC_OF.get(result.id.partition("/")[0], "other")].append(result)
    return results


def _cell(results: Sequence[CaseResult]) -> str:
    judged = [result for result in results if result.verdict in ("pass", *FAILING)]
    types = sum(result.effects == ["type"] for result in judged)
    wrong = sum(result.verdict in FAILING for result in judged) - types
    if not judged:
        return "-"
    other_types = f", {plural(types, 'type')}" if types else ""
    return f"{wrong} of {len(judged)}{other_types}" if wrong or types else f"ok {len(judged)}"
