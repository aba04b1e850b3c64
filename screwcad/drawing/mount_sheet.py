"""Sheet 3: the motor's mount, and the holes that it is bolted to."""

from collections.abc import Iterable
from itertools import pairwise, product

from screwcad.components.bolts import major_diameter
from screwcad.components.drive.mount import MountPlan
from screwcad.drawing import annotations, legend
from screwcad.drawing.hole_views import Pattern
from screwcad.drawing.lettering import mark
from screwcad.drawing.scaled import Scaled
from screwcad.drawing.scales import scales
from screwcad.drawing.sheet import PAPERS, Cell, Legend, Sheet, compose
from screwcad.drawing.sizes import length
from screwcad.drawing.view import Circle, Layer, Point, Rect, View
from screwcad.layout.model import Layout, PlacedMount
from screwcad.messages.drive_parts import FOR_MOUNT
from screwcad.messages.measures import METRIC, System

#: On paper: how wide the mount is drawn at most, where there is room and where not.
_SIZES = (110, 75)


def _fixing_words(plan: MountPlan, system: System) -> list[str]:
    if plan.tapped_depth:
        return [f"4× {plan.bolt}, {length(plan.tapped_depth, system)} deep", "in the legs' ends"]
    return [f"4× Ø{length(plan.hole, system)} through", f"for {plan.bolt}"]


def _opening(plan: MountPlan, diameter: float, system: System) -> str:
    if plan.slotted:
        return f"slot {length(diameter, system)} × {length(diameter + 2 * max(plan.slide), system)}"
    return f"Ø{length(diameter, system)}"


def _motor_words(plan: MountPlan, system: System) -> list[str]:
    if not plan.counterbore:
        return [f"4× {plan.face.bolt} through"]
    diameter, depth = plan.counterbore
    sunk = f"{_opening(plan, diameter, system)}, {length(depth, system)} deep"
    return [f"4× {_opening(plan, plan.motor_hole, system)} through", f"sunk as {sunk}"]


def _plate(plan: MountPlan) -> list[Point]:
    """Its outline."""
    outside, bottom, edge = plan.outside, plan.bottom, []
    if plan.hangs:
        edge.append((-plan.room[0], plan.room[0], -plan.room[1]))
    if plan.arch:
        edge.append(plan.arch)
    steps = [at for a, b, z in sorted(edge) for at in ((a, bottom), (a, z), (b, z), (b, bottom))]
    return [
        (-outside, bottom),
        *steps,
        (outside, bottom),
        (outside, plan.top),
        (-outside, plan.top),
        (-outside, bottom),
    ]


def _front(plan: MountPlan, scale: float, system: System) -> View:
    paper, outside, top, bottom = Scaled(scale, system), plan.outside, plan.top, plan.bottom
    paper.line(_plate(plan))
    for leg in (*plan.leg_blocks, *plan.web_blocks):
        paper.line(Rect(*leg.low[1:], *leg.high[1:]).ring, "HIDDEN" if plan.backward else "OUTLINE")
    paper.line([(-outside - 2, 0), (outside + 2, 0)], "CENTER")
    paper.line([(0, bottom - plan.hangs - 2), (0, top + 2)], "CENTER")
    paper.hole((0, 0), plan.bore, plan.slide, marked=False)
    half, widest = round(plan.face.bolt_square, 2) / 2, (plan.counterbore or (plan.motor_hole,))[0]
    for at, diameter in product(plan.motor_holes, sorted({plan.motor_hole, widest})):
        paper.hole(at, diameter, plan.slide, marked=diameter == widest)
    below = [((-outside, bottom), (outside, bottom))]
    above, left = [((-half, half), (half, half))], [((-half, -half), (-half, half))]
    right = [((outside, bottom), (outside, 0)), ((outside, 0), (outside, top))]
    if plan.hangs:
        wide, low = plan.room[0], -plan.room[1]
        below.append(((-wide, low), (wide, low)))
        right.append(((wide, low), (outside, top)))
    if plan.arch:
        first, second, high = plan.arch
        below += [((-outside, bottom), (first, bottom)), ((first, bottom), (second, bottom))]
        left.append(((-outside, bottom), (first, high)))
    fixings = [] if plan.height else [at[1:] for at in plan.fixings]
    drilled = major_diameter(plan.bolt) if plan.tapped_depth else plan.hole
    for at in fixings:
        paper.hole(at, drilled)
    if fixings:
        below.append((fixings[0], fixings[1]))
        left.append((fixings[0], fixings[2]))
    else:
        left.append(((-outside, bottom), (-outside, bottom + plan.grip)))
    for sizes, side, upright in ((below, -1, False), (left, -1, True), (right, 1, True), (above, 1, False)):
        paper.sizes([(*ends, "<>") for ends in sizes], side, upright=upright)
    if fixings:
        paper.call_out(fixings, drilled, _fixing_words(plan, system))
    paper.call_out([(0, 0)], plan.bore, [f"{_opening(plan, plan.bore, system)} through"], plan.slide)
    paper.call_out(plan.motor_holes, widest, _motor_words(plan, system), plan.slide)
    return paper.titled("MOUNT", "seen from the side without the motor")


