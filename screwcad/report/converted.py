"""A report's checks and words in the units that its reader asked for."""

import dataclasses

from msgspec.structs import replace

from screwcad.checks.results import Check, Report
from screwcad.messages.measures import System, in_system


def _check(check: Check, system: System) -> Check:
    def value(number: float | None) -> float | None:
        return None if number is None else system.value(number, check.unit)

    return replace(
        check,
        demand=value(check.demand),
        limit=value(check.limit),
        worst=check.worst and (value(check.worst[0]), value(check.worst[1])),
        unit=system.unit(check.unit),
        reasons=tuple(each.shown_in(system) for each in check.reasons),
    )


def converted(report: Report, system: System) -> Report:
    """For showing only. Its figures and workings stay metric, as the makers' formulas are."""
    return dataclasses.replace(
        report,
        checks=tuple(_check(check, system) for check in report.checks),
        notices=tuple(each.shown_in(system) for each in report.notices),
        advice=tuple(in_system(each, system) for each in report.advice),
    )
