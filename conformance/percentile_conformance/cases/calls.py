"""Writing percentile calls, and the variations on a query that serve as its controls."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from percentile_reference.sql.tokens import (
    CallText,
    Edit,
    edited,
    find_calls,
    keys_at,
    split,
    text_of,
    tokenize,
)

from .model import Long, Short, Sweep


def is_window(form: str) -> bool:
    return form.endswith("window")


@lru_cache(maxsize=256)
def call_sql(function: str, form: str, p: str, key: str, descending: bool = False, over: str = "") -> str:
    """p is never respelt and the call never wrapped: either can hide a fault."""
    if function == "median":
        call = f"MEDIAN({key})"
    elif form.startswith("two-argument"):
        call = f"PERCENTILE_{function.upper()}({key}, {p})"
    else:
        call = f"PERCENTILE_{function.upper()}({p}) WITHIN GROUP (ORDER BY {key}{' DESC' if descending else ''})"
    return f"{call} OVER ({over})" if is_window(form) else call


def query_sql(question: Short | Sweep, form: str, table: str = "t", part: slice = slice(None)) -> str:
    """`part` chooses among a sweep's percentiles."""
    function, descending = question.function, question.descending
    if isinstance(question, Short):
        return f"SELECT {call_sql(function, form, question.p, 'x', descending)} FROM {table}"
    calls = ", ".join(
        f"{call_sql(function, form, p, 'b.x', descending, 'PARTITION BY a.x')} AS p{index}"
        for index, p in list(enumerate(question.percentiles))[part]
    )
    if form.startswith("two-argument"):
        # One engine with this form ignores the table's name before a key.
        source = f"(SELECT a.x AS n, b.x AS k FROM {table} a JOIN {table} b ON b.x <= a.x) pairs"
        calls, group = calls.replace("b.x", "k").replace("a.x", "n"), "n"
    else:
        source, group = f"{table} a JOIN {table} b ON b.x <= a.x", "a.x"
    if is_window(form):
        return f"SELECT DISTINCT {group}, {calls} FROM {source}"
    return f"SELECT {group}, {calls} FROM {source} GROUP BY {group}"


def as_long(question: Short | Sweep, form: str) -> Long:
    return Long(question.tables, query_sql(question, form))


def form_of(call: CallText) -> str:
    if call.within is None and len(call.arguments) == 2:
        return "two-argument-window" if call.window else "two-argument"
    return "window" if call.window else "aggregate"


def calls_in(question: Long) -> list[CallText]:
    return [
        call for sql in (*(view for _, view in question.views), question.query) for call in find_calls(tokenize(sql))
    ]


def _parts(sql: str, call: CallText) -> tuple[str, str, bool] | None:
    """p, the first sort key, and whether it is descending; None if the call lacks one."""
    if call.function == "median":
        return "0.5", text_of(sql, call.arguments[0]), False
    if call.within is None:
        return (text_of(sql, call.arguments[1]), text_of(sql, call.arguments[0]), False) if call.arguments[1:] else None
    key = call.sort_keys[0] if call.sort_keys else []
    if len(key) > 2 and key[-2].key == "NULLS":
        key = key[:-2]
    descending = bool(key) and key[-1].key == "DESC"
    if key and key[-1].key in ("ASC", "DESC"):
        key = key[:-1]
    return (text_of(sql, call.arguments[0]), text_of(sql, key), descending) if key else None


def _rewritten(question: Long, write: Callable[[CallText, str, str, bool], str | None]) -> Long:
    def rewrite(sql: str) -> str:
        edits: list[Edit] = []
        for call in find_calls(tokenize(sql)):
            parts = _parts(sql, call)
            if parts and (text := write(call, *parts)):
                edits.append((call.name.start, call.end, text))
        return edited(sql, edits)

    views = tuple((name, rewrite(sql)) for name, sql in question.views)
    return replace(question, query=rewrite(question.query), views=views, twin=question.twin and rewrite(question.twin))


def without_percentiles(question: Long) -> Long:
    """MIN in place of each call: if this fails too, the engine lacks something else that the query needs."""
    return _rewritten(question, lambda call, p, key, descending: f"MIN({key})")


def valid_twin(question: Long) -> Long:
    """The case's own twin, or else the query with each p set to 0.5."""
    if question.twin:
        return replace(question, query=question.twin, twin="")

    def write(call: CallText, p: str, key: str, descending: bool) -> str:
        return call_sql(call.function, _without_over(call), "0.5", key, descending)

    return _rewritten(question, write)


def over_integers(question: Long) -> Long:
    """Each call with an integer in place of its key: the valid twin where the key's type is refused."""

    def write(call: CallText, p: str, key: str, descending: bool) -> str:
        return call_sql(call.function, _without_over(call), p, f"CASE WHEN {key} IS NULL THEN 0 ELSE 1 END", descending)

    return _rewritten(question, write)


def _without_over(call: CallText) -> str:
    return "two-argument" if form_of(call).startswith("two") else "aggregate"


def in_form(question: Long, form: str) -> Long:
    """The query with its plain WITHIN GROUP calls written for an engine that has only `form`."""

    def write(call: CallText, p: str, key: str, descending: bool) -> str | None:
        if call.function == "median" and form == "window" and not call.window:
            return call_sql("median", form, p, key)
        if call.within is None or form == "aggregate" or (call.window and form == "window"):
            return None
        if form == "window":
            return f"{call.name.text}({p}) WITHIN GROUP ({' '.join(token.text for token in call.within)}) OVER ()"
        plain = len(call.sort_keys) == 1 and not descending and not any(t.key == "NULLS" for t in call.within)
        quantifier, _, rest = p.partition(" ")
        if quantifier.upper() in ("DISTINCT", "ALL"):
            p, key = rest, f"{quantifier} {key}"
        return call_sql(call.function, "two-argument", p, key) if plain else None

    return _rewritten(question, write)


def select_list(query: str) -> list[str]:
    """A heading for each item of the outermost SELECT: its alias, or else its text."""
    after_select = split(tokenize(query), "SELECT")[1:2] or [[]]
    items = split(split(after_select[0], "FROM")[0])
    return [item[-1].name if keys_at(item, len(item) - 2, "AS") else text_of(query, item) for item in items]
