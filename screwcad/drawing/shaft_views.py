"""The whole shaft in one broken view, and each end enlarged with its sizes and tolerances."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from screwcad.axis.ends import thread_size
from screwcad.catalog.runout import Runout
from screwcad.components.machining import GROOVE_POSITION_FIT, GROOVE_WIDTH_FIT
from screwcad.components.shaft import Flats, Shaft, Step
from screwcad.drawing import annotations, nut_outline
from screwcad.drawing.annotations import Size, Symbol
from screwcad.drawing.lettering import HEADING, mark, number
from screwcad.drawing.scales import ratio, scales
from screwcad.drawing.sections import lettered
from screwcad.drawing.silhouette import Axial, Silhouette, cuts_of, half_width, stations
from screwcad.drawing.sizes import allowance, as_typed, fitted, length, with_millimetres
from screwcad.drawing.view import Point, Rect, Segment, View
from screwcad.layout.model import Layout
from screwcad.messages.measures import System
from screwcad.model.features import Raceway

#: On paper, how much raceway an end's view shows.
_STUB = 24
_THREAD_AXIS = "C"
#: Of a leader, from upright towards the end of the shaft, the best first.
_LEANS = (45, 30, 60, 15, 4, -15, -30)


def _callout(step: Step, system: System) -> str:
    """The pattern of a step's diameter."""
    size, flag = mark("diameter" in step.estimated), mark("fit" in step.estimated)
    if step.thread:
        pitch = thread_size(step.thread)[1]
        return (
            "M<>" + (f"×{number(pitch)}" if pitch else "") + size + (f"-{step.fit}{flag}" if step.fit else "")
        )
    return f"Ø<>{size}{fitted(step.diameter, step.fit, flag, system)}"


def _lengths(steps: Sequence[Step]) -> Iterator[tuple[Sequence[Step], str, bool]]:
    """The runs of steps whose lengths fix an end, each with its fit and whether a rule gave that.

    As in the makers' tables, a journal is measured with its thread, or to its groove's outer wall and then
    to its end.
    """
    first = 0
    for index, step in enumerate(steps):
        outer = steps[index + 1] if index + 1 < len(steps) else None
        run = steps[first : index + 1]
        if step.kind == "groove" and index:
            yield [step], step.width_fit or GROOVE_WIDTH_FIT, not step.width_fit
            yield run, step.position_fit or GROOVE_POSITION_FIT, not step.position_fit
        elif outer and (
            outer.kind == "groove" or (outer.thread and not step.thread and outer.diameter == step.diameter)
        ):
            continue
        else:
            if step.thread and len(run) > 1 and run[-2].kind != "groove":
                yield [step], "", False
            yield run, "", False
            first = index + 1


def _extension_lines(sizes: Sequence[Size]) -> list[Segment]:
    """As far down as they might run, for other annotations to keep clear of."""
    return [(point, (point[0], -1000.0)) for size in sizes for point in (size.first, size.second)]


