"""compare --sql: what agrees, whose key a side gets, and which rules a call's shape touches."""

from itertools import pairwise

import pytest

from support.engines import need
from support.own_queries import compared, grids, without_duckdb

pytestmark = pytest.mark.slow

CONT = "PERCENTILE_CONT({}) WITHIN GROUP (ORDER BY {})".format
DISC = "PERCENTILE_DISC({}) WITHIN GROUP (ORDER BY {})".format
DATES = "a,b\n2024-01-31,2024-02-01\n"
slow = pytest.mark.slow


@pytest.fixture
def compare(capsys, write):
    def run(sides, table, sql, *more, status):
        words = sides.split()
        for engine in (name for flag, name in pairwise(words) if flag == "-e"):
            need(engine)
        done = compared(
            capsys, *words, "--table", f"t={write('t.csv', table)}", "--sql", sql, "--format", "json", *more
        )
        assert done.status == status, done.stdout + done.stderr
        return grids(done) if done.stdout else done.stderr

    return run


@pytest.fixture(params=["the embedded DuckDB", "the reference"])
def any_backend(request, monkeypatch):
    if request.param == "the reference":
        without_duckdb(monkeypatch)
    else:
        need("duckdb")


def values(found):
    return [row["result"].split()[0] for row in found["examples"]]


def reasons(found):
    return [row["rule or cause"] for row in found.get("call-reasons") or found["reasons"]]


@pytest.mark.parametrize("table", ["t", "public.t"])
def test_values_that_are_apart_by_an_open_scale_are_left_out_and_shown(compare, table):
    sql = f"SELECT MEDIAN(x) FROM {table}"
    found = compare("-d redshift -e duckdb", "x\n1\n2\n", sql, "--column", "x=NUMERIC(4,0)", status=3)
    assert values(found) == ["1.5", "1"]
    assert "scale" in found["left-out"][0]["reason"]


@pytest.mark.parametrize(("keys", "p", "status"), [("1\n3", 0.5, 0), ("0\n100", 0.29, 1)])
def test_an_open_scale_neither_hides_a_wrong_value_nor_keeps_equal_ones_apart(compare, keys, p, status):
    # DuckDB gives 28 for the second, which no scale makes of 29.
    sql = f"SELECT {CONT(p, 'x')} FROM t"
    compare("-d redshift -e duckdb", f"x\n{keys}\n", sql, "--column", "x=NUMERIC(4,0)", status=status)


@pytest.mark.parametrize("where", ["", "WHERE x > 0"])
def test_floats_within_the_rounding_bound_agree_only_where_the_formula_is_open(compare, any_backend, where):
    table = "x\n0.10\n61637.81\n68805.00\n"
    found = compare("-d sqlserver -d firebird-6", table, f"SELECT {CONT(0.9, 'x')} OVER () FROM t {where}", status=0)
    assert list(found["answer"][0].values()) == ["67371.562", "67371.56199999999", ""]
    compare("-d postgresql -d firebird-6", table, f"SELECT {CONT(0.9, 'x')} FROM t {where}", status=1)


DIVISIONS = [
    f"SELECT {DISC(0.5, 'x / 2')} FROM public.t",
    f"WITH q AS (SELECT x / 2 AS k FROM t) SELECT {DISC(0.5, 'k')} FROM q",
    f"WITH q (k) AS (SELECT x / 2 FROM t), r AS (SELECT k AS m FROM q) SELECT {DISC(0.5, 'm')} FROM r",
    f"SELECT {DISC(0.5, 's.x')} FROM (SELECT * FROM (SELECT x / 2 x FROM t) u) s",
    f"SELECT {DISC(0.5, 'k')} FROM (SELECT 7 AS k FROM t WHERE x < 0 UNION ALL SELECT x / 2 FROM t) s",
]


@pytest.mark.parametrize("sql", DIVISIONS)
def test_each_dialect_divides_in_its_own_way(compare, any_backend, sql):
    found = compare("-d oracle -d postgresql", "x\n1\n3\n", sql, status=1)
    assert values(found) == ["0.5", "0"]
    assert reasons(found)[0].startswith("integer-division")


@pytest.mark.parametrize(
    "sides",
    [
        "-d oracle -e postgresql",
        pytest.param("-e duckdb -e postgresql", marks=slow),
        pytest.param("-d oracle -e h2", marks=slow),
    ],
)
def test_an_engine_divides_in_its_own_way(compare, sides):
    sql = f"SELECT {CONT(0, 'x / 2')} FROM public.t"
    assert list(map(float, values(compare(sides, "x\n1\n3\n", sql, status=1)))) == [0.5, 0]


