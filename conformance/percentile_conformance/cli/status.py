"""Saying what is going on, once work turns out to be long."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread

from ..printable import printable

# The seconds before the first line, and between lines.
_TERMINAL, _LOG, _EAGER_LOG = (1.0, 0.2), (10.0, 10.0), (2.0, 2.0)
_WIDTH = 79


@contextmanager
def status_line(*, is_eager: bool = False) -> Iterator[Callable[[str], None]]:
    """Gives a function that sets the text. A terminal has one line that changes; a log gets a line now and then.

    `is_eager` is for work that is sure to be long: a log then gets more lines, and the last one too.
    """
    on_terminal, started, done = sys.stderr.isatty(), time.monotonic(), Event()
    current = "starting"

    def set_text(text: str) -> None:
        nonlocal current
        current = printable(text)

    def keep_saying() -> None:
        pause, later = _TERMINAL if on_terminal else _EAGER_LOG if is_eager else _LOG
        while not done.wait(pause):
            text, pause = f"{time.monotonic() - started:.0f} s: {current}", later
            _say(f"{text[:_WIDTH]}\x1b[K\r" if on_terminal else f"pctcheck: {text}\n")

    ticker = Thread(target=keep_saying, daemon=True)
    ticker.start()
    try:
        yield set_text
    finally:
        done.set()
        ticker.join()
        if on_terminal:
            _say("\x1b[K")
        elif is_eager:
            _say(f"pctcheck: {current}\n")


def _say(text: str) -> None:
    print(text, end="", file=sys.stderr, flush=True)
