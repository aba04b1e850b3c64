"""Finding the motor and the ratio with the screw."""

from contextlib import suppress

import pytest

import screwcad
from screwcad.catalog.index import Catalog
from screwcad.catalog.motors import MotorRecord
from screwcad.catalog.records import Screw
from screwcad.errors import InputError
from screwcad.selection.candidate import candidate_for
from screwcad.selection.fitting import fit
from screwcad.selection.weak_motor import stalls

DUTY = {"mass": "40 kg", "process_force": "150 N", "speed": "80 mm/s", "acceleration": "1 m/s2"}
AXIS = {"stroke": "400 mm", "duty": DUTY}
FAST = {"stroke": "400 mm", "duty": DUTY | {"speed": "200 mm/s", "acceleration": "4 m/s2"}}


def torque(record):
    return record.holding_torque or record.rated_torque


@pytest.mark.parametrize(
    ("spec", "type"), [(AXIS | {"motor": {"supply": "36 V"}}, "stepper"), (FAST, "servo")]
)
def test_the_motor_passes_and_no_smaller_one_does(spec, type):
    for candidate in screwcad.select(spec, series="SFU", motor=type, limit=2):
        axis = candidate.axis
        report = screwcad.check(axis)
        assert report.verdict == "pass" and report.check("motor_peak_torque")
        chosen = Catalog().get(candidate.to_dict()["motor"], MotorRecord)
        assert chosen.type == type
        for other in Catalog().all(MotorRecord):
            if other.type == type and torque(other) < torque(chosen):
                smaller = screwcad.load(axis | {"motor": axis["motor"] | {"model": other.model}})
                assert candidate_for(smaller).verdict != "pass"


def test_a_supply_and_a_frame_ask_for_a_stepper_of_that_frame():
    first = screwcad.select(AXIS | {"motor": {"supply": "48 V", "frame": "NEMA 34"}}, series="SFU")[0]
    assert Catalog().get(first.axis["motor"]["model"], MotorRecord).frame == "NEMA 34"


def test_a_coupling_is_fitted_to_the_motor_that_is_found():
    spec = AXIS | {"motor": {"supply": "48 V"}, "coupling": "auto"}
    report = screwcad.check(screwcad.select(spec, series="SFI")[0].axis)
    assert report.verdict == "pass" and report.check("coupling_torque")


def test_a_screw_that_is_set_aside_unseen_would_have_failed():
    axis = screwcad.load(AXIS | {"motor": {"model": "23HS30-2804S", "supply": "48 V"}})
    stalled = [screw for screw in Catalog().all(Screw) if stalls(axis, screw)]
    assert len(stalled) > 500
    checked = 0
    for screw in stalled[::40]:
        with suppress(InputError):
            assert "motor_peak_torque" in fit(axis, screw).failed, screw.model
            checked += 1
    assert checked > 10


def test_a_named_motor_stays():
    found = screwcad.select(FAST | {"motor": "HG-KN43J"}, series="SFU")
    assert {each.axis["motor"]["model"] for each in found} == {"HG-KN43J"}


def test_the_ratio_is_the_lowest_that_lets_a_small_motor_do_it():
    spec = FAST | {"screw": "SFE2020-4", "motor": "HG-KN23J"}
    assert screwcad.check(spec).verdict == "fail"
    found = screwcad.select(spec, series="SFE", ratio=True)
    axis = next(each.axis for each in found if each.model == "SFE2020-4")
    assert axis["motor"]["model"] == "HG-KN23J" and screwcad.check(axis).verdict == "pass"
    for lower in (ratio for ratio in (1, 1.5, 2, 3) if ratio < axis["motor"]["ratio"]):
        assert screwcad.check(axis | {"motor": axis["motor"] | {"ratio": lower}}).verdict != "pass"


def test_a_belt_gets_the_pulleys_of_the_ratio():
    belt = {"profile": "AT5", "width": "16 mm", "motor_teeth": 24, "screw_teeth": 24}
    first = screwcad.select(FAST | {"belt": belt}, series="SFE", motor="servo", ratio=True)[0]
    assert first.axis["belt"]["ratio"] == first.to_dict()["ratio"] > 1
    assert screwcad.check(first.axis).verdict == "pass"


def test_where_no_motor_serves_the_motor_is_what_binds():
    spec = AXIS | {"duty": DUTY | {"process_force": "3 kN"}, "motor": {"supply": "12 V", "frame": "NEMA 17"}}
    found = screwcad.select(spec, series="SFK,SFI")
    assert not found and "motor_peak_torque" in found.rejected


def test_advice_names_a_motor_that_passes():
    spec = AXIS | {"screw": "SFU1610", "motor": {"model": "42CM06", "supply": "48 V"}}
    advice = next(each for each in screwcad.check(spec).advice if "the motor" in each)
    model = advice.split("the motor ")[1].rstrip(".")
    assert screwcad.check(spec | {"motor": {"model": model, "supply": "48 V"}}).verdict == "pass"


@pytest.mark.parametrize(
    ("keys", "words"),
    [({"motor": "stepper"}, "motor.supply"), ({"motor": "diesel"}, "no type of motor")],
)
def test_a_search_that_cannot_be_made_says_why(keys, words):
    with pytest.raises(InputError, match=words):
        screwcad.select(AXIS, **keys)


def test_a_near_miss_that_takes_no_coupling_does_not_end_the_search():
    # No motor is fast enough, and BLR is driven by its nut.
    duty = {"mass": 10, "speed": "20 m/s", "acceleration": "900 m/s2"}
    axis = {"stroke": 800, "duty": duty, "motor": {"type": "servo"}, "coupling": "auto"}
    selection = screwcad.select(axis, series="BLR")
    assert not selection
    assert "stops" in selection.advice[0]
