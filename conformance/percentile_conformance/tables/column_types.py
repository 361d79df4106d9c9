"""The rules that take a column of text to typed values, without loss. They hold for small and large files alike."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from percentile_reference import numbers, sqltypes
from percentile_reference.errors import InputError, LimitExceeded, excerpt
from percentile_reference.sqltypes import DATETIMES, NUMBERS, TEXTS, WIDE_DIGITS, SqlType
from percentile_reference.values import Value, convert, parse_value

from . import dates, durations, quantities, spellings
from .options import CsvOptions
from .quantities import Affix
from .spellings import BadCell

# So many distinct cells, the first in the file, tell what a column holds. Every cell is still checked against that.
SAMPLE_SIZE = 500
_MISSING = re.compile(
    r"#?n/a|n\.?a\.?|<na>|<null>|\(?null\)?|\\n|none|nil|nat|missing|-{1,3}|[\u2013\u2014\u2026?]|\.{1,3}",
    re.IGNORECASE,
)
_BEYOND_MICROSECONDS = re.compile(r"[:.]\d\d[.,]\d{6}0*[1-9]")
# What database clients export for NULL. Among text, it may as well be a value.
EXPORTED_NULLS = ("NULL", "\\N")


@dataclass(frozen=True)
class ColumnSpec:
    """What is known of a column before its cells are seen. `ColumnUsage` explains measures and labels."""

    options: CsvOptions
    declared: SqlType | None = None
    is_measure: bool = False
    is_label: bool = False
    # Where the comma is the decimal mark, files are written with semicolons or tabs.
    point_is_usual: bool = True
    date_format: str | None = None

    def distinct(self, cells: Iterable[str | None]) -> list[str]:
        """In order, trimmed, and without those that are empty or named with --null."""
        nulls = {"", *(text.strip() for text in self.options.nulls)}
        return [cell for cell in dict.fromkeys(map(str.strip, filter(None, cells))) if cell not in nulls]


@dataclass(frozen=True)
class TypedColumn:
    type: SqlType
    # By distinct cell. One that is not here is NULL.
    values: Mapping[str, Value]
    notes: list[str] = field(default_factory=list)
    # How numbers are written.
    decimal_mark: str = "point"
    affix: Affix = field(default_factory=Affix)
    are_durations: bool = False

    @property
    def stored(self) -> SqlType:
        """The nearest type that DuckDB has."""
        if self.type.kind != "decfloat" and self.type != sqltypes.NUMBER:
            return self.type
        found = [value for value in self.values.values() if isinstance(value, Decimal)]
        return _decimal_type(found or [Decimal(0)]) or sqltypes.DOUBLE


def means_missing(cell: str) -> bool:
    return len(cell) < 8 and bool(_MISSING.fullmatch(cell))


def type_column(distinct: Sequence[str], spec: ColumnSpec) -> TypedColumn:
    """Raises BadCell. `distinct` starts with the file's first distinct cells."""
    declared = spec.declared
    present = [cell for cell in distinct if not means_missing(cell)]
    sample = [cell for cell in distinct[:SAMPLE_SIZE] if not means_missing(cell)]
    if declared:
        kind = declared.kind
    elif spec.date_format:
        kind = "timestamp"
    elif present:
        kind = _kind_of(present, sample, spec)
    else:
        kind = "varchar" if distinct and not spec.is_measure else "integer"
    if declared and kind in TEXTS:
        return _parsed(distinct, distinct, declared)
    if kind in TEXTS:
        values = dict(zip(distinct, distinct, strict=True))
        notes = [f"{word} read as text; --null makes it NULL" for word in EXPORTED_NULLS if word in values]
        return TypedColumn(SqlType(kind, max(map(len, distinct))), values, notes)
    if kind in NUMBERS and durations.are_durations(present):
        seconds = _typed_numbers(present, list(map(durations.in_seconds, present)), declared)
        column = replace(seconds, notes=["durations read as numbers of seconds"], are_durations=True)
    elif kind in NUMBERS:
        column = _numbers(present, spec)
    elif kind in DATETIMES:
        column = _datetimes(present, spec)
    else:
        column = _parsed(present, present, sqltypes.BOOLEAN)
    if len(present) < len(distinct):
        column.notes.insert(0, f"{', '.join(sorted(filter(means_missing, distinct)))} read as NULL")
    return column


