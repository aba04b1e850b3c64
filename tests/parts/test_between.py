"""The nut block and the risers."""

import math
import re
from itertools import combinations

import pytest
from pytest import approx

import screwcad
from screwcad import parts
from screwcad.drawing import write_drawing
from screwcad.drawing.between_sheets import between_sheets
from screwcad.drawing.view import Label
from screwcad.errors import InputError
from screwcad.geometry.solids import solid
from screwcad.geometry.verify import verify
from screwcad.layout.resolve import resolve
from screwcad.report.parts_list import parts_rows

#: BK12 and BF12 hold the axis 25 mm high. BK12 is 60 by 25 mm, with Ø6.6 holes 46 by 13 mm apart.
#: The nut has a Ø28 body, and six M5 bolts on Ø38 in a Ø48 flange that is 10 mm thick and 40 mm across flats.
AXIS = {"screw": "SFU1605", "stroke": "100 mm"}
#: BK17 reaches 25 mm above the axis, and this flange 22 mm where a flat is on top.
BK17 = {"screw": "SFU2005", "nut_angle": "90 deg", "supports": {"fixed": "BK17", "far": "BF15"}}
BLOCK = {"nut_block": {"height": "30 mm"}}


def on_risers(height):
    return {"risers": {"axis_height": f"{height} mm"}}


def laid_out(**keys):
    return resolve(screwcad.load(AXIS | keys))


def rows_of(layout):
    return {row.role: row for row in parts_rows(layout)}


def ids(layout):
    return {each.id for each in layout.notices}


def test_the_frames_move_to_the_base_and_the_table():
    design = screwcad.design(AXIS | BLOCK | on_risers(50))
    heights = {name: frame.origin[2] for name, frame in design.frames.items() if name.endswith("_mount")}
    assert heights == {
        "bracket_mount": 30,
        "fixed_support_mount": -25,
        "far_support_mount": -25,
        "fixed_mount": -50,
        "far_mount": -50,
    }
    assert (design.dimensions["axis_height_mm"], design.dimensions["table_height_mm"]) == (50, 80)


def test_without_risers_the_block_makes_up_the_tables_height():
    design = screwcad.design(AXIS | {"nut_block": {"table_height": "70 mm"}})
    assert design.frames["bracket_mount"].origin[2] == 45


def test_a_low_riser_is_a_spacer_under_longer_bolts():
    layout = laid_out(**on_risers(35))
    volume = (60 * 25 - 4 * math.pi / 4 * 6.6**2) * 10
    assert solid(layout.risers[0].parts[0].shape).Volume() == approx(volume)
    rows = rows_of(layout)
    assert rows["fixed_riser"].mass == approx(volume * 2.7e-6)
    # 31 mm of the support, the riser, and 1.5 d.
    assert rows["fixed_support_bolts"].designation == "ISO 4762 M6 x 50"
    assert "fixed_riser_bolts" not in rows


def test_bolts_reach_two_diameters_and_do_not_bottom():
    layout = laid_out(**BLOCK, **on_risers(70))
    rows, by_role = rows_of(layout), {part.role: part for part in layout.parts()}
    for held, made, size, grip in (("nut", "nut_block", 5, 10), ("fixed_support", "fixed_riser", 6, 31)):
        shape, engaged = solid(by_role[made].shape), int(rows[f"{held}_bolts"].designation.split()[-1]) - grip
        rounds = [face for face in shape.Faces() if face.geomType() == "CYLINDER"]
        threads = [face for face in rounds if face._geomAdaptor().Cylinder().Radius() == approx(size / 2)]
        assert 2 * size <= engaged < min(face.Area() for face in threads) / (math.pi * size)
        assert rows[made].mass == approx(shape.Volume() * 2.7e-6)


def test_a_support_that_is_high_enough_has_no_riser():
    layout = laid_out(supports={"fixed": "BK12", "far": "BF10"}, **on_risers(25))
    assert [riser.component.plan.thickness for riser in layout.risers] == [3]
    assert "unequal_heights" not in ids(layout)


def test_a_support_on_a_riser_cuts_nothing_from_the_base():
    cutter = parts.cutter(AXIS | on_risers(55), "fixed_support", in_place=True)
    assert cutter.BoundingBox().zmin == approx(-55)


@pytest.mark.parametrize("screw", ["SFU1204", "SFU4010", "BNK1202-3", "BLK3232-3.6", "MTF1002-3.7"])
@pytest.mark.parametrize("angle", [0, 17, 90])
def test_the_blocks_holes_meet_nothing(screw, angle):
    keys = {"nut_angle": f"{angle} deg", "nut_block": {"height": "50 mm"}}
    nut = resolve(screwcad.load({"screw": screw, "stroke": "50 mm", **keys})).nut
    (body,), (bore, *cuts) = nut.parts[-1].shape.bodies, nut.parts[-1].shape.cuts
    axial = [bore, *(cut for cut in cuts if cut.start[1:] == cut.end[1:])]
    upright = [cut for cut in cuts if cut not in axial]
    assert (len(axial) - 1, len(upright)) == (len(nut.parts[0].holes.centers), 4)
    for one, other in combinations(axial, 2):
        assert math.dist(one.start[1:], other.start[1:]) - (one.diameter + other.diameter) / 2 >= 0.5
    for cut in axial:
        _, y, z = cut.start
        assert body.low[2] + 1 < z - cut.diameter / 2 < z + cut.diameter / 2 < body.high[2] - 1
        for hole in upright:
            assert abs(hole.start[1]) - abs(y) - (hole.diameter + cut.diameter) / 2 > 1
            assert abs(hole.start[1]) + hole.diameter / 2 < body.high[1] - 1


