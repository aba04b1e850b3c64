"""Sheet 1: the shaft, for the turner."""

from functools import cache
from itertools import product

from screwcad.catalog.runout import Runout
from screwcad.components.machining import GROOVE_WIDTH_FIT, KEYWAY_FIT
from screwcad.drawing import legend, nut_outline
from screwcad.drawing.lettering import ESTIMATED, mark
from screwcad.drawing.scales import scales
from screwcad.drawing.sections import lettered, section
from screwcad.drawing.shaft_views import end_views, whole_view, widest
from screwcad.drawing.sheet import PAPERS, Cell, Legend, Sheet, compose, width_within
from screwcad.drawing.sizes import length, with_millimetres
from screwcad.drawing.view import View
from screwcad.layout.model import Layout
from screwcad.makers import runout
from screwcad.messages.layout import FOR_TURNING
from screwcad.messages.measures import METRIC, System
from screwcad.model.notice import Affected
from screwcad.technologies import technology_of

#: On paper: the largest diameter in an end's view, at most and at least.
_END_DIAMETERS = (64, 18)
#: On paper: the longest plain stretch that an end's view draws whole, where there is room and where not.
_UNBROKEN = (90, 45)
#: On paper: the nut's largest diameter in the view of the whole shaft, where there is room and where not.
_NUT_DIAMETERS = (80, 32)


def _estimated(layout: Layout, figure: Affected) -> bool:
    return any(figure in estimate.affects for estimate in layout.estimates)


def _screw_data(layout: Layout, system: System, compensation: float | None) -> list[list[Cell]]:
    screw, order, raceway = layout.screw, layout.order, layout.shaft.raceway
    root = length(raceway.root_diameter, system) + mark(_estimated(layout, "root"))
    starts = f"{raceway.starts}{mark(_estimated(layout, 'starts'))}"
    kind = technology_of(screw).description(screw)
    supports = ", ".join(mounted.support.model for mounted in layout.supports)
    unsupported = "no supports" if layout.bare else "held by its nut"
    ordered = nut_outline.cells(layout, flange=not nut_outline.outline(layout))
    if compensation:
        over = length(raceway.end - raceway.start, system)
        ordered.append(Cell("Travel compensation", f"{length(compensation, system)} over {over}", 2))
    rows = [
        [
            Cell("Maker", screw.maker),
            Cell("Kind", kind.capitalize(), 2),
            Cell("Mounting", f"{layout.mounting}: {supports}" if supports else unsupported, 2.4),
        ],
        [
            Cell("Diameter", with_millimetres(screw.diameter, system)),
            Cell("Lead", with_millimetres(screw.lead, system)),
            Cell("Root diameter", root),
            Cell("Starts", starts),
            Cell("Hand", "left" if raceway.left_hand else "right"),
            Cell("Grade", order.grade or "–"),
            Cell("Clearance", order.clearance or "–"),
        ],
    ]
    return [*rows, ordered] if ordered else rows


def _collar(layout: Layout, system: System) -> str | None:
    """The plain length, as large as the screw or larger, that the drive end's spanner flats are cut on."""
    crest = layout.shaft.raceway.crest_diameter
    for step in layout.shaft.drive_steps:
        if step.kind == "neck" and (layout.plain_collar or step.diameter == crest):
            return f"The drive end's Ø{length(step.diameter, system)} × {length(step.length, system)} collar"
    return None


def _alerts(layout: Layout, system: System) -> list[str]:
    if layout.screw.finished_ends:
        return ["The ends come FINISHED from the maker, and are shown for reference."]
    if layout.plain_collar and (collar := _collar(layout, system)):
        return [f"{collar} must be left UNGROOVED, as the bearings' shoulder."]
    return []


