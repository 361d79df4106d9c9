"""The parts of a window's definition."""

from collections.abc import Sequence
from dataclasses import dataclass

from percentile_reference.sql.tokens import Token, keys_at, split, text_of

from .names import after, same_depth

FRAME_UNITS = ("ROWS", "RANGE", "GROUPS")


@dataclass(frozen=True, slots=True)
class WindowText:
    """Each part is SQL without its opening words, and is empty if the window lacks it."""

    partition: tuple[str, ...] = ()
    order: str = ""
    unit: str = ""
    start: str = ""
    end: str = ""
    exclusion: str = ""

    def __str__(self) -> str:
        parts = (
            self.partition and f"PARTITION BY {', '.join(self.partition)}",
            self.order and f"ORDER BY {self.order}",
            self.unit and f"{self.unit} BETWEEN {self.start} AND {self.end}",
            self.exclusion and f"EXCLUDE {self.exclusion}",
        )
        return " ".join(part for part in parts if part)


def window_parts(tokens: Sequence[Token]) -> dict[str, list[Token]]:
    """By its first word, each part of what is inside a window's brackets."""
    parts: dict[str, list[Token]] = {"": []}
    current = parts[""]
    for index in same_depth(tokens):
        if tokens[index].key in ("PARTITION", "ORDER", *FRAME_UNITS, "EXCLUDE"):
            current = parts.setdefault(tokens[index].key, [])
        elif current or tokens[index].key not in ("BY", "BETWEEN"):
            current += tokens[index : after(tokens, index)]
    return parts


def without_direction(item: list[Token]) -> list[Token]:
    """The expression of an entry of ORDER BY."""
    item = item[:-2] if keys_at(item, len(item) - 2, "NULLS") else item
    return item[:-1] if item and item[-1].key in ("ASC", "DESC") else item


def window_of(sql: str, tokens: Sequence[Token]) -> WindowText:
    """`tokens` are those inside the brackets."""
    parts = window_parts(tokens)
    unit = next((each for each in FRAME_UNITS if each in parts), "")
    bounds = [text_of(sql, each) for each in split(parts[unit], "AND")] if unit else ["", ""]
    return WindowText(
        tuple(text_of(sql, each) for each in split(parts.get("PARTITION", [])) if each),
        text_of(sql, parts.get("ORDER", [])),
        unit,
        bounds[0],
        bounds[1] if len(bounds) > 1 else "CURRENT ROW",
        text_of(sql, parts.get("EXCLUDE", [])),
    )
