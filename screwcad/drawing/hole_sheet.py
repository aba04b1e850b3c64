"""Sheet 2: the holes in the base and in the nut's bracket."""

from itertools import product

from screwcad.drawing import legend, nut_outline
from screwcad.drawing.hole_views import Pattern, base_view, face_view, table_view
from screwcad.drawing.lettering import ESTIMATED
from screwcad.drawing.sheet import PAPERS, Cell, Legend, Sheet, compose, message, width_within
from screwcad.drawing.sizes import length
from screwcad.layout.model import Layout
from screwcad.messages import between
from screwcad.messages.layout import FOR_DRILLING
from screwcad.messages.measures import METRIC, System
from screwcad.model.component import Part

#: On paper: how large a part is drawn at most, where there is room and where not.
_SIZES = (64, 46)


def _heights(patterns: list[Pattern], system: System) -> list[list[Cell]]:
    cells = [
        Cell(
            f"Axis to mounting face, {pattern.part.name}",
            length(abs(pattern.face.origin[2]), system) + pattern.flag("height"),
        )
        for pattern in patterns
        if pattern.face.upright
    ]
    return [cells] if cells else []


def _support_parts(layout: Layout) -> list[Part]:
    """A bearing envelope stands for a unit that is still to be chosen, and is left out."""
    return [layout.footing(placed) for placed in layout.supports if not placed.support.is_envelope]


def _nut_parts(layout: Layout) -> list[Part]:
    """A bracket or a nut block takes the nut, so that only its own holes are left to drill."""
    parts = [part for part in layout.placed_nut().parts if part.mounting]
    return [part for part in parts if part.role in ("bracket", "nut_block")] or parts


def _notes(layout: Layout, supports: list[Part], nuts: list[Part], system: System) -> list[str]:
    faces = [part.mounting for part in (*supports, *nuts) if part.mounting]
    sizes = "millimetres." if system.metric else f"INCHES. {legend.STILL_METRIC}"
    bolted = "bolted" if layout.axis.nut_block or layout.risers else "bought"
    notes = [f"Nominal sizes in {sizes} Dash-dotted outlines are the {bolted} parts."]
    drilling = {*FOR_DRILLING, *between.WARNINGS}
    notes += [f"WARNING. {each.shown_in(system).text}" for each in layout.notices if each.id in drilling]
    if any(face.upright for face in faces):
        notes.append("Holes seen from above lie symmetrically about the screw's axis.")
    if any(face.bore for face in faces):
        notes.append(
            "Bores and slots have the part's nominal size: add the fit or clearance that its maker asks for."
        )
    if any(face.holes and not face.upright for face in faces):
        notes.append("Angles run clockwise from the top. Right and Up count from the screw's axis.")
    if len(supports) < len(layout.supports):
        notes.append("No catalogue gives a unit for a bearing envelope, so it has no holes here.")
    if supports:
        notes.append("The first distance on the base counts from the drive end of the shaft.")
    if layout.motor_mount:
        notes.append("The holes for the motor's mount are on sheet 3.")
    flangeless = layout.screw.nut.form in ("cylindrical", "sleeve")
    notes += [
        f"{part.name}: no bolt holes are known."
        for part in (*supports, *nuts)
        if not (part.holes or (flangeless and part.role == "nut"))
    ]
    if supports and any("length" in step.estimated for step in layout.shaft.steps):
        notes.append(f"{ESTIMATED} The distances along the base rest on estimated shaft ends: see sheet 1.")
    if (cited := layout.screw.citation("nut.hole_angles")) and not (
        layout.axis.bracket or layout.axis.nut_block
    ):
        verb = "printed in" if cited.standing == "printed" else "read from the labels in"
        notes.append(f"The nut's hole angles are {verb} {cited.source}.")
    rules = [
        (_owner(part), each.rule)
        for part in (*supports, *nuts)
        if part.mounting
        for each in part.mounting.estimates
    ]
    return notes + legend.rules(rules)


def _owner(part: Part) -> str:
    return (
        part.name if part.role.endswith("_support") else part.role.removesuffix("_housing").replace("_", " ")
    )


def hole_sheet(layout: Layout, *, failed: bool, system: System = METRIC) -> Sheet:
    parts = _support_parts(layout), _nut_parts(layout)
    supports, nuts = ([Pattern(part, part.mounting) for part in each if part.mounting] for each in parts)
    data = [*_heights([*supports, *nuts], system), nut_outline.cells(layout)]
    rows = [*filter(None, data), *legend.title_rows(layout, "Mounting holes", 2)]
    for paper, size in product((*PAPERS, None), _SIZES):
        details = [
            face_view(pattern, "PLATE", size, system) for pattern in supports if not pattern.face.upright
        ]
        details += [
            table_view(nut, size, system) if nut.face.upright else face_view(nut, "BRACKET", size, system)
            for nut in nuts
        ]
        room = width_within(PAPERS[paper or "A0"]) - 70
        base = [base_view(layout, supports, room, size, system)] if supports else []
        if paper and any(view.crowded for view in (*base, *details)):
            continue
        views = [base, details] if base or details else [[message("No mounting holes are known.")]]
        estimated = legend.has_estimates([*base, *details])
        alerts = legend.alerts(layout, failed=failed, estimated=estimated, before="drilling", system=system)
        if sheet := compose(views, Legend(rows, alerts, _notes(layout, *parts, system)), paper):
            break
    assert sheet, "a sheet that is cut to fit holds everything"
    return sheet
