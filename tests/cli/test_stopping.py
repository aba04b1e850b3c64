"""Signals to real processes. Each command runs in a session of its own, and only that is signalled."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the tests read /proc")

SEVERAL = ("build", "SFU1605", "SFU2005", "SFU2505", "SFU3205", "-o", "out", "--jobs", "2")
#: In place of a build: a half-written file, and a call that, like the kernel's, lets no handler run.
BUSY = """
from screwcad.cli import build
from screwcad.files import staged
def busy(design, folder, options):
    with staged(folder) as stage:
        (stage / "half.step").touch()
        sum(range(10**13))
build.build_files = busy
"""


@pytest.fixture
def start(tmp_path):
    started = []

    def start(*arguments, before=""):
        script = f"{before}\nimport sys\nfrom screwcad.cli import run\nsys.exit(run())"
        process = subprocess.Popen(
            [sys.executable, "-c", script, *arguments],
            cwd=tmp_path,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
            # A test run in the background would pass on its deafness to Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        started.append(process)
        return process

    yield start
    for process in started:
        if living(process):
            os.killpg(process.pid, signal.SIGKILL)
        process.communicate()


def living(process):
    """The processes of its session."""
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _, _, session = stat.read_bytes().rpartition(b")")[2].split()[:4]
            if int(session) == process.pid and state != b"Z":
                found.append(int(stat.parent.name))
    return found


def until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def loading_the_kernel(process):
    assert process.poll() is None
    with suppress(OSError):
        return [pid for pid in living(process) if b"/OCP" in Path(f"/proc/{pid}/maps").read_bytes()]


def ctrl_c(process):
    os.killpg(process.pid, signal.SIGINT)
    return 130


def terminate(process):
    process.terminate()
    return 143


def stops_cleanly(process, status, folder):
    # stderr stays open for as long as any of its processes lives.
    said = process.communicate(timeout=120)[1]
    lines = [line for line in said.splitlines() if line and "build/s" not in line and "s/build" not in line]
    assert (process.returncode, lines) == (status, ["screwcad: interrupted."])
    until(lambda: not living(process))
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize(
    ("arguments", "stop"),
    [(("build", "SFU1605", "-o", "out/new"), ctrl_c), (SEVERAL, terminate)],
)
def test_a_stop_while_the_kernel_loads(start, tmp_path, arguments, stop):
    process = start(*arguments)
    until(lambda: loading_the_kernel(process))
    stops_cleanly(process, stop(process), tmp_path)


def test_ctrl_c_while_the_workers_cannot_answer(start, tmp_path):
    process = start(*SEVERAL, before=BUSY)
    until(lambda: len(list(tmp_path.rglob("half.step"))) == 2)
    stops_cleanly(process, ctrl_c(process), tmp_path)


def test_ctrl_c_while_fresh_workers_start_as_on_a_mac(start, tmp_path):
    process = start("verify-catalog", "--series", "MTF", "--jobs", "2")
    until(lambda: len(living(process)) > 2)
    stops_cleanly(process, ctrl_c(process), tmp_path)


def test_select_ends_its_processes(start, tmp_path):
    busy = """
from screwcad.cli import select
from screwcad.selection.cores import mapped
import time
select.select = lambda _: mapped(time.sleep, [1000] * 3, 3)
"""
    process = start("select", "axis.yaml", before=busy)
    until(lambda: len(living(process)) == 3)
    stops_cleanly(process, terminate(process), tmp_path)


def test_workers_end_when_the_command_is_killed(start, tmp_path):
    process = start(*SEVERAL, before=BUSY.replace("sum(range(10**13))", "__import__('time').sleep(1000)"))
    until(lambda: len(list(tmp_path.rglob("half.step"))) == 2)
    process.kill()
    until(lambda: not living(process))
    assert not list(tmp_path.rglob("half.step"))


def test_a_worker_that_dies_costs_only_its_own_spec(start, tmp_path):
    dies = """
import os
from screwcad.cli import build
from screwcad.files import staged
def result(spec, folder, *_):
    with staged(folder) as stage:
        (stage / "whole.step").touch()
        if spec == "SFU2005":
            os._exit(9)
    return {"spec": spec, "verdict": "pass"}
build._result = result
"""
    process = start(*SEVERAL, before=dies)
    assert process.communicate(timeout=120)[1].startswith(
        "screwcad: SFU2005: a process that was building died"
    )
    assert process.returncode == 2
    assert {str(path.relative_to(tmp_path / "out")) for path in (tmp_path / "out").rglob("*")} == {
        spec + file for spec in ("SFU1605", "SFU2505", "SFU3205") for file in ("", "/whole.step")
    }


def test_a_stop_between_two_moves_lets_the_set_arrive_whole(start, tmp_path):
    stopped = """
import pathlib, signal
from screwcad.cli import starters
from screwcad.files import staged
replace = pathlib.Path.replace
def replace_and_stop(self, target):
    replace(self, target)
    signal.raise_signal(signal.SIGTERM)
def new(_):
    with staged(pathlib.Path()) as stage:
        (stage / "a").touch(), (stage / "b").touch()
        pathlib.Path.replace = replace_and_stop
starters.new = new
"""
    assert start("new", before=stopped).wait(120) == 143
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a", "b"]
