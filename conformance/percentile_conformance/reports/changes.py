"""What changes in a move between dialects, in words: result types, key types, errors and values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..effects import EFFECTS
from ..prose import listed, plural
from ..records.model import CaseResult, RuleText, Run
from .findings import findings_of, plainness
from .limits import caveats
from .model import Grid, Opening, Section
from .sides import RuleRow, Sides
from .wording import input_text, same_value, shown_text

_KEYS = {
    "integer": "INTEGER",
    "decimal": "NUMERIC up to 18 digits",
    "wide-decimal": "wider NUMERIC",
    "single": "REAL",
    "double": "DOUBLE",
    "text": "text",
}
# For rules whose own sentence is too long for a table.
_SUBJECTS = {
    "aggregate-form": "WITHIN GROUP, as an aggregate",
    "window-form": "WITHIN GROUP with OVER",
    "median": "MEDIAN(x)",
    "incomplete-call": "A call without p or its key",
    "nulls-first-last": "NULLS FIRST or LAST",
    "over-frame": "A frame without ORDER BY",
    "key-type-check": "A bad key type, without keys",
    "disc-type": "DISC",
    "p-range": "p below 0 or above 1",
    "p-range-check": "A bad p, without keys",
    "p-typed-null": "An expression of NULL as p",
    "p-expression": "0.25 + 0.25 as p",
    "p-column": "An ungrouped column as p",
    "p-window-column": "Another column as p, under OVER",
    "p-varying": "A p that varies in a partition",
    "p-outer-column": "An outer query's column as p",
    "sort-direction": "DESC",
    "key-aggregate": "An aggregate in the sort key",
    "window-key-aggregate": "An aggregate key under OVER",
    "empty-input": "No rows, or only NULLs",
    "disc-position": "The row that DISC takes",
    "cont-position": "CONT's row number",
    "cont-formula": "CONT's formula",
    "p-reading": "How p is read",
    "integer-division": "INTEGER / INTEGER",
}
_CHOICES = {
    "accepted": "works",
    "refused": "error",
    "gives-null": "gives NULL",
    "always": "error",
    "first-value": "no error",
    "first-row": "error if a row",
    "decimal": "keeps decimals",
}
_TITLES = {"types": "Result types", "keys": "Key types", "errors": "Errors", "values": "Values"}


def changes(sides: Sides, runs: Sequence[Run]) -> Opening:
    rules = sides.rules()
    by_kind = {kind: [row for row in rules if _kind(row) == kind and _differs(row)] for kind in _TITLES}
    grids = [
        Grid(f"changed-{kind}", f"{_TITLES[kind]} that differ", ["what", *sides.names], _merged(rows))
        for kind, rows in by_kind.items()
        if rows
    ]
    other_values = _other_values(sides)
    real = [run for run in runs if not run.is_reference]
    wrong = list(_wrong_under_all(real, sides))
    lead = [" ".join([_overview(sides, by_kind, len(other_values)), *_only_one_interpolates(sides, by_kind["keys"])])]
    lead += [_engine_text(engine, real, wrong) for engine in sides.engines]
    examples = [_value_example(results, sides) for results in other_values[:1]]
    limits = [Section("A value that changes", examples), Section("Bear in mind", caveats(runs))]
    hint = "For the evidence and every difference, add --verbose. For one case: pctcheck show CASE"
    return Opening(lead, grids, findings_of(*real), [each for each in limits if each.lines], hint, findings_of(*wrong))


def _wrong_under_all(runs: Sequence[Run], sides: Sides) -> Iterator[Run]:
    """The runs, cut down to the values that are wrong under every dialect that judges them. Each case is in one."""
    taken: set[tuple[str, str]] = set()
    for run in runs:
        results = [
            replace(result, problems=[EFFECTS["value"]], causes=_without_types(result.causes))
            for result in run.results
            if "value" in result.effects
            and (run.engine_label, result.id) not in taken
            and all(
                "value" in other.effects or other.verdict in ("unspecified", "unsupported")
                for other in sides.engines[run.engine_label][result.id]
            )
        ]
        taken.update((run.engine_label, result.id) for result in results)
        yield replace(run, results=results)


def _without_types(causes: Sequence[str]) -> list[str]:
    return [name for name in causes if not name.startswith("type:")]


def _differs(row: RuleRow) -> bool:
    """An engine's values are told as findings, and not by rule."""
    return _ways(row) > 1 or (bool(row.specified) and row.an_engine_departs and _kind(row) != "values")


