"""What there is to choose from: the catalogues, the supports and ends that fit, and the ranked candidates."""

import dataclasses
from itertools import islice
from typing import Any, get_args

from screwcad.axis.duty import Mounting
from screwcad.catalog.accuracy import clearances_of, grades_of, possible_grades
from screwcad.catalog.records import Bracket, Record, Screw, ShaftEnd, Support
from screwcad.errors import InputError
from screwcad.layout.resolve import resolve
from screwcad.makers import DRIVE_ENDS, FAR_ENDS
from screwcad.model.features import STEEL
from screwcad.worker.designs import axis_of, axis_places, installed
from screwcad.worker.protocol import (
    Line,
    Row,
    Spec,
)
from screwcad.worker.rows import catalog_of


def catalogue() -> list[Line]:
    """One line a model. Of several ratings it shows the lowest, which a bare name takes."""
    lines: dict[str, Line] = {}
    for record in sorted(installed().all(Record), key=lambda record: getattr(record, "dynamic_load", 0) or 0):
        sizes = [getattr(record, key, None) for key in ("journal", "diameter", "bore")]
        line: Line = {
            "model": record.model,
            "kind": record.kind,
            "maker": record.maker,
            "series": record.series,
            "diameter": next((size for size in sizes if size), None),
            "lead": record.lead if isinstance(record, Screw) else None,
            "dynamic_load": getattr(record, "dynamic_load", None),
            "has_solid": record.has_solid,
        }
        if not isinstance(record, ShaftEnd):
            lines.setdefault(record.model, line)
    return sorted(lines.values(), key=lambda line: (line["diameter"] or 0, line["lead"] or 0, line["model"]))


def default_density() -> float:
    """Steel's, in kg/mm³."""
    return STEEL


def options(spec: Spec, rows: list[Row]) -> dict[str, list[str]]:
    """For each key, the values with which the layout resolves, given the keys before it."""
    catalog = catalog_of(rows, installed())
    supports = sorted(catalog.all(Support), key=lambda unit: (unit.journal, unit.model))
    far_role = "fixed" if spec.get("mounting") == "fixed-fixed" else "far"
    order = axis_of({"screw": spec.get("screw")}, catalog).order
    candidates = {
        "grade": (grades_of(order.screw) or possible_grades(order.screw)) if order else (),
        "clearance": clearances_of(order.screw) if order else (),
        "mounting": get_args(get_args(Mounting)[0]),
        "supports.fixed": [unit.model for unit in supports if unit.role == "fixed" or unit.set_screws],
        "supports.far": [unit.model for unit in supports if unit.role == far_role],
        "ends.drive.form": DRIVE_ENDS,
        "ends.far.form": FAR_ENDS,
        "bracket": [each.model for each in catalog.all(Bracket)],
    }

    def with_key(data: Any, key: str, value: Any) -> Any:
        first, _, rest = key.partition(".")
        data = data if isinstance(data, dict) else {}
        return data | {first: with_key(data.get(first), rest, value) if rest else value}

    def fits(trial: Spec, key: str) -> bool:
        try:
            layout = resolve(axis_of(trial, catalog))
        except InputError:
            return False
        return key != "supports.far" or layout.far is not None

    base = {key: spec[key] for key in ("screw", "length", "stroke") if key in spec}
    fitting = {"screw.technology": list(get_args(Screw.model_fields["technology"].annotation))}
    for key, values in candidates.items():
        fitting[key] = [value for value in values if fits(with_key(base, key, value), key)]
        given: Any = spec
        for part in key.split("."):
            given = given.get(part) if isinstance(given, dict) else None
        if given in fitting[key]:
            base = with_key(base, key, given)
    return fitting


def select(
    spec: Spec,
    rows: list[Row],
    maker: str | None,
    series: str | None,
    limit: int | None,
    type: str | None = None,
    offering: bool = False,
    feet: bool = False,
) -> Any:
    """`offering` keeps only those that pass, with the beam's figures. `feet` leaves out those on a flange."""
    from screwcad import selection
    from screwcad.selection.candidate import Candidate

    axis = axis_of(spec, catalog_of(rows, installed()))
    found = selection.select(axis, maker=maker, series=series, type=type, limit=None if feet else limit)

    def has_feet(candidate: Candidate) -> bool:
        placed = axis_places(candidate.layout)
        return bool(placed["mount"] and placed["datums"][placed["mount"]]["direction"][2])

    def described(candidate: Candidate) -> dict[str, Any]:
        if offering:
            candidate = dataclasses.replace(candidate, beam_figures=True)
        layout = candidate.layout
        return candidate.to_dict() | {"designation": layout.designation} | {**axis_places(layout)}

    lists = {"candidates": found.candidates[:], "incomplete": () if offering else found.incomplete[:]}
    rest = found._totals()
    if feet:
        footed = {name: list(islice(filter(has_feet, listed), limit)) for name, listed in lists.items()}
        rest["footless"] = any(lists.values()) and not any(footed.values())
        lists = {name: tuple(listed) for name, listed in footed.items()}
    return rest | {name: [described(each) for each in listed] for name, listed in lists.items()}
