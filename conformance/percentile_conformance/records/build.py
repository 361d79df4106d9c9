"""From judgements to a run record."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple, replace

from percentile_reference.core.result_type import chosen_type
from percentile_reference.errors import DialectError
from percentile_reference.profile import Profile
from percentile_reference.rules import RULES, Rule
from percentile_reference.values import Row, text_or_none

from ..cases.bulk import Bulk
from ..cases.model import Short, Sweep
from ..diagnosis.causes import Cause, Diagnosis
from ..effects import NO_CAUSE
from ..engines.outcome import Answer, Attempt, EngineInfo, Lack, Outcome, Refusal
from ..experiments.findings import Finding
from ..judging.bound import ROUGH
from ..judging.expected import ExpectedError, ExpectedRows, Open
from ..judging.judge import Expected
from ..judging.judged import Breach, Judged
from ..judging.laws import LAWS
from .model import (
    CaseResult,
    CauseText,
    EngineText,
    ErrorText,
    FindingText,
    LackText,
    LawText,
    MisprintText,
    RuleText,
    Run,
    ShortInput,
    Shown,
)

_CELLS_KEPT = 20
_ROWS_KEPT = 200
# The name of the cause for an answer that depends on earlier statements.
_STATE = "state"


def _texts(rows: Iterable[Row]) -> list[list[str | None]]:
    return [list(map(text_or_none, row)) for row in rows]


def shown_expected(expected: Expected) -> Shown:
    if isinstance(expected, Open):
        return Shown(reason=expected.reason)
    if isinstance(expected, ExpectedError):
        identity = expected.identity
        code = None if identity.code is None else str(identity.code)
        return Shown(error=ErrorText(identity.message or "", expected.condition, code, identity.sqlstate))
    return Shown(_texts(expected.rows), [str(each.type) if each.check_type else None for each in expected.columns])


def shown_error(error: DialectError) -> Shown:
    return Shown(
        error=ErrorText(error.message, error.condition, None if error.code is None else str(error.code), error.sqlstate)
    )


def shown_outcome(outcome: Outcome) -> Shown:
    if isinstance(outcome, Answer):
        return Shown(_texts(outcome.rows), None if outcome.types is None else list(map(str, outcome.types)))
    if isinstance(outcome, Refusal):
        code = ", ".join(map(str, outcome.codes)) or None
        return Shown(error=ErrorText(outcome.message, outcome.condition, code, outcome.sqlstate))
    return Shown(reason=outcome.reason)


def _sweep_cells(sweep: Sweep, judged: Judged, expected: ExpectedRows, answer: Answer) -> tuple[Shown, Shown]:
    """Of a sweep's 10,000 cells, a record keeps the first wrong ones, as rows of n, p and the value."""
    cells = [cell for cell in judged.judgement.wrong_cells if cell.column][:_CELLS_KEPT]
    places = [(cell.row + 1, sweep.percentiles[cell.column - 1]) for cell in cells]
    wanted = [(*place, expected.rows[cell.row][cell.column]) for place, cell in zip(places, cells, strict=True)]
    got = [(*place, cell.actual) for place, cell in zip(places, cells, strict=True)]
    column = expected.columns[1]
    return (
        Shown(_texts(wanted), [None, None, str(column.type) if column.check_type else None]),
        Shown(_texts(got), [None, None, str(answer.types[-1])] if answer.types else None),
    )


def result_of(judged: Judged) -> CaseResult:
    transcript = judged.transcript
    case, expected, judgement = judged.case, judged.expectation.outcome, judged.judgement
    question, attempt = case.question, judgement.attempt
    answer = attempt.outcome if attempt and isinstance(attempt.outcome, Answer) else None
    got = None
    if isinstance(question, Sweep) and isinstance(expected, ExpectedRows):
        wanted, cells = _sweep_cells(question, judged, expected, answer or Answer([]))
        got = cells if answer else None
    elif isinstance(question, Bulk) and question.frame is not None and isinstance(expected, ExpectedRows):
        wanted, got = _wrong_rows(judged, expected, answer)
    else:
        wanted = shown_expected(expected)
    if attempt and got is None:
        got = shown_outcome(attempt.outcome)
    forms = [each.form for each in sorted(transcript.attempts, key=lambda each: each is not attempt)]
    deciding_rule = expected.rule if isinstance(expected, ExpectedError | Open) else None
    return CaseResult(
        case.id,
        judgement.verdict,
        attempt.sql if attempt else transcript.sql,
        wanted,
        got,
        list(judgement.problems),
        str(judgement.detail),
        judgement.note,
        f"{ROUGH.plus(judgement.distance):.3g}" if judgement.distance else None,
        judged.expectation.basis,
        forms,
        rewritten=bool(attempt and attempt.reshaped),
        law=_law(judged.breach) if judged.breach else None,
        afresh=_shortened(judged.afresh) if judged.afresh else None,
        generated=isinstance(question, Bulk),
        lack=LackText(judgement.detail.kind, judgement.detail.item) if isinstance(judgement.detail, Lack) else None,
        why=case.why,
        source=case.source,
        rules=list(dict.fromkeys([*filter(None, [deciding_rule]), *case.rules, *_type_rules(judged)])),
        input=_input(question, attempt) if isinstance(question, Short) and not question.key_as else None,
        misprints=[MisprintText(*astuple(each)) for each in case.misprints],
    )


