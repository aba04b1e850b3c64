"""`screwcad.design`, `show` and `models`: the figures, which need no CAD kernel."""

import copy
import json
import math
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import screwcad
from screwcad.cli import main

AXIS = {"screw": "SFU1605", "length": "500 mm", "stroke": "300 mm"}


def test_nothing_but_solids_loads_the_kernel(tmp_path):
    script = f"""
import sys, screwcad
design = screwcad.design({AXIS | {"motor": {"frame": "NEMA 23"}}}).at(10)
design.report.verdict, design.dimensions, design.holes, design.frames["nut_flange"].local((0, 0, 0))
design.write("parts.csv"), design.write("drawing.svg")
screwcad.design("BK12").holes, screwcad.show("BK12"), screwcad.models(kind="motor")
[getattr(screwcad, name) for name in screwcad.__all__ if name != "parts"]
assert not {{"OCP", "cadquery"}} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)


def test_the_dimensions_are_those_asked_for_and_those_of_the_catalogue():
    design = screwcad.design(AXIS)
    printed = {"diameter_mm": 16, "lead_mm": 5, "nut_diameter_mm": 28, "nut_bolt_circle_mm": 38}
    assert (printed | {"length_mm": 500, "stroke_mm": 300}).items() <= design.dimensions.items()
    assert design.estimated_dimensions == ("root_diameter_mm",)
    assert "length_mm" in screwcad.design("SFU1605").estimated_dimensions


def test_the_report_is_that_of_check():
    assert screwcad.design(AXIS).report == screwcad.check(AXIS)


def test_a_unit_on_its_own_has_the_figures_of_its_row():
    unit = screwcad.design("BK12")
    assert (unit.dimensions["width_mm"], unit.dimensions["center_height_mm"], unit.position) == (60, 25, None)
    mount, holes = unit.frames["fixed_mount"], unit.holes["fixed_support"]
    assert {mount.local(hole.center) for hole in holes} == {(x, y, 0) for x in (-6.5, 6.5) for y in (-23, 23)}
    assert {(hole.direction, hole.diameter_mm, hole.bolt) for hole in holes} == {((0, 0, -1), 6.6, "M6")}
    assert {hole.direction for hole in screwcad.design("BK12", mount_by="axial").holes["fixed_support"]} == {
        (1, 0, 0)
    }
    assert screwcad.design("BK/BF12").dimensions["far_journal_mm"] == 10


def test_the_nuts_frame_and_holes_travel_and_the_rest_stays():
    middle = screwcad.design(AXIS)
    start, moved = middle.at(0), screwcad.design(AXIS, position="2 in")
    assert (middle.position, moved.position) == (150, pytest.approx(50.8))
    x = start.frames["nut_flange"].origin[0] + 50.8
    assert moved.frames["nut_flange"].origin == pytest.approx((x, 0, 0))
    places = [(hole.center[0], math.hypot(*hole.center[1:])) for hole in moved.holes["nut"]]
    assert places == [pytest.approx((x, 19))] * 6
    assert moved.holes["far_support"] == start.holes["far_support"]


def test_a_hole_says_whether_its_place_is_printed_and_whether_it_may_be_tapped():
    assert {(hole.estimated, hole.tappable) for hole in screwcad.design(AXIS).holes["nut"]} == {(False, True)}
    assert {hole.tappable for hole in screwcad.design("DSG16H").holes["bracket"]} == {False}
    nut = {"diameter": "28 mm", "length": "42 mm", "flange_diameter": "48 mm", "bolt_circle": "38 mm"}
    own = {"model": "Mine", "diameter": "16 mm", "lead": "5 mm", "nut": nut}
    assert {hole.estimated for hole in screwcad.design({"screw": own}).holes["nut"]} == {True}


def test_a_wrong_name_is_told_the_right_ones():
    with pytest.raises(KeyError, match="Did you mean nut_flange"):
        screwcad.design(AXIS).frames["nut_flang"]
    with pytest.raises(KeyError, match="Choose from: nut, fixed_support, far_support"):
        screwcad.design(AXIS).holes["motor"]


@pytest.mark.parametrize(
    ("call", "place", "cause"),
    [
        (lambda: screwcad.design(AXIS).at(301), "position", "outside the stroke"),
        (lambda: screwcad.design(AXIS, position="3 kg"), "position", "length"),
        (lambda: screwcad.design("BK12", position=0), "position", "no nut"),
        (lambda: screwcad.models(maker="TKH"), "maker", "THK"),
        (lambda: screwcad.design(AXIS).cutter("nutt"), "role", "Did you mean nut"),
        (lambda: screwcad.models(maker=["THK"]), "maker", "Commas"),
        (lambda: screwcad.models(kind="motors"), "kind", "motor"),
        (lambda: screwcad.show("WTF2040-9"), "'WTF2040-9'", "WTF2040-2"),
        (lambda: screwcad.show(1605), None, "text"),
    ],
)
def test_bad_input_names_its_place(call, place, cause):
    with pytest.raises(screwcad.InputError, match=cause) as raised:
        call()
    assert raised.value.place == place


@pytest.mark.parametrize("given", [str, Path, lambda path: iter([path])])
def test_own_catalogues_may_be_one_path_or_any_iterable(given, tmp_path):
    path = tmp_path / "own.csv"
    path.write_text("model,maker,diameter [mm],lead [mm]\nX1,Mine,16,7\n")
    assert screwcad.design("X1", catalogs=given(path)).dimensions["lead_mm"] == 7
    assert screwcad.load("X1", catalogs=given(path)).screw == screwcad.show("X1", catalogs=given(path)).model


def test_show_and_models_give_the_commands_json(capsys):
    def printed(*words):
        main([*words, "--json"])
        return json.loads(capsys.readouterr().out)

    model = screwcad.show("WTF2040-2")
    assert (model.lead_mm, model["diameter_mm"], model.maker) == (40, 20, "THK")
    assert json.loads(json.dumps(model)) == printed("show", "WTF2040-2")
    assert pickle.loads(pickle.dumps(model)) == copy.deepcopy(model) == model

    listed = screwcad.models(maker="THK", series="WTF")
    assert [each.model for each in listed] == [
        each["model"] for each in printed("list", "--maker", "THK", "--series", "WTF")
    ]
    assert "WTF2040-2" in listed and model in listed and "SFU1605" not in listed
