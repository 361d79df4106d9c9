"""A case's query and its valid twin, each in a call form that the dialect has."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from percentile_reference.core.calculator import Calculator
from percentile_reference.errors import DialectError, Unspecified
from percentile_reference.profile import Profile
from percentile_reference.rules import RULES

from ..calls.forms import STANDARD_FORMS, Form, Inexpressible
from ..calls.queries import as_long
from ..calls.respelling import over_integers, valid_twin
from ..calls.written import calls_in, rewritten
from ..cases.bulk import Bulk
from ..cases.model import FORMS, Long, Short, Sweep
from ..engines.sessions.wordings import in_form
from ..judging.closed_form import in_miniature
from ..judging.equivalence import means_the_same
from ..judging.expected import ExpectedError
from ..judging.prediction import predict

# An open rule of these topics leaves a query's result open, and not whether the query is valid.
_ONLY_RESULTS = ("Values", "Result types")


def _forms(profile: Profile, *choices: str | None) -> list[Form]:
    return [STANDARD_FORMS[name] for name in FORMS if profile.get(f"{name}-form") in choices]


def short_in_form(question: Short | Sweep, profile: Profile, chosen: str | None) -> tuple[Long, Form]:
    """In the chosen form, or else in the first of the dialect's that can ask it."""
    forms = [STANDARD_FORMS[chosen]] if chosen else _forms(profile, "accepted") or [STANDARD_FORMS[FORMS[0]]]
    reasons = []
    for form in forms:
        if form.name not in question.forms:
            reasons.append(f"it is about another form than {form.name}")
        elif question.function == "disc" and not form.windowed and profile.get("disc-aggregate") == "refused":
            reasons.append("the dialect has DISC only under OVER")
        elif not form.spelling.can_write(question.function, question.descending):
            reasons.append(f"the {form.name} form cannot say DESC")
        elif isinstance(question, Short) and not question.values and form.windowed:
            reasons.append("the window form gives no row for an empty table")
        else:
            return as_long(question, form), form
    raise Inexpressible(reasons[0])


def long_in_form(question: Long, profile: Profile) -> Long:
    """As it is written, unless the dialect refuses that form."""
    if question.verbatim or _has_its_forms(question, profile):
        return question
    model = _modelled(question)
    for form in _nearest_first(question, profile):
        with suppress(Inexpressible):
            spelt = _spelt(model, form)
            if _has_its_forms(spelt, profile) and means_the_same(model, spelt, profile):
                twin = _spelt(valid_twin(question), form).query if question.twin else ""
                return replace(_spelt(question, form), twin=twin)
    raise Inexpressible("no form of the dialect can ask it")


def _has_its_forms(question: Long, profile: Profile) -> bool:
    calls, allowed = calls_in(question), _forms(profile, "accepted", None)
    if profile.get("disc-aggregate") == "refused" and any(call.function == "disc" and not call.over for call in calls):
        return False
    written = {Form(call.spelling, bool(call.over)) for call in calls if call.spelling}
    return written <= set(allowed) and {bool(call.over) for call in calls} <= {form.windowed for form in allowed}


def has_its_calls(question: Long, profile: Profile) -> bool:
    """This much can be said even of a query that the reference does not model."""
    uses_disc = any(call.function == "disc" for call in calls_in(question))
    return _has_its_forms(question, profile) and not (uses_disc and profile.get("disc-function") == "refused")


def _modelled(question: Long) -> Long:
    """The reference cannot fill a generated table, so it gets a small one."""
    return in_miniature(question) if isinstance(question, Bulk) else question


def twin_of(question: Long, expected: ExpectedError, profile: Profile) -> str:
    """A query like the refused one, which the dialect takes. Empty if there is none."""
    for twin in _twins(question, expected, profile):
        if twin.query != question.query and _is_valid(replace(twin, views=question.views), profile):
            return twin.query
    return ""


def _twins(question: Long, expected: ExpectedError, profile: Profile) -> Iterator[Long]:
    twin = (over_integers if expected.condition == "sort-key-type" else valid_twin)(question)
    yield twin
    for form in _nearest_first(twin, profile):
        with suppress(Inexpressible):
            yield _spelt(twin, form)


def _is_valid(twin: Long, profile: Profile) -> bool:
    if not has_its_calls(twin, profile):
        return False
    prediction = predict(replace(_modelled(twin), verbatim=True), Calculator(profile))
    if isinstance(prediction, Unspecified):
        return prediction.rule is None or RULES[prediction.rule].topic in _ONLY_RESULTS
    return not isinstance(prediction, DialectError)


def _nearest_first(question: Long, profile: Profile) -> list[Form]:
    shapes = {bool(call.over) for call in calls_in(question)}
    return sorted(_forms(profile, "accepted"), key=lambda form: form.windowed not in shapes)


def _spelt(question: Long, form: Form) -> Long:
    wording = in_form(question, form)
    return rewritten(wording.question, wording.spell)
