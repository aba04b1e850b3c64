"""Cutters with tapped and counterbored holes, a depth, and clearance on the bore."""

import csv
import math

import cadquery as cq
import pytest

from screwcad import parts
from screwcad.components.bolts import socket_head, tap_drill
from screwcad.errors import InputError

#: SFU1605: a Ø28 body and six M5 bolts on Ø38.
NUT = "SFU1605"


def disc(diameter, length):
    return math.pi / 4 * diameter**2 * length


def removed(plate, cutter):
    left = plate.cut(cutter)
    assert left.isValid()
    assert len(left.Solids()) == 1
    return plate.Volume() - left.Volume()


def wall(thickness):
    return cq.Solid.makeBox(thickness, 100, 100, (0, -50, -50))


def test_the_tables_are_the_standards(shared):
    with (shared / "kits" / "standards.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["standard"] == "ISO 4762"]
    assert len(rows) == 13
    for row in rows:
        head, diameter, depth = socket_head(row["size"])
        assert tap_drill(row["size"]) == float(row["tap_drill_mm"])
        assert (head, diameter) == (float(row["head_d_mm"]), float(row["cbore_d_mm"]))
        assert depth == float(row["cbore_depth_mm"] or depth) > float(row["head_h_mm"])


def test_a_fine_thread_is_drilled_by_its_own_pitch():
    assert (tap_drill("M8x1"), tap_drill("M26×1.5")) == (7, 24.5)


def test_tapped_holes_are_blind_and_the_bore_goes_through():
    cutter = parts.cutter(NUT, holes="tapped", depth=12, bore_clearance=0.2)
    assert removed(wall(20), cutter) == pytest.approx(disc(28.2, 20) + 6 * disc(4.2, 12))


def test_a_depth_reaches_through_a_thick_part():
    cutter = parts.cutter(NUT, holes="clearance", depth=90)
    assert removed(wall(90), cutter) == pytest.approx(disc(28, 90) + 6 * disc(5.5, 90))


def test_heads_sink_into_the_far_side_of_a_table():
    cutter = parts.cutter("DSG16H", holes="counterbored", depth=12)
    top = cutter.BoundingBox().zmin
    near, far = (cq.Solid.makeBox(200, 200, 6, (-100, -100, top + z)) for z in (0, 6))
    assert removed(near, cutter) == pytest.approx(4 * disc(5.5, 6))
    assert removed(far, cutter) == pytest.approx(4 * (disc(5.5, 0.6) + disc(10, 5.4)))


def test_a_counterbore_that_would_touch_the_bore_opens_into_it():
    cutter = parts.cutter(NUT, holes="counterbored", depth=15)
    assert removed(wall(9), cutter) == pytest.approx(disc(28, 9) + 6 * disc(5.5, 9))
    assert removed(wall(15), cutter) > disc(28, 15) + 6 * (disc(5.5, 9.6) + disc(10, 5.4))


@pytest.mark.parametrize(
    ("spec", "options", "place", "cause"),
    [
        ("DSG16H", {"holes": "tapped"}, "holes", "itself tapped"),
        (NUT, {"holes": "taped"}, "holes", "Did you mean tapped"),
        (NUT, {"holes": "counterbored"}, "depth", "thickness"),
        (NUT, {"holes": "counterbored", "depth": 6}, "depth", "7.9 mm"),
        (NUT, {"depth": 0}, "depth", "number of mm"),
        (NUT, {"depth": math.nan}, "depth", "number of mm"),
        (NUT, {"depth": "deep"}, "depth", "number of mm"),
        (NUT, {"bore_clearance": -0.1}, "bore_clearance", "number of mm"),
        (NUT, {"bore_clearance": 4.5}, "bore_clearance", "run into the bolt holes"),
    ],
)
def test_what_makes_no_sense_is_refused(spec, options, place, cause):
    with pytest.raises(InputError, match=cause) as caught:
        parts.cutter(spec, **options)
    assert caught.value.place == place
