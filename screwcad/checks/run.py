"""From a layout to its checks, and to its report."""

from collections.abc import Iterable
from typing import Any, NamedTuple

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


def _judged(corners: Corners[Any], rules: Iterable[registry.Rule]) -> list[Check]:
    return [found for check, reads in rules if (found := corners.judged(check, reads))]


class Judgement(NamedTuple):
    """The checks of a layout, which are all that its verdict needs."""

    corners: Corners[Case]
    checks: tuple[Check, ...]

    @property
    def beam_exceeded(self) -> bool | None:
        """`None`: it cannot be modelled."""
        return any(each.beam_exceeded for each in self.checks) if applies(self.corners.usual.layout) else None

    def report(self, *, beam_figures: bool = True, first: tuple[Notice, ...] = ()) -> Report:
        """`first` leads its notices. With the beam's figures, which are slow, come the resonances
        and the capability.
        """
        case, checks = self.corners.usual, self.checks
        layout = case.layout
        usual = registry.applying_to(case.contact).descriptions
        descriptions = (*usual, describe_beam, describe_resonance) if beam_figures else usual
        figures, others = [], []
        for describe in descriptions:
            for remark in describe(case):
                if isinstance(remark, Figure):
                    figures.append(remark)
                else:
                    others.append(remark)
        leading = (*first, *(each for check in checks for each in check.notices))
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


def judgement_of(layout: Layout) -> Judgement:
    corners = corners_of(layout)
    rules = registry.applying_to(corners.usual.contact).rules
    checks = sorted(_judged(corners, rules), key=lambda check: _ORDER[check.id])
    return Judgement(corners, tuple(checks))


def run_checks(layout: Layout) -> Report:
    return judgement_of(layout).report()


def sure_failures(axis: Axis, screw: Screw, stroke: float) -> list[str]:
    """The checks that `screw` fails however it is ordered and held."""
    order = technology_of(screw).with_nut(Order(screw), axis.nut_material)[0]
    case = ScrewCase(axis, order, screw, stroke, method_for(axis, screw), Assumed())
    corners = Corners(case, list(assumptions.of_the_screw(case)))
    rules = registry.applying_to(case.contact).of_the_screw
    return [check.id for check in _judged(corners, rules) if check.status == "fail"]
