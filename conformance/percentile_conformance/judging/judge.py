"""The five verdicts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial

from percentile_reference.numbers import to_double
from percentile_reference.sqltypes import SqlType
from percentile_reference.values import Value, to_text

from ..calls.forms import CallSpelling, is_window
from ..cases.model import Long, Question, Short
from ..effects import EFFECTS, effects_of
from ..engines.outcome import Answer, Attempt, Refusal, Silence, Transcript
from ..prose import plural
from .cells import compare_value, type_matches
from .expected import ExpectedError, ExpectedRows, Open
from .pairing import in_order, pair_rows

Expected = ExpectedRows | ExpectedError | Open

WRONG_VALUE, UNEXPECTED_ERROR, MISSING_ERROR, WRONG_TYPE, WRONG_ERROR = EFFECTS.values()
_COARSE = 1e-6


@dataclass(frozen=True, slots=True)
class WrongCell:
    row: int
    column: int
    actual: Value


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: str
    problems: tuple[str, ...] = ()
    detail: str = ""
    # The attempt that decided the verdict.
    attempt: Attempt | None = None
    note: str = ""
    distance: Decimal | None = None
    wrong_cells: list[WrongCell] = field(default_factory=list)
    wrong_type_columns: list[int] = field(default_factory=list)

    @property
    def effects(self) -> list[str]:
        return effects_of(self.verdict, self.problems)


def judge(question: Question, expected: Expected, transcript: Transcript, native: bool) -> Judgement:
    """`native`: the dialect's error codes are this engine's own. The worst form decides."""
    if transcript.error:
        return Judgement("error", detail=transcript.error)
    if transcript.unsupported:
        return Judgement("unsupported", detail=transcript.unsupported)
    judged = [
        replace(judge_attempt(question, expected, attempt, transcript.stored_types, native), attempt=attempt)
        for attempt in transcript.attempts
        if not _has_a_substitute(attempt, transcript)
    ]
    return min(judged, key=_severity)


def _has_a_substitute(attempt: Attempt, transcript: Transcript) -> bool:
    """Whether one of the engine's own functions refuses what another function answers."""
    if not attempt.own_functions or not isinstance(attempt.outcome, Refusal) or attempt.outcome.internal:
        return False
    return any(each.own_functions != attempt.own_functions for each, _ in transcript.answers)


def _severity(judgement: Judgement) -> tuple[int, int]:
    worst = min((list(EFFECTS.values()).index(problem) for problem in judgement.problems), default=0)
    return ("fail", "unspecified", "pass", "unsupported").index(judgement.verdict), worst


def judge_attempt(
    question: Question, expected: Expected, attempt: Attempt, stored: Mapping[SqlType, SqlType], native: bool
) -> Judgement:
    outcome, own = attempt.outcome, attempt.own_functions
    if isinstance(outcome, Refusal) and isinstance(expected, ExpectedError):
        return _judge_error(question, expected, attempt, outcome, native and not own)
    if attempt.lacks:
        return Judgement("unsupported", detail=attempt.lacks)
    if isinstance(expected, Open):
        return Judgement("unspecified", detail=expected.reason)
    if isinstance(outcome, Silence):
        return Judgement("unsupported", detail=outcome.reason)
    if isinstance(expected, ExpectedError) and own:
        return Judgement("unsupported", detail="only the standard call owes this error")
    if isinstance(expected, ExpectedError):
        return Judgement("fail", (MISSING_ERROR,), f"expected the error {expected.condition}, got an answer")
    if own and isinstance(outcome, Refusal) and (key := _undocumented_key(expected, own)):
        return Judgement("unsupported", detail=f"its {own.name} functions are documented without {key.kind} keys")
    if own or attempt.type_names:
        # No dialect speaks of an engine's own functions, or of its further types.
        columns = [replace(column, check_type=False, bitwise=False) for column in expected.columns]
        expected = replace(expected, columns=columns)
    if isinstance(outcome, Refusal) and expected.optional:
        return Judgement("unspecified", detail=f"it refuses, and {expected.optional}")
    if isinstance(outcome, Refusal):
        return Judgement("fail", (UNEXPECTED_ERROR,), outcome.message)
    return judge_rows(expected if attempt.reshaped else for_form(question, expected, attempt.form), outcome, stored)


def _undocumented_key(expected: ExpectedRows, own: CallSpelling) -> SqlType | None:
    keys = (column.origin.call.key for column in expected.columns if column.origin and column.origin.call)
    return next((key for key in keys if own.key_types and key.kind not in own.key_types), None)


def for_form(question: Question, expected: ExpectedRows, form: str) -> ExpectedRows:
    """The window form of a short case repeats its one result for each row."""
    if not isinstance(question, Short) or not is_window(form):
        return expected
    rows = expected.rows * len(question.values)
    return ExpectedRows(expected.columns, rows, lambda row, column: expected.magnitude(0, column))


def _judge_error(
    question: Question, expected: ExpectedError, attempt: Attempt, refusal: Refusal, native: bool
) -> Judgement:
    # Where another p would not make the query valid, the twin is the control query: the same call over integers.
    by_control = expected.condition == "sort-key-type" or attempt.is_own_twin
    proven = not attempt.lacks if by_control else attempt.twin_ran
    # An engine that cannot even evaluate p has not refused it as a percentile.
    if not proven or (attempt.lacks and not isinstance(question, Long)):
        reason = attempt.lacks or "it refuses a valid twin of the query too, so its error proves nothing"
        return Judgement("unsupported", detail=reason)
    identity, wrong = expected.identity, []
    native = native and not attempt.reshaped  # an engine's code may hang on where the call stands
    if native and refusal.condition not in (None, expected.condition):
        wrong.append(f"expected {expected.condition}, got {refusal.condition}")
    if native and identity.sqlstate and refusal.sqlstate and refusal.sqlstate != identity.sqlstate:
        wrong.append(f"expected SQLSTATE {identity.sqlstate}, got {refusal.sqlstate}")
    if native and identity.code is not None and not {identity.code, *identity.other_codes} & set(refusal.codes):
        wrong.append(f"expected code {identity.code}, got {', '.join(map(str, refusal.codes)) or 'none'}")
    if native and identity.message and identity.message.lower() not in refusal.message.lower():
        wrong.append(f"expected a message with {identity.message!r}")
    return Judgement("fail", (WRONG_ERROR,), "; ".join(wrong)) if wrong else Judgement("pass")


