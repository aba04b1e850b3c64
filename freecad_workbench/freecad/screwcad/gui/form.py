"""Fields for an axis file's keys. The core reads what is typed, so any unit that a file may use will do."""

from collections.abc import Callable, Container, Mapping
from typing import Any

from PySide import QtWidgets

from .. import inputs, protocol
from ..core import ScrewcadError, translate
from . import expressions, units
from .fields import LISTS, Fields
from .widgets import combo, offer

_OPTIONAL_PARTS = ("bracket", "motor.model", "coupling.model", "belt.model")


def value_of(expression: str, key: str, axis: Any) -> Any:
    """What an expression gives for a key, as an axis file would have it."""
    try:
        if not (described := next((each for each in inputs.described() if each["key"] == key), None)):
            raise expressions.unbound()
        return inputs.from_expression(described, expressions.evaluate(expression, axis))
    except ScrewcadError as error:
        raise ScrewcadError(error.cause, key) from None


class Form:
    """Changes only the keys that the user edits, so the rest of a spec passes through as it is."""

    def __init__(self, fields: Fields, changed: Callable[[], None]) -> None:
        self.fields, self._changed = fields, changed
        self._edited: set[str] = set()
        self.widget = QtWidgets.QWidget()
        self.layout = QtWidgets.QFormLayout(self.widget)
        self.layout.setContentsMargins(4, 4, 4, 4)
        self.layout.setVerticalSpacing(3)
        self.layout.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        self.editors: dict[str, Any] = {}
        choices = {key["key"]: key.get("choices", []) for key in inputs.described()}
        for key, (text, unit) in fields.items():
            if unit is None:
                editor = combo()
                unset = (
                    translate("screwcad", "none")
                    if key in _OPTIONAL_PARTS
                    else translate("screwcad", "automatic")
                )
                offer(editor, unset, choices.get(key, []))
                editor.currentIndexChanged.connect(lambda _, key=key: self._edit(key))
            else:
                editor = QtWidgets.QLineEdit()
                editor.textChanged.connect(lambda _, key=key: self._edit(key))
            self.editors[key] = editor
            self.layout.addRow(units.labelled(text, unit), editor)
        expressions.complete(
            [self.editors[key] for key in fields if fields[key][1] is not None and key in choices]
        )

    def _edit(self, key: str) -> None:
        self._edited.add(key)
        self._changed()

    def load(
        self,
        spec: protocol.Spec,
        locked: Container[str] = (),
        keep_edits: bool = False,
        bound: Mapping[str, str] = {},
    ) -> None:
        """`bound` has the expressions that give some of the keys."""
        self._edited = {key for key in self._edited if keep_edits and key not in locked}
        for key, editor in self.editors.items():
            if key in self._edited:
                continue
            value, unit = inputs.look_up(spec, key), self.fields[key][1]
            editor.blockSignals(True)
            if unit is None:
                if value is not None and editor.findData(value) < 0:
                    editor.addItem(str(value), value)
                editor.setCurrentIndex(0 if value is None else editor.findData(value))
            else:
                editor.setText(f"={bound[key]}" if key in bound else units.text_of(value, unit))
                editor.setCursorPosition(0)
            editor.blockSignals(False)
            editor.setEnabled(key not in locked and not (unit is None and key in bound))

    def value(self, key: str) -> str | list[str] | None:
        editor, unit = self.editors[key], self.fields[key][1]
        if unit is None:
            return editor.currentData()
        if key in LISTS:
            return [units.with_unit(each, unit) for each in editor.text().replace(", ", " ").split()] or None
        return units.with_unit(editor.text(), units.shown(unit)) or None

    def expressions(self) -> dict[str, str | None]:
        """For each field that was typed in, its expression if it has one."""
        typed = (key for key in self._edited if self.fields[key][1] is not None)
        return {key: expressions.typed(self.editors[key].text()) for key in typed}

    def apply(self, spec: protocol.Spec, axis: Any = None) -> None:
        typed = self.expressions()
        for key in (key for key in self.fields if key in self._edited):
            inputs.take(spec, key.removesuffix(".form"))
            value = self.value(key) if (text := typed.get(key)) is None else value_of(text, key, axis)
            if value is not None:
                inputs.put(spec, key, value)

    def offer(self, options: dict[str, list[str]]) -> None:
        """Narrow the lists to what fits. A choice that no longer does stays, for the error to explain."""
        for key in options.keys() & self.editors.keys():
            editor, current = self.editors[key], self.editors[key].currentData()
            offer(
                editor,
                editor.itemText(0),
                list(dict.fromkeys([*options[key], *filter(None, [current])])),
                current,
            )

    def hint(self, chosen: dict[str, Any]) -> None:
        """Show what the layout chose in the fields that are left open."""
        for key, (_, unit) in self.fields.items():
            if key in chosen:
                editor, shown = self.editors[key], chosen[key] if self.value(key) is None else None
                text = translate("screwcad", "automatic") + (
                    f": {units.text_of(shown, unit or '')}" if shown else ""
                )
                editor.setItemText(0, text) if unit is None else editor.setPlaceholderText(
                    text if shown else ""
                )