def _ways(row: RuleRow) -> int:
    """Types differ by their names too, as NUMBER and DOUBLE do. Two refusals are one way, whatever their codes."""
    return len({rule.shown if row.topic == "Result types" else rule.choice for rule in row.specified})


def _kind(row: RuleRow) -> str:
    if row.topic in ("Values", "SQL in general") and all(rule.choice != "refused" for rule in row.specified):
        return "values"
    return "types" if row.topic == "Result types" else "keys" if "-key." in row.name else "errors"


def _cell(rule: RuleText | None, row: RuleRow) -> str:
    if rule is None:
        return "not stated"
    return rule.shown if row.topic == "Result types" else _CHOICES.get(rule.choice or "", rule.shown)


def _key_text(name: str) -> str:
    family = name.partition(".")[2]
    return _KEYS.get(family, family.upper())


def _merged(rows: Sequence[RuleRow]) -> list[list[str]]:
    """Key types that a function treats alike share a row."""
    alike: dict[tuple[str, ...], list[RuleRow]] = {}
    for row in rows:
        cells = [*(_cell(rule, row) for rule in row.chosen), *(_CHOICES.get(seen, seen) for seen in row.seen)]
        by_key = row.name.startswith(("cont-key.", "disc-key.", "cont-type."))
        subject = f"{row.name[:4].upper()} over" if by_key else _SUBJECTS.get(row.name, row.means)
        alike.setdefault((subject, *cells), []).append(row)
    return [
        [f"{subject} {', '.join(_key_text(row.name) for row in same)}" if subject.endswith(" over") else subject, *rest]
        for (subject, *rest), same in alike.items()
    ]


def _other_values(sides: Sides) -> list[list[CaseResult]]:
    """The cases that two dialects answer with different values, the smallest first."""
    found = []
    for case in next(iter(sides.expected.values())):
        results = [each[case] for each in sides.expected.values() if case in each]
        answers = [result.expected.rows for result in results if result.expected and result.expected.rows]
        values = {frozenset(tuple(map(same_value, row)) for row in rows) for rows in answers}
        if len(values) > 1 and len(results) == len(sides.expected):
            found.append(results)
    return sorted(found, key=lambda results: plainness(results[0]))


def _value_example(results: Sequence[CaseResult], sides: Sides) -> str:
    given = results[0].input
    answers = [
        f"{shown_text(result.expected, one_value=given is not None, typed=False)} in {dialect}"
        for dialect, result in zip(sides.dialects, results, strict=True)
        if result.expected and result.expected.rows
    ]
    return f"{input_text(given) if given else 'The case ' + results[0].id} is {listed(answers)}."


def _overview(sides: Sides, by_kind: dict[str, list[RuleRow]], other_values: int) -> str:
    counts = {kind: sum(_ways(row) > 1 for row in rows) for kind, rows in by_kind.items()}
    kinds = [
        plural(counts["types"], "result type"),
        plural(counts["keys"], "key type"),
        f"{plural(counts['errors'], 'rule')} on what is an error",
    ]
    values = f"differ in {plural(other_values, 'case')}" if other_values else "are the same in every case"
    return (
        f"{listed(list(sides.dialects))} differ in {listed(kinds)}. "
        f"Where they answer, their values, taken as doubles, {values}."
    )


def _only_one_interpolates(sides: Sides, rows: Sequence[RuleRow]) -> list[str]:
    for row in rows:
        choices = [rule.choice if rule else None for rule in row.chosen]
        if row.name == "cont-key.date" and choices.count("refused") + 1 == len(choices) and "accepted" in choices:
            return [f"Of these, only {list(sides.dialects)[choices.index('accepted')]} interpolates dates."]
    return []


def _engine_text(engine: str, runs: Sequence[Run], wrong: Sequence[Run]) -> str:
    its_runs = [run for run in runs if run.engine_label == engine]
    if not any(run.has_judged_any for run in its_runs):
        return f"Nothing was judged on {engine}."
    failing = listed([f"{run.counts['fail'] + run.counts['error']:,} under {run.dialect}" for run in its_runs])
    count = sum(len(run.results) for run in wrong if run.engine_label == engine)
    values = f"In {plural(count, 'case')}, {engine} gives a value that none of them gives."
    values = values if count else f"{engine} gives no value that all of them rule out."
    return f"{values} With types and errors counted, it fails {failing}."
