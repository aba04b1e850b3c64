import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import ezdxf
import pytest

from screwcad.drawing import plot, write_drawing
from screwcad.errors import InputError

NAME = r"""<b>&amp; $x^2$ {\P\fA;} 5%%c \U+0041 "Ось" 'é'"""
FIT = r"{\P}%%c$a$<>"


@pytest.fixture
def layout(layout_of):
    steps = [{"diameter": 12, "length": 25, "fit": FIT}, {"thread": "M12x1", "length": 14}]
    return layout_of({"screw": "SFU1605", "stroke": 300, "name": NAME, "ends": {"drive": steps}})


def test_a_dxf_is_sound_and_keeps_the_users_text(layout, tmp_path):
    files = write_drawing(layout, tmp_path / "x.DXF")
    assert [file.name for file in files] == ["x.DXF", "x-holes.DXF"]
    for file in files:
        document = ezdxf.readfile(file)
        audit = document.audit()
        assert not audit.errors and not audit.fixes
        assert document.units == ezdxf.units.MM
        lines = [text.plain_text() for text in document.paperspace("Sheet").query("TEXT")]
        assert NAME in " ".join(lines).replace("\u200b", "")
        assert not re.search(r"%%|\\U\+", file.read_text("utf-8"))
    blocks = [size.get_geometry_block() for size in ezdxf.readfile(files[0]).modelspace().query("DIMENSION")]
    assert f"Ø12 {FIT}" in [block.query("MTEXT")[0].plain_text().replace("\u200b", "") for block in blocks]


def test_an_svg_is_to_size_and_keeps_the_users_text(layout, tmp_path):
    first, second = (ElementTree.parse(file).getroot() for file in write_drawing(layout, tmp_path / "x.svg"))
    assert float(first.get("width").removesuffix("pt")) == pytest.approx(420 / 25.4 * 72)
    for root in (first, second):
        texts = [text.text for text in root.iterfind(".//{*}text")]
        assert NAME in " ".join(texts)
        assert root.find(".//{*}b") is None
        assert len(root.findall(".//{*}path")) > 50
    assert f"Ø12 {FIT}" in [text.text for text in first.iterfind(".//{*}text")]


def test_a_pdf_has_two_pages_of_searchable_text(layout, tmp_path):
    (file,) = write_drawing(layout, tmp_path / "new" / "x.pdf")
    assert re.search(rb"/Count 2\b", file.read_bytes())
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed, so the PDF's text is not read back")
    text = subprocess.run(["pdftotext", "-raw", file, "-"], capture_output=True, check=True).stdout.decode()
    assert "".join(text.split()).count(NAME.replace(" ", "")) == 2


def test_the_longest_name_and_letters_outside_the_font_are_drawn(layout_of, sheets_of, tmp_path):
    assert not sheets_of({"screw": "SFU1605", "name": "W" * 1000})[0].overlaps()
    file, _ = write_drawing(layout_of({"screw": "SFU1605", "name": "滚珠丝杠 🔩"}), tmp_path / "x.svg")
    assert "滚珠丝杠 🔩" in file.read_text("utf-8")


@pytest.mark.parametrize("name", ["x.png", "x", ".pdf"])
def test_another_suffix_is_refused(name, layout, tmp_path):
    with pytest.raises(InputError, match=r"\.pdf, \.svg or \.dxf"):
        write_drawing(layout, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_neither_sheet_is_written_if_one_cannot_be(layout, tmp_path, monkeypatch):
    (tmp_path / "x.dxf").write_text("earlier")
    (tmp_path / "x-holes.dxf").mkdir()
    with pytest.raises(InputError, match="a folder stands"):
        write_drawing(layout, tmp_path / "x.dxf")
    assert (tmp_path / "x.dxf").read_text() == "earlier"

    def interrupted(sheet):
        raise KeyboardInterrupt

    monkeypatch.setattr(plot, "svg_bytes", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write_drawing(layout, tmp_path / "x.svg")
    assert sorted(file.name for file in tmp_path.iterdir()) == ["x-holes.dxf", "x.dxf"]


def test_drawing_never_loads_the_cad_kernel(tmp_path):
    script = (
        "import sys; from screwcad.axis.reader import load; from screwcad.layout.resolve import resolve;"
        "from screwcad.drawing import write_drawing; write_drawing(resolve(load('SFU1605')), sys.argv[1]);"
        "sys.exit('cadquery' in sys.modules or 'OCP' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "x.pdf"], check=True)
    assert (tmp_path / "x.pdf").read_bytes().startswith(b"%PDF")
