"""SQL as tokens, for the work that must not change the rest of a statement's text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from .. import limits
from ..errors import NotModelled
from .lexicon import PLAIN_SQL, Lexicon, token_pattern
from .quoting import quoted_name

_COMMENT_MARK = re.compile(r"/\*|\*/")
_EXECUTABLE_COMMENT = re.compile(r"/\*M?!(?P<version>[0-9]{5,6})?")
_DEPTH_CHANGE = {"(": 1, ")": -1}
# A query is read again and again. The tokens of a bulk INSERT are too many to keep.
LONGEST_REMEMBERED = 2500
FUNCTIONS = {"PERCENTILE_CONT": "cont", "PERCENTILE_DISC": "disc", "MEDIAN": "median"}


class Token(NamedTuple):
    kind: str
    # As it is written, except that a quoted name is always in double quotes.
    text: str
    start: int
    end: int
    # A word in upper case, or a symbol; empty for anything that could be mistaken for one.
    key: str

    @property
    def name(self) -> str:
        return self.text[1:-1].replace('""', '"') if self.kind == "quoted" else self.text


Edit = tuple[int, int, str]


class LexicalError(NotModelled):
    """The text cannot be cut into tokens, for a reason that starts at the character `position`."""

    def __init__(self, message: str, position: int) -> None:
        super().__init__(message)
        self.position = position


def scan(sql: str, lexicon: Lexicon, position: int = 0) -> Iterator[Token]:
    """The tokens of any number of statements, without comments."""
    next_token = token_pattern(lexicon).match
    executable: re.Match[str] | None = None  # the start of the executable comment that we are in
    while (match := next_token(sql, position)) and (kind := match.lastgroup):
        text, (start, position) = match[kind], match.span(kind)
        if kind == "word":
            yield Token(kind, text, start, position, text.upper())
        elif executable and sql.startswith("*/", start):
            executable, position = None, start + 2
        elif kind == "symbol":
            yield Token(kind, text, start, position, text)
        elif kind == "quoted":
            yield Token(kind, _in_double_quotes(text, start, lexicon), start, position, "")
        elif kind == "unclosed":
            raise LexicalError(f"{text} is never closed", start)
        elif kind != "comment":
            yield Token(kind, text, start, position, "")
        elif lexicon.hash_comments and (opening := _EXECUTABLE_COMMENT.match(sql, start)):
            _check_version(opening)
            executable, position = opening, opening.end()
        else:
            position = _end_of_comment(sql, start, nests=lexicon.nested_comments and not lexicon.hash_comments)
    if executable:
        raise LexicalError(f"{executable[0]} is never closed", executable.start())


def _in_double_quotes(text: str, start: int, lexicon: Lexicon) -> str:
    if text[0] != '"':
        return quoted_name(text[1:-1].replace(text[-1] * 2, text[-1]))
    if lexicon.backslash_escapes and '\\"' in text:
        # The engine may take it for a text that goes on, and we must agree with it on what is SQL.
        raise LexicalError('write a text that holds \\" in single quotes', start)
    return text


def _check_version(opening: re.Match[str]) -> None:
    """An executable comment may name the oldest server that is to run it.

    Such a server with percentiles is 10.3.3 or later, and passes over the versions from 5.7 up to 10.
    """
    version = int(opening["version"] or 0)
    if not (version < 50700 or 100000 <= version <= 100303):
        reason = f"whether {opening[0]} ... */ is run depends on the server; remove the comment, or only its marks"
        raise LexicalError(reason, opening.start())


def _end_of_comment(sql: str, start: int, *, nests: bool) -> int:
    if not nests and (end := sql.find("*/", start + 2)) >= 0:
        return end + 2
    depth = 0
    for mark in _COMMENT_MARK.finditer(sql, start):
        depth += 1 if mark[0] == "/*" else -1
        if not depth:
            return mark.end()
    raise LexicalError("/* is never closed", start)


def tokenize(sql: str) -> list[Token]:
    """The tokens of one statement in plain SQL, with balanced brackets and without comments or a final semicolon."""
    return list(_remembered(sql)) if len(sql) <= LONGEST_REMEMBERED else _tokenize(sql)


@lru_cache(maxsize=128)
def _remembered(sql: str) -> list[Token]:
    return _tokenize(sql)


def _tokenize(sql: str) -> list[Token]:
    limits.check(len(sql), limits.SQL_LENGTH, "the length of a statement")
    try:
        tokens = list(scan(sql, PLAIN_SQL))
    except LexicalError as error:
        raise NotModelled(f"cannot parse the SQL: {error}") from None
    limits.check(max(depths(tokens)), limits.SQL_DEPTH, "the nesting of brackets in a statement")
    if not is_balanced(tokens):
        raise NotModelled("cannot parse the SQL: its brackets do not match")
    if tokens and tokens[-1].key == ";":
        tokens.pop()
    if not tokens:
        raise NotModelled("an empty statement")
    if ";" in sql and any(token.key == ";" for token in tokens):
        raise NotModelled("more than one statement")
    return tokens


def depths(tokens: Sequence[Token]) -> list[int]:
    """How many brackets are open: at the start, and after each bracket."""
    return list(accumulate((_DEPTH_CHANGE[token.key] for token in tokens if token.key in _DEPTH_CHANGE), initial=0))


def is_balanced(tokens: Sequence[Token]) -> bool:
    open_brackets = depths(tokens)
    return min(open_brackets) == open_brackets[-1] == 0


def keys_at(tokens: Sequence[Token], index: int, *keys: str) -> bool:
    if not 0 <= index < len(tokens) or tokens[index].key != keys[0]:
        return False
    return len(keys) == 1 or tuple([token.key for token in tokens[index : index + len(keys)]]) == keys


def closing(tokens: Sequence[Token], opening: int) -> int:
    depth = 0
    for index in range(opening, len(tokens)):
        depth += _DEPTH_CHANGE.get(tokens[index].key, 0)
        if not depth:
            return index
    raise NotModelled("cannot parse the SQL: its brackets do not match")


def split(tokens: Sequence[Token], separator: str = ",") -> list[list[Token]]:
    """The parts between separators that stand outside all brackets."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += _DEPTH_CHANGE.get(token.key, 0)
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
