"""Steps that make the calls plainer. Each edits only its own part of the text, which may itself be what matters."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import cycle

from percentile_reference.sql.tokens import Edit, Token, edited, find_casts, tokenize

from ...calls.forms import TWO_ARGUMENT, WITHIN_GROUP
from ...calls.written import WrittenCall, calls_of, rewritten
from ...cases.dimensions import SOURCES
from ...cases.model import Long
from ...judging.equivalence import backwards
from ...judging.prediction import literal_p
from ...sql.names import folded, is_name
from ...sql.selects import is_column
from .. import conditions
from ..conditions import Condition
from .step import Editor, Step, each_query

_USUAL_P = ("0.5", "0.25", "0.75")
_OTHER_P = ("0.25", "0.4", "0.6", "0.75")
_MADE_KEYS = {
    "PCT_COLLATED": "a collation on the key",
    "PCT_INTERVAL": "interval keys",
    "PCT_ZONED": "keys with a time zone",
}


def plainer_calls(question: Long) -> Iterator[Step]:
    columns = {name.casefold() for table in question.tables for name, _ in table.columns}
    if question.p_as:
        yield Step(replace(question, p_as="", forms=()), Condition(f"p as a {question.p_as}"))
    for sql, edit in each_query(question):
        calls = [call for call in calls_of(sql) if call.key and call.p]
        if len(calls) > 1:
            yield from _alike(calls, edit)
        for call in calls:
            yield from _without_clauses(call, edit, is_alone=len(calls) == 1)
            yield from _plainer_key(call, edit, columns, question)
            yield from _plainer_p(call, edit, is_alone=len(calls) == 1)
        usual = edit((*call.text.span, call.plain_sql()) for call in calls if not call.oddity)
        if usual != question:
            yield Step(usual, Condition("the call as it is written here, with its blanks and letter case"))
    if question.verbatim:
        yield Step(replace(question, verbatim=False, rigid=True))


def _span(sql: str, among: Sequence[Token]) -> tuple[int, int]:
    """Of the part of a call that is `sql`, and that the tokens start with."""
    first = among[1] if among[0].key in ("DISTINCT", "ALL") else among[0]
    return first.start, first.start + len(sql)


def _key_edit(call: WrittenCall, key: str) -> Edit:
    return (*_span(call.key, (call.text.sort_keys or call.text.arguments)[0]), key)


def _p_edit(call: WrittenCall, p: str) -> Edit:
    return (*_span(call.p, call.text.arguments[1 if call.spelling == TWO_ARGUMENT else 0]), p)


def _alike(calls: Sequence[WrittenCall], edit: Editor) -> Iterator[Step]:
    """Calls that differ in one thing may fail only because they differ."""
    first = calls[0]
    function = "disc" if first.function == "disc" else "cont"
    each_p = cycle(("0.25", "0.75", "0.5"))
    plain = [(*call.text.span, WITHIN_GROUP.write(function, next(each_p), first.key, over=call.over)) for call in calls]
    yield Step(edit(plain))
    if any(call.key != first.key for call in calls):
        yield Step(edit(_key_edit(call, first.key) for call in calls), Condition("calls with different keys"))
    with_p = [call for call in calls if call.function != "median"]
    spellings = {literal.value: call.p for call in with_p if (literal := literal_p(call.p))}
    respelt = [
        _p_edit(call, spellings[literal.value])
        for call in with_p
        if (literal := literal_p(call.p)) and spellings[literal.value] != call.p
    ]
    if respelt:
        yield Step(edit(respelt), Condition("one p that is written in two ways"))


def _without_clauses(call: WrittenCall, edit: Editor, *, is_alone: bool) -> Iterator[Step]:
    text = call.text
    if call.filter:
        yield Step(edit([(text.end, text.filter[-1].end, "")]), conditions.FILTER)
    if call.descending:
        word = next(token for token in reversed(text.sort_keys[0]) if token.key == "DESC")
        ascending = (_key_edit(call, "")[1], word.end, "")
        without_desc = edit([ascending])
        yield Step(without_desc, conditions.DESC)
        # DESC may matter only because the rows then arrive out of order, so they are also tried backwards.
        if is_alone and any(len(table.rows) > 1 for table in without_desc.tables):
            yield Step(backwards(without_desc), conditions.DESC)
        # The same p reads other rows in the other direction, and those may be right by chance.
        other_p = _OTHER_P if is_alone and call.function != "median" else ()
        yield from (Step(edit([ascending, _p_edit(call, p)]), conditions.DESC) for p in other_p)
    if call.oddity:
        condition = conditions.DISTINCT if call.oddity == "DISTINCT" else Condition(call.oddity)
        yield Step(edit([(*text.span, call.plain_sql())]), condition)


def _plainer_key(call: WrittenCall, edit: Editor, columns: set[str], question: Long) -> Iterator[Step]:
    tokens = tokenize(call.key)
    if is_column(tokens) and call.key.upper() != "NULL":
        if len(tokens) > 1:
            yield Step(edit([_key_edit(call, tokens[-1].text)]), Condition("a table's name before the key"))
        return
    named = [token.text for token in tokens if is_name(token) and folded(token) in columns]
    if not named and question.tables:
        named = [question.tables[0].columns[-1][0]]
    for column in dict.fromkeys(named):
        yield Step(edit([_key_edit(call, column)]), _condition_of_key(tokens))


def _condition_of_key(tokens: Sequence[Token]) -> Condition:
    if tokens[0].key in _MADE_KEYS:
        return Condition(_MADE_KEYS[tokens[0].key], SOURCES["expression"])
    if [token.key for token in tokens] == ["NULL"]:
        return conditions.of_the_source("null")
    of_casts = {token for cast, as_word, its_type in find_casts(tokens) for token in (cast, as_word, *its_type)}
    has_names = any(is_name(token) and token not in of_casts for token in tokens)
    return conditions.of_the_source("expression" if has_names else "constant")


def _plainer_p(call: WrittenCall, edit: Editor, *, is_alone: bool) -> Iterator[Step]:
    if call.function == "median":
        return
    literal = literal_p(call.p)
    if literal is None:
        condition = Condition("an expression or a column as p")
    elif not is_alone or not isinstance(literal.value, Decimal | float):
        return
    elif "e" in call.p.lower():
        condition = Condition("an exponent in p")
    elif literal.value in (0, 1):
        condition = Condition("a p of 0 or 1")
        if "." not in call.p:
            yield Step(edit([_p_edit(call, f"{call.p}.0")]), Condition("a p without a decimal point"), is_simpler=False)
    elif len(call.p) > len("0.125"):
        condition = Condition("a p of over three decimals")
    else:
        return
    yield from (Step(edit([_p_edit(call, p)]), condition) for p in _USUAL_P)


def shorter_p(question: Long) -> Iterator[Step]:
    for sql, edit in each_query(question):
        calls = [call for call in calls_of(sql) if call.key and call.function != "median" and literal_p(call.p)]
        for call in calls:
            fewer_digits = [call.p[:length] for length in (4, 5, 6, 9, 12) if length < len(call.p)]
            usual = ["0.5"] if len(calls) == 1 and call.p != "0.5" else []
            yield from (Step(edit([_p_edit(call, p)])) for p in usual + fewer_digits if literal_p(p))


def with_function(question: Long, function: str, p: str) -> Long:
    def written(call: WrittenCall) -> str:
        if call.oddity == "DISTINCT":
            return TWO_ARGUMENT.write(function, p or call.p, f"DISTINCT {call.key}", False, call.filter, call.over)
        return call.plain_sql(function=function, p=p)

    return rewritten(
        question, lambda sql: edited(sql, [(*call.text.span, written(call)) for call in calls_of(sql) if call.key])
    )
