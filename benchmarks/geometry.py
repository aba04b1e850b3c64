"""The speed and memory of the solids, as ratios within one run.

    python benchmarks/geometry.py [--limit SECONDS] [--repeats N]

Each measurement has a process of its own, and counts CPU time. FreeCAD is looked for in the folder that
SCREWCAD_FREECAD names, and then on PATH.
"""

import argparse
import json
import math
import os
import resource
import shutil
import signal
import sys
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

sys.path.insert(0, str(Path(__file__).parent.parent))

from benchmarks.timing import best, run
from screwcad.model.component import Part
from screwcad.model.features import Cylinder, Raceway, Shape

ASSEMBLY = "BNF2505-5RRG2+1000LC5"
LEAD_SCREW = "Tr8x8(P2) 500mm"
_OPEN_IN_FREECAD = """
import time, Part
start = time.process_time()
shape = Part.read({path!r})
print("opened", time.process_time() - start, len(shape.Solids))
"""


def _shaft(turns: float) -> tuple[Raceway, Shape]:
    """25 mm, lead 5, with a gothic arch."""
    raceway = Raceway(0, 5 * turns, 5, 1, False, "gothic", 25, 22.2, 3.175)
    return raceway, Shape((Cylinder((0, 0, 0), (raceway.end, 0, 0), 25),), raceway=raceway)


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _ours(turns: float, files: bool) -> dict[str, float]:
    from screwcad import export
    from screwcad.geometry.solids import solid
    from screwcad.geometry.verify import verify_parts

    def job(turns: float) -> None:
        part = Part("shaft", "", (0.7, 0.7, 0.7), _shaft(turns)[1])
        solid(part.shape, "helical")
        if files:
            assert all(finding.passed for finding in verify_parts([part], "helical"))
            with TemporaryDirectory() as folder:
                export.write("shaft", [part], Path(folder), ("step", "stl"), thread="helical", stem="shaft")

    # The kernel's first use costs the same whatever it builds.
    job(0.5)
    start, memory = time.process_time(), _peak_megabytes()
    job(turns)
    return {"seconds": time.process_time() - start, "megabytes": _peak_megabytes() - memory}


def _sweep_and_cut(turns: float, limit: float) -> dict[str, Any]:
    import cadquery as cq
    import numpy as np

    from screwcad.geometry.profile import bezier_at, pieces, section_area

    raceway = _shaft(turns)[0]
    cq.Workplane().box(1, 1, 1).cut(cq.Workplane().sphere(0.6))
    start = time.process_time()
    signal.setitimer(signal.ITIMER_PROF, limit)
    # The flanks run on past the crests, so that the kernel meets no edge on a face.
    flank = bezier_at(pieces(replace(raceway, crest_diameter=25.3))[1], np.array([0, 0.5, 1])).tolist()
    (_, root), (middle_s, middle_r), (edge_s, edge_r) = flank
    groove = (
        cq.Workplane("XZ")
        .moveTo(edge_r, -edge_s)
        .threePointArc((middle_r, -middle_s), (root, 0))
        .threePointArc((middle_r, middle_s), (edge_r, edge_s))
        .lineTo(edge_r + 0.5, edge_s)
        .lineTo(edge_r + 0.5, -edge_s)
        .close()
        .sweep(cq.Workplane(obj=cq.Wire.makeHelix(5, raceway.end + 10, edge_r)), isFrenet=True)
    )
    result = (
        cq.Workplane()
        .circle(raceway.crest_diameter / 2)
        .extrude(raceway.end)
        .cut(groove.translate((0, 0, -5)))
    )
    seconds = time.process_time() - start
    signal.setitimer(signal.ITIMER_PROF, 0)
    volume = sum(solid.Volume() for solid in result.findSolid().Solids()) if result.solids().size() else 0
    return {
        "seconds": seconds,
        "sound": math.isclose(volume, section_area(raceway) * raceway.end, rel_tol=1e-3),
    }


def _trial(name: str, *arguments: float) -> list[str]:
    return [sys.executable, __file__, "--trial", name, *map(str, arguments)]


def _least(command: list[str], repeats: int) -> dict[str, float]:
    return min((json.loads(run(command).output) for _ in range(repeats)), key=lambda cost: cost["seconds"])


def _row(what: str, ratio: str, goal: str, figures: str) -> None:
    print(f"{what:<52}{ratio:>10}   {goal:<16}{figures}", flush=True)


def _against_sweeping(limit: float, repeats: int) -> None:
    for turns, goal in ((20, ""), (60, "at least 100")):
        ours, rival = _least(_trial("solid", turns), repeats)["seconds"], run(_trial("sweep", turns, limit))
        if rival.status == -signal.SIGPROF:
            ratio, outcome = f"> {limit / ours:.0f}", f"stopped after {limit:g} s"
        elif rival.status:
            ratio, outcome = "none", "failed"
        else:
            swept = json.loads(rival.output)
            ratio, outcome = f"{swept['seconds'] / ours:.0f}", f"{swept['seconds']:.1f} s"
            outcome += "" if swept["sound"] else ", and its solid is wrong"
        _row(
            f"sweep and cut / ours, {turns} turns", ratio, goal, f"ours {ours:.3f} s; sweep and cut {outcome}"
        )


