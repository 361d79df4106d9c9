"""What a run could not test, and what its verdicts rest on."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from ..prose import listed, plural
from ..records.model import CaseResult, Run
from .model import Section, scored

# By the kind of lack. The things that are lacking go between the braces.
_LINES = {
    "type": "it cannot store {} values",
    "values": "it cannot store some {} values",
    "key": "its engine file has no spelling that it takes for {} keys",
    "spelling": "written in a spelling that it lacks: {}",
}


def missing_features(run: Run) -> Counter[str]:
    """The unsupported cases, by what they need. Types that it lacks share a line, and so do forms."""
    asked = [result.input for result in run.results if result.input and result.verdict != "unsupported"]
    stored = {each.key.partition("(")[0] for each in asked}
    features = Counter(_feature(result, stored) for result in run.results if result.verdict == "unsupported")
    lines: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for (line, item), count in features.most_common():
        lines[line][item] += count
    return Counter({line.replace("{}", listed(list(items))): items.total() for line, items in lines.items()})


def _feature(result: CaseResult, stored: set[str]) -> tuple[str, str]:
    """A line and an item of it. Other reasons, and those of old records, go by their words before the engine's own."""
    lack = result.lack
    if lack and lack.kind == "function":
        return f"it has no {lack.item}", ""
    if lack and lack.kind == "not-run":
        return result.detail, ""
    if not lack or lack.kind not in _LINES:
        return result.detail.partition(": ")[0], ""
    if ", " in lack.item and lack.kind == "type":
        return f"it cannot store a table with {listed(lack.item.split(', '))} columns", ""
    return _LINES["values" if lack.kind == "type" and lack.item in stored else lack.kind], lack.item


def never_run(run: Run) -> int:
    """How many cases were left when the engine was lost for good."""
    return sum(1 for result in run.results if result.lack and result.lack.kind == "not-run")


def not_tested(run: Run) -> list[str]:
    lines = [f"{plural(count, 'case')}: {feature}" for feature, count in missing_features(run).most_common()]
    if count := run.counts["unspecified"]:
        lines.append(f"{plural(count, 'case')}: {run.dialect} does not say what is right")
    if not run.engine.reports_types:
        lines.append("Result types: it does not report them, so only its values were judged")
    return lines


def caveats(runs: Sequence[Run]) -> list[str]:
    lines = [f"{run.engine_label}: {run.engine.caveat}" for run in runs if run.engine.caveat]
    lines += [f"Dialect {run.dialect}: {run.dialect_caveat}" for run in runs if run.dialect_caveat]
    if early := list(dict.fromkeys(run.engine_label for run in runs if run.diagnosis_stopped_early)):
        lines.append(f"The search for causes stopped early on {listed(early)}, so some may be missing.")
    if any(_has_no_experiments(run) for run in runs):
        lines.append(
            "A record holds no experiments: what it says of a failure without a cause is only what such cases share."
        )
    return list(dict.fromkeys(lines))


def _has_no_experiments(run: Run) -> bool:
    """As one from an earlier release."""
    return not run.findings and any(result.verdict == "fail" and result.known is None for result in run.results)


def limits(runs: Sequence[Run]) -> list[Section]:
    sections = [
        Section(f"Not tested on {run.engine_label}" if len(runs) > 1 else "Not tested", not_tested(run))
        for run in scored(runs)
    ]
    setups = [
        f"To repeat a failure on {run.engine_label}, first run: {'; '.join(run.engine.setup)}."
        for run in runs
        if run.engine.setup and run.counts["fail"]
    ]
    sections.append(Section("Bear in mind", [*caveats(runs), *dict.fromkeys(setups)]))
    return [section for section in sections if section.lines]
