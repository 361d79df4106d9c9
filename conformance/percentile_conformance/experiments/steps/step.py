"""A step is a simpler question. Steps edit a query, so a short case is first written as one."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from percentile_reference.core.calculator import Calculator
from percentile_reference.profile import Profile
from percentile_reference.sql.plan import Result
from percentile_reference.sql.tokens import Edit, edited, tokenize

from ...calls.forms import WITHIN_GROUP, Form, is_window
from ...calls.queries import short_sql
from ...calls.written import calls_in, calls_of
from ...cases.bulk import Bulk
from ...cases.model import FORMS, MADE_KEYS, PLAIN, Long, Question, Short
from ...judging.prediction import predict
from ...sql.names import folded, is_name
from ..conditions import Condition

_SHORT_KEY = re.compile(rf"x|PCT_({'|'.join(MADE_KEYS).upper()})\(x\)")


@dataclass(frozen=True)
class Step:
    # The question just as it was edited.
    draft: Question
    # The feature that the question no longer has, if the step is about one.
    takes_away: Condition | None = None
    # Only such a step shows, by its right answer, that the feature is needed.
    changes_one_thing: bool = True
    # If not, it only tests for the feature, and is never taken.
    is_simpler: bool = True

    @cached_property
    def question(self) -> Question:
        """Most steps are only listed, and tidying is most of the work."""
        return tidied(self.draft)


Editor = Callable[[Iterable[Edit]], Long]


def each_query(question: Long) -> Iterator[tuple[str, Editor]]:
    """The text of the query and of each view, with a function that gives the question with edits to that text."""
    yield question.query, lambda edits: replace(question, query=edited(question.query, edits))
    for place, (_, sql) in enumerate(question.views):
        yield sql, partial(_with_view_edited, question, place)


def _with_view_edited(question: Long, place: int, edits: Iterable[Edit]) -> Long:
    name, sql = question.views[place]
    return replace(question, views=(*question.views[:place], (name, edited(sql, edits)), *question.views[place + 1 :]))


def names_in(question: Long) -> set[str]:
    return {folded(token) for sql, _ in each_query(question) for token in tokenize(sql) if is_name(token)}


def in_both_shapes(form: str) -> tuple[str, str]:
    """The names of a form's spelling as an aggregate, and under OVER."""
    if form in ("aggregate", "window"):
        return "aggregate", "window"
    return form.removesuffix("-window"), f"{form.removesuffix('-window')}-window"


def as_query(question: Short | Long) -> Long:
    if isinstance(question, Long):
        return question
    is_pinned = len(question.forms) == 1
    sql = short_sql(question, Form(WITHIN_GROUP, is_pinned and is_window(question.forms[0])))
    forms = in_both_shapes(question.forms[0]) if is_pinned else ()
    return Long(
        question.tables, sql, optional=question.optional, rigid=is_pinned, forms=forms, type_names=question.type_names
    )


def result_of_reference(question: Long) -> Result | None:
    """Under no dialect in particular. None if the reference cannot say."""
    result = predict(question, Calculator(Profile("any")))
    return result if isinstance(result, Result) else None


def tidied(question: Question) -> Question:
    """Without what its query no longer uses. One call over one column becomes a short case, which more laws hold."""
    if not isinstance(question, Long) or isinstance(question, Bulk):
        return question
    for _ in range(len(question.views)):
        names = names_in(question)
        question = replace(question, views=tuple(view for view in question.views if view[0].casefold() in names))
    names = names_in(question)
    question = replace(
        question,
        tables=tuple(table for table in question.tables if table.name.casefold() in names),
        stored=tuple(table for table in question.stored if table.name in dict(question.views)),
        optional=tuple(_optional(question, names)),
        twin="",
    )
    return _as_short(question) or question


def _optional(question: Long, names: set[str]) -> Iterator[str]:
    calls = calls_in(question)
    is_used = {
        "frames": any(call.framed for call in calls),
        "filter": any(call.filter for call in calls),
        "distinct": any(call.oddity == "DISTINCT" for call in calls),
        "rollup": "rollup" in names or "grouping" in names,
        "exclude": "exclude" in names,
    }
    yield from (each for each in question.optional if is_used.get(each))
    if any(call.function == "median" for call in calls):
        yield "median"


def _as_short(question: Long) -> Short | None:
    calls = calls_of(question.query)
    if question.verbatim or question.views or question.p_as or len(calls) != 1 or len(question.tables) != 1:
        return None
    (call,), (table,) = calls, question.tables
    key = _SHORT_KEY.fullmatch(call.key)
    if not key or [name for name, _ in table.columns] != ["x"] or table.name != "t" or table.state != PLAIN:
        return None
    forms = question.forms[1:] if call.over else question.forms[:1]
    values = tuple(value for (value,) in table.rows)
    short = Short(
        call.function, table.columns[0][1], values, call.p, call.descending, forms or FORMS, (key[1] or "").lower()
    )
    short = replace(short, type_names=question.type_names)
    return short if as_query(short).query == question.query else None
