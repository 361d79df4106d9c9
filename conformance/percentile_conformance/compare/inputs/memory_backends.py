"""The backends that need the user's files in our own memory."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

from percentile_reference.core.calculator import Calculator
from percentile_reference.core.call import Call, Percentile, Sample
from percentile_reference.errors import DialectError, InputError
from percentile_reference.profile import Profile
from percentile_reference.profile_file import own_profile
from percentile_reference.rules import RULES
from percentile_reference.sql.plan import Result
from percentile_reference.sql.tokens import tokenize
from percentile_reference.sqltypes import OPEN, SqlType

from ...cases.model import Long
from ...engines.connections.query_support import Refused
from ...engines.engine import Engine, ask_verified
from ...engines.outcome import Answer, NoAnswer, Refusal, Silence
from ...judging.prediction import predict
from ...sql.languages import Language, language_of
from ...sql.statements import Statement
from ...sql.translated import StoredColumn
from .backends import Backend, TypedRows, agreed
from .user_files import UserFiles

# Reading more rows than these into memory is slow, and is done only where nothing else will serve.
MOST_ROWS = 250_000
# As the p of a call, this makes the evaluator return the group's keys.
ALL_KEYS = "pct_all_keys"
_TOPICS_OF_SHAPE = ("Call forms", "The sort key", "Where the call may stand")


def _bare(spelling: str) -> str:
    (token,) = tokenize(spelling)
    return token.name if token.kind == "quoted" else token.name.lower()


class MemoryBackend(Backend):
    def __init__(self, name: str, profile: Profile | None, files: UserFiles, most_rows: int) -> None:
        self.name, self.profile, self._files, self._most_rows = name, profile, files, most_rows

    def own(self, statement: Statement) -> Statement:
        return self._files.renamed(statement)

    def stored_column(self, statement: Statement, name: str) -> StoredColumn | None:
        fields = self._files.fields_named(statement, name)
        return agreed(StoredColumn(_bare(each.spelling), each.type) for each in fields)

    def rows(self, sql: str) -> TypedRows:
        return self._run(sql, self._most_rows)

    def types(self, sql: str) -> Sequence[SqlType]:
        return self._run(sql, None)[0]

    def _run(self, sql: str, most_rows: int | None) -> TypedRows:
        sql = self._as_sent(sql)
        try:
            return self._answer(self._files.question(sql, most_rows))
        except InputError as error:
            raise NoAnswer(str(error)) from None

    @abstractmethod
    def _answer(self, question: Long) -> TypedRows: ...


class CaseBackend(MemoryBackend):
    """Any engine: it gets a query and its tables as it gets a case. A type that it does not report is OPEN."""

    def __init__(self, name: str, engine: Engine, files: UserFiles) -> None:
        super().__init__(name, own_profile(engine.info.name), files, MOST_ROWS)
        self._engine = engine

    def _answer(self, question: Long) -> TypedRows:
        (transcript,) = ask_verified(self._engine, [question])
        if not transcript.attempts:
            raise NoAnswer(transcript.unsupported or transcript.error)
        outcome = transcript.attempts[0].outcome
        if isinstance(outcome, Silence):
            raise NoAnswer(outcome.reason)
        if not isinstance(outcome, Answer):
            raise Refused(outcome)
        return outcome.types or _Unreported(), outcome.rows


class _Unreported(list[SqlType]):
    """No types, where each one that is asked for is open."""

    def __getitem__(self, index: Any) -> Any:
        return [] if isinstance(index, slice) else OPEN


class EvaluatorBackend(MemoryBackend):
    """The reference, which computes expressions as `profile` does, and takes a call of any shape."""

    def __init__(self, name: str, profile: Profile, files: UserFiles, most_rows: int = MOST_ROWS) -> None:
        super().__init__(name, profile, files, most_rows)
        shapes = [rule.name for rule in RULES.values() if rule.topic in _TOPICS_OF_SHAPE and "accepted" in rule.choices]
        keys = [name for name in RULES if name.startswith("disc-key.")]
        self._lenient = profile.choosing(dict.fromkeys([*shapes, *keys], "accepted"))

    @property
    def language(self) -> Language:
        return Language(integer_division=language_of(self.profile).integer_division)

    def _answer(self, question: Long) -> TypedRows:
        result = predict(question, _KeyCollector(self._lenient))
        if isinstance(result, Result):
            return [column.type for column in result.columns], result.rows
        if isinstance(result, DialectError):
            raise Refused(Refusal(result.message, condition=result.condition))
        raise Refused(Refusal(str(result)))


class _KeyCollector(Calculator):
    def evaluate(self, call: Call, result: SqlType, p: Percentile, sample: Sample) -> Any:
        return sample if p.value == ALL_KEYS else super().evaluate(call, result, p, sample)
