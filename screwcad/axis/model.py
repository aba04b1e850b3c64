"""What the user asked for: the keys of an axis file."""

import json
from collections.abc import Callable
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import PrivateAttr, field_validator, model_validator

from screwcad.axis.between import NutBlock, Risers
from screwcad.axis.duty import Duty, Factors, Motor, Mounting, Require, Spans
from screwcad.axis.ends import Ends
from screwcad.axis.machining import Machining
from screwcad.axis.sliding import Sliding
from screwcad.axis.title_block import TitleBlock
from screwcad.axis.transmission import Belt, Coupling, belt_ratio
from screwcad.catalog.index import Catalog
from screwcad.catalog.order import Order
from screwcad.catalog.records import AnyNutMaterial
from screwcad.errors import InputError, placed
from screwcad.model.notice import Notice
from screwcad.reading.fields import ANY_SPELLING, Angle, Frozen, Path, Size, Text

__all__ = ["FORMAT_VERSION", "NO_SUPPORT", "Axis", "Mounting", "Supports"]

FORMAT_VERSION = 1
#: In place of a unit's name. At the drive end, it leaves the whole shaft without supports.
NO_SUPPORT = "none"

MountBy = Annotated[Literal["upright", "axial"], ANY_SPELLING]


class Supports(Frozen):
    fixed: Text | None = None
    far: Text | None = None
    #: A flanged unit mounted the other way round, with its spigot away from the ball nut.
    fixed_reversed: bool = False
    far_reversed: bool = False
    #: Which holes of a unit on a foot it is bolted by. Absent: the upright ones.
    fixed_mount_by: MountBy | None = None
    far_mount_by: MountBy | None = None
    #: The thickness of the plate that axial holes or a flange block are bolted to.
    plate: Size | None = None
    #: How far the shaft stands out of a set-screw block at the drive end.
    overhang: Size | None = None
    #: The shaft of a turning nut is clamped at its drive end, so that it cannot turn too.
    clamped: bool = False

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        if value.strip().lower() != NO_SUPPORT:
            raise InputError("write `none`, or name the units, as in {fixed: BK12, far: BF12}.")
        return {"fixed": NO_SUPPORT}

    @field_validator("fixed", "far")
    @classmethod
    def _any_case(cls, name: str | None) -> str | None:
        return NO_SUPPORT if name and name.lower() == NO_SUPPORT else name


@lru_cache(maxsize=16)
def _duty_json(duty: Duty) -> str:
    """Every candidate of a selection writes the same one."""
    return json.dumps(duty.model_dump(mode="json", exclude_defaults=True))


