"""One collision sweep, by a released checkout and by this one: `python benchmarks/collisions.py RELEASED`.

It sweeps a router that it builds itself, or the first axis of a DOCUMENT. For a document without an axis,
`--screw` and `--carry` put one in. The document is only read. The times are FreeCAD's CPU time, with all its
threads. SCREWCAD_FREECAD names the folders that hold `freecadcmd`; the first counts, or else the PATH.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
import venv
from pathlib import Path
from typing import Any

#: For a real machine. The built one has few facets, so the kernel's booleans take most of its time.
GOAL = 20
#: Positions are rounded to 0.1 mm, so two right answers may differ by that.
AGREED_MM = 0.1001
# Under this file's own name, FreeCAD would import the `freecad.py` beside it.
SCRIPT = "import runpy; runpy.run_path({file!r})['measure']({settings!r})"


def _router(document: Any) -> tuple[list[float], list[str]]:
    """A slotted bed with two round rails, a drilled portal on bushes, and a foil in the portal's way."""
    import Part
    from FreeCAD import Vector

    along, up = Vector(1, 0, 0), Vector(0, 0, 1)

    def add(name: str, bodies: list[Any], cuts: list[Any]) -> None:
        whole = bodies[0].fuse(bodies[1:]) if bodies[1:] else bodies[0]
        document.addObject("Part::Feature", name).Shape = whole.cut(cuts) if cuts else whole

    def rails() -> list[Any]:
        return [Part.makeCylinder(10, 1500, Vector(-100, y, -50), along) for y in (0, 800)]

    bed = [Part.makeBox(1500, 820, 40, Vector(-100, -10, -120)), *rails()]
    bed += [Part.makeBox(1500, 6, 25, Vector(-100, y - 3, -82)) for y in (0, 800)]
    bed += [Part.makeBox(20, 60, 70, Vector(1380, y - 30, -90)) for y in (0, 800)]
    slots = [Part.makeCylinder(4, 900, Vector(x, -40, -82), Vector(0, 1, 0)) for x in range(0, 1300, 25)]
    add("Bed", bed, slots)
    portal = [Part.makeBox(80, 900, 80, Vector(600, -50, 120))]
    portal += [Part.makeBox(120, 60, 260, Vector(580, y - 30, -57)) for y in (0, 800)]
    holes = [Part.makeCylinder(3, 80, Vector(x, y, 120), up) for x in (620, 660) for y in range(50, 760, 25)]
    holes += [
        Part.makeCylinder(4, 900, Vector(x, -50, z), Vector(0, 1, 0))
        for x in (595, 685)
        for z in (-48, -20, 40, 70, 100)
    ]
    add("Portal", portal, [*holes, *rails(), Part.makeCylinder(26, 200, Vector(550, 0, 0), along)])
    add("Foil", [Part.makeBox(0.02, 100, 300, Vector(300, 350, -80))], [])
    return [0, 0, 0, 1300, 0, 0], ["Portal"]


def _axis(settings: dict[str, Any]) -> Any:
    import FreeCAD
    from freecad.screwcad import carry, insert

    screw, labels = settings["screw"], settings["carry"]
    document = FreeCAD.openDocument(settings["document"]) if settings["document"] else FreeCAD.newDocument()
    if not settings["document"]:
        screw, labels = _router(document)
    if not screw:
        axes = [obj for obj in document.Objects if getattr(obj, "ScrewcadKind", "") == "Axis"]
        if not axes:
            raise RuntimeError("The document has no axis. Give --screw and --carry.")
        return axes[0]
    parts = [document.getObjectsByLabel(label)[0] for label in labels]
    start, end = FreeCAD.Vector(*screw[:3]), FreeCAD.Vector(*screw[3:])
    duty = {"mass": "10 kg", "speed": "0.05 m/s", "acceleration_time": "0.2 s"}
    # A screw that both versions lay out alike, or their positions would differ.
    spec = {"screw": "WTF1520-3", "supports": {"fixed": "BK12", "far": "BF12"}, "duty": duty}
    axis = insert(spec | {"length": round((end - start).Length)}, document)
    place = FreeCAD.Placement(start, FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), end - start))
    axis.getParentGeoFeatureGroup().Placement = place
    if parts:
        # The nut goes to where the carriage stands.
        middle = place.inverse().multVec(parts[0].Shape.BoundBox.Center).x
        position = axis.Position.Value + middle - document.NutFlangeDatum.Placement.Base.x
        axis.Position = min(max(position, 0), axis.Stroke.Value)
        document.recompute()
        carry(axis, parts)
    return axis


