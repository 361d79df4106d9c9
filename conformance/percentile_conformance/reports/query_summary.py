"""The report on many of a user's queries, a line each."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..prose import listed
from ..records.comparison import AGREES, DIFFERS, LEFT_OUT, Comparison
from . import query_sentences as sentences
from .model import Grid, Report
from .query_report import query_text, translation_texts
from .terminal import bullets, wrapped

_WIDEST_PLACE = 40


def summary_text(results: Sequence[Comparison], notes: Sequence[str], folder: Path | None, *, verbose: bool) -> str:
    places = [sentences.place(each, each.line, folder) for each in results]
    widths = len(str(len(results))), min(_WIDEST_PLACE, max(map(len, places)))
    lines = []
    for number, (each, place) in enumerate(zip(results, places, strict=True), 1):
        start = f"{number:>{widths[0]}}  {place:<{widths[1]}}  {each.verdict:<{len(LEFT_OUT)}}  "
        lines.append(wrapped(start + sentences.brief(each), rest=" " * (widths[0] + 4)))
        lines.append(bullets(_particulars(each), widths[0] + 2))
    if not verbose and any(each.verdict != AGREES for each in results):
        notes = [*notes, "--verbose adds each query's own report."]
    opening = "\n".join(map(wrapped, [_headline(results), *_provisos(results)]))
    blocks = [opening, "\n".join(filter(None, lines)), bullets(notes)]
    for number, (each, place) in enumerate(zip(results, places, strict=True), 1):
        if verbose and not each.mistake:
            title, report = wrapped(f"== Query {number}, {place}"), query_text(each, [], verbose=False).rstrip()
            blocks += [f"{title}\n{report}", *translation_texts(each)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def summary_report(results: Sequence[Comparison], notes: Sequence[str], folder: Path | None) -> Report:
    grids = queries, particulars, translations = [
        Grid("queries", _headline(results), ["query", "line", "verdict", "detail", *(["file"] if folder else [])], []),
        Grid("particulars", "What changes", ["query", "place", "what"], []),
        Grid("translations", "Translated", ["query", "for", "SQL"], []),
    ]
    for number, each in ((str(number), each) for number, each in enumerate(results, 1)):
        file = [sentences.file_of(each, folder)] if folder else []
        queries.rows.append([number, str(each.line), each.verdict, _detail(each), *file])
        particulars.rows += [[number, sentences.place(each, each.line, folder), text] for text in _particulars(each)]
        translations.rows += [[number, its.side, its.sql] for its in each.translations]
    return Report("Your queries", [grid for grid in grids if grid.rows], [*_provisos(results), *notes], answer=queries)


def _particulars(result: Comparison) -> list[str]:
    pairs = (pair for call in result.calls for pair in call.pairs)
    found = [f"{kind}: {each.text}" for pair in pairs for kind, reasons in pair.reasons.items() for each in reasons]
    if result.verdict == DIFFERS:
        found += [f"{LEFT_OUT}: {reason}" for reason in sentences.reasons_left_out(result)]
    return list(dict.fromkeys([*found, *sentences.readings(result), *sentences.foreseen(result)]))


def _detail(result: Comparison) -> str:
    headline, reasons = sentences.headline(result), sentences.reasons_left_out(result)
    return f"{headline} ({reasons[0]})" if reasons and reasons[0] not in headline else headline


def _counted(count: int, one: str, many: str) -> str:
    return f"{count:,} {one if count == 1 else many}"


def _headline(results: Sequence[Comparison]) -> str:
    counts = Counter(each.verdict for each in results)
    headline = (
        f"Of {_counted(len(results), 'query', 'queries')}, {_counted(counts[AGREES], 'agrees', 'agree')}, "
        f"{_counted(counts[DIFFERS], 'differs', 'differ')}, and {_counted(counts[LEFT_OUT], 'was', 'were')} "
        "left out, wholly or in part."
    )
    if partly := sum(each.verdict == DIFFERS and not each.is_complete for each in results):
        headline += f" Of those that differ, {_counted(partly, 'was', 'were')} compared only in part."
    return headline


def _provisos(results: Sequence[Comparison]) -> list[str]:
    provisos = dict.fromkeys(proviso for each in results for proviso in sentences.provisos(each))
    return [f"The sides are {listed(results[0].sides)}.", *provisos]
