"""Loading the cases' tables, each once and in few statements, and checking what arrives."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice, repeat

from percentile_reference import sqltypes
from percentile_reference.errors import InputError
from percentile_reference.sqltypes import SqlType

from ...cases.dimensions import features_of_table
from ...cases.generated import DIGITS, Generated
from ...cases.model import PLAIN, Table
from ...prose import listed
from ..connections.spelling import MOST_ROWS_PER_INSERT, Unwritable, identifier
from ..connections.table_statements import table_statements
from ..outcome import Answer, Lack, NoAnswer, Outcome, Refusal, Silence, reworded
from .generated_tables import checked, generate
from .load_labels import SHARED, label_of, reason_to_skip
from .loaded_table import LoadedTable
from .names import for_pasting
from .readback import loss
from .workspace import Workspace

CONTROL = Table("t", (("x", sqltypes.INTEGER),), [(10,), (20,), (30,)])
# An engine that has one of these types holds all its values. Floats and times are not so simple.
_PLAIN_KINDS = sqltypes.EXACT
_MOST_TABLES = 1000


class TableStore:
    """Raises InputError if the engine cannot hold even three integers."""

    def __init__(self, workspace: Workspace, given_up: Mapping[str, str]) -> None:
        self._given_up = given_up
        self._workspace = workspace
        self._spelling = workspace.spelling
        # A table that is a column of a shared one has SHARED before its key.
        self._loaded: dict[Hashable, LoadedTable] = {}
        self._stored_types: dict[SqlType, SqlType | None] = {}
        self._waiting: defaultdict[Hashable, dict[Hashable, Table]] = defaultdict(dict)
        # By a table's column types: the rows in one INSERT, once one at a time has been tried.
        self._steps: dict[Hashable, int] = {}
        self._uncreatable: dict[Hashable, str] = {}
        self._step = self._spelling.rows_per_insert or MOST_ROWS_PER_INSERT
        self.control = self._alone(CONTROL, read_back=True)
        if self.control.lacks:
            raise InputError(f"not even a table of three integers works: {self.control.lacks.partition(': ')[2]}")
        self._step = self._steps.get(_types(CONTROL), self._step)

    def check_alive(self) -> None:
        """Many drivers report a lost connection as they do an SQL error."""
        if self._workspace.in_doubt:
            outcome = self._workspace.execute(f"SELECT x FROM {self.control.name}")
            if isinstance(outcome, Refusal):
                raise NoAnswer(f"the engine stopped answering: {outcome.message}")

    def expect(self, columns: Iterable[Table]) -> None:
        """Tables of short cases that are to come, and may share one."""
        self._waiting.clear()
        if self._spelling.columns_per_table == 1 or SHARED in self._given_up:
            return
        for table in columns:
            self._waiting[_shape(table)][_key(table)] = table

    def table(self, table: Table, *, may_share: bool = False, read_back: bool = False) -> LoadedTable:
        """Reading a table back may wait, if the engine has shown that it has these very types."""
        if reason := reason_to_skip(table, self._given_up):
            return LoadedTable("", [], reason)
        if isinstance(table, Generated):
            return self._generated(table, read_back)
        key = _key(table)
        if may_share and (column := self._as_a_column(table, key)):
            return column
        loaded = self._loaded.get(key)
        if loaded is None:
            trusted = all(its.kind in _PLAIN_KINDS and self._stored_types.get(its) == its for _, its in table.columns)
            is_doubtful = not trusted or self._is_unproven or table.state != PLAIN
            with self._loading(label_of(table)):
                loaded = self._alone(table, read_back=read_back or is_doubtful)
            if loaded.lacks and features_of_table(table):
                loaded = replace(loaded, lacks=self._lack_of_state(table, loaded.lacks))
        elif read_back and not loaded.verified:
            with self._loading(label_of(table)):
                loaded = self._read_back(table, loaded)
        self._loaded[key] = loaded
        return loaded

    def _as_a_column(self, table: Table, key: Hashable) -> LoadedTable | None:
        """None if it needs a table of its own, or has one already."""
        if not self._is_loaded(key) and key in self._waiting.get(_shape(table), ()):
            with self._loading(SHARED):
                self._share(table)
        return self._loaded.get((SHARED, key))

    def _is_loaded(self, key: Hashable) -> bool:
        return key in self._loaded or (SHARED, key) in self._loaded

    def _lack_of_state(self, table: Table, lacks: str) -> str:
        """The same rows in a plain table show whether the state is what the engine lacks."""
        features, complaint = listed(features_of_table(table)), lacks.partition(": ")[2] or lacks
        plain = self.table(replace(table, state=PLAIN), read_back=True)
        return plain.lacks or f"it cannot make a table with {features}: {complaint}"

    @contextmanager
    def _loading(self, label: str) -> Iterator[None]:
        """If the engine breaks down meanwhile, the label stays in the trail, and shows that no case is to blame."""
        self._workspace.now_loading(label)
        yield
        self.check_alive()
        self._workspace.now_loading("")

    def stored_types(self, tables: Iterable[Table]) -> dict[SqlType, SqlType]:
        """The engine's own type for each of the tables' types, where it reports them."""
        found = {its_type: self._stored_types.get(its_type) for table in tables for _, its_type in table.columns}
        return {ours: theirs for ours, theirs in found.items() if theirs}

    def trim(self) -> None:
        """Keep the number of tables bounded. Call it only between questions."""
        if len(self._loaded) <= _MOST_TABLES:
            return
        oldest = dict.fromkeys(loaded.name for loaded in islice(self._loaded.values(), _MOST_TABLES // 10))
        for key in [key for key, loaded in self._loaded.items() if loaded.name in oldest]:
            del self._loaded[key]
        for name in oldest:
            self._workspace.drop(name)

    @property
    def _is_unproven(self) -> bool:
        return self._spelling.rows_per_insert is None or self._spelling.columns_per_table > 1

    def _generated(self, table: Generated, read_back: bool) -> LoadedTable:
        key = repr(table)
        if key not in self._loaded:
            digits = self.table(DIGITS)
            with self._loading(label_of(table)):
                self._loaded[key] = digits if digits.lacks else generate(self._workspace, table, digits)
        if read_back and not self._loaded[key].verified:
            with self._loading(label_of(table)):
                self._loaded[key] = checked(self._workspace, table, self._loaded[key])
        return self._loaded[key]

    def _alone(self, table: Table, *, read_back: bool) -> LoadedTable:
        types = _types(table)
        loaded = self._load(table, self._steps.get(types, self._step), read_back)
        in_bulk = self._spelling.rows_per_insert is None and self._step > 1 and len(table.rows) > 1
        if not loaded.lacks or not in_bulk or types in self._steps or _declaration(table) in self._uncreatable:
            return loaded
        # An engine may refuse several rows in one INSERT, or first turn a column of literals into one lossy type.
        singly = self._load(table, 1, read_back)
        self._steps[types] = self._step if singly.lacks else 1
        return singly

    def _load(self, table: Table, step: int, read_back: bool) -> LoadedTable:
        name = self._workspace.new_name(table.name)
        try:
            statements = list(table_statements(self._spelling, name, table, step))
        except Unwritable as error:
            return LoadedTable(name, [], f"we do not send {error}")
        loaded = LoadedTable(name, [_shown(sql, name, table) for sql in statements], verified=False)
        if lacks := self._uncreatable.get(_declaration(table)):
            return replace(loaded, lacks=lacks, verified=True)
        for number, sql in enumerate(statements):
            outcome = self._workspace.execute(sql) if number else self._create(name, sql)
            if not isinstance(outcome, Answer):
                loaded = _not_stored(table, loaded, outcome)
                if not number and not self._spelling.tables_as_views:
                    self._uncreatable[_declaration(table)] = loaded.lacks
                return loaded
        return self._read_back(table, loaded) if read_back else loaded

    def _create(self, name: str, sql: str) -> Outcome:
        return self._workspace.create("VIEW" if self._spelling.tables_as_views else "TABLE", name, sql)

    def _read_back(self, table: Table, loaded: LoadedTable) -> LoadedTable:
        # Some engines leave a computed column out of *.
        columns = ", ".join(identifier(column) for column, _ in table.columns) if table.state.computed else "*"
        outcome = self._workspace.execute(f"SELECT {columns} FROM {loaded.name}")
        if not isinstance(outcome, Answer):
            return _not_stored(table, loaded, outcome)
        if lost := loss(table, outcome):
            return LoadedTable(loaded.name, loaded.sql, reworded(lost, f"it cannot store {lost}"))
        if not table.state.type_names and not table.state.computed:
            types = (its for _, its in table.columns)
            self._stored_types |= dict(zip(types, outcome.types or repeat(None), strict=False))
        return replace(loaded, verified=True)

    def _share(self, first: Table) -> None:
        """Load tables of one type and length as the columns of one. If anything is amiss, each goes alone."""
        waiting = self._waiting[_shape(first)]
        keys = [key for key in (_key(first), *waiting) if not self._is_loaded(key)]
        tables = {key: waiting.pop(key) for key in list(dict.fromkeys(keys))[: self._spelling.columns_per_table]}
        if len(tables) == 1 or _declaration(first) in self._uncreatable:
            return
        names = ["x", *(f"x{number}" for number in range(2, len(tables) + 1))]
        step = self._steps.get(_types(first), self._step)
        loaded = self._load(_side_by_side(list(tables.values()), names), step, read_back=True)
        if loaded.lacks:
            return
        for (key, table), column in zip(tables.items(), names, strict=True):
            own = list(self._spelling.table_sql(for_pasting(loaded.name), table, step))
            self._loaded[SHARED, key] = LoadedTable(loaded.name, own, column=column)


def _key(table: Table) -> Hashable:
    # repr tells apart what == does not, such as 0.0 and -0.0.
    return table.name, table.columns, repr(table.rows), repr(table.state)


def _declaration(table: Table) -> Hashable:
    """All that CREATE TABLE says."""
    state = table.state
    return table.columns, state.not_null, state.primary_key, state.computed, state.type_names


def _shown(sql: str, name: str, table: Table) -> str:
    """An index's name holds the table's too."""
    return sql.replace(name, for_pasting(name), -1 if table.state.indexes else 1)


def _types(table: Table) -> Hashable:
    return tuple(its_type for _, its_type in table.columns)


def _shape(table: Table) -> Hashable:
    return table.columns, len(table.rows)


def _side_by_side(tables: Sequence[Table], names: Sequence[str]) -> Table:
    columns = tuple((name, table.columns[0][1]) for name, table in zip(names, tables, strict=True))
    return Table("t", columns, [sum(cells, ()) for cells in zip(*(table.rows for table in tables), strict=True)])


def _not_stored(table: Table, loaded: LoadedTable, outcome: Refusal | Silence) -> LoadedTable:
    reason = outcome.message if isinstance(outcome, Refusal) else outcome.reason
    # The control table has shown that it stores integers.
    doubtful = [str(its_type) for _, its_type in table.columns if its_type != sqltypes.INTEGER]
    types = ", ".join(dict.fromkeys(doubtful or [str(sqltypes.INTEGER)]))
    names = ", ".join(dict.fromkeys(each.partition("(")[0] for each in doubtful or [types]))
    return LoadedTable(loaded.name, loaded.sql, Lack(f"it cannot store these {types} values: {reason}", "type", names))
