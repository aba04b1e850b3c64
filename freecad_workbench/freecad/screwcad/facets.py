"""The shifts along X at which the facets of two meshes meet, for many pairs at once.

Facets are an array by coordinate, corner and facet: numpy is fastest with the long side last. Their corners
run anticlockwise as seen along X.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

_LEAST_AREA, _LEAST_OVERLAP = 1e-7, 1e-6
#: So many pairs of boxes are compared at once.
_BATCH = 40_000
_NEXT, _LAST = [1, 2, 0], [2, 0, 1]
NONE = np.empty((3, 3, 0))


def _side(a: Any, b: Any, c: Any) -> Any:
    """Twice the area of a triangle seen along X, above zero if it runs anticlockwise."""
    return (b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1])


def by_way(facets: Any) -> dict[int, Any]:
    """Those that face +X, under 1, and -X, under -1. Those along X, as on a rail, never meet."""
    area = _side(facets[:, 0], facets[:, 1], facets[:, 2])
    return {1: facets[:, :, area > _LEAST_AREA], -1: facets[:, ::-1, area < -_LEAST_AREA]}


def _outlines(facets: Any) -> Any:
    """By the least and the greatest corner, then Y and Z, then facet."""
    return np.stack([facets[1:].min(axis=1), facets[1:].max(axis=1)])


def _within(boxes: Any, others: Any) -> Any:
    low, high = others[0].min(axis=1, keepdims=True), others[1].max(axis=1, keepdims=True)
    return ((boxes[0] < high) & (boxes[1] > low)).all(axis=0)


def _pairs(first: Any, second: Any) -> Iterator[tuple[Any, Any]]:
    """Batches of the indices of outlines that overlap, found by halving the larger set."""
    waiting = [(np.arange(first.shape[2]), np.arange(second.shape[2]))] if first.size and second.size else []
    while waiting:
        ones, others = waiting.pop()
        a, b = first.take(ones, 2), second.take(others, 2)
        ones, others = ones[_within(a, b)], others[_within(b, a)]
        a, b = first.take(ones, 2), second.take(others, 2)
        if len(ones) * len(others) <= _BATCH:
            overlap = (a[0, :, :, None] < b[1, :, None]) & (a[1, :, :, None] > b[0, :, None])
            rows, columns = np.nonzero(overlap.all(axis=0))
            yield ones[rows], others[columns]
            continue
        middles = (a if len(ones) > len(others) else b).sum(axis=0)
        for half in np.array_split(np.argsort(middles[np.ptp(middles, axis=1).argmax()]), 2):
            waiting.append((ones[half], others) if len(ones) > len(others) else (ones, others[half]))


def _sides(facets: Any, points: Any) -> Any:
    """By edge, point and pair: how far to the left of the edge the point lies, times the edge's length."""
    return _side(facets[:, :, None], facets[:, _NEXT, None], points[:, None])


def _plane(facets: Any, sides: Any) -> Any:
    """The X of each facet's plane at the points that have these `_sides`."""
    return (facets[0, _LAST, None] * sides).sum(axis=0) / sides.sum(axis=0)


def _gaps(leading: Any, facing: Any) -> Any:
    """The least and the greatest shift at which each pair meets, if it overlaps as seen along X."""
    in_facing, in_leading = _sides(facing, leading), _sides(leading, facing)
    apart = (in_facing <= _LEAST_OVERLAP).all(axis=1) | (in_leading <= _LEAST_OVERLAP).all(axis=1)
    kept = np.flatnonzero(~apart.any(axis=0))
    leading, facing, in_facing, in_leading = (
        each.take(kept, 2) for each in (leading, facing, in_facing, in_leading)
    )
    # The overlap's corners are those of either facet within the other, and where their edges cross.
    of_leading, of_facing = _plane(facing, in_facing) - leading[0], facing[0] - _plane(leading, in_leading)
    ends = in_facing[:, _NEXT]
    cross = (in_facing * ends < 0) & (in_leading * in_leading[:, _NEXT] <= 0).transpose(1, 0, 2)
    along = in_facing / np.where(cross, in_facing - ends, 1)
    gaps = np.vstack([of_leading, of_facing, *(of_leading + along * (of_leading[_NEXT] - of_leading))])
    real = np.vstack([*((sides >= -_LEAST_OVERLAP).all(axis=0) for sides in (in_facing, in_leading)), *cross])
    found = np.stack([np.where(real, gaps, np.inf).min(axis=0), np.where(real, gaps, -np.inf).max(axis=0)])
    return found[:, real.any(axis=0)]


def meetings(leading: Any, facing: Any, tick: Callable[[], None]) -> Any:
    """Two rows: the shifts of `leading` at which a facet starts to meet one of `facing`, and ends to."""
    found = [np.empty((2, 0))]
    for ones, others in _pairs(_outlines(leading), _outlines(facing)):
        tick()
        if len(ones):
            found.append(_gaps(leading.take(ones, 2), facing.take(others, 2)))
    return np.hstack(found)
