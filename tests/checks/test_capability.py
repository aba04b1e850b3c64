"""A duty just under each figure passes the check that is named, and one just over does not."""

import math
import random

import pytest

from screwcad.checks.curves import plots
from screwcad.checks.run import judgement_of, run_checks

SCREWS = ["WTF2040-2", "BTK1405V-2.6", "BIF2505-5", "SFU1605", "SFU1204", "SRF15x5", "Tr12x3", "Tr20x4"]
MOUNTINGS = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]
UNDER, OVER = 0.999, 1.001
CURVE = [["0 rpm", "1.8 Nm"], ["600 rpm", "1.2 Nm"], ["1500 rpm", "0.3 Nm"]]
MOTORS = [
    {},
    {"max_speed": "3000 rpm", "peak_torque": "3.8 Nm", "rated_torque": "1.3 Nm", "inertia": "3e-5 kg*m^2"},
    {"peak_torque": "1 Nm", "inertia": "3e-5 kg*m^2", "ratio": 2},
    {"frame": "NEMA 23", "inertia": "480 g*cm2", "curve": CURVE},
    {"model": "23HS30-2804S", "supply": "48 V"},
]
#: A single move has no say in these.
OF_THE_CYCLE = {"life", "support_life", "motor_rms_torque", "inertia_ratio", "stroke", "length"}


def seeded(seed):
    draw = random.Random(seed)
    duty = {
        "orientation": draw.choice(("horizontal", "vertical")),
        "mass": draw.uniform(2, 15),
        "friction": 0.02,
        "process_force": draw.uniform(0, 50),
        "speed": f"{draw.uniform(5, 20)} mm/s",
        "acceleration": f"{draw.uniform(8, 10)} m/s2",
        "screws": draw.choice((1, 1, 2)),
    }
    duty |= draw.choice(({}, {"guided": True, "temperature_rise": "0 K"}))
    return {
        "screw": draw.choice(SCREWS),
        "mounting": draw.choice(MOUNTINGS),
        # Long enough to reach the speed.
        "stroke": draw.randint(700, 1000),
        "motor": draw.choice(MOTORS),
        "duty": duty,
    }


def asking(duty, id, value):
    """The duty as a user would rewrite it."""
    if id != "thrust":
        return duty | {id: f"{value} {'mm/s' if id == 'speed' else 'mm/s2'}"}
    kept = {key: duty[key] for key in ("guided", "temperature_rise", "screws", "mass") if key in duty}
    phase = {"force": value * duty.get("screws", 1), "speed": "0.001 mm/s", "time": "100 s"}
    return kept | {"phases": [phase], "acceleration_time": "1 s"}


def figures(report):
    return {each.id: each for each in report.capability}


@pytest.mark.parametrize("seed", range(30))
def test_just_under_passes_and_just_over_does_not(laid_out, seed):
    axis = seeded(seed)
    report = run_checks(laid_out(**axis))
    found = figures(report)
    excused = OF_THE_CYCLE | {check.id for check in report.checks if check.falls_short}
    assert list(found) == ["speed", "thrust", "acceleration"]
    for each in found.values():

        def checks(share, each=each):
            duty = asking(axis["duty"], each.id, max(share * each.value, 0.01))
            return {check.id: check for check in judgement_of(laid_out(**axis | {"duty": duty})).checks}

        assert checks(OVER)[each.limited_by].status != "pass", each
        if not each.value:
            continue
        under = checks(UNDER)
        assert under[each.limited_by].status == (
            "not_checked" if each.limited_by in each.not_checked else "pass"
        )
        assert [id for id, check in under.items() if check.falls_short and id not in excused] == []


def test_against_closed_forms(checked):
    """3000 rpm at a lead of 10 mm; T = F·Ph / (2π·η); and T = J·2π·a / Ph."""
    screw = {"diameter": 25, "lead": 10, "root_diameter": 21, "dynamic_load": 30000, "static_load": 60000}
    report = checked(
        screw | {"efficiency": 0.9, "dn_limit": 100000, "axial_play": 0.1},
        stroke=300,
        duty={"mass": 50, "speed": "0.1 m/s", "acceleration": "1 m/s2"},
        motor={"max_speed": "3000 rpm", "peak_torque": "2 Nm", "inertia": "1e-4 kg*m^2"},
    )
    speed, thrust, acceleration = report.capability
    inertia = report.values["load_inertia_kgm2"] + 1e-4
    drag = report.values["peak_torque_Nm"] - inertia * math.tau * 100
    assert (speed.value, speed.limited_by) == (pytest.approx(500), "motor_speed")
    assert thrust.value == pytest.approx((2 - drag) * math.tau * 0.9 / 0.010, rel=2e-4)
    assert acceleration.value == pytest.approx((2 - drag) / inertia * 10 / math.tau, rel=2e-4)
    assert thrust.limited_by == acceleration.limited_by == "motor_peak_torque"


@pytest.mark.parametrize("mounting", MOUNTINGS)
def test_without_a_duty(checked, steady, mounting):
    keys = {"stroke": 800, "mounting": mounting}
    speed, thrust = checked("SFU1605", **keys).capability
    for share, holds in ((UNDER, True), (OVER, False)):
        fast = checked("SFU1605", duty=steady(0, share * speed.value * 60 / 5), **keys)
        hard = checked("SFU1605", duty=steady(share * thrust.value, 1), **keys)
        assert (fast.check(speed.limited_by).status == "pass") is holds
        assert (hard.check(thrust.limited_by).status == "pass") is holds


