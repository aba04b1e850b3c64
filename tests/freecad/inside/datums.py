"""Datums and the parts list, in the window."""

import re
from pathlib import Path

import FreeCAD
import FreeCADGui
import ImportGui
from driving import pause, picture, tree_item
from freecad.screwcad import cut_mounting, insert, land, parts_sheet
from helpers import DUTY, body, change, datum, housing, member, near, other_freecad, reopened, same


def _under_the_middle(document):
    view = FreeCADGui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    view.viewRight()
    view.fitAll()
    pause(0.7)
    width, height = view.getSize()
    picked = view.getObjectInfo((width // 2, height // 2))
    # A datum that stayed behind its container would be at the origin.
    near(picked["y"], 300, 1)
    return picked


def a_datum_can_be_shown_and_picked_and_is_not_exported():
    axis = insert({"screw": "SFU1605", "stroke": 300, "duty": DUTY})
    housing(axis).Placement.Base.y = 300
    for again in (False, True):
        axis = reopened(axis.Document).ScrewAxis if again else axis
        end = datum(axis, "drive_end")
        for part in housing(axis).Group:
            if getattr(part, "Role", ""):
                part.Visibility = False
        end.Visibility = True
        picked = _under_the_middle(axis.Document)
        same((picked["Object"], picked["Component"]), (end.Name, "Face1"))
        same(tree_item(end).parent().text(0), "Datums")
    # OCCT 7.8 crashes on the colours of these parts while they are hidden.
    for part in housing(axis).Group:
        if getattr(part, "Role", ""):
            part.Visibility = True
    ImportGui.export([housing(axis)], "axis.step")
    products = re.findall(r"PRODUCT\(\s*'([^']*)'", Path("axis.step").read_text())
    assert "Fixed support BK12" in products and not any("datum" in each.lower() for each in products), (
        products
    )


def a_file_saved_without_the_window_shows_its_datums_on_request():
    script = (
        'from freecad.screwcad import insert; insert("SFU1605").Document.saveAs("plain.FCStd"); answer = 1'
    )
    other_freecad(script, FreeCAD.getUserAppDataDir())
    document = FreeCAD.openDocument(str(Path("plain.FCStd").absolute()))
    assert document.ScrewAssembly.Visibility and document.Nut.Visibility and not document.AxisDatum.Visibility
    for obj in document.ScrewAssembly.Group:
        if getattr(obj, "Role", ""):
            obj.Visibility = False
    document.DriveEndDatum.Visibility, document.ScrewAssembly.Placement.Base.y = True, 300
    same(_under_the_middle(document)["Object"], "DriveEndDatum")


def the_tree_and_the_sheet_name_the_models():
    base = body((0, 0, 0), (700, 200, 20))
    axis = insert({"screw": "SFU1605", "stroke": 300, "bracket": "DSG16H", "duty": DUTY})
    land(axis, base, "Face6")
    cut_mounting(axis, base, holes="counterbored")
    change(axis, Screw="SFU2005", Bracket="DSG20H")
    FreeCADGui.ActiveDocument.toggleTreeItem(housing(axis), 2)
    same(tree_item(member(axis, "fixed_support")).text(0), "Fixed support BK15")
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    pause(0.7)
    picture("landed")
    FreeCADGui.ActiveDocument.setEdit(parts_sheet())
    picture("parts-list")
    FreeCADGui.ActiveDocument.resetEdit()
