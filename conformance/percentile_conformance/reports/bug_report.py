"""One finding as a text that an engine's developers can act on without this project."""

from collections.abc import Iterator

from ..effects import KINDS
from ..records.model import CaseResult, FindingText, LawText, Run
from ..sql.own_statements import after_earlier
from .examples import notes
from .wording import answer_texts, difference_text, rule_facts, shown_text


def bug_report(finding: FindingText, run: Run, *, is_checked: bool) -> str:
    result = finding.example
    gave, right = answer_texts(result, typed=result.kind == "type", whole=True)
    parts = [
        f"{run.engine_label}: {KINDS[result.kind]} in a percentile query",
        f"Version: {run.engine_label}",
        _statements("To reproduce:", [*run.engine.setup, *after_earlier(result.sql, finding.earlier)]),
        f"Actual: {result.detail if result.verdict == 'error' else gave}",
    ]
    if result.law:
        parts += _under_a_law(result, result.law)
    elif result.expected and not result.expected.reason:
        parts.append(f"Expected: {right}")
        difference = difference_text(result)
        if not difference and result.kind == "value" and not result.input:
            difference = result.detail
        if difference:
            parts.append(f"Difference: {difference}")
    if result.afresh and finding.earlier:
        parts.append(
            "This depends on the statements that ran before. "
            f"Without them, on a new connection, the answer is {shown_text(result.afresh, whole=True)}."
        )
    elif result.afresh:
        parts.append(f"On a new connection, the answer was {shown_text(result.afresh, whole=True)}.")
    parts += [f"Rule: {text}" for text in rule_facts(result, run) or _definitions(result, run)]
    if result.source:
        parts.append(f"Source of the case: {result.source}")
    parts += [f"Diagnosis: {finding.title.removesuffix('.')}.", *notes(finding, is_checked=is_checked)]
    parts.append(f"Found by percentile-conformance: case {result.id}, dialect {run.dialect}.")
    return "\n\n".join(parts) + "\n"


def _under_a_law(result: CaseResult, law: LawText) -> Iterator[str]:
    if law.sql:
        if law.has_other_tables_than(result.sql):
            yield _statements("Then, in an empty database:", law.sql)
        else:
            yield _statements("Then:", law.sql_after(result.sql))
        yield f"Actual: {shown_text(law.actual, whole=True)}"
    yield f"Expected: {law.right}" if law.right else f"Expected: {law.sentence}. Here, {result.detail}."


def _statements(heading: str, statements: list[str]) -> str:
    return "\n".join([heading, "", *(f"    {sql};" for sql in statements)])


def _definitions(result: CaseResult, run: Run) -> list[str]:
    """For a case that names no rule of the dialect, the definitions are the rule."""
    if result.kind != "value":
        return []
    query = result.sql[-1].upper() if result.sql else ""
    is_disc = result.input.function == "disc" if result.input else "DISC" in query and "CONT" not in query
    if is_disc:
        return rule_facts(result, run, ["disc-position"])
    return rule_facts(result, run, ["cont-formula"] if result.input else ["cont-formula", "disc-position"])
