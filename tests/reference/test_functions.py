import decimal
import math
from datetime import date, datetime, time
from decimal import Decimal
from fractions import Fraction

import pytest

from percentile_reference import DialectError, InputError, Unspecified, percentile_cont, percentile_disc


@pytest.mark.parametrize(
    ("values", "dialect", "expected"),
    [
        ([10, 20, None, 40], "firebird", 15.0),
        ([10, 20, None, 40], "oceanbase", Decimal(15)),
        ([10, 20, None, 40], "sybase-iq", 15.0),
        ([10, 20, None, 40], "common", Decimal(15)),
        ([Decimal("0.1"), Decimal("0.2")], "firebird", 0.125),
        ([Decimal("0.1"), Decimal("0.2")], "sqlanywhere", Decimal("0.125")),
        ([10**20, 10**20 + 1], "firebird", Decimal("100000000000000000000.25")),
        ([Decimal("1E-19"), 0], "firebird", Decimal("2.5E-20")),
        ([1, 2.0, Decimal(3)], "oceanbase", 1.5),
        ([date(2020, 1, 1), date(2020, 1, 2)], "oceanbase", datetime(2020, 1, 1, 6)),
        ([time(10), time(14)], "oceanbase", time(11)),
        ([None], "firebird", None),
    ],
)
def test_cont_has_the_dialects_value_and_type(values, dialect, expected):
    result = percentile_cont(values, "0.25", dialect=dialect)
    assert (result, type(result)) == (expected, type(expected))


@pytest.mark.parametrize("p", ["0.28", 0.28, Decimal("0.28"), Fraction(7, 25), "28e-2"])
def test_p_counts_as_typed_unless_the_engine_reads_a_double(p):
    assert percentile_disc(range(1, 26), p) == 7
    assert percentile_disc(range(1, 26), p, dialect="firebird-6") == 8


def test_descending_reverses_the_rows_and_leaves_the_input_alone():
    values = [20, 10, 40, 30]
    assert percentile_disc(values, "0.25", descending=True) == 40
    assert values == [20, 10, 40, 30]


def test_the_result_is_rounded_once():
    # Through doubles, 2^53 + 1 and 2^53 + 2 would be 2^53 and 2^53 + 2, whose mean rounds down.
    assert percentile_cont([2**53 + 1, 2**53 + 2], "0.5") == 2.0**53 + 2


def test_the_callers_decimal_context_has_no_say():
    values = [Decimal("1234567890123456789012.01"), Decimal("1234567890123456789012.02")]
    with decimal.localcontext(decimal.Context(prec=2, traps=list(decimal.Context().traps))):
        results = [percentile_cont(values, "0.5", dialect=name) for name in ("firebird", "oceanbase", "firebird-6")]
        assert percentile_cont([0.5, 1.5], 0.5, dialect="common") == 1.0
    assert results == [Decimal("1234567890123456789012.015")] * 3


@pytest.mark.parametrize(
    ("values", "p", "dialect", "identity"),
    [
        ([1], "1.5", "firebird", ("percentile-out-of-range", "42000", 335545321)),
        ([1], math.nan, "firebird", ("percentile-out-of-range", "42000", 335545321)),
        ([1], "-1", "oceanbase", ("percentile-out-of-range", "HY000", 30493)),
        ([1], None, "sqlanywhere", ("percentile-null", None, None)),
        ([1], "2", "common", ("percentile-out-of-range", None, None)),
        (["a"], "0.5", "firebird", ("sort-key-type", "42000", 335545322)),
    ],
)
def test_an_error_has_its_identity(values, p, dialect, identity):
    with pytest.raises(DialectError) as caught:
        percentile_cont(values, p, dialect=dialect)
    assert (caught.value.condition, caught.value.sqlstate, caught.value.code) == identity


@pytest.mark.parametrize(
    ("values", "p", "dialect"),
    [
        ([], "0.5", "sqlanywhere"),
        ([1], None, "common"),
        ([1.0, math.nan], "0", "firebird"),
        ([date(2020, 1, 1), date(2020, 1, 2)], Fraction(1, 172800), "oceanbase"),
    ],
)
def test_silence_is_not_filled_in(values, p, dialect):
    with pytest.raises(Unspecified):
        percentile_cont(values, p, dialect=dialect)


@pytest.mark.parametrize("values", [[1, "a"], [object()], [True, 1], [datetime.now().astimezone()]])
def test_values_without_one_sql_type_are_refused(values):
    with pytest.raises(InputError):
        percentile_disc(values, "0.5")
