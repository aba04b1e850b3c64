"""Where a new part lands, or what holds an axis, and how high it stands."""

from collections.abc import Callable
from typing import Any

import FreeCADGui
from FreeCAD import Placement, Rotation
from PySide import QtWidgets

from .. import holds, landing, protocol, stack
from ..core import translate
from . import units
from .property_field import PropertyField
from .widgets import column, label


def picked_target() -> landing.Target | None:
    """Where a part would land on the selected edge or face."""
    for picked in FreeCADGui.Selection.getSelectionEx("", 0):
        for path in picked.SubElementNames:
            if target := landing.target_of(picked.Object, path):
                return target
    return None


def _holders(axis: Any) -> str:
    if holds.span_of(axis) and axis.SpanFrom and axis.SpanTo:
        return str(
            translate("screwcad", "It spans from {} to {}.").format(axis.SpanFrom.Label, axis.SpanTo.Label)
        )
    if holds.landing_of(axis) and axis.LandedOn:
        return str(translate("screwcad", "It stays on {}.").format(axis.LandedOn.Label))
    return ""


class PlaceView:
    def __init__(self, axis: Any, changed: Callable[[], None]) -> None:
        self._axis, self.where, self.heights = axis, label(), label()
        self.flip = QtWidgets.QCheckBox(translate("screwcad", "Turn it round"))
        self.flip.setSizePolicy(QtWidgets.QSizePolicy.Fixed, QtWidgets.QSizePolicy.Fixed)
        self.flip.toggled.connect(lambda _: changed())
        self.along = PropertyField(translate("screwcad", "Shift along"), "length", changed)
        self.across = PropertyField(translate("screwcad", "Across"), "length", changed)
        row: list[Any] = []
        for each in (self.along, self.across):
            each.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
            each.setMinimumWidth(6 * each.fontMetrics().horizontalAdvance("0"))
            row += [QtWidgets.QLabel(each.label), each]
        self._shifts = column(tuple(row), margins=False)
        self.widget = column((self.where, self.flip), self._shifts, self.heights, margins=False)
        self.widget.layout().setSpacing(2)
        self.show_heights({})
        self.follow_selection()

    def follow_selection(self) -> None:
        self.target = None if self._axis else picked_target()
        if self._axis:
            text = _holders(self._axis)
            if twin := stack.partner(self._axis):
                paired = translate("screwcad", "Its twin, {}, changes with it.").format(twin.Label)
                text = f"{text} {paired}".strip()
        elif self.target:
            text = translate("screwcad", "It lands on {}.").format(self.target.instance.chain[-1].Label)
        else:
            text = translate("screwcad", "Select an edge or a face to land it on.")
        self.where.setText(text)
        self.where.setVisible(bool(text))
        self.flip.setVisible(bool(self.target))
        self._shifts.setVisible(bool(self.target and self.target.spot.along))

    def show_heights(self, report: protocol.Report) -> None:
        values, text = report.get("values", {}), ""
        axis, housing = (values.get(f"{name}_height_mm") for name in ("axis", "nut_housing"))
        if housing:
            text = translate("screwcad", "Above the base: axis {}, housing {}")
        elif axis:
            text = translate("screwcad", "Above the base: axis {}")
        self.heights.setText(text.format(units.exact(axis or 0), units.exact(housing or 0)))
        self.heights.setVisible(bool(text))

    def shift(self) -> Any:
        """From the middle of a flat face."""
        if not self.target or not (spot := self.target.spot).along:
            return Placement()
        along, across = (each.quantity().Value for each in (self.along, self.across))
        return Placement(spot.along * along + spot.outwards.cross(spot.along) * across, Rotation())

    def placement(self, places: protocol.Places) -> Any:
        assert self.target
        return self.shift() * landing.placement_on(places, self.target, self.flip.isChecked())

    def land(self, owner: Any) -> None:
        if self.target:
            landing.land_on(owner, self.target, self.flip.isChecked())
            if not self.shift().isIdentity():
                landing.shift(owner, self.shift() * landing.screw_placement(owner))
