"""Writing a query's calls in another way, and leaving the rest of its text alone."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from percentile_reference.sql.tokens import Edit, edited, tokenize

from ..cases.model import Long
from .forms import WITHIN_GROUP, CallSpelling, Inexpressible, filled
from .written import WrittenCall, calls_of, rewritten


def _replacing(sql: str, write: Callable[[WrittenCall], str | None]) -> str:
    """`write` gets each call with the calls inside it already replaced. None keeps it as it is."""
    edits: list[Edit] = []
    for call in calls_of(sql):
        parts = {name: getattr(call, name) for name in ("p", "key", "filter", "over")}
        inner = {name: _replacing(text, write) for name, text in parts.items() if "(" in text}
        if text := write(replace(call, **inner) if inner else call):  # type: ignore[arg-type]
            edits.append((*call.text.span, text))
    return edited(sql, edits)


def in_spelling(sql: str, spelling: CallSpelling, bind: Callable[[str], str] | None = None) -> str:
    """`bind` gives what stands for each p that is to be a parameter."""

    same_median = spelling.templates.get("median") == WITHIN_GROUP.templates["median"]

    def stays(call: WrittenCall) -> bool:
        return (same_median and call.function == "median") or (not bind and call.spelling == spelling)

    def write(call: WrittenCall) -> str | None:
        if stays(call):
            return None
        key = call.key
        if call.oddity == "DISTINCT" and call.spelling != WITHIN_GROUP and spelling.key_is_argument(call.function):
            key = f"DISTINCT {key}"
        elif call.oddity:
            raise Inexpressible(f"the spelling {spelling.name} has no place for {call.oddity}")
        if bind:
            return spelling.write(call.function, bind(call.p), key, call.descending, call.filter, call.over)
        alike = [each.p for each in calls_of(sql) if _but_for_p(each) == _but_for_p(call)]
        among = alike if call.p in alike else ()
        return spelling.write(call.function, call.p, key, call.descending, call.filter, call.over, among)

    return sql if all(map(stays, calls_of(sql))) else _replacing(sql, write)


def with_own_limits(sql: str, template: str) -> str:
    """Each plain LIMIT n as the engine writes it."""
    if "limit" not in sql.lower():
        return sql
    tokens = tokenize(sql)
    edits = [
        (word.start, count.end, filled(template, {"count": count.text}))
        for word, count, after in zip(tokens, tokens[1:], [*tokens[2:], None], strict=False)
        if word.key == "LIMIT" and count.kind == "number" and (after is None or after.key in (")", ";"))
    ]
    return edited(sql, edits)


def _but_for_p(call: WrittenCall) -> object:
    return call.function, call.key, call.descending, call.filter, call.over


def _each_call(question: Long, write: Callable[[WrittenCall], str]) -> Long:
    return rewritten(question, lambda sql: _replacing(sql, lambda call: write(call) if call.key and call.p else None))


def without_percentiles(question: Long) -> Long:
    """MIN in place of each call: if this fails too, the engine lacks something else that the query needs."""
    return with_aggregate(question, "MIN({key})")


def with_aggregate(question: Long, template: str) -> Long:
    """Another aggregate in place of each call, with the same DISTINCT, FILTER and OVER."""

    def write(call: WrittenCall) -> str:
        # DISTINCT changes nothing in MIN, and some engines refuse it there.
        keeps_distinct = call.oddity == "DISTINCT" and not template.startswith("MIN")
        aggregate = filled(template, {"key": f"DISTINCT {call.key}" if keeps_distinct else call.key, "p": call.p})
        return " ".join(filter(None, (aggregate, call.filter, call.over)))

    return replace(_each_call(question, write), p_as="")


def valid_twin(question: Long) -> Long:
    """The case's own twin, or else the query with each p set to 0.5."""
    if question.twin:
        return replace(question, query=question.twin, twin="")
    return _each_call(question, lambda call: call.plain_sql(p="0.5"))


def with_other_p(question: Long, others: Mapping[str, str]) -> Long:
    """Each p that is a key of `others` replaced by its value."""

    def write(call: WrittenCall) -> str | None:
        return call.plain_sql(p=others[call.p]) if call.p in others and not call.oddity else None

    return rewritten(question, lambda sql: _replacing(sql, write))


def with_middle_rows(question: Long, *, upper: bool) -> Long:
    """Each plain MEDIAN as the DISC that gives the lower or the upper of its two rows."""

    def write(call: WrittenCall) -> str | None:
        is_plain_median = call.function == "median" and not call.oddity
        return WITHIN_GROUP.write("disc", "0.5", call.key, upper, call.filter, call.over) if is_plain_median else None

    return rewritten(question, lambda sql: _replacing(sql, write))


def over_integers(question: Long) -> Long:
    """Each call with an integer in place of its key: the valid twin where the key's type is refused."""
    return _each_call(question, lambda call: call.plain_sql(key=f"CASE WHEN {call.key} IS NULL THEN 0 ELSE 1 END"))
