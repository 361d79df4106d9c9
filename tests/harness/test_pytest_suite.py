import os
import subprocess
import sys

import pytest

from support.engines import fake, three_cases

pytestmark = pytest.mark.slow


@pytest.fixture
def suite(tmp_path, write):
    cases = write("cases.yaml", three_cases())

    def run(*arguments, status, **environment):
        command = [sys.executable, "-m", "pytest", "-rA", "--pyargs", "percentile_conformance", f"--sql-cases={cases}"]
        done = subprocess.run(
            [*command, *arguments], cwd=tmp_path, capture_output=True, text=True, env=os.environ | environment
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    return run


@pytest.mark.parametrize("workers", ["0", "2"])
def test_a_failure_has_a_readable_id_and_its_sql(suite, workers):
    output = suite("--sql-engine", fake("lie"), "--sql-dialect", "firebird", "-n", workers, status=1)
    assert "1 failed, 3 passed" in output
    assert "test_case[firebird-b]" in output
    assert "SELECT PERCENTILE_DISC(0.26)" in output


def test_known_failures_are_strict_xfails(suite, write):
    known = write("known.yaml", "format: 1\nfailures: {b: ticket 7}\n")
    assert "1 xfailed" in suite("--sql-engine", fake("lie"), f"--sql-known={known}", status=0)
    assert "XPASS(strict)" in suite("--sql-engine", fake("honest"), f"--sql-known={known}", status=1)
    known.write_text("format: 1\nfailures: {}\nunsteady: {b: ticket 8}\n")
    assert "1 xpassed" in suite("--sql-engine", fake("honest"), f"--sql-known={known}", status=0)
    known.write_text("format: 1\nfailures: {gone: old}\n")
    assert "gone matches no case" in suite("--sql-engine", fake("honest"), f"--sql-known={known}", status=1)


def test_an_engine_without_the_functions_is_not_green(suite):
    assert "nothing can be judged" in suite("--sql-engine", fake("refuse", "PERCENTILE"), status=1)


def test_a_missing_engine_skips_for_a_user_and_fails_in_ci(suite):
    assert "install it with" in suite("--sql-engine", "h2:/no/such.jar", status=0, CI="")
    assert "install it with" in suite("--sql-engine", "h2:/no/such.jar", status=4, CI="true")


@pytest.mark.parametrize("module", ["percentile_conformance.plugin", "percentile_conformance.cli"])
def test_what_always_loads_imports_nothing_heavy(module):
    script = (
        f"import sys, {module}; print(*{{'yaml', 'sqlglot', 'tabulate', 'hypothesis', 'jinja2'}} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""


@pytest.mark.parametrize("folder", [".", "deep/inside"])
def test_a_project_may_have_an_option_of_the_same_name(tmp_path, write, folder):
    (tmp_path / folder).mkdir(parents=True, exist_ok=True)
    write(
        f"{folder}/conftest.py",
        "def pytest_addoption(parser):\n    parser.addoption('--sql-dialect', default='theirs')\n",
    )
    write(
        f"{folder}/test_theirs.py",
        "def test(pytestconfig):\n    assert pytestconfig.getoption('sql_dialect') == 'theirs'\n",
    )
    assert subprocess.run([sys.executable, "-m", "pytest"], cwd=tmp_path, capture_output=True).returncode == 0


def test_the_suite_then_has_names_of_its_own(suite, write):
    write("conftest.py", "def pytest_addoption(parser):\n    parser.addoption('--sql-dialect')\n")
    assert "test_case[oceanbase-a]" in suite("--sql-dialect", "theirs", "--pctcheck-dialect", "oceanbase", status=0)


def test_fail_on_makes_the_other_kinds_xfails(suite):
    engine = ("--sql-engine", fake("mistype"))
    assert "1 xfailed" in suite(*engine, "--sql-fail-on", "value,error", status=0)
    assert "1 failed" in suite(*engine, "--sql-fail-on", "type", status=1)


def test_what_could_assert_nothing_is_left_out_and_counted(suite, write):
    write("cases.yaml", three_cases() + "  - {id: open, p: 'NULL'}\n")
    output = suite("--sql-dialect", "common", status=0)
    assert "4 passed" in output and "skipped" not in output
    assert "Left out 1 pair of a case and a dialect" in output
