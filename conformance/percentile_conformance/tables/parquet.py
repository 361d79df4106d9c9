"""A Parquet file. Its own types hold, unless the user declares others."""

import re
from pathlib import Path
from typing import Any

from percentile_reference import limits, sqltypes
from percentile_reference.errors import InputError, excerpt
from percentile_reference.sql.quoting import quoted_text
from percentile_reference.sqltypes import TEXTS, WIDE_DIGITS, SqlType

from . import embedded
from .column_types import SAMPLE_SIZE, TypedColumn, type_column
from .request import Request
from .scan import head_rows, scan_table
from .spellings import BadCell
from .table import RowsInFile, UserTable

_ZONED = ("TIMESTAMP WITH TIME ZONE", "TIMESTAMPTZ_NS")
_IN_ORDER_AS_TEXT = re.compile(r"\d{4}-\d\d-\d\d([ T][\d:.]+Z?)?|\d\d:\d\d[\d:.]*")
_SAME_AS = {
    **dict.fromkeys(("TINYINT", "UTINYINT"), "SMALLINT"),
    **dict.fromkeys(("USMALLINT", '"NULL"', "NULL"), "INTEGER"),
    **dict.fromkeys(("UUID", "JSON"), "VARCHAR"),
    **dict.fromkeys(("TIMESTAMP_S", "TIMESTAMP_MS", "TIMESTAMP_NS", *_ZONED), "TIMESTAMP"),
    "UINTEGER": "BIGINT",
    "UBIGINT": "NUMERIC(20,0)",
    "FLOAT": "REAL",
    "TIME_NS": "TIME",
}


def read_parquet(path: Path, request: Request) -> UserTable:
    if not embedded.available():
        raise InputError(f"{request.origin}: a Parquet file needs: pip install 'percentile-conformance[parquet]'")
    context = f"{request.origin}: cannot read it as Parquet"
    with embedded.reporting(context), embedded.connected(request.scratch) as connection:
        return _Parquet(connection, embedded.path_literal(path, request.scratch), request).table()


def _precisions(schema: list[tuple[str, int | None, int | None]]) -> dict[str, int]:
    """By column. The schema lists its root, and then each column followed by the fields inside it."""
    precisions: dict[str, int] = {}
    inner_fields = 0
    for name, precision, children in schema[1:]:
        if inner_fields:
            inner_fields -= 1
        else:
            precisions[name] = max(precision or 0, precisions.get(name, 0))
        inner_fields += children or 0
    return precisions


