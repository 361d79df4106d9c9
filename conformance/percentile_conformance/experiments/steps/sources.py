"""A step that puts the rows of a join, a view or a subquery into one table."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from percentile_reference.sql.tokens import Edit, Token, edited, find_calls, text_of, tokenize
from percentile_reference.sqltypes import INTEGER, NAMES, SqlType
from percentile_reference.values import Value

from ...cases.model import PLAIN, Long, Table
from ...sql.names import folded, is_name, key_at
from ...sql.selects import first_select
from ..conditions import JOIN, NO_TABLE, Condition, of_the_source
from .step import Step, result_of_reference

_TABLE = "s1"


def from_one_table(question: Long) -> Iterator[Step]:
    sql, tokens = question.query, tokenize(question.query)
    select = first_select(tokens)
    if not select or not (clause := select.clauses.get("FROM")) or select.end < len(tokens):
        return
    sources, tables = select.sources, {table.name.casefold() for table in question.tables}
    if len(sources) == 1 and sources[0].path and folded(sources[0].path[-1]) in tables:
        return
    others = [token for word, own in select.clauses.items() if word != "FROM" for token in own]
    before, source = sql[: tokens[select.first].start], text_of(sql, clause)
    if not find_calls(others):
        return
    if len(question.tables) == 1 and question.tables[0].state != PLAIN:
        itself = [(0, len(before), ""), (clause[0].start, clause[-1].end, question.tables[0].name)]
        yield Step(replace(question, query=edited(sql, itself)))
    if not (everything := result_of_reference(replace(question, query=f"{before}SELECT * FROM {source}"))):
        return
    mentions = list(_mentions(others, {column.name.casefold() for column in everything.columns}))
    names = _new_names([sql[start:end] for start, end in mentions])
    listed = ", ".join(f"{mention} AS {name}" for mention, name in names.items())
    mentioned = replace(question, query=f"{before}SELECT {listed} FROM {source}")
    if not listed or not (result := result_of_reference(mentioned)):
        return
    types = [_stored_type(each.type, [row[place] for row in result.rows]) for place, each in enumerate(result.columns)]
    if all(types):
        table = Table(_TABLE, tuple(zip(names.values(), filter(None, types), strict=True)), result.rows)
        edits: list[Edit] = [(0, len(before), ""), (clause[0].start, clause[-1].end, _TABLE)]
        edits += [(start, end, names[sql[start:end]]) for start, end in mentions]
        flat = replace(question, tables=(*question.tables, table), query=edited(sql, edits))
        condition = _condition(question, tokenize(f"{before} {source}"), is_join=len(sources) > 1)
        # The new table has none of the state of the old ones.
        yield Step(flat, condition, changes_one_thing=all(each.state == PLAIN for each in question.tables))


def _condition(question: Long, tokens: Sequence[Token], *, is_join: bool) -> Condition:
    words = {token.key for token in tokens}
    if is_join:
        return of_the_source("outer-join") if words & {"LEFT", "RIGHT", "FULL"} else JOIN
    kinds = {
        "union": "UNION" in words,
        "aggregate": "GROUP" in words,
        "cte": "WITH" in words,
        "derived": "SELECT" in words,
        "view": not question.stored,
    }
    return next((of_the_source(kind) for kind, is_such in kinds.items() if is_such), NO_TABLE)


def _mentions(tokens: Sequence[Token], columns: set[str]) -> Iterator[tuple[int, int]]:
    """The span of each column's name, with that of its table."""
    for index, token in enumerate(tokens):
        is_other_name = key_at(tokens, index - 1) == "AS" or key_at(tokens, index + 1) in (".", "(")
        if is_name(token) and folded(token) in columns and not is_other_name:
            yield tokens[index - 2 if key_at(tokens, index - 1) == "." else index].start, token.end


def _new_names(mentions: Sequence[str]) -> dict[str, str]:
    bare = {mention: mention.rpartition(".")[2] for mention in mentions}
    uses = Counter(name.casefold() for name in bare.values())
    return {each: name if uses[name.casefold()] == 1 else each.replace(".", "_") for each, name in bare.items()}


def _stored_type(its_type: SqlType, values: Sequence[Value]) -> SqlType | None:
    if its_type.kind in NAMES:
        return its_type
    return INTEGER if all(value is None or type(value) is int for value in values) else None
