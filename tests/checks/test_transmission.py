"""Couplings and belts, against their catalogues' rows and closed forms."""

import csv
import math

import pytest
from pytest import approx

from screwcad.axis.reader import load
from screwcad.catalog.index import Catalog
from screwcad.catalog.transmission import BeltRecord, CouplingRecord
from screwcad.errors import InputError
from screwcad.formulas import belts

#: Ø16 × 5 without preload, on a Ø10 seat. It is 90 % efficient.
SCREW = {"like": "SFU1605", "efficiency": 0.9, "practical_efficiency": 0.9}
NM_PER_N = 5 / (2000 * math.pi * 0.9)
#: 20 teeth of 5 mm have a pitch radius of 50 / π mm. Ten are in mesh, and the spans are 100 mm long.
EVEN = {"profile": "T5", "width": 10, "motor_teeth": 20, "screw_teeth": 20, "length": 300}
RADIUS = 0.05 / math.pi
JAW = "ROTEX GS 14 98ShA"


@pytest.fixture
def driven(checked, steady):
    """The report on a duty that takes this torque at the screw."""

    def report(torque=1.0, rpm=100, mass=None, **keys):
        return checked(SCREW, stroke=300, duty=steady(torque / NM_PER_N, rpm, mass=mass), **keys)

    return report


@pytest.fixture
def train(laid_out):
    return lambda **keys: laid_out("SFU1605", stroke=300, **keys).drive_train


def ids(report):
    return {each.id for each in report.notices}


def test_the_rows_are_those_of_the_sources(shared):
    def rows(name):
        return list(csv.DictReader((shared / "drive" / name).read_text("utf-8").splitlines()))

    printed = {row["model"]: row for row in rows("couplings.csv")}
    columns = {
        "diameter": "outer_dia_mm", "length": "length_mm", "hub_length": "hub_length_mm",
        "bore_min": "bore_min_mm", "bore_max": "bore_max_mm", "peak_torque": "peak_torque_Nm",
        "stiffness": "torsional_stiffness_Nm_per_rad", "inertia": "inertia_kgm2",
        "max_speed": "top_speed_rpm",
    }  # fmt: skip
    for record in Catalog().all(CouplingRecord):
        row = printed[record.model]
        for field, column in columns.items():
            assert not row[column] or getattr(record, field) == approx(float(row[column])), record.model
        assert record.rated_torque == (float(row["rated_torque_Nm"]) if row["standing"] == "maker" else None)
    printed = {f"{row['product']}-{row['width_mm']}".rstrip("-"): row for row in rows("belts.csv")}
    for record in Catalog().all(BeltRecord):
        row = printed[record.model]
        assert record.pitch == float(row["pitch_mm"])
        rating = row["permissible_cord_tension_N"] or row["working_tension_N_per_25.4mm_width"]
        assert (record.cord_tension or record.working_tension) == float(rating)
        for rpm, force in zip(record.tooth_speeds, record.tooth_forces, strict=True):
            assert force == float(row[f"tooth_force_{rpm:g}rpm_N_per_cm"])


@pytest.mark.parametrize(
    ("coupling", "shaft", "limit"),
    [(JAW, 10, 5.47), (JAW, 8, 5.14), (JAW, 6.35, 4.81), ({"model": JAW, "keyed": True}, 8, 12.5),
     ("ROTEX GS 19 92ShA", 14, 12), ({"model": "SDS-31C", "slip_torque": "3 Nm"}, 8, 3)],
)  # fmt: skip
def test_a_coupling_takes_its_rating_or_slips_sooner(driven, coupling, shaft, limit):
    for share, status in ((0.999, "pass"), (1.001, "fail")):
        check = driven(share * limit, coupling=coupling, motor={"shaft": shaft}).check("coupling_torque")
        assert (check.status, check.demand, check.limit) == (status, approx(share * limit), limit)


@pytest.mark.parametrize(
    ("coupling", "motor", "limit"),
    [("SDS-31C", {"shaft": 8}, 4), (JAW, {}, 5.47), ({"model": "D25L30", "keyed": True}, {"shaft": 8}, 5),
     ({"rated_torque": "2 Nm"}, {"shaft": 8}, 2)],
)  # fmt: skip
def test_a_coupling_that_lacks_a_figure_can_fail_but_not_pass(driven, coupling, motor, limit):
    assert driven(0.1, coupling=coupling, motor=motor).check("coupling_torque").status == "not_checked"
    assert driven(1.01 * limit, coupling=coupling, motor=motor).check("coupling_torque").status == "fail"


