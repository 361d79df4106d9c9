"""Telling names from keywords."""

from collections.abc import Collection, Iterator, Sequence

from percentile_reference.sql.tokens import FUNCTIONS, Token, closing, keys_at

SET_OPERATORS = {"UNION", "EXCEPT", "INTERSECT", "MINUS"}
WRITES = {"INSERT", "UPDATE", "DELETE", "MERGE"}
# T-SQL needs nothing between two statements, so each of these can start one in what looks like a query.
VERBS = WRITES | {"CREATE", "ALTER", "DROP", "TRUNCATE", "GRANT", "REVOKE", "EXEC", "EXECUTE", "DECLARE"}
CLAUSE_WORDS = {"FROM", "WHERE", "GROUP", "HAVING", "WINDOW", "QUALIFY", "ORDER", "LIMIT", "OFFSET", "FETCH"}
JOIN_WORDS = {"JOIN", "LEFT", "RIGHT", "FULL", "INNER", "OUTER", "CROSS", "NATURAL", "LATERAL", "APPLY", ","}
BEFORE_OPERAND = {"SELECT", "DISTINCT", "BY", "WHERE", "HAVING", "AND", "OR", "NOT", "ON", "WHEN", "THEN", "ELSE"}
BEFORE_OPERAND |= {"CASE", "FROM", "JOIN", "BETWEEN", *"(,+-/=<>|%"}
_AFTER_OPERAND = {"FROM", "AS", "ASC", "DESC", "IS", "IN", *"),*/=<>|:"}
# What can follow a column or an alias, and cannot start a statement.
CONTINUES_QUERY = _AFTER_OPERAND | CLAUSE_WORDS | JOIN_WORDS | SET_OPERATORS | {"ON", "USING", "."}
CONTINUES_QUERY |= {"AND", "OR", "NOT", "BETWEEN", "LIKE", "WHEN", "THEN", "ELSE", "NULLS"}
# Each starts a clause on some engines, and may name a column on others.
_UNRESERVED = {"WINDOW", "QUALIFY", "LIMIT", "OFFSET", "FETCH", "MINUS", "FULL", "INTO"}
_BRACKETS = {"[": "(", "]": ")", "{": "(", "}": ")"}


def is_name(token: Token) -> bool:
    return token.kind in ("word", "quoted")


def folded(token: Token) -> str:
    return token.name.casefold()


def key_at(tokens: Sequence[Token], index: int) -> str:
    """Empty before the first token and after the last."""
    return tokens[index].key if 0 <= index < len(tokens) else ""


def after(tokens: Sequence[Token], index: int) -> int:
    """The position after a token, or after the brackets that it opens."""
    return closing(tokens, index) + 1 if tokens[index].key == "(" else index + 1


def same_depth(tokens: Sequence[Token], index: int = 0) -> Iterator[int]:
    """Each position from this one on. Of the brackets that open on the way, only the opening one is visited."""
    while index < len(tokens):
        yield index
        index = after(tokens, index)


def next_of(tokens: Sequence[Token], index: int, keys: Collection[str]) -> int:
    """The first position at the same depth with one of these keys, or else that after the last token."""
    return next((at for at in same_depth(tokens, index) if tokens[at].key in keys), len(tokens))


def names_in_brackets(tokens: Sequence[Token], opening: int) -> list[str]:
    """As in `d (a, b)`. There are none unless a bracket opens here."""
    inside = tokens[opening : closing(tokens, opening)] if keys_at(tokens, opening, "(") else []
    return [folded(token) for token in inside if is_name(token)]


def classified(tokens: Sequence[Token]) -> list[Token]:
    """A word that is a name in its place loses its key, and every kind of bracket gets that of a round one."""
    found = [each._replace(key=_BRACKETS[each.key]) if each.key in _BRACKETS else each for each in tokens]
    return [
        token._replace(key="") if token.kind == "word" and _is_no_keyword(found, index) else token
        for index, token in enumerate(found)
    ]


def _is_no_keyword(tokens: Sequence[Token], index: int) -> bool:
    key, before, following = tokens[index].key, key_at(tokens, index - 1), key_at(tokens, index + 1)
    is_last = index + 1 == len(tokens)
    if "." in (before, following):
        return True
    if before in ("@", ":") and tokens[index - 1].end == tokens[index].start and key_at(tokens, index - 2) != ":":
        return key not in FUNCTIONS  # a variable, such as @from
    if key == "INTO" and following == ":" and key_at(tokens, index + 2) != ":":
        return False
    if before == "APPROXIMATE" and key in FUNCTIONS:
        return True  # Redshift's is another function
    if before == "AS" and key not in ("MATERIALIZED", "NOT", "SELECT", "WITH"):
        return True
    if key in ("GROUP", "ORDER"):
        return following != "BY" and before != "WITHIN"
    if key == "MEDIAN":
        return is_last or tokens[index + 1].text != "("
    if key == "VALUES":
        return following != "("
    if key in ("LEFT", "RIGHT"):
        return following not in ("JOIN", "OUTER", "SEMI", "ANTI")
    ends_operand = is_last or following in _AFTER_OPERAND or (following == "JOIN" and key != "FULL")
    return key in _UNRESERVED and (before in BEFORE_OPERAND or ends_operand)
