"""Choose a screw, a nut or a support, and watch its checks while doing so."""

import copy
from typing import Any

from PySide import QtCore, QtWidgets

from .. import inputs, making, protocol, shapes, spans
from ..core import ScrewcadError, translate
from ..objects import THREADS
from . import expressions, fields
from .axis_panel import AxisPanel
from .catalogue_view import CatalogueView
from .form import Form, value_of
from .steps_view import StepsView, end_steps
from .widgets import Pages, Question, column, label, undoable

_TYPING_MS = 200
_SHAPING = ("screw", "mounting", "supports", "length", "stroke", "grade")


def _code(spec: dict[str, Any]) -> str:
    screw = spec.get("screw", "")
    return str(screw.get("like", "") if isinstance(screw, dict) else screw)


class InsertPanel(AxisPanel):
    def __init__(self, axis: Any = None) -> None:
        super().__init__(axis)
        self.code = QtWidgets.QLineEdit(objectName="code", clearButtonEnabled=True)
        self.code.setPlaceholderText(translate("screwcad", "Order code or model"))
        self._held_code = self._code_text(self.base)
        self.code.setText(self._held_code)
        expressions.complete([self.code])
        self.catalogue = CatalogueView(self._picked)
        self.catalogue.kind.setEnabled(not axis)
        pages = (fields.screw_fields, fields.duty_fields, fields.demand_fields, fields.end_fields)
        self.forms = [*(Form(each(), self.changed) for each in pages), self.drive]
        self.ends, self.own = self.forms[3], Form(fields.own_screw_fields(), self.changed)
        self.housing, self.drawing = (
            Form(each(), self.changed) for each in (fields.housing_fields, fields.drawing_fields)
        )
        self.forms += [self.own, self.housing, self.drawing]
        own_hint = translate(
            "screwcad", "These replace the model's figures. Without a model, give the diameter and lead."
        )
        self.own.layout.insertRow(0, label(own_hint))
        titles = {
            "drive": translate("screwcad", "Own drive end"),
            "far": translate("screwcad", "Own far end"),
        }
        self.own_ends = {
            side: StepsView(end_steps(side, text), self.changed) for side, text in titles.items()
        }
        self.lists += self.own_ends.values()
        self.ends.layout.addRow(Pages({titles[side]: each.widget for side, each in self.own_ends.items()}))
        self.helical = QtWidgets.QCheckBox(translate("screwcad", "Helical raceway"))
        self.helical.setChecked((axis.Thread if axis else making.default_thread()) == "helical")
        self.forms[0].layout.addRow("", self.helical)
        self.tabs = Pages(
            {
                translate("screwcad", "Catalogue"): self.catalogue.widget,
                translate("screwcad", "Own screw"): self.own.widget,
                translate("screwcad", "Layout"): self.forms[0].widget,
                translate("screwcad", "Ends"): self.ends.widget,
                translate("screwcad", "Housing"): self.housing.widget,
                translate("screwcad", "Duty"): self.forms[1].widget,
                translate("screwcad", "Moves"): self.moves.widget,
                translate("screwcad", "Phases"): self.phases.widget,
                translate("screwcad", "Demands"): self.forms[2].widget,
                translate("screwcad", "Drive"): self.drive.widget,
                translate("screwcad", "Drawing"): self.drawing.widget,
            }
        )
        if axis:
            self.tabs.setCurrentWidget(self.forms[0].widget)
        self.form = column(self.code, self.place.widget, self.tabs, self.checks.details, margins=False)

        self.typing = QtCore.QTimer(self.form, singleShot=True, interval=_TYPING_MS)
        self.typing.timeout.connect(self._ask)
        self.checking = Question(self.form, self._checked, self._refused)
        self.fitting = Question(self.form, self._fitting, lambda error: None)
        self.listing = Question(self.form, self._listed, self._refused)
        self.spanning = Question(self.form, self._spanned, self._refused)
        self._fitted: Any = None
        self._length: dict[str, float] = {}
        self.code.textChanged.connect(self._recoded)
        self.catalogue.kind.currentIndexChanged.connect(lambda _: self.code.clear())
        title = axis.Label if axis else translate("screwcad", "Insert a screw")
        self.begin(title, "insert", self.code if axis else self.catalogue.search)
        self._ask()
        self.listing.ask(lambda core: core.catalogue())

    @property
    def busy(self) -> bool:
        waiting = self.typing.isActive() or self.watching.isActive() or self.preview.building.open
        return bool(
            waiting or self.spanning.open or self.checking.open or self.fitting.open or self.listing.open
        )

    @property
    def alone(self) -> bool:
        return bool(self.catalogue.kind.currentData() != "screw")

    def _listed(self, lines: list[protocol.Line]) -> None:
        self.catalogue.load(lines)
        self.offer_drives(lines)

    def _fitting(self, options: dict[str, list[str]]) -> None:
        for form in self.forms:
            form.offer(options)

    def _picked(self, model: str) -> None:
        self.code.setText(model or self._held_code)

    def _code_text(self, spec: dict[str, Any]) -> str:
        return f"={self.bound()['screw']}" if "screw" in self.bound() else _code(spec)

    def _figures(self) -> dict[str, Any]:
        """Those that the axis has of its own. They do not hold for another model."""
        screw = self.base.get("screw")
        held = isinstance(screw, dict) and self.code.text().strip() == self._held_code
        return {"screw": copy.deepcopy(screw)} if held else {}

    def _recoded(self, *_: Any) -> None:
        self.own.load(self._figures(), keep_edits=True)
        self.changed()

    def rebase(self, spec: dict[str, Any]) -> None:
        untouched, self._held_code = self.code.text() == self._held_code, self._code_text(spec)
        super().rebase(spec)
        if untouched:
            self.code.setText(self._held_code)
        self._recoded()

    def changed(self) -> None:
        self.checking.drop()
        self.spanning.drop()
        self._length = {}
        self.checks.wait()
        self.typing.start()

    def expressions(self) -> dict[str, str | None]:
        return super().expressions() | {"screw": expressions.typed(self.code.text())}

    def _screw(self) -> str | dict[str, Any]:
        own, code = self._figures(), self.code.text().strip()
        self.own.apply(own)
        figures = {key: value for key, value in own.get("screw", {}).items() if key != "like"}
        if (expression := expressions.typed(code)) is not None:
            if figures:
                raise ScrewcadError(translate("screwcad", "With figures of your own, name the model itself."))
            return str(value_of(expression, "screw", self.axis))
        if self.alone or not figures:
            return str(code)
        return {"like": code} | figures if code else figures

    def spec(self) -> dict[str, Any]:
        spec = super().spec() | self._length | {"screw": self._screw()}
        for side, steps in self.own_ends.items():
            if steps.filled:
                inputs.take(spec, f"ends.{side}.form")
        return spec

    def _is_edited(self) -> bool:
        return bool(self._typed() | {"screw": self._screw()} != self.base)

    def _spanned(self, length: float) -> None:
        self._length = {"length": length}
        spec = self.spec()
        self.checking.ask(lambda core: core.check(spec=spec, rows=self.rows))

    def _ask(self) -> None:
        for side, steps in self.own_ends.items():
            key = f"ends.{side}.form"
            self.ends.editors[key].setEnabled(not steps.filled and key not in self.bound())
        try:
            spec = self.spec()
        except ScrewcadError as error:
            self._refused(error)
            return
        if not spec["screw"]:
            self.preview.clear()
            self.checks.say(translate("screwcad", "Pick a model, or type its order code."))
        elif self.alone:
            self.checking.ask(lambda core: core.check_unit(model=spec["screw"], rows=self.rows))
        else:
            if span := self.axis and spans.extent(self.axis):
                # Another screw or support needs another length between the same faces.
                self.spanning.ask(
                    lambda core: core.fit(spec=spec, rows=self.rows, distance=span[0], on_feet=span[1])
                )
            else:
                self.checking.ask(lambda core: core.check(spec=spec, rows=self.rows))
            shaping = {key: spec.get(key) for key in _SHAPING}
            if shaping != self._fitted:
                self._fitted = shaping
                self.fitting.ask(lambda core: core.options(spec=spec, rows=self.rows))

    def _checked(self, reply: protocol.Checked) -> None:
        asked = self.spec()
        self.places = reply
        if self.alone:
            self.checks.show(
                reply["report"], translate("screwcad", "A part on its own has no duty to check.")
            )
            self.preview.ask(
                lambda core: core.build_unit(
                    model=asked["screw"], rows=self.rows, thread="smooth", have=shapes.held()
                )
            )
        elif asked != self.spec():
            # This screw stands on the target in another way than the last.
            self._ask()
        else:
            self.show_checks(reply["report"], reply, self._is_edited())
            self.forms[0].hint(reply["chosen"])
            self.show_preview(asked)

    def _refused(self, error: ScrewcadError) -> None:
        self.preview.clear()
        self.place.show_heights({})
        self.checks.say(self.in_field_terms(error), "error")

    def apply(self) -> None:
        thread = THREADS[self.helical.isChecked()]
        if not self.spec()["screw"]:
            raise ScrewcadError(translate("screwcad", "Pick a model, or type its order code."))
        if self.alone:
            with undoable(translate("screwcad", "Insert part")) as document:
                self.land(making.insert_unit(self.spec()["screw"], document, thread=thread))
        else:
            self.put(self.spec(), thread)
