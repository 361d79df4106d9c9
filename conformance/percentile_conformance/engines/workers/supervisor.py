"""A real engine, kept in a worker process that is replaced whenever it breaks down."""

import os
import re
import shutil
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from threading import Event

from percentile_reference.errors import InputError

from ...cases.bulk import is_large
from ..connections.adapter import Endpoint, EngineUnavailable
from ..connections.engine_file import spelling_of
from ..connections.query_support import Refused
from ..connections.registry import Resolved, check_driver
from ..connections.secrets import PASSWORD_VARIABLE, redacted
from ..outcome import EngineInfo, Inquiry, Lack, NoAnswer, Refusal, Transcript
from ..sessions.load_labels import SHARED
from ..sessions.names import for_pasting
from ..sessions.streaming import Batch, Load, More, RowsRequest, StreamRequest
from . import journal
from .cleanup import uninterrupted, warn_of_lost_engine, warn_of_refusal
from .messages import Broken, Closed, Start
from .process import TimedOut, WorkerProcess

# After this many time-outs or failed connections in a row, waiting for more is pointless.
_PATIENCE = 10
# The time limit is for the user's statements, and a large file may need longer.
_LOAD_SECONDS = 600
_SEVERAL_ROWS = re.compile(r"INSERT .*\), \(")


def _not_run(reason: str) -> Transcript:
    return Transcript(unsupported=Lack(f"not run: {reason}", "not-run"))


