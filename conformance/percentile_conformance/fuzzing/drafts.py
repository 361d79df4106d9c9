"""Drawing a question at random: one call over hard keys, or a query that has several features at once."""

from dataclasses import replace
from random import Random

from percentile_reference.sqltypes import EXACT, INTEGER, NUMBERS, TEXTS, SqlType, parse_type
from percentile_reference.values import Row, Value, parse_value

from ..cases import dimensions
from ..cases.dimensions import BOUNDS, KEY_TYPES, KeyType
from ..cases.model import EVERY_NAME, P_AS, Long, Question, Short, Table
from ..cases.random_values import random_column, random_p
from .combinations import Ask, Combination, Contents, WindowFrame

# The commonest types are drawn more often.
_KEYS = [*KEY_TYPES.values(), *(KEY_TYPES[name] for name in ("int32", "int64", "double") for _ in range(4))]
_AROUND = ("subquery", "view", "stored", *P_AS)
_LONGEST_COLUMN = 16
# Larger tables are left to the corpus, which has the engine fill them.
_SIZES = [size + more for size in dimensions.BATCH_SIZES if size <= 256 for more in (-1, 0, 1)]


def draw(random: Random) -> Question:
    key, style = random.choice(_KEYS), random.random()
    if style < 0.03:
        return _with_a_made_key(random)
    if style < 0.55:
        ask, values = _ask(key.type, random), tuple(_column(key, random))
        return Short(ask.function, key.type, values, ask.p, ask.descending, type_names=EVERY_NAME)
    question = _combination(key, random).question
    return _surrounded(question, random.choice(_AROUND)) if random.random() < 0.25 else question


def _column(key: KeyType, random: Random) -> list[Value]:
    style = random.random()
    if style < 0.75:
        return random_column(key.type, random, wild=True)
    count = random.choice(_SIZES) if style < 0.8 else random.randint(1, 8)
    # These fit the narrower types that an engine may have for this one.
    return [parse_value(text, key.type) for text in random.choices(key.keys, k=count)]


def _combination(key: KeyType, random: Random) -> Combination:
    values = (_column(key, random) + _column(key, random))[:_LONGEST_COLUMN]

    def row(number: int, value: Value) -> Row:
        return number, random.choice((1, 1, 2, 3, None)), random.randint(1, 5), value

    rows = tuple(row(number, value) for number, value in enumerate(values, 1))
    earlier, deleted = (row(number, random.choice(values)) for number in (1, len(rows) + 1))
    first = _ask(key.type, random, filtered=random.random() < 0.25)
    asks = [first, *(_neighbour(first, key.type, random) for _ in range(random.choice((0, 0, 1, 2))))]
    # Whether two floats or two texts are the same key is a matter of SQL in general.
    if key.type.kind in EXACT and random.random() < 0.15:
        asks[0] = replace(first, descending=False, distinct=True)
    frame = _frame(random) if random.random() < 0.25 else None
    return Combination(
        Contents((("x", key.type),), rows, (earlier,), (deleted,)),
        tuple(replace(ask, frame=frame) for ask in asks),
        source=random.choice(list(dimensions.SOURCES)) if random.random() < 0.6 else "column",
        state=random.choice(list(dimensions.TABLE_STATES)) if random.random() < 0.5 else "plain",
        grouped=random.random() < 0.6,
        windowed=random.random() < 0.35,
    )


def _surrounded(question: Long, around: str) -> Long:
    if around in P_AS:
        # MEDIAN has no p to send, and a list has no place for DISTINCT.
        return question if {"median", "distinct"} & set(question.optional) else replace(question, p_as=around)
    if question.query.startswith("WITH"):
        return question
    if around == "subquery":
        return replace(question, query=f"SELECT * FROM ({question.query}) results")
    stored = (Table("results", (), []),) if around == "stored" else ()
    views = (*question.views, ("results", question.query))
    return replace(question, query="SELECT * FROM results", views=views, stored=stored)


def _ask(key: SqlType, random: Random, *, filtered: bool = False) -> Ask:
    # CONT over text is always an error.
    function = "disc" if key.kind in TEXTS else random.choice(("cont", "cont", "cont", "disc", "disc", "median"))
    if function == "median":
        return Ask(function, filtered=filtered)
    p = random.choice(list(dimensions.PERCENTILES)) if random.random() < 0.1 else random_p(random)
    return Ask(function, p, random.random() < 0.3, filtered)


def _neighbour(ask: Ask, key: SqlType, random: Random) -> Ask:
    """A call that differs in one thing only."""
    changes = [replace(ask, filtered=not ask.filtered)]
    if ask.function != "median":
        changes += [replace(ask, p=random_p(random)) for _ in range(2)]
        changes.append(replace(ask, descending=not ask.descending))
    if key.kind in NUMBERS:
        changes.append(replace(ask, function="cont" if ask.function == "disc" else "disc"))
    return random.choice(changes)


def _frame(random: Random) -> WindowFrame:
    start = random.choice(BOUNDS[:-1])
    end = random.choice(BOUNDS[max(1, BOUNDS.index(start)) :])
    near, far = sorted(random.choices(dimensions.OFFSETS if random.random() < 0.2 else (1, 2, 3), k=2))
    exclusion = random.choice(dimensions.EXCLUSIONS) if random.random() < 0.2 else dimensions.EXCLUSIONS[0]
    offsets = (far, near) if start == "PRECEDING" else (near, far)
    return WindowFrame(random.choice(dimensions.UNITS), start, end, exclusion, offsets, random.random() < 0.2)


def _with_a_made_key(random: Random) -> Short:
    kind, count = random.choice(("interval", "zoned", "collated")), random.randint(2, 6)
    values: list[Value] = [random.randint(-2000, 2000) for _ in range(count)]
    if kind == "zoned":
        values = [
            f"2024-01-0{random.randint(1, 2)} {random.randrange(24):02}:00:00{random.randint(-9, 9):+03}:00"
            for _ in values
        ]
    elif kind == "collated":
        values = ["".join(random.choices("abAB", k=2)) for _ in values]
    key = INTEGER if kind == "interval" else parse_type("VARCHAR(30)")
    ask = _ask(key if kind == "collated" else INTEGER, random)
    return Short(ask.function, key, tuple(values), ask.p, ask.descending, key_as=kind)
