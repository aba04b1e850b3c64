"""Shapes as solids."""

from functools import lru_cache
from io import BytesIO
from typing import NamedTuple, cast

import cadquery as cq
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf

from screwcad.components.drilling import Holes, mating_cuts
from screwcad.geometry.helical import check_turns, helical
from screwcad.geometry.kernel import SolidError
from screwcad.geometry.primitives import combined
from screwcad.geometry.prism import LONG_RINGS, SHORT_RINGS, Rings
from screwcad.model.component import Part
from screwcad.model.features import Cylinder, Raceway, Shape, require_thread
from screwcad.model.placement import Placement


def _ungrooved(shape: Shape, raceway: Raceway, diameter: float) -> Shape:
    bore = Cylinder((raceway.start, 0, 0), (raceway.end, 0, 0), diameter)
    return Shape(shape.bodies, (*shape.cuts, bore) if raceway.internal else shape.cuts)


def as_built(shape: Shape, thread: str) -> Shape:
    """The features that count in this kind of build. Shapes that give the same solid come out equal."""
    require_thread(thread)
    raceway = shape.raceway
    if raceway is None or thread == "helical":
        return shape
    return _ungrooved(shape, raceway, raceway.smooth_bore or raceway.crest_diameter)


class _Built(NamedTuple):
    solid: cq.Solid
    #: As BREP, from before any use: the STEP writer, a mesher or a boolean each leave traces on a solid.
    untouched: bytes


def _helical(shape: Shape, raceway: Raceway, rings: Rings) -> cq.Solid:
    check_turns(raceway)
    return helical(shape, raceway, fresh_solid(_ungrooved(shape, raceway, raceway.crest_diameter)), rings)


@lru_cache(maxsize=256)
def _built(shape: Shape) -> _Built:
    raceway = shape.raceway
    solids = (
        [_helical(shape, raceway, SHORT_RINGS)] if raceway else combined(shape.bodies, shape.cuts).Solids()
    )
    if len(solids) != 1:
        raise SolidError(f"these sizes give {len(solids)} solids in place of one.")
    stream = BytesIO()
    solids[0].exportBrep(stream)
    return _Built(solids[0], stream.getvalue())


def solid(shape: Shape, thread: str = "smooth") -> cq.Solid:
    """In the shape's own frame."""
    # A handle of its own, so that a caller who moves it does not move the cached one.
    built = _built(as_built(shape, thread)).solid.wrapped
    return cq.Solid(built.Located(built.Location()))


def fresh_solid(shape: Shape, thread: str = "smooth") -> cq.Solid:
    """It shares nothing with any other, so a file made from it does not depend on what was done before."""
    return cq.Solid(cq.Shape.importBrep(BytesIO(_built(as_built(shape, thread)).untouched)).wrapped)


def compact_solid(shape: Shape, thread: str) -> cq.Solid:
    """A fresh one with the fewest poles, for a format in which a shaft's turns cannot share theirs."""
    raceway = as_built(shape, thread).raceway
    return (
        _helical(shape, raceway, LONG_RINGS)
        if raceway and not raceway.internal
        else fresh_solid(shape, thread)
    )


def location(placement: Placement) -> cq.Location:
    axes = gp_Ax3(gp_Pnt(*placement.origin), gp_Dir(*placement.z_axis), gp_Dir(*placement.x_axis))
    matrix = gp_Trsf()
    matrix.SetDisplacement(gp_Ax3(), axes)
    return cq.Location(matrix)


def cutter(
    part: Part, *, holes: Holes | None = None, depth: float | None = None, bore_clearance: float = 0
) -> cq.Solid | cq.Compound:
    """What to cut from the part that this one is bolted to, in the same place as the part."""
    cuts = mating_cuts(part, holes=holes, depth=depth, bore_clearance=bore_clearance)
    # `Workplane.cut` is typed to take no other shape.
    return cast("cq.Solid | cq.Compound", combined(cuts).moved(location(part.placement)))
