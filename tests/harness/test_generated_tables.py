"""The closed form of a generated table, against the rows that its SQL gives to SQLite and the reference over those."""

import math
import sqlite3
from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest

from percentile_conformance.cases.bulk import FROM_CLAUSES, Bulk
from percentile_conformance.cases.corpus import load_cases
from percentile_conformance.cases.generated import DIGITS, KEY_TYPES, ORDERS, Generated
from percentile_conformance.cases.model import Case, Long, Table
from percentile_conformance.judging.expectation import expect
from percentile_conformance.judging.expected import ExpectedRows
from percentile_reference import InputError
from percentile_reference.profile_file import load_profile, shipped_names
from percentile_reference.values import parse_value, to_text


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
    assert sum(row[2] is None for row in rows) == table.null_count * groups
    for group in range(groups):
        keys = sorted(key for _, its_group, key in rows if its_group == group and key is not None)
        assert keys == [table.key(rank, group) for rank in range(96)]
        assert keys[0] < 0 < keys[-1] if signed else keys[0] > 0


def small_cases():
    percentiles = ("0.015625", "0.5", "0.953125")
    for key, function, descending in product(KEY_TYPES.values(), ("cont", "disc"), (False, True)):
        if function == "disc" or key.kind != "varchar":
            table = replace(Generated.of(70, key), signed=key.kind != "varchar", nulls=True)
            yield Bulk.of(table, function, percentiles, descending, None)
    for function, groups in product(("cont", "disc", "median"), (1, 3)):
        table = replace(Generated.of(70), groups=groups, equal=20, nulls=True)
        asked = ("0.5",) if function == "median" else percentiles
        yield Bulk.of(table, function, asked, False, None, kept=23)
        yield Bulk.of(table, function, asked, False, None, distinct=True)
    uneven = replace(Generated.of(33), groups=4, sizes=(2, 12, 13, 33), equal=4)
    for function in ("cont", "disc"):
        yield Bulk.of(uneven, function, percentiles, False, None, kept=6)
        yield Bulk.of(uneven, function, percentiles, False, None, distinct=True)
    for source, table in product(FROM_CLAUSES, (uneven, replace(Generated.of(9), nulls=True))):
        yield Bulk.of(table, "cont", percentiles, False, None, source=source)
    for name, function in product(("double", "decimal"), ("cont", "disc")):
        table = replace(Generated.of(20, KEY_TYPES[name]), signed=True, fractions=True)
        yield Bulk.of(table, function, percentiles, False, None, kept=6)


@pytest.mark.parametrize("dialect", shipped_names())
def test_the_closed_form_gives_what_the_reference_does_to_the_digit(dialect):
    profile, compared = load_profile(dialect), 0
    for bulk in small_cases():
        table, key, function = bulk.table, bulk.table.key_type, bulk.function
        rows = [(*row[:2], None if row[2] is None else parse_value(str(row[2]), key)) for row in rows_of(table)]
        listed = Long((Table("t", table.columns, rows),), bulk.query, bulk.views, optional=bulk.optional)
        derived, predicted = (expect(Case("", each), profile).outcome for each in (bulk, listed))
        if isinstance(derived, ExpectedRows):
            compared += 1
            assert sorted(derived.rows) == sorted(predicted.rows), (key, function)
            if any(column.bitwise and column.type.kind == "decfloat" for column in derived.columns):
                assert list(map(to_text, derived.rows[0])) == list(map(to_text, predicted.rows[0]))
    assert compared


@pytest.mark.parametrize(
    ("generate", "p", "complaint"),
    [
        ("type: duoble", 0.5, "did you mean"),
        ("type: decimal", 0.0078125, "a multiple of 1/64"),
        ("fractions: true", 0.5, "need the type double or decimal"),
        ("from: veiw", 0.5, "did you mean"),
        ("from: view, frame: 2, order: sorted", 0.5, "from does not go with a frame"),
        ("not-null: true, nulls: true", 0.5, "does not go with nulls"),
        ("index: up", 0.5, "asc"),
        ("nulls: some", 0.5, "true or false"),
        ("nulls: true, order: sorted, frame: 3", 0.5, "a frame takes no nulls"),
        ("type: text", 0.5, "text takes only DISC"),
        ("filter: 10", 0.5, "from 1 to 9 keys"),
        ("filter: 4, equal: 2", 0.5, "from 1 to 3 keys, below the equal ones"),
        ("filter: 2, distinct: true", 0.5, "only one of frame, filter and distinct"),
    ],
)
def test_a_table_without_a_closed_form_is_refused(write, generate, p, complaint):
    case = f"{{id: a, function: cont, p: {p}, generate: {{rows: 9, {generate}}}}}"
    with pytest.raises(InputError, match=f"c.yaml:3: .*{complaint}"):
        load_cases([write("c.yaml", f"format: 1\ncases:\n  - {case}\n")])


def test_one_lost_or_doubled_row_changes_a_result_of_disc(corpus):
    def ranks(percentiles, count):
        return [max(1, math.ceil(Fraction(p) * count)) - 1 for p in percentiles]

    cases = [case for case in corpus if isinstance(case.question, Bulk) and case.question.function == "disc"]
    cases = [case for case in cases if case.question.table.groups == 1 and case.question.frame is None]
    assert len(cases) > 20
    for case in cases:
        percentiles, count = case.question.percentiles, case.question.taken_in(0)
        right = ranks(percentiles, count)
        # All rows between two of these ranks have one effect.
        for row in {0, count - 1, *(rank + step for rank in right for step in range(-2, 3))}:
            assert [rank + (rank >= row) for rank in ranks(percentiles, count - 1)] != right, case.id
            assert [rank - (rank > row) for rank in ranks(percentiles, count + 1)] != right, case.id
