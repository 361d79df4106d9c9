"""Each kind of difference as a small case file."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from percentile_reference import limits, sqltypes
from percentile_reference.core.position import cont_row
from percentile_reference.files.text import write_text

from ..calls.sites import Site
from ..cases.model import Case, Long, Short
from ..cases.writer import case_entry, case_file
from ..records.comparison import ERROR, ComparedCall
from .agreement import differences
from .engine_sides import as_case
from .inputs.call_input import CallInput
from .inputs.excerpt import Excerpt, fraction_of
from .reasons import AnySide, model_of
from .tally import Example, Pair

_MOST_LISTED = 60
_MOST_TRIED = 1001
_OF_THE_STATEMENT = ("different-keys", "partition-float")
Entry = Mapping[str, Any]


def cases_of(
    site: Site, given: CallInput | None, sides: Sequence[AnySide], pairs: Iterable[Pair]
) -> dict[str, Entry | None]:
    """By a name for each kind of difference in one call."""
    entries: dict[str, Entry | None] = {}
    for pair in pairs:
        for kind, reasons in pair.counts.reasons.items():
            rules = [reason.rule for reason in reasons if reason.rule]
            family = given.key.family if given else "any"
            name = re.sub(r"[^a-z0-9]+", "-", " ".join([site.call.function, family, kind, *rules[:2]]))
            entries[name] = entries.get(name) or (_entry(site, given, sides, pair, kind, rules) if given else None)
    return entries


def save_cases(calls: Iterable[ComparedCall], folder: Path) -> tuple[list[Path], int]:
    """The files, and the number of kinds that no case can hold. No file that is there is written over."""
    entries: dict[str, Entry | None] = {}
    for call in calls:
        entries |= {name: entries.get(name) or entry for name, entry in call.cases.items()}
    written = [_write(folder, name, entry) for name, entry in entries.items() if entry]
    return written, len(entries) - len(written)


def _write(folder: Path, name: str, entry: Entry) -> Path:
    names = (name if number == 1 else f"{name}-{number}" for number in count(1))
    name = next(each for each in names if not (folder / f"{each}.yaml").exists())
    text = case_file({**entry, "id": f"own/{name}"})
    write_text(folder / f"{name}.yaml", f"# This case holds values from your data.\n{text}")
    return folder / f"{name}.yaml"


def _entry(
    site: Site, given: CallInput, sides: Sequence[AnySide], pair: Pair, kind: str, rules: list[str]
) -> Entry | None:
    """It has no literal, since none may come from the reference; the dialect's rules give the expectation."""
    example = min(pair.examples_of(kind), key=lambda each: _size(each.excerpt))
    # A case has one key for all sides, and one call.
    needs_more = any(sides[place].operation for place in pair.places) or set(rules) & set(_OF_THE_STATEMENT)
    if needs_more or example.excerpt is None or given.key.kind not in sqltypes.NAMES:
        return None
    excerpt = _shrunk(site, sides, pair, kind, example, example.excerpt)
    if excerpt.count >= limits.GENERATED_ROWS:
        return None
    case, counts = as_case(site, given.key, excerpt), pair.counts
    reasons = "; ".join(reason.text for reason in counts.reasons[kind])
    is_short = kind != ERROR and len(case.values) <= _MOST_LISTED
    saved = Case(
        "",
        case if is_short else _long(site, given, case, kind),
        why=f"{counts.first} and {counts.second} differ in {kind}: {reasons}",
        source="pctcheck compare --sql, on the user's own data",
        rules=tuple(rules or [f"{site.function}-position"]),
    )
    return case_entry(saved)


def _size(excerpt: Excerpt | None) -> float:
    return excerpt.count or _MOST_LISTED if excerpt else float("inf")


def _shrunk(site: Site, sides: Sequence[AnySide], pair: Pair, kind: str, example: Example, excerpt: Excerpt) -> Excerpt:
    """The fewest keys with which the two still differ in this way, where dialects can tell."""
    first, second = (model_of(sides[place], place, example, kind, site) for place in pair.places)
    if not (first and second):
        return excerpt
    smaller = _smaller(excerpt, site.call.descending)
    return next((each for each in smaller if kind in differences(first.reply(each), second.reply(each))), excerpt)


def _smaller(excerpt: Excerpt, descending: bool) -> Iterator[Excerpt]:
    around = excerpt.around(descending)
    before, at, after = (around[1] if each is None else each for each in around)
    for size in range(2, min(excerpt.count, _MOST_TRIED + 1)):
        row, _ = cont_row("exact", fraction_of(excerpt.p), size)
        values = [before] * (row - 1) + [at] + [after] * (size - row)
        yield replace(excerpt, count=size, rows=size, keys=dict(enumerate(values[::-1] if descending else values, 1)))


def _long(site: Site, given: CallInput, case: Short, kind: str) -> Long:
    """An error may hang on how the call is written, so that goes word for word."""
    p, condition, over = case.p, "", ""
    as_written = kind == ERROR
    if as_written and given.parts.is_list:
        p = f"ARRAY[{p}]"
    if as_written and site.call.filter:
        condition = "FILTER (WHERE x IS NOT NULL)"
    if as_written and site.call.over:
        window = {"ORDER BY x": site.window_order, "ROWS BETWEEN 1 PRECEDING AND CURRENT ROW": site.has_frame}
        over = f"OVER ({' '.join(sql for sql, is_there in window.items() if is_there)})"
    sql = site.form.spelling.write(case.function, p, "x", case.descending, condition, over)
    return Long(case.tables, f"SELECT {sql} FROM t", verbatim=as_written)
