"""A reference implementation of SQL's PERCENTILE_CONT and PERCENTILE_DISC.

The names in `__all__` are the public interface; the submodules are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import DialectError, InputError, NotModelled, Unspecified

if TYPE_CHECKING:
    from .functions import percentile_cont, percentile_disc
    from .sql.database import Database

__all__ = [
    "Database",
    "DialectError",
    "InputError",
    "NotModelled",
    "Unspecified",
    "percentile_cont",
    "percentile_disc",
]

# Imported on first use: sqlglot and PyYAML cost more than everything else together.
_LAZY = {"Database": ".sql.database", "percentile_cont": ".functions", "percentile_disc": ".functions"}


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LAZY[name], __name__), name)
