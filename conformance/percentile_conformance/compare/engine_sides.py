"""What an engine does return: the one that gave the inputs, and any other."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from percentile_reference import numbers, sqltypes
from percentile_reference.sql.quoting import quoted_text
from percentile_reference.sqltypes import OPEN, SqlType
from percentile_reference.values import to_text

from ..calls.forms import is_window
from ..calls.sites import Site
from ..cases.model import Short
from ..engines.connections.query_support import Refused
from ..engines.engine import Engine, ask_verified
from ..engines.outcome import Answer, Attempt, NoAnswer, ReadBack, Refusal, Transcript
from ..engines.sessions.readback import as_type
from ..records.build import shown_outcome
from ..reports.wording import shown_text
from .agreement import Reply, kind_of, silence
from .inputs.backends import Backend, StreamingBackend
from .inputs.call_input import AROUND, CallInput, input_from
from .inputs.excerpt import Excerpt, is_zoned, modelled
from .inputs.key_operations import Operation
from .own_inputs import MOST_GROUPS_KEPT, GroupIndex, KeyMeaning
from .translator import Translator

# What is sent as cases to an engine beside the backend that gives the input, for one call.
MOST_GROUPS_SENT = 5_000
MOST_ROWS_SENT = 250_000
_NO_TYPES = "it does not report types"


@dataclass(frozen=True)
class Participant:
    """An engine that the user named."""

    engine: Engine
    backend: Backend

    @property
    def name(self) -> str:
        return self.backend.name


def refusal_text(refusal: Refusal | None) -> str:
    if refusal and "pct_answer" in refusal.message:
        refusal = replace(refusal, message=refusal.message.partition(";")[0])  # the rest quotes our own query
    return shown_text(shown_outcome(refusal)) if refusal else ""


def ahead_of_rows(own: CallInput) -> Reply:
    if own.result == OPEN:
        return Reply(gap=_NO_TYPES)
    if own.refusal or own.result:
        return Reply(type=own.result, refusal=refusal_text(own.refusal), gap=own.doubt)
    return Reply(gap="it takes the call, but its answer could not be fetched")


class EngineSide:
    """The engine that gives the input has its answer in each excerpt."""

    # Why its key or p may be another than the backend's.
    operation: Operation | None = None

    def __init__(self, participant: Participant, given: CallInput | None, ahead: Reply) -> None:
        self.name, self.profile, self.participant = participant.name, participant.backend.profile, participant
        self.given, self.ahead = given, ahead
        self.spellings = list(given.spellings if given else ())

    def replies(self, excerpts: Sequence[Excerpt]) -> list[Reply]:
        return [self._answered(each.answer) for each in excerpts]

    def _answered(self, answer: Any, own_input: Excerpt | None = None) -> Reply:
        ahead = self.ahead
        if not (self.given and self.given.result):
            return ahead
        return Reply(True, answer, ahead.type, ahead.refusal, gap=ahead.gap, own_input=own_input)

    @property
    def unmatched(self) -> int:
        """Its groups that the backend which gave the input does not have."""
        return 0


class FurtherEngine(EngineSide):
    """Its answer over its own input counts. Where it has none, and would compute the same key, it is sent a case."""

    def __init__(self, participant: Participant, site: Site, meaning: KeyMeaning, translator: Translator) -> None:
        theirs, backend = meaning.given, participant.backend
        super().__init__(participant, None, silence("no group reaches the call, so it was not asked"))
        self._site, self._theirs, self._in_place = site, theirs, backend.in_place
        self._by_keys: dict[Hashable, list[Any]] = {}
        self._by_label = GroupIndex([])
        self._groups_sent = self._rows_sent = 0
        self._no_match = f"the input that it gives the call is not that of {theirs.backend.name}"
        self.operation = meaning.difference_in(self.profile)
        try:
            self._keep_answers(translator.site_for(backend, site, theirs))
        except NoAnswer as reason:
            self._no_match, self._by_keys, self.ahead = str(reason), {}, silence(str(reason))
        self.given = self.given or theirs

    def _keep_answers(self, own_site: Site) -> None:
        own = input_from(self.participant.backend, own_site, with_answer=True)
        is_streamed, key = isinstance(own.backend, StreamingBackend), self._theirs.key
        if not is_streamed and (key.kind not in sqltypes.NAMES or is_zoned(key)):
            raise NoAnswer(f"its answer for a key of type {key} cannot be read")
        self.given, self.ahead, self.spellings = own, ahead_of_rows(own), list(own.spellings)
        if is_streamed and key.kind in sqltypes.TEXTS:
            self.operation = self.operation or Operation("the order of texts")
        elif own.key != OPEN and kind_of(own.key) != kind_of(key):
            self.operation = self.operation or Operation("a type that it has otherwise")
        try:
            if is_streamed and (self._in_place or not self.operation):
                self._keep_by_keys(own)
            elif own.result:
                self._by_label = GroupIndex(own.excerpts(), self._theirs.label_types)
        except Refused as error:
            self._by_keys = {}
            try:
                for _ in input_from(own.backend, own_site, with_answer=False).excerpts():
                    pass
            except Refused:
                raise NoAnswer(f"{AROUND}: {error}") from None
            self.ahead = Reply(refusal=refusal_text(error.refusal))

    def _keep_by_keys(self, own: CallInput) -> None:
        excerpts = own.excerpts()
        for excerpt in islice(excerpts, MOST_GROUPS_KEPT):
            self._by_keys.setdefault(excerpt.fingerprint(self._site.call.descending), []).append(excerpt.answer)
        if next(excerpts, None):
            self._no_match = f"only {MOST_GROUPS_KEPT:,} groups of a further side are kept"

    @property
    def unmatched(self) -> int:
        return sum(map(len, self._by_keys.values())) if self._in_place else 0

    def replies(self, excerpts: Sequence[Excerpt]) -> list[Reply]:
        found: dict[int, Reply] = {}
        cases: dict[int, Short] = {}
        for index, excerpt in enumerate(excerpts):
            own = self._by_label.find(excerpt)
            if answers := self._by_keys.get(excerpt.fingerprint(self._site.call.descending)):
                found[index] = self._answered(answers.pop(0))
            elif own and (self.operation or own.count == excerpt.count):
                found[index] = self._answered(own.answer, own if self.operation else None)
            elif obstacle := self._obstacle(excerpt):
                found[index] = Reply(refusal=self.ahead.refusal) if self.ahead.refusal else silence(obstacle)
            else:
                cases[index] = as_case(self._site, self._theirs.key, excerpt)
        transcripts = ask_verified(self.participant.engine, list(cases.values())) if cases else []
        found |= {index: self._read(cases[index], each) for index, each in zip(cases, transcripts, strict=True)}
        return [self._typed(found[index]) for index in range(len(excerpts))]

    def _typed(self, reply: Reply) -> Reply:
        """An engine that reports no types may give a date or a number as a text."""
        is_untyped_text = reply.type is None and isinstance(reply.value, str)
        return replace(reply, value=as_type(reply.value, self._theirs.key, typed=False)) if is_untyped_text else reply

    def _obstacle(self, excerpt: Excerpt) -> str:
        """Why the group cannot be sent as a case."""
        if self._in_place or self.participant.backend.rewriter:
            return self._no_match
        if self.operation:
            return f"the key or p hangs on {self.operation.what}, so only its own input counts; {self._no_match}"
        if self._theirs.key.kind not in sqltypes.NAMES:
            return f"a key of type {self._theirs.key} cannot be sent to it"
        if self._groups_sent >= MOST_GROUPS_SENT or self._rows_sent + excerpt.count > MOST_ROWS_SENT:
            return f"it is sent at most {MOST_GROUPS_SENT:,} groups and {MOST_ROWS_SENT:,} rows for a call"
        self._groups_sent, self._rows_sent = self._groups_sent + 1, self._rows_sent + excerpt.count
        return ""

    def _read(self, case: Short, transcript: Transcript) -> Reply:
        written = [each for each in transcript.attempts if self._is_as_written(each)]
        attempt = next(iter(written or transcript.attempts), None)
        if attempt is None or not isinstance(attempt.outcome, Answer | Refusal):
            reason = transcript.unsupported or transcript.error or "it gives no answer"
            # If it can hold the keys, then it is the call that it lacks.
            if self.ahead.refusal or (transcript.unsupported and self._can_hold(case)):
                return Reply(refusal=self.ahead.refusal or f"error: {reason}")
            return silence(reason)
        self.spellings = self.spellings or attempt.sql[-1:]
        refusal = self.ahead.refusal or ("" if written else f"error: it has no {self._site.form.name} form")
        if isinstance(attempt.outcome, Refusal):
            return Reply(refusal=refusal or refusal_text(attempt.outcome))
        rows, types = attempt.outcome.rows, attempt.outcome.types
        reply = Reply(True, rows[0][0] if rows else None, modelled(types[0]) if types else None, refusal)
        if refusal:
            return reply
        if self.ahead.may_refuse and (extras := self._extras()):
            return replace(reply, gap=f"it was asked the call without {extras}", may_refuse=True)
        return reply if types else replace(reply, gap=_NO_TYPES)

    def _can_hold(self, case: Short) -> bool:
        (check,) = self.participant.engine.ask([ReadBack(case.tables)])
        return not (check.unsupported or check.error)

    def _is_as_written(self, attempt: Attempt) -> bool:
        form = self._site.form
        if self._site.call.function == "median":
            return is_window(attempt.form) == form.windowed
        return attempt.form == form.name

    def _extras(self) -> str:
        parts, call = self._theirs.parts, self._site.call
        extras = {"FILTER": call.filter, "its frame": self._site.is_framed, "its list of p": parts.is_list}
        extras |= {"its column as p": not parts.constants, call.oddity: call.oddity}
        return " and ".join(name for name, is_there in extras.items() if is_there)


def as_case(site: Site, key: SqlType, excerpt: Excerpt) -> Short:
    """One call over as many keys as the group has, with the same ones around the position."""
    values, p = excerpt.stand_in(), excerpt.p.value
    p_sql = quoted_text(p) if isinstance(p, str) else to_text(p)  # type: ignore[arg-type]
    return Short(site.call.function, _declarable(key, values), tuple(values), p_sql, site.call.descending)


def _declarable(key: SqlType, values: Sequence[Any]) -> SqlType:
    """A type that any engine can give a column, and that holds the values."""
    present = {value for value in values if value is not None}
    if key.kind in sqltypes.TEXTS:
        return SqlType("varchar", max(map(len, present), default=1) or 1)
    if key.kind == "decimal" and (key.precision or sqltypes.WIDE_DIGITS + 1) > sqltypes.WIDE_DIGITS:
        scale = max((numbers.scale_of(each) for each in present if numbers.is_finite(each)), default=0)
        return SqlType("decimal", sqltypes.WIDE_DIGITS, min(scale, sqltypes.WIDE_DIGITS))
    return SqlType(key.kind, key.precision, key.scale)
