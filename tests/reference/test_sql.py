import decimal
import sqlite3
from collections import Counter
from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest

from percentile_reference import Database, DialectError, NotModelled, Unspecified
from support.engines import need_module

SETUP = [
    "CREATE TABLE t (id INTEGER NOT NULL, g VARCHAR(5), x NUMERIC(6,2), d DATE)",
    "INSERT INTO t VALUES (1, 'a', 1.5, DATE '2020-01-02'), (2, 'a', 2.25, NULL), (3, 'b', NULL, DATE '2020-01-01')",
    "INSERT INTO t (x, id) VALUES (-4, 4), (2.25, 5)",
    "CREATE TABLE u (id INTEGER, y INTEGER)",
    "INSERT INTO u VALUES (1, 10), (1, 11), (3, 30), (9, 90), (NULL, 0)",
    "CREATE VIEW v (k, n) AS SELECT id, COUNT(*) FROM u WHERE y > (SELECT MIN(y) FROM u) GROUP BY id",
]
CONT = "PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY {})".format


def loaded(database):
    for sql in SETUP:
        database.execute(sql)
    return database


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * FROM t",
        "SELECT DISTINCT x FROM t",
        "SELECT t.*, y FROM t JOIN u ON t.id = u.id AND y > 10",
        "SELECT t.id, y FROM t LEFT JOIN u ON u.id = t.id",
        "SELECT t.id, y FROM t RIGHT JOIN u ON t.id = u.id",
        "SELECT t.id, y FROM t FULL JOIN u ON t.id = u.id + 1",
        "SELECT a.id, b.id FROM t a, t b WHERE a.x < b.x",
        "SELECT COUNT(*) FROM t CROSS JOIN u",
        "SELECT g, COUNT(x), COUNT(DISTINCT x), SUM(x), MIN(d), MAX(g) FROM t GROUP BY g",
        "SELECT MOD(id, 2), SUM(id) FROM t GROUP BY MOD(t.id, 2) HAVING COUNT(*) > 2",
        "SELECT g AS h, COUNT(*) FILTER (WHERE x > 2) FROM t GROUP BY 1",
        "SELECT SUM(x), COUNT(*) FROM t WHERE id > 9",
        "SELECT -x, x + id, x - 0.125, x * x, MOD(-id, 3), id * 2 - 1, 1e1-2 FROM t",
        "SELECT CAST(x AS INTEGER), CAST(id AS VARCHAR(3)), CAST('1.25' AS NUMERIC(3,1)), CAST(x AS DOUBLE) FROM t",
        "SELECT CASE g WHEN 'a' THEN 1 WHEN 'b' THEN 2.5 END, COALESCE(x, id, 0), NULLIF(id, 2) FROM t",
        "SELECT x > 2 AND g = 'a', x > 2 OR g = 'b', NOT x > 2, x IS NULL, g IS NOT NULL FROM t",
        "SELECT id BETWEEN 2 AND 4, id IN (1, NULL), id NOT IN (1, 2), d < '2020-01-02' FROM t",
        "SELECT id IN (SELECT id FROM u), EXISTS (SELECT 1 FROM u WHERE u.id = t.id) FROM t",
        "SELECT id, (SELECT SUM(y) FROM u WHERE u.id = t.id) FROM t",
        "SELECT (SELECT (SELECT MAX(y) FROM u WHERE u.id <= t.id) FROM u b WHERE b.y = 0) FROM t",
        "SELECT (SELECT MAX(z) FROM (SELECT y AS z FROM u WHERE u.id = t.id) q) FROM t",
        "SELECT g, (SELECT COUNT(*) FROM t i WHERE i.g = o.g) FROM t o GROUP BY g",
        "WITH a (k) AS (SELECT id FROM t), b AS (SELECT k + 1 AS k FROM a) SELECT * FROM a JOIN b ON a.k = b.k",
        "SELECT id FROM t UNION SELECT id FROM u",
        "SELECT x FROM t UNION ALL SELECT y FROM u",
        "SELECT * FROM v",
        "SELECT id, RANK() OVER (ORDER BY x DESC NULLS LAST), ROW_NUMBER() OVER (PARTITION BY g ORDER BY id) FROM t",
        "SELECT CUME_DIST() OVER (ORDER BY x NULLS FIRST), PERCENT_RANK() OVER (ORDER BY x NULLS LAST) FROM t",
        "SELECT id, SUM(x) OVER (PARTITION BY g), COUNT(*) OVER () FROM t",
        "SELECT id FROM t ORDER BY x DESC NULLS LAST, id DESC",
        "SELECT g AS h, MAX(id) FROM t GROUP BY g ORDER BY h NULLS LAST",
        "SELECT id FROM t UNION SELECT y FROM u ORDER BY 1 DESC",
        'select "id" /* a comment */ from T -- another\n;',
    ],
)
def test_general_sql_agrees_with_duckdb(query):
    need_module("duckdb")
    import duckdb

    theirs = loaded(duckdb.connect()).execute(query).fetchall()
    for dialect in ("firebird", "oceanbase"):
        with decimal.localcontext(decimal.Context(prec=1, traps=list(decimal.Context().traps))):
            ours = loaded(Database(dialect)).execute(query).rows
        assert ours == theirs if " ORDER BY" in query.rpartition(")")[2] else Counter(ours) == Counter(theirs)


