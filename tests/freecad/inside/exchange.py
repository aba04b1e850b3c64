"""Files in and out, and selection."""

import csv
import json
import re
import shutil
from pathlib import Path

import Mesh
import Part
from freecad.screwcad import export, insert, select
from helpers import DUTY, ROOT, SHORT, TRANSFER, change, command_line, member, near, refused, same

OWN_SCREW = {
    "model": "My 2505", "diameter": "25 mm", "lead": "5 mm", "root_diameter": "22.2 mm", "length": "900 mm",
    "pitch_diameter": "25.6 mm", "dynamic_load": "12 kN", "static_load": "28 kN", "dn_limit": 70000,
}  # fmt: skip
PHASES = [
    {"force": ["1 kN", "2 kN"], "rpm": 1000, "share": "15 %"},
    {"force": "400 kgf", "rpm": 50, "share": "85 %"},
]
STEPS = [{"diameter": 15, "length": 30}, {"thread": "M15x1", "length": 13}, {"diameter": 12, "length": 30}]


def _round_trip(path):
    axis = insert(path)
    export(axis, "out.yaml")
    original, exported = command_line("check", str(Path(path).absolute())), command_line("check", "out.yaml")
    shown = json.loads(axis.Result)["report"]
    # Only the workbench shows this one.
    shown["values"].pop("axis_height_mm", None)
    for key in ("verdict", "order_code", "checks", "values"):
        same(exported[key], original[key])
        same(shown[key], original[key])
    return axis


def a_file_gives_the_command_lines_results():
    _round_trip(TRANSFER)
    lift = DUTY | {
        "orientation": "vertical",
        "drive_end": "top",
        "speed": "7 m/min",
        "process_force": "3 kgf",
    }
    Path("lift.json").write_text(json.dumps(SHORT | {"duty": lift, "motor": {"brake": True, "ratio": 3}}))
    near(_round_trip("lift.json").Orientation, 90)


def keys_without_a_property_survive():
    spec = {
        "screw": OWN_SCREW,
        "stroke": "20 in",
        "ends": {"drive": STEPS},
        "duty": {"phases": PHASES, "temperature_rise": 0},
        "require": {"life": "250 km", "backlash": 0, "reliability": "95 %"},
    }
    Path("in.json").write_text(json.dumps(spec))
    axis = _round_trip("in.json")
    same((axis.Screw, axis.RequiredLifeHours, axis.RequiredReliabilityPercent), ("My 2505", 0, 95))
    change(axis, Screw="WTF2550-2", DriveEnd="H2")
    assert axis.OrderCode.startswith("WTF2550-2") and "phases" in axis.OtherKeys, axis.Error


def an_exported_axis_brings_the_rows_that_are_not_shipped():
    Path("own.yaml").write_text(
        "screwcad_catalog: 1\ntables:\n"
        "  - {columns: [model, like, dynamic_load kN], rows: [[ACME20, WTF2040-2, 2.7]]}\n"
        "  - {kind: support, columns: [model, like, permissible_load N], rows: [[EK15, EK15, 30]]}\n"
    )
    Path("in.json").write_text(
        json.dumps(SHORT | {"screw": "ACME20", "duty": DUTY | {"mass": 50}, "catalogs": ["own.yaml"]})
    )
    axis = _round_trip("in.json")
    Path("own.yaml").unlink()
    same([Path(file).name for file in export(axis, "sent/axis.yaml")], ["axis.yaml", "axis-catalog.yaml"])
    result = command_line("check", "sent/axis.yaml")
    same((result["verdict"], result["values"]["dynamic_load_N"]), ("fail", 2700))


def edits_reach_the_exported_file():
    axis = insert(TRANSFER)
    change(axis, Length=1400, Mass="100 lb", Friction=0)
    export(axis, "out.yaml")
    result = command_line("check", "out.yaml")
    assert "+1400L" in result["order_code"]
    near(result["values"]["max_axial_load_N"], 45.359237 / 0.15 + 15, 1e-3)


def step_and_stl_hold_the_parts_where_they_are():
    axis = insert(SHORT)
    change(axis, Position=40)
    nut = member(axis, "nut").Shape
    same(export(axis, "my axis.stp"), [str(Path("my axis.stp").absolute())])
    solids = Part.read("my axis.stp").Solids
    same(len(solids), len([obj for obj in axis.InList if hasattr(obj, "Density")]))
    assert any(solid.CenterOfMass.distanceToPoint(nut.Solids[0].CenterOfMass) < 1e-3 for solid in solids)
    same(len(export(axis, "mesh.stl")), len(solids))
    mesh = Mesh.Mesh("mesh-nut.stl")
    assert mesh.isSolid()
    near(mesh.BoundBox.XMin, nut.BoundBox.XMin, 1e-3)
    unit = insert("EK12")
    assert Part.read(export(unit, "unit.step")[0]).Solids
    with refused("no format"):
        export(unit, "unit.html")


def the_report_parts_list_and_drawing_are_written():
    axis = insert(TRANSFER)
    (report,), (parts,) = export(axis, "report.html"), export(axis, "parts.csv")
    assert axis.OrderCode in Path(report).read_text("utf-8")
    cells = " ".join(
        cell for row in csv.reader(Path(parts).read_text("utf-8-sig").splitlines()) for cell in row
    )
    assert axis.OrderCode in cells and "EK15" in cells
    assert Path(export(axis, "shaft.pdf")[0]).read_bytes().startswith(b"%PDF")
    assert all("DIMENSION" in Path(sheet).read_text("utf-8") for sheet in export(axis, "shaft.dxf"))


def an_axis_in_error_exports_nothing():
    axis = insert(SHORT)
    with refused("no format"):
        export(axis, "axis.docx")
    axis.Stroke = -1
    with refused("Stroke"):
        export(axis, "axis.step")
    same(list(Path().iterdir()), [])


def the_manuals_macros_run():
    shutil.copytree(ROOT / "examples", "examples")
    macros = re.findall(
        r"^```py\n(.*?)^```", (ROOT / "docs" / "freecad-macros.md").read_text("utf-8"), re.M | re.S
    )
    names = {}
    for macro in macros:
        exec(macro, names)
    same((names["axis"].Verdict, [hit.obstacle.Name for hit in names["hits"]]), ("pass", ["Sensor"]))
    assert Path("axis.step").is_file()


def a_selected_candidate_inserts_and_passes():
    found = select(
        {"stroke": 400, "duty": DUTY, "require": {"life": "20000 h"}}, maker="THK", series="WTF", limit=3
    )
    same(len(found["candidates"]), 3)
    best = found["candidates"][0]
    axis = insert(best["axis"])
    same((axis.Verdict, axis.OrderCode), ("pass", best["order_code"]))
    change(axis, Mass=6000)
    stronger = select(axis, series="WTF")["candidates"][0]
    assert stronger["diameter_mm"] > best["diameter_mm"]
