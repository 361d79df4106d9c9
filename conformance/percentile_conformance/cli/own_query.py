"""pctcheck compare --sql"""

from argparse import Namespace
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from percentile_reference.errors import InputError
from percentile_reference.profile import Profile
from percentile_reference.profile_file import load_profile
from percentile_reference.sqltypes import parse_type

from .. import DEFAULT_DIALECT
from ..compare.forecast import Forecaster
from ..compare.inputs.backends import Status
from ..compare.inputs.user_files import UserFiles
from ..compare.participants import Engines, RewriteRequest, lexicon_of, profile_of
from ..compare.route import Comparer
from ..compare.saved_cases import save_cases
from ..compare.translator import SourceSystem
from ..compare.user_queries import result_of
from ..prose import plural
from ..records.comparison import DIFFERS, LEFT_OUT, Comparison
from ..records.rewriting import Mend
from ..reports.formats import beside_csv, render
from ..reports.query_forecast import forecast_report, forecast_text
from ..reports.query_report import query_report, query_text
from ..reports.query_summary import summary_report, summary_text
from ..reports.rewrite_notes import mend_text
from ..sql.languages import language_of
from ..sql.scopes import tables_read
from ..tables.loader import load_tables
from .arguments import database_files, pairs, table_files
from .mending import mends
from .output import check_outputs, complain, emit, format_of, make_folder
from .status import status_line
from .table_options import TABLE_OPTIONS, reading_options
from .user_sql import UserSql, read_user_sql

DIFFERENT, INCOMPLETE = 1, 3
_PRIVATE = "A saved case holds values from your data: read it before you share it."


def compare_own_query(options: Namespace, profiles: list[Profile]) -> int:
    _check_options(options)
    files, origin = table_files(options), _origin(options, profiles)
    with status_line() as status:
        sql = read_user_sql(options, origin, lexicon_of(options.engine), status)
        check_outputs([options.output], [*files.values(), *sql.files, *database_files(options.engine)], options.engine)
        if options.save_cases:
            make_folder(options.save_cases)
        has_data = not _lacks_data(options, sql)
        if options.rewrite and sql.queries and not has_data:
            raise InputError("--rewrite runs the rewritten query, so it needs data: add --table or --in-place")
        if sql.is_alone:
            _check_lone_query(sql, files if has_data and not options.in_place else None)
        if has_data:
            results, notes = _compared(options, profiles, origin, sql, files, status)
        else:
            results, notes = _forecast(options, profiles, origin, sql, status)
    if options.save_cases:
        notes += _saved(results, options.save_cases)
    found = list(mends(options, profiles, sql.queries, results))
    _show(results, [*sql.notes, *notes], found, options, sql, has_data=has_data)
    if not options.exit_code:
        return 0
    verdicts = {each.verdict for each in results}
    return DIFFERENT if DIFFERS in verdicts else INCOMPLETE if LEFT_OUT in verdicts or not results else 0


def _check_options(options: Namespace) -> None:
    if options.cases or options.pattern:
        raise InputError("--sql does not go with --cases or -k")
    for option in TABLE_OPTIONS:
        if options.in_place and getattr(options, option):
            raise InputError(
                f"--in-place uses the engine's own tables, so it does not go with --{option.replace('_', '-')}"
            )


def _origin(options: Namespace, profiles: Sequence[Profile]) -> SourceSystem | None:
    if options.written_in:
        return SourceSystem(load_profile(options.written_in), is_settled=True)
    return SourceSystem(profiles[0], is_settled=options.rewrite) if profiles else None


def _lacks_data(options: Namespace, sql: UserSql) -> bool:
    """A query that needs no table is run. For one query and one side, a table that is not given is a mistake."""
    if not sql.queries:
        return True
    if options.table or options.in_place or (sql.is_alone and len({*options.dialect, *options.engine}) < 2):
        return False
    reads_tables = any(table.path[-1].key != "DUAL" for each in sql.statements for table in each.outline.tables)
    return (sql.has_calls and reads_tables) or not sql.statements


def _declarations(options: Namespace) -> dict[str, str]:
    return pairs(options.column, "--column", "NAME=TYPE")


def _forecaster(options: Namespace, profiles: Sequence[Profile], origin: SourceSystem | None) -> Forecaster:
    declared = {name: parse_type(text) for name, text in _declarations(options).items()}
    return Forecaster(profiles, language_of(origin.profile if origin else None), declared)


