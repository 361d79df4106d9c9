"""The rewriter's choices, its refusals and its command. tests/engines/test_rewrite_targets.py runs its SQL."""

import sqlite3
from contextlib import closing

import pytest

from percentile_conformance import rewrite_sql
from percentile_conformance.linting.lint import Lint
from percentile_conformance.rewrite.target import load_target, target_names
from percentile_reference import InputError

CONT = "PERCENTILE_CONT(0.29) WITHIN GROUP (ORDER BY x)"
DISC = "PERCENTILE_DISC({}) WITHIN GROUP (ORDER BY x)".format


def rewritten(sql, dialect="firebird", to="postgresql", key="INTEGER", **options):
    return rewrite_sql(sql, dialect, to, tables={"t": {"g": "INTEGER", "x": key}} if key else None, **options)


def on_sqlite(sql, script="CREATE TABLE t (g, x); INSERT INTO t VALUES (1, 0), (1, 100), (2, NULL)"):
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript(script)
        cursor = connection.execute(sql)
        return [column[0] for column in cursor.description], cursor.fetchall()


def test_a_statement_that_needs_no_change_comes_back_byte_for_byte():
    sql = "-- weekly\r\nselect  percentile_cont( 0.5 ) within group (order by x asc) /* é */ from t ;\r\n\r\nSELECT 1"
    result = rewritten(sql)
    assert (result.sql, [call.step for call in result.calls]) == (sql, ["kept"])


@pytest.mark.parametrize(
    ("call", "dialect", "to", "key", "step"),
    [
        (DISC("0.25"), "firebird", "postgresql", "INTEGER", "kept"),
        (DISC("0.28"), "firebird", "postgresql", "INTEGER", "window SQL"),
        (CONT, "firebird", "postgresql", "DOUBLE PRECISION", "window SQL"),
        (CONT, "oracle", "postgresql", "INTEGER", "window SQL"),
        (CONT, "firebird", "duckdb", "NUMERIC(4,0)", "own function"),
        (CONT, "oracle", "duckdb", "NUMERIC(4,0)", "window SQL"),
        (DISC("0.5"), "firebird", "mariadb", "INTEGER", "own function"),
        (DISC("0.5"), "oracle", "sqlserver", "INTEGER", "own function"),
        (f"{CONT} OVER ()", "firebird", "postgresql", "INTEGER", "window SQL"),
    ],
)
def test_the_first_step_that_is_right_is_taken(call, dialect, to, key, step):
    assert [each.step for each in rewritten(f"SELECT {call} FROM t", dialect, to, key).calls] == [step]


@pytest.mark.parametrize("to", target_names())
def test_emulating_uses_no_percentile_function(to):
    sql = rewritten(f"SELECT {CONT} AS a, {DISC('0.5')} AS b FROM t", to=to, emulate=True).sql.upper()
    assert "ROW_NUMBER" in sql
    assert "PERCENTILE" not in sql and "QUANTILE" not in sql


@pytest.mark.parametrize(
    ("query", "dialect", "key", "reason"),
    [
        (f"SELECT {CONT} OVER (ORDER BY g) FROM t", "sqlanywhere", "INTEGER", "a frame"),
        (f"SELECT {CONT.replace('x', 'CAST(8 AS INTEGER)')} FROM t", "sqlanywhere", "INTEGER", "constant"),
        (f"SELECT {CONT} FROM t", "sqlserver", "INTEGER", "sqlserver refuses it"),
        (f"SELECT {CONT} FROM t", "firebird", "DATE", "firebird refuses it"),
        (f"SELECT {DISC('1.5')} FROM t", "oracle", "INTEGER", "between 0 and 1"),
        (f"SELECT {DISC('g')} FROM t GROUP BY g", "oracle", "INTEGER", "its p is not a constant"),
        (f"SELECT {DISC('()')} FROM t", "oracle", "INTEGER", "its p is not a constant"),
        (f"SELECT {CONT} FROM t GROUP BY ROLLUP (g)", "oracle", "INTEGER", "several groupings"),
        (f"SELECT g FROM t WHERE x > {CONT}", "oceanbase", "INTEGER", "it stands in WHERE"),
        (f"SELECT SUM({CONT}) FROM t", "oceanbase", "INTEGER", "inside an aggregate"),
    ],
)
def test_what_cannot_be_done_is_left_and_named(query, dialect, key, reason):
    result = rewritten(query, dialect, key=key)
    assert result.sql == query
    assert reason in result.left[0].reason


