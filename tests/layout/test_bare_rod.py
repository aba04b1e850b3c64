"""A rod and its nut, without supports."""

import pytest

import screwcad
from screwcad.checks.run import run_checks
from screwcad.errors import InputError
from screwcad.geometry.verify import verify
from screwcad.layout.resolve import resolve
from screwcad.report.parts_list import parts_rows

DUTY = {"mass": "20 kg", "speed": "100 mm/s", "acceleration_time": "0.1 s"}
NEED_SUPPORTS = {"buckling", "critical_speed", "support_load", "support_life", "positioning"}


def bare(**keys):
    return resolve(screwcad.load({"screw": "SFU1605", "length": 400, "supports": "none"} | keys))


@pytest.mark.parametrize("supports", ["none", "None", {"fixed": "none"}, {"fixed": "NONE", "far": "none"}])
def test_it_is_threaded_from_end_to_end_and_has_only_its_nut(supports):
    layout = bare(supports=supports)
    assert [(step.kind, step.start, step.end) for step in layout.shaft.steps] == [("raceway", 0, 400)]
    assert [part.role for part in layout.parts()] == ["shaft", "nut"]
    assert [row.role for row in parts_rows(layout)] == ["shaft", "nut", "nut_bolts"]
    assert layout.available_stroke == 400 - layout.screw.nut.length
    assert resolve(screwcad.load(layout.axis.to_dict())).bare


def test_its_solids_are_sound():
    assert {each.id: each.passed for each in verify(bare(length=100))} == dict.fromkeys(
        ("solids", "engagement", "overlap", "nut_fitting"), True
    )


@pytest.mark.parametrize("length", [100, 400, 1200])
def test_what_needs_supports_neither_passes_nor_fails(length):
    report = run_checks(bare(length=length, duty=DUTY, require={"positioning": "5 mm"}))
    open_checks = [check for check in report.checks if check.status != "pass"]
    assert {check.id for check in open_checks} == NEED_SUPPORTS
    assert {reason.id for check in open_checks for reason in check.reasons} == {"no_supports"}
    assert report.verdict == "incomplete"
    assert not [key for key in report.values if "span" in key or "shaft_stiffness" in key or "beam" in key]


@pytest.mark.parametrize(("span", "status"), [(300, "pass"), (3000, "fail")])
def test_a_given_span_is_judged(span, status):
    spans = {"speed": {"length": span, "ends": "supported-supported"}}
    layout = bare(duty=DUTY, spans=spans)
    check = run_checks(layout).check("critical_speed")
    # THK, p. A-696: 9.7 d / l² × 10⁷ between two hinges.
    assert check.limit == pytest.approx(9.7e7 * layout.screw.root_diameter / span**2)
    assert check.status == status


def test_own_steps_are_turned_on_it():
    layout = bare(ends={"drive": [{"diameter": 10, "length": 30}]})
    assert [(step.diameter, step.length) for step in layout.shaft.steps] == [(10, 30), (16, 370)]


def test_no_far_unit_leaves_that_end_free():
    layout = bare(supports={"fixed": "BK12", "far": "none"})
    assert (layout.mounting, layout.far) == ("fixed-free", None)
    assert "far_support_left_out" not in [each.id for each in layout.notices]


@pytest.mark.parametrize(
    ("keys", "place", "cause"),
    [
        ({"length": 30}, "length", "too short: the nut takes"),
        ({"supports": "BK12"}, "supports", "name the units"),
        ({"supports": {"fixed": "none", "far": "BF12"}}, "far", "has no support"),
        ({"supports": {"far": "none"}, "mounting": "fixed-fixed"}, "mounting", "needs a far support"),
        ({"mounting": "fixed-fixed"}, "mounting", "has no mounting"),
        ({"ends": {"drive": "J1"}}, "drive", "made for a support"),
        ({"screw": "BNK1202-3", "length": None}, "supports", "no bare rod"),
        ({"screw": "WTF2040-2ZZ+1200LC7T-H1K", "length": None}, "supports", "no bare rod"),
    ],
)
def test_what_needs_a_support_is_refused(keys, place, cause):
    with pytest.raises(InputError, match=f"{place}.*{cause}"):
        bare(**keys)


@pytest.mark.parametrize("root", [1, 1.4])
def test_a_rod_too_thin_for_a_lock_nut_is_told_to_go_without_supports(root):
    screw = {"diameter": 1.8, "lead": 0.5, "root_diameter": root, "technology": "planetary-roller"}
    with pytest.raises(screwcad.InputError, match=r"too thin for a journal.*supports: none"):
        screwcad.check({"screw": screw, "stroke": 10})
    assert screwcad.check({"screw": screw, "stroke": 10, "supports": "none"}).verdict == "incomplete"