class Axis(Frozen):
    """One screw axis. `screwcad.load` makes it; a key that is not given is `None`."""

    screwcad: int = FORMAT_VERSION
    name: Text | None = None
    #: An order code, a model, or a screw's figures.
    screw: Any = None
    stroke: Size | None = None
    #: Overall. This and the next five override the order code.
    length: Size | None = None
    grade: Text | None = None
    clearance: Text | None = None
    hand: Annotated[Literal["right", "left"], ANY_SPELLING] | None = None
    #: The end that the nut's flange faces.
    flange: Annotated[Literal["drive", "far"], ANY_SPELLING] | None = None
    #: Turns the nut and a bought housing about the axis, right-handed about X.
    nut_angle: Angle = 0
    #: Of a lead screw.
    nut_material: AnyNutMaterial | None = None
    sliding: Sliding = Sliding.trusted()
    ends: Ends = Ends.trusted()
    mounting: Mounting | None = None
    supports: Supports = Supports.trusted()
    bracket: Text | None = None
    nut_block: NutBlock | None = None
    risers: Risers | None = None
    machining: Machining = Machining.trusted()
    drawing: TitleBlock = TitleBlock.trusted()
    duty: Duty | None = None
    factors: Factors = Factors.trusted()
    require: Require = Require.trusted()
    motor: Motor = Motor.trusted()
    coupling: Coupling | None = None
    belt: Belt | None = None
    spans: Spans = Spans.trusted()
    method: Text | None = None
    #: `advisory`: the maker's formulas alone judge buckling and whirling.
    beam: Annotated[Literal["binding", "advisory"], ANY_SPELLING] = "binding"
    catalogs: tuple[Text, ...] = ()

    _catalog: Catalog = PrivateAttr()
    _order: Order | None = PrivateAttr(default=None)
    _place: Callable[[Path], str] = PrivateAttr()
    _notices: tuple[Notice, ...] = PrivateAttr(default=())
    #: The keys that the screw's name has filled in, as they were given. They do not bind another screw.
    _as_given: dict[str, Any] = PrivateAttr(default={})

    @field_validator("coupling", "belt", "nut_block", "risers", mode="before")
    @classmethod
    def _none(cls, value: Any) -> Any:
        return None if isinstance(value, str) and value.strip().lower() == "none" else value

    def _private(self, name: str) -> Any:
        # As an attribute it takes pydantic twenty times as long, and a selection reads these all the time.
        return self.__pydantic_private__[name]  # type: ignore[index]

    @property
    def catalog(self) -> Catalog:
        """The shipped catalogues, and the user's own that this axis was loaded with."""
        return self._private("_catalog")

    @property
    def order(self) -> Order | None:
        """What `screw` states."""
        return self._private("_order")

    @property
    def notices(self) -> tuple[Notice, ...]:
        """About how the axis was written."""
        return self._private("_notices")

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(each.text for each in self.notices)

    @property
    def needed_stroke(self) -> float | None:
        """The stroke that is given, or else the one that the duty's phases need."""
        return self.stroke or (self.duty.least_stroke if self.duty else None)

    def place(self, *path: str | int) -> str:
        """Where a key stands, for an error about it."""
        return self._private("_place")(path)

    def with_belt_ratio(self) -> "Axis":
        """This axis with `motor.ratio` set by its belt. Raises `InputError` for keys that contradict."""
        with placed(self.place("coupling")):
            if self.coupling and self.belt:
                raise InputError("a screw is driven by a coupling or by a belt. Leave one of the two out.")
            if self.coupling and (self.motor.ratio != 1 or self.motor.side_load):
                raise InputError("it joins the motor straight to the screw, with no ratio and no side load.")
        if not self.belt:
            return self
        with placed(self.place("belt")):
            ratio = belt_ratio(self.belt, self.motor)
        return self.model_copy(update={"motor": self.motor.model_copy(update={"ratio": ratio})})

    def with_order(self, order: Order, **changes: Any) -> "Axis":
        """This axis with another screw, and with `changes` to its fields, which are taken as valid."""
        same = self.order and self.order.screw.model == order.screw.model
        given = {} if same else self._private("_as_given")
        axis = self.model_copy(update={"screw": order.screw.model} | given | changes)
        axis._order = order
        return axis

    def to_dict(self) -> dict[str, Any]:
        """The axis file as JSON data, which `screwcad.load` takes as it is."""
        data: dict[str, Any] = {"screwcad": FORMAT_VERSION} | self.model_dump(
            mode="json", exclude_defaults=True, include=self.model_fields_set - {"duty"}
        )
        if (belt := self.belt) and (belt.ratio or (belt.motor_teeth and belt.screw_teeth)):
            # The belt states it, and a copy would contradict the next change to the belt.
            data.get("motor", {}).pop("ratio", None)
        elif belt and (belt.motor_teeth or belt.screw_teeth):
            # One pulley's teeth need the ratio, even where that is the default.
            data.setdefault("motor", {})["ratio"] = self.motor.ratio
        if self.duty:
            data["duty"] = json.loads(_duty_json(self.duty))
        return {key: data[key] for key in type(self).model_fields if key in data}
