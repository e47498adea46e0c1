"""The rules that keep the trusted core readable on its own."""

import ast
import sys

import pytest

from tests.support import ROOT

TRUSTED = ("exact", "statement", "checker")
FILES = sorted(path for name in TRUSTED for path in (ROOT / "certmix" / name).rglob("*.py"))


def breaches(source):
    tree = ast.parse(source)
    raised = {id(node.exc) for node in ast.walk(tree) if isinstance(node, ast.Raise)}
    for node in ast.walk(tree):
        match node:
            case ast.Import(names=names):
                modules = [alias.name for alias in names]
            case ast.ImportFrom(module=module, level=level):
                modules = [] if level == 1 else ["." * level + (module or "")]
            case _:
                modules = []
        for module in modules:
            parts = [*module.split("."), ""]
            if parts[0] not in sys.stdlib_module_names and (parts[0], parts[1] in TRUSTED) != (
                "certmix",
                True,
            ):
                yield f"imports {module}"
        match node:
            case ast.Assert():
                yield "asserts"
            case ast.Constant(value=float()) | ast.Name(id="float"):
                yield "uses a float"
            case ast.Name(id="eval" | "exec" | "__import__" | "import_module" | "__debug__"):
                yield f"uses {node.id}"
            case ast.Call(func=ast.Name(id=name)) if (
                name.endswith("Error") and id(node) not in raised
            ):
                yield f"builds {name} and does not raise it"


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_the_core_keeps_its_rules(path):
    assert list(breaches(path.read_text())) == []


@pytest.mark.parametrize(
    "source",
    [
        "import numpy",
        "from certmix.prover import prove",
        "from .. import games",
        "import certmix",
        "assert x",
        "x = 0.5",
        "float(x)",
        "eval(x)",
        "InputError('lost')",
    ],
)
def test_a_breach_is_noticed(source):
    assert len(list(breaches(source))) == 1
