"""What all commands share: printing, complaining, and the files that they write."""

import io
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from percentile_reference.errors import InputError
from percentile_reference.files.text import write_text

from ..engines.connections.secrets import redacted, secrets_in
from ..printable import printable

if TYPE_CHECKING:
    from ..reports.model import Report

_ENDINGS = {".md": "markdown", ".csv": "csv", ".json": "json", ".html": "html", ".htm": "html"}


def safe(text: str, arguments: Sequence[str]) -> str:
    return printable(redacted(text, secrets_in(arguments)))


def complain(text: str, arguments: Sequence[str] = ()) -> None:
    print(f"pctcheck: {safe(text, arguments)}", file=sys.stderr)


def emit(text: str, path: Path | None = None) -> None:
    if path:
        write_text(path, text)
        return
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A pipe or a file gets UTF-8 whatever the locale; a terminal gets what it can show.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="backslashreplace")
    sys.stdout.write(text)


def format_of(options: Namespace) -> str:
    return options.format or _ENDINGS.get(options.output.suffix.lower() if options.output else "", "text")


def show(report: "Report", options: Namespace) -> None:
    from ..reports.formats import render

    emit(render(report, format_of(options), options.verbose, not options.output and has_colour()), options.output)


def show_text(report: "Report", verbose: bool = False) -> None:
    from ..reports.text import render_text

    emit(render_text(report, verbose, has_colour()))


def has_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def check_outputs(
    outputs: Sequence[Path | None], inputs: Sequence[Path] = (), engines: Sequence[str | None] = ()
) -> None:
    """Before a long run, not after it; and never over a file that the command reads."""
    engine_files = [Path(spec) for spec in engines if spec and os.path.isfile(spec)]
    taken = [*inputs, *engine_files]
    for path in filter(None, outputs):
        if path.is_dir() or not path.resolve().parent.is_dir():
            raise InputError(f"{path}: cannot write: {'it is a folder' if path.is_dir() else 'no such folder'}")
        is_device = path.exists() and not path.is_file()
        if not is_device and any(_is_same_file(path, other) for other in taken):
            raise InputError(f"{path}: this command also reads or writes that file; choose another name")
        taken.append(path)


def _is_same_file(first: Path, second: Path) -> bool:
    """Also through a hard link, and also if it is yet to be made."""
    return first.samefile(second) if first.exists() and second.exists() else first.resolve() == second.resolve()


def make_folder(path: Path) -> Path:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot make this folder: {error.strerror}") from None
    return path
