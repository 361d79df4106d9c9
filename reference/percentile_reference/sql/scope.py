"""The names and the state within which one SELECT is compiled."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from operator import itemgetter

from sqlglot import exp

from .. import limits
from ..core.calculator import Calculator
from ..errors import NotModelled, excerpt, suggestion
from ..profile import Dialect
from ..values import Value
from .parser import Node, only, unwrapped
from .plan import Column, Expr, Plan, Rows

AnyRow = Sequence[Value]
# Stands among the columns used for an expression that GROUP BY names as a whole.
GROUPED = -1
# Stands as the clause where no aggregate or window call belongs: ON and VALUES.
NO_CALLS = "no-calls"
_BUILT_IN_NAMES = {"rowid", "rownum", "ctid", "sysdate", "user", "current_schema", "current_role", "default"}


@dataclass
class StatementWork:
    """The work of one statement, so that no query runs without end."""

    joined: int = 0
    steps: int = 0
    results: dict[object, Rows] = field(default_factory=dict)

    def reset(self) -> None:
        self.joined = self.steps = 0
        self.results.clear()

    def once(self, run: Callable[[], Rows]) -> Callable[[], Rows]:
        """Run a subquery once in each statement; a view's plan outlives the statement."""
        return lambda: self.results.get(run) or self.results.setdefault(run, run())

    def join(self, pairs: int) -> None:
        self.joined += pairs
        limits.check(self.joined, limits.JOINED_ROWS, "the number of rows that a statement joins")

    def step(self, rows: int) -> None:
        self.steps += rows + 50
        limits.check(self.steps, limits.STEPS, "the number of rows that a statement visits")


@dataclass(frozen=True)
class Context:
    calculator: Calculator
    relations: dict[str, Plan]
    budget: StatementWork
    # Queries and expressions contain each other; these two let their modules stay apart.
    query: Callable[[Node, "Context", "Scope | None"], Plan]
    expression: Callable[[Node, "Scope"], Expr]
    # The rules that a call standing here depends on, such as `in-view`.
    places: tuple[str, ...] = ()

    @property
    def dialect(self) -> Dialect:
        return self.calculator.dialect

    def within(self, place: str) -> "Context":
        return replace(self, places=(*self.places, place))


@dataclass
class Usage:
    """What a part of an expression turned out to hold."""

    columns: list[int] = field(default_factory=list)
    outer: bool = False
    aggregate: bool = False
    window: bool = False
    subquery: bool = False


@dataclass(eq=False)
class Group:
    """The rows of a group or partition, and what several calls share about them."""

    rows: Sequence[AnyRow]
    shared: dict[Hashable, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Aggregate:
    slot: int
    run: Callable[[Group], Value]


@dataclass(frozen=True)
class Window:
    slot: int
    partition_id: Hashable
    partition: list[Expr]
    run: Callable[[Group], Sequence[Value]]


class Scope:
    """A row here is the FROM clause's columns, followed by a slot for each aggregate and window call."""

    def __init__(self, context: Context, columns: list[tuple[str, Column]], parent: "Scope | None") -> None:
        limits.check(len(columns), limits.COLUMNS, "the number of columns")
        self.context = context
        self.dialect = context.dialect
        self.columns = columns
        self.parent = parent
        self.current: AnyRow = ()  # the row for which a correlated subquery is running
        self.clause = ""
        self.enclosing = ""  # "aggregate" or "window" while a call's arguments are compiled
        self.usage = Usage()
        self.grouped_expressions: set[Hashable] = set()
        self.grouped_columns: set[int] = set()
        self.aliases: set[str] = set()
        self.named_windows: dict[str, Node] = {}
        self.aggregates: list[Aggregate] = []
        self.sort_keys: set[Hashable] = set()  # of the percentile calls without OVER, each with its direction
        self.windows: list[Window] = []
        self.idle_checks: list[Callable[[], object]] = []  # for calls that get no group to run on
        self._indexes: dict[str, list[int]] = {}
        for index, (_, column) in enumerate(columns):
            self._indexes.setdefault(column.name.casefold(), []).append(index)

    def compile(self, node: Node) -> Expr:
        return self.context.expression(node, self)

    def condition(self, node: Node) -> Expr:
        test = self.compile(node)
        if test.type.kind not in ("boolean", "null"):
            raise NotModelled(f"a value of type {test.type} as a condition")
        return test

    def next_slot(self) -> int:
        return len(self.columns) + len(self.aggregates) + len(self.windows)

    @contextmanager
    def watching(self, enclosing: str | None = None, *, keep_columns: bool = True) -> Iterator[Usage]:
        """Collect what is compiled inside. An aggregate hides its columns from the query around it."""
        around, around_enclosing = self.usage, self.enclosing
        inner = self.usage = Usage()
        self.enclosing = enclosing or around_enclosing
        yield inner
        self.usage, self.enclosing = around, around_enclosing
        if keep_columns:
            around.columns += inner.columns
        around.outer |= inner.outer
        around.aggregate |= inner.aggregate
        around.window |= inner.window
        around.subquery |= inner.subquery

    def find(self, node: Node) -> int | None:
        table = node.text("table").casefold()
        found = [i for i in self._indexes.get(node.name.casefold(), ()) if table in ("", self.columns[i][0])]
        if len(found) > 1 and len({self.columns[index][0] for index in found}) == 1:
            raise NotModelled(f"a table with several columns named {excerpt(node.name)}")
        if len(found) > 1:
            raise self.dialect.error("invalid-statement", f"column {excerpt(node.name)} is ambiguous")
        return found[0] if found else None

    def column_at(self, index: int) -> Expr:
        self.usage.columns.append(index)
        column = self.columns[index][1]
        return Expr(column.type, itemgetter(index), column.origin, column.stored)

    def resolve(self, node: Node) -> Expr:
        only(node, "this", "table")
        if not isinstance(node.this, exp.Identifier):
            raise NotModelled("* inside an expression")
        found = self._resolve(node)
        if found is None:
            self._check_unknown(node)
            hint = suggestion(node.name, [column.name for _, column in self.columns])
            name = ".".join(filter(None, (node.text("table"), node.name)))
            raise self.dialect.error("unknown-column", f"no column {excerpt(name)}{hint}")
        return found

    def _check_unknown(self, node: Node) -> None:
        """Decline a name that is no column, but that some engines give a meaning."""
        name = node.name.casefold()
        if name in _BUILT_IN_NAMES or (
            not node.text("table") and name in self.aliases | {own for own, _ in self.columns}
        ):
            raise NotModelled(f"{excerpt(node.name)} as a column; only some engines take an alias or such a name here")
        if self.parent:
            self.parent._check_unknown(node)

    def _resolve(self, node: Node) -> Expr | None:
        index, parent = self.find(node), self.parent
        if index is not None:
            return self.column_at(index)
        outer = parent._resolve(node) if parent else None
        if parent is None or outer is None:
            return None
        self.usage.outer = True
        return replace(outer, run=lambda row: outer.run(parent.current))

    def identity(self, node: object) -> Hashable:
        """Equal for two spellings of one expression, such as `t.x + 1` and `(X + 1)`."""
        if isinstance(node, list):
            return tuple(map(self.identity, node))
        if not isinstance(node, Node):
            return str(node)
        node = unwrapped(node)
        if isinstance(node, exp.Column) and (index := self.find(node)) is not None:
            return index
        return (node.key, *((name, self.identity(value)) for name, value in node.args.items() if value))
