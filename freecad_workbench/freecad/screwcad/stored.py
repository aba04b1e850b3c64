"""What our objects hold in a document. It can be read even where their code is lost."""

from typing import Any

from . import properties, protocol


def kind_of(obj: Any) -> str:
    """The class of one of our objects, which it keeps even when its proxy is lost."""
    # A link shows the properties of its target as its own.
    kind = getattr(obj, "ScrewcadKind", "")
    return kind if kind and not obj.hasExtension("App::LinkBaseExtension") else ""


def result_of(owner: Any) -> protocol.Saved:
    """What the worker last said about an axis or a unit. Empty if it never answered."""
    return properties.stored(owner, "Result", {})


def linked_to(owner: Any, kind: str) -> list[Any]:
    return [obj for obj in dict.fromkeys(owner.InList) if kind_of(obj) == kind and obj.Owner == owner]


def is_replaying(obj: Any) -> bool:
    """FreeCAD is loading, pasting or undoing, and sets properties one by one in any order."""
    document = obj.Document
    return document is None or document.Restoring or document.Transacting or "Restore" in obj.State
