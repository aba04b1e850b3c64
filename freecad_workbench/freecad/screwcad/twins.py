"""What travels with a nut, where another screw drives the same carriage."""

from typing import Any

from . import scene, stack
from .shapes import X

# The sine of about 0.06°.
_PARALLEL = 1e-3


def _way(axis: Any) -> Any:
    return scene.instances(axis)[0].placement.Rotation.multVec(X)


def _drive_together(axis: Any, other: Any) -> bool:
    """They need not be a pair yet: no gantry can leave one of its nuts behind."""
    if other in stack.drive(axis) or set(axis.MovingParts).isdisjoint(other.MovingParts):
        return False
    stacked = other in stack.loads(axis) or axis in stack.loads(other)
    return not stacked and _way(axis).cross(_way(other)).Length < _PARALLEL


def travelling(axis: Any) -> set[Any]:
    """A container stands for everything in it."""
    twins = (other for other in stack.axes(axis.Document) if _drive_together(axis, other))
    return {part for each in (axis, *twins) for part in stack.moved_by(each)}
