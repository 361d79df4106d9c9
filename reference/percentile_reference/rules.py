"""The catalogue of named rules and error conditions, read from rules.yaml."""

from dataclasses import dataclass
from pathlib import Path

from .files import fields
from .files.yaml_tree import Node, read_yaml


@dataclass(frozen=True, slots=True)
class Rule:
    name: str
    topic: str
    means: str
    choices: tuple[str, ...]
    condition: str
    assumed: str

    @property
    def usual(self) -> str:
        return self.choices[0]


def _texts(node: Node) -> dict[str, str]:
    return {key: fields.text(value, key) for key, value in fields.mapping(node, "a table").items()}


def _expand(name: str, topic: str, node: Node) -> list[Rule]:
    found = fields.fields(node, name, ("means", "choices", "condition", "assumed", "families"))
    means = fields.text(found["means"], "means")
    meanings = {name: means}
    if "families" in found:
        families = [fields.choice(item, "family", FAMILIES) for item in fields.one_or_many(found["families"])]
        meanings = {f"{name.partition('.')[0]}.{family}": f"{means} {FAMILIES[family]}" for family in families}
    choices = tuple(fields.text(item, "a choice") for item in fields.items(found["choices"], "choices"))
    condition = fields.choice(found["condition"], "condition", CONDITIONS) if "condition" in found else ""
    assumed = fields.optional_text(found, "assumed")
    return [Rule(each, topic, meaning, choices, condition, assumed) for each, meaning in meanings.items()]


_CATALOGUE = fields.mapping(read_yaml(Path(__file__).with_name("rules.yaml")), "the catalogue")
CONDITIONS = _texts(_CATALOGUE["conditions"])
FAMILIES = _texts(_CATALOGUE["families"])
RULES = {
    rule.name: rule
    for topic, entries in fields.mapping(_CATALOGUE["topics"], "topics").items()
    for name, node in fields.mapping(entries, topic).items()
    for rule in _expand(name, topic, node)
}