def _top(plan: MountPlan, flag: str, scale: float, system: System) -> View:
    """The motor's face is up."""
    paper, inside, outside = Scaled(scale, system), plan.inside, plan.outside
    back, front = (-x for x in plan.extent)
    face, rear = 0.0, -plan.thickness
    half = [
        (inside, face),
        (inside, back),
        (outside, back),
        (outside, front),
        (inside, front),
        (inside, rear),
    ]
    paper.line([*half, *((-y, x) for y, x in reversed(half)), half[0]])
    paper.line([(0, face + 3), (0, rear - 3)], "CENTER")
    for y in (side * (plan.bore / 2 + plan.slide[0]) for side in (-1, 1)):
        paper.line([(y, face), (y, rear)], "HIDDEN")
    tip, across, along = back if plan.backward else front, [], [((outside, face), (outside, rear), "<>")]
    if plan.leg_blocks:
        across.append(((-inside, tip), (inside, tip), "<>"))
        along.append(((outside, back), (outside, front), "<>" if plan.height else f"<>{flag}"))
    if plan.web:
        outer = inside + plan.web
        across.append(((-outer, tip), (outer, tip), "<>"))
        for y in (-outer, outer):
            paper.line([(y, -x) for x in plan.legs])
    holes = [(y, -x) for x, y, _ in plan.fixings] if plan.height else []
    if holes:
        for side, edge in product((-1, 1), [face if plan.backward else rear]):
            paper.line([(side * inside, edge), (side * outside, edge)])
        for at in holes:
            paper.hole(at, plan.hole)
        across.append((holes[0], holes[1], "<>") if plan.backward else (holes[2], holes[3], "<>"))
        paper.sizes([((-outside, face), at, "<>") for at in holes[::2]], -1, upright=True)
    paper.sizes(across, 1 if plan.backward else -1)
    paper.sizes(along, 1, upright=True)
    annotations.leader(paper.view, [(paper.at(-inside / 2, face), [60, 120])], ["Motor's side"])
    if holes:
        paper.call_out(holes, plan.hole, _fixing_words(plan, system))
    return paper.titled("MOUNT", "seen from above")


def _chain(points: Iterable[Point], along: int) -> list[tuple[Point, Point]]:
    """From each distinct place to the next."""
    distinct = {round(point[along], 6): point for point in points}
    return list(pairwise(distinct[place] for place in sorted(distinct)))


