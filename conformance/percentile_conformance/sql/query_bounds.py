"""Where a query starts and ends inside a view, an INSERT, a procedure or any other statement."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from percentile_reference.sql.tokens import Edit, Token, keys_at

from .ctes import ctes_at, starts_with_clause
from .names import BEFORE_OPERAND, CONTINUES_QUERY, SET_OPERATORS, VERBS, WRITES, after, key_at, next_of, same_depth
from .selects import clauses_from, opens_subquery, starts_clause

# Each may start a statement, with no semicolon before it.
STATEMENT_WORDS = VERBS | {"SET", "IF", "WHILE", "BEGIN", "RETURN", "PRINT", "RAISERROR", "THROW", "COMMIT", "ROLLBACK"}
STATEMENT_WORDS |= {"USE", "OPEN", "CLOSE", "DEALLOCATE", "GOTO", "WAITFOR", "BREAK", "CONTINUE", "LOOP", "DO"}
STATEMENT_WORDS |= {"RETURNING"}
# Each belongs to the statement around a query, or says only how to run it.
_TAILS: list[tuple[str, ...]] = [("OPTION", "("), ("ON", "CONFLICT"), ("ON", "DUPLICATE"), ("LOG", "ERRORS")]
_TAILS += [("DELETE", "FROM"), ("FETCH", "NEXT", "FROM"), *(("FOR", word) for word in ("XML", "JSON", "READ"))]
_TAILS += [("WITH", word) for word in ("CHECK", "READ", "NO", "DATA", "CASCADED", "LOCAL")]
_BEFORE_NAME = BEFORE_OPERAND | {"AS", "INTO", "FOR"}


@dataclass(frozen=True)
class Bounds:
    tokens: Sequence[Token]
    # They take out what writes or assigns, and leave a query that only reads.
    edits: list[Edit]


def queries_among(tokens: Sequence[Token]) -> Iterator[Bounds]:
    """The outermost queries. The tokens are classified, and their brackets match."""
    index = 0
    while index < len(tokens):
        if not _starts_query(tokens, index):
            index += 1
            continue
        end, edits = _extent(tokens, index)
        yield Bounds(tokens[index:end], edits)
        index = end


def _starts_query(tokens: Sequence[Token], index: int) -> bool:
    if opens_subquery(tokens, index):
        return key_at(tokens, after(tokens, index)) in (*SET_OPERATORS, "ORDER", "LIMIT")
    return tokens[index].key == "SELECT" or starts_with_clause(tokens, index)


def _extent(tokens: Sequence[Token], first: int) -> tuple[int, list[Edit]]:
    body, edits = first, list[Edit]()
    if tokens[first].key == "WITH" and (ctes := list(ctes_at(tokens, first))):
        last = ctes[-1].tokens[-1]
        body = tokens.index(last, first) + 1
        if key_at(tokens, body) in WRITES:
            select = next_of(tokens, body, ("SELECT", "VALUES", ")"))
            if tokens[body].key != "INSERT" or key_at(tokens, select) != "SELECT":
                return body, [(last.end, last.end, f" SELECT * FROM {ctes[-1].name.text}")]
            edits.append((tokens[body].start, tokens[select].start, ""))
            body = select
    end = _end(tokens, body)
    if key_at(tokens, body) == "SELECT":
        edits += _targets(tokens[body:end])
    return end, edits


def _end(tokens: Sequence[Token], first: int) -> int:
    open_cases = 0
    for index in same_depth(tokens, first):
        key = tokens[index].key
        if key == "CASE":
            open_cases += 1
        elif open_cases and key == "END":
            open_cases -= 1
        elif key == ")" or (index > first and not open_cases and _is_past_query(tokens, index)):
            return index
    return len(tokens)


def _is_past_query(tokens: Sequence[Token], index: int) -> bool:
    key, before, following = tokens[index].key, tokens[index - 1].key, key_at(tokens, index + 1)
    if key == "SELECT":
        return before not in (*SET_OPERATORS, "ALL", "DISTINCT", "NAME")
    if before in _BEFORE_NAME or before in SET_OPERATORS:
        return False
    if key in ("END", "ELSE"):
        return following not in CONTINUES_QUERY - {")", "ELSE"}
    if starts_with_clause(tokens, index) or any(keys_at(tokens, index, *words) for words in _TAILS):
        return True
    is_name = following in CONTINUES_QUERY - {"NOT"} or (before == "*" and following in ("", "(", "+", "-"))
    return key in STATEMENT_WORDS and not is_name and following != "INDEX"


def _targets(select: Sequence[Token]) -> Iterator[Edit]:
    """INTO with what it names, and the `@name =` that starts an entry of T-SQL's select list."""
    list_end = 1 + len(clauses_from(select, 0)[1]["SELECT"])
    index = 1
    while index < len(select):
        end = after(select, index)
        if select[index].key == "INTO" or keys_at(select, index, "BULK", "COLLECT"):
            while end < len(select) and not starts_clause(select, end) and select[end].key not in SET_OPERATORS:
                end = after(select, end)
            yield select[index].start, select[end - 1].end, ""
        elif index < list_end and _assigns(select, index):
            yield select[index].start, select[index + 2].end, ""
        index = end


def _assigns(select: Sequence[Token], index: int) -> bool:
    is_condition = select[index - 1].key in ("WHEN", "AND", "OR", "NOT")
    return select[index].key == "@" and key_at(select, index + 2) == "=" and not is_condition