def _scaling(repeats: int) -> None:
    for trial, what in (("solid", "solid"), ("files", "with STEP and STL")):
        few, many = (_least(_trial(trial, turns), repeats) for turns in (200, 2000))
        for key, label, unit in (("seconds", "time", "s"), ("megabytes", "added memory", "MB")):
            # A megabyte is the least that the peak shows.
            ratio = many[key] / (max(few[key], 1) if unit == "MB" else few[key])
            figures = f"{few[key]:.3g} and {many[key]:.3g} {unit}"
            _row(f"2000 / 200 turns, {what}: {label}", f"{ratio:.1f}", "at most 12", figures)


def _opening(path: str) -> tuple[float | None, str]:
    """FreeCAD's time for a file, and that in words."""
    folders = os.pathsep.join(filter(None, (os.environ.get("SCREWCAD_FREECAD"), os.environ.get("PATH"))))
    program = shutil.which("freecadcmd", path=folders) or shutil.which("FreeCADCmd", path=folders)
    if not program:
        return None, "FreeCAD is not found"
    with TemporaryDirectory() as folder:
        script = Path(folder) / "open_step.py"
        script.write_text(_OPEN_IN_FREECAD.format(path=path))
        words = run([program, str(script)]).output.partition("opened")[2].split()
    if not words:
        return None, "FreeCAD fails on it"
    return float(words[0]), f"FreeCAD opens its {words[1]} solids in {float(words[0]):.2f} s"


def _write_steps(spec: str, folder: str) -> dict[str, float]:
    """The times for our STEP file, and for CadQuery's own export of the same solids."""
    import screwcad
    from screwcad import export
    from screwcad.geometry.assembly import assemble
    from screwcad.layout.resolve import resolve

    parts = resolve(screwcad.load(spec)).parts()
    assembly = assemble(spec, parts, "helical")
    start = time.process_time()
    export.write(spec, parts, Path(folder), ["step"], thread="helical", stem="ours")
    middle = time.process_time()
    assembly.export(f"{folder}/plain.step")
    return {"ours": middle - start, "plain": time.process_time() - middle}


def _against_plain_step() -> None:
    for spec in (ASSEMBLY, LEAD_SCREW):
        with TemporaryDirectory() as folder:
            output = run([sys.executable, __file__, "--trial", "step", spec, folder]).output
            paths = [f"{folder}/{name}.step" for name in ("ours", "plain")]
            measures = {
                ("size", "MB"): [Path(path).stat().st_size / 1e6 for path in paths],
                ("writing", "s"): list(json.loads(output.splitlines()[-1]).values()),
                ("opening in FreeCAD", "s"): [_opening(path)[0] for path in paths],
            }
        _row(f"{spec}, our STEP / CadQuery's", "", "", "")
        for (what, unit), (ours, plain) in measures.items():
            if ours and plain:
                _row(f"  {what}", f"{ours / plain:.2f}", "at most 1", f"{ours:.2f} and {plain:.2f} {unit}")


def _assemblies(repeats: int) -> None:
    goals = {"smooth": "at most 1.5", "helical": "at most 3"}
    with TemporaryDirectory() as folder:
        build = [sys.executable, "-m", "screwcad", "build", ASSEMBLY, "--json"]
        commands = [[*build, "--thread", thread, "-o", f"{folder}/{thread}"] for thread in goals]
        baseline, *costs = best([[sys.executable, "-c", "import cadquery"], *commands], repeats)
        _row("import cadquery", "", "", f"{baseline.cpu_seconds:.2f} s, {baseline.peak_megabytes:.0f} MB")
        for (thread, goal), cost in zip(goals.items(), costs, strict=True):
            if cost.status:
                raise SystemExit(f"The {thread} build of {ASSEMBLY} ended with status {cost.status}.")
            figures = (
                f"{cost.cpu_seconds:.2f} s; by the clock {cost.wall_seconds / baseline.wall_seconds:.2f}"
            )
            _row(
                f"1000 mm {thread} / import", f"{cost.cpu_seconds / baseline.cpu_seconds:.2f}", goal, figures
            )
            _row("  peak memory, MB", f"{cost.peak_megabytes:.0f}", "under 1500", "")
            files = json.loads(cost.output)["files"]
            stl = sum(Path(path).stat().st_size for path in files["stl"].values())
            megabytes = Path(files["step"]).stat().st_size / 1e6
            _row("  STEP, MB", f"{megabytes:.2f}", "under 4", _opening(files["step"])[1])
            _row("  STL, MB", f"{stl / 1e6:.2f}", "", "")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--limit", type=float, default=60, help="CPU seconds for sweep and cut")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--trial", nargs="+", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.trial and options.trial[0] == "step":
        print(json.dumps(_write_steps(*options.trial[1:])))
        return
    if options.trial:
        name, figures = options.trial[0], list(map(float, options.trial[1:]))
        print(json.dumps(_sweep_and_cut(*figures) if name == "sweep" else _ours(figures[0], name == "files")))
        return
    _row("", "ratio", "goal", "")
    _assemblies(options.repeats)
    _against_plain_step()
    _scaling(options.repeats)
    _against_sweeping(options.limit, options.repeats)


if __name__ == "__main__":
    main()