def test_all_that_a_coupling_lacks_is_asked_for_at_once(driven):
    reasons = driven(coupling="D25L30", motor={"shaft": 8}).check("coupling_torque").reasons
    assert [each.id for each in reasons] == ["coupling_unrated", "coupling_grip_unknown"]


def test_a_couplings_speed(driven):
    def status(rpm, coupling):
        return driven(0.1, rpm, coupling=coupling).check("coupling_speed").status

    assert [status(rpm, "AL-075") for rpm in (6990, 7010)] == ["pass", "fail"]
    # 10 m/s at Ø32.2 are 5931 rpm.
    assert [status(rpm, JAW) for rpm in (5900, 5960)] == ["pass", "not_checked"]
    assert status(1, {"rated_torque": "2 Nm"}) == "not_checked"
    printed = [each for each in Catalog().all(CouplingRecord) if each.max_speed]
    assert min(math.pi * each.diameter * each.max_speed / 60_000 for each in printed) > 13.9


@pytest.mark.parametrize(
    ("shaft", "torque", "model"),
    [(8, 2.4, "ROTEX GS 9 98ShA"), (8, 2.6, "ROTEX GS 12 98ShA"), (14, 3.8, "ROTEX GS 14 98ShA"),
     (14, 5.5, "ROTEX GS 19 98ShA")],
)  # fmt: skip
def test_auto_takes_the_smallest_whose_clamps_hold_the_motor(train, shaft, torque, model):
    coupling = train(coupling="auto", motor={"shaft": shaft, "peak_torque": f"{torque} Nm"}).coupling
    assert (coupling.name, coupling.screw_bore, coupling.motor_bore) == (model, 10, shaft)


def test_a_coupling_counts_in_the_inertia_and_the_stiffness(driven):
    without, coupled = driven().values, driven(coupling="SDS-39C").values
    assert coupled["load_inertia_kgm2"] - without["load_inertia_kgm2"] == approx(1.6e-5)
    assert coupled["transmission_stiffness_Nm_per_rad"] == 2300


def test_without_a_coupling_the_result_says_what_to_buy(driven):
    report = driven(2, coupling="none")
    assert report.values["coupling_rating_Nm"] == approx(2)
    assert "coupling_to_buy" in ids(report)
    assert not [check for check in report.checks if check.id.startswith(("coupling", "belt"))]
    framed = driven(2, motor={"frame": "servo 60", "peak_torque": "3.8 Nm"})
    assert framed.values["coupling_rating_Nm"] == 3.8
    assert framed.check("coupling_torque") is None
    assert framed.values["load_inertia_kgm2"] == report.values["load_inertia_kgm2"]


def test_a_motor_that_can_overload_the_link_is_named(driven):
    for torque, warned in ((5.1, False), (5.2, True)):
        report = driven(coupling=JAW, motor={"shaft": 8, "peak_torque": f"{torque} Nm"})
        assert ("coupling_at_hard_stop" in ids(report)) == warned
    # 24 N × 1 cm × 10 teeth at a standstill.
    for force, warned in ((239, False), (241, True)):
        report = driven(belt=EVEN, motor={"peak_torque": f"{force * RADIUS} Nm"})
        assert ("belt_at_hard_stop" in ids(report)) == warned


def test_a_belts_length_is_that_of_a_string_round_both_pulleys(train):
    # Radii that differ by half the distance slant the spans by 30°.
    assert belts.length(20, 120, 100) == approx(
        100 * math.sqrt(3) + 10 * 2 * math.pi / 3 + 60 * 4 * math.pi / 3
    )
    assert belts.center_distance(20, 120, belts.length(20, 120, 71)) == approx(71)
    assert belts.teeth_in_mesh(20, 20, 120, 100) == 6
    belt = train(belt=EVEN | {"length": None, "center_distance": 101}).belt
    assert (belt.length, belt.center_distance, belt.teeth_in_mesh) == (300, approx(100), 10)


@pytest.mark.parametrize(("rpm", "tooth"), [(50, 21.7), (1000, 15.88), (3000, 12.37)])
def test_the_teeth_pass_their_printed_force(driven, rpm, tooth):
    limit = tooth * 1 * 10
    for share, status in ((0.999, "pass"), (1.001, "fail")):
        check = driven(share * limit * RADIUS, rpm, belt=EVEN).check("belt_teeth")
        assert (check.status, check.demand, check.limit) == (status, approx(share * limit), approx(limit))


def test_the_small_pulley_sets_the_teeth_and_the_speed(driven):
    belt = EVEN | {"motor_teeth": 30, "screw_teeth": 60, "length": 600}
    check = driven(1, 1000, belt=belt).check("belt_teeth")
    # 13 teeth are in mesh, of which 12 count, at 2000 rpm.
    assert (check.demand, check.limit) == (approx(1 / (3 * RADIUS)), approx(13.69 * 12))
    assert driven(0.1, 3100, belt=belt).check("belt_teeth").status == "not_checked"


