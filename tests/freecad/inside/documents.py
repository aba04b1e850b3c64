"""A document is safe: saved, handed on, edited without the add-on, or made to mislead."""

import json
import math
import shutil
import sys
import zipfile
from pathlib import Path

import FreeCAD
from freecad.screwcad import collisions, cut_mounting, export, insert, insert_unit, revive, update_rows
from freecad.screwcad.client import checker
from helpers import (
    ROOT,
    SETTINGS,
    SHORT,
    TRANSFER,
    body,
    box,
    change,
    datum,
    frozen_verdict,
    member,
    near,
    other_freecad,
    reopened,
    same,
    settled,
    shaft_length,
)

OWN_CATALOGUE = """
screwcad_catalog: 1
tables:
  - columns: [model, like, dynamic_load kN]
    rows: [[{model}, WTF2040-2, {rating}]]
"""


def _volumes(document):
    return {obj.Name: obj.Shape.Volume for obj in document.Objects if hasattr(obj, "Density") and obj.Present}


def _rewritten(path, old, new):
    with zipfile.ZipFile(path) as source:
        files = {name: source.read(name) for name in source.namelist()}
    assert old.encode() in files["Document.xml"]
    files["Document.xml"] = files["Document.xml"].replace(old.encode(), new.encode())
    with zipfile.ZipFile(path, "w") as target:
        for name, content in files.items():
            target.writestr(name, content)


def saves_and_reopens_without_a_recompute():
    axis = insert(TRANSFER)
    name, volumes, checks = axis.Name, _volumes(axis.Document), axis.Checks
    document = reopened(axis.Document)
    axis = document.getObject(name)
    same((axis.Verdict, axis.Checks), ("pass", checks))
    near(axis.MotorInertia.getValueAs("kg*m^2"), 1e-3)
    near(axis.LoadInertia.getValueAs("kg*m^2"), 3.39e-3, 4e-5)
    for part, volume in _volumes(document).items():
        near(volume, volumes[part], 1e-3)
    settled(document)
    change(axis, Length=1300)
    near(shaft_length(axis), 1300)


def a_part_of_every_series_survives_saving():
    lines = [line for line in checker.ask.catalogue() if line["has_solid"]]
    for model in {(line["kind"], line["series"]): line["model"] for line in lines}.values():
        insert_unit(model)
    volumes = _volumes(FreeCAD.ActiveDocument)
    assert len(volumes) > 80
    document = reopened(FreeCAD.ActiveDocument)
    for name, volume in volumes.items():
        shape = document.getObject(name).Shape
        assert not shape.isNull() and shape.isValid(), document.getObject(name).Model
        near(shape.Volume, volume, volume * 1e-6)


def a_fresh_freecad_recomputes_it():
    insert(TRANSFER).Document.saveAs(str(Path("saved.FCStd").absolute()))
    script = """
axis = FreeCAD.openDocument("saved.FCStd").ScrewAxis
answer = [axis.Verdict]
axis.Mass = 800
axis.Document.recompute()
answer.append(axis.Verdict)
"""
    same(other_freecad(script, FreeCAD.getUserAppDataDir()), ["pass", "fail"])


def a_bad_value_keeps_the_last_good_shape_and_shows_the_error():
    axis = insert(TRANSFER)
    volumes = _volumes(axis.Document)
    for name, bad, words in (
        ("Screw", "WTF2040-9", "WTF2040-2"),
        ("Length", -5, "above zero"),
        ("Length", 1e9, "20000 mm"),
        ("Mass", float("nan"), "number"),
        ("FixedSupport", "BK40", "BK40"),
        ("LoadFactor", 0.5, "1 or more"),
        ("OtherKeys", "{broken", "JSON"),
    ):
        good = getattr(axis, name)
        change(axis, **{name: bad})
        same((axis.Verdict, axis.Checks, _volumes(axis.Document)), ("error", [], volumes))
        assert axis.Error.startswith(f"{name}: ") and words in axis.Error, axis.Error
        assert "Invalid" in axis.State and words in axis.getStatusString()
        change(axis, **{name: good})
        same((axis.Verdict, axis.Error), ("pass", ""))


def a_file_saved_before_its_recompute_or_in_error_is_no_pass():
    axis = insert(SHORT)
    axis.Mass = 5000
    axis = reopened(axis.Document).ScrewAxis
    same(axis.Verdict, "stale")
    axis.Document.recompute()
    same(axis.Verdict, "fail")
    change(axis, Mass=20, Screw="nonsense")
    same(reopened(axis.Document).ScrewAxis.Verdict, "error")


