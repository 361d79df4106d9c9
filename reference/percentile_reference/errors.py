"""The ways in which the reference declines to give a value."""

from collections.abc import Iterable


class DialectError(Exception):
    """The dialect refuses. `code` and `sqlstate` are None where the evidence gives none."""

    def __init__(
        self,
        condition: str,
        message: str = "",
        *,
        rule: str | None = None,
        code: int | str | None = None,
        sqlstate: str | None = None,
    ) -> None:
        super().__init__(condition, message)
        self.condition = condition
        self.message = message
        self.rule = rule
        self.code = code
        self.sqlstate = sqlstate

    def __str__(self) -> str:
        return f"{self.condition}: {self.message}"


class Unspecified(Exception):
    """The dialect does not say what happens."""

    def __init__(self, message: str, rule: str | None = None) -> None:
        super().__init__(message)
        self.rule = rule


class NotModelled(Exception):
    """The SQL is outside the reference's subset. The message names the construct."""


class InputError(ValueError):
    """A file, an option or an argument is wrong. The message names the place and the cause."""


class LimitExceeded(InputError, NotModelled):
    """The input is past one of the limits in `limits`."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about a misspelt word: the nearest known one, or some that are allowed."""
    from difflib import get_close_matches

    choices = list(known)
    by_folded = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(word[:100].lower(), by_folded, n=1)
    if nearest:
        return f"; did you mean {by_folded[nearest[0]]!r}?"
    more = ", ..." if len(choices) > 20 else ""
    return f"; expected one of: {', '.join(choices[:20])}{more}" if choices else ""


def excerpt(text: str) -> str:
    """A user's text, quoted and cut short, for a message."""
    return repr(text if len(text) <= 60 else text[:57] + "...")
