import json
from decimal import Decimal

import jsonschema
import pytest
import yaml

from percentile_conformance.cases.corpus import load_cases
from percentile_conformance.cases.table_names import check_tables, respelled
from percentile_conformance.linting.schemas import SCHEMAS
from percentile_reference import InputError
from support.paths import ROOT

CASES = """format: 1
cases:
  - id: short
    why: Café prices.
    function: cont
    key: NUMERIC(30,2)
    values: [010, 1234567890123456789012345.67, NULL]
    p: 0.50
    expect: 617283945061728394506177.835
  - id: long
    tables:
      t:
        columns: {g: CHAR(3), x: TIME}
        rows:
          - [000, 12:30:00]
          - [NO, NULL]
    query: SELECT g FROM t
"""


def loaded(path):
    return [(case.id, case.why, case.question, case.expect and case.expect.rows) for case in load_cases([path])]


def test_scalars_are_typed_by_their_column_and_not_by_yaml(write):
    short, long = (case.question for case in load_cases([write("c.yaml", CASES)]))
    assert (short.values, short.p) == ((10, Decimal("1234567890123456789012345.67"), None), "0.50")
    assert [(row[0], str(row[1])) for row in long.tables[0].rows] == [("000", "12:30:00"), ("NO ", "None")]


@pytest.mark.filterwarnings("ignore:.*Windows-1252")
@pytest.mark.parametrize(
    "saved",
    [
        *(CASES.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        CASES.replace("\n", "\r\n"),
        CASES.replace("function: cont", "Function:   CONT  ").replace("NUMERIC(30,2)", "numeric( 30 , 2 )"),
        "# A title\n\n---\n" + CASES.replace("  - id: long", "\n\n  - id: long"),
    ],
    ids=range(7),
)
def test_a_file_as_people_save_it(write, saved):
    assert loaded(write("saved.yaml", saved)) == loaded(write("clean.yaml", CASES))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("function:", "funktion:", r":5: unknown key 'funktion'.*did you mean 'function'"),
        ("    p: 0.50", "    p: 0.50\n    p: 1", r":9: duplicate key 'p', first on line 8"),
        ("id: long", "id: short", r":10: duplicate id 'short', first at .*:3"),
        ("[NO, NULL]", "[NO]", r":16: this row has 1 values for 2 columns; write NULL"),
        ("[010,", "[0.105,", r":7: '0.105' does not fit NUMERIC\(30,2\)"),
        ("[010,", "[1,234.5,", r":7: .*comma"),
        ("[010,", "['1,5',", r":7: '1,5' is not a number"),
        ("p: 0.50", "p: 0,5", r":8: .*write it like 0.25"),
        ("p: 0.50", "p: 0.5) FROM users --", r":8: "),
        ("12:30:00", "12.30", r":15: '12.30' is not a TIME; write it like"),
        ("NUMERIC(30,2)", "NUMERC(30,2)", r":6: .*did you mean 'NUMERIC'"),
        ("FROM t", "FROM employee", r":17: .*'employee', which is not defined"),
        ("    why:", "\twhy:", r":4: .*tabs"),
    ],
)
def test_a_mistake_is_named_with_its_line(write, old, new, message):
    with pytest.raises(InputError, match=r"c\.yaml" + message):
        load_cases([write("c.yaml", CASES.replace(old, new))])


def test_a_wrong_literal_fails_and_lint_finds_it(pctcheck, write):
    path = write("c.yaml", CASES.replace("177.835", "170"))
    assert "check the case's literal" in pctcheck("run", "-d", "firebird", "--cases", path, status=1).stdout
    assert "c.yaml:3: case short contradicts the rules of firebird" in pctcheck("lint", path, status=2).stderr


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * FROM t, employee",
        "SELECT * FROM t JOIN (u JOIN employee ON 1 = 1) ON 1 = 1",
        "SELECT (SELECT MAX(x) FROM employee) FROM t",
        "SELECT * FROM t WHERE x IN (FROM employee)",
        "SELECT * FROM public.t",
        "SELECT * FROM 'file.csv'",
        "SELECT * FROM read_csv('f')",
        "SELECT * INTO employee FROM t",
        "WITH d AS (DELETE FROM t RETURNING x) SELECT * FROM d",
        "SELECT 1; DROP TABLE employee",
        "DROP TABLE t",
    ],
)
def test_a_query_can_read_only_its_own_tables(query):
    with pytest.raises(InputError):
        check_tables(query, ["t", "u"])


@pytest.mark.parametrize(
    ("query", "sent"),
    [
        ("SELECT t, 'FROM t' FROM T;", "SELECT t, 'FROM t' FROM my_t"),
        ("SELECT t.x, EXTRACT(DAY FROM t) FROM t, u t2", "SELECT t.x, EXTRACT(DAY FROM t) FROM my_t t, my_u t2"),
        ("WITH e AS (SELECT * FROM e) SELECT * FROM e", "WITH my_e AS (SELECT * FROM my_e) SELECT * FROM my_e"),
        ("SELECT CAST(0.50 AS real) FROM t", "SELECT CAST(0.50 AS REAL) FROM my_t"),
    ],
)
def test_only_table_names_and_type_names_change(query, sent):
    assert respelled(query, "my_{}".format, str.upper) == sent


@pytest.mark.parametrize(("kind", "folder"), [("cases", "cases"), ("profile", "dialects"), ("known", "known-failures")])
def test_the_schemas_are_current_and_fit_the_files(kind, folder):
    schema = json.loads((ROOT / f"schemas/{kind}.schema.json").read_text())
    assert schema == SCHEMAS[kind](), f"run: pctcheck schema {kind} -o schemas/{kind}.schema.json"
    validator = jsonschema.Draft202012Validator(schema)
    files = list((ROOT / folder).rglob("*.yaml"))
    assert files
    for file in files:
        # An editor's YAML has no dates.
        content = json.loads(json.dumps(yaml.load(file.read_text(), yaml.CSafeLoader), default=str))
        validator.validate(content)
    assert not validator.is_valid({**content, "misspelt": 1})


@pytest.mark.parametrize(
    ("saved", "message"),
    [
        (b"\xef\xbb\xbfformat: 1\n\xe9", ":2: byte 0xE9 is not valid UTF-8;"),
        # One byte of this letter is that of a line feed.
        ("\ufeff# \u010a\n".encode("utf-16-le") + b"\x01\xdc", ":2: byte 0x01 is not valid UTF-16"),
    ],
    ids=["utf-8", "utf-16"],
)
def test_a_bad_byte_after_a_byte_order_mark_is_named_with_its_line(write, saved, message):
    with pytest.raises(InputError, match=message):
        load_cases([write("c.yaml", saved)])
