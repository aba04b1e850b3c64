"""What a catalogue says about a screw, a support or a shaft end. A figure it does not give is `None`.

Figures are in screwcad's units: mm, N, kg, rpm, N·m, N/µm, kg·m² and degrees.
"""

import re
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from screwcad.errors import InputError
from screwcad.reading.fields import (
    ANY_SPELLING,
    Angle,
    Distance,
    Force,
    Frozen,
    Inertia,
    Lead,
    Length,
    Mass,
    Number,
    Offset,
    Quantity,
    Rpm,
    Stiffness,
    Text,
    Torque,
)

#: In place of a column, for a record that is made up by rule.
ALL_SIZES = "all sizes"

Count = Annotated[int, Field(ge=1, le=100)]
Efficiency = Annotated[float, Quantity("number", bare=True, sign="not negative")]
NutMaterial = Literal["bronze", "brass", "plastic", "zinc"]

_PLASTICS = ("pom", "acetal", "delrin", "nylon", "polymer")
_LEAD_SCREW_NAME = re.compile(
    r"(?!.*(BALL|ROLLER)).*(\bACME\b|TRAPEZ|LEAD.?SCREW|\bTR? ?[0-9]{1,3} ?[X×*]|\bTR?8\b)", re.IGNORECASE
)


def _material_word(text: Any) -> Any:
    return "plastic" if isinstance(text, str) and text.strip().lower() in _PLASTICS else text


AnyNutMaterial = Annotated[NutMaterial, ANY_SPELLING, BeforeValidator(_material_word)]


class Correction(Frozen):
    """A misprint that the record puts right."""

    column: Text
    printed: Text
    reason: Text


class Doubt(Frozen):
    """A printed figure that is kept although it is probably wrong. `unsafe`: it flatters the part."""

    column: Text
    reason: Text
    unsafe: bool = False


class EstimatedFigure(Frozen):
    """A figure that no source gives, and the rule that derived it."""

    dimension: Text
    rule: Text


class Citation(Frozen):
    """Where a figure stands, if the record's own table does not print it."""

    column: Text
    source: Text
    #: `read`: the plain reading of a drawing's labels, which fits the printed figures.
    standing: Literal["printed", "read"] = "printed"
    note: Text = ""


