"""A command, declared by what it is called, what it needs and what it does."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from freecad.strutwork import resources
from freecad.strutwork.document.stubs import StructureObject
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.error_box import showing_errors
from strutwork_panels.qt import tr
from strutwork_panels.widgets import ask_where_to_save

# Says what is missing for a command to work, or nothing if all is there.
Need = Callable[[], str | None]


def a_document() -> str | None:
    return None if FreeCAD.ActiveDocument else tr("Open or create a document first.")


def no_open_panel() -> str | None:
    """Our own panels that only show something give way to the next."""
    busy = Task.current.edits if Task.current else FreeCADGui.Control.activeDialog()
    return tr("Close the open task panel first.") if busy else None


@dataclass
class Command:
    """Registered as `Strutwork_<name>`. While a need is unmet it is disabled, and its tooltip says why.

    A command with `checked` is a switch, which shows what that function returns.
    """

    name: str
    icon: str
    text: str
    tip: str
    run: Callable[[], object]
    needs: Sequence[Need] = ()
    shortcut: str = ""
    checked: Callable[[], bool] | None = None

    @property
    def id(self) -> str:
        return f"Strutwork_{self.name}"

    def missing(self) -> str | None:
        return next(filter(None, (need() for need in self.needs)), None)

    def GetResources(self) -> dict[str, Any]:
        described: dict[str, Any] = {
            "Pixmap": resources.icon(self.icon),
            "MenuText": self.text,
            "ToolTip": self.tip,
            "Accel": self.shortcut,
            # With no type FreeCAD leaves it to the needs, and opens no transaction of its own.
            "CmdType": "ForEdit NoTransaction",
        }
        return described | ({"Checkable": False} if self.checked else {})

    def IsActive(self) -> bool:
        missing = self.missing()
        for action in FreeCADGui.Command.get(self.id).getAction():
            action.setToolTip(
                f"<b>{self.text}</b><p>{self.tip}</p>" + (f"<i>{missing}</i>" if missing else "")
            )
            if self.checked and action.isChecked() != self.checked():
                action.blockSignals(True)
                action.setChecked(self.checked())
                action.blockSignals(False)
        return missing is None

    def Activated(self, *_: Any) -> None:
        with showing_errors(self.text):
            self.run()


def ask_for_file(structure: StructureObject, title: str, suffixes: Sequence[str]) -> Path | None:
    """Where to write something of this structure: by default beside its document, and named like it."""
    document = structure.Document
    folder = Path(document.FileName).parent if document.FileName else Path.home()
    return ask_where_to_save(FreeCADGui.getMainWindow(), title, suffixes, folder / document.Label)
