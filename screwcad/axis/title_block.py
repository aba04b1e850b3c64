"""What the user states for the drawings' title blocks. None of it changes a check or a solid."""

import datetime
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from screwcad.reading.fields import Frozen, Text

#: At this length, all the entries together still leave a sheet room for its views.
Entry = Annotated[Text, Field(max_length=200)]


def _day(value: Any) -> Any:
    """A script may give a date, and so may a YAML reader other than ours."""
    return value.isoformat() if isinstance(value, datetime.date) else value


class Finish(Frozen):
    material: Entry | None = None
    hardness: Entry | None = None
    roughness: Entry | None = None


class TitleBlock(Finish):
    """Its own finish is the shaft's."""

    number: Entry | None = None
    revision: Entry | None = None
    date: Annotated[Entry, BeforeValidator(_day)] | None = None
    author: Entry | None = None
    general_tolerance: Entry | None = None
    #: Of the parts that are milled: the motor's mount, the nut block and the risers.
    parts: Finish = Finish.trusted()
