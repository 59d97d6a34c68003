"""The Strutwork workbench. FreeCAD imports this at every start, so it imports nothing heavy.

It and `init_gui` must get far enough in an older Python to say that it is too old.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path

_CHECKOUT = Path(__file__).resolve().parents[3]

# The solver and the panels of this checkout go first, so that a copy from pip cannot be of another version.
for _root in (_CHECKOUT / "solver", _CHECKOUT / "gui_panels"):
    if _root.is_dir() and str(_root) not in sys.path:
        sys.path.insert(0, str(_root))


class _ScriptGuard:
    """Keeps the scripts of this checkout from being imported, which would run them.

    FreeCAD imports any module of an add-on that a document names as a proxy, such as `samples.portal`.
    """

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> None:
        *packages, module = name.split(".")
        if {"samples", "scripts", "tests"}.isdisjoint(packages) or module.startswith(("test_", "conftest")):
            return
        for script in (Path(folder, f"{module}.py").resolve() for folder in path or ()):
            if script.is_relative_to(_CHECKOUT) and script.is_file():
                raise ImportError(f"{name} is a script of Strutwork's, which a document may not run")


sys.meta_path.insert(0, _ScriptGuard())
