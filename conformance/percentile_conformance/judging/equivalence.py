"""Whether a query whose calls were moved still asks what the case asks."""

from collections import Counter
from dataclasses import replace

from percentile_reference.core.calculator import Calculator
from percentile_reference.errors import DialectError
from percentile_reference.profile import Profile
from percentile_reference.sql.plan import Result

from ..calls.forms import STANDARD_FORMS, is_window
from ..calls.queries import as_long
from ..calls.reshaping import reshaped
from ..cases.model import Long, Question
from ..engines.outcome import Attempt
from ..engines.sessions.readback import canonical
from .prediction import EVERY_FORM, Prediction, predict


def as_written(question: Question) -> Long:
    return (
        question
        if isinstance(question, Long)
        else replace(as_long(question, STANDARD_FORMS["aggregate"]), verbatim=False)
    )


def as_sent(question: Question, attempt: Attempt) -> Long:
    """The attempt's query, with its calls as the case spells them."""
    return reshaped(as_written(question), is_window(attempt.form)) if attempt.reshaped else as_written(question)


def means_the_same(first: Long, second: Long, profile: Profile) -> bool | None:
    """Whether the reference gives the same rows or breaks the same rule, forms aside. None if it cannot say."""
    any_form = profile.choosing(EVERY_FORM)
    one = predict(first, Calculator(any_form))
    if not isinstance(one, Result | DialectError):
        return None
    return _essence(one) == _essence(predict(second, Calculator(any_form)))


def _essence(prediction: Prediction) -> object:
    if isinstance(prediction, Result):
        rows = Counter(tuple(canonical(value, padded=False) for value in row) for row in prediction.rows)
        return rows, prediction.order_keys, [column.type for column in prediction.columns]
    return (prediction.condition, prediction.rule) if isinstance(prediction, DialectError) else None


def backwards(question: Long) -> Long:
    """With the rows of each table in the opposite order."""
    return replace(question, tables=tuple(replace(table, rows=table.rows[::-1]) for table in question.tables))
