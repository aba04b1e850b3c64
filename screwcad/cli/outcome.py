"""What a command returns."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from screwcad.errors import InputError

DONE, FAILED, NOT_DONE = 0, 1, 2


class Json(str):
    """Data that is written already."""


def json_text(data: Any, *, indented: bool) -> str:
    if not isinstance(data, Json):
        return json.dumps(data, indent=2 if indented else None, allow_nan=False)
    return json_text(json.loads(data), indented=True) if indented else data


@dataclass(frozen=True)
class Outcome:
    """Only the form that is printed gets made."""

    data: Callable[[], Any]
    text: Callable[[], str]
    status: int = DONE


def status_of(verdict: str, strict: bool) -> int:
    return FAILED if verdict == "fail" or (strict and verdict != "pass") else DONE


def error_json(error: InputError) -> dict[str, Any]:
    return {"error": str(error), "place": error.place, "cause": error.cause}
