"""The report on one of a user's queries: sentences for a terminal, and tables for the other formats."""

from collections.abc import Iterator, Sequence

from ..prose import listed, plural
from ..records.comparison import DIFFERS, KINDS, LEFT_OUT, ComparedCall, Comparison, SideRows, WholeAnswer
from . import query_sentences as sentences
from .model import Grid, Report
from .terminal import bullets, sql_lines, table, wrapped

_TITLE = "Your query"
_COUNTS = ["call", "side", "other side", "groups compared", *(f"differ in {kind}" for kind in KINDS)]
_MARKS = {DIFFERS: "*", LEFT_OUT: "?"}
_BRIEF_ROWS = 50


def query_text(result: Comparison, notes: Sequence[str], *, verbose: bool) -> str:
    if (alone := _lone_answer(result, notes)) and alone.answer:
        return f"{table(alone.answer)}\n\n{bullets(alone.notes)}\n"
    blocks = ["\n".join(map(wrapped, [sentences.headline(result), *_provisos(result)]))]
    blocks += ["\n".join(_lines(call, number)) for number, call in enumerate(result.calls, 1)]
    blocks.append("\n".join(map(wrapped, sentences.foreseen(result))))
    if verbose:
        blocks += translation_texts(result)
    if answer := result.answer:
        blocks += [table(grid, verbose) for grid in _values(answer)]
        if not result.calls:
            blocks.append(table(_outcomes(answer)))
    return "\n\n".join(filter(None, [*blocks, bullets(notes)])) + "\n"


def translation_texts(result: Comparison) -> list[str]:
    return ["\n".join([wrapped(f"Translated for {each.side}:"), *sql_lines(each.sql)]) for each in result.translations]


def query_report(result: Comparison, notes: Sequence[str]) -> Report:
    """CSV holds the first table alone."""
    if alone := _lone_answer(result, notes):
        return alone
    counts, *others = _call_grids(result)
    grids = [counts, *(grid for grid in others if grid.rows)]
    if translations := [[each.side, each.sql] for each in result.translations]:
        grids.append(Grid("translations", "Translated", ["for", "SQL"], translations))
    notes = [*_provisos(result), *sentences.foreseen(result), *notes]
    if answer := result.answer:
        notes.insert(0, sentences.headline(result))
        grids = [*_values(answer), _outcomes(answer), *_reasons_by_side(result), *(grids if result.calls else [])]
    return Report(_TITLE, grids, notes, answer=grids[0])


def _provisos(result: Comparison) -> list[str]:
    found = [*sentences.provisos(result), *sentences.readings(result), *sentences.refusals(result)]
    if result.calls and result.answer and result.verdict != DIFFERS and DIFFERS in result.answer.verdicts:
        found.append("Rows of the whole answer differ all the same. The verdict is on the calls alone.")
    return found


def _lone_answer(result: Comparison, notes: Sequence[str]) -> Report | None:
    """With one side there is nothing to compare, and its rows are the report."""
    if not (answer := result.answer) or len(answer.sides) > 1 or (side := answer.sides[0]).rows is None:
        return None
    grid = Grid("answer", "", list(answer.columns), [list(row or ()) for row in side.rows])
    types = ", ".join(f"{column} {its}" for column, (its, _) in zip(answer.columns, side.types, strict=False))
    return Report(_TITLE, [grid], [*notes, f"{side.side}: {types or 'no types'}"], answer=grid)


def _indented(text: str, start: str) -> str:
    return wrapped(text, start, " " * len(start) if start.strip() else f"{start}  ")


def _lines(call: ComparedCall, number: int) -> Iterator[str]:
    yield wrapped(f"Call {number}, line {call.line}: {call.sql}")
    yield _indented(sentences.extent(call), "  ")
    yield from (_indented(f"{side} was asked: {sql}", "  ") for side, sql in call.spellings)
    for pair in call.pairs:
        yield _indented(sentences.pair_text(call, pair), "  ")
        for kind, reasons in pair.reasons.items():
            yield from (_indented(f"Why in {kind}: {reason.text}", "    ") for reason in reasons)
    for gap in call.gaps:
        groups = f", in {plural(gap.groups, 'group')}" if gap.groups else ""
        yield _indented(f"Left out for {gap.side}{groups}: {gap.reason}", "  ")
    for example in call.examples:
        yield _indented(f"For {sentences.group_text(example)}:", "  ")
        width = max(len(each.side) for each in example.results)
        yield from (_indented(sentences.result_text(each), f"    {each.side:<{width}}  ") for each in example.results)


