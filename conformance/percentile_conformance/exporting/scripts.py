"""Each case as the statements that set it up, ask it and clear it away."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from percentile_reference.profile import Profile

from ..calls.forms import Inexpressible
from ..cases.generated import DIGITS, Generated
from ..cases.model import PLAIN, Case, Long, Short, unpromised
from ..cases.table_names import respelled
from ..engines.connections.spelling import Spelling, Unwritable
from ..engines.connections.table_statements import table_statements
from ..judging.expectation import expect
from ..judging.expected import Expectation, ExpectedError, ExpectedRows, Open
from ..judging.judge import for_form
from .dialect_forms import has_its_calls, long_in_form, short_in_form, twin_of

_KEYWORDS = ("median", "filter", "distinct", "rollup", "exclude")


@dataclass(frozen=True)
class ExportedCase:
    case: Case
    expectation: Expectation
    expected: ExpectedRows | ExpectedError | Open
    setup: list[str]
    query: str
    # A valid query that must run before an expected error counts; empty if no error is expected, or there is none.
    twin: str
    teardown: list[str]


def scripts(
    cases: Sequence[Case], profile: Profile, form: str | None, spelling: Spelling, left_out: Counter[str]
) -> Iterator[ExportedCase]:
    for case in cases:
        try:
            yield _script(case, profile, form, spelling)
        except Inexpressible as reason:
            left_out[str(reason)] += 1
        except Unwritable as reason:
            left_out[f"it holds {reason}"] += 1


def _script(case: Case, profile: Profile, form: str | None, spelling: Spelling) -> ExportedCase:
    asked = case.question
    if needs := unpromised(asked, profile):
        need = needs[0].upper() if needs[0] in _KEYWORDS else needs[0]
        raise Inexpressible(f"an engine of this dialect may refuse {need}")
    if isinstance(asked, Short) and asked.key_as:
        raise Inexpressible("each engine has its own SQL for its key")
    if any(table.state != PLAIN for table in asked.tables):
        raise Inexpressible("not every engine has constraints, indexes, computed columns and UPDATE")
    if isinstance(asked, Long):
        question, form_name = long_in_form(asked, profile), ""
    else:
        question, used = short_in_form(asked, profile, form)
        form_name = used.name
    setup, teardown = _setup(question, spelling)
    expectation = expect(case, profile)
    expected, twin = expectation.outcome, ""
    if isinstance(expected, ExpectedRows):
        if isinstance(asked, Long) and not has_its_calls(question, profile):
            raise Inexpressible("no form of the dialect can ask it")
        expected = for_form(asked, expected, form_name)
    elif isinstance(expected, ExpectedError):
        twin = twin_of(question, expected, profile)
    query = _ours(question.query, spelling)
    return ExportedCase(case, expectation, expected, setup, query, twin and _ours(twin, spelling), teardown)


def _name(table: str) -> str:
    return f"pct_{table.casefold()}"


def _ours(sql: str, spelling: Spelling) -> str:
    return respelled(sql, _name, spelling.declaration_sql)


def _setup(question: Long, spelling: Spelling) -> tuple[list[str], list[str]]:
    """The statements that make the tables and views, and those that drop them."""
    setup: list[str] = []
    made: list[str] = []
    for table in question.tables:
        name, digits, queries = _name(table.name), _name(DIGITS.name), []
        if isinstance(table, Generated):
            setup += table_statements(spelling, digits, DIGITS)
            made.append(f"TABLE {digits}")
            queries = list(map(" ".join, table.queries(digits, spelling.type_sql)))
        setup += table_statements(spelling, name, table, queries=queries)
        made.append(f"TABLE {name}")
    stored = {table.name: table for table in question.stored}
    for view, sql in question.views:
        name, query = _name(view), _ours(sql, spelling)
        if view not in stored:
            setup.append(f"CREATE VIEW {name} AS {query}")
        elif stored[view].columns:
            setup += [spelling.create_sql(name, stored[view]), f"INSERT INTO {name} {query}"]
        else:
            raise Inexpressible("not every engine has CREATE TABLE AS")
        made.append(f"{'TABLE' if view in stored else 'VIEW'} {name}")
    return setup, [f"DROP {each}" for each in reversed(made)]
