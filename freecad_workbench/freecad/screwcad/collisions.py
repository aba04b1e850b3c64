"""Sweep the nut and the carriage over the stroke, against everything else in sight."""

from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

import FreeCAD

from . import holds, machine, protocol, scene, shapes, twins
from .core import ScrewcadError, translate
from .making import require_axis
from .stored import kind_of, linked_to


@dataclass(frozen=True)
class Collision:
    moving: Any
    obstacle: Any
    #: The least and the greatest Position at which they overlap, in mm.
    start: float
    end: float

    def __str__(self) -> str:
        text = translate("screwcad", "{moving} hits {obstacle} from {start:g} to {end:g} mm")
        return str(
            text.format(
                moving=self.moving.Label, obstacle=self.obstacle.Label, start=self.start, end=self.end
            )
        )


@dataclass(eq=False)
class _Solid:
    """In the screw's frame."""

    obj: Any
    shape: Any
    moves: bool
    #: The axis that it is a part of.
    owner: Any = None

    @cached_property
    def box(self) -> Any:
        box = self.shape.BoundBox
        # It may come from the mesh on the screen, which cuts corners.
        box.enlarge(box.DiagonalLength / 100)
        return box


def _own_solids(axis: Any, model: protocol.Model) -> Iterator[_Solid]:
    objects = {obj.Role: obj for obj in linked_to(axis, "Component")}
    for role, part in model["parts"].items():
        shape = shapes.get(part["shape"], shapes.frame_placement(part["frame"]))
        yield _Solid(objects.get(role, axis), shape, role in model["travelling"], axis)


def _in_sight(axis: Any) -> list[scene.Instance]:
    """All but the screw's own parts."""

    def is_own(obj: Any) -> bool:
        return kind_of(obj) == "Component" and obj.Owner == axis

    leaves = scene.all_leaves(axis.Document)
    return [leaf for leaf in leaves if leaf.visible and not is_own(leaf.chain[-1].getLinkedObject(True))]


def _other_solids(axis: Any) -> Iterator[_Solid]:
    into_screw = scene.instances(axis)[0].placement.inverse()
    leaves, carried = _in_sight(axis), twins.travelling(axis)
    # A link stands in for a moving part that is out of sight. Beside one in sight, it is a second part.
    unseen = carried - {each for leaf in leaves for each in leaf.chain}
    for leaf in leaves:
        chain = leaf.chain
        moves = any(each in carried or each.getLinkedObject(True) in unseen for each in chain)
        target = chain[-1].getLinkedObject(True)
        owner = target.Owner if kind_of(target) == "Component" else None
        for solid in scene.solids(leaf.shape):
            yield _Solid(chain[-1], shapes.moved(solid, into_screw), moves, owner)


def unswept(axis: Any) -> list[Any]:
    """What the user may expect in the sweep: meshes, open surfaces, and moving parts that are hidden."""
    leaves = _in_sight(axis)
    seen = {each for leaf in leaves for obj in leaf.chain for each in (obj, obj.getLinkedObject(True))}
    hollow = [leaf.chain[-1] for leaf in leaves if leaf.mesh or scene.has_open_surface(leaf.shape)]
    moving = [obj for obj, _, _ in machine.moving_solids(axis, axis.MovingParts) if kind_of(obj) != "Axis"]
    return list(dict.fromkeys([*hollow, *(obj for obj in moving if obj not in seen)]))


def _sweep(axis: Any, tick: Callable[[float], None]) -> Iterator[Collision]:
    # It loads numpy, which FreeCAD's start need not wait for.
    from .contact import Body, first_contact

    # Smooth parts: a raceway's crests are its envelope, and it would be slow.
    model: protocol.Model = axis.Proxy.model(axis, thread="smooth")
    solids = [*_own_solids(axis, model), *_other_solids(axis)]
    here = model["position"]
    low, high = -here, model["stroke"] - here
    pairs = []
    for mover in (each for each in solids if each.moves):
        tick(0)
        swept = FreeCAD.BoundBox(mover.box)
        swept.XMin, swept.XMax = swept.XMin + low, swept.XMax + high
        # The core verifies each screw's own parts against each other.
        standing = (
            each for each in solids if not each.moves and not (each.owner and each.owner == mover.owner)
        )
        pairs += [(mover, fixed) for fixed in standing if swept.intersect(fixed.box)]
    body = cache(lambda solid: Body(solid.shape))
    for index, (mover, fixed) in enumerate(pairs):
        find, progress = partial(first_contact, body(mover), body(fixed)), partial(tick, index / len(pairs))
        progress()
        if (first := find(low, high, progress)) is not None:
            last = find(high, low, progress)
            ends = [round(here + shift, 1) + 0.0 for shift in (first, first if last is None else last)]
            yield Collision(mover.obj, fixed.obj, *ends)


def collisions(axis: Any) -> list[Collision]:
    """What the nut and the axis's `MovingParts` run into, by position. Hidden objects are left out."""
    require_axis(axis)
    axis.Document.recompute()
    if axis.Error or axis.Verdict == "stale":
        other = translate("screwcad", "What {} carries or reads is in error. Mend that first.")
        raise ScrewcadError(axis.Error or " ".join(holds.faults(axis)) or other.format(axis.Label))
    waiting: Any = nullcontext(lambda share: None)
    if FreeCAD.GuiUp:
        from .progress import progress

        waiting = progress(translate("screwcad", "Sweeping the stroke…"))
    with waiting as tick:
        return sorted(_sweep(axis, tick), key=lambda each: each.start)
