"""Steps that make the windows plainer. Calls with the same window change together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from percentile_reference.sql.tokens import closing, keys_at, split, text_of, tokenize

from ...calls.written import WrittenCall, calls_of
from ...cases.dimensions import OFFSETS
from ...cases.model import Long
from ...sql.names import folded
from ...sql.outline import Outline
from ...sql.selects import is_column
from ...sql.windows import WindowText, window_of
from .. import conditions
from ..conditions import Condition
from .query import only_its_calls, without_clause
from .step import Editor, Step, each_query

_CURRENT, _FROM_THE_FIRST = "CURRENT ROW", "UNBOUNDED PRECEDING"
_FAR_ENOUGH = 1000
# Many frames fail for one reason. Each is tried as one of these, so that they come to the same.
_USUAL_BOUNDS = [("1 PRECEDING", _CURRENT), ("1 PRECEDING", "1 PRECEDING"), ("1 FOLLOWING", "1 FOLLOWING")]


def _of_a_frame(text: str) -> Condition:
    return Condition(text, conditions.FRAME.text)


def plainer_windows(question: Long) -> Iterator[Step]:
    has_id = any(name == "id" for table in question.tables for name, _ in table.columns)
    for sql, edit in each_query(question):
        windowed = [call for call in calls_of(sql) if call.over]
        for over in dict.fromkeys(call.over for call in windowed):
            calls = [call for call in windowed if call.over == over]
            if not keys_at(calls[0].text.over, 1, "("):
                yield from _written_out(sql, calls, edit)
                continue
            window = window_of(sql, calls[0].text.over[2:-1])
            for plainer, condition in _plainer(window, has_id=has_id):
                edits = ((call.text.over[0].start, call.text.over[-1].end, f"OVER ({plainer})") for call in calls)
                yield Step(edit(edits), condition)
            yield from _no_window_partitioned_by(window.partition, sql, edit)
            if len(calls) == len(windowed) and not (window.order or window.unit):
                yield from _as_aggregates(sql, calls, window, edit)


def _no_window_partitioned_by(columns: Sequence[str], sql: str, edit: Editor) -> Iterator[Step]:
    """Windows may go wrong only since they have columns in common, so those go from all of them at once."""
    tokens, edits = tokenize(sql), []
    for opening in (index + 1 for index in range(len(tokens)) if keys_at(tokens, index, "OVER", "(")):
        last = closing(tokens, opening)
        window = window_of(sql, tokens[opening + 1 : last])
        if (others := tuple(each for each in window.partition if each not in columns)) != window.partition:
            edits.append((tokens[opening].start, tokens[last].end, f"({replace(window, partition=others)})"))
    if len(edits) > 1:
        yield Step(edit(edits), conditions.PARTITION_BY)


def _plainer(window: WindowText, *, has_id: bool) -> Iterator[tuple[WindowText, Condition | None]]:
    if window.order or window.unit:
        yield WindowText(window.partition), conditions.FRAME
    if window.partition:
        yield replace(window, partition=()), conditions.PARTITION_BY
    if len(window.partition) > 1:
        several = Condition("several columns in PARTITION BY")
        yield from ((replace(window, partition=(each,)), several) for each in window.partition)
    for place, part in enumerate(window.partition):
        if has_id and not is_column(tokenize(part)):
            columns = (*window.partition[:place], "id", *window.partition[place + 1 :])
            yield replace(window, partition=columns), Condition("an expression in PARTITION BY")
    if window.exclusion:
        yield replace(window, exclusion=""), _of_a_frame("EXCLUDE")
    if window.order.upper().endswith(" DESC"):
        yield replace(window, order=window.order[: -len(" DESC")]), _of_a_frame("DESC in the window's order")
    if window.unit in ("RANGE", "GROUPS") and has_id:
        yield replace(window, unit="ROWS", order="id"), _of_a_frame(f"a {window.unit} frame")
    if window.unit:
        yield from _plainer_bounds(window)


def _plainer_bounds(window: WindowText) -> Iterator[tuple[WindowText, Condition | None]]:
    start, end = window.start.upper(), window.end.upper()
    place = _USUAL_BOUNDS.index((start, end)) if (start, end) in _USUAL_BOUNDS else len(_USUAL_BOUNDS)
    if (near := (_near(start), _near(end))) != (start, end):
        yield replace(window, start=near[0], end=near[1]), _of_a_frame("a very large offset in the frame")
    if start != _FROM_THE_FIRST:
        yield from ((replace(window, start=first, end=last), None) for first, last in _USUAL_BOUNDS[:place])
    if start.endswith("FOLLOWING"):
        yield (
            replace(window, start=_CURRENT),
            conditions.of_the_bounds("a frame that starts after the current row", conditions.SLIDING.text),
        )
        yield replace(window, start=_FROM_THE_FIRST), conditions.SLIDING
        return
    if start != _FROM_THE_FIRST:
        yield replace(window, start=_FROM_THE_FIRST), conditions.SLIDING
    if end != _CURRENT:
        side = "before" if end.endswith("PRECEDING") else "after"
        yield replace(window, end=_CURRENT), conditions.of_the_bounds(f"a frame that ends {side} the current row")


def _near(bound: str) -> str:
    """With an offset that still reaches past the rows of a case, but that no integer overflows on."""
    offset, _, side = bound.partition(" ")
    return f"{_FAR_ENOUGH} {side}" if offset.isdecimal() and int(offset) >= OFFSETS[-2] else bound


def _as_aggregates(sql: str, calls: Sequence[WrittenCall], window: WindowText, edit: Editor) -> Iterator[Step]:
    select = Outline(tokenize(sql)).selects_around(calls[0].text.name)[0]
    are_listed = all(select.clause_of(call.text.name) == "SELECT" for call in calls)
    if are_listed and select.clauses.keys() <= {"SELECT", "FROM", "WHERE"}:
        without_over = {call.text.span: sql[call.text.span[0] : call.text.over[0].start].rstrip() for call in calls}
        edits = [only_its_calls(sql, select, window.partition, without_over)]
        if window.partition:
            end = list(select.clauses.values())[-1][-1].end
            edits.append((end, end, f" GROUP BY {', '.join(window.partition)}"))
        yield Step(edit(edits), conditions.OVER)


def _written_out(sql: str, calls: Sequence[WrittenCall], edit: Editor) -> Iterator[Step]:
    tokens, name = tokenize(sql), calls[0].text.over[-1]
    select = Outline(tokens).selects_around(name)[0]
    for definition in split(select.clauses.get("WINDOW", [])):
        if definition and folded(definition[0]) == folded(name):
            edits = [(call.text.over[-1].start, call.text.over[-1].end, text_of(sql, definition[2:])) for call in calls]
            yield Step(edit([*edits, without_clause(tokens, select, "WINDOW")]), Condition("a named window"))
