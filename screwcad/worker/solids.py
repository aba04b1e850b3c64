"""Parts, datums and cutters for a document. A shape travels as BREP text, and only if the caller lacks it."""

import hashlib
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from screwcad import __version__
from screwcad.components.drilling import Holes, mating_cuts
from screwcad.errors import placed
from screwcad.model.component import Part
from screwcad.model.features import Shape
from screwcad.worker import protocol
from screwcad.worker.bolts import bolts_of, bore_of
from screwcad.worker.designs import check_unit, design, placed_at, places, unit
from screwcad.worker.motion import motion_of
from screwcad.worker.protocol import (
    Checked,
    Model,
    Row,
    Spec,
)
from screwcad.worker.purchases import unit_purchases


def warm() -> None:
    """Load the CAD kernel while the user is still choosing."""
    import_module("screwcad.geometry.solids")


def _key(shape: Shape, thread: str) -> str:
    features = (__version__, shape, thread if shape.raceway else None)
    return hashlib.sha256(repr(features).encode()).hexdigest()[:24]


def _brep(shape: Any) -> str:
    from screwcad.export.exact import brep_of

    return brep_of(shape).decode()


def _solid(part: Part, thread: str) -> str:
    from screwcad.geometry.solids import solid

    with placed(part.role):
        return _brep(solid(part.shape, thread))


def _cutter_key(part: Part) -> str | None:
    return _key(Shape(part.mounting.cuts()), "") if part.mounting else None


def _model(checked: Checked, parts: Sequence[Part], size: float, thread: str, have: list[str]) -> Model:
    keys = {part.role: _key(part.shape, thread) for part in parts}
    lacking = {keys[part.role]: part for part in parts if keys[part.role] not in have}
    described = {
        part.role: protocol.Part(
            name=part.name,
            color=part.color,
            density=part.density,
            frame=placed_at(part.placement),
            shape=keys[part.role],
            cutter=_cutter_key(part),
            bolts=bolts_of(part),
            bore=bore_of(part),
        )
        for part in parts
    }
    shapes = {key: _solid(part, thread) for key, part in lacking.items()}
    return {**checked, "parts": described, "size": size, "shapes": shapes}


def build(
    spec: Spec, rows: list[Row], thread: str, position: float | None, have: list[str], clamp: bool = False
) -> Model:
    """With `clamp`, a position outside the stroke is moved into it."""
    held = design(spec, rows)
    layout = held.layout
    if position is None:
        position = layout.reachable_stroke / 2
    elif clamp:
        position = min(max(position, 0), layout.reachable_stroke)
    with placed("position"):
        parts, frames = layout.parts(position), layout.frames(position)
    ends = zip(layout.parts(0), layout.parts(layout.reachable_stroke), strict=True)
    on_nut = places(frames, "bracket_mount", "nut_flange")
    return {
        **_model(held.checked, parts, layout.screw.diameter, thread, have),
        "datums": on_nut["datums"],
        "nut_mount": on_nut["mount"],
        "purchases": held.purchases,
        "stroke": layout.reachable_stroke,
        "position": position,
        "motion": motion_of(layout),
        "travelling": [first.role for first, last in ends if first.placement.x != last.placement.x],
    }


def build_unit(model: str, rows: list[Row], thread: str, have: list[str]) -> Model:
    component, records = unit(model, rows)
    sizes = [getattr(record, key, None) for record in records for key in ("journal", "bore", "diameter")]
    sizes.append(getattr(component, "shaft_diameter", None))
    built = _model(check_unit(model, rows), component.parts, next(filter(None, sizes)), thread, have)
    return {**built, "purchases": unit_purchases(component, records)}


def _parts(rows: list[Row], spec: Spec | None, model: str) -> Sequence[Part]:
    return design(spec, rows).layout.parts() if spec is not None else unit(model, rows)[0].parts


def cutters(rows: list[Row], spec: Spec | None = None, model: str = "") -> dict[str, str]:
    """The mounting holes and bores of an axis or a unit, each in its part's own frame, by key."""
    from screwcad.geometry.primitives import combined

    return {
        key: _brep(combined(part.mounting.cuts()))
        for part in _parts(rows, spec, model)
        if part.mounting and (key := _cutter_key(part))
    }


def drilled(
    rows: list[Row],
    role: str,
    holes: Holes,
    depth: float | None,
    bore_clearance: float,
    spec: Spec | None = None,
    model: str = "",
) -> str:
    """One part's cutter, with the holes and the bore that the user has chosen."""
    from screwcad.geometry.primitives import combined

    part = next(part for part in _parts(rows, spec, model) if part.role == role)
    return _brep(combined(mating_cuts(part, holes=holes, depth=depth, bore_clearance=bore_clearance)))
