import json
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import cadquery as cq
import numpy as np
import pytest
import trimesh
from msgspec.structs import replace

from screwcad import export
from screwcad.components.shaft import Keyway, Shaft, Step
from screwcad.errors import InputError
from screwcad.export import exact, meshes
from screwcad.export.readback import read_step, round_trip
from screwcad.geometry.mesh import Mesh, mesh
from screwcad.geometry.solids import solid
from screwcad.jobs import design_of
from screwcad.model.component import Part
from screwcad.model.features import Box, Raceway, Shape
from screwcad.model.placement import Placement

BLOCK = Part("nut", "Block", (0.2, 0.4, 0.6), Shape((Box((0, 0, 0), (10, 20, 30)),)), Placement.along(100))
TWIN = replace(BLOCK, role="lock_nut", color=(1, 0, 0), placement=Placement.along(-5, reversed=True))
TEXT = "=it's \"<b>&\\X2\\/ ');#9=X(' Ø丝杠🔩 " * 4 + "end"


def shaft(raceway):
    steps = (Step("seat", -30, 0, 15, chamfer=0.5), Step("raceway", 0, raceway.end, raceway.crest_diameter))
    return Shaft(steps, raceway, (Keyway(-30, -10, 5, 3, 15),)).part("test")


SHAFT = shaft(Raceway(0, 17, 5, 1, False, "gothic", 25, 22.2, 3.2))


def write(folder, formats=export.FORMATS, parts=(BLOCK, TWIN), name="Axis", **options):
    return export.write(name, parts, folder, formats, **{"thread": "smooth", "stem": "axis"} | options)


def test_step_keeps_each_parts_name_colour_and_place(tmp_path):
    path = write(tmp_path, ["step"], note="FAILING: life")["step"]
    text = Path(path).read_text("ascii")
    assert "AUTOMOTIVE_DESIGN" in text
    assert "FILE_DESCRIPTION(('FAILING: life')" in text
    block, twin = read_step(path)
    assert (block.name, twin.name) == ("nut Block", "lock_nut Block")
    assert (*block.color, *twin.color) == pytest.approx((0.2, 0.4, 0.6, 1, 0, 0), abs=1e-4)
    assert block.shape.Center().toTuple() == pytest.approx((105, 10, 15))
    assert twin.shape.Center().toTuple() == pytest.approx((-10, -10, 15))


def test_stl_and_brep_have_a_placed_file_for_each_role(tmp_path):
    files = write(tmp_path, ["stl", "brep"])
    assert set(files["stl"]) == set(files["brep"]) == {"nut", "lock_nut"}
    read = trimesh.load_mesh(files["stl"]["nut"])
    assert read.is_watertight
    assert (read.volume, *read.center_mass) == pytest.approx((6000, 105, 10, 15))
    assert cq.Shape.importBrep(files["brep"]["lock_nut"]).Center().toTuple() == pytest.approx((-10, -10, 15))


def model_of(path):
    with zipfile.ZipFile(path) as package:
        assert ElementTree.fromstring(package.read("_rels/.rels"))[0].get("Target") == "/3D/3dmodel.model"
        assert len(ElementTree.fromstring(package.read("[Content_Types].xml"))) == 2
        return ElementTree.fromstring(package.read("3D/3dmodel.model"))


def test_3mf_holds_closed_coloured_meshes_in_millimetres(tmp_path):
    model = model_of(write(tmp_path, ["3mf"])["3mf"])
    assert model.get("unit") == "millimeter"
    assert [base.get("displaycolor") for base in model.findall(".//{*}base")] == ["#336699", "#FF0000"]
    block = model.find(".//{*}object")
    vertices = [[float(vertex.get(key)) for key in "xyz"] for vertex in block.findall(".//{*}vertex")]
    corners = [[int(face.get(f"v{key}")) for key in "123"] for face in block.findall(".//{*}triangle")]
    read = trimesh.Trimesh(vertices, corners, process=False)
    assert read.is_watertight
    assert (read.volume, *read.center_mass) == pytest.approx((6000, 105, 10, 15))


def test_glb_is_in_metres_with_y_up(tmp_path):
    read = trimesh.load_scene(write(tmp_path, ["glb"])["glb"]).geometry["nut Block"]
    assert (read.volume, *read.center_mass) == pytest.approx((6e-6, 0.105, 0.015, -0.01), rel=1e-5)


