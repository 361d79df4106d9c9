"""Opening any engine by the name that the user gave."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from typing import Protocol

from ..cases.model import Question
from .outcome import EngineInfo, ReadBack, Transcript

REFERENCE = "reference"


class Engine(Protocol):
    @property
    def info(self) -> EngineInfo: ...

    def ask(self, questions: Iterable[Question | ReadBack]) -> Iterator[Transcript]:
        """A transcript for each question, in order. All the questions are taken before this returns."""

    def close(self) -> None: ...


def verified(engine: Engine, questions: Sequence[Question], transcripts: Sequence[Transcript]) -> list[Transcript]:
    """The transcripts, each replaced if its tables turn out not to have been stored faithfully."""
    doubtful = [index for index, transcript in enumerate(transcripts) if not transcript.verified]
    checks = (
        dict(zip(doubtful, engine.ask([ReadBack(questions[index].tables) for index in doubtful]), strict=True))
        if doubtful
        else {}
    )
    failed = {index: check for index, check in checks.items() if check.unsupported or check.error}
    return [failed.get(index, transcript) for index, transcript in enumerate(transcripts)]


def ask_verified(engine: Engine, questions: Sequence[Question]) -> list[Transcript]:
    return verified(engine, questions, list(engine.ask(questions)))


def open_engine(spec: str | None, dialect: str, timeout: float) -> closing[Engine]:
    """Without a spec, the reference under `dialect`; `reference:NAME` is the reference under NAME."""
    head, _, own_dialect = (spec or REFERENCE).partition(":")
    if head != REFERENCE:
        from .isolated import IsolatedEngine

        return closing(IsolatedEngine(spec or "", timeout))
    from percentile_reference.core.calculator import Calculator
    from percentile_reference.profile_file import load_profile

    from .reference import ReferenceEngine

    profile = load_profile(own_dialect or dialect)
    return closing(ReferenceEngine(Calculator(profile), f"{REFERENCE}:{profile.name}" if own_dialect else REFERENCE))
