"""Sending the statements that a finding prints to a new connection, and finding the earlier ones that it needs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..engines.outcome import Attempt, Refusal, Transcript
from ..engines.sessions.scripts import created_names
from ..judging.afresh import is_same_outcome
from ..judging.judge import WRONG_VALUE
from ..judging.judged import Judged
from ..sql.own_statements import after_earlier, is_query
from .lab import Lab
from .symptoms import gist

Statements = Sequence[str]
_GROWTH = 4
# A failure that comes at random, at whatever rate, passes so many rounds less than once in a thousand times.
_CONFIRMATIONS = 5


def statements_of(judged: Judged) -> list[str]:
    attempt = judged.judgement.attempt
    return attempt.sql if attempt else judged.transcript.sql


def reproduces(lab: Lab, judged: Judged, earlier: Statements = ()) -> bool:
    own, other = statements_of(judged), judged.breach.other if judged.breach else None
    if not own:
        return False
    first, *second = lab.on_a_new_connection(after_earlier(own, earlier), *([other.sql] if other else []))
    if not (attempt := judged.judgement.attempt):
        return bool(first.error) and first.timed_out == judged.transcript.timed_out
    # Where an error was due, the rows may have no meaning. They are printed all the same.
    return _gives(first, attempt, WRONG_VALUE in judged.judgement.problems) and all(
        _gives(each, other, rows_count=True) for each in second if other
    )


def needs(lab: Lab, judged: Judged, earlier: Statements) -> bool:
    """Whether it comes back each time with these statements, and never without them."""
    return all(reproduces(lab, judged, earlier) and not reproduces(lab, judged) for _ in range(_CONFIRMATIONS))


def alone(lab: Lab, judged: Judged) -> Judged:
    """With the answer that its own statements give on a new connection, if that is another."""
    attempt = judged.judgement.attempt
    (again,) = lab.on_a_new_connection(statements_of(judged))
    is_another = attempt and again.attempts and not _gives(again, attempt, rows_count=True)
    return replace(judged, afresh=again.attempts[0].outcome if is_another else None)


def _gives(transcript: Transcript, attempt: Attempt, rows_count: bool) -> bool:
    if not transcript.attempts:
        return False
    again, before = transcript.attempts[0].outcome, attempt.outcome
    if isinstance(again, Refusal) and isinstance(before, Refusal):
        return gist(again) == gist(before)
    return is_same_outcome(again, before, rows_count=rows_count)


def earlier_statements(lab: Lab, judged: Judged, history: Sequence[Statements]) -> list[str] | None:
    """The fewest of the queries before it that we can find, with their tables. None if it never came back."""

    def needs_only(queries: Sequence[Statements]) -> bool:
        cost = sum(map(len, queries))
        return cost <= lab.left and reproduces(lab, judged, _as_one_script(queries, statements_of(judged)))

    needed = next((each for each in _likely_parts(history, statements_of(judged)) if needs_only(each)), None)
    while needed and len(needed) > 1:
        half = len(needed) // 2
        smaller = next((each for each in (needed[half:], needed[:half]) if needs_only(each)), None)
        if smaller is None:
            break
        needed = smaller
    return _as_one_script(needed, statements_of(judged)) if needed else None


def _likely_parts(history: Sequence[Statements], own: Statements) -> Iterator[Sequence[Statements]]:
    """The queries over the same table, and then ever more of the latest."""
    if on_its_tables := [each for each in history if _setup(each) == _setup(own)]:
        yield on_its_tables
    length = 1
    while length < len(history):
        yield history[-length:]
        length *= _GROWTH
    if history:
        yield history


def _setup(statements: Statements) -> tuple[str, ...]:
    return tuple(each for each in statements if not is_query(each))


def _as_one_script(queries: Sequence[Statements], last: Statements) -> list[str]:
    """Queries over the same rows share their tables, as they did in the run. Those of `last` keep their names."""
    suffixes: dict[tuple[str, ...], str] = {}
    script: list[str] = []
    for statements in queries:
        setup = _setup(statements)
        is_new = setup not in suffixes
        suffix = suffixes.setdefault(setup, "" if setup == _setup(last) else f"_{len(suffixes) + 1}")
        names = re.compile(rf"\b({'|'.join(created_names(statements)) or '(?!)'})\b")
        script += [names.sub(rf"\g<1>{suffix}", each) for each in statements if is_new or is_query(each)]
    return script
