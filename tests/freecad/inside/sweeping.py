"""The collision sweep on whole machines, and on the shapes that its short cuts could get wrong."""

import math

import FreeCAD
import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector
from freecad.screwcad import carry, collisions, cut_mounting, facets, insert, pair
from helpers import DUTY, body, box, datum, housing, near, same

SMALL = {"screw": "SFU1605", "stroke": 400, "duty": DUTY}
ALONG = Vector(1, 0, 0)


def _found(axis):
    return [(each.moving.Name, each.obstacle.Name, each.start, each.end) for each in collisions(axis)]


def _feature(shape, name):
    obj = FreeCAD.ActiveDocument.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj


def _swept(axis, moving, fixed):
    """Both are drawn clear of the screw, with the nut at 200."""
    parts = [_feature(shape.translated(Vector(0, 200, 0)), "Part") for shape in (moving, fixed)]
    carry(axis, parts[:1])
    found = [each[2:] for each in _found(axis)]
    carry(axis, [], payload=0)
    for part in parts:
        axis.Document.removeObject(part.Name)
    return found


def _cube(x, y=0, z=0, size=10):
    return Part.makeBox(size, size, size, Vector(x, y, z))


def thin_and_slanted_parts_are_found():
    axis = insert(SMALL)
    same(_swept(axis, _cube(0), Part.makeBox(0.01, 5, 5, Vector(50, 0, 0))), [(240, 250)])
    wire = Part.makeCylinder(0.1, 50, Vector(50, 5, -20))
    same(_swept(axis, _cube(0), wire), [(239.9, 250.1)])
    # A foil at 45° through (50, 0), across all of the cube's width.
    foil = Part.makeBox(0.01, 60, 30, Vector(0, -30, -10)).rotated(Vector(), Vector(0, 0, 1), 45)
    same(_swept(axis, _cube(0), foil.translated(Vector(50, 0, 0))), [(230, 250)])
    # Two balls of radius 10 whose paths are 12 apart touch at 16.
    ((start, end),) = _swept(axis, Part.makeSphere(10), Part.makeSphere(10, Vector(100, 12, 0)))
    near(start, 284, 0.11)
    near(end, 316, 0.11)


def a_round_part_before_a_flat_one_comes_first():
    axis = insert(SMALL)
    wall = _cube(50, -5, -5, 20).fuse(Part.makeSphere(3, Vector(50, 5, 5)))
    same(_swept(axis, _cube(0), wall), [(237, 270)])
    # Its flat faces pass each other, though their bounding boxes meet.
    ring = Part.makeCylinder(20, 5, Vector(50, 5, 5), ALONG).cut(
        Part.makeCylinder(8, 5, Vector(50, 5, 5), ALONG)
    )
    same(_swept(axis, _cube(0), ring), [])
    # It may end its stroke against a stop, and start it at one.
    same(_swept(axis, _cube(0), Part.Compound([_cube(210), _cube(-210)])), [])


def a_solid_of_many_shells_is_swept_by_its_lumps():
    axis = insert(SMALL)
    lumps = Part.Solid(
        Part.Compound([_cube(x, y).Shells[0] for x, y in ((90, 0), (-50, 5), (20, 30), (95, 2))])
    )
    same((len(lumps.Solids), len(lumps.Shells)), (1, 4))
    same(_swept(axis, _cube(0), lumps), [(140, 305)])
    hollow = Part.makeBox(600, 40, 40, Vector(-300, -15, -15))
    same(_swept(axis, _cube(0), hollow), [(0, 400)])
    hollow = hollow.cut(Part.makeBox(350, 20, 20, Vector(-250, -5, -5)))
    same(_swept(axis, _cube(0), hollow), [(290, 400)])


def facets_meet_where_their_planes_say():
    def facet(*corners):
        return np.array(corners, float).T[:, :, None]

    # A star of David, whose overlap has no corner of either, against the plane x = 10 + y.
    flat = facet((0, -3, -1), (0, 3, -1), (0, 0, 2))
    slanted = facet((13, 3, 1), (7, -3, 1), (10, 0, -2))
    same(facets.meetings(flat, slanted, lambda: None).round(9).tolist(), [[8], [12]])
    same(facets.meetings(flat, slanted + np.array([0, 0, 4])[:, None, None], lambda: None).size, 0)
    # So many that they are paired in batches: each meets only its own.
    rows = np.array([[math.sin(index), 10 * (index % 40), 10 * (index // 40)] for index in range(1000)]).T
    found = facets.meetings(
        flat + rows[:, None] * [[[0]], [[1]], [[1]]], slanted + rows[:, None], lambda: None
    )
    assert np.allclose(np.sort(found[0]), np.sort(8 + rows[0]))


def twin_screws_move_as_one():
    left, right = insert(SMALL), insert(SMALL)
    housing(right).Placement.Base = Vector(0, 500, 0)
    flange = datum(left, "nut_flange").Placement.Base.x
    gantry = body((flange, -30, -24), (15, 560, 60), "Gantry")
    for axis in left, right:
        cut_mounting(axis, gantry)
        carry(axis, [gantry])
    same((_found(left), _found(right)), ([], []))
    pair(left, right)
    same((_found(left), _found(right)), ([], []))
    same((left.Verdict, right.Verdict), ("pass", "pass"))
    # Only the right flange, 10 thick and 48 across, reaches it.
    box((flange - 110, 490, -30), (10, 20, 5.8), "Clear")
    box((flange - 110, 499, 23), (10, 2, 0.5), "Pin")
    for axis in left, right:
        same([each[1:] for each in _found(axis) if each[0] != "Gantry"], [("Pin", 90, 110)])


def a_stacked_axis_takes_its_carriage_along():
    lower, upper = insert(SMALL), insert(SMALL | {"stroke": 300})
    housing(upper).Placement = Placement(Vector(250, -200, 100), Rotation(Vector(0, 0, 1), 90))
    head = box((245, 0, 200), (10, 10, 10), "Head")
    carry(upper, [head])
    carry(lower, [housing(upper)])
    box((345, 0, 200), (10, 10, 10), "Lamp")
    same(_found(lower), [("Head", "Lamp", 290, 310)])
    same(_found(upper), [])
