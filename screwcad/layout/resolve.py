"""From an axis to its layout: every part and axial position."""

import math
from typing import Any

from msgspec import Struct, field
from msgspec.structs import replace

from screwcad import limits
from screwcad.axis.model import NO_SUPPORT, Axis
from screwcad.catalog.order import Order
from screwcad.catalog.records import Bracket
from screwcad.components.ends import MachinedEnd, own_end
from screwcad.components.nuts import NutComponent, nut_component
from screwcad.components.nuts.brackets import misfit
from screwcad.components.raceway import raceway_estimates, root_diameter, shaft_raceway
from screwcad.components.remarks import RecordRemarks, remarks_on
from screwcad.components.shaft import Shaft, Step
from screwcad.components.supports import SupportComponent
from screwcad.components.supports.blocks import COUPLING_LENGTH
from screwcad.errors import InputError, placed
from screwcad.layout.arrangement import require_way_on
from screwcad.layout.holding import holding_of
from screwcad.layout.model import Layout, PlacedSupport
from screwcad.layout.seating import plate_for
from screwcad.makers import maker_of
from screwcad.model.component import Component
from screwcad.model.notice import Estimate, Notice, estimate, notice
from screwcad.model.placement import UNMOVED, Placement
from screwcad.order import complete_order
from screwcad.technologies import technology_of

#: Between the nut and a support at the very end of its travel.
GAP = 1.0
_LENGTH_STEP = 5
_SAMPLE_STROKE_DIAMETERS = 10
_SEAT_DIAMETERS = 1.5


def overtravel(lead: float) -> float:
    """Spare travel at each end of a shaft that is sized from the stroke: one lead, within 5 to 20 mm."""
    return min(max(lead, 5), 20)


class _Draft(Struct):
    """A layout under way, with what it has to say so far."""

    axis: Axis
    order: Order
    notices: list[Notice]
    #: Of the records besides the screw's.
    remarks: list[RecordRemarks] = field(default_factory=list)
    components: list[Component] = field(default_factory=list)
    estimates: list[Estimate] = field(default_factory=list)
    length_assumed: bool = False

    @property
    def stroke(self) -> float | None:
        return self.axis.needed_stroke

    def nut(self, stroke: float | None = None, fixed: SupportComponent | None = None) -> NutComponent:
        bracket, screw = None, self.order.screw
        if self.axis.bracket:
            with placed(self.axis.place("bracket")):
                bracket = self.axis.catalog.get(self.axis.bracket, Bracket)
                if cause := misfit(bracket, screw):
                    others = [
                        each.model for each in self.axis.catalog.all(Bracket) if not misfit(each, screw)
                    ]
                    raise InputError(f"{cause} Use {' or '.join(others)}." if others else cause)
            self.remarks.append(remarks_on(bracket))
        with placed(self.axis.place("screw")):
            component = nut_component(self.order, bracket=bracket, stroke=stroke)
        if angle := self.axis.nut_angle % 360:
            component = component.spun(-angle if self.order.flange_to_far_end else angle)
        if self.axis.nut_block:
            from screwcad.layout.between import nut_in_block

            component = nut_in_block(self.axis, component, fixed)
        self.components.append(component)
        return component

    def clear_of(self, unit: SupportComponent) -> float:
        """How far from the shoulder the nut stops, before a unit and any plate that it is bolted to."""
        if not unit.on_end_plate:
            return unit.face + GAP
        plate = plate_for(self.axis, unit.support)
        if not self.axis.supports.plate:
            self.notices.append(notice("usual_plate", plate=plate, unit=unit.name))
        return unit.face + plate + GAP

    def within_limit(self, length: float) -> None:
        if length > limits.LENGTH_MM:
            raise InputError(
                f"this needs a shaft of more than {limits.LENGTH_MM} mm.", self.axis.place("stroke")
            )

    def length(self, dead: float, taken: str = "the ends, the supports and the nut take") -> float:
        """The shaft's length. `dead` is what the ends, the supports and the nut take from it."""
        axis, screw = self.axis, self.order.screw
        if length := self.order.length:
            if length <= dead:
                cause = f"{length:g} mm is too short: {taken} {dead:g} mm."
                raise InputError(cause, axis.place("length" if axis.length else "screw"))
            return length
        stroke, spare = self.stroke or _SAMPLE_STROKE_DIAMETERS * screw.diameter, overtravel(screw.lead)
        length = _LENGTH_STEP * math.ceil((dead + stroke + 2 * spare) / _LENGTH_STEP - 1e-9)
        while any(stock.thread_length and stock.length == length and not stock.ends for stock in screw.stock):
            # That code would order a stock shaft, which is hardened over less.
            length += _LENGTH_STEP
        self.within_limit(length)
        self.length_assumed = not self.stroke
        self.notices.append(
            notice("length_from_stroke" if self.stroke else "sample_length", length=length, spare=spare)
        )
        return length

    def layout(
        self,
        drive: MachinedEnd,
        far_end: MachinedEnd,
        thread: tuple[float, float],
        travel: tuple[float, float],
        **placing: Any,
    ) -> Layout:
        axis, order, screw = self.axis, self.order, self.order.screw
        # The groove is phased at mid-stroke, so that the shaft stands unturned there.
        ahead = screw.lead * (axis.nut_angle % 360) / (-360 if order.left_hand else 360)
        raceway = shaft_raceway(screw, *thread, left_hand=order.left_hand, phase=sum(travel) / 2 - ahead)
        steps = (*reversed(drive.steps), Step("raceway", *thread, raceway.crest_diameter), *far_end.steps)
        shaft = Shaft(
            steps, raceway, drive.keyways + far_end.keyways, drive.flats + far_end.flats, screw.bore or 0
        )
        thinnest = min(step.diameter - 2 * step.chamfer for step in steps)
        if shaft.bore >= thinnest:
            raise InputError(
                f"the bore is as large as the thinnest step, Ø{thinnest:g}.", axis.place("screw")
            )
        floors = [cut.distance for cut in shaft.keyways] + [cut.distance for cut in shaft.flats]
        if shaft.bore and shaft.bore / 2 >= min(floors, default=math.inf):
            raise InputError(f"a keyway or flat breaks into the Ø{shaft.bore:g} bore.", axis.place("screw"))
        order = replace(order, length=round(shaft.length, 6))
        order = maker_of(screw).with_thread(order, round(thread[1] - thread[0], 6))
        printed = [limit for limit in (order.stock and order.stock.stroke, screw.max_stroke) if limit]
        available = round(min([travel[1] - travel[0], *printed]), 6)
        self.estimates += raceway_estimates(screw)
        estimates: list[Estimate] = []
        notices = [*axis.notices, *order.notices]
        sources: list[RecordRemarks | _Draft | Component] = [remarks_on(screw), *self.remarks, self]
        for source in (*sources, *self.components):
            estimates += source.estimates
            notices += source.notices
        return Layout(
            axis=axis,
            order=order,
            order_code=maker_of(screw).write(order),
            shaft=shaft,
            nut_reversed=order.flange_to_far_end,
            travel=travel,
            # On a shaft of given length, the phases' positions count over all of it.
            stroke=axis.stroke or (None if self.order.length else self.stroke) or available,
            available_stroke=available,
            length_assumed=self.length_assumed,
            estimates=tuple(dict.fromkeys(estimates)),
            notices=tuple(dict.fromkeys([*notices, *_below_feet(self.components)])),
            **placing,
        )


