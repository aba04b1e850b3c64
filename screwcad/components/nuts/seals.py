"""Seals, wipers and lubricators, as far as they stand out of the nut."""

from collections.abc import Collection

from msgspec import Struct

from screwcad.components import colors
from screwcad.components.nuts.draft import Draft
from screwcad.components.shapes import ring
from screwcad.makers import SEALS
from screwcad.model.component import Part
from screwcad.model.features import Shape
from screwcad.model.placement import Placement

_PLASTIC = 1.4e-6


class Standout(Struct, frozen=True):
    """At each end of the nut."""

    length: float = 0
    diameter: float = 0
    estimated: bool = False


def _seal(draft: Draft, kinds: Collection[str | None]) -> tuple[float, bool]:
    nut = draft.nut
    if "wiper" not in kinds:
        # A seal lies inside the nut, unless its record says how far it stands out.
        return (nut.seal_length or 0) if "seal" in kinds else 0, False
    if nut.length_with_wipers:
        return max(0, (nut.length_with_wipers - draft.length) / 2), False
    draft.estimate("wipers")
    return round(0.1 * draft.screw.crest_diameter + 2, 1), True


def _lubricator(draft: Draft) -> tuple[float, bool]:
    nut = draft.nut
    if nut.lubricator_length or nut.length_with_lubricators:
        overall = nut.length_with_lubricators or 0
        return max(nut.lubricator_length or 0, (overall - draft.length) / 2), False
    draft.estimate("lubricators")
    return round(0.6 * draft.screw.crest_diameter + 20, 1), True


def add_seals(draft: Draft, marks: Collection[str]) -> Standout:
    if not marks:
        return Standout()
    nut, kinds = draft.nut, [SEALS.get(mark) for mark in marks]
    if "lubricator" in kinds:
        # The wipers move to the lubricators' outer ends, within the overall length.
        length, estimated = _lubricator(draft)
        what, color, diameter = "lubricator", colors.LUBRICATOR, nut.lubricator_diameter
    else:
        length, estimated = _seal(draft, kinds)
        what, color, diameter = "seal", colors.SEAL, nut.seal_diameter
    if length < 1e-6:
        return Standout()
    if not diameter:
        diameter = max(draft.diameter - 1, (draft.diameter + draft.bore) / 2)
        draft.estimate("seal_diameter", seal=what)
    draft.require(diameter > draft.bore, f"its {what}s are smaller than its bore")
    shape = Shape((ring(0, round(length, 6), diameter, draft.bore),))
    name, turns = f"{draft.model} {what}", nut.form == "rotary"
    for end, x in (("front", draft.front), ("back", draft.back)):
        placement = Placement.along(x, reversed=end == "front")
        draft.parts.append(Part(f"{end}_{what}", name, color, shape, placement, turns, density=_PLASTIC))
    return Standout(length, diameter, estimated)
