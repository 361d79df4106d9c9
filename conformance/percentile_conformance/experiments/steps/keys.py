"""Steps that make the keys more ordinary: their type, their values and their order."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import count
from string import ascii_lowercase
from typing import Any

from percentile_reference import numbers, sqltypes
from percentile_reference.errors import InputError
from percentile_reference.sql.tokens import tokenize
from percentile_reference.sqltypes import DATETIMES, FLOATS, INTEGER, INTEGER_BITS, NUMBERS, TEXTS, SqlType
from percentile_reference.values import Value, convert, to_text

from ...calls.written import calls_in
from ...cases.model import Long, Short, Table
from ...judging.laws.sameness import is_number, is_wild
from .. import conditions
from ..conditions import Condition, of_data
from .step import Step
from .tables import every_row, recomputed, stored_index, with_every_row, with_table

Keys = Sequence[Value]
_LARGEST_ORDINARY, _LONGEST_ORDINARY = 1000, 20
_ORDINARY_YEARS = range(1971, 2038)
_LEAP_YEARS = range(2000, 2037, 4)
_ENOUGH_ROWS = 5
_START = datetime(2024, 1, 1, 8)
# The commonest type of its family, for a type that is not that.
_COMMONER = {
    "char": SqlType("varchar", 30),
    "single": sqltypes.DOUBLE,
    "decfloat": sqltypes.DOUBLE,
    "wide-decimal": SqlType("decimal", 10, 2),
    "timestamp": sqltypes.DATE,
    "time": sqltypes.DATE,
}


def type_condition(key: SqlType) -> Condition:
    if key.kind in TEXTS:
        name = "text"
    elif key.kind in FLOATS:
        name = "floating-point"
    elif key.kind in DATETIMES:
        name = "date or time"
    elif key.kind in INTEGER_BITS:
        name = str(key)
    else:
        name = sqltypes.NAMES[key.kind][0]
    return of_data(f"{name} keys", conditions.NOT_INTEGERS)


def key_columns(question: Long) -> Iterator[tuple[Table, int]]:
    names = {token.name.casefold() for call in calls_in(question) if call.key for token in tokenize(call.key)}
    for table in question.tables:
        yield from ((table, stored_index(table, name)) for name, _ in table.columns if name.casefold() in names)


def _with_column(question: Long, table: Table, index: int, keys: Keys, key_type: SqlType) -> Long:
    """The columns that are computed from it follow. Raises InputError if the type does not hold the keys."""
    columns = tuple((name, key_type if stored_index(table, name) == index else its) for name, its in table.columns)
    rows = [
        (*row[:index], convert(key, key_type), *row[index + 1 :])
        for row, key in zip(every_row(table), keys, strict=True)
    ]
    return with_table(question, table, recomputed(with_every_row(replace(table, columns=columns), rows)))


def plainer_keys(question: Long) -> Iterator[Step]:
    if any(kind in question.query for kind in ("PCT_ZONED", "PCT_INTERVAL")):
        return  # the column holds only what such keys are made from
    for table, index in key_columns(question):
        keys, key_type = [row[index] for row in every_row(table)], table.columns[index][1]
        for new_keys, new_type, condition, changes_one_thing in _changes(keys, key_type):
            if question.type_names and new_type != key_type:
                continue  # the name stands for the type, and has a step of its own
            with suppress(InputError):
                yield Step(_with_column(question, table, index, new_keys, new_type), condition, changes_one_thing)
        present: list[Any] = [row[index] for row in table.rows if _is_plain(row[index])]
        if present != sorted(present):
            rows = sorted(table.rows, key=lambda row: (0, row[index]) if _is_plain(row[index]) else (1, 0))
            yield Step(with_table(question, table, replace(table, rows=rows)), conditions.UNSORTED)


def _changes(keys: Keys, key_type: SqlType) -> Iterator[tuple[Keys, SqlType, Condition, bool]]:
    """New keys, their type, what they lack, and whether that is all that changes."""
    oddities = list(_oddities(keys, key_type))
    if key_type != INTEGER:
        same = _converted(keys, INTEGER)
        finite = _replaced(keys, key_type, is_wild)
        alone = same is not None or not (oddities or any(map(is_wild, keys)))
        yield same or _ranked(finite, INTEGER), INTEGER, type_condition(key_type), alone
    if commoner := _COMMONER.get(key_type.kind) or _COMMONER.get(key_type.family):
        same = _converted(keys, commoner)
        name = "NUMERIC keys of over 18 digits" if key_type.kind == "decimal" else f"{SqlType(key_type.kind)} keys"
        narrower = of_data(name, type_condition(key_type).text)
        yield same or _ranked(keys, commoner), commoner, narrower, same is not None or not oddities
    for place, (condition, without) in enumerate(oddities):
        yield without, key_type, condition, place == 0 or key_type.kind in DATETIMES
    if key_type.kind == "boolean":
        return
    for condition, alike in _in_the_same_order(keys, key_type):
        yield alike, key_type, condition, True
    for condition, is_such in _SPECIAL.items():
        if any(map(is_such, keys)):
            yield _replaced(keys, key_type, is_such), key_type, condition, True
    if len(set(filter(_is_plain, keys))) < sum(map(_is_plain, keys)):
        yield _without_ties(keys, key_type), key_type, conditions.EQUAL_KEYS, True


def _in_the_same_order(keys: Keys, key_type: SqlType) -> Iterator[tuple[Condition, Keys]]:
    """Keys that lack one thing, and keep the ties and the fractions that a fault may really need."""
    if key_type.kind not in NUMBERS:
        return
    exact = {key: numbers.to_decimal(key) for key in keys if _is_plain(key)}  # type: ignore[arg-type]
    least, greatest = min(exact.values(), default=0), max(exact.values(), default=0)
    for condition in (_NAN, _INFINITY):
        if sum(map(is_such := _SPECIAL[condition], keys)) > 1:
            above, below = math.ceil(greatest) + 10, math.floor(least) - 10
            yield condition, [(below if key == -math.inf else above) if is_such(key) else key for key in keys]
    has_ties, has_fractions = len(exact) < sum(map(_is_plain, keys)), any(each != int(each) for each in exact.values())
    shift = (0 if has_fractions else 10) - math.floor(least)
    shifted = {key: numbers.EXACT.add(each, shift) for key, each in exact.items()}
    if (has_ties or has_fractions) and max(shifted.values()) <= _LARGEST_ORDINARY:
        if least < 0:
            yield conditions.NEGATIVE_KEYS, [shifted.get(key, key) for key in keys]
        elif greatest > _LARGEST_ORDINARY:
            yield _LARGE, [shifted.get(key, key) for key in keys]


_LARGE, _NAN, _INFINITY = of_data("large keys"), of_data("NaN among the keys"), of_data("an infinite key")
_SPECIAL: dict[Condition, Callable[[Any], bool]] = {
    conditions.NULL_KEYS: lambda key: key is None,
    _NAN: numbers.is_nan,
    _INFINITY: lambda key: is_wild(key) and not numbers.is_nan(key),
    conditions.NEGATIVE_KEYS: lambda key: is_number(key) and not is_wild(key) and key < 0,
}


def _is_plain(key: Value) -> bool:
    return key is not None and not is_wild(key)


def _oddities(keys: Keys, key_type: SqlType) -> Iterator[tuple[Condition, Keys]]:
    """What sets these keys apart from 10, 20 and 30, each with keys that lack it."""
    plain: list[Any] = list(filter(_is_plain, keys))
    if key_type.kind in NUMBERS:
        if any(numbers.to_decimal(key) != int(key) for key in plain):
            rounded, cut = ({key: whole(key) for key in plain} for whole in (round, int))
            fitting = rounded if _converted(list(rounded.values()), key_type) else cut
            yield conditions.FRACTIONS, [fitting.get(key, key) for key in keys]
        if any(abs(int(key)) > _LARGEST_ORDINARY for key in plain):
            yield _LARGE, _ranked(keys, key_type)
    elif key_type.kind in TEXTS:
        if any(len(key.rstrip()) > _LONGEST_ORDINARY for key in plain):
            yield of_data("long texts"), _ranked(keys, key_type)
        elif not all(key.isascii() for key in plain):
            yield of_data("text outside ASCII"), _ranked(keys, key_type)
        elif not all(re.fullmatch("[a-z]+ *", key) for key in plain):
            yield of_data("texts other than words in lower case"), _ranked(keys, key_type)
        elif key_type.kind == "varchar" and any(key.endswith(" ") for key in plain):
            yield of_data("a text that ends in a space"), _ranked(keys, key_type)
    elif key_type.kind in DATETIMES:
        if key_type.kind != "date" and any(key.microsecond for key in plain):
            whole = [key.replace(microsecond=0) if isinstance(key, datetime | time) else key for key in keys]
            yield of_data("fractions of a second"), whole
        if years := [key.year for key in plain if isinstance(key, date) and key.year not in _ORDINARY_YEARS]:
            when = "before 1971" if max(years) < _ORDINARY_YEARS.start else "far from today"
            yield of_data(f"a date {when}", "a date far from today"), _in_these_years(keys, key_type)


def _in_these_years(keys: Keys, key_type: SqlType) -> Keys:
    years = sorted({key.year for key in keys if isinstance(key, date)})
    if len(years) > len(_LEAP_YEARS):
        return _ranked(keys, key_type)
    return [key.replace(year=_LEAP_YEARS[years.index(key.year)]) if isinstance(key, date) else key for key in keys]


def with_more_keys(question: Short) -> Short:
    """Among very few rows, a feature may seem to be needed only since nothing else tells the answers apart."""
    spare = _unused(question.values, question.key)
    with suppress(InputError):
        more = [convert(next(spare), question.key) for _ in range(_ENOUGH_ROWS - len(question.values))]
        return replace(question, values=(*question.values, *more))
    return question


def _ordinary(number: int, key_type: SqlType) -> Value:
    """The keys of a type rise with `number`."""
    if key_type.kind in TEXTS:
        tens, ones = divmod(number - 1, len(ascii_lowercase) - 1)
        return "z" * tens + ascii_lowercase[ones]
    if key_type.kind == "date":
        return (_START + timedelta(days=2 * number - 2)).date()
    if key_type.kind in DATETIMES:
        moment = _START + timedelta(minutes=10 * number)
        return moment.time() if key_type.kind == "time" else moment
    return 10 * number


def _ranked(keys: Keys, key_type: SqlType) -> Keys:
    """Ordinary keys in the same order. NULL, NaN, the infinities and the signs stay."""
    plain: list[Any] = list(filter(_is_plain, keys))
    ascending = sorted(set(plain))
    below_zero = sum(is_number(key) and key < 0 for key in ascending)
    ranks = {key: place - below_zero + (place >= below_zero) for place, key in enumerate(ascending)}
    return [_ordinary(ranks[key], key_type) if _is_plain(key) else key for key in keys]


def _unused(keys: Keys, key_type: SqlType) -> Iterator[Value]:
    taken = {to_text(key).rstrip() if isinstance(key, str) else key for key in keys if _is_plain(key)}
    return (key for number in count(1) if (key := _ordinary(number, key_type)) not in taken)


def _replaced(keys: Keys, key_type: SqlType, is_unwanted: Callable[[Value], bool]) -> Keys:
    spare = _unused(keys, key_type)
    return [next(spare) if is_unwanted(key) else key for key in keys]


def _without_ties(keys: Keys, key_type: SqlType) -> Keys:
    spare = _unused(keys, key_type)
    return [next(spare) if _is_plain(key) and key in keys[:place] else key for place, key in enumerate(keys)]


def _converted(keys: Keys, key_type: SqlType) -> Keys | None:
    """None unless the type holds these very keys."""
    with suppress(InputError):
        same = [convert(key, key_type) for key in keys]
        if all(old == new or (is_wild(old) and is_wild(new)) for old, new in zip(keys, same, strict=True)):
            return same if not any(isinstance(key, bool) for key in keys) else None
    return None


def shorter_keys(question: Long) -> Iterator[Step]:
    """For keys that must stay odd: fewer digits, and fewer characters."""
    for table, index in key_columns(question):
        keys, key_type = [row[index] for row in every_row(table)], table.columns[index][1]
        for shorter in _shortened(keys):
            with suppress(InputError):
                if shorter != keys:
                    yield Step(_with_column(question, table, index, shorter, key_type))


def _shortened(keys: Keys) -> Iterator[Keys]:
    texts = [key for key in keys if isinstance(key, str)]
    if texts and (longest := max(map(len, texts))) > _LONGEST_ORDINARY:
        for cut in (longest // 2, longest // 4, longest // 8):
            yield [key[cut:] if isinstance(key, str) and len(key) > cut else key for key in keys]
    exact = {key: numbers.to_decimal(key) for key in keys if is_number(key) and _is_plain(key)}  # type: ignore[arg-type]
    if all(len(f"{each.normalize(numbers.EXACT):f}") <= len("-99.99") for each in exact.values()):
        return
    for digits in (1, 3):
        yield [numbers.context(digits).plus(exact[key]) if key in exact else key for key in keys]
    if (size := max(each.adjusted() for each in exact.values())) > 9 or size < -9:
        for shift in (size - 9 if size > 0 else size + 3, size // 2):
            yield [exact[key].scaleb(-shift, numbers.EXACT) if key in exact else key for key in keys]
    for odd in (key for key, its in exact.items() if len(exact) <= 4 and len(f"{its:f}".strip("-0.")) > 3):
        yield [Decimal(0) if key == odd else key for key in keys]
