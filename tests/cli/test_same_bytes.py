"""The same input gives the same bytes, so that outputs can be kept under version control."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import ezdxf
import pytest
from ezdxf.tools.juliandate import calendardate

from screwcad.cli import main
from screwcad.jobs import FORMATS

BUILD = ["build", "--thread", "helical", "--tolerance", "0.3", "--format", ",".join(FORMATS)]
AXIS = "screwcad: 1\nscrew: Tr12x6\nstroke: 10 mm\nsupports: {fixed: BK10, far: none}\n"
#: First another design, then this one's solids are meshed and written as a user's script might.
USED_PROCESS = """
import sys
import screwcad
from screwcad.cli import main
from screwcad.geometry.solids import solid
from screwcad.layout.resolve import resolve

main(["build", "RN10", "-o", "other", "--format", "step"])
for part in resolve(screwcad.load("axis.yaml")).parts():
    solid(part.shape).exportStep("own.step")
    solid(part.shape).mesh(0.01)
    solid(part.shape, "helical").mesh(0.2, 1)
main(sys.argv[1:])
"""


def test_every_format_is_the_same_from_any_process_folder_and_time_zone(tmp_path, monkeypatch):
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    runs = {"new": (["-m", "screwcad"], "1", "UTC0"), "used": (["-c", USED_PROCESS], "2", "XYZ-9")}
    written = []
    for name, (start, seed, zone) in runs.items():
        folder = tmp_path / name
        folder.mkdir()
        (folder / "axis.yaml").write_text(AXIS)
        environment = os.environ | {"PYTHONHASHSEED": seed, "TZ": zone}
        command = [sys.executable, *start, BUILD[0], "axis.yaml", *BUILD[1:], "-o", f"{name}-out"]
        run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
        assert run.returncode == 0, run.stderr
        written.append({file.name: file.read_bytes() for file in (folder / f"{name}-out").iterdir()})
    first, second = written
    assert {Path(name).suffix for name in first} == {f".{suffix}" for suffix in FORMATS}
    assert first.keys() == second.keys()
    assert [name for name in first if first[name] != second[name]] == []


def test_source_date_epoch_dates_each_format_that_has_a_date(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1234567890")
    main(["build", "Tr12x3", "-o", str(tmp_path), "--format", "step,3mf,dxf,svg,pdf"])
    file = {path.suffix: path for path in tmp_path.iterdir()}
    assert b"'2009-02-13T23:31:30+00:00'" in file[".step"].read_bytes()
    assert b"(D:20090213233130" in file[".pdf"].read_bytes()
    assert b">2009-02-13T23:31:30+00:00<" in file[".svg"].read_bytes()
    with zipfile.ZipFile(file[".3mf"]) as package:
        assert {member.date_time for member in package.infolist()} == {(2009, 2, 13, 23, 31, 30)}
    day = ezdxf.readfile(file[".dxf"]).header["$TDUPDATE"]
    assert f"{calendardate(day):%Y-%m-%d %H:%M}" == "2009-02-13 23:31"


def test_a_time_before_zip_began_is_no_error(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    main(["build", "RN10", "-o", str(tmp_path), "--format", "step,3mf"])
    assert b"'1970-01-01T00:00:00+00:00'" in next(tmp_path.glob("*.step")).read_bytes()
    assert zipfile.is_zipfile(next(tmp_path.glob("*.3mf")))


@pytest.mark.parametrize("epoch", ["", "today", "-1", "1.5", "1234567890123"])
def test_an_epoch_that_is_no_time_is_refused(epoch, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
    assert main(["build", "RN10", "-o", str(tmp_path), "--format", "stl,step"]) == 2
    assert "SOURCE_DATE_EPOCH" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
