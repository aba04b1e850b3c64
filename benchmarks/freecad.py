"""The workbench's speed in a real FreeCAD, as ratios in one run: `python benchmarks/freecad.py`.

SCREWCAD_FREECAD names the folders that hold `freecadcmd`; without it, the PATH is searched.
"""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

EXAMPLE = Path(__file__).absolute().parent.parent / "examples" / "transfer-axis.yaml"
#: A new length and the first insert after choosing the workbench, against a cold start. A step of `Position`,
#: against FreeCAD alone.
NEW_LENGTH, CHOSEN, STEP = 0.1, 0.2, 2
# Under this file's own name, FreeCAD would import it as its `freecad` package.
SCRIPT = """import json, pathlib, runpy
found = runpy.run_path({file!r})[{function!r}](pathlib.Path({folder!r}))
pathlib.Path({results!r}).write_text(json.dumps(found))"""
POSITIONS = range(20, 180, 8)


def one_axis(folder: Path) -> dict[str, float]:
    """Runs inside FreeCAD, as the next three do."""
    from freecad.screwcad import insert

    started = time.perf_counter()
    axis = insert(EXAMPLE)
    seconds = {"first build": time.perf_counter() - started}

    def timed(name: str, value: Any) -> float:
        started = time.perf_counter()
        setattr(axis, name, value)
        axis.Document.recompute()
        if axis.Error:
            raise RuntimeError(axis.Error)
        return time.perf_counter() - started

    for title, name, values in (
        ("new length", "Length", range(1210, 1280, 10)),
        ("new mass", "Mass", range(60, 67)),
        ("new position", "Position", range(100, 800, 100)),
    ):
        seconds[title] = statistics.median(timed(name, value) for value in values)
    axis.Screw, axis.FixedSupport, axis.FarSupport, axis.Stroke, axis.Length = "SFU1605", "", "", 0, 1000
    axis.Position, axis.Thread = 100, "helical"
    axis.Document.recompute()
    seconds["new length, helical SFU1605"] = statistics.median(
        timed("Length", each) for each in (1001, 1002, 1003)
    )
    return seconds


def workbench_chosen(folder: Path) -> dict[str, float]:
    """The first insert, once the workers have done what choosing the workbench asks of them."""
    from freecad.screwcad import client, insert

    client.checker.ask.rehearse(build=False)
    client.builder.ask.rehearse(build=True)
    started = time.perf_counter()
    insert(EXAMPLE)
    return {"first build, workbench chosen": time.perf_counter() - started}


def _mill() -> dict[str, Any]:
    """Twin screws on a bed under a gantry, a screw across the gantry, and an upright one on its saddle."""
    import FreeCAD
    from FreeCAD import Placement, Rotation, Vector
    from freecad.screwcad import carry, cut_mounting, insert, land, pair

    document = FreeCAD.newDocument()
    duty = {"mass": "10 kg", "speed": "50 mm/s", "acceleration_time": "0.2 s"}

    def plate(corner: Any, *size: float) -> Any:
        body = document.addObject("PartDesign::Body", "Plate")
        blank = body.newObject("PartDesign::AdditiveBox", "Blank")
        blank.Length, blank.Width, blank.Height = size
        body.Placement = Placement(corner, Rotation())
        document.recompute()
        return body

    def screw(stroke: float, seat: Any, face: str) -> tuple[Any, Any]:
        """And the middle of the top of its nut's housing."""
        axis = insert({"screw": "SFU1605", "stroke": stroke, "bracket": "DSG16H", "duty": duty}, document)
        axis.OrientationFromPlacement = True
        land(axis, seat, face)
        cut_mounting(axis, seat)
        mount = next(each for each in axis.InList if getattr(each, "Role", "") == "bracket_mount")
        return axis, mount.getGlobalPlacement().Base

    (left, top), (right, _) = (screw(500, plate(Vector(0, y, 0), 800, 100, 20), "Face6") for y in (0, 600))
    bridge = plate(top - Vector(60, 50, 0), 120, 700, 20)
    beam = plate(top + Vector(-60, -50, 20), 30, 700, 400)
    across, front = screw(400, beam, "Face2")
    saddle = plate(front - Vector(0, 60, 150), 20, 120, 450)
    upright, tip = screw(200, saddle, "Face2")
    head = plate(tip - Vector(0, 50, 60), 80, 100, 120)
    for axis, parts in ((upright, [head]), (across, [saddle]), (left, [bridge, beam]), (right, [bridge])):
        cut_mounting(axis, parts[0])
        carry(axis, parts)
    pair(left, right)
    return {"gantry": left, "saddle": across, "head": upright}


