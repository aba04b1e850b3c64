"""Plain data for a report's plots. A line that cannot be computed is left out, and so is an empty plot."""

import math
from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from screwcad.axis.motor_curves import Limits
from screwcad.checks import resonance, spans, stiffness
from screwcad.checks.beam import Mode, buckling_mode, whirling_mode
from screwcad.checks.capability import thrust_curve
from screwcad.checks.case import Case
from screwcad.checks.results import Report
from screwcad.checks.run import corners_of
from screwcad.layout.model import Layout
from screwcad.loads.cycle import Cycle
from screwcad.loads.demands import demands_in
from screwcad.loads.segment import Segment
from screwcad.loads.torque import Effort

Point = tuple[float, float]
_STROKE_STEPS = 60
_ALONG = "Position along the stroke, mm"


class Line(Struct, frozen=True):
    label: str
    #: `demand`: what the duty asks. `limit`: what is permitted. `value`: neither.
    #: `points`: demands that are not joined.
    kind: Literal["demand", "limit", "value", "points"]
    #: To be joined in this order.
    points: tuple[Point, ...]


class Plot(Struct, frozen=True):
    title: str
    #: With their units, as in "Time, s".
    x_label: str
    y_label: str
    lines: tuple[Line, ...]
    #: The lines lie decades apart, and every y is above zero.
    logarithmic: bool = False


def _course(segment: Segment, ends: Point, floor: float | None) -> list[Point]:
    """(share of the time, value) from start to end. A wave rises from `floor`, unless that is `None`."""
    if segment.shape and floor is not None:
        return [(time, floor + (ends[0] - floor) * share) for time, share in segment.wave()]
    return [(0, ends[0]), (1, ends[1])]


def _force_course(segment: Segment) -> list[Point]:
    """With a spike at each end, where a phase's start or stop goes beyond its force."""
    course, (low, high) = _course(segment, segment.force, segment.floor), segment.extremes
    forces = [force for _, force in course]
    start = [(0.0, high)] if high > max(forces) else []
    stop = [(1.0, low)] if low < min(forces) else []
    return [*start, *course, *stop]


def _over_time(cycle: Cycle, courses: list[list[Point]]) -> tuple[Point, ...]:
    points, start, scale = [], 0.0, 1 if cycle.timed else 100 / cycle.time
    for segment, course in zip(cycle.segments, courses, strict=True):
        points += [((start + time * segment.time) * scale, value) for time, value in course]
        start += segment.time
    return tuple(points)


def _level(label: str, kind: Literal["demand", "limit"], value: float | None, end: float) -> list[Line]:
    return [Line(label, kind, ((0, value), (end, value)))] if value else []


def _limit(report: Report, id: str, end: float) -> list[Line]:
    check = report.check(id)
    return _level(check.title, "limit", check.limit, end) if check else []


def _in_proportion(report: Report, id: str, demand: float | None, end: float) -> list[Line]:
    """The limit of a check whose own demand goes with this one."""
    check = report.check(id)
    return (
        _level(check.title, "limit", demand * check.margin, end) if check and check.margin and demand else []
    )


def _motor_curves(limits: Limits) -> list[Line]:
    sure = ((0, limits.sure[0][1]), *limits.sure) if limits.sure and limits.sure[0][0] else limits.sure
    known = tuple(point for point in sure if point[0] <= limits.estimated_from)
    estimated = tuple(point for point in sure if point[0] >= limits.estimated_from)
    kind: Literal["limit", "value"] = "limit" if limits.factor == 1 else "value"
    lines = [Line("Motor's curve", kind, known), Line("Motor's curve, estimated", kind, estimated)]
    if limits.factor != 1:
        usable = tuple((rpm, torque / limits.factor) for rpm, torque in sure)
        lines.append(Line(f"Motor's curve / {limits.factor:g}", "limit", usable))
    lines.append(Line("Motor's continuous torque", "limit", limits.continuous))
    return [line for line in lines if len(line.points) > 1]


