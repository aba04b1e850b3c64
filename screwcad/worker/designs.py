"""From a document's inputs to the layout and its checks. Nothing here loads the CAD kernel."""

import dataclasses
import json
import sys
from collections.abc import Callable, Sequence
from functools import lru_cache
from importlib.metadata import version

from msgspec import Struct
from msgspec.structs import replace

from screwcad import jobs
from screwcad.axis.model import Axis
from screwcad.axis.reader import is_file_spec, load
from screwcad.catalog.index import Catalog, user_folder
from screwcad.catalog.records import Record
from screwcad.components.nuts import nut_component
from screwcad.components.single import single
from screwcad.errors import InputError
from screwcad.layout.model import Layout
from screwcad.layout.resolve import resolve
from screwcad.lazy import cached_property
from screwcad.model import placement as space
from screwcad.model.component import Component
from screwcad.model.notice import Notice, notice
from screwcad.names import read_units
from screwcad.reading.units import written
from screwcad.worker.keys import plain_spec
from screwcad.worker.moved_holes import moved_holes
from screwcad.worker.protocol import (
    Checked,
    Datum,
    Opened,
    Placement,
    Places,
    Purchase,
    Report,
    Row,
    Spec,
)
from screwcad.worker.purchases import axis_purchases
from screwcad.worker.reach import heights, length_for, reach_of
from screwcad.worker.rows import as_records, as_rows, catalog_of, differs, outdated, used_records


def hello() -> dict[str, str]:
    return {"version": version("screwcad"), "python": sys.executable}


@lru_cache(maxsize=1)
def _installed(files: tuple[tuple[str, int], ...]) -> Catalog:
    return Catalog.load()


def installed() -> Catalog:
    """The shipped catalogues and those in the user's folder, which is read again when it changes."""
    return _installed(
        tuple((file.name, file.lstat().st_mtime_ns) for file in sorted(user_folder().glob("*")))
    )


def axis_of(spec: Spec, catalog: Catalog) -> Axis:
    """Only a dict is taken, and with a catalogue given, so that no text in it is opened as a file."""
    if not isinstance(spec, dict):
        raise InputError("the inputs are damaged.")
    return load({key: value for key, value in spec.items() if key != "catalogs"}, catalog=catalog)


def _held(catalog: Catalog, names: list[str | None], machine: Catalog) -> list[Record]:
    """The rows in use, and those that only the document has: its screw may be changed back."""
    return used_records(
        catalog, names + [each.model for each in catalog.own if not machine.named(each.model)]
    )


def _names(layout: Layout) -> list[str | None]:
    screw = layout.axis.screw
    base = screw.get("like") if isinstance(screw, dict) else None
    like = axis_of({"screw": base}, layout.axis.catalog).order if base else None
    supports = [mounted.support.model for mounted in layout.supports]
    train = layout.drive_train
    links = (
        [each.record.model for each in (train.coupling, train.belt) if each and each.record] if train else []
    )
    named = (like.screw.model if like else None, layout.axis.bracket, layout.axis.motor.model)
    return [layout.screw.model, *named, *supports, *links]


def placed_at(placement: space.Placement) -> Placement:
    return {"origin": placement.origin, "x_axis": placement.x_axis, "z_axis": placement.z_axis}


def places(frames: Sequence[space.Frame], *mounts: str) -> Places:
    """The datum that is bolted down is the first whose name ends as one of `mounts`."""
    datums = {
        each.name: Datum(origin=each.origin, direction=each.direction, placement=placed_at(each.placement))
        for each in frames
    }
    mount = next((name for end in mounts for name in datums if name.endswith(end)), None)
    return {"datums": datums, "mount": mount}


def axis_places(layout: Layout) -> Places:
    duty = layout.axis.duty
    slope = duty.orientation if duty else None
    return {**places(layout.frames(), "fixed_mount", "nut_flange"), "slope": slope}


def _report(
    design: jobs.Design, records: list[Record], updated: Callable[[Catalog], Layout | Component]
) -> Report:
    """With what the installed rows would change, where the document holds others."""
    report, subject = design.check(), design.subject
    moved: list[Notice] = []
    if models := ", ".join(outdated(records, installed())):
        try:
            moved = moved_holes(subject, updated(catalog_of(orphan_rows(as_rows(records)), installed())))
            summary = notice("rows_move_holes" if moved else "rows_outdated", models=models)
        except InputError as error:
            summary = notice("rows_refused", models=models, cause=error.cause)
        report = dataclasses.replace(report, notices=(*moved, summary, *report.notices))
    designation = subject.designation if isinstance(subject, Layout) else subject.name
    return report.to_dict() | {"designation": designation, "moved_holes": [each.text for each in moved]}


