"""Steps for a table that the engine fills itself."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from percentile_reference.sqltypes import DOUBLE, INTEGER, SqlType
from percentile_reference.values import Row, convert

from ...calls.forms import is_window
from ...cases.bulk import Bulk
from ...cases.generated import DIGITS, ORDERS, Generated
from ...cases.model import Long, Table
from .. import conditions
from ..conditions import Condition
from .keys import type_condition
from .step import Step, in_both_shapes, result_of_reference
from .tables import plainer_states

# A table of up to so many rows is written out.
MOST_WRITTEN_ROWS = 150
_SMALL_GROUPS, _FEW_GROUPS = (5, 25, 100), (3, 30)


def _changed(bulk: Bulk, table: Generated | None = None, **changes: object) -> Bulk:
    """With its query written anew, and its other sizes cut to fit."""
    new = replace(bulk, **changes)  # type: ignore[arg-type]
    table = table or bulk.table
    table = replace(table, equal=min(table.equal, table.count - table.count // 3))
    kept = min(new.kept, max(1, table.count // 3))
    made = Bulk.of(table, new.function, new.percentiles, new.descending, new.frame, kept, new.distinct, new.source)
    return replace(made, forms=new.forms)


def _with_rows(bulk: Bulk, count: int) -> Bulk:
    """A frame that slides goes on sliding."""
    slides = bulk.frame is not None and count <= bulk.frame + 1 < bulk.table.count
    return _changed(bulk, replace(bulk.table, count=count, sizes=()), frame=count // 2 if slides else bulk.frame)


def _with_groups(bulk: Bulk, groups: int) -> Bulk:
    return _changed(bulk, replace(bulk.table, groups=groups, sizes=()))


def _with_sizes(bulk: Bulk, sizes: tuple[int, ...]) -> Bulk:
    """One size alone makes two equal groups, so that the query keeps its GROUP BY."""
    table = replace(bulk.table, count=max(sizes), groups=max(2, len(sizes)), sizes=sizes if len(sizes) > 1 else ())
    return _changed(bulk, table)


def _of_type(table: Generated, key_type: SqlType) -> Generated:
    state = replace(table.state, deleted=tuple((*row[:-1], convert(0, key_type)) for row in table.state.deleted))
    columns = (*table.columns[:-1], ("x", key_type))
    return replace(table, columns=columns, fractions=table.fractions and key_type != INTEGER, state=state)


def with_function(bulk: Bulk, function: str) -> Bulk:
    return _changed(bulk, function=function)


@dataclass(frozen=True)
class Size:
    of: Callable[[Bulk], int]
    changed: Callable[[Bulk, int], Bulk]
    least: int
    text: str


SIZES = {
    conditions.MANY_GROUPS: Size(
        lambda bulk: bulk.table.groups, _with_groups, 2, "many groups ({wrong} fail, {right} do not)"
    ),
    conditions.MANY_ROWS: Size(
        lambda bulk: bulk.table.count, _with_rows, 2, "many rows ({wrong} fail, {right} do not)"
    ),
}


def smaller(bulk: Bulk) -> Iterator[Step]:
    table = bulk.table
    if table.sizes:
        half = len(table.sizes) // 2
        yield from (Step(_with_sizes(bulk, part)) for part in (table.sizes[:half], table.sizes[half:]))
    elif table.total <= MOST_WRITTEN_ROWS and (written := _written_out(bulk)):
        yield Step(written)
    if table.groups > _FEW_GROUPS[-1]:
        yield from (Step(_with_groups(bulk, groups), conditions.MANY_GROUPS) for groups in _FEW_GROUPS)
    if table.count > _SMALL_GROUPS[-1]:
        yield from (Step(_with_rows(bulk, count), conditions.MANY_ROWS) for count in _SMALL_GROUPS)
    if table.groups > 1:
        is_windowed = len(bulk.forms) == 1 and is_window(bulk.forms[0])
        grouping = conditions.PARTITION_BY if is_windowed else conditions.GROUP_BY
        yield Step(_with_groups(bulk, 1), grouping, changes_one_thing=table.groups <= _FEW_GROUPS[-1])
    if bulk.source != "column":
        yield Step(_changed(bulk, source="column"), conditions.of_the_source(bulk.source))
    yield from (Step(_changed(bulk, replace(table, state=state)), each) for state, each in plainer_states(table.state))
    yield from _plainer_calls(bulk)
    yield from _plainer_keys(bulk)
    if len(bulk.percentiles) > 1:
        yield from (Step(_changed(bulk, percentiles=(p,)), conditions.SEVERAL_CALLS) for p in bulk.percentiles)


def _plainer_calls(bulk: Bulk) -> Iterator[Step]:
    if bulk.frame is not None:
        yield Step(_changed(bulk, frame=None), conditions.FRAME)
    if bulk.frame is not None and bulk.frame < bulk.table.count:
        yield Step(_changed(bulk, frame=bulk.table.count), conditions.SLIDING)
    if bulk.frame is None and len(bulk.forms) == 1 and is_window(bulk.forms[0]):
        yield Step(_changed(bulk, forms=in_both_shapes(bulk.forms[0])[:1]), conditions.OVER)
    if bulk.kept:
        yield Step(_changed(bulk, kept=0), conditions.FILTER)
    if bulk.distinct:
        yield Step(_changed(bulk, distinct=False), conditions.DISTINCT)
    if bulk.descending:
        yield Step(_changed(bulk, descending=False), conditions.DESC)


def _plainer_keys(bulk: Bulk) -> Iterator[Step]:
    table = bulk.table
    if table.key_type != INTEGER:
        yield Step(_changed(bulk, _of_type(table, INTEGER)), type_condition(table.key_type))
    if table.fractions and table.key_type != DOUBLE:
        # An engine may hold such keys as doubles, and then has one fault for both types.
        yield Step(_changed(bulk, _of_type(table, DOUBLE)), type_condition(table.key_type))
    if table.fractions:
        yield Step(_changed(bulk, replace(table, fractions=False)), conditions.FRACTIONS)
    if table.nulls:
        yield Step(_changed(bulk, replace(table, nulls=False)), conditions.NULL_KEYS)
    if table.equal:
        yield Step(_changed(bulk, replace(table, equal=0)), conditions.EQUAL_KEYS)
    if table.signed:
        yield Step(_changed(bulk, replace(table, signed=False)), conditions.NEGATIVE_KEYS)
    if bulk.frame is not None and table.order != "sorted":
        yield Step(_changed(bulk, replace(table, order="sorted")), conditions.UNSORTED)
    elif bulk.frame is None and table.order != ORDERS[0]:
        yield Step(_changed(bulk, replace(table, order=ORDERS[0])), _order_condition(table.order))


def _order_condition(order: str) -> Condition:
    words = {"sorted": "in ascending order", "reversed": "in descending order"}.get(order, "with an ascending start")
    return conditions.of_data(f"keys that are inserted {words}")


def _written_out(bulk: Bulk) -> Long | None:
    """The reference runs the statement that fills the table."""
    table, integers = bulk.table, _of_type(bulk.table, INTEGER)
    ((query, order),) = integers.queries(DIGITS.name)
    if not (filled := result_of_reference(Long((DIGITS,), f"{query} {order}"))):
        return None
    shift = table.key(0) - integers.key(0)  # text keys start elsewhere
    rows: list[Row] = [
        (number, group, convert(key + shift if isinstance(key, int) else key, table.key_type))
        for number, (_, group, key) in enumerate(filled.rows)
    ]
    forms = in_both_shapes(bulk.forms[0]) if len(bulk.forms) == 1 else ()
    written = Table("t", table.columns, rows, state=table.state)
    return Long((written,), bulk.query, bulk.views, optional=bulk.optional, forms=forms)
