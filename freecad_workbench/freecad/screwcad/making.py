"""Putting axes and units into a document, and changing what they stand on."""

import math
import os
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import FreeCAD
from FreeCAD import Units

from . import faces, inputs, machine, pairs, properties, protocol, scene, shapes, stack
from .client import builder, checker
from .core import ScrewcadError, preferences, translate
from .family import house
from .objects import THREADS, Axis, Unit
from .stored import kind_of, result_of

Spec = str | os.PathLike[str] | dict[str, Any]


def open_spec(spec: Spec) -> protocol.Opened:
    """What the user names, read by the core."""
    if isinstance(spec, os.PathLike) or (isinstance(spec, str) and os.path.isfile(spec)):  # noqa: PTH113
        # The worker does not follow FreeCAD's working folder.
        spec = os.path.abspath(spec)  # noqa: PTH100
    opened = checker.ask.open_spec(spec=spec)
    # The document gets the core's spelling, in which nothing is left to warn of.
    for warning in opened.pop("warnings", ()):
        FreeCAD.Console.PrintWarning(f"{warning}\n")
    return opened


def default_thread() -> str:
    return THREADS[preferences().GetBool("Helical")]


def active_container(document: Any) -> Any:
    view = FreeCAD.GuiUp and FreeCAD.Gui.getDocument(document.Name).ActiveView
    if not hasattr(view, "getActiveObject"):
        return None
    return view.getActiveObject("assembly") or view.getActiveObject("part")


def _thread(given: str | None) -> str:
    if given and given not in THREADS:
        raise ScrewcadError(translate("screwcad", "choose smooth or helical."), "thread")
    return given or default_thread()


def _create(kind: Any, model: protocol.Model, document: Any, container: Any, thread: str) -> Any:
    """The worker has been asked first, so bad input leaves nothing behind."""
    shapes.receive(model["shapes"])
    document = (
        document or (container and container.Document) or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    )
    owner = kind.create(document, f"Screw{kind.__name__}")
    title = model.get("spec", {}).get("name")
    # An order code in a label would outlast a change of length.
    owner.Label = title or (
        translate("screwcad", "Screw axis") if kind is Axis else translate("screwcad", "Screw part")
    )
    owner.Thread = thread
    properties.store(owner, "Rows", model["rows"])
    housing = house(owner, translate("screwcad", "{} assembly").format(owner.Label))
    if container := container or active_container(document):
        container.addObject(housing)
    return owner


def create_axis(
    spec: dict[str, Any],
    rows: list[protocol.Row],
    document: Any = None,
    container: Any = None,
    thread: str | None = None,
    place: Any = None,
) -> Any:
    """`place` gives the model's global placement, so that it is not first checked at the origin."""
    inputs.described()
    density = checker.ask.default_density()
    thread = _thread(thread)
    model = builder.ask.build(spec=spec, rows=rows, thread=thread, position=None, have=shapes.held())
    axis = _create(Axis, model, document, container, thread)
    if place:
        housing = axis.getParentGeoFeatureGroup()
        housing.Placement = housing.getGlobalPlacement().inverse() * place(model)
    axis.Position, axis.DefaultDensity = model["position"], density
    assign(axis, model["spec"])
    return axis


def assign(axis: Any, spec: dict[str, Any]) -> None:
    """Give an axis the inputs of a spec that the core has spelled."""
    with axis.Proxy.own_changes():
        inputs.assign(axis, spec)
    pairs.repeat(axis)
    axis.touch()
    axis.Document.recompute()


def insert(spec: Spec, document: Any = None, *, container: Any = None, thread: str | None = None) -> Any:
    """Insert an axis file, an order code, a model or a dict, and return the object that has its inputs."""
    opened = open_spec(spec)
    if "model" in opened:
        return insert_unit(opened["model"], document, container=container, thread=thread)
    return create_axis(opened["spec"], opened["rows"], document, container, thread)


