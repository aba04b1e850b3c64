"""The heights to which a nut block and risers are made."""

from typing import Self

from pydantic import model_validator

from screwcad.errors import InputError
from screwcad.reading.fields import Frozen, Size


class NutBlock(Frozen):
    #: From the screw's axis up to the block's top.
    height: Size | None = None
    #: From the base up to the block's top.
    table_height: Size | None = None

    @model_validator(mode="after")
    def _one_height(self) -> Self:
        if (self.height is None) == (self.table_height is None):
            raise InputError("give either height, from the screw's axis, or table_height, from the base.")
        return self


class Risers(Frozen):
    #: From the base up to the screw's axis.
    axis_height: Size
