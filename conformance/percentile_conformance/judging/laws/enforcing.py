"""Holding each open answer to the laws, first to those that cost no statement."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from percentile_reference.profile import Profile
from percentile_reference.rules import RULES

from ...calls.written import calls_in
from ...cases.model import Long, Question, Short
from ...engines.engine import Engine
from ...engines.outcome import Attempt, Transcript
from ..expected import Open
from ..judge import WRONG_VALUE, Judgement
from ..judged import Breach, Judged
from .choices import Choices
from .own_answers import between, forms_agree, has_one_value
from .queries import LawQuery, Subject, among_neighbours, law_queries, own_order


def held_to_its_own_answers(judged: Judged, profile: Profile) -> Judged:
    """To the laws that cost no statement."""
    attempts = _open_answers(judged)
    breach = _evident_breach(judged, attempts, profile) if attempts else None
    return _failed(judged, breach) if breach else judged


def held_to_further_queries(all_judged: Sequence[Judged], engine: Engine, profile: Profile) -> list[Judged]:
    """The short cases whose own answers are open and lawful, to the laws that take a second query."""
    breaches = {each.case.id: each.breach for each in all_judged if each.breach}
    subjects = [
        Subject(each.case.id, each.case.question, attempts)
        for each in all_judged
        if isinstance(each.case.question, Short) and (attempts := _open_answers(each))
    ]
    asked = list(law_queries(subjects, profile))
    # Beside an answer that is wrong in itself, the report shows the keys as the engine itself orders them.
    alone = [each for each in all_judged if each.case.id in breaches and not breaches[each.case.id].other]
    listed = {
        each.case.id: own_order(each.case.question)
        for each in alone
        if isinstance(each.case.question, Short) and not breaches[each.case.id].attempt.type_names
    }
    questions = [*(query.question for query in asked), *listed.values()]
    transcripts = list(engine.ask(questions))
    for case, transcript in zip(listed, transcripts[len(asked) :], strict=True):
        breaches[case] = replace(breaches[case], other=next((each for each, _ in transcript.answers), None))
    breaches = _found_by(asked, transcripts) | breaches
    # The query that holds many cases is hard to read. Most faults also show in one that holds this case alone.
    crowded = [each for each in subjects if each.id in breaches and breaches[each.id].law == "alone"]
    if again := [query for each in crowded for query in among_neighbours([each])]:
        breaches |= _found_by(again, engine.ask([query.question for query in again]))
    return [_failed(each, breaches[each.case.id]) if each.case.id in breaches else each for each in all_judged]


def _found_by(asked: Sequence[LawQuery], transcripts: Iterable[Transcript]) -> dict[str, Breach]:
    """The first breach of each case."""
    breaches: dict[str, Breach] = {}
    for query, transcript in zip(asked, list(transcripts), strict=False):
        for case, breach in (found for each in transcript.answers for found in query.check(*each)):
            breaches.setdefault(case, breach)
    return breaches


def is_beyond_the_laws(question: Question, expected: Open) -> bool:
    """SQL in general is not ours to judge."""
    is_assumed = bool(expected.rule and RULES[expected.rule].assumed)
    return is_assumed or (isinstance(question, Long) and not calls_in(question))


def _open_answers(judged: Judged) -> list[Attempt]:
    """A refusal of something open is no failure."""
    expected = judged.expectation.outcome
    if judged.judgement.verdict != "unspecified" or not isinstance(expected, Open):
        return []
    if is_beyond_the_laws(judged.case.question, expected):
        return []
    return [attempt for attempt, _ in judged.transcript.answers]


def _evident_breach(judged: Judged, attempts: list[Attempt], profile: Profile) -> Breach | None:
    question, choices = judged.case.question, Choices(judged.case, profile)
    # A case that says why nothing is expected has a reason that the rules do not show.
    literal = judged.expectation.basis == "literal"
    comparable = (
        [each for each in attempts if choices.asks_the_same(each)] if not literal and choices.are_complete else []
    )
    fits = [(attempt, choices.fitting(attempt)) for attempt in comparable]
    unlawful = next((choices.breach(attempt) for attempt, fitting in fits if not fitting), None)
    if not isinstance(question, Short):
        pairs = (
            (one, other)
            for (one, first), (other, second) in combinations(fits, 2)
            if not first & second and one.own_functions == other.own_functions
        )
        detail = "each answer is possible, but no one reading of the query gives them both"
        return unlawful or next((Breach("forms-agree", one, detail, other) for one, other in pairs), None)
    if ragged := next((each for each in attempts if not has_one_value(question, each)), None):
        return unlawful or Breach("alone", ragged, "the rows of one partition do not all get one value")
    if unlawful:
        plainer = between(question, unlawful.attempt)
        return replace(plainer, supposed=unlawful.supposed) if plainer else unlawful
    breach = None if fits else next(filter(None, (between(question, attempt) for attempt in attempts)), None)
    return replace(breach, supposed=choices.usual) if breach else forms_agree(question, attempts)


def _failed(judged: Judged, breach: Breach) -> Judged:
    return replace(judged, judgement=Judgement("fail", (WRONG_VALUE,), breach.detail, breach.attempt), breach=breach)