def test_a_division_in_p_is_the_side_s_own_too(compare, any_backend):
    found = compare("-d oracle -d postgresql", "x\n1\n2\n3\n", f"SELECT {DISC('1 / 2', 'x')} FROM t", status=1)
    assert values(found) == ["2", "1"]


def test_a_call_that_feeds_the_key_is_the_side_s_own(compare, any_backend):
    # DuckDB keeps the key's scale, so its inner result is 1.
    sql = f"SELECT {DISC(0.5, 'm')} FROM (SELECT {CONT(0.5, 'x')} AS m FROM t) s"
    found = compare("-d oracle -d duckdb", "x\n1\n2\n", sql, "--column", "x=NUMERIC(4,0)", status=1)
    assert [row["result"].split()[0] for row in found["examples"] if row["call"] == "1"] == ["1.5", "1"]


@pytest.mark.parametrize(
    ("engine", "sql", "what"),
    [
        ("duckdb", "SELECT MEDIAN(k) FROM (SELECT b::timestamp - a::timestamp AS k FROM t) s", "dates"),
        ("duckdb", "SELECT MEDIAN(k) FROM (SELECT AVG(1) AS k FROM t) s", "AVG"),
        ("duckdb", "SELECT MEDIAN(CAST(k AS INTEGER)) FROM (SELECT 2.5 AS k FROM t) s", "cast"),
    ],
)
def test_a_key_that_is_not_known_for_a_dialect_leaves_it_out(compare, engine, sql, what):
    found = compare(f"-d oracle -e {engine}", DATES, sql, status=3)
    assert [row["side"] for row in found["left-out"]] == ["oracle"]
    assert what in found["left-out"][0]["reason"]
    assert "examples" not in found


@pytest.mark.parametrize(
    ("engine", "sql", "theirs"),
    [
        pytest.param("mariadb", "SELECT MEDIAN(b - a) OVER () FROM t", "70.0", marks=slow),
        ("duckdb", "SELECT MEDIAN(k) FROM (SELECT b - a AS k FROM t) s", "1.0"),
    ],
)
def test_a_difference_of_dates_is_days_for_the_dialect_that_it_is_written_in(compare, engine, sql, theirs):
    assert values(compare(f"-d oracle -e {engine}", DATES, sql, status=1)) == ["1", theirs]


@slow
def test_a_dialect_gets_its_own_precision_for_an_expression(compare):
    # To PostgreSQL the product has no scale. DuckDB keeps two decimals, and cuts 0.015 to 0.01.
    found = compare("-d duckdb -e postgresql", "x\n0.01\n0.02\n", f"SELECT {CONT(0.5, 'x * 1')} FROM t", status=1)
    assert values(found) == ["0.01", "0.015"]


def test_a_dialect_gets_its_own_width_for_a_sum(compare, any_backend):
    # DuckDB's sum has 128 bits, over which Firebird's CONT would be a DECFLOAT. Firebird's own sum is a BIGINT.
    sql = f"SELECT {CONT(0.5, 'total')} FROM (SELECT SUM(x) AS total FROM t GROUP BY x) s"
    compare("-d firebird -d postgresql", "x\n1\n2\n", sql, status=0)


def test_a_division_that_does_not_feed_the_key_changes_nothing(compare):
    sql = f"SELECT {DISC(0.5, 'x + 1')} / 2 AS x, AVG(k) FROM (SELECT x, x / 2 AS k FROM t) s"
    compare("-d oracle -e duckdb", "x\n1\n3\n", sql, status=0)


@pytest.mark.parametrize("sides", ["-d oracle -d postgresql", pytest.param("-d oracle -e postgresql", marks=slow)])
def test_a_refusal_differs_from_a_value_that_is_left_open(compare, any_backend, sides):
    # The middle of two days is a tie, and Oracle's pages do not say how a date is rounded.
    found = compare(sides, "x\n2024-01-31\n2024-02-01\n", "SELECT MEDIAN(x) FROM t", status=1)
    assert found["calls"][0]["differ in error"] == "1"


