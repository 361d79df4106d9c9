"""Wording long cases away from the engine. Once its forms are known that takes no statement, so any process can."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from percentile_reference.errors import InputError, NotModelled

from ...calls.forms import Inexpressible
from ...cases.model import Long, Question
from ...cases.table_names import blanks_in
from ..outcome import ReadBack, Transcript
from .controls import Controls, Unasked
from .wordings import LacksForm, Wording, wordings


class Survey:
    """Asks which forms the engine has, and what else its session has found out."""


@dataclass(frozen=True)
class Surveyed(Transcript):
    controls: Controls = field(kw_only=True)


@dataclass(frozen=True)
class Worded:
    question: Long
    ways: Sequence[Wording]
    # Why there is no way to ask it.
    obstacle: str = ""


Asked = Question | ReadBack | Survey | Worded


def worded_ahead(question: Question | ReadBack, controls: Controls | None) -> Asked:
    """The question is left as it is wherever its session would have more to ask or to say."""
    if controls is None or not isinstance(question, Long):
        return question
    try:
        return Worded(question, list(map(_with_blanks, wordings(question, controls))))
    except (Unasked, LacksForm, InputError, NotModelled):
        return question
    except Inexpressible as reason:
        return Worded(question, (), str(reason))


def _with_blanks(wording: Wording) -> Wording:
    texts = (*(sql for _, sql in wording.question.views), wording.question.query)
    return replace(wording, spelt={sql: blanks_in(sql) for sql in texts if wording.spell(sql) == sql})
