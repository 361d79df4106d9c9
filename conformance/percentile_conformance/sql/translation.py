"""A query in another system's SQL. sqlglot translates what surrounds the calls, and the calls keep their own words."""

from collections import Counter
from collections.abc import Iterator

import sqlglot
from sqlglot import exp
from sqlglot.errors import ErrorLevel, ParseError

from percentile_reference.errors import excerpt
from percentile_reference.sql.tokens import LexicalError, edited

from .expression_kinds import SQLGLOT_ERRORS, KindFinder, is_mask
from .languages import Language
from .masks import MASK, masking_edits, unmasked
from .source_meaning import Doubt, MeaningKeeper
from .statements import Statement
from .translated import ColumnFinder, TableFinder, Translation, Untranslatable
from .vendor_clauses import drop_schemas_of_functions, edits_before_parsing, respell_names, respell_tables, standardize


def translate(
    statement: Statement,
    source: Language,
    target: Language,
    columns: ColumnFinder = lambda name: None,
    *,
    tables: TableFinder = lambda path: None,
    drops_schemas: bool = False,
    pretty: bool = False,
) -> Translation:
    """The calls are in the same order afterwards. `drops_schemas` is about functions. Raises Untranslatable."""
    masked = edited(statement.text, [*masking_edits(statement), *edits_before_parsing(statement, source)])
    try:
        tree = sqlglot.parse_one(masked, read=source.sqlglot)
        standardize(tree, source, target)
        respell_tables(tree, tables)
        respell_names(tree, source, target, columns)
        if drops_schemas:
            drop_schemas_of_functions(tree)
        keeper = MeaningKeeper(tree, source, target, KindFinder(tree, columns))
        in_calls, others = _keep_meaning(tree, keeper)
        sql, unsupported = _generated(tree, target, pretty=pretty)
        harmless = Counter(each for item in _bystanders(tree) for each in _generated(item, target)[1])
        in_calls |= _calls_touched(tree, target, Counter(unsupported) - harmless)
        others += [f"sqlglot: {each}" for each in harmless]
        exact = [_generated(each, target)[0] for each in keeper.exact]
        sql = unmasked(sql, target.lexicon, statement)
        return Translation(sql, in_calls, others, exact, list(dict.fromkeys(keeper.rewritten)))
    except ParseError as error:
        near = error.errors[0].get("highlight") if error.errors else ""
        raise Untranslatable(f"sqlglot cannot read it{f' near {excerpt(near)}' if near else ''}") from None
    except RecursionError:
        raise Untranslatable("it is nested too deeply for sqlglot") from None
    except (LexicalError, *SQLGLOT_ERRORS) as error:
        raise Untranslatable(f"sqlglot fails on it: {excerpt(str(error))}") from None


def _keep_meaning(tree: exp.Expr, keeper: MeaningKeeper) -> tuple[dict[str, list[int | None]], list[str]]:
    """The doubts in calls and the other doubts, as a Translation holds them."""
    others: list[str] = []
    calls: dict[str, list[int | None]] = {}
    aside = {id(node) for item in _bystanders(tree) for node in item.walk()}
    for node in _operands_first(tree):
        is_aside = id(node) in aside or (_is_above_call(node) and node.parent_select is tree)
        try:
            if (new := keeper.kept(node)) is not node:
                node.replace(exp.Paren(this=new) if isinstance(new, exp.Div) else new)
        except Doubt as doubt:
            if is_aside:
                others.append(str(doubt))
            else:
                calls.setdefault(str(doubt), []).append(_call_around(node) if node.parent_select is tree else None)
    return calls, others


def _calls_touched(tree: exp.Expr, target: Language, messages: Counter[str]) -> dict[str, list[int | None]]:
    """For each of sqlglot's complaints, the outermost calls that account for it, or None if they do not."""
    touched: dict[str, list[int | None]] = {}
    for message, count in messages.items():
        masks = (each for each in tree.walk() if is_mask(each) and each.parent_select is tree)
        calls = [_call_around(mask) for mask in masks for each in _generated(mask, target)[1] if each == message]
        touched[f"sqlglot: {message}"] = calls if len(calls) == count else [None]
    return touched


def _call_around(node: exp.Expr | None) -> int | None:
    while node is not None and not is_mask(node):
        node = node.parent
    found = MASK.fullmatch(node.name) if node else None
    return int(found[1]) if found else None


def _operands_first(node: exp.Expr) -> list[exp.Expr]:
    """CTEs and FROM come before the select list, which uses their columns."""
    early = [node.args[key] for key in ("with_", "from_") if isinstance(node.args.get(key), exp.Expr)]
    early += node.args.get("joins") or []
    later = [child for child in node.iter_expressions() if not any(child is each for each in early)]
    return [*(each for child in (*early, *later) for each in _operands_first(child)), node]


def _is_above_call(node: exp.Expr) -> bool:
    """Whether it computes on a call's result, for the eye alone."""
    is_computed = isinstance(node, exp.Binary | exp.Func) and not isinstance(node, exp.Connector)
    return is_computed and _call_around(node) is None and any(map(is_mask, node.walk()))


def _bystanders(tree: exp.Expr) -> Iterator[exp.Expr]:
    """The entries of the outermost select list that no call's rows, groups or keys hang on."""
    if not isinstance(tree, exp.Select):
        return
    group = tree.args.get("group")
    places = {each.name for each in group.expressions if each.is_int} if group else set()
    users = [*filter(is_mask, tree.walk()), *filter(None, map(tree.args.get, ("where", "group", "having")))]
    used = {column.name.casefold() for each in users for column in each.find_all(exp.Column)}
    for place, item in enumerate(tree.expressions, 1):
        if str(place) not in places and item.alias.casefold() not in used and not any(map(is_mask, item.walk())):
            yield item


def _generated(tree: exp.Expr, target: Language, *, pretty: bool = False) -> tuple[str, list[str]]:
    """The SQL, and what sqlglot says that it could not express."""
    dialect = sqlglot.Dialect.get_or_raise(target.sqlglot)
    generator = dialect.generator(unsupported_level=ErrorLevel.IGNORE, pretty=pretty)
    return generator.generate(tree), generator.unsupported_messages
