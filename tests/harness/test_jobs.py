"""run --jobs: several connections give what one gives, and all of them are timed out and cleaned up."""

import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import pytest

from percentile_conformance.cases.corpus import load_cases
from percentile_conformance.cases.model import Short
from percentile_conformance.engines.connections.adapters.postgresql import PostgresServer
from percentile_conformance.engines.factory import open_engine
from percentile_reference import InputError
from percentile_reference.sqltypes import INTEGER
from support.engines import fake, need, results_in, three_cases

pytestmark = pytest.mark.slow

# A DB-API driver over the reference, with a log for each process. TROUBLE runs before each statement.
DRIVER = """
import os, pathlib, time
from percentile_reference import Database
HERE = pathlib.Path(__file__).parent

class Connection:
    def __init__(self):
        self.database = Database("firebird")
    def cursor(self):
        return self
    def execute(self, sql):
        with open(HERE / f"{{os.getpid()}}.sql", "a") as log:
            print(sql, file=log)
        {trouble}
        result = self.database.execute(sql)
        self.description, self.fetchall = result.columns, lambda: result.rows
    def close(self):
        pass
"""
SLEEPS = "format: 1\ncases:\n" + "".join(
    f"  - {{id: c{n}, tables: {{t: {{columns: {{x{n}: INTEGER}}, rows: [1]}}}}, expect: 1,\n"
    "     query: 'SELECT CAST(pg_sleep(600) AS VARCHAR(9)) FROM t'}\n"
    for n in range(3)
)


@pytest.fixture
def driver(write):
    def engine_file(trouble="pass"):
        write("logging_driver.py", DRIVER.format(trouble=trouble))
        return str(write("engine.yaml", "format: 1\nconnect: logging_driver:Connection\n"))

    return engine_file


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def first_cells(transcripts):
    return [transcript.attempts[0].outcome.rows[0][0] for transcript in transcripts]


def test_the_report_and_the_record_are_those_of_one_connection(pctcheck, tmp_path):
    need("sqlite")
    one, three = (
        pctcheck("run", "-e", "sqlite", "-k", "rule/", "-v", "--jobs", jobs, "--json", f"{jobs}.json", status=1)
        for jobs in (1, 3)
    )
    assert (three.stdout, three.stderr) == (one.stdout, "")
    assert json.loads((tmp_path / "3.json").read_text()) == json.loads((tmp_path / "1.json").read_text())


def test_the_connections_share_the_work_and_load_each_table_once(driver, tmp_path):
    tables = [tuple(range(10 * size, 11 * size)) for size in (2, 4, 5)]
    questions = [Short("disc", INTEGER, keys, p) for p in ("0", "1") for keys in tables]
    with open_engine(driver(), "firebird", 60, jobs=3) as engine:
        assert first_cells(engine.ask(questions)) == [20, 40, 50, 21, 43, 54]
    logs = [path.read_text() for path in tmp_path.glob("*.sql")]
    assert [log.count("PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x) FROM") for log in logs] == [1, 1, 1]
    assert [sum(log.count(f"({last})") for log in logs) for last in (21, 43, 54)] == [1, 1, 1]


def test_questions_on_one_table_are_still_asked_at_once(driver):
    """Each connection answers only when both have been asked."""
    meeting = """if "(0.26)" in sql:
            (HERE / f"{os.getpid()}.here").touch()
            while len(list(HERE.glob("*.here"))) < 2: time.sleep(0.01)"""
    with open_engine(driver(meeting), "firebird", 30, jobs=2) as engine:
        assert first_cells(engine.ask([Short("disc", INTEGER, (10, 20, 30, 40), "0.26")] * 2)) == [20, 20]


def test_a_used_connection_is_renewed_while_an_unused_one_answers(driver, tmp_path):
    """The first cannot drop its table until the second has been asked."""
    meeting = """if "(0.27)" in sql: (HERE / "asked").touch()
        while sql.startswith("DROP") and not (HERE / "asked").exists(): time.sleep(0.01)"""
    with open_engine(driver(meeting), "firebird", 30, jobs=3) as engine:
        for p in ("0.26", "0.27"):
            assert first_cells(engine.ask([Short("disc", INTEGER, (10, 20, 30, 40), p)])) == [20]
            engine.reconnect()
    logs = [path.read_text() for path in tmp_path.glob("*.sql")]
    asked = [[p for p in ("(0.26)", "(0.27)") if p in log] for log in logs]
    assert sorted(asked) == [[], [], [], ["(0.26)"], ["(0.27)"]]
    assert all(log.count("CREATE TABLE") == log.count("DROP TABLE") > 0 for log in logs)


def test_no_connection_answers_on_both_sides_of_a_reconnection(driver, tmp_path):
    with open_engine(driver(), "firebird", 60, jobs=2) as engine:
        for step in range(1, 6):
            questions = [Short("disc", INTEGER, (7,) * size, f"0.1{step}") for size in (2, 4)][: 1 + step % 2]
            assert set(first_cells(engine.ask(questions))) == {7}
            engine.reconnect()
    asked = [re.findall(r"DISC\((0\.1\d)\)", path.read_text()) for path in tmp_path.glob("*.sql")]
    assert sorted(len(set(each)) for each in asked) == [0] * 2 + [1] * 8


def test_a_refusal_does_not_tell_which_cases_shared_a_table(driver):
    trouble = """if "(0.26)" in sql: raise ValueError(f"{sql} has {len(sql.split('FROM')[1])}")"""
    with open_engine(driver(trouble), "firebird", 60) as engine:
        transcripts = list(engine.ask([Short("disc", INTEGER, (key,), "0.26") for key in range(250)]))
    (message,) = {transcript.attempts[0].outcome.message for transcript in transcripts}
    assert "(ORDER BY x) FROM pct_t" in message


