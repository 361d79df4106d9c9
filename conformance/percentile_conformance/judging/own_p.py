"""The p that an engine reads, where that is another number than the one written."""

from dataclasses import replace
from decimal import Decimal

from percentile_reference.numbers import shortest_decimal, to_double
from percentile_reference.sqltypes import INTEGER, NUMBER

from ..calls.respelling import with_other_p
from ..cases.model import Long, Question, Short, Table
from ..engines.engine import Engine
from ..engines.sessions.readback import as_type
from .prediction import literal_p, p_texts

_ONE_ROW = Table("t", (("x", INTEGER),), [(1,)])
_TRUTH_VALUES = {"TRUE": "1", "FALSE": "0"}


def as_the_engine_reads(question: Question, engine: Engine) -> tuple[Question, dict[str, str]]:
    """The question with each p as the engine reads it outside any call, and the readings that differ."""
    likely = {p: other for p in p_texts(question) if (other := _likely_reading(p))}
    readings = {p: other for p, other in likely.items() if _reads_as(engine, p, other)}
    if readings and isinstance(question, Short):
        return replace(question, p=readings[question.p]), readings
    if readings and isinstance(question, Long):
        return with_other_p(question, readings), readings
    return question, {}


def _likely_reading(p: str) -> str:
    """A double counts as the number that it prints as, so 0.28 has no other reading."""
    literal = literal_p(p)
    if not literal or not isinstance(literal.value, Decimal):
        return _TRUTH_VALUES.get(p.upper(), "")
    double = to_double(literal.value)
    if not 0 <= double <= 1 or shortest_decimal(double) == literal.value:
        return ""
    return f"{shortest_decimal(double):f}"


def _reads_as(engine: Engine, p: str, other: str) -> bool:
    """Equality alone would not do: an engine may compare in doubles, or cast TRUE, and still keep what was written."""
    control = Long((_ONE_ROW,), f"SELECT {p} AS p, CASE WHEN {p} = {other} THEN 1 ELSE 0 END AS same FROM t")
    (transcript,) = engine.ask([control])
    cells = [cell for _, rows in transcript.answers for row in rows for cell in row]
    if any(isinstance(cell, bool) for cell in cells):
        return False
    return [as_type(cell, NUMBER, typed=False) for cell in cells] == [Decimal(other), 1]
