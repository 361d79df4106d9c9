"""Hiding the calls from sqlglot, whose generators would change them.

A call becomes PCT_MASK_n(...), whose arguments are the expressions in it. Those are translated like any other, and are
then put back between the call's own words.
"""

import re
from collections.abc import Iterator, Sequence

from percentile_reference.sql.lexicon import Lexicon
from percentile_reference.sql.tokens import CallText, Edit, Token, closing, edited, find_calls, keys_at, scan, split

from .names import classified, is_name
from .statements import Statement
from .translated import Untranslatable
from .windows import window_parts, without_direction

MASK = re.compile(r"PCT_MASK_(\d+)", re.IGNORECASE)


def masking_edits(statement: Statement) -> Iterator[Edit]:
    for number, call in enumerate(statement.outline.calls):
        gaps = _gaps(call)
        for place, (start, end) in enumerate(gaps):
            opening = f"PCT_MASK_{number}(" if place == 0 else ""
            closing_text = ") OVER ()" if call.over else ")"
            yield start, end, opening + (closing_text if place == len(gaps) - 1 else ", " if place else "")


def unmasked(sql: str, lexicon: Lexicon, original: Statement) -> str:
    tokens, calls = classified(list(scan(sql, lexicon))), original.outline.calls
    masks = [(index, int(found[1])) for index, token in enumerate(tokens) if (found := MASK.fullmatch(token.text))]
    if [number for _, number in masks] != list(range(len(calls))):
        raise Untranslatable("sqlglot would repeat, drop or reorder its calls")
    if find_calls(tokens):
        raise Untranslatable("sqlglot writes another function of it as a percentile")
    edits: list[Edit] = []
    for index, number in masks:
        last = closing(tokens, index + 1)
        arguments = [each for each in split(tokens[index + 2 : last]) if each]
        if calls[number].over:
            last = closing(tokens, last + 2)
        gaps = _between((tokens[index].start, tokens[last].end), arguments)
        edits += [(*gap, original.text[slice(*own)]) for gap, own in zip(gaps, _gaps(calls[number]), strict=True)]
    return edited(sql, edits)


def _gaps(call: CallText) -> list[tuple[int, int]]:
    """The spans of the call's own words."""
    window = window_parts(call.over[2:-1])
    parts = [*call.arguments, *call.sort_keys, call.filter[3:-1]]
    parts += [*split(window.get("PARTITION", [])), *split(window.get("ORDER", []))]
    expressions = [_bare(each) for each in parts]
    # A number stays as it is typed.
    return _between(call.span, [each for each in expressions if any(is_name(t) or t.kind == "string" for t in each)])


def _between(span: tuple[int, int], parts: Sequence[Sequence[Token]]) -> list[tuple[int, int]]:
    edges = [span[0], *(edge for each in parts for edge in (each[0].start, each[-1].end)), span[1]]
    return list(zip(edges[::2], edges[1::2], strict=True))


def _bare(tokens: list[Token]) -> list[Token]:
    if tokens and tokens[0].key in ("DISTINCT", "ALL"):
        tokens = tokens[1:]
    return tokens[:-2] if keys_at(tokens, len(tokens) - 1, "NULLS") else without_direction(tokens)
