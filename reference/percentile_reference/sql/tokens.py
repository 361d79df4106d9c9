"""SQL as tokens, for the work that must not change the rest of a statement's text."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from .. import limits
from ..errors import NotModelled

# A token with the space and comments before it. Only at the end is there none.
_TOKEN = re.compile(
    r"""(?:\s+|--[^\n]*|/\*.*?\*/)*+
    (?: (?P<word>[^\W\d][\w$]*)
      | (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)
      | (?P<string>'(?:[^']|'')*+')
      | (?P<quoted>"(?:[^"]|"")*+")
      | (?P<unclosed>['"]|/\*)
      | (?P<symbol>.) )?""",
    re.VERBOSE | re.DOTALL,
)
# A query is read again and again. The tokens of a bulk INSERT are too many to keep.
LONGEST_REMEMBERED = 2500
FUNCTIONS = {"PERCENTILE_CONT": "cont", "PERCENTILE_DISC": "disc", "MEDIAN": "median"}


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    # A word in upper case, or a symbol; empty for anything that could be mistaken for one.
    key: str

    @property
    def name(self) -> str:
        return self.text[1:-1].replace('""', '"') if self.kind == "quoted" else self.text


Edit = tuple[int, int, str]


def tokenize(sql: str) -> list[Token]:
    """The tokens of one statement, with balanced brackets and without comments or a final semicolon."""
    return list(_remembered(sql)) if len(sql) <= LONGEST_REMEMBERED else _tokenize(sql)


@lru_cache(maxsize=1024)
def _remembered(sql: str) -> list[Token]:
    return _tokenize(sql)


def _tokenize(sql: str) -> list[Token]:
    limits.check(len(sql), limits.SQL_LENGTH, "the length of a statement")
    tokens, depth = [], 0
    for match in _TOKEN.finditer(sql):
        if not (kind := match.lastgroup):
            break
        text, (start, end) = match[kind], match.span(kind)
        if kind == "unclosed":
            raise NotModelled(f"cannot parse the SQL: {text} is never closed")
        if text == "(":
            depth += 1
            limits.check(depth, limits.SQL_DEPTH, "the nesting of brackets in a statement")
        elif text == ")" and (depth := depth - 1) < 0:
            break
        key = text.upper() if kind == "word" else text if kind == "symbol" else ""
        tokens.append(Token(kind, text, start, end, key))
    if depth:
        raise NotModelled("cannot parse the SQL: its brackets do not match")
    if tokens and tokens[-1].key == ";":
        tokens.pop()
    if not tokens:
        raise NotModelled("an empty statement")
    if ";" in sql and any(token.key == ";" for token in tokens):
        raise NotModelled("more than one statement")
    return tokens


def keys_at(tokens: Sequence[Token], index: int, *keys: str) -> bool:
    if not 0 <= index < len(tokens) or tokens[index].key != keys[0]:
        return False
    return len(keys) == 1 or tuple([token.key for token in tokens[index : index + len(keys)]]) == keys


def closing(tokens: Sequence[Token], opening: int) -> int:
    depth = 0
    for index in range(opening, len(tokens)):
        depth += (tokens[index].key == "(") - (tokens[index].key == ")")
        if not depth:
            return index
    raise NotModelled("cannot parse the SQL: its brackets do not match")


def split(tokens: Sequence[Token], separator: str = ",") -> list[list[Token]]:
    """The parts between separators that stand outside all brackets."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token.key == "(") - (token.key == ")")
        if token.key == separator and not depth:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def text_of(sql: str, tokens: Sequence[Token]) -> str:
    return sql[tokens[0].start : tokens[-1].end] if tokens else ""


def edited(sql: str, edits: Iterable[Edit]) -> str:
    """Replace spans of the text. An edit inside an earlier one is dropped."""
    pieces, position = [], 0
    for start, end, replacement in sorted(edits, key=lambda edit: edit[0]):
        if start >= position:
            pieces += [sql[position:start], replacement]
            position = end
    return "".join(pieces) + sql[position:]


@dataclass(frozen=True, slots=True)
class CallText:
    """A percentile call as it is written. `filter` and `over` are whole clauses, with their first word."""

    function: str
    name: Token
    arguments: list[list[Token]]
    within: list[Token] | None
    # Where the call ends, before any FILTER or OVER.
    end: int
    filter: list[Token]
    over: list[Token]

    @property
    def sort_keys(self) -> list[list[Token]]:
        return split(self.within[2:]) if self.within and keys_at(self.within, 0, "ORDER", "BY") else []

    @property
    def span(self) -> tuple[int, int]:
        clauses = self.filter + self.over
        return self.name.start, clauses[-1].end if clauses else self.end


def find_calls(tokens: Sequence[Token]) -> list[CallText]:
    calls = []
    for index, token in enumerate(tokens):
        if token.key not in FUNCTIONS or not keys_at(tokens, index + 1, "("):
            continue
        last = closing(tokens, index + 1)
        arguments, within = split(tokens[index + 2 : last]), None
        if keys_at(tokens, last + 1, "WITHIN", "GROUP", "("):
            opening, last = last + 3, closing(tokens, last + 3)
            within = list(tokens[opening + 1 : last])
        calls.append(
            CallText(FUNCTIONS[token.key], token, arguments, within, tokens[last].end, *clauses_after(tokens, last))
        )
    return calls


def clauses_after(tokens: Sequence[Token], last: int) -> tuple[list[Token], list[Token]]:
    """The FILTER and the OVER that follow a call whose closing bracket is at `last`."""
    over = closing(tokens, last + 2) + 1 if keys_at(tokens, last + 1, "FILTER", "(") else last + 1
    end = over
    if keys_at(tokens, over, "OVER"):
        end = closing(tokens, over + 1) + 1 if keys_at(tokens, over + 1, "(") else over + 2
    return list(tokens[last + 1 : over]), list(tokens[over:end])


def find_casts(tokens: Sequence[Token]) -> list[tuple[Token, Token, list[Token]]]:
    """For each CAST(... AS type): the word CAST, the word AS, and the type."""
    casts = []
    for index, token in enumerate(tokens):
        if token.key == "CAST" and keys_at(tokens, index + 1, "("):
            last = closing(tokens, index + 1)
            parts = split(tokens[index + 2 : last], "AS")
            if len(parts) == 2 and all(parts):
                casts.append((token, tokens[last - len(parts[1]) - 1], parts[1]))
    return casts
