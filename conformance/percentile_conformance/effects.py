"""What a failure does to a user, worst first. This imports little, since the command line's grammar needs it."""

from argparse import ArgumentTypeError
from collections.abc import Collection

EFFECTS = {
    "value": "wrong value",
    "error": "unexpected error",
    "missing-error": "missing error",
    "type": "wrong type",
    "code": "wrong error",
}
# Reports tell a crash or a time-out from other errors, and put it beside the wrong values.
NO_ANSWER = "no-answer"
KINDS = {NO_ANSWER: "crash or time-out", **EFFECTS}
NO_CAUSE = "No known cause"


def severity(kind: str) -> int:
    """0 is the worst."""
    return 0 if kind == NO_ANSWER else list(EFFECTS).index(kind)


def effects_of(verdict: str, problems: Collection[str]) -> list[str]:
    """A crash or a time-out is an unexpected error."""
    return ["error"] if verdict == "error" else [name for name, problem in EFFECTS.items() if problem in problems]


def effects_option(text: str) -> list[str]:
    names = [name.strip().lower() for name in text.split(",")]
    for name in names:
        if name not in EFFECTS:
            raise ArgumentTypeError(f"{name!r} is no kind of failure; choose from {', '.join(EFFECTS)}")
    return names


FAIL_ON_HELP = f"the kinds of failure that fail the run, with commas: {', '.join(EFFECTS)} (default: all)"
