"""Whether an engine is right: the answer, the score of each run, and its failures by cause."""

from collections import Counter
from collections.abc import Collection, Sequence

from ..effects import EFFECTS, KINDS, NO_ANSWER
from ..prose import listed, plural
from ..records.model import FAILING, VERDICTS, Run
from .findings import case_groups, findings_of, kinds_of
from .limits import caveats, limits, missing_features
from .model import Grid, Opening, Report, scored

TITLE = "PERCENTILE_CONT and PERCENTILE_DISC"
_MOST_SENTENCES = 3


def summary_report(runs: Sequence[Run], one_case: str = "", fail_on: Collection[str] | None = None) -> Report:
    """`one_case` is the command that shows a case of these runs."""
    engines = list(dict.fromkeys(run.engine_label for run in runs))
    causes = [_causes([run for run in runs if run.engine_label == engine]) for engine in engines]
    notes = list(dict.fromkeys(note for run in runs for note in _notes(run, alone=len(runs) == 1)))
    grids = [_score(runs), *(grid for grid in causes if grid.rows)]
    lead = [_verdict_text(run, fail_on) for run in runs]
    hint = f"For one case in full: {one_case or 'pctcheck show CASE -e ENGINE'}\nFor every failure, add --verbose."
    opening = Opening(lead, findings=findings_of(*runs), limits=limits(runs), hint=hint)
    if len(runs) > _MOST_SENTENCES:
        opening.lead, opening.grids = [_in_one_sentence(runs)], [_overview(runs)]
    return Report(TITLE, grids, notes, list(runs), opening=opening)


def _verdict_text(run: Run, fail_on: Collection[str] | None = None) -> str:
    engine = run.engine_label
    failures = [result for result in run.results if result.verdict in FAILING]
    judged = run.counts["pass"] + len(failures)
    if not run.has_judged_any:
        return f"Nothing was judged on {engine} under the dialect {run.dialect}."
    total = run.corpus_size or len(run.results)
    share = 100 * judged // total or "under 1"
    scope = f"{plural(judged, 'case')} judged under the dialect {run.dialect} ({share}% of {total:,})"
    if not failures:
        rest = len(run.results) - judged
        return f"{engine} passes all {scope}." + (f" {rest:,} more could not be judged." if rest else "")
    kinds = listed([_counted(count, kind) for kind, count in kinds_of(failures).items()])
    text = f"{engine} fails {len(failures):,} of the {scope}: {kinds}."
    new = [result for result in failures if result.known is None]
    if known := len(failures) - len(new):
        text += f" The known-failure list has {known:,} of them, and lacks {len(new):,}." if new else " All are known."
    if allowed := sum(not result.counts_as_failure(fail_on) for result in new):
        text += f" With --fail-on {','.join(fail_on or ())}, {allowed:,} of these do not fail the run."
    return text


def _counted(count: int, kind: str) -> str:
    return f"{count:,} crashes or time-outs" if kind == NO_ANSWER and count > 1 else plural(count, KINDS[kind])


def _worst_effects(run: Run) -> Counter[str]:
    return Counter(result.worst_effect for result in run.results if result.verdict in FAILING)


def _in_one_sentence(runs: Sequence[Run]) -> str:
    failing = [worst for worst in map(_worst_effects, runs) if worst]
    wrong = sum("value" in worst for worst in failing)
    return f"Of these {len(runs)} runs, {len(failing)} fail some case, and {wrong} give a wrong value."


def _overview(runs: Sequence[Run]) -> Grid:
    effects = [effect for effect in EFFECTS if any(effect in _worst_effects(run) for run in runs)]

    def row(run: Run) -> list[str]:
        worst = _worst_effects(run)
        counts = [run.counts["pass"] + worst.total(), *(worst[effect] for effect in effects)]
        return [run.engine_label, run.dialect, *map(str, counts)]

    columns = ["engine", "dialect", "judged", *(EFFECTS[effect] for effect in effects)]
    return Grid("overview", "Failures", columns, list(map(row, runs)), "A case counts under its worst effect.")


def _score(runs: Sequence[Run]) -> Grid:
    def row(run: Run) -> list[str]:
        effects = Counter(effect for result in run.results for effect in result.effects)
        counts = [*(run.counts[verdict] for verdict in VERDICTS), *(effects[effect] for effect in EFFECTS)]
        return [run.engine_label, run.dialect, *map(str, counts)]

    columns = ["engine", "dialect", *VERDICTS, *EFFECTS.values()]
    note = "The last five columns count failures by their effect; one case can have two."
    return Grid("score", "Score", columns, list(map(row, runs)), note, for_people=list(map(row, scored(runs))))


def _notes(run: Run, *, alone: bool) -> list[str]:
    notes = caveats([run])
    engine = run.engine_label
    if not run.has_judged_any:
        notes.append(f"Nothing was judged on {run.label}.")
    if known := sum(result.known is not None for result in run.results):
        notes.append(f"{engine}: {known} of the failures under {run.dialect} are known.")
    if not run.engine.reports_types:
        notes.append(f"{engine} cannot report types: its values were judged, its types were not.")
    if run.is_reference:
        own = sum(result.verdict == "pass" and result.basis == "predicted" for result in run.results)
        untested = f"Under {run.dialect}, {own} passes have no written answer, so they are no test of the reference."
        return [*notes, untested] if own and alone else notes
    forms = dict.fromkeys(form for result in run.results if result.input for form in result.forms)
    if forms and "aggregate" not in forms:
        notes.append(f"{engine} was asked in its own {'form' if len(forms) == 1 else 'forms'}: {', '.join(forms)}.")
    if noted := sum(result.verdict == "pass" and bool(result.note) for result in run.results):
        notes.append(f"{engine}: under {run.dialect}, {noted} passes are only within one unit of the returned scale.")
    features = missing_features(run).most_common()
    return notes + [f"Unsupported on {engine}: {feature} ({plural(count, 'case')})." for feature, count in features]


def _causes(runs: Sequence[Run]) -> Grid:
    groups = [Counter(group.title for group in case_groups(run) for _ in group.results) for run in runs]
    titles = dict.fromkeys(title for group in groups for title in group)
    rows = [[title, *(str(group[title]) for group in groups)] for title in titles]
    rows.sort(key=lambda row: -sum(map(int, row[1:])))
    columns = ["cause", *(run.dialect for run in runs)]
    return Grid("causes", f"Failures of {runs[0].engine_label} by cause", columns, rows)
