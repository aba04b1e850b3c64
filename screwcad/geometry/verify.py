"""Checks of the solids themselves: that they are sound, and that they fit together."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations

from msgspec import Struct

from screwcad.errors import placed
from screwcad.geometry.kernel import SolidError
from screwcad.geometry.measure import built_volume, extent, rounds
from screwcad.geometry.overlap import overlap
from screwcad.geometry.rays import feature_volume
from screwcad.geometry.repeats import is_valid
from screwcad.geometry.solids import as_built, solid
from screwcad.layout.model import Layout
from screwcad.model.component import Part
from screwcad.model.features import Shape

#: In mm: sizes that differ by less are equal.
_SAME = 1e-3
#: In mm³: parts that share less only touch.
_TOUCHING = 1e-3
_VOLUME_TOLERANCE = 0.005
#: A quick count, and a close one before a solid is found wrong.
_RAYS = (6000, 100_000)


class Finding(Struct, frozen=True):
    id: str
    passed: bool
    detail: str


def _finding(id: str, faults: Iterable[str | None], success: str) -> Finding:
    found = list(dict.fromkeys(filter(None, faults)))
    return Finding(id, not found, "; ".join(found) or success)


@lru_cache(maxsize=1024)
def _unsound(shape: Shape) -> str | None:
    try:
        if not is_valid(solid(shape, "helical")):
            return "is not a valid, closed solid"
    except SolidError as error:
        return f"cannot be built: {error.cause.rstrip('.')}"
    if shape.raceway:
        # Building it has held it against the smooth solid less the grooves' closed form.
        return _unsound(as_built(shape, "smooth"))
    measured = built_volume(shape)
    for rays in _RAYS:
        expected = feature_volume(shape, rays)
        if abs(measured - expected) <= _VOLUME_TOLERANCE * expected:
            return None
    return f"has {measured:.1f} mm³, but its features give {expected:.1f} mm³"


def _solids(parts: Sequence[Part], thread: str) -> Finding:
    faults = []
    for part in parts:
        with placed(part.role):
            if fault := _unsound(as_built(part.shape, thread)):
                faults.append(f"{part.role} {fault}")
    return _finding("solids", faults, "each part is one valid, closed solid of the expected volume")


def _overlap(poses: Iterable[Sequence[Part]], success: str) -> Finding:
    faults = (
        f"{first.role} and {second.role} overlap by {shared:.3g} mm³"
        for parts in poses
        for first, second in combinations(parts, 2)
        if (shared := overlap(first, second)) > _TOUCHING
    )
    return _finding("overlap", faults, success)


def _off_journal(bearing: Part, shaft: Part) -> str | None:
    start, end, bore = min(rounds(bearing), key=lambda face: face.diameter)
    reached = start
    for face in rounds(shaft):
        if abs(face.diameter - bore) < _SAME and face.start < reached + _SAME:
            reached = max(reached, face.end)
    if reached > end - _SAME:
        return None
    return f"the shaft has no Ø{bore:g} journal under {bearing.role}, from x = {start:g} to {end:g} mm"


def _journals(parts: Sequence[Part]) -> list[Finding]:
    shaft = next((part for part in parts if part.role == "shaft"), None)
    bearings = [part for part in parts if "bearing" in part.role.split("_")]
    if shaft is None or not bearings:
        return []
    faults = (_off_journal(bearing, shaft) for bearing in bearings)
    return [_finding("journals", faults, "each bearing sits on a journal of its own bore")]


def _nut_clearance(layout: Layout, positions: Sequence[float]) -> list[Finding]:
    if not layout.supports:
        return []
    low, high = extent(part for at in positions for part in layout.placed_nut(at).parts)
    gaps = {}
    for side, mounted in (("fixed", layout.fixed), ("far", layout.far)):
        if mounted:
            start, end = extent(mounted.parts)
            gaps[side] = low - end if side == "fixed" else start - high
    faults = (
        f"the nut runs {-gap:.3g} mm into the {side} support" for side, gap in gaps.items() if gap < -_SAME
    )
    clear = " and ".join(f"the {side} support by {max(gap, 0):.1f} mm" for side, gap in gaps.items())
    return [_finding("nut_clearance", faults, f"over the whole stroke, the nut clears {clear}")]


def _engagement(layout: Layout, poses: Iterable[Sequence[Part]]) -> Finding:
    """The shorter raceway lies within the longer: the nut's, or an inverted screw's own."""
    thread, faults = layout.shaft.raceway, []
    for part in (part for parts in poses for part in parts):
        if (raceway := part.shape.raceway) and raceway.internal:
            start, end = sorted((part.placement.at(raceway.start), part.placement.at(raceway.end)))
            shorter = min(end - start, thread.end - thread.start)
            lost = shorter - (min(end, thread.end) - max(start, thread.start))
            if lost > _SAME:
                faults.append(f"the {part.role} runs {lost:.3g} mm off the thread")
    return _finding("engagement", faults, "the nut stays on the thread over the whole stroke")


def _nut_fitting(layout: Layout, shaft: Part) -> list[Finding]:
    # A finished screw arrives with its nut on, and an inverted screw slides into its nut.
    if layout.screw.finished_ends or layout.arrangement == "inverted":
        return []
    raceway, faces = layout.shaft.raceway, rounds(shaft)
    ends = {
        "drive": max((face.diameter for face in faces if face.start < raceway.start - _SAME), default=0),
        "far": max((face.diameter for face in faces if face.end > raceway.end + _SAME), default=0),
    }
    passable = [side for side, diameter in ends.items() if diameter < raceway.root_diameter + _SAME]
    fault = (
        f"the nut passes over neither end: Ø{ends['drive']:g} and Ø{ends['far']:g} "
        f"are both larger than the root, Ø{raceway.root_diameter:g}"
    )
    success = f"the nut passes over the {' and the '.join(passable)} end"
    return [Finding("nut_fitting", bool(passable), success if passable else fault)]


def verify_parts(parts: Iterable[Part], thread: str = "smooth") -> list[Finding]:
    """For parts that stand alone, such as a support. Unsound solids end the list: they cannot be measured."""
    parts = tuple(parts)
    solids = _solids(parts, thread)
    return (
        [solids, _overlap([parts], "no two parts overlap"), *_journals(parts)] if solids.passed else [solids]
    )


def verify(layout: Layout, thread: str = "smooth") -> list[Finding]:
    """A finding that does not apply, such as the journals of a screw without supports, is left out."""
    positions = (0, max(layout.reachable_stroke, 0))
    poses = [layout.parts(position) for position in positions]
    solids = _solids(poses[0], thread)
    if not solids.passed:
        return [solids]
    return [
        solids,
        *_journals(poses[0]),
        *_nut_clearance(layout, positions),
        _engagement(layout, poses),
        _overlap(poses, "no two parts overlap at either end of the stroke"),
        *_nut_fitting(layout, poses[0][0]),
    ]
