"""What the source systems' own clients export; totals; and keys in a spelling that is not known."""

import warnings
from argparse import ArgumentParser
from datetime import date, datetime, time
from decimal import Decimal as D

import pytest

from percentile_conformance.cli.table_options import TABLE_OPTIONS, add_table_options, reading_options
from percentile_conformance.tables import CsvOptions, reader
from percentile_reference import InputError
from support.engines import need_module
from support.tables import ALL, GROUP, KEY, column, loaded

NULL_IN_THE_LAST_ROW = pytest.mark.filterwarnings("ignore:.*without a first cell")
ROWS = [("New York", D("10.50")), ("a|b, c", None), (None, D("-3.00"))]
PRINTED = {
    "psql": """\
    g     |   x
----------+-------
 New York | 10.50
 a|b, c   |
          | -3.00
(3 rows)

Time: 0.412 ms
""",
    "psql, unicode": """\
    g     │   x
──────────┼───────
 New York │ 10.50
 a|b, c   │
          │ -3.00
(3 rows)
""",
    "mysql": """\
mysql> select g, x from t;
+----------+-------+
| g        | x     |
+----------+-------+
| New York | 10.50 |
| a|b, c   |  NULL |
| NULL     | -3.00 |
+----------+-------+
3 rows in set (0.00 sec)
""",
    "sqlcmd": """\
Changed database context to 'shop'.
g          x
---------- -------
New York     10.50
a|b, c        NULL
NULL         -3.00

(3 rows affected)
""",
    "sqlcmd -s,": """\
g         ,x
----------,-------
New York  ,  10.50
a|b, c    ,   NULL
NULL      ,  -3.00

(3 rows affected)
""",
    "sqlcmd -W -s;": "g;x\n-;-\nNew York;10.50\na|b, c;NULL\nNULL;-3.00\n\n(3 rows affected)\n",
    "SQL*Plus": """\
SQL> select g, x
  2  from t;

G\t\t    X
---------- ----------
New York\t 10.5
a|b, c

G\t\t    X
---------- ----------
\t\t   -3

3 rows selected.

SQL> spool off
""",
    "SQL*Plus, markup csv": """\
SQL> select g, x
  2  from t;

"G","X"
"New York",10.50
"a|b, c",
,-3

3 rows selected.

SQL> spool off
""",
    "isql": "\nG              X\n======== =======\nNew York   10.50\na|b, c    <null>\n<null>     -3.00\n\n",
}


@pytest.fixture(autouse=True, params=["small", "large"])
def size(request, monkeypatch):
    if request.param == "large":
        need_module("duckdb")
        monkeypatch.setattr(reader, "SMALL_BYTES", 0)


@NULL_IN_THE_LAST_ROW
@pytest.mark.parametrize("client", PRINTED)
def test_a_result_as_a_client_prints_it(write, client):
    assert loaded(write("t.txt", PRINTED[client]), "SELECT g, MEDIAN(x) FROM t GROUP BY g")[1] == ROWS
    assert loaded(write("t.txt", PRINTED[client].replace("\n", "\r\n").encode("utf-16")))[1] == ROWS


@pytest.mark.parametrize(
    ("printed", "rows"),
    [
        (" x\n---\n 5\n\n 7\n(3 rows)\n", [(5,), (7,), (None,)]),
        ("\n\t X\n----------\n\t.5\n\t 7\n", [(D("0.5"),), (7,)]),
        ("amount x\n------ -\n1 5\n\n(1 row affected)\n", [(1, 5)]),
        ("  g   | x\n------+---\n 東|a | 5\n(1 row)\n", [("東|a", 5)]),
        # These are CSV.
        ("Sales\n-----\ng,x\na,5\n", [("a", 5)]),
        ("g,x\n-,-\na,5\n", [("-", None), ("a", 5)]),
        ("g,x\na,NA\n---,---\nb,5\n", [("a", None), ("---", None), ("b", 5)]),
    ],
)
def test_what_a_line_of_dashes_means(write, printed, rows):
    assert loaded(write("t.txt", printed))[1] == rows


@pytest.mark.parametrize(
    ("printed", "message"),
    [
        ("  g  | x\n-----+---\n one+| 1\n two |\n(1 row)\n", ":5: the client counted 1 row, but 2"),
        (" g | x\n---+---\n a | 1\n(2 rows)\n", ":4: the client counted 2 rows, but 1"),
        ("G      X\n---- ---\nNew    1\nYork\n\nb      2\n", ":6: .*may be wrapped"),
        ("G      X\n---- ---\nNOTE\n------\na      1\nhi\n", ":4: .*the first is wrapped"),
        (PRINTED["psql"] * 2, ":10: a second table"),
        ("gg,x\n--,-\na,b,1\n", ":3: this line does not fit"),
        (" g | x\n---+---\n a | 1\n b | 2\n c | ?x\n(3 rows)\n", ":5: in column 'x'"),
    ],
)
def test_printed_rows_that_cannot_be_trusted_stop(write, printed, message):
    with pytest.raises(InputError, match=f"t.txt{message}"):
        loaded(write("t.txt", printed))


