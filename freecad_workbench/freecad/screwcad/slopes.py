"""How steeply an axis stands: in its own file, and in the files that link to it."""

import math
from typing import Any

import FreeCAD

from . import properties, scene
from .core import translate
from .shapes import X


def add_properties(obj: Any) -> None:
    # By the file's id: its label, and the steepest rise of the screw in it.
    properties.add(obj, "text", "StandsIn", "State", "", properties.STATE)


def rise(placements: list[Any]) -> float:
    """Of the steepest, per length along the screw."""
    return float(max((placement.Rotation.multVec(X).z for placement in placements), key=abs))


def slope_of(rise: float) -> tuple[float, str | None]:
    """Degrees from the horizontal, and where the drive end is."""
    angle = round(math.degrees(math.asin(min(1, abs(rise)))), 4)
    return angle, ("bottom" if rise > 0 else "top") if angle else None


def _is_whole(document: Any) -> bool:
    return not (document.Restoring or document.Partial)


def _closed(axis: Any) -> dict[str, list[Any]]:
    """A machine does not lie down because its file is closed, so what was last seen of it still counts."""
    seen = {document.Uid for document in FreeCAD.listDocuments().values() if _is_whole(document)}
    return {uid: each for uid, each in properties.stored(axis, "StandsIn", {}).items() if uid not in seen}


def _elsewhere(axis: Any) -> dict[str, list[Any]]:
    found: dict[Any, list[Any]] = {}
    if len(FreeCAD.listDocuments()) > 1:
        for instance in scene.occurrences(axis):
            if (document := instance.root.Document) != axis.Document and _is_whole(document):
                found.setdefault(document, []).append(instance.placement)
    opened = {document.Uid: [document.Label, round(rise(each), 12)] for document, each in found.items()}
    return _closed(axis) | {uid: each for uid, each in opened.items() if each[1]}


def remember(axis: Any) -> None:
    if (found := _elsewhere(axis)) != properties.stored(axis, "StandsIn", {}):
        properties.store(axis, "StandsIn", found)


def forget(axis: Any) -> None:
    properties.write(axis, "StandsIn", "text", "")


def _here(axis: Any) -> float:
    return rise([each.placement for each in scene.instances(axis)])


def standing(axis: Any) -> tuple[float, str | None]:
    """The slope of its steepest copy in any file."""
    return slope_of(max((_here(axis), *(each for _, each in _elsewhere(axis).values())), key=abs))


def doubts(axis: Any) -> list[str]:
    """A warning where a closed file gives the slope, since that file may have changed or gone."""
    text = translate(
        "screwcad",
        "It stood at {:.0f}° in {}, which is closed. If it no longer does, "
        "switch OrientationFromPlacement over and back.",
    )
    closed = [(slope_of(each)[0], label) for label, each in _closed(axis).values()]
    return [text.format(*each) for each in closed if each[0] > slope_of(_here(axis))[0]]
