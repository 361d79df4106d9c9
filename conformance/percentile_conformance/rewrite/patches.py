"""Carrying a translation over into the user's own text, so that its layout and its comments stay."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher

from percentile_reference.sql.tokens import Edit, Token, edited

# sqlglot has one way to write each of these, and every target takes the others too.
_SAME = [("INTEGER", "INT"), ("NUMERIC", "DECIMAL"), ("!=", "<>")]
_IN_OPERATORS = frozenset("<>=!|/:&^~")
_OPTIONAL = {"AS", "ASC", "INNER", "OUTER"}
# Beyond this many tokens, the most common ones are not used to line the texts up, which would be slow.
_MANY_TOKENS = 3000


class Text:
    """SQL as words to compare. An operator such as <> or // is one token, so that none is ever cut in two."""

    def __init__(self, sql: str, tokens: Iterable[Token]) -> None:
        self.sql = sql
        self.tokens: list[Token] = []
        for token in tokens:
            last = self.tokens[-1] if self.tokens else None
            if last and last.end == token.start and {last.key[-1:], token.key} <= _IN_OPERATORS:
                self.tokens[-1] = Token(token.kind, last.key + token.key, last.start, token.end, last.key + token.key)
            else:
                self.tokens.append(token)
        self.words = [each.text.upper() if each.kind in ("word", "table") else self.at(each) for each in self.tokens]

    def at(self, token: Token) -> str:
        return self.sql[token.start : token.end]

    def has_space_before(self, index: int) -> bool:
        return 0 < index < len(self.tokens) and self.tokens[index - 1].end < self.tokens[index].start


def patched(own: Text, translation: Text, *, exactly: bool = False) -> str:
    """`own` with the translation's tokens. Unless `exactly`, words that should make no difference stay as they are."""
    return edited(own.sql, _edits(own, translation, exactly=exactly))


def _edits(own: Text, new: Text, *, exactly: bool) -> Iterator[Edit]:
    ours, theirs = own.words, new.words
    matcher = SequenceMatcher(None, ours, theirs, autojunk=len(ours) > _MANY_TOKENS)
    for kind, first, end, new_first, new_end in matcher.get_opcodes():
        if kind == "equal":
            yield from _respelt_functions(own.tokens[first:end], new.tokens[new_first:new_end])
        elif exactly or not _is_same(ours[first:end], theirs[new_first:new_end]):
            yield _edit(own, first, end, new, new_first, new_end)


def _is_same(ours: Sequence[str], theirs: Sequence[str]) -> bool:
    ours, theirs = ([word for word in words if word not in _OPTIONAL] for words in (ours, theirs))
    return len(ours) == len(theirs) and all(pair in _SAME for pair in zip(ours, theirs, strict=True))


def _respelt_functions(ours: Sequence[Token], theirs: Sequence[Token]) -> Iterator[Edit]:
    """Letter case counts in ClickHouse's own names, such as toDate."""
    for own, new in zip(ours, theirs, strict=True):
        if own.kind == "word" and own.text != new.text and new.text not in (new.text.upper(), new.text.lower()):
            yield own.start, own.end, new.text


def _edit(own: Text, first: int, end: int, new: Text, new_first: int, new_end: int) -> Edit:
    if new_first == new_end:
        start, stop = own.tokens[first].start, own.tokens[end - 1].end
        if own.has_space_before(first) and own.sql[start - 1] == " " and not own.sql[stop : stop + 1].isalnum():
            start -= 1
        return start, stop, " " if own.sql[start - 1 : start].isalnum() and own.sql[stop : stop + 1].isalnum() else ""
    text = new.sql[new.tokens[new_first].start : new.tokens[new_end - 1].end]
    if first == end and own.has_space_before(first) and new_end < len(new.tokens) and not new.has_space_before(new_end):
        return own.tokens[first].start, own.tokens[first].start, text  # it clings to what follows
    if new.has_space_before(new_first) and (first == end or not own.has_space_before(first)):
        text = f" {text}"
    if new.has_space_before(new_end) and not own.has_space_before(end):
        text = f"{text} "
    if first < end:
        return own.tokens[first].start, own.tokens[end - 1].end, text
    # Straight after a token, and so never inside a comment.
    place = own.tokens[first - 1].end if first else own.tokens[0].start
    return place, place, text
