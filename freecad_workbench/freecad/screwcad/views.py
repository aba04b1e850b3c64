"""How our objects look. A document stores this module's and its class's names."""

from typing import Any

import FreeCAD

from .core import PACKAGE, translate
from .results import picture
from .stored import kind_of, result_of

_VERDICTS = ("pass", "fail", "incomplete", "error")
_ICONS = {"Unit": "unit", "Component": "component", "Datum": "datum", "Datums": "datum", "MountingCut": "cut"}
_DATUM_COLOR = (1.0, 0.75, 0.1)


def icon(name: str) -> str:
    return str(PACKAGE / "resources" / "icons" / f"{name}.svg")


class View:
    obj: Any = None

    def attach(self, view: Any) -> None:
        self.obj = view.Object
        if kind_of(self.obj) in ("Axis", "Unit"):
            from pivy import coin

            # Without a display mode, the tree greys an object out.
            view.addDisplayMode(coin.SoGroup(), "Default")

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Default"] if kind_of(view.Object) in ("Axis", "Unit") else []

    def getIcon(self) -> str:
        kind = self.obj and kind_of(self.obj)
        if kind != "Axis":
            return icon(_ICONS.get(kind, "screwcad"))
        verdict = self.obj.Verdict if self.obj.Verdict in _VERDICTS else "stale"
        return icon(picture(verdict, getattr(self.obj, "BeamExceeded", False)))

    def updateData(self, obj: Any, name: str) -> None:
        if name in ("Verdict", "BeamExceeded"):
            obj.ViewObject.signalChangeIcon()
        elif name == "Present":
            obj.ViewObject.ShowInTree = obj.Present

    def claimChildren(self) -> list[Any]:
        base = getattr(self.obj, "Base", None)
        return [base] if base else list(getattr(self.obj, "Group", ()))

    def onDelete(self, view: Any, elements: Any) -> bool:
        if base := getattr(self.obj, "Base", None):
            base.Visibility = True
        return True

    def doubleClicked(self, view: Any) -> bool:
        if kind_of(view.Object) != "Axis":
            return False
        FreeCAD.Gui.Selection.clearSelection()
        FreeCAD.Gui.Selection.addSelection(view.Object)
        FreeCAD.Gui.activateWorkbench("ScrewcadWorkbench")
        FreeCAD.Gui.runCommand("Screwcad_Edit")
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> None:
        if kind_of(view.Object) == "Axis":
            menu.addAction(translate("screwcad", "Edit and check"), lambda: self.doubleClicked(view))

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None


def dress(obj: Any) -> None:
    """Give a look to an object that has none: it is new, revived, or was saved without the GUI."""
    view = obj.ViewObject
    if view is None or isinstance(view.Proxy, View):
        return
    view.Proxy, unseen = View(), obj.Document.Restoring
    if view.Proxy.obj is None:
        # FreeCAD has already put in a stand-in, and attaches only once.
        view.Proxy.attach(view)
        if modes := view.Proxy.getDisplayModes(view):
            view.DisplayMode = modes
            view.DisplayMode = modes[0]
        unseen = True
    if unseen and kind_of(obj) != "MountingCut":
        # FreeCAD hides everything in a file that was saved without the GUI.
        for each in filter(None, (obj, obj.getParentGeoFeatureGroup(), obj.getParentGroup())):
            each.Visibility = each.ViewObject.Visibility = kind_of(each) != "Datum"
    if kind_of(obj) in ("Component", "Datum") and obj.Owner:
        paint(obj)


def look_of(obj: Any) -> dict[str, Any]:
    """Its colours, which FreeCAD drops for those of its material when it gets a new feature."""
    names = ("ShapeAppearance", "Transparency", "LineColor", "PointColor") if FreeCAD.GuiUp else ()
    return {name: getattr(obj.ViewObject, name) for name in names}


def give_look(obj: Any, look: dict[str, Any]) -> None:
    for name, value in look.items():
        # Colours by face would land on other faces.
        setattr(obj.ViewObject, name, value[:1] if name == "ShapeAppearance" else value)


def paint(obj: Any) -> None:
    view = obj.ViewObject
    if kind_of(obj) == "Datum":
        view.ShapeColor, view.LineColor, view.Transparency = _DATUM_COLOR, _DATUM_COLOR, 60
    elif part := result_of(obj.Owner).get("parts", {}).get(obj.Role):
        view.ShapeColor, view.LineWidth, view.PointSize = tuple(float(each) for each in part["color"]), 1, 1