def judge_rows(expected: ExpectedRows, answer: Answer, stored: Mapping[SqlType, SqlType]) -> Judgement:
    columns = expected.columns
    width = len(answer.types or (answer.rows[0] if answer.rows else columns))
    if len(answer.rows) != len(expected.rows) or (columns and width != len(columns)):
        shape = f"expected {plural(len(expected.rows), 'row')}, got {len(answer.rows)}"
        if columns and width != len(columns):
            shape = f"expected {plural(len(columns), 'column')}, got {width}"
        return Judgement("fail", (WRONG_VALUE,), shape)
    partners = pair_rows(expected.rows, answer.rows, columns)
    values = _judge_values(expected, answer, partners)
    problems, details = list(values.problems), [values.detail] if values.detail else []
    in_sequence = expected.ranks is None or in_order(expected.ranks, partners)
    if not problems and not in_sequence:
        problems.append(WRONG_VALUE)
        details.append("the rows are right, but not in the order of ORDER BY")
    mistyped = [
        index
        for index, (column, reported) in enumerate(zip(columns, answer.types or (), strict=False))
        if column.check_type and not type_matches(column, reported, stored)
    ]
    if mistyped and answer.types:
        problems.append(WRONG_TYPE)
        details.append(f"expected type {columns[mistyped[0]].type}, got {answer.types[mistyped[0]]}")
    if problems == [WRONG_VALUE] and in_sequence and _only_coarse(expected, values):
        reason = f"the percentiles are right, and no dialect says how many digits this has: {values.detail}"
        return Judgement("unspecified", detail=reason, distance=values.distance)
    verdict = "fail" if problems else "pass"
    return replace(
        values,
        verdict=verdict,
        problems=tuple(problems),
        detail="; ".join(details),
        wrong_type_columns=mistyped,
    )


def only_other_columns(expected: ExpectedRows, judgement: Judgement) -> bool:
    """Whether cells are wrong, but only in columns beside the percentiles."""
    if not any(column.origin for column in expected.columns):
        return False  # a percentile in HAVING or ORDER BY shows only through other columns
    cells = judgement.wrong_cells
    return bool(cells) and not any(expected.columns[cell.column].origin for cell in cells)


def _only_coarse(expected: ExpectedRows, values: Judgement) -> bool:
    """Whether all that differs is the last digits of a float that is no percentile, such as CUME_DIST."""
    return only_other_columns(expected, values) and all(
        isinstance(right := expected.rows[cell.row][cell.column], float)
        and isinstance(cell.actual, float | Decimal)
        and math.isclose(right, to_double(cell.actual), rel_tol=_COARSE)
        for cell in values.wrong_cells
    )


def _judge_values(expected: ExpectedRows, answer: Answer, partners: list[int]) -> Judgement:
    wrong: list[WrongCell] = []
    distance, note = None, ""
    reported = answer.types or (None,) * len(expected.columns)
    for row, partner in enumerate(partners):
        for index, (value, actual) in enumerate(zip(expected.rows[row], answer.rows[partner], strict=True)):
            if type(value) is type(actual) and value == actual and type(value) is not Decimal:
                continue
            size = partial(expected.magnitude, row, index)
            close = compare_value(value, actual, expected.columns[index], reported[index], size)
            if close.distance and (distance is None or close.distance > distance):
                distance = close.distance
            if not close.right:
                wrong.append(WrongCell(row, index, actual))
            elif close.cut_to_scale and not note:
                note = f"{to_text(actual)} for {to_text(value)} is within one unit, and the scale is left open"
    if not wrong:
        return Judgement("pass", note=note, distance=distance)
    return Judgement("fail", (WRONG_VALUE,), _describe(expected, wrong), None, note, distance, wrong)


def told_apart(expected: Value, actual: Value) -> tuple[str, str]:
    """Two values that differ, as two texts that do."""
    if to_text(expected).rstrip().casefold() != to_text(actual).rstrip().casefold():
        return to_text(expected), to_text(actual)
    return _in_full(expected), _in_full(actual)


def _in_full(value: Value) -> str:
    if isinstance(value, float) and math.isfinite(value) and Decimal(value) != Decimal(repr(value)):
        return f"the double {to_text(value)}, which is {Decimal(value):.25g}..."
    if isinstance(value, str):
        return f"the text {value!r}"
    return f"the number {to_text(value)}" if isinstance(value, int | float | Decimal) else to_text(value)


def _describe(expected: ExpectedRows, wrong: list[WrongCell]) -> str:
    cell = next((each for each in wrong if expected.columns[each.column].origin), wrong[0])
    row = expected.rows[cell.row]
    difference = "expected {}, got {}".format(*told_apart(row[cell.column], cell.actual))
    if len(row) == 1:
        return difference
    first = expected.columns[0]
    named = cell.column and not first.origin
    label = f"{first.name} = {to_text(row[0]).rstrip()}" if named else f"row {cell.row + 1}, column {cell.column + 1}"
    more = f" (and {len(wrong) - 1} more)" if len(wrong) > 1 else ""
    return f"{label}, {expected.columns[cell.column].name}: {difference}{more}"
