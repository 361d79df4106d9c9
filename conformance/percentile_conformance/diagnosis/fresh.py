"""New questions that put a hypothesis to the test: most tell it from the right answer, and a few do not."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import cycle, islice, product
from random import Random

from percentile_reference import numbers
from percentile_reference.errors import InputError
from percentile_reference.sqltypes import NUMBERS
from percentile_reference.values import Value, convert

from ..cases.model import Case, Long, Question, Short
from ..cases.random_values import random_column, random_p
from ..engines.outcome import Answer, Attempt
from ..judging.expectation import expect
from ..judging.expected import ExpectedError, ExpectedRows
from ..judging.judge import judge_attempt
from .evidence import Evidence
from .hypotheses import Hypothesis
from .trials import Trials

_TELLING, _OTHERS, _TRIES = 6, 2, 150
_MOST_DECIMALS = 13


def fresh_questions(
    hypothesis: Hypothesis, shown: Sequence[Evidence], trials: Trials
) -> list[tuple[Question, Evidence]]:
    """Each with the failure that it is modelled on."""
    random = Random(hypothesis.name)
    # One failure on each code path comes before the second of any.
    firsts = list({frozenset(each.code_paths): each for each in reversed(shown)}.values())
    models = [*firsts, *shown[: 2 * _TELLING]]
    seen = {repr(each.question) for each in shown}
    telling: list[tuple[Question, Evidence]] = []
    others: list[tuple[Question, Evidence]] = []
    for model in islice(cycle(models), _TRIES):
        question = _varied(model.question, random)
        if repr(question) not in seen:
            seen.add(repr(question))
            (telling if would_fail(hypothesis, question, model, trials) else others).append((question, model))
        if len(telling) >= _TELLING:
            break
    ladders = [(step, model) for model in firsts[:2] if hypothesis.family for step in _ladder(model.question)]
    return [*telling, *others[:_OTHERS], *ladders]


def _ladder(question: Question) -> Iterator[Question]:
    """p just past the middle of two keys, by ever less. Only one number of decimals gives all those answers."""
    if not isinstance(question, Short) or question.function == "median":
        return
    keys = list(dict.fromkeys(value for value in question.values if value is not None))[:2]
    if len(keys) < 2:
        return
    for zeros, digit in product(range(_MOST_DECIMALS), "46"):
        yield replace(question, values=tuple(keys), p=f"0.5{'0' * zeros}{digit}", descending=False)


def would_fail(hypothesis: Hypothesis, question: Question, model: Evidence, trials: Trials) -> bool:
    """Whether the supposed engine would fail this question."""
    try:
        right = expect(Case("", question), model.profile).outcome
    except InputError:
        return False
    supposed = trials.supposed(hypothesis, question, model.profile, model.attempt.form)
    if isinstance(supposed, ExpectedRows) and isinstance(right, ExpectedRows):
        outcome = model.attempt.outcome
        types = outcome.types if isinstance(outcome, Answer) else None
        # It is one row in every form.
        attempt = Attempt(model.attempt.form, [], Answer(supposed.rows, types), reshaped=True)
        untyped = replace(right, columns=[replace(column, check_type=False) for column in right.columns])
        return judge_attempt(question, untyped, attempt, {}, native=False).verdict == "fail"
    return {type(supposed), type(right)} == {ExpectedRows, ExpectedError}


def _varied(question: Question, random: Random) -> Question:
    if isinstance(question, Long):
        tables = (
            replace(table, rows=[row for row in table.rows if random.random() < 0.8]) for table in question.tables
        )
        return replace(question, tables=tuple(tables))
    assert isinstance(question, Short)
    change = random.randrange(4)
    values = tuple(random_column(question.key, random)) if change < 2 else tuple(_nudged(question, random))
    keeps_p = change % 2 or question.function == "median"
    return replace(question, values=values, p=question.p if keeps_p else random_p(random))


def _nudged(question: Short, random: Random) -> Iterator[Value]:
    """The same keys in another order, a little nearer to zero, and perhaps with one more."""
    values = list(question.values)
    values += random.choices(values, k=random.randrange(2)) if values else []
    random.shuffle(values)
    factor = Decimal(random.choice((100, 100, 99, 95, 90))) / 100
    for value in values:
        if question.key.kind not in NUMBERS or not isinstance(value, int | float | Decimal) or factor == 1:
            yield value
        else:
            yield convert(
                value * float(factor) if isinstance(value, float) else numbers.EXACT.multiply(Decimal(value), factor),
                question.key,
            )
