"""What is required of the axis, the factors that judge it, and its motor."""

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from screwcad.catalog.motors import (
    Current,
    CurveSpeed,
    CurveTorque,
    FrameName,
    Inductance,
    MotorType,
    Resistance,
    StepAngle,
    Voltage,
    require_curve,
)
from screwcad.errors import InputError, quoted
from screwcad.reading import units
from screwcad.reading.fields import (
    ANY_SPELLING,
    Frozen,
    Inertia,
    Length,
    Number,
    Quantity,
    Rpm,
    Size,
    Text,
    Torque,
)

_AT_MOST = "≤|<=?"
_WITHIN = rf"(?:{_AT_MOST})?\s?{units.PLUS_MINUS}|{_AT_MOST}"

Mounting = Annotated[
    Literal["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"], ANY_SPELLING
]


def within(least: float, most: float, wanted: str) -> AfterValidator:
    """Marks a field that must lie in a range, which `wanted` puts in words."""

    def check(value: float) -> float:
        if not least <= value <= most:
            raise InputError(f"must be {wanted}.")
        return value

    return AfterValidator(check)


SafetyFactor = Annotated[Number, within(1, float("inf"), "1 or more: a smaller factor flatters the screw")]
Share = Annotated[float, Quantity("share")]


class Life(NamedTuple):
    amount: float
    unit: Literal["h", "km", "rev", "cycles"]


class _AnyLife(Quantity, frozen=True):
    """Marks a life in hours, distance, revolutions or cycles of the duty."""

    def read(self, value: Any) -> Any:
        value = self.unmarked(value)
        unit = units.split(value)[1] if isinstance(value, str) else ""
        if units.has_unit("length", unit):
            return Life(units.scaled(Quantity("length").read(value), 1e-6), "km")
        if units.has_unit("revolutions", unit):
            return Life(Quantity("revolutions").read(value), "rev")
        if units.has_unit("hours", unit):
            return Life(Quantity("hours").read(value), "h")
        if unit.lower() in ("cycle", "cycles"):
            return Life(Quantity("number", bare=True).read(units.split(value)[0]), "cycles")
        raise InputError(f"{quoted(value)} is no life. Give it in h, km, rev or cycles, as in '20000 h'.")

    def write(self, value: Any) -> str:
        return f"{value.amount:.14g} {value.unit}"

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return super().__get_pydantic_json_schema__(schema, handler) | {
            "description": "Units: h, km, rev, cycles"
        }


class Factors(Frozen):
    #: fw and fs.
    load: SafetyFactor | None = None
    static: SafetyFactor | None = None
    #: Of a preloaded nut, as a share of its dynamic rating.
    preload: Annotated[Share, within(0, 0.3, "at most 30 % of the dynamic rating")] | None = None
    #: Of the raceways, where they are softer than standard.
    hardness_hv: Annotated[Number, within(100, 1000, "a Vickers hardness: 58 HRC is 654")] | None = None
    #: At the shaft end's shoulders, for a method that asks for it.
    stress_concentration: SafetyFactor | None = None


class Require(Frozen):
    life: Annotated[Life, _AnyLife("hours", marks="≥|>=?")] | None = None
    reliability: Annotated[Share, within(0.9, 0.99, "from 90 % to 99 %")] | None = None
    #: Plus or minus, over the stroke.
    positioning: Annotated[float, Quantity("length", bare=True, marks=_WITHIN)] | None = None
    backlash: Annotated[float, Quantity("length", bare=True, sign="not negative", marks=_AT_MOST)] | None = (
        None
    )
    #: The feed for one pulse.
    resolution: Annotated[float, Quantity("length", bare=True, marks=_AT_MOST)] | None = None
    #: No load may turn the screw.
    self_locking: bool = False


def _point(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise InputError("a point of a curve is a speed and a torque, as in [600 rpm, 1.2 Nm].")
    return value


_Curve = Annotated[
    tuple[Annotated[tuple[CurveSpeed, CurveTorque], BeforeValidator(_point)], ...],
    Field(max_length=200),
    AfterValidator(require_curve),
]


class Motor(Frozen):
    """As the axis file states it. `motor_of` completes it from the catalogue."""

    model: Text | None = None
    type: MotorType | None = None
    frame: FrameName | None = None
    length: Size | None = None
    #: Its diameter, and its length from the mounting face.
    shaft: Size | None = None
    shaft_length: Size | None = None
    #: A stepper's pull-out torque, or a servo's peak torque.
    curve: _Curve = ()
    continuous_curve: _Curve = ()
    #: Of a stepper's driver.
    supply: Voltage | None = None
    current: Current | None = None
    microsteps: Annotated[int, Field(ge=1, le=1024)] | None = None
    #: A stepper's pull-out torque over what the duty may take.
    torque_factor: Annotated[Number, within(1, 10, "from 1 to 10")] | None = None
    holding_torque: Torque | None = None
    step_angle: StepAngle | None = None
    rated_current: Current | None = None
    resistance: Resistance | None = None
    inductance: Inductance | None = None
    rated_speed: Rpm | None = None
    max_speed: Rpm | None = None
    inertia: Annotated[float, Quantity("inertia", sign="not negative")] | None = None
    #: The load's inertia over the rotor's, as far as the drive can be tuned.
    max_inertia_ratio: Number | None = None
    rated_torque: Torque | None = None
    peak_torque: Torque | None = None
    #: Turns of the motor for one turn of the screw.
    ratio: Number = 1
    #: Of the belt or gear.
    efficiency: Annotated[Share, within(0, 1, "at most 100 %")] | None = None
    #: Of the coupling, pulley or gear on the screw.
    coupling_inertia: Inertia | None = None
    #: Of seals and bearings, at the screw.
    friction_torque: Torque | None = None
    #: The pull of a belt or gear across the drive end.
    side_load: Annotated[float, Quantity("force", bare=True, sign="not negative")] | None = None
    #: A brake holds the load at rest.
    brake: bool = False

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, value: Any) -> Any:
        return {"model": value} if isinstance(value, str) else value


class GivenSpan(Frozen):
    length: Length
    ends: Mounting


class Spans(Frozen):
    buckling: GivenSpan | None = None
    speed: GivenSpan | None = None
