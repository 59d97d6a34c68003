"""What import-linter cannot say: the size of circles of imports, the names of classes, and the doctests."""

import ast
import doctest
import importlib
from collections import defaultdict
from pathlib import Path

import numpy as np
import pytest
from scipy.sparse.csgraph import connected_components

ROOT = Path(__file__).parents[2]
WIRING = "freecad.strutwork.wiring"


def modules(*roots):
    return {
        ".".join(path.relative_to(ROOT / root).with_suffix("").parts).removesuffix(".__init__"): path
        for root in roots
        for path in sorted((ROOT / root).rglob("*.py"))
    }


def tree_of(path):
    return ast.parse(path.read_text("utf-8"))


def imported(path, known):
    for node in ast.walk(tree_of(path)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            within = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in known else node.module for name in within)


def test_no_circle_of_imports_has_over_three_files():
    known = modules("solver", "gui_panels", "addon")
    names = [name for name in known if name != WIRING]
    uses = [set(imported(known[name], known)) for name in names]
    graph = np.array([[other in used for other in names] for used in uses])
    circle = connected_components(graph, connection="strong")[1]
    assert [name for name, size in zip(names, np.bincount(circle)[circle], strict=True) if size > 3] == []


def test_no_two_public_classes_of_the_solver_share_a_name():
    homes = defaultdict(list)
    for name, path in modules("solver").items():
        for node in tree_of(path).body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(name)
    assert {name: places for name, places in homes.items() if len(places) > 1} == {}


@pytest.mark.parametrize(
    "name", [name for name, path in modules("solver").items() if ">>>" in path.read_text("utf-8")]
)
def test_doctests(name):
    failed, attempted = doctest.testmod(importlib.import_module(name))
    assert attempted and not failed