def mill_steps(folder: Path) -> dict[str, float]:
    """It leaves the mill in `folder`, with the placements that each step changed."""
    axes, seconds = _mill(), {}
    moves: dict[str, list[Any]] = {}
    document = axes["head"].Document
    document.saveAs(str(folder / "mill.FCStd"))
    placed = [obj for obj in document.Objects if hasattr(obj, "Placement")]
    for title, axis in axes.items():
        times, moves[title] = [], []
        for position in POSITIONS:
            before = [obj.Placement.Matrix.A for obj in placed]
            started = time.perf_counter()
            axis.Position = position
            document.recompute()
            times.append(time.perf_counter() - started)
            after = ((obj.Name, obj.Placement.Matrix.A) for obj in placed)
            moves[title].append([now for now, was in zip(after, before, strict=True) if now[1] != was])
        if faults := [each.Verdict for each in axes.values() if each.Verdict in ("stale", "error")]:
            raise RuntimeError(faults)
        seconds[title] = statistics.median(times)
    (folder / "moves.json").write_text(json.dumps(moves))
    return seconds


def mill_placements(folder: Path) -> dict[str, float]:
    """The same moves in the same document, in a FreeCAD without the add-on."""
    import FreeCAD

    document, seconds = FreeCAD.openDocument(str(folder / "mill.FCStd")), {}
    document.recompute()
    for title, steps in json.loads((folder / "moves.json").read_text()).items():
        times = []
        for step in steps:
            moves = [(document.getObject(name), FreeCAD.Placement(FreeCAD.Matrix(*to))) for name, to in step]
            started = time.perf_counter()
            for obj, placement in moves:
                obj.Placement = placement
            document.recompute()
            times.append(time.perf_counter() - started)
        seconds[title] = statistics.median(times)
    return seconds


def _run(program: str, function: Callable[[Path], Any], folder: Path, profile: str) -> dict[str, float]:
    """In a FreeCAD of its own."""
    results = folder / f"{function.__name__}.json"
    script = SCRIPT.format(
        file=str(Path(__file__).absolute()),
        function=function.__name__,
        folder=str(folder),
        results=str(results),
    )
    (folder / profile).mkdir(exist_ok=True)
    environment = os.environ | {"FREECAD_USER_HOME": str(folder / profile)}
    run = subprocess.run([program, "-c", script], env=environment, input=b"", capture_output=True)
    if not results.exists():
        sys.exit(run.stderr.decode(errors="replace"))
    return dict(json.loads(results.read_text()))


def main() -> int:
    from screwcad.freecad_install import install

    folders = os.environ.get("SCREWCAD_FREECAD", "").split(os.pathsep)
    found = [shutil.which("freecadcmd", path=folder or None) for folder in folders]
    programs = [program for program in found if program]
    if not programs:
        sys.exit("No freecadcmd was found.")
    goals = {
        f"A new length in under {NEW_LENGTH} of the first build": True,
        f"The first build in at most {CHOSEN} of a cold start, once the workbench is chosen": True,
        f"A step on the mill in at most {STEP} times what FreeCAD needs for the placements": True,
    }
    for program in programs:
        with tempfile.TemporaryDirectory() as name:
            install((folder := Path(name)) / "home" / "Mod")
            seconds = _run(program, one_axis, folder, "home") | _run(
                program, workbench_chosen, folder, "home"
            )
            steps, bare = (
                _run(program, mill_steps, folder, "home"),
                _run(program, mill_placements, folder, "bare"),
            )
        print(program)
        shares = {title: taken / seconds["first build"] for title, taken in seconds.items()}
        for title, taken in seconds.items():
            print(f"  {title:30}{taken:8.4f} s{shares[title]:8.3f} of the first build")
        for title, taken in steps.items():
            print(f"  {'step of the ' + title:30}{taken:8.4f} s{taken / bare[title]:8.3f} of FreeCAD alone")
        met = (
            shares["new length"] < NEW_LENGTH,
            shares["first build, workbench chosen"] <= CHOSEN,
            all(taken <= STEP * bare[title] for title, taken in steps.items()),
        )
        goals = {goal: so_far and now for (goal, so_far), now in zip(goals.items(), met, strict=True)}
    for goal, is_met in goals.items():
        print(f"{goal}: {'met' if is_met else 'MISSED'}")
    return 0 if all(goals.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
