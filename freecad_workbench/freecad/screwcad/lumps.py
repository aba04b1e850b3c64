"""A solid in pieces with bounding boxes, so that the kernel is asked only about what is close."""

from functools import cached_property
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Rotation

from .shapes import X, moved

#: In mm³. Less than this is no overlap, so parts may touch.
LEAST_VOLUME = 1e-4
_SLACK = 1e-6
_CUT_SHARE = 0.02


def boxes_of(shapes: list[Any]) -> Any:
    """By shape, then the least and the greatest corner, then X, Y and Z."""
    boxes = (shape.BoundBox for shape in shapes)
    corners = [((box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)) for box in boxes]
    return np.array(corners).reshape(-1, 2, 3)


def meeting(first: Any, second: Any, low: float = 0, high: float = 0) -> Any:
    """A table of which boxes overlap while the first ones move along X from `low` to `high`."""
    behind, ahead = first[:, None, 0] + (low, 0, 0), first[:, None, 1] + (high, 0, 0)
    return ((behind < second[:, 1] - _SLACK) & (ahead > second[:, 0] + _SLACK)).all(axis=2)


def roomy(boxes: Any) -> Any:
    """With a margin, since FreeCAD takes a box from the mesh on the screen, which cuts corners."""
    margin = np.median(boxes[:, 1] - boxes[:, 0], axis=1)[:, None, None] * _CUT_SHARE
    return boxes + margin * [[-1], [1]]


class Lump:
    """One connected piece of material."""

    def __init__(self, shape: Any) -> None:
        self._shown = shape

    @cached_property
    def shape(self) -> Any:
        """Without the mesh on the screen, which must stay as it is."""
        return self._shown.copy(False)

    @cached_property
    def box(self) -> Any:
        return boxes_of([self.shape])

    @cached_property
    def solid(self) -> Any:
        return self.shape if self.shape.ShapeType == "Solid" else Part.Solid(self.shape)


def lumps(solid: Any) -> tuple[list[Lump], Any]:
    """The lumps, and a roomy box for each.

    Assembly add-ons bring a whole subassembly as one solid, with a shell for each of its parts.
    """
    if len(shells := solid.Shells) > 1:
        boxes = roomy(boxes_of(shells))
        around = ((boxes[:, None, 0] >= boxes[:, 0]) & (boxes[:, None, 1] <= boxes[:, 1])).all(axis=2)
        # A hollow one stays whole.
        if not any(shells[index].Volume < 0 for index in np.flatnonzero(around.sum(axis=1) > 1)):
            return [Lump(shell) for shell in shells], boxes
    return [Lump(solid)], roomy(boxes_of([solid]))


def common(first: Lump, second: Lump, shift: float = 0) -> Any:
    """What the two share once the first has moved along X, or `None`."""
    if not meeting(first.box, second.box, shift, shift).any():
        return None
    shared = moved(first.solid, Placement(X * shift, Rotation())).common(second.solid)
    return shared if shared.Volume > LEAST_VOLUME else None