def test_the_tooth_force_between_two_speeds_is_not_flattered():
    for record in Catalog().all(BeltRecord):
        speeds, forces = record.tooth_speeds, record.tooth_forces
        for at in range(2, len(speeds) - 1):
            read = belts.tooth_force(
                speeds[:at] + speeds[at + 1 :], forces[:at] + forces[at + 1 :], speeds[at]
            )
            # The table has three digits.
            assert 0.95 * forces[at] < read < 1.001 * forces[at]


def test_the_tight_span_and_the_slack_one(driven):
    def status(id, force, tension):
        return driven(force * RADIUS, belt=EVEN | {"tension": tension}).check(id).status

    # The cords of a T5 belt 10 mm wide take 330 N.
    assert [status("belt_cords", force, 280) for force in (99, 101)] == ["pass", "fail"]
    assert [status("belt_slack", force, 50) for force in (99, 101)] == ["pass", "fail"]


def test_a_rubber_belt_needs_its_makers_rating(driven):
    def status(torque, **keys):
        return driven(torque, belt=EVEN | {"profile": "htd5m", "width": 15} | keys).check("belt_teeth").status

    greatest = 454 * 15 / 25.4 * RADIUS
    assert [status(share * greatest) for share in (0.99, 1.01)] == ["not_checked", "fail"]
    assert [status(torque, rated_torque="2 Nm") for torque in (1.99, 2.01)] == ["pass", "fail"]


def test_a_belt_acts_as_its_ratio_and_side_load_do(driven):
    motor = {"peak_torque": "5 Nm", "inertia": "0 kg*m2", "efficiency": "95 %"}
    belted = driven(belt=EVEN | {"screw_teeth": 40, "tension": 150}, motor=motor)
    stated = driven(motor=motor | {"ratio": 2, "side_load": 300})
    assert belted.values["peak_torque_Nm"] == approx(1 / 2 / 0.95)
    for key in ("support_radial_load_N", "support_life_h"):
        assert belted.values[key] == approx(stated.values[key])
    assert belted.check("shaft_end").limit == approx(stated.check("shaft_end").limit)
    assert belted.check("shaft_end").limit < driven().check("shaft_end").limit


def test_a_tension_that_is_not_given_keeps_both_spans_taut_at_the_motors_peak(driven):
    values = driven(belt=EVEN, motor={"peak_torque": "2 Nm"}).values
    assert values["belt_tension_N"] == approx(1 / RADIUS)
    assert values["belt_frequency_Hz"] == approx(math.sqrt(1 / RADIUS / 0.024) / 0.2)
    assert driven(belt=EVEN, motor={"side_load": 180}).values["belt_tension_N"] == 90


def test_a_belts_inertia_and_stiffness(driven):
    def disc(teeth, bore):
        return math.pi / 32 * 7850 * ((teeth * 0.005 / math.pi + 0.003) ** 4 - bore**4) * 0.016

    belt = EVEN | {"screw_teeth": 40, "pulleys": "steel"}
    added = 4 * driven(belt=belt, motor={"shaft": 8}).values["load_inertia_kgm2"]
    added -= driven().values["load_inertia_kgm2"]
    assert added == approx(disc(40, 0.01) + 4 * disc(20, 0.008) + 0.024 * 0.3 * (2 * RADIUS) ** 2)
    stiffness = driven(belt=EVEN | {"specific_stiffness": "90 kN"}).values[
        "transmission_stiffness_Nm_per_rad"
    ]
    assert stiffness == approx(2 * 90_000 / 0.1 * RADIUS**2)


def test_the_pulleys_material_decides_no_verdict(driven):
    belt = EVEN | {"motor_teeth": 60, "screw_teeth": 60, "length": 600}
    motor = {"inertia": "1 kg*cm2", "max_inertia_ratio": 12}
    found = [
        driven(mass=1, belt=belt | {"pulleys": material}, motor=motor).check("inertia_ratio").status
        for material in ("Aluminum", None, "steel")
    ]
    assert found == ["pass", "not_checked", "fail"]