def test_a_spelling_of_ours_is_shown(compare):
    sql = f"SELECT {CONT(0.1, 'x DESC')} OVER () FROM t"
    found = compare("-d sqlserver -e duckdb", "x\n10\n20\n30\n40\n", sql, status=1)
    assert [row["SQL"] for row in found["spellings"]] == ["quantile_cont(x, 0.1 ORDER BY x DESC) OVER ()"]
    assert "ascending keys" in reasons(found)[0]


def test_an_engine_that_gives_no_input_is_compared_and_its_spelling_shown(compare, any_backend):
    table = "g,x\na,10\na,20\nb,5\n"
    found = compare("-d postgresql -e sqlite", table, f"SELECT g, {CONT(0.5, 'x')} FROM t GROUP BY g", status=1)
    assert list(found["calls"][0].values())[3:7] == ["2", "0", "0", "2"]
    assert "PERCENTILE_CONT(x, 0.5)" in found["spellings"][0]["SQL"]
    sql = "SELECT g, PERCENTILE_CONT(x, 0.5) FILTER (WHERE x > 5) FROM t GROUP BY g"
    found = compare("-d sqlite -e sqlite", table, sql, status=3)
    assert list(found["calls"][0].values())[3:7] == ["2", "0", "0", "0"]
    assert [row["reason"] for row in found["left-out"]] == ["it does not report types"]


@pytest.mark.parametrize(
    ("dialect", "other", "calls", "rule"),
    [
        ("redshift", "oracle", DISC(0.5, "x"), "disc-aggregate"),
        ("redshift", "oracle", f"{CONT(0, 'x')}, {CONT(0, 'y')}", "different-keys"),
        ("redshift", "oracle", f"{CONT(0, 'x')}, {CONT(0, 'x DESC')}", "different-keys"),
        ("redshift", "oracle", f"{CONT(0, 'x')}, {CONT(1, 't.X')}", None),
        ("redshift", "oracle", f"{DISC(0, 'x')} OVER (), {DISC(0, 'y')} OVER ()", None),
        ("oracle", "firebird-6", f"{DISC(0, 'x')} FILTER (WHERE y > 0) OVER ()", "window-filter"),
        ("oracle", "postgresql", f"{DISC(0, 'x')} FILTER (WHERE y > 0)", None),
        ("sqlserver", "oracle", DISC(0.5, "x"), "aggregate-form"),
        ("bigquery", "sqlite", "PERCENTILE_DISC(x, 0) OVER (PARTITION BY y, f)", "partition-float"),
    ],
)
def test_a_dialect_s_restrictions_hold_whoever_gives_the_input(compare, any_backend, dialect, other, calls, rule):
    arguments = (f"-d {dialect} -d {other}", "x,y,f\n1,2,1e300\n3,4,2e300\n", f"SELECT {calls} FROM public.t")
    found = compare(*arguments, status=1 if rule else 0)
    assert {row["rule or cause"].split()[0] for row in found.get("reasons", []) if row["in"] == "error"} == {rule} - {
        None
    }


@slow
@pytest.mark.parametrize("engine", ["postgresql", "mariadb"])
def test_a_dialect_s_restrictions_hold_beside_a_server(compare, engine):
    table = "x,y,f\n1,2,1e300\n3,4,2e300\n"
    for dialect, calls, words in [
        ("redshift", f"{CONT(0, 'x')}, {CONT(0, 'y')}", "same sort key"),
        ("bigquery", "PERCENTILE_DISC(x, 0) OVER (PARTITION BY f)", "PARTITION BY does not take"),
    ]:
        # SQLite's dialect takes the second query, and Oracle's the first, so that an example is shown.
        found = compare(f"-d {dialect} -d oracle -d sqlite -e {engine}", table, f"SELECT {calls} FROM t", status=1)
        assert words in found["examples"][0]["result"]


@slow
@pytest.mark.parametrize(
    "sql",
    [
        f"WITH q AS (SELECT x / 2 AS k FROM t) SELECT {DISC(1, 'k')} FROM q",
        f"SELECT (SELECT {DISC(1, 'i.x')} FROM t i WHERE i.x <= o.x) FROM t o",
        f"SELECT x + 1 AS g, {DISC(1, 'x')} FILTER (WHERE x > 1) FROM t GROUP BY x + 1",
    ],
)
def test_an_engine_that_gives_no_input_is_not_accused_of_what_our_own_queries_do(compare, sql):
    compare("-d h2 -e h2", "x\n1\n3\n", sql, status=0)


