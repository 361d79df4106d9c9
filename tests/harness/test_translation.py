"""A translation keeps each key's meaning, or says that it cannot. The values are those of the source's documents."""

from datetime import date
from decimal import Decimal

import pytest

from percentile_conformance.engines.connections.adapters.postgresql import PostgresServer
from percentile_conformance.sql.languages import language_named, language_of
from percentile_conformance.sql.statements import statements_in
from percentile_conformance.sql.translated import StoredColumn
from percentile_conformance.sql.translation import translate
from percentile_reference.profile_file import load_profile
from percentile_reference.sqltypes import parse_type
from support.engines import need

ROW = {
    "n": ("INTEGER", "7"),
    "x": ("DECIMAL(4,2)", "-2.75"),
    "s": ("VARCHAR(9)", "'abcdef'"),
    "nothing_here": ("VARCHAR(9)", "NULL"),
    "d1": ("DATE", "'2023-11-30'"),
    "d2": ("DATE", "'2024-01-01'"),
    "t1": ("TIMESTAMP", "'2024-01-05 08:59:50'"),
    "t2": ("TIMESTAMP", "'2024-01-05 10:00:10'"),
}
TABLE = f"WITH t AS (SELECT {', '.join(f'CAST({value} AS {its}) AS {name}' for name, (its, value) in ROW.items())})"


def translated(dialect, target, select):
    source = language_of(load_profile(dialect))
    (statement,) = statements_in(f"SELECT {select} FROM t", source.lexicon)
    columns = {name: StoredColumn(name, parse_type(its)) for name, (its, _) in ROW.items()}
    return translate(statement, source, language_named(target), columns.get)


@pytest.fixture(scope="module", params=["duckdb", pytest.param("postgres", marks=pytest.mark.slow)])
def engine(request):
    need("duckdb" if request.param == "duckdb" else "postgresql")
    if request.param == "duckdb":
        import duckdb

        yield request.param, duckdb.connect()
        return
    import psycopg

    server = PostgresServer()
    try:
        with psycopg.connect(server.start(), autocommit=True) as connection:
            yield request.param, connection
    finally:
        server.stop()


@pytest.mark.parametrize(
    ("dialect", "key", "expected"),
    [
        ("sqlserver", "n / 2", 3),
        ("sqlserver", "-n / 2 * 2", -6),
        ("sqlserver", "n / 2.0", Decimal("3.5")),
        ("sqlserver", "CAST(x AS INT)", -2),
        ("sqlserver", "CONVERT(INT, x)", -2),
        ("sqlserver", "CAST(x AS DECIMAL)", -3),
        ("sqlserver", "CAST(16777217 AS FLOAT)", 16777217),
        ("sqlserver", "DATEDIFF(hh, t1, t2)", 2),
        ("sqlserver", "DATEDIFF(MINUTE, t1, t2) / 60", 1),
        ("sqlserver", "DATEDIFF(ms, t1, t2)", 3_620_000),
        ("sqlserver", "DATEDIFF(MONTH, d1, d2)", 2),
        ("sqlserver", "DATEDIFF(YEAR, d2, d1)", -1),
        ("sqlserver", "CONVERT(CHAR(7), d1, 120)", "2023-11"),
        ("sqlserver", "CAST(s AS VARCHAR(2)) + 'z'", "abz"),
        ("redshift", "n / 2", 3),
        ("firebird", "DATEDIFF(HOUR FROM t1 TO t2)", 2),
        ("oracle", "n / 2", Decimal("3.5")),
        ("oracle", "n / (n - 3)", Decimal("1.75")),
        ("oracle", "d2 - d1", 32),
        ("oracle", "TRUNC(t2) - d2", 4),
        ("oracle", "CAST(TO_CHAR(ADD_MONTHS(d1, 1), 'yyyy-mm-dd') AS DATE)", date(2023, 12, 31)),
        ("oracle", "NVL('', 'none')", "none"),
        ("oracle", "s || nothing_here", "abcdef"),
        ("oracle", "NVL(TRIM(' '), 'none')", "none"),
        ("snowflake", "DATEDIFF('hour', t1, t2)", 2),
        ("bigquery", "n / 2", 3.5),
        ("bigquery", "28 / SAFE_DIVIDE(n, 2)", 8),
        ("bigquery", "TIMESTAMP_DIFF(t2, t1, HOUR)", 1),
        ("bigquery", "DATETIME_DIFF(t2, t1, HOUR)", 2),
        ("mariadb", "TIMESTAMPDIFF(HOUR, t2, t1)", -1),
    ],
)
def test_a_key_keeps_its_meaning(engine, dialect, key, expected):
    target, connection = engine
    translation = translated(dialect, target, f"PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY {key})")
    assert not translation.doubts_in_calls
    assert connection.execute(f"{TABLE} {translation.sql}").fetchall() == [(expected,)]


@pytest.mark.parametrize(
    ("dialect", "key", "why"),
    [
        ("sqlserver", "unknown / 2", "only if both are integers"),
        ("sqlserver", "DATEDIFF(WEEK, d1, d2)", "each week"),
        ("sqlserver", "t2 - t1", "difference of times"),
        ("sqlserver", "ISNULL(n, 0.5)", "drops a fraction"),
        ("sqlserver", "(SELECT AVG(n) FROM t)", "has a fraction in only one"),
        ("sqlserver", "CAST(t1 AS VARCHAR(11))", "writes a time"),
        ("sqlanywhere", "DATEDIFF(HOUR, t1, t2)", "not known how"),
        ("oracle", "t2 - t1", "days for DATE and an interval for TIMESTAMP"),
        ("oracle", "CAST(t1 AS DATE)", "keeps the time of day"),
        ("oracle", "TO_NUMBER(s)", "rules of its own"),
        ("oracle", "d1 + 0.5", "whole number"),
    ],
)
def test_a_key_that_could_change_leaves_out_its_own_call_alone(dialect, key, why):
    translation = translated(dialect, "duckdb", f"MEDIAN(n), MEDIAN({key})")
    assert why in translation.doubts_of(1)[0]
    assert "SELECT" in key or not translation.doubts_of(0)


def test_a_call_keeps_its_own_words():
    call = "percentile_disc(.50) within group (order by {} desc) over (partition by s)"
    assert call.format("COALESCE(n, 0)") in translated("oracle", "duckdb", call.format("NVL(n, 0)")).sql
