"""Phases, moves or the steps of a shaft end as a table, with a column for each."""

import json
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from PySide import QtCore, QtWidgets

from .. import inputs, protocol
from ..core import translate
from . import units
from .units import TEXT
from .widgets import column


class Steps(NamedTuple):
    """A list of an axis file, and the words for it."""

    key: str
    #: By key: the label, and the metric unit of its figure.
    fields: dict[str, tuple[str, str]]
    title: str
    numbered: str
    add: str
    remove: str
    tip: str


def phases() -> Steps:
    return Steps(
        "duty.phases",
        {
            "force": (translate("screwcad", "Force"), "N"),
            "at": (translate("screwcad", "At"), "mm"),
            "speed": (translate("screwcad", "Speed"), "mm/s"),
            "time": (translate("screwcad", "Time"), "s"),
            "travel": (translate("screwcad", "Travel"), "mm"),
            "rpm": (translate("screwcad", "Turns"), "rpm"),
            "share": (translate("screwcad", "Share"), "%"),
            "shape": (translate("screwcad", "Shape"), ""),
        },
        translate("screwcad", "Phases"),
        translate("screwcad", "Phase {}"),
        translate("screwcad", "Add a phase"),
        translate("screwcad", "Remove this phase"),
        translate(
            "screwcad",
            "Phases take the place of speed, friction and process force. A force includes the weight, "
            "and is positive where it compresses the shaft. Write a ramp or a range as 2 .. 40 kN.",
        ),
    )


def moves() -> Steps:
    return Steps(
        "duty.moves",
        {
            "to": (translate("screwcad", "To"), "mm"),
            "by": (translate("screwcad", "Or by"), "mm"),
            "speed": (translate("screwcad", "Speed"), "mm/s"),
            "time": (translate("screwcad", "Or time"), "s"),
            "acceleration": (translate("screwcad", "Acceleration"), "m/s2"),
            "acceleration_time": (translate("screwcad", "Or its time"), "s"),
            "jerk": (translate("screwcad", "Jerk"), "m/s3"),
            "force": (translate("screwcad", "Force"), "N"),
            "dwell": (translate("screwcad", "Dwell"), "s"),
            "repeat": (translate("screwcad", "Repeat"), ""),
        },
        translate("screwcad", "Moves"),
        translate("screwcad", "Move {}"),
        translate("screwcad", "Add a move"),
        translate("screwcad", "Remove this move"),
        translate(
            "screwcad",
            "Moves take the place of the duty's speed. The first starts at position 0. A force acts against "
            "the motion; weight, friction and inertia are added to it.",
        ),
    )


def end_steps(side: str, title: str) -> Steps:
    return Steps(
        f"ends.{side}.steps",
        {
            "length": (translate("screwcad", "Length"), "mm"),
            "diameter": (translate("screwcad", "Diameter"), "mm"),
            "thread": (translate("screwcad", "Or thread"), TEXT),
            "fit": (translate("screwcad", "Fit"), TEXT),
            "chamfer": (translate("screwcad", "Chamfer"), "mm"),
            "keyway.width": (translate("screwcad", "Keyway width"), "mm"),
            "keyway.depth": (translate("screwcad", "Keyway depth"), "mm"),
            "keyway.length": (translate("screwcad", "Keyway length"), "mm"),
            "keyway.offset": (translate("screwcad", "Keyway offset"), "mm"),
            "flats.width": (translate("screwcad", "Across flats"), "mm"),
            "flats.length": (translate("screwcad", "Flats length"), "mm"),
            "flats.offset": (translate("screwcad", "Flats offset"), "mm"),
            "flats.pattern": (translate("screwcad", "Flats pattern"), TEXT),
            "groove.diameter": (translate("screwcad", "Groove diameter"), "mm"),
            "groove.width": (translate("screwcad", "Groove width"), "mm"),
            "groove.offset": (translate("screwcad", "Groove offset"), "mm"),
        },
        title,
        f"{title}, " + translate("screwcad", "step {}"),
        translate("screwcad", "Add a step"),
        translate("screwcad", "Remove this step"),
        translate(
            "screwcad",
            "Steps run from the thread outwards, and take the place of a maker's form. "
            "An offset counts from the step's outer end.",
        ),
    )


def _text(value: Any, unit: str) -> str:
    listed = value if isinstance(value, list) else [value]
    ends, suffix = [units.text_of(each, unit) for each in listed if each is not None], f" {units.shown(unit)}"
    bare = all(each.endswith(suffix) for each in ends)
    return " .. ".join(each.removesuffix(suffix) if bare else each for each in ends)