def _below_feet(components: list[Component]) -> list[Notice]:
    """On a flat base, a nut that hangs lower than the supports' feet cannot be mounted."""
    depth = max(component.depth for component in components if isinstance(component, NutComponent))
    units = [
        component.support
        for component in components
        if isinstance(component, SupportComponent) and not component.on_end_plate
    ]
    feet = [(unit.center_height, unit.model) for unit in units if unit.form == "foot" and unit.center_height]
    if not feet or depth < min(feet)[0]:
        return []
    height, model = min(feet)
    return [notice("nut_below_feet", depth=depth, unit=model, height=height)]


def _reach(nut: NutComponent, order: Order) -> tuple[float, float]:
    """How far the nut reaches from its middle towards the drive end and towards the far end."""
    return (nut.back, -nut.front) if order.flange_to_far_end else (-nut.front, nut.back)


def _between_supports(draft: _Draft) -> Layout:
    held = holding_of(draft.axis, draft.order)
    drive, far_end, (fixed, *far) = held.drive_end, held.far_end, held.supports
    draft.order, marks = maker_of(draft.order.screw).with_ends(draft.order, held.laid_out)
    nut = draft.nut(fixed=fixed)
    front, back = _reach(nut, draft.order)
    first = max(drive.inside, draft.clear_of(fixed)) + front
    last = max(far_end.inside, draft.clear_of(far[0]) if far else 0) + back
    shoulder = draft.length(drive.outside + first + last + far_end.outside) - drive.outside - far_end.outside

    draft.components += held.supports
    draft.remarks.append(held.remarks)
    draft.estimates += drive.estimates + far_end.estimates
    draft.notices += [*held.notices, *marks]
    places = (UNMOVED, Placement.along(shoulder, reversed=True))
    return draft.layout(
        drive,
        far_end.mirrored(shoulder),
        (drive.inside, shoulder - far_end.inside),
        (first, shoulder - last),
        arrangement="screw",
        mounting=held.mounting,
        nut=nut,
        standing=tuple(map(PlacedSupport, held.supports, places)),
        plain_collar=held.plain_collar,
    )


def _require_bare(axis: Axis, order: Order) -> None:
    """Refuse what has a meaning only with supports."""
    ordered_ends = order.drive_end or order.far_end or order.thread_length not in (None, order.length)
    if order.screw.finished_ends or ordered_ends:
        cause = f"as ordered, {order.screw.model} is not threaded from end to end, so it is no bare rod."
        raise InputError(f"{cause} Leave out `supports`, or order it without ends.", axis.place("supports"))
    for key, value in axis.supports:
        if value not in (None, False, NO_SUPPORT):
            cause = "the drive end has no support. Name one in `fixed`, or leave this out."
            raise InputError(cause, axis.place("supports", key))
    if axis.mounting:
        cause = "a rod without supports has no mounting. Leave this out; `spans` can say how you hold it."
        raise InputError(cause, axis.place("mounting"))
    for side, end in axis.ends:
        if end and end.form:
            cause = "this end is made for a support. Give its steps, or leave out `supports`."
            raise InputError(cause, axis.place("ends", side))