def test_phases_are_taken_at_the_load_of_the_fastest(checked):
    def report(speed, ramp):
        phases = [{"force": 50, "speed": f"{speed} mm/s", "time": 1}, {"force": 300, "rpm": 5, "time": 1}]
        duty = {"phases": phases, "mass": 30, "orientation": "vertical", "forces": "process"}
        return checked("BIF2505-5", stroke=600, motor=MOTORS[1], duty=duty | {"acceleration_time": ramp})

    found = figures(report(100, 0.1))
    speed, rate = found["speed"], found["acceleration"]
    for share, holds in ((UNDER, True), (OVER, False)):
        assert (
            report(share * speed.value, speed.value / 1000).check(speed.limited_by).status == "pass"
        ) is holds
        assert (report(100, 100 / (share * rate.value)).check(rate.limited_by).status == "pass") is holds


def test_moves_and_a_motion_agree(checked):
    rates = {"speed": "50 mm/s", "acceleration": "2 m/s2"}
    duty = {"mass": 20, "orientation": "vertical", "friction": 0.02}
    moves = [
        {"to": "300 mm", "force": "40 N"} | rates,
        {"by": "10 mm", "speed": "2 mm/s", "acceleration": "1 m/s2", "force": "300 N"},
        {"to": "0 mm"} | rates,
    ]
    one, other = (
        checked("SFU1605", stroke=400, motor=MOTORS[3], duty=duty | keys).capability
        for keys in ({"moves": moves}, rates | {"process_force": 40})
    )
    assert [each.value for each in one] == pytest.approx([each.value for each in other], rel=2e-4)
    assert {each.limited_by for each in one} == {"motor_peak_torque"}


def test_a_coupling_counts_by_itself(checked):
    keys = {"stroke": 300, "coupling": {"rated_torque": "1 Nm", "max_speed": "1200 rpm"}}
    speed, thrust = checked("SFU1605", **keys).capability
    assert speed[1:3] == (pytest.approx(100), "coupling_speed")
    assert thrust[1:3] == (pytest.approx(1 * math.tau * 0.9 / 0.005, rel=0.1), "coupling_torque")


def test_a_pretension_takes_from_the_thrust(checked, steady):
    loose, stretched = (
        figures(checked("SFU2005", stroke=300, mounting="fixed-fixed", duty=duty))["thrust"]
        for duty in (steady(10, temperature_rise="0 K", **keys) for keys in ({}, {"pretension": "500 N"}))
    )
    assert stretched[1:3] == (pytest.approx(loose.value - 500, rel=2e-4), "support_load")


def test_a_figure_names_the_checks_that_lack_their_data(checked):
    assert [each.not_checked for each in checked("SFU1605").capability] == [
        ("critical_speed",),
        ("buckling",),
    ]
    assert [each.not_checked for each in checked("SFU1605", stroke=300).capability] == [(), ()]
    assert "support_load" in figures(checked("Tr12x3", stroke=300))["thrust"].not_checked


def test_the_speed_ends_where_a_motors_curve_does(checked):
    motor = {"frame": "NEMA 23", "inertia": "480 g*cm2", "curve": CURVE}
    speed = figures(checked("SFU1605", stroke=200, motor=motor))["speed"]
    assert speed[1:] == (pytest.approx(1500 * 5 / 60, rel=2e-4), "motor_peak_torque", ())


def test_a_stepper_without_a_curve_leaves_every_figure_open(checked):
    report = checked("SFU1605", stroke=200, motor={"holding_torque": "1.2 Nm", "inertia": "480 g*cm2"})
    assert [each.not_checked for each in report.capability] == [("motor_peak_torque",)] * 2


def test_a_continuous_torque_limits_where_no_peak_is_given(checked):
    report = checked("SFU1605", stroke=300, motor={"rated_torque": "0.5 Nm", "inertia": "1e-5 kg*m^2"})
    thrust = figures(report)["thrust"]
    assert thrust.limited_by == "motor_rms_torque"
    assert thrust.value <= 0.5 * math.tau / 0.005
    assert figures(report)["speed"].not_checked == ("motor_peak_torque",)


def test_a_motor_that_cannot_lift_the_load_has_no_acceleration(checked):
    duty = {"mass": 100, "orientation": "vertical", "speed": "10 mm/s", "acceleration_time": 0.1}
    report = checked(
        "SFU1605", stroke=300, duty=duty, motor={"peak_torque": "0.3 Nm", "inertia": "1e-5 kg*m^2"}
    )
    found = figures(report)
    assert found["acceleration"][1:3] == (0, "motor_peak_torque")


def test_the_plot_follows_a_lead_nuts_pv_limit_and_holds_the_duty(laid_out, steady):
    def report(force, speed):
        return judgement_of(laid_out("Tr20x4", stroke=200, duty=steady(force, speed * 60 / 4))).checks

    layout = laid_out("Tr20x4", stroke=200, duty=steady(200, 60))
    limit, duty = plots(layout, run_checks(layout))["thrust_speed"].lines
    assert duty.points == ((4, 200),)
    thrusts = [thrust for _, thrust in limit.points]
    assert thrusts[0] > thrusts[-2] > thrusts[-1] == 0
    for speed, thrust in limit.points[5:-1:6]:
        for share, short in ((0.99, False), (1.01, True)):
            checks = [check for check in report(share * thrust, speed) if check.id not in OF_THE_CYCLE]
            assert any(check.falls_short for check in checks) is short


def test_a_quick_report_does_not_search(laid_out):
    report = judgement_of(laid_out("SFU1605", stroke=300)).report(beam_figures=False)
    assert report.capability == ()


def test_a_limit_at_a_round_figure_is_not_given_below_it(checked):
    # 1200 rpm × 5 mm.
    report = checked("SFU1605", stroke=300, motor={"max_speed": "1200 rpm"})
    assert next(each.value for each in report.capability if each.id == "speed") == 100
