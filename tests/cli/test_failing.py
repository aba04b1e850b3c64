"""Closed pipes, full devices, locked folders, little memory and odd locales, met by real processes."""

import ctypes
import errno
import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from screwcad import pool
from screwcad.cli import streams
from screwcad.faults import explained
from screwcad.files import staged

linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's devices and limits")
FAILING = ("check", "SFU1605", "--length", "300", "--stroke", "900")
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.fixture
def run(tmp_path):
    def run(*arguments, env=(), **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
        command = [sys.executable, "-m", "screwcad", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=os.environ | dict(env), timeout=300, **options)

    return run


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


def one_line(result):
    (line,) = result.stderr.decode().splitlines()
    assert result.returncode == 2
    return line


@pytest.mark.parametrize(("arguments", "status"), [(FAILING, 1), (["new"], 0), (["--help"], 0)])
def test_a_closed_pipe_keeps_the_status(run, closed_pipe, arguments, status):
    result = run(*arguments, stdout=closed_pipe)
    assert (result.returncode, result.stderr) == (status, b"")


def test_bad_input_with_both_pipes_closed(run, closed_pipe):
    assert run("new", "nothing", "--json", stdout=closed_pipe, stderr=closed_pipe).returncode == 2


@linux
def test_no_stdout_at_all(run):
    result = run(*FAILING, "--json", preexec_fn=lambda: os.close(1))
    assert (result.returncode, result.stderr) == (1, b"")


def test_a_closed_pipe_on_windows(monkeypatch, tmp_path):
    def write(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    with (tmp_path / "stdout").open("wb") as file:
        stdout = SimpleNamespace(write=write, fileno=file.fileno)
        monkeypatch.setattr(streams, "sys", SimpleNamespace(platform="win32", stdout=stdout))
        streams.say("Verdict: fail")
        assert os.path.samestat(os.fstat(file.fileno()), Path(os.devnull).stat())


@linux
@pytest.mark.parametrize("arguments", [["new"], ["new", "--json"], ["--version"]])
def test_a_full_stdout(run, arguments):
    with Path("/dev/full").open("wb") as full:
        line = one_line(run(*arguments, stdout=full))
    assert line == "screwcad: stdout: cannot write here: No space left on device."


def as_any_user():
    """Root gives up, for the program that it starts next, its two rights to pass over permissions."""
    drop, override, search = 24, 1, 2
    for right in (override, search) if os.geteuid() == 0 else ():
        assert ctypes.CDLL(None).prctl(drop, right, 0, 0, 0) == 0


@linux
@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "locked/axis.yaml"],
        ["check", "SFU1605", "--catalog", "locked"],
        ["new", "lift", "locked/axis.yaml"],
        ["freecad", "install", "--mod-dir", "locked/Mod"],
        ["freecad", "uninstall", "--mod-dir", "locked/Mod"],
        ["freecad", "doctor", "--mod-dir", "locked/Mod"],
    ],
)
def test_a_locked_folder_is_named(run, tmp_path, arguments):
    (tmp_path / "locked").mkdir(mode=0)
    line = one_line(run(*arguments, preexec_fn=as_any_user))
    assert "locked" in line and "Permission denied" in line


@linux
def test_too_little_memory_for_the_kernel(run, tmp_path):
    import resource

    limit = (400_000_000, 400_000_000)
    result = run(
        "build", "SFU1605", "-o", "out", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, limit)
    )
    assert "not enough memory" in one_line(result) and not (tmp_path / "out").exists()


def test_a_missing_library_is_not_called_a_lack_of_memory():
    cause = explained(ImportError("libGL.so.1: cannot open shared object file")).cause
    assert "libGL.so.1" in cause and "not enough memory" not in cause


@pytest.mark.parametrize("traceback", ["", "1"])
def test_a_bug_does_not_look_like_a_failed_check(traceback):
    script = (
        "import screwcad.cli.starters as s; s.new = lambda _: 1 / 0; import screwcad.cli as c; exit(c.run())"
    )
    env = os.environ | {"SCREWCAD_TRACEBACK": traceback}
    result = subprocess.run([sys.executable, "-c", script, "new", "--json"], env=env, capture_output=True)
    assert result.returncode == 2 and "ZeroDivisionError" in json.loads(result.stdout)["error"]
    assert (b"Traceback" in result.stderr) == bool(traceback)


@linux
def test_names_that_the_c_locale_cannot_spell(run, tmp_path):
    (tmp_path / "ось.yaml").write_text("name: Ось X\nscrew: SFU1605\nstroke: 300\n", "utf-8")
    result = run("build", "ось.yaml", "-o", "out", "--format", "csv", env=ASCII)
    assert (result.returncode, result.stderr) == (0, b"") and (tmp_path / "out/X-parts.csv").is_file()
    result = run("compare", "ось.yaml", "SFU2005", "--report", "both.html", env=ASCII)
    assert (result.returncode, result.stderr) == (0, b"")
    assert "ось.yaml" in (tmp_path / "both.html").read_text("utf-8")


@linux
def test_a_catalogue_whose_name_is_not_utf8(screwcad):
    name = os.fsdecode(b"k\xe4.yaml")
    screwcad("new", "catalog", name)
    assert screwcad("check", "MY1605", "--catalog", name, "--report", "report.html").status == 0
    assert "k\ufffd.yaml" in Path("report.html").read_text("utf-8")


@pytest.mark.parametrize(("platform", "count"), [("win32", 61), ("linux", 128)])
def test_the_most_workers(monkeypatch, platform, count):
    monkeypatch.setattr(pool, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(pool, "core_count", lambda: 128)
    assert pool.worker_count(200, None) == pool.worker_count(200, 128) == count


def test_the_scratch_folder_has_the_permissions_of_any_other(tmp_path):
    """On Windows its files inherit them, and keep them when they move out."""
    (tmp_path / "plain").mkdir()
    with staged(tmp_path) as stage:
        assert stage.stat().st_mode == (tmp_path / "plain").stat().st_mode


SELECT = ("select", "examples/vertical-axis.yaml", "--series", "BLK", "-o", "found")


def test_select_names_an_earlier_runs_files_and_deletes_nothing(screwcad):
    first = screwcad(*SELECT, "--limit", "1", "--json").json
    assert "left_over" not in first and "left_over" not in screwcad(*SELECT, "--limit", "1", "--json").json
    for name in ("2-SFU1605.yaml", "mine.yaml"):
        Path("found", name).write_text("edited")
    assert screwcad(*SELECT, "--limit", "1", "--json").json["left_over"] == [
        str(Path("found/2-SFU1605.yaml"))
    ]
    for flags in ((), ("-q",)):
        out = screwcad(*SELECT, "--limit", "1", *flags).out
        assert "2-SFU1605.yaml" in out and "mine.yaml" not in out
    assert [Path("found", name).read_text() for name in ("2-SFU1605.yaml", "mine.yaml")] == ["edited"] * 2


def test_select_names_them_when_it_finds_nothing(screwcad):
    (earlier,) = screwcad(*SELECT, "--limit", "1", "--json").json["files"]
    Path("heavy.yaml").write_text(
        "stroke: 300\nduty: {mass: 900000 kg, speed: 1 m/s, acceleration: 5 m/s2}\n"
    )
    run = screwcad("select", "heavy.yaml", "--series", "BLK", "-o", "found")
    assert run.status == 1 and Path(earlier).name in run.out
