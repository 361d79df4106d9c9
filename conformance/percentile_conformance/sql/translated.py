"""What a translation gives. It stands apart from the code that makes one, since sqlglot is slow to import."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from percentile_reference.sqltypes import SqlType


class Untranslatable(Exception):
    """The message says why."""


@dataclass(frozen=True)
class StoredColumn:
    # As the target has it.
    name: str
    type: SqlType


# Finds a column of the query's tables by its name in lower case.
ColumnFinder = Callable[[str], StoredColumn | None]
# Gives the names of a table and its schema as the target has them, if it knows them.
TableFinder = Callable[[Sequence[str]], Sequence[str] | None]


@dataclass(frozen=True)
class Translation:
    sql: str
    # Why a call may get other rows, groups or keys than in the source. Each reason has the numbers of the calls that
    # it touches, from 0. None among them stands for every call.
    doubts_in_calls: Mapping[str, Sequence[int | None]]
    # Why another column of the result may have other values.
    other_doubts: Sequence[str]
    # The SQL of expressions that give just the source's value, although they are written with other functions.
    exact: Sequence[str]
    # The source's expressions that were rewritten because the same words mean something else in the target.
    kept: Sequence[str]

    def doubts_of(self, call: int) -> list[str]:
        return [doubt for doubt, calls in self.doubts_in_calls.items() if call in calls or None in calls]
