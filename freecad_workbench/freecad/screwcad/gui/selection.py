"""Which screw, and which of the user's parts, the selection means."""

from typing import Any

import FreeCAD
import FreeCADGui

from .. import scene
from ..core import ScrewcadError, translate
from ..family import is_alive, owners
from ..stored import kind_of


def _picks() -> list[tuple[Any, str]]:
    picks = FreeCADGui.Selection.getSelectionEx("", 0)
    return [(picked.Object, path) for picked in picks for path in picked.SubElementNames or [""]]


def _is_element(path: str) -> bool:
    return bool(path.rpartition(".")[2])


def _chains() -> list[list[Any]]:
    return [list(obj.getSubObjectList(path)) for obj, path in _picks()]


def objects() -> list[Any]:
    return [scene.whole(chain[-1]) for chain in _chains()]


def elements(screw: Any) -> list[tuple[Any, str]]:
    """The selected edges and faces, other than this screw's."""
    picks = [(obj, path) for obj, path in _picks() if _is_element(path)]
    return [(obj, path) for obj, path in picks if _owner_of(obj.getSubObjectList(path)[-1]) != screw]


def _owner_of(obj: Any) -> Any:
    obj = obj.getLinkedObject(True)
    if kind_of(obj) in ("Component", "Datum"):
        return obj.Owner
    held = obj.Group if obj.isDerivedFrom("App::Part") else [obj]
    return next((each for each in held if kind_of(each) in ("Axis", "Unit")), None)


def picked_owners(kinds: tuple[str, ...] = ("Axis",)) -> list[Any]:
    """The axes that are selected: themselves, their containers or one of their parts."""
    # What is picked in the tree comes first: a face of one screw may be a place for another.
    picks = sorted(_picks(), key=lambda pick: _is_element(pick[1]))
    found = dict.fromkeys(_owner_of(obj.getSubObjectList(path)[-1]) for obj, path in picks)
    return [each for each in found if each and kind_of(each) in kinds]


def picked_owner(kinds: tuple[str, ...] = ("Axis",)) -> Any:
    return next(iter(picked_owners(kinds)), None)


def owner(kinds: tuple[str, ...] = ("Axis",)) -> Any:
    """The selected axis, or else the document's only one."""
    every = [each for each in owners(FreeCAD.ActiveDocument) if kind_of(each) in kinds]
    found = picked_owner(kinds) or (every[0] if len(every) == 1 else None)
    if found is None:
        raise ScrewcadError(translate("screwcad", "Select the screw too: the document has several."))
    return alive(found)


def alive(found: Any) -> Any:
    if not is_alive(found):
        raise ScrewcadError(
            translate("screwcad", "Use Revive first: {} was saved without the add-on.").format(found.Label)
        )
    return found


def roles(of: Any) -> list[str]:
    """Those of the screw's own parts that are selected."""
    ends = [chain[-1] for chain in _chains()]
    return [obj.Role for obj in ends if kind_of(obj) == "Component" and obj.Owner == of]


def own_parts(screw: Any) -> list[Any]:
    """The selected bodies, solids, links and containers, other than this screw's."""
    parts = []
    for chain in _chains():
        if (other := _owner_of(chain[-1])) != screw:
            links = [obj for obj in chain if obj.isDerivedFrom("App::Link")]
            # Any part of another screw stands for its whole assembly.
            whole = (other and other.getParentGeoFeatureGroup()) or scene.whole(chain[-1])
            parts.append(links[-1] if links else whole)
    return list(dict.fromkeys(parts))
