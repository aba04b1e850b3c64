"""A shaft's ends as steps and features: a maker's standard end, or the user's own.

An end is drawn as a drive end: its shoulder is at x = 0 and its journal points to -X. The far end is the
mirror image.
"""

from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.ends import OwnStep
from screwcad.axis.machining import Machining
from screwcad.catalog.records import Screw, ShaftEnd
from screwcad.components.machining import finish
from screwcad.components.shaft import Flats, Keyway, Step, StepKind
from screwcad.components.supports import shoulder_for
from screwcad.errors import InputError
from screwcad.lazy import cached_property
from screwcad.makers import SeatFinish
from screwcad.model.notice import Estimate, estimate
from screwcad.technologies import technology_of

_SIZES = frozenset({"diameter", "length"})


class MachinedEnd(Struct, frozen=True, dict=True):
    #: From the raceway outwards.
    steps: tuple[Step, ...] = ()
    keyways: tuple[Keyway, ...] = ()
    flats: tuple[Flats, ...] = ()
    record: ShaftEnd | None = None
    estimates: tuple[Estimate, ...] = ()
    #: An end without steps: the raceway runs on this far past the place of the shoulder.
    threaded: float = 0

    @property
    def inside(self) -> float:
        """From the shoulder to the raceway."""
        return self.steps[0].end if self.steps else -self.threaded

    @property
    def outside(self) -> float:
        """From the shoulder to the end of the shaft."""
        return -self.steps[-1].start if self.steps else self.threaded

    @property
    def length(self) -> float:
        return self.inside + self.outside

    @cached_property
    def largest_diameter(self) -> float:
        return max((step.diameter for step in self.steps), default=0)

    def lengthened(self, by: float, diameter: float) -> "MachinedEnd":
        """With more neck before the raceway; that is no thinner than `diameter`."""
        if by <= 1e-6:
            return self
        if not self.steps:
            raise InputError("the thread runs through its supports, so it is as long as the shaft.")
        first = self.steps[0]
        if first.kind == "neck" and first.diameter >= diameter:
            return replace(self, steps=(replace(first, end=first.end + by), *self.steps[1:]))
        return replace(self, steps=(Step("neck", first.end, first.end + by, diameter), *self.steps))

    def finished(self, machining: Machining) -> "MachinedEnd":
        """With its fits, chamfers and reliefs."""
        return _finished(self, machining) if self.steps else self

    def mirrored(self, shoulder: float) -> "MachinedEnd":
        def flipped(items: Sequence[Step | Keyway | Flats]) -> tuple:
            return tuple(
                replace(item, start=shoulder - item.end, end=shoulder - item.start) for item in items
            )

        return replace(
            self, steps=flipped(self.steps), keyways=flipped(self.keyways), flats=flipped(self.flats)
        )

    def all_estimated(self, rule: Estimate) -> "MachinedEnd":
        return replace(
            self,
            steps=tuple(replace(step, estimated=step.estimated | _SIZES) for step in self.steps),
            keyways=tuple(replace(keyway, estimated=True) for keyway in self.keyways),
            flats=tuple(replace(flats, estimated=True) for flats in self.flats),
            estimates=(rule,),
        )


# A selection lays out thousands of screws, which share a few dozen ends.
@lru_cache(maxsize=1024)
def _finished(plan: MachinedEnd, machining: Machining) -> MachinedEnd:
    steps, estimates = finish(plan.steps, machining, plan.record)
    return replace(plan, steps=steps, estimates=plan.estimates + estimates)


def end_estimates(end: ShaftEnd, columns: str, feature: str) -> tuple[Estimate, ...]:
    """What a record estimates of one feature, whose columns' names start so."""
    rules = (each.rule for each in end.estimates if each.dimension.startswith(columns))
    return tuple(estimate("catalogue", "ends", dimension=f"shaft: {feature}", rule=rule) for rule in rules)


