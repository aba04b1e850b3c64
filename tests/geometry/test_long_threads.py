"""A long helical shaft is small in STEP, and comes back from it valid and true."""

import math
from pathlib import Path

import numpy as np
import pytest
from msgspec.structs import replace
from OCP.BRep import BRep_Tool

from screwcad import export
from screwcad.axis.reader import load
from screwcad.components.shaft import Shaft, Step
from screwcad.export.readback import read_step
from screwcad.geometry.profile import bezier_at, pieces, section_area
from screwcad.layout.resolve import resolve
from screwcad.model.features import Raceway

BALLS = Raceway(0, 62, 5, 1, False, "gothic", 25, 22.2, 3.2, phase=1)
RACEWAYS = {
    "balls": BALLS,
    "less than a ring": replace(BALLS, end=29.9),
    "steep": Raceway(0, 290, 40, 2, True, "gothic", 20, 17.5, 3.2),
    "rollers": Raceway(0, 14, 2, 2, False, "vee", 30.4, 29.5),
    "trapezoid": replace(resolve(load("Tr12x3")).shaft.raceway, start=0, end=35),
}


def off_profile(raceway, points):
    """How far each point lies from the profile, in the axial section through it."""
    x, y, z = points.T
    pitch, hand = raceway.lead / raceway.starts, -1 if raceway.left_hand else 1
    along = x - raceway.phase - hand * raceway.lead * np.arctan2(-y, z) / math.tau
    outline = np.vstack([bezier_at(poles, np.linspace(0, 1, 4000)) for poles in pieces(raceway)])
    at = np.c_[(along - outline[0, 0]) % pitch + outline[0, 0], np.hypot(y, z)][:, None]
    start, run = outline[:-1], np.diff(outline, axis=0)
    share = (((at - start) * run).sum(-1) / (run**2).sum(-1).clip(1e-30)).clip(0, 1)
    return np.linalg.norm(start + share[..., None] * run - at, axis=-1).min(1)


@pytest.mark.parametrize("raceway", RACEWAYS.values(), ids=RACEWAYS)
def test_it_is_read_back_on_its_profile(raceway, tmp_path):
    steps = Step("seat", -20, 0, 8), Step("raceway", 0, raceway.end, raceway.crest_diameter)
    part = Shaft(steps, raceway).part("test")
    (read,) = read_step(export.write("x", [part], tmp_path, ["step"], thread="helical", stem="x")["step"])
    assert len(read.shape.Solids()) == 1 and read.shape.isValid()
    volume = section_area(raceway) * raceway.end + math.pi * 16 * 20
    assert read.shape.Volume() == pytest.approx(volume, rel=1e-6)
    assert max(BRep_Tool.Tolerance_s(edge.wrapped) for edge in read.shape.Edges()) < 3e-5
    random, points = np.random.default_rng(0), []
    for face in read.shape.faces("%BSPLINE").Faces():
        surface, (left, right, low, high) = BRep_Tool.Surface_s(face.wrapped), face.uvBounds()
        points += [surface.Value(*at).Coord() for at in random.uniform((left, low), (right, high), (12, 2))]
    assert off_profile(raceway, np.array(points)).max() < 2e-7


def test_the_assembly_of_the_manual_takes_under_four_megabytes(tmp_path):
    parts = resolve(load("BNF2505-5RRG2+1000LC5")).parts()
    files = export.write("x", parts, tmp_path, ["step"], thread="helical", stem="x")
    assert Path(files["step"]).stat().st_size < 4e6
