"""Dates and times as people and database clients write them, turned into ISO 8601.

A new way to write one goes in `_DATES` or `_CLOCK`. It then holds for every format and size of file. For any other
spelling, the user gives a format.
"""

import calendar
import re
from collections.abc import Sequence
from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from percentile_reference.errors import InputError, excerpt

from .spellings import Ambiguous, BadCell

# A year of two digits is one of the hundred from here on, as under Oracle's RR.
FIRST_YEAR = 1950
_FORMAT_ADVICE = "give its format with --date-format"
_MONTHS = [name.lower() for name in calendar.month_name[1:]]
_CLOCK = r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?"
# Oracle's and Db2's. Without a date before it, it could not be told from one.
_DOTTED_CLOCK = r"(?P<hour>\d\d?)\.(?P<minute>\d\d)\.(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?"
_AFTER_CLOCK = r" ?(?P<half>[ap]m)?(?P<zone> ?(?:z|utc|gmt|[-+]\d\d(?::?\d\d)?)| [a-z]+/[a-z_/-]+)?"
_DATES = (
    r"(?P<year>\d{4})(?P<mark>[-/.])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)",
    r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4}|\d\d)",
    r"(?P<first>\d\d?)(?P<mark>[-/])(?P<next>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d)",
    r"(?P<day>\d\d?)\.?[- ](?P<name>[a-z]{3,9})\.?,?[- ](?P<year>\d{4}|\d\d)",
    r"(?P<name>[a-z]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})",
)
_DATETIMES = [
    re.compile(pattern, re.IGNORECASE | re.ASCII)
    for pattern in (
        *(f"{day}(?:(?:,? |T){_CLOCK}{_AFTER_CLOCK})?" for day in _DATES),
        *(f"{day}[- ]{_DOTTED_CLOCK}{_AFTER_CLOCK}" for day in _DATES),
        _CLOCK + _AFTER_CLOCK,
    )
]


def _parts(cell: str) -> dict[str, str] | None:
    """The named groups that the cell fills. `first` and `next` are the day and the month, in either order."""
    cell = " ".join(cell.split())  # SQL Server pads the day and the hour, and Java writes a narrow space
    match = next(filter(None, (pattern.fullmatch(cell) for pattern in _DATETIMES)), None)
    parts = {name: text for name, text in match.groupdict().items() if text} if match else {}
    if "name" in parts:
        month = month_number(parts["name"])
        return parts | {"month": str(month)} if month else None
    return parts or None


def looks_like_datetime(cell: str) -> bool:
    return _parts(cell) is not None


def has_short_year(cell: str) -> bool:
    return len((_parts(cell) or {}).get("year", "")) == 2


def month_number(word: str) -> int | None:
    """By its English name, or three letters or more of that."""
    if len(word) < 3:
        return None
    return next((number for number, name in enumerate(_MONTHS, 1) if name.startswith(word.lower())), None)


def has_zone(cell: str) -> bool:
    return "zone" in (_parts(cell) or ())


def plain_datetimes(cells: Sequence[str], order: str | None) -> list[str]:
    """Dates, times or timestamps in ISO 8601, in UTC if they have a zone. A column has one order of day and month."""
    parsed: list[dict[str, str]] = []
    for cell in cells:
        parts = _parts(cell)
        if parts is None:
            advice = f"mend it, name it with --null, {_FORMAT_ADVICE}, or declare a type with --column"
            raise BadCell(cell, f"is not a date or time like the others; {advice}")
        if "zone" in parts and "year" not in parts:
            advice = "write it like 2024-01-31 13:45:00, or declare VARCHAR with --column"
            raise BadCell(cell, f"has a time zone but no date; {advice}")
        if len(parts.get("year", "")) == 2:
            if "name" not in parts and not order:
                advice = f"settle it with --date-order, {_FORMAT_ADVICE}, or declare VARCHAR with --column"
                raise BadCell(cell, f"has no century, so its year may be first or last; {advice}")
            parts["year"] = str(_full_year(int(parts["year"])))
        if parsed and ("zone" in parts) != ("zone" in parsed[0]):
            problem = f"has {'a' if 'zone' in parts else 'no'} time zone, unlike {cells[0]!r}"
            raise BadCell(cell, f"{problem}; give every cell one, or declare VARCHAR with --column")
        parsed.append(parts)
    unordered = {cell: parts for cell, parts in zip(cells, parsed, strict=True) if "first" in parts}
    order = order or _evident_order(unordered)
    for parts in unordered.values():
        first, second = parts["first"], parts["next"]
        parts["day"], parts["month"] = (first, second) if order == "dmy" else (second, first)
    return [_in_utc(cell, parts) if "zone" in parts else _iso(parts) for cell, parts in zip(cells, parsed, strict=True)]


