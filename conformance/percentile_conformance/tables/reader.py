"""One file as a table."""

from collections.abc import Mapping
from pathlib import Path

from percentile_reference import limits
from percentile_reference.errors import InputError
from percentile_reference.sqltypes import NUMBERS, SqlType
from percentile_reference.values import Row

from ..sql.column_usage import ColumnUsage
from . import embedded, local_files
from .client_output import read_client_output
from .column_types import ColumnSpec, TypedColumn, type_column
from .csv_table import CsvTable
from .large_csv import scan_csv
from .options import STDIN, CsvOptions
from .parquet import read_parquet
from .request import Request
from .spellings import BadCell
from .table import RowsInFile, UserTable
from .totals import warn_of_totals
from .workbook import read_sheet

# Up to here, a loop over the rows is done before DuckDB has started; further, if there are many columns.
SMALL_BYTES = 128 * 2**10


def read_table(
    name: str, path: Path, options: CsvOptions, wanted: ColumnUsage, declared: Mapping[str, SqlType], scratch: Path
) -> UserTable:
    """`declared` has types by `column` or `table.column`. `scratch` is a private folder that must outlive the table."""
    origin = "standard input" if path == STDIN else str(path)
    request = Request(name, origin, options, wanted, {key.casefold(): its for key, its in declared.items()}, scratch)
    try:
        path = local_files.local_file(path, origin, scratch)
        head = local_files.head_of(path)
        # Binary follows the mark; a CSV file may start with a column named PAR1.
        if head.startswith(b"PAR1") and (b"\0" in head or b"\x15" in head):
            return read_parquet(path, request)
        if head.startswith(b"PK\x03\x04"):
            return _read_csv(read_sheet(path, request), [])
        path, notes = local_files.as_utf8(path, origin, options.encoding, scratch)
        return _read_csv(read_client_output(path, request) or CsvTable(path, request), notes)
    except OSError as error:
        raise InputError(f"{origin}: cannot read: {error.strerror or error}") from None


def _read_csv(file: CsvTable, notes: list[str]) -> UserTable:
    request, header_line = file.request, file.own_line(file.header_line)
    specs = request.specs(file.names, f"{file.origin}:{header_line}", point_is_usual=file.point_is_usual)
    rows: list[Row] | RowsInFile
    if file.end - file.start > SMALL_BYTES * (1 + len(specs) // 10) and embedded.available():
        count, columns, texts, source = scan_csv(file, specs)
        limits.check(count, limits.TABLE_ROWS, f"{file.origin}: the number of rows")
        rows = RowsInFile([*texts.values()], source)
    else:
        columns, rows = _in_memory(file, specs)
        count = len(rows)
    measures = {index: its for index, its in columns.items() if specs[index].is_measure and its.type.kind in NUMBERS}
    warn_of_totals(file, {index: its.decimal_mark for index, its in measures.items()})
    return request.table(file.names, columns, count, rows, [*notes, *file.notes], header_line)


def _in_memory(file: CsvTable, specs: Mapping[int, ColumnSpec]) -> tuple[dict[int, TypedColumn], list[Row]]:
    what = "without DuckDB (pip install 'percentile-conformance[duckdb]'), the size in bytes"
    limits.check(file.end - file.start, limits.CSV_BYTES, f"{file.origin}: {what}")
    rows = [row for _, row in file.records()]
    columns, values = {}, []
    for index, spec in specs.items():
        cells = [row[index].strip() for row in rows]
        try:
            columns[index] = type_column(spec.distinct(cells), spec)
        except BadCell as bad:
            raise file.error_in(index, bad) from None
        values.append(map(columns[index].values.get, cells))
    return columns, list(zip(*values, strict=True))
