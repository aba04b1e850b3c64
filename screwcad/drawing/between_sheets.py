"""A sheet each for the nut block and the risers."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, product

from screwcad.components.between.nut_block import BORE_PLAY, BlockPlan, NutInBlock
from screwcad.components.between.riser import RiserPlan
from screwcad.components.between.tapping import Tapping
from screwcad.components.bolts import tap_drill
from screwcad.drawing import annotations, legend
from screwcad.drawing.lettering import mark, number
from screwcad.drawing.scaled import Scaled
from screwcad.drawing.scales import scales
from screwcad.drawing.sheet import PAPERS, Cell, Legend, Sheet, compose, table
from screwcad.drawing.sizes import allowance, fitted, length
from screwcad.drawing.view import Circle, Point, Rect, View
from screwcad.layout.model import Layout
from screwcad.messages.layout import FOR_DRILLING
from screwcad.messages.measures import METRIC, System
from screwcad.model.notice import Affected, Estimate

#: On paper: how large a part is drawn at most, where there is room and where not.
_SIZES = (140, 90)
#: In mm: on a height, on a hole's place, and on how square or parallel two faces are.
_HEIGHT, _PLACE, _TRUE = 0.02, 0.1, 0.02
#: In mm: a thinner riser is not milled.
_SHIM = 2


def _flag(estimates: tuple[Estimate, ...], *figures: Affected) -> str:
    return mark(any(figure in each.affects for each in estimates for figure in figures))


def _threads(count: str, threads: Tapping, flag: str, system: System) -> list[str]:
    drill = f"drill Ø{length(tap_drill(threads.bolt), system)}, {length(threads.drilled, system)} deep"
    return [f"{count}× {threads.bolt}{flag}, {length(threads.depth, system)} deep", drill]


def _tapped(paper: Scaled, at: Point, threads: Tapping) -> None:
    paper.hole(at, tap_drill(threads.bolt))
    paper.view.add(Circle(paper.at(*at), threads.size * paper.scale / 2, "THIN"))


def _hidden(paper: Scaled, y: float, start: float, end: float, diameter: float) -> None:
    """An upright hole, seen from the side."""
    left, right = y - diameter / 2, y + diameter / 2
    paper.line([(left, start), (left, end), (right, end), (right, start)], "HIDDEN")
    paper.line([(y, max(start, end) + 1.5), (y, min(start, end) - 1.5)], "CENTER")


def _hidden_threads(paper: Scaled, y: float, top: float, threads: Tapping) -> None:
    _hidden(paper, y, top, top - threads.drilled, tap_drill(threads.bolt))
    left, right, end = y - threads.size / 2, y + threads.size / 2, top - threads.depth
    paper.line([(left, top), (left, end), (right, end), (right, top)], "HIDDEN")


def _block_face(plan: BlockPlan, scale: float, system: System) -> View:
    paper, half, top, bottom = Scaled(scale, system), plan.half_width, plan.height, -plan.depth
    paper.line(Rect(-half, bottom, half, top).ring)
    paper.line([(-half - 2, 0), (half + 2, 0)], "CENTER")
    paper.line([(0, bottom - 2), (0, top + 2)], "CENTER")
    paper.hole((0, 0), plan.bore, marked=False)
    paper.view.add(Circle((0, 0), plan.circle * scale / 2, "CENTER"))
    by_angle = sorted((round(math.degrees(math.atan2(-y, z)), 6) % 360, (-y, z)) for y, z in plan.nut_holes)
    places = [at for _, at in by_angle]
    for at in places:
        _tapped(paper, at, plan.nut_tapping)
    for _, y in plan.table_holes[:2]:
        _hidden_threads(paper, y, top, plan.table_tapping)
    radius, turned = plan.circle / 2, _flag(plan.estimates, "places")
    across = [((-radius, 0), (radius, 0), f"Ø<>{_flag(plan.estimates, 'circle')}")]
    paper.sizes([*across, ((-half, bottom), (half, bottom), "<>")], -1)
    height = ((-half, 0), (-half, top), f"<> ±{allowance(_HEIGHT, system)}")
    paper.sizes([height, ((-half, bottom), (-half, top), "<>")], -1, upright=True)
    rows, moved = [["Hole", "Angle", "Right", "Up"]], _flag(plan.estimates, "places", "circle")
    for count, (angle, at) in enumerate(by_angle, 1):
        clear = plan.nut_tapping.size * scale / 2 + 3
        annotations.tag(paper.view, paper.at(*at), 90 - angle, clear, str(count))
        offsets = (length(round(each, 2) if system.metric else each, system) + moved for each in at)
        rows.append([str(count), f"{number(round(angle, 1))}°{turned}", *offsets])
    words = _threads(f"{len(places)}{turned}", plan.nut_tapping, _flag(plan.estimates, "hole"), system)
    paper.call_out(places, plan.nut_tapping.size, words)
    bore = f"Bore Ø{length(plan.bore, system)}{_flag(plan.estimates, 'bore')}"
    paper.call_out([(0, 0)], plan.bore, [f"{bore}{fitted(plan.bore, '+0.1/0', '', system)} through"])
    table(paper.view, rows, (paper.view.bounds.right + 34, 2 * len(rows)), 15.5)
    return paper.titled("NUT BLOCK", "seen from the nut's flange")


def _block_top(plan: BlockPlan, scale: float, system: System) -> View:
    paper, half, end = Scaled(scale, system), plan.half_width, plan.length / 2
    paper.line(Rect(-half, -end, half, end).ring)
    paper.line([(0, -end - 2), (0, end + 2)], "CENTER")
    for y in (-plan.bore / 2, plan.bore / 2):
        paper.line([(y, -end), (y, end)], "HIDDEN")
    holes = sorted((y, x - end) for x, y in plan.table_holes)
    for at in holes:
        _tapped(paper, at, plan.table_tapping)
    paper.sizes([(holes[1], holes[3], "<>")], 1)
    along = [((-half, -end), holes[0]), (holes[0], holes[1]), ((-half, -end), (-half, end))]
    paper.sizes([(*ends, "<>") for ends in along], -1, upright=True)
    annotations.leader(paper.view, [(paper.at(-half / 3, -end), [-60, -120])], ["Face for the nut's flange"])
    words = _threads("4", plan.table_tapping, _flag(plan.estimates, "hole"), system)
    paper.call_out(holes[2:], plan.table_tapping.size, words)
    return paper.titled("NUT BLOCK", "seen from above")


def _riser_end(plan: RiserPlan, scale: float, system: System) -> View:
    paper, column, half = Scaled(scale, system), plan.column.high[1], plan.half_width
    top = plan.thickness / 2
    base, shelf = -top, plan.foot - top
    side = [(half, base), *([(half, shelf), (column, shelf)] if plan.foot else []), (column, top)]
    paper.line([*side, *((-y, z) for y, z in reversed(side)), side[0]])
    paper.line([(0, base - 2), (0, top + 2)], "CENTER")
    for y in sorted({y for _, y, _ in plan.fixings.centers}):
        _hidden(paper, y, base, shelf if plan.foot else top, plan.fixings.diameter)
    heights = [
        ((-half, base), (-column, top), f"<>{_flag(plan.estimates, 'height')} ±{allowance(_HEIGHT, system)}")
    ]
    if plan.tapping:
        for y in sorted({y for _, y, _ in plan.holes.centers}):
            _hidden_threads(paper, y, top, plan.tapping)
        heights.append(((-half, base), (-half, shelf), "<>"))
        paper.sizes([((-column, top), (column, top), "<>")], 1)
    paper.sizes([((-half, base), (half, base), "<>")], -1)
    paper.sizes(heights, -1, upright=True)
    return paper.titled("RISER", "seen from the nut")


def _riser_top(plan: RiserPlan, scale: float, system: System) -> View:
    paper, column, half = Scaled(scale, system), plan.column.high[1], plan.half_width
    back, front = plan.column.low[0], plan.column.high[0]
    middle, end = (back + front) / 2, (front - back) / 2
    own, fixings = (
        sorted((y, middle - x) for x, y, _ in each.centers) for each in (plan.holes, plan.fixings)
    )
    paper.line(Rect(-half, -end, half, end).ring)
    paper.line([(0, -end - 2), (0, end + 2)], "CENTER")
    for at in fixings:
        paper.hole(at, plan.fixings.diameter)
    if plan.tapping:
        for y in (-column, column):
            paper.line([(y, -end), (y, end)])
        for at in own:
            _tapped(paper, at, plan.tapping)
    moved, sized = f"<>{_flag(plan.estimates, 'places')}", _flag(plan.estimates, "hole")
    spans = dict.fromkeys(((-y, x), (y, x), moved) for y, x in (own[-1], fixings[-1]))
    paper.sizes(spans, 1)
    rows = [(-half, -end), *fixings[: len(fixings) // 2]]
    along = [(*ends, moved) for ends in pairwise(rows)]
    paper.sizes([*along, ((-half, -end), (-half, end), "<>")], -1, upright=True)
    annotations.leader(paper.view, [(paper.at(-half / 3, -end), [-60, -120])], ["Side towards the nut"])
    through = f"{len(fixings)}× Ø{length(plan.fixings.diameter, system)}{sized} through"
    paper.call_out(fixings[len(fixings) // 2 :], plan.fixings.diameter, [through, f"for {plan.fixings.bolt}"])
    if plan.tapping:
        paper.call_out(own, plan.tapping.size, _threads(str(len(own)), plan.tapping, sized, system))
    return paper.titled("RISER", "seen from above")


def _block_views(plan: BlockPlan, system: System, scale: float) -> list[View]:
    return [_block_face(plan, scale, system), _block_top(plan, scale, system)]


def _riser_views(plan: RiserPlan, system: System, scale: float) -> list[View]:
    return [_riser_end(plan, scale, system), _riser_top(plan, scale, system)]


def _block_notes(system: System) -> list[str]:
    return [
        f"Keep the flange's face square to the top within {allowance(_TRUE, system)}.",
        "Angles run clockwise from the top. Right and Up count from the bore's axis.",
        f"The bore is {length(BORE_PLAY, system)} larger than what it holds. Run the nut up to the fixed end "
        "before you tighten its bolts.",
    ]


def _riser_notes(plan: RiserPlan, axis_height: float, system: System) -> list[str]:
    notes = [
        f"Keep the top parallel to the underside within {allowance(_TRUE, system)}.",
        f"The height puts the screw's axis {length(axis_height, system)} above the base, if the support "
        f"holds it {length(-plan.column.high[2], system)} above its foot. Measure the support first.",
    ]
    return notes + (["Cut it from shim stock."] if plan.thickness < _SHIM else [])


def between_sheets(layout: Layout, *, failed: bool, system: System = METRIC) -> Iterator[Sheet]:
    """In the order of `legend.sheet_names`."""

    def sheet(
        role: str,
        title: str,
        holds: str,
        extent: float,
        draw: Callable[[float], list[View]],
        notes: list[str],
        estimates: tuple[Estimate, ...],
    ) -> Sheet:
        page, material = legend.sheet_names(layout).index(role) + 1, "Aluminium, such as 6061 or 6082"
        rows = [
            [Cell("For", holds)],
            *legend.title_rows(layout, title, page, layout.axis.drawing.parts, material),
        ]
        sizes = "millimetres." if system.metric else f"INCHES. {legend.STILL_METRIC}"
        notes = [
            f"Sizes in {sizes} General tolerances: {legend.tolerances(layout, 'ISO 2768-mK')}.",
            "What has no size from an edge is symmetrical about the centre line. Break all edges.",
            f"Keep each hole within {allowance(_PLACE, system)} of its place.",
            *notes,
            *(f"WARNING. {each.shown_in(system).text}" for each in layout.notices if each.id in FOR_DRILLING),
            *legend.rules((each.dimension, each.rule) for each in estimates),
        ]
        options = [draw(scale) for scale in dict.fromkeys(scales(extent, size)[0] for size in _SIZES)]
        options.sort(key=lambda views: sum(view.crowded for view in views))
        for paper, views in product((*PAPERS, None), options):
            flagged = legend.has_estimates(views)
            alerts = legend.alerts(
                layout, failed=failed, estimated=flagged, before="machining", system=system
            )
            if composed := compose([views], Legend(rows, alerts, notes), paper):
                break
        assert composed, "a sheet that is cut to fit holds everything"
        return composed

    if isinstance(layout.nut, NutInBlock):
        block = layout.nut.plan
        yield sheet(
            "nut_block",
            "Nut block",
            f"The nut of {layout.screw.model}",
            max(2 * block.half_width, block.height + block.depth),
            partial(_block_views, block, system),
            _block_notes(system),
            block.estimates,
        )
    for mounted, end in zip(layout.supports, ("drive", "far"), strict=False):
        if riser := layout.riser_under(mounted):
            plan = riser.component.plan
            yield sheet(
                riser.parts[0].role,
                f"Riser, {end} end",
                mounted.support.model,
                max(2 * plan.half_width, plan.thickness),
                partial(_riser_views, plan, system),
                _riser_notes(plan, -plan.column.low[2], system),
                plan.estimates,
            )
