"""The sizes of a screw's grooves: as printed, or else by the rules of its technology."""

from functools import lru_cache

from msgspec.structs import replace

from screwcad.catalog.records import Screw
from screwcad.model.features import Raceway
from screwcad.model.notice import Estimate, estimate
from screwcad.technologies import technology_of
from screwcad.technologies.protocol import ByRule


def thread_starts(screw: Screw) -> ByRule:
    return ByRule(screw.starts) if screw.starts else technology_of(screw).starts(screw)


def _root(screw: Screw) -> tuple[float, Estimate | None]:
    if screw.root_diameter:
        return screw.root_diameter, None
    crest = screw.crest_diameter
    depth = technology_of(screw).groove_depth(screw, screw.lead / thread_starts(screw).value)
    if depth.value > (half_wall := (crest - (screw.bore or 0)) / 2):
        return crest - half_wall, estimate("hollow_root", "root")
    return crest - depth.value, estimate("root", "root", depth=depth.rule)


# A layout asks for these several times.
@lru_cache(maxsize=16)
def _grooves(screw: Screw) -> tuple[Raceway, tuple[Estimate, ...]]:
    """A right-hand raceway without a length, and what is estimated of it."""
    technology, starts, (exact, root_estimate) = technology_of(screw), thread_starts(screw), _root(screw)
    root, ball = round(exact, 6), technology.ball(screw, exact)
    found = [root_estimate] if root_estimate else []
    if starts.rule:
        found.append(estimate("starts", "starts", rule=starts.rule))
    if ball and ball.rule:
        found.append(estimate("ball", rule=ball.rule))
    raceway = Raceway(
        start=0,
        end=0,
        lead=screw.lead,
        starts=int(starts.value),
        left_hand=False,
        profile=technology.profile,
        crest_diameter=screw.crest_diameter,
        root_diameter=root,
        ball_diameter=round(ball.value, 6) if ball else None,
        trapezoid=technology.trapezoid(screw, root),
    )
    return raceway, (*found, *technology.estimates)


def root_diameter(screw: Screw) -> float:
    """As printed, or else by a rule that errs on the thin side."""
    return _grooves(screw)[0].root_diameter


def shaft_raceway(screw: Screw, start: float, end: float, *, left_hand: bool, phase: float) -> Raceway:
    return replace(_grooves(screw)[0], start=start, end=end, left_hand=left_hand, phase=phase)


def nut_raceway(screw: Screw, start: float, end: float, *, left_hand: bool) -> Raceway:
    """The grooves that face the shaft's."""
    shaft = shaft_raceway(screw, start, end, left_hand=left_hand, phase=0)
    return technology_of(screw).nut_raceway(screw, shaft)


def raceway_estimates(screw: Screw) -> tuple[Estimate, ...]:
    return _grooves(screw)[1]
