"""What can be said of a question and its form, in words that follow "only"."""

import re
from collections import Counter
from datetime import date
from decimal import Decimal

from percentile_reference import numbers
from percentile_reference.sqltypes import NAMES

from ..calls.forms import is_window
from ..calls.written import WrittenCall, calls_in
from ..cases.bulk import Bulk
from ..cases.model import Long, Short, Sweep
from ..engines.outcome import AS_WRITTEN
from ..judging.prediction import Evaluation, literal_p
from .evidence import Evidence

ROWS, GROUPS, EQUAL = "above {} rows", "above {} groups", "above {} equal keys"
_IN_THE_SQL = {
    "with GROUP BY": r"\bGROUP BY\b",
    "with ROLLUP or GROUPING SETS": r"\bROLLUP\b|\bGROUPING SETS\b",
    "with HAVING": r"\bHAVING\b",
    "over a join": r"\bJOIN\b",
    "with a subquery": r"\(\s*SELECT\b",
    "with LIMIT": r"\bLIMIT\b",
}
_IN_THE_WINDOW = {
    "with PARTITION BY": r"PARTITION BY",
    "with a RANGE frame": r"\bRANGE\b",
    "with a GROUPS frame": r"\bGROUPS\b",
    "with a frame that starts after the current row": r"\bFOLLOWING AND\b",
    "with EXCLUDE": r"\bEXCLUDE\b",
    "with a sliding frame": r"(ROWS|RANGE|GROUPS) (BETWEEN )?(?!BETWEEN|UNBOUNDED)",
}


def traits_of(evidence: Evidence) -> set[str]:
    question, form = evidence.question, evidence.attempt.form
    traits = (
        {"under OVER" if is_window(form) else "as an aggregate", f"in the form {form}"} if form != AS_WRITTEN else set()
    )
    for function, kind, _ in evidence.sorts:
        traits |= {f"in {function.upper()}", f"over {NAMES[kind][0]} keys"} if kind in NAMES else set()
    for each in evidence.expectation.evaluations if not isinstance(question, Bulk | Sweep) else ():
        traits |= _of_the_input(each)
    if isinstance(question, Short):
        traits |= {"with an expression as p"} if literal_p(question.p) is None else set()
    elif isinstance(question, Long):
        traits |= _of_the_query(question, evidence.attempt.reshaped)
        # The rows of a group are a partition in the equivalent query, and the other way round.
        if evidence.attempt.reshaped and traits & {"with GROUP BY", "with PARTITION BY"}:
            traits = traits - {"with GROUP BY", "with PARTITION BY"} | {
                "with PARTITION BY" if is_window(form) else "with GROUP BY"
            }
    return traits


def _of_the_input(evaluation: Evaluation) -> set[str]:
    call, _, p, sample, _ = evaluation
    keys = sample.ascending
    present = {
        "with DESC": call.descending,
        "with a negative p": isinstance(p.value, Decimal | float | int) and not numbers.is_nan(p.value) and p.value < 0,
        "with a group of only NULLs": bool(sample.values) and not keys,
        "with a call over no rows": not sample.values,
        "with NULL keys": 0 < len(keys) < len(sample.values),
        "with equal keys": len(set(keys)) < len(keys),
        "with keys below zero": any(
            isinstance(key, numbers.Number) and not numbers.is_nan(key) and key < 0 for key in keys
        ),
        "with NaN": sample.has_nan,
        "with an infinite key": any(
            isinstance(key, float | Decimal) and abs(key) == float("inf") for key in keys if not numbers.is_nan(key)
        ),
        "with keys before 1970": any(isinstance(key, date) and key.year < 1970 for key in keys),
        "with text that is no number": any(isinstance(key, str) and not key.strip().isdigit() for key in keys),
    }
    return {trait for trait, is_there in present.items() if is_there}


def _of_the_query(question: Long, reshaped: bool) -> set[str]:
    calls = calls_in(question)
    sql = " ".join(" ".join((*(view for _, view in question.views), question.query)).upper().split())
    windows = " ".join(" ".join(call.over for call in calls).upper().split())
    traits = {trait for trait, pattern in _IN_THE_SQL.items() if re.search(pattern, sql)}
    traits |= {trait for trait, pattern in _IN_THE_WINDOW.items() if re.search(pattern, windows)}
    present = {
        "with several calls in one query": len(calls) > 1,
        "with calls that differ in direction": len({call.descending for call in calls}) > 1,
        "with FILTER": any(call.filter for call in calls),
        "with DESC": any(call.descending for call in calls),
        "with a frame": any(call.framed for call in calls),
        "with DISTINCT": any(call.oddity == "DISTINCT" for call in calls),
        "with an expression as the key": any(map(_has_expression_key, calls)),
        "with an expression or a column as p": any(call.p and literal_p(call.p) is None for call in calls),
        "with a view": len(question.views) > len(question.stored),
        "in a statement that fills a table": bool(question.stored),
        f"with p as a {question.p_as}": bool(question.p_as),
    }
    if isinstance(question, Bulk):
        present |= {
            # Every small table is shuffled too.
            f"with keys inserted in {question.table.order} order": question.table.order != "shuffled",
            "with equal keys": bool(question.table.equal) and not question.is_thinned,
            "with NULL keys": question.table.nulls,
            "with keys below zero": question.table.signed,
            f"in {question.function.upper()}": True,
        }
    return traits | {trait for trait, is_there in present.items() if is_there}


def _has_expression_key(call: WrittenCall) -> bool:
    return not re.fullmatch(r'[\w."]*', call.key)


def _groups(question: Long, samples: int) -> int:
    """Each key and filter of a query has a sample of its own in each group. A frame is no group."""
    calls = calls_in(question)
    inputs = {(call.key, call.filter, call.over) for call in calls}
    return 1 if any(call.framed for call in calls) else samples // max(1, len(inputs))


def sizes_of(evidence: Evidence) -> dict[str, int]:
    """By a trait's template, the number that may be above some limit."""
    question = evidence.question
    if isinstance(question, Bulk):
        table = question.table
        rows = question.taken if question.frame is None else min(table.count, question.frame + 1)
        return {ROWS: rows, GROUPS: table.groups, EQUAL: 1 if question.is_thinned else max(1, table.equal)}
    evaluations = () if isinstance(question, Sweep) else evidence.expectation.evaluations
    samples = [each.sample.ascending for each in evaluations]
    decimals = (
        numbers.scale_of(each.p.value)
        for each in evaluations
        if isinstance(each.p.value, Decimal) and each.p.value.is_finite()
    )
    return {
        ROWS: max(map(len, samples), default=0),
        GROUPS: _groups(question, len({id(each) for each in samples})) if isinstance(question, Long) else 1,
        EQUAL: max((max(Counter(keys).values(), default=0) for keys in samples), default=0),
        "with text of over {} characters": max(
            (len(key) for keys in samples for key in keys if isinstance(key, str)), default=0
        ),
        "with over {} decimals in p": max(decimals, default=0),
    }
