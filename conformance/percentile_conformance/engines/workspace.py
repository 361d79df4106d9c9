"""Our tables and views in an engine's database. Their names are random, so no one else's are touched."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from itertools import count

from percentile_reference import sqltypes
from percentile_reference.numbers import to_single
from percentile_reference.sqltypes import SqlType

from ..cases.model import Table
from .adapter import Connection
from .outcome import Answer, NoAnswer, Outcome, Refusal
from .readback import loss
from .spelling import Spelling, Unwritable

CONTROL = Table("t", (("x", sqltypes.INTEGER),), [(10,), (20,), (30,)])
_OUR_NAME = re.compile(r"pct[0-9a-f]{12}_\d+_", re.IGNORECASE)
_MOST_TABLES = 500


def for_pasting(text: str) -> str:
    """The same text in every run: our random prefix becomes a fixed one."""
    return _OUR_NAME.sub("pct_", text)


@dataclass(frozen=True, slots=True)
class Loaded:
    name: str
    sql: list[str]
    types: dict[SqlType, SqlType] = field(default_factory=dict)
    # What the engine could not hold, if anything.
    lacks: str = ""


class Workspace:
    """`announce` hears of each statement before it is sent, so that a crash leaves a trail."""

    def __init__(self, connection: Connection, spelling: Spelling, announce: Callable[[str], None]) -> None:
        self.spelling = spelling
        self._connection = connection
        self._announce = announce
        self._prefix = f"pct{os.urandom(6).hex()}"
        self._numbers = count()
        self._loaded: dict[tuple[str, ...], Loaded] = {}
        self._control: Loaded | None = None
        self._drops: dict[str, str] = {}

    def new_name(self, name: str) -> str:
        return f"{self._prefix}_{next(self._numbers)}_{re.sub(r'[^a-z0-9_]', '_', name.lower())[:30]}"

    def execute(self, sql: str) -> Outcome:
        self._announce(sql)
        outcome = self._connection.execute(sql)
        if isinstance(outcome, Refusal):
            return replace(outcome, message=for_pasting(outcome.message.strip())[:1000])
        if not isinstance(outcome, Answer) or not outcome.rows:
            return outcome
        if len({len(row) for row in outcome.rows} | {len(outcome.types or outcome.rows[0])}) > 1:
            raise NoAnswer("the engine's rows and types differ in their number of columns")
        if sqltypes.SINGLE not in (outcome.types or ()):
            return outcome
        # Drivers read a single's short text as a double.
        singles = [each == sqltypes.SINGLE for each in outcome.types or ()]
        rows = [
            tuple(
                to_single(v) if single and isinstance(v, float) else v for v, single in zip(row, singles, strict=True)
            )
            for row in outcome.rows
        ]
        return replace(outcome, rows=rows)

    @property
    def control(self) -> Loaded:
        """A table of three integers, for control queries."""
        if self._control is None:
            loaded = self._load(CONTROL, list(self.spelling.table_sql("\0", CONTROL)))
            if loaded.lacks:
                raise NoAnswer(f"not even a table of three integers works: {loaded.lacks}")
            self._control = loaded
        return self._control

    def check_alive(self) -> None:
        """Many drivers report a lost connection as they do an SQL error."""
        outcome = self.execute(f"SELECT x FROM {self.control.name}")
        if isinstance(outcome, Refusal):
            raise NoAnswer(f"the engine stopped answering: {outcome.message}")

    def table(self, table: Table) -> Loaded:
        """Load a table once, and read it back: a value that was lost is not the function's fault."""
        try:
            statements = tuple(self.spelling.table_sql("\0", table))
        except Unwritable as error:
            return Loaded("", [], lacks=f"we do not send {error}")
        key = (table.name, *statements)
        if key not in self._loaded:
            self._loaded[key] = self._load(table, list(statements))
            if self._loaded[key].lacks:
                self.check_alive()
        return self._loaded[key]

    def _load(self, table: Table, templates: list[str]) -> Loaded:
        name = self.new_name(table.name)
        statements = [template.replace("\0", name, 1) for template in templates]
        pasted = [template.replace("\0", for_pasting(name), 1) for template in templates]
        self._drops[name] = f"DROP {'VIEW' if self.spelling.tables_as_views else 'TABLE'} {name}"
        for statement in (*statements, f"SELECT * FROM {name}"):
            outcome = self.execute(statement)
            if not isinstance(outcome, Answer):
                types = ", ".join(dict.fromkeys(str(its_type) for _, its_type in table.columns))
                reason = outcome.message if isinstance(outcome, Refusal) else outcome.reason
                return Loaded(name, pasted, lacks=f"it cannot store these {types} values: {reason}")
        assert isinstance(outcome, Answer)
        if lost := loss(table, outcome):
            return Loaded(name, pasted, lacks=f"it cannot store {lost}")
        return Loaded(name, pasted, dict(zip((each for _, each in table.columns), outcome.types or (), strict=False)))

    @contextmanager
    def views(self) -> Iterator[Callable[[str, str], tuple[str, Outcome]]]:
        """Gives a function that creates a view. They are dropped on leaving."""
        made: list[str] = []

        def create(name: str, query: str) -> tuple[str, Outcome]:
            made.append(name)
            self._drops[name] = f"DROP VIEW {name}"
            sql = f"CREATE {self.spelling.view} {name} AS {query}"
            return sql, self.execute(sql)

        yield create
        for name in reversed(made):
            self.execute(self._drops.pop(name))

    def trim(self) -> None:
        """Keep the number of tables bounded. Call it only between questions."""
        while len(self._loaded) > _MOST_TABLES:
            self.execute(self._drops.pop(self._loaded.pop(next(iter(self._loaded))).name))

    def clear(self) -> None:
        for drop in reversed(self._drops.values()):
            with suppress(Exception):
                self.execute(drop)
        self._drops.clear()
