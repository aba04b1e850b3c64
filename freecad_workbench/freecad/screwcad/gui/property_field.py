"""A field for a figure that is no key of the axis file, and so is not read by the core."""

from collections.abc import Callable
from typing import Any

from FreeCAD import Units
from PySide import QtWidgets

from .. import inputs, properties
from ..core import ScrewcadError
from . import expressions, units

_UNITS = {"length": "mm", "mass": "kg", "density": "kg/m^3"}


class PropertyField(QtWidgets.QAbstractSpinBox):
    """A bare number has the unit of the label. In FreeCAD's own box it has the last one shown, such as µg."""

    def __init__(
        self, text: str, kind: str, changed: Callable[[], None], name: str | None = None, obj: Any = None
    ) -> None:
        """It takes expressions for the property `name`. `obj` has that, unless OK is yet to make it."""
        super().__init__()
        self.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)
        self._obj, self._name, self._kind, self._title, self._unit = obj, name, kind, text, _UNITS[kind]
        self.label = units.labelled(text, self._unit)
        self.load()
        self.lineEdit().textChanged.connect(lambda _: changed())
        if name:
            expressions.complete([self.lineEdit()])

    def _held(self) -> Any:
        return (
            getattr(self._obj, self._name) if self._obj and self._name else Units.Quantity(f"0 {self._unit}")
        )

    def load(self) -> None:
        figure = units.converted(self._held().getValueAs(self._unit).Value, self._unit)
        expression = expressions.held(self._obj).get(self._name or "")
        self._loaded = f"={expression}" if expression else f"{figure:.6g} {units.shown(self._unit)}"
        self.lineEdit().setText(self._loaded)

    @property
    def edited(self) -> bool:
        return bool(self.text() != self._loaded)

    def quantity(self) -> Any:
        if not self.edited:
            return self._held()
        try:
            if (expression := expressions.typed(self.text())) is None:
                return units.typed_quantity(self.text(), self._unit)
            if not self._name:
                raise expressions.unbound()
            figure = inputs.figure_of(expressions.evaluate(expression, self._obj), self._kind, self._unit)
            return Units.Quantity(figure / properties.in_core_unit(1, self._kind), self._held().Unit)
        except ScrewcadError as error:
            raise ScrewcadError(error.cause, self._title) from None

    def bind(self, obj: Any) -> None:
        if self._name and self.edited:
            expressions.bind(obj, {self._name: expressions.typed(self.text())})
