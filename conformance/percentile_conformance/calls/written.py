"""The calls that a query makes, read from its text."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from percentile_reference.sql.tokens import CallText, Token, closing, find_calls, keys_at, text_of, tokenize

from ..cases.model import Long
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


@lru_cache(maxsize=2048)
def calls_of(sql: str) -> list[WrittenCall]:
    return calls_among(sql, tokenize(sql))


def calls_among(sql: str, tokens: list[Token]) -> list[WrittenCall]:
    return [_read(sql, tokens, call) for call in find_calls(tokens)]


def calls_in(question: Long) -> list[WrittenCall]:
    return [call for sql in (*(view for _, view in question.views), question.query) for call in calls_of(sql)]


def rewritten(question: Long, rewrite: Callable[[str], str]) -> Long:
    """With the query and each view rewritten, and without the twin."""
    views = tuple((name, rewrite(sql)) for name, sql in question.views)
    return replace(question, query=rewrite(question.query), views=views, twin="")


def _read(sql: str, tokens: list[Token], call: CallText) -> WrittenCall:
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
        oddities += ["a second sort key"] * (len(call.sort_keys) > 1)
    elif call.function == "median" or not more:
        p, key = ([], first) if call.function == "median" else (first, [])
    else:
        spelling, p, key = TWO_ARGUMENT, more.pop(0), first
    p_sql = "0.5" if call.function == "median" and call.within is None else text_of(sql, p)
    if more or not p_sql or not key or (call.function == "median" and call.within is not None):
        oddities.append("other arguments than p and a key")
    framed = any(token.key in _FRAME_WORDS for token in _window_of(call, tokens))
    clauses = text_of(sql, call.filter), text_of(sql, call.over)
    return WrittenCall(call, p_sql, text_of(sql, key), descending, *clauses, spelling, next(iter(oddities), ""), framed)


def _window_of(call: CallText, tokens: list[Token]) -> list[Token]:
    """The window's own tokens, and those of the definition that it names."""
    names = {token.name.casefold() for token in call.over[1:3] if token.kind in ("word", "quoted")}
    for index, token in enumerate(tokens[1:] if names else ()):
        if token.key == "AS" and tokens[index].name.casefold() in names and keys_at(tokens, index + 2, "("):
            return call.over + tokens[index : closing(tokens, index + 2)]
    return call.over