def _wrong_rows(judged: Judged, expected: ExpectedRows, answer: Answer | None) -> tuple[Shown, Shown | None]:
    """Of thousands of frames, a record keeps the first wrong ones."""
    cells = {(cell.row, cell.column): cell.actual for cell in judged.judgement.wrong_cells}
    rows = list(dict.fromkeys(row for row, _ in cells))[:_CELLS_KEPT]
    got = [tuple(cells.get((row, column), value) for column, value in enumerate(expected.rows[row])) for row in rows]
    wanted = shown_expected(replace(expected, rows=[expected.rows[row] for row in rows]))
    return wanted, shown_outcome(replace(answer, rows=got)) if answer else None


def _shortened(outcome: Outcome) -> Shown:
    shown = shown_outcome(outcome)
    return replace(shown, rows=shown.rows and shown.rows[:_ROWS_KEPT])


def _law(breach: Breach) -> LawText:
    other = breach.other
    sentence = LAWS[breach.law][0].upper() + LAWS[breach.law][1:]
    if other is None:
        return LawText(breach.law, sentence, right=breach.right)
    return LawText(breach.law, sentence, other.sql, _shortened(other.outcome), breach.right)


def _type_rules(judged: Judged) -> list[str]:
    if not judged.judgement.wrong_type_columns:
        return []
    return [rule for rule in judged.expectation.consulted if RULES[rule].topic == "Result types"]


def _input(question: Short, attempt: Attempt | None) -> ShortInput:
    (values,), declared_as = _texts([question.values]), ", ".join(attempt.type_names if attempt else ())
    return ShortInput(question.function, str(question.key), values, question.p, question.descending, declared_as)


def rule_text(rule: Rule, profile: Profile) -> RuleText:
    choice = profile.choices.get(rule.name)
    if choice is None:
        return RuleText(rule.topic, rule.means)
    shown, evidence = choice.value, choice.evidence
    if rule.topic == "Result types":
        shown = str(chosen_type(shown, profile) or "the key's type")
    elif shown == "refused":
        identity = profile.identity(rule.condition, rule.name)
        marks = [str(mark) for mark in (identity.sqlstate, identity.code) if mark is not None]
        shown = " ".join(["refused", *(marks or filter(None, [identity.message and f'"{identity.message}"']))])
        if identity.evidence not in evidence:
            evidence += f"; for the error, {identity.evidence}"
    return RuleText(rule.topic, rule.means, choice.value, shown, evidence)


def run_of(
    info: EngineInfo, profile: Profile, all_judged: Sequence[Judged], diagnosis: Diagnosis, findings: Sequence[Finding]
) -> Run:
    results = list(map(result_of, all_judged))
    by_case = {case: finding for finding in findings for case in finding.cases}
    causes = _causes_to_record(results, diagnosis, findings, by_case)
    # Variants of a cause share its title, and are reported as one.
    by_title = {cause.title: cause for found in causes.values() for cause in found}
    for result in results:
        result.causes = list(dict.fromkeys(by_title[cause.title].name for cause in causes.get(result.id, ())))
        result.finding = by_case[result.id].cases[0] if result.id in by_case else ""
    answers = [result.actual for result in results if result.actual and result.actual.rows is not None]
    reports_types = not answers or any(answer.types is not None for answer in answers)
    return Run(
        EngineText(info.name, info.version, reports_types, info.caveat, list(info.setup)),
        profile.name,
        results,
        profile.caveat,
        {name: rule_text(rule, profile) for name, rule in RULES.items()},
        {cause.name: CauseText(cause.title) for cause in by_title.values()},
        diagnosis.stopped_early,
        {finding.cases[0]: _finding_text(finding) for finding in findings},
    )


def _causes_to_record(
    results: Sequence[CaseResult], diagnosis: Diagnosis, findings: Sequence[Finding], by_case: Mapping[str, Finding]
) -> dict[str, list[Cause]]:
    """A failure without a cause gets the title of its finding in place of one."""
    titles = dict.fromkeys([*(finding.title for finding in findings if not finding.causes), NO_CAUSE])
    names = {title: f"unexplained-{number}" if number > 1 else "unexplained" for number, title in enumerate(titles, 1)}
    names |= {finding.title: _STATE for finding in findings if finding.earlier}
    recorded = {}
    for result in (each for each in results if each.id in diagnosis.causes or each.id in by_case):
        finding, causes = by_case.get(result.id), diagnosis.causes.get(result.id, [])
        # A refusal's cause counts only once the reduction has borne it out.
        causes = [each for each in causes if each.effect != "error" or (finding and finding.causes)]
        if finding and not finding.causes:
            causes = [
                Cause(names[finding.title], finding.title),
                *(each for each in causes if each.effect != result.kind),
            ]
        elif not any(each.effect == result.kind for each in causes):
            causes = [Cause(names[NO_CAUSE], NO_CAUSE), *causes]
        recorded[result.id] = causes
    return recorded


def _finding_text(finding: Finding) -> FindingText:
    return FindingText(
        finding.title,
        replace(result_of(finding.example), id=finding.cases[0], why=""),
        finding.is_reproduced,
        list(finding.earlier),
        finding.fails_alone,
        finding.at_the_limits,
        finding.shared_with,
        list(finding.documented),
        finding.is_reduced,
        finding.untested,
        finding.varied_in,
    )
