"""The laws that take a second query, which must agree with a short case's own."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from math import ceil, floor
from typing import Any

from percentile_reference.core.position import disc_row
from percentile_reference.numbers import is_nan
from percentile_reference.profile import Profile
from percentile_reference.rules import RULES
from percentile_reference.sqltypes import INTEGER
from percentile_reference.values import Row, Value, to_text

from ...calls.forms import WITHIN_GROUP
from ...calls.queries import made_key
from ...cases.model import Long, Question, Short, Table
from ...engines.outcome import Attempt
from ...engines.sessions.readback import as_type
from ..judged import Breach
from .sameness import comparable, same, valid_p, value_of

_MOST_NEIGHBOURS = 8


@dataclass(frozen=True, slots=True)
class Subject:
    """A short case whose answers are open, and lawful so far."""

    id: str
    question: Short
    attempts: Sequence[Attempt]

    def like(self, other: Attempt) -> Attempt:
        """Its own answer that is most like the other: under the same type name, and then in the same form."""
        return min(self.attempts, key=lambda each: (each.type_names != other.type_names, each.form != other.form))


Breaches = Iterator[tuple[str, Breach]]


@dataclass(frozen=True, slots=True)
class LawQuery:
    """`check` gets each of the engine's answers to the question. A refusal breaks no law."""

    question: Question
    check: Callable[[Attempt, list[Row]], Breaches]


def law_queries(subjects: Sequence[Subject], profile: Profile) -> Iterator[LawQuery]:
    """In the order in which their breaches are worth telling."""
    valid = [subject for subject in subjects if valid_p(subject.question) is not None]
    for subject in valid:
        question = subject.question
        for values in _other_orders(question.values):
            yield LawQuery(
                replace(question, values=values), partial(_agrees, "insertion-order", "in another order", subject)
            )
        if question.function == "median":
            yield LawQuery(
                replace(question, function="cont"), partial(_agrees, "forms-agree", "for CONT(0.5)", subject)
            )
        if question.function == "disc" and any(value is not None for value in question.values):
            yield LawQuery(own_order(question), partial(_is_own_row, subject, profile))
        elif question.key_as:
            yield from _between_made_keys(subject)
    alike: defaultdict[object, list[Subject]] = defaultdict(list)
    for subject in valid:
        question = subject.question
        if question.values and not question.key_as:
            alike[question.key, question.function, question.descending].append(subject)
    for many in alike.values():
        for start in range(0, len(many), _MOST_NEIGHBOURS):
            yield from among_neighbours(many[start : start + _MOST_NEIGHBOURS])


def _other_orders(values: tuple[Value, ...]) -> list[tuple[Value, ...]]:
    """A NaN upsets a sort only from some places, so it is tried in more."""
    half = len(values) // 2
    orders = [values[::-1]]
    if any(map(is_nan, values)):
        orders += [values[half:] + values[:half], values[1::2] + values[::2]]
    return list({repr(order): order for order in orders if repr(order) != repr(values)}.values())


def _agrees(law: str, how: str, subject: Subject, other: Attempt, rows: list[Row]) -> Breaches:
    own = subject.like(other)
    if rows and rows[0] and not same(value_of(own), rows[0][0], subject.question):
        yield subject.id, Breach(law, own, f"got {to_text(value_of(own))}, and {to_text(rows[0][0])} {how}", other)


def own_order(question: Short) -> Long:
    key = made_key(question.key_as, "x")
    return Long(question.tables, f"SELECT {key} AS k FROM t WHERE x IS NOT NULL ORDER BY {key}")


def _is_own_row(subject: Subject, profile: Profile, other: Attempt, rows: list[Row]) -> Breaches:
    question, p = subject.question, valid_p(subject.question) or Fraction(0)
    keys = [row[0] for row in (rows[::-1] if question.descending else rows)]
    if len(keys) != sum(value is not None for value in question.values):
        return
    rules = [profile.get("disc-position")] if profile.get("disc-position") else RULES["disc-position"].choices
    without_nan = [key for key in keys if not is_nan(comparable(key, question))]
    right = [
        each[disc_row(str(rule), p, len(each)) - 1] if each else None for each in (keys, without_nan) for rule in rules
    ]
    for attempt in subject.attempts:
        if not any(same(value_of(attempt), key, question) for key in right):
            detail = f"got {to_text(value_of(attempt))}, where its own ORDER BY has {to_text(right[0])}"
            yield subject.id, Breach("own-order", attempt, detail, other)


