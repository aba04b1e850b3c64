"""The machine's parts list, and FreeCAD's own bill of materials and STEP export."""

import csv
import re
import shutil
from pathlib import Path

import FreeCAD
import Import
from FreeCAD import Vector
from freecad.screwcad import export_parts_list, insert, parts_list, parts_sheet
from helpers import DUTY, ROOT, SHORT, change, datum, housing, member, near, refused, reopened, same, settled

SFU = {"screw": "SFU1605", "stroke": 300, "duty": DUTY}


def _counts(document=None):
    rows = parts_list(document)
    return {row.model: sum(each["quantity"] for each in rows if each.model == row.model) for row in rows}


def _apart(spec, **where):
    """Beside the others, so that the check of the fit has nothing to measure."""
    axis = insert(spec, **where)
    housing(axis).Placement.Base.y = 10 * len(axis.Document.Objects)
    return axis


def _link(obj, count=0):
    link = FreeCAD.ActiveDocument.addObject("App::Link", "Copy")
    link.LinkedObject, link.ElementCount = obj, count
    link.Placement.Base.z = 10 * len(link.Document.Objects)
    return link


def _bill_and_step(assembly):
    bill = assembly.newObject("Assembly::BomGroup", "Bills").newObject("Assembly::BomObject", "Bill")
    bill.columnsNames, bill.detailParts = ["Index", "Name"], True
    assembly.Document.recompute()
    rows = [bill.getContents(cell).lstrip("'") for cell in bill.getNonEmptyCells() if cell[0] == "B"]
    Import.export([assembly], "machine.step")
    return rows[1:], re.findall(r"PRODUCT\(\s*'([^']*)'", Path("machine.step").read_text())


def freecads_own_lists_hold_parts_by_their_models():
    assembly = FreeCAD.ActiveDocument.addObject("Assembly::AssemblyObject", "Assembly")
    first, second = (_apart(SFU, container=assembly) for _ in range(2))
    datum(first, "axis").Visibility = True
    member(first, "nut").Label = "Mine"
    change(first, Screw="SFU2005", Mounting="fixed-free")
    third = _apart(SFU, container=assembly)
    same(member(first, "nut").Label, "Mine")
    same([member(each, "fixed_support").Label for each in (first, second, third)], [
        "Fixed support BK15", "Fixed support BK12 (2)", "Fixed support BK12"
    ])  # fmt: skip
    parts = [obj for obj in assembly.Document.Objects if getattr(obj, "ScrewcadKind", "") == "Component"]
    bill, step = _bill_and_step(assembly)
    containers = [housing(each).Label for each in (first, second, third)]
    same(sorted(bill), sorted([part.Label for part in parts if part.Present] + containers))
    # Equal parts are one product.
    assert {"Mine", "Fixed support BK15"} < set(step) <= {*bill, "Assembly"}, step
    change(first, Mounting="fixed-supported")
    assert member(first, "far_support") in housing(first).Group
    same(member(first, "far_support").Label, "Far support BF15")
    settled(assembly.Document)


def a_copy_is_named_by_its_model():
    document = FreeCAD.ActiveDocument
    copy = document.copyObject(housing(insert("BK12")), True)
    document.recompute()
    assert "Fixed support BK12 (2)" in [each.Label for each in copy.Group]


def a_sketch_on_a_datum_follows_it():
    axis = insert(SFU)
    sketch = housing(axis).newObject("Sketcher::SketchObject", "Sketch")
    sketch.AttachmentSupport, sketch.MapMode = [(axis.Document.NutFlangeDatum, "Face1")], "FlatFace"
    axis.Document.removeObject("Datums")
    change(housing(axis), Placement=FreeCAD.Placement(Vector(0, 70, 0), FreeCAD.Rotation()))
    near(datum(axis, "axis").getGlobalPlacement().Base.y, 70)
    document = reopened(axis.Document)
    change(document.ScrewAxis, Stroke=400, Position=400)
    near(document.Sketch.Placement.Base.x, document.NutFlangeDatum.Shape.CenterOfMass.x)
    settled(document)


