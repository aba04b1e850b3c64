"""Single parts as CadQuery shapes. Each function takes an axis, or anything that `screwcad.load` takes.

A shaft and its ends lie as in the assembly. A nut, a support and their cutters have the screw's axis on X
and their mounting face at x = 0 (a foot or a block has its middle there), unless `in_place` asks for the
assembly's frame, with the nut in mid-stroke.
"""

from collections.abc import Sequence

import cadquery as cq

from screwcad.axis.reader import Spec
from screwcad.components.drilling import Holes
from screwcad.errors import InputError, quoted, suggestion
from screwcad.geometry import solids
from screwcad.jobs import design_of
from screwcad.layout.model import Layout
from screwcad.model.component import Component, Part
from screwcad.model.features import Box, Shape
from screwcad.model.placement import Placement

__all__ = ["cutter", "nut", "shaft", "shaft_end", "support"]


def _choose(word: str, choices: Sequence[str], what: str) -> None:
    if word not in choices:
        raise InputError(f"{quoted(word)} is no {what}. {suggestion(str(word), choices)}")


def _layout(spec: Spec) -> Layout:
    subject = design_of(spec).subject
    if isinstance(subject, Component):
        raise InputError(f"{subject.name} is not a screw. Name a screw, or give an axis.")
    return subject


def _subject(spec: Spec, role: str | None, mount_by: str | None = None) -> Layout | Component:
    """Of a set of units, such as BK/BF12, the one that has this role, or else the first."""
    subject = design_of(spec, mount_by=mount_by).subject
    members = subject.members if isinstance(subject, Component) else ()
    chosen = (member for member in members if any(part.role == role for part in member.parts))
    return next(chosen, members[0]) if members else subject


def _posed(subject: Layout | Component, component: Component, in_place: bool) -> list[Part]:
    if in_place:
        roles = {part.role for part in component.parts}
        every = subject.parts if isinstance(subject, Component) else subject.parts()
        return [part for part in every if part.role in roles]
    faces = (frame.origin[0] for frame in component.frames if frame.name.endswith(("_flange", "_mount")))
    placement = Placement.along(-next(faces, 0))
    return [part.within(placement) for part in component.parts]


def _shape(parts: Sequence[Part], thread: str) -> cq.Solid | cq.Compound:
    shapes = [solids.solid(part.shape, thread).moved(solids.location(part.placement)) for part in parts]
    return shapes[0] if len(shapes) == 1 else cq.Compound.makeCompound(shapes)


def shaft(spec: Spec, *, thread: str = "smooth") -> cq.Solid | cq.Compound:
    """The whole shaft, with its machined ends."""
    return _shape(_layout(spec).parts()[:1], thread)


def shaft_end(spec: Spec, end: str = "drive") -> cq.Solid | cq.Compound:
    """The shaft beyond its thread, at the `drive` or the `far` end."""
    _choose(end, ("drive", "far"), "shaft end")
    layout = _layout(spec)
    whole, thread = layout.shaft, layout.shaft.raceway
    if not (whole.drive_steps if end == "drive" else whole.far_steps):
        raise InputError(f"{layout.order_code} is threaded right up to its {end} end.")
    shape, reach = whole.part("").shape, max(step.diameter for step in whole.steps)
    start, stop = (thread.start, whole.end + 1) if end == "drive" else (whole.start - 1, thread.end)
    return solids.solid(
        Shape(shape.bodies, (*shape.cuts, Box((start, -reach, -reach), (stop, reach, reach))))
    )


def nut(spec: Spec, *, thread: str = "smooth", in_place: bool = False) -> cq.Solid | cq.Compound:
    """A solid, or a compound where seals, a housing or a nut block travel with the nut."""
    layout = _layout(spec)
    return _shape(_posed(layout, layout.nut, in_place), thread)


def support(spec: Spec, end: str = "fixed", *, in_place: bool = False) -> cq.Solid | cq.Compound:
    """The unit that `spec` names, or an axis's `fixed` or `far` one. Its housing is the first solid."""
    _choose(end, ("fixed", "far"), "support")
    subject = _subject(spec, f"{end}_support")
    if isinstance(subject, Component):
        return _shape(_posed(subject, subject, in_place), "smooth")
    mounted = subject.fixed if end == "fixed" else subject.far
    if mounted is None:
        raise InputError(f"{subject.order_code} has no {end} support.")
    return _shape(_posed(subject, mounted.component, in_place), "smooth")


def cutter(
    spec: Spec,
    role: str | None = None,
    *,
    in_place: bool = False,
    mount_by: str | None = None,
    holes: Holes | None = None,
    depth: float | None = None,
    bore_clearance: float = 0,
) -> cq.Solid | cq.Compound:
    """A part's bolt holes and bore, to cut from its mating part: `plate.cut(cutter("SFU1605"))`.

    Without `role`, that is the nut, or the unit that `spec` names. `mount_by` chooses the `upright` or the
    `axial` holes of a support on its own; an axis says so in its `supports`.

    `holes` are `clearance` holes, `tapped` ones at the tap drill's size, or `counterbored` from the mating
    part's far side. `depth` is how deep they go, in mm; for counterbores it is that part's thickness. The
    bore always goes through, and `bore_clearance` is added to its diameter.
    """
    subject = _subject(spec, role, mount_by)
    components = (
        [subject]
        if isinstance(subject, Component)
        else [subject.nut, *(each.component for each in (*subject.standing, *subject.drive))]
    )
    bolted = {
        part.role: part
        for component in components
        for part in _posed(subject, component, in_place)
        if part.mounting
    }
    if not bolted or (role is None and not any(part.mounting for part in components[0].parts)):
        raise InputError(f"{components[0].name} has no mounting holes or bore to cut.")
    role = role or next(iter(bolted))
    _choose(role, list(bolted), "part with mounting holes")
    return solids.cutter(bolted[role], holes=holes, depth=depth, bore_clearance=bore_clearance)
