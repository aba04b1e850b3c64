import math

import cadquery as cq
import numpy as np
import pytest
from msgspec.structs import replace

import screwcad
from screwcad import limits
from screwcad.components.shaft import Flats, Keyway, Shaft, Step
from screwcad.errors import InputError
from screwcad.export.readback import round_trip
from screwcad.geometry import helical
from screwcad.geometry.kernel import SolidError
from screwcad.geometry.prism import Prism
from screwcad.geometry.repeats import is_valid, repeated_faces, volume
from screwcad.geometry.solids import location, solid
from screwcad.layout.resolve import resolve
from screwcad.model.component import Part
from screwcad.model.features import Box, Cylinder, Raceway, Shape, polar

BALLS = Raceway(0, 12, 5, 1, False, "gothic", 25, 22.2, 3.2, phase=1)
STEEP = Raceway(0, 50, 40, 4, True, "gothic", 20, 17.5, 3.2)
ROLLERS = Raceway(0, 7, 5, 5, False, "vee", 30.4, 29.5)
NUT = replace(BALLS, crest_diameter=26.2, root_diameter=28.6)
# The mean of πr² over the rollers' pitch: two flats of 0.05 mm and two cone frustums of 0.45 mm.
ROLLER_AREA = math.pi * (0.05 * (14.75**2 + 15.2**2) + 0.3 * (14.75**2 + 14.75 * 15.2 + 15.2**2))


def rod(raceway, diameter=None, cuts=()):
    body = Cylinder((raceway.start, 0, 0), (raceway.end, 0, 0), diameter or raceway.crest_diameter)
    return Shape((body,), cuts, raceway)


def shaft(raceway, drive, far, **features):
    end = raceway.end
    steps = Step("seat", -20, 0, drive), Step("raceway", 0, end, raceway.crest_diameter)
    return Shaft((*steps, Step("plain", end, end + 10, far)), raceway, **features).part("test")


@pytest.mark.parametrize("turns", [0.1, 1, 1.2, 2, 5.4, 60.37])
@pytest.mark.parametrize("left_hand", [False, True])
def test_any_number_of_turns_has_the_closed_form_volume(turns, left_hand):
    body = solid(rod(replace(ROLLERS, end=5 * turns, left_hand=left_hand)), "helical")
    assert is_valid(body)
    assert volume(body) == pytest.approx(ROLLER_AREA * 5 * turns, rel=1e-5)
    if turns < 6:
        assert body.isValid()
        assert body.Volume() == pytest.approx(ROLLER_AREA * 5 * turns, rel=1e-5)


def test_a_hollow_shaft_and_a_nut_have_their_closed_form_volumes():
    hollow = solid(shaft(ROLLERS, 20, 20, bore=8).shape, "helical")
    assert hollow.Volume() == pytest.approx(7 * ROLLER_AREA + math.pi * (100 * 30 - 16 * 37), rel=1e-5)
    nut = solid(rod(replace(ROLLERS, crest_diameter=29.5, root_diameter=30.4), 50), "helical")
    assert nut.Volume() == pytest.approx(7 * (math.pi * 625 - ROLLER_AREA), rel=1e-5)


@pytest.mark.parametrize("raceway", [BALLS, STEEP, ROLLERS], ids=["balls", "steep", "rollers"])
@pytest.mark.parametrize("ends", ["thin and crest", "root and thick", "between and hollow"])
def test_ends_of_any_diameter_join_the_raceway(raceway, ends):
    root, crest = raceway.root_diameter, raceway.crest_diameter
    flats = Flats(raceway.end, raceway.end + 5, root - 1, crest, "opposite")
    part = {
        "thin and crest": shaft(raceway, 12, crest, keyways=(Keyway(-20, -5, 4, 2.5, 12),), flats=(flats,)),
        "root and thick": shaft(raceway, root, crest + 5),
        "between and hollow": shaft(raceway, (root + crest) / 2, crest, bore=8),
    }[ends]
    assert solid(part.shape, "helical").isValid()
    assert round_trip([part], "helical") == []


