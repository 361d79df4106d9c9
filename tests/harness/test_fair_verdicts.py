"""What is no failure of an engine, each beside a like thing that is one."""

import json
import re
from contextlib import closing
from dataclasses import replace

import apsw
import pytest

from percentile_conformance.calls.forms import STANDARD_SPELLINGS, TWO_ARGUMENT, CallSpelling
from percentile_conformance.cases.model import Case, Long, Short, Table
from percentile_conformance.engines.connections.connection import Connection
from percentile_conformance.engines.connections.engine_file import read_engine_file
from percentile_conformance.engines.connections.registry import resolve
from percentile_conformance.engines.connections.spelling import Spelling
from percentile_conformance.engines.outcome import Answer, EngineInfo, Refusal
from percentile_conformance.engines.sessions.names import Namer
from percentile_conformance.engines.sessions.session import Session
from percentile_conformance.engines.sessions.workspace import Workspace
from percentile_conformance.engines.workers.supervisor import IsolatedEngine
from percentile_conformance.judging.examiner import Examiner
from percentile_conformance.judging.expected import Open
from percentile_reference import InputError
from percentile_reference.profile import Profile
from percentile_reference.profile_file import load_profile, own_profile
from percentile_reference.sqltypes import DOUBLE, INTEGER, parse_type
from support.engines import fake

TEXT = parse_type("VARCHAR(20)")
CONT = Short("cont", INTEGER, (10, 20, 30, 40), "0.5")
OWN = CallSpelling("own", {"cont": "own_cont({key}, {p})"}, values_only=True, key_types=("integer",))


class Altered(Connection):
    """SQLite as an engine in this process. `alter` gives other SQL for a statement, or its outcome."""

    def __init__(self, alter=str, calls=(TWO_ARGUMENT,)):
        super().__init__()
        self.info, self.alter, self.database = EngineInfo("altered", "1"), alter, apsw.Connection(":memory:")
        self.session = Session(Workspace(self, Spelling(calls=calls), Namer()))

    def execute(self, sql, parameters=()):
        if not isinstance(sql := self.alter(sql), str):
            return sql
        try:
            return Answer(list(self.database.execute(sql.replace("own_cont", "percentile_cont"))))
        except apsw.Error as error:
            return Refusal(str(error))

    def ask(self, questions):
        return map(self.session.ask, questions)


def judgements(engine, *questions, dialect="common"):
    cases = [Case(str(number), each) for number, each in enumerate(questions)]
    return [each.judgement for each in Examiner(engine, load_profile(dialect)).judge(cases, engine.ask(questions))]


def verdict(question, *engine):
    return judgements(Altered(*engine), question)[0].verdict


def giving(outcome, *triggers):
    return lambda sql: outcome if all(each in sql for each in triggers) else sql


@pytest.mark.parametrize("p", ["1.00000000000000000001", "TRUE"])
def test_a_p_that_is_read_as_1_owes_the_value_at_1(p):
    question = replace(CONT, p=p)
    whole = Long(question.tables, f"SELECT PERCENTILE_CONT({p}) WITHIN GROUP (ORDER BY x) FROM t")
    assert verdict(question) == verdict(whole) == "pass"
    assert verdict(question, lambda sql: sql.replace(f"(x, {p})", "(x, 0)")) == "fail"


@pytest.mark.parametrize(
    ("p", "read"), [("1.00000000000000000001", ("1.00000000000000000001", 1)), ("TRUE", (True, 1))]
)
def test_an_engine_that_keeps_p_as_written_owes_the_error(p, read):
    (judgement,) = judgements(Altered(giving(Answer([read]), " AS same")), replace(CONT, p=p))
    assert judgement.problems == ("missing error",)


def test_a_long_p_owes_the_row_for_its_double_and_a_short_one_its_own():
    third = Short("disc", INTEGER, (1, 2, 3), "0.33333333333333333334")
    assert verdict(third) == "pass"
    assert verdict(third, giving(Answer([(third.p, 0)]), " AS same")) == "fail"
    assert verdict(Short("disc", INTEGER, tuple(range(1, 26)), "0.28"), giving(Answer([(8,)]), "0.28")) == "fail"


