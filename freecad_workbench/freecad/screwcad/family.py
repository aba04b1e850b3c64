"""Keeps an axis's parts and datums complete, and its verdict honest. `execute` may change no other object."""

from typing import Any

import FreeCAD

from . import carriage, machine, members, pairs, results, views
from .core import translate
from .cut import MountingCut
from .objects import KINDS, Component, Datum, Owner, Proxy
from .properties import camel
from .refusal import restore_tracebacks
from .stored import is_replaying, kind_of, linked_to, result_of

_CLASSES = KINDS | {"MountingCut": MountingCut, "Datums": members.Datums}
_LOOKS = ("Label", "Label2", "Visibility", "_GroupTouched")
#: What of an axis changes its weight on those below it.
_LOADS = ("Payload", "Mass", "MovingParts", "DefaultDensity", "Screw", "Length", "Stroke")


def owners(document: Any) -> list[Any]:
    """The document's axes and units, alive or not."""
    return [obj for obj in document.findObjects("App::GeometryPython") if kind_of(obj) in ("Axis", "Unit")]


def is_alive(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), Proxy)


def lifeless(document: Any) -> list[Any]:
    """Our objects that lost their code when the file was saved without the add-on."""
    return [obj for obj in document.Objects if kind_of(obj) in _CLASSES and not is_alive(obj)]


def revive(document: Any = None) -> list[Any]:
    """Bring back the objects of a file that was saved without the add-on, and check them again."""
    document = document or FreeCAD.ActiveDocument
    found = lifeless(document)
    for obj in found:
        _CLASSES[kind_of(obj)].adopt(obj)
        obj.touch()
    document.recompute()
    return found


def house(owner: Any, label: str) -> Any:
    """A new container around `owner`."""
    container = owner.Document.addObject("App::Part", "ScrewAssembly")
    container.Label = label
    container.addObject(owner)
    return container


def complete(owner: Any) -> None:
    """Add the parts and datums that the owner's model has and the document lacks."""
    result = result_of(owner)
    for kind, roles in ((Component, result.get("parts", {})), (Datum, result.get("datums", {}))):
        present = {obj.Role for obj in linked_to(owner, kind.__name__)}
        for role in (role for role in roles if role not in present):
            container = owner.getParentGeoFeatureGroup() or house(owner, owner.Label)
            words = f"{role}_datum" if kind is Datum else role
            obj = kind.create(owner.Document, camel(words))
            obj.Owner, obj.Role = owner, role
            obj.Label = words.replace("_", " ").capitalize()
            obj.Visibility = kind is Component
            members.add(owner, obj)
            if FreeCAD.GuiUp:
                views.paint(obj)
            obj.recompute()
            for each in (obj, container, *container.Origin.OriginFeatures, container.Origin):
                each.purgeTouched()
    members.tidy(owner)


def _may_be_source(obj: Any, name: str) -> bool:
    """Spares the search through each axis's load, as for a spreadsheet that nothing reads."""
    if kind_of(obj):
        return name in _LOADS
    return bool(obj.InList) or not obj.isDerivedFrom("Spreadsheet::Sheet")


class Observer:
    def __init__(self) -> None:
        self._busy = False

    def _follow(self, document: Any, moved_only: bool = False) -> None:
        if self._busy or document.Restoring or document.Transacting:
            return
        self._busy = True
        try:
            for owner in owners(document):
                for obj in (owner, *linked_to(owner, "MountingCut")):
                    if is_alive(obj) and not is_replaying(obj):
                        obj.Proxy.follow(obj, moved_only)
        finally:
            self._busy = False

    def slotChangedObject(self, obj: Any, name: str) -> None:
        # During a recompute, the next slot sees to it.
        if is_replaying(obj) or obj.Document.Recomputing:
            return
        if kind_of(obj) == "Axis" and is_alive(obj) and not obj.Proxy.writing and not self._busy:
            pairs.edited(obj, name)
        if name == "Placement":
            # A link may show an axis of another document.
            for document in obj.Document.getDependentDocuments():
                self._follow(document, moved_only=True)
        elif name not in _LOOKS and "Touched" in obj.State and _may_be_source(obj, name):
            # An expression or a link may reach it from another document.
            for axis in (axis for each in FreeCAD.listDocuments().values() for axis in owners(each)):
                if (
                    kind_of(axis) == "Axis"
                    and is_alive(axis)
                    and axis != obj
                    and "checked" in result_of(axis)
                    and obj in machine.sources(axis)
                ):
                    axis.Proxy.withdraw(axis)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        self._follow(document)

    def slotRecomputedObject(self, obj: Any) -> None:
        """What this changes, FreeCAD recomputes in a second pass of the same recompute."""
        restore_tracebacks()
        if kind_of(obj) == "Axis" and is_alive(obj):
            pairs.repeat(obj)
            carriage.slide(obj)

    def slotRecomputedDocument(self, document: Any) -> None:
        restore_tracebacks()
        for owner in owners(document):
            if is_alive(owner) and not owner.Error:
                complete(owner)
                with owner.Proxy.own_changes():
                    # Turning its container does not recompute it.
                    owner.Proxy.annotate(owner)
                    owner.Proxy.show(owner)

    def _show(self, document: Any) -> None:
        for owner in owners(document):
            if isinstance(owner.Proxy, Owner):
                with owner.Proxy.own_changes():
                    owner.Proxy.show(owner)
            elif getattr(owner, "Verdict", "stale") != "stale":
                results.show_verdict(owner, "stale")
                text = translate(
                    "screwcad", "{} was saved without the screwcad add-on. Use Revive to check it again."
                )
                FreeCAD.Console.PrintWarning(text.format(owner.Label) + "\n")

    slotUndoDocument = slotRedoDocument = _show

    def slotActivateDocument(self, document: Any) -> None:
        if not document.Restoring:
            self._show(document)
            self._follow(document)
