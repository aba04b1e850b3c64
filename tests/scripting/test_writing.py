"""`Design.write`."""

import warnings

import cadquery as cq
import pytest
import trimesh

import screwcad
from screwcad import jobs
from screwcad.geometry import verify

ROD = {"screw": "SFU1605", "length": "200 mm", "supports": "none"}
FAILING = {"screw": "SFU1605", "length": "200 mm", "stroke": "500 mm"}
STARTS = {
    "step": b"ISO-10303-21", "stl": b"screwcad", "3mf": b"PK", "glb": b"glTF", "brep": b"CASCADE",
    "pdf": b"%PDF", "svg": b"<svg", "dxf": b"SECTION", "html": b"<html", "csv": b"uantity",
}  # fmt: skip


@pytest.mark.filterwarnings("error::screwcad.DesignWarning")
@pytest.mark.parametrize("suffix", jobs.FORMATS)
def test_each_format_is_written_under_its_name(suffix, tmp_path):
    path = tmp_path / "new folder" / f"my.rod.{suffix}"
    written = screwcad.design(ROD).write(path)
    assert written.files[0] == path and sorted(written.files) == sorted(path.parent.iterdir())
    assert STARTS[suffix] in path.read_bytes()[:400]
    assert written.report.verdict == "incomplete"


def test_a_file_holds_the_nut_where_it_stands(tmp_path):
    design = screwcad.design(ROD, position=12)
    back = design.frames["nut_flange"].origin[0]
    (
        design.write(tmp_path / "rod.STP"),
        design.write(tmp_path / "rod.brep"),
        design.write(tmp_path / "rod.stl"),
    )
    for whole in (
        cq.importers.importStep(str(tmp_path / "rod.STP")).val(),
        cq.Shape.importBrep(str(tmp_path / "rod.brep")),
    ):
        shaft, nut = (solid.BoundingBox() for solid in whole.Solids())
        assert (shaft.xlen, nut.xmin + 10) == pytest.approx((200, back), abs=1e-3)
    whole, shaft, nut = (trimesh.load(tmp_path / f"rod{role}.stl") for role in ("", "-shaft", "-nut"))
    assert whole.volume == pytest.approx(shaft.volume + nut.volume)
    assert nut.bounds[0][0] + 10 == pytest.approx(back)


@pytest.mark.parametrize("suffix", ["step", "stl", "svg"])
def test_a_failing_design_is_marked_and_warned_of(suffix, tmp_path):
    with pytest.warns(screwcad.DesignWarning, match="FAILS: stroke") as told:
        written = screwcad.design(FAILING).write(tmp_path / f"axis.{suffix}")
    assert told.pop(screwcad.DesignWarning).filename == __file__
    assert written.report.verdict == "fail"
    assert all(b"FAIL" in file.read_bytes() for file in written.files)


def test_solids_that_fail_their_verification_fail_the_design(tmp_path, monkeypatch):
    found = verify.verify(screwcad.design(ROD)._job.subject, "smooth")
    fault = jobs.replace(found[0], passed=False, detail="the nut is broken")
    monkeypatch.setattr(verify, "verify", lambda *_: [fault])
    with pytest.warns(screwcad.DesignWarning, match="the nut is broken"):
        written = screwcad.design(ROD).write(tmp_path / "rod.step")
    assert written.report.check("solids").status == "fail"
    assert "FAILING: solids" in (tmp_path / "rod.step").read_text()


def test_the_parts_of_an_earlier_design_are_named(tmp_path):
    with warnings.catch_warnings(action="error", category=screwcad.DesignWarning):
        screwcad.design(ROD | {"bracket": "DSG16H"}).write(tmp_path / "rod.brep")
    with pytest.warns(screwcad.DesignWarning, match=r"another design: rod-bracket\.brep\.$"):
        screwcad.design(ROD).write(tmp_path / "rod.brep")


def test_inches(tmp_path):
    screwcad.design(ROD | {"length": "254 mm"}).write(tmp_path / "rod.html", units="inch")
    assert "overall 10 in" in (tmp_path / "rod.html").read_text()


@pytest.mark.parametrize(
    ("spec", "name", "options", "words"),
    [
        (ROD, "axis.yaml", {}, "axis.yaml: 'yaml' is no format"),
        (ROD, "axis", {}, "Choose from: step"),
        ("BK12", "unit.pdf", {}, "'pdf' is no format for this"),
        (ROD, "a.stl", {"tolerance": 0}, "^tolerance: the mesh tolerance"),
        (ROD, "a.stl", {"tolerance": "1 kg"}, "^tolerance: "),
        (ROD, "a.pdf", {"thread": "fine"}, "helical"),
        (ROD, "a.pdf", {"units": "feet"}, "^units: "),
    ],
)
def test_bad_input_writes_nothing(spec, name, options, words, tmp_path):
    with pytest.raises(screwcad.InputError, match=words):
        screwcad.design(spec).write(tmp_path / "out" / name, **options)
    assert list(tmp_path.iterdir()) == []
