"""A Connection over any DB-API driver. Adapters override how types and errors are read."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any, cast

from percentile_reference.errors import LimitExceeded
from percentile_reference.numbers import check_size
from percentile_reference.sqltypes import SqlType
from percentile_reference.values import Row, Value

from ..outcome import Answer, NoAnswer, Outcome, Refusal
from .connection import Connection
from .engine_file import EngineFile

# No driver reports an SQL error as one of these.
_BREAKDOWNS = (
    OSError,
    EOFError,
    MemoryError,
    LookupError,
    AttributeError,
    TypeError,
    NameError,
    AssertionError,
)
# Python refuses to print a very long int, but not a Decimal.
_LARGEST_INTEGER = 10**60
# By a driver's `paramstyle`.
PLACEHOLDERS = {
    "qmark": "?",
    "numeric": ":{number}",
    "named": ":p{number}",
    "format": "%s",
    "pyformat": "%(p{number})s",
}
_COMMAND = re.compile(r"(?!SELECT\b|WITH\b)[A-Z]", re.IGNORECASE)
_UNCHANGED = frozenset({type(None), bool, float, str, date})


class DbApiConnection(Connection):
    def __init__(
        self,
        raw: Any,
        version: str,
        files: Sequence[EngineFile] = (),
        *,
        autocommit: bool = False,
        placeholder: str = "",
    ) -> None:
        super().__init__(files)
        self.placeholder = placeholder
        self.raw = raw
        self.version = version
        self._autocommit = autocommit

    def execute(self, sql: str, parameters: Sequence[float] = ()) -> Outcome:
        try:
            answer = self._answer(sql, parameters)
            if not self._autocommit and hasattr(self.raw, "commit"):
                self.raw.commit()
        except (NoAnswer, *_BREAKDOWNS):
            raise
        except Exception as error:
            refusal = self.refusal(error)
            if not self._autocommit:
                with suppress(Exception):
                    self.raw.rollback()
            return refusal
        return answer

    def _answer(self, sql: str, parameters: Sequence[float]) -> Answer:
        cursor = self.raw.cursor()
        try:
            if parameters:
                named = {f"p{number}": value for number, value in enumerate(parameters, 1)}
                cursor.execute(sql, named if "p{number}" in self.placeholder else tuple(parameters))
            else:
                cursor.execute(sql)
            if is_command(sql) or not cursor.description:
                return Answer([])
            types = self.types(cursor)
            return Answer(portable_rows(cursor.fetchall()), types)
        finally:
            # A server allows only so many open statements. A failure to close must not hide the SQL's own error.
            with suppress(Exception):
                cursor.close()

    def types(self, cursor: Any) -> tuple[SqlType, ...] | None:
        """DB-API's type codes cannot tell an integer from a double, so by default there are none."""
        return None

    def refusal(self, error: Exception) -> Refusal:
        """Raise NoAnswer instead if the error is not about the SQL."""
        sqlstate = getattr(error, "sqlstate", None)
        return Refusal(str(error), (type(error).__name__,), sqlstate if isinstance(sqlstate, str) else None)

    def close(self) -> None:
        self.raw.close()


def is_command(sql: str) -> bool:
    return bool(_COMMAND.match(sql))


def first_line(message: str) -> str:
    return message.strip().partition("\n")[0]


def portable_rows(rows: Iterable[Any]) -> list[Row]:
    """A driver's rows in the reference's Python types."""
    portable = []
    for row in rows:
        if type(row) is not tuple and (isinstance(row, str | bytes | dict) or not hasattr(row, "__len__")):
            raise NoAnswer(f"the driver gave a {type(row).__name__} as a row")
        portable.append(tuple([value if type(value) in _UNCHANGED else portable_value(value) for value in row]))
    return portable


def portable_value(value: Any) -> Value:
    if type(value) in _UNCHANGED or (type(value) is int and abs(value) < _LARGEST_INTEGER):
        return cast(Value, value)
    if isinstance(value, int | Decimal):
        try:
            check_size(value)
        except LimitExceeded as error:
            raise NoAnswer(f"in the engine's answer, {error}") from None
        if isinstance(value, int):
            return int(value) if abs(value) < _LARGEST_INTEGER else Decimal(value)
        return Decimal("NaN") if value.is_nan() else Decimal(value)
    if isinstance(value, float):
        return float(value)
    if isinstance(value, timedelta) and timedelta() <= value < timedelta(days=1):
        return (datetime.min + value).time()
    if isinstance(value, datetime) and value.tzinfo is None:
        return datetime.combine(value.date(), value.time())
    if type(value) is time and value.tzinfo is None:
        return value
    if hasattr(value, "dtype") and getattr(value, "ndim", None) == 0:
        return portable_value(value.item())
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value)
