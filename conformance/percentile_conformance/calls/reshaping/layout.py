"""Laying out the SQL that we add, and the clauses that we move."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from percentile_reference.sql.tokens import Edit, edited

from ...sql.names import same_depth
from ...sql.selects import starts_clause
from .query_block import QueryBlock

INDENT = "  "


def margin_of(block: QueryBlock) -> str:
    """That of the SELECT's clauses: the indentation of its own line, and more if it starts in a bracket there."""
    line = block.sql[: block.tokens[block.select.first].start].rpartition("\n")[2]
    margin = line[: len(line) - len(line.lstrip(" \t"))]
    return margin + INDENT if line.count("(") > line.count(")") else margin


def derived_table(entries: Sequence[str], clauses: Sequence[str], margin: str) -> str:
    """A SELECT in brackets, for a line that is indented by `margin`."""
    inside = f"\n{margin}{INDENT}"
    listed = f",{inside}{INDENT}".join(entries)
    return f"({inside}SELECT{inside}{INDENT}{listed}{inside}{inside.join(clauses)}\n{margin})"


def moved_rows(block: QueryBlock, margin: str) -> str:
    """FROM and WHERE, for a derived table whose clauses are indented by `margin`."""
    start, end = block.rows_span
    tokens = [token for token in block.tokens if start <= token.start < end]
    old, edits = f"\n{margin_of(block)}", []
    # Only what lies between tokens is indented, since a line may end inside a string.
    for before, token in pairwise(tokens):
        gap = block.sql[before.end : token.start]
        if before == block.select.clauses["FROM"][-1] and gap == " ":
            gap = old
        edits.append((before.end - start, token.start - start, gap.replace(old, f"\n{margin}")))
    return f"FROM {edited(block.sql[start:end], edits)}"


def line_breaks(block: QueryBlock, replaced: tuple[int, int]) -> Iterator[Edit]:
    """Each clause starts a line, except in the span that a derived table replaces."""
    tokens = block.tokens
    for index in same_depth(tokens[: block.select.end], block.select.first + 1):
        gap = tokens[index - 1].end, tokens[index].start
        if starts_clause(tokens, index) and block.sql[slice(*gap)] == " " and not replaced[0] <= gap[0] < replaced[1]:
            yield *gap, f"\n{margin_of(block)}"
