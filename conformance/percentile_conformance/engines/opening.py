"""Opening any engine by the name that the user gave."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Protocol

from ..cases.model import Question
from .outcome import EngineInfo, Transcript

REFERENCE = "reference"


class Engine(Protocol):
    @property
    def info(self) -> EngineInfo: ...

    def ask(self, questions: Sequence[Question]) -> Iterator[Transcript]:
        """A transcript for each question, in order."""

    def close(self) -> None: ...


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