def _mating(layout: Layout, mount: PlacedMount, size: float, system: System) -> View:
    """The base or the wall, with the fixed support's holes to measure from."""
    plan, (part,) = mount.component.plan, mount.parts
    assert part.mounting, "a mount is bolted on"
    own, unit = Pattern(part, part.mounting), layout.footing(layout.fixed) if layout.fixed else None
    others = [Pattern(unit, unit.mounting)] if unit and unit.mounting else []

    def flat(x: float, y: float, z: float) -> Point:
        right, up = (x, y) if plan.height else (-y, z)
        return round(right, 2), round(up, 2)

    holes, known = [flat(*at) for at in own.centers], [flat(*at) for each in others for at in each.centers]
    origin = (min(known)[0] if known else layout.shaft.start, 0) if plan.height else (0, 0)
    box = Rect.around([*holes, *known, origin]).grown(plan.hole)
    paper = Scaled(scales(max(box.width, box.height), size)[0], system)
    paper.line([(box.left, 0), (box.right, 0)], "CENTER")
    if not plan.height:
        paper.line([(0, box.bottom), (0, box.top)], "CENTER")
    for pattern in (*others, own):
        layer: Layer = "OUTLINE" if pattern is own else "PHANTOM"
        rounds = [(flat(*at), pattern.hole) for at in pattern.centers]
        rounds += [((0, 0), pattern.face.bore)] if pattern.face.bore else []
        paper.view.add(*(Circle(paper.at(*at), across * paper.scale / 2, layer) for at, across in rounds))
    for at in holes:
        paper.hole(at, plan.hole)
    xs, ys = [origin, *holes], [origin, *holes]
    for slot in own.face.slots:
        window = [flat(*part.placement.point((0, *at))) for at in Rect(*slot.low[1:], *slot.high[1:]).ring]
        paper.line(window)
        xs, ys = xs + window, ys + window
    flag = own.flag("position") if plan.height else ""
    paper.sizes([(a, b, f"<>{flag}" if origin in (a, b) else "<>") for a, b in _chain(xs, 0)], -1)
    paper.sizes([(a, b, "<>") for a, b in _chain(ys, 1)], -1, upright=True)
    paper.call_out(
        holes,
        plan.hole,
        [f"4× Ø{length(plan.hole, system)}", f"{'for' if plan.tapped_depth else 'or tap'} {plan.bolt}"],
    )
    if own.face.bore:
        paper.call_out([(0, 0)], own.face.bore, [f"Ø{length(own.face.bore, system)} or more"])
    if known:
        paper.call_out(known, others[0].hole, [f"{others[0].part.name}: see sheet 2"])
    if plan.height:
        return paper.titled("BASE FOR THE MOUNT", "seen from above, the drive end on the left")
    return paper.titled("WALL FOR THE MOUNT", "seen from the drive end")


def _notes(layout: Layout, mount: PlacedMount, system: System) -> list[str]:
    plan = mount.component.plan
    sizes = "millimetres." if system.metric else f"INCHES. {legend.STILL_METRIC}"
    notes = [f"Sizes in {sizes} General tolerances: {legend.tolerances(layout, 'ISO 2768-mK')}."]
    notes.append("What has no size from an edge is symmetrical about the motor's axis.")
    notes += [
        f"{'WARNING. ' if each.severity == 'warning' else ''}{each.shown_in(system).text}"
        for each in layout.notices
        if each.id in FOR_MOUNT
    ]
    notes.append("Mill it from one block. Inside corners may have a radius of up to 2 mm. Break all edges.")
    notes.append(
        f"The motor's face is that of {plan.face.name} ({plan.face.source}). Confirm it on your motor."
    )
    if plan.slotted:
        notes.append(
            "Sizes run to the slots' middles, where the belt is taut. Slide the motor to tension it."
        )
    else:
        notes.append("Align the motor with the screw before you tighten the mount's bolts.")
    if plan.web:
        notes.append("The two webs reach up to the motor's axis.")
    if plan.backward and not plan.height:
        notes.append("The motor passes through the rectangular opening in the wall.")
    if plan.height and not (layout.fixed and layout.fixed.parts[0].holes):
        notes.append("The distances along the base count from the drive end of the shaft.")
    notes.append("The dash-dotted line on the base or the wall runs through the screw's axis.")
    return notes + legend.rules((each.dimension, each.rule) for each in mount.component.estimates)


def mount_sheet(layout: Layout, mount: PlacedMount, *, failed: bool, system: System = METRIC) -> Sheet:
    plan, estimated = mount.component.plan, bool(mount.component.estimates)
    motor = layout.drive[-1].component.name
    rows = [[Cell("For the motor", motor)]]
    rows += legend.title_rows(
        layout, "Motor mount", 3, layout.axis.drawing.parts, "Aluminium, such as 6061 or 6082"
    )
    options = []
    for size in _SIZES:
        scale = scales(max(2 * plan.outside, 0.7 * (plan.top - plan.bottom)), size)[0]
        views = [_front(plan, scale, system), _top(plan, mark(estimated), scale, system)]
        options.append([*views, _mating(layout, mount, 1.3 * size, system)])
    crowding = [sum(view.crowded for view in views) for views in options]
    clearest = [views for views, crowded in zip(options, crowding, strict=True) if crowded == min(crowding)]
    for paper, views in product((*PAPERS, None), clearest):
        flagged = legend.has_estimates(views)
        alerts = legend.alerts(layout, failed=failed, estimated=flagged, before="machining", system=system)
        if sheet := compose([views], Legend(rows, alerts, _notes(layout, mount, system)), paper):
            break
    assert sheet, "a sheet that is cut to fit holds everything"
    return sheet
