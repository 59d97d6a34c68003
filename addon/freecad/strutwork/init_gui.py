"""Registers the workbench. FreeCAD runs this at every start; the rest loads when the workbench is chosen."""

import FreeCAD
import FreeCADGui

from freecad.strutwork import resources
from freecad.strutwork.commands import requirements
from strutwork_panels.qt import tr

FreeCADGui.addLanguagePath(str(resources.TRANSLATIONS))
FreeCADGui.addIconPath(str(resources.ICONS))


class StrutworkWorkbench(FreeCADGui.Workbench):
    MenuText = "Strutwork"
    ToolTip = tr("Analyse, size and draw frames and trusses")
    Icon = resources.icon("workbench")

    def Initialize(self) -> None:
        FreeCADGui.updateLocale()
        if advice := requirements.python_too_old() or requirements.packages_missing():
            requirements.install_notice(self, advice)
        else:
            from freecad.strutwork import wiring
            from freecad.strutwork.commands.toolbars import install

            wiring.connect()
            install(self)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(StrutworkWorkbench())
if _advice := requirements.python_too_old():
    FreeCAD.Console.PrintWarning(_advice + "\n")