def test_it_all_fits_together_with_a_folded_motor():
    belt = {"profile": "AT5", "width": "16 mm", "ratio": 2, "folded": True, "angle": "90 deg"}
    drive = {"motor": {"model": "23HS30-2804S"}, "belt": belt}
    layout = laid_out(flange="far", nut_angle="30 deg", **BLOCK, **on_risers(60), **drive)
    assert [each.detail for each in verify(layout) if not each.passed] == []
    assert {frame.origin[2] for frame in layout.frames() if frame.name == "motor_mount_foot"} == {-60}


def test_a_block_that_is_longer_than_its_nut_takes_from_the_stroke():
    keys = {"screw": "Tr8x8(P2)", "stroke": None, "length": "300 mm"}
    bare, held = (resolve(screwcad.load(keys | more)) for more in ({}, BLOCK))
    block = held.nut.parts[-1]
    beyond = block.placement.x + block.shape.bodies[0].high[0] - bare.nut.back
    assert bare.available_stroke - held.available_stroke == approx(beyond)
    assert beyond > 0


@pytest.mark.parametrize(
    ("id", "warns", "quiet"),
    [
        ("nut_below_base", {"screw": "SFU2005", **on_risers(29)}, {"screw": "SFU2005", **on_risers(30)}),
        ("tall_riser", on_risers(101), on_risers(100)),
        (
            "table_below_support",
            {"nut_block": {"height": "25 mm"}, **BK17},
            {"nut_block": {"height": "26 mm"}, **BK17},
        ),
    ],
)
def test_warnings(id, warns, quiet):
    # BK15 is 28 mm to its axis, under a Ø58 flange.
    assert (id in ids(laid_out(**warns)), id in ids(laid_out(**quiet))) == (True, False)


@pytest.mark.parametrize(
    ("keys", "place", "cause"),
    [
        (on_risers(24), "risers.axis_height", "25 mm above its foot"),
        ({"supports": {"fixed": "FK12", "far": "FF12"}, **on_risers(50)}, "risers", "by a foot"),
        ({"supports": "none", **on_risers(50)}, "risers", "by a foot"),
        ({"nut_block": {"height": "24 mm"}}, "nut_block.height", "24.5 mm above the axis. With nut_angle"),
        (
            {"nut_block": {"table_height": "45 mm"}, "nut_angle": "90 deg"},
            "table_height",
            r"45.5 mm above the base\.$",
        ),
        ({"nut_block": {"table_height": "70 mm"}, "supports": "none"}, "table_height", "Give height"),
        ({"nut_block": {"table_height": "70 mm", "height": "30 mm"}}, "nut_block", "either"),
        ({"nut_block": {}}, "nut_block", "either"),
        ({"nut_block": "DSG16H"}, "nut_block", "goes under `bracket`"),
        ({"risers": {"height": "50 mm"}}, "risers", "axis_height"),
        ({"bracket": "DSG16H", **BLOCK}, "nut_block", "DSG16H already"),
        ({"screw": "BNT1404-3.6", **BLOCK}, "nut_block", "plain flanged nut"),
        ({"screw": "BLR1616-3.6", **BLOCK}, "nut_block", "plain flanged nut"),
    ],
)
def test_what_cannot_be_made_is_refused(keys, place, cause):
    with pytest.raises(InputError, match=cause) as caught:
        laid_out(**keys)
    assert place in caught.value.place


def words(sheet):
    labels = [getattr(mark, "label", mark) for view, _ in sheet.views for mark in view.marks]
    return {label.text for label in labels if isinstance(label, Label)}


def test_each_sheet_gives_the_sizes_of_its_solid():
    layout = laid_out(**BLOCK, **on_risers(60))
    made = [layout.nut.parts[-1], *(riser.parts[0] for riser in layout.risers)]
    sheets = [words(sheet) for sheet in between_sheets(layout, failed=False)]
    for part, texts in zip(made, sheets, strict=True):
        box = solid(part.shape).BoundingBox()
        assert {f"{size:g}" for size in (box.xlen, box.ylen, box.zlen)} <= {
            text.split(" ±")[0] for text in texts
        }
    assert {"30 ±0.02", "Ø38", "Bore Ø28.2 +0.1/0 through", "3/5"} <= sheets[0]
    assert {"35 ±0.02", "46", "13", "4× Ø6.6 through", "4/5"} <= sheets[1]


def test_holes_that_rest_on_an_estimate_are_flagged():
    layout = laid_out(screw="CNF1530-6", nut_block={"height": "40 mm"})
    (texts,) = map(words, between_sheets(layout, failed=False))
    assert any(re.fullmatch(r"60°\S", text) for text in texts)
    assert any("must be confirmed before machining" in text for text in texts)
    assert all(hole.estimated for hole in screwcad.design(layout.axis).holes["nut_block"])


def test_each_sheet_is_a_file(tmp_path):
    files = write_drawing(laid_out(**BLOCK, **on_risers(30)), tmp_path / "a.svg")
    assert [file.stem for file in files] == ["a", "a-holes", "a-nut_block", "a-fixed_riser", "a-far_riser"]
