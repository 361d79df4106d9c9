"""`pctcheck rewrite` on files as people have them: views, INSERTs, settings, separators and folders."""

import sqlite3
from contextlib import closing

import duckdb
import pytest

from percentile_conformance import rewrite_sql
from percentile_conformance.cli import main
from support.rewriting import pasted

ORDERS = (
    "region,amount,qty,sold\nnorth,10.25,1,2024-01-01\nnorth,20.50,2,2024-01-02\nsouth,7.00,5,2024-03-01\n,1.00,9,\n"
)
TABLES = [
    "CREATE TABLE orders (region VARCHAR(9), amount NUMERIC(9,2), qty INTEGER, sold DATE)",
    "INSERT INTO orders VALUES ('north', 10.25, 1, '2024-01-01')",
    "INSERT INTO orders VALUES ('north', 20.50, 2, '2024-01-02')",
    "INSERT INTO orders VALUES ('south', 7.00, 5, '2024-03-01')",
    "INSERT INTO orders VALUES (NULL, 1.00, 9, NULL)",
    "CREATE TABLE stats (region VARCHAR(9), med NUMERIC(9,3))",
]
TYPES = {"orders": {"region": "VARCHAR(9)", "amount": "NUMERIC(9,2)", "qty": "INTEGER", "sold": "DATE"}}
TRANSACT = """USE [shop]
GO
SET ANSI_NULLS ON
GO
-- One row for each region.
CREATE OR ALTER VIEW [medians] WITH SCHEMABINDING AS
    SELECT DISTINCT o.[Region],
        med = PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY ISNULL(o.qty, 0) / 2) OVER (PARTITION BY o.[Region]) -- halves
    FROM [orders] o WITH (NOLOCK)
    WHERE o.amount > 2
GO
DECLARE @p FLOAT = 0.25, @least INT = 2;
INSERT INTO stats (region, med)
SELECT DISTINCT region, PERCENTILE_CONT(@p) WITHIN GROUP (ORDER BY amount) OVER (PARTITION BY region)
FROM orders WHERE qty >= @least;
GO
SELECT TOP 2 qty, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY qty DESC) OVER () AS d FROM orders ORDER BY region, qty
GO
"""
ORACLE = """CREATE OR REPLACE FORCE EDITIONABLE VIEW "MEDIANS" ("REGION", "MED") AS
  SELECT region, MEDIAN(NVL(qty, 0) / 2) /* halves */
  FROM orders WHERE amount > 2 GROUP BY region
/
INSERT INTO stats (region, med)
SELECT region, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY amount) FROM orders WHERE qty >= 2 GROUP BY region;
SELECT qty, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY qty DESC) OVER () d
FROM orders ORDER BY region, qty FETCH FIRST 2 ROWS ONLY;
"""
# T-SQL drops the half of 1 / 2 and 5 / 2, and sorts NULL first. Oracle does neither.
FILES = {
    "sqlserver": (TRANSACT, [[9, 5], [1, 5]], [[0.5], [2]]),
    "oracle": (ORACLE, [[1, 5], [2, 5]], [[0.75], [2.5]]),
}
TARGETS = ["duckdb", *(pytest.param(each, marks=pytest.mark.slow) for each in ("postgresql", "mariadb", "sqlite"))]
TARGETS += [pytest.param(each, marks=pytest.mark.slow) for each in ("firebird-5", "h2")]


@pytest.mark.parametrize("target", TARGETS)
def test_a_script_runs_on_the_target(target):
    statements = list(TABLES)
    for dialect, (text, *_) in FILES.items():
        result = rewrite_sql(text, dialect, target, tables=TYPES, emulate=target == "sqlite")
        assert not result.left
        assert "halves" in result.sql
        parts = result.sql.replace("; */", " */").split(";")
        assert (len(parts), parts[-1].strip()) == (4, "")
        view = "MEDIANS" if (dialect, target) == ("oracle", "mariadb") else "medians"  # there its letter case counts
        statements += [*parts[:-1], f"SELECT med FROM {view} ORDER BY region", "SELECT med FROM stats ORDER BY med"]
        statements += [f"DROP VIEW {view}", "DELETE FROM stats"]
    replies = pasted(target, statements)
    assert [(sql, each["error"]) for sql, each in zip(statements, replies, strict=True) if "error" in each] == []
    answers = [each["rows"] for sql, each in zip(statements, replies, strict=True) if sql.lstrip().startswith("SELECT")]
    wanted = [rows for _, top, medians in FILES.values() for rows in (top, medians, [[1], [7], [20.5]])]
    assert [[list(map(float, row)) for row in rows] for rows in answers] == wanted