def without_the_add_on_it_has_solids_and_no_verdict_and_can_be_revived():
    axis = insert(SHORT)
    foot = datum(axis, "far_mount").Placement.Base
    cut_mounting(axis, body((foot.x - 30, -60, foot.z - 10), (60, 120, 10)))
    box((-60, -60, foot.z - 10), (90, 120, 10), "Pad")
    volumes = _volumes(axis.Document)
    axis.Document.saveAs(str(Path("saved.FCStd").absolute()))
    FreeCAD.closeDocument(axis.Document.Name)
    script = """
document = FreeCAD.openDocument("saved.FCStd")
axis = document.ScrewAxis
axis.Mass, axis.Length = 5000, 600
document.recompute()
answer = [axis.Verdict, axis.Checks, document.Nut.Shape.Volume, document.Shaft.Shape.Volume]
answer += [len(document.Plate.Shape.Faces)]
document.save()
"""
    verdict, checks, nut, shaft, faces = other_freecad(script)
    same((verdict, checks, faces), ("", [], 8))
    near(nut, volumes["Nut"], 1e-3)
    near(shaft, volumes["Shaft"], 1e-3)
    document = FreeCAD.openDocument(str(Path("saved.FCStd").absolute()))
    axis = document.ScrewAxis
    assert axis.Verdict in ("stale", "")
    revive(document)
    same(axis.Verdict, "fail")
    near(shaft_length(axis), 600)
    change(axis, Mass=20, Length=0)
    same((axis.Verdict, revive(document)), ("pass", []))
    settled(document)


def an_input_edited_in_the_file_itself_is_stale():
    axis = insert(SHORT | {"name": "Lift"})
    path = str(Path("saved.FCStd").absolute())
    axis.Document.saveAs(path)
    FreeCAD.closeDocument(axis.Document.Name)
    _rewritten(path, '<String value="WTF2040-2"/>', '<String value="MDK0401-3"/>')
    axis = FreeCAD.openDocument(path).ScrewAxis
    same(axis.Verdict, "stale")
    axis.Document.recompute()
    assert axis.Verdict in ("fail", "error"), axis.Verdict


def another_versions_pass_is_stale_until_recomputed():
    axis = insert(SHORT)
    axis.Result = json.dumps(json.loads(axis.Result) | {"by": "0.0.1"})
    axis = reopened(axis.Document).ScrewAxis
    same(axis.Verdict, "stale")
    axis.Document.recompute()
    same(axis.Verdict, "pass")


def a_newer_schema_is_left_alone():
    axis = insert(SHORT)
    length = shaft_length(axis)
    axis.Schema = 2
    axis = reopened(axis.Document).ScrewAxis
    same(axis.Verdict, "stale")
    change(axis, Stroke=500)
    assert "newer screwcad" in axis.Error
    near(shaft_length(axis), length)


def it_holds_its_catalogue_rows():
    Path("own.yaml").write_text(OWN_CATALOGUE.format(model="ACME20", rating=2.7))
    Path("axis.json").write_text(json.dumps(SHORT | {"screw": "ACME20", "catalogs": ["own.yaml"]}))
    axis = insert("axis.json")
    Path("own.yaml").unlink()
    assert "own.yaml" not in axis.OtherKeys
    axis = reopened(axis.Document).ScrewAxis
    change(axis, Stroke=400)
    near(axis.DynamicLoad.getValueAs("N"), 2700)
    # Its only copy stays while another screw is tried.
    change(axis, Screw="WTF2040-2")
    change(axis, Screw="ACME20")
    near(axis.DynamicLoad.getValueAs("N"), 2700)
    held = {row["record"]["model"] for row in json.loads(axis.Rows)}
    assert {"ACME20", "EK15", "EF15", "RN15"} <= held, held


def a_changed_catalogue_is_pointed_out_and_taken_on_request():
    own = Path(SETTINGS["scratch"], "catalogs", "own.yaml")
    try:
        own.write_text(OWN_CATALOGUE.format(model="ACME21", rating=5))
        axis = insert(SHORT | {"screw": "ACME21"})
        own.write_text(OWN_CATALOGUE.format(model="ACME21", rating=3))
        change(axis, Stroke=400)
        near(axis.DynamicLoad.getValueAs("N"), 5000)
        assert any("ACME21 differs" in line for line in axis.Warnings), axis.Warnings
        update_rows(axis)
        near(axis.DynamicLoad.getValueAs("N"), 3000)
        assert not any("differs" in line for line in axis.Warnings), axis.Warnings
    finally:
        own.unlink()


def no_text_in_a_document_is_opened_as_a_file():
    Path("own.yaml").write_text(OWN_CATALOGUE.format(model="ACME22", rating=5))
    axis, unit = insert(SHORT), insert("EK12")
    change(axis, Screw="ACME22", OtherKeys=json.dumps({"catalogs": [str(Path("own.yaml").absolute())]}))
    assert axis.Verdict == "error" and "ACME22" in axis.Error
    change(axis, Screw=TRANSFER, OtherKeys="")
    change(unit, Model=TRANSFER)
    assert axis.Verdict == "error" and unit.Error
    change(axis, Screw="WTF2040-2", Rows='[{"kind": "os.system", "record": {}}]')
    assert "damaged" in axis.Error