@pytest.mark.parametrize(
    ("query", "named"),
    [
        ("SELECT x FROM t LIMIT 1", "LIMIT"),
        ("SELECT x FROM t OFFSET 1", "OFFSET"),
        ("SELECT x FROM t FETCH FIRST 1 ROWS ONLY", "FETCH"),
        ("SELECT x FROM t FOR UPDATE", "FOR UPDATE"),
        ("SELECT DISTINCT ON (g) x FROM t", "ON"),
        ("SELECT AVG(x) FROM t", "AVG"),
        ("SELECT g || 'a' FROM t", "||"),
        ("SELECT x FROM t WHERE g LIKE 'a%'", "LIKE"),
        ("SELECT g FROM t GROUP BY ROLLUP (g)", "ROLLUP"),
        ("SELECT x FROM t QUALIFY x > 1", "QUALIFY"),
        ("SELECT x FROM t TABLESAMPLE (1 PERCENT)", "SAMPLE"),
        ("SELECT * EXCEPT (x) FROM t", "EXCEPT"),
        ("SELECT x FROM t JOIN u USING (id)", "USING"),
        ("SELECT x FROM t NATURAL JOIN u", "NATURAL"),
        ("SELECT id FROM t INTERSECT SELECT id FROM u", "INTERSECT"),
        ("SELECT x FROM s.t", "schema"),
        ("SELECT SUM(x) OVER (ROWS CURRENT ROW EXCLUDE TIES) FROM t", "frame"),
        ("SELECT SUM(x) OVER (ROWS 1 PRECEDING) FROM t", "frame"),
        ("SELECT SUM(x ORDER BY id) FROM t", "ORDER"),
        ("SELECT x FROM t WHERE id > ALL (SELECT id FROM u)", "ALL"),
        ("WITH RECURSIVE r AS (SELECT 1) SELECT * FROM r", "RECURSIVE"),
        ("SELECT x, FROM t", "comma"),
        ("SELECT 1; SELECT 2", "more than one"),
        ("UPDATE t SET x = 1", "UPDATE"),
        ("INSERT INTO u VALUES (1, 1) ON CONFLICT DO NOTHING", "CONFLICT"),
        ("CREATE TABLE w (a INTEGER PRIMARY KEY)", "PRIMARY"),
        ("CREATE TABLE w (a INTEGER DEFAULT 1)", "DEFAULT"),
        ("CREATE TABLE w (a BLOB)", "BLOB"),
        ("CREATE VIEW w AS SELECT x FROM t WITH CHECK OPTION", "parse"),
        ("DROP TABLE t CASCADE", "DROP"),
    ],
)
def test_no_clause_is_ignored(query, named):
    with pytest.raises(NotModelled) as caught:
        loaded(Database("firebird")).execute(query)
    assert named in str(caught.value)


@pytest.mark.parametrize(
    ("key", "spelled"),
    [
        ("INTEGER", ["DOUBLE PRECISION", "NUMBER", "DOUBLE"]),
        ("NUMERIC(10,2)", ["DOUBLE PRECISION", "NUMBER", "NUMERIC"]),
        ("NUMBER(38,2)", ["DECFLOAT(34)", "NUMBER", "NUMERIC"]),
        ("REAL", ["DOUBLE PRECISION", "BINARY_FLOAT", "DOUBLE"]),
    ],
)
def test_types_are_spelled_as_the_dialect_does(key, spelled):
    query = f"SELECT {CONT(f'CAST(id AS {key})')} FROM t"
    results = [loaded(Database(name)).execute(query) for name in ("firebird", "oceanbase", "sqlanywhere")]
    assert [str(result.columns[0].type) for result in results] == spelled


def test_values_come_back_in_python_types():
    result = loaded(Database("firebird")).execute("SELECT id, CAST(g AS CHAR(2)) AS c, x, d, x > 1 FROM t WHERE id = 1")
    assert repr(result.rows) == repr([(1, "a ", Decimal("1.50"), date(2020, 1, 2), True)])
    assert [(each.name, str(each.type)) for each in result.columns][1:3] == [("c", "CHAR(2)"), ("x", "NUMERIC(6,2)")]


@pytest.mark.parametrize(
    ("sql", "condition"),
    [
        ("SELECT nope FROM t", "unknown-column"),
        ("SELECT x FROM nope", "unknown-table"),
        ("SELECT id FROM t, u", "invalid-statement"),
        ("SELECT (SELECT y FROM u) FROM t", "invalid-statement"),
        ("SELECT g, x FROM t GROUP BY g", "ungrouped-column"),
        ("SELECT g, (SELECT MAX(y) FROM u WHERE u.id = t.id) FROM t GROUP BY g", "ungrouped-column"),
        ("SELECT id / 0 FROM t", "division-by-zero"),
        ("INSERT INTO u VALUES (1, 1), (2, 99999999999)", "overflow"),
        ("INSERT INTO t (g) VALUES ('c')", "invalid-statement"),
    ],
)
def test_an_invalid_statement_is_an_error_and_changes_nothing(sql, condition):
    database = loaded(Database("firebird"))
    with pytest.raises(DialectError) as caught:
        database.execute(sql)
    assert caught.value.condition == condition
    assert database.execute("SELECT COUNT(*) FROM t, u").rows == [(25,)]


