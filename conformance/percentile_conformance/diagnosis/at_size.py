"""What a supposed engine gives for a generated table. Its keys are worked out as they are read."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from percentile_reference.core.calculator import Calculator
from percentile_reference.core.call import Sample
from percentile_reference.errors import DialectError, NotModelled, Unspecified
from percentile_reference.sql.plan import Result
from percentile_reference.values import Value, parse_value

from ..cases.bulk import Bulk
from ..judging.closed_form import in_miniature, laid_out
from ..judging.prediction import Observer, Prediction, predict


class _Keys:
    """In ascending order, and then `nulls` NULLs."""

    def __init__(self, bulk: Bulk, ranks: range, group: int, nulls: int = 0) -> None:
        self._bulk, self._ranks, self._group, self._nulls = bulk, ranks, group, nulls

    def __len__(self) -> int:
        return len(self._ranks) + self._nulls

    def __getitem__(self, index: int) -> Value:
        if (place := range(len(self))[index]) >= len(self._ranks):
            return None
        return parse_value(str(self._bulk.taken_key(self._ranks[place], self._group)), self._bulk.table.key_type)

    def __iter__(self) -> Iterator[Value]:
        if self._bulk.table.is_large or self._bulk.frame is not None:
            raise NotModelled("it reads every key, and they are too many")
        return map(self.__getitem__, range(len(self)))


def predict_at_size(bulk: Bulk, calculator: Calculator) -> Prediction:
    """The same query over a few rows gives the columns and the calls, or shows that a rule refuses it."""
    observer = Observer(calculator.dialect.profile)
    small = predict(in_miniature(bulk), observer)
    if not isinstance(small, Result):
        return small
    calls = {each.p.value: each for each in observer.evaluations}
    nulls = 0 if bulk.is_thinned else bulk.table.null_count

    def results(first: int, count: int, group: int) -> list[Value]:
        values: Any = _Keys(bulk, range(first, first + count), group, nulls)
        keys: Any = _Keys(bulk, range(first, first + count), group)
        asked = (calls[Fraction(p)] for p in bulk.percentiles)
        return [
            calculator.evaluate(each.call, each.result, each.p, Sample(values, keys, is_finite=True)) for each in asked
        ]

    try:
        return replace(small, rows=laid_out(bulk, results))
    except (DialectError, Unspecified, NotModelled) as reason:
        return reason
