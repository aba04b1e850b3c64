"""A shaft end of the user's own: steps from the shoulder outwards, each with its features."""

import re
from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from screwcad import limits
from screwcad.errors import InputError, quoted
from screwcad.reading.fields import ANY_SPELLING, Distance, Frozen, Size, Text

_METRIC_THREAD = re.compile(
    r"M\s?([0-9]+(?:[.,][0-9]+)?)(?:\s?[x×*]\s?([0-9]+(?:[.,][0-9]+)?))?", re.IGNORECASE
)


@lru_cache(maxsize=256)
def thread_size(thread: str) -> tuple[float, float | None]:
    """The major diameter and the pitch, if stated, of a metric thread such as M12x1."""
    match = _METRIC_THREAD.fullmatch(thread.strip())
    if not match or not 1 <= float(match[1].replace(",", ".")) <= 1000:
        raise InputError(f"{quoted(thread)} is not a metric thread, such as M12x1.")
    return float(match[1].replace(",", ".")), float(match[2].replace(",", ".")) if match[2] else None


class _Cut(Frozen):
    """`offset` counts from the step's outer end."""

    length: Size
    offset: Distance = 0


class OwnKeyway(_Cut):
    width: Size
    depth: Size


class OwnFlats(_Cut):
    width: Size
    pattern: Annotated[Literal["opposite", "right-angle", "single"], ANY_SPELLING] = "opposite"


class OwnGroove(Frozen):
    diameter: Size
    width: Size
    #: From the step's outer end to the groove's outer wall.
    offset: Size


class OwnStep(Frozen):
    length: Size
    diameter: Size | None = None
    thread: Text | None = None
    fit: Text | None = None
    chamfer: Distance | None = None
    keyway: OwnKeyway | None = None
    flats: OwnFlats | None = None
    groove: OwnGroove | None = None

    @property
    def size(self) -> float:
        return self.diameter or thread_size(self.thread or "")[0]

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if not self.diameter and not self.thread:
            raise InputError("a step needs a diameter or a thread.")
        size = self.size
        if self.thread and thread_size(self.thread)[0] != size:
            raise InputError(f"the thread {self.thread} does not have the step's diameter of {size:g} mm.")
        for name, cut in (("keyway", self.keyway), ("flats", self.flats)):
            if cut and cut.offset + cut.length > self.length + 1e-9:
                raise InputError(f"the {name} must lie within the step's {self.length:g} mm.")
        if (keyway := self.keyway) and (keyway.width > 0.6 * size or keyway.depth >= size / 2):
            raise InputError(f"the keyway is too large for a diameter of {size:g} mm.")
        if keyway and keyway.length <= keyway.width:
            raise InputError("the keyway must be longer than it is wide.")
        if (flats := self.flats) and not (
            0 if flats.pattern == "opposite" else size / 2
        ) < flats.width < size:
            raise InputError(f"flats {flats.width:g} mm wide cannot be cut on a diameter of {size:g} mm.")
        if (groove := self.groove) and (
            groove.diameter >= size or groove.offset + groove.width >= self.length
        ):
            raise InputError("the groove must lie within the step, below its diameter.")
        outer_length = groove.offset if groove else self.length
        if self.chamfer and self.chamfer >= min(outer_length, size / 4):
            raise InputError("the chamfer is too large for this step.")
        return self


class End(Frozen):
    """Written as a maker's mark (`H2`) or as a list of steps."""

    form: Text | None = None
    steps: Annotated[tuple[OwnStep, ...], Field(max_length=limits.SHAFT_END_STEPS)] = ()

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"form": value}
        return {"steps": value} if isinstance(value, list | tuple) else value

    @model_validator(mode="after")
    def _one_of_them(self) -> Self:
        if bool(self.form) == bool(self.steps):
            raise InputError("an end is either a maker's form, such as H2, or a list of steps.")
        return self


class Ends(Frozen):
    drive: End | None = None
    far: End | None = None
