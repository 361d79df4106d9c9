"""The `pctcheck rewrite` commands that mend what `compare --sql` found."""

import shlex
from argparse import Namespace
from collections.abc import Iterator, Sequence

from percentile_reference.profile import Profile

from ..engines.connections.engine_file import is_engine_file
from ..engines.connections.registry import resolve
from ..records.comparison import DIFFERS, ComparedCall, Comparison
from ..records.rewriting import LEFT, Mend
from ..rewrite.key_types import KnownTypes
from ..rewrite.rewriter import Rewriter
from ..rewrite.target import load_target, target_names
from ..sql.scripts import UserQuery
from .output import safe
from .source_options import SOURCE_OPTIONS
from .table_options import TABLE_OPTIONS

_LONGEST_SHOWN_QUERY = 300


def mends(
    options: Namespace, profiles: Sequence[Profile], queries: Sequence[UserQuery], results: Sequence[Comparison]
) -> Iterator[Mend]:
    """One for each side that differs from the first dialect in a call which the rewriter takes."""
    differing = [(query, result) for query, result in zip(queries, results, strict=True) if result.verdict == DIFFERS]
    if options.rewrite or not profiles or not differing:
        return
    targets = [*map(_target_of_dialect, profiles), *map(_target_of_engine, options.engine)]
    dialect = options.dialect[0] if options.dialect else profiles[0].name
    named = set()
    for place, to in enumerate(targets):
        if place and to and to not in named and any(_is_mended(*each, profiles[0], place, to) for each in differing):
            named.add(to)
            yield Mend(profiles[0].name, to, _command(options, dialect, to))


def _target_of_dialect(profile: Profile) -> str:
    return next((name for name in (profile.name, profile.engine) if name in target_names()), "")


def _target_of_engine(spec: str) -> str:
    engine = resolve(spec)
    if is_engine_file(spec) and engine.files[-1].rewrite:
        return spec
    return engine.adapter_name if engine.adapter_name in target_names() else ""


def _is_mended(query: UserQuery, result: Comparison, source: Profile, place: int, to: str) -> bool:
    if not (statement := query.statement):
        return False
    steps = Rewriter(source, load_target(to), KnownTypes(), statement.lexicon).rewrite(statement.text).calls
    if not result.calls:
        return any(each.step != LEFT for each in steps)
    sides = result.sides[0], result.sides[place]
    return any(step.step != LEFT and _differs(call, *sides) for step, call in zip(steps, result.calls, strict=True))


def _differs(call: ComparedCall, source: str, other: str) -> bool:
    """What the source refuses has no answer to keep."""
    refuses = any(each.side == source and each.refusal for example in call.examples for each in example.results)
    return not refuses and any(pair.reasons for pair in call.pairs if {pair.first, pair.second} == {source, other})


def _command(options: Namespace, dialect: str, to: str) -> str:
    sql = options.sql if len(options.sql) <= _LONGEST_SHOWN_QUERY and "\n" not in options.sql else "QUERY"
    words = ["pctcheck", "rewrite", "-d", dialect, "--to", to, "--sql", sql]
    for option in (*TABLE_OPTIONS, *SOURCE_OPTIONS):
        given = vars(options)[option]
        values = given if isinstance(given, list) else filter(None, [given])
        for value in values:
            words += [f"--{option.replace('_', '-')}", str(value)]
    if options.in_place:
        words += ["-e", options.engine[0]]
    return shlex.join(safe(word, options.engine) for word in words)
