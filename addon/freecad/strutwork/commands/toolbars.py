"""The toolbars and the menu, in the order of the work."""

import importlib
import pkgutil
from typing import Any

import FreeCADGui

from freecad.strutwork import commands
from freecad.strutwork.tasks.settings import SettingsPage
from strutwork_panels.qt import tr

_STRUCTURE = "NewSketch Structure Section Material MemberOptions Haunch Support Restraint Surface Cladding"
_LOADS = "Site NodeLoad PointLoad LineLoad AreaLoad SurfaceLoad"
_RARER_LOADS = "Temperature Pretension Settlement Acceleration"
_ANALYSIS = "ModelCheck Analysis Run Live Results"
_DESIGN = "AutoGroup Check Size Drawing ExportDrawing Report"
_VIEW = "ShowProfiles ColourBySection ShowRestraints ShowNames ShowAxes"

TOOLBAR = f"Samples | {_STRUCTURE} | {_LOADS} LoadCase CodeCombinations | {_ANALYSIS} | {_DESIGN} | {_VIEW}"


def menu() -> list[tuple[str, str]]:
    """The commands in turn, with the title of the submenu that holds them, if one does."""
    return [
        ("", f"Samples ImportModel | {_STRUCTURE} PhysicalMember Mass |"),
        (
            tr("Loads"),
            f"{_LOADS} {_RARER_LOADS} | LoadCase Combination CodeCombinations",
        ),
        ("", f"| {_ANALYSIS} | {_DESIGN} Solids |"),
        (tr("View"), _VIEW),
        ("", "ExportModel Preferences"),
    ]


def install(workbench: Any) -> None:
    for module in pkgutil.iter_modules(commands.__path__, f"{commands.__name__}."):
        for command in getattr(importlib.import_module(module.name), "COMMANDS", ()):
            FreeCADGui.addCommand(command.id, command)
    workbench.appendToolbar("Strutwork", _ids(TOOLBAR))
    for submenu, names in menu():
        workbench.appendMenu(["Strutwork", submenu] if submenu else "Strutwork", _ids(names))
    FreeCADGui.addPreferencePage(SettingsPage, "Strutwork")


def _ids(names: str) -> list[str]:
    ids = ["Separator" if name == "|" else f"Strutwork_{name}" for name in names.split()]
    return [each for each in ids if each == "Separator" or FreeCADGui.Command.get(each)]
