"""What the workbench offers in place of its commands when FreeCAD's Python lacks a package."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui

from freecad.strutwork import resources
from strutwork_panels.qt import QtWidgets, tr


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


def install_notice(workbench: Any, missing: Sequence[str]) -> None:
    advice = tr(
        "Strutwork needs Python packages that this FreeCAD lacks: {names}.\n"
        "On Debian or Ubuntu: sudo apt install {debian}\n"
        "Elsewhere, with the Python that FreeCAD uses: python -m pip install {names}\n"
        "Then start FreeCAD again. The builds at freecad.org include them."
    ).format(names=" ".join(missing), debian=" ".join(f"python3-{name}" for name in missing))
    FreeCAD.Console.PrintWarning(advice + "\n")
    FreeCADGui.addCommand("Strutwork_Requirements", _Explain(advice))
    workbench.appendToolbar("Strutwork", ["Strutwork_Requirements"])
    workbench.appendMenu("Strutwork", ["Strutwork_Requirements"])
