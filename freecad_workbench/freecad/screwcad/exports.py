"""Files for others, written by the core from the object's inputs: the same as the command line's."""

import os
from pathlib import Path
from typing import Any

import FreeCAD

from . import holds, protocol
from .client import builder, checker
from .core import ScrewcadError, translate
from .objects import KINDS
from .stored import kind_of

_SOLIDS = (".step", ".stp", ".stl", ".3mf", ".glb", ".brep")


def export(owner: Any, path: str | os.PathLike[str]) -> list[str]:
    """Write what the suffix asks for, and return the files.

    Solids: .step, .stl (a file a part), .3mf, .glb, .brep. The report: .html. The parts list: .csv.
    The shaft's drawing: .pdf, .svg, .dxf. The axis file: .yaml.
    """
    if kind_of(owner) not in ("Axis", "Unit"):
        raise ScrewcadError(translate("screwcad", "{} is not a screw axis.").format(owner.Label))
    owner.Document.recompute()
    subject: protocol.Subject = KINDS[kind_of(owner)]().subject(owner)
    if owner.Error:
        raise ScrewcadError(owner.Error)
    if getattr(owner, "Verdict", "") == "stale":
        if misfits := holds.faults(owner):
            raise ScrewcadError(misfits[0], owner.Label)
        text = translate("screwcad", "{} is not checked: an expression or a moving part is in error.")
        raise ScrewcadError(text.format(owner.Label))
    position = owner.Position.Value if kind_of(owner) == "Axis" else None
    worker = builder if Path(path).suffix.lower() in _SOLIDS else checker
    written = worker.ask.export(
        path=str(Path(path).absolute()), thread=owner.Thread, position=position, **subject
    )
    faults = written["faults"]
    if getattr(owner, "Verdict", "") == "fail":
        faults.insert(0, translate("screwcad", "{} fails its checks.").format(owner.Label))
    for fault in faults:
        FreeCAD.Console.PrintWarning(f"{fault}\n")
    return list(written["files"])
