"""Finding case files, and choosing among their cases."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from percentile_reference.errors import InputError, excerpt

from .model import Case
from .reader import read_cases

_PACKAGE = Path(__file__).parents[1]
SHIPPED = _PACKAGE / "corpus" if (_PACKAGE / "corpus").is_dir() else _PACKAGE.parents[1] / "cases"


def case_files(paths: Sequence[Path] = ()) -> list[Path]:
    """The files under `paths`, or the shipped corpus."""
    files: dict[Path, Path] = {}
    for path in paths or [SHIPPED]:
        inside = sorted(each for each in path.rglob("*") if each.suffix.lower() in (".yaml", ".yml"))
        if path.is_dir() and not inside:
            raise InputError(f"{path}: no case files (*.yaml) in this folder")
        for file in inside if path.is_dir() else [path]:
            files.setdefault(file.resolve(), file)
    return list(files.values())


def load_cases(paths: Sequence[Path] = ()) -> list[Case]:
    cases = [case for file in case_files(paths) for case in read_cases(file)]
    check_ids(cases)
    return cases


def check_ids(cases: Sequence[Case]) -> None:
    first: dict[str, Case] = {}
    for case in cases:
        if first.setdefault(case.id, case) is not case:
            raise InputError(
                f"{case.place}: duplicate id {excerpt(case.id)}, first at {first[case.id].place}; rename one"
            )


def select(cases: Sequence[Case], pattern: str | None) -> list[Case]:
    """The cases whose id holds the pattern; with * or ? in it, those whose whole id matches."""
    if not pattern:
        return list(cases)
    wanted = pattern.lower() if set(pattern) & set("*?") else f"*{pattern.lower()}*"
    return [case for case in cases if fnmatchcase(case.id.lower(), wanted)]