class _Parquet:
    def __init__(self, connection: Any, file: str, request: Request) -> None:
        self.connection, self.request = connection, request
        reader = f"read_parquet({file}, hive_partitioning = false)"
        described = connection.execute(f"DESCRIBE FROM {reader}").fetchall()
        limits.check(len(described), limits.COLUMNS, f"{request.origin}: the number of columns")
        schema = f"SELECT name, precision, num_children FROM parquet_schema({file})"
        self.digits = _precisions(connection.execute(schema).fetchall())
        # DuckDB tells two columns of one name apart by a suffix of its own.
        self.names: list[str] = [name if name in self.digits else re.sub(r"_\d+$", "", name) for name, *_ in described]
        self.types: list[str] = [row[1] for row in described]
        self.file = f"{reader} AS file({', '.join(f'c{index}' for index in range(len(described)))})"
        self.count = self._one(f"SELECT num_rows FROM parquet_file_metadata({file})")
        limits.check(self.count, limits.TABLE_ROWS, f"{request.origin}: the number of rows")
        self._check_size(self._one(f"SELECT sum(total_uncompressed_size) FROM parquet_metadata({file})"))
        self.specs = request.specs(self.names, request.origin)
        cells = (f"{self._cell(index)} AS c{index}" for index in self.specs)
        self.source = f"(SELECT {', '.join(cells)} FROM {self.file})"

    def _one(self, query: str) -> Any:
        row = self.connection.execute(query).fetchone()
        return row and row[0]

    def _check_size(self, size: int | None) -> None:
        limits.check(size or 0, limits.TABLE_BYTES, f"{self.request.origin}: the decompressed size in bytes")

    def table(self) -> UserTable:
        request = self.request
        declared = {index: spec for index, spec in self.specs.items() if spec.declared or spec.date_format}
        columns = {index: self._own_type(index) for index in self.specs if index not in declared}
        values, source = {index: f"c{index}" for index in self.specs}, self.source
        if declared:
            # These are typed from their text, like the columns of a CSV file.
            casts = ", ".join(f"CAST(c{index} AS VARCHAR) AS c{index}" for index in declared)
            as_text = f"(SELECT * REPLACE ({casts}) FROM {source})"
            scanned = scan_table(self.connection, as_text, declared, self._error_in, request.scratch)
            columns, values, source = columns | scanned.columns, values | scanned.texts, scanned.source
        for index, column in columns.items():
            column.notes.extend(self._changes(index))
        in_order = {index: columns[index] for index in self.specs}
        return request.table(self.names, in_order, self.count, RowsInFile([*values.values()], source))

    def _cell(self, index: int) -> str:
        cell, its = f"c{index}", self.types[index]
        if its == "DOUBLE" and self.digits.get(self.names[index], 0) > WIDE_DIGITS:
            raise self._unreadable(index, f"has more than {WIDE_DIGITS} digits, and would be rounded")
        if its in _ZONED:
            cell = f"CAST({cell} AS TIMESTAMPTZ)"
            # A plain cast would give the time in this machine's zone.
            return f"CASE WHEN isfinite({cell}) THEN make_timestamp(epoch_us({cell})) ELSE {cell}::TIMESTAMP END"
        if its == "VARCHAR" and (nulls := self.request.options.nulls):
            return f"CASE WHEN {cell} NOT IN ({', '.join(map(quoted_text, nulls))}) THEN {cell} END"
        return f"CAST({cell} AS VARCHAR)" if _SAME_AS.get(its) == "VARCHAR" else cell

    def _changes(self, index: int) -> list[str]:
        its = self.types[index]
        notes = ["times with a zone read as UTC"] if its in _ZONED else []
        has_nanoseconds = f"SELECT bool_or(epoch_ns(c{index}) % 1000 <> 0) FROM {self.file}"
        if its in ("TIMESTAMP_NS", "TIMESTAMPTZ_NS") and self._one(has_nanoseconds):
            notes.append("times rounded to microseconds")
        return notes

    def _own_type(self, index: int) -> TypedColumn:
        cell, its = f"c{index}", self.types[index]
        try:
            found = sqltypes.parse_type(_SAME_AS.get(its, its).replace("DECIMAL", "NUMERIC"))
        except InputError:
            problem = f"has the type {excerpt(its)}; leave it out of the query, or declare VARCHAR with --column"
            raise self._unreadable(index, problem) from None
        if found.kind == "varchar":
            if self.specs[index].is_measure and self._is_out_of_order_as_text(index):
                advice = "declare its type with --column or --date-format, or VARCHAR to sort it as text"
                raise self._unreadable(index, f"is text, but holds numbers or dates; {advice}")
            longest, size = self._one(f"SELECT [max(length({cell})), sum(strlen({cell}))] FROM {self.source}")
            self._check_size(size)
            found = SqlType("varchar", longest or 1)
        elif found.kind in ("date", "timestamp"):
            outside = f"NOT coalesce(year({cell}) BETWEEN 1 AND 9999, {cell} IS NULL)"
            if stray := self._one(f"SELECT CAST({cell} AS VARCHAR) FROM {self.source} WHERE {outside} LIMIT 1"):
                problem = "is not in the years 1 to 9999; declare VARCHAR with --column"
                raise self._error_in(index, BadCell(stray, problem))
        return TypedColumn(found, {})

    def _is_out_of_order_as_text(self, index: int) -> bool:
        head = head_rows(self.connection, f"{self.source} WHERE c{index} IS NOT NULL", [index])
        sample = self.specs[index].distinct(cell for (cell,) in head)[:SAMPLE_SIZE]
        if all(map(_IN_ORDER_AS_TEXT.fullmatch, sample)):
            return False
        try:
            column = type_column(sample, self.specs[index])
        except BadCell:
            return True
        return column.type.kind not in (*TEXTS, "boolean") and bool(column.values)

    def _unreadable(self, index: int, problem: str) -> InputError:
        return InputError(f"{self.request.origin}: column {excerpt(self.names[index])} {problem}")

    def _error_in(self, index: int, bad: BadCell) -> InputError:
        numbered = f"SELECT CAST(c{index} AS VARCHAR) AS cell, row_number() OVER () AS place FROM {self.source}"
        row = self._one(f"SELECT min(place) FROM ({numbered}) WHERE trim(cell) = {quoted_text(bad.cell)}")
        place = f"{self.request.origin}, row {row}" if row else self.request.origin
        return InputError(f"{place}: {bad.in_column(self.names[index])}")
