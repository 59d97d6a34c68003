"""The workbench's page in FreeCAD's preferences."""

from contextlib import suppress

import FreeCAD

from freecad.strutwork import preferences
from freecad.strutwork.tasks.host import FreeCADHost
from freecad.strutwork.views import redraw
from strutwork_panels.form import Form
from strutwork_panels.qt import tr
from strutwork_panels.settings import settings_fields


class SettingsPage:
    def __init__(self, parent: object = None) -> None:
        self.form = Form(FreeCADHost(), settings_fields(), preferences.DEFAULTS)
        self.form.setWindowTitle(tr("General"))

    def loadSettings(self) -> None:
        self.form.set_values({key: preferences.read(key) for key in preferences.DEFAULTS})

    def saveSettings(self) -> None:
        for key in preferences.DEFAULTS:
            # A field that was refused leaves its setting as it was.
            with suppress(ValueError):
                preferences.write(key, self.form.editor(key).value())
        for document in FreeCAD.listDocuments().values():
            redraw.redraw_soon(document)
