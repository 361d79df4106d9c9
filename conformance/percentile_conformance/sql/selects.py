"""The clauses of each SELECT."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from percentile_reference.sql.tokens import Token, closing, keys_at, split

from .names import CLAUSE_WORDS, SET_OPERATORS, after, folded, is_name, key_at
from .sources import Source, sources_in

# A name after one of these is an operand, not an alias.
_OPERATORS = {"AND", "OR", "NOT", "IS", "LIKE", "BETWEEN", "COLLATE", "OVER", "FROM", "ZONE", "ESCAPE", "MOD", "DIV"}
_INTERVAL_UNITS = {"YEAR", "QUARTER", "MONTH", "WEEK", "DAY", "HOUR", "MINUTE", "SECOND"}


@dataclass(frozen=True, slots=True)
class Item:
    """An entry of the select list."""

    expression: list[Token]
    alias: Token | None

    @property
    def is_star(self) -> bool:
        return self.expression[-1].key == "*"

    @property
    def column(self) -> Token | None:
        """The column's name, if the entry is nothing but a column."""
        return self.expression[-1] if is_column(self.expression) else None

    @property
    def name(self) -> Token | None:
        """That of its column in the result, if the SQL gives one."""
        return self.alias or self.column


@dataclass(frozen=True, slots=True)
class Select:
    """`clauses` holds what follows SELECT, FROM, WHERE and so on, by that word. GROUP and ORDER lose their BY."""

    # Positions among the statement's tokens.
    first: int
    end: int
    clauses: dict[str, list[Token]]

    @property
    def items(self) -> list[Item]:
        return [_item(entry) for entry in split(_without_quantifiers(self.clauses["SELECT"])) if entry]

    @property
    def sources(self) -> list[Source]:
        return list(sources_in(self.clauses.get("FROM", [])))

    @property
    def merges_columns(self) -> bool:
        return any(token.key in ("USING", "NATURAL") for token in own_level(self.clauses.get("FROM", [])))

    def item_at(self, position: Token) -> Item | None:
        """What a number in GROUP BY or ORDER BY stands for, unless it lies at or after a *."""
        items = enumerate(takewhile(lambda item: not item.is_star, self.items), 1)
        return next((item for number, item in items if str(number) == position.text.lstrip("0")), None)

    def sources_of(self, star: Item) -> list[Source]:
        return [source for source in self.sources if folded(star.expression[0]) in ("*", source.name)]

    def clause_of(self, token: Token) -> str | None:
        """Where the token stands, unless it is outside this SELECT or in a subquery of it."""
        return next((name for name, tokens in self.clauses.items() if token in own_level(tokens)), None)


def _without_quantifiers(listed: list[Token]) -> list[Token]:
    """A select list without DISTINCT, and without a row limit such as TOP 5 or FIRST 5 SKIP 5."""
    if keys_at(listed, 0, "DISTINCT", "ON", "("):
        return listed[after(listed, 2) :]
    if key_at(listed, 0) in ("DISTINCT", "ALL"):
        return _without_quantifiers(listed[1:])
    is_count = len(listed) > 2 and (listed[1].kind == "number" or (listed[0].key, listed[1].key) == ("TOP", "("))
    if not is_count or listed[0].key not in ("TOP", "FIRST", "SKIP"):
        return listed
    rest = listed[after(listed, 1) :]
    rest = rest[1:] if key_at(rest, 0) == "PERCENT" else rest
    return _without_quantifiers(rest[2:] if keys_at(rest, 0, "WITH", "TIES") else rest)


def _item(tokens: list[Token]) -> Item:
    if len(tokens) > 2 and tokens[-2].key == "AS" and tokens[-1].kind != "symbol":
        return Item(tokens[:-2], tokens[-1])
    before = tokens[-2] if len(tokens) > 1 else None
    after_operand = before and (before.key == ")" or before.kind != "symbol") and before.key not in _OPERATORS
    is_unit = tokens[-1].key in _INTERVAL_UNITS and key_at(tokens, len(tokens) - 3) == "INTERVAL"
    if after_operand and is_name(tokens[-1]) and tokens[-1].key != "END" and not is_unit:
        return Item(tokens[:-1], tokens[-1])
    return Item(tokens, None)


def selects(tokens: Sequence[Token]) -> list[Select]:
    """In the order of the text, subqueries too."""
    return [Select(index, *clauses_from(tokens, index)) for index, token in enumerate(tokens) if token.key == "SELECT"]


def first_select(query: Sequence[Token]) -> Select | None:
    """The one that names the query's columns."""
    index = 0
    while index < len(query) and query[index].key != "SELECT":
        index = index + 1 if query[0].key == "(" else after(query, index)
    return Select(index, *clauses_from(query, index)) if index < len(query) else None


def clauses_from(tokens: Sequence[Token], first: int) -> tuple[int, dict[str, list[Token]]]:
    """Where the SELECT ends that has a clause at `first`, and its clauses from there on."""
    current: list[Token] = []
    clauses, index = {tokens[first].key: current}, first + 1
    while index < len(tokens) and not _ends_select(tokens, index):
        end = after(tokens, index)
        if starts_clause(tokens, index):
            current = clauses.setdefault(tokens[index].key, [])
            index = end + 1 if keys_at(tokens, end, "BY") else end
        else:
            current += tokens[index:end]
            index = end
    return index, clauses


def _ends_select(tokens: Sequence[Token], index: int) -> bool:
    key = tokens[index].key
    return key in (")", "SELECT") or (key in SET_OPERATORS and not keys_at(tokens, index - 1, "*", "EXCEPT", "("))


def starts_clause(tokens: Sequence[Token], index: int) -> bool:
    if tokens[index].key not in CLAUSE_WORDS:
        return False
    before = key_at(tokens, index - 1)
    is_comparison = before == "DISTINCT" and key_at(tokens, index - 2) in ("IS", "NOT")
    return not is_comparison and before not in ("WITHIN", ".", "AS")


def opens_subquery(tokens: Sequence[Token], index: int) -> bool:
    return tokens[index].key == "(" and key_at(tokens, index + 1) in ("SELECT", "WITH")


def own_level(tokens: Sequence[Token]) -> Iterator[Token]:
    """The tokens outside all subqueries."""
    index = 0
    while index < len(tokens):
        yield tokens[index]
        index = closing(tokens, index) if opens_subquery(tokens, index) else index + 1


def unbracketed(tokens: list[Token]) -> list[Token]:
    """A subquery keeps its brackets."""
    while tokens and tokens[0].text == "(" and closing(tokens, 0) == len(tokens) - 1 and not opens_subquery(tokens, 0):
        tokens = tokens[1:-1]
    return tokens


def is_column(tokens: Sequence[Token]) -> bool:
    return len(tokens) % 2 == 1 and all(map(is_name, tokens[::2])) and all(each.key == "." for each in tokens[1::2])
