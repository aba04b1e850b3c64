"""The solids that a mounting cut takes away. The core shapes them, and this puts them in their place."""

from dataclasses import dataclass, replace
from typing import Any

import Part
from FreeCAD import Vector

from . import protocol, shapes
from .client import builder
from .core import ScrewcadError, translate
from .objects import KINDS
from .stored import kind_of, result_of

HOLES = ["clearance", "tapped", "counterbored"]
_PROPERTIES = {"holes": "Holes", "depth": "Depth", "bore_clearance": "BoreClearance"}


@dataclass(frozen=True)
class Drilling:
    holes: Any = HOLES[0]
    #: Zero: right through.
    depth: float = 0
    bore_clearance: float = 0


def drillings(owner: Any, roles: list[str], wanted: Drilling) -> dict[str, Drilling]:
    """By role. Among tapped holes, a part that is itself tapped needs its bolts to pass right through."""
    parts = result_of(owner)["parts"]
    tapped = [role for role in roles if (bolts := parts[role].get("bolts")) and bolts["grip"] is None]
    if wanted.holes != "tapped" or tapped == roles:
        return dict.fromkeys(roles, wanted)
    return {role: replace(wanted, holes=HOLES[0], depth=0) if role in tapped else wanted for role in roles}


def frames(owner: Any, screw: Any, anchor: Any = None) -> dict[str, Any]:
    """Where each part with a cutter stands, by role, for a screw that stands at `screw`."""
    result = result_of(owner)
    # A carriage keeps its holes wherever the nut is, so the nut's cutter stays at the anchor.
    slide = 0 if anchor is None else screw.inverse().multVec(anchor).x - shapes.nut_mount(result).x
    found = {}
    for role, part in result["parts"].items():
        if part["cutter"]:
            frame = shapes.frame_placement(part["frame"])
            if role in result.get("travelling", ()):
                frame.move(shapes.X * slide)
            found[role] = screw * frame
    return found


def _thickness(shape: Any, bolts: protocol.Bolts, frame: Any) -> float | None:
    """From the mounting face to the far side of the first wall that the bolts go through, at its thinnest."""
    way, found = frame.Rotation.multVec(Vector(*bolts["direction"])), []
    for center in bolts["centers"]:
        start = frame.multVec(Vector(*center))
        reach = shape.BoundBox.DiagonalLength + shape.BoundBox.Center.distanceToPoint(start)
        # Beside the hole, which may be there already.
        aside = way.cross(shapes.X if abs(way.x) < 0.5 else shapes.Z).normalize() * 0.55 * bolts["hole"]
        walls = Part.makeLine(start + aside, start + aside + way * reach).common(shape).Edges
        found += sorted(max((end.Point - start).dot(way) for end in wall.Vertexes) for wall in walls)[:1]
    return round(min(found), 6) if found else None


def tool(owner: Any, role: str, frame: Any, drilling: Drilling, shape: Any) -> Any:
    """The cutter of one part, to cut from `shape`."""
    part = result_of(owner)["parts"][role]
    key, depth = part["cutter"] or "", drilling.depth or None
    if drilling.holes == "counterbored" and not depth and (bolts := part.get("bolts")):
        depth = _thickness(shape, bolts, frame)
    if special := drilling != Drilling():
        key = f"{key} {part['name']} {drilling.holes} {depth} {drilling.bore_clearance}"
    if shapes.get(key) is None:
        subject = KINDS[kind_of(owner)]().subject(owner)
        if not special:
            shapes.receive(builder.ask.cutters(**subject))
        else:
            try:
                brep = builder.ask.drilled(
                    role=role,
                    holes=drilling.holes,
                    depth=depth,
                    bore_clearance=drilling.bore_clearance,
                    **subject,
                )
            except ScrewcadError as error:
                if error.place not in _PROPERTIES:
                    raise
                raise ScrewcadError(error.cause, _PROPERTIES[error.place]) from None
            shapes.receive({key: brep})
    if (found := shapes.get(key, frame)) is None:
        raise ScrewcadError(translate("screwcad", "Recompute {} first.").format(owner.Label))
    return found
