"""The Strutwork workbench. FreeCAD imports this at every start, so it imports nothing heavy."""

import sys
from pathlib import Path

_CHECKOUT = Path(__file__).resolve().parents[3]

# The solver and the panels of this checkout go first, so that a copy from pip cannot be of another version.
for _root in (_CHECKOUT / "solver", _CHECKOUT / "gui_panels"):
    if _root.is_dir() and str(_root) not in sys.path:
        sys.path.insert(0, str(_root))