@lru_cache(maxsize=512)
def journal_end(end: ShaftEnd, seat_finish: SeatFinish = "plain", *, driven: bool = True) -> MachinedEnd:
    """A maker's end, outside the shoulder."""
    journal, length = end.journal, end.journal_length
    if end.groove_position and end.groove_width and end.groove_diameter:
        wall = end.groove_position - end.groove_width
        steps = [
            Step("journal", -wall, 0, journal),
            Step("groove", -end.groove_position, -wall, end.groove_diameter),
            Step("plain", -length, -end.groove_position, journal),
        ]
    elif end.thread and end.thread_length:
        plain = length - end.thread_length
        steps = [Step("journal", -plain, 0, journal), Step("thread", -length, -plain, journal, end.thread)]
    else:
        steps = [Step("journal", -length, 0, journal)]
    if not (driven and end.seat_diameter and end.seat_length):
        return MachinedEnd(tuple(steps), record=end)
    seat = Step("seat", -length - end.seat_length, -length, end.seat_diameter)
    plan = MachinedEnd((*steps, seat), record=end)
    if seat_finish == "keyway":
        if not (end.keyway_width and end.keyway_depth and end.keyway_length):
            cause = f"a Ø{seat.diameter:g} coupling seat is too small for a keyway."
            raise InputError(f"{cause} Use the form without one, such as H1 or E81.")
        start = seat.start + (end.keyway_offset or 0)
        keyway = Keyway(start, start + end.keyway_length, end.keyway_width, end.keyway_depth, seat.diameter)
        keyway = replace(keyway, fit=end.keyway_fit, depth_tolerance=end.keyway_depth_tolerance)
        return replace(plan, keyways=(keyway,), estimates=end_estimates(end, "keyway", "keyway"))
    if seat_finish == "flats" and end.seat_flats_width and end.seat_flats_length:
        stop = seat.start + end.seat_flats_length
        flats = Flats(seat.start, stop, end.seat_flats_width, seat.diameter, "right-angle")
        return replace(plan, flats=(flats,), estimates=(estimate("seat_flats", "ends"),))
    return plan


def with_neck(plan: MachinedEnd, screw: Screw, root: float) -> MachinedEnd:
    """A drive end with what lies between its shoulder and the raceway."""
    end = plan.record
    assert end, "only a maker's end gets a neck"
    if screw.kit_ends and not end.shoulder_diameter and end.journal < screw.crest_diameter:
        return plan
    if end.shoulder_diameter and end.shoulder_length:
        necks = [Step("neck", 0, end.shoulder_length, end.shoulder_diameter)]
        if end.shoulder_diameter > root:
            groove = technology_of(screw).run_out_groove(screw)
            necks.insert(0, Step("neck", necks[0].end, necks[0].end + groove, root))
        return replace(plan, steps=(*necks, *plan.steps))
    return _with_spanner_flats(plan, end, screw.crest_diameter)


@lru_cache(maxsize=512)
def _with_spanner_flats(plan: MachinedEnd, end: ShaftEnd, crest: float) -> MachinedEnd:
    if not (end.flats_width and end.flats_offset and end.flats_length):
        return plan
    # A screw too thin to give a shoulder is made from the bar that the table names.
    diameter = crest if shoulder_for(end.journal) <= crest else max(crest, end.screw_diameter or 0)
    printed = diameter == end.screw_diameter
    width = end.flats_width if printed else max(round(0.8 * diameter), min(end.journal, end.flats_width))
    length = end.flats_offset + end.flats_length
    flats = Flats(end.flats_offset, length, width, diameter, "opposite", estimated=not printed)
    guessed = () if printed else (estimate("spanner_flats", "ends", diameter=end.screw_diameter),)
    return replace(
        plan,
        steps=(Step("neck", 0, length, diameter), *plan.steps),
        flats=(flats, *plan.flats),
        estimates=plan.estimates + guessed,
    )


def own_end(steps: Sequence[OwnStep], journal: float | None, *, driven: bool) -> MachinedEnd:
    """The user's steps. The shoulder stands before the first one that has the diameter `journal`."""
    shoulder = next((index for index, step in enumerate(steps) if step.size == journal), 0)
    x = sum(step.length for step in steps[:shoulder])
    built: list[Step] = []
    keyways, flats = [], []
    for index, own in enumerate(steps):
        start, size = x - own.length, own.size
        kind: StepKind = "thread" if own.thread else "neck" if index < shoulder else "plain"
        if kind == "plain" and index == shoulder and journal:
            kind = "journal"
        elif kind == "plain" and driven and index == len(steps) - 1:
            kind = "seat"
        step = Step(kind, start, x, size, own.thread, own.fit, own.chamfer or 0, sharp=own.chamfer == 0)
        if groove := own.groove:
            outer, inner = start + groove.offset, start + groove.offset + groove.width
            land = replace(step, kind="plain" if kind == "journal" else kind, end=outer)
            built += [
                replace(step, start=inner, chamfer=0),
                Step("groove", outer, inner, groove.diameter),
                land,
            ]
        else:
            built.append(step)
        if key := own.keyway:
            keyways.append(
                Keyway(start + key.offset, start + key.offset + key.length, key.width, key.depth, size)
            )
        if cut := own.flats:
            flats.append(
                Flats(start + cut.offset, start + cut.offset + cut.length, cut.width, size, cut.pattern)
            )
        x = start
    return MachinedEnd(tuple(built), tuple(keyways), tuple(flats))
