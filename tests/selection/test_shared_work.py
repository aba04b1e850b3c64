"""What screws share in a selection must be what each would get alone."""

import copy
import json
import os
import pickle
import shutil
import sys
from pathlib import Path

import pytest

import screwcad
from screwcad.axis.reader import load
from screwcad.catalog.order import Order
from screwcad.catalog.records import Screw
from screwcad.checks.case import _UNASSUMING, Case
from screwcad.checks.run import corners_of
from screwcad.layout.holding import holding_anew, holding_of
from screwcad.layout.resolve import resolve
from screwcad.messages.measures import INCHES
from screwcad.model.notice import notice
from screwcad.order import complete_order
from screwcad.selection.candidate import size
from screwcad.selection.fitting import first_tries, without_screw
from screwcad.selection.ranking import select
from screwcad.selection.trials import try_screws

ROOT = Path(__file__).parents[2]
LIGHT = {"stroke": 50, "duty": {"mass": 1, "speed": "5 mm/s", "acceleration_time": 0.5}}
HELD = [
    {},
    {"mounting": "fixed-fixed"},
    {"mounting": "fixed-free"},
    {"supports": {"fixed": "FK12"}},
    {"supports": {"fixed": "FK12", "fixed_reversed": True}},
    {"ends": {"drive": "J2"}},
    {"machining": {"chamfer": 0.2}},
    {"flange": "far"},
]


def outcome(find, axis, order):
    try:
        return find(axis, order)
    except screwcad.InputError as error:
        return str(error)


def assert_held_as_alone(axes, screws):
    for screw in screws:
        for bare in axes:
            for ordered in (Order(screw), Order(screw, length=900), Order(screw, drive_end="H1")):
                axis = bare.with_order(ordered)
                if not isinstance(order := outcome(lambda axis, _: complete_order(axis)[0], axis, None), str):
                    assert outcome(holding_of, axis, order) == outcome(holding_anew, axis, order), screw.model


def test_every_screw_is_held_as_it_would_be_alone():
    axis = screwcad.load(LIGHT)
    assert_held_as_alone([axis], sorted(axis.catalog.all(Screw), key=size))


def test_one_axis_does_not_get_the_supports_of_another():
    catalog = screwcad.load(LIGHT).catalog
    axes = [load(LIGHT | keys, catalog=catalog) for keys in HELD]
    assert_held_as_alone(axes, sorted(catalog.all(Screw), key=size)[::23])


@pytest.mark.parametrize("model", ["SFU1605", "BNF2005-5", "R20-5T4-FSI", "Tr16x4", "SRF25x5"])
def test_a_screw_that_differs_in_any_one_figure_is_held_by_its_own(model):
    axis = screwcad.load(LIGHT)
    screw = screwcad.load(model).order.screw
    # Each value that some shipped screw has for a key, so that a new key is tried too.
    for key in Screw.model_fields.keys() - {"nut", "other"}:
        values = list(dict.fromkeys(getattr(each, key) for each in axis.catalog.all(Screw)))
        for value in values[:: len(values) // 4 + 1]:
            other = screw.model_copy(update={key: value})
            if (other.root_diameter or 0) < other.crest_diameter and not other.finished_ends:
                assert_held_as_alone([axis], [screw, other])


@pytest.mark.parametrize(
    "starter", sorted((ROOT / "templates" / "starters").glob("*.yaml")), ids=lambda p: p.stem
)
def test_what_a_case_hands_on_reads_no_assumed_figure(starter):
    axis = screwcad.load(starter)
    layout = resolve(axis) if axis.order else select(axis, limit=1)[0].layout
    usual = corners_of(layout).usual
    # Without any assumed figures, reading one is an error.
    blind = Case(usual.axis, usual.order, usual.screw, usual.stroke, usual.method, None, layout)
    for name in _UNASSUMING:
        assert getattr(blind, name) == getattr(usual, name), name


def test_a_trial_does_not_depend_on_its_neighbours():
    axis = without_screw(screwcad.load(ROOT / "examples" / "vertical-axis.yaml"))
    screws = sorted(axis.catalog.all(Screw), key=size)[::9]
    alone = [try_screws(axis, [screw], screen=True, with_json=True, keep=False)[0] for screw in screws]
    assert {"pass", "fail", "hopeless"} <= {trial.verdict for trial in alone}
    # In threes only the first is screened beforehand, and in one batch all are.
    for count in (3, len(screws)):
        batches = (screws[start : start + count] for start in range(0, len(screws), count))
        together = [
            each
            for batch in batches
            for each in try_screws(axis, batch, screen=True, with_json=True, keep=False)
        ]
        assert together == alone


def test_a_screw_that_cannot_be_checked_costs_only_its_own_trial():
    axis = without_screw(screwcad.load(LIGHT))
    sound = axis.catalog.get("SFU1605", Screw)
    tries = first_tries(axis, [sound, sound.model_copy(update={"method": "Nobody"}), sound])
    assert [each and each.model for each in tries] == ["SFU1605-4", None, "SFU1605-4"]


def test_changing_one_report_s_data_changes_no_other():
    report = screwcad.check("SFU1605 500mm")
    before, data = copy.deepcopy(report.to_dict()), report.to_dict()
    data["notices"][0]["text"] = data["estimated"][0]["rule"] = "changed"
    assert report.to_dict() == before


def test_a_notice_is_the_same_in_another_process():
    said = notice("sag", sag=25.4).shown_in(INCHES)
    assert pickle.loads(pickle.dumps(said)) == said
    assert "1 in" in copy.deepcopy(said).text


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
@pytest.mark.parametrize("name", [b"k\xe9t", "két \\x41 🔩".encode()])
def test_the_json_is_ascii_and_holds_any_path(tmp_path, name):
    folder = tmp_path / os.fsdecode(name)
    folder.mkdir()
    shutil.copy(ROOT / "tests" / "frozen" / "catalog-1.csv", folder)
    found = select(screwcad.load(LIGHT, catalogs=[folder]), series="MTF", with_json=True)
    text = "".join(found._json_pieces({}))
    assert text.isascii()
    assert json.loads(text)["candidates"][0]["axis"]["catalogs"] == [str(folder)]
