"""The pairs of a case and a dialect that no answer could pass or fail."""

from percentile_reference.profile import Profile

from ..cases.bulk import Bulk
from ..cases.model import Case, Sweep
from .expectation import expect
from .expected import ExpectedRows, Open
from .laws import is_beyond_the_laws

_UNWRITTEN = "the case has no written answer for the dialect, and the reference cannot test itself"
_OPEN = "the dialect does not say what is right"


def cannot_assert(case: Case, profile: Profile, *, on_reference: bool) -> str:
    """The reason, if there is one. A real engine is held to the laws even where a dialect is silent."""
    question = case.question
    if on_reference and isinstance(question, Bulk):
        return "the table is too large for the reference"
    if on_reference and not (case.expect or profile.name.lower() in case.dialects or isinstance(question, Sweep)):
        return _UNWRITTEN
    expectation = expect(case, profile)
    if isinstance(expectation.outcome, Open):
        return _OPEN if on_reference or is_beyond_the_laws(question, expectation.outcome) else ""
    if on_reference and isinstance(expectation.outcome, ExpectedRows) and expectation.outcome.optional:
        return "the dialect does not promise a feature that the query needs"
    return _UNWRITTEN if on_reference and expectation.basis == "predicted" else ""