class _EndView:
    def __init__(
        self, layout: Layout, runout: Runout, scale: float, longest: float, system: System, *, drive: bool
    ) -> None:
        self.shaft = shaft = layout.shaft
        self.runout, self.scale, self.view = runout, scale, View(system)
        #: Along X, towards the end of the shaft.
        self.outwards = -1 if drive else 1
        #: From the raceway outwards.
        self.steps = shaft.drive_steps[::-1] if drive else shaft.far_steps
        raceway = shaft.raceway
        edge, tip = (raceway.start, shaft.start) if drive else (raceway.end, shaft.end)
        torn = edge - self.outwards * min(_STUB / scale, (raceway.end - raceway.start) / 2)
        self.stub = sorted((edge, torn))
        xs = [x for x in stations(shaft) if min(edge, tip) - 1e-6 <= x <= max(edge, tip) + 1e-6]
        self.axial = Axial([*xs, torn], scale, longest)
        self.part = Silhouette(self.view, shaft, self.axial)
        self.journal = next((step for step in self.steps if step.kind == "journal"), None)
        self.letter = "A" if drive else "B"
        self.sizes = self._sizes()
        self.below = _extension_lines(self.sizes)

    def _inner(self, step: Step) -> float:
        return step.start if self.outwards > 0 else step.end

    def _outer(self, step: Step) -> float:
        return step.end if self.outwards > 0 else step.start

    def _sizes(self) -> list[Size]:
        sizes, part = [], self.part
        for run, fit, by_rule in _lengths(self.steps):
            a, b = sorted((self._inner(run[0]), self._outer(run[-1])))
            flag = mark(any("length" in step.estimated for step in run))
            limits = fitted(b - a, fit, mark(by_rule), self.view.system)
            sizes.append(Size(part.foot(a), part.foot(b), b - a, f"<>{flag}{limits}"))
        for cut in filter(part.shows, cuts_of(self.shaft)):
            step = max(self.steps, key=lambda step: min(step.end, cut.end) - max(step.start, cut.start))
            beyond = self.steps[self.steps.index(step) + 1 :]
            # A groove's wall is no face to measure from.
            face = beyond[1] if len(beyond) > 1 and beyond[0].kind == "groove" else step
            y, pattern = -half_width(cut), f"<>{mark(cut.estimated)}"
            ends = [part.point(x, y if isinstance(cut, Flats) else 0) for x in (cut.start, cut.end)]
            near = int(self.outwards > 0)
            edge, x = self._outer(face), (cut.start, cut.end)[near]
            if abs(edge - x) < 1e-6:
                ends[near] = part.foot(edge)
            elif abs(self._inner(step) - (cut.end, cut.start)[near]) > 1e-6:
                sizes.append(Size(part.foot(edge), ends[near], abs(edge - x), pattern))
            if cut.end - cut.start < step.length - 1e-6:
                sizes.append(Size(ends[0], ends[1], cut.end - cut.start, pattern))
        return sizes

    def _round_places(self, step: Step) -> list[float]:
        """Where on paper a step has its whole diameter, or anywhere along it if it never has."""
        cuts = [(self.axial(cut.start), self.axial(cut.end)) for cut in cuts_of(self.shaft)]
        places = self.axial.places(step.start, step.end)
        whole = [x for x in places if not any(start - 0.5 < x < end + 0.5 for start, end in cuts)]
        return whole or places

    def diameters(self) -> None:
        for index, step in enumerate(self.steps):
            if index > 1 and self.steps[index - 1].kind == "groove":
                continue
            xs = self._round_places(step)
            pattern, thread = _callout(step, self.view.system), bool(step.thread)
            x = annotations.diameter(self.view, xs, step.diameter, pattern, self.scale, thread=thread)
            if step is self.journal and (self.runout.seat or self.runout.raceway):
                annotations.datum(self.view, x, step.diameter * self.scale / 2, self.letter, self.below)

    def _frame(self, start: float, end: float, diameter: float, value: float | None, datum: str) -> None:
        if value:
            # Below the part only where no flat can take the surface away.
            cut = any(start < flats.end and flats.start < end for flats in self.shaft.flats)
            sides = (1,) if cut else (1, -1)
            tips = [
                (x, side * diameter * self.scale / 2) for side in sides for x in self.axial.places(start, end)
            ]
            annotations.tolerance(self.view, tips, "runout", [self._figure(value), datum], self.below)

    def _figure(self, value: float) -> str:
        return allowance(value, self.view.system) + mark(self.runout.estimated)

    def tolerances(self) -> None:
        runout, journal, crest = self.runout, self.journal, self.shaft.raceway.crest_diameter
        if journal is None:
            return
        index = self.steps.index(journal)
        shoulder = self.steps[index - 1].diameter if index else crest
        edge = self.part.point(self._inner(journal), shoulder / 2)
        faces: tuple[tuple[Symbol, float | None], ...] = (
            ("perpendicularity", runout.shoulder_perpendicularity),
            ("runout", runout.shoulder_runout),
        )
        for symbol, value in faces:
            if value:
                cells = [self._figure(value), self.letter]
                annotations.face_tolerance(self.view, edge, self.outwards, symbol, cells, self.below)
        self._frame(self.stub[0], self.stub[1], crest, runout.raceway, self.letter)
        self._frame(journal.start, journal.end, journal.diameter, runout.journal, _THREAD_AXIS)
        if seats := [step for step in self.steps if step.kind == "seat"]:
            seat = max(seats, key=lambda step: step.length)
            self._frame(seat.start, seat.end, seat.diameter, runout.seat, self.letter)

    def edges(self) -> None:
        def note(x: float, radius: float, text: str) -> None:
            angles = [90 - self.outwards * lean for lean in _LEANS]
            tips = [(self.part.point(x, side * radius), [side * a for a in angles]) for side in (1, -1)]
            flat = self.part.underside(x, self.outwards) < radius - 1e-3
            annotations.leader(self.view, tips[:1] if flat else tips, [text], self.below)

        chamfers = {
            step: f"{length(step.chamfer, self.view.system)}×45°{mark('chamfer' in step.estimated)}"
            for step in self.steps
            if step.chamfer
        }
        for usual, count in Counter(chamfers.values()).most_common(1):
            if count > 3:
                last = [step for step, text in chamfers.items() if text == usual][-1]
                chamfers = {step: text for step, text in chamfers.items() if text != usual}
                chamfers[last] = f"{usual}, {count} places"
        for step, text in chamfers.items():
            note(
                self._outer(step) - self.outwards * step.chamfer / 2, (step.diameter - step.chamfer) / 2, text
            )
        for step in self.steps:
            if step.relief:
                relief = as_typed(step.relief, self.view.system)
                note(self._inner(step), step.diameter / 2, relief + mark("relief" in step.estimated))

    def draw(self, title: str) -> View:
        view = self.view
        self.part.draw()
        self.diameters()
        for cut, letter in lettered(self.shaft).items():
            if self.part.shows(cut):
                xs = self.axial.places(cut.start, cut.end, 0.6)[:7]
                annotations.cutting_plane(view, xs, cut.diameter * self.scale / 2, letter, self.below)
        self.edges()
        self.tolerances()
        annotations.stack(view, self.sizes, view.bounds.bottom - 6.5, self.scale)
        view.title(f"{title}  ({ratio(self.scale)})", height=HEADING)
        return view