def _torque_against_speed(case: Case, report: Report, steps: tuple[Effort, ...]) -> Plot:
    motor, per_speed = case.motor, 60 * case.motor.ratio / case.screw.lead
    points = []
    for effort in steps:
        speeds = [abs(speed) * per_speed for speed in effort.segment.speed]
        if effort.starting:
            points += [(0, effort.peak), (speeds[0], effort.peak)]
        points += [(speed, abs(torque)) for speed, torque in zip(speeds, effort.motor, strict=True)]
    end = motor.max_speed or max(speed for speed, _ in points)
    lines = [Line("Duty", "demand", tuple(points))]
    lines += _level("RMS torque", "demand", report.values["rms_torque_Nm"], end)
    if limits := case.resolved_motor and case.resolved_motor.limits:
        lines += _motor_curves(limits)
    else:
        lines += _level("Motor's rated torque", "limit", motor.rated_torque, end)
        lines += _level("Motor's peak torque", "limit", motor.peak_torque, end)
    if motor.max_speed:
        top = max(torque for line in lines for _, torque in line.points)
        lines.append(Line("Motor's greatest speed", "limit", ((end, 0), (end, top))))
    return Plot("Torque against speed", "Motor speed, rpm", "Motor torque, Nm", tuple(lines))


def _duty_plots(case: Case, cycle: Cycle, report: Report) -> Iterator[tuple[str, Plot]]:
    def plot(title: str, unit: str, courses: list[list[Point]]) -> Plot:
        line = Line(title, "demand", _over_time(cycle, courses))
        time = "Time, s" if cycle.timed else "Share of the time, %"
        return Plot(f"{title} over one cycle", time, f"{title}, {unit}", (line,))

    speeds = [
        _course(each, (case.rpm(each.speed[0]), case.rpm(each.speed[1])), None) for each in cycle.segments
    ]
    yield "duty_force", plot("Axial load", "N", [_force_course(each) for each in cycle.segments])
    yield "duty_speed", plot("Screw speed", "rpm", speeds)
    if case.torques and not case.torque_gap:
        steps = case.torques.efforts
        yield (
            "duty_torque",
            plot("Motor torque", "Nm", [_course(each.segment, each.motor, each.floor) for each in steps]),
        )
        yield "torque_speed", _torque_against_speed(case, report, steps)


def _demand_along(case: Case, label: str, formula: spans.Formula, places: list[float]) -> list[Line]:
    """At each place, the greatest demand of the segments that can be there."""
    points = [(place, 0.0) for place in places]
    for segment in case.cycle.segments if case.cycle else ():
        found = list(demands_in(case.layout, segment, case.thermal_force))
        low, high = sorted(segment.at or (0, math.inf))
        for index, (place, greatest) in enumerate(points):
            if low - 1e-6 <= place <= high + 1e-6:
                nearest = min(found, key=lambda demand: abs((demand.position or 0) - place))
                points[index] = place, max(greatest, formula.size(nearest))
    loaded = tuple(point for point in points if point[1])
    return [Line(label, "demand", loaded)] if loaded else []


def _limits_along(
    case: Case, label: str, formula: spans.Formula, mode: Mode | None, xs: list[Point]
) -> list[Line]:
    lines = [Line(label, "limit", tuple((at, formula.at(case, x).value) for at, x in xs))]
    if mode and mode.beam.stands:
        lines.append(Line("The same, as a beam", "limit", tuple((at, mode.permitted(x)) for at, x in xs)))
    return lines