def test_a_users_text_stays_text(tmp_path):
    part = replace(BLOCK, name=TEXT + "\x00\n\ud800")
    files = write(tmp_path, parts=[part], name=TEXT, note=TEXT, stem="../solid")
    assert len(list(tmp_path.iterdir())) == len(export.FORMATS)
    assert Path(files["step"]).read_bytes().isascii()
    assert [product.name for product in read_step(files["step"])] == [f"nut {TEXT}"]
    assert model_of(files["3mf"]).find(".//{*}object").get("name") == f"nut {TEXT}"
    glb = Path(files["glb"]).read_bytes()
    assert (
        json.loads(glb[20 : 20 + int.from_bytes(glb[12:16], "little")])["meshes"][0]["name"] == f"nut {TEXT}"
    )
    assert trimesh.load_mesh(files["stl"]["nut"]).volume == pytest.approx(6000)


@pytest.mark.parametrize(
    ("part", "thread"),
    [
        (SHAFT, "smooth"),
        (SHAFT, "helical"),
        (shaft(Raceway(0, 50, 40, 4, True, "gothic", 20, 17.5, 3.2)), "helical"),
    ],
)
@pytest.mark.parametrize("tolerance", [0.01, 0.2])
def test_a_mesh_keeps_to_its_tolerance(part, thread, tolerance):
    made, skin = mesh(part, thread, tolerance), solid(part.shape, thread).Shells()[0]
    corners = made.vertices[made.triangles]
    # The largest triangles stray farthest.
    sizes = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1)
    order = np.argsort(-sizes)
    centres = corners[np.r_[order[:10], order[:: len(order) // 15]]].mean(axis=1)
    worst = max(skin.distance(cq.Vertex.makeVertex(*centre)) for centre in centres.tolist())
    assert tolerance / 20 < worst < tolerance


@pytest.mark.parametrize("tolerance", [0, -1, 1e-9, 50, float("nan")])
def test_an_unusable_tolerance_is_refused(tmp_path, tolerance):
    with pytest.raises(InputError, match="mesh tolerance"):
        write(tmp_path, tolerance=tolerance)


def test_an_unknown_format_or_a_huge_mesh_writes_nothing(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="Did you mean step"):
        write(tmp_path, ["stl", "stp"])
    monkeypatch.setattr("screwcad.limits.TRIANGLES", 1000)
    with pytest.raises(InputError, match=r"shaft: .* coarser tolerance"):
        write(tmp_path, parts=[SHAFT], thread="helical")
    assert not list(tmp_path.iterdir())


def test_the_kernel_prints_nothing(tmp_path, capfd):
    write(tmp_path, parts=[SHAFT, BLOCK], thread="helical")
    assert capfd.readouterr().out == ""


@pytest.mark.parametrize("suffix", export.FORMATS)
def test_a_write_that_stops_short_raises_and_leaves_no_file(tmp_path, suffix):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200, before[1]))
    try:
        with pytest.raises(OSError, match="too large"):
            write(tmp_path, [suffix])
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert not list(tmp_path.iterdir())


def test_the_formats_are_known_without_the_kernel():
    script = "import sys, screwcad.export, screwcad.components.raceway\n"
    script += "assert not {'OCP', 'numpy'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_round_trip_notices_a_changed_part_and_an_open_mesh(monkeypatch):
    assert round_trip([BLOCK], "smooth") == []
    other = replace(TWIN, shape=Shape((Box((0, 0, 0), (10, 20, 31)),)))
    step, stl = exact.step, meshes.stl
    monkeypatch.setattr(exact, "step", lambda name, _, *rest: step(name, [other], *rest))
    monkeypatch.setattr(
        meshes, "stl", lambda part, m, note: stl(part, Mesh(m.vertices, m.triangles[1:]), note)
    )
    faults = " ".join(round_trip([BLOCK], "smooth"))
    assert all(words in faults for words in ("is named", "colour", "6200.00 mm³", "not watertight"))


def test_a_brep_holds_no_endless_trim_which_freecad_would_lose(tmp_path):
    parts = design_of("WTF2040-2ZZ+300LC7T-H1K").parts("smooth", None)
    files = export.write("axis", parts, tmp_path, ["brep"], thread="smooth", stem="axis")
    for path in files["brep"].values():
        assert "e+100" not in Path(path).read_text()
        assert cq.Shape.importBrep(path).isValid()


@pytest.mark.parametrize("phase", [0, 1.3, 5.1])
def test_a_journal_that_just_touches_the_root_comes_back_valid(phase):
    raceway = replace(design_of("R50-16B3-FSV").subject.shaft.raceway, start=0, end=40, phase=phase)
    root, crest = raceway.root_diameter, raceway.crest_diameter
    steps = Step("journal", -20, 0, root), Step("raceway", 0, 40, crest), Step("journal", 40, 60, root)
    assert round_trip([Shaft(steps, raceway).part("test")], "helical") == []
