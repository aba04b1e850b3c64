"""Lays out a timing belt: its pulleys, its length and its tension."""

import math

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.model import Axis
from screwcad.axis.motors import ResolvedMotor
from screwcad.axis.transmission import Belt, tooth_ratio
from screwcad.catalog.transmission import BeltRecord, profile_key
from screwcad.errors import InputError, quoted, suggestion
from screwcad.formulas import belts
from screwcad.formulas.drive import ALUMINIUM, cylinder_inertia
from screwcad.messages.measures import INCH
from screwcad.model.notice import Estimate, Notice, estimate, notice

#: The fewest teeth to choose. No belt in the catalogue asks for more, and the small pulley is stocked.
_USUAL_TEETH = 20
#: In pitches: what a pulley's flange adds to its radius, and what each side adds to its width.
_FLANGE = 0.6
#: A chosen pulley is at least this many times its bore, to leave room for a hub.
_ROOM_FOR_HUB = 1.6
#: A belt's height in pitches, where none is printed. No printed one is higher.
_HEIGHT = 0.8
#: Steel cords stretch by 0.4 % at their permissible tension, in every row of Elatech's M belts.
_STIFFNESS_PER_TENSION = 250


class Pulley(Struct, frozen=True):
    teeth: int
    pitch_diameter: float
    #: These two are an envelope, over the flanges.
    diameter: float
    width: float
    #: `None`: the motor's shaft is not known.
    bore: float | None
    #: About its own axis.
    inertia: float


class BeltDrive(Struct, frozen=True, kw_only=True):
    record: BeltRecord
    width: float
    height: float
    motor_pulley: Pulley
    screw_pulley: Pulley
    #: That of the belt's whole number of teeth.
    center_distance: float
    teeth: int
    #: In degrees about X. At 0 the motor stands above the screw, at +Z.
    angle: float
    #: The motor's body lies beside the screw, and does not point away from it.
    folded: bool
    #: In each span, at rest. `None`: nothing is known to set it by.
    tension: float | None
    tension_given: bool
    #: At the small pulley, from the axis file.
    rated_torque: float | None
    #: To `inertia`, if the pulleys are not of aluminium. 0 where their material is given.
    added_by_steel: float
    #: At the screw. `None`: not known.
    stiffness: float | None = None
    estimates: tuple[Estimate, ...] = ()
    notices: tuple[Notice, ...] = ()

    @property
    def length(self) -> float:
        return self.teeth * self.record.pitch

    @property
    def name(self) -> str:
        return f"{self.record.profile}, {self.width:g} mm wide, {self.length:g} mm long"

    @property
    def ratio(self) -> float:
        return self.screw_pulley.teeth / self.motor_pulley.teeth

    @property
    def pull(self) -> float | None:
        """On each shaft. No torque that leaves both spans taut makes it more."""
        return self.tension and 2 * self.tension

    @property
    def small_pulley(self) -> Pulley:
        return min(self.motor_pulley, self.screw_pulley, key=lambda pulley: pulley.teeth)

    @property
    def _sizes(self) -> tuple[float, float, float]:
        return self.motor_pulley.pitch_diameter, self.screw_pulley.pitch_diameter, self.center_distance

    @property
    def span(self) -> float:
        return belts.span(*self._sizes)

    @property
    def teeth_in_mesh(self) -> int:
        """Those that count."""
        return min(belts.teeth_in_mesh(self.small_pulley.teeth, *self._sizes), self.record.max_teeth_in_mesh)

    @property
    def inertia(self) -> float:
        """Of both pulleys and the belt, at the screw."""
        mass = (self.record.mass_per_length or 0) * self.length / 1000
        belt = mass * (self.screw_pulley.pitch_diameter / 2000) ** 2
        return self.screw_pulley.inertia + belt + self.motor_pulley.inertia * self.ratio**2

    def tooth_limit(self, rpm: float) -> float | None:
        """The force that the teeth pass at this speed of the small pulley."""
        record = self.record
        if not record.tooth_forces:
            return None
        force = belts.tooth_force(record.tooth_speeds, record.tooth_forces, rpm)
        return force * self.width / 10 * self.teeth_in_mesh

    @property
    def working_limit(self) -> float | None:
        """Its width's share of the working tension, which a narrow belt does not reach."""
        return self.record.working_tension and self.record.working_tension * self.width / INCH

    @property
    def rated_limit(self) -> float | None:
        return self.rated_torque and 2000 * self.rated_torque / self.small_pulley.pitch_diameter

    @property
    def greatest_force(self) -> float | None:
        """That it passes at a standstill, by its teeth, its cords and a tension that is given."""
        cords, given = self.record.cord_tension, self.tension if self.tension_given else None
        limits = [self.rated_limit or self.tooth_limit(0) or self.working_limit, cords]
        if given:
            limits += [2 * given, cords and max(2 * (cords - given), 0)]
        return min(filter(None, limits), default=None)


