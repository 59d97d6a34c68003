"""What a test or a script inside FreeCAD needs from its window: events, the report view, screenshots."""

import time
from pathlib import Path

import FreeCAD

if FreeCAD.GuiUp:
    import FreeCADGui
    from PySide import QtCore, QtGui

    try:
        from PySide import QtWidgets
    except ImportError:
        QtWidgets = QtGui

VERSION = ".".join(FreeCAD.Version()[:2])
SCREENSHOTS = Path(__file__).resolve().parents[2] / "build" / "screenshots" / VERSION
ERROR_COLOUR = "#ff0000"


def settle(seconds=0.0):
    """Let Qt handle what is pending, deferred deletions too, and go on doing so for some seconds."""
    if not FreeCAD.GuiUp:
        return
    if seconds:
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(round(seconds * 1000), loop.quit)
        (getattr(loop, "exec", None) or loop.exec_)()
    for _ in range(3):
        QtCore.QCoreApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def wait_until(condition, timeout=60.0):
    """Handle events until `condition()` is true, and return its value."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {timeout} s. {take_errors()}"
        settle(0.01)
    return value


def take_errors():
    """The text of the errors in the report view, which is then emptied."""
    if not FreeCAD.GuiUp:
        return ""
    settle()
    report = FreeCADGui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view")
    lines = []
    block = report.document().begin()
    while block.isValid():
        colours = {span.format.foreground().color().name() for span in block.layout().formats()}
        if ERROR_COLOUR in colours:
            lines.append(block.text())
        block = block.next()
    report.clear()
    return "\n".join(lines).strip()


def close_documents():
    """Close the open task panel and every document, without saving."""
    if FreeCAD.GuiUp:
        if FreeCADGui.ActiveDocument:
            FreeCADGui.ActiveDocument.resetEdit()
        FreeCADGui.Control.closeDialog()
        FreeCADGui.Selection.clearSelection()
        settle()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    settle()


def fill_screen():
    """Give the main window the whole screen, which nothing else does where there is no window manager."""
    window = FreeCADGui.getMainWindow()
    window.showNormal()
    window.setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    window.activateWindow()
    for dock in window.findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Report view", "Python console", "Selection view"):
            dock.hide()
    settle()


def screenshot(name, wait=0.3):
    """Save the whole screen, and return where: at a `Path`, or under build/screenshots for a plain name."""
    path = name if isinstance(name, Path) else SCREENSHOTS / f"{name}.png"
    path.parent.mkdir(parents=True, exist_ok=True)
    FreeCADGui.getMainWindow().statusBar().clearMessage()
    settle(wait)
    assert QtWidgets.QApplication.primaryScreen().grabWindow(0).save(str(path))
    return path
