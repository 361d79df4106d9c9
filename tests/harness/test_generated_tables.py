"""The closed form of a generated table, against the rows that its SQL gives to SQLite and the reference over those."""

import sqlite3
from dataclasses import replace
from itertools import product

import pytest

from percentile_conformance.cases.corpus import load_cases
from percentile_conformance.cases.generated import DIGITS, KEY_TYPES, ORDERS, Bulk, Generated
from percentile_conformance.cases.model import Case, Long, Table
from percentile_conformance.judging.expectation import expect
from percentile_conformance.judging.expected import ExpectedRows
from percentile_reference import InputError
from percentile_reference.profile_file import load_profile, shipped_names
from percentile_reference.values import convert, to_text


def rows_of(table):
    with sqlite3.connect(":memory:") as database:
        database.execute("CREATE TABLE digits (d, s)")
        database.executemany("INSERT INTO digits VALUES (?, ?)", DIGITS.rows)
        return [row for query, order in table.queries("digits") for row in database.execute(f"{query} {order}")]


@pytest.mark.parametrize(("order", "groups", "signed", "nulls"), list(product(ORDERS, (1, 3), *[(False, True)] * 2)))
def test_the_sql_gives_the_keys_of_the_closed_form(order, groups, signed, nulls):
    table = replace(Generated.of(96), order=order, groups=groups, equal=5, signed=signed, nulls=nulls)
    rows = rows_of(table)
    assert len({row[0] for row in rows}) == len(rows) == (120 if nulls else 96) * groups
    for group in range(groups):
        keys = sorted(key for _, its_group, key in rows if its_group == group and key is not None)
        assert keys == [table.key(rank, group) for rank in range(96)]
        assert keys[0] < 0 < keys[-1] if signed else keys[0] > 0


@pytest.mark.parametrize("dialect", shipped_names())
def test_the_closed_form_gives_what_the_reference_does_to_the_digit(dialect):
    profile, compared = load_profile(dialect), 0
    for key, function, descending in product(KEY_TYPES.values(), ("cont", "disc"), (False, True)):
        table = replace(Generated.of(70, key), signed=True, nulls=True)
        bulk = Bulk.of(table, function, ("0.015625", "0.5", "0.953125"), descending, None)
        stored = Table("t", table.columns, [(*row[:2], convert(row[2], key)) for row in rows_of(table)])
        derived, predicted = (expect(Case("", each), profile).outcome for each in (bulk, Long((stored,), bulk.query)))
        if isinstance(derived, ExpectedRows):
            compared += 1
            assert derived.rows == predicted.rows, (key, function)
            if any(column.bitwise and column.type.kind == "decfloat" for column in derived.columns):
                assert list(map(to_text, derived.rows[0])) == list(map(to_text, predicted.rows[0]))
    assert compared


@pytest.mark.parametrize(
    ("generate", "p", "complaint"),
    [
        ("type: duoble", 0.5, "did you mean"),
        ("type: decimal", 0.0078125, "a multiple of 1/64"),
        ("nulls: some", 0.5, "true or false"),
        ("nulls: true, order: sorted, frame: 3", 0.5, "a frame takes no nulls"),
    ],
)
def test_a_table_without_a_closed_form_is_refused(write, generate, p, complaint):
    case = f"{{id: a, function: cont, p: {p}, generate: {{rows: 9, {generate}}}}}"
    with pytest.raises(InputError, match=f"c.yaml:3: .*{complaint}"):
        load_cases([write("c.yaml", f"format: 1\ncases:\n  - {case}\n")])
