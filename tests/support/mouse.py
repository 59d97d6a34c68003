"""A real mouse and keyboard, by xdotool, on FreeCAD's virtual screen."""

import subprocess

import FreeCADGui
import numpy as np

from freecad.strutwork.scene.viewport import Projection, pixel_ratio
from freecad.strutwork.tasks.base import Task
from strutwork_panels.qt import QtCore, QtWidgets
from support import gui
from support.driving import complaints, dialog_button, finished
from support.typing_in import editor


def xdotool(*words):
    with subprocess.Popen(["xdotool", *map(str, words)]) as hand:
        gui.wait_until(lambda: hand.poll() is not None)
    gui.settle(0.15)


def move_to(point):
    point = point * pixel_ratio()
    xdotool("mousemove", point.x() - 2, point.y() - 2, "mousemove", point.x(), point.y())


def click_at(point):
    move_to(point)
    xdotool("click", 1)


def drag(start, end, midway=lambda: None):
    move_to(start)
    xdotool("mousedown", 1)
    move_to(end)
    midway()
    xdotool("mouseup", 1)


def click(widget):
    scroll_to(widget)
    click_at(widget.mapToGlobal(widget.rect().center()))


def press(command):
    action = FreeCADGui.Command.get(command).getAction()[0]
    gui.wait_until(action.isEnabled, 5)
    bars = FreeCADGui.getMainWindow().findChildren(QtWidgets.QToolBar)
    click(next(button for bar in bars if (button := bar.widgetForAction(action)) and button.isVisible()))
    return finished()


def on_screen(point):
    """Where a point of the active document is."""
    window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    viewer = window.findChild(QtWidgets.QGraphicsView).viewport()
    right, up = Projection.of(FreeCADGui.ActiveDocument.ActiveView).pixels(np.array([point]))[0]
    return viewer.mapToGlobal(QtCore.QPoint(round(right), round(viewer.height() - up)))


def select(*titles, key="Members"):
    """Goes through the open panel's Select menu: one click to open it, and one for each title."""
    picks = editor(Task.current.form, key)
    menus, waiting, ended = [picks.menu], list(titles), []

    # The button may not return while its menu is open, so the rest is done from inside its event loop.
    def go_on():
        try:
            gui.wait_until(picks.menu.isVisible, 5)
            while waiting:
                gui.wait_until(menus[-1].isVisible, 5)
                action = {each.text(): each for each in menus[-1].actions()}[waiting[0]]
                point = menus[-1].mapToGlobal(menus[-1].actionGeometry(action).center())
                menus.extend(
                    each for each in menus[-1].findChildren(QtWidgets.QMenu) if each.menuAction() is action
                )
                click_at(point)
                waiting.pop(0)
        finally:
            picks.menu.close()
            ended.append(True)

    def opened():
        QtCore.QTimer.singleShot(200, go_on)

    picks.menu.aboutToShow.connect(opened)
    click(picks.select)
    gui.wait_until(lambda: ended, 20)
    picks.menu.aboutToShow.disconnect(opened)
    assert not waiting, f"The menu has no {waiting[0]}"


def type_in(key, text):
    click(editor(Task.current.form, key).findChild(QtWidgets.QLineEdit))
    xdotool("key", "ctrl+a")
    xdotool("type", "--", text)


def ok():
    click(dialog_button("Ok"))
    assert Task.current is None, (complaints(), gui.screenshot("tutorial-stuck"))


def choose(combo, text):
    """Two clicks: one opens the list, and one takes the entry."""
    click(combo)
    entries = combo.view()
    gui.wait_until(entries.isVisible, 5)
    click_row(entries, combo.model().index(combo.findText(text), 0))
    assert combo.currentText() == text, [combo.itemText(index) for index in range(combo.count())]


def choose_in(key, text):
    choose(editor(Task.current.form, key).findChild(QtWidgets.QComboBox), text)


def tick(key, text=""):
    """A tick box, or the one with this text in a list of them."""
    field = editor(Task.current.form, key)
    if text:
        (item,) = field.list.findItems(text, QtCore.Qt.MatchExactly)
        click_row(field.list, field.list.indexFromItem(item), 10)
    else:
        scroll_to(field)
        click_at(field.mapToGlobal(QtCore.QPoint(8, field.height() // 2)))


def click_in_tree(label, *keys):
    trees = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    anywhere = QtCore.Qt.MatchExactly | QtCore.Qt.MatchRecursive
    item = next(item for each in trees if each.isVisible() for item in each.findItems(label, anywhere))
    for key in keys:
        xdotool("keydown", key)
    click_row(item.treeWidget(), item.treeWidget().indexFromItem(item), 60)
    for key in keys:
        xdotool("keyup", key)


def click_row(view, index, indent=30):
    view.scrollTo(index)
    row = view.visualRect(index)
    click_at(view.viewport().mapToGlobal(QtCore.QPoint(row.left() + indent, row.center().y())))


def scroll_to(widget):
    # Not by parentWidget, after which PySide2 takes the widget for deleted.
    for area in FreeCADGui.getMainWindow().findChildren(QtWidgets.QScrollArea):
        if area.isAncestorOf(widget):
            area.ensureWidgetVisible(widget, 0, 0)
    gui.settle()
