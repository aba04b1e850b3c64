"""Parts to CAD and mesh files. Importing this package does not load the CAD kernel."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from screwcad.errors import InputError, placed, quoted, suggestion
from screwcad.files import file_stem
from screwcad.model.component import Part
from screwcad.reading.epoch import source_date

FORMATS = ("step", "stl", "3mf", "glb", "brep")
#: How far a mesh may stray from the solid, in mm: the default, the least and the most.
TOLERANCE = 0.02
FINEST_TOLERANCE = 0.001
COARSEST_TOLERANCE = 1.0


def check_options(formats: Iterable[str], tolerance: float | None) -> None:
    source_date()
    for suffix in formats:
        if suffix not in FORMATS:
            raise InputError(f"{quoted(suffix)} is no format. {suggestion(suffix, FORMATS)}")
    if tolerance is not None and not FINEST_TOLERANCE <= tolerance <= COARSEST_TOLERANCE:
        allowed = f"from {FINEST_TOLERANCE:g} to {COARSEST_TOLERANCE:g} mm"
        raise InputError(f"the mesh tolerance must be {allowed}, not {tolerance:g}.")


def write(
    name: str,
    parts: Iterable[Part],
    folder: Path,
    formats: Iterable[str],
    *,
    thread: str,
    tolerance: float | None = None,
    stem: str,
    note: str | None = None,
) -> dict[str, Any]:
    """Write every part in its assembled place, and return the path of each format.

    STL and BREP hold no names, so they get a file for each role. `note` goes into the files' headers.
    A write that fails raises OSError and leaves no short file.
    """
    parts, formats = tuple(parts), tuple(dict.fromkeys(formats))
    check_options(formats, tolerance)

    from screwcad.export import exact, meshes
    from screwcad.geometry.assembly import printable
    from screwcad.geometry.mesh import mesh

    name, note = printable(name) or "screw", printable(note or "")
    meshed = {}
    for part in parts if {"stl", "3mf", "glb"} & set(formats) else ():
        with placed(part.role):
            meshed[part] = mesh(part, thread, tolerance or TOLERANCE)

    def saved(content: bytes, suffix: str, role: str | None = None) -> str:
        path = Path(folder) / f"{file_stem(stem)}{f'-{file_stem(role)}' if role else ''}.{suffix}"
        try:
            path.write_bytes(content)
        except BaseException:
            if path.is_file():
                path.unlink()
            raise
        return str(path)

    writers = {
        "step": lambda: saved(exact.step(name, parts, thread, note), "step"),
        "brep": lambda: {part.role: saved(exact.brep(part, thread), "brep", part.role) for part in parts},
        "stl": lambda: {
            part.role: saved(meshes.stl(part, meshed[part], note), "stl", part.role) for part in parts
        },
        "3mf": lambda: saved(meshes.three_mf(name, meshed, note), "3mf"),
        "glb": lambda: saved(meshes.glb(name, meshed, note), "glb"),
    }
    return {suffix: writers[suffix]() for suffix in formats}
