"""The ways in which one engine can be asked a long case."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from ...calls.forms import STANDARD_SPELLINGS, WITHIN_GROUP, CallSpelling, Form, Inexpressible
from ...calls.reshaping import needs_reshaping, reshaped
from ...calls.respelling import in_spelling, valid_twin
from ...calls.written import WrittenCall, calls_in, rewritten
from ...cases.model import Long
from ..outcome import AS_WRITTEN, reworded
from .controls import PERCENTILES, Controls
from .workspace import bound


class LacksForm(Inexpressible):
    """The engine has the functions, but in no form that can ask this query."""


@dataclass(frozen=True)
class Wording:
    """`question` has its calls in their places. They get the form's spelling last, since we cannot read every one."""

    question: Long
    form: Form | None = None
    reshaped: bool = False

    @property
    def name(self) -> str:
        return self.form.name if self.form else AS_WRITTEN

    @property
    def own_functions(self) -> CallSpelling | None:
        functions = (call.function for call in calls_in(self.question))
        return self.form.own_functions(functions) if self.form else None

    def spell(self, sql: str) -> str:
        bind = bound if self.question.p_as == "parameter" else None
        return in_spelling(sql, self.form.spelling, bind) if self.form else sql

    @cached_property
    def spelt(self) -> Long:
        """Raises Inexpressible."""
        return rewritten(self.question, self.spell)


def in_form(question: Long, form: Form, *, keep_shapes: bool = False, others: Iterable[Wording] = ()) -> Wording:
    """One of the question's `others` may have moved the calls already. Raises Inexpressible."""
    moves = not keep_shapes and needs_reshaping(question, form.windowed)
    if moves and question.rigid:
        raise Inexpressible("it must keep its shape")
    if moves:
        alike = (each for each in others if each.reshaped and not needs_reshaping(each.question, form.windowed))
        question = next((each.question for each in alike), None) or reshaped(question, form.windowed)
    wording = Wording(question, form, moves)
    _ = wording.spelt
    return wording


def wordings(question: Long, controls: Controls) -> list[Wording]:
    """The standard calls first, and of those the ones that keep the query's shape. Raises Inexpressible if none."""
    calls = calls_in(question)
    listed = {form.spelling for form in controls.all_forms}
    if question.verbatim or not calls or any(_is_formless(call) for call in calls):
        for call in calls:
            if (form := _form_of(call, controls)).spelling not in listed:
                raise Inexpressible(controls.lacks_function(call.function) or controls.lacks_form(call.function, form))
        return [Wording(question)]
    if question.p_as == "parameter" and not controls.binds_parameters:
        raise Inexpressible("our connection to it binds no parameters")
    if question.p_as == "list" and (lacks := lacks_anywhere(question, controls)):
        raise Inexpressible(lacks)
    forms = (controls.list_forms if question.p_as == "list" else controls.forms_with)(call.function for call in calls)
    if any(call.framed for call in calls) and not any(form.windowed for form in forms):
        forms = []  # a frame has no equivalent without OVER
    if question.forms:
        forms = [form for form in forms if form.name in question.forms]
    is_mixed = len({bool(call.over) for call in calls}) > 1
    found: dict[object, Wording] = {}
    obstacle = ""
    for form in sorted(
        forms, key=lambda form: (needs_reshaping(question, form.windowed), _has_only_median(form, controls))
    ):
        keep_shapes = is_mixed and replace(form, windowed=not form.windowed) in forms
        if not keep_shapes and _is_a_needless_equivalent(question, form, found.values()):
            continue
        try:
            wording = in_form(question, form, keep_shapes=keep_shapes, others=found.values())
        except Inexpressible as error:
            obstacle = obstacle or str(error)
            continue
        found.setdefault((wording.spelt.query, wording.spelt.views), wording)
    if found:
        return sorted(found.values(), key=lambda wording: wording.own_functions is not None)
    if question.forms:
        raise Inexpressible(obstacle or "it lacks the form")
    distinct = (call.function for call in calls if call.oddity == "DISTINCT" and call.spelling != WITHIN_GROUP)
    if lacks := next(filter(None, (controls.lacks_feature("DISTINCT", function) for function in distinct)), ""):
        raise Inexpressible(lacks_anywhere(question, controls) or lacks)
    lacks = lacks_as_written(question, controls)
    if question.p_as:
        raise Inexpressible(lacks_anywhere(question, controls) or f"no form of it takes p as a {question.p_as} here")
    if not lacks or (_twin_differs(question) and WITHIN_GROUP in listed):
        return [Wording(question)]
    is_about_form = obstacle and lacks != lacks_anywhere(question, controls)
    if is_about_form:
        raise LacksForm(reworded(lacks, f"{lacks}; no other form will do, since {obstacle}"))
    raise Inexpressible(lacks)


def _is_a_needless_equivalent(question: Long, form: Form, found: Iterable[Wording]) -> bool:
    """A case about an error, or an engine's own function, needs none where the query can keep its shape."""
    own = Wording(question, form).own_functions
    if not needs_reshaping(question, form.windowed) or not (question.twin or own):
        return False
    return any(each.own_functions == own and not each.reshaped for each in found)


def _is_formless(call: WrittenCall) -> bool:
    return call.spelling is None and call.function != "median"


def _has_only_median(form: Form, controls: Controls) -> bool:
    """MEDIAN is the same in two spellings, and should be named for the one that the engine has."""
    return not any(form in controls.forms_with([function]) for function in PERCENTILES)


def lacks_anywhere(question: Long, controls: Controls) -> str:
    """A function or a feature of the query that the engine has in no form."""
    calls = calls_in(question)
    functions = (controls.lacks_function(call.function) for call in calls)
    features = (controls.lacks_feature(feature, call.function) for call in calls for feature in call.features)
    return next(filter(None, functions), "") or next(filter(None, features), "")


def lacks_as_written(question: Long, controls: Controls) -> str:
    forms = (
        controls.lacks_form(call.function, _form_of(call, controls))
        for call in calls_in(question)
        if not _is_formless(call)
    )
    return lacks_anywhere(question, controls) or next(filter(None, forms), "")


def _form_of(call: WrittenCall, controls: Controls) -> Form:
    standard = (form.spelling for form in controls.all_forms if form.spelling in STANDARD_SPELLINGS)
    return Form(call.spelling or next(standard, WITHIN_GROUP), bool(call.over))


def _twin_differs(question: Long) -> bool:
    """Whether the case is about a form or a function that its twin does without."""

    def kinds(each: Long) -> set[object]:
        return {(call.function, call.spelling, bool(call.over)) for call in calls_in(each)}

    return bool(question.twin) and not kinds(question) <= kinds(valid_twin(question))


def twin_wording(question: Long, wording: Wording, controls: Controls) -> Wording | None:
    """The valid twin in the form that was refused, since only that shows the form not to be the reason."""
    twin = valid_twin(question)
    if wording.form:
        with suppress(Inexpressible):
            return in_form(twin, wording.form, keep_shapes=not wording.reshaped)
        return None
    if _twin_differs(question):
        # The form itself is the point. The engine need only have a function of that name.
        with suppress(Inexpressible):
            forms = wordings(replace(twin, verbatim=False), controls)
            return next((each for each in forms if not each.form or each.form.spelling in STANDARD_SPELLINGS), None)
        return None
    return Wording(twin)