@pytest.mark.parametrize("whole", [False, True])
@pytest.mark.parametrize(
    ("order", "given", "right"),
    [
        ("SUBSTR(x, 1, 2)", "aab", "unsupported"),
        ("SUBSTR(x, 1, 2)", "b", "fail"),
        ("x DESC", "b", "unsupported"),
        ("x DESC", "aab", "fail"),
        ("x", "aab", "fail"),
    ],
)
def test_disc_over_text_owes_the_engines_own_order(order, given, right, whole):
    def alter(sql):
        if re.search(r"DISC\(x, 0\)", sql):
            return Refusal("no OVER") if "OVER" in sql else Answer([(given,)])
        return sql.replace("ORDER BY x", f"ORDER BY {order}")

    question = Short("disc", TEXT, ("aab", "b", "aaa"), "0", forms=("two-argument",))
    if whole:
        query = "SELECT PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x) FROM t"
        question = Long(question.tables, query, forms=question.forms)
    assert judgements(Altered(alter), question, dialect="postgresql")[0].verdict == right


@pytest.mark.parametrize(("order", "right"), [("x DESC", "unsupported"), ("x", "fail")])
def test_a_law_too_holds_disc_to_the_engines_own_order(order, right):
    def alter(sql):
        if re.search(r"DISC\(x, 0\)", sql):
            return Refusal("no OVER") if "OVER" in sql else Answer([("b",)])
        return sql.replace("ORDER BY x", f"ORDER BY {order}")

    tables = Short("disc", TEXT, ("aab", "b", "aaa"), "0").tables
    question = Long(tables, "SELECT PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x) FROM t", forms=("two-argument",))
    engine = Altered(alter)
    (judged,) = Examiner(engine, Profile("silent")).judge([Case("c", question)], engine.ask([question]))
    assert isinstance(judged.expectation.outcome, Open) and judged.judgement.verdict == right


def test_a_cast_as_p_may_be_refused_where_expressions_are_open():
    question, engine = replace(CONT, p="CAST(0.5 AS DOUBLE PRECISION)"), Altered(giving(Refusal("no"), "(x, CAST"))
    assert judgements(engine, question)[0].verdict == "unspecified"
    assert judgements(engine, question, dialect="postgresql")[0].verdict == "fail"


@pytest.mark.parametrize(
    ("refusal", "right"),
    [(Refusal("no"), "unspecified"), (Refusal("Internal error: x"), "fail"), (Refusal("x", (), "XX000"), "fail")],
)
def test_an_internal_error_fails_a_feature_that_the_engine_has(refusal, right):
    median, engine = Short("median", INTEGER, (1, 2), "0.5"), Altered()
    assert judgements(engine, median)[0].verdict == "pass"
    engine.alter = giving(refusal, "MEDIAN")
    assert judgements(engine, median)[0].verdict == right
    assert verdict(median, giving(refusal, "MEDIAN")) == "unsupported"


def test_an_error_at_one_half_needs_no_twin():
    question, engine = Short("cont", DOUBLE, (1.0, float("inf")), "0.5"), Altered()
    engine.session._workspace.spelling.literals["Infinity"] = "9e999"
    whole = Long(question.tables, "SELECT PERCENTILE_CONT(x, 0.5) FROM t")
    assert [each.verdict for each in judgements(engine, question, whole, dialect="sqlite")] == ["pass", "pass"]


def test_an_own_function_owes_its_values_and_no_error():
    calls = (*STANDARD_SPELLINGS, OWN)
    assert verdict(CONT, str, calls) == "pass"
    assert verdict(CONT, lambda sql: sql.replace("own_cont(x, 0.5)", "MAX(x)"), calls) == "fail"
    lenient = lambda sql: sql.replace("own_cont(x, 1.5)", "MAX(x)")  # noqa: E731
    assert verdict(replace(CONT, p="1.5"), lenient, calls) == "pass"
    assert verdict(replace(CONT, p="1.5"), lenient, (OWN,)) == "unsupported"
    assert verdict(replace(CONT, p="1.5"), lenient, (replace(OWN, values_only=False),)) == "fail"


def test_an_own_function_may_refuse_what_another_takes_or_its_documents_leave_out():
    question, refuses = replace(CONT, p="0.25"), giving(Refusal("no"), "own_cont(x, 0.25)")
    assert verdict(question, refuses, (TWO_ARGUMENT, OWN)) == "pass"
    assert verdict(question, refuses, (OWN,)) == "fail"
    assert verdict(replace(question, key=DOUBLE, values=(1.5, 2.5)), refuses, (OWN,)) == "unsupported"


