"""A duty given as phases, each with its force and its movement."""

from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from screwcad.errors import InputError
from screwcad.model.notice import Notice, notice
from screwcad.reading import units
from screwcad.reading.fields import ANY_SPELLING, Frozen, Length, Quantity, Time

# Three thirds written as 33.3 % still make a whole.
_SHARE_ROUNDING = 0.002


class _FromTo(Quantity, frozen=True):
    """Marks a pair of quantities. A single one stands for both."""

    def read(self, value: Any) -> Any:
        pair = value if isinstance(value, list | tuple) else (value, value)
        if len(pair) != 2:
            raise InputError("one value is needed here, or two as in [from, to].")
        return Quantity.read(self, pair[0]), Quantity.read(self, pair[1])

    def write(self, value: Any) -> Any:
        first, second = (Quantity.write(self, each) for each in value)
        return first if first == second else [first, second]

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        one = super().__get_pydantic_json_schema__(schema, handler)
        return {"anyOf": [one, {"type": "array", "items": one, "minItems": 2, "maxItems": 2}]}


class Phase(Frozen):
    #: At its start and its end. Positive compresses the shaft between the nut and the fixed support.
    force: Annotated[tuple[float, float], _FromTo("force", bare=True, sign="any")]
    #: The force swells from zero to `force` and back: as a whole wave, or as one arch.
    shape: Annotated[Literal["sine", "half-sine"], ANY_SPELLING] | None = None
    speed: Annotated[float, Quantity("speed", sign="not negative")] | None = None
    rpm: Annotated[float, Quantity("rpm", bare=True, sign="not negative")] | None = None
    travel: Length | None = None
    time: Time | None = None
    share: Annotated[float, Quantity("share")] | None = None
    #: The part of the stroke, from the drive end. Absent: the worst position.
    at: Annotated[tuple[float, float], _FromTo("length", bare=True, sign="not negative")] | None = None

    @property
    def distance(self) -> float | None:
        """The travel, if it is stated: as such, or by `at` alone."""
        if self.travel or self.time or self.share or not self.at:
            return self.travel
        return abs(self.at[1] - self.at[0]) or None

    @property
    def speed_follows(self) -> bool:
        """From the travel and the time, which make it a move from rest to rest."""
        return self.speed is None and self.rpm is None

    @property
    def open_ended(self) -> bool:
        """Nothing says how far it goes, or for how long."""
        return not (self.distance or self.time or self.share)

    @property
    def moves(self) -> bool:
        return bool(self.speed or self.rpm or self.distance)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.speed is not None and self.rpm is not None:
            raise InputError("give speed or rpm, not both.")
        if self.share and (self.time or self.travel):
            raise InputError("a phase with a share has no time or travel of its own.")
        if self.shape and self.force[0] != self.force[1]:
            raise InputError(f"a {self.shape} phase takes one force, its peak.")
        if self.travel and self.at and self.travel > (room := abs(self.at[1] - self.at[0])) + 1e-6:
            raise InputError(
                f"a travel of {self.travel:g} mm does not fit in the {room:g} mm that `at` spans."
            )
        rate = self.rpm if self.speed is None else self.speed
        if rate is None:
            if not (self.travel and self.time):
                raise InputError("this phase needs its speed or rpm. For a rest, write rpm: 0.")
        elif self.travel and self.time:
            raise InputError("give two of travel, time and speed or rpm: the third follows from them.")
        elif self.open_ended and (self.at or not rate):
            raise InputError("this phase needs its travel, time or share.")
        elif self.distance and not rate:
            raise InputError("a phase that travels needs a speed above zero. A rest takes a time or a share.")
        return self


def require_whole_cycle(phases: tuple[Phase, ...]) -> None:
    """Refuse phases that do not make one cycle."""
    if len(phases) > 1 and (open_ended := [n for n, phase in enumerate(phases, 1) if phase.open_ended]):
        cause = "needs its travel, time or share. Only a lone phase runs over the whole stroke."
        raise InputError(f"phase {open_ended[0]} {cause}")
    shares = [phase.share for phase in phases if phase.share]
    if shares and len(shares) != len(phases):
        raise InputError("give every phase a share, or none: shares do not mix with times and travels.")
    if shares and abs(sum(shares) - 1) > _SHARE_ROUNDING:
        rest = f" For a rest, add {{force: 0, rpm: 0, share: {100 - 100 * sum(shares):.4g} %}}."
        total = f"the phases' shares add up to {100 * sum(shares):.4g} %, not 100 %."
        raise InputError(total + rest * (sum(shares) < 1))
    if not any(phase.moves for phase in phases):
        raise InputError("no phase moves. Give at least one a speed or rpm above zero.")


def bare_forces(written: Any) -> tuple[Notice, ...]:
    """Warnings of forces without a unit among others in kN, where the unit was probably forgotten."""
    forces: list[tuple[int, float, str]] = []
    for number, phase in enumerate(written, start=1):
        given = phase.get("force", 0) if isinstance(phase, dict) else 0
        for force in given if isinstance(given, list | tuple) else [given]:
            forces.append((number, *units.split(str(force))))
    other = next((unit for _, _, unit in forces if unit and units.factor("force", unit) != 1), None)
    return tuple(
        notice("bare_force", force=force, phase=number, unit=other)
        for number, force, unit in forces
        if other and force and not unit
    )
