"""The time in a file. It never comes from the clock, so that the same input gives the same bytes."""

import os
import re
from datetime import UTC, datetime

from screwcad.errors import InputError, quoted

#: For a format that must have a time: the earliest that a ZIP archive can hold.
NO_DATE = datetime(1980, 1, 1, tzinfo=UTC)


def source_date() -> datetime | None:
    """What SOURCE_DATE_EPOCH says, if it is set. Ask early: libraries read it too, and crash on a bad one."""
    seconds = os.environ.get("SOURCE_DATE_EPOCH")
    if seconds is None:
        return None
    if not re.fullmatch("[0-9]{1,10}", seconds):
        cause = f"{quoted(seconds)} is not a time. Give whole seconds since 1970, such as 1767225600."
        raise InputError(cause, "SOURCE_DATE_EPOCH")
    return datetime.fromtimestamp(int(seconds), UTC)
