"""A part's bolts and bore, for the workbench to hold against the user's model."""

from screwcad.components.bolts import major_diameter
from screwcad.model.component import Part
from screwcad.worker.protocol import Bolts, Datum


def bolts_of(part: Part) -> Bolts | None:
    if not (face := part.mounting) or not (holes := face.holes):
        return None
    return Bolts(
        centers=list(holes.centers),
        direction=face.direction,
        thread=holes.bolt,
        diameter=major_diameter(holes.bolt),
        hole=holes.diameter,
        grip=holes.grip,
        reach=face.depth,
    )


def bore_of(part: Part) -> Datum | None:
    face = part.mounting
    return Datum(origin=face.origin, direction=face.direction) if face and face.bore else None
