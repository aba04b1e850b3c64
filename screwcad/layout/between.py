"""The nut block and the risers of an axis that asks for them."""

from collections.abc import Iterator

from msgspec.structs import replace

from screwcad.axis.model import Axis
from screwcad.components.between.nut_block import NutInBlock, in_block
from screwcad.components.between.riser import on_riser, riser_component, riser_plan
from screwcad.components.nuts import NutComponent
from screwcad.components.outline import reach_towards
from screwcad.components.supports import SupportComponent
from screwcad.errors import InputError, placed
from screwcad.layout.model import Layout, PlacedRiser, PlacedSupport
from screwcad.model.component import Placed
from screwcad.model.notice import Notice, notice

#: In its own lengths along the screw: how high a riser may hold the thrust without a warning.
_STEADY = 4
#: What holds only for supports that stand on the base itself.
_ON_THE_BASE = ("nut_below_feet", "unequal_heights")


def _foot_height(unit: SupportComponent) -> float | None:
    """From the axis down to its foot, if it stands on one."""
    mounts = (frame for frame in unit.frames if frame.name.endswith("_mount"))
    return next((-frame.origin[2] for frame in mounts if frame.direction[2]), None)


def nut_in_block(axis: Axis, nut: NutComponent, fixed: SupportComponent | None) -> NutComponent:
    block, base = axis.nut_block, None
    assert block, "the axis asks for one"
    if axis.bracket:
        cause = f"the nut is in the housing {axis.bracket} already. Leave one of the two out."
        raise InputError(cause, axis.place("nut_block"))
    with placed(axis.place("nut_block", "table_height" if block.table_height else "height")):
        if block.table_height:
            base = axis.risers.axis_height if axis.risers else _foot_height(fixed) if fixed else None
            if not base:
                raise InputError("no support stands on a base here. Give height, from the screw's axis.")
        return in_block(nut, block.table_height or block.height or 0, base)


def _raised(layout: Layout, height: float) -> Iterator[Placed]:
    if not any(_foot_height(each.component) for each in layout.supports):
        cause = (
            "they go under supports that are bolted down by a foot, such as BK and BF. This axis has none."
        )
        raise InputError(cause, layout.axis.place("risers"))
    for side, mounted in zip(("fixed", "far"), layout.supports, strict=False):
        unit = mounted.component
        with placed(layout.axis.place("risers", "axis_height")):
            plan = riser_plan(unit, height) if _foot_height(unit) else None
        yield PlacedSupport(on_riser(unit, plan, side), mounted.placement) if plan else mounted
        if plan:
            yield PlacedRiser(riser_component(plan, unit.name, side), mounted.placement)


def _review(layout: Layout) -> Iterator[Notice]:
    nut, risers = layout.nut, layout.axis.risers
    if risers and nut.depth >= risers.axis_height:
        yield notice("nut_below_base", depth=nut.depth, height=risers.axis_height)
    for mounted in layout.thrust_supports:
        if risers and layout.riser_under(mounted) and risers.axis_height > _STEADY * mounted.support.length:
            yield notice("tall_riser", unit=mounted.support.model, length=mounted.support.length)
    if isinstance(nut, NutInBlock) and layout.supports:
        top, unit = max((reach_towards(each.parts, 0), each.support.model) for each in layout.supports)
        if top >= nut.plan.height:
            yield notice("table_below_support", unit=unit, top=top, height=nut.plan.height)


def with_parts_between(layout: Layout) -> Layout:
    """With its risers, and with what there is to say about them and about the nut block."""
    if risers := layout.axis.risers:
        notices = tuple(each for each in layout.notices if each.id not in _ON_THE_BASE)
        layout = replace(layout, standing=tuple(_raised(layout, risers.axis_height)), notices=notices)
    return replace(layout, notices=tuple(dict.fromkeys([*layout.notices, *_review(layout)])))
