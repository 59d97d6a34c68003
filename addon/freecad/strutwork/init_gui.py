"""Registers the workbench. FreeCAD runs this at every start; the rest loads when the workbench is chosen."""

from importlib.util import find_spec

import FreeCADGui

from freecad.strutwork import resources
from strutwork_panels.qt import tr

FreeCADGui.addLanguagePath(str(resources.TRANSLATIONS))
FreeCADGui.addIconPath(str(resources.ICONS))


class StrutworkWorkbench(FreeCADGui.Workbench):
    MenuText = "Strutwork"
    ToolTip = tr("Analyse, size and draw frames and trusses")
    Icon = resources.icon("workbench")

    def Initialize(self) -> None:
        FreeCADGui.updateLocale()
        if missing := [name for name in ("numpy", "scipy", "matplotlib") if find_spec(name) is None]:
            from freecad.strutwork.commands.requirements import install_notice

            install_notice(self, missing)
        else:
            from freecad.strutwork import wiring
            from freecad.strutwork.commands.toolbars import install

            wiring.connect()
            install(self)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(StrutworkWorkbench())
