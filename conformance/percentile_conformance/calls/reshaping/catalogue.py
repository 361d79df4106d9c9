"""The columns of each table, view, CTE and derived table of a question."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from percentile_reference.sql.tokens import Token, tokenize

from ...cases.model import Long
from ...sql.names import folded
from ...sql.outline import Outline
from ...sql.selects import Select, first_select
from ...sql.sources import Source

# The column names of each table, view and CTE, all in lower case.
Catalogue = Mapping[str, Sequence[str]]


@dataclass(frozen=True, slots=True)
class Relation:
    """A source of a SELECT. Its columns are empty if they are not known."""

    alias: Token
    columns: Sequence[str]


def catalogue_of(question: Long) -> Catalogue:
    catalogue: Catalogue = {
        table.name.casefold(): [name.strip('"').casefold() for name, _ in table.columns] for table in question.tables
    }
    for view, sql in question.views:
        catalogue = with_ctes(catalogue, tokens := tokenize(sql))
        catalogue = {**catalogue, view.casefold(): _output_names(tokens, catalogue)}
    return with_ctes(catalogue, tokenize(question.query))


def with_ctes(tables: Catalogue, tokens: Sequence[Token]) -> Catalogue:
    catalogue = dict(tables)
    for cte in Outline(tokens).ctes:
        catalogue[folded(cte.name)] = cte.columns or _output_names(cte.query, catalogue)
    return catalogue


def relations_of(select: Select, catalogue: Catalogue) -> list[Relation]:
    named = (source for source in select.sources if source.kind != "join" or source.alias)
    return [_relation(source, catalogue) for source in named]


def _relation(source: Source, catalogue: Catalogue) -> Relation:
    # No column can be qualified with the bracket of a derived table that has no name.
    alias = source.qualifier or source.tokens[0]
    if source.kind == "table":
        return Relation(alias, source.columns or catalogue.get(folded(source.path[-1]), ()))
    if source.kind == "subquery":
        return Relation(alias, source.columns or _output_names(source.tokens[1:-1], catalogue))
    return Relation(alias, source.columns)


def _output_names(query: Sequence[Token], catalogue: Catalogue) -> list[str]:
    if not (select := first_select(query)):
        return []
    names: list[str] = []
    for item in select.items:
        if item.is_star:
            owner = folded(item.expression[0])
            relations = [each for each in relations_of(select, catalogue) if owner in ("*", folded(each.alias))]
            if not all(relation.columns for relation in relations):
                return []
            names += [column for relation in relations for column in relation.columns]
        elif named := item.name:
            names.append(folded(named))
    return names
