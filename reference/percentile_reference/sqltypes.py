"""SQL types: what they are, how they are written, and the families that rules speak of."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from . import limits
from .errors import InputError, excerpt, suggestion

INTEGER_BITS = {"smallint": 16, "integer": 32, "bigint": 64, "int128": 128}
EXACT = frozenset({*INTEGER_BITS, "decimal"})
BINARY_FLOATS = frozenset({"single", "double"})
FLOATS = BINARY_FLOATS | {"decfloat"}
NUMBERS = EXACT | FLOATS | {"open"}
TEXTS = frozenset({"char", "varchar"})
DATETIMES = frozenset({"date", "time", "timestamp"})
NARROW_DIGITS = 18
WIDE_DIGITS = 38

# Each kind's portable name comes first.
NAMES = {
    "smallint": ("SMALLINT",),
    "integer": ("INTEGER", "INT"),
    "bigint": ("BIGINT",),
    "int128": ("INT128",),
    "decimal": ("NUMERIC", "DECIMAL", "NUMBER", "DEC"),
    "decfloat": ("DECFLOAT",),
    "single": ("REAL", "BINARY_FLOAT"),
    "double": ("DOUBLE PRECISION", "DOUBLE", "BINARY_DOUBLE"),
    "char": ("CHAR", "CHARACTER"),
    "varchar": ("VARCHAR", "VARCHAR2", "CHARACTER VARYING", "TEXT"),
    "boolean": ("BOOLEAN",),
    "date": ("DATE",),
    "time": ("TIME",),
    "timestamp": ("TIMESTAMP", "DATETIME"),
}
KIND_BY_NAME = {name: kind for kind, names in NAMES.items() for name in names}
_DECLARATION = re.compile(r"([A-Z][A-Z0-9_ ]*?) ?(?:\( ?(\d{1,9}) ?(?:, ?(\d{1,9}) ?)?\))?", re.ASCII)


@dataclass(frozen=True)
class SqlType:
    """`kind` is a key of NAMES, or `null` (a bare NULL), `open` (a number of unspecified type) or `other`.

    `precision` is also a text's length. A decimal without one holds any exact number.
    """

    kind: str
    precision: int | None = None
    scale: int | None = None
    name: str = field(default="", compare=False)

    def __str__(self) -> str:
        name = self.name or NAMES[self.kind][0]
        sizes = [str(size) for size in (self.precision, self.scale) if size is not None]
        return f"{name}({','.join(sizes)})" if sizes and "(" not in name else name

    @property
    def family(self) -> str:
        """The part after the dot in rules such as `cont-type.integer`."""
        if self.kind in ("smallint", "bigint"):
            return "integer"
        if self.kind == "decimal" and (self.precision or WIDE_DIGITS) > NARROW_DIGITS:
            return "wide-decimal"
        return "text" if self.kind in TEXTS else self.kind

    def spelled(self, names: Mapping[str, str]) -> "SqlType":
        has_full_name = "(" in self.name
        return replace(self, name=names[self.kind]) if self.kind in names and not has_full_name else self


INTEGER = SqlType("integer")
BIGINT = SqlType("bigint")
INT128 = SqlType("int128")
NUMBER = SqlType("decimal")
DECFLOAT34 = SqlType("decfloat", 34)
SINGLE = SqlType("single")
DOUBLE = SqlType("double")
VARCHAR = SqlType("varchar")
BOOLEAN = SqlType("boolean")
DATE = SqlType("date")
TIME = SqlType("time")
TIMESTAMP = SqlType("timestamp")
NULL = SqlType("null", name="NULL")
OPEN = SqlType("open", name="unspecified")


@lru_cache(maxsize=1024)
def parse_type(text: str, float_kind: str | None = None) -> SqlType:
    """Read a declaration such as `numeric(10, 2)`. `float_kind` says what a bare FLOAT means."""
    name, precision, scale = split_declaration(text)
    if name == "FLOAT" and float_kind is None:
        raise InputError("FLOAT is a single on some engines and a double on others; write REAL or DOUBLE")
    kind = float_kind if name == "FLOAT" else KIND_BY_NAME.get(name)
    if kind is None:
        raise InputError(f"unknown type {excerpt(text)}{suggestion(name, KIND_BY_NAME)}")
    # NUMERIC and DECIMAL are one kind, but dialects give back the name that was declared.
    spelling = name if name == "DECIMAL" else ""
    if kind == "decimal" and precision is not None:
        if not 1 <= precision <= WIDE_DIGITS or (scale or 0) > precision:
            raise InputError(f"type {text} needs a precision of 1 to {WIDE_DIGITS}, and a scale no larger")
        return SqlType(kind, precision, scale or 0, spelling)
    if kind == "decfloat" and scale is None and precision in (None, 16, 34):
        return SqlType(kind, precision or 34)
    if kind in TEXTS and scale is None and precision != 0:
        limits.check(precision or 0, limits.TEXT_LENGTH, "the length of a text type")
        return SqlType(kind, precision or (1 if kind == "char" else None))
    if precision is not None:
        raise InputError(f"type {name} does not take the size in {excerpt(text)}")
    return SqlType(kind, name=spelling)


def split_declaration(text: str) -> tuple[str, int | None, int | None]:
    """The name in upper case, the precision and the scale."""
    tidy = " ".join(text.upper().split())
    match = _DECLARATION.fullmatch(tidy) if len(tidy) < 100 else None
    if match is None:
        return tidy, None, None
    return match[1], int(match[2]) if match[2] else None, int(match[3]) if match[3] else None


def integer_type(lowest: int, highest: int) -> SqlType:
    """The narrowest type from INTEGER up that holds the range."""
    for candidate in (INTEGER, BIGINT, INT128):
        bound = 1 << (INTEGER_BITS[candidate.kind] - 1)
        if -bound <= lowest and highest < bound:
            return candidate
    return NUMBER


def decimal_type(whole_digits: int, scale: int) -> SqlType:
    precision = max(1, max(0, whole_digits) + scale)
    return SqlType("decimal", precision, scale) if precision <= WIDE_DIGITS else NUMBER