def _bare(draft: _Draft) -> Layout:
    """A rod and its nut, threaded from end to end but for any steps of the user's own."""
    axis = draft.axis
    _require_bare(axis, draft.order)
    with placed(axis.place("machining")):
        drive, far_end = (
            own_end(end.steps if end else (), None, driven=side == "drive").finished(axis.machining)
            for side, end in axis.ends
        )
    require_way_on(axis, drive, far_end, root_diameter(draft.order.screw))
    draft.estimates += drive.estimates + far_end.estimates
    nut = draft.nut()
    front, back = _reach(nut, draft.order)
    if _is_driven(axis) and not drive.steps:
        # The coupling or the pulley grips the thread, and the nut stops short of it.
        front += max(COUPLING_LENGTH, math.ceil(_SEAT_DIAMETERS * draft.order.screw.diameter)) + GAP
    ends = drive.length + far_end.length
    thread = (
        draft.length(ends + front + back, "the ends and the nut take" if ends else "the nut takes") - ends
    )
    return draft.layout(
        drive,
        far_end.mirrored(thread),
        (0, thread),
        (front, thread - back),
        arrangement="bare",
        nut=nut,
        mounting="fixed-free",
    )


def _refuse_supports(draft: _Draft) -> None:
    axis = draft.axis
    given = {
        "supports": {axis.supports.fixed, axis.supports.far} - {None, NO_SUPPORT},
        "ends": axis.ends.drive or axis.ends.far or draft.order.drive_end,
        "mounting": axis.mounting not in (None, "fixed-free"),
    }
    if key := next((key for key, value in given.items() if value), None):
        cause = f"the shaft of {draft.order.screw.model} is held by its nut alone: leave out `{key}`."
        raise InputError(cause, axis.place(key))


def _quill(draft: _Draft) -> Layout:
    """A screw-spline's shaft is grooved from end to end, and slides through its two nuts."""
    _refuse_supports(draft)
    nut = draft.nut()
    front, back = _reach(nut, draft.order)
    length = draft.length(front + back)
    travel = (front, length - back)
    return draft.layout(
        MachinedEnd(), MachinedEnd(), (0, length), travel, arrangement="quill", nut=nut, mounting="fixed-free"
    )


def _inverted(draft: _Draft) -> Layout:
    """The rollers stay on a short thread, and a push tube carries them along inside a long nut."""
    _refuse_supports(draft)
    axis, screw = draft.axis, draft.order.screw
    if not screw.roller_length:
        raise InputError("an inverted screw needs its roller_length.", axis.place("screw"))
    thread, diameter = screw.roller_length, screw.tube_diameter or root_diameter(screw)
    # The tube's end stays one diameter outside the nut, for its coupling.
    ordered = draft.order.length and draft.order.length - thread - diameter
    if ordered is not None and ordered <= 0:
        raise InputError(f"the shaft must be longer than {thread + diameter:g} mm.", axis.place("screw"))
    stroke = draft.stroke or min(
        ordered or math.inf, screw.max_stroke or _SAMPLE_STROKE_DIAMETERS * screw.diameter
    )
    stroke = min(stroke, ordered or stroke)
    draft.within_limit(thread + stroke + diameter)
    draft.length_assumed = not (draft.stroke or ordered)
    tube = Step(
        "plain", -(ordered or stroke) - diameter, 0, diameter, estimated=frozenset({"diameter", "length"})
    )
    draft.estimates.append(estimate("push_tube", "ends"))
    travel = ((thread - stroke) / 2, (thread + stroke) / 2)
    nut = draft.nut(stroke)
    return draft.layout(
        MachinedEnd((tube,)),
        MachinedEnd(),
        (0, thread),
        travel,
        arrangement="inverted",
        nut=nut,
        mounting="fixed-free",
    )


def _screw_layout(axis: Axis) -> Layout:
    draft = _Draft(axis, *complete_order(axis))
    screw = draft.order.screw
    if technology_of(screw).inverted:
        return _inverted(draft)
    if screw.spline_nut:
        return _quill(draft)
    return _bare(draft) if axis.supports.fixed == NO_SUPPORT else _between_supports(draft)


def _is_driven(axis: Axis) -> bool:
    return bool(axis.belt or axis.coupling or axis.motor.model or axis.motor.frame)


def resolve(axis: Axis) -> Layout:
    """The one layout that the checks, the solids and the drawing of `axis` all read."""
    layout = _screw_layout(axis)
    if axis.risers or axis.nut_block:
        from screwcad.layout.between import with_parts_between

        layout = with_parts_between(layout)
    if not _is_driven(axis):
        return layout

    from screwcad.layout.drive_parts import with_drive

    return with_drive(layout)
