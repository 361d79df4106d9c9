"""DuckDB 0.6 and later: in memory, or `duckdb:///FILE`."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache

from percentile_reference.sql.quoting import quoted_name

from ....calls.forms import CallSpelling
from ...outcome import Answer, NoAnswer, Outcome, Refusal
from ..adapter import Adapter, Endpoint
from ..connection import Connection
from ..dbapi import first_line, is_command, portable_rows
from ..query_support import BATCH_ROWS, Arrays, BulkTable, Cursor, QuerySupport, Refused

_SETTINGS = ("autoinstall_known_extensions = false", "autoload_known_extensions = false")
# The driver gives these in the reference's own Python types.
_PORTABLE = frozenset({"SMALLINT", "INTEGER", "BIGINT", "DOUBLE", "VARCHAR", "BOOLEAN"})
_CRASHES = ("InternalException", "FatalException", "ConnectionException", "InterruptException")


class DuckDbConnection(Connection):
    placeholder = "?"

    def __init__(self, target: Endpoint) -> None:
        import duckdb

        super().__init__(target.files)
        self._error = duckdb.Error
        path = (target.url().database if "://" in target.address else target.address) or ":memory:"
        # What does not fit in memory would otherwise go beside the user's file, or into the current folder.
        spill = {"temp_directory": str(target.scratch / "spill")}
        self._raw = duckdb.connect(path, read_only=target.read_only, config={**spill})
        self.version = duckdb.__version__
        for setting in _SETTINGS:
            with suppress(duckdb.Error):  # old releases load no extensions, and lack these settings
                self._raw.execute(f"SET {setting}")
        # Up to 1.3 a cursor calls every number NUMBER.
        self._must_describe = str(self._raw.execute("SELECT 1").description[0][1]) != "INTEGER"
        self._type = cache(self.spelling.read_type)

    def execute(self, sql: str, parameters: Sequence[float] = ()) -> Outcome:
        given = [list(parameters)] if parameters else []
        try:
            self._raw.execute(sql, *given)
            if is_command(sql):
                return Answer([])
            columns, rows = self._raw.description, self._raw.fetchall()
            if self._must_describe:
                columns = self._raw.execute(f"DESCRIBE {sql}", *given).fetchall()
        except self._error as error:
            return _refusal(error)
        names = [str(column[1]) for column in columns]
        return Answer(rows if _PORTABLE.issuperset(names) else portable_rows(rows), tuple(map(self._type, names)))

    @contextmanager
    def cursor(self, sql: str, *, describe_only: bool) -> Iterator[Cursor]:
        with self._refusals():
            types = [self._type(str(column[1])) for column in self._raw.execute(f"DESCRIBE {sql}").fetchall()]
            if not describe_only:
                self._raw.execute(sql)
            yield Cursor(types, lambda: self._raw.fetchmany(BATCH_ROWS))

    def fill(self, name: str, table: BulkTable) -> Iterator[int]:
        with self._refusals():
            names = list(self._columns(name))
            # The file's reader makes the table faster than any INSERT could fill it.
            self._raw.execute(f"DROP TABLE {name}")
            table.into_duckdb(self._raw, name)
            made = self._columns(name).items()
            for (column, stored), wanted, (_, sql_type) in zip(made, names, table.columns, strict=True):
                if sql_type.kind == "decimal" and stored == "DOUBLE":
                    raise Refused(Refusal(f"it changes a value: {column} has more digits than any DECIMAL holds"))
                if column != wanted:
                    self._raw.execute(f"ALTER TABLE {name} RENAME {quoted_name(column)} TO {quoted_name(wanted)}")
        return iter(())

    def _columns(self, table_name: str) -> dict[str, str]:
        """The type of each, by name."""
        return {column[0]: column[1] for column in self._raw.execute(f"DESCRIBE {table_name}").fetchall()}

    @contextmanager
    def _refusals(self) -> Iterator[None]:
        try:
            yield
        except self._error as error:
            if type(error).__name__ in ("OutOfMemoryException", "IOException"):
                raise NoAnswer(first_line(str(error))) from None
            raise Refused(_refusal(error)) from None

    def close(self) -> None:
        self._raw.close()


def _refusal(error: Exception) -> Refusal:
    if type(error).__name__ in _CRASHES:
        raise NoAnswer(first_line(str(error))) from None
    return Refusal(first_line(str(error)), (type(error).__name__,))


_QUANTILES = {
    "cont": "quantile_cont({key}, {p})",
    "disc": "quantile_disc({key}, {p})",
    "cont-desc": "quantile_cont({key}, {p} ORDER BY {key} DESC)",
    "disc-desc": "quantile_disc({key}, {p} ORDER BY {key} DESC)",
    "median": "median({key})",
}
_READING = QuerySupport(
    Arrays("list({key})", "list_sort({keys}, 'ASC', 'NULLS LAST')"),
    hash_function="hash",
    own_spelling=CallSpelling("own", _QUANTILES),
)
ADAPTER = Adapter(
    DuckDbConnection, driver="duckdb", takes_url=True, takes_path=True, forgets_on_close=True, reading=_READING
)
