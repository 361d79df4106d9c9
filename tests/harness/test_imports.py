from importlinter.cli import lint_imports

from support.paths import ROOT


def test_imports_run_one_way():
    """The contracts are in pyproject.toml."""
    assert lint_imports(str(ROOT / "pyproject.toml"), no_cache=True) == 0