def the_frozen_document_of_schema_1_opens_and_recomputes():
    shutil.copy(ROOT / "tests" / "frozen" / "axis-1.FCStd", "frozen.FCStd")
    document = FreeCAD.openDocument(str(Path("frozen.FCStd").absolute()))
    axis = document.ScrewAxis
    same((axis.Schema, axis.Verdict, axis.Title), (1, frozen_verdict(), "Transfer axis"))
    assert document.Nut.Shape.isValid()
    change(axis, Length=1400)
    same((axis.Verdict, axis.Designation), ("pass", "WTF2040-2ZZ+1400LC7T-H1K"))
    assert "ReadOnly" in axis.getTypeOfProperty("BeamExceeded")
    # It can settle a verdict by the keys that came after it was saved.
    same((axis.Beam, axis.Guided), ("binding", "automatic"))
    near(shaft_length(axis), 1400)
    # Its carriage and payload weigh the 80 kg of THK's example.
    near(axis.LifeHours, 171000, 1710)
    near(member(document.ScrewUnit, "fixed_support").Shape.BoundBox.YLength, 70)
    assert document.Carriage.Shape.Volume < document.Blank.Shape.Volume
    settled(document)
    assert export(axis, "again.yaml") and collisions(axis) == []


def a_document_keeps_the_holes_that_were_corrected_since_and_says_so():
    shutil.copy(ROOT / "tests" / "frozen" / "holes-1.FCStd", "holes.FCStd")
    document = FreeCAD.openDocument(str(Path("holes.FCStd").absolute()))
    axis, kit, unit, cut = document.ScrewAxis, document.ScrewAxis001, document.ScrewUnit, document.MountingCut
    # DIK3210-6 has a Ø54 body and Ø9 holes, and the plate is 20 thick.
    hole, uncut = math.pi * 4.5**2 * 20, 20 * (120**2 - math.pi * 27**2)
    near(cut.Shape.Volume, uncut - 4 * hole, 0.1)
    far = member(kit, "far_support").Placement.Base.x
    document.recompute()
    near(cut.Shape.Volume, uncut - 4 * hole, 0.1)
    near(member(kit, "far_support").Placement.Base.x, far)
    assert "6 × Ø9 on Ø69 at 0°, 45°" in axis.Warnings[0] and "4 × Ø9" in axis.Warnings[0], axis.Warnings
    assert "MBF1202-3.7 has" in unit.Warnings[0] and "2 × Ø5.5" in unit.Warnings[0], unit.Warnings
    # The kit's shaft loses its 14 mm collar, and its length is a multiple of 5.
    assert "BF12 lie 15 mm farther towards" in kit.Warnings[0], kit.Warnings
    for owner in (axis, kit, unit):
        update_rows(owner)
        assert not any("Corrected holes" in line or "differs" in line for line in owner.Warnings)
    near(cut.Shape.Volume, uncut - 6 * hole, 0.1)
    near(member(kit, "far_support").Placement.Base.x, far - 15)
    settled(document)


def the_core_never_enters_freecad():
    insert(SHORT)
    same(
        [name for name in sys.modules if name.split(".")[0] in ("screwcad", "cadquery", "OCP", "pydantic")],
        [],
    )


def the_repository_installs_as_the_addon_manager_leaves_it():
    addon = Path("profile", "Mod", "screwcad").absolute()
    for name in ("freecad_workbench", "screwcad"):
        shutil.copytree(ROOT / name, addon / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("package.xml", "pyproject.toml"):
        shutil.copy(ROOT / name, addon)
    metadata = FreeCAD.Metadata(str(addon / "package.xml"))
    assert (addon / metadata.Icon).is_file() and metadata.supportsCurrentFreeCAD() and not metadata.Depend
    script = f"""
import subprocess, sys
from freecad.screwcad import ScrewcadError, insert, core
try:
    insert("EK12")
except ScrewcadError as error:
    answer = [str(error)]
install = [{SETTINGS["python"]!r}, "-I", "-m", "screwcad", "freecad", "install"]
install += ["--mod-dir", {str(addon.parent)!r}]
subprocess.run(install, env=core.worker_environment(), check=True)
from freecad.screwcad.client import checker
answer += [checker.ask.hello()["python"], "screwcad" in sys.modules]
"""
    message, python, imported = other_freecad(script, "profile")
    assert f'uv run --no-project "{addon / "freecad_workbench" / "install_core.py"}"' in message, message
    same((python, imported, (addon / "pyproject.toml").is_file()), (SETTINGS["python"], False, True))