@pytest.fixture
def rewrite(tmp_path, monkeypatch, capsysbinary):
    """Gives the status, standard output as bytes, and standard error."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, dialect="oracle", to="postgresql"):
        status = main(["rewrite", "-d", dialect, "--to", to, *arguments])
        captured = capsysbinary.readouterr()
        return status, captured.out, captured.err.decode()

    return run


MEDIAN = "SELECT region, MEDIAN(amount) AS m FROM orders GROUP BY region ORDER BY region"
KEPT = "select PERCENTILE_DISC(0.5) within group (order by qty)  from orders /* é */"


def test_standard_output_is_only_sql_and_standard_error_says_why(rewrite, write):
    write("orders.csv", ORDERS)
    write("report.sql", MEDIAN)
    status, sql, notes = rewrite("--sql", "@report.sql", "--table", "orders=orders.csv", "--emulate", to="sqlite")
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript(";".join(TABLES))
        assert connection.execute(sql.decode()).fetchall() == [("north", 15.375), ("south", 7), (None, 1)]
    assert status == 0
    assert "report.sql:1: MEDIAN(amount)\n  written as window SQL (key: NUMERIC(4,2))" in notes


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_that_needs_no_change_comes_back_byte_for_byte(rewrite, write, encoding):
    content = f"{KEPT};\r\n".encode(encoding)
    write("kept.sql", content)
    assert rewrite("--sql", "@kept.sql", "--column", "qty=INTEGER")[:2] == (0, content)


def test_a_call_that_is_left_gives_status_3_and_the_others_are_rewritten(rewrite, write):
    write("two.sql", f"{MEDIAN};\r\nSELECT MEDIAN(qty) FROM orders GROUP BY ROLLUP (region);\r\n")
    status, sql, notes = rewrite("--sql", "@two.sql")
    assert (status, sql.count(b"MEDIAN"), sql.count(b"\n")) == (3, 1, sql.count(b"\r\n"))
    assert "two.sql:2: MEDIAN(qty)\n  LEFT AS IT WAS: it has several groupings" in notes
    assert "a number is assumed" in notes


def test_a_folder_keeps_its_tree(rewrite, write, tmp_path):
    (tmp_path / "in/views").mkdir(parents=True)
    write("in/views/a.sql", MEDIAN)
    write("in/b.sql", "SELECT 1")
    assert rewrite("--sql", "@in", "-o", "out")[:2] == (0, b"")
    assert (tmp_path / "out/b.sql").read_text() == "SELECT 1"
    assert "ROW_NUMBER" in (tmp_path / "out/views/a.sql").read_text()
    assert rewrite("--sql", "@in")[1].startswith(b"-- in/views/a.sql\nSELECT")


@pytest.mark.parametrize(
    ("sql", "output"),
    [("in/a.sql", "in/a.sql"), ("in/a.sql", "linked.sql"), ("in/a.sql", "orders.csv"), ("in", "in"), ("in", "in/new")],
)
def test_it_never_writes_over_its_input(rewrite, write, tmp_path, sql, output):
    (tmp_path / "in").mkdir()
    files = {write("in/a.sql", MEDIAN): MEDIAN, write("orders.csv", ORDERS): ORDERS}
    (tmp_path / "linked.sql").hardlink_to(tmp_path / "in/a.sql")
    status, _, notes = rewrite("--sql", f"@{sql}", "-o", output, "--table", "orders=orders.csv")
    assert (status, "reads" in notes) == (2, True)
    assert {path: path.read_text() for path in files} == files


def test_types_come_from_an_engines_catalogue(rewrite, tmp_path):
    with duckdb.connect(tmp_path / "shop.duckdb") as connection:
        connection.execute(";".join(TABLES))
    query = "SELECT MEDIAN(sold) FROM orders WHERE region = 'north'"
    status, sql, notes = rewrite("--sql", query, "-e", "duckdb:shop.duckdb", to="duckdb")
    assert (status, "(key: DATE)" in notes) == (0, True)
    with duckdb.connect(tmp_path / "shop.duckdb") as connection:
        assert str(connection.execute(sql.decode()).fetchone()[0]) == "2024-01-01 12:00:00"


def test_a_variable_p_needs_its_value(rewrite):
    query = "SELECT PERCENTILE_CONT(:p) WITHIN GROUP (ORDER BY qty) FROM orders"
    status, sql, notes = rewrite("--sql", query)
    assert (status, sql.decode(), "--param p=VALUE" in notes) == (3, query, True)
    assert rewrite("--sql", query, "--param", "p=0.3")[0] == 0


def test_a_dbt_model_keeps_its_templates():
    model = "{{ config(materialized='view') }}\nSELECT MEDIAN(NVL(qty, 0)) AS m FROM {{ ref('orders') }}\n"
    sql = rewrite_sql(model, "oracle", "postgresql").sql
    assert sql.startswith("{{ config(materialized='view') }}\n")
    assert ("FROM {{ ref('orders') }}" in sql, "COALESCE(qty, 0)" in sql) == (True, True)


@pytest.mark.parametrize(
    ("sql", "told"),
    [
        (f"CREATE PROCEDURE p AS BEGIN {MEDIAN}; END;", "the routine around this query is not translated"),
        (f"DROP TABLE old PURGE; {MEDIAN}", "statements without a call are copied"),
        ("SELECT MEDIAN(qty / 3) FROM orders", "may give it OTHER DIGITS"),
        ("SELECT ROWNUM, MEDIAN(qty) OVER () FROM orders", "NOT TRANSLATED"),
        ("SELECT CAST(region AS NUMBER), MEDIAN(qty) OVER () FROM orders", "another column MAY CHANGE"),
    ],
)
def test_what_may_give_another_answer_is_told(rewrite, sql, told):
    assert told in rewrite("--sql", sql, to="duckdb")[2]


@pytest.mark.parametrize("dialect", ["sqlserver", "firebird", "postgresql"])
def test_a_column_named_rownum_is_no_row_limit(dialect):
    over = " OVER ()" if dialect == "sqlserver" else ""
    calls = ", ".join(f"PERCENTILE_DISC({p}) WITHIN GROUP (ORDER BY qty){over}" for p in (0, 1))
    numbered = "SELECT qty, ROW_NUMBER() OVER (PARTITION BY region ORDER BY qty) AS RowNum FROM orders"
    result = rewrite_sql(f"SELECT DISTINCT {calls} FROM ({numbered}) n WHERE RowNum = 1", dialect, "duckdb")
    with duckdb.connect() as connection:
        connection.execute(";".join(TABLES))
        # The least qty of each region is 1, 5 and 9.
        assert connection.execute(result.sql).fetchall() == [(1, 9)]


def test_a_function_that_sqlglot_would_turn_into_a_call_stops_the_translation():
    result = rewrite_sql("SELECT MEDIAN(qty), QUANTILE_CONT(qty, 0.3) FROM orders", "duckdb", "postgresql")
    assert (len(result.calls), "QUANTILE_CONT(qty, 0.3)" in result.sql) == (1, True)
    assert "NOT TRANSLATED" in result.notes[0].text


def test_a_direction_without_a_sort_key_is_named():
    (note,) = rewrite_sql("SELECT MEDIAN(qty) FROM orders ORDER BY DESC", "oracle", "mariadb").notes
    assert "nothing to sort by" in note.text


def test_the_value_of_a_variable_without_a_sigil_is_told_too():
    script = "DECLARE n INT64 DEFAULT 3; SELECT PERCENTILE_DISC(qty, 0.5) OVER () FROM orders WHERE qty > n"
    result = rewrite_sql(script, "bigquery", "duckdb")
    assert result.sql.endswith("qty > 3")
    assert "the values of its variables are written into the query" in [note.text for note in result.notes]


def test_the_unit_of_an_interval_is_no_alias():
    query = "SELECT sold + INTERVAL 1 MONTH, MEDIAN(qty) FROM orders WHERE region = 'south' GROUP BY 1"
    sql = rewrite_sql(query, "duckdb", "duckdb", tables=TYPES, emulate=True).sql
    with duckdb.connect() as connection:
        connection.execute(";".join(TABLES))
        assert [(str(day), median) for day, median in connection.execute(sql).fetchall()] == [
            ("2024-04-01 00:00:00", 5)
        ]
