"""pctcheck run, its known-failure lists and its files; and diff."""

import json
import os
import pty
import re
import subprocess
import sys
from contextlib import suppress
from xml.etree import ElementTree

import pytest
import yaml

from percentile_reference import InputError
from percentile_reference.files.text import write_text
from support.engines import fake, results_in, three_cases

LIAR, HONEST = fake("lie"), fake("honest")


@pytest.fixture
def run(pctcheck, write):
    cases = write("cases.yaml", "rules: [disc-position]\n" + three_cases())
    return lambda engine, *more, **options: pctcheck(
        "run", "-e", engine, "-d", "firebird", "--cases", cases, *more, **options
    )


@pytest.mark.slow
def test_a_failure_shows_all_that_is_needed_to_repeat_it(run, tmp_path):
    output = run(LIAR, "--json", "run.json", "--verbose", status=1).stdout
    for part in ("expected 20 as INTEGER", "actual   30 as INTEGER", "cume-dist (disc-position; documented: Firebird"):
        assert part in " ".join(output.split()) or part in output
    assert (
        "    INSERT INTO pct_t VALUES (10), (20), (30), (40);\n"
        "    SELECT PERCENTILE_DISC(0.26) WITHIN GROUP (ORDER BY x) FROM pct_t;" in output
    )
    record = json.loads((tmp_path / "run.json").read_text())
    assert (record["format"], record["engine"]["name"], record["engine"]["version"], record["dialect"]) == (
        1,
        "fake",
        "1",
        "firebird",
    )
    failure = results_in(tmp_path / "run.json")["b"]
    assert (failure["expected"]["rows"], failure["actual"]) == ([["20"]], {"rows": [["30"]], "types": ["INTEGER"]})
    assert failure["forms"] == ["aggregate", "window"]


def test_selecting_nothing_is_no_success(run):
    run(HONEST, "-k", "b", status=0)
    assert "nothing was judged" in run(HONEST, "-k", "zzz", status=1).stderr


@pytest.mark.slow
def test_selecting_nothing_waits_for_no_engine(run):
    assert "no case was selected" in run(fake("future"), "-k", "none", status=1).stderr


@pytest.mark.slow
def test_the_life_of_a_known_failure(run, tmp_path):
    known = tmp_path / "known.yaml"
    assert "known.yaml" in run(LIAR, "--known", known, status=2).stderr
    run(LIAR, "--known", known, "--update-known", status=0)
    assert list(yaml.safe_load(known.read_text())["failures"]) == ["b"]
    known.write_bytes("format: 1\r\nfailures:\r\n  b: 'ticket #7: café'\r\n".encode("utf-16"))
    run(LIAR, "--known", known, status=0)
    run(LIAR, "--known", known, "--update-known", status=0)
    run(LIAR, "--known", known, "--update-known", "-k", "a", status=0)
    assert yaml.safe_load(known.read_text())["failures"] == {"b": "ticket #7: café"}
    assert "b no longer fails" in run(HONEST, "--known", known, status=1).stderr
    known.write_text(known.read_text() + "  gone: old\n")
    assert "gone matches no case" in run(LIAR, "--known", known, status=1).stderr
    run(HONEST, "--known", known, "--update-known", status=0)
    run(HONEST, "--known", known, status=0)


@pytest.mark.slow
def test_junit(run, tmp_path, write):
    known = write("known.yaml", "format: 1\nfailures: {c: stale}\n")
    run(fake("refuse"), "--junit", "junit.xml", "--known", known, status=1)
    suite = ElementTree.parse(tmp_path / "junit.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures"), suite.get("errors")) == ("4", "2", "0")
    assert "<b>no</b>" in suite.find("testcase[@name='b']/failure").text


