"""The toolbar and the menu, in the order of the work."""

import importlib
import pkgutil
from typing import Any

import FreeCADGui

from freecad.strutwork import commands


def install(workbench: Any) -> None:
    names = []
    for module in pkgutil.iter_modules(commands.__path__, f"{commands.__name__}."):
        for command in getattr(importlib.import_module(module.name), "COMMANDS", ()):
            FreeCADGui.addCommand(command.id, command)
            names.append(command.id)
    workbench.appendToolbar("Strutwork", names)
    workbench.appendMenu("Strutwork", names)
