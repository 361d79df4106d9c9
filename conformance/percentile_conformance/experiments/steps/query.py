"""Steps that take away the SQL around the calls."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from percentile_reference.sql.tokens import Edit, Token, find_calls, split, text_of, tokenize

from ...calls.written import calls_of
from ...cases.model import Long
from ...sql.names import SET_OPERATORS, folded, is_name, key_at
from ...sql.outline import Outline
from ...sql.selects import Select
from .. import conditions
from ..conditions import Condition
from .sources import from_one_table
from .step import Editor, Step, each_query

_CLAUSES = {"LIMIT": "LIMIT", "ORDER": "ORDER BY", "HAVING": "HAVING", "WHERE": "WHERE"}
_MOST_SINGLES = 4


def plainer_query(question: Long) -> Iterator[Step]:
    yield from _inner_queries(question)
    for sql, edit in each_query(question):
        tokens = tokenize(sql)
        for select in Outline(tokens).selects:
            yield from _fewer_items(sql, select, edit)
            yield from _fewer_clauses(sql, tokens, select, edit)
    yield from from_one_table(question)


def _inner_queries(question: Long) -> Iterator[Step]:
    """A SELECT that holds a call, without what is around it."""
    stored = {table.name for table in question.stored}
    for name, sql in question.views:
        if calls_of(sql):
            text = "a statement that fills a table" if name in stored else "a view around the call"
            yield Step(replace(question, query=sql), Condition(text))
    tokens = tokenize(question.query)
    calls = [question.query[slice(*call.span)] for call in find_calls(tokens)]
    for select in Outline(tokens).selects:
        own = tokens[select.first : select.end]
        if len(own) == len(tokens) or not find_calls(own):
            continue
        neighbours = {key_at(tokens, select.first - 1), key_at(tokens, select.end)}
        around = Condition("UNION" if neighbours & {*SET_OPERATORS, "ALL"} else "a subquery or a CTE around the call")
        has_all_calls = len(find_calls(own)) == len(calls)
        yield Step(replace(question, query=text_of(question.query, own)), around, has_all_calls)
        if not has_all_calls and len(question.tables) == 1:
            yield Step(replace(question, query=f"SELECT {', '.join(calls)} FROM {question.tables[0].name}"), around)


def _listing(select: Select, texts: Sequence[str]) -> Edit:
    listed = select.clauses["SELECT"]
    return listed[1 if listed[0].key == "DISTINCT" else 0].start, listed[-1].end, ", ".join(texts)


def only_its_calls(
    sql: str, select: Select, before: Sequence[str] = (), respelt: Mapping[tuple[int, int], str] | None = None
) -> Edit:
    """The select list becomes the calls of all clauses, after `before`. `respelt` has new texts for some, by span."""
    spans = [call.span for tokens in select.clauses.values() for call in find_calls(tokens)]
    return _listing(select, [*before, *((respelt or {}).get(span) or sql[slice(*span)] for span in spans)])


def _fewer_items(sql: str, select: Select, edit: Editor) -> Iterator[Step]:
    items = select.items
    texts = [sql[item.expression[0].start : (item.alias or item.expression[-1]).end] for item in items]
    with_calls = [place for place, item in enumerate(items) if find_calls(item.expression)]
    with_over = [place for place, item in enumerate(items) if any(token.key == "OVER" for token in item.expression)]
    other_windows = [place for place in with_over if place not in with_calls]
    has_other_calls = len(calls_of(sql)) > 1

    def without(places: Sequence[int], condition: Condition | None) -> Step:
        return Step(edit([_listing(select, [text for n, text in enumerate(texts) if n not in places])]), condition)

    if len(with_calls) > _MOST_SINGLES:
        half = len(with_calls) // 2
        yield from (without(part, conditions.SEVERAL_CALLS) for part in (with_calls[half:], with_calls[:half]))
    if 0 < len(other_windows) < len(items):
        yield without(other_windows, conditions.OTHER_WINDOW)
    for place, item in reversed(list(enumerate(items))):
        if place in with_calls:
            if has_other_calls and len(items) > 1:
                yield without([place], conditions.SEVERAL_CALLS)
            yield from _bare_calls(sql, item.expression, edit)
        elif place in other_windows:
            if len(other_windows) > 1:
                yield without([place], conditions.OTHER_WINDOWS)
        elif not (item.column or item.is_star) and len(items) > 1:
            yield without([place], conditions.OTHER_EXPRESSION)
        elif place:
            yield without([place], None)  # the first column names the rows for a reader


def _bare_calls(sql: str, expression: Sequence[Token], edit: Editor) -> Iterator[Step]:
    spans, whole = [call.span for call in find_calls(expression)], (expression[0].start, expression[-1].end)
    if whole not in spans:
        bare = ", ".join(sql[slice(*span)] for span in spans)
        around = "an aggregate" if expression[0].key in ("SUM", "MIN", "MAX", "COUNT") else "an expression"
        yield Step(edit([(*whole, bare)]), Condition(f"{around} around the call"))


def without_clause(tokens: Sequence[Token], select: Select, word: str) -> Edit:
    clause = select.clauses[word]
    opening = tokens.index(clause[0]) - (2 if word in ("GROUP", "ORDER") else 1)
    return tokens[opening - 1].end, clause[-1].end, ""


def _fewer_clauses(sql: str, tokens: Sequence[Token], select: Select, edit: Editor) -> Iterator[Step]:
    listed = select.clauses["SELECT"]
    if key_at(listed, 0) == "DISTINCT":
        yield Step(edit([(listed[0].start, listed[1].start, "")]), Condition("SELECT DISTINCT"))
    for word in (each for each in _CLAUSES if select.clauses.get(each)):
        dropped = without_clause(tokens, select, word)
        if not find_calls(select.clauses[word]):
            yield Step(edit([dropped]), Condition(_CLAUSES[word]))
            continue
        if find_calls(listed):
            yield Step(edit([dropped]), conditions.SEVERAL_CALLS)
        labels = [text_of(sql, each) for each in split(select.clauses.get("GROUP", [])) if each]
        yield Step(edit([only_its_calls(sql, select, labels), dropped]), Condition(f"a call in {_CLAUSES[word]}"))
    if find_calls(select.clauses.get("GROUP", [])):
        edits = [only_its_calls(sql, select), without_clause(tokens, select, "GROUP")]
        yield Step(edit(edits), Condition("a call in GROUP BY"))
    elif select.clauses.get("GROUP") and find_calls(listed):
        yield from _fewer_groups(sql, tokens, select, edit)


def _fewer_groups(sql: str, tokens: Sequence[Token], select: Select, edit: Editor) -> Iterator[Step]:
    clause = select.clauses["GROUP"]
    yield Step(edit([only_its_calls(sql, select), without_clause(tokens, select, "GROUP")]), conditions.GROUP_BY)
    parts = [text_of(sql, each) for each in split(clause)]
    condition = Condition("several columns in GROUP BY")
    if clause[0].key in ("ROLLUP", "GROUPING", "CUBE"):
        parts = [token.text for token in clause[1:] if is_name(token) and folded(token) != "sets"]
        condition = Condition("ROLLUP or GROUPING SETS")
    elif len(parts) == 1:
        return
    for part in parts:
        yield Step(edit([only_its_calls(sql, select, [part]), (clause[0].start, clause[-1].end, part)]), condition)
