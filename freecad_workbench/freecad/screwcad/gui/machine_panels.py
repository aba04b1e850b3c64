"""The panels that hold a screw against the user's own model."""

from typing import Any

import FreeCADGui
from PySide import QtWidgets

from .. import machine, making
from ..collisions import collisions, unswept
from ..core import Cancelled, ScrewcadError, translate
from ..results import figure
from ..stored import result_of
from . import selection, units
from .property_field import PropertyField
from .widgets import Panel, column, complain, label, labelled, require_sound, row, table, undoable

_OF_THE_SWEEP = ("Shape", "Placement", "Visibility", "LinkedObject", "ElementCount", "Group", "MovingParts")


class CarriagePanel(Panel):
    """What the nut carries, and what that weighs."""

    def __init__(self, axis: Any) -> None:
        self.axis, self.parts = axis, selection.own_parts(axis) or list(axis.MovingParts)
        headings = [translate("screwcad", "Solid"), translate("screwcad", "Density from"), units.shown("kg")]
        self.table, self.total, self.left_out = table("carriage", headings, 7), label(), label()
        self.total.setStyleSheet("font-weight: bold")
        self.take = QtWidgets.QPushButton(translate("screwcad", "Take the selection"))
        self.take.clicked.connect(self._take)
        text = translate("screwcad", "Default density")
        self.density = PropertyField(text, "density", self._weigh, "DefaultDensity", axis)
        self.payload = PropertyField(translate("screwcad", "Payload"), "mass", self._weigh, "Payload", axis)
        self.placed = QtWidgets.QCheckBox(translate("screwcad", "Take the orientation from the placement"))
        self.placed.setChecked(axis.OrientationFromPlacement)
        fields = labelled({each.label: each for each in (self.payload, self.density)})
        hint = label(
            translate(
                "screwcad", "Select what the nut carries. It gives the mass, and is swept for collisions."
            )
        )
        self.form = column(fields, self.placed, hint, self.take, self.left_out, self.table, margins=False)
        self._measure()
        self.show(
            translate("screwcad", "Carriage of {}").format(axis.Label), "carriage", self.total, self.payload
        )

    def _take(self) -> None:
        before, self.parts = self.parts, selection.own_parts(self.axis)
        try:
            self._measure()
        except ScrewcadError as error:
            self.parts = before
            complain(error)

    def _measure(self) -> None:
        self._solids = list(machine.moving_solids(self.axis, self.parts))
        self.left_out.setText("".join(machine.unweighed(self.axis, self.parts)))
        self._weigh()

    def _weigh(self, *_: Any) -> None:
        self.table.clear()
        try:
            total, default = self.payload.quantity().Value, self.density.quantity().Value
        except ScrewcadError as error:
            self.total.setText(str(error))
            return
        for obj, volume, density in self._solids:
            mass = volume * (density or default)
            source = (
                translate("screwcad", "its material") if density else translate("screwcad", "the default")
            )
            self.table.addTopLevelItem(row((obj.Label, source, figure(units.converted(mass, "kg")))))
            total += mass
        text = translate("screwcad", "Moving mass: {}").format(units.reading(total, "kg"))
        self.total.setText(
            text if self._solids else translate("screwcad", "No solids: the mass stays as typed.")
        )

    def apply(self) -> None:
        payload, density = self.payload.quantity(), self.density.quantity()
        if payload.Value and not self.parts:
            raise ScrewcadError(translate("screwcad", "A payload needs a solid to carry it. Select one."))
        with undoable(translate("screwcad", "Set carriage")):
            self.axis.OrientationFromPlacement = self.placed.isChecked()
            self.payload.bind(self.axis)
            self.density.bind(self.axis)
            making.carry(self.axis, self.parts, payload=payload, density=density)
            require_sound(self.axis)


class CollisionsPanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close

    def __init__(self, axis: Any) -> None:
        self.axis, self.summary = axis, label()
        self.summary.setStyleSheet("font-weight: bold")
        headings = [
            translate("screwcad", "Moving part"),
            translate("screwcad", "Runs into"),
            units.labelled(translate("screwcad", "From"), "mm"),
            units.labelled(translate("screwcad", "To"), "mm"),
        ]
        self.table = table("collisions", headings, 7)
        self.table.itemSelectionChanged.connect(self._highlight)
        self.again = QtWidgets.QPushButton(translate("screwcad", "Sweep again"))
        self.again.clicked.connect(self._again)
        self.go = QtWidgets.QPushButton(translate("screwcad", "Move the nut there"), enabled=False)
        self.go.clicked.connect(self._go)
        self.table.itemDoubleClicked.connect(self._go)
        self.left_out = label()
        swept = translate("screwcad", "The nut and the carriage were swept against every solid in sight.")
        alone = translate(
            "screwcad", "Only the nut was swept: no carriage is set. Hidden solids are left out."
        )
        scope, buttons = label(swept if axis.MovingParts else alone), (self.go, self.again)
        self.form = column(self.left_out, self.table, scope, buttons, margins=False)
        self._sweep()
        self.show(translate("screwcad", "Collisions of {}").format(axis.Label), "collisions", self.summary)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if not self.applying and (name in _OF_THE_SWEEP or (obj == self.axis and name == "Stroke")):
            self._outdate(obj)

    def slotDeletedObject(self, obj: Any) -> None:
        self._outdate(obj)
        super().slotDeletedObject(obj)

    def _outdate(self, obj: Any) -> None:
        if obj.Document == self.document:
            self.summary.setText(translate("screwcad", "The model has changed. Sweep again."))

    def _go(self, *_: Any) -> None:
        self.applying = True
        try:
            for item in self.table.selectedItems():
                start = self.found[self.table.indexOfTopLevelItem(item)].start
                with undoable(translate("screwcad", "Move the nut")) as document:
                    # The figure is rounded, and may lie just beyond the stroke.
                    self.axis.Position = min(start, result_of(self.axis)["stroke"])
                    document.recompute()
        finally:
            self.applying = False

    def _again(self) -> None:
        try:
            self._sweep()
        except Cancelled:
            self.summary.setText(translate("screwcad", "Cancelled. The stroke is not swept."))
        except ScrewcadError as error:
            self.summary.setText(str(error))
            complain(error)

    def _sweep(self) -> None:
        self.table.clear()
        self.found = collisions(self.axis)
        for each in self.found:
            cells = (each.moving.Label, each.obstacle.Label, *map(units.position, (each.start, each.end)))
            self.table.addTopLevelItem(row(cells, str(each), "verdict-fail"))
        names = ", ".join(obj.Label for obj in unswept(self.axis))
        self.left_out.setText(translate("screwcad", "Not swept, being hidden or no solid: {}").format(names))
        self.left_out.setVisible(bool(names))
        clear = translate("screwcad", "No collision over the stroke.")
        self.summary.setText(
            translate("screwcad", "Collisions: {}").format(len(self.found)) if self.found else clear
        )

    def _highlight(self) -> None:
        self.go.setEnabled(bool(self.table.selectedItems()))
        for item in self.table.selectedItems():
            collision = self.found[self.table.indexOfTopLevelItem(item)]
            FreeCADGui.Selection.clearSelection()
            for obj in (collision.moving, collision.obstacle):
                FreeCADGui.Selection.addSelection(obj)