class Design(Struct, dict=True):
    layout: Layout
    machine: Catalog

    @cached_property
    def records(self) -> list[Record]:
        return _held(self.layout.axis.catalog, _names(self.layout), self.machine)

    @cached_property
    def purchases(self) -> list[Purchase]:
        return axis_purchases(self.layout)

    @cached_property
    def checked(self) -> Checked:
        layout = self.layout
        spec = layout.axis.to_dict()
        report = _report(jobs.Design(layout), self.records, lambda catalog: resolve(axis_of(spec, catalog)))
        report["values"] = report.get("values", {}) | heights(layout)
        chosen = {
            "screw": layout.screw.model,
            "length": written(layout.shaft.length, "length"),
            "stroke": written(layout.stroke, "length"),
            "mounting": layout.mounting,
            "grade": layout.order.grade,
            "clearance": layout.order.clearance,
            "supports.fixed": layout.fixed and layout.fixed.support.model,
            "supports.far": layout.far and layout.far.support.model,
        }
        return {
            "name": layout.name,
            "spec": plain_spec(layout.axis),
            "report": report,
            "reach": reach_of(layout),
            "chosen": chosen,
            "rows": as_rows(self.records),
            **axis_places(layout),
        }


@lru_cache(maxsize=32)
def _design(inputs: str, machine: Catalog) -> Design:
    spec, rows = json.loads(inputs)
    return Design(resolve(axis_of(spec, catalog_of(rows, machine))), machine)


def design(spec: Spec, rows: list[Row]) -> Design:
    """Remembered, so that moving the nut resolves and checks nothing again."""
    return _design(json.dumps([spec, rows]), installed())


def check(spec: Spec, rows: list[Row]) -> Checked:
    return design(spec, rows).checked


def fit(spec: Spec, rows: list[Row], distance: float, on_feet: bool) -> float:
    """The length with which the axis spans `distance`. The length that it has may suit it no longer."""
    sample = {key: value for key, value in spec.items() if key != "length"}
    length = length_for(design(sample, rows).layout, distance, on_feet)
    # At that length the order may be another, with other ends.
    return length_for(design(sample | {"length": length}, rows).layout, distance, on_feet)


def orphan_rows(rows: list[Row]) -> list[Row]:
    """The rows of which no installed catalogue has a namesake."""
    return as_rows(record for record in as_records(rows) if not installed().named(record.model))


def unit(model: str, rows: list[Row]) -> tuple[Component, list[Record]]:
    """A support, lock nut or bracket alone, or the nut of a screw; and the rows to keep."""
    machine = installed()
    catalog = catalog_of(rows, machine)
    if component := single(model, catalog):
        return component, _held(catalog, [unit.model for unit in read_units(model, catalog).units], machine)
    order = axis_of({"screw": model}, catalog).order
    assert order is not None
    nut, told = nut_component(order), [each for each in order.notices if each.id == "read_as"]
    return replace(nut, notices=(*told, *nut.notices)), _held(catalog, [order.screw.model], machine)


def check_unit(model: str, rows: list[Row]) -> Checked:
    """Like `check`, for a part that has no duty."""
    component, records = unit(model, rows)
    report = _report(jobs.Design(component), records, lambda catalog: unit(model, as_rows(catalog.own))[0])
    mounted = places(component.frames, "_mount", "_flange", "_face")
    return {"name": component.name, "report": report, "rows": as_rows(records), **mounted}


def open_spec(spec: str | Spec) -> Opened:
    """A file, a code or a dict that the user names, as a document holds it."""
    machine = installed()
    if isinstance(spec, str) and not is_file_spec(spec) and single(spec, machine):
        return {"model": spec, "rows": []}
    axis = load(spec)
    # The rows of the file's own catalogues: those in use, or all of them while no screw is chosen.
    records = used_records(axis.catalog, _names(resolve(axis))) if axis.order else axis.catalog.own
    own = [record for record in records if differs(record, machine)]
    return {"spec": plain_spec(axis), "rows": as_rows(own), "warnings": [each.text for each in axis.notices]}
