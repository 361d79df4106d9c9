"""Several connections to one engine, seen as one: `run --jobs`."""

import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue

from percentile_reference.errors import InputError

from ...cases.generated import Generated
from ..connections.registry import Resolved
from ..outcome import EngineInfo, Inquiry, Transcript
from .cleanup import uninterrupted
from .database_files import database_file
from .supervisor import IsolatedEngine

Replies = SimpleQueue[Transcript | Exception]


class EnginePool:
    """A thread reads each connection, so that a hang or a crash is dealt with while the caller waits for another."""

    def __init__(self, engine: Resolved, timeout: float, size: int) -> None:
        self._engines: list[IsolatedEngine] = []
        self._threads = ThreadPoolExecutor(size)
        # The connection that last loaded each kind of table.
        self._holders: dict[Hashable, int] = {}
        # Those that were asked something since they connected.
        self._used: set[IsolatedEngine] = set()
        self._renewing_threads = ThreadPoolExecutor(size)
        self._renewals: dict[IsolatedEngine, Future[None]] = {}
        try:
            # In turn, since set-up statements may clash if they run at once.
            for _ in range(size):
                self._connect(engine, timeout, size)
        except BaseException:
            self.close()
            raise

    def _connect(self, engine: Resolved, timeout: float, size: int) -> None:
        number = len(self._engines) + 1
        try:
            self._engines.append(IsolatedEngine(engine, timeout))
            self._engines[-1].wait_until_connected()
        except InputError as error:
            if number == 1:
                raise
            raise InputError(
                f"--jobs {size}: connection {number} failed, so try --jobs {number - 1}: {error}"
            ) from None
        # Only now is a new database sure to have its file.
        if number == 1 and (file := database_file(engine)):
            raise InputError(f"--jobs {size}: only one connection at a time can write to {file}; use --jobs 1")

    @property
    def info(self) -> EngineInfo:
        return self._engines[0].info

    def ask(self, questions: Iterable[Inquiry]) -> Iterator[Transcript]:
        self._stop_threads()
        asked = list(questions)
        places = self._places(asked)
        replies = {number: Replies() for number in places}
        for number in replies:
            engine = self._engines[number]
            if engine in self._renewals:
                self._renewals[engine].result()
            self._used.add(engine)
            its_own = [question for question, place in zip(asked, places, strict=True) if place == number]
            self._threads.submit(_collect, engine, its_own, replies[number])
        return (_next_of(replies[place]) for place in places)

    def _places(self, questions: Sequence[Inquiry]) -> list[int]:
        """The connection for each question: the one that has its tables, unless that has its share already.

        Timing plays no part, so that each connection gets the same statements in every run.
        """
        share = math.ceil(len(questions) / len(self._engines))
        counts = [0] * len(self._engines)
        places = []
        for question in questions:
            kind = _kind_of_tables(question)
            if kind not in self._holders or counts[self._holders[kind]] >= share:
                self._holders[kind] = counts.index(min(counts))
            places.append(self._holders[kind])
            counts[places[-1]] += 1
        return places

    def reconnect(self) -> None:
        """The used connections are renewed meanwhile, and go last, so that an experiment finds one that is ready."""
        self._stop_threads()
        self._holders.clear()
        self._engines.sort(key=lambda engine: engine in self._used)
        while self._used:
            engine = self._used.pop()
            self._renewals[engine] = self._renewing_threads.submit(_renew, engine)

    def close(self) -> None:
        """All at once, and to the end even if one fails."""
        with uninterrupted():
            self._stop_threads()
            self._renewing_threads.shutdown()
            closings = [self._threads.submit(engine.close) for engine in self._engines]
            self._threads.shutdown()
            for closing in closings:
                closing.result()

    def _stop_threads(self) -> None:
        """Give up the answers that nobody has read. No two threads may use one engine."""
        for engine in self._used:
            engine.cancelled.set()
        self._threads.shutdown()
        for engine in self._used:
            engine.cancelled.clear()
        self._threads = ThreadPoolExecutor(max(1, len(self._engines)))


def _renew(engine: IsolatedEngine) -> None:
    engine.reconnect()
    # If it cannot connect, its next question tries again, and tells why.
    with suppress(InputError):
        engine.wait_until_connected()


def _kind_of_tables(question: Inquiry) -> Hashable:
    """Equal for questions on the same tables, and for those whose tables may be loaded as the columns of one."""
    return tuple(
        repr(table) if isinstance(table, Generated) else (table.columns, len(table.rows)) for table in question.tables
    )


def _collect(engine: IsolatedEngine, questions: Sequence[Inquiry], replies: Replies) -> None:
    try:
        for transcript in engine.ask(questions):
            replies.put(transcript)
    except Exception as error:
        replies.put(error)


def _next_of(replies: Replies) -> Transcript:
    reply = replies.get()
    if isinstance(reply, Exception):
        raise reply
    return reply
