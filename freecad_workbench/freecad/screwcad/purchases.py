"""One parts list for the whole machine, summed from the core's list of each axis and unit."""

from collections import Counter
from typing import Any

import FreeCAD

from . import protocol
from .core import ScrewcadError, translate
from .family import is_alive, owners
from .stored import kind_of, result_of


class Row(dict[str, Any]):
    """`model`, `description`, `quantity`, `maker`, `used_in`, `status` and `note`, as keys and as attributes.

    `status` is blank unless an axis that has this part does not pass.
    """

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]


def _originals(obj: Any) -> list[Any]:
    """What a link, an array or a mirror image shows, once for each copy."""
    if obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement"):
        linked = obj.LinkedObject
        if isinstance(linked, tuple):
            linked = obj.getLinkedObject(False)
        elements = getattr(obj, "ElementList", ()) if obj.isDerivedFrom("App::Link") else ()
        copies = obj.ElementCount if obj.isDerivedFrom("App::Link") else 1
        return (list(elements) if copies and elements else [linked] * (copies or 1)) if linked else []
    if obj.isDerivedFrom("Part::Mirroring"):
        return [obj.Source] if obj.Source else []
    if {"Base", "Count", "PlacementList"} <= set(obj.PropertiesList) and obj.Base:
        # One of Draft's arrays.
        return [obj.Base] * obj.Count
    return []


def _is_replaced(obj: Any) -> bool:
    """Hidden in favour of its copies. What is merely out of sight still has to be bought."""
    return not obj.Visibility and any(obj in _originals(each) for each in obj.InList)


def _children(obj: Any) -> list[Any]:
    if obj.isDerivedFrom("App::LinkGroup"):
        return list(obj.ElementList)
    if not obj.hasExtension("App::GroupExtension") or obj.isDerivedFrom("PartDesign::Body"):
        return []
    # A container lists what its folders hold as well.
    return [each for each in obj.Group if each.getParentGroup() in (None, obj)]


def _count(obj: Any) -> Counter[Any]:
    if kind_of(obj) in ("Axis", "Unit"):
        return Counter([obj])
    found: Counter[Any] = Counter()
    below = _originals(obj) or [each for each in _children(obj) if not _is_replaced(each)]
    for each, copies in Counter(below).items():
        found.update({owner: copies * count for owner, count in _count(each).items()})
    return found


def quantities(document: Any) -> Counter[Any]:
    """How often the machine has each axis and unit, those in linked documents included."""
    inside = {child for obj in document.Objects for child in _children(obj)}
    found: Counter[Any] = Counter()
    for obj in document.Objects:
        if obj not in inside and not obj.isDerivedFrom("App::LinkElement") and not _is_replaced(obj):
            found.update(_count(obj))
    return found


def _status(owner: Any) -> str:
    if not is_alive(owner) or "purchases" not in result_of(owner):
        return "error" if owner.Error else "stale"
    verdict = getattr(owner, "Verdict", None) or ("error" if owner.Error else "pass")
    return "" if verdict == "pass" else str(verdict)


def _unlisted(owner: Any) -> protocol.Purchase:
    """In place of the parts of an axis that has no list."""
    note = translate("screwcad", "Its parts are missing from this list. Recompute or revive it.")
    model = getattr(owner, "Designation", "") or getattr(owner, "Model", "")
    return {
        "model": model,
        "description": owner.Label,
        "maker": "",
        "quantity": 1,
        "note": note,
        "variant": "",
    }


def rows_of(document: Any) -> list[Row]:
    """As the document stands, without a recompute."""
    groups: dict[tuple[str, ...], list[tuple[Any, Any, int]]] = {}
    for owner, copies in quantities(document).items():
        for each in result_of(owner).get("purchases") or [_unlisted(owner)]:
            key = each["model"], each["maker"], each["variant"]
            groups.setdefault(key, []).append((each, owner, copies * each["quantity"]))
    kinds = [group[0][0]["description"] for group in groups.values()]

    def rank(key: tuple[str, ...]) -> tuple[bool, bool, int, str]:
        """What is bought by its maker's name comes first, then what is made, and the bolts by their size."""
        model, maker, variant = key
        is_bolt = not maker and not variant
        return not maker, is_bolt, 0 if is_bolt else kinds.index(groups[key][0][0]["description"]), model

    rows = []
    for (model, maker, _), group in sorted(groups.items(), key=lambda item: rank(item[0])):
        users = list(dict.fromkeys(owner for _, owner, _ in group))
        statuses = (f"{status}: {owner.Label}" for owner in users if (status := _status(owner)))
        rows.append(
            Row(
                model=model,
                description=", ".join(dict.fromkeys(each["description"] for each, _, _ in group)),
                quantity=sum(quantity for _, _, quantity in group),
                maker=maker,
                used_in=", ".join(owner.Label for owner in users),
                status="; ".join(statuses),
                note=" ".join(dict.fromkeys(each["note"] for each, _, _ in group if each["note"])),
            )
        )
    return rows


def brought_up_to_date(document: Any) -> Any:
    if not (document := document or FreeCAD.ActiveDocument):
        raise ScrewcadError(translate("screwcad", "No document is open."))
    for each in document.getDependentDocuments():
        for owner in owners(each):
            if is_alive(owner) and "purchases" not in result_of(owner):
                owner.touch()
        each.recompute()
    return document


def parts_list(document: Any = None) -> list[Row]:
    """What to buy for all the axes and units of a document, with their links and arrays."""
    return rows_of(brought_up_to_date(document))
