"""Whether the other window functions of a SELECT change a call's answer.

An engine is asked one call at a time. But MariaDB 10.11 may give a window the sort of another, and whether it does
hangs on the whole select list. So the list is run as it is written, without any column of ours.
"""

from contextlib import suppress

from ...engines.connections.query_support import Refused
from .backends import Backend
from .own_select import OwnSelect

SHARES_A_SORT = "its answer changes beside the other window functions of the SELECT; only the call alone was compared"


def changes_among_windows(backend: Backend, select: OwnSelect) -> bool:
    """Raises NoAnswer."""
    if queries := select.alone_and_among_windows():
        alone, among = queries
        with suppress(Refused):
            first = _checksum(backend, alone)
            # Rows that change each time that they are read are no fault of the windows.
            return first != _checksum(backend, among) and first == _checksum(backend, alone)
    return False


def _checksum(backend: Backend, sql: str) -> int:
    _, rows = backend.rows(f"SELECT pct_answer, COUNT(*) FROM ({sql}) pct_all GROUP BY pct_answer")
    return sum(hash(repr(row)) for row in rows)
