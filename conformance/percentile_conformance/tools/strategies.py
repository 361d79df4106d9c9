"""Hypothesis strategies for short questions. Each shrinks toward small integers and a round p."""

from datetime import date, datetime
from decimal import Decimal

from hypothesis import strategies as st

from percentile_reference import numbers
from percentile_reference.sqltypes import INTEGER_BITS, SqlType, parse_type
from percentile_reference.values import Value

from ..cases.model import Short

NUMBER_KEYS = [
    parse_type(name)
    for name in (
        "INTEGER",
        "DOUBLE",
        "BIGINT",
        "NUMERIC(4,0)",
        "NUMERIC(10,2)",
        "NUMERIC(18,4)",
        "NUMERIC(38,6)",
        "SMALLINT",
        "REAL",
    )
]
OTHER_KEYS = [parse_type(name) for name in ("INT128", "DECFLOAT(34)", "VARCHAR(6)", "DATE", "TIMESTAMP")]


def _integers(largest: int) -> st.SearchStrategy[int]:
    round_numbers = st.builds(
        lambda digit, power: digit * 10**power, st.integers(-9, 9), st.integers(0, len(str(largest)) - 2)
    )
    return st.integers(-100, 100) | round_numbers | st.integers(-largest, largest) | st.integers(largest - 3, largest)


def values_of(key: SqlType) -> st.SearchStrategy[Value]:
    if key.kind in INTEGER_BITS:
        return _integers(2 ** (INTEGER_BITS[key.kind] - 1) - 1)
    if key.kind in ("decimal", "decfloat"):
        return _integers(10 ** (key.precision or 0) - 1).map(lambda units: numbers.from_units(units, key.scale or 0))
    if key.kind == "single":
        return st.floats(allow_nan=False, allow_infinity=False, width=32)
    if key.kind == "double":
        extremes = st.sampled_from([1e308, -1e308])
        return _integers(10**18).map(float) | st.floats(allow_nan=False, allow_infinity=False) | extremes
    if key.kind == "varchar":
        # Letters that every collation sorts alike.
        return st.text("abcde", min_size=1, max_size=key.precision)
    if key.kind == "date":
        return st.dates(date(1900, 1, 1), date(2100, 1, 1))
    return st.datetimes(datetime(1970, 1, 2), datetime(2037, 1, 1))


def percentiles() -> st.SearchStrategy[str]:
    def of_places(places: int) -> st.SearchStrategy[Decimal]:
        return st.integers(0, 10**places).map(lambda units: numbers.from_units(units, places))

    return (st.just(Decimal("0.5")) | of_places(1) | of_places(2) | of_places(7)).map("{:f}".format)


@st.composite
def questions(draw: st.DrawFn) -> Short:
    key = draw(st.sampled_from([*NUMBER_KEYS, *NUMBER_KEYS[:3], *OTHER_KEYS]))
    numeric = key.kind not in ("varchar", "date", "timestamp")
    listed = st.lists(values_of(key) | values_of(key) | st.none(), min_size=1, max_size=8)
    # Rows at boundaries such as 7 of 25 need more rows than a list of random values has.
    counted = st.sampled_from([10, 20, 25, 50, 100]).map(lambda count: list(range(1, count + 1)))
    values = draw(listed | counted if key == NUMBER_KEYS[0] else listed)
    function = draw(st.sampled_from(["cont", "disc"] if numeric or key.kind == "date" else ["disc"]))
    return Short(function, key, tuple(values), draw(percentiles()), draw(st.booleans()))
