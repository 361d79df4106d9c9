"""Each call of a statement: the SELECT that it belongs to, and the rules that its shape touches."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from percentile_reference.sql.tokens import Token, keys_at, split, text_of

from ..sql.names import SET_OPERATORS, folded, is_name, key_at
from ..sql.selects import Select, is_column, own_level, unbracketed
from ..sql.statements import Statement
from ..sql.windows import window_parts, without_direction
from .forms import TWO_ARGUMENT, WITHIN_GROUP, Form
from .reshaping.query_block import aggregates_among
from .written import WrittenCall, calls_among

_PLACES = {"HAVING": "in-having", "ORDER": "in-order-by", "WHERE": "in-where", "GROUP": "in-group-by"}
_ODDITIES = {"DISTINCT": "distinct", "ALL": "all-keyword", "NULLS FIRST or LAST": "nulls-first-last"}
_ODDITIES |= {"a second sort key": "multiple-keys", "other arguments than p and a key": "incomplete-call"}
_KEYWORDS = {"AS", "TRUE", "FALSE", "NULL", "CASE", "WHEN", "THEN", "ELSE", "END", "AND", "OR", "NOT", "IS"}


@dataclass(frozen=True)
class Site:
    statement: Statement
    call: WrittenCall
    # The SELECTs that hold the call, its own first.
    around: list[Select]

    @property
    def select(self) -> Select:
        return self.around[0]

    @property
    def position(self) -> int:
        return self.call.text.name.start

    @property
    def text(self) -> str:
        return " ".join(self.statement.text[slice(*self.call.text.span)].split())

    @property
    def function(self) -> str:
        """MEDIAN is CONT at 0.5."""
        return "disc" if self.call.function == "disc" else "cont"

    @property
    def form(self) -> Form:
        return Form(self.call.spelling or WITHIN_GROUP, bool(self.call.over))

    @property
    def is_plain(self) -> bool:
        """Whether it has one p and one key, with nothing that changes what they mean."""
        return self.call.oddity in ("", "ALL", "NULLS FIRST or LAST")

    @cached_property
    def key(self) -> list[Token]:
        text = self.call.text
        return self._part(self.call.key, text.sort_keys[0] if text.sort_keys else text.arguments[0])

    @cached_property
    def p(self) -> list[Token]:
        """Empty for MEDIAN."""
        arguments = self.call.text.arguments
        return [] if self.call.function == "median" else self._part(self.call.p, arguments[-1])

    def _part(self, sql: str, among: list[Token]) -> list[Token]:
        among = among[1:] if among and among[0].key in ("DISTINCT", "ALL") else among
        return [token for token in among if token.end <= among[0].start + len(sql)]

    @property
    def condition(self) -> list[Token]:
        """What follows FILTER (WHERE."""
        return self.call.text.filter[3:-1]

    @cached_property
    def window(self) -> list[Token]:
        """What is inside OVER, with each window that it names written out."""
        over = self.call.text.over
        tokens = over[2:-1] if keys_at(over, 1, "(") else over[1:]
        named = {folded(each[0]): each[3:-1] for each in split(self.select.clauses.get("WINDOW", [])) if each}
        while tokens and folded(tokens[0]) in named:
            tokens = named.pop(folded(tokens[0])) + tokens[1:]
        return tokens

    @property
    def partition(self) -> list[list[Token]]:
        return [each for each in split(window_parts(self.window).get("PARTITION", [])) if each]

    @property
    def window_order(self) -> list[list[Token]]:
        """The expressions alone, without their directions."""
        return [without_direction(each) for each in split(window_parts(self.window).get("ORDER", [])) if each]

    @property
    def p_is_own(self) -> bool:
        """Whether p names something that the call's rows are grouped or partitioned by."""
        by = self.partition if self.call.over else [self.select.clauses.get("GROUP", [])]
        return any(is_name(token) and folded(token) in map(folded, self.p) for each in by for token in each)

    @property
    def has_frame(self) -> bool:
        return any(token.key in ("PRECEDING", "FOLLOWING", "CURRENT") for token in self.window)

    @property
    def is_framed(self) -> bool:
        """Whether each row has an input of its own."""
        return self.has_frame or bool(self.window_order)

    @cached_property
    def clause(self) -> str:
        return self.select.clause_of(self.call.text.name) or ""

    def rules(self, form: Form | None = None) -> Iterator[str]:
        """What a dialect must accept for the call to stand as it is written, apart from its p and its key's type."""
        call, tokens = self.call, self.statement.tokens
        if call.function == "median":
            yield "median"
        yield f"{(form or self.form).name}-form"
        if call.oddity in _ODDITIES:
            yield _ODDITIES[call.oddity]
        if call.filter:
            yield "filter"
        if call.over and not keys_at(call.text.over, 1, "("):
            yield "named-window"
        if self.is_framed:
            yield "over-order-by" if self.window_order else "over-frame"
        if self.clause in _PLACES:
            yield _PLACES[self.clause]
        if key_at(tokens, self.select.first - 1) == "(" and self.select.first > 1:
            yield "in-subquery"
        beside = (self.select.first - 2, self.select.first - 1, self.select.end)
        if any(key_at(tokens, index) in SET_OPERATORS for index in beside):
            yield "in-union"
        yield from self._key_rules()

    def _key_rules(self) -> Iterator[str]:
        key = unbracketed(self.key)
        own = list(own_level(key))
        if len(own) < len(key):
            yield "key-subquery"
        if any(token.key == "OVER" for token in own):
            yield "key-window"
        elif aggregates_among(own):
            yield "window-key-aggregate" if self.call.over else "key-aggregate"
        elif not any(_may_be_column(key, index) for index in range(len(key))):
            yield "key-constant"
        elif not is_column(key):
            yield "key-expression"


def _may_be_column(tokens: list[Token], index: int) -> bool:
    """A function, the type of a cast, and the DATE before a literal are none."""
    following = tokens[index + 1 : index + 2]
    is_type = key_at(tokens, index - 1) == "AS" or keys_at(tokens, index - 1, "DOUBLE", "PRECISION")
    starts_more = any(each.key == "(" or each.kind == "string" for each in following)
    return is_name(tokens[index]) and not (is_type or starts_more or tokens[index].key in _KEYWORDS)


def sites_of(statement: Statement) -> list[Site]:
    return [
        Site(statement, _with_vendor_syntax(statement, call), around)
        for call in calls_among(statement.text, statement.outline)
        if (around := statement.outline.selects_around(call.text.name))
    ]


def _with_vendor_syntax(statement: Statement, call: WrittenCall) -> WrittenCall:
    """IGNORE NULLS after p says what the call does anyway. The others change its meaning."""
    last = call.text.arguments[-1]
    if keys_at(last, len(last) - 2, "RESPECT", "NULLS"):
        return replace(call, oddity="RESPECT NULLS")
    if any(len(split(key, "USING")) > 1 for key in call.text.sort_keys):
        return replace(call, oddity="a sort operator of its own")
    if call.spelling == TWO_ARGUMENT and keys_at(last, len(last) - 2, "IGNORE", "NULLS"):
        return replace(call, p=text_of(statement.text, last[:-2]))
    return call
