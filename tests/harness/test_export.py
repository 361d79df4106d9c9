"""The exported files, run by a small runner that follows each runner's documentation."""

import json
import re
from decimal import Decimal

import pytest

from percentile_conformance.diagnosis.faults import FAULTS
from percentile_conformance.diagnosis.faulty import FaultyCalculator
from percentile_reference import DialectError
from percentile_reference.profile_file import load_profile
from percentile_reference.sql.database import Evaluator

SEPARATORS = {"sqlite": "\n", "duckdb": "\t", "datafusion": " "}
LETTERS = {"sqlite": "IRT", "duckdb": "IRT", "datafusion": "BDIPRT"}


def rendered(value, letter, runner):
    if value is None:
        return "NULL"
    if isinstance(value, bool):
        return str(value).lower()
    if letter == "R" and runner == "sqlite":
        return f"{float(value):.3f}"
    if letter == "R" and runner == "datafusion":
        return f"{Decimal(str(value)):.12f}".rstrip("0").rstrip(".")
    return value.isoformat() if letter == "P" else str(value) or "(empty)"


def equal(got, wanted, letter, runner):
    # DuckDB's runner compares numbers by value, and floats approximately.
    by_value = runner == "duckdb" and letter == "R" and "NULL" not in (got, wanted)
    return float(got) == pytest.approx(float(wanted), rel=1e-6, abs=0) if by_value else got == wanted


def failures(text, runner, faults=()):
    database = Evaluator(FaultyCalculator(load_profile("firebird"), faults))
    for record in text.replace("HUGEINT", "INT128").strip().split("\n\n"):
        head, _, body = record.partition("\n")
        sql, divider, results = body.partition("\n----")
        if head == "statement ok":
            database.execute(sql)
        elif head == "statement error":
            assert bool(divider) == (runner == "duckdb")
            with pytest.raises(DialectError):
                database.execute(sql)
        elif not head.startswith("#"):
            letters, mode = re.fullmatch(f"query ([{LETTERS[runner]}]+) (nosort|rowsort)", head).groups()
            rows = [
                [rendered(*each, runner) for each in zip(row, letters, strict=True)]
                for row in database.execute(sql).rows
            ]
            rows = sorted(rows) if mode == "rowsort" else rows
            if runner == "duckdb":
                wanted = [line.split("\t") for line in results.strip().splitlines()]
                same = all(
                    equal(*each, runner)
                    for pair in zip(rows, wanted, strict=True)
                    for each in zip(*pair, letters, strict=True)
                )
            else:
                same = "\n".join(SEPARATORS[runner].join(row) for row in rows) == results.strip()
            if not same:
                yield sql


@pytest.mark.parametrize("runner", SEPARATORS)
def test_a_right_engine_passes_and_a_wrong_one_does_not(pctcheck, corpus, runner):
    done = pctcheck("export", "-d", "firebird", "--runner", runner, status=0)
    exported, total, left_out, *reasons = map(int, re.findall(r"(?:exported| of|left out|  ) ?(\d+)", done.stderr))
    assert exported == done.stdout.count("\n# ") + 1 > 400
    assert (total, left_out) == (len(corpus), sum(reasons)) == (exported + left_out, left_out)
    assert list(failures(done.stdout, runner)) == []
    assert any(failures(done.stdout, runner, [fault for fault in FAULTS if fault.name == "weights-swapped"]))


def test_a_folder_gets_a_file_for_each_topic(pctcheck, tmp_path):
    pctcheck("export", "-k", "s[hp]*", "--runner", "datafusion", "-o", "out", status=0)
    assert {"shapes.slt", "spellings.slt"} <= {path.name for path in (tmp_path / "out").iterdir()}


def test_json(pctcheck):
    content = json.loads(
        pctcheck("export", "-d", "firebird", "-k", "hundreds/cont-0.7", "--format", "json", status=0).stdout
    )
    (case,) = content["cases"]
    assert case["query"] == "SELECT PERCENTILE_CONT(0.7) WITHIN GROUP (ORDER BY x) FROM pct_t"
    assert (case["expected"]["rows"], case["expected"]["types"]) == ([["210.0"]], ["DOUBLE PRECISION"])
    assert 3e-14 < float(case["expected"]["bounds"][0][0]) < 1e-12
