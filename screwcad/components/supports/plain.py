"""Bearings, lock nuts and shaft ends by rule, where no catalogue gives them."""

from functools import lru_cache
from math import ceil, floor
from typing import Any, Literal

from screwcad.catalog.records import ALL_SIZES, EstimatedFigure, LockNut, ShaftEnd, Support
from screwcad.components.supports.snap_rings import ring_groove
from screwcad.messages.estimates import PHRASES

#: The pitch of a lock nut's thread, up to a diameter, as on ISO 2982 nuts.
_PITCHES = ((5, 0.5), (7, 0.75), (20, 1), (50, 1.5), (150, 2))


def shoulder_for(journal: float) -> float:
    """The least diameter that carries a bearing: an eighth above its bore, and at least 2 mm."""
    return journal + max(2, journal / 8)


def bearing_size(journal: float) -> tuple[float, float]:
    """The outer diameter and the width."""
    return ceil(min(3 * journal, 1.75 * journal + 10)), ceil(min(journal, journal / 4 + 8))


def _lengths(**sizes: float) -> dict[str, Any]:
    """As a catalogue's reader gives them."""
    return {name: float(size) for name, size in sizes.items()}


def _by_rule(phrase: str) -> tuple[EstimatedFigure]:
    return (EstimatedFigure.trusted(dimension=ALL_SIZES, rule=PHRASES[phrase]),)


def plain_lock_nut(journal: float) -> LockNut:
    pitch = next((pitch for diameter, pitch in _PITCHES if journal <= diameter), 3)
    thread = f"M{journal:g}x{pitch:g}"
    sizes = _lengths(diameter=ceil(1.3 * journal + 6), length=bearing_size(journal)[1])
    return LockNut.trusted(model=f"Lock nut {thread}", thread=thread, **sizes)


@lru_cache(maxsize=256)
def plain_support(journal: float, role: Literal["fixed", "far"]) -> tuple[Support, ShaftEnd]:
    """The room that a bearing unit needs on this journal, and its shaft end: no ratings and no holes."""
    diameter, width = bearing_size(journal)
    model = f"Bearing envelope {journal:g}"
    unit = _lengths(length=width)
    if role == "fixed":
        nut, collar = plain_lock_nut(journal), ceil(width / 2)
        unit = _lengths(length=2 * (width + collar), bearing_depth=collar, collar_length=collar)
        unit["bearing_count"], end_rule = 2, "fixed_end"
        end = {"thread": nut.thread} | _lengths(
            journal_length=2 * (width + collar) + nut.length + 2,
            thread_length=nut.length + 2 + min(2, collar),
            seat_diameter=floor(1.6 * journal) / 2,
            seat_length=ceil(1.25 * journal),
        )
    else:
        # This leaves DIN 471's margin behind the groove in every size.
        end = _lengths(journal_length=ceil(width + 3 * round(0.7 + journal / 32, 1)))
        end_rule = "far_end"
        if groove := ring_groove(journal):
            end |= _lengths(
                groove_diameter=groove[0], groove_width=groove[1], groove_position=width + groove[1]
            )
            end_rule = "grooved_far_end"
    unit |= _lengths(bearing_diameter=diameter, bearing_width=width, spigot_diameter=ceil(1.25 * diameter))
    unit |= {"model": model, "role": role, "form": "flange", "estimates": _by_rule(f"{role}_envelope")}
    end |= {
        "model": f"Plain end {journal:g}",
        "form": "plain",
        "supports": (model,),
        "estimates": _by_rule(end_rule),
    }
    both = _lengths(journal=journal) | {"maker": "Generic"}
    return Support.trusted(**unit, **both), ShaftEnd.trusted(**end, **both)
