"""What the workbench offers in place of its commands when FreeCAD's Python will not do."""

from __future__ import annotations

import sys
from importlib.util import find_spec
from typing import Any

import FreeCAD
import FreeCADGui

from freecad.strutwork import resources
from strutwork_panels.qt import QtWidgets, tr

_PYTHON = (3, 11)
_PACKAGES = ("numpy", "scipy", "matplotlib")


class _Explain:
    def __init__(self, advice: str) -> None:
        self._advice = advice

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": resources.icon("model-check"),
            "MenuText": tr("Finish installing Strutwork…"),
            "ToolTip": self._advice,
        }

    def Activated(self) -> None:
        QtWidgets.QMessageBox.information(FreeCADGui.getMainWindow(), "Strutwork", self._advice)


def python_too_old() -> str | None:
    if sys.version_info >= _PYTHON:
        return None
    return tr(
        "Strutwork needs Python {needed} or newer, and this FreeCAD has Python {found}.\n"
        "Install FreeCAD 1.0 or newer from freecad.org, which brings its own."
    ).format(needed="{}.{}".format(*_PYTHON), found="{}.{}".format(*sys.version_info))


def packages_missing() -> str | None:
    missing = [name for name in _PACKAGES if find_spec(name) is None]
    if not missing:
        return None
    return tr(
        "Strutwork needs Python packages that this FreeCAD lacks: {names}.\n"
        "On Debian or Ubuntu: sudo apt install {debian}\n"
        "Elsewhere, with the Python that FreeCAD uses: python -m pip install {names}\n"
        "Then start FreeCAD again. The builds at freecad.org include them."
    ).format(names=" ".join(missing), debian=" ".join(f"python3-{name}" for name in missing))


def install_notice(workbench: Any, advice: str) -> None:
    FreeCAD.Console.PrintWarning(advice + "\n")
    FreeCADGui.addCommand("Strutwork_Requirements", _Explain(advice))
    workbench.appendToolbar("Strutwork", ["Strutwork_Requirements"])
    workbench.appendMenu("Strutwork", ["Strutwork_Requirements"])
