"""YAML read as text with line numbers.

`yaml.safe_load` turns 010 into 8 and NO into false, rounds long decimals and drops duplicate keys.
Here a scalar stays text, or is None for an unquoted NULL.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import InputError, LimitExceeded, excerpt
from .text import read_text

_TIGHT, _SPACED = 1, 2
_NULLS = frozenset({"NULL", "null", "Null", "~"})


class Node:
    """A value with its place: text, None, a list of nodes, or a dict of nodes."""

    __slots__ = ("file", "line", "value")

    def __init__(self, value: "str | list[Node] | dict[str, Node] | None", file: Path, line: int) -> None:
        self.value = value
        self.file = file
        self.line = line

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, message: str) -> InputError:
        return InputError(f"{self.place}: {message}")


class Quoted(Node):
    """A scalar in quotes, which is text even where it looks like a number."""

    __slots__ = ()


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not come yet."""

    node: Node
    anchor: str | None
    nodes_before: int
    key: Node | None = None
    height: int = 0
    # In a list in brackets: where its last value ended, and the kinds of gap between its values.
    end: int = 0
    ends_in_digit: bool = False
    gaps: int = 0


def read_yaml(path: Path) -> Node:
    import yaml  # an engine's process is handed its nodes, and starts sooner without this

    text = read_text(path, limits.YAML_BYTES)
    try:
        return _Builder(path).build(text)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tabbed = any(row.lstrip(" ").startswith("\t") for row in text.splitlines()[line - 1 : line])
        hint = "; indent with spaces, not tabs" if tabbed else ""
        raise InputError(f"{path}:{line}: not valid YAML: {error.problem}{hint}") from None
    except yaml.YAMLError as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise InputError(f"{path}:{line}: not valid YAML: {getattr(error, 'reason', error)}") from None


class _Builder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.roots: list[Node] = []
        self.stack = [_Open(Node(self.roots, path, 1), None, 0)]
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.nodes = 0

    def build(self, text: str) -> Node:
        import yaml

        event: Any
        for event in yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            kind = type(event)
            if kind is yaml.ScalarEvent:
                value = None if not event.style and event.value in _NULLS else event.value
                self.nodes += 1
                if type(self.stack[-1].node.value) is list:
                    self._check_comma(event)
                self._add(
                    (Quoted if event.style else Node)(value, self.path, event.start_mark.line + 1), event.anchor, 1, 0
                )
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                node = Node({} if kind is yaml.MappingStartEvent else [], self.path, event.start_mark.line + 1)
                limits.check(len(self.stack), limits.YAML_DEPTH, f"{node.place}: the nesting")
                self.stack.append(_Open(node, event.anchor, self.nodes))
                self.nodes += 1
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                done = self.stack.pop()
                self._add(done.node, done.anchor, self.nodes - done.nodes_before, done.height + 1)
            elif kind is yaml.AliasEvent:
                self._add_alias(event.anchor, f"{self.path}:{event.start_mark.line + 1}")
        if not self.roots:
            raise InputError(f"{self.path}:1: the file is empty")
        for extra in self.roots[1:]:
            if extra.value:
                raise extra.error("a second YAML document; keep one in a file")
        return self.roots[0]

    def _check_comma(self, event: Any) -> None:
        """YAML reads [1,5, 2,5] as four numbers, where its author may have meant two."""
        parent, start = self.stack[-1], event.start_mark
        if parent.node.value:
            tight = (
                start.index == parent.end + 1 and parent.ends_in_digit and not event.style and event.value[:1].isdigit()
            )
            parent.gaps |= _TIGHT if tight else _SPACED if start.index > parent.end + 1 else 0
        parent.end, parent.ends_in_digit = event.end_mark.index, not event.style and event.value[-1:].isdigit()
        if parent.gaps == _TIGHT | _SPACED:
            raise InputError(
                f"{self.path}:{start.line + 1}: a comma between digits may be part of a number; "
                "write numbers like 1234.5, with a space after each comma"
            )

    def _add_alias(self, anchor: str, place: str) -> None:
        if anchor not in self.anchors:
            raise InputError(f"{place}: alias {excerpt(anchor)} has no complete anchor before it")
        node, size, height = self.anchors[anchor]
        limits.check(len(self.stack) + height - 1, limits.YAML_DEPTH, f"{place}: the nesting")
        self.nodes += size
        self._add(node, None, size, height)

    def _add(self, node: Node, anchor: str | None, size: int, height: int) -> None:
        if self.nodes > limits.YAML_NODES:
            raise LimitExceeded(
                f"{node.place}: the number of values, aliases expanded, is over the limit of {limits.YAML_NODES:,}"
            )
        if anchor:
            self.anchors[anchor] = (node, size, height)
        parent = self.stack[-1]
        if height > parent.height:
            parent.height = height
        container = parent.node.value
        if isinstance(container, list):
            container.append(node)
        elif parent.key is None:
            parent.key = node
        elif isinstance(container, dict):
            key, parent.key = parent.key, None
            if not isinstance(key.value, str):
                raise key.error("a key must be text")
            if key.value in container:
                first = container[key.value].line
                raise key.error(f"duplicate key {excerpt(key.value)}, first on line {first}; remove one")
            # A value is reported on its key's line, which is where a reader looks.
            container[key.value] = node if node.line == key.line else type(node)(node.value, self.path, key.line)
