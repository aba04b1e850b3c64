"""A slider for each axis of the machine."""

from typing import Any

import FreeCAD
from PySide import QtCore, QtGui, QtWidgets

from .. import making, properties, stack
from ..core import ScrewcadError, translate
from ..family import is_alive
from ..stored import result_of
from . import expressions, units
from .property_field import PropertyField
from .widgets import Panel, column, label, undoable

_NOTCHES = 1000


class _Position(PropertyField):
    def keyPressEvent(self, event: Any) -> None:
        super().keyPressEvent(event)
        if event.key() in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            # It moves the nut, and must not close the panel too.
            event.accept()


class Slider:
    """Moves one screw, or a pair. A drag is one step of undo."""

    def __init__(self, axis: Any, said: Any) -> None:
        self.axis, self._said = axis, said
        self.picture, self.title = QtWidgets.QLabel(), label()
        self.picture.setFixedWidth(20)
        self.title.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Preferred)
        self.field = _Position(translate("screwcad", "Position"), "length", lambda: None, "Position", axis)
        self.field.setFixedWidth(14 * self.field.fontMetrics().horizontalAdvance("0"))
        self.field.editingFinished.connect(self._typed)
        self.slider = QtWidgets.QSlider(QtCore.Qt.Horizontal, maximum=_NOTCHES, singleStep=10, pageStep=100)
        self.slider.sliderPressed.connect(lambda: axis.Document.openTransaction(translate("screwcad", "Jog")))
        self.slider.sliderReleased.connect(lambda: axis.Document.commitTransaction())
        self.slider.valueChanged.connect(self._slid)
        self.widget = column((self.picture, self.title, self.field), self.slider, margins=False)
        self.load()

    @property
    def _stroke(self) -> float:
        return float(min(result_of(each).get("stroke", 0) for each in stack.drive(self.axis)))

    def load(self) -> None:
        screws = stack.drive(self.axis)
        self.title.setText(" + ".join(each.Label for each in screws))
        worst = next((each for each in screws if each.Verdict != "pass"), self.axis)
        self.picture.setPixmap(QtGui.QIcon(worst.ViewObject.Proxy.getIcon()).pixmap(16, 16))
        self.field.load()
        self.slider.setEnabled(not any("Position" in properties.bound(each) for each in screws))
        if not self.slider.isSliderDown():
            self.slider.blockSignals(True)
            self.slider.setValue(round(_NOTCHES * self.axis.Position.Value / (self._stroke or 1)))
            self.slider.blockSignals(False)
        self.slider.setToolTip(translate("screwcad", "Stroke: {}").format(units.reading(self._stroke, "mm")))

    def _move(self, position: float | None) -> None:
        if position is None:
            position = self.field.quantity().Value
            self.field.bind(self.axis)
            if expressions.typed(self.field.text()) is not None:
                self.axis.Document.recompute()
                return
        making.jog(self.axis, position)

    def _go(self, position: float | None) -> None:
        try:
            if self.slider.isSliderDown():
                self._move(position)
            else:
                with undoable(translate("screwcad", "Jog")):
                    self._move(position)
            self._said("")
        except ScrewcadError as error:
            self._said(str(error))
        self.load()

    def _slid(self, notch: int) -> None:
        self._go(self._stroke * notch / _NOTCHES)

    def _typed(self) -> None:
        if self.field.edited:
            self._go(None)


class JogPanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close
    width_in_digits = 26

    def __init__(self) -> None:
        self.axis, self.state = None, label()
        axes = [each for each in stack.axes(FreeCAD.ActiveDocument) if is_alive(each)]
        if not axes:
            raise ScrewcadError(translate("screwcad", "Use Revive first."))
        self.sliders = [Slider(each, self.state.setText) for each in axes if stack.drive(each)[0] == each]
        self._axes = axes
        self.form = column(*(each.widget for each in self.sliders), self.state, margins=False)
        self.watching = QtCore.QTimer(self.form, singleShot=True, interval=0)
        self.watching.timeout.connect(self._catch_up)
        self.show(translate("screwcad", "Jog"), "jog", focus=self.sliders[0].slider)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if self.document and name in ("Position", "Verdict", "Label") and obj in self._axes:
            self.watching.start()

    def slotDeletedObject(self, obj: Any) -> None:
        if self.document and obj in self._axes:
            self.reject()

    def _catch_up(self) -> None:
        for each in self.sliders if self.document else ():
            each.load()
