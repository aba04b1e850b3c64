"""How an axis's parts and datums appear to FreeCAD's own bill of materials and STEP export.

Both name a part by its label. Both take every shape that an `App::Part` holds, hidden or in a folder, but
neither looks into a container of another type. So that is where the datums are, and the parts not in use.
"""

import re
from itertools import count
from string import digits
from typing import Any

from . import properties
from .core import translate
from .objects import Proxy
from .stored import kind_of, linked_to

_VIEW = "Gui::ViewProviderGeoFeatureGroupExtensionPython"


class Datums(Proxy):
    TYPE = "App::GeometryPython"

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        obj.addExtension("App::GeoFeatureGroupExtensionPython")
        obj.setPropertyStatus("Placement", ["ReadOnly", "Hidden"])

    def onChanged(self, obj: Any, name: str) -> None:
        # The view needs this before FreeCAD attaches it, also in a file that was saved without the GUI.
        if name == "Proxy" and obj.ViewObject and not obj.ViewObject.hasExtension(_VIEW):
            obj.ViewObject.addExtension(_VIEW)

    def getSubObjects(self, obj: Any, reason: int) -> tuple[str, ...]:
        """An export finds nothing here, even while a datum is shown."""
        return ()


def _store_of(owner: Any) -> Any:
    """Older versions made a plain folder. Other files may have joints that reach through it, so it stays."""
    for datum in linked_to(owner, "Datum"):
        store = datum.getParentGroup() or datum.getParentGeoFeatureGroup()
        if store and store in owner.getParentGeoFeatureGroup().Group:
            return store
    container = owner.getParentGeoFeatureGroup()
    if not (store := next((each for each in container.Group if kind_of(each) == "Datums"), None)):
        store = Datums.create(owner.Document, "Datums")
        store.Label = translate("screwcad", "Datums")
        container.addObject(store)
    return store


def _move(obj: Any, parent: Any) -> None:
    before = obj.getParentGeoFeatureGroup()
    if before:
        before.Group = [each for each in before.Group if each != obj]
    parent.addObject(obj)
    for each in filter(None, (obj, before, parent)):
        each.purgeTouched()


def add(owner: Any, obj: Any) -> None:
    """Put a new part or datum in its place."""
    if kind_of(obj) == "Datum":
        _move(obj, _store_of(owner))
    else:
        owner.getParentGeoFeatureGroup().addObject(obj)


def _title(part: Any) -> str:
    return str(part.Role.replace("_", " ").capitalize())


def _name(part: Any) -> None:
    """Label it by its model, unless the user has labelled it."""
    title, given = _title(part), getattr(part, "GivenLabel", "")
    ours = given or title
    # FreeCAD numbers the label of a copy, which makes BK001 of BK12.
    if part.Label != ours and not re.fullmatch(rf"{re.escape(ours.rstrip(digits))}\d{{3,}}", part.Label):
        return
    # The role comes first, since a bill of materials would run a model that starts like a formula.
    if not part.Present:
        wanted = translate("screwcad", "{} (not used)").format(title)
    else:
        said = set(title.lower().split())
        wanted = " ".join([title, *(word for word in part.Model.split() if word.lower() not in said)])
    if part.Label == given and re.fullmatch(rf"{re.escape(wanted)}( \(\d+\))?", given):
        return
    # FreeCAD would count up the digits of a label that is taken, and make BK13 of BK12.
    labels = (wanted if number == 1 else f"{wanted} ({number})" for number in count(1))
    part.Label = next(each for each in labels if part.Document.getObjectsByLabel(each) in ([], [part]))
    properties.add(part, "text", "GivenLabel", "State", "", properties.STATE)
    part.GivenLabel = part.Label


def _may_leave(part: Any) -> bool:
    """Older versions linked it to its axis in a way that holds only within one container."""
    return bool(part.getTypeIdOfProperty("Owner") == "App::PropertyLinkGlobal")


def tidy(owner: Any) -> None:
    """Bring the labels and the places of its parts into line with its model."""
    container = owner.getParentGeoFeatureGroup()
    for obj in (*linked_to(owner, "Datum"), *linked_to(owner, "Component")):
        # What their container leaves behind when it is deleted would no longer go along with the screw.
        is_stored = kind_of(obj) == "Datum" or not obj.Present
        if container and is_stored and not obj.getParentGeoFeatureGroup():
            _move(obj, _store_of(owner))
    for part in linked_to(owner, "Component"):
        if {"Touched", "Invalid"} & set(part.State):
            continue
        _name(part)
        parent = part.getParentGeoFeatureGroup()
        if part.Present and parent and kind_of(parent) == "Datums":
            _move(part, container)
        elif (
            not part.Present
            and parent == container
            and _may_leave(part)
            and kind_of(store := _store_of(owner))
        ):
            _move(part, store)
        part.purgeTouched()
