"""What a dialect says that a call returns, from the call's shape and an excerpt of its input."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from percentile_reference import sqltypes
from percentile_reference.core import checks, position
from percentile_reference.core.calculator import Calculator
from percentile_reference.core.call import Call
from percentile_reference.core.interpolation import blend
from percentile_reference.core.result_type import type_rule
from percentile_reference.errors import DialectError, NotModelled, Unspecified
from percentile_reference.profile import Profile
from percentile_reference.sql.plan import Column, Origin, Result
from percentile_reference.sqltypes import SqlType

from ..calls.sites import Site
from ..engines.connections.query_support import INTERVAL, Refused
from ..engines.outcome import NoAnswer
from ..judging.bound import magnitude
from ..judging.cells import ExpectedColumn, compare_value
from ..judging.expectation import from_prediction
from ..judging.expected import ExpectedRows
from ..judging.prediction import Observer
from ..records.build import shown_error
from ..reports.wording import shown_text
from .agreement import Match, Reply, Tolerance, silence
from .call_shape import check_shape, is_rewritable, refusing_rules
from .inputs.call_input import CallInput, input_from
from .inputs.excerpt import Excerpt, fraction_of, is_interval, microseconds
from .inputs.key_operations import Operation, is_computed
from .inputs.memory_backends import EvaluatorBackend
from .own_inputs import GroupIndex, KeyMeaning
from .translator import Translator

_MICROSECOND = timedelta(microseconds=1)
# A dialect that leaves one of these open still takes the call.
_OF_THE_VALUE_ALONE = ("date-rounding", "timestamp-rounding", "scale-rounding", "nan-order", "number-to-double")


def dialect_side(profile: Profile, site: Site, meaning: KeyMeaning, translator: Translator) -> "DialectSide":
    """With the backend's input if that is the dialect's too, or else its own, or else none. Raises NoAnswer."""
    given = meaning.given
    side = DialectSide(profile, site, given)
    operation = meaning.difference_in(profile)
    if site.is_framed and not site.window_order and profile.get("over-frame") == "ignored":
        operation = operation or Operation("a frame", "over-frame")
    if operation is None:
        return side
    if meaning.files is None:
        reason = "only the engine computes it in place"
    elif not operation.is_known_in(profile):
        reason = f"what {profile.name} makes of it is not known"
    else:
        try:
            evaluator = EvaluatorBackend(profile.name, profile, meaning.files)
            own = input_from(evaluator, translator.site_for(evaluator, site, given), with_answer=False)
            return DialectSide(profile, site, own, GroupIndex(own.excerpts()), operation)
        except (Refused, NoAnswer):
            reason = f"the reference cannot compute it for {profile.name} here"
    is_stated = operation.rule is None or (operation.rule in profile.choices and operation.rule != "over-frame")
    if is_stated and translator.is_origin(profile) and not given.site.statement.translation:
        # The backend can compute the dialect's key from a translation, if that is exact.
        with suppress(Refused, NoAnswer):
            own = input_from(given.backend, translator.translated_site(given.backend, site), with_answer=False)
            if KeyMeaning(own, meaning.files).difference_in(profile) is None:
                side = DialectSide(profile, site, own, GroupIndex(own.excerpts()), operation)
                translator.note_use(own, f"{profile.name}'s own key")
                return side
    side = DialectSide(profile, site, None)
    gap = f"the key or p hangs on {operation.what}, which {profile.name} need not compute as {given.backend.name} does"
    side.ahead = side.ahead if side.ahead.refusal else silence(f"{gap}; {reason}")
    return side


class DialectSide:
    """Without an input, only the call's shape is known. `own_groups` are those of an input of its own."""

    spellings: Sequence[str] = ()

    def __init__(
        self,
        profile: Profile,
        site: Site,
        given: CallInput | None,
        own_groups: GroupIndex | None = None,
        operation: Operation | None = None,
    ) -> None:
        self.name, self.profile, self.given, self.operation = profile.name, profile, given, operation
        self._site, self._own_groups = site, own_groups
        self._calculator = Calculator(profile)
        self.consulted = self._calculator.dialect.consulted
        self._can_answer = self.narrows_key = False
        self._column: ExpectedColumn | None = None
        # What it says before it has seen a group.
        self.ahead = Reply()
        try:
            if doubt := check_shape(self._calculator.dialect, site, given):
                self.ahead = silence(doubt)
        except DialectError as error:
            self.ahead = _refusal(error)
        if given and (not self.ahead.refusal or is_rewritable(self.ahead.rule)):
            try:
                self.ahead, self._can_answer = self._prepare(given.key), True
            except (DialectError, Unspecified, NotModelled) as reason:
                self.ahead = self._declining(reason)

    def choosing(self, rule: str, choice: str) -> "DialectSide":
        return DialectSide(self.profile.choosing({rule: choice}), self._site, self.given)

    def refusing_rules(self, reply: Reply) -> list[str]:
        """The rule by which it refuses in this reply, and those that it would meet once that one is mended."""
        if not reply.rule:
            return []
        of_key = self.reply_for_key(self.given.key).rule if self.given else None
        return list(dict.fromkeys(filter(None, [reply.rule, *refusing_rules(self.profile, self._site), of_key])))

    def reply_for_key(self, key: SqlType) -> Reply:
        """What it says of a key of this type, whatever it says of the call's shape."""
        side = DialectSide(self.profile, self._site, None)
        side.ahead = Reply()
        try:
            reply = side._prepare(key)
            checks.check_key(side._calculator.dialect, side._call, has_values=True)
        except (DialectError, Unspecified, NotModelled) as reason:
            return side._declining(reason)
        return reply

    def _prepare(self, key: SqlType) -> Reply:
        site = self._site
        if key.kind == "int128" and not self.profile.get(f"{site.function}-key.int128"):
            key, self.narrows_key = sqltypes.BIGINT, True  # DuckDB's type for a sum is none that the user chose
        self._call = Call(
            site.function, key, site.call.descending, bool(site.call.over), site.call.function == "median"
        )
        if is_interval(key):
            if site.call.function == "median" and self.profile.get("cont-interval") == "refused":
                raise NotModelled("MEDIAN over an interval, which CONT does not take")
            self._calculator.dialect.allow(f"{site.function}-interval")
            return replace(self.ahead, type=INTERVAL)
        self._result = self._calculator.prepare(self._call)
        prediction = Result([Column("", self._result, Origin(self._call, plain_key=True))])
        expected = from_prediction(prediction, Observer(self.profile))
        assert isinstance(expected, ExpectedRows)
        self._column = expected.columns[0]
        if self._column.check_type:
            return replace(self.ahead, type=self._result, any_width=is_computed(site))
        gap = f"{self.name} leaves the type of the result open (rule {type_rule(self._call)})"
        return self.ahead if self.ahead.refusal else replace(self.ahead, gap=self.ahead.gap or gap)

    def _declining(self, reason: Exception) -> Reply:
        if self.ahead.refusal:
            return replace(self.ahead, type=None)
        if isinstance(reason, DialectError):
            return _refusal(reason)
        if isinstance(reason, Unspecified) and (reason.rule or "").startswith(_OF_THE_VALUE_ALONE):
            return replace(self.ahead, gap=str(reason))
        return silence(str(reason) if isinstance(reason, Unspecified) else f"not modelled: {reason}")

    def replies(self, excerpts: Sequence[Excerpt]) -> list[Reply]:
        if self._own_groups is None:
            return list(map(self.reply, excerpts))
        found = map(self._own_groups.find, excerpts)
        lacking = self.ahead if self.ahead.refusal else silence("the SQL around the call gives it other groups")
        return [replace(self.reply(own), own_input=own) if own else lacking for own in found]

    def reply(self, excerpt: Excerpt) -> Reply:
        ahead = self.ahead
        if not self._can_answer:
            return ahead
        value: Any
        try:
            if self._column is None:
                value = self._interval(excerpt)
            else:
                value = self._calculator.evaluate(self._call, self._result, excerpt.p, excerpt.sample)
        except (DialectError, Unspecified, NotModelled) as reason:
            return self._declining(reason)
        tolerance = self._tolerance(value, excerpt) if value is not None and self._call.function == "cont" else None
        return replace(ahead, has_value=True, value=value, tolerance=tolerance)

    def _tolerance(self, value: Any, excerpt: Excerpt) -> Tolerance | None:
        """By the judge's own bound, for a dialect that gives the formula but not each rounding of it."""
        column = self._column
        if column and (column.bitwise or not (column.open_scale or column.type.kind in (*sqltypes.FLOATS, "open"))):
            return None

        def size() -> Decimal:
            return magnitude(excerpt.sample, fraction_of(excerpt.p), self._call.descending)

        def tolerance(other: Any, its_type: SqlType | None) -> Match:
            if column is None:
                is_near = isinstance(other, timedelta) and abs(other - value) <= _MICROSECOND
                return Match.OPEN if is_near else Match.DIFFERENT
            if not compare_value(value, other, column, its_type, size).right:
                return Match.DIFFERENT
            return Match.ROUNDED if isinstance(value, float) and isinstance(other, float) else Match.OPEN

        return tolerance

    def _interval(self, excerpt: Excerpt) -> timedelta | None:
        """The same rows as for any key, and the documents' formula on their lengths."""
        dialect, sample, call = self._calculator.dialect, excerpt.sample, self._call
        if excerpt.p.value is None:
            dialect.allow("p-null" if excerpt.p.bare else "p-typed-null")
            return None
        arithmetic = dialect.choice("disc-position") if call.function == "disc" else "exact"
        p = checks.read_p(dialect, excerpt.p, sample, arithmetic.endswith("doubles"))
        if p is None or not excerpt.count:
            dialect.choice("empty-input")
            return None
        row, weight = position.cont_row("exact", p, excerpt.count)
        if call.function == "disc":
            row, weight = position.disc_row(arithmetic, p, excerpt.count), Fraction(0)
        ends = [sample.row(each, call.descending) for each in (row, row + 1 if weight else row)]
        if not all(isinstance(each, timedelta) for each in ends):
            raise NotModelled("an interval that the driver does not give as a length of time")
        first, second = (Fraction(microseconds(each)) for each in ends)
        return round(blend(first, second, weight)) * _MICROSECOND


def _refusal(error: DialectError) -> Reply:
    return Reply(refusal=shown_text(shown_error(error)), rule=error.rule)