def test_without_duckdb_sql_beyond_the_reference_is_left_out_with_advice(compare, monkeypatch):
    without_duckdb(monkeypatch)
    found = compare("-d oracle -d postgresql", "x\n1\n", f"SELECT {DISC(0.5, 'sqrt(x)')} FROM t", status=3)
    assert "install DuckDB" in found["left-out"][0]["reason"]


def test_rows_that_differ_around_the_calls_are_shown_and_do_not_decide(compare, any_backend):
    found = compare("-d oracle -d postgresql", "x\n1\n3\n", f"SELECT {DISC(0.5, 'x')} / 2 AS v FROM t", status=0)
    assert list(found["answer"][0].values()) == ["0.5", "0", "*"]


def test_two_queries_need_no_separator(compare, write):
    query = f"SELECT {DISC(0.5, 'x')} FROM t"
    found = compare(
        "-d oracle -d postgresql", "x\n1\n", f"@{write('go.sql', f'{query}{chr(10)}GO{chr(10)}{query}')}", status=0
    )
    assert [(row["line"], row["verdict"]) for row in found["queries"]] == [("1", "agrees"), ("3", "agrees")]
    found = compare("-d oracle -d postgresql", "x\n1\n", f"@{write('no.sql', f'{query}{chr(10)}{query}')}", status=0)
    assert [(row["line"], row["verdict"]) for row in found["queries"]] == [("1", "agrees"), ("2", "agrees")]


def test_a_select_list_may_end_in_a_comma(compare):
    # The middle of 1 and 2 is 1.5, which DuckDB cuts to the key's scale.
    sql = "SELECT g, MEDIAN(x), FROM t GROUP BY g"
    found = compare("-d oracle -e duckdb", "g,x\na,1\na,2\n", sql, "--column", "x=NUMERIC(4,0)", status=1)
    assert values(found) == ["1.5", "1"]


def test_group_by_all_names_a_group_by_its_expressions_too(compare):
    sql = "SELECT upper(g) AS name, arg_max(g, x), rank() OVER (), MEDIAN(x) FROM t GROUP BY ALL"
    table = "g,x\na,1\na,2\nb,5\n"
    found = compare("-d oracle -e duckdb", table, sql, "--column", "x=NUMERIC(4,0)", status=1)
    assert found["examples"][0]["group"].startswith("name = A (2 keys")


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT a.g, b.g, MEDIAN(a.x) FROM t a JOIN t b ON b.x = a.x + 1 GROUP BY a.g, b.g",
        "SELECT g AS h, h AS g, MEDIAN(x) FROM t WHERE x = 1 GROUP BY t.g, t.h",
    ],
)
def test_labels_of_one_name_keep_their_own_values_in_the_rows_of_a_large_table(capsys, write, sql):
    need("duckdb")
    table = write("t.csv", "g,h,x\na,b,1\nb,c,2\n" + "z,z,\n" * 10_000)
    done = compared(capsys, "-e", "duckdb", "--table", f"t={table}", "--sql", sql, "--format", "csv")
    assert done.stdout.splitlines()[1:] == ["a,b,1.0"]


def test_a_call_whose_sort_mariadb_mixes_up_with_another_window_s_does_not_agree(compare):
    # The middle key is 20. Beside these two windows, MariaDB 10.11 sorts by g and y, which puts 90 in the middle.
    table = "g,y,x\n1,1,20\n1,2,90\n2,3,10\n"
    sql = "SELECT ROW_NUMBER() OVER (PARTITION BY g ORDER BY y), COUNT(*) OVER (), MEDIAN(x) OVER () AS m FROM t"
    found = compare("-d mariadb -e mariadb", table, sql, status=3)
    assert "other window functions" in found["left-out"][0]["reason"]
    ours, theirs = (value for column, value in found["answer"][0].items() if column.startswith("m in"))
    assert float(ours) == 20 != float(theirs)


@pytest.mark.parametrize("source", ["t", "(SELECT y, FLOOR(rand() * 1e6) AS x FROM t LIMIT 3) s"])
def test_windows_that_mariadb_keeps_apart_agree(compare, source):
    sql = f"SELECT *, MEDIAN(x) OVER (), COUNT(*) OVER (), MEDIAN(y) OVER () FROM {source}"
    compare("-d mariadb -e mariadb", "y,x\n1,20\n2,90\n3,10\n", sql, status=0)