class Record(Frozen):
    kind: ClassVar[str]

    model: Text
    maker: Annotated[Text, AfterValidator(lambda name: name or "own")] = "own"
    series: Text = ""
    catalogue: Text = ""
    #: Where to look it up: a page, or else the name of a table.
    page: Text = ""
    #: Of the user's own file. A shipped record counts in the catalogue's text, which only the tests read.
    line: Text = ""
    aliases: tuple[Text, ...] = ()
    #: Repeated in every result that uses the record.
    warning: Text | None = None
    corrections: tuple[Correction, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    estimates: tuple[EstimatedFigure, ...] = ()
    citations: tuple[Citation, ...] = ()
    #: Printed figures that have no field of their own, by the catalogue's letter.
    other: dict[Text, Text] = {}

    def __hash__(self) -> int:
        # Pydantic's would hash every field, and fail on `other`.
        return hash((self.model, self.line))

    @property
    def source(self) -> str:
        place = self.page or (self.line and f"line {self.line}")
        return f"{self.catalogue}, {place}" if self.catalogue and place else self.catalogue or place

    def citation(self, column: str) -> Citation | None:
        """That of a figure such as `nut.length`, or else that of its whole part."""
        cited = {citation.column: citation for citation in self.citations}
        return cited.get(column) or cited.get(column.partition(".")[0])

    def is_estimated(self, column: str) -> bool:
        names = (column, column.partition(".")[0])
        return any(estimate.dimension in names for estimate in self.estimates)

    def standing(self, column: str) -> Literal["printed", "read", "estimated"]:
        """How well a figure that the record holds is known."""
        if self.is_estimated(column):
            return "estimated"
        citation = self.citation(column)
        return citation.standing if citation else "printed"

    @property
    def has_solid(self) -> bool:
        """Whether it can be built on its own. A coupling's bores, say, follow from its axis."""
        return True


class Nut(Frozen):
    """A nut's outside. Its front is the end nearer the flange; angles count from the flange's long axis."""

    form: Annotated[Literal["flanged", "cylindrical", "block", "rotary", "sleeve"], ANY_SPELLING] | None = (
        None
    )
    diameter: Length | None = None
    length: Length | None = None
    mass: Mass | None = None
    #: Of a lead screw's nut.
    material: AnyNutMaterial | None = None
    #: Of the turning parts, where it is the nut that turns.
    inertia: Inertia | None = None
    double: bool = False
    spacer_length: Length | None = None
    #: The ground length of the body behind the flange; the rest is relieved.
    pilot_length: Length | None = None

    flange_form: (
        Annotated[Literal["round", "two-flats", "one-flat", "square", "rectangle"], ANY_SPELLING] | None
    ) = None
    flange_diameter: Length | None = None
    flange_thickness: Length | None = None
    #: From the flange's back face to the back of the nut. Absent: the flange is at the very front.
    body_length: Length | None = None
    #: Across two flats, or the side of a square.
    flange_width: Length | None = None
    #: Axis to flat, where the catalogue measures so.
    flat_distance: Length | None = None
    #: Along the long axis of a rectangle.
    flange_height: Length | None = None

    bolt_circle: Length | None = None
    hole_count: Count | None = None
    hole_angles: tuple[Angle, ...] = ()
    hole_diameter: Length | None = None
    counterbore_diameter: Length | None = None
    counterbore_depth: Length | None = None
    #: The bolt, where the catalogue names it in place of the hole; on a block nut, the tapped thread.
    bolt: Text | None = None

    #: The lubrication port's thread, or the diameter of a plain hole.
    port_thread: Text | None = None
    port_diameter: Length | None = None
    port_angle: Angle | None = None
    #: Evenly spaced, where there are several.
    port_count: Count | None = None
    #: From the flange's front face (a block nut's end) to the port.
    port_offset: Length | None = None

    #: The envelope of return tubes that stand out of the body: across, and from the axis.
    tube_width: Length | None = None
    tube_height: Length | None = None
    tube_radius: Length | None = None

    key_width: Length | None = None
    key_length: Length | None = None
    #: Over the body and the key.
    key_height: Length | None = None
    #: Of a nut that comes without its key. A double nut has one in each half, as far from either end.
    keyway_width: Length | None = None
    keyway_length: Length | None = None
    keyway_depth: Length | None = None
    keyway_offset: Length | None = None
    #: At the back of a nut that screws into its housing, within `length`.
    thread: Text | None = None
    thread_length: Length | None = None

    block_width: Length | None = None
    block_height: Length | None = None
    #: From the mounting face to the axis.
    center_height: Length | None = None
    hole_spacing: Length | None = None
    hole_spacing_along: Length | None = None
    hole_depth: Length | None = None

    #: The turning hub of a rotary nut, which takes the pulley.
    hub_diameter: Length | None = None
    hub_bolt_circle: Length | None = None
    hub_bolt: Text | None = None
    hub_hole_count: Count | None = None
    hub_hole_angles: tuple[Angle, ...] = ()
    hub_hole_depth: Length | None = None
    #: In the hub's face: it centres the pulley, and the tapped holes lie in its floor.
    recess_diameter: Length | None = None
    recess_depth: Length | None = None
    #: Of the turning part behind the housing, where that is not the hub's.
    tail_diameter: Length | None = None
    #: The outer ring of a rotary nut, and the distance to it from the front.
    housing_length: Length | None = None
    housing_offset: Distance | None = None
    #: The axial ratings of the bearing between ring and hub.
    bearing_dynamic_load: Force | None = None
    bearing_static_load: Force | None = None

    #: How far a seal (RR, ZZ, WPR) stands out of each end.
    seal_length: Distance | None = None
    seal_diameter: Length | None = None
    #: Overall, with wiper rings (WW).
    length_with_wipers: Length | None = None
    #: Each lubricator (QZ), and the overall length with two.
    lubricator_length: Length | None = None
    lubricator_diameter: Length | None = None
    length_with_lubricators: Length | None = None


class Stock(Frozen):
    """A length that the maker keeps, under its printed code."""

    code: Text
    line: Text = ""
    length: Length
    grade: Text | None = None
    clearance: Text | None = None
    #: THK's end mark: A or B for blank ends, Y for finished ones.
    ends: Text | None = None
    stroke: Length | None = None
    thread_length: Length | None = None
    #: From shoulder to shoulder.
    shoulder_length: Length | None = None
    #: Blank ends. The long one, at the drive end, takes what the thread and the short one leave.
    long_end_diameter: Length | None = None
    short_end_length: Length | None = None
    short_end_diameter: Length | None = None


def _sign_of_sliding(data: dict[str, Any]) -> str | None:
    """What shows a screw that states no technology to be a lead screw."""
    nut = data.get("nut")
    if (
        "thread_angle" in data
        or "permissible_thrust" in data
        or (isinstance(nut, dict) and "material" in nut)
    ):
        return "it has figures that only a lead screw has"
    if data.get("ball_diameter") or data.get("circuits"):
        return None
    if _LEAD_SCREW_NAME.match(str(data.get("model", ""))[:200]):
        return "it is named as one"
    if data.get("dynamic_load"):
        return None
    try:
        efficiency = Quantity("number", bare=True).read(data.get("efficiency") or 1)
    except InputError:
        # The field's own validation names the place.
        return None
    return "no ball screw has so low an efficiency" if efficiency <= 0.5 else None


class Screw(Record):
    """One rating of one model. A name with several ratings has a record for each."""

    kind = "screw"

    technology: Annotated[
        Literal["ball", "planetary-roller", "recirculating-roller", "inverted-roller", "lead"], ANY_SPELLING
    ] = "ball"
    make: Annotated[Literal["ground", "rolled", "peeled"], ANY_SPELLING] | None = None
    #: Whose factors judge it. Absent: its maker's, or THK's where the maker has none.
    method: Text | None = None

    #: The nominal diameter, which names the screw.
    diameter: Length
    #: Over the crests, where that is not the nominal diameter.
    outer_diameter: Length | None = None
    lead: Lead
    root_diameter: Length | None = None
    pitch_diameter: Length | None = None
    ball_diameter: Length | None = None
    #: Of a hollow shaft.
    bore: Length | None = None
    starts: Count | None = None
    #: Loaded circuits as rows x turns.
    circuits: Text | None = None
    #: Between a lead screw's two flanks: 30° for Tr, 29° for ACME, and 0° for a square thread.
    thread_angle: Annotated[float, Quantity("angle", sign="not negative")] | None = None
    #: The greatest over 300 mm, where no accuracy grade sets it.
    travel_error: Length | None = None

    dynamic_load: Force | None = None
    static_load: Force | None = None
    #: A cap on the working load, below the static rating.
    permissible_load: Force | None = None
    #: Of a lead nut, as THK rates it: the thrust that presses its flanks with 9.8 MPa.
    permissible_thrust: Force | None = None
    #: The share of the dynamic rating that a sprung nut takes against its spring.
    reverse_load_factor: Number | None = None
    #: The dynamic rating's factor in these accuracy grades.
    derated_grades: tuple[Text, ...] = ()
    derating: Number | None = None
    stiffness: Stiffness | None = None
    preloaded: bool = False
    preload: Force | None = None
    #: The greatest that the catalogue prints.
    preload_torque: Torque | None = None
    dn_limit: Number | None = None
    max_speed: Rpm | None = None
    #: Theoretical, driving and driven; then the practical ones, where those are printed instead.
    efficiency: Efficiency | None = None
    reverse_efficiency: Efficiency | None = None
    practical_efficiency: Efficiency | None = None
    practical_reverse_efficiency: Efficiency | None = None

    #: The greatest axial play, where no clearance mark sets it.
    axial_play: Distance | None = None
    #: The clearance marks, accuracy grades and seal marks that this rating is sold with. Empty: not stated.
    clearances: tuple[Text, ...] = ()
    grades: tuple[Text, ...] = ()
    seals: tuple[Text, ...] = ()
    max_length: Length | None = None
    max_stroke: Length | None = None
    standard_lengths: tuple[Length, ...] = ()
    stock: tuple[Stock, ...] = ()
    #: Sold only in its stock lengths, with the ends finished.
    finished_ends: bool = False
    #: The records of those ends. Absent: the supports' usual ends are fitted to the stock lengths.
    finished_drive_end: Text | None = None
    finished_far_end: Text | None = None
    #: Sold with its journals turned straight from the thread: no collar, and no spanner flats.
    kit_ends: bool = False
    #: Of an inverted screw: its roller set, and the push tube behind it.
    roller_length: Length | None = None
    tube_diameter: Length | None = None

    shaft_mass: Annotated[float, Quantity("mass_per_length")] | None = None
    shaft_inertia: Annotated[float, Quantity("inertia_per_length")] | None = None
    #: Of the rollers, when the shaft turns.
    roller_inertia: Inertia | None = None
    nut_grease: Annotated[float, Quantity("volume")] | None = None
    shaft_grease: Annotated[float, Quantity("volume_per_length")] | None = None

    #: The catalogue's pairing, the usual one first. Empty: by diameter, from the shaft-end tables.
    fixed_supports: tuple[Text, ...] = ()
    far_supports: tuple[Text, ...] = ()

    nut: Nut = Nut.trusted()
    #: The second nut of a screw-spline.
    spline_nut: Nut | None = None

    @property
    def crest_diameter(self) -> float:
        return self.outer_diameter or self.diameter

    @property
    def technology_family(self) -> str:
        """`ball`, `roller` or `lead`."""
        return self.technology.rpartition("-")[2]

    @model_validator(mode="before")
    @classmethod
    def _with_technology(cls, data: Any) -> Any:
        if not isinstance(data, dict) or data.get("technology") or not (sign := _sign_of_sliding(data)):
            return data
        guess = {"dimension": "technology", "rule": f"taken for a lead screw, since {sign}"}
        return data | {"technology": "lead", "estimates": [*data.get("estimates", ()), guess]}

    @model_validator(mode="after")
    def _possible(self) -> Self:
        nut = self.nut
        if (self.thread_angle or 0) > 60:
            raise InputError(f"thread_angle must be at most 60°, not {self.thread_angle:g}°.")
        for inner, smaller, outer, larger in (
            ("root_diameter", self.root_diameter, "diameter", self.crest_diameter),
            ("root_diameter", self.root_diameter, "pitch_diameter", self.pitch_diameter),
            ("bore", self.bore, "root_diameter", self.root_diameter or self.diameter),
            ("diameter", self.crest_diameter, "nut.diameter", nut.diameter),
            ("nut.diameter", nut.diameter, "nut.flange_diameter", nut.flange_diameter),
            ("nut.diameter", nut.diameter, "nut.bolt_circle", nut.bolt_circle),
            ("nut.bolt_circle", nut.bolt_circle, "nut.flange_diameter", nut.flange_diameter),
            ("nut.flange_thickness", nut.flange_thickness, "nut.length", nut.length),
        ):
            if smaller and larger and smaller >= larger:
                raise InputError(f"{inner} ({smaller:g} mm) must be less than {outer} ({larger:g} mm).")
        return self


class Support(Record):
    """A bearing unit. Its front is the face towards the ball nut; a flanged unit's front is its spigot."""

    kind = "support"

    role: Annotated[Literal["fixed", "far"], ANY_SPELLING]
    form: Annotated[Literal["foot", "flange"], ANY_SPELLING]
    journal: Length
    mass: Mass | None = None
    #: The far unit that goes with this fixed one.
    mate: Text | None = None
    lock_nut: Text | None = None
    snap_ring: Text | None = None
    #: A self-aligning insert that grips a plain shaft with set screws. It is a far unit with radial ratings,
    #: and may stand at the drive end too.
    set_screws: bool = False

    bearing: Text | None = None
    bearing_count: Count = 1
    bearing_width: Length | None = None
    bearing_diameter: Length | None = None
    #: Axial on a fixed unit, radial on a far one.
    dynamic_load: Force | None = None
    static_load: Force | None = None
    #: The static axial load that the maker permits.
    permissible_load: Force | None = None
    stiffness: Stiffness | None = None
    preload_torque: Torque | None = None
    max_speed: Rpm | None = None

    length: Length
    #: Of the foot, or across a flange's flats.
    width: Length | None = None
    height: Length | None = None
    center_height: Length | None = None
    tower_width: Length | None = None
    foot_height: Length | None = None
    hole_spacing: Length | None = None
    hole_spacing_along: Length | None = None
    #: From the face to the nearer holes.
    hole_offset: Length | None = None
    #: Four holes along the axis, `hole_spacing` apart: two level with the axis, and two this far below it.
    axial_hole_spacing: Length | None = None
    axial_hole_diameter: Length | None = None

    spigot_diameter: Length | None = None
    spigot_length: Length | None = None
    #: Of what the spigot and the flange leave of the length, behind the flange.
    boss_diameter: Length | None = None
    flange_diameter: Length | None = None
    flange_thickness: Length | None = None
    #: A flange has `width` between two flats only, at its sides.
    two_flats: bool = False
    bolt_circle: Length | None = None
    hole_angles: tuple[Angle, ...] = ()
    hole_diameter: Length | None = None
    counterbore_diameter: Length | None = None
    counterbore_depth: Length | None = None
    bolt: Text | None = None

    #: From the front face to the bearings, and from the back face.
    bearing_depth: Distance | None = None
    back_bearing_depth: Distance | None = None
    #: Bearings, outer collar and lock nut. With set screws: from the front face to the end of their ring.
    stack_length: Length | None = None
    #: Of each collar; the inner one lies between the shaft's shoulder and the bearings.
    collar_length: Distance | None = None
    #: Behind the housing, outside `length`.
    cover_length: Length | None = None
    #: How far the lock nut stands out of the housing, mounted as usual and reversed.
    lock_nut_standout: Length | None = None
    reversed_lock_nut_standout: Length | None = None

    @property
    def thread_under_bearing(self) -> float:
        """Without a collar the lock nut meets the bearing, so its thread must start this far under that."""
        return (self.bearing_width or 0) / 4 if self.collar_length == 0 else 0

    @property
    def is_envelope(self) -> bool:
        """No catalogue has this unit: it only shows the room that one needs."""
        return any(estimate.dimension == ALL_SIZES for estimate in self.estimates)


class ShaftEnd(Record):
    """A maker's recommended end for one screw diameter. Lengths count from the shoulder."""

    kind = "shaft_end"

    #: H, J, K, Y or FLRBU.
    form: Text
    #: Empty: only the screws that name it have this end.
    supports: tuple[Text, ...] = ()
    screw_diameter: Length | None = None
    journal: Length
    #: With the lock-nut thread, without the coupling seat.
    journal_length: Length
    thread: Text | None = None
    thread_length: Length | None = None
    seat_diameter: Length | None = None
    seat_length: Length | None = None
    #: A shoulder of its own, between the journal and the screw.
    shoulder_diameter: Length | None = None
    shoulder_length: Length | None = None
    #: Spanner flats on the full diameter.
    flats_width: Length | None = None
    flats_offset: Length | None = None
    flats_length: Length | None = None
    keyway_width: Length | None = None
    keyway_depth: Length | None = None
    keyway_length: Length | None = None
    keyway_fit: Text | None = None
    keyway_depth_tolerance: Text | None = None
    #: From the shaft's end to a closed keyway.
    keyway_offset: Length | None = None
    #: Two flats at right angles on the coupling seat.
    seat_flats_width: Length | None = None
    seat_flats_length: Length | None = None
    groove_diameter: Length | None = None
    groove_width: Length | None = None
    #: To the groove's outer wall.
    groove_position: Length | None = None
    chamfer: Length | None = None
    fillet: Length | None = None
    journal_fit: Text | None = None
    seat_fit: Text | None = None
    groove_fit: Text | None = None
    groove_width_fit: Text | None = None
    groove_position_fit: Text | None = None
    #: To the housing's face: a flanged unit as usual and reversed, and a foot unit.
    flange_face: Offset | None = None
    reversed_flange_face: Offset | None = None
    foot_face: Offset | None = None

    @property
    def has_solid(self) -> bool:
        return False


class LockNut(Record):
    kind = "lock_nut"

    thread: Text
    set_screw: Text | None = None
    diameter: Length
    nose_diameter: Length | None = None
    length: Length
    thickness: Length | None = None
    #: Across the flats.
    width: Length | None = None
    mass: Mass | None = None


class Bracket(Record):
    """A housing that joins a flanged nut to the table."""

    kind = "bracket"

    #: Empty: any whose nut fits the bore and the holes.
    screws: tuple[Text, ...] = ()
    width: Length
    height: Length
    length: Length
    #: From the mounting face to the axis.
    center_height: Length
    #: Of the plate that holds the mounting holes.
    plate_thickness: Length | None = None
    #: Of what lies beyond that plate, where that is narrower.
    tower_width: Length | None = None
    #: At 45°, on the two long edges that face away from the mounting face.
    chamfer: Length | None = None
    #: The long axis of the nut's flange points at the mounting face, and does not lie along it.
    upright_flange: bool = False
    bore: Length
    hole_spacing: Length
    hole_spacing_along: Length
    hole_offset: Length
    bolt: Text
    hole_depth: Length
    bolt_circle: Length
    #: Of the holes for the nut's flange, from its long axis. Empty: as the nut has them.
    hole_angles: tuple[Angle, ...] = ()
    nut_bolt: Text
    nut_hole_depth: Length
    mass: Mass | None = None