@pytest.mark.parametrize(
    ("belt", "motor", "teeth"),
    [({"ratio": 1.33}, {}, (21, 28)), ({}, {"ratio": 2.5}, (20, 50)), ({}, {}, (20, 20)),
     ({"motor_teeth": 24}, {"ratio": 1}, (24, 24)),
     ({"motor_teeth": 18, "ratio": 2}, {}, (18, 36)), ({"screw_teeth": 20, "ratio": 0.5}, {}, (40, 20))],
)  # fmt: skip
def test_the_teeth_follow_from_a_ratio(laid_out, belt, motor, teeth):
    layout = laid_out("SFU1605", belt={"profile": "AT5", "width": 16} | belt, motor=motor)
    found = layout.drive_train.belt
    assert (found.motor_pulley.teeth, found.screw_pulley.teeth) == teeth
    assert layout.axis.motor.ratio == load(layout.axis.to_dict()).motor.ratio == teeth[1] / teeth[0]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"coupling": "AL-035", "motor": {"shaft": 14}}, "coupling: AL-035 does not fit.*These do: AL-050, "),
        ({"coupling": "SDS-19C", "motor": {"shaft": 14}}, "does not fit"),
        ({"coupling": "auto"}, "coupling: `auto` needs the motor's shaft"),
        ({"coupling": "BK12"}, "BK12 is a support, not a coupling"),
        ({"coupling": JAW, "belt": EVEN}, "by a coupling or by a belt"),
        ({"coupling": JAW, "motor": {"ratio": 2}}, "no ratio"),
        ({"belt": EVEN, "motor": {"ratio": 2}}, "belt: .* ratio of 1, but motor.ratio is 2"),
        ({"belt": EVEN | {"tension": 100}, "motor": {"side_load": 100}}, "pull with 200 N"),
        ({"belt": EVEN | {"screw_teeth": None}}, "give both"),
        ({"belt": EVEN | {"width": 12}}, "listed 6, 10, 16, 25, 32 mm wide"),
        ({"belt": EVEN | {"profile": "T6"}}, "profile 'T6'"),
        ({"belt": EVEN | {"length": 302}}, "no whole number"),
        ({"belt": EVEN | {"length": 150}}, "would touch"),
        ({"belt": EVEN | {"motor_teeth": 9}}, "10 teeth or more"),
        ({"belt": EVEN | {"profile": "GT2"}}, "too small for the screw's Ø10"),
    ],
)
def test_what_cannot_be_built_is_refused(train, keys, words):
    with pytest.raises(InputError, match=words):
        train(**keys)


def test_own_rows(tmp_path, driven):
    path = tmp_path / "own.yaml"
    path.write_text(
        "screwcad_catalog: 1\ntables:\n"
        "  - kind: coupling\n    columns: [model, fixed_bores mm, rated_torque Nm, keyed]\n"
        "    rows: [[Beam 8-10, 8 10, 1.5, true]]\n"
        "  - kind: belt\n    columns: [model, profile, pitch mm]\n    rows: [[Plain XL, XL, 5.08]]\n"
    )
    own = {"catalogs": [str(path)]}
    check = driven(coupling="Beam 8-10", motor={"shaft": 8}, **own).check("coupling_torque")
    assert (check.status, check.limit) == ("pass", 1.5)
    with pytest.raises(InputError, match="does not fit"):
        driven(coupling="Beam 8-10", motor={"shaft": 10}, **own)
    report = driven(belt={"profile": "XL", "width": 9.5}, **own)
    assert {report.check(id).status for id in ("belt_teeth", "support_load", "shaft_end")} == {"not_checked"}


def _with_shaft(driven, length, torque, **keys):
    motor = {"frame": "NEMA 23", "shaft": "10 mm", "shaft_length": length}
    return driven(torque, motor=motor, **keys)


#: Each hub takes a third of its length.
OWN_COUPLING = {"diameter": 30, "length": 36, "rated_torque": "6 Nm", "keyed": True}


def _standoff(laid_out):
    """What the motor's plate and a gap take of its shaft."""
    motor = {"frame": "NEMA 23", "shaft": "10 mm"}
    _, mount, _ = laid_out("SFU1605", stroke=300, motor=motor, coupling=OWN_COUPLING).drive
    return mount.component.plan.thickness + 1


@pytest.mark.parametrize(
    ("held", "torque", "status"),
    [(12, 5, "pass"), (7, 3, "pass"), (7, 4, "not_checked"), (5, 0.1, "not_checked"), (-1, 0.1, "fail")],
)
def test_a_shaft_passes_the_share_of_the_rating_that_it_fills_of_its_hub(
    driven, laid_out, held, torque, status
):
    report = _with_shaft(driven, _standoff(laid_out) + held, torque, coupling=OWN_COUPLING)
    assert report.check("coupling_torque").status == status


def test_a_pulley_that_the_motors_shaft_does_not_reach_fails(driven):
    assert _with_shaft(driven, 2, 0.1, belt=EVEN).check("belt_teeth").status == "fail"
    assert _with_shaft(driven, 35, 0.1, belt=EVEN).check("belt_teeth").status == "pass"
