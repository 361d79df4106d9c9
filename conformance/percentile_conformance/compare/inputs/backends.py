"""What holds the user's tables and runs SQL over them: a live engine, or the reference's evaluator."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import chain
from typing import Any

from percentile_reference.profile import Profile
from percentile_reference.profile_file import own_profile
from percentile_reference.sql.quoting import quoted_name
from percentile_reference.sqltypes import OPEN, SqlType

from ...calls.forms import WITHIN_GROUP
from ...engines.connections.query_support import QuerySupport, Refused
from ...engines.outcome import NoAnswer, Refusal
from ...engines.sessions.names import Namer
from ...engines.sessions.streaming import Load, RowsRequest
from ...engines.workers.supervisor import IsolatedEngine
from ...rewrite.key_types import KnownTypes
from ...rewrite.rewriter import Rewriter
from ...rewrite.target import RewriteTarget
from ...sql.languages import Language, language_of
from ...sql.names import folded, is_name
from ...sql.scopes import with_tables
from ...sql.sources import Source
from ...sql.statements import Statement
from ...sql.translated import StoredColumn
from ...tables import UserTable
from .copy_rewriter import CopyRewriter
from .user_files import UserFiles

Status = Callable[[str], None]
TypedRows = tuple[Sequence[SqlType], Iterable[tuple[Any, ...]]]
# A table of another system's default schema is also looked for in the engine's own.
_DEFAULT_SCHEMAS = ("dbo", "public")


class Backend(ABC):
    """Each method that takes SQL raises NoAnswer, and unless it says otherwise, Refused."""

    name: str
    # The dialect that says what its SQL means, if there is one.
    profile: Profile | None
    reading = QuerySupport(lateral=False)
    # Whether the tables are its own, and not the user's files.
    in_place = False
    rewriter: CopyRewriter | None = None

    @property
    def language(self) -> Language:
        return language_of(self.profile)

    def rewrite_for(self, source: Profile, target: RewriteTarget) -> None:
        self.rewriter = CopyRewriter(Rewriter(source, target, KnownTypes(), self.language.lexicon))
        # A call in the engine's own words would not be seen as one.
        self.reading = replace(self.reading, own_spelling=WITHIN_GROUP)

    @abstractmethod
    def stored_column(self, statement: Statement, name: str) -> StoredColumn | None:
        """The one of this name, in lower case, among the statement's tables. Raises NoAnswer."""

    def table_path(self, path: Sequence[str]) -> Sequence[str] | None:
        """In place, how it spells a table that another system's SQL names so, if it has one. Raises NoAnswer."""
        return None

    def column_in(self, table: Source, spellings: Sequence[str]) -> StoredColumn | None:
        """In place, under the first spelling that the table has, since letter case may count here. Raises NoAnswer."""
        if path := self.table_path([each.name for each in table.path]):
            for spelling in dict.fromkeys(spellings):
                with suppress(Refused):
                    sql = f"SELECT pct_table.{self._quoted([spelling])} FROM {self._quoted(path)} pct_table"
                    return StoredColumn(spelling, self.types(sql)[0])
        return None

    @abstractmethod
    def own(self, statement: Statement) -> Statement:
        """The statement over the tables as they are named here. Raises NoAnswer."""

    @abstractmethod
    def rows(self, sql: str) -> TypedRows:
        """An error may also come while the rows are read."""

    @abstractmethod
    def types(self, sql: str) -> Sequence[SqlType]:
        """Without reading the tables."""

    def refusal(self, sql: str) -> Refusal | None:
        try:
            self.types(sql)
        except Refused as error:
            return error.refusal
        return None

    def single_value(self, sql: str) -> tuple[SqlType, Any] | None:
        """None if the query is refused."""
        with suppress(Refused):
            types, rows = self.rows(sql)
            return types[0], list(rows).pop()[0]
        return None

    def _as_sent(self, sql: str) -> str:
        return self.rewriter.rewritten(sql) if self.rewriter else sql

    def _quoted(self, path: Sequence[str]) -> str:
        return ".".join(map(self.language.quoted, path))


class StreamingBackend(Backend):
    """An engine that loads files in bulk, or without `files` has the tables, and streams the rows of an answer."""

    def __init__(
        self, name: str, engine: IsolatedEngine, reading: QuerySupport, files: UserFiles | None, status: Status
    ) -> None:
        self.name, self.reading, self.in_place = name, reading, files is None
        self.profile = own_profile(engine.info.name)
        self._engine, self._files, self._status = engine, files, status
        self._paths: dict[tuple[str, ...], Sequence[str] | None] = {}
        self._table_name = cache(Namer())

    def own(self, statement: Statement) -> Statement:
        if self._files is None:
            return statement
        names = {}
        for table in self._files.read_by(statement):
            name = names[table.name.casefold()] = self._table_name(table.name)
            self._load(table, name, [self._files.column_names[each.name] for each in table.fields])
        return with_tables(statement, names)

    def stored_column(self, statement: Statement, name: str) -> StoredColumn | None:
        if files := self._files:
            fields = files.fields_named(statement, name)
            return agreed(StoredColumn(files.column_names[each.name], each.type) for each in fields)
        written = [token.name for token in statement.tokens if is_name(token) and folded(token) == name]
        found = (self.column_in(table, [name, *written]) for table in statement.outline.tables)
        return agreed(filter(None, found))

    def table_path(self, path: Sequence[str]) -> Sequence[str] | None:
        if not self.in_place:
            return None
        if tuple(path) not in self._paths:
            paths = [path, path[-2:], path[-1:]] if len(path) > 1 and path[-2].lower() in _DEFAULT_SCHEMAS else [path]
            spelt = dict.fromkeys(tuple(map(spell, each)) for each in paths for spell in (str.lower, str))
            found = (each for each in spelt if not self.refusal(f"SELECT 1 FROM {self._quoted(each)}"))
            self._paths[tuple(path)] = next(found, None)
        return self._paths[tuple(path)]

    def _load(self, table: UserTable, name: str, columns: Sequence[str]) -> None:
        loading = f"loading {table.name} into {self.name}"
        self._status(loading)
        try:
            for batch in self._engine.stream(Load(name, list(map(quoted_name, columns)), table)):
                done = f"{loading}: {batch.loaded:,} of {table.count:,} rows"
                self._status(f"working on {self.name}" if batch.last else done)
        except Refused as error:
            raise NoAnswer(f"it cannot hold the table {table.name}: {error}") from None

    def rows(self, sql: str) -> TypedRows:
        batches = self._engine.stream(RowsRequest(self._as_sent(sql)))
        first = next(batches)
        return first.types, chain(first.rows, chain.from_iterable(batch.rows for batch in batches))

    def types(self, sql: str) -> Sequence[SqlType]:
        (batch,) = self._engine.stream(RowsRequest(self._as_sent(sql), describe_only=True))
        return batch.types


def agreed(columns: Iterable[StoredColumn]) -> StoredColumn | None:
    """Columns of one name that have several kinds of type have none."""
    found = list(columns)
    kinds = {each.type.family for each in found}
    return StoredColumn(found[0].name, found[0].type if len(kinds) == 1 else OPEN) if found else None