def _record(axis: Axis, given: Belt) -> BeltRecord:
    if given.model:
        record = axis.catalog.get(given.model, BeltRecord)
        if given.profile and profile_key(given.profile) != profile_key(record.profile):
            raise InputError(f"{record.model} has the profile {record.profile}, not {given.profile}.")
        if given.width and record.width and given.width != record.width:
            raise InputError(f"{record.model} is {record.width:g} mm wide, not {given.width:g} mm.")
        if not (given.width or record.width):
            raise InputError(f"{record.model} is cut to any width, so give its width.")
        return record
    records, profile = axis.catalog.all(BeltRecord), given.profile or ""
    if not (same := [each for each in records if profile_key(each.profile) == profile_key(profile)]):
        known = list(dict.fromkeys(each.profile for each in records))
        raise InputError(f"no catalogue holds the profile {quoted(profile)}. {suggestion(profile, known)}")
    if not (fitting := [each for each in same if each.width in (given.width, None)]):
        widths = ", ".join(f"{width:g}" for width in sorted({each.width or 0 for each in same}))
        raise InputError(f"{same[0].profile} belts are listed {widths} mm wide, and not {given.width:g} mm.")
    return min(fitting, key=lambda each: (each not in axis.catalog.own, not each.width))


def _teeth(given: Belt, record: BeltRecord, ratio: float, bores: tuple[float, float]) -> tuple[int, int]:
    """Of the motor's pulley and of the screw's."""
    if given.motor_teeth or given.screw_teeth:
        first = given.motor_teeth or round((given.screw_teeth or 0) / ratio)
        return first, given.screw_teeth or round(first * ratio)
    screw, motor = tooth_ratio(ratio).as_integer_ratio()
    fewest = max(record.min_teeth or 0, _USUAL_TEETH)
    least = (max(fewest, _ROOM_FOR_HUB * bore * math.pi / record.pitch) for bore in bores)
    times = max(math.ceil(teeth / share) for teeth, share in zip(least, (motor, screw), strict=True))
    return times * motor, times * screw


def _pulley(given: Belt, record: BeltRecord, width: float, teeth: int, bore: float | None, on: str) -> Pulley:
    diameter, flange = belts.pitch_diameter(teeth, record.pitch), _FLANGE * record.pitch
    if teeth < (record.min_teeth or 0):
        raise InputError(
            f"{record.model} needs pulleys of {record.min_teeth} teeth or more, and the {on}'s has {teeth}."
        )
    # The teeth's roots lie about half a pitch under the pitch line, and need a wall beneath them.
    if diameter - 2 * record.pitch < (bore or 0):
        raise InputError(
            f"a pulley of {teeth} teeth is Ø{diameter:.1f} mm, which is too small for the {on}'s "
            f"Ø{bore or 0:g} mm shaft."
        )
    density = 1 if given.pulleys == "steel" else ALUMINIUM
    inertia = density * cylinder_inertia(diameter + flange, width + 2 * flange, bore or 0)
    return Pulley(teeth, diameter, diameter + 2 * flange, width + 2 * flange, bore, inertia)


