"""The DuckDB inside this process, as the readers use it."""

import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from percentile_reference.errors import InputError
from percentile_reference.sql.quoting import quoted_text
from percentile_reference.sqltypes import TEXTS, SqlType
from percentile_reference.values import Row, Value, to_text

from .local_files import new_file

# The first release whose CSV reader has a strict mode.
OLDEST = (1, 2)
_TYPE_NAMES = {"int128": "HUGEINT", "single": "FLOAT", "double": "DOUBLE"}


class Unreadable(InputError):
    """DuckDB's complaint about a file."""


def available() -> bool:
    try:
        import duckdb
    except ImportError:
        return False
    return tuple(map(int, re.findall(r"\d+", duckdb.__version__)[:2])) >= OLDEST


@contextmanager
def connected(scratch: Path) -> Iterator[Any]:
    import duckdb

    settings = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
    connection = duckdb.connect(config={**settings, "temp_directory": str(scratch / "spill")})
    try:
        connection.execute("SET enable_progress_bar = false")
        yield connection
    finally:
        connection.close()


@contextmanager
def reporting(context: str) -> Iterator[None]:
    """Turns DuckDB's errors into a message for the user."""
    import duckdb

    try:
        yield
    except duckdb.InterruptException:
        raise
    except duckdb.Error as error:
        raise Unreadable(f"{context}: {error}".partition("\n")[0]) from None


def path_literal(path: Path, scratch: Path) -> str:
    """DuckDB would take some characters of a file's name as a pattern, and cannot take others at all."""
    path = path.resolve()
    if re.search(r"[*?[\ud800-\udfff]", str(path)):
        link = new_file(scratch, "link")
        try:
            link.symlink_to(path)
        except OSError:
            shutil.copyfile(path, link)
        path = link
    return quoted_text(str(path))


def csv_source(
    path: Path,
    scratch: Path,
    width: int,
    delimiter: str = ",",
    *,
    header: bool = False,
    crlf: bool = True,
    quoted_nulls: bool = True,
) -> str:
    """The file's cells as text, in columns c0, c1 and so on. Nothing is left for DuckDB to guess."""
    columns = ", ".join(f"c{index}: 'VARCHAR'" for index in range(width))
    # Left to itself, it takes the first line's end for that of the rows, even one inside quotes.
    line_end = r"\r\n" if crlf else r"\n"
    return (
        f"read_csv({path_literal(path, scratch)}, auto_detect = false, header = {header}, columns = {{{columns}}}, "
        f"delim = {quoted_text(delimiter)}, quote = '\"', escape = '\"', compression = 'none', "
        f"hive_partitioning = false, new_line = '{line_end}', allow_quoted_nulls = {quoted_nulls})"
    )


def rows_as_source(rows: Iterable[Row], width: int, scratch: Path) -> str:
    """Rows handed to DuckDB through a file, which is far quicker than INSERT. Only NULL goes without quotes."""
    path = new_file(scratch, "rows.csv")
    with path.open("w", encoding="utf-8", newline="") as file:
        # The last cell keeps a row of NULLs from being an empty line.
        file.writelines(",".join([*map(_csv_cell, row), ".\r\n"]) for row in rows)
    return csv_source(path, scratch, width + 1, quoted_nulls=False)


def _csv_cell(value: Value) -> str:
    """Before Python 3.12, the csv module writes None and an empty text alike."""
    return "" if value is None else '"' + to_text(value).replace('"', '""') + '"'


def type_name(sql_type: SqlType) -> str:
    if sql_type.kind == "decimal":
        return f"DECIMAL({sql_type.precision},{sql_type.scale})"
    return "VARCHAR" if sql_type.kind in TEXTS else _TYPE_NAMES.get(sql_type.kind, sql_type.kind.upper())
