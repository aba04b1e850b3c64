"""What the panels that insert and size an axis share: the spec in hand, and where it goes."""

import copy
from typing import Any, cast

import FreeCAD
import FreeCADGui
from PySide import QtCore

from .. import findings, holds, inputs, landing, machine, making, properties, protocol, shapes, slopes, stack
from ..client import builder, checker
from ..core import ScrewcadError, translate
from ..stored import result_of
from . import expressions
from .checks_view import ChecksView
from .fields import drive_fields
from .form import Form
from .place_view import PlaceView
from .preview import Preview
from .steps_view import StepsView, moves, phases
from .widgets import Panel, require_sound, undoable


def show_new(owner: Any) -> None:
    """Open its container in the tree, so that the verdict shows."""
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(owner)
    FreeCADGui.getDocument(owner.Document.Name).toggleTreeItem(owner.getParentGeoFeatureGroup(), 2)
    if len(owner.Document.findObjects("Part::Feature")) <= len(owner.InList):
        FreeCADGui.SendMsgToActiveView("ViewFit")


def _outline(model: protocol.Solids) -> Any:
    return {
        role: (part["name"], part["frame"], part["shape"]) for role, part in model.get("parts", {}).items()
    }


class AxisPanel(Panel):
    """With `axis`, it changes that one; without, it makes a new one."""

    def __init__(self, axis: Any = None) -> None:
        self.axis, self.forms, self.checks = axis, list[Form](), ChecksView()
        self.moves, self.phases = (StepsView(steps, self.changed) for steps in (moves(), phases()))
        self.lists = [self.moves, self.phases]
        self.drive = Form(drive_fields(), self.changed)
        self.base: protocol.Spec = inputs.spec_of(axis) if axis else {}
        self._held = self.base
        self.rows = properties.stored(axis, "Rows", []) if axis else []
        self.place = PlaceView(axis, self.changed)
        #: The worker's datums, which say how the screw will stand on the target. Most stand on feet.
        foot: protocol.Datum = {"origin": (0, 0, 0), "direction": (0, 0, -1)}
        self.places: protocol.Places = {"datums": {"foot": foot}, "mount": "foot"}
        # A Cancel may have ended the worker since the workbench was chosen.
        builder.submit(lambda core: core.warm())

    def begin(self, title: str, picture: str, focus: Any, head: Any = None) -> None:
        self.preview = Preview(self.form, self._preview_place)
        self.load(self.base)
        self.watching = QtCore.QTimer(self.form, singleShot=True, interval=0)
        self.watching.timeout.connect(self._catch_up)
        self.show(title, picture, head or self.checks.head, focus)
        if not self.axis:
            FreeCADGui.Selection.addObserver(self)

    def closed(self) -> None:
        super().closed()
        self.preview.close()
        FreeCADGui.Selection.removeObserver(self)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        # The property editor, undo and macros all work while a panel is open.
        if self.applying or not self.document:
            return
        if obj == self.axis or name == "Placement" or any(self.expressions().values()):
            self.watching.start()

    def _catch_up(self) -> None:
        if self.applying or not self.document:
            return
        if self.axis:
            try:
                spec = inputs.spec_of(self.axis)
            except ScrewcadError as error:
                self.checks.say(inputs.in_property_terms(self.axis, error), "error")
                return
            # The same inputs must not displace a file that was read since.
            if spec != self._held:
                self.rows = properties.stored(self.axis, "Rows", [])
                self._held = spec
                self.rebase(spec)
        self.place.follow_selection()
        self.changed()

    def rebase(self, spec: protocol.Spec) -> None:
        """The axis has other inputs now. What is typed here stays."""
        self.load(spec, keep_edits=True)

    def load(self, spec: protocol.Spec, keep_edits: bool = False) -> None:
        self.base = spec
        for steps in self.lists:
            steps.load(spec, keep_edits)
        locked = []
        if self.axis and self.axis.MovingParts:
            locked.append("duty.mass")
        if self.axis and self.axis.OrientationFromPlacement:
            locked.append("duty.orientation")
        if self.axis and stack.partner(self.axis):
            locked.append("duty.screws")
        if self.axis and holds.span_of(self.axis):
            locked.append("length")
        listed = inputs.look_up(spec, "duty.phases")
        for form in self.forms:
            form.load(spec, locked, keep_edits, self.bound())
            hint = (
                translate("screwcad", "horizontal") if self.axis else translate("screwcad", "as it is placed")
            )
            if editor := form.editors.get("duty.orientation"):
                editor.setPlaceholderText(hint)
                editor.setToolTip(translate("screwcad", "horizontal, vertical, or an angle such as 30 deg"))
            if editor := form.editors.get("duty.speed"):
                editor.setPlaceholderText(
                    translate("screwcad", "as in the {} phases").format(len(listed))
                    if isinstance(listed, list)
                    else ""
                )
            if editor := form.editors.get("motor.frame"):
                editor.setPlaceholderText(translate("screwcad", "such as NEMA 23"))
            if editor := form.editors.get("require.life"):
                editor.setPlaceholderText(translate("screwcad", "or in km, rev or cycles"))

    def bound(self) -> dict[str, str]:
        """The axis's expressions, by key."""
        held = expressions.held(self.axis)
        return {key["key"]: held[name] for name, key in inputs.keys(self.axis).items() if name in held}

    def expressions(self) -> dict[str, str | None]:
        """By key, for the fields that were typed in."""
        return {key: text for form in self.forms for key, text in form.expressions().items()}

    def _bind(self, axis: Any) -> None:
        typed = self.expressions()
        named = {name: typed[key["key"]] for name, key in inputs.keys(axis).items() if key["key"] in typed}
        expressions.bind(axis, named)

    def offer_drives(self, lines: list[protocol.Line]) -> None:
        def models(kind: str) -> list[str]:
            return sorted(line["model"] for line in lines if line["kind"] == kind)

        self.drive.offer(
            {
                "motor.model": models("motor"),
                "coupling.model": ["auto", *models("coupling")],
                "belt.model": models("belt"),
            }
        )

    def in_field_terms(self, error: ScrewcadError) -> str:
        """The error, with its field's label for its place."""
        labels = {
            key.removesuffix(".form"): text for form in self.forms for key, (text, _) in form.fields.items()
        }
        for steps in self.lists:
            labels |= steps.labels()
        labels |= {"screw": "", "duty": translate("screwcad", "Duty"), "--type": ""}
        place = labels.get((error.place or "").removesuffix(".form"), error.place)
        return f"{place}: {error.cause}" if place else error.cause[:1].upper() + error.cause[1:]

    def changed(self) -> None:
        raise NotImplementedError

    def addSelection(self, *_: Any) -> None:
        self.place.follow_selection()
        self.changed()

    removeSelection = clearSelection = addSelection

    def _typed(self) -> protocol.Spec:
        spec = copy.deepcopy(self.base)
        for form in self.forms:
            form.apply(spec, self.axis)
        for steps in self.lists:
            steps.apply(spec)
        return spec

    @property
    def follows_placement(self) -> bool:
        if self.axis:
            return bool(self.axis.OrientationFromPlacement)
        duty = self._typed().get("duty", {})
        return "orientation" not in duty and "phases" not in duty

    def slope(self, places: protocol.Places) -> tuple[float, str | None]:
        """How a screw with these datums will stand."""
        if self.axis:
            return slopes.standing(self.axis)
        if self.place.target:
            return machine.slope([self.place.placement(places)])
        container = FreeCAD.ActiveDocument and making.active_container(FreeCAD.ActiveDocument)
        return machine.slope([container.getGlobalPlacement() if container else FreeCAD.Placement()])

    def doubts(self, reply: protocol.Places) -> list[str]:
        """What the model has against the worker's `reply`."""
        if self.axis:
            return machine.doubts(self.axis, reply["slope"]) + holds.doubts(self.axis)
        return machine.steeper(self.slope(reply)[0], reply["slope"]) if self.place.target else []

    def show_checks(self, report: protocol.Report, places: protocol.Places, edited: bool = True) -> None:
        doubts, headline = self.doubts(places), None
        if self.axis and not edited and self.axis.Verdict != "stale":
            report, doubts = findings.judged(self.axis, report), doubts + findings.doubts(self.axis)[:1]
        elif self.axis and (faults := findings.doubts(self.axis)):
            # The model is checked only with the solids in it.
            doubts.append(translate("screwcad", "Before this edit: {}").format(faults[0]))
            if report["verdict"] == "pass" and not report["beam_exceeded"]:
                headline = translate("screwcad", "Carries its duty")
        self.checks.show(report, headline, doubts)
        self.place.show_heights(report)

    def spec(self) -> protocol.Spec:
        """What is typed, with what the model says."""
        spec = self._typed()
        # Refuses a bad figure, with or without a duty.
        self.place.shift()
        if not (duty := spec.get("duty")):
            return spec
        if self.axis and self.axis.MovingParts:
            duty["mass"] = f"{self.axis.Mass.Value:.14g} kg"
        if self.follows_placement:
            angle, drive_end = self.slope(self.places)
            duty |= {"orientation": f"{angle} deg", "drive_end": drive_end}
        return spec

    def show_preview(self, spec: protocol.Spec) -> None:
        position = self.axis.Position.Value if self.axis else None
        self.preview.ask(
            lambda core: core.build(
                spec=spec, rows=self.rows, thread="smooth", position=position, have=shapes.held(), clamp=True
            )
        )

    def _preview_place(self, model: protocol.Model) -> Any:
        if self.axis:
            unchanged = _outline(model) == _outline(result_of(self.axis))
            return None if unchanged else landing.placement_with(self.axis, cast(protocol.Saved, model))
        if self.place.target:
            return self.place.placement(model)
        container = making.active_container(self.document)
        outer = container.getGlobalPlacement() if container else FreeCAD.Placement()
        if (slope := model.get("slope")) and not self.follows_placement:
            drive_end = inputs.look_up(model["spec"], "duty.drive_end")
            return FreeCAD.Placement(outer.Base, landing.tilt(slope, drive_end))
        return outer

    def put(self, spec: protocol.Spec, thread: str | None = None) -> None:
        """Make it so, as one step of undo."""
        if self.axis:
            spelled = checker.ask.check(spec=spec, rows=self.rows)
            with undoable(translate("screwcad", "Edit screw")):
                self.axis.Thread = thread or self.axis.Thread
                properties.store(self.axis, "Rows", spelled["rows"])
                self._bind(self.axis)
                making.assign(self.axis, spelled["spec"])
                require_sound(self.axis)
            return
        with undoable(translate("screwcad", "Insert screw")) as document:
            place = self.place.placement if self.place.target else None
            axis = making.create_axis(spec, self.rows, document, thread=thread, place=place)
            axis.OrientationFromPlacement = self.follows_placement
            self._bind(axis)
            if not self.place.target and not self.follows_placement:
                landing.stand(axis)
            self.land(axis)
            require_sound(axis)

    def land(self, owner: Any) -> None:
        self.place.land(owner)
        owner.Document.recompute()
        FreeCADGui.Selection.removeObserver(self)
        show_new(owner)
