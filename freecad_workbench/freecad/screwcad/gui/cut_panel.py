"""Cut mounting holes of a chosen kind."""

from collections.abc import Iterator
from typing import Any

import FreeCADGui
from PySide import QtWidgets

from ..core import ScrewcadError, translate
from ..cut import cut_mounting
from ..tools import HOLES
from . import selection
from .property_field import PropertyField
from .widgets import Panel, column, label, labelled, require_sound, undoable


def cut_selection(owner: Any, **drilling: Any) -> Iterator[Any]:
    if not (targets := selection.own_parts(owner)):
        raise ScrewcadError(translate("screwcad", "Select the body or solid to cut."))
    roles = selection.roles(owner) or None
    return (cut_mounting(owner, target, roles, **drilling) for target in targets)


class CutPanel(Panel):
    width_in_digits = 26

    def __init__(self, owner: Any) -> None:
        self.axis, self.holes = owner, QtWidgets.QComboBox()
        words = {
            "clearance": translate("screwcad", "Clearance"),
            "tapped": translate("screwcad", "Tapped"),
            "counterbored": translate("screwcad", "Counterbored"),
        }
        for kind in HOLES:
            self.holes.addItem(words[kind], kind)
        self.depth = PropertyField(translate("screwcad", "Depth"), "length", lambda: None, "Depth")
        self.bore = PropertyField(
            translate("screwcad", "Added to the bore"), "length", lambda: None, "BoreClearance"
        )
        rows = {translate("screwcad", "Holes"): self.holes} | {
            each.label: each for each in (self.depth, self.bore)
        }
        hint = translate(
            "screwcad",
            "Select the bodies to cut. A depth of zero cuts through. A tapped hole has the tap drill's size, "
            "and a counterbore sinks the head in the far side.",
        )
        self.form = column(labelled(rows), label(hint), margins=False)
        self.show(translate("screwcad", "Holes of {}").format(owner.Label), "cut-options", focus=self.holes)

    def apply(self) -> None:
        sizes = {"depth": self.depth.quantity().Value, "bore_clearance": self.bore.quantity().Value}
        with undoable(translate("screwcad", "Cut mounting holes")) as document:
            for cut in cut_selection(self.axis, holes=self.holes.currentData(), **sizes):
                self.depth.bind(cut)
                self.bore.bind(cut)
                document.recompute()
                require_sound(cut)
        FreeCADGui.Selection.clearSelection()