@pytest.mark.parametrize("behaviour", ["die", pytest.param("hang", marks=pytest.mark.slow)])
def test_a_crash_or_a_hang_costs_one_case(pctcheck, write, tmp_path, behaviour):
    cases = write("cases.yaml", three_cases() + "  - {id: d, p: 1, expect: 40}\n")
    options = ["--cases", cases, "--jobs", 2, "--timeout", 5, "--json", "run.json"]
    pctcheck("run", "-e", fake(behaviour), "-d", "firebird", *options, status=1)
    verdicts = [(case, result["verdict"]) for case, result in results_in(tmp_path / "run.json").items()]
    assert verdicts == [("a", "pass"), ("b", "error"), ("c", "pass"), ("d", "pass")]


def test_answers_that_were_not_read_do_not_come_later(driver):
    with open_engine(driver(), "firebird", 60, jobs=2) as engine:
        next(engine.ask([Short("disc", INTEGER, (key,), "0") for key in range(200)]))
        assert first_cells(engine.ask([Short("disc", INTEGER, (key,), "0") for key in (-1, -2)])) == [-1, -2]


@pytest.mark.parametrize("jobs", ["0", "-1", "1.5", "65", "many", ""])
def test_a_bad_number_of_jobs(pctcheck, jobs):
    assert "is not a whole number from 1 to 64" in pctcheck("run", "--jobs", jobs, status=2).stderr


def test_the_reference_takes_the_option(pctcheck):
    pctcheck("run", "-k", "rule/nulls", "--jobs", 2, status=0)


@pytest.mark.parametrize("spec", ["duckdb:{}", "duckdb:///{}", "sqlite:{}", "driver"])
def test_a_file_with_one_writer_is_refused_and_left_empty(tmp_path, write, spec):
    file, name = tmp_path / "my.db", "duckdb" if spec.startswith("duckdb") else "sqlite"
    need(name)
    if spec == "driver":
        spec = str(write("engine.yaml", f"format: 1\ndriver: sqlite3\narguments: {{database: '{file}'}}\n"))
    with pytest.raises(InputError, match=r"only one connection at a time can write to .*my\.db; use --jobs 1"):
        open_engine(spec.format(file), "common", 60, jobs=2)
    connect = __import__("duckdb" if name == "duckdb" else "sqlite3").connect
    assert connect(str(file)).execute("SELECT name FROM sqlite_master").fetchall() == []


def test_each_connection_has_a_throw_away_server_and_all_are_stopped(monkeypatch):
    need("postgresql")
    made, make = [], tempfile.mkdtemp
    monkeypatch.setattr(tempfile, "mkdtemp", lambda **options: made.append(make(**options)) or made[-1])
    with open_engine("postgresql", "common", 60, jobs=2) as engine:
        assert first_cells(engine.ask([Short("disc", INTEGER, (key,), "0") for key in (1, 2)])) == [1, 2]
        servers = [int(file.read_text().split()[0]) for each in made for file in Path(each).glob("data/postmaster.pid")]
    assert len(servers) == 2
    assert [folder for folder in made if Path(folder).exists()] == []
    for pid in servers:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


class UsersServer:
    def __init__(self, server):
        import psycopg

        self.url = server.start()
        self.limited_url = f"postgresql://ann@/postgres?host={server.folder}&port=5432"
        self.admin = psycopg.connect(self.url, autocommit=True)
        self.admin.execute("CREATE ROLE ann LOGIN CONNECTION LIMIT 2; GRANT ALL ON SCHEMA public TO ann")

    def sleepers(self):
        return self.admin.execute("SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'").fetchone()[0]

    def tables(self):
        return self.admin.execute("SELECT relname FROM pg_class WHERE relname LIKE 'pct%'").fetchall()


@pytest.fixture(scope="module")
def users_server():
    need("postgresql")
    server = PostgresServer()
    try:
        yield UsersServer(server)
    finally:
        server.stop()


@pytest.fixture
def server(users_server):
    yield users_server
    assert (users_server.tables(), users_server.sleepers()) == ([], 0)


def test_a_run_leaves_nothing_on_a_server(server, pctcheck):
    pctcheck("run", "-e", server.url, "-d", "postgresql", "-k", "rule/", "--jobs", 3, status=0)


def test_a_server_with_too_few_connections(server, pctcheck):
    complaint = pctcheck("run", "-e", server.limited_url, "-k", "rule/nulls", "--jobs", 4, status=2).stderr
    assert "connection 3 failed, so try --jobs 2" in complaint
    assert "too many connections" in complaint


def test_every_connection_is_timed_out_while_nobody_reads(server, write):
    questions = [case.question for case in load_cases([write("cases.yaml", SLEEPS)])]
    with open_engine(server.url, "common", 5, jobs=3) as engine:
        transcripts = engine.ask(questions)
        wait_for(lambda: server.sleepers() == 3)
        wait_for(lambda: server.sleepers() == 0)
        assert [each.error for each in transcripts] == ["no answer within 5 s"] * 3


@pytest.mark.parametrize("number", [signal.SIGINT, pytest.param(signal.SIGTERM, marks=pytest.mark.slow)])
def test_an_interrupt_cancels_and_cleans_up_on_every_connection(server, write, number):
    command = [sys.executable, "-m", "percentile_conformance", "run", "-e", server.url, "--jobs", "3"]
    command += ["--timeout", "600", "--cases", write("cases.yaml", SLEEPS)]
    # A shell's background job ignores SIGINT, and so would its children.
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=heeding) as run:
        try:
            wait_for(lambda: server.sleepers() == 3)
            assert server.tables()
        finally:
            run.send_signal(number)
        assert (run.wait(60), run.stderr.read()) == (130, "pctcheck: interrupted\n")