def _call_grids(result: Comparison) -> list[Grid]:
    grids = counts, calls, spellings, examples, reasons, gaps = [
        Grid("calls", sentences.headline(result), [*_COUNTS, "largest difference"], []),
        Grid("sql", "The calls", ["call", "line", "SQL", "input"], []),
        Grid("spellings", "Asked in another spelling", ["call", "side", "SQL"], []),
        Grid("examples", "Examples", ["call", "group", "side", "result"], []),
        # Beside a whole answer, the key "reasons" is that of the table by side.
        Grid(
            "call-reasons" if result.answer else "reasons",
            "Why they differ",
            ["call", "side", "other side", "in", "rule or cause"],
            [],
        ),
        Grid("left-out", "Left out", ["call", "side", "groups", "reason"], []),
    ]
    for number, call in ((str(number), call) for number, call in enumerate(result.calls, 1)):
        calls.rows.append([number, str(call.line), call.sql, sentences.extent(call)])
        spellings.rows += [[number, *each] for each in call.spellings]
        for pair in call.pairs:
            start = [number, pair.first, pair.second]
            # A call without a group may differ all the same.
            by_kind = [pair.by_kind[kind] or (1 if kind in pair.reasons else 0) for kind in KINDS]
            counts.rows.append([*start, *map(str, [pair.compared, *by_kind]), sentences.largest(pair)])
            reasons.rows += [[*start, kind, each.text] for kind, found in pair.reasons.items() for each in found]
        for example in call.examples:
            group = sentences.group_text(example)
            examples.rows += [[number, group, each.side, sentences.result_text(each)] for each in example.results]
        if call.is_left_out:
            gaps.rows.append([number, "every side", "all", sentences.extent(call)])
        gaps.rows += [[number, gap.side, str(gap.groups), gap.reason] for gap in call.gaps]
    return grids


def _values(answer: WholeAnswer) -> list[Grid]:
    """None or one: the rows of the sides that have some."""
    answering = [side for side in answer.sides if side.rows is not None]
    if not answering:
        return []
    headers, columns = [], []
    for index, name in enumerate(answer.columns):
        by_header = {name: answering[0]}
        if index in answer.apart:
            by_header = {f"{name} in {side.side}": side for side in answering}
        for header, side in by_header.items():
            headers.append(header)
            columns.append([row[index] if row else "no row" for row in side.rows or ()])
    rows = [[*row, _MARKS.get(verdict, "")] for *row, verdict in zip(*columns, answer.verdicts, strict=True)]
    brief = rows if len(rows) <= _BRIEF_ROWS else ([row for row in rows if row[-1]] or rows)[:_BRIEF_ROWS]
    return [Grid("answer", _values_title(answer), [*headers, "differs"], rows, brief=brief)]


def _values_title(answer: WholeAnswer) -> str:
    title = f"Values: {answer.verdicts.count(DIFFERS):,} of {len(answer.verdicts):,} rows differ"
    if left_out := answer.verdicts.count(LEFT_OUT):
        title += f", and {left_out:,} only in what a dialect leaves open (?)"
    if refusing := [side.side for side in answer.sides if side.refuses]:
        title += f"; the query is refused by {listed(refusing)}"
    silent = [side.side for side in answer.sides if side.rows is None and not side.refuses]
    if len(answer.sides) - len(silent) < 2:
        title = "Nothing was compared"
    return f"No rows from {listed(silent)}. {title}" if silent else title


def _outcomes(answer: WholeAnswer) -> Grid:
    rows = [[side.side, _outcome(side, answer.sides[0])] for side in answer.sides]
    return Grid("sides", "Types and errors", ["side", "result"], rows)


def _outcome(side: SideRows, first: SideRows) -> str:
    if side.rows is None:
        return side.problem
    pairs = zip(side.types, first.types or side.types, strict=False)
    marked = [name if kind == theirs else f"{name} *" for (name, kind), (_, theirs) in pairs]
    return ", ".join(marked) or "types not reported"


def _reasons_by_side(result: Comparison) -> list[Grid]:
    pairs = [pair for call in result.calls for pair in call.pairs]
    found = dict.fromkeys((pair.second, each.text) for pair in pairs for why in pair.reasons.values() for each in why)
    grid = Grid("reasons", "Why they differ", ["side", "rule or cause"], list(map(list, found)))
    return [grid] if found else []