@NULL_IN_THE_LAST_ROW
def test_the_word_null_among_text_is_told(write):
    path = write("t.tsv", "g\tx\n" + "".join(f"w{n}\tNULL\n" for n in range(600)) + "NULL\t5\n")
    _, rows, notes = loaded(path)
    assert (rows[0], rows[-1]) == (("w0", None), ("NULL", 5))
    assert "t.g: NULL read as text; --null" in notes


@pytest.mark.parametrize(
    ("cells", "values", "note"),
    [
        (
            ["05-APR-24 08.50.00.000000000 AM", "31-DEC-23 12.05.09.250000000 AM", "01-JAN-99 01.00.00 PM"],
            [datetime(2024, 4, 5, 8, 50), datetime(2023, 12, 31, 0, 5, 9, 250_000), datetime(1999, 1, 1, 13)],
            "years of two digits read as 1950 to 2049",
        ),
        (["05-JAN-49", "05-JAN-50"], [date(2049, 1, 5), date(1950, 1, 5)], "1950 to 2049"),
        (
            ["05-JAN-2024 08.50.00.000000 AM -05:00", "05-JUL-2024 08.50.00.000000 PM EUROPE/BERLIN"],
            [datetime(2024, 1, 5, 13, 50), datetime(2024, 7, 5, 18, 50)],
            "read as UTC",
        ),
        (["2024-01-05-08.50.00.1234567"], [datetime(2024, 1, 5, 8, 50, 0, 123_456)], "cut to microseconds"),
        (["Jan  5 2024  8:50PM", "Jan 5, 2024, 8:50\u202fPM"], [datetime(2024, 1, 5, 20, 50)] * 2, ""),
        (["(1,200.50)", "3", "4.25-"], [D("-1200.50"), 3, D("-4.25")], "read as negative"),
        (["(EUR 5)", "EUR 7"], [-5, 7], "read as negative"),
        (["9:00:00", "100:00:00", "-0:00:01.5"], [32_400, 360_000, D("-1.5")], "numbers of seconds"),
        (["3 days", "1 day 00:01:00", "00:00:07"], [259_200, 86_460, 7], "numbers of seconds"),
        (["+02 01:00:00.000000", "-01 00:00:30.000000"], [176_400, -86_430], "numbers of seconds"),
        (["9:00:00", "23:59:59"], [time(9), time(23, 59, 59)], ""),
    ],
)
def test_a_key_as_a_client_writes_it(write, cells, values, note):
    _, rows, notes = loaded(write("t.csv", column(*cells)), KEY)
    assert [value for (value,) in rows] == values
    assert note in notes if note else not notes


def test_one_late_duration_turns_times_of_day_into_seconds(write):
    cells = [f"0:{n // 60:02}:{n % 60:02}".zfill(8) for n in range(2_100)]
    assert loaded(write("t.csv", column(*cells, "24:00:00")), KEY)[1] == [(n,) for n in [*range(2_100), 86_400]]


@pytest.mark.parametrize(
    "cells",
    [
        ["5 janvier 2024", "12 décembre 2023"],
        ["Jan-24", "Dec-23"],
        ["Mai 24", "Okt 23"],
        ["JAN24", "DEC23"],
        ["Q1 2024", "Q4 2023"],
        ["2024-9", "2024-10"],
        ["2024-Jan-05", "2024-Feb-05"],
        ["2024年1月5日", "2024年10月5日"],
        ["Fri Jan 5 08:50:00 PST 2024", "Sun Dec 3 08:50:00 PST 2023"],
        ["27-OCT-24 02.30.00 AM EUROPE/BERLIN"],
        ["24/01/05", "23/12/31"],
        ["PT5M30S", "PT10M1S"],
        ["1.2k", "3M"],
        ["5 1/2", "10 1/4"],
        ["100:00:00", "soon"],
    ],
)
def test_a_key_in_an_unknown_spelling_never_sorts_as_text(write, cells):
    path = write("t.csv", column(*cells))
    with pytest.raises(InputError, match=r"t.csv:\d: in column 'x'.*--column"):
        loaded(path, KEY)
    assert loaded(path, KEY, {"x": "VARCHAR"})[1] == [(cell,) for cell in cells]