def _notes(layout: Layout, tolerances: Runout, system: System) -> list[str]:
    shaft, general = layout.shaft, legend.tolerances(layout, "to ISO 2768-m")
    notes = [
        f"Millimetres. Other tolerances {general}. Sizes in brackets are for reference. Deburr all edges."
        if system.metric
        else f"INCHES. {legend.STILL_METRIC} Other tolerances {general}, for the size in "
        "millimetres: the decimals imply none. Sizes in round brackets are for reference. Deburr all edges."
    ]
    if layout.arrangement == "quill":
        notes.append(
            "The shaft is grooved from end to end, and has no machined ends. Its splines are not drawn."
        )
    elif layout.arrangement == "inverted":
        notes.append("The maker finishes the shaft with its push tube. Agree the tube's end with the maker.")
    elif not layout.screw.finished_ends:
        notes.append(technology_of(layout.screw).handling)
        if not (layout.plain_collar or layout.order.blanks) and (collar := _collar(layout, system)):
            notes.append(f"{collar} is drawn plain; the raceway may run through it.")
    notes += [each.shown_in(system).text for each in layout.notices if each.id in FOR_TURNING]
    if (layout.fixed and len(shaft.steps) > 1) or tolerances.straightness:
        notes.append(f"{ESTIMATED} {tolerances.note}" if tolerances.estimated else tolerances.note)
    notes += legend.rules((each.dimension, each.rule) for each in layout.estimates if "ends" in each.affects)
    widths = []
    if any(not keyway.fit for keyway in shaft.keyways) and not layout.axis.machining.keyway_fit:
        widths.append(f"Keyway width: {KEYWAY_FIT}, the normal fit of DIN 6885-1.")
    if any(step.kind == "groove" and not step.width_fit for step in shaft.steps):
        widths.append(
            f"Groove width: {GROOVE_WIDTH_FIT}, after DIN 471; its position leaves the bearing its room."
        )
    if _estimated(layout, "root") or _estimated(layout, "starts"):
        widths.append("Screw data marked * in the title block is not from the maker.")
    return [*notes, f"{ESTIMATED} {' '.join(widths)}"] if widths else notes


def shaft_sheet(
    layout: Layout, *, failed: bool, system: System = METRIC, compensation: float | None = None
) -> Sheet:
    shaft = layout.shaft
    tolerances = runout(layout.order, shaft.length, shaft.raceway.end - shaft.raceway.start)
    sections = [section(layout, cut, letter, system) for cut, letter in lettered(shaft).items()]
    data, notes = _screw_data(layout, system, compensation), _notes(layout, tolerances, system)
    rows = [*data, *legend.title_rows(layout, "Screw shaft, machining", 1, layout.axis.drawing)]
    most, least = _END_DIAMETERS
    possible = scales(widest(shaft), most)
    possible = [scale for scale in possible if scale * widest(shaft) >= least] or possible[:1]
    # Rather one scale smaller than broken.
    choices = sorted(
        product(possible, _UNBROKEN),
        key=lambda choice: possible.index(choice[0]) + 1.5 * _UNBROKEN.index(choice[1]),
    )

    @cache
    def ends(scale: float, longest: float) -> list[View]:
        return end_views(layout, tolerances, scale, longest, system)

    def crowded(choice: tuple[float, float]) -> int:
        return sum(view.crowded for view in ends(*choice))

    def attempt(choice: tuple[float, float], whole: View, paper: str | None) -> Sheet | None:
        details = [*ends(*choice), *sections]
        estimated = legend.has_estimates([whole, *details]) or any(ESTIMATED in cell.text for cell in data[1])
        alerts = legend.alerts(layout, failed=failed, estimated=estimated, before="machining", system=system)
        return compose([[whole], details], Legend(rows, alerts + _alerts(layout, system), notes), paper)

    for paper, size in PAPERS.items():
        room = width_within(size) - 30
        wholes = [whole_view(layout, tolerances, room, height, system) for height in _NUT_DIAMETERS]
        wholes = [view for view in wholes if not view.crowded] or wholes
        for choice, whole in product(choices, wholes):
            if not crowded(choice) and (sheet := attempt(choice, whole, paper)):
                return sheet
    # Only ends of very many or very short steps come this far.
    closer = [
        (scale, _UNBROKEN[0]) for scale in reversed(scales(widest(shaft), 5 * most)) if scale > possible[0]
    ]
    best = next((choice for choice in (*choices, *closer) if not crowded(choice)), None)
    sheet = attempt(best or min((*choices, *closer), key=crowded), wholes[0], None)
    assert sheet, "a sheet that is cut to fit holds everything"
    return sheet
