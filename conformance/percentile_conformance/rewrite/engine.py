"""An engine behind the rewriter. To the judge it is just another engine."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from percentile_reference.errors import InputError
from percentile_reference.profile import Profile
from percentile_reference.sqltypes import VARCHAR, SqlType

from ..calls.forms import STANDARD_FORMS, STANDARD_SPELLINGS, CallSpelling, Inexpressible
from ..calls.queries import as_long
from ..calls.respelling import without_percentiles
from ..calls.written import calls_in
from ..cases.model import FORMS, MADE_KEYS, OPTIONAL, Case, Long, Question, Short, Sweep
from ..engines.connections.registry import REFERENCE, Resolved, resolve
from ..engines.connections.spelling import identifier
from ..engines.engine import Engine
from ..engines.outcome import Answer, Attempt, EngineInfo, Inquiry, Refusal, Transcript
from ..engines.workers.pool import EnginePool
from ..engines.workers.supervisor import IsolatedEngine
from ..judging.expectation import expect
from ..judging.expected import ExpectedRows
from .key_types import KnownTypes
from .plans import CallPlan, stand_ins
from .rewriter import Rewriter
from .target import RewriteTarget, load_target, target_in

_BATCH = 100
_MADE_KEY = re.compile(rf"PCT_({'|'.join(MADE_KEYS)})\([^()]*\)", re.IGNORECASE)
# A session asks nothing of an engine that has no call at all. This one always runs, and is never used for a case.
_ANY_CALL = CallSpelling("rewritten", {"cont": "MIN({key} + {p})", "disc": "MIN({key} + {p})"})


@dataclass(frozen=True)
class _Variant:
    """A question in one form: as the source has it, and as it is sent."""

    form: str
    written: Long
    sent: Long
    plans: Sequence[CallPlan]


@dataclass(frozen=True)
class _Prepared:
    """What the engine is asked in a question's place, and how its answers become that question's transcript."""

    sent: Sequence[Inquiry]
    transcript: Callable[[Sequence[Transcript]], Transcript]


class RewritingEngine:
    def __init__(self, engine: Engine, source: Profile, target: RewriteTarget) -> None:
        self._engine, self._source, self._target = engine, source, target

    @property
    def info(self) -> EngineInfo:
        info = self._engine.info
        note = f"Its calls were rewritten from {self._source.name} for the target {self._target.name}."
        caveat = " ".join(filter(None, (info.caveat, note, self._target.caveat)))
        return replace(info, name=f"{info.name}+rewrite", caveat=caveat, spellings=STANDARD_SPELLINGS)

    def ask(self, questions: Iterable[Inquiry]) -> Iterator[Transcript]:
        """The engine answers one batch while the next is rewritten."""
        remaining = iter(questions)
        waiting: Iterator[Transcript] = iter(())
        while batch := list(map(self._prepared, islice(remaining, _BATCH))):
            yield from waiting
            waiting = _transcripts(batch, self._engine.ask([question for each in batch for question in each.sent]))
        yield from waiting

    def reconnect(self) -> None:
        self._engine.reconnect()

    def close(self) -> None:
        self._engine.close()

    def _prepared(self, question: Inquiry) -> _Prepared:
        if not isinstance(question, Short | Sweep | Long) or (isinstance(question, Long) and not calls_in(question)):
            return _Prepared([question], lambda answers: answers[0])
        if isinstance(question, Long) and question.p_as:
            return _unsupported(f"the rewriter leaves a call whose p is a {question.p_as}")
        # As for any engine, a case stands for its calls in whichever form the dialect has, unless it is about that.
        granted = [rule for each in question.optional if (rule := OPTIONAL[each])]
        if not (isinstance(question, Long) and question.verbatim):
            granted += [f"{form}-form" for form in FORMS]
        source = self._source.choosing(dict.fromkeys(granted, "accepted"))
        try:
            variants = [self._rewritten(form, written, source) for form, written in _in_each_form(question)]
        except Inexpressible as reason:
            return _unsupported(f"the rewriter leaves the call: {reason}")
        return _Prepared([variant.sent for variant in variants], partial(self._transcript, question, variants))

    def _rewritten(self, form: str, question: Long, source: Profile) -> _Variant:
        tables = {each.name.casefold(): [(identifier(n), t) for n, t in each.columns] for each in question.tables}
        made = {
            match[0].casefold(): VARCHAR if match[1].lower() == "collated" else SqlType("other", name=match[1].lower())
            for sql in (*dict(question.views).values(), question.query)
            for match in _MADE_KEY.finditer(sql)
        }
        known, queries = KnownTypes(dict(tables), made), []
        plans: list[CallPlan] = []
        stored = {table.name: table.columns for table in question.stored}
        for name, sql in (*question.views, ("", question.query)):
            rewriter = Rewriter(source, self._target, known)
            result = rewriter.rewrite(sql)
            if result.left:
                raise Inexpressible(result.left[0].reason)
            plans += result.plans.values()
            queries.append((name, result.sql))
            if name:
                columns = stored.get(name) or rewriter.columns_of(sql)
                known = replace(known, tables={**known.tables, name.casefold(): columns})
        sent = replace(question, query=queries[-1][1], views=tuple(queries[:-1]), twin="", verbatim=True, forms=())
        return _Variant(form, question, sent, plans)

    def _transcript(self, question: Question, variants: Sequence[_Variant], asked: Sequence[Transcript]) -> Transcript:
        statements = sum(each.statements for each in asked)
        if unanswered := next((each for each in asked if not each.attempts), None):
            return replace(unanswered, statements=statements)
        attempts = [
            self._attempt(variant, one) for variant, each in zip(variants, asked, strict=True) for one in each.attempts
        ]
        plans = variants[0].plans
        results = [(plan.meaning.result, other) for plan in plans for other in stand_ins(plan, self._target)]
        kinds = {(result.kind, other.kind) for result, other in results if result}
        if kinds or any(plan.limits for plan in plans):
            expectation = expect(Case("", question), self._source)
            for limit in (limit for plan in plans for limit in plan.limits):
                if any(limit.is_passed(each.sample.values, each.outcome) for each in expectation.evaluations):
                    return Transcript(unsupported=f"it is past a limit that the rewriter states: {limit.text}")
            if isinstance(expectation.outcome, ExpectedRows):
                attempts = [_with_stand_ins(each, kinds, expectation.outcome) for each in attempts]
        verified = all(each.verified for each in asked)
        return replace(asked[0], attempts=attempts, verified=verified, statements=statements)

    def _attempt(self, variant: _Variant, attempt: Attempt) -> Attempt:
        """A refusal is ours unless the engine also refuses the case's own SQL around the calls."""
        lacks = ""
        if isinstance(attempt.outcome, Refusal):
            (control,) = self._engine.ask([without_percentiles(variant.written)])
            for outcome in (each.outcome for each in control.attempts):
                if isinstance(outcome, Refusal):
                    lacks = f"it refuses the query even with MIN in place of the percentile: {outcome.message}"
        return replace(attempt, form=variant.form, lacks=lacks, twin_ran=False, is_own_twin=False, own_functions=None)