def _full_year(year: int) -> int:
    return FIRST_YEAR + (year - FIRST_YEAR) % 100


def check_format(date_format: str) -> None:
    """`strptime` must be able to use it, with no default for a part that decides the order."""
    codes = set(re.findall("%(.)", date_format))
    try:
        datetime.strptime(datetime(2024, 1, 31, tzinfo=UTC).strftime(date_format), date_format)
    except (ValueError, re.error) as error:
        raise InputError(f"--date-format cannot use {excerpt(date_format)}: {error}") from None
    is_time_of_day = codes & set("HI") and codes <= set("HIMSfp")
    if not (codes & set("YyG") or is_time_of_day) or "Z" in codes or ("I" in codes and "p" not in codes):
        needs = "a year or only a time of day, %p beside %I, and %z for a zone, as in '%d/%m/%Y %I:%M %p'"
        raise InputError(f"--date-format cannot use {excerpt(date_format)}: it needs {needs}")


def by_format(cell: str, date_format: str) -> str:
    """As `plain_datetimes`, by the codes of `strptime`."""
    codes = set(re.findall("%(.)", date_format))
    text = re.sub(r"([.,]\d{6})\d+", r"\1", cell) if "f" in codes else cell
    try:
        moment = datetime.strptime(text, date_format)
        if "y" in codes:
            moment = moment.replace(year=_full_year(moment.year))
        if moment.tzinfo:
            moment = moment.astimezone(UTC).replace(tzinfo=None)
    except (ValueError, OverflowError):
        raise BadCell(
            cell, f"does not fit the format {excerpt(date_format)}; mend it, or name it with --null"
        ) from None
    if not codes & set("YyG"):
        return str(moment.time())
    return str(moment if codes & set("HIXz") else moment.date())


@cache
def _regions() -> dict[str, str]:
    """Oracle writes their names in capitals."""
    return {name.casefold(): name for name in available_timezones()}


def _in_region(cell: str, local: datetime, region: str) -> datetime:
    advice = "write an offset such as +01:00, or declare VARCHAR with --column"
    if region.casefold() not in _regions():
        raise BadCell(cell, f"has a time zone that is not known here; {advice}")
    moment = local.replace(tzinfo=ZoneInfo(_regions()[region.casefold()]))
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        raise BadCell(cell, f"falls in the hour when the clocks change; {advice}")
    return moment


def _in_utc(cell: str, parts: dict[str, str]) -> str:
    zone = parts["zone"].strip()
    try:
        if "/" in zone:
            moment = _in_region(cell, datetime.fromisoformat(_iso(parts)), zone).astimezone(UTC)
        else:
            moment = datetime.fromisoformat(_iso(parts) + (zone if zone[0] in "+-" else "Z")).astimezone(UTC)
    except (ValueError, OverflowError):
        raise BadCell(cell, "is not a TIMESTAMP; write it like 2024-01-31 13:45:00+01:00") from None
    return moment.replace(tzinfo=None).isoformat(" ")


def _evident_order(dates: dict[str, dict[str, str]]) -> str:
    for order, part in (("dmy", "first"), ("mdy", "next")):
        if any(int(parts[part]) > 12 for parts in dates.values()):
            return order
    for cell, parts in dates.items():
        if int(parts["first"]) != int(parts["next"]):
            advice = "settle it with --date-order dmy or --date-order mdy"
            raise Ambiguous(cell, f"may have the day or the month first; {advice}")
    return "dmy"


def _iso(parts: dict[str, str]) -> str:
    def two(name: str) -> str:
        return parts.get(name, "0").zfill(2)

    day = f"{parts['year']}-{two('month')}-{two('day')}" if "year" in parts else ""
    if "hour" not in parts:
        return day
    hour = int(parts["hour"])
    if "half" in parts and hour <= 12:
        hour = hour % 12 + (12 if parts["half"].lower() == "pm" else 0)
    return f"{day} {hour:02}:{two('minute')}:{two('second')}.{parts.get('fraction', '0')[:6]}".strip()