def _between_made_keys(subject: Subject) -> Iterator[LawQuery]:
    """Drivers give such values in many ways, so the engine itself says whether its result is where it must be."""
    question = subject.question
    if question.key_as == "collated" or not (bounds := _bounds(question)):
        return
    key, (low, high) = made_key(question.key_as, "x"), (made_key(question.key_as, each) for each in bounds)
    call = WITHIN_GROUP.write(question.function, question.p, key, question.descending)
    # The second column shows that the engine compares such keys at all.
    tests = f"CASE WHEN {call} BETWEEN {low} AND {high} THEN 1 ELSE 0 END, CASE WHEN {low} < {high} THEN 1 ELSE 0 END"

    def check(other: Attempt, rows: list[Row]) -> Breaches:
        if [tuple(as_type(cell, INTEGER, typed=False) for cell in row) for row in rows] == [(0, 1)]:
            own = subject.like(other)
            unit = " minutes" if question.key_as == "interval" else ""
            span = f"from {bounds[0]} to {bounds[1]}{unit}"
            detail = f"got {to_text(value_of(own))}, which by its own comparison is not {span}"
            yield subject.id, Breach("between", own, detail, other)

    yield LawQuery(Long(question.tables, f"SELECT {tests} FROM t"), check)


def _bounds(question: Short) -> tuple[str, str] | None:
    """As SQL: a minute on each side of an interval's exact result; a zoned timestamp's two rows."""
    keys: list[Any] = [value for value in question.values if value is not None]
    with suppress(TypeError, IndexError):  # no keys, or text that is no timestamp
        keys.sort(key=lambda key: comparable(key, question), reverse=question.descending)
        place = (valid_p(question) or 0) * Fraction(len(keys) - 1)
        first, second = keys[floor(place)], keys[ceil(place)]
        if question.key_as == "interval":
            exact = first + (second - first) * (place % 1)
            return str(floor(exact) - 1), str(ceil(exact) + 1)
        if all(getattr(comparable(key, question), "tzinfo", None) for key in keys):
            low, high = (f"'{key}'" for key in ((second, first) if question.descending else (first, second)))
            return low, high
    return None


def among_neighbours(subjects: Sequence[Subject]) -> Iterator[LawQuery]:
    """The cases as the groups of one table, after a group that is no case, and with all their calls in one query."""
    first = subjects[0].question
    columns = [first.values[-1:], *(subject.question.values for subject in subjects)]
    grouped = [(group, value) for group, values in enumerate(columns) for value in values]
    table = Table(
        "t", (("id", INTEGER), ("g", INTEGER), ("x", first.key)), [(n, *row) for n, row in enumerate(grouped)]
    )
    last_rows = [max(n for n, row in enumerate(grouped) if row[0] == group) for group in range(1, len(columns))]
    calls = [WITHIN_GROUP.write(first.function, each.question.p, "x", first.descending) for each in subjects]
    frames = [f"OVER (ORDER BY id ROWS BETWEEN {len(values) - 1} PRECEDING AND CURRENT ROW)" for values in columns[1:]]

    def check(query: Long, where: str, labels: Sequence[int], other: Attempt, rows: list[Row]) -> Breaches:
        by_label = {as_type(row[0], INTEGER, typed=False): row for row in rows if len(row) == len(calls) + 1}
        for column, (subject, label) in enumerate(zip(subjects, labels, strict=True), 1):
            own = subject.like(other)
            if label in by_label and not same(value_of(own), value := by_label[label][column], subject.question):
                detail = (
                    f"got {to_text(value_of(own))} alone, and {to_text(value)} {where} {label}, column {column + 1}"
                )
                yield subject.id, Breach("alone", own, detail, other, among=(query, label))

    for label, overs, rest, where, labels in (
        ("g", [""] * len(calls), " GROUP BY g", "for the group g =", range(1, len(columns))),
        ("id", ["OVER (PARTITION BY g)"] * len(calls), "", "for the partition of id =", last_rows),
        ("id", frames, "", "for the frame of id =", last_rows),
    ):
        listed = ", ".join(
            f"{call} {over}".strip() + f" AS m{n}" for n, (call, over) in enumerate(zip(calls, overs, strict=True))
        )
        question = Long((table,), f"SELECT {label}, {listed} FROM t{rest}", optional=("frames",), rigid=True)
        yield LawQuery(question, partial(check, question, where, labels))
