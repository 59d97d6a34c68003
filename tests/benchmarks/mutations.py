"""Break each formula of the design rules in turn, and count the breaks that no test notices.

    python tests/benchmarks/mutations.py [--quick] [FILE[:LINE...] ...]

A formula is a statement with arithmetic in it. Each of its operators, factors, numbers, minima and maxima
gives one mutant; `--quick` leaves a formula at the first that is noticed. A mutant runs in a forked
process, against the fast tests that reach its function. The run fails if a formula has no mutant noticed.
"""

import argparse
import ast
import gc
import os
import signal
import sys
import warnings
from collections import defaultdict
from importlib import import_module
from inspect import signature
from pathlib import Path
from types import CodeType, FunctionType

import pytest

ROOT = Path(__file__).resolve().parents[2]
SOURCE = ROOT / "solver" / "strutwork"
PATTERNS = (
    "codes/en1993/*.py",
    "codes/aisc360/*.py",
    "codes/elastic.py",
    "codes/members.py",
    "design/members/*.py",
    "design/*.py",
)
TESTS = {"codes": ROOT / "tests/solver/codes", "design": ROOT / "tests/solver/design"}
OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
NAMES = {"least": "greatest", "greatest": "least", "min": "max", "max": "min"}
SECONDS = 40


def breaks(statement):
    """For each way to break it: the node, the field, and what to put there."""
    for node in ast.walk(statement):
        if isinstance(node, ast.BinOp) and type(node.op) in OPERATORS:
            yield node, "op", OPERATORS[type(node.op)]()
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
            # To divide by a sign or a mask is to multiply by it, so each factor is also left out.
            for side in ("left", "right"):
                yield node, side, ast.copy_location(ast.Constant(1), node)
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in NAMES:
            yield node.func, "id", NAMES[node.func.id]
        for child in ast.iter_child_nodes(node):
            number = isinstance(child, ast.Constant) and type(child.value) in (int, float) and child.value
            if number and (isinstance(node, ast.BinOp) or isinstance(child.value, float)):
                yield child, "value", child.value * 1.1


def formulas(tree):
    """Each with the name and the first line of the outermost function around it."""
    owners = [tree, *(node for node in tree.body if isinstance(node, ast.ClassDef))]
    for function in (node for owner in owners for node in owner.body if isinstance(node, ast.FunctionDef)):
        first = min(node.lineno for node in [function, *function.decorator_list])
        for node in ast.walk(function):
            simple = isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign | ast.Return)
            if simple and any(
                isinstance(each, ast.BinOp) and type(each.op) in OPERATORS for each in ast.walk(node)
            ):
                yield (function.name, first), node


def code_of(code, place):
    for each in filter(lambda each: isinstance(each, CodeType), code.co_consts):
        if found := each if (each.co_name, each.co_firstlineno) == place else code_of(each, place):
            return found
    return None


class Campaign:
    """A pytest plugin, which takes the place of its loop over the tests."""

    def __init__(self, lines, quick):
        """`lines` are, by file, those of the formulas to break; none for all."""
        self.lines, self.quick, self.reached = lines, quick, defaultdict(list)

    def pytest_runtestloop(self, session):
        for path in self.lines:
            import_module(".".join(path.relative_to(SOURCE.parent).with_suffix("").parts))
        objects = gc.get_objects()
        self.caches = [each for each in objects if type(each).__name__ == "_lru_cache_wrapper"]
        self.caches = [
            each
            for each in self.caches
            if each.__module__.startswith(("strutwork.codes", "strutwork.design"))
        ]
        self.functions = {self.key(each.__code__): each for each in objects if isinstance(each, FunctionType)}
        for item in session.items:
            if set(signature(item.obj).parameters) == set(self.parameters(item)):  # it needs no fixture
                self.trace(item)
        gc.freeze()
        counts = defaultdict(int)
        for path, lines in self.lines.items():
            tree = ast.parse(path.read_text(encoding="utf-8"))
            for place, statement in formulas(tree):
                if lines and not lines & set(range(statement.lineno, statement.end_lineno + 1)):
                    continue
                outcomes = list(self.outcomes(path, tree, place, statement))
                if not any(outcomes):
                    print(f"UNTESTED {path.relative_to(SOURCE)}:{statement.lineno}", flush=True)
                    session.testsfailed += 1
                counts["formulas"] += 1
                counts["formulas with a mutant noticed"] += any(outcomes)
                counts["mutants"] += len(outcomes)
                counts["mutants noticed"] += sum(outcomes)
            print(f"After {path.relative_to(SOURCE)}: {dict(counts)}", flush=True)
        return True

    def outcomes(self, path, tree, place, statement):
        key = (str(path), *place)
        for node, field, broken in list(breaks(statement)):
            sound = getattr(node, field)
            setattr(node, field, broken)
            noticed = self.noticed(self.functions[key], code_of(compile(tree, str(path), "exec"), place), key)
            if not noticed:
                print(f"{path.relative_to(SOURCE)}:{node.lineno}: {ast.unparse(node)[:90]}", flush=True)
            setattr(node, field, sound)
            yield noticed
            if noticed and self.quick:
                return

    @staticmethod
    def key(code):
        return code.co_filename, code.co_name, code.co_firstlineno

    @staticmethod
    def parameters(item):
        return getattr(getattr(item, "callspec", None), "params", {})

    def run(self, item):
        item.obj(**self.parameters(item))

    def trace(self, item):
        codes = set()
        for cache in self.caches:
            cache.cache_clear()
        sys.settrace(lambda frame, *_: codes.add(frame.f_code))
        try:
            self.run(item)
        finally:
            sys.settrace(None)
        for code in codes:
            self.reached[self.key(code)].append(item)

    def noticed(self, function, code, key):
        """The test that fails moves to the front, as it is the likeliest to notice the next mutant."""
        items, (reader, writer) = self.reached[key], os.pipe()
        if not (child := os.fork()):
            signal.alarm(SECONDS)
            warnings.simplefilter("ignore")
            function.__code__ = code
            for cache in self.caches:
                cache.cache_clear()
            for index, item in enumerate(items):
                try:
                    self.run(item)
                except BaseException:
                    os.write(writer, str(index).encode())
                    os._exit(1)
            os._exit(0)
        os.close(writer)
        with os.fdopen(reader) as pipe:
            failed = pipe.read()
        if failed:
            items.insert(0, items.pop(int(failed)))
        return os.waitpid(child, 0)[1] != 0


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("files", nargs="*", default=PATTERNS, help="patterns under solver/strutwork")
    arguments = parser.parse_args()
    chosen = defaultdict(set)
    for pattern, *numbers in (each.split(":") for each in arguments.files):
        for path in sorted(SOURCE.glob(pattern)):
            chosen[path].update(map(int, numbers))
    tests = {TESTS[path.relative_to(SOURCE).parts[0]] for path in chosen}
    fast = "not test_combinations and not unloaded_stub"
    options = ["-q", "-s", "--assert=plain", "-k", fast, *map(str, sorted(tests))]
    sys.exit(pytest.main(options, plugins=[Campaign(chosen, arguments.quick)]))
