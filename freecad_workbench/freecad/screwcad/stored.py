"""What our objects hold in a document. It can be read even where their code is lost."""

from typing import Any

from . import properties, protocol
from .core import ScrewcadError, translate

#: A change of these moves and reshapes nothing.
LOOKS = ("Label", "Label2", "Visibility", "_GroupTouched", "_LinkTouched")


def kind_of(obj: Any) -> str:
    """The class of one of our objects, which it keeps even when its proxy is lost."""
    # A link shows the properties of its target as its own.
    kind = getattr(obj, "ScrewcadKind", "")
    return kind if kind and not obj.hasExtension("App::LinkBaseExtension") else ""


def require_owner(owner: Any) -> None:
    if kind_of(owner) not in ("Axis", "Unit"):
        raise ScrewcadError(translate("screwcad", "{} is not a screw axis.").format(owner.Label))


def result_of(owner: Any) -> protocol.Saved:
    """What the worker last said about an axis or a unit. Empty if it never answered."""
    return properties.stored(owner, "Result", {})


def linked_to(owner: Any, kind: str) -> list[Any]:
    return [obj for obj in dict.fromkeys(owner.InList) if kind_of(obj) == kind and obj.Owner == owner]


def is_replaying(obj: Any) -> bool:
    """FreeCAD is loading, pasting or undoing, and sets properties one by one in any order."""
    document = obj.Document
    return document is None or document.Restoring or document.Transacting or "Restore" in obj.State
