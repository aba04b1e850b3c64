"""The duty, as an axis file states it: a motion there and back, phases, moves or a recorded trace."""

from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from screwcad import limits
from screwcad.axis.moves import Move, Stage, possible, stages_by_move
from screwcad.axis.phases import Phase, require_whole_cycle
from screwcad.axis.requirements import Factors, GivenSpan, Motor, Mounting, Require, Spans, within
from screwcad.axis.trace import Trace
from screwcad.errors import InputError, quoted, suggestion
from screwcad.reading.fields import ANY_SPELLING, Distance, Force, Frozen, Mass, Number, Quantity, Time
from screwcad.reading.units import PLUS_MINUS

__all__ = ["Duty", "Factors", "GivenSpan", "Motor", "Mounting", "Phase", "Require", "Spans"]

_ANGLES = {"horizontal": 0.0, "vertical": 90.0}
_ONLY_OF_A_MOTION = (
    "speed", "acceleration", "deceleration_time", "friction", "resistance", "process_force", "mass_at_rest",
)  # fmt: skip
_NOT_WITH_MOVES = ("speed", "acceleration", "acceleration_time", "deceleration_time", "forces")
_SHARED = ("mass", "mass_at_rest", "resistance", "process_force")
_MOST_SCREWS = 16

#: It acts both ways, so it may be written with ±.
Resistance = Annotated[float, Quantity("force", bare=True, sign="not negative", marks=PLUS_MINUS)]
Friction = Annotated[
    float, Quantity("number", bare=True, sign="not negative"), within(0, 1, "a coefficient from 0 to 1")
]


class _Slope(Quantity, frozen=True):
    """Marks an angle above the horizontal, which may be written as a word."""

    def read(self, value: Any) -> float:
        word = value.strip().lower() if isinstance(value, str) else ""
        if word in _ANGLES:
            return _ANGLES[word]
        if word[:1].isalpha():
            raise InputError(f"{quoted(value)} is no word or angle known here. {suggestion(word, _ANGLES)}")
        angle = super().read(value)
        if abs(angle) > 90.01:
            raise InputError(f"an angle from the horizontal is at most 90 deg, not {quoted(value)}.")
        return max(-90.0, min(angle, 90.0))

    def write(self, value: float) -> str | float:
        return next((word for word, angle in _ANGLES.items() if angle == value), super().write(value))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"enum": list(_ANGLES)}, super().__get_pydantic_json_schema__(schema, handler)]}


def _not_too_many(phases: Any) -> Any:
    if isinstance(phases, list | tuple) and len(phases) > limits.PHASES:
        raise InputError(f"{len(phases)} phases are more than the {limits.PHASES} that a duty may have.")
    return phases


def _few_moves(moves: Any) -> Any:
    if isinstance(moves, list | tuple) and len(moves) > limits.PHASES:
        raise InputError(f"{len(moves)} moves are more than the {limits.PHASES} that a duty may have.")
    return moves


def _whole_count(count: float) -> float:
    if count not in range(1, _MOST_SCREWS + 1):
        raise InputError(f"must be a whole number from 1 to {_MOST_SCREWS}.")
    return count


