"""From a column of text to typed values, without loss."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice

from percentile_reference import numbers, sqltypes
from percentile_reference.errors import InputError, LimitExceeded, excerpt
from percentile_reference.sqltypes import DATETIMES, NUMBERS, TEXTS, WIDE_DIGITS, SqlType
from percentile_reference.values import Value, parse_value

from . import spellings
from .csv_table import CsvOptions, CsvTable
from .spellings import BadCell

# Enough distinct cells to tell what a column holds. Every cell is still checked against that.
_SAMPLE = 500
_PLAIN_COLUMN = re.compile(rf"(?:(?:-?(?:0|[1-9]\d{{0,{WIDE_DIGITS}}}+)(?:\.\d{{1,{WIDE_DIGITS}}}+)?)?\n)*+", re.ASCII)


def typed_column(
    table: CsvTable, index: int, declared: SqlType | None, options: CsvOptions
) -> tuple[SqlType, Sequence[Value]]:
    cells = table.cells(index)
    if options.nulls:
        nulls = {text.strip() for text in options.nulls}
        cells = ["" if cell in nulls else cell for cell in cells]
    try:
        return _plain_numbers(cells, declared, table, options) or _any_column(cells, declared, table, options)
    except BadCell as bad:
        line = table.line_of(index, bad.cell)
        raise table.error_at(line, f"in column {excerpt(table.names[index])}, {excerpt(bad.cell)} {bad}") from None


def _point_is_usual(table: CsvTable) -> bool:
    """Where the comma is the decimal mark, files are written with semicolons or tabs."""
    return table.delimiter not in ";\t"


def _plain_numbers(
    cells: list[str], declared: SqlType | None, table: CsvTable, options: CsvOptions
) -> tuple[SqlType, Sequence[Value]] | None:
    """The usual column of numbers, checked and converted without a Python step for each cell."""
    text = "\n".join(cells) + "\n"
    if (
        declared
        or options.decimal_mark == "comma"
        or not _PLAIN_COLUMN.fullmatch(text)
        or text.count("\n") != len(cells)
    ):
        return None
    if not text.strip():
        return None
    if "." not in text:
        integers = [int(cell) if cell else None for cell in cells]
        present = [each for each in integers if each is not None]
        found = sqltypes.integer_type(min(present), max(present))
        return (found, integers) if found.kind in ("integer", "bigint") else None
    scale = whole = 1
    while re.search(rf"\.\d{{{scale + 1}}}", text):
        scale += 1
    while re.search(rf"\n-?\d{{{whole + 1}}}", "\n" + text):
        whole += 1
    doubtful = scale == 3 and not options.decimal_mark and not _point_is_usual(table)
    if doubtful or whole + scale > WIDE_DIGITS:
        return None
    unit, quantize = numbers.from_units(1, scale), numbers.EXACT.quantize
    return SqlType("decimal", whole + scale, scale), [quantize(Decimal(cell), unit) if cell else None for cell in cells]


def _any_column(
    cells: list[str], declared: SqlType | None, table: CsvTable, options: CsvOptions
) -> tuple[SqlType, Sequence[Value]]:
    distinct = [cell for cell in dict.fromkeys(cells) if cell]
    kind = declared.kind if declared else _kind_of(distinct)
    plain = distinct
    if kind in NUMBERS:
        plain = spellings.plain_numbers(distinct, options.decimal_mark, _point_is_usual(table))
    elif kind in DATETIMES:
        plain = spellings.plain_moments(distinct, options.date_order)
    column_type = declared or _narrowest(kind, dict(zip(distinct, plain, strict=True)))
    if not declared and kind in TEXTS:
        return column_type, [cell or None for cell in cells]
    values: dict[str, Value] = {"": None}
    for cell, text in zip(distinct, plain, strict=True):
        try:
            values[cell] = parse_value(text.removesuffix(" 00:00:00.0"), column_type)
        except InputError as error:
            raise BadCell(cell, f"does not fit: {error}") from None
    return column_type, list(map(values.__getitem__, cells))


def _kind_of(distinct: list[str]) -> str:
    """What most cells look like decides, so that a stray word is an error and does not turn numbers into text."""
    sample = list(islice(distinct, _SAMPLE))
    if not sample:
        return "integer"
    if all(cell.lower() in ("true", "false") for cell in distinct):
        return "boolean"
    if 2 * sum(map(spellings.looks_like_moment, sample)) >= len(sample):
        return "timestamp"
    if 2 * sum(map(spellings.looks_numeric, sample)) >= len(sample):
        return "varchar" if any(map(spellings.is_code, distinct)) else "decimal"
    return "varchar"


def _narrowest(kind: str, plain: dict[str, str]) -> SqlType:
    if kind == "varchar":
        return SqlType(kind, max(map(len, plain)))
    if kind == "timestamp":
        if not any("-" in text for text in plain.values()):
            return sqltypes.TIME
        return sqltypes.TIMESTAMP if any(":" in text for text in plain.values()) else sqltypes.DATE
    return _number_type(plain) if kind == "decimal" else SqlType(kind)


def _number_type(plain: dict[str, str]) -> SqlType:
    found: dict[str, Decimal] = {}
    for cell, text in plain.items():
        try:
            found[cell] = numbers.parse_number(text)
        except LimitExceeded as error:
            raise BadCell(cell, f"is too large: {error}") from None
    if all(number.is_finite() for number in found.values()):
        scale = max(map(numbers.scale_of, found.values()))
        whole = max(1, *(number.adjusted() + 1 for number in found.values() if number), 1)
        if not scale and whole <= 19:
            integer = sqltypes.integer_type(int(min(found.values())), int(max(found.values())))
            if integer.kind != "int128":
                return integer
        if whole + scale <= WIDE_DIGITS:
            return SqlType("decimal", whole + scale, scale)
    for cell, number in found.items():
        if number.is_finite() and numbers.shortest_decimal(float(number)) != number:
            raise BadCell(cell, "fits neither NUMERIC(38) with the others, nor a double; declare a type with --column")
    return sqltypes.DOUBLE