def end_views(layout: Layout, runout: Runout, scale: float, longest: float, system: System) -> list[View]:
    """A plain stretch is broken where it would be longer on paper than `longest`."""
    ends = (("DRIVE END", layout.shaft.drive_steps, True), ("FAR END", layout.shaft.far_steps, False))
    return [
        _EndView(layout, runout, scale, longest, system, drive=drive).draw(title)
        for title, steps, drive in ends
        if steps
    ]


def widest(shaft: Shaft) -> float:
    return max(step.diameter for step in shaft.steps)


def _bare(raceway: Raceway, nut: list[Point]) -> tuple[float, float]:
    """The longest stretch of the raceway that the nut leaves in view."""
    if not nut:
        return raceway.start, raceway.end
    return max((raceway.start, nut[0][0]), (nut[-1][0], raceway.end), key=lambda span: span[1] - span[0])


def whole_view(layout: Layout, runout: Runout, room: float, height: float, system: System) -> View:
    """`room` is the width that it may take, and `height` the most for its nut."""
    shaft, raceway, view = layout.shaft, layout.shaft.raceway, View(system)
    nut = nut_outline.outline(layout)
    most = 25 if len(shaft.steps) > 1 else 50
    for scale in scales(max([widest(shaft) / most, *(2 * radius / height for _, radius in nut)]), 1):
        axial = Axial([*stations(shaft), *nut_outline.unbroken(nut, 50 / scale)], scale, 50, room)
        if axial.paper[-1] <= room + 1e-6:
            break
    part = Silhouette(view, shaft, axial)
    part.draw()
    for side in (1, -1) if nut else ():
        view.line(*(part.point(x, side * radius) for x, radius in nut), layer="PHANTOM")
    if nut:
        view.bodies.append(Rect.around(part.point(x, side * radius) for x, radius in nut for side in (1, -1)))
    bare = _bare(raceway, nut)

    sample = layout.length_assumed
    by_rule = not layout.screw.finished_ends and any("length" in step.estimated for step in shaft.steps)
    tube = layout.arrangement == "inverted"
    spans = {(raceway.start, raceway.end): f"(<>{mark((sample or by_rule) and not tube)})"}
    if layout.far and len(shaft.steps) > 1:
        spans[0, layout.far.placement.x] = f"<>{mark(sample or by_rule)}"
    spans[shaft.start, shaft.end] = f"<>{mark(sample or tube)}"
    sizes = [Size(part.foot(a), part.foot(b), b - a, pattern) for (a, b), pattern in spans.items()]
    below = _extension_lines(sizes)

    crest, xs = raceway.crest_diameter, axial.places(*bare, 0.2)
    x = annotations.diameter(view, xs, crest, "Ø<>", scale)
    if runout.journal and layout.fixed:
        annotations.datum(view, x, crest * scale / 2, _THREAD_AXIS, below)
    if shaft.bore:
        annotations.diameter(view, [place for place in xs if place != x], shaft.bore, "Ø<> through", scale)
    annotations.stack(view, sizes, view.bounds.bottom - 7, scale)

    tips = [(x, crest * scale / 2) for x in axial.places(*bare, 0.7)]
    if runout.total:
        annotations.tolerance(
            view, tips, "total runout", [allowance(runout.total, system), "A–B" if layout.far else "A"]
        )
    if runout.straightness:
        annotations.tolerance(
            view, tips, "straightness", [allowance(runout.straightness, system) + mark(runout.estimated)]
        )
    hand = "left" if raceway.left_hand else "right"
    tips = [(x, crest * scale / 2) for x in axial.places(*bare, 0.3)]
    annotations.leader(
        view, [(tip, [60]) for tip in tips], [f"Lead {with_millimetres(raceway.lead, system)}, {hand} hand"]
    )
    if nut:
        (a, top), (b, _) = max(pairwise(nut), key=lambda ends: min(radius for _, radius in ends))
        end = nut_outline.facing(layout)
        words = [f"Nut, flange towards {end}" if end else "Nut"]
        annotations.leader(view, [(part.point((a + b) / 2, top), [30, 150, 60, 120])], words)
    view.title(f"SHAFT  ({ratio(scale)})", height=HEADING)
    return view