def insert_unit(model: str, document: Any = None, *, container: Any = None, thread: str | None = None) -> Any:
    """Insert a support, a lock nut or a bracket alone, or the nut of a screw."""
    thread = _thread(thread)
    built = builder.ask.build_unit(model=model, rows=[], thread=thread, have=shapes.held())
    unit = _create(Unit, built, document, container, thread)
    unit.Model = model
    unit.Document.recompute()
    return unit


def require_axis(obj: Any) -> None:
    if kind_of(obj) != "Axis":
        raise ScrewcadError(translate("screwcad", "{} is not a screw axis.").format(obj.Label))


def select(
    duty: Any,
    *,
    maker: str | None = None,
    series: str | None = None,
    type: str | None = None,
    limit: int | None = None,
) -> dict[str, Any]:
    """Rank the screws for an axis in a document, a file or a dict. `insert` takes a candidate's `axis`."""
    subject = Axis().subject(duty) if hasattr(duty, "TypeId") else open_spec(duty)
    if "model" in subject:
        raise ScrewcadError(translate("screwcad", "A duty is needed here."))
    spec, rows = subject["spec"], subject["rows"]
    return checker.ask.select(spec=spec, rows=rows, maker=maker, series=series, type=type, limit=limit)


def carry(axis: Any, parts: Iterable[Any], *, payload: Any = 0, density: Any = None) -> Any:
    """Take the moving mass from these solids, bodies or containers, and return it. `[]` ends that."""
    require_axis(axis)
    parts = list(dict.fromkeys(faces.successor(scene.whole(part)) for part in parts))
    # Refuses a ring of axes before anything is changed.
    machine.moving_solids(axis, parts)
    if density is not None:
        axis.DefaultDensity = Units.Quantity(density)
    axis.Payload = payload
    axis.MovingParts = parts
    axis.Document.recompute()
    return axis.Mass


def pair(axis: Any, other: Any) -> None:
    """Make two parallel axes one drive: the duty and the position of `axis`, and half the load each."""
    require_axis(axis)
    require_axis(other)
    pairs.join(axis, other)


def unpair(axis: Any) -> None:
    """End a pair. Each screw keeps the duty, and is checked with the whole load."""
    require_axis(axis)
    pairs.part(axis)


def jog(axis: Any, to: Any = None, *, by: Any = None) -> float:
    """Move the nut and all that it carries `to` a position, or `by` a step that ends with the stroke."""
    require_axis(axis)
    if (to is None) == (by is None):
        raise ScrewcadError(translate("screwcad", "Give either a position or a step."))
    if any("Position" in properties.bound(each) for each in stack.drive(axis)):
        raise ScrewcadError(translate("screwcad", "an expression sets it."), "Position")
    stroke = min(result_of(each).get("stroke", 0) for each in stack.drive(axis))
    if to is None:
        position = min(max(axis.Position.Value + _length(by, "by"), 0), stroke)
    elif not -1e-6 <= (position := _length(to, "to")) <= stroke + 1e-6:
        text = translate("screwcad", "{:g} mm is outside the stroke, which runs from 0 to {:g} mm.")
        raise ScrewcadError(text.format(position, stroke), "Position")
    axis.Position = position
    axis.Document.recompute()
    return float(axis.Position.Value)


def _length(value: Any, place: str) -> float:
    with suppress(ValueError, TypeError):
        length = Units.Quantity(value)
        if length.Unit in (Units.Length, Units.Unit()) and math.isfinite(length.Value):
            return float(length.Value)
    raise ScrewcadError(translate("screwcad", "give a length, such as 10 mm."), place)


def update_rows(owner: Any) -> None:
    """Replace the document's catalogue rows by the installed ones. Rows that only the document has stay."""
    properties.store(owner, "Rows", checker.ask.orphan_rows(rows=properties.stored(owner, "Rows", [])))
    owner.Document.recompute()
