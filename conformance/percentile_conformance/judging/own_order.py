"""DISC over text owes the row that the engine's own ORDER BY puts in that place, whatever its collation."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from percentile_reference.profile import Profile
from percentile_reference.sqltypes import INTEGER, TEXTS, SqlType
from percentile_reference.values import Value

from ..cases.bulk import Bulk
from ..cases.model import Case, Long, Table
from ..engines.engine import Engine
from ..engines.outcome import Attempt
from ..engines.sessions.readback import as_type
from .expectation import expect
from .expected import ExpectedRows
from .judge import WRONG_VALUE, Judgement, for_form, judge_attempt
from .judged import Judged
from .prediction import Evaluation

_REASON = "its own ORDER BY does not sort these texts as the dialect does, and its answer fits that order"


def by_its_own_order(judged: Judged, engine: Engine, profile: Profile) -> Judged:
    if judged.judgement.problems != (WRONG_VALUE,) or isinstance(judged.case.question, Bulk):
        return judged
    expectation = judged.expectation
    if judged.breach and judged.breach.law == "known-choice":
        expectation = expect(Case("", judged.case.question), profile.choosing(judged.breach.supposed))
    if not isinstance(expected := expectation.outcome, ExpectedRows):
        return judged
    evaluations = [
        each for each in expectation.evaluations if each.call.function == "disc" and each.call.key.kind in TEXTS
    ]
    allowed = _allowed_instead(evaluations, engine)
    if not allowed or not all(_fits(judged, expected, attempt, allowed) for attempt in judged.transcript.attempts):
        return judged
    excused = Judgement("unsupported", detail=_REASON, attempt=judged.judgement.attempt)
    return replace(judged, judgement=excused, breach=None)


def _allowed_instead(evaluations: Sequence[Evaluation], engine: Engine) -> dict[object, set[Value]]:
    """For each result of the reference, the keys that the engine's order may put in its place."""
    allowed: defaultdict[object, set[Value]] = defaultdict(set)
    for key_type in dict.fromkeys(each.call.key for each in evaluations):
        of_type = [each for each in evaluations if each.call.key == key_type]
        ranks = _ranks(sorted({key for each in of_type for key in each.sample.ascending}), key_type, engine)
        if not ranks:
            continue
        for each in of_type:
            ours = each.sample.ascending
            theirs = sorted(ranks[key] for key in ours)
            places = {rank for key, rank in zip(ours, theirs, strict=True) if key == each.outcome}
            allowed[each.outcome] |= {key for key in ours if ranks[key] in places}
    return allowed


def _ranks(keys: Sequence[Value], key_type: SqlType, engine: Engine) -> dict[Value, int]:
    """Keys that change places when they are inserted the other way round tie, and share a rank."""
    rows = list(enumerate(keys))
    tables = [Table("t", (("id", INTEGER), ("x", key_type)), list(each)) for each in (rows, rows[::-1])]
    transcripts = list(engine.ask([Long((table,), "SELECT id, x FROM t ORDER BY x") for table in tables]))
    orders = [
        [as_type(row[0], INTEGER, typed=False) for row in answer if row]
        for transcript in transcripts
        for _, answer in transcript.answers
    ]
    by_id: dict[Value, Value] = dict(enumerate(keys))
    if len(orders) != 2 or any(len(order) != len(keys) or set(order) != set(by_id) for order in orders):
        return {}
    ranks: dict[Value, int] = {}
    rank = 0
    unmatched: set[Value] = set()
    for one, other in zip(*orders, strict=True):
        ranks[by_id[one]] = rank
        unmatched ^= {one} ^ {other}
        if not unmatched:
            rank += 1
    return ranks


def _fits(judged: Judged, expected: ExpectedRows, attempt: Attempt, allowed: Mapping[object, set[Value]]) -> bool:
    question = judged.case.question
    judgement = judge_attempt(question, expected, attempt, judged.transcript.stored_types, native=False)
    if judgement.verdict != "fail":
        return True
    if judgement.problems != (WRONG_VALUE,) or not judgement.wrong_cells:
        return False
    rows = (expected if attempt.reshaped else for_form(question, expected, attempt.form)).rows
    return all(
        expected.columns[cell.column].origin and cell.actual in allowed.get(rows[cell.row][cell.column], ())
        for cell in judgement.wrong_cells
    )
