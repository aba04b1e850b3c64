"""The calculation report: one HTML file with no scripts and no outside resources."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from screwcad import __version__
from screwcad.beam.model import bearing_hold
from screwcad.checks import curves, spans
from screwcad.checks.beam import SAG, Mode, buckling_mode, whirling_mode
from screwcad.checks.case import Case
from screwcad.checks.results import Report
from screwcad.checks.run import corners_of
from screwcad.files import legible
from screwcad.layout.model import Layout
from screwcad.messages.measures import METRIC, System
from screwcad.report import capability, comparison
from screwcad.report.converted import converted
from screwcad.report.inputs import given, sheets
from screwcad.report.parts_list import parts_rows
from screwcad.report.plots import chart, in_units
from screwcad.report.sketch import sketch
from screwcad.report.templates import template

_DUTY = ("duty_speed", "duty_force", "duty_torque")
_OTHERS = (
    "stroke_speed",
    "stroke_load",
    "torque_speed",
    "stroke_stiffness",
    "stroke_resonance",
    "thrust_speed",
)


class _Chart(NamedTuple):
    title: str
    svg: Markup


def _charts(layout: Layout, report: Report, system: System) -> dict[str, _Chart]:
    plots = {key: in_units(plot, system) for key, plot in curves.plots(layout, report).items()}
    charts = {}
    if duty := [plots[key] for key in _DUTY if key in plots]:
        charts["duty"] = _Chart("One cycle of the duty", chart(*duty))
    for key in _OTHERS:
        # A sample length says nothing about the user's stroke.
        if key in plots and not (layout.length_assumed and key.startswith("stroke")):
            charts[key] = _Chart(plots[key].title, chart(plots[key]))
    return charts


def _beam_rows(case: Case) -> list[tuple[Mode, float, str]]:
    """Each of the beam's limits, with the maker's at the worst nut position, and their unit."""
    pairs = ((whirling_mode(case), spans.WHIRLING), (buckling_mode(case), spans.BUCKLING))
    return [
        (mode, (formula.given(case) or formula.anywhere(case)).value, formula.unit)
        for mode, formula in pairs
        if mode
    ]


def html_report(layout: Layout, report: Report, system: System = METRIC) -> str:
    """The whole calculation of `layout`, for a reviewer."""
    (inputs, phases), (picture, stretch) = given(layout.axis, system), sketch(layout, system)
    case = corners_of(layout).usual
    page = template("report.html").render(
        layout=layout,
        report=converted(report, system),
        system=system,
        version=__version__,
        inputs=inputs,
        phases=phases,
        sheets=sheets(layout, system),
        sketch=picture,
        stretch=stretch,
        charts=_charts(layout, report, system),
        capability=capability.rows(report, system),
        flat_torque=not (case.resolved_motor and case.resolved_motor.limits),
        beam=_beam_rows(case),
        sag=report.values.get(SAG),
        bearings=[(mounted.support, bearing_hold(mounted)) for mounted in layout.supports],
        parts=parts_rows(layout, system),
    )
    # It names the user's catalogue files.
    return legible(page)


def html_comparison(designs: Sequence[comparison.Compared], system: System = METRIC) -> str:
    lines = [curves.envelope(each.layout, each.report, f"Design {n}") for n, each in enumerate(designs, 1)]
    plot = curves.thrust_against_speed(lines)
    return template("comparison.html").render(
        version=__version__,
        designs=designs,
        groups=list(comparison.groups(designs, system)),
        remarks=comparison.remarks(designs, system),
        chart=chart(in_units(plot, system)) if plot.lines else None,
    )
