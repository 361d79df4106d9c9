"""The WITH clauses of a statement."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from percentile_reference.sql.tokens import Token, closing, keys_at

from .names import SET_OPERATORS, after, folded, key_at, names_in_brackets, same_depth


@dataclass(frozen=True, slots=True)
class Cte:
    # From its name to its closing bracket.
    tokens: list[Token]
    query: list[Token]

    @property
    def name(self) -> Token:
        return self.tokens[0]

    @property
    def columns(self) -> list[str]:
        """The names that follow its own in brackets."""
        return names_in_brackets(self.tokens, 1)


@dataclass(frozen=True, slots=True)
class With:
    """A WITH clause. Its names hold up to the character `end`."""

    word: Token
    recursive: bool
    ctes: list[Cte]
    end: int

    def visible_at(self, position: int) -> list[list[Token]]:
        """The tokens of each CTE that is complete before this character."""
        if not self.word.start < position < self.end:
            return []
        return [cte.tokens for cte in self.ctes if cte.tokens[-1].end <= position]

    def defines(self, name: Token) -> bool:
        if not self.word.start < name.start < self.end:
            return False
        visible = (cte for cte in self.ctes if self.recursive or cte.tokens[-1].end <= name.start)
        return any(folded(cte.name) == folded(name) for cte in visible)


def withs(tokens: Sequence[Token]) -> list[With]:
    found, opened = [], []
    for index, token in enumerate(tokens):
        if token.key == "(":
            opened.append(index)
        elif token.key == ")":
            opened.pop()
        elif token.key == "WITH" and (not index or tokens[index - 1].key in ("(", "ALL", *SET_OPERATORS)):
            last = tokens[closing(tokens, opened[-1]) if opened else -1]
            found.append(With(token, keys_at(tokens, index + 1, "RECURSIVE"), list(ctes_at(tokens, index)), last.end))
    return found


def ctes_at(tokens: Sequence[Token], word: int) -> Iterator[Cte]:
    """Those that the WITH at this position defines."""
    first = word + 2 if keys_at(tokens, word + 1, "RECURSIVE") else word + 1
    for index in same_depth(tokens, first):
        if tokens[index].key in ("SELECT", ")"):
            return
        if tokens[index].key == "(" and tokens[index - 1].key in ("AS", "MATERIALIZED"):
            end = after(tokens, index)
            yield Cte(list(tokens[first:end]), list(tokens[index + 1 : end - 1]))
            if not keys_at(tokens, end, ","):
                return
            first = end + 1


def starts_with_clause(tokens: Sequence[Token], index: int) -> bool:
    """Unlike WITH ROLLUP, WITH TIES or WITH (NOLOCK), this WITH goes on to define a CTE."""
    if tokens[index].key != "WITH":
        return False
    as_word = after(tokens, index + 2) if keys_at(tokens, index + 2, "(") else index + 2
    has_query = keys_at(tokens, as_word, "AS") and key_at(tokens, as_word + 1) in ("(", "MATERIALIZED", "NOT")
    return has_query or keys_at(tokens, index + 1, "RECURSIVE")
