"""Smaller versions of a draft: first of its query, then of its data."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from percentile_reference import numbers
from percentile_reference.errors import InputError
from percentile_reference.sqltypes import NUMBERS
from percentile_reference.values import Value, convert, to_text

from .drafts import SHAPES, Ask, Draft, Line

_SHORT_COLUMN = 6


def size(draft: Draft) -> tuple[int, int, int]:
    """The parts of the query, the rows, and roughly the characters that the values take without exponents."""
    parts = SHAPES.index(draft.shape) + bool(draft.around) + draft.window.startswith("PARTITION")
    parts += "EXCLUDE" in draft.window
    parts += sum(2 + ask.descending + ask.filtered + ask.distinct for ask in draft.asks)
    texts = [f"{line.x:f}" if isinstance(line.x, float) else to_text(line.x) for line in draft.lines]
    texts += [ask.p for ask in draft.asks]
    return parts, len(draft.lines), sum(len(text) + len(text.strip("0.")) for text in texts)


def smaller(draft: Draft) -> Iterator[Draft]:
    for candidates in (_simpler_queries(draft), _fewer_rows(draft), _plainer_values(draft)):
        yield from (each for each in candidates if size(each) < size(draft))


def _simpler_queries(draft: Draft) -> Iterator[Draft]:
    yield replace(draft, around="")
    for shape in SHAPES[:-1]:
        yield replace(draft, shape=shape, window="")
    for group in dict.fromkeys(line.g for line in draft.lines) if draft.shape != "whole" else ():
        yield replace(draft, shape="whole", window="", lines=tuple(line for line in draft.lines if line.g == group))
    for start in range(len(draft.lines) - 1) if draft.shape == "framed" else ():
        yield from (replace(draft, shape="whole", window="", lines=draft.lines[start : start + run]) for run in (2, 3))
    yield replace(draft, window=draft.window.removeprefix("PARTITION BY g "))
    yield replace(draft, window=draft.window.partition(" EXCLUDE")[0])
    for index, ask in enumerate(draft.asks):
        if others := draft.asks[:index] + draft.asks[index + 1 :]:
            yield replace(draft, asks=others)
        yield _asking(draft, index, replace(ask, filtered=False))
        yield _asking(draft, index, replace(ask, distinct=False))
        yield _asking(draft, index, replace(ask, descending=False))


def _asking(draft: Draft, index: int, ask: Ask) -> Draft:
    return replace(draft, asks=(*draft.asks[:index], ask, *draft.asks[index + 1 :]))


def _fewer_rows(draft: Draft) -> Iterator[Draft]:
    lines, count = draft.lines, len(draft.lines)
    runs = dict.fromkeys(run for run in (count - 2, count // 2, count // 4, 1) if run > 0)
    shorter = [replace(draft, lines=lines[:row] + lines[row + run :]) for run in runs for row in range(0, count, run)]
    yield from shorter
    # Fewer rows move every boundary, so a short column is also tried with each tenth as p.
    if count <= _SHORT_COLUMN and len(draft.asks) == 1 and draft.asks[0].function != "median":
        yield from (
            _asking(each, 0, replace(each.asks[0], p=f"0.{tenth}")) for each in shorter for tenth in range(1, 10)
        )


def _plainer_values(draft: Draft) -> Iterator[Draft]:
    for index, ask in enumerate(draft.asks):
        for p in (
            ("0", "1", "0.5", *(ask.p[:length] for length in range(3, len(ask.p)))) if ask.function != "median" else ()
        ):
            yield _asking(draft, index, replace(ask, p=p))
    if draft.key.kind not in NUMBERS:
        return
    for index, line in enumerate(draft.lines):
        for value in _rounder(line.x):
            with suppress(InputError):
                plainer = Line(line.g, line.k, convert(value, draft.key))
                yield replace(draft, lines=(*draft.lines[:index], plainer, *draft.lines[index + 1 :]))


def _rounder(value: Value) -> list[Decimal]:
    if not isinstance(value, int | float | Decimal) or not numbers.is_finite(value):
        return []
    exact = numbers.to_decimal(value)
    first_digit = numbers.context(1).plus(exact)
    shifts = (exact.adjusted() // 2, 1)
    return [
        Decimal(0),
        Decimal(1),
        Decimal(10),
        first_digit,
        *(first_digit.scaleb(-shift, numbers.EXACT) for shift in shifts),
    ]