def test_a_view_sees_later_rows_until_it_is_dropped():
    database = loaded(Database("firebird"))
    assert len(database.execute("SELECT * FROM v").rows) == 3
    database.execute("INSERT INTO u VALUES (7, -1)")
    assert len(database.execute("SELECT * FROM v").rows) == 4
    database.execute("DROP VIEW v")
    with pytest.raises(DialectError):
        database.execute("SELECT * FROM v")


def test_a_form_that_no_page_shows_is_unspecified():
    with pytest.raises(Unspecified, match="window-form"):
        loaded(Database("sqlanywhere")).execute(f"SELECT {CONT('x')} OVER () FROM t")


@pytest.mark.parametrize("dialect", ["oceanbase", "duckdb", "mariadb", "sqlite"])
def test_an_error_without_evidence_is_not_predicted(dialect):
    with pytest.raises(NotModelled, match="division by zero"):
        loaded(Database(dialect)).execute("SELECT id / 0 FROM t")


def test_an_ungrouped_column_is_unspecified_without_evidence():
    with pytest.raises(Unspecified, match="ungrouped"):
        loaded(Database("mariadb")).execute("SELECT g, x FROM t GROUP BY g")


@pytest.mark.parametrize(("dialect", "row"), [("firebird", (3, -3)), ("postgresql", (2, -3)), ("datafusion", (2, -2))])
def test_a_cast_to_an_integer_rounds_as_the_dialect_does(dialect, row):
    query = "SELECT CAST(CAST('2.5' AS DOUBLE) AS INTEGER), CAST(CAST('-2.5' AS NUMERIC(2,1)) AS INTEGER)"
    assert Database(dialect).execute(query).rows == [row]


def test_an_array_as_p_is_held_to_its_rule(write):
    query = "SELECT PERCENTILE_CONT(ARRAY[0.5]) WITHIN GROUP (ORDER BY 1) FROM dual"
    refusing = write("own.yaml", "{format: 1, extends: postgresql, rules: {p-list: {choice: refused, observed: here}}}")
    for dialect, error in ((refusing, DialectError), ("postgresql", NotModelled), ("common", Unspecified)):
        with pytest.raises(error):
            Database(dialect).execute(query)


def test_tables_are_filled_from_queries():
    database = loaded(Database("firebird"))
    database.execute("CREATE TABLE w AS SELECT y FROM u WHERE id = 1")
    database.execute("INSERT INTO w SELECT id FROM t WHERE g = 'b'")
    assert database.execute("SELECT y FROM w ORDER BY y").rows == [(3,), (10,), (11,)]


@pytest.mark.parametrize(("dialect", "outcome"), [("duckdb", NotModelled), ("oceanbase", DialectError)])
def test_median_has_the_key_types_of_cont_only_where_a_document_says_so(dialect, outcome):
    database = Database(dialect)
    database.execute("CREATE TABLE words (x VARCHAR(5))")
    database.execute("INSERT INTO words VALUES ('a')")
    with pytest.raises(outcome):
        database.execute("SELECT MEDIAN(x) FROM words")


@pytest.mark.parametrize("exclude", ["NO OTHERS", "CURRENT ROW", "GROUP", "TIES"])
@pytest.mark.parametrize(
    "window",
    [
        "ORDER BY id ROWS BETWEEN 1 PRECEDING AND 2 FOLLOWING",
        "ORDER BY k ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING",
        "ORDER BY k DESC NULLS LAST RANGE BETWEEN 1 PRECEDING AND CURRENT ROW",
        "ORDER BY k NULLS FIRST RANGE BETWEEN 1 FOLLOWING AND 3 FOLLOWING",
        "PARTITION BY id > 3 ORDER BY k NULLS LAST GROUPS BETWEEN 1 PRECEDING AND 1 FOLLOWING",
    ],
)
def test_a_frame_holds_the_rows_that_it_does_in_sqlite(window, exclude):
    # Each row has a bit of its own, so the sum tells which rows a frame holds.
    rows = ", ".join(f"({id_}, {k}, {2**id_})" for id_, k in enumerate([2, 1, "NULL", 2, 5, 3, "NULL", 3, 2]))
    setup = ["CREATE TABLE w (id INTEGER, k INTEGER, bit_ INTEGER)", f"INSERT INTO w VALUES {rows}"]
    query = f"SELECT id, SUM(bit_) OVER ({window} EXCLUDE {exclude}) FROM w ORDER BY id"
    ours = Database("postgresql")
    with closing(sqlite3.connect(":memory:")) as theirs:
        for sql in setup:
            ours.execute(sql)
            theirs.execute(sql)
        assert ours.execute(query).rows == theirs.execute(query).fetchall()