def _stroke_plots(case: Case, report: Report) -> Iterator[tuple[str, Plot]]:
    layout, along = case.layout, _ALONG
    stroke, segments = layout.reachable_stroke, case.cycle.segments if case.cycle else ()
    stops = {min(end, stroke) for segment in segments[:_STROKE_STEPS] for end in segment.at or ()}
    places = sorted({stroke * step / _STROKE_STEPS for step in range(_STROKE_STEPS + 1)} | stops)
    xs = [(place, layout.nut_x(place)) for place in places] if case.root and not layout.bare else []

    lines = _limits_along(case, "Critical speed", spans.WHIRLING, whirling_mode(case), xs)
    lines += _in_proportion(report, "sliding_speed", case.top_rpm, stroke)
    lines += _limit(report, "dn", stroke) + _demand_along(case, "Screw speed", spans.WHIRLING, places)
    yield "stroke_speed", Plot("Permissible speed", along, "Speed, rpm", _drawn(lines), logarithmic=True)

    lines = _limits_along(case, "Buckling", spans.BUCKLING, buckling_mode(case), xs)
    for id in ("yield", "static_load", "peak_load", "support_load"):
        lines += _limit(report, id, stroke)
    lines += _in_proportion(report, "thread_pressure", case.peak_load, stroke)
    lines += _demand_along(case, "Compression", spans.BUCKLING, places)
    if report.values.get("mean_tension_N"):
        lines += _level("Greatest load", "demand", case.peak_load, stroke)
    yield "stroke_load", Plot("Permissible load", along, "Axial load, N", _drawn(lines), logarithmic=True)

    nut = stiffness.nut_stiffness(case)
    found = [(at, *stiffness.stiffnesses_at(case, x, nut)) for at, x in xs]
    lines = [
        Line("Shaft", "value", tuple((at, shaft) for at, shaft, _ in found)),
        Line("Shaft, nut and bearings", "value", tuple((at, whole) for at, _, whole in found if whole)),
    ]
    yield (
        "stroke_stiffness",
        Plot("Axial stiffness", along, "Stiffness, N/µm", _drawn(lines), logarithmic=True),
    )


def _resonances(case: Case) -> Plot:
    stroke = case.layout.reachable_stroke
    places = [stroke * step / _STROKE_STEPS for step in range(_STROKE_STEPS + 1)]
    xs = [(place, case.layout.nut_x(place)) for place in places] if resonance.applies(case) else []
    lines = [
        Line(label, "value", tuple((at, found) for at, x in xs if (found := frequency(case, x))))
        for label, frequency in (("Axial", resonance.axial_at), ("Torsional", resonance.torsional_at))
    ]
    return Plot("First resonances", _ALONG, "Frequency, Hz", _drawn(lines), logarithmic=True)


def envelope(layout: Layout, report: Report, label: str) -> Line:
    """The greatest thrust at each steady speed."""
    if any(each.not_checked for each in report.capability):
        label += ", or less"
    return Line(label, "limit", tuple(thrust_curve(corners_of(layout))))


def thrust_against_speed(lines: list[Line]) -> Plot:
    return Plot("Thrust against speed", "Speed, mm/s", "Thrust, N", _drawn(lines))


def _working_points(cycle: Cycle) -> Line:
    points = [
        (abs(speed), segment.peak_load)
        for segment in cycle.peaking
        for speed in segment.speed
        if segment.time
    ]
    return Line("Duty", "points", tuple(dict.fromkeys(points)))


def _drawn(lines: list[Line]) -> tuple[Line, ...]:
    return tuple(line for line in lines if line.points)


def plots(layout: Layout, report: Report) -> dict[str, Plot]:
    """`duty_force`, `duty_speed`, `duty_torque`, `torque_speed`, `stroke_speed`, `stroke_load`,
    `stroke_stiffness`, `stroke_resonance` and `thrust_speed`. Those along the stroke use the layout's spans,
    even where the axis gives others.
    """
    case = corners_of(layout).usual
    found = [*(_duty_plots(case, case.cycle, report) if case.cycle else ()), *_stroke_plots(case, report)]
    duty = [_working_points(case.cycle)] if case.cycle else []
    found.append(("thrust_speed", thrust_against_speed([envelope(layout, report, "Capability"), *duty])))
    found.append(("stroke_resonance", _resonances(case)))
    return {key: plot for key, plot in found if plot.lines}