@pytest.mark.parametrize(
    ("query", "cells"),
    [(KEY, ["SKU-001", "SKU-002"]), (KEY, ["2024Q1", "2023Q4"]), (KEY, ["ann1@a.org"]), (GROUP, ["Q1 2024", "Jan-24"])],
)
def test_names_with_digits_stay_text(write, query, cells):
    assert loaded(write("t.csv", column(*cells)), query)[1] == [(cell,) for cell in cells]


@pytest.mark.parametrize(
    ("cell", "options", "value"),
    [
        ("20240105", {"date_formats": ["x=%Y%m%d"]}, date(2024, 1, 5)),
        ("Jan-55", {"date_formats": ["T.X=%b-%y"]}, date(1955, 1, 1)),
        ("2024-05-01", {"date_formats": ["x=%Y-%d-%m"]}, date(2024, 1, 5)),
        ("05/Jan/2024:00:50:00 +0100", {"date_formats": ["x=%d/%b/%Y:%H:%M:%S %z"]}, datetime(2024, 1, 4, 23, 50)),
        ("8h50 01.123456789", {"date_formats": ["x=%Hh%M %S.%f"]}, time(8, 50, 1, 123_456)),
        ("05.01.24 08:50:00,000000", {"date_order": "dmy"}, datetime(2024, 1, 5, 8, 50)),
    ],
)
def test_an_option_gives_the_format(write, cell, options, value):
    assert loaded(write("t.csv", column(cell, "NA")), ALL, **options)[1] == [(value, 0), (None, 1)]


@pytest.mark.parametrize(
    ("stated", "message"),
    [
        ("x=%d/%m/%Y", ":2: in column 'x', '20240105' does not fit the format"),
        ("%Y%m%d", "takes COLUMN=FORMAT"),
        ("x=YYYYMMDD", "needs a year"),
        ("x=%Y%Y", "cannot use"),
        ("x=%Y %I", "%p beside %I"),
        ("day=%Y%m%d", "--date-format names 'day', which no table has"),
    ],
)
def test_a_bad_format_is_named(write, stated, message):
    with pytest.raises(InputError, match=message):
        loaded(write("t.csv", column("20240105")), KEY, date_formats=[stated])


def test_the_arguments_become_reading_options():
    parser = ArgumentParser()
    add_table_options(parser.add_argument_group())
    arguments = parser.parse_args(["--date-format", "x=%Y", "--null", "?", "--sheet", "s", "--header-line", "2"])
    assert set(vars(arguments)) == set(TABLE_OPTIONS)
    assert reading_options(arguments) == CsvOptions(header_line=2, nulls=["?"], sheets=["s"], date_formats=["x=%Y"])
    assert "day=%Y%m%d" in parser.format_help()


def warned_lines(path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        loaded(path, KEY)
    return [int(str(each.message).removeprefix(f"{path}:").partition(":")[0]) for each in caught]


@pytest.mark.parametrize("filler", [0, 1_500])
@pytest.mark.parametrize(
    ("last", "lines"),
    [
        ("Total,100\nAverage,25\n", [1, 2]),
        ("Mean,25\n", [1]),
        (",25\n", [1]),
        ("Our shops,{sum}\n", [1]),
        ("North Total,100\n" + "e,1\n" * 1_200, [1]),
        ("Average,25\ne,1\n", []),
        ("e,1\n", []),
    ],
    ids=range(7),
)
def test_a_total_is_named_wherever_it_is(write, filler, last, lines):
    table = "g,x\na,10\nb,20\nc,45\nd,25\n" + "e,2\n" * filler + last.format(sum=100 + 2 * filler)
    assert warned_lines(write("t.csv", table)) == [5 + filler + line for line in lines]


@pytest.mark.parametrize(
    ("table", "lines"),
    [
        ("g,h,x\na,1,1.5\na,2,2\na,,3.5\nb,1,4\nb,2,5\nb,NULL,9\nc,,7\n", [4, 7]),
        ('x\n"$1,000.50"\n($20)\n$5\n$985.50\n', [5]),
        ("g,x\na,1\nb,2\nc,3\n", []),
        ("g,x\nAverage,1\nGood,5\nAverage,2\n", []),
        ("x,note\n1,a\n2,b\n3,\n9,c\n4,\n8,d\n", []),
        ("g,x\n,1\nb,5\n,2\n", []),
    ],
)
def test_a_total_without_a_label_is_found_by_its_value(write, table, lines):
    assert warned_lines(write("t.csv", table)) == lines


@pytest.mark.parametrize("quote", ["", '"'])
def test_a_long_cell_is_no_mistake_in_the_quotes(write, quote):
    path = write("t.csv", f"x,payload\n1,a\n2,{quote}{'b' * 300_000}{quote}\n3,c\n")
    assert loaded(path, KEY)[1] == [(1,), (2,), (3,)]
