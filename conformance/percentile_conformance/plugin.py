"""The pytest options of the suite. This loads in every pytest run of our users, so it imports nothing heavy."""

from pathlib import Path

import pytest

from . import DEFAULT_DIALECT, DEFAULT_TIMEOUT


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("percentile-conformance")
    group.addoption("--sql-engine", metavar="ENGINE", help="the engine to judge (default: the reference)")
    group.addoption(
        "--sql-dialect",
        action="append",
        default=[],
        metavar="DIALECT",
        help=f"a profile's name or path (default: all for the reference, {DEFAULT_DIALECT} for an engine)",
    )
    group.addoption(
        "--sql-cases", action="append", default=[], type=Path, metavar="PATH", help="in place of the corpus"
    )
    group.addoption("--sql-known", type=Path, metavar="FILE", help="accepted failures, which become strict xfails")
    group.addoption("--sql-timeout", type=float, default=DEFAULT_TIMEOUT, metavar="SECONDS", help="for each statement")
