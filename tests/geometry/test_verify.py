"""Every finding passes on a sound design, and fails on one that is broken on purpose."""

import math

import cadquery as cq
import pytest
from msgspec.structs import replace

import screwcad
from screwcad.geometry import solids
from screwcad.geometry.overlap import overlap
from screwcad.geometry.prism import enclosed
from screwcad.geometry.verify import verify, verify_parts
from screwcad.layout.resolve import resolve
from screwcad.model.component import Part
from screwcad.model.features import Box, Cylinder, Shape
from screwcad.model.placement import Placement


@pytest.fixture(scope="module")
def layout():
    return resolve(screwcad.load({"screw": "WTF2040-2", "stroke": 100}))


def failures(findings):
    return {finding.id: finding.detail for finding in findings if not finding.passed}


def with_steps(layout, change):
    return replace(layout, shaft=replace(layout.shaft, steps=tuple(map(change, layout.shaft.steps))))


def block(size, cuts=()):
    return Part("nut", "", (0, 0, 0), Shape((Box((0, 0, 0), (size, 10, 10)),), cuts))


@pytest.mark.parametrize("thread", ["smooth", "helical"])
def test_a_sound_design_passes_every_finding(layout, thread):
    findings = verify(layout, thread)
    ids = ["solids", "journals", "nut_clearance", "engagement", "overlap", "nut_fitting"]
    assert [(finding.id, finding.passed) for finding in findings] == [(id, True) for id in ids]


def test_a_part_in_two_pieces_fails():
    found = failures(verify_parts([block(10, (Box((4, -1, -1), (6, 11, 11)),))]))
    assert "nut cannot be built: these sizes give 2 solids" in found["solids"]


def test_a_cut_that_the_kernel_drops_fails(monkeypatch):
    combined = solids.combined
    monkeypatch.setattr(solids, "combined", lambda bodies, _: combined(bodies))
    found = failures(verify_parts([block(11, (Cylinder((-1, 5, 5), (12, 5, 5), 2),))]))
    assert "has 1100.0 mm³" in found["solids"]


def test_an_open_solid_fails(monkeypatch):
    lidless = enclosed(face.wrapped for face in cq.Solid.makeBox(12, 10, 10).Faces()[1:])
    monkeypatch.setattr(solids, "combined", lambda *_: lidless)
    assert "not a valid, closed solid" in failures(verify_parts([block(12)]))["solids"]


@pytest.mark.parametrize(("change", "failing"), [(-0.02, {"journals"}), (0.02, {"journals", "overlap"})])
def test_a_journal_of_another_diameter_fails(layout, change, failing):
    wrong = with_steps(
        layout, lambda step: replace(step, diameter=step.diameter + change * (step.kind == "journal"))
    )
    found = failures(verify(wrong))
    assert set(found) == failing
    assert "no Ø15 journal under fixed_bearing" in found["journals"]


def test_a_bearing_that_hangs_off_its_journal_fails(layout):
    far = layout.far
    standing = (layout.fixed, replace(far, placement=Placement.along(2).of(far.placement)))
    assert "far_bearing" in failures(verify(replace(layout, standing=standing)))["journals"]


@pytest.mark.parametrize(("shift", "side"), [(-60, "fixed"), (60, "far")])
def test_a_nut_that_runs_into_a_support_fails(layout, shift, side):
    found = failures(verify(replace(layout, travel=tuple(x + shift for x in layout.travel))))
    assert f"into the {side} support" in found["nut_clearance"]
    assert f"nut and {side}_support overlap" in found["overlap"]
    assert "off the thread" in found["engagement"]


def test_a_nut_that_passes_over_neither_end_fails(layout):
    thin = replace(layout.shaft, raceway=replace(layout.shaft.raceway, root_diameter=14.9))
    assert set(failures(verify(replace(layout, shaft=thin)))) == {"nut_fitting"}


def test_a_finished_screw_arrives_with_its_nut_on():
    findings = verify(resolve(screwcad.load("BNK1202-3RRG0+254LC5Y")))
    assert not failures(findings)
    assert "nut_fitting" not in [finding.id for finding in findings]


def test_overlap_is_the_shared_volume():
    def tube(outer, inner, frame):
        body, bore = (Cylinder((0, 0, 0), (10, 0, 0), diameter) for diameter in (outer, inner))
        return Part("", "", (0, 0, 0), Shape((body,), (bore,)), frame)

    inside = tube(10, 2, Placement())
    assert overlap(inside, tube(20, 10, Placement())) == 0
    assert overlap(inside, tube(20, 8, Placement.along(10))) == 0
    assert overlap(inside, tube(20, 8, Placement.along(3, reversed=True))) == pytest.approx(
        3 * math.pi * (25 - 16)
    )
    assert overlap(block(10), replace(block(10), placement=Placement.spun(90))) == 0
    assert overlap(block(10), replace(block(10), placement=Placement.along(4))) == pytest.approx(600)