def test_a_missing_feature_names_the_function():
    query = "SELECT PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE x > 1) FROM t"
    engine = Altered(giving(Refusal("no"), "FILTER"), (OWN,))
    (judgement,) = judgements(engine, Long(CONT.tables, query, optional=("filter",)))
    assert judgement.detail == "it has no FILTER for own_cont: no"


@pytest.mark.slow
@pytest.mark.parametrize("behaviour", ["die", "hang"])
def test_a_table_that_breaks_the_engine_is_tried_once_and_fails_nothing(behaviour):
    bad = Long((Table("t", (("x", INTEGER),), [(777,)]),), "SELECT MIN(x) FROM t")
    with closing(IsolatedEngine(resolve(fake(behaviour, "777")), 3)) as engine:
        first, second, other = judgements(engine, bad, bad, CONT, dialect="firebird")
        assert sum("777" in sql for sql in engine.statements()) == 1
    assert [each.verdict for each in (first, second, other)] == ["unsupported", "unsupported", "pass"]
    assert "--timeout" in first.detail
    assert first.detail.kind == "set-up"


def sharing_tables(connection):
    return Session(Workspace(connection, Spelling(calls=(TWO_ARGUMENT,), columns_per_table=20), Namer()))


def test_a_p_that_names_the_column_reads_its_own_keys():
    questions = [Short("disc", INTEGER, (7, 8), "1"), Short("disc", INTEGER, (0, 0), "x")]
    questions += [Short("disc", INTEGER, (1, 1), "x")]
    answers = [each.attempts[0].outcome for each in sharing_tables(Altered()).ask_all(questions)]
    assert answers == [Answer([(8,)]), Answer([(0,)]), Answer([(1,)])]


def test_a_short_case_and_a_query_on_the_same_rows_load_one_table():
    sent = []
    session = sharing_tables(Altered(lambda sql: sent.append(sql) or sql))
    short, query = session.ask_all([CONT, Long(CONT.tables, "SELECT MAX(x) FROM t")])
    assert (short.attempts[0].outcome.rows, query.attempts[0].outcome.rows) == ([(25.0,)], [(40,)])
    assert sum("(40)" in sql for sql in sent) == 1


def test_one_bad_column_of_a_shared_table_costs_only_its_own_case():
    with closing(IsolatedEngine(resolve(fake("die", "777")), 30)) as engine:
        found = judgements(engine, CONT, replace(CONT, values=(1, 2, 3, 777)), dialect="firebird")
    assert [each.verdict for each in found] == ["pass", "unsupported"]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("calls: {cont: 'f({key}, {p})', key-types: integer}", "needs 'values-only"),
        ("calls: {cont: 'f({key}, {p})', values-only: true, key-types: intger}", "did you mean 'integer'"),
        ("internal-errors: {messages: ' '}", "every error|empty"),
    ],
)
def test_mistakes_in_the_keys_for_fairness(write, text, complaint):
    with pytest.raises(InputError, match=complaint):
        read_engine_file(write("engine.yaml", f"format: 1\n{text}\n"))


def test_spark_connect_has_sparks_dialect():
    assert own_profile("spark-connect").name == "spark"
    assert own_profile("sybase") is None


@pytest.mark.slow
def test_a_run_whose_engine_is_lost_for_good_does_not_pass(pctcheck, write, tmp_path):
    script = f"test -e started && exit 1; touch started; exec {fake('die').removeprefix('exec:')}"
    engine = f"exec:sh {write('once.sh', script)}"
    case = "  - {{id: c{0}, why: A row., function: disc, key: INTEGER, values: [10], p: {0}, expect: 10}}\n"
    cases = write("cases.yaml", "format: 1\ncases:\n" + "".join(map(case.format, ("0.1", "0.26", "0.3", "0.4"))))
    done = pctcheck("run", "-e", engine, "--cases", cases, "--fail-on", "value", "--json", "run.json", status=1)
    results = json.loads((tmp_path / "run.json").read_text())["results"]
    assert [each["verdict"] for each in results] == ["pass", "error", "error", "unsupported"]
    assert results[-1]["lack"]["kind"] == "not-run"
    assert "never ran" in done.stderr
