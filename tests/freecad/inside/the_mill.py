"""Measures the mill of examples/freecad/mill.py on its solids, without the workbench's own checks."""

import runpy
import shutil
from collections import Counter
from itertools import combinations
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector
from freecad.screwcad import collisions, parts_list
from helpers import ROOT, SETTINGS, member, near, same, settled

EXAMPLE = runpy.run_path(str(ROOT / "examples" / "freecad" / "mill.py"))
NAMES = ("X left", "X right", "Y", "Z")
HEAD = ("LeftZGuide", "RightZGuide", "Slide", "Spindle")
SADDLE = ("LowerYGuide", "UpperYGuide", "Saddle", "LeftZRail", "RightZRail")
GANTRY = (
    *(side + part for side in ("Left", "Right") for part in ("XGuide", "Foot", "Cheek")),
    *("Beam", "LowerYRail", "UpperYRail"),
)
X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
# ISO 2306 and ISO 273.
_TAP_DRILL, _CLEARANCE = {4: 3.3, 5: 4.2, 6: 5.0}, {4: 4.5, 5: 5.5, 6: 6.6}
#: The axis, its part, the plate, the way into that, and whether the plate is tapped. Then the bolts' number.
_JOINTS = (
    *(
        (axis, *joint)
        for axis, foot in (("X left", "LeftFoot"), ("X right", "RightFoot"))
        for joint in (
            ("fixed_riser", "Bed", -Z, True, 4),
            ("far_riser", "Bed", -Z, True, 2),
            ("motor_mount", "Bed", -Z, True, 4),
            ("nut_block", foot, Z, False, 4),
        )
    ),
    ("Y", "fixed_support", "LeftCheek", Y, True, 4),
    ("Y", "motor_mount", "LeftCheek", Y, False, 4),
    ("Y", "far_support", "RightCheek", -Y, True, 4),
    ("Y", "bracket", "Saddle", X, False, 4),
    ("Z", "fixed_riser", "Saddle", -X, True, 4),
    ("Z", "far_riser", "Saddle", -X, True, 2),
    ("Z", "motor_mount", "Saddle", -X, True, 4),
    ("Z", "nut_block", "Slide", X, False, 4),
)
#: Each guide, its rail, and the way into that.
_GUIDES = (
    *((f"{side}XGuide", f"{side}XRail", -Z) for side in ("Left", "Right")),
    *((f"{side}YGuide", f"{side}YRail", -X) for side in ("Lower", "Upper")),
    *((f"{side}ZGuide", f"{side}ZRail", -X) for side in ("Left", "Right")),
)
SAVED = Path(SETTINGS["scratch"], "mill.FCStd")


def built():
    EXAMPLE["mill"](document := FreeCAD.ActiveDocument)
    document.saveCopy(str(SAVED))
    return document


def opened():
    """The mill is built once in a run."""
    if not SAVED.exists():
        built()
    document = FreeCAD.openDocument(shutil.copy(SAVED, Path.cwd()))
    document.UndoMode = 1
    return document


def axes(document):
    return [document.getObjectsByLabel(name)[0] for name in NAMES]


def parts_of(axis):
    return [obj for obj in axis.getParentGeoFeatureGroup().Group if getattr(obj, "Present", False)]


def solid(obj):
    shape = obj.Shape.copy(False)
    shape.Placement = obj.getGlobalPlacement()
    return shape


def everything(document):
    bodies = document.findObjects("PartDesign::Body")
    return [*bodies, *(part for axis in axes(document) for part in parts_of(axis))]


def places(document):
    return {obj.Name: obj.getGlobalPlacement().Base for obj in everything(document)}


def _levels(shape, way, looking):
    """Where its flat faces lie along `way`, of those that look with it (1) or against it (-1)."""
    flats = (face for face in shape.Faces if isinstance(face.Surface, Part.Plane))
    return {
        round(face.Surface.Position.dot(way), 5)
        for face in flats
        if face.normalAt(0, 0).dot(way) * looking > 0.999
    }


def _mouths(shape, way, level):
    """The diameters of the round holes that open in the plane at `level`, by their centres."""
    circles = (edge.Curve for edge in shape.Edges if isinstance(edge.Curve, Part.Circle))
    return {
        tuple(round(each, 3) + 0.0 for each in circle.Center): round(2 * circle.Radius, 3)
        for circle in circles
        if abs(circle.Axis.dot(way)) > 0.999 and abs(circle.Center.dot(way) - level) < 1e-4
    }


