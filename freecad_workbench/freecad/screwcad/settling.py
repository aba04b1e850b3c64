"""Finishes a recompute: an axis goes back onto its faces, and the cuts follow, until nothing moves.

An axis may stand on a plate that it cuts, and FreeCAD's links allow no such ring. Nor can a recompute start
another, so the objects that this touches are recomputed here, one by one.
"""

from graphlib import CycleError, TopologicalSorter
from typing import Any

from . import carriage, faces, holds, landing, spans
from .family import is_alive, owners
from .objects import SCHEMA
from .stored import is_replaying, kind_of, linked_to

#: Each axis that stands on another takes a round or two.
_ROUNDS = 20


def _touched(document: Any) -> set[Any]:
    return {obj for obj in document.Objects if "Touched" in obj.State}


def _recompute(document: Any, due: set[Any]) -> None:
    """These and what depends on them, as FreeCAD would: an error holds back all that comes after it."""
    reached = {each for obj in due for each in (obj, *obj.InListRecursive) if each.Document == document}
    try:
        order = list(TopologicalSorter({obj: obj.OutList for obj in reached}).static_order())
    except CycleError:
        return
    held = set()
    for obj in order:
        if obj not in reached:
            if "Invalid" in obj.State:
                held.add(obj)
        elif held.intersection(obj.OutList) or not obj.recompute():
            held.add(obj)
            obj.touch()
        else:
            obj.purgeTouched()


def _follow(living: list[Any], cuts: list[Any]) -> set[Any]:
    """Returns what has changed, though it may have been touched already."""
    changed = set()
    for owner in living:
        container = owner.getParentGeoFeatureGroup()
        if container and holds.landing_of(owner):
            place, length = container.Placement, getattr(owner, "Length", None)
            screw, seat = carriage.frame(owner), holds.landing_of(owner).get("seat")
            landing.follow(owner)
            spans.follow(owner)
            if place != container.Placement:
                carriage.keep_on_nut(owner, screw, resized=seat != holds.landing_of(owner).get("seat"))
            changed |= {container} if place != container.Placement else set()
            changed |= {owner} if length != getattr(owner, "Length", None) else set()
    # What an axis weighs and how it stands may come from all of the above.
    for each in (*(owner for owner in living if kind_of(owner) == "Axis"), *cuts):
        each.Proxy.follow(each)
    return changed | {each for each in cuts if "Touched" in each.State and not faces.has_error(each)}


def settle(document: Any) -> None:
    living = [owner for owner in owners(document) if is_alive(owner) and owner.Schema <= SCHEMA]
    cuts = [each for owner in living for each in linked_to(owner, "MountingCut") if is_alive(each)]
    if not living:
        return
    # In error, or left out of a partial recompute.
    left = _touched(document)
    for _ in range(_ROUNDS):
        if not (due := _follow(living, cuts) | (_touched(document) - left)):
            break
        _recompute(document, due)
        left = {obj for obj in _touched(document) if obj in left or faces.has_error(obj)}
    for owner in living:
        owner.Proxy.restless = bool(due & {owner, owner.getParentGeoFeatureGroup()})
    missed = {each for each in cuts if each.Proxy.missed}
    for each in missed:
        each.Proxy.settled = True
    _recompute(document, missed)
    for each in missed:
        each.Proxy.settled = False


class Observer:
    def slotChangedObject(self, obj: Any, name: str) -> None:
        if (
            name not in ("Placement", "LandedOn", *holds.SPAN_LINKS)
            or is_replaying(obj)
            or obj.Document.Recomputing
        ):
            return
        if name != "Placement":
            # Deleting what holds it touches nothing.
            if is_alive(obj) and holds.lost() in holds.faults(obj):
                with obj.Proxy.own_changes():
                    obj.Proxy.show(obj)
        else:
            for owner in (each for each in getattr(obj, "Group", ()) if holds.landing_of(each)):
                if is_alive(owner) and owner.getParentGeoFeatureGroup() == obj:
                    landing.note_shift(owner)

    def slotRecomputedDocument(self, document: Any) -> None:
        # A recompute takes in the documents that this one links to, and they get no signal of their own.
        for each in document.getDependentDocuments():
            settle(each)
            for owner in filter(is_alive, owners(each)) if each != document else ():
                with owner.Proxy.own_changes():
                    owner.Proxy.show(owner)
