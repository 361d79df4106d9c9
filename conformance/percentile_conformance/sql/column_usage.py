"""Which columns a query can see, and what it does with them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from percentile_reference.sql.lexicon import Lexicon
from percentile_reference.sql.tokens import Token, closing, keys_at, split

from .names import folded, is_name, key_at, names_in_brackets, next_of
from .outline import Outline
from .selects import Select, first_select
from .sources import Source
from .statements import statements_in

_ANY_DIALECT = Lexicon(bracketed_names="guessed")
_MEASURING = re.compile(r"(APPROX_)?(PERCENTILE|QUANTILE|MEDIAN).*|SUM|AVG|STDDEV.*|VAR(IANCE|_POP|_SAMP)")
# These give back one of the values that they are given.
_TRANSPARENT = {"", "COALESCE", "IFNULL", "NVL", "MIN", "MAX", "LAG", "LEAD", "GREATEST", "LEAST"}
_NUMERIC = {"ABS", "ROUND", "FLOOR", "CEIL", "CEILING", "LN", "LOG", "SQRT"}
_BEFORE_OPERAND = {"THEN", "ELSE", "BY", "DISTINCT", "ALL", "SELECT"}


@dataclass(frozen=True)
class ColumnUsage:
    """All names are case-folded."""

    # Every name in the queries, and how they write it.
    spellings: Mapping[str, str] = field(default_factory=dict)
    starred: bool = False
    # Percentile keys, and whatever else is summed or compared with a number: as text they would sort wrongly.
    measures: frozenset[str] = frozenset()
    # What rows are grouped or joined by: two different cells must not become one value.
    labels: frozenset[str] = frozenset()

    def sees(self, column: str) -> bool:
        return self.starred or column.casefold() in self.spellings


def usage_in(queries: Iterable[str]) -> ColumnUsage:
    spellings: dict[str, str] = {}
    measures: set[str] = set()
    labels: set[str] = set()
    starred = False
    for statement in (each for query in queries for each in statements_in(query, _ANY_DIALECT)):
        tokens = statement.tokens
        # A quoted name last, since a word may be a keyword that only looks like the column.
        for token in sorted(filter(is_name, tokens), key=lambda token: token.kind == "quoted"):
            spellings[folded(token)] = token.text
        starred |= any(token.key == "*" and _selects_all(tokens, index) for index, token in enumerate(tokens))
        aliases = list(_aliases(statement.outline))
        measures |= _with_sources(set(_measures(tokens)), aliases)
        labels |= _with_sources(set(_labels(statement.outline)), aliases, unchanged=True)
    return ColumnUsage(spellings, starred, frozenset(measures), frozenset(labels))


def _selects_all(tokens: Sequence[Token], index: int) -> bool:
    listed = key_at(tokens, index - 1) in ("SELECT", "DISTINCT", "ALL", ",", ".")
    return listed or keys_at(tokens, index + 1, "FROM") or keys_at(tokens, index - 2, "COLUMNS", "(")


def _operands(tokens: Sequence[Token], *, unchanged: bool = False) -> Iterator[str]:
    """The names whose values reach the result: not those that are cast or tested, nor, if `unchanged`, computed on."""
    allowed, barred = (",.", "+-*/%") if unchanged else ("+-*/,.", "")
    index = 0
    while index < len(tokens):
        token, before = tokens[index], tokens[index - 1] if index else None
        if token.key == "(":
            end = closing(tokens, index)
            is_call = before and before.kind == "word" and before.key not in _BEFORE_OPERAND
            function = tokens[index - 1].text.upper() if is_call else ""
            if function in _TRANSPARENT or (not unchanged and (function in _NUMERIC or _MEASURING.fullmatch(function))):
                yield from _operands(tokens[index + 1 : end], unchanged=unchanged)
            index = end
        elif is_name(token):
            starts = not before or before.key in _BEFORE_OPERAND or before.key in tuple(allowed)
            if starts and key_at(tokens, index + 1) not in (*"(.:|=<>!", *barred, "LIKE", "IN", "IS", "COLLATE"):
                yield folded(token)
        index += 1


def _measures(tokens: Sequence[Token]) -> Iterator[str]:
    for index, token in enumerate(tokens):
        opens = keys_at(tokens, index + 1, "(")
        if opens and _MEASURING.fullmatch(token.key or token.text.upper()):
            end = closing(tokens, index + 1)
            yield from _operands(tokens[index + 2 : end])
            if keys_at(tokens, end + 1, "WITHIN", "GROUP", "("):
                yield from _operands(tokens[end + 4 : closing(tokens, end + 3)])
            elif keys_at(tokens, end + 1, "("):
                yield from _operands(tokens[end + 2 : closing(tokens, end + 1)])
        elif is_name(token):
            ahead = "".join(each.key or each.kind for each in tokens[index + 1 : index + 5])
            if re.match(r"([<>]=?|BETWEEN)-?number", ahead):
                yield folded(token)


def _labels(outline: Outline) -> Iterator[str]:
    for select in outline.selects:
        yield from _grouping_columns(select)
    for source in outline.sources:
        yield from _join_columns(source)
    tokens = outline.tokens
    for index in range(len(tokens)):
        if keys_at(tokens, index, "PARTITION", "BY"):
            yield from _operands(tokens[index + 2 : next_of(tokens, index, (")", "ORDER"))], unchanged=True)


def _grouping_columns(select: Select) -> Iterator[str]:
    grouping = select.clauses.get("GROUP", [])
    listed = [token for token in grouping if token.key not in ("ROLLUP", "CUBE", "GROUPING", "SETS")]
    yield from _operands(listed, unchanged=True)
    by_all = keys_at(select.clauses["SELECT"], 0, "DISTINCT") or keys_at(grouping, 0, "ALL")
    positions = {key[0].text for key in split(grouping) if len(key) == 1}
    for position, item in enumerate(select.items, 1):
        if str(position) in positions or (by_all and all(token.key != "(" for token in item.expression)):
            yield from _operands(item.expression, unchanged=True)


def _join_columns(source: Source) -> Iterator[str]:
    for using in split(source.rest, "USING")[1:]:
        yield from names_in_brackets(using, 0)
    for condition in split(source.rest, "ON")[1:]:
        for left, right in pairwise(split(condition, "=")):
            columns = left[-1:] + (right[2:3] if keys_at(right, 1, ".") else right[:1])
            if left and all(map(is_name, columns)):
                yield from map(folded, columns)


def _aliases(outline: Outline) -> Iterator[tuple[str, list[Token]]]:
    """Each name that is given to an entry of a select list, and its expression."""
    for select in outline.selects:
        yield from ((folded(item.alias), item.expression) for item in select.items if item.alias)
    renamed: list[tuple[list[str], Sequence[Token]]] = [(cte.columns, cte.query) for cte in outline.ctes]
    renamed += [(source.columns, source.tokens[1:-1]) for source in outline.sources if source.kind == "subquery"]
    for names, query in renamed:
        if names and (first := first_select(query)):
            yield from zip(names, (item.expression for item in first.items), strict=False)


def _with_sources(names: set[str], aliases: list[tuple[str, list[Token]]], *, unchanged: bool = False) -> set[str]:
    sources = [(alias, each) for alias, item in aliases for each in _operands(item, unchanged=unchanged)]
    while more := {each for alias, each in sources if alias in names} - names:
        names |= more
    return names
