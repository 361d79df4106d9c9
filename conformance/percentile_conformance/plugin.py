"""The suite's options and summary. This loads in every pytest run of our users, so it imports nothing heavy."""

from collections import Counter
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

from . import DEFAULT_DIALECT, DEFAULT_TIMEOUT
from .effects import FAIL_ON_HELP, effects_option
from .prose import plural

# The pairs of a case and a dialect that were not collected, by reason.
LEFT_OUT = pytest.StashKey[Counter[str]]()
_OPTIONS: dict[str, dict[str, Any]] = {
    "engine": {"metavar": "ENGINE", "help": "the engine to judge (default: the reference)"},
    "dialect": {
        "action": "append",
        "default": [],
        "metavar": "DIALECT",
        "help": f"a profile's name or path (default: all for the reference, {DEFAULT_DIALECT} for an engine)",
    },
    "cases": {"action": "append", "default": [], "type": Path, "metavar": "PATH", "help": "in place of the corpus"},
    "known": {"type": Path, "metavar": "FILE", "help": "accepted failures, which become strict xfails"},
    "large": {"action": "store_true", "help": "add the cases of a million rows, with the engine's threads on"},
    "rewrite": {"action": "store_true", "help": "put the rewriter in front of the engine"},
    "emulate": {"action": "store_true", "help": "with --sql-rewrite: use none of the engine's percentile functions"},
    "fail-on": {"type": effects_option, "metavar": "KINDS", "help": FAIL_ON_HELP},
    "timeout": {"type": float, "default": DEFAULT_TIMEOUT, "metavar": "SECONDS", "help": "for each statement"},
}


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(parser: pytest.Parser) -> Generator[None, object, object]:
    """A name can be registered only once, so ours come after those of the project and of its other plugins."""
    try:
        return (yield)
    finally:
        _add_options(parser)


def _add_options(parser: pytest.Parser) -> None:
    """`--pctcheck-NAME` is always ours, and so is `--sql-NAME` unless it is taken."""
    taken = {name for group in (parser._anonymous, *parser._groups) for each in group.options for name in each.names()}
    group = parser.getgroup("percentile-conformance")
    for name, settings in _OPTIONS.items():
        flags = [flag for flag in (f"--sql-{name}", f"--pctcheck-{name}") if flag not in taken]
        group.addoption(*flags, dest=f"pctcheck_{name.replace('-', '_')}", **settings)
    # A conftest.py that is found only during collection may still take a name.
    for each in (parser._anonymous, *parser._groups):
        if hasattr(each, "_arggroup"):
            each._arggroup.conflict_handler = "resolve"


def pytest_sessionfinish(session: pytest.Session) -> None:
    left_out = session.config.stash.get(LEFT_OUT, Counter[str]())
    if left_out and hasattr(session.config, "workeroutput"):
        session.config.workeroutput["pctcheck_left_out"] = dict(left_out)


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node: Any) -> None:
    """Under xdist only the workers collect, and each collects everything."""
    if left_out := getattr(node, "workeroutput", {}).get("pctcheck_left_out"):
        node.config.stash[LEFT_OUT] = Counter(left_out)


def pytest_terminal_summary(terminalreporter: Any, config: pytest.Config) -> None:
    if LEFT_OUT in config.stash:
        left_out = config.stash[LEFT_OUT]
        pairs = plural(left_out.total(), "pair")
        terminalreporter.line(f"Left out {pairs} of a case and a dialect that could assert nothing:")
        for reason, count in left_out.most_common():
            terminalreporter.line(f"{count:>8,}  {reason}")