def _value(text: str, unit: str) -> str | list[str]:
    ends = [each.strip() for each in re.split(r"\.\.+|…", text)]
    # In `2 .. 40 kN` the unit holds for both.
    stated = re.sub(r"^[-+*/()0-9.,\s]+(e[-+]?[0-9]+)?\s*", "", ends[-1])
    values = [units.with_unit(each, unit if unit == TEXT else stated or units.shown(unit)) for each in ends]
    return values if len(values) > 1 else values[0]


class _LiveCells(QtWidgets.QStyledItemDelegate):
    """Each keystroke counts, so that no verdict stands beside a figure that it has not seen."""

    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        editor = QtWidgets.QLineEdit(parent, frame=False)
        editor.textEdited.connect(lambda _: self.commitData.emit(editor))
        return editor

    def setEditorData(self, editor: Any, index: Any) -> None:
        if editor.text() != (text := index.data() or ""):
            editor.setText(text)


class StepsView:
    """Leaves a spec's list as it is until a cell is edited."""

    def __init__(self, steps: Steps, changed: Callable[[], None]) -> None:
        self.steps, self._fields, self._changed, self._edited = steps, steps.fields, changed, False
        self.table = QtWidgets.QTableWidget(len(self._fields), 0, objectName=steps.key)
        self.table.setVerticalHeaderLabels(
            [units.labelled(text, unit) for text, unit in self._fields.values()]
        )
        self.table.setToolTip(steps.tip)
        self.table.setItemDelegate(_LiveCells(self.table))
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.AllEditTriggers)
        self.table.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.table.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.table.horizontalHeader().setMinimumSectionSize(8 * self.table.fontMetrics().averageCharWidth())
        self.table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        rows, height = self.table.verticalHeader(), self.table.fontMetrics().height() + 4
        rows.setStyleSheet("QHeaderView::section { padding: 0 2px }")
        rows.setMinimumSectionSize(height)
        rows.setDefaultSectionSize(height)
        self.table.setFixedHeight((len(self._fields) + 3) * height)
        self.table.itemChanged.connect(self._edit)
        self.add = QtWidgets.QPushButton(steps.add)
        self.add.clicked.connect(self._add)
        self.remove = QtWidgets.QPushButton(steps.remove)
        self.remove.clicked.connect(self._remove)
        self.widget = column((self.add, self.remove), self.table)

    def _edit(self, *_: Any) -> None:
        self._edited = True
        self._changed()

    def _add(self) -> None:
        index = self.table.currentColumn() + 1 or self.table.columnCount()
        self.table.insertColumn(index)
        self.table.setCurrentCell(0, index)

    def _remove(self) -> None:
        if (index := self.table.currentColumn()) >= 0:
            self.table.removeColumn(index)
            self._edit()

    def load(self, spec: protocol.Spec, keep_edits: bool = False) -> None:
        if keep_edits and self._edited:
            return
        steps = inputs.look_up(spec, self.steps.key)
        steps = steps if isinstance(steps, list) else []
        self.table.blockSignals(True)
        self.table.setColumnCount(len(steps))
        for index, step in enumerate(steps):
            for line, (key, (_, unit)) in enumerate(self._fields.items()):
                value = inputs.look_up(step, key)
                item = QtWidgets.QTableWidgetItem(_text(value, unit))
                item.setData(QtCore.Qt.UserRole, json.dumps(value))
                self.table.setItem(line, index, item)
        self.table.blockSignals(False)
        self._edited = False

    def _typed(self) -> dict[int, protocol.Spec]:
        """By column. An empty one is no step yet."""
        steps: dict[int, protocol.Spec] = {}
        for index in range(self.table.columnCount()):
            for line, (key, (_, unit)) in enumerate(self._fields.items()):
                if (item := self.table.item(line, index)) and item.text().strip():
                    # A cell that is left alone keeps its figure, which another unit shows rounded.
                    held = json.loads(item.data(QtCore.Qt.UserRole) or "null")
                    value = held if item.text() == _text(held, unit) else _value(item.text(), unit)
                    inputs.put(steps.setdefault(index, {}), key, value)
        return steps

    @property
    def filled(self) -> bool:
        return bool(self._typed())

    def apply(self, spec: protocol.Spec) -> None:
        if self._edited:
            inputs.take(spec, self.steps.key)
            if steps := self._typed():
                inputs.put(spec, self.steps.key, list(steps.values()))

    def labels(self) -> dict[str, str]:
        """For each place that the core may name in an error."""
        labels = {self.steps.key: self.steps.title}
        for number, index in enumerate(self._typed(), start=1):
            place, step = f"{self.steps.key}[{number}]", self.steps.numbered.format(index + 1)
            labels[place] = step
            labels |= {f"{place}.{key}": f"{step}, {text}" for key, (text, _) in self._fields.items()}
        return labels
