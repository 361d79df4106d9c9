"""The clauses around an aggregate or window call, and the places where such a call may stand."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from operator import itemgetter

from sqlglot import exp

from ..errors import NotModelled, excerpt
from ..values import Value
from .frames import frames
from .parser import Node, only
from .plan import Expr
from .scope import NO_CALLS, Aggregate, AnyRow, Group, Scope, Usage, Window


@dataclass(frozen=True, slots=True)
class CallSite:
    function: Node
    within: Node | None
    filter: Node | None
    over: Node | None
    named_window: bool

    @property
    def kind(self) -> str:
        return "window" if self.over else "aggregate"

    @property
    def partition(self) -> list[Node]:
        return (self.over.args.get("partition_by") or []) if self.over else []


def call_site(node: Node, scope: Scope) -> CallSite:
    within = condition = over = None
    named_window = bool(node.text("alias"))
    if isinstance(node, exp.Window):
        over, node = _definition(node, scope), node.this
    if isinstance(node, exp.Filter | exp.WithinGroup) and node.expression is None:
        raise NotModelled("an empty FILTER or WITHIN GROUP")
    if isinstance(node, exp.Filter):
        condition, node = node.expression.this, node.this
    if isinstance(node, exp.WithinGroup):
        within, node = node.expression, node.this
        only(within, "expressions")
    return CallSite(node, within, condition, over, named_window)


def _definition(over: Node, scope: Scope) -> Node:
    if name := over.text("alias"):
        only(over, "this", "alias", "over")
        if name.casefold() not in scope.named_windows:
            raise scope.dialect.error("invalid-statement", f"no window {excerpt(name)}")
        over = scope.named_windows[name.casefold()]
    only(over, "this", "partition_by", "order", "spec", "over")
    if over.text("over") not in ("", "OVER"):
        raise NotModelled(over.text("over"))
    return over


def check_place(site: CallSite, scope: Scope) -> None:
    """The standard's limits, for a call that is no percentile. A percentile's own are rules."""
    if scope.clause in ("in-where", "in-group-by", NO_CALLS) and scope.parent and not site.over:
        raise NotModelled("an aggregate in this clause of a subquery, where it may belong to the outer query")
    if scope.clause in ("in-where", "in-group-by"):
        raise scope.dialect.error(scope.clause)
    if scope.clause == NO_CALLS or (site.over and scope.clause == "in-having"):
        raise scope.dialect.error("misplaced-call")


def check_nesting(site: CallSite, scope: Scope, usage: Usage) -> None:
    if usage.window:
        raise scope.dialect.error("nested-window")
    if usage.aggregate and not site.over:
        raise scope.dialect.error("nested-aggregate")


def check_not_outer(site: CallSite, usage: Usage) -> None:
    if usage.outer and not usage.columns and not site.over:
        raise NotModelled("an aggregate over columns of an outer query only")


def filtered_rows(site: CallSite, scope: Scope) -> Callable[[Group], Sequence[AnyRow]]:
    if site.filter is None:
        return lambda group: group.rows
    with scope.watching(site.kind, keep_columns=bool(site.over)) as usage:
        test = scope.condition(site.filter).run
    check_nesting(site, scope, usage)
    return lambda group: list(filter(test, group.rows))


def register(site: CallSite, scope: Scope, run: Callable[[Group], Value]) -> Callable[[AnyRow], Value]:
    """Have `run` called for each group, partition or frame; the result reads its value from a row."""
    if site.over and site.over.args.get("order"):
        with scope.watching("window") as usage:
            frames_of = frames(site.over, scope)
        check_nesting(site, scope, usage)
        return register_window(site, scope, lambda group: list(map(cache(run), frames_of(group))))
    if site.over:
        return register_window(site, scope, lambda group: [run(group)] * len(group.rows))
    scope.usage.aggregate = True
    scope.aggregates.append(Aggregate(slot := scope.next_slot(), run))
    return itemgetter(slot)


def register_window(site: CallSite, scope: Scope, run: Callable[[Group], Sequence[Value]]) -> Callable[[AnyRow], Value]:
    with scope.watching("window") as usage:
        partition: list[Expr] = [scope.compile(node) for node in site.partition]
    check_nesting(site, scope, usage)
    scope.usage.window = True
    scope.windows.append(Window(slot := scope.next_slot(), scope.identity(site.partition), partition, run))
    return itemgetter(slot)