def _unsupported(reason: str) -> _Prepared:
    return _Prepared([], lambda answers: Transcript(unsupported=reason))


def _transcripts(batch: Sequence[_Prepared], answering: Iterator[Transcript]) -> Iterator[Transcript]:
    answers = iter(list(answering))  # a refusal leads to a further question
    for each in batch:
        yield each.transcript([next(answers) for _ in each.sent])


def _in_each_form(question: Question) -> list[tuple[str, Long]]:
    if isinstance(question, Long):
        return [("window" if any(call.over for call in calls_in(question)) else "aggregate", question)]
    names = [name for name in ("aggregate", "window") if name in question.forms] or question.forms[:1]
    if isinstance(question, Sweep) or not question.values:
        names = names[:1]
    if not all(name in STANDARD_FORMS for name in names):
        raise Inexpressible("it is in an engine's own spelling")
    return [(name, as_long(question, STANDARD_FORMS[name])) for name in names]


def _with_stand_ins(attempt: Attempt, kinds: Collection[tuple[str, str]], expected: ExpectedRows) -> Attempt:
    """Where the target lacks the source's type, the type that the rewriter named in its place counts as that."""
    answer = attempt.outcome
    if not isinstance(answer, Answer) or not answer.types or len(answer.types) != len(expected.columns):
        return attempt
    types = tuple(
        column.type if column.origin and (column.type.kind, reported.kind) in kinds else reported
        for column, reported in zip(expected.columns, answer.types, strict=True)
    )
    return replace(attempt, outcome=replace(answer, types=types))


def target_of(engine: Resolved, to: str | None, *, emulate: bool = False) -> RewriteTarget:
    if engine.adapter_name == REFERENCE:
        raise InputError("the rewriter needs a real engine to stand in front of; name one")
    target = load_target(to) if to else target_in(engine.files, engine.name)
    return target.emulating() if emulate else target


def open_plain_engine(engine: Resolved, target: RewriteTarget, timeout: float, jobs: int = 1) -> Engine:
    """An engine that runs any query, whether or not it has the functions."""
    *earlier, last = engine.files
    spelling = {**last.spelling, "calls": (_ANY_CALL, *STANDARD_SPELLINGS)}
    last = replace(last, spelling=spelling, setup=(*last.setup, *target.setup))
    engine = replace(engine, files=(*earlier, last))
    return EnginePool(engine, timeout, jobs) if jobs > 1 else IsolatedEngine(engine, timeout)


def open_rewriting_engine(
    spec: str | None, source: Profile, timeout: float, *, to: str | None = None, emulate: bool = False, jobs: int = 1
) -> closing[Engine]:
    """`to` names the target whose SQL is written, if that is not the engine itself."""
    engine = resolve(spec or REFERENCE)
    target = target_of(engine, to, emulate=emulate)
    return closing(RewritingEngine(open_plain_engine(engine, target, timeout, jobs), source, target))
