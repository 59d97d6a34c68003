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
        self._loaded: dict[str, object] = {}

    def loadSettings(self) -> None:
        self._loaded = {key: preferences.read(key) for key in preferences.DEFAULTS}
        self.form.set_values(self._loaded)

    def saveSettings(self) -> None:
        """Store only what was changed, so that a default goes on following the units."""
        for key in preferences.DEFAULTS:
            # A field that was refused leaves its setting as it was.
            with suppress(ValueError):
                if (value := self.form.editor(key).value()) != self._loaded.get(key):
                    preferences.write(key, value)
        self.loadSettings()
        for document in FreeCAD.listDocuments().values():
            redraw.redraw_soon(document)
