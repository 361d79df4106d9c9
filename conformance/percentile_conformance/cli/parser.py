"""The command line's grammar. It imports nothing heavy, so that --help is instant."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from .. import DEFAULT_DIALECT, DEFAULT_TIMEOUT
from ..effects import FAIL_ON_HELP, effects_option
from .numbers import count, positive
from .source_options import add_source_options
from .table_options import add_table_options

FORMATS = ("text", "markdown", "csv", "json", "html")
_ENGINE = "a name such as duckdb, a URL, an engine file (.yaml), module:factory, or exec:COMMAND"
_MOST_JOBS = 64
_DIALECT = "a profile's name or path"
_TARGET = "a target such as postgresql, mysql or firebird-5, or an engine file"


def _jobs(text: str) -> int:
    try:
        if 1 <= int(text) <= _MOST_JOBS:
            return int(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 to {_MOST_JOBS}")


def build_parser(arguments: Sequence[str] = ()) -> argparse.ArgumentParser:
    class Parser(argparse.ArgumentParser):
        def error(self, message: str) -> NoReturn:
            from .output import safe

            super().error(safe(message, arguments))

    parser = Parser(
        prog="pctcheck",
        description="Check and compare SQL's PERCENTILE_CONT and PERCENTILE_DISC.",
        epilog="Exit status: 0 nothing unexpected; 1 an unknown failure, or nothing judged; 2 wrong usage or input.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary, add_options in (
        ("run", "judge one engine under one dialect", _run),
        ("compare", "show dialects and engines side by side, on the corpus or on your own query", _compare),
        ("rewrite", "write SQL that gives a dialect's percentiles on another engine", _rewrite),
        ("show", "show one case: its data, its SQL, what each dialect expects, and why", _show),
        ("report", "render stored run records", _report),
        ("diff", "show what broke, was mended or changed between two runs", _diff),
        ("fuzz", "search for failures with generated inputs, and write them as cases", _fuzz),
        ("infer", "probe an engine, and write its profile", _infer),
        ("export", "write the corpus as sqllogictest files or as JSON", _export),
        ("lint", "check case files, profiles, engine files and known-failure lists", _lint),
        ("list", "list the cases, rules, dialects or engines", _list),
        ("schema", "write the JSON Schema of a file format, for an editor", _schema),
    ):
        add_options(commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."))
    return parser


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"pctcheck {version('percentile-conformance')}")
        parser.exit()


def _dialect(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-d", "--dialect", default=DEFAULT_DIALECT, help=f"{_DIALECT} (default: %(default)s)")


def _timeout(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--timeout",
        type=positive,
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help="for each statement (default: %(default)s)",
    )


def _case_files(parser: argparse.ArgumentParser, help: str) -> None:
    parser.add_argument("--cases", type=Path, action="append", default=[], metavar="PATH", help=help)


def _cases(parser: argparse.ArgumentParser) -> None:
    _case_files(parser, "a file or folder, in place of the corpus")
    parser.add_argument("-k", dest="pattern", help="only cases whose id holds PATTERN, or matches it with * and ?")


def _verbose(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-v",
        "--verbose",
        action="store_true",
        help="add the detail: every table, the evidence, and each failure in full",
    )


def _output(parser: argparse.ArgumentParser, formats: Sequence[str] = FORMATS) -> None:
    parser.add_argument("--format", choices=formats, help="default: by the ending of -o, else text")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write here, not to standard output")
    _verbose(parser)


def _emulate(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--emulate", action="store_true", help="use none of the target's own percentile functions")


def _behind_the_rewriter(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the engine behind the rewriter")
    group.add_argument("--rewrite", action="store_true", help="rewrite each call from the dialect for the engine")
    group.add_argument("--to", metavar="TARGET", help=f"whose SQL to write, if not the engine's own: {_TARGET}")
    _emulate(group)


def _run(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-e", "--engine", help=f"{_ENGINE} (default: the reference)")
    _dialect(parser)
    _cases(parser)
    parser.add_argument(
        "--large", action="store_true", help="add the cases of a million rows, with the engine's threads on"
    )
    parser.add_argument("--fail-on", type=effects_option, metavar="KINDS", help=FAIL_ON_HELP)
    parser.add_argument("--known", type=Path, metavar="FILE", help="the list of accepted failures")
    parser.add_argument("--update-known", action="store_true", help="write that list, keeping its reasons")
    parser.add_argument("--json", type=Path, metavar="FILE", help="write the run record")
    parser.add_argument("--junit", type=Path, metavar="FILE", help="write JUnit XML")
    parser.add_argument(
        "--jobs", type=_jobs, default=1, metavar="N", help="ask on N connections at once (default: %(default)s)"
    )
    _timeout(parser)
    _verbose(parser)
    _behind_the_rewriter(parser)


def _compare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-d", "--dialect", action="append", default=[], help=f"{_DIALECT}; repeat it")
    parser.add_argument("-e", "--engine", action="append", default=[], help=f"{_ENGINE}; repeat it")
    _cases(parser)
    _timeout(parser)
    _output(parser)
    own = parser.add_argument_group("your own query and data")
    own.add_argument("--sql", metavar="QUERY", help="SQL, @FILE or @FOLDER; without data, the dialects alone answer")
    add_source_options(own)
    own.add_argument("--in-place", action="store_true", help="read the tables that the engine has, and change nothing")
    own.add_argument("--by-call", action="store_true", help="leave out the rows of the whole answer")
    own.add_argument(
        "--exit-code", action="store_true", help="exit 1 if anything differs, else 3 if anything was left out"
    )
    own.add_argument(
        "--save-cases", type=Path, metavar="FOLDER", help="write each kind of difference as a case, with your values"
    )
    add_table_options(own)
    _behind_the_rewriter(parser)


def _rewrite(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 all is rewritten; 2 wrong usage or input; 3 a call was left as it was."
    parser.add_argument("-d", "--dialect", required=True, help=f"whose answers are wanted: {_DIALECT}")
    parser.add_argument("--to", required=True, metavar="TARGET", help=_TARGET)
    parser.add_argument("--sql", required=True, metavar="QUERY", help="a statement, @FILE or @FOLDER")
    parser.add_argument("-o", "--output", type=Path, metavar="PATH", help="write here, not to standard output")
    _emulate(parser)
    add_source_options(parser.add_argument_group("how to read the SQL"))
    types = parser.add_argument_group("the types of the keys (default: any number)")
    types.add_argument("-e", "--engine", help="a database whose catalogue has the tables; it is only read")
    add_table_options(types)
    _timeout(parser)


def _show(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="a case's id, or a part of it that fits only one")
    parser.add_argument("-e", "--engine", help=f"ask this engine, in its own spelling: {_ENGINE}")
    parser.add_argument("-d", "--dialect", action="append", default=[], help=f"{_DIALECT}; repeat it (default: all)")
    _case_files(parser, "in place of the corpus")
    _timeout(parser)


def _report(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("runs", type=Path, nargs="+", metavar="RUN.json")
    _output(parser, (*FORMATS, "matrix"))


def _diff(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", type=Path, metavar="OLD.json")
    parser.add_argument("new", type=Path, metavar="NEW.json")
    _output(parser)


def _fuzz(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-e", "--engine", required=True, help=_ENGINE)
    _dialect(parser)
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: %(default)s")
    parser.add_argument(
        "--examples", type=count, default=3000, metavar="N", help="inputs to try (default: %(default)s)"
    )
    parser.add_argument("--seconds", type=positive, default=60, help="stop after this long (default: %(default)s)")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("fuzz-findings"),
        metavar="FOLDER",
        help="default: %(default)s",
    )
    _timeout(parser)
    _behind_the_rewriter(parser)


def _infer(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-e", "--engine", required=True, help=f"{_ENGINE}, or reference:DIALECT")
    parser.add_argument("-o", "--output", type=Path, metavar="PROFILE.yaml", help="default: standard output")
    _timeout(parser)


def _export(parser: argparse.ArgumentParser) -> None:
    _dialect(parser)
    _cases(parser)
    parser.add_argument("--format", choices=("sqllogictest", "json"), help="default: json if -o ends in .json")
    parser.add_argument(
        "--runner",
        choices=("sqlite", "duckdb", "datafusion"),
        default="sqlite",
        help="whose sqllogictest (default: the original, sqlite)",
    )
    parser.add_argument(
        "--form",
        choices=("aggregate", "window", "two-argument", "two-argument-window"),
        help="the call form of short cases (default: the dialect's first)",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="PATH", help="a file, or a folder for one file a topic")


def _lint(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", type=Path, nargs="*", metavar="PATH", help="files or folders (default: all that is shipped)"
    )
    _case_files(parser, "the same as PATH")
    parser.add_argument("-d", "--dialect", action="append", default=[], help="a profile that the cases may name")


def _list(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("what", nargs="?", choices=("cases", "rules", "dialects", "engines"), default="cases")
    parser.add_argument("-d", "--dialect", help="with `rules`: show this dialect's choices")
    _cases(parser)
    _output(parser)


def _schema(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", choices=("cases", "profile", "known", "engine"))
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: standard output")
