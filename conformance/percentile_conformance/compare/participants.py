"""Opening the engines for a user's queries, and choosing the backends that can give a call's input."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec

from percentile_reference import limits
from percentile_reference.errors import InputError
from percentile_reference.profile import Profile
from percentile_reference.profile_file import own_profile
from percentile_reference.sql.lexicon import Lexicon

from ..engines.connections.engine_file import spelling_of
from ..engines.connections.registry import REFERENCE, Resolved, install_command, resolve
from ..engines.engine import Engine
from ..engines.factory import open_engine
from ..engines.outcome import NoAnswer
from ..engines.workers.supervisor import IsolatedEngine
from ..rewrite.engine import open_plain_engine, target_of
from ..sql.statements import Statement
from .engine_sides import Participant
from .inputs.backends import Backend, Status, StreamingBackend
from .inputs.catalogue_types import types_in_catalogue, types_in_files
from .inputs.memory_backends import MOST_ROWS, CaseBackend, EvaluatorBackend
from .inputs.user_files import UserFiles
from .translator import Translator

_EMBEDDED = "duckdb"


def lexicon_of(specs: Sequence[str]) -> Lexicon:
    """The first engine's, since the queries are taken to be written for it."""
    if not specs or (engine := resolve(specs[0])).adapter_name == REFERENCE:
        return Lexicon()
    reading = engine.adapter.reading
    return Lexicon(spelling_of(engine.files).backslash == "\\\\", bool(reading and reading.hash_comments))


def profile_of(spec: str) -> Profile:
    """The dialect that describes an engine, which is not started. Raises InputError."""
    engine = resolve(spec)
    if profile := own_profile(engine.name) or own_profile(engine.adapter_name):
        return profile
    raise InputError(f"no dialect describes {engine.name}, so it needs data: add --table or --in-place")


def has_duckdb() -> bool:
    return find_spec(_EMBEDDED) is not None


@dataclass(frozen=True)
class RewriteRequest:
    source: Profile
    # The target whose SQL is written, if not each engine's own.
    to: str | None
    emulate: bool


class Engines:
    """The engines start at once, and so load while the files are read. `stack` closes them."""

    def __init__(
        self,
        specs: Sequence[str],
        dialect: str,
        timeout: float,
        stack: ExitStack,
        status: Status,
        *,
        in_place: bool,
        rewrite: RewriteRequest | None = None,
    ) -> None:
        self.status = status
        self._timeout, self._stack, self.lexicon = timeout, stack, lexicon_of(specs)
        self._resolved = list(map(resolve, specs))
        if in_place:
            _check_in_place(self._resolved)
        self._rewrite = rewrite
        self._targets = [
            target_of(each, rewrite.to, emulate=rewrite.emulate) if rewrite else None for each in self._resolved
        ]
        self._engines = [
            stack.enter_context(
                closing(open_plain_engine(resolved, target, timeout))
                if target and not in_place
                else open_engine(spec, dialect, timeout, read_only=in_place)
            )
            for spec, resolved, target in zip(specs, self._resolved, self._targets, strict=True)
        ]
        # Set once they are read, and never in place.
        self.files: UserFiles | None = None

    @cached_property
    def participants(self) -> list[Participant]:
        found: list[Participant] = []
        for resolved, engine, target in zip(self._resolved, self._engines, self._targets, strict=True):
            name = f"{engine.info.name}{'+rewrite' if target else ''} {engine.info.version}"
            if alike := sum(each.name.partition(" #")[0] == name for each in found):
                name += f" #{alike + 1}"
            backend = self._backend(name, resolved, engine)
            if self._rewrite and target:
                backend.rewrite_for(self._rewrite.source, target)
            found.append(Participant(engine, backend))
        return found

    def plan_rewrites(self, statement: Statement, translator: Translator) -> None:
        """Before any call of the statement is sent."""
        for backend in (each.backend for each in self.participants):
            if backend.rewriter is None:
                continue
            backend.rewriter.forget()
            with suppress(NoAnswer):  # whoever asks next meets the same obstacle, and names it
                known = types_in_files(self.files.tables) if self.files else types_in_catalogue(backend, statement)
                backend.rewriter.plan(statement, translator.statement_for(backend), known)

    @property
    def streaming(self) -> list[Backend]:
        return [each.backend for each in self.participants if isinstance(each.backend, StreamingBackend)]

    def input_backends(self) -> Iterator[Backend]:
        """The user's engines that can give an input, then the embedded DuckDB, then the reference's evaluator."""
        yield from self.streaming
        if self.files is None:
            return
        if has_duckdb() and all(each.adapter_name != _EMBEDDED for each in self._resolved):
            yield self._embedded
        yield self.evaluator

    @cached_property
    def evaluator(self) -> EvaluatorBackend:
        """It stands in for the embedded DuckDB, so it computes expressions as that does. Not in place."""
        profile = own_profile(_EMBEDDED)
        assert profile and self.files
        most_rows = MOST_ROWS if has_duckdb() else limits.ROWS_IN_MEMORY
        return EvaluatorBackend("the reference", profile, self.files, most_rows)

    @property
    def advice(self) -> str:
        """For when no backend can give an input."""
        if has_duckdb() or self.files is None:
            return ""
        return f"name an engine with -e, or install DuckDB: {install_command(_EMBEDDED)}"

    @cached_property
    def _embedded(self) -> Backend:
        engine = self._stack.enter_context(open_engine(_EMBEDDED, "", self._timeout))
        return self._backend(f"the embedded {engine.info.name} {engine.info.version}", resolve(_EMBEDDED), engine)

    def _backend(self, name: str, resolved: Resolved, engine: Engine) -> Backend:
        reading = resolved.adapter.reading if isinstance(engine, IsolatedEngine) else None
        if isinstance(engine, IsolatedEngine) and reading and (reading.loads or self.files is None):
            return StreamingBackend(name, engine, reading, self.files, self.status)
        assert self.files
        return CaseBackend(name, engine, self.files)


def _check_in_place(engines: Sequence[Resolved]) -> None:
    example = "-e postgresql://USER@HOST/DATABASE"
    if not engines:
        raise InputError(f"--in-place needs the database that holds the tables, as in {example}")
    for each in engines:
        if each.adapter_name == REFERENCE or not each.adapter.reading:
            raise InputError(
                f"--in-place works on PostgreSQL, MariaDB, a DuckDB file and Spark Connect, not {each.name}"
            )
        if not each.address:
            raise InputError(f"--in-place needs the address of your own {each.name} database, as in {example}")
        for statement in (statement for file in each.files[1:] for statement in file.setup):
            if statement.sql.split()[0].upper() not in ("SET", "USE"):
                raise InputError(f"{statement.place}: --in-place changes nothing, so set-up may only be SET or USE")
