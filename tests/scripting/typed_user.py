"""A user's script that touches every public name. `.ci/types` holds it to `mypy --strict`.

An ignored error must still be found, since an ignore that is not needed is an error too.
"""

import warnings
from pathlib import Path
from typing import Literal, assert_type

import cadquery as cq

import screwcad
from screwcad import Axis, Candidate, Capability, Check, Design, Estimate, Frame, Hole, Notice, Report, Spec

Point = tuple[float, float, float]
SPEC: Spec = {
    "screw": "WTF2040-2",
    "stroke": "200 mm",
    "duty": {"mass": "20 kg", "speed": "100 mm/s", "acceleration": "1 m/s2"},
}


def figures(axis: Axis) -> None:
    report = assert_type(screwcad.check(axis.to_dict()), Report)
    assert_type(report.verdict, Literal["pass", "fail", "incomplete"])
    assert_type(report.values["life_h"], float)
    assert_type(report.check("life"), Check | None)
    assert_type(report.checks[0].margin, float | None)
    assert_type(report.capability[0], Capability)
    assert_type(report.notices[0], Notice)
    assert_type(report.estimated[0], Estimate)

    selection = assert_type(screwcad.select(axis, maker="THK", series="WTF", limit=2), screwcad.Selection)
    best = assert_type(selection[0], Candidate)
    assert_type([each.order_code for each in selection.incomplete], list[str])
    assert_type(screwcad.design(best.axis), Design)

    assert_type(screwcad.show("BK12"), screwcad.Model)
    assert_type(screwcad.models(kind="motor"), screwcad.Models)


def solids(design: Design, folder: Path) -> None:
    frame = assert_type(design.at("1 in").frames["nut_flange"], Frame)
    hole = assert_type(design.holes["nut"][0], Hole)
    assert_type((frame.origin, frame.normal, frame.local(hole.center)), tuple[Point, Point, Point])
    assert_type((hole.diameter_mm, hole.bolt, hole.estimated), tuple[float, str, bool])
    assert_type(design.dimensions["length_mm"], float)

    plate = cq.Workplane("YZ").rect(70, 70).extrude(12).cut(screwcad.parts.cutter(SPEC, holes="tapped"))
    design.assembly().add(plate, loc=assert_type(frame.location, cq.Location))
    assert_type(screwcad.build("BK12"), cq.Assembly)
    parts = screwcad.parts
    for shape in parts.shaft(SPEC), parts.shaft_end(SPEC), parts.nut(SPEC), parts.support(SPEC):
        assert_type(shape, cq.Solid | cq.Compound)
    plate.cut(design.cutter("nut", holes="counterbored", depth=12))

    with warnings.catch_warnings(action="error", category=screwcad.DesignWarning):
        written = assert_type(design.write(folder / "parts.csv"), screwcad.Written)
    assert_type(written.files[0], Path)


def mistakes(design: Design) -> None:
    screwcad.desing("BK12")  # type: ignore[attr-defined]
    screwcad.design("BK12", 250)  # type: ignore[call-arg]
    design.holes["nut"][0].diameter_mm + "mm"  # type: ignore[operator]


def main(folder: Path) -> None:
    figures(screwcad.load(SPEC))
    solids(screwcad.design(SPEC, position=0), folder)
    try:
        screwcad.load({"screw": "WTF2040-9"})
    except screwcad.InputError as error:
        assert_type((error.place, error.cause), tuple[str | None, str])
