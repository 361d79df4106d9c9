"""The one route of a user's query: find each call's input, ask every side, and count."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from percentile_reference.errors import InputError
from percentile_reference.profile import Profile

from ..calls.sites import Site, sites_of
from ..engines.connections.query_support import Refused
from ..engines.outcome import NoAnswer
from ..records.comparison import Comparison
from ..sql.statements import Statement
from .agreement import Reply, silence
from .counted_call import CountedCall
from .dialect_side import DialectSide, dialect_side
from .engine_sides import EngineSide, FurtherEngine, ahead_of_rows, refusal_text
from .inputs.backends import Backend
from .inputs.call_input import AROUND, CallInput, input_from, obstacle_in, refusal_of
from .inputs.volatility import CHANGES
from .own_inputs import MOST_GROUPS_KEPT, KeyMeaning
from .participants import Engines
from .reasons import AnySide, explain
from .tally import Tally
from .translator import SourceSystem, Translator
from .whole_answer import whole_answer

_BATCH = 500
_UNKNOWN_NAMES = ("unknown-column", "unknown-table")


@dataclass(frozen=True)
class Comparer:
    profiles: Sequence[Profile]
    engines: Engines
    origin: SourceSystem | None
    # What a Comparison is to hold beside its verdict, on which neither has any effect.
    with_rows: bool
    with_cases: bool

    @property
    def names(self) -> list[str]:
        return [*(each.name for each in self.profiles), *(each.name for each in self.engines.participants)]

    def compare(self, statement: Statement, obstacle: str = "") -> Comparison:
        """With an `obstacle`, the statement is not run. Raises InputError for a mistake in the query."""
        translator = Translator(statement, self.origin, is_in_own_lexicon=statement.lexicon != self.engines.lexicon)
        sites = sites_of(statement)
        if obstacle:
            calls = [self._without_input(site, obstacle, None) for site in sites]
            return Comparison(statement.line, self.names, [call.record(with_cases=False) for call in calls])
        self._check_names(statement, translator)
        self.engines.plan_rewrites(statement, translator)
        calls = [self._call(site, translator, f"call {n} of {len(sites)}") for n, site in enumerate(sites, 1)]
        refusals = {}
        has_input = any(call.given for call in calls)
        for place, each in enumerate(self.engines.participants, len(self.profiles)):
            refuses_a_call = any(place in call.tally.refusing for call in calls)
            if has_input and not refuses_a_call and (complaint := _complaint(each.backend, translator)):
                refusals[each.name] = complaint
        answer = whole_answer(statement, self.profiles, self.engines, calls, translator) if self.with_rows else None
        records = [call.record(with_cases=self.with_cases) for call in calls]
        return Comparison(statement.line, self.names, records, refusals, answer, translations=translator.records)

    def _check_names(self, statement: Statement, translator: Translator) -> None:
        """The reference knows only so much SQL, so a name that it misses is a mistake only if no engine finds it."""
        engines = self.engines
        if engines.files is None:
            return
        engines.files.read_by(statement)
        backends = engines.input_backends() if sites_of(statement) else [*engines.streaming, engines.evaluator]
        for backend in backends:
            with suppress(NoAnswer):
                own = translator.statement_for(backend)
                if not (refusal := translator.refusal(backend, own)):
                    return
                # A translation may itself be invalid SQL, which is not the user's mistake.
                mistakes = _UNKNOWN_NAMES if own.translation else (*_UNKNOWN_NAMES, "invalid-statement")
                if backend is engines.evaluator and refusal.condition in mistakes:
                    raise InputError(f"in the query: {refusal.message}")

    def _call(self, site: Site, translator: Translator, label: str) -> CountedCall:
        if obstacle := obstacle_in(site):
            return self._without_input(site, obstacle, translator)
        # By each obstacle, the backends that met it.
        obstacles: dict[str, list[str]] = {}
        for backend in self.engines.input_backends():
            self.engines.status(f"{label} on {backend.name}")
            is_side = any(each.backend is backend for each in self.engines.participants)
            try:
                own = translator.site_for(backend, site)
                try:
                    return self._over(input_from(backend, own, with_answer=is_side), site, translator, label)
                except Refused as error:
                    # If the input alone can be read, the error is the call's own.
                    alone = input_from(backend, own, with_answer=False)
                    return self._over(replace(alone, refusal=error.refusal), site, translator, label)
            except Refused as error:
                obstacles.setdefault(f"{AROUND}: {error}", []).append(backend.name)
            except NoAnswer as reason:
                obstacles.setdefault(str(reason), []).append(backend.name)
        told = [f"{names[0]}: {reason}" for reason, names in obstacles.items()]
        if translator.note_attempt(next(self.engines.input_backends())):
            told = told[:1]  # the others were only tried in its place, and their complaints would mislead
        return self._without_input(site, "; ".join(filter(None, [*told, self.engines.advice])), translator)

    def _over(self, given: CallInput, site: Site, translator: Translator, label: str) -> CountedCall:
        sides = self._sides(given, site, translator)
        keeps_groups = self.with_rows and self.engines.files is not None
        tally, excerpts = Tally(self.names, MOST_GROUPS_KEPT if keeps_groups else 0), given.excerpts()
        while batch := list(islice(excerpts, _BATCH)):
            for excerpt, *replies in zip(batch, *(side.replies(batch) for side in sides), strict=True):
                tally.add(excerpt, replies)
            self.engines.status(f"{label} on {given.backend.name}: {tally.groups:,} groups")
        if tally.values_differ and given.rereading.shows_change(given.backend, tally.rows):
            raise NoAnswer(CHANGES)
        if not tally.groups:
            # No value is computed, but a type or an error may still differ.
            tally.add(None, [replace(side.ahead, has_value=side.ahead.type is not None) for side in sides])
        translator.note_use(given)
        for place, side in enumerate(sides):
            if isinstance(side, EngineSide) and side.given:
                translator.note_use(side.given)
            if isinstance(side, EngineSide) and side.unmatched and not any(at == place for at, _ in tally.gaps):
                tally.gaps[place, f"it has groups that {given.backend.name} does not have"] = side.unmatched
        return _explained(CountedCall(site, sides, tally, given))

    def _sides(self, given: CallInput, site: Site, translator: Translator) -> list[AnySide]:
        meaning = KeyMeaning(given, self.engines.files)
        sides: list[AnySide] = [dialect_side(each, site, meaning, translator) for each in self.profiles]
        for each in self.engines.participants:
            if each.backend is given.backend:
                sides.append(EngineSide(each, given, ahead_of_rows(given)))
            else:
                sides.append(FurtherEngine(each, site, meaning, translator))
        return sides

    def _without_input(self, site: Site, obstacle: str, translator: Translator | None) -> CountedCall:
        """A side that refuses the call has still answered. Without a translator, no engine is asked."""
        sides: list[AnySide] = [DialectSide(profile, site, None) for profile in self.profiles]
        # Without the key's type and p, it is not known that a dialect takes the call.
        replies = [side.ahead if side.ahead.refusal else silence(obstacle) for side in sides]
        for each in self.engines.participants:
            reply = silence(obstacle)
            if translator:
                with suppress(NoAnswer):
                    refusal = refusal_text(refusal_of(each.backend, translator.site_for(each.backend, site)))
                    reply = Reply(refusal=refusal, gap="" if refusal else obstacle)
            replies.append(reply)
            sides.append(EngineSide(each, None, reply))
        tally = Tally(self.names)
        tally.add(None, replies)
        return _explained(CountedCall(site, sides, tally, None, obstacle))


def _explained(call: CountedCall) -> CountedCall:
    call.tally.finish()
    for pair in call.tally.pairs.values():
        explain(pair, call.sides, call.site)
    return call


def _complaint(backend: Backend, translator: Translator) -> str:
    try:
        statement = translator.statement_for(backend)
        complaint = refusal_text(backend.refusal(backend.own(statement).text))
        return f"as translated, {complaint}" if complaint and statement.translation else complaint
    except NoAnswer as reason:
        return f"no answer: {reason}"