def _belt_teeth(given: Belt, pitch: float, first: Pulley, second: Pulley, clear: float) -> int:
    def teeth_at(distance: float) -> float:
        return belts.length(first.pitch_diameter, second.pitch_diameter, distance) / pitch

    touching = (first.diameter + second.diameter) / 2
    fewest = math.ceil(teeth_at(touching))
    if given.length:
        teeth = round(given.length / pitch)
        if not math.isclose(teeth * pitch, given.length, abs_tol=0.05):
            raise InputError(f"a length of {given.length:g} mm is no whole number of {pitch:g} mm teeth.")
        if teeth < fewest:
            raise InputError(f"the pulleys would touch. The belt must be {fewest * pitch:g} mm or longer.")
        return teeth
    if given.center_distance:
        if given.center_distance < touching:
            raise InputError(f"the pulleys would touch. Set them {math.ceil(touching)} mm or more apart.")
        return max(round(teeth_at(given.center_distance)), fewest)
    return math.ceil(teeth_at(max(first.pitch_diameter + second.pitch_diameter, touching, clear)))


def _force_to_pass(drive: BeltDrive, motor: ResolvedMotor | None) -> float | None:
    """The greatest that the motor can put on the belt, and that the belt can take."""
    limits = [drive.greatest_force]
    # A rated torque alone says nothing of what the motor gives for a moment.
    if motor and motor.greatest_torque and motor.greatest_torque != motor.figures.rated_torque:
        limits.append(2000 * motor.greatest_torque / drive.motor_pulley.pitch_diameter)
    return min(filter(None, limits), default=None)


def belt_drive(axis: Axis, given: Belt, motor: ResolvedMotor | None, seat: float, clear: float) -> BeltDrive:
    record, shaft = _record(axis, given), motor.shaft_diameter if motor else None
    width = given.width or record.width or 0
    motor_teeth, screw_teeth = _teeth(given, record, axis.motor.ratio, (shaft or 0, seat))
    first = _pulley(given, record, width, motor_teeth, shaft, "motor")
    second = _pulley(given, record, width, screw_teeth, seat, "screw")
    if axis.motor.coupling_inertia:
        second = replace(second, inertia=axis.motor.coupling_inertia)
    teeth = _belt_teeth(given, record.pitch, first, second, clear)
    distance = belts.center_distance(first.pitch_diameter, second.pitch_diameter, teeth * record.pitch)
    stated = given.tension or (axis.motor.side_load and axis.motor.side_load / 2)
    # Of the pulleys whose material and inertia are both left open.
    light = first.inertia * (screw_teeth / motor_teeth) ** 2
    light += 0 if axis.motor.coupling_inertia else second.inertia
    drive = BeltDrive(
        record=record,
        width=width,
        height=record.height or _HEIGHT * record.pitch,
        motor_pulley=first,
        screw_pulley=second,
        center_distance=distance,
        teeth=teeth,
        angle=given.angle,
        folded=given.folded,
        tension=stated,
        tension_given=bool(stated),
        rated_torque=given.rated_torque,
        added_by_steel=0 if given.pulleys else light * (1 / ALUMINIUM - 1),
    )
    estimates, notices = [estimate("pulley_envelope", flange=_FLANGE * record.pitch)], []
    if not (given.motor_teeth or given.screw_teeth):
        notices.append(notice("pulleys_chosen", motor=motor_teeth, screw=screw_teeth))
    if not given.length:
        notices.append(notice("belt_length", length=drive.length, teeth=teeth, distance=distance))
    if motor and "shaft_diameter" in motor.estimated:
        notices.append(notice("motor_shaft_usual", diameter=shaft))
    tension = stated
    if not tension and (force := _force_to_pass(drive, motor)):
        tension = force / 2
        notices.append(notice("belt_tension_chosen", tension=tension, force=force))
    specific = given.specific_stiffness or record.specific_stiffness
    if not specific and record.cord_tension:
        specific = _STIFFNESS_PER_TENSION * record.cord_tension
        estimates.append(estimate("belt_stiffness"))
    stiffness = specific and belts.torsional_stiffness(specific, drive.span, second.pitch_diameter)
    return replace(
        drive, tension=tension, stiffness=stiffness, estimates=tuple(estimates), notices=tuple(notices)
    )
