"""A run as JUnit XML, for an engine's CI."""

from collections import Counter
from collections.abc import Collection, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..printable import printable
from ..records.model import CaseResult, Run
from .text import render_failure

_TAGS = {"fail": "failure", "error": "error", "unsupported": "skipped", "unspecified": "skipped"}


def render_junit(
    run: Run, other_failures: Sequence[str], fail_on: Collection[str] | None = None, seconds: float = 0
) -> str:
    """`other_failures` fail the run although no case does, such as a stale known failure.

    `seconds` is how long the run took. Cases share tables and are not timed singly, but readers need a number for each.
    """
    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name=printable(run.label))
    classname = printable(f"percentile-conformance.{run.dialect}")
    for result in run.results:
        case = SubElement(suite, "testcase", classname=classname, name=printable(result.id), time="0")
        _add_outcome(case, result, run, fail_on)
    for number, problem in enumerate(other_failures, 1):
        case = SubElement(suite, "testcase", classname=classname, name=f"the run itself, {number}", time="0")
        SubElement(case, "failure", message=printable(problem))
    tags = Counter(child.tag for case in suite for child in case)
    counts = {
        "tests": len(suite),
        "failures": tags["failure"],
        "errors": tags["error"],
        "skipped": tags["skipped"],
    }
    suite.attrib.update({name: str(count) for name, count in counts.items()})
    for element in (root, suite):
        element.set("time", f"{seconds:.3f}")
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'


def _add_outcome(case: Element, result: CaseResult, run: Run, fail_on: Collection[str] | None) -> None:
    if result.known is not None:
        SubElement(case, "skipped", message=printable(f"known failure: {result.known}"))
    elif result.effects and not result.counts_as_failure(fail_on):
        SubElement(case, "skipped", message=printable(f"fails, but is not among --fail-on: {result.detail}"))
    elif tag := _TAGS.get(result.verdict):
        outcome = SubElement(case, tag, message=printable(result.problem_text))
        if tag != "skipped":
            outcome.text = render_failure(result, run)