@pytest.mark.slow
def test_progress_shows_on_a_terminal_only(run, tmp_path):
    assert run(HONEST).stderr == ""
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "percentile_conformance", "run", "--cases", tmp_path / "cases.yaml"]
    subprocess.run([*command, "-e", fake("hang"), "--timeout", "1.5"], stdout=subprocess.DEVNULL, stderr=theirs)
    os.close(theirs)
    shown = b""
    with suppress(OSError), os.fdopen(ours, "rb", buffering=0) as terminal:
        shown = terminal.read(1000)
    assert b"cases: 1 of 3" in shown


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "-e", "duckbd"], "did you mean 'duckdb'"),
        (["run", "-d", "firebrid"], "did you mean 'firebird'"),
        (["run", "--cases", "nowhere.yaml"], "nowhere.yaml: cannot read"),
        (["run", "--json", "no/folder/run.json"], "no such folder"),
        (["run", "--update-known"], "needs --known"),
        (["run", "--timeout", "0"], "above 0"),
        (["run", "-e", "exec:no-such-program"], "cannot start no-such-program"),
        (["run", "-e", "no_such_module:connect"], "No module named 'no_such_module'"),
        (["compare", "--table", "t=t.csv"], "needs --sql"),
        (["report", "nowhere.json"], "cannot read"),
    ],
)
def test_wrong_usage_is_status_2(pctcheck, arguments, message):
    assert message in pctcheck(*arguments, status=2).stderr


def test_an_input_is_never_overwritten(run, tmp_path):
    run(HONEST, "--json", tmp_path / "cases.yaml", status=2)
    assert "format: 1" in (tmp_path / "cases.yaml").read_text()


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, write, monkeypatch):
    def disk_fills_up(path, data):
        with path.open("wb") as file:
            file.write(data[:1])
        raise OSError(28, "No space left on device")

    path = write("out.txt", "old")
    monkeypatch.setattr(type(path), "write_bytes", disk_fills_up)
    with pytest.raises(InputError, match="No space"):
        write_text(path, "new")
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.txt", "old")]


@pytest.mark.slow
def test_diff(run, pctcheck):
    for name, engine in (
        ("good", HONEST),
        ("bad", LIAR),
        ("worse", fake("die")),
        ("gone", fake("refuse", "PERCENTILE")),
    ):
        run(engine, "--json", f"{name}.json")

    def sections(old, new, status):
        tables = json.loads(pctcheck("diff", f"{old}.json", f"{new}.json", "--format", "json", status=status).stdout)[
            "tables"
        ]
        return {table["key"]: [row[0] for row in table["rows"]] for table in tables[1:]}

    assert sections("good", "good", 0) == {}
    assert sections("good", "bad", 1) == {"broke": ["b"]}
    assert sections("bad", "good", 0) == {"mended": ["b"]}
    assert sections("bad", "worse", 0) == {"changed": ["b"]}
    assert sections("good", "gone", 1) == {"broke": ["a", "b", "c"]}


@pytest.mark.parametrize(
    ("what", "entry"), [("cases", "rule/p-null"), ("rules", "p-null"), ("dialects", "firebird-6"), ("engines", "h2")]
)
def test_list(pctcheck, what, entry):
    assert f"\n{entry}," in pctcheck("list", what, "--format", "csv", status=0).stdout


@pytest.mark.slow
def test_an_answer_that_depends_on_what_ran_before_still_fails(run, tmp_path):
    output = run(fake("remember"), "--json", "run.json", status=1).stdout
    assert "The answer depends on what ran before" in output
    assert re.search(
        r"right (\d+) afresh without the earlier statements, on a new connection it gave \1 ", " ".join(output.split())
    )
    assert results_in(tmp_path / "run.json")["b"]["verdict"] == "fail"


@pytest.mark.slow
def test_fail_on_chooses_the_kinds_that_fail_the_run(run):
    run(fake("mistype"), status=1)
    assert "1 of these do not fail the run" in run(fake("mistype"), "--fail-on", "value,error", status=0).stdout
    run(fake("mistype"), "--fail-on", "type", status=1)
    run(LIAR, "--fail-on", "value,error", status=1)
    assert "choose from value, error" in run(LIAR, "--fail-on", "values", status=2).stderr


def test_no_output_goes_over_a_hard_link_to_an_input_or_over_another_output(run, tmp_path):
    cases = (tmp_path / "cases.yaml").read_text()
    (tmp_path / "linked.json").hardlink_to(tmp_path / "cases.yaml")
    for outputs in (["--json", "linked.json"], ["--json", "both", "--junit", "both"]):
        assert "also reads or writes that file" in run(HONEST, *outputs, status=2).stderr
    assert (tmp_path / "cases.yaml").read_text() == cases
    run(HONEST, "--json", os.devnull, "--junit", os.devnull, status=0)