def _kind_of(present: Sequence[str], sample: Sequence[str], spec: ColumnSpec) -> str:
    """What most cells look like decides, so that a stray word is an error and does not turn numbers into text."""
    if all(cell.lower() in ("true", "false") for cell in present):
        return "boolean"
    are_times = 2 * sum(map(dates.looks_like_datetime, sample)) >= len(sample)
    if (are_times or spec.is_measure) and durations.are_durations(present) and durations.exceed_a_clock(present):
        return "decimal"
    if are_times:
        return "timestamp"
    if 2 * sum(map(spellings.looks_numeric, sample)) >= len(sample):
        code = next(filter(spellings.is_code, present), None)
        # Digits of one length are in the same order as text and as numbers.
        if code and spec.is_measure and not all(len(cell) == len(code) and cell.isdigit() for cell in present):
            advice = "declare a number type with --column, or VARCHAR to sort the column as text"
            raise BadCell(code, f"may be a number, or a code whose leading zero counts; {advice}")
        return "varchar" if code else "decimal"
    if spec.is_measure and not quantities.are_periods(sample):
        # As text they would sort wrongly without a sign of it, so here a few numbers are enough.
        if 5 * sum(map(quantities.looks_like_amount, sample)) >= len(sample):
            return "decimal"
        if 5 * sum(map(dates.looks_like_datetime, sample)) >= len(sample):
            return "timestamp"
        if 5 * len(doubtful := quantities.with_unexplained_digits(sample)) >= len(sample):
            advice = "give a date's format with --date-format, or declare VARCHAR with --column to sort it as text"
            raise BadCell(doubtful[0], f"may be a date or a number, in a spelling that is not known; {advice}")
    return "varchar"


def _parsed(cells: Sequence[str], plain: Sequence[str], column_type: SqlType) -> TypedColumn:
    values: dict[str, Value] = {}
    for cell, text in zip(cells, plain, strict=True):
        try:
            values[cell] = parse_value(text, column_type)
        except InputError as error:
            raise BadCell(cell, f"does not fit: {error}") from None
    return TypedColumn(column_type, values)


def _datetimes(cells: Sequence[str], spec: ColumnSpec) -> TypedColumn:
    if spec.date_format:
        plain = [dates.by_format(cell, spec.date_format) for cell in cells]
        has_zone, has_short_year = "%z" in spec.date_format, "%y" in spec.date_format
    else:
        plain = dates.plain_datetimes(cells, spec.options.date_order)
        has_zone = any(map(dates.has_zone, cells[:1]))
        has_short_year = any(dates.has_short_year(cell) for cell in cells if not cell[:4].isdigit())
    if not any("-" in text for text in plain):
        found = sqltypes.TIME
    else:
        found = sqltypes.TIMESTAMP if any(":" in text for text in plain) else sqltypes.DATE
    column = _parsed(cells, [text.removesuffix(" 00:00:00.0") for text in plain], spec.declared or found)
    if has_short_year:
        column.notes.append(f"years of two digits read as {dates.FIRST_YEAR} to {dates.FIRST_YEAR + 99}")
    if has_zone:
        column.notes.append("times with a zone read as UTC")
    if any(map(_BEYOND_MICROSECONDS.search, cells)):
        column.notes.append("times cut to microseconds")
    return column


def _numbers(cells: Sequence[str], spec: ColumnSpec) -> TypedColumn:
    bare, affix = quantities.without_unit(cells)
    try:
        plain, mark = spellings.plain_numbers(bare, spec.options.decimal_mark, spec.point_is_usual)
    except BadCell as bad:
        bad.cell = cells[bare.index(bad.cell)]
        raise
    column = _typed_numbers(cells, plain, spec.declared)
    if spec.is_label and not spec.declared:
        first: dict[Value, str] = {}
        for cell, value in column.values.items():
            if (other := first.setdefault(value, cell)) != cell:
                advice = "declare VARCHAR with --column to keep them apart, or a number type to merge them"
                raise BadCell(cell, f"and {excerpt(other)} are one number, and would be one group; {advice}")
    notes = [f"numbers read without their {excerpt(affix.unit)}"] if affix.unit else []
    if any(map(quantities.is_marked_negative, cells)):
        notes.append("numbers in brackets, or with a minus sign last, read as negative")
    return TypedColumn(column.type, column.values, notes, mark, affix)


def _decimal_type(found: Sequence[Decimal]) -> SqlType | None:
    if not all(number.is_finite() for number in found):
        return None
    scale = max(map(numbers.scale_of, found))
    whole = max([1, *(number.adjusted() + 1 for number in found if number)])
    return SqlType("decimal", whole + scale, scale) if whole + scale <= WIDE_DIGITS else None


def _typed_numbers(cells: Sequence[str], plain: Sequence[str], declared: SqlType | None) -> TypedColumn:
    """In the declared type, or else in the narrowest that holds them all."""
    if declared:
        return _parsed(cells, plain, declared)
    found: dict[str, Decimal] = {}
    for cell, text in zip(cells, plain, strict=True):
        try:
            found[cell] = numbers.parse_number(text)
        except LimitExceeded as error:
            raise BadCell(cell, f"is too large: {error}") from None
    narrowest = _number_type(found)
    return TypedColumn(narrowest, {cell: convert(number, narrowest) for cell, number in found.items()})


def _number_type(found: Mapping[str, Decimal]) -> SqlType:
    if not found:
        return sqltypes.INTEGER
    if exact := _decimal_type(list(found.values())):
        integer = sqltypes.integer_type(int(min(found.values())), int(max(found.values())))
        return integer if not exact.scale and integer.kind in ("integer", "bigint") else exact
    for cell, number in found.items():
        if number.is_finite() and numbers.shortest_decimal(float(number)) != number:
            raise BadCell(cell, "fits neither NUMERIC(38) with the others, nor a double; declare a type with --column")
    return sqltypes.DOUBLE
