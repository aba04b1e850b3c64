"""Everything that travels with the nut."""

from msgspec.structs import replace

from screwcad.catalog.order import Order
from screwcad.catalog.records import Bracket, Nut, Screw
from screwcad.components.nuts.bodies import block_nut, round_nut
from screwcad.components.nuts.brackets import bracket_component, flange_roll
from screwcad.components.nuts.draft import Draft
from screwcad.components.nuts.envelope import complete
from screwcad.components.nuts.flange import Flange
from screwcad.components.nuts.rotary import rotary_nut
from screwcad.components.nuts.seals import add_seals
from screwcad.components.outline import reach_towards
from screwcad.components.raceway import nut_raceway
from screwcad.errors import InputError
from screwcad.model.component import Component
from screwcad.model.features import Box
from screwcad.model.notice import notice
from screwcad.model.placement import Frame, Placement
from screwcad.technologies import technology_of


class NutComponent(Component, frozen=True, kw_only=True):
    """The origin is the middle of the nut, and its flange faces -X."""

    #: The extent along X of everything that travels: seals, lubricators and bracket too.
    front: float
    back: float
    #: How far all of that reaches below the axis.
    depth: float
    #: Of the nut itself.
    length: float
    #: No source gives the nut's length.
    length_estimated: bool = False
    #: By how many times an estimated length the real nut may be longer.
    allowance: float = 0

    @property
    def length_allowance(self) -> float:
        """How much longer the real nut may be."""
        return round(self.allowance * (self.back - self.front), 6) if self.length_estimated else 0

    def spun(self, angle: float) -> "NutComponent":
        """Turned about its own X, with all that is on it."""
        parts = tuple(part.within(Placement.spun(angle)) for part in self.parts)
        frames = tuple(frame.spun(angle) for frame in self.frames)
        return replace(self, parts=parts, frames=frames, depth=reach_towards(parts, 180))


def _outside(draft: Draft) -> Flange | None:
    draft.frames.append(Frame(f"{draft.role}_axis", (0, 0, 0), (1, 0, 0)))
    if draft.nut.form == "block":
        block_nut(draft)
        return None
    draft.require(draft.diameter > draft.cavity, "its body is too small for its bore")
    return rotary_nut(draft) if draft.nut.form == "rotary" else round_nut(draft)


def _depth(draft: Draft, flange: Flange | None) -> float:
    """How far the nut itself reaches below the axis."""
    if draft.nut.form == "block":
        return -min(
            body.low[2] for part in draft.parts for body in part.shape.bodies if isinstance(body, Box)
        )
    return max(draft.diameter / 2, flange.face.edge(180 - draft.roll) if flange else 0)


def _size_sleeve(draft: Draft, screw: Screw, stroke: float | None) -> None:
    """The rollers stay on the shaft, and run through the stroke inside the nut."""
    rollers = screw.roller_length or 2 * screw.diameter
    draft.length = rollers + (stroke or screw.max_stroke or rollers)
    draft.estimate("sleeve")


def _absorb(draft: Draft, other: Draft | Component, placement: Placement) -> None:
    draft.parts += [part.within(placement) for part in other.parts]
    draft.frames += [frame.within(placement) for frame in other.frames]
    draft.estimates += other.estimates
    draft.notices += other.notices


def _add_spline_nut(draft: Draft, screw: Screw, nut: Nut, start: float) -> float:
    """Put it behind `start`, facing away so that both pulleys are outside, and give the x where it ends."""
    spline = Draft("spline_nut", f"{screw.model} spline nut", nut, screw, bore=draft.bore)
    complete(spline)
    _outside(spline)
    spline.estimate("spline_nut")
    start += screw.diameter
    _absorb(draft, spline, Placement.along(start + spline.length / 2, reversed=True))
    return start + spline.length


def _add_bracket(draft: Draft, bracket: Bracket, flange: Flange | None, widest: float) -> float:
    """Put it behind the flange, and give the x where it ends."""
    nut = draft.nut
    if flange is None or nut.form != "flanged" or nut.tube_width or nut.key_width:
        raise InputError(f"{bracket.model} takes a plain flanged nut, and {draft.model} has none.")
    if widest > bracket.bore:
        cause = f"the {bracket.bore:g} mm bore of {bracket.model} is too small for the {widest:g} mm nut"
        raise InputError(f"{cause} of {draft.model}.")
    if flange.circle != bracket.bolt_circle or not set(bracket.hole_angles) <= set(flange.angles):
        mismatch = notice(
            "bracket_mismatch", bracket=bracket.model, circle=bracket.bolt_circle, model=draft.model
        )
        draft.notices.append(mismatch)
    if (height := flange.face.edge(-draft.roll)) > bracket.center_height:
        above = height - bracket.center_height
        draft.notices.append(notice("flange_above_bracket", height=above, bracket=bracket.model))
    _absorb(draft, bracket_component(bracket, flange.angles), Placement.along(flange.back))
    return flange.back + bracket.length


def nut_component(
    order: Order, *, bracket: Bracket | None = None, stroke: float | None = None
) -> NutComponent:
    """`stroke` sizes the long nut of an inverted screw, and no other."""
    screw = order.screw
    draft = Draft("nut", screw.model, screw.nut, screw, roll=flange_roll(bracket) if bracket else 0)
    draft.body = technology_of(screw).nut_body(order)
    complete(draft)
    if not draft.length:
        _size_sleeve(draft, screw, stroke)
    draft.raceway = nut_raceway(screw, draft.front, draft.back, left_hand=order.left_hand)
    draft.bore = draft.raceway.crest_diameter
    flange = _outside(draft)

    seals = add_seals(draft, order.seals)
    front, back = draft.front - seals.length, draft.back + seals.length
    depth = max(_depth(draft, flange), seals.diameter / 2)
    masses = [screw.nut.mass]
    if screw.spline_nut:
        back = _add_spline_nut(draft, screw, screw.spline_nut, back)
        masses.append(screw.spline_nut.mass)
    if bracket:
        back = max(back, _add_bracket(draft, bracket, flange, max(draft.diameter, seals.diameter)))
        depth = max(depth, bracket.height - bracket.center_height)
        masses.append(bracket.mass)
    borrowed = screw.is_estimated("nut.length")
    by_rule = not screw.nut.length and draft.nut.form != "sleeve"
    return NutComponent(
        name=screw.model,
        parts=tuple(draft.parts),
        mass=sum(filter(None, masses)) if all(masses) else None,
        frames=tuple(draft.frames),
        estimates=tuple(draft.estimates),
        notices=tuple(draft.notices),
        front=front,
        back=back,
        depth=round(depth, 6),
        length=draft.length,
        length_estimated=borrowed or by_rule or seals.estimated,
        allowance=technology_of(screw).nut_allowance,
    )
