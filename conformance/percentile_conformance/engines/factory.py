"""Opening any engine by the name that the user gave."""

import os
import signal
from contextlib import closing

from percentile_reference.errors import InputError

from .connections.registry import REFERENCE, resolve
from .engine import Engine
from .workers.pool import EnginePool
from .workers.supervisor import IsolatedEngine


def open_engine(
    spec: str | None, dialect: str, timeout: float, *, read_only: bool = False, jobs: int = 1
) -> closing[Engine]:
    """Without a spec, the reference under `dialect`; `reference:NAME` is the reference under NAME.

    `jobs` is the number of connections. The reference has none, and runs in this process.
    """
    engine = resolve(spec or REFERENCE)
    if engine.adapter_name == REFERENCE:
        from .reference import open_reference  # sqlglot, which short cases do without

        return closing(open_reference(engine, dialect))
    if not hasattr(os, "killpg") or not hasattr(signal, "SIGKILL"):
        raise InputError(
            f"{engine.name} cannot run here: an engine runs in a process group of its own, which needs a "
            "POSIX system. On Windows, use WSL; commands without -e work as they are"
        )
    if jobs > 1:
        assert not read_only, "a pool only asks cases, which make tables"
        return closing(EnginePool(engine, timeout, jobs))
    return closing(IsolatedEngine(engine, timeout, read_only=read_only))
