"""What the axis file states for a released drawing, and how the nut sits."""

import datetime
import json

import ezdxf
import pytest
from ezdxf import bbox
from pytest import approx

from screwcad.axis.reader import load
from screwcad.cli import main
from screwcad.errors import InputError

AXIS = {
    "screw": "SFU1605",
    "stroke": 300,
    "motor": {"model": "23HS30-2804S", "supply": "48 V"},
    "coupling": "auto",
}
EVERY_SHEET = {
    "number": "0107",
    "revision": "B2",
    "date": "1 March 2026",
    "author": r"A. Müller %%c {\P}",
    "general_tolerance": "ISO 2768-fH",
}
SHAFT = {"material": "Cf53", "hardness": "58 HRC", "roughness": "Ra 0.8"}
PARTS = {"material": "S235", "hardness": "120 HB", "roughness": "Ra 3.2"}


def test_each_entry_stands_on_the_sheets_that_it_applies_to(sheets_of):
    sheets = sheets_of(AXIS | {"drawing": EVERY_SHEET | SHAFT | {"parts": PARTS}})
    for sheet, own in zip(sheets, (SHAFT, {}, PARTS), strict=True):
        assert set(EVERY_SHEET.values()) <= set(sheet.texts)
        assert {*SHAFT.values(), *PARTS.values()} & set(sheet.texts) == set(own.values())
        assert "2768-m" not in sheet.words and "Aluminium" not in sheet.words
        assert not sheet.overlaps()


def test_nothing_is_stated_that_was_not_given(sheets_of):
    shaft, holes, _ = sheets_of(AXIS)
    captions = {
        "Material",
        "Hardness",
        "Roughness",
        "Drawing number",
        "Revision",
        "Date",
        "Travel compensation",
    }
    assert not captions & {*shaft.texts, *holes.texts}


def test_the_longest_entries_are_drawn_whole(sheets_of):
    letters = dict(zip((*EVERY_SHEET, *SHAFT), "ЖШЩЮФЫДЦ", strict=True))
    entries = {key: letter * (3 if key == "revision" else 200) for key, letter in letters.items()}
    shaft, _ = sheets_of({"screw": "SFU1605", "drawing": entries})
    assert not shaft.overlaps()
    assert {key: shaft.words.count(letter) * letter for key, letter in letters.items()} == entries
    with pytest.raises(InputError, match=r"drawing\.author.*200"):
        load({"screw": "SFU1605", "drawing": {"author": "W" * 201}})


def test_entries_stay_as_they_are_written(tmp_path):
    file = tmp_path / "axis.yaml"
    file.write_text("screwcad: 1\nscrew: SFU1605\ndrawing: {number: 010, revision: 1.10, date: 2026-03-01}\n")
    stated = {"number": "010", "revision": "1.10", "date": "2026-03-01"}
    assert load(load(file).to_dict()).to_dict()["drawing"] == stated
    assert (
        load({"screw": "SFU1605", "drawing": {"date": datetime.date(2026, 3, 1)}}).drawing.date
        == "2026-03-01"
    )


@pytest.mark.parametrize("flange", ["drive", "far"])
def test_the_nut_is_drawn_with_its_flange_to_the_right_end(flange, sheets_of):
    shaft, holes = sheets_of({"screw": "SFU1605", "stroke": 300, "flange": flange, "nut_angle": "-90 deg"})
    halves = [line for line in shaft.document.groups.get("SHAFT") if line.dxf.layer == "PHANTOM"]
    nut = bbox.extents(halves)
    # An SFU1605 has a Ø48 flange, 10 thick, at one end of its body.
    rim = sorted(x for x, y in halves[0].vertices() if abs(y) == approx(24))
    ends = (nut.extmin.x, nut.extmin.x + 10) if flange == "drive" else (nut.extmax.x - 10, nut.extmax.x)
    assert rim == approx(ends)
    assert f"Nut, flange towards the {flange} end" in shaft.texts
    assert f"the {flange} end" in holes.texts
    assert "270° clockwise" in shaft.texts and "270° clockwise" in holes.texts


def test_a_pretension_puts_its_travel_compensation_on_the_shaft(tmp_path, capsys):
    duty = {"mass": "20 kg", "speed": "100 mm/s", "acceleration_time": "0.1 s", "pretension_rise": "3 K"}
    file = tmp_path / "axis.json"
    file.write_text(
        json.dumps(
            {"screwcad": 1, "screw": "BNF2505-5", "stroke": 600, "mounting": "fixed-fixed", "duty": duty}
        )
    )
    main(["drawing", str(file), "-o", str(tmp_path / "x.dxf")])
    texts = [text.dxf.text for text in ezdxf.readfile(tmp_path / "x.dxf").paperspace("Sheet").query("TEXT")]
    figure, over = texts[texts.index("Travel compensation") + 1].replace("−", "-").split(" over ")
    # THK: steel grows by 12 µm a metre and kelvin.
    assert float(figure) == approx(-12e-6 * 3 * float(over), abs=5e-4)
