"""pctcheck compare"""

from argparse import Namespace
from collections.abc import Callable
from itertools import tee

from percentile_reference.errors import InputError
from percentile_reference.profile_file import load_profile

from .. import DEFAULT_DIALECT
from ..engines.factory import open_engine
from .judged_engine import check_rewriter_options
from .output import check_outputs, show
from .source_options import SOURCE_OPTIONS
from .status import status_line
from .table_options import TABLE_OPTIONS

_VENDORS = ("firebird", "oceanbase", "sqlanywhere")
_SQL_OPTIONS = (*TABLE_OPTIONS, *SOURCE_OPTIONS, "in_place", "by_call", "exit_code", "save_cases")


def main(options: Namespace) -> int:
    check_rewriter_options(options)
    if options.rewrite and not (options.dialect and options.engine):
        raise InputError("--rewrite needs the dialect whose answers are wanted (-d) and an engine (-e)")
    names = options.dialect or ([] if options.engine else _VENDORS)
    dialects = {load_profile(name).name: name for name in names}
    if len(dialects) < len(set(names)):
        raise InputError("two of the dialects have the same name; give each profile a name of its own")
    if options.sql is not None:
        from .own_query import compare_own_query

        return compare_own_query(options, list(map(load_profile, dialects.values())))
    for option in _SQL_OPTIONS:
        if getattr(options, option):
            raise InputError(f"--{option.replace('_', '-')} needs --sql")
    _corpus(options, list(dialects.values()) or [DEFAULT_DIALECT])
    return 0


def _corpus(options: Namespace, dialects: list[str]) -> None:
    from ..calls.written import with_calls
    from ..cases.corpus import load_cases, select
    from ..reports.comparison import comparison_report
    from ..rewrite.engine import open_rewriting_engine
    from ..runner import Runner

    check_outputs([options.output], options.cases, options.engine)
    cases = select(load_cases(options.cases), options.pattern)
    cases = with_calls(cases) if options.rewrite else cases
    if not cases:
        raise InputError("no case was selected")
    # An engine is asked once, and judged under each dialect. The reference differs with the dialect.
    plans = [(spec, dialects) for spec in options.engine if spec != "reference"]
    if len(plans) < len(options.engine) or not plans:
        plans += [(None, [dialect]) for dialect in dialects]
    if options.rewrite:
        plans = [(spec, [dialect]) for spec in options.engine for dialect in dialects]  # each gets other SQL
    runs = []
    for spec, its_dialects in plans:
        if options.rewrite:
            source = load_profile(its_dialects[0])
            opened = open_rewriting_engine(spec, source, options.timeout, to=options.to, emulate=options.emulate)
        else:
            opened = open_engine(spec, its_dialects[0], options.timeout)
        with opened as engine, status_line() as status:
            # The first dialect judges while the engine answers.
            answers = tee(engine.ask([case.question for case in cases]), len(its_dialects))
            for dialect, transcripts in zip(map(load_profile, its_dialects), answers, strict=True):
                told = _prefixed(f"{engine.info.name} under {dialect.name}, ", status)
                runs.append(Runner(engine, dialect, told).run(cases, transcripts))
    show(comparison_report(runs), options)


def _prefixed(prefix: str, status: Callable[[str], None]) -> Callable[[str], None]:
    return lambda text: status(prefix + text)
