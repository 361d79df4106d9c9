"""A user's table reaches an engine unchanged, or is refused."""

import json
from datetime import datetime
from decimal import Decimal

import pytest

from percentile_conformance.engines.connections.query_support import Refused
from percentile_conformance.engines.factory import open_engine
from percentile_conformance.engines.sessions.streaming import Load, RowsRequest
from percentile_conformance.tables.table import Field, UserTable
from percentile_reference.sqltypes import DOUBLE, parse_type
from support.engines import need

pytestmark = pytest.mark.slow


@pytest.fixture
def load(write, tmp_path):
    """Gives the values as the engine then has them."""

    def into(name, declared, values, stored=None, **engine_file):
        need(name)
        sql_type = parse_type(declared)
        field = Field("x", "x", sql_type, stored or sql_type)
        table = UserTable("t", [field], len(values), [(value,) for value in values], "t.csv", tmp_path, [], ["x"])
        file = write("e.yaml", json.dumps({"format": 1, "connect": name, **engine_file}))
        with open_engine(str(file), "common", 60) as engine:
            list(engine.stream(Load("pct_t", ["x"], table)))
            return [value for batch in engine.stream(RowsRequest("SELECT x FROM pct_t")) for (value,) in batch.rows]

    return into


def test_mariadb_warns_in_an_early_statement_of_a_batch(load):
    """MyISAM cannot undo a statement, so even the strict mode only warns after the first row."""
    labels = ["plain", "東京", *["a" * 200] * 6000]
    with pytest.raises(Refused, match="it changes a value: Incorrect string value"):
        load("mariadb", "VARCHAR(200)", labels, tables={"options": "CHARACTER SET latin1"})


def test_mariadb_that_hides_its_notes(load):
    with pytest.raises(Refused, match="it changes a value: Data truncated"):
        load("mariadb", "NUMERIC", [Decimal("1.25")], setup=["SET sql_notes = 0, max_error_count = 0"])


def test_mariadb_that_takes_an_empty_text_for_null(load):
    assert load("mariadb", "VARCHAR(3)", ["", None], setup=["SET sql_mode = 'EMPTY_STRING_IS_NULL'"]) == ["", None]


def test_duckdb_has_no_decimal_that_is_wide_enough(load):
    with pytest.raises(Refused, match="it changes a value: x has more digits"):
        load("duckdb", "NUMERIC", [Decimal("1" * 45)], stored=DOUBLE)


@pytest.mark.parametrize(
    ("name", "declared", "types", "fitting", "other"),
    [
        ("postgresql", "NUMERIC(5,2)", {"decimal": "NUMERIC(9,1)"}, Decimal("1.50"), Decimal("1.25")),
        ("postgresql", "DOUBLE", {"double": "REAL"}, 0.5, 0.1),
        ("mariadb", "TIMESTAMP", {"timestamp": "DATETIME"}, datetime(2020, 1, 2), datetime(2020, 1, 2, microsecond=5)),
    ],
)
def test_a_type_from_the_users_engine_file_that_rounds(load, name, declared, types, fitting, other):
    assert load(name, declared, [fitting, None], types=types) == [fitting, None]
    with pytest.raises(Refused, match="it changes a value: x does not fit"):
        load(name, declared, [fitting, other], types=types)


@pytest.mark.parametrize("values", [("0.14", "0.16"), ("1.22", "1.28"), ("1.00", "1.24", "1.26")])
def test_roundings_that_leave_the_sum_as_it_was(load, values):
    with pytest.raises(Refused, match="it changes a value: x does not fit"):
        load("postgresql", "NUMERIC(5,2)", list(map(Decimal, values)), types={"decimal": "NUMERIC(9,1)"})
