"""The document objects. Their class names and property names are a file format, of which this is `SCHEMA`.

An `App::Part` holds one `Axis` or `Unit`, which has the inputs and asks the worker, and beside it a
`Component` for each solid and a `Datum` for each named place. Those link to it and take their own shape.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import FreeCAD
import Part

from . import findings, holds, inputs, machine, properties, protocol, results, shapes, views
from .client import builder
from .core import ScrewcadError, translate, version
from .properties import HIDDEN, RESULT, STATE
from .refusal import refusal
from .stored import is_replaying, kind_of, linked_to, result_of

SCHEMA = 1
_FIRST_VERSION = "0.1.0"
_HELD_ELSEWHERE = ("rows", "spec", "chosen", "shapes")
THREADS = ["smooth", "helical"]


class Proxy:
    """Holds no state: everything is in properties."""

    TYPE = "Part::FeaturePython"

    @classmethod
    def create(cls, document: Any, name: str, type_name: str | None = None) -> Any:
        obj = document.addObject(type_name or cls.TYPE, name)
        properties.add(obj, "text", "ScrewcadKind", "State", "", STATE)
        properties.add(obj, "Integer", "Schema", "State", "", STATE)
        obj.ScrewcadKind, obj.Schema = cls.__name__, SCHEMA
        cls.add_properties(obj)
        cls.adopt(obj)
        return obj

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        raise NotImplementedError

    @classmethod
    def adopt(cls, obj: Any) -> None:
        obj.Proxy = cls()
        obj.Proxy.onDocumentRestored(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        if FreeCAD.GuiUp:
            views.dress(obj)

    def follow(self, obj: Any, moved_only: bool = False) -> None:
        """Take over what depends on objects that a link would tie into a cycle, such as the container."""

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None


class Owner(Proxy):
    TYPE = "App::GeometryPython"
    #: We are setting properties ourselves.
    writing = False

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        tip = translate("screwcad", "helical cuts the real raceway, and makes a heavier model")
        properties.add(obj, "choice", "Thread", "Axis", tip)
        obj.Thread = THREADS
        results.add_notes(obj)
        properties.add(obj, "text", "Rows", "State", "", HIDDEN)
        properties.add(obj, "text", "Result", "State", "", STATE)

    @contextmanager
    def own_changes(self) -> Iterator[None]:
        before, self.writing = self.writing, True
        try:
            yield
        finally:
            self.writing = before

    def subject(self, obj: Any) -> protocol.Subject:
        raise NotImplementedError

    def build(self, obj: Any, thread: str, have: list[str]) -> protocol.Model:
        raise NotImplementedError

    def model(self, obj: Any, have: Sequence[str] = (), thread: str | None = None) -> protocol.Model:
        """The worker's model of this object. The shapes that it lacked are in `shapes` afterwards."""
        if obj.Schema > SCHEMA:
            raise ScrewcadError(
                translate("screwcad", "A newer screwcad made this object. Update the add-on.")
            )
        model = self.build(obj, thread or obj.Thread, [*shapes.held(), *have])
        shapes.receive(model["shapes"])
        return model

    def rebuild(self, obj: Any, have: list[str]) -> protocol.Model:
        return self.model(obj, have)

    def execute(self, obj: Any) -> None:
        with self.own_changes():
            try:
                reply = self.rebuild(obj, [part.ShapeKey for part in linked_to(obj, "Component")])
            except ScrewcadError as error:
                obj.Error = inputs.in_property_terms(obj, error)
                self.show(obj)
                # FreeCAD marks the object and leaves its parts as they are.
                raise refusal(obj.Error) from None
            properties.store(obj, "Rows", reply["rows"])
            saved = {key: value for key, value in reply.items() if key not in _HELD_ELSEWHERE}
            properties.store(obj, "Result", saved | {"checked": self.fingerprint(obj), "by": version()})
            properties.write(obj, "Error", "text", "")
            properties.write(obj, "Label2", "text", reply["report"]["designation"])
            self.annotate(obj)
            self.show(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        holds.add_properties(obj)
        if self.is_older(obj):
            text = translate(
                "screwcad",
                "{} was made by another screwcad. Recompute it to see whether its holes have moved.",
            )
            FreeCAD.Console.PrintWarning(text.format(obj.Label) + "\n")

    def follow(self, obj: Any, moved_only: bool = False) -> None:
        if not moved_only and not obj.Error and self.is_older(obj):
            obj.touch()

    def is_older(self, obj: Any) -> bool:
        """Another version gave its result, and this one may judge or build it otherwise."""
        result = result_of(obj)
        return bool(result) and obj.Schema <= SCHEMA and result.get("by", _FIRST_VERSION) != version()

    def fingerprint(self, obj: Any) -> str:
        return hashlib.sha256(json.dumps(self.subject(obj), sort_keys=True).encode()).hexdigest()

    def doubts(self, obj: Any) -> list[str]:
        """Warnings that come from the user's model."""
        return []

    def annotate(self, obj: Any) -> None:
        if report := result_of(obj).get("report"):
            for moved in report.get("moved_holes", ()):
                if moved not in obj.Warnings:
                    FreeCAD.Console.PrintWarning(f"{obj.Label}: {moved}\n")
            results.show_notes(obj, report, holds.doubts(obj) + self.doubts(obj), findings.doubts(obj))

    def show(self, obj: Any) -> None:
        """Bring what is not saved into line with what is."""


class Unit(Owner):
    """A support, a lock nut, a bracket or a screw's nut, alone."""

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        super().add_properties(obj)
        properties.add(obj, "text", "Model", "Axis", translate("screwcad", "A model or an order code"))

    def subject(self, obj: Any) -> protocol.Subject:
        return {"model": obj.Model, "rows": properties.stored(obj, "Rows", [])}

    def build(self, obj: Any, thread: str, have: list[str]) -> protocol.Model:
        return builder.ask.build_unit(
            model=obj.Model, rows=self.subject(obj)["rows"], thread=thread, have=have
        )


class Axis(Owner):
    #: No recompute was due when its `Position` was last set.
    was_idle = False

    @cached_property
    def volumes(self) -> dict[str, Any]:
        return {}

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        super().add_properties(obj)
        results.add_verdict(obj)
        machine.add_properties(obj)
        tip = translate("screwcad", "The nut's place along the stroke, from the drive end")
        properties.add(obj, "length", "Position", "Axis", tip)
        tip = translate("screwcad", "Keys of the axis file that have no property, such as phases, as JSON")
        properties.add(obj, "text", "OtherKeys", "Duty", tip)
        for name in ("Keys", "Chosen"):
            properties.add(obj, "text", name, "State", "", STATE)

    def subject(self, obj: Any) -> protocol.Subject:
        return {"spec": inputs.spec_of(obj), "rows": properties.stored(obj, "Rows", [])}

    def build(self, obj: Any, thread: str, have: list[str]) -> protocol.Model:
        last, position = result_of(obj).get("position"), obj.Position.Value
        # A position that the user gives must lie in the stroke. One that was left alone goes with it.
        untouched = position == last and "Position" not in properties.bound(obj)
        subject = self.subject(obj)
        return builder.ask.build(
            spec=subject["spec"],
            rows=subject["rows"],
            thread=thread,
            position=position,
            have=have,
            clamp=untouched,
        )

    def rebuild(self, obj: Any, have: list[str]) -> protocol.Model:
        if self.is_older(obj):
            inputs.add_newer_keys(obj)
        inputs.restore_units(obj)
        machine.take_over(obj)
        reply = self.model(obj, have)
        inputs.show_chosen(obj, reply["chosen"])
        if obj.Position.Value != reply["position"]:
            obj.Position = reply["position"]
        results.show_figures(obj, reply["report"])
        return reply

    def follow(self, obj: Any, moved_only: bool = False) -> None:
        machine.follow(obj, moved_only)
        if moved_only or obj.Error or obj.Schema > SCHEMA or "Touched" in obj.State:
            return
        if not self._is_checked(obj):
            # FreeCAD knows of no change, and would leave it stale for ever.
            obj.touch()

    def doubts(self, obj: Any) -> list[str]:
        return machine.doubts(obj, result_of(obj).get("slope"))

    def _is_checked(self, obj: Any) -> bool:
        """These inputs were, and by this version: another may judge them otherwise."""
        result = result_of(obj)
        try:
            inputs_match = result.get("checked") == self.fingerprint(obj) and not inputs.lags(obj)
        except ScrewcadError:
            return False
        return bool(inputs_match and not self.is_older(obj))

    def withdraw(self, obj: Any) -> None:
        """What an input comes from has changed. That is saved and undone with the document."""
        if (result := result_of(obj)).pop("checked", None):
            properties.store(obj, "Result", result)
            self.show(obj)

    def show(self, obj: Any) -> None:
        current = obj.Schema <= SCHEMA and self._is_checked(obj) and not findings.are_stale(obj)
        # FreeCAD skips an axis whose expression fails, and a carriage that fails keeps its old shape.
        if obj.Error or not current or any("Invalid" in each.State for each in machine.sources(obj)):
            results.show_verdict(obj, "error" if obj.Error else "stale")
        elif result_of(obj)["report"]["verdict"] != "fail" and holds.faults(obj):
            results.show_verdict(obj, "stale")
        else:
            report = findings.judged(obj, result_of(obj)["report"])
            results.show_verdict(obj, report["verdict"], report)

    def onChanged(self, obj: Any, name: str) -> None:
        if name == "Position":
            # FreeCAD touches it only after this call.
            self.was_idle = "Touched" not in obj.State
            return
        if self.writing or name in results.UNSAVED or is_replaying(obj):
            return
        with self.own_changes():
            if name in machine.SWITCHES:
                machine.switched(obj, name)
                results.show_verdict(obj, "stale")
            elif name in inputs.keys(obj) or name in ("OtherKeys", "Rows", "ExpressionEngine"):
                inputs.claim(obj, name)
                self.show(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        with self.own_changes():
            touched = "Touched" in obj.State
            machine.add_newer_properties(obj)
            inputs.restore_units(obj)
            results.restore_units(obj, result_of(obj).get("report", {}))
            self.show(obj)
            if obj.Verdict in ("stale", "error"):
                obj.touch()
            elif not touched:
                obj.purgeTouched()


class Member(Proxy):
    """Stays when a change of model leaves it out, so that what refers to it holds if it comes back."""

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        properties.add(obj, "LinkGlobal", "Owner", "State", "", HIDDEN)
        properties.add(obj, "text", "Role", "Part", translate("screwcad", "Its name in the assembly"), RESULT)
        properties.add(obj, "flag", "Present", "State", "", STATE)
        properties.add(obj, "text", "ShapeKey", "State", "", STATE)
        obj.setPropertyStatus("Placement", "ReadOnly")


class Component(Member):
    """One solid."""

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        super().add_properties(obj)
        properties.add(obj, "text", "Model", "Part", translate("screwcad", "What it is"), RESULT)
        properties.add(obj, "density", "Density", "Part", "", RESULT)

    def execute(self, obj: Any) -> None:
        if not (owner := obj.Owner):
            return
        part = result_of(owner).get("parts", {}).get(obj.Role)
        properties.write(obj, "Present", "flag", bool(part))
        if not part:
            obj.Shape, obj.ShapeKey = Part.Shape(), ""
            return
        if obj.ShapeKey != part["shape"]:
            if shapes.get(part["shape"]) is None:
                KINDS[kind_of(owner)]().model(owner)
            if (shape := shapes.get(part["shape"])) is None:
                raise refusal(translate("screwcad", "Recompute {} first.").format(owner.Label))
            obj.Shape, obj.ShapeKey = shape, part["shape"]
        shapes.place(obj, owner.Placement * shapes.frame_placement(part["frame"]))
        properties.write(obj, "Model", "text", part["name"])
        properties.write(obj, "Label2", "text", part["name"])
        properties.write(obj, "Density", "density", part["density"])


class Datum(Member):
    """A disc whose one face and one edge never change, for joints and sketches to hold on to."""

    def execute(self, obj: Any) -> None:
        if not (owner := obj.Owner):
            return
        result = result_of(owner)
        datum = result.get("datums", {}).get(obj.Role)
        properties.write(obj, "Present", "flag", bool(datum))
        # What version 0.1 saved has no placement, and its datums stay where they are.
        if datum and "placement" in datum:
            if not obj.ShapeKey:
                obj.Shape, obj.ShapeKey = Part.Face(Part.Wire(Part.makeCircle(2 * result["size"]))), "disc"
            shapes.place(obj, owner.Placement * shapes.frame_placement(datum["placement"]))


KINDS: dict[str, Any] = {kind.__name__: kind for kind in (Axis, Unit, Component, Datum)}
