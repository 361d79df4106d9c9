"""pctcheck rewrite"""

import re
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from percentile_reference.errors import InputError
from percentile_reference.profile import Profile
from percentile_reference.profile_file import load_profile

from ..compare.inputs.catalogue_types import types_in_catalogue, types_in_files
from ..compare.participants import Engines
from ..engines.outcome import NoAnswer
from ..printable import printable
from ..records.rewriting import Rewritten
from ..reports.rewrite_notes import notes_on
from ..rewrite.key_types import KnownTypes, declared_types
from ..rewrite.script import ScriptRewriter
from ..rewrite.target import RewriteTarget, load_target
from ..sql.script_files import read_script_file, script_files
from ..sql.scripts import Script, read_script
from ..sql.statements import Statement
from ..tables.loader import load_tables
from .arguments import database_files, pairs, table_files
from .output import check_outputs, emit, make_folder
from .table_options import reading_options

INCOMPLETE = 3


def main(options: Namespace) -> int:
    source, target = load_profile(options.dialect), load_target(options.to)
    path = Path(options.sql[1:]).expanduser() if options.sql.startswith("@") else None
    folder = path if path and path.is_dir() else None
    files = script_files(path) if path else []
    outputs = _outputs(options, folder, files)
    target = target.emulating() if options.emulate else target
    rewriter = ScriptRewriter(source, target, _written_in(options, source, target))
    scripts = _scripts(options, files, rewriter, is_folder=bool(folder))
    with ExitStack() as stack:
        types_for = _types(options, scripts, source, stack)
        try:
            results = [rewriter.rewrite(script, types_for) for script in scripts]
        except NoAnswer as reason:
            raise InputError(f"cannot read the types of the columns: {reason}") from None
    for script, result, output in zip(scripts, results, outputs, strict=True):
        if folder and not output:
            _list(script, result)
        else:
            _write(result, script, Path(script.place) if path else None, output, makes_folder=bool(folder))
    places = [script.place for script in scripts]
    caveats = [target.caveat, source.caveat and f"Dialect {source.name}: {source.caveat}"]
    for line in notes_on(list(zip(places, results, strict=True)), target.name, list(filter(None, caveats))):
        print(line, file=sys.stderr)
    return INCOMPLETE if any(result.left for result in results) else 0


def _written_in(options: Namespace, source: Profile, target: RewriteTarget) -> Profile | None:
    """None for the target's own SQL, since a target need not have a profile."""
    if not options.written_in:
        return source
    return None if options.written_in.lower() == target.name else load_profile(options.written_in)


def _outputs(options: Namespace, folder: Path | None, files: Sequence[Path]) -> Sequence[Path | None]:
    """One for each script."""
    read = [*files, *table_files(options).values(), *database_files([options.engine])]
    if not folder:
        check_outputs([options.output], read, [options.to, options.dialect, options.engine, options.written_in])
        return [options.output]
    if not options.output:
        return [None] * len(files)
    outputs = [options.output / file.relative_to(folder) for file in files]
    overlap = {*map(Path.resolve, outputs)} & {*map(Path.resolve, read)}
    if overlap or options.output.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"{options.output}: this command reads that folder; choose another")
    return outputs


def _scripts(options: Namespace, files: Sequence[Path], rewriter: ScriptRewriter, *, is_folder: bool) -> list[Script]:
    parameters = pairs(options.param, "--param", "NAME=VALUE")
    if not files:
        if not options.sql.strip():
            raise InputError("--sql holds no query")
        return [read_script(options.sql, "--sql", rewriter.language.lexicon, parameters)]
    scripts = [read_script_file(file, rewriter.language, parameters) for file in files]
    if not is_folder and not scripts[0].text and scripts[0].queries:
        raise InputError(f"{files[0]}: {scripts[0].queries[0].problem}")
    return scripts


def _types(
    options: Namespace, scripts: Sequence[Script], source: Profile, stack: ExitStack
) -> Callable[[Statement], KnownTypes]:
    declarations = pairs(options.column, "--column", "NAME=TYPE")
    known = KnownTypes(keys=declared_types(declarations))
    if files := table_files(options):
        scratch = Path(stack.enter_context(TemporaryDirectory(prefix="pctcheck-")))
        queries = [each.statement.with_plain_strings for script in scripts for each in script.queries if each.statement]
        tables = load_tables(queries, files, declarations, reading_options(options), scratch)
        known = replace(known, tables=types_in_files(tables).tables)
    if not options.engine:
        return lambda statement: known
    engines = Engines([options.engine], source.name, options.timeout, stack, lambda text: None, in_place=True)
    backend = engines.participants[0].backend
    return lambda statement: replace(known, keys={**types_in_catalogue(backend, statement).keys, **known.keys})


def _write(result: Rewritten, script: Script, file: Path | None, output: Path | None, *, makes_folder: bool) -> None:
    """What needs no change comes back byte for byte, in whatever encoding it has."""
    if not script.text and script.queries:
        return  # it could not be read
    if output and makes_folder:
        make_folder(output.parent)
    is_same = result.sql == script.text
    if file and is_same and file.is_file():
        _copy(file, output)
        return
    ends_line = not file and not result.sql.endswith("\n") and (not is_same or sys.stdout.isatty())
    emit(f"{result.sql}\n" if ends_line else result.sql, output)


def _copy(file: Path, output: Path | None) -> None:
    if not output:
        sys.stdout.flush()
        sys.stdout.buffer.write(file.read_bytes())
        return
    try:
        output.write_bytes(file.read_bytes())
    except OSError as error:
        raise InputError(f"{output}: cannot write: {error.strerror}") from None


def _list(script: Script, result: Rewritten) -> None:
    """One of a folder's files on standard output, if it has a call. The next must not run into it."""
    if result.calls and script.text:
        place = printable(script.place).replace("\n", " ")  # it must stay within the comment
        sql = result.sql.rstrip()
        has_end = re.search(r"(?im)(;|^\s*(GO|/))\Z", sql)
        emit(f"-- {place}\n{sql}\n\n" if has_end else f"-- {place}\n{sql}\n;\n\n")