def measure(text: str) -> None:
    """Runs inside FreeCAD."""
    from freecad.screwcad import collisions

    settings = json.loads(text)
    axis = _axis(settings)
    axis.Document.recompute()
    started = time.process_time()
    found = collisions(axis)
    seconds = time.process_time() - started
    hits = sorted([each.moving.Name, each.obstacle.Name, each.start, each.end] for each in found)
    Path(settings["results"]).write_text(json.dumps([seconds, hits]))


def _swept(checkout: Path, program: str, settings: dict[str, Any]) -> tuple[float, list[Any]]:
    with tempfile.TemporaryDirectory() as home:
        # The worker ignores PYTHONPATH, so the checkout gets an environment that borrows this one's packages.
        venv.create(home, symlinks=os.name != "nt")
        folders = sysconfig.get_paths("venv", {"base": home, "platbase": home})
        borrowed = [str(checkout), *(each for each in sys.path if each.endswith("-packages"))]
        Path(folders["purelib"], "checkout.pth").write_text("\n".join(borrowed))
        python = shutil.which("python", path=folders["scripts"]) or "python"
        install = [python, "-I", "-m", "screwcad", "freecad", "install", "--mod-dir", str(Path(home, "Mod"))]
        subprocess.run(install, check=True, capture_output=True)
        results = Path(home, "results.json")
        text = json.dumps(settings | {"results": str(results)})
        script = SCRIPT.format(file=str(Path(__file__).absolute()), settings=text)
        environment = os.environ | {"FREECAD_USER_HOME": home}
        run = subprocess.run([program, "-c", script], env=environment, input=b"", capture_output=True)
        if not results.exists():
            sys.exit(run.stderr.decode(errors="replace"))
        seconds, hits = json.loads(results.read_text())
    print(f"{checkout}: {seconds:.2f} s")
    for moving, obstacle, start, end in hits:
        print(f"  {moving} hits {obstacle} from {start:g} to {end:g} mm")
    return seconds, hits


def _agree(first: list[Any], second: list[Any]) -> bool:
    return len(first) == len(second) and all(
        one[:2] == other[:2] and all(abs(one[end] - other[end]) < AGREED_MM for end in (2, 3))
        for one, other in zip(first, second, strict=True)
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("released", type=Path, help="a checkout of the version to compare with")
    parser.add_argument("document", type=Path, nargs="?", help="a FreeCAD file that both versions open")
    parser.add_argument("--screw", type=float, nargs=6, metavar="MM", help="x y z of its drive and far end")
    parser.add_argument("--carry", nargs="+", default=[], metavar="LABEL", help="what its nut carries")
    given = parser.parse_args()
    if not (given.released / "freecad_workbench").is_dir():
        parser.error(f"{given.released} is no checkout of screwcad")
    if given.document and not given.document.is_file():
        parser.error(f"there is no {given.document}")
    folder = os.environ.get("SCREWCAD_FREECAD", "").split(os.pathsep)[0]
    if not (program := shutil.which("freecadcmd", path=folder or None)):
        sys.exit("No freecadcmd was found.")
    document = given.document and str(given.document.absolute())
    settings = {"document": document, "screw": given.screw, "carry": given.carry}
    before, known = _swept(given.released.absolute(), program, settings)
    now, found = _swept(Path(__file__).absolute().parent.parent, program, settings)
    same, ratio = _agree(known, found), before / now
    print(f"The same findings: {'yes' if same else 'NO'}")
    print(f"{ratio:.1f} times as fast")
    if document:
        print(f"{GOAL} times as fast: {'met' if ratio >= GOAL else 'MISSED'}")
    return 0 if same and (ratio >= GOAL or not document) else 1


if __name__ == "__main__":
    sys.exit(main())
