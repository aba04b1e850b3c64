"""The tree, the preferences, and a window that stays alive."""

import shutil
import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from driving import answered, click, message, pause, picture, run, shown, tree_item, until, when
from freecad.screwcad import core, insert
from freecad.screwcad.client import builder
from freecad.screwcad.gui.commands import COMMANDS
from freecad.screwcad.gui.preferences import PreferencesPage
from freecad.screwcad.views import icon
from helpers import (
    ROOT,
    SHORT,
    WHIRLING,
    change,
    frozen_verdict,
    housing,
    member,
    near,
    other_freecad,
    reopened,
    same,
    shaft_length,
)
from PySide import QtCore, QtGui, QtWidgets


def _icon_color(obj):
    FreeCADGui.ActiveDocument.toggleTreeItem(housing(obj), 2)
    image = tree_item(obj).icon(0).pixmap(QtCore.QSize(256, 64)).toImage()
    # FreeCAD may put an eye to the left of it.
    color = image.pixelColor(image.width() - image.height() // 6, image.height() * 6 // 10)
    return "grey" if color.saturation() < 60 else "green" if color.green() > color.red() else "red"


def the_toolbar_has_every_icon():
    FreeCADGui.activateWorkbench("ScrewcadWorkbench")
    same(len(FreeCADGui.activeWorkbench().getToolbarItems()["screwcad"]), 25)
    for command in COMMANDS.values():
        assert not QtGui.QIcon(icon(command.picture)).pixmap(32, 32).isNull(), command.picture


def the_texts_can_be_translated():
    class Shouting(QtCore.QTranslator):
        def translate(self, context, text, *_):
            return text.upper() if context == "screwcad" and "{" not in text else text

    translator = Shouting()
    QtWidgets.QApplication.installTranslator(translator)
    try:
        same(COMMANDS["Screwcad_Cut"].GetResources()["MenuText"], "CUT MOUNTING HOLES")
        panel = run("Size")
        texts = [
            each.text()
            for kind in (QtWidgets.QLabel, QtWidgets.QAbstractButton)
            for each in panel.form.findChildren(kind)
        ]
        assert len(texts) > 20
        same([text for text in texts if text.split(",")[0] != text.split(",")[0].upper()], [])
    finally:
        QtWidgets.QApplication.removeTranslator(translator)


def the_tree_shows_the_verdict():
    axis = insert(SHORT)
    colors = [_icon_color(axis)]
    axis.Mass = 9000
    colors.append(_icon_color(axis))
    axis.Document.recompute()
    colors.append(_icon_color(axis))
    change(axis, Mass=20)
    colors.append(_icon_color(reopened(axis.Document).ScrewAxis))
    same(colors, ["green", "grey", "red", "green"])
    assert insert(WHIRLING | {"beam": "advisory"}).ViewObject.Proxy.getIcon().endswith("verdict-doubt.svg")


def parts_have_their_colours_and_leave_the_tree_when_unused():
    axis = insert(SHORT)
    far, nut = member(axis, "far_support"), member(axis, "nut")
    assert far.ViewObject.ShapeColor != nut.ViewObject.ShapeColor and nut.ViewObject.isVisible()
    change(axis, Mounting="fixed-free")
    assert not far.ViewObject.ShowInTree
    change(axis, Mounting="fixed-supported")
    assert far.ViewObject.ShowInTree


def a_document_made_without_the_gui_shows():
    shutil.copy(ROOT / "tests" / "frozen" / "axis-1.FCStd", "frozen.FCStd")
    other_freecad(
        'FreeCAD.openDocument("frozen.FCStd").saveAs("headless.FCStd"); answer = 1',
        FreeCAD.getUserAppDataDir(),
    )
    document = FreeCAD.openDocument(str(Path("headless.FCStd").absolute()))
    pause(0.2)
    same(
        (document.ScrewAxis.Verdict, document.Nut.Visibility, document.ScrewAssembly.Visibility),
        (frozen_verdict(), True, True),
    )
    assert document.Nut.ViewObject.ShapeColor != document.FarSupport.ViewObject.ShapeColor
    assert not document.AxisDatum.Visibility


def the_revive_command_brings_a_file_back():
    insert(SHORT).Document.saveAs(str(Path("saved.FCStd").absolute()))
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    other_freecad('d = FreeCAD.openDocument("saved.FCStd"); d.ScrewAxis.Mass = 9000; d.save(); answer = 1')
    axis = FreeCAD.openDocument(str(Path("saved.FCStd").absolute())).ScrewAxis
    same(axis.Verdict, "stale")
    run("Edit")
    assert "Revive" in message()
    run("Revive")
    same((axis.Verdict, _icon_color(axis)), ("fail", "red"))


def closing_the_document_closes_its_panel():
    insert(SHORT)
    answered(run("Edit"))
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    until(lambda: not FreeCADGui.Control.activeDialog(), 5)


def a_missing_core_is_named_with_its_command():
    core.preferences().SetString("Python", "/no/such/python")
    try:
        run("Insert")
        box = until(lambda: shown("screwcadMessage"))
        picture("missing")
        assert "screwcad freecad install" in box.text() and not FreeCADGui.Control.activeDialog()
        click(next(button for button in box.buttons() if "Copy" in button.text()))
        same(QtWidgets.QApplication.clipboard().text(), core.install_command())
    finally:
        core.preferences().RemString("Python")


def the_preferences_page_saves_and_tests():
    page = PreferencesPage()
    page.loadSettings()
    click(page.test)
    assert page.state.text().startswith("screwcad 0"), page.state.text()
    page.helical.setChecked(True)
    page.saveSettings()
    try:
        assert run("Insert").helical.isChecked()
    finally:
        core.preferences().RemBool("Helical")

    def look(dialog):
        picture("preferences")
        found.extend(
            box
            for box in dialog.findChildren(QtWidgets.QCheckBox)
            if box.isVisible() and "helical" in box.text()
        )
        dialog.reject()

    found = []
    when(QtWidgets.QApplication.activeModalWidget, look)
    FreeCADGui.showPreferences("screwcad")
    same(len(found), 1)


def a_long_build_leaves_the_window_alive_and_can_be_cancelled():
    axis = insert({"screw": "SFU1605", "stroke": 300})
    length, beats = shaft_length(axis), []

    def beat():
        beats.append(time.monotonic())
        if (box := shown("screwcadProgress")) and len(beats) > 20:
            click(box.button(QtWidgets.QMessageBox.Cancel))

    timer = QtCore.QTimer(interval=20)
    timer.timeout.connect(beat)
    timer.start()
    # It has to start and load its kernel again, as on a first build.
    builder.process.kill()
    change(axis, Stroke=9000, Thread="helical")
    timer.stop()
    assert len(beats) > 20 and axis.Verdict == "error" and "Cancelled" in axis.Error, axis.Error
    near(shaft_length(axis), length)
    until(lambda: builder.process is None, 10)
    assert not shown("screwcadProgress")
    change(axis, Stroke=100)
    assert shaft_length(axis) < length and not axis.Error, axis.Error
