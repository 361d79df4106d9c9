"""The check that a user's statement is one query, and only reads."""

from collections.abc import Callable, Iterator, Sequence

from percentile_reference.errors import InputError, excerpt
from percentile_reference.sql.tokens import Token, keys_at

from .ctes import starts_with_clause
from .names import BEFORE_OPERAND, CONTINUES_QUERY, VERBS, WRITES, after, is_name, key_at, same_depth
from .outline import Outline


def check_only_reads(outline: Outline, line_of: Callable[[Token], int]) -> None:
    tokens = outline.tokens
    first = next((token for token in tokens if token.text != "("), tokens[0])
    if first.key not in ("SELECT", "WITH"):
        raise InputError(f"a query must start with SELECT or WITH, not {excerpt(first.text)}")
    if words := next(_writes_and_locks(tokens), ""):
        raise InputError(f"only a query that reads is taken, and this one holds {words}")
    if starts := list(_further_statements(outline)):
        start = tokens[min(starts)]
        raise InputError(f"another statement starts with {start.key} on line {line_of(start)}; put a ; before it")


def _writes_and_locks(tokens: Sequence[Token]) -> Iterator[str]:
    for index, token in enumerate(tokens[:-1]):
        following = tokens[index + 1]
        starts_statement = key_at(tokens, index - 1) in ("(", ")") and is_name(following)
        if token.key == "FOR" and following.key in ("UPDATE", "SHARE", "NO", "KEY"):
            yield f"FOR {following.key}"
        elif token.key in WRITES and starts_statement and _goes_on_as_write(tokens, index):
            yield token.key
        if token.key == "INTO" or keys_at(tokens, index, "LOCK", "IN"):
            yield token.key


def _goes_on_as_write(tokens: Sequence[Token], index: int) -> bool:
    if tokens[index].key == "UPDATE":
        return any(token.key == "SET" for token in tokens[index:])
    return tokens[index + 1].key in ("INTO", "FROM", "OR")


def _further_statements(outline: Outline) -> Iterator[int]:
    """The position of each word that starts a statement where the one before it has not been ended."""
    tokens = outline.tokens
    if tokens[0].key == "(" and key_at(tokens, after(tokens, 0)) in ("SELECT", "WITH", *VERBS):
        yield after(tokens, 0)
    for select in outline.selects:
        is_past_list = False
        for index in same_depth(tokens[: select.end], select.first + 1):
            if starts_with_clause(tokens, index) or _is_verb(tokens, index, is_past_list):
                yield index
            is_past_list = is_past_list or tokens[index].key == "FROM"
        if keys_at(tokens, select.end, "SELECT"):
            yield select.end


def _is_verb(tokens: Sequence[Token], index: int, is_past_list: bool) -> bool:
    """Most engines let some of these words name a column or a function, or be an alias."""
    if tokens[index].key not in VERBS or tokens[index - 1].key in BEFORE_OPERAND or index + 1 == len(tokens):
        return False
    following = tokens[index + 1]
    if following.key == "FROM":
        return is_past_list
    if following.key == "(":
        return tokens[index].key in ("EXEC", "EXECUTE")
    return following.key in ("@", "#") or (is_name(following) and following.key not in CONTINUES_QUERY)