class IsolatedEngine:
    def __init__(self, engine: Resolved, timeout: float, *, read_only: bool = False) -> None:
        # While this is set, any wait for the worker raises Cancelled. Ctrl-C reaches only the main thread.
        self.cancelled = Event()
        self._read_only = read_only
        self._engine = engine
        self._timeout = timeout
        adapter = self._engine.adapter
        check_driver(self._engine)
        if adapter.needs_url and "://" not in self._engine.address:
            raise InputError(f"{self._engine.name} needs the URL of your server: {adapter.needs_url}")
        self._server = adapter.server() if adapter.server and not self._engine.address else None
        self._scratch = Path(tempfile.mkdtemp(prefix="pctcheck-"))
        self._journal = self._scratch / "journal"
        self._leftovers: list[str] = []
        self._given_up: dict[str, str] = {}
        self._sent_before: list[str] = []
        self._worker: WorkerProcess | None = None
        self._info: EngineInfo | None = None
        self._connected = self._busy = self._is_lost = False
        try:
            self._launch()
        except BaseException:
            self.close()
            raise

    def _launch(self, *, tidying: bool = False) -> WorkerProcess:
        start = self._start(tidying=tidying)
        self._worker, self._connected = WorkerProcess(start, self.cancelled), False
        return self._worker

    def _start(self, *, tidying: bool = False) -> Start:
        engine = self._engine
        address = self._server.start() if self._server else engine.address
        password = os.environ.get(PASSWORD_VARIABLE)
        target = Endpoint(
            address, self._timeout, self._scratch, password, engine.files, engine.arguments, engine.keywords
        )
        # A factory's module may lie in the current folder, or beside the engine file that names it.
        beside = [str(engine.files[-1].path.resolve().parent)] if len(engine.files) > 1 else []
        import_path = [*filter(None, sys.path), os.getcwd(), *beside]
        target = replace(target, read_only=self._read_only)
        leftovers = self._leftovers if address else []
        return Start(engine, target, self._journal, import_path, leftovers, tidying, self._given_up)

    def _ready(self) -> WorkerProcess:
        worker = self._worker or self._launch()
        if self._connected:
            return worker
        try:
            message = worker.receive(self._timeout + self._engine.adapter.start_seconds)
        except TimedOut as error:
            message = Broken(str(error))
        if isinstance(message, EngineInfo):
            self._info, self._connected, self._leftovers = message, True, []
            return worker
        assert isinstance(message, Broken)
        reason, sent = self._tidy(message.reason), self._retire(interrupt=False)
        if message.unavailable:
            raise EngineUnavailable(reason)
        if sent and _SEVERAL_ROWS.match(sent[-1]) and spelling_of(self._engine.files).rows_per_insert is None:
            # A program that has only ever seen one row in an INSERT may not survive more.
            *others, last = self._engine.files
            singly = replace(last, spelling={**last.spelling, "rows_per_insert": 1, "columns_per_table": 1})
            self._engine = replace(self._engine, files=(*others, singly))
            return self._ready()
        raise InputError(f"cannot {'use' if message.connected or sent else 'connect to'} {self._engine.name}: {reason}")

    def wait_until_connected(self) -> None:
        self._ready()

    @property
    def info(self) -> EngineInfo:
        if self._info is None:
            self._ready()
        assert self._info
        return self._info

    def ask(self, questions: Iterable[Inquiry]) -> Iterator[Transcript]:
        """The worker gets all the questions at once, and answers while the caller reads."""
        if self._busy:
            self._retire(interrupt=True)
        asked = list(questions)
        if not asked:
            return iter(())
        _ = self.info  # a first connection that fails is the user's to mend, not a case's error
        if self._worker:
            self._worker.send(asked)
            self._busy = True
        return self._transcripts(asked)

    def _transcripts(self, questions: Sequence[Inquiry]) -> Iterator[Transcript]:
        failures = 0
        for index, question in enumerate(questions):
            transcript = _not_run(f"the engine gave no answer {_PATIENCE} times in a row; --timeout allows more")
            if failures < _PATIENCE:
                transcript, hopeless = self._next(questions, index)
                failures = failures + 1 if hopeless else 0
            self._busy = index + 1 < len(questions)
            yield transcript.after(self.info.large_setup) if is_large(question) else transcript

    def _next(self, questions: Sequence[Inquiry], index: int) -> tuple[Transcript, bool]:
        """The next transcript, and whether its lack cost a long wait."""
        try:
            if self._worker is None:
                self._launch().send(list(questions[index:]))
                self._busy = True
            worker = self._ready()
        except InputError as error:
            # One error stands for the lost engine. The cases after it are merely not run.
            was_lost, self._is_lost = self._is_lost, True
            return _not_run(str(error)) if was_lost else Transcript(error=str(error)), True
        self._is_lost = False
        try:
            message = worker.receive(self._timeout)
        except NoAnswer as error:
            message = error
        if isinstance(message, Transcript):
            return message, False
        # Read first, since a worker that is interrupted may yet finish its table.
        label, waited = journal.being_loaded(self._journal), isinstance(message, NoAnswer)
        failure = self._failure(message.reason if isinstance(message, Broken) else str(message), interrupt=waited)
        if not label:
            return replace(failure, timed_out=isinstance(message, TimedOut)), waited
        sentence = f"our own set-up of a table broke off (if it was slow, --timeout allows more): {failure.error}"
        self._given_up[label] = Lack(sentence, "set-up")
        if label == SHARED:
            return self._next(questions, index)  # now with a table of its own
        return Transcript(unsupported=self._given_up[label], sql=failure.sql), False

    def stream(self, request: RowsRequest | Load) -> Iterator[Batch]:
        """For an adapter with `reading`. All the waits of a SELECT share one time limit. Raises Refused or NoAnswer."""
        if self._busy:
            self._retire(interrupt=True)
        worker, waited = self._ready(), 0.0
        asking: StreamRequest = request
        while True:
            worker.send(asking)
            self._busy, started = True, time.monotonic()
            try:
                message = worker.receive(_LOAD_SECONDS if isinstance(request, Load) else self._timeout - waited)
            except TimedOut:
                self._retire(interrupt=True)
                raise NoAnswer(f"no answer within {self._timeout:g} s; --timeout allows more") from None
            self._busy, waited = False, min(self._timeout, waited + time.monotonic() - started)
            if isinstance(message, Refusal):
                raise Refused(replace(message, message=self._tidy(message.message)))
            if not isinstance(message, Batch):
                self._retire(interrupt=False)
                raise NoAnswer(self._tidy(message.reason if isinstance(message, Broken) else "no answer"))
            yield message
            if message.last:
                return
            asking = More()

    def _failure(self, reason: str, *, interrupt: bool) -> Transcript:
        sent = self._retire(interrupt=interrupt)
        return Transcript(error=self._tidy(reason), sql=list(map(for_pasting, journal.last_with_setup(sent))))

    def _tidy(self, text: str) -> str:
        return for_pasting(redacted(text.strip(), self._engine.secrets))[:1000]

    def _stop(self, *, interrupt: bool) -> None:
        worker, self._worker, self._busy = self._worker, None, False
        if worker:
            worker.stop(interrupt=interrupt)

    def _retire(self, *, interrupt: bool) -> list[str]:
        """End the worker, and take over what it had created."""
        if self._worker is None:
            return []
        self._stop(interrupt=interrupt)
        self._leftovers = list(dict.fromkeys(journal.leftovers(self._journal) + self._leftovers))
        sent = journal.statements(self._journal)
        self._sent_before += sent
        return sent

    def statements(self) -> list[str]:
        """All that has been sent."""
        return self._sent_before + (journal.statements(self._journal) if self._worker else [])

    def reconnect(self) -> None:
        """In a new process, unless the driver is known to keep no state of its own."""
        is_idle = self._connected and not self._busy
        if self._worker and is_idle and self._engine.adapter.forgets_on_close and not self._engine.address:
            self._worker.send(self._start())
            self._connected = False
            return
        if self._engine.address:
            self._drop_everything()
        self._retire(interrupt=self._busy)
        if self._engine.address:
            self._leftovers = []  # what could not be dropped has been told of
        self._launch()

    def close(self) -> None:
        with uninterrupted(), ExitStack() as finally_:
            finally_.callback(shutil.rmtree, self._scratch, ignore_errors=True)
            if self._server:
                finally_.callback(self._server.stop)
            finally_.callback(self._stop, interrupt=False)
            if self._engine.address:
                self._drop_everything()

    def _drop_everything(self) -> None:
        """In a user's database. A worker whose input ends drops what it made; a new one drops the rest."""
        if self._busy or not self._connected:
            self._retire(interrupt=self._busy)
        for _ in range(2):
            if self._worker is None and not self._leftovers:
                return
            try:
                if self._worker is None:
                    self._launch(tidying=True)
                worker = self._ready()
                worker.end_input()
                if isinstance(last := worker.receive(self._timeout), Closed):
                    worker.wait()
                    if last.refused:
                        warn_of_refusal(self._engine.name, last.refused, self._tidy(next(iter(last.refused.values()))))
                    return
            except (InputError, NoAnswer):
                pass
            self._retire(interrupt=True)
        if self._leftovers:
            warn_of_lost_engine(self._engine.name, self._leftovers[0])
