"""A three-axis mill with a twin-screw gantry. Run it in FreeCAD, from Macro > Macros.

Then set `Screw` or `Stroke` on an axis. Its supports stay on their plate, the holes follow, and so do the
verdicts and the parts list. The rails and their guides are plain bars, which stand for those that you buy.
"""

from typing import Any

import FreeCAD
import Materials
from FreeCAD import Vector
from freecad.screwcad import carry, cut_mounting, insert, land, pair, parts_sheet, span

MATERIALS = {each.Name: each for each in Materials.MaterialManager().Materials.values()}
ALUMINIUM, STEEL = MATERIALS["Aluminum-Generic"], MATERIALS["Steel-Generic"]
COLOURS = {ALUMINIUM.Name: (0.82, 0.84, 0.86), STEEL.Name: (0.45, 0.5, 0.55)}
# The faces of a plate that has no holes yet, by the way that they look.
MINUS_Y, PLUS_Y, PLUS_X, TOP = "Face3", "Face4", "Face2", "Face6"

#: The mass is a first guess, which `carry` replaces.
EVERY_AXIS = {
    "screw": "SFU1605",
    "motor": {"model": "23HS30-2804S", "supply": "48 V"},
    "coupling": "auto",
    "duty": {"mass": "10 kg", "speed": "40 mm/s", "acceleration_time": "0.2 s", "process_force": "200 N"},
    "nut_angle": "90 deg",
}
# Risers and nut blocks keep these heights whatever the screw, so the guides stay on their rails.
X = {"stroke": 400, "risers": {"axis_height": 40}, "nut_block": {"table_height": 80}}
Z = {"stroke": 120, "risers": {"axis_height": 35}, "nut_block": {"table_height": 70}}
# The nut's angle turns this housing to face the saddle.
Y = {"stroke": 320, "supports": {"fixed": "FK12", "far": "FF12"}, "bracket": "DSG16H"}


def frame(document: Any) -> tuple[list, list, list]:
    """The parts to make, each as a PartDesign body. Returns those that each drive moves."""

    def plate(name: str, x: tuple, y: tuple, z: tuple, material: Any = ALUMINIUM) -> Any:
        body = document.addObject("PartDesign::Body", name)
        blank = body.newObject("PartDesign::AdditiveBox", "Blank")
        blank.Length, blank.Width, blank.Height = (abs(end - start) for start, end in (x, y, z))
        body.Placement.Base = Vector(min(x), min(y), min(z))
        body.ShapeMaterial = blank.ShapeMaterial = material
        return body

    def both(name: str, x: tuple, y: tuple, z: tuple, material: Any = ALUMINIUM) -> list:
        """On the right, and mirrored on the left."""
        sides = {"Left": (-y[0], -y[1]), "Right": y}
        return [plate(side + name, x, across, z, material) for side, across in sides.items()]

    plate("Bed", (0, 800), (-380, 380), (-30, 0))
    plate("Table", (340, 800), (-200, 200), (0, 40))
    both("XRail", (60, 780), (248, 272), (0, 50), STEEL)
    gantry = [
        *both("XGuide", (335, 475), (240, 280), (50, 80), STEEL),
        *both("Foot", (325, 485), (235, 360), (80, 100)),
        *both("Cheek", (325, 485), (250, 270), (100, 440)),
        plate("Beam", (345, 375), (-250, 250), (270, 430)),
        plate("LowerYRail", (375, 400), (-245, 245), (285, 305), STEEL),
        plate("UpperYRail", (375, 400), (-245, 245), (395, 415), STEEL),
    ]
    saddle = [
        plate("LowerYGuide", (400, 425), (-60, 60), (275, 315), STEEL),
        plate("UpperYGuide", (400, 425), (-60, 60), (385, 425), STEEL),
        plate("Saddle", (425, 445), (-75, 75), (220, 540)),
        *both("ZRail", (445, 485), (52, 67), (225, 470), STEEL),
    ]
    head = [
        *both("ZGuide", (485, 515), (45, 75), (300, 390), STEEL),
        plate("Slide", (515, 530), (-75, 75), (200, 390)),
        spindle := plate("Spindle", (530, 620), (-45, 45), (205, 255)),
    ]
    # On that clamp: the motor, the collet and a cutter.
    for radius, bottom, height in ((32.5, -35, 210), (12, -60, 25), (3, -95, 35)):
        step = spindle.newObject("PartDesign::AdditiveCylinder", "Round")
        step.Radius, step.Height, step.Placement.Base = radius, height, Vector(45, 45, bottom)
    document.recompute()
    for body in document.findObjects("PartDesign::Body") if FreeCAD.GuiUp else ():
        body.ViewObject.ShapeAppearance = FreeCAD.Material(DiffuseColor=COLOURS[body.ShapeMaterial.Name])
    return gantry, saddle, head


def mill(document: Any) -> tuple:
    """Returns the axes: the gantry's two, the cross slide's and the spindle's."""
    gantry, saddle, head = frame(document)

    def screw(name: str, layout: dict) -> Any:
        axis = insert({"name": name, **EVERY_AXIS, **layout}, document)
        axis.OrientationFromPlacement = True
        return axis

    def shift(axis: Any, by: Vector) -> None:
        """A screw lands in the middle of its face, and keeps any other place that you give it there."""
        axis.getParentGeoFeatureGroup().Placement.Base += by
        document.recompute()

    land(left := screw("X left", X), document.Bed, TOP)
    shift(left, Vector(-25, -320, 0))
    land(right := screw("X right", X), document.Bed, TOP)
    shift(right, Vector(-25, 320, 0))
    span(y := screw("Y", Y), document.LeftCheek, MINUS_Y, document.RightCheek, PLUS_Y)
    shift(y, Vector(0, 0, 80))
    land(z := screw("Z", Z), document.Saddle, PLUS_X, flip=True)

    for axis, base in ((left, document.Bed), (right, document.Bed), (z, document.Saddle)):
        cut_mounting(axis, base, holes="tapped", depth=16)
    # The motor's mount is tapped itself, and gets clearance holes.
    for cheek in (document.LeftCheek, document.RightCheek):
        cut_mounting(y, cheek, holes="tapped", bore_clearance=0.1)
    for axis, plate in ((left, "LeftFoot"), (right, "RightFoot"), (y, "Saddle"), (z, "Slide")):
        cut_mounting(axis, document.getObject(plate), holes="counterbored")

    # An axis that has landed on a carriage goes with it, and weighs on it with all that it carries.
    carry(z, head, payload="1.5 kg")
    carry(y, saddle)
    carry(left, gantry)
    pair(left, right)
    parts_sheet(document)
    return left, right, y, z


if __name__ == "__main__":
    for axis in mill(FreeCAD.newDocument("Mill")):
        print(f"{axis.Label}: {axis.Designation} moves {axis.Mass.Value:.1f} kg: {axis.Verdict}")
