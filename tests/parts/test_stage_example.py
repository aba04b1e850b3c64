"""The example's stage stays bolted together when its screw changes. All of this is measured on its solids."""

import runpy
from functools import cache
from pathlib import Path

import pytest
from pytest import approx

STAGE = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "stage.py"))["stage"]
#: Each part, and the one that it is bolted to.
JOINTS = {
    "fixed_support": "fixed_riser",
    "far_support": "far_riser",
    "fixed_riser": "base",
    "far_riser": "base",
    "motor_mount": "base",
    "nut": "nut_block",
    "table": "nut_block",
}
#: By a clearance hole after ISO 273 or a maker's table: the bolt, and its tap drill after ISO 2306.
BOLTS = {4.5: (4, 3.3), 5.5: (5, 4.2), 6.6: (6, 5), 9: (8, 6.8), 11: (10, 8.5)}


@cache
def boxes(solid):
    return [(face, face.BoundingBox()) for face in solid.Faces()]


def openings(solid, along, level):
    """The round holes in a face square to X (0) or Z (2), as diameters by their centres."""
    found = {}
    for face, box in boxes(solid):
        low, high = (box.xmin, box.xmax) if along == 0 else (box.zmin, box.zmax)
        if high - low < 1e-4 and abs(low - level) < 1e-4:
            for circle in (wire.Edges()[0] for wire in face.innerWires()):
                center = tuple(round(each, 3) for each in circle.arcCenter().toTuple())
                found[center] = round(2 * circle.radius(), 3)
    return found


@pytest.mark.parametrize("screw", ["SFU1204", "SFU2505", "R20-05K4-FSCDIN", "BLK1616-3.6"])
def test_every_bolt_finds_its_thread(screw):
    solids = {child.name: child.obj.moved(child.loc) for child in STAGE(screw).children}
    box = {role: solids[role].BoundingBox() for role in (*JOINTS, "base", "nut_block", "shaft")}
    assert box["shaft"].center.z - box["base"].zmax == approx(60, abs=1e-4)
    assert box["table"].zmin - box["base"].zmax == approx(105, abs=1e-4)
    for role, other in JOINTS.items():
        along, level = (0, box[other].xmin) if role == "nut" else (2, box[other].zmax)
        holes, threads = (openings(solids[each], along, level) for each in (role, other))
        bolted = {center: BOLTS[size] for center, size in holes.items() if any(center[1:])}
        assert len(bolted) >= 2, role
        for center, (bolt, drill) in bolted.items():
            # A low riser is bolted down with its support.
            fitting = [drill] if other == "base" else [bolt, holes[center]] if "riser" in other else [bolt]
            assert threads.get(center) in fitting, (role, center)
        assert solids[role].intersect(solids[other]).Volume() == approx(0, abs=1e-3), role
    assert solids["motor_mount"].intersect(solids["fixed_riser"]).Volume() == approx(0, abs=1e-3)
    assert box["nut_block"].zmin > box["base"].zmax < box["nut"].zmin
    assert box["table"].zmin > max(box[role].zmax for role in ("fixed_support", "far_support", "nut"))
