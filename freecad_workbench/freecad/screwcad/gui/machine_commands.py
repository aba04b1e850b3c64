"""What the commands do that join screws to the model and to each other."""

import FreeCAD
import FreeCADGui

from .. import holds, landing, lists, making, spans, stack
from ..core import ScrewcadError, translate
from . import files, selection
from .cut_panel import cut_selection
from .widgets import require_sound, undoable

ANY = ("Axis", "Unit")


def say(text: str) -> None:
    FreeCAD.Console.PrintMessage(f"{text}\n")
    FreeCADGui.getMainWindow().statusBar().showMessage(text, 8000)


def land() -> None:
    owner = selection.owner(ANY)
    if len(picked := selection.elements(owner)) != 1:
        raise ScrewcadError(translate("screwcad", "Select one edge or face to land it on."))
    before, was_held = landing.screw_placement(owner), holds.landing_of(owner)
    with undoable(translate("screwcad", "Land screw")):
        landing.land(owner, *picked[0])
        if was_held and not was_held.get("fault") and landing.screw_placement(owner).isSame(before, 1e-7):
            landing.land(owner, *picked[0], flip=True)
        require_sound(owner)


def span() -> None:
    axis = selection.owner()
    if len(picked := selection.elements(axis)) != 2:
        raise ScrewcadError(translate("screwcad", "Select two faces: first the one at the drive end."))
    with undoable(translate("screwcad", "Span")):
        spans.span(axis, *picked[0], *picked[1])
        require_sound(axis)


def release() -> None:
    owner = selection.owner(ANY)
    if not (holds.landing_of(owner) or holds.span_of(owner)):
        raise ScrewcadError(translate("screwcad", "No face holds {}.").format(owner.Label))
    with undoable(translate("screwcad", "Release screw")):
        landing.release(owner)
    say(translate("screwcad", "{} no longer follows its faces.").format(owner.Label))


def pair() -> None:
    if len(axes := selection.picked_owners()) != 2:
        raise ScrewcadError(translate("screwcad", "Select two screws: first the one whose duty both take."))
    with undoable(translate("screwcad", "Pair screws")):
        making.pair(*map(selection.alive, axes))
    say(translate("screwcad", "{} and {} share their load.").format(*(each.Label for each in axes)))


def unpair() -> None:
    paired = [each for each in stack.axes(FreeCAD.ActiveDocument) if stack.partner(each)]
    axis = selection.picked_owner() or (paired[0] if len(paired) == 2 else selection.owner())
    with undoable(translate("screwcad", "Unpair screws")):
        making.unpair(axis)


def cut() -> None:
    owner = selection.owner(ANY)
    with undoable(translate("screwcad", "Cut mounting holes")):
        list(cut_selection(owner))
    FreeCADGui.Selection.clearSelection()


def parts_sheet() -> None:
    with undoable(translate("screwcad", "Parts list")) as document:
        sheet = lists.parts_sheet(document)
    sheet.ViewObject.doubleClicked()


def export_parts_list() -> None:
    document = FreeCAD.ActiveDocument
    if path := files.file_to_write(
        translate("screwcad", "Export {}").format(document.Label), document.Label, ("csv",)
    ):
        say(translate("screwcad", "Wrote {}").format(lists.export_parts_list(path, document)))
