"""The heights to which a nut block and risers are made."""

from typing import Any, Self

from pydantic import model_validator

from screwcad.errors import InputError
from screwcad.reading.fields import Frozen, Size


class NutBlock(Frozen):
    #: From the screw's axis up to the block's top.
    height: Size | None = None
    #: From the base up to the block's top.
    table_height: Size | None = None

    @model_validator(mode="before")
    @classmethod
    def _no_short_form(cls, value: Any) -> Any:
        if isinstance(value, str | int | float):
            raise InputError("give a height, as in {height: 30 mm}. A bought housing goes under `bracket`.")
        return value

    @model_validator(mode="after")
    def _one_height(self) -> Self:
        if (self.height is None) == (self.table_height is None):
            raise InputError("give either height, from the screw's axis, or table_height, from the base.")
        return self


class Risers(Frozen):
    #: From the base up to the screw's axis.
    axis_height: Size

    @model_validator(mode="before")
    @classmethod
    def _no_other_height(cls, value: Any) -> Any:
        """A plain height could be the riser's own, or the axis's."""
        if isinstance(value, str | int | float) or (isinstance(value, dict) and "height" in value):
            raise InputError(
                "give the height of the screw's axis above the base, as in {axis_height: 50 mm}."
            )
        return value
