"""The simpler questions that a failure may be reduced to, in passes."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ...calls.forms import STANDARD_FORMS, is_window
from ...calls.queries import as_long
from ...calls.written import calls_in
from ...cases.bulk import Bulk
from ...cases.model import Long, Question, Short, Sweep
from ...engines.outcome import AS_WRITTEN
from ...judging.equivalence import as_sent
from ...judging.judged import Judged
from ..conditions import Condition
from . import calls, generated, inputs, keys, names, query, rows, tables, windows
from .step import Step, as_query, in_both_shapes, tidied

Pass = Callable[[Judged], Iterator[Step]]
_MOST_GROUPS_TRIED = 3


def starts(judged: Judged) -> Iterator[Question]:
    """The question in the one form that failed, as the engine got it. The first that fails is to be reduced."""
    question, attempt, breach = judged.case.question, judged.judgement.attempt, judged.breach
    if attempt and isinstance(question, Short | Long):
        question = replace(question, type_names=attempt.type_names)
    if attempt is None or attempt.form == AS_WRITTEN or (breach and breach.law == "forms-agree"):
        yield question
    elif isinstance(question, Sweep):
        for cell in [each for each in judged.judgement.wrong_cells if each.column][:_MOST_GROUPS_TRIED]:
            yield replace(question.point(cell.row + 1, question.percentiles[cell.column - 1]), forms=(attempt.form,))
        query = as_long(question, STANDARD_FORMS["window" if is_window(attempt.form) else "aggregate"])
        yield replace(query, verbatim=False, rigid=True, forms=in_both_shapes(attempt.form))
    elif isinstance(question, Short | Bulk):
        yield replace(question, forms=(attempt.form,))
    else:
        yield tidied(replace(as_sent(question, attempt), rigid=True, forms=in_both_shapes(attempt.form)))
        yield replace(question, forms=(attempt.form,))


def _over_a_query(steps: Callable[[Long], Iterator[Step]]) -> Pass:
    def of(judged: Judged) -> Iterator[Step]:
        question = judged.case.question
        if not isinstance(question, Bulk | Sweep):
            yield from steps(as_query(question))

    return of


def _generated(judged: Judged) -> Iterator[Step]:
    if isinstance(judged.case.question, Bulk):
        yield from generated.smaller(judged.case.question)


def _fewer_type_names(judged: Judged) -> Iterator[Step]:
    question, attempt = judged.case.question, judged.judgement.attempt
    if not isinstance(question, Short | Long) or not question.type_names:
        return
    yield Step(replace(question, type_names=()))
    names = attempt.type_names if attempt else ()
    for name in names:
        others = tuple(each for each in question.type_names if each != name)
        condition = Condition(f"a key declared as {name}", "another name for the key's type")
        yield Step(replace(question, type_names=others), condition)


FEATURE_PASSES: list[Pass] = [
    _generated,
    _fewer_type_names,
    inputs.one_call_alone,
    inputs.as_plain_groups,
    inputs.with_some_keys,
    *map(_over_a_query, (query.plainer_query, calls.plainer_calls, windows.plainer_windows)),
    *map(_over_a_query, (rows.fewer_columns, tables.plainer_tables, keys.plainer_keys)),
]
SIZE_PASSES: list[Pass] = [
    *map(_over_a_query, (rows.fewer_rows, rows.fewer_columns, calls.shorter_p, keys.shorter_keys, names.shorter_names)),
]


def feature_steps(judged: Judged) -> Iterator[Step]:
    return (step for steps in FEATURE_PASSES for step in steps(judged))


def features_of(judged: Judged) -> frozenset[Condition]:
    return frozenset(step.takes_away for step in feature_steps(judged) if step.takes_away)


def functions_of(question: Question) -> set[str]:
    return {call.function for call in calls_in(question)} if isinstance(question, Long) else {question.function}


def with_function(question: Question, function: str, p: str = "") -> Question:
    """`p` replaces that of each call, unless the table is generated."""
    if isinstance(question, Bulk):
        return generated.with_function(question, function)
    if isinstance(question, Long):
        return tidied(calls.with_function(question, function, p))
    if isinstance(question, Short) and p:
        question = replace(question, p=p)
    return replace(question, function=function)
