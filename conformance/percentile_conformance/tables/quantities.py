"""Numbers with a currency, a percent sign or a unit, which must be the same throughout a column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from percentile_reference.errors import excerpt

from .dates import month_number
from .spellings import BadCell, is_special

_SYMBOL = "[$\u00a2-\u00a5\u0e3f\u20a0-\u20c0\uffe5]"
_CODES = "USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|TRY|ZAR|KRW|SGD|HKD"
_CURRENCY = rf"[A-Z]{{0,3}}{_SYMBOL}|[A-Z]{{3}}(?=\s)|(?i:{_CODES}|kr|rs|rp|s?fr|z\u0142)\.?"
_UNIT = rf"(?:[^\W\d]|[%\u2030\u00b0]|{_SYMBOL})(?:[^\W\d]|[/.%\u00b0]|{_SYMBOL}| (?=[^\W\d])|(?<=m)[23]){{0,24}}"
_NUMERAL = r"[.,]?\d(?:[\d.,\s'\u2019]*\d)?\.?(?:[eE][-+]?\d+)?"
_SIGN = r"[-+\u2212]?"
_QUANTITY = re.compile(
    rf"(?P<sign>{_SIGN})(?P<prefix>(?:{_CURRENCY}|%)\s?)?(?P<numeral>{_SIGN}{_NUMERAL})(?P<suffix>\s?{_UNIT})?"
)
# Amounts too, but with no one number to read: `<5`, `10-20`, `3/4`, `1h 30m`.
_ROUGH = re.compile(
    rf"[<>~\u2248\u2264\u2265]=? ?{_NUMERAL}.*|\d[\d.,]*(?: ?[-/\u2013] ?\d[\d.,]*|\+)(?: ?{_UNIT})?"
    r"|(?:\d[\d.]* ?(?:d|days?|h|hrs?|hours?|m|mins?|minutes?|s|secs?|seconds?|ms|ft|in|['\"]),? ?){2,4}"
)
# Accountants write a negative sum in brackets, or with its sign last.
_NEGATIVE = re.compile(r"\( ?(.*?) ?\)|(.*\d)-")
_LONGEST = 80
_PERIOD = re.compile(r"[12]\d{3}(?:[-/ ]|[-/ ]?[HMQW])\d{1,4}")
_NUMBERED_NAME = re.compile(r"(?P<word>[^\W\d]+)(?P<gap>[- #]*)\d+(?:[^\W\d]{2}\D*|[@_]\D*)?")


class Affix(NamedTuple):
    prefix: str = ""
    suffix: str = ""

    @property
    def unit(self) -> str:
        return " ".join(f"{self.prefix} {self.suffix}".split())


def looks_like_amount(cell: str) -> bool:
    return len(cell) < _LONGEST and bool(_quantity(cell) or _ROUGH.fullmatch(cell))


def are_periods(cells: Sequence[str]) -> bool:
    """Such as 2024-01 or 2023/24, which are in order as text if all are written alike."""
    return all(map(_PERIOD.fullmatch, cells)) and len({re.sub(r"\d", "0", cell) for cell in cells}) == 1


def with_unexplained_digits(cells: Sequence[str]) -> list[str]:
    """Those that may be dates or numbers. A name such as `r10` is neither; nor is `SKU-10`, if all start alike."""
    names = {cell: _NUMBERED_NAME.fullmatch(cell) for cell in cells if re.search(r"\d", cell)}
    words = {name["word"] for name in names.values() if name}
    months = set(filter(month_number, words))
    return [
        cell for cell, name in names.items() if not name or name["word"] in months or (name["gap"] and len(words) > 1)
    ]


def is_marked_negative(cell: str) -> bool:
    return cell[-1] in ")-" and _quantity(cell) is not None


def _quantity(cell: str) -> re.Match[str] | None:
    if len(cell) >= _LONGEST:
        return None
    negative = _NEGATIVE.fullmatch(cell)
    return _QUANTITY.fullmatch(f"-{negative[1] or negative[2]}" if negative else cell)


def _bare(cell: str, *, with_unit: bool) -> str:
    match = _quantity(cell)
    if match is None or (not with_unit and (match["prefix"] or match["suffix"])):
        return cell
    return match["sign"] + match["numeral"]


def without_unit(cells: Sequence[str]) -> tuple[list[str], Affix]:
    """The bare numbers, and what stood around the first. A cell that is no quantity is left as it is."""
    quantities = ((cell, match) for cell in cells if (match := _quantity(cell)) and not _needs_no_unit(cell))
    affixes = ((cell, Affix(match["prefix"] or "", match["suffix"] or "")) for cell, match in quantities)
    # The first decides, so that the stray cell is the one that is named.
    first_cell, first = next(affixes, ("", Affix()))
    if not first.unit:
        return [_bare(cell, with_unit=False) if cell[-1] in ")-" else cell for cell in cells], first
    for cell, affix in affixes:
        if _singular(affix.unit) != _singular(first.unit):
            problem = f"is not in {excerpt(first.unit)} like {excerpt(first_cell)}"
            raise BadCell(cell, f"{problem}; write them all in one unit, or declare VARCHAR with --column")
    return [_bare(cell, with_unit=True) for cell in cells], first


def _needs_no_unit(cell: str) -> bool:
    return is_special(cell) or not cell.strip("0.,")


def _singular(unit: str) -> str:
    return unit.removesuffix("s") if len(unit) > 3 else unit
