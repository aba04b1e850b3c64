"""The shaft's machining drawing, the sheet of mounting holes, and a sheet for each part to make."""

import os
from pathlib import Path

from screwcad.errors import InputError
from screwcad.files import staged
from screwcad.layout.model import Layout
from screwcad.messages.measures import METRIC, System
from screwcad.reading.epoch import source_date

__all__ = ["FORMATS", "write_drawing"]

FORMATS = ("pdf", "svg", "dxf")


def write_drawing(
    layout: Layout,
    path: str | os.PathLike[str],
    *,
    failed: bool = False,
    system: System = METRIC,
    compensation: float | None = None,
) -> list[Path]:
    """Write all sheets, whole or not at all, and return the files. `failed` marks them as failing.

    `compensation` is the travel compensation that a pre-tension asks for, in mm over the thread.
    A PDF has a page for each. In SVG and DXF the others are files such as `NAME-holes`.
    """
    path = Path(path)
    kind = path.suffix.lower().removeprefix(".")
    if kind not in FORMATS:
        raise InputError("a drawing's file name ends in .pdf, .svg or .dxf.", str(path))
    source_date()
    # ezdxf and matplotlib take seconds to import.
    from screwcad.drawing.hole_sheet import hole_sheet
    from screwcad.drawing.legend import sheet_names
    from screwcad.drawing.shaft_sheet import shaft_sheet

    sheets = [
        shaft_sheet(layout, failed=failed, system=system, compensation=compensation),
        hole_sheet(layout, failed=failed, system=system),
    ]
    if layout.motor_mount:
        from screwcad.drawing.mount_sheet import mount_sheet

        sheets.append(mount_sheet(layout, layout.motor_mount, failed=failed, system=system))
    if layout.axis.nut_block or layout.risers:
        from screwcad.drawing.between_sheets import between_sheets

        sheets += between_sheets(layout, failed=failed, system=system)
    paths = [path, *(path.with_stem(f"{path.stem}-{ending}") for ending in sheet_names(layout)[1:])]
    if kind == "dxf":
        from screwcad.drawing.dxf import dxf_bytes

        contents = [dxf_bytes(sheet, system) for sheet in sheets]
    else:
        from screwcad.drawing.plot import pdf_bytes, svg_bytes

        contents = [pdf_bytes(sheets, layout.name)] if kind == "pdf" else [*map(svg_bytes, sheets)]
    files = dict(zip(paths, contents, strict=False))
    with staged(path.parent) as stage:
        for file, content in files.items():
            (stage / file.name).write_bytes(content)
    return list(files)
