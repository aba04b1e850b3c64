"""What a command returns."""

import json
from collections.abc import Callable
from typing import Any

from msgspec import Struct

from screwcad.errors import InputError

DONE, FAILED, NOT_DONE = 0, 1, 2


class Json(list[str]):
    """Data that is written already, in pieces: joining tens of megabytes takes longer than printing them."""


def json_pieces(data: Any, *, indented: bool) -> list[str]:
    if not isinstance(data, Json):
        return [json.dumps(data, indent=2 if indented else None, allow_nan=False)]
    return json_pieces(json.loads("".join(data)), indented=True) if indented else data


class Outcome(Struct, frozen=True):
    """Only the form that is printed gets made."""

    data: Callable[[], Any]
    text: Callable[[], str]
    status: int = DONE


def status_of(verdict: str, strict: bool) -> int:
    return FAILED if verdict == "fail" or (strict and verdict != "pass") else DONE


def error_json(error: InputError) -> dict[str, Any]:
    return {"error": str(error), "place": error.place, "cause": error.cause}