class Duty(Frozen):
    #: Degrees from the horizontal. Its sign does not say which end is up: `drive_end` does.
    orientation: Annotated[float, _Slope("angle", sign="any")] = 0.0
    #: Absent: the bottom, where the weight compresses the shaft.
    drive_end: Annotated[Literal["top", "bottom"], ANY_SPELLING] | None = None
    mass: Mass | None = None
    #: What is left of `mass` while the axis waits.
    mass_at_rest: Mass | None = None
    #: Side by side. They share the mass and the forces equally, and each has a motor of its own.
    screws: Annotated[Number, AfterValidator(_whole_count)] = 1
    friction: Friction | None = None
    resistance: Resistance | None = None
    #: Against the motion, over the whole stroke and both ways.
    process_force: Resistance | None = None
    speed: Annotated[float, Quantity("speed")] | None = None
    acceleration_time: Time | None = None
    acceleration: Annotated[float, Quantity("acceleration")] | None = None
    #: Absent: as the acceleration.
    deceleration_time: Time | None = None
    phases: Annotated[tuple[Phase, ...], BeforeValidator(_not_too_many)] = ()
    moves: Annotated[tuple[Move, ...], BeforeValidator(_few_moves), AfterValidator(possible)] = ()
    trace: Trace | None = None
    #: `total`: the phases' forces hold the weight and inertia of `mass`. `process`: those are to be added.
    forces: Annotated[Literal["total", "process"], ANY_SPELLING] | None = None
    #: Guides hold the nut sideways. A ram has none.
    guided: bool | None = None
    #: There and back, or once through the phases. Absent: without a rest.
    cycles_per_minute: Number | None = None
    approach: Annotated[Literal["one-way", "both-ways"], ANY_SPELLING] = "both-ways"
    temperature_rise: Annotated[float, Quantity("temperature_rise", sign="not negative")] | None = None
    #: Of each screw, between two fixed supports: as a force, or as the rise whose growth it takes up.
    pretension: Force | None = None
    pretension_rise: Annotated[float, Quantity("temperature_rise")] | None = None
    #: The axis is homed again once it is warm.
    homed_warm: bool | None = None
    #: How far the table pitches or yaws on its way, and the distance from the screw to the point of work.
    tilt: Annotated[float, Quantity("angle", sign="any", marks=PLUS_MINUS)] | None = None
    tilt_offset: Distance | None = None

    def __hash__(self) -> int:
        # A selection looks its duty up for every screw, and a thousand phases take long to hash.
        return hash((self.mass, self.speed, len(self.phases), self.phases[:1], self.moves[:1]))

    @property
    def has_path(self) -> bool:
        """Whether moves or a trace say where the nut is at each instant."""
        return bool(self.moves or self.trace)

    @property
    def stages(self) -> tuple[Stage, ...]:
        """Of the moves or the trace."""
        return _stages(self) if self.has_path else ()

    def eased_path(self, load: float, speed: float) -> dict[str, Any]:
        """The moves and the trace, with these shares of their forces and speeds."""
        moves = tuple(move.eased(load, speed) for move in self.moves)
        return {"moves": moves, "trace": self.trace and self.trace.eased(load, speed)}

    @property
    def counts_turns(self) -> bool:
        """Whether some phase gives its speed in rpm, so that the cycle depends on the lead."""
        return bool(self.phases) and _counts_turns(self)

    @property
    def least_stroke(self) -> float | None:
        """The stroke that the cycle needs, if it states a travel or a position."""
        return _least_stroke(self) if self.phases or self.has_path else None

    def on_one_screw(self, stroke: float) -> "Duty":
        """One screw's equal share of the loads. A lone phase that states no travel gets the stroke."""
        duty = self
        if self.phases and self.phases[0].open_ended:
            duty = self.model_copy(update={"phases": (self.phases[0].model_copy(update={"travel": stroke}),)})
        if self.screws == 1:
            return duty
        shares = {key: load / self.screws for key in _SHARED if (load := getattr(self, key))}
        phases = tuple(
            phase.model_copy(update={"force": tuple(force / self.screws for force in phase.force)})
            for phase in duty.phases
        )
        path = self.eased_path(1 / self.screws, 1)
        return duty.model_copy(update=shares | path | {"phases": phases, "screws": 1})

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if len(forms := [key for key in ("phases", "moves", "trace") if getattr(self, key)]) > 1:
            raise InputError(f"{' and '.join(forms)} each state the whole cycle: give one of them.")
        if self.phases:
            self._complete_phases()
        elif self.has_path:
            self._complete_path(forms[0])
        else:
            self._complete_motion()
        if self.mass and self.mass_at_rest and self.mass_at_rest > self.mass:
            raise InputError("mass_at_rest is a part of mass, and cannot exceed it.")
        if self.pretension and self.pretension_rise:
            raise InputError("give pretension or pretension_rise, not both.")
        if (self.tilt is None) != (self.tilt_offset is None):
            raise InputError("tilt and tilt_offset go together: give both, or neither.")
        if self.drive_end and not self.orientation:
            raise InputError("a horizontal axis has no top or bottom. Give its orientation, or no drive_end.")
        return self

    def _complete_phases(self) -> None:
        if extra := [key for key in _ONLY_OF_A_MOTION if getattr(self, key) is not None]:
            raise InputError(f"phases state the whole load and movement: leave out {' and '.join(extra)}.")
        require_whole_cycle(self.phases)
        if self.forces == "process" and not self.mass:
            raise InputError("forces: process adds the weight and inertia of the mass. Give that mass.")
        ramp = self.acceleration_time or 0
        for number, phase in enumerate(self.phases, 1):
            if phase.speed_follows and phase.time and phase.time < 2 * ramp * (1 - 1e-9):
                raise InputError(
                    f"phase {number} lasts {phase.time:g} s, too short to start and stop in {ramp:g} s each. "
                    "If it does neither, give its speed in place of its time."
                )
        if self.cycles_per_minute and self.phases[0].share:
            raise InputError("shares already divide all the time, so cycles_per_minute cannot be given too.")

    def _complete_path(self, form: str) -> None:
        if extra := [key for key in _NOT_WITH_MOVES if getattr(self, key) is not None]:
            raise InputError(f"`{form}` states the whole movement: leave out {' and '.join(extra)} here.")
        if not self.mass:
            raise InputError(f"`{form}` needs the mass, from which weight, friction and inertia follow.")

    def _complete_motion(self) -> None:
        ramp = self.acceleration_time or self.acceleration
        given = {"mass": self.mass, "speed": self.speed, "acceleration_time (or acceleration)": ramp}
        if missing := [key for key, value in given.items() if not value]:
            raise InputError(f"this motion lacks {' and '.join(missing)}. Give that, or a list of phases.")
        if self.forces:
            raise InputError("`forces` says what the phases' forces hold, and a motion has no phases.")
        if self.acceleration_time and self.acceleration:
            raise InputError("give acceleration_time or acceleration, not both.")


@lru_cache(maxsize=16)
def _counts_turns(duty: Duty) -> bool:
    return any(phase.rpm for phase in duty.phases)


@lru_cache(maxsize=16)
def _stages(duty: Duty) -> tuple[Stage, ...]:
    if duty.trace:
        return duty.trace.stages
    return tuple(stage for stages in stages_by_move(duty.moves) for stage in stages)


@lru_cache(maxsize=16)
def _least_stroke(duty: Duty) -> float | None:
    if duty.has_path:
        return max(max(stage.at) for stage in duty.stages)
    return max((max(phase.travel or 0, *(phase.at or (0,))) for phase in duty.phases), default=0) or None
