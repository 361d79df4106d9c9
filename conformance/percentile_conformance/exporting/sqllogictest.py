"""Scripts as sqllogictest records."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from percentile_reference import numbers, sqltypes
from percentile_reference.profile import Profile

from ..calls.forms import Inexpressible
from ..cases.model import Long
from ..judging.expected import ExpectedError, ExpectedRows, Open
from ..printable import printable
from .labels import ANSWER, with_answer, with_labels
from .ranges import is_finite_number, right_range
from .runners import RunnerFormat, printed
from .scripts import ExportedCase
from .targets import ExportedEngine

# What some runner replaces in a statement.
_SUBSTITUTED = ("${", "__TEST_DIR__", "__WORKING_DIRECTORY__")


def records(
    scripts: Iterable[ExportedCase],
    profile: Profile,
    runner: RunnerFormat,
    target: ExportedEngine,
    left_out: Counter[str],
) -> Iterator[tuple[ExportedCase, str]]:
    for script in scripts:
        try:
            yield script, _records(script, profile, runner, target)
        except Inexpressible as reason:
            left_out[str(reason)] += 1


def _records(script: ExportedCase, profile: Profile, runner: RunnerFormat, target: ExportedEngine) -> str:
    expected, question = script.expected, script.case.question
    target.check(script)
    if isinstance(expected, Open):
        raise Inexpressible("the dialect leaves it unspecified")
    if isinstance(expected, ExpectedError):
        if isinstance(question, Long) and question.views:
            raise Inexpressible("its error may come with the view or with the query")
        if not script.twin:
            raise Inexpressible("its error has no valid twin in this dialect")
        checks = [_statement(script.twin), f"statement error\n{_sql(script.query)}{runner.after_error}"]
    else:
        checks = _row_checks(script, expected, profile, runner, target)
    comment = printable(" ".join(f"# {script.case.id}: {script.case.why}".split()))
    return "\n\n".join([comment, *map(_statement, script.setup), *checks, *map(_statement, script.teardown)]) + "\n"


def _row_checks(
    script: ExportedCase, expected: ExpectedRows, profile: Profile, runner: RunnerFormat, target: ExportedEngine
) -> list[str]:
    columns = expected.columns
    if not expected.rows:
        # An engine need not compute what is only counted, so the query also runs alone.
        return [_statement(script.query), _no_rows(script.query, len(columns))]
    if runner.most_columns and len(columns) > runner.most_columns:
        raise Inexpressible(f"the runner takes no more than {runner.most_columns} columns")
    _check_scale(script, expected)
    outer = with_labels(script.query, expected, target)
    if any(outer.labelled) and profile.get("in-subquery") == "refused":
        raise Inexpressible("its values need an outer query, and the dialect refuses a call in a subquery")
    letters = [
        "I" if column.type.kind in sqltypes.INTEGER_BITS and not labelled else "T"
        for column, labelled in zip(columns, outer.labelled, strict=True)
    ]
    rows = sorted(list(map(printed, row, columns)) for row in outer.rows)
    if runner.longest_text and any(len(text) > runner.longest_text for row in rows for text in row):
        raise Inexpressible(f"the runner may cut text to {runner.longest_text} characters")
    values = _query(outer.query, letters, "rowsort", rows, runner)
    # An outer query need not keep the order, so the query as it stands is asked for that.
    is_ordered = len(set(expected.ranks or ())) > 1
    order = _order_check(script.query, expected, runner) if is_ordered else ""
    if is_ordered and not order and "in-order-by" in script.expectation.consulted:
        raise Inexpressible("it sorts by a percentile, and the runner cannot check that order")
    if not order:
        return [values]
    return [values, order] if any(outer.labelled) else [order]


def _no_rows(query: str, width: int) -> str:
    """A count, since the original runner takes an error in place of the first row for an empty result."""
    return f"query I nosort\n{with_answer(_sql(query), width)}SELECT COUNT(*) FROM {ANSWER}\n----\n0"


def _check_scale(script: ExportedCase, expected: ExpectedRows) -> None:
    """An engine may cut such a result to its own scale, and SQL cannot tell that from a wrong value."""
    tables = script.case.question.tables
    least = min((its.scale or 0 for table in tables for _, its in table.columns if its.kind == "decimal"), default=0)
    for index, column in enumerate(expected.columns):
        call = column.origin.call if column.origin else None
        scale = (call.key.scale or 0) if call else least
        values = (row[index] for row in expected.rows if column.open_scale and column.interpolated)
        if any(is_finite_number(each) and numbers.to_scale(each, scale) != each for each in values):
            raise Inexpressible("the dialect leaves the scale of its result open")


def _order_check(query: str, expected: ExpectedRows, runner: RunnerFormat) -> str:
    """Empty if more than one order is right, or if right values may print in more than one way."""
    ranks = expected.ranks or []
    rows = [
        [_plain(expected, row, index, runner) for index in range(len(expected.columns))] for row in range(len(ranks))
    ]
    if None in ranks or any("" in row for row in rows):
        return ""
    if len({(rank, *row) for rank, row in zip(ranks, rows, strict=True)}) > len(set(ranks)):
        return ""
    kinds = [column.type.kind for column in expected.columns]
    letters = ["I" if kind in sqltypes.INTEGER_BITS else "T" if kind in sqltypes.TEXTS else "R" for kind in kinds]
    return _query(query, letters, "nosort", rows, runner)


def _plain(expected: ExpectedRows, row: int, index: int, runner: RunnerFormat) -> str:
    column, value = expected.columns[index], expected.rows[row][index]
    kind = column.type.kind
    if kind in sqltypes.TEXTS or (value is None and kind in (*sqltypes.INTEGER_BITS, "double", "open")):
        return printed(value, column)
    if not is_finite_number(value):
        return ""
    if kind in sqltypes.INTEGER_BITS:
        return printed(value, column) if -(2**31) <= value < 2**31 else ""
    return runner.number(*right_range(expected, row, index), column) or ""


def _query(sql: str, letters: Sequence[str], mode: str, rows: Iterable[Sequence[str]], runner: RunnerFormat) -> str:
    return "\n".join([f"query {''.join(letters)} {mode}", _sql(sql), "----", *map(runner.separator.join, rows)])


def _statement(sql: str) -> str:
    return f"statement ok\n{_sql(sql)}"


def _sql(statement: str) -> str:
    """An empty line ends a record, `----` ends a query, and `#` starts a comment."""
    if (
        any(not line.strip() or line.startswith(("----", "#")) for line in statement.splitlines())
        or any(text in statement for text in _SUBSTITUTED)
        or printable(statement) != statement
    ):
        raise Inexpressible("its SQL holds text that the format would misread")
    return statement