def bolted(document):
    named, unused = dict(zip(NAMES, axes(document), strict=True)), {}
    for name, role, body, way, tapped, count in _JOINTS:
        part, plate = solid(member(named[name], role)), solid(document.getObject(body))
        level = min(_levels(plate, way, -1))
        assert level in _levels(part, way, 1), f"{role} of {name} does not lie on {body}"
        ours, theirs = _mouths(part, way, level), _mouths(plate, way, level)
        bolts = [(ours[at], theirs[at]) for at in ours.keys() & theirs.keys() if ours[at] < 10]
        same((name, role, len(bolts)), (name, role, count))
        for own, hole in bolts:
            # A thread in one of our parts is drawn at its size, or as its tap drill.
            fitting = [
                (own in (size, _TAP_DRILL[size]) and hole == _CLEARANCE[size])
                if not tapped
                else (own == _CLEARANCE[size] and hole == _TAP_DRILL[size])
                for size in _TAP_DRILL
            ]
            assert any(fitting), f"{role} of {name}: no bolt fits Ø{own} and Ø{hole}"
        left = unused.setdefault((body, level), {at for at, size in theirs.items() if size < 7})
        left.difference_update(ours)
    same({face: holes for face, holes in unused.items() if holes}, {})


def _guided(document):
    for name, rail, way in _GUIDES:
        guide = solid(document.getObject(name))
        guide.translate(way)
        common = guide.common(solid(document.getObject(rail))).BoundBox
        sizes = sorted((common.XLength, common.YLength, common.ZLength))
        # Pressed 1 mm into its rail, it does so over its whole length.
        near(sizes[0], 1, 1e-4)
        near(sizes[2], max(guide.BoundBox.XLength, guide.BoundBox.YLength, guide.BoundBox.ZLength), 1e-4)


def _apart(document):
    boxed = [(obj, shape := solid(obj), shape.optimalBoundingBox(False)) for obj in everything(document)]
    for _, _, box in boxed:
        box.enlarge(-1e-3)
    for (one, first, box), (other, second, other_box) in combinations(boxed, 2):
        # The core verifies an axis's own parts against each other.
        if getattr(one, "Owner", one) != getattr(other, "Owner", other) and box.intersect(other_box):
            assert first.common(second).Volume < 1e-4, f"{one.Label} is inside {other.Label}"


def bolts_together(document):
    """Each foot lies on its face, each hole meets its mate and none is left over, and nothing overlaps."""
    settled(document)
    bolted(document)
    _guided(document)
    _apart(document)


def weighs_right(document, payload=1.5):
    """FreeCAD's generic aluminium has 2700 kg/m³, and its steel 7900."""

    def mass(names, axis=None):
        own = sum(part.Shape.Volume * part.Density.Value for part in parts_of(axis)) if axis else 0
        steel = {name for name in names if name.endswith(("Rail", "Guide"))}
        volumes = ((document.getObject(name).Shape.Volume, name in steel) for name in names)
        return own + sum(volume * (7.9e-6 if is_steel else 2.7e-6) for volume, is_steel in volumes)

    left, right, y, z = axes(document)
    near(z.Mass, head := mass(HEAD) + payload, 1e-5)
    near(y.Mass, saddle := head + mass(SADDLE, z), 1e-5)
    for twin in (left, right):
        near(twin.Mass, saddle + mass(GANTRY, y), 1e-5)
    same(
        [(each.Orientation.Value, each.Screws) for each in axes(document)], [(0, 2), (0, 2), (0, 1), (90, 1)]
    )


def passes(document):
    for axis in axes(document):
        same((axis.Verdict, [each for each in axis.Checks if ": pass" not in each]), ("pass", []))
        same({"interference", "bolts"} - {each.split(":")[0] for each in axis.Checks}, set())
        # All that is left to say: SFU has no one maker, and an upright ball screw needs a brake.
        same([each for each in axis.Warnings if "generic figures" not in each and "brake" not in each], [])


def runs_clear(document):
    same([str(hit) for axis in axes(document) for hit in collisions(axis)], [])


def bought(document):
    found = Counter()
    for row in parts_list(document):
        found[row.model] += row.quantity
    return found
