"""How an axis meets its frame: its heights above the base, and the length that fits between two faces."""

from screwcad.api.dimensions import axis_sizes
from screwcad.components.supports.blocks import overall_length
from screwcad.errors import InputError
from screwcad.layout.model import Layout, PlacedSupport
from screwcad.model.placement import Frame
from screwcad.worker.protocol import End, Reach


def _mounts(layout: Layout) -> list[Frame | None]:
    """Where each end is bolted to the machine: by its support, or by the riser under that."""
    frames = {frame.name: frame for each in layout.standing for frame in each.frames}
    return [frames.get("fixed_mount"), frames.get("far_mount")]


def heights(layout: Layout) -> dict[str, float]:
    """Of the screw's axis, and of a nut housing's level top. An axis without feet has neither."""
    height = next((value for name, value, _ in axis_sizes(layout) if name == "axis_height"), None)
    if height is None:
        return {}
    tops = [frame.origin[2] for frame in layout.placed_nut().frames if frame.direction[2] > 1 - 1e-9]
    return {"axis_height_mm": height} | (
        {"nut_housing_height_mm": round(height + tops[-1], 6)} if tops else {}
    )


def _end(support: PlacedSupport | None, mount: Frame | None, tip: float, outwards: int) -> End:
    """A support's flange where it has one, and else the outermost of the shaft and the support."""
    if mount and mount.direction[0]:
        return End(x=mount.origin[0], facing=round(mount.direction[0]))
    if support:
        back = support.placement.at(support.component.face - overall_length(support.support))
        tip = outwards * max(outwards * tip, outwards * back)
    return End(x=tip, facing=0)


def reach_of(layout: Layout) -> Reach:
    first, last = _mounts(layout)
    reach = Reach(
        ends=[_end(layout.fixed, first, layout.shaft.start, -1), _end(layout.far, last, layout.shaft.end, 1)]
    )
    feet = [foot for foot in (first, last) if foot and foot.direction[2]]
    if len(feet) == 2:
        reach["feet"] = [End(x=foot.origin[0], facing=0) for foot in feet]
    return reach


def length_for(layout: Layout, distance: float, on_feet: bool) -> float:
    """The shaft's length at which the ends, or the feet, of this layout would be `distance` apart."""
    reach = reach_of(layout)
    if not (ends := reach.get("feet") if on_feet else reach["ends"]):
        raise InputError("only two supports with feet can stand on two faces.")
    return round(layout.shaft.length + distance - (ends[1]["x"] - ends[0]["x"]), 6)
