"""The core's results as read-only properties."""

from typing import Any

import FreeCAD

from . import properties
from .core import translate
from .properties import RESULT, TRANSIENT

# How the names of the core's values end, and what that makes them. A longer ending comes first.
_ENDINGS = {
    "_N_per_um": "stiffness", "_mm_per_s": "speed", "_mm_per_s2": "acceleration", "_s": "time",
    "_N": "force", "_Nm": "torque", "_mm": "length",
    "_kg": "mass", "_kgm2": "inertia", "_W": "power", "_rpm": "rpm", "_h": "hours", "_deg": "angle",
}  # fmt: skip
_UNITS = {"N": "force", "Nm": "torque", "mm": "length", "rpm": "rpm", "h": "hours", "s": "time"}
UNSAVED = ("Verdict", "Checks", "BeamExceeded")
_FIGURES, _LIMITS = _GROUPS = ("ResultFigures", "ResultLimits")


def add_notes(obj: Any) -> None:
    for kind, name, tip in (
        ("text", "Error", translate("screwcad", "Why the last recompute failed")),
        ("lines", "Warnings", translate("screwcad", "What to look at before ordering")),
        ("lines", "Estimated", translate("screwcad", "Dimensions that no catalogue gives, with their rules")),
    ):
        properties.add(obj, kind, name, "Result", tip, RESULT)


def add_verdict(obj: Any) -> None:
    # Not saved: without the add-on nothing could withdraw a pass when an input is edited.
    tip = translate("screwcad", "pass, fail or incomplete; stale until recomputed; error after a bad input")
    properties.add(obj, "text", "Verdict", "Axis", tip, RESULT | TRANSIENT)
    tip = translate("screwcad", "The duty passes the maker's formula, but exceeds the beam model's limit")
    properties.add(obj, "flag", "BeamExceeded", "Axis", tip, RESULT | TRANSIENT)
    tip = translate("screwcad", "Each check with its demand and limit")
    properties.add(obj, "lines", "Checks", "Result", tip, RESULT | TRANSIENT)
    properties.add(obj, "text", "OrderCode", "Result", translate("screwcad", "The maker's code"), RESULT)
    tip = translate("screwcad", "What to order: the code, and the length where the code lacks it")
    properties.add(obj, "text", "Designation", "Result", tip, RESULT)
    tip = translate("screwcad", "What was chosen where the inputs left it open")
    properties.add(obj, "lines", "Advice", "Result", translate("screwcad", "What would make it pass"), RESULT)
    properties.add(obj, "lines", "Assumptions", "Result", tip, RESULT)


def figure(value: float | None) -> str:
    if value is None:
        return "–"
    if abs(value) >= 1e7:
        return f"{value:.2e}"
    return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"


def estimate_lines(report: dict[str, Any]) -> list[str]:
    return [f"{each['dimension']}: {each['rule']}" for each in report["estimated"]]


def _check_line(check: dict[str, Any]) -> str:
    figures = translate("screwcad", "demand {demand}, limit {limit} {unit}").format(
        demand=figure(check.get("demand")), limit=figure(check.get("limit")), unit=check["unit"]
    )
    return f"{check['id']}: {check['status'].replace('_', ' ')} ({check.get('reason') or figures})"


def show_verdict(obj: Any, verdict: str, report: dict[str, Any] | None = None) -> None:
    # A document may be older than some of the properties.
    add_verdict(obj)
    properties.write(
        obj, "Checks", "lines", [_check_line(check) for check in report["checks"]] if report else []
    )
    properties.write(obj, "BeamExceeded", "flag", bool(report and report.get("beam_exceeded")))
    properties.write(obj, "Verdict", "text", verdict)


def picture(verdict: str, beam_exceeded: bool) -> str:
    """The name of the verdict's icon. A pass that the beam model doubts is not green."""
    return "verdict-doubt" if verdict == "pass" and beam_exceeded else f"verdict-{verdict}"


def show_notes(obj: Any, report: dict[str, Any], doubts: list[str], misfits: list[str]) -> None:
    """`misfits` are not printed: a new axis has a dozen until it is in its place."""
    for doubt in doubts:
        if doubt not in obj.Warnings:
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {doubt}\n")
    properties.write(obj, "Warnings", "lines", [*doubts, *misfits, *report["warnings"]])
    properties.write(obj, "Estimated", "lines", estimate_lines(report))


def _figures(report: dict[str, Any]) -> dict[str, tuple[str, str, float]]:
    """By property name: the group, the dimension and the value."""
    figures = {}
    for key, value in report.get("values", {}).items():
        ending = next((ending for ending in _ENDINGS if key.endswith(ending)), "")
        kind = _ENDINGS.get(ending, "number")
        figures[properties.named(properties.camel(key.removesuffix(ending)), kind)] = (_FIGURES, kind, value)
    for check in report.get("checks", []):
        kind = _UNITS.get(check["unit"], "number")
        figures[properties.named(f"{properties.camel(check['id'])}Limit", kind)] = (
            _LIMITS,
            kind,
            check.get("limit"),
        )
    return {name: each for name, each in figures.items() if isinstance(each[2], int | float)}


def show_figures(obj: Any, report: dict[str, Any]) -> None:
    properties.write(obj, "OrderCode", "text", report["order_code"])
    properties.write(obj, "Designation", "text", report["designation"])
    properties.write(obj, "Assumptions", "lines", report["assumptions"])
    properties.write(obj, "Advice", "lines", report["advice"])
    unused = {name for name in obj.PropertiesList if obj.getGroupOfProperty(name) in _GROUPS}
    for name, (group, kind, value) in _figures(report).items():
        if hasattr(obj, name) and obj.getGroupOfProperty(name) != group:
            name = f"Resulting{name}"
        properties.add(obj, kind, name, group, "", RESULT)
        properties.write(obj, name, kind, float(value))
        obj.setPropertyStatus(name, "-Hidden")
        unused.discard(name)
    for name in unused:
        # Kept for the expressions that name it, but without its old figure.
        setattr(obj, name, 0.0)
        obj.setPropertyStatus(name, "Hidden")


def restore_units(obj: Any, report: dict[str, Any]) -> None:
    for name, (group, kind, _) in _figures(report).items():
        for each in (name, f"Resulting{name}"):
            if hasattr(obj, each) and obj.getGroupOfProperty(each) == group:
                properties.restore_unit(obj, each, kind)
