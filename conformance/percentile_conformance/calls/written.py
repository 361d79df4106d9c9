"""The calls that a query makes, read from its text."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from percentile_reference.sql.tokens import CallText, Token, closing, keys_at, text_of, tokenize

from ..cases.model import Case, Long
from ..sql.names import folded, is_name
from ..sql.outline import Outline
from .forms import TWO_ARGUMENT, WITHIN_GROUP, CallSpelling

_FRAME_WORDS = {"ORDER", "ROWS", "RANGE", "GROUPS"}


@dataclass(frozen=True, slots=True)
class WrittenCall:
    """`p`, `key`, `filter` and `over` are SQL. A call that lacks a part has it empty."""

    text: CallText
    p: str
    key: str
    descending: bool
    filter: str
    over: str
    # None for MEDIAN, and for a call that is in no spelling at all.
    spelling: CallSpelling | None
    # What the call holds that no template has a place for.
    oddity: str
    framed: bool

    @property
    def function(self) -> str:
        return self.text.function

    @property
    def features(self) -> list[str]:
        present = {"DESC": self.descending, "FILTER": self.filter, "frames": self.framed}
        return [name for name, is_there in present.items() if is_there]

    def plain_sql(self, *, function: str = "", p: str = "", key: str = "") -> str:
        """In its own spelling, without its oddity, and with the parts that are given in place of its own."""
        parts = function or self.function, p or self.p, key or self.key
        return (self.spelling or WITHIN_GROUP).write(*parts, self.descending, self.filter, self.over)


@lru_cache(maxsize=128)
def calls_of(sql: str) -> list[WrittenCall]:
    return calls_among(sql, Outline(tokenize(sql)))


def calls_among(sql: str, outline: Outline) -> list[WrittenCall]:
    return [_read(sql, outline.tokens, call) for call in outline.calls]


def calls_in(question: Long) -> list[WrittenCall]:
    return [call for sql in (*(view for _, view in question.views), question.query) for call in calls_of(sql)]


def with_calls(cases: Iterable[Case]) -> list[Case]:
    """The others are about SQL in general."""
    return [case for case in cases if not isinstance(case.question, Long) or calls_in(case.question)]


def rewritten(question: Long, rewrite: Callable[[str], str]) -> Long:
    """With the query and each view rewritten, and without the twin."""
    views = tuple((name, rewrite(sql)) for name, sql in question.views)
    return replace(question, query=rewrite(question.query), views=views, twin="")


def _read(sql: str, tokens: Sequence[Token], call: CallText) -> WrittenCall:
    first, *more = call.arguments
    oddities = [first[0].key] if first and first[0].key in ("DISTINCT", "ALL") else []
    first = first[len(oddities) :]
    spelling, descending = None, False
    if call.within is not None:
        spelling, p, key = WITHIN_GROUP, first, call.sort_keys[0] if call.sort_keys else []
        if len(key) > 2 and key[-2].key == "NULLS":
            key = key[:-2]
            oddities.append("NULLS FIRST or LAST")
        descending = bool(key) and key[-1].key == "DESC"
        key = key[:-1] if key and key[-1].key in ("ASC", "DESC") else key
        if len(call.sort_keys) > 1:
            oddities.append("a second sort key")
    elif call.function == "median":
        p, key = [], first
    elif not more:
        p, key = first, []
    else:
        spelling, p, key = TWO_ARGUMENT, more.pop(0), first
    p_sql = "0.5" if call.function == "median" and call.within is None else text_of(sql, p)
    if more or not p_sql or not key or (call.function == "median" and call.within is not None):
        oddities.append("other arguments than p and a key")
    framed = any(token.key in _FRAME_WORDS for token in _window_of(call, tokens))
    clauses = text_of(sql, call.filter), text_of(sql, call.over)
    return WrittenCall(call, p_sql, text_of(sql, key), descending, *clauses, spelling, next(iter(oddities), ""), framed)


def _window_of(call: CallText, tokens: Sequence[Token]) -> list[Token]:
    """The window's own tokens, and those of the definition that it names."""
    names = {
        folded(token) for token in call.over[1:3] if is_name(token) and token.key not in ("PARTITION", "ORDER", "BY")
    }
    if not names:
        return call.over
    for index, token in enumerate(tokens):
        if keys_at(tokens, index + 1, "AS", "(") and folded(token) in names:
            return [*call.over, *tokens[index : closing(tokens, index + 2)]]
    return call.over
