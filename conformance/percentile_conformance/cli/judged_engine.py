"""The engine that `run` and `fuzz` judge: as it is, or behind the rewriter."""

from argparse import Namespace
from contextlib import closing

from percentile_reference.errors import InputError
from percentile_reference.profile import Profile

from ..engines.engine import Engine
from ..engines.factory import open_engine


def check_rewriter_options(options: Namespace) -> None:
    if not options.rewrite and (options.to or options.emulate):
        raise InputError(f"{'--to' if options.to else '--emulate'} needs --rewrite")


def open_judged_engine(options: Namespace, profile: Profile, jobs: int = 1) -> closing[Engine]:
    check_rewriter_options(options)
    if not options.rewrite:
        return open_engine(options.engine, options.dialect, options.timeout, jobs=jobs)
    from ..rewrite.engine import open_rewriting_engine  # sqlglot, which short cases do without

    return open_rewriting_engine(
        options.engine, profile, options.timeout, to=options.to, emulate=options.emulate, jobs=jobs
    )


def rewriter_words(options: Namespace) -> list[str]:
    """These options again, for a command that a report suggests."""
    words = ["--rewrite"] if options.rewrite else []
    if options.to:
        words += ["--to", options.to]
    if options.emulate:
        words.append("--emulate")
    return words
