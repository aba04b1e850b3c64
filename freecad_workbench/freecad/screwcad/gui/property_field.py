"""A field for a property that is no key of the axis file, and so is not read by the core."""

from collections.abc import Callable
from typing import Any

from FreeCAD import Units
from PySide import QtWidgets

from .. import inputs, properties
from ..core import ScrewcadError
from . import expressions, units


class PropertyField(QtWidgets.QAbstractSpinBox):
    """A bare number has the unit of the label. In FreeCAD's own box it has the last one shown, such as µg."""

    def __init__(
        self, obj: Any, name: str, kind: str, text: str, unit: str, changed: Callable[[], None]
    ) -> None:
        super().__init__()
        self.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)
        self._obj, self._name, self._kind, self._title, self._unit = obj, name, kind, text, unit
        self.label = units.labelled(text, unit)
        figure = units.converted(getattr(obj, name).getValueAs(unit).Value, unit)
        expression = expressions.held(obj).get(name)
        self._first = f"={expression}" if expression else f"{figure:.6g} {units.shown(unit)}"
        self.lineEdit().setText(self._first)
        self.lineEdit().textChanged.connect(lambda _: changed())
        expressions.complete([self.lineEdit()])

    def quantity(self) -> Any:
        held = getattr(self._obj, self._name)
        if self.text() == self._first:
            return held
        try:
            if (expression := expressions.typed(self.text())) is None:
                return units.typed_quantity(self.text(), self._unit)
            figure = inputs.figure_of(expressions.evaluate(expression, self._obj), self._kind, self._unit)
            return Units.Quantity(figure / properties.in_core_unit(1, self._kind), held.Unit)
        except ScrewcadError as error:
            raise ScrewcadError(error.cause, self._title) from None

    def bind(self) -> None:
        expressions.bind(self._obj, {self._name: expressions.typed(self.text())})