def test_one_call_that_is_left_does_not_hold_back_another():
    result = rewritten(f"SELECT {CONT} OVER (ORDER BY g) AS a, {CONT} OVER () AS b FROM t", "sqlanywhere")
    assert [call.step for call in result.calls] == ["left", "window SQL"]
    assert result.sql.count("PERCENTILE_CONT") == 1


def test_calls_with_one_key_share_a_sort():
    calls = f"{CONT}, {DISC('0.28')}, PERCENTILE_CONT(0.9) WITHIN GROUP (ORDER BY x DESC)"
    sql = rewritten(f"SELECT g, {calls} FROM t GROUP BY g", emulate=True).sql
    assert (sql.count("ROW_NUMBER"), sql.count("FROM t")) == (1, 1)


def test_an_own_function_gives_way_where_its_rows_are_sorted_anyway():
    result = rewritten(f"SELECT {CONT}, {DISC('0.5')}, {DISC('0.5').replace('x', 'g')} FROM t", "oracle")
    assert [call.step for call in result.calls] == ["window SQL", "window SQL", "kept"]
    assert result.sql.count("ROW_NUMBER") == 1


def test_columns_keep_their_names_and_the_position_is_exact():
    result = rewritten(f"SELECT t.g, {CONT}, {DISC('0.5')} AS d FROM t GROUP BY t.g", to="sqlite", emulate=True)
    assert on_sqlite(result.sql) == (["g", "percentile_cont", "d"], [(1, 29, 0), (2, None, None)])


@pytest.mark.parametrize("key", ["INTEGER", None])
def test_a_star_takes_in_none_of_our_columns(key):
    result = rewritten(f"SELECT *, {CONT} OVER (PARTITION BY g) AS m FROM t", to="sqlite", key=key, emulate=True)
    names, rows = on_sqlite(result.sql)
    assert (names, sorted(rows, key=str)) == (["g", "x", "m"], [(1, 0, 29), (1, 100, 29), (2, None, None)])


def test_oracles_nested_aggregate_gives_one_value_over_the_groups():
    query = "SELECT PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY SUM(x)) AS m, MAX(COUNT(*)) AS n FROM t GROUP BY g"
    script = "CREATE TABLE t (g, x); INSERT INTO t VALUES (1, 0), (1, 100), (2, 20)"
    assert on_sqlite(rewritten(query, "oracle", "sqlite", emulate=True).sql, script) == (["m", "n"], [(40, 2)])
    assert "firebird refuses it" in rewritten(query).left[0].reason
    assert "firebird refuses it" in rewritten(query.replace("SUM", "STDDEV_POP")).left[0].reason


def test_transact_sqls_aliases_and_row_limit_are_no_columns():
    query = f"SELECT TOP (3) *, med = {CONT} OVER () FROM t"
    sql = rewritten(query, "sqlserver", "sqlserver", emulate=True).sql
    assert sql.startswith("SELECT TOP (3) t.g, t.x, MAX(pct_value1) OVER () AS med\n")


def test_a_filter_keeps_the_collation_of_its_key():
    script = "CREATE TABLE t (g, x TEXT COLLATE NOCASE); INSERT INTO t VALUES (1, 'B'), (1, 'a'), (0, 'A0')"
    result = rewritten(f"SELECT {DISC('0')} FILTER (WHERE g = 1) FROM t", to="sqlite", key="VARCHAR(5)")
    assert on_sqlite(result.sql, script)[1] == [("a",)]


def test_assumptions_and_limits_are_told():
    def remarks(**options):
        return " ".join(rewritten(f"SELECT {CONT} FROM t", "oracle", **options).calls[0].remarks)

    assert remarks() == ""
    assert "a number is assumed" in remarks(key=None)
    assert "over 36 digits" in remarks(to="duckdb", key="NUMERIC(38,0)")
    assert "may give DOUBLE" in remarks(to="sqlite")


@pytest.mark.parametrize(
    ("section", "complaint"),
    [
        ("", "has no key 'rewrite'"),
        ("rewrite: {sql: {doubel: x}}", "own.yaml:2: unknown key 'doubel'"),
        ("rewrite: {sql: {double: 'f({valeu})'}}", "double has no {valeu}"),
        ("rewrite: {decimal-digits: many}", "must be a whole number"),
        ("rewrite: {own-functions: [{function: cont}]}", "needs the key 'call'"),
    ],
)
def test_a_mistake_in_a_target_is_named(write, section, complaint):
    with pytest.raises(InputError) as raised:
        load_target(str(write("own.yaml", f"format: 1\n{section}\n")))
    assert complaint in str(raised.value)


def test_lint_checks_a_target(write):
    (problem,) = Lint([write("own.yaml", "format: 1\nrewrite: {sql: {doubel: x}}\n")], []).problems
    assert "unknown key 'doubel'" in problem
