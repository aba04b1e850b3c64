"""Each public function in inside/ is a scenario, and is reported here as a test for each FreeCAD."""

import json
import os
import time
from pathlib import Path

import pytest

from tests.freecad import harness

FREECADS = harness.freecads() or [None]


@pytest.fixture(scope="session")
def outcome(tmp_path_factory):
    """The outcome of a run. Under xdist the first process to ask makes it, and the others wait for it."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def of(folder, run):
        harness.command(folder, run)
        scratch = shared / f"freecad-{FREECADS.index(folder)}-{run}"
        done = scratch / "outcome.json"
        try:
            scratch.mkdir()
        except FileExistsError:
            deadline = time.monotonic() + harness.SECONDS
            while not done.exists() and time.monotonic() < deadline:
                time.sleep(0.5)
        else:
            found = ({}, "FreeCAD did not finish")
            try:
                found = harness.run_scenarios(folder, run, scratch)
            finally:
                done.with_suffix(".part").write_text(json.dumps(found))
                done.with_suffix(".part").replace(done)
        return json.loads(done.read_text())

    return of


@pytest.mark.parametrize(
    ("folder", "run", "name"),
    [
        pytest.param(
            folder,
            run,
            name,
            id=f"{Path(folder).parent.name if folder else 'none'}-{name}",
            marks=pytest.mark.xdist_group(f"freecad-{FREECADS.index(folder)}-{run}"),
        )
        for folder in FREECADS
        for run in harness.RUNS
        for name in harness.scenarios(run)
    ],
)
def test_scenario(outcome, folder, run, name):
    failures, output = outcome(folder, run)
    if name not in failures:
        pytest.fail(f"FreeCAD stopped before it finished this scenario:\n{output[-3000:]}", pytrace=False)
    if reason := (failures[name] or "").partition("\nunittest.case.SkipTest: ")[2]:
        pytest.skip(reason.strip())
    if failures[name]:
        pytest.fail(failures[name], pytrace=False)
