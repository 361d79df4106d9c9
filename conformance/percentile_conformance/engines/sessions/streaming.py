"""Running a user's SQL in the worker. The parent asks for each batch of rows, so that none pile up."""

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Any

from percentile_reference import sqltypes
from percentile_reference.numbers import to_single
from percentile_reference.sqltypes import SqlType

from ...cases.model import Table
from ..connections.connection import Connection
from ..connections.dbapi import portable_value
from ..connections.engine_file import SetupStatement, spelling_of
from ..connections.query_support import BulkTable, Refused
from ..connections.spelling import identifier
from ..outcome import Refusal
from .workspace import Workspace

_UNCHANGED = frozenset({type(None), bool, int, str})


@dataclass(frozen=True)
class RowsRequest:
    sql: str
    describe_only: bool = False


@dataclass(frozen=True)
class Load:
    """`name` is one of ours, and `columns` are the table's names as SQL. A table that is there is left alone."""

    name: str
    columns: Sequence[str]
    table: BulkTable


@dataclass(frozen=True)
class More:
    """Asks for the next batch."""


@dataclass(frozen=True)
class Batch:
    types: Sequence[SqlType] = ()
    rows: Sequence[tuple[Any, ...]] = ()
    # How many rows of a table are in the engine so far.
    loaded: int = 0
    last: bool = False


StreamRequest = RowsRequest | Load | More


class Streamer:
    def __init__(
        self,
        connection: Connection,
        workspace: Workspace,
        large_setup: Sequence[SetupStatement],
        hide: Callable[[str], str],
    ) -> None:
        self._connection, self._workspace, self._hide = connection, workspace, hide
        self._large_setup = large_setup
        self._loaded: set[str] = set()
        self._batches: Generator[Batch, None, None] | None = None

    def answer(self, request: StreamRequest) -> Batch | Refusal:
        if not isinstance(request, More):
            self.close()
            self._workspace.set_up(self._large_setup)
            self._large_setup = ()
            self._batches = self._select(request) if isinstance(request, RowsRequest) else self._load(request)
        assert self._batches
        try:
            batch = next(self._batches)
        except Refused as error:
            return replace(error.refusal, message=self._hide(error.refusal.message))
        if batch.last:
            self.close()
        return batch

    def close(self) -> None:
        """Ends the statement that is being read, if any."""
        batches, self._batches = self._batches, None
        if batches:
            batches.close()

    def _select(self, request: RowsRequest) -> Generator[Batch, None, None]:
        with self._connection.cursor(request.sql, describe_only=request.describe_only) as cursor:
            while not request.describe_only and (rows := cursor.fetch()):
                yield Batch(cursor.types, [_portable(row, cursor.types) for row in rows])
        yield Batch(cursor.types, last=True)

    def _load(self, request: Load) -> Generator[Batch, None, None]:
        name, workspace = request.name, self._workspace
        if name not in self._loaded:
            workspace.drop(name)
            columns = tuple(zip(request.columns, (its for _, its in request.table.columns), strict=True))
            made = workspace.create("TABLE", name, workspace.spelling.create_sql(name, Table(name, columns, [])))
            if isinstance(made, Refusal):
                raise Refused(made)
            for count in self._connection.fill(name, request.table):
                yield Batch(loaded=count)
            yield from self._check_columns(request)
            self._loaded.add(name)
        yield Batch(last=True)

    def _check_columns(self, request: Load) -> Iterator[Batch]:
        """Read back each column whose type the user's engine file chose: engines round to a narrow type in silence."""
        built_in, spelling = spelling_of(self._connection.files[:1]), self._workspace.spelling
        for index, (column, sql_type) in enumerate(request.table.columns):
            if spelling.type_sql(sql_type) == built_in.type_sql(sql_type):
                continue
            sent = stored = count = 0
            for rows in request.table.batches():
                sent += sum(_checksum(row[index]) for row in rows)
                count += len(rows)
                yield Batch(loaded=count)
            query = f"SELECT {identifier(request.columns[index])} FROM {request.name}"
            for batch in self._select(RowsRequest(query)):
                stored += sum(_checksum(value) for (value,) in batch.rows)
                yield Batch(loaded=count)
            if stored != sent:
                raise Refused(Refusal(f"it changes a value: {column} does not fit {spelling.type_sql(sql_type)}"))


def _checksum(value: Any) -> int:
    """The same for equal numbers of any type, for any two NaNs, and for a text with or without its padding."""
    if isinstance(value, str):
        return hash(value.rstrip(" "))
    # A number's hash is linear, so in a sum a value rounded up would make up for one rounded down.
    return hash(str(hash(value))) if value == value else hash("NaN")


def _portable(row: Any, types: Sequence[SqlType]) -> tuple[Any, ...]:
    cells = zip(row, types, strict=True)
    return tuple([value if type(value) in _UNCHANGED else _cell(value, its) for value, its in cells])


def _cell(value: Any, sql_type: SqlType) -> Any:
    """As `portable_value`, but a list stays a list, an interval a timedelta, and an instant becomes UTC."""
    if type(value) is float:
        # Drivers read a single's short text as a double.
        return to_single(value) if sql_type.kind == sqltypes.SINGLE.kind else value
    if type(value) is Decimal and sql_type.precision and sql_type.precision <= sqltypes.WIDE_DIGITS:
        return value  # its type keeps it within our limit on digits
    if isinstance(value, list):
        return [_cell(each, sql_type) for each in value]
    if isinstance(value, timedelta) and sql_type.kind != "time":
        return value
    if isinstance(value, datetime) and value.tzinfo:
        value = value.astimezone(UTC).replace(tzinfo=None)
    return portable_value(value)
