"""From a layout to its checks, and to its report.

Of several layouts, each check is made on all before the next, since code that has just run is faster.
"""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from screwcad.axis.model import Axis
from screwcad.beam.shaft import applies
from screwcad.catalog.order import Order
from screwcad.catalog.records import Screw
from screwcad.checks import assumptions, registry
from screwcad.checks.beam import describe_beam
from screwcad.checks.capability import capability_of, scope_of
from screwcad.checks.case import Assumed, Case, ScrewCase, method_for
from screwcad.checks.ranges import Corners
from screwcad.checks.resonance import describe_resonance
from screwcad.checks.results import CHECKS, Check, Report
from screwcad.formulas.figure import Figure
from screwcad.layout.model import Layout
from screwcad.loads.contradictions import require_anchors, require_possible
from screwcad.model.notice import Notice
from screwcad.technologies import technology_of

_ORDER = {id: index for index, id in enumerate(CHECKS)}


def corners_of(layout: Layout) -> Corners[Case]:
    """Raises `InputError` for an unknown method, and for a duty that no screw could do."""
    axis, screw = layout.axis, layout.screw
    require_possible(axis)
    require_anchors(axis, anchored=len(layout.thrust_supports) == 2)
    case = Case(axis, layout.order, screw, layout.stroke, method_for(axis, screw), Assumed(), layout)
    return Corners(case, list(assumptions.of_the_layout(case)))


def _by_contact(cases: Sequence[Case]) -> Iterator[tuple[registry.Applying, list[int]]]:
    for contact in {case.contact for case in cases}:
        indexes = [index for index, case in enumerate(cases) if case.contact == contact]
        yield registry.applying_to(contact), indexes


def remarks_of(cases: Sequence[Case]) -> list[list[Figure | Notice]]:
    """What every report says of each, besides its checks."""
    found: list[list[Figure | Notice]] = [[] for _ in cases]
    for applying, indexes in _by_contact(cases):
        for describe in applying.descriptions:
            for index in indexes:
                found[index] += describe(cases[index])
    return found


class Judgement(Struct, frozen=True):
    """The checks of a layout, which are all that its verdict needs."""

    corners: Corners[Case]
    checks: tuple[Check, ...]

    @property
    def beam_exceeded(self) -> bool | None:
        """`None`: it cannot be modelled."""
        return any(each.beam_exceeded for each in self.checks) if applies(self.corners.usual.layout) else None

    def report(
        self,
        *,
        beam_figures: bool = True,
        first: tuple[Notice, ...] = (),
        remarks: Sequence[Figure | Notice] = (),
    ) -> Report:
        """`first` leads its notices. With the beam's figures, which are slow, come the resonances
        and the capability. `remarks` are its `remarks_of`, if they are made already.
        """
        case, checks = self.corners.usual, self.checks
        layout = case.layout
        remarks = remarks or remarks_of([case])[0]
        if beam_figures:
            remarks = [*remarks, *describe_beam(case), *describe_resonance(case)]
        figures = [remark for remark in remarks if type(remark) is Figure]
        others = [remark for remark in remarks if type(remark) is Notice]
        leading = (*first, *[each for check in checks for each in check.notices])
        others += dict.fromkeys(each.notice("assumed") for each in self.corners.ranges if len(each.ends) > 1)
        if beam_figures:
            others += scope_of(checks)
        return Report(
            order_code=layout.order_code,
            method=case.method.name,
            checks=checks,
            values={figure.key: figure.value for figure in figures},
            figures=tuple(figures),
            estimated=layout.estimates,
            notices=(*leading, *layout.notices, *others),
            beam_exceeded=self.beam_exceeded,
            capability=capability_of(self.corners) if beam_figures else (),
            layout=layout,
        )


def judgements_of(layouts: Sequence[Layout]) -> list[Judgement]:
    every = [corners_of(layout) for layout in layouts]
    found: list[list[Check]] = [[] for _ in every]
    for applying, indexes in _by_contact([corners.usual for corners in every]):
        alike = [(every[index].judged, found[index]) for index in indexes]
        for rule, reads in applying.rules:
            for judged, checks in alike:
                if check := judged(rule, reads):
                    checks.append(check)
    return [
        Judgement(corners, tuple(sorted(checks, key=lambda check: _ORDER[check.id])))
        for corners, checks in zip(every, found, strict=True)
    ]


def judgement_of(layout: Layout) -> Judgement:
    return judgements_of([layout])[0]


def run_checks(layout: Layout) -> Report:
    return judgement_of(layout).report()


def sure_failures(axis: Axis, screw: Screw, stroke: float) -> list[str]:
    """The checks that `screw` fails however it is ordered and held."""
    order = technology_of(screw).with_nut(Order(screw), axis.nut_material)[0]
    case = ScrewCase(axis, order, screw, stroke, method_for(axis, screw), Assumed())
    corners = Corners(case, list(assumptions.of_the_screw(case)))
    rules = registry.applying_to(case.contact).of_the_screw
    return [check.id for rule in rules if (check := corners.judged(*rule)) and check.status == "fail"]
