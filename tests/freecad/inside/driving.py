"""Working the window as a user does."""

import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from freecad.screwcad.gui.commands import COMMANDS
from helpers import SETTINGS
from PySide import QtCore, QtWidgets
from PySide6.QtTest import QTest

FreeCADGui.getMainWindow().setGeometry(0, 0, 1366, 768)
FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetBool("UseNavigationAnimations", False)


def until(condition, seconds=100):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        pause(0.02)
    return found


def pause(seconds):
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def run(command):
    """Press a toolbar button, and return the panel that it opens."""
    FreeCADGui.activateWorkbench("ScrewcadWorkbench")
    assert COMMANDS[f"Screwcad_{command}"].IsActive(), command
    FreeCADGui.runCommand(f"Screwcad_{command}")
    return COMMANDS[f"Screwcad_{command}"].panel


def answered(panel):
    until(lambda: not panel.busy)


def click(widget):
    QTest.mouseClick(widget, QtCore.Qt.LeftButton)


def type_in(editor, text):
    editor.clear()
    QTest.keyClicks(editor, text)


def field(panel, key):
    return next(form.editors[key] for form in panel.forms if key in form.editors)


def fill(panel, values):
    for key, text in values.items():
        editor = field(panel, key)
        if isinstance(editor, QtWidgets.QComboBox):
            assert editor.findText(text) >= 0, (key, text)
            editor.setCurrentText(text)
        else:
            type_in(editor, text)


def entries(box):
    return [box.itemText(index) for index in range(1, box.count())]


def cells(table):
    items = map(table.topLevelItem, range(table.topLevelItemCount()))
    return [[item.text(column) for column in range(table.columnCount())] for item in items]


def press(button):
    """OK, Cancel or Close, in the task panel."""
    # On a busy machine, a panel that has just opened may not show yet.
    for _ in range(100):
        pause(0.05)
        boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
        found = [box.button(getattr(QtWidgets.QDialogButtonBox, button)) for box in boxes if box.isVisible()]
        if any(found):
            break
    click(next(filter(None, found)))
    pause(0.05)


def shown(name):
    """The dialog of this name, if it is on the screen."""
    return next(
        (
            each
            for each in QtWidgets.QApplication.topLevelWidgets()
            if each.objectName() == name and each.isVisible()
        ),
        None,
    )


def message():
    box = until(lambda: shown("screwcadMessage"))
    text = box.text()
    box.close()
    return text


def when(condition, action):
    """Act on a modal dialog, which holds up the scenario that opens it."""
    timer = QtCore.QTimer(FreeCADGui.getMainWindow(), interval=50)
    timer.timeout.connect(lambda: (found := condition()) and (timer.stop(), action(found)))
    timer.start()


def choose_file(path):
    """Answer the next file dialog."""

    def answer(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(Path(path).absolute()))
        dialog.accept()

    QtCore.QCoreApplication.setAttribute(QtCore.Qt.AA_DontUseNativeDialogs)
    when(lambda: shown("screwcadFile"), answer)


def pick(*paths):
    """Select objects, or pairs of an object and an element."""
    FreeCADGui.Selection.clearSelection()
    for each in paths:
        FreeCADGui.Selection.addSelection(*each if isinstance(each, tuple) else (each,))


def tree_item(obj):
    pause(0.3)
    trees = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    found = (item for tree in trees for item in tree.findItems(obj.Label, QtCore.Qt.MatchRecursive))
    return next(found)


def picture(name):
    """A screenshot in the run's folder, for a person to look at."""
    pause(0.3)
    screen = QtWidgets.QApplication.primaryScreen()
    screen.grabWindow(0).save(str(Path(SETTINGS["scratch"], f"{name}.png")))


def tidy():
    FreeCADGui.Control.closeDialog()
    pause(0.05)
    while box := shown("screwcadMessage"):
        box.close()
    FreeCADGui.Selection.clearSelection()