def a_released_document_keeps_its_folder_until_that_is_deleted():
    document = FreeCAD.openDocument(shutil.copy(ROOT / "tests" / "frozen" / "axis-1.FCStd", "."))
    axis, flange = document.ScrewAxis, document.NutFlangeDatum
    assert "EK15" in _counts(document) or "BK15" in _counts(document)
    same(member(axis, "fixed_support").Label, f"Fixed support {axis.FixedSupport}")
    for path in (f"Datums.{flange.Name}.", f"{flange.Name}."):
        same(housing(axis).getSubObject(path, retType=1), flange)
    document.Datums.removeObjectsFromDocument()
    document.removeObject("Datums")
    document.recompute()
    assert datum(axis, "nut_flange") not in housing(axis).Group


def equal_rows_are_summed_over_axes_links_and_arrays():
    document = FreeCAD.ActiveDocument
    first, second = _apart(SFU), _apart(SFU | {"stroke": 400})
    insert("BK12")
    counts = _counts()
    same(
        (counts["BK12"], counts["BF12"], counts[first.Designation], counts[second.Designation]), (3, 2, 1, 1)
    )
    # Four bolts hold a BK12 and two a BF12.
    same(sum(count for model, count in counts.items() if " M6 " in model), 3 * 4 + 2 * 2)
    same(len([row for row in parts_list() if row.model == "BK12"]), 1)
    _link(housing(first))
    array = _link(housing(first), 3)
    same(_counts()[first.Designation], 5)
    array.ShowElement = False
    same(_counts()[first.Designation], 5)
    housing(first).Visibility = housing(second).Visibility = False
    same((_counts()[first.Designation], _counts()[second.Designation]), (4, 1))
    frame = document.addObject("App::Part", "Frame")
    frame.addObject(housing(second))
    frame.newObject("App::DocumentObjectGroup", "Folder").addObject(housing(second))
    _link(frame, 2)
    same(_counts()[second.Designation], 3)

    import Draft

    Draft.make_ortho_array(frame, Vector(0, 100, 0), n_x=2, n_y=2, n_z=1, use_link=True)
    frame.Visibility = False
    same(_counts()[second.Designation], 6)
    document.saveAs(str(Path("axes.FCStd").absolute()))
    FreeCAD.newDocument("Whole").saveAs(str(Path("whole.FCStd").absolute()))
    _link(frame, 2)
    same(_counts()["BK12"], 2)


def like_parts_are_listed_together_and_the_bolts_last():
    _apart(SFU)
    _apart(SFU | {"screw": "SFU2005", "risers": {"axis_height": 50}})
    rows = parts_list()
    same([row.description for row in rows[:4]], ["Shaft", "Shaft", "Nut", "Nut"])
    bolts = [row.model for row in rows if row.model.startswith("ISO 4762")]
    same([row.model for row in rows[-len(bolts) :]], sorted(bolts))


def shafts_with_other_ends_are_not_summed():
    for ends in ({}, {"supports": {"fixed": "FK12", "far": "FF12"}}):
        axis = _apart({"screw": "SFU1605", "length": 500} | ends)
    same([row.quantity for row in parts_list() if row.model == axis.Designation], [1, 1])
    same([row.quantity for row in parts_list() if row.model == "RN12"], [2])


def the_sheet_and_the_file_show_what_does_not_pass():
    axis = insert(SHORT)
    axis.Label = "=1+1"
    sheet = parts_sheet()
    same(parts_sheet(), sheet)
    same((sheet.A2, sheet.C2, sheet.F2, sheet.getContents("D2")), (axis.Designation, 1, "=1+1", ""))
    document = axis.Document
    document.openTransaction("overload")
    axis.Mass = 50000
    same(sheet.D2, "stale: =1+1")
    document.recompute()
    document.commitTransaction()
    same(sheet.D2, "fail: =1+1")
    settled(document)
    document.undo()
    document.recompute()
    same(sheet.getContents("D2"), "")
    document = reopened(document)
    change(document.ScrewAxis, Screw="nothing")
    same(document.PartsList.D2, "error: =1+1")
    with Path(export_parts_list("parts.csv", document)).open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    same({(row["used_in"], row["status"]) for row in rows}, {("'=1+1", "error: =1+1")})
    same([row["model"] for row in rows], [row.model for row in parts_list(document)])
    with refused("missing"):
        export_parts_list("missing/parts.csv", document)