def _forecast(
    options: Namespace, profiles: Sequence[Profile], origin: SourceSystem | None, sql: UserSql, status: Status
) -> tuple[list[Comparison], list[str]]:
    """No engine is started: the dialect that describes it stands for it."""
    described = list(map(profile_of, options.engine))
    forecaster = _forecaster(options, [*profiles, *described], origin)
    results = []
    for number, query in enumerate(sql.queries, 1):
        status(f"query {number:,} of {len(sql.queries):,}")
        results.append(result_of(query, None, forecaster))
    notes = [f"No server was asked: the dialect {each.name} stands for that engine." for each in described]
    return results, [*notes, *_caveats([*profiles, *described])]


def _compared(
    options: Namespace,
    profiles: Sequence[Profile],
    origin: SourceSystem | None,
    sql: UserSql,
    files: Mapping[str, Path],
    status: Status,
) -> tuple[list[Comparison], list[str]]:
    counter = ""
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(TemporaryDirectory(prefix="pctcheck-")))
        dialect = profiles[0].name if profiles else DEFAULT_DIALECT
        engines = Engines(
            options.engine,
            dialect,
            options.timeout,
            stack,
            lambda text: status(counter + text),
            in_place=options.in_place,
            rewrite=RewriteRequest(profiles[0], options.to, options.emulate) if options.rewrite else None,
        )
        status("reading the tables")
        notes: list[str] = []
        if not options.in_place:
            queries = [each.with_plain_strings for each in sql.statements]
            tables = load_tables(queries, files, _declarations(options), reading_options(options), scratch)
            engines.files = UserFiles(tables, sql.statements)
            notes += [note for table in tables for note in table.notes]
        with_rows = not options.by_call and (sql.is_alone or options.verbose)
        comparer = Comparer(profiles, engines, origin, with_rows, with_cases=bool(options.save_cases))
        described = [each.backend.profile for each in engines.participants if each.backend.profile]
        forecaster = _forecaster(options, [*profiles, *described], origin)
        results = []
        for number, query in enumerate(sql.queries, 1):
            counter = "" if sql.is_alone else f"query {number:,} of {len(sql.queries):,}: "
            results.append(result_of(query, comparer, forecaster))
        notes += _caveats(profiles)
        notes += [f"{each.name}: {caveat}" for each in engines.participants if (caveat := each.engine.info.caveat)]
    if sql.is_alone and results[0].mistake:
        raise InputError(results[0].mistake)
    if options.exit_code and len(comparer.names) == 1:
        notes.append(f"Not compared: {comparer.names[0]} is the only side.")
    return results, notes


def _check_lone_query(sql: UserSql, files: Mapping[str, Path] | None) -> None:
    """Before an engine is started."""
    (query,) = sql.queries
    if query.statement is None:
        raise InputError(sql.located(query, query.problem))
    if files is not None and not query.obstacle:
        try:
            tables_read(query.statement, files)
        except InputError as error:
            raise InputError(sql.located(query, str(error))) from None


def _caveats(profiles: Sequence[Profile]) -> list[str]:
    return list(dict.fromkeys(f"Dialect {each.name}: {each.caveat}" for each in profiles if each.caveat))


def _saved(results: Sequence[Comparison], folder: Path) -> list[str]:
    written, others = save_cases((call for each in results for call in each.calls), folder)
    notes = [f"Saved {plural(len(written), 'case file')} in {folder}. {_PRIVATE}" if written else "No case was saved."]
    if others:
        notes.append(f"Not saved: {plural(others, 'kind')} of difference that a case cannot hold.")
    return notes


def _show(
    results: Sequence[Comparison],
    notes: Sequence[str],
    found: Sequence[Mend],
    options: Namespace,
    sql: UserSql,
    *,
    has_data: bool,
) -> None:
    name, verbose, folder = format_of(options), options.verbose, sql.folder
    if name == "text":
        if not has_data:
            text = forecast_text(results, notes, folder)
        elif sql.is_alone:
            text = query_text(results[0], notes, verbose=verbose)
        else:
            text = summary_text(results, notes, folder, verbose=verbose)
        # A command is never wrapped, so that it can be copied.
        commands = [mend_text(each, "\n  ") for each in found]
        emit("\n".join([text, *commands, ""]) if commands else text, options.output)
        return
    notes = [*notes, *map(mend_text, found)]
    if not has_data:
        report = forecast_report(results, notes, folder)
    elif sql.is_alone:
        report = query_report(results[0], notes)
    else:
        report = summary_report(results, notes, folder)
    emit(render(report, name, verbose), options.output)
    if name == "csv":
        for line in beside_csv(report):
            complain(line)