@pytest.mark.parametrize(("left_hand", "sign"), [(False, 1), (True, -1)])
def test_the_groove_follows_its_hand_and_phase(left_hand, sign):
    body = solid(rod(replace(BALLS, left_hand=left_hand)), "helical")
    assert not body.isInside(polar(6, 11.2, 0))
    assert body.isInside(polar(6, 11, 0))
    # A quarter of a lead on, a right-hand groove has turned a quarter turn, right-handed about X.
    assert not body.isInside(polar(7.25, 11.2, sign * 90))
    assert body.isInside(polar(7.25, 12.4, -sign * 90))


@pytest.mark.parametrize(
    ("keys", "position"),
    [
        ({"screw": "WTF2040-2"}, 13.7),
        ({"screw": "BNF2505-5", "hand": "left", "flange": "far"}, 0),
        ({"screw": "BLR2020-3.6"}, 21.3),
    ],
)
def test_a_ball_on_the_pitch_circle_touches_shaft_and_nut_at_any_position(keys, position):
    layout = resolve(screwcad.load(keys | {"stroke": 30}))
    raceway, parts = layout.shaft.raceway, {part.role: part for part in layout.parts(position)}
    nut, radius = parts["nut"], layout.screw.pitch_diameter / 2
    placed = [solid(part.shape, "helical").moved(location(part.placement)) for part in (parts["shaft"], nut)]
    _, y, z = nut.placement.z_axis
    for start in {0, raceway.starts - 1}:
        angle = (
            math.degrees(math.atan2(-y, z))
            + 360 * start / raceway.starts
            + 50 * (-1 if raceway.left_hand else 1)
        )
        centre = cq.Vertex.makeVertex(*polar(nut.placement.x + raceway.lead * 50 / 360, radius, angle))
        for body in placed:
            assert body.Shells()[0].distance(centre) == pytest.approx(raceway.ball_diameter / 2, abs=2e-3)


def test_a_port_may_open_into_a_nuts_grooves():
    part = Part("nut", "", (1, 0, 0), rod(NUT, 40, (Cylinder((6, 0, 0), (6, 0, 30), 4),)))
    body = solid(part.shape, "helical")
    assert not any(body.isInside((6, 0, z)) for z in np.linspace(12, 21, 10))
    assert round_trip([part], "helical") == []


def test_a_groove_that_takes_most_of_its_pitch_is_valid():
    # Each flank's section runs through 140°.
    assert solid(rod(Raceway(0, 3, 1, 1, True, "gothic", 14, 13.3, 0.8)), "helical").isValid()


def test_the_turns_share_their_faces():
    short, long = (solid(rod(replace(BALLS, end=end)), "helical") for end in (17, 1002))
    assert len(long.Faces()) - len(short.Faces()) == 3 * 197
    assert len(repeated_faces(long)) == len(repeated_faces(short))


def test_the_most_turns_that_are_allowed_build():
    body = solid(rod(replace(BALLS, end=5 * limits.HELICAL_TURNS)), "helical")
    assert volume(body) == pytest.approx(
        limits.HELICAL_TURNS * solid(rod(replace(BALLS, end=5)), "helical").Volume(), rel=1e-5
    )


def test_too_many_turns_are_refused():
    shape = rod(replace(BALLS, end=5 * limits.HELICAL_TURNS + 1))
    with pytest.raises(InputError, match=f"{limits.HELICAL_TURNS + 1} turns are too many"):
        solid(shape, "helical")
    assert solid(shape).isValid()


def test_a_cut_in_a_shafts_raceway_is_refused():
    with pytest.raises(SolidError, match="reaches into the raceway"):
        solid(rod(BALLS, cuts=(Box((3, -20, 10), (6, 20, 20)),)), "helical")


def test_grooves_that_break_through_a_nut_are_refused():
    with pytest.raises(SolidError, match="break through"):
        solid(rod(NUT, 28), "helical")


def test_a_dropped_turn_is_noticed(monkeypatch):
    faces = Prism.faces
    monkeypatch.setattr(
        Prism, "faces", lambda self, first, last: faces(self, first + (last - first > 3), last)
    )
    with pytest.raises(SolidError, match="closed solid"):
        solid(rod(replace(BALLS, end=41)), "helical")


def test_a_wrong_volume_is_noticed(monkeypatch):
    monkeypatch.setattr(
        helical, "Prism", lambda raceway, rings: Prism(replace(raceway, root_diameter=22.25), rings)
    )
    with pytest.raises(SolidError, match="mm³ in place of"):
        solid(rod(replace(BALLS, end=42)), "helical")
