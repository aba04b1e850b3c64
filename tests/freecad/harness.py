"""Runs scenarios in a real FreeCAD, many in one process, since it and its worker are slow to start."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from screwcad.freecad_install import install

INSIDE = Path(__file__).parent / "inside"
#: The modules of scenarios that each kind of run goes through.
RUNS = {
    "headless": (
        "parametric",
        "documents",
        "verdicts",
        "machine",
        "carriages",
        "jointed",
        "exchange",
        "shop",
        "staying",
        "cutting",
        "listing",
        "fitting",
        "sweeping",
        "milling",
        "workers",
        "installing",
    ),
    "gui": ("panels", "fields", "building", "window", "datums", "dragged", "cancelling", "milled"),
}
SECONDS = 1800


def program(folder, name):
    return next(filter(None, (shutil.which(each, path=folder) for each in (name.lower(), name))), None)


def freecads():
    """The folders that hold FreeCAD's programs."""
    if listed := os.environ.get("SCREWCAD_FREECAD"):
        return [folder for folder in listed.split(os.pathsep) if folder]
    found = program(None, "FreeCADCmd")
    return [str(Path(found).parent)] if found else []


def missing(reason):
    if os.environ.get("SCREWCAD_REQUIRE_FREECAD") == "1":
        pytest.fail(reason)
    pytest.skip(reason)


def require(folder, name):
    return (folder and program(folder, name)) or missing(
        f"{name} is not installed, or not in SCREWCAD_FREECAD"
    )


def scenarios(run):
    return [
        f"{module}.{node.name}"
        for module in RUNS[run]
        for node in ast.parse((INSIDE / f"{module}.py").read_text("utf-8")).body
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_")
    ]


def command(folder, run):
    if run == "headless":
        return [require(folder, "FreeCADCmd")]
    gui = require(folder, "FreeCAD")
    if sys.platform != "linux":
        return [gui]
    xvfb = shutil.which("xvfb-run") or missing("xvfb-run is not installed")
    return [xvfb, "-a", "-s", "-screen 0 1366x768x24", gui]


def run_scenarios(folder, run, scratch, names=None):
    """Each scenario's failure or `None`, and the output. FreeCAD's exit status says nothing."""
    arguments = [*command(folder, run), str(INSIDE / "start.py")]
    home, results = scratch / "home", scratch / "results.jsonl"
    install(home / "Mod")
    (scratch / "catalogs").mkdir()
    settings = {
        "scenarios": names or scenarios(run),
        "inside": str(INSIDE),
        "scratch": str(scratch),
        "results": str(results),
        "python": sys.executable,
        "freecadcmd": require(folder, "FreeCADCmd"),
    }
    environment = os.environ | {
        "FREECAD_USER_HOME": str(home),
        "SCREWCAD_CATALOGS": str(scratch / "catalogs"),
        "SCREWCAD_SCENARIOS": json.dumps(settings),
    }
    environment.pop("WAYLAND_DISPLAY", None)
    results.touch()
    log = scratch / "output.txt"
    with log.open("wb") as output:
        subprocess.run(
            arguments,
            env=environment,
            cwd=scratch,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            timeout=SECONDS,
        )
    return dict(map(json.loads, results.read_text("utf-8").splitlines())), log.read_text("utf-8", "replace")
