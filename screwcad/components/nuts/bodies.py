"""Nuts that do not turn: a round body with a flange or a key, and the block."""

from msgspec.structs import replace

from screwcad.components import colors
from screwcad.components.bolts import clearance_hole, major_diameter, reach
from screwcad.components.nuts.draft import Draft
from screwcad.components.nuts.flange import Flange
from screwcad.components.nuts.ports import port
from screwcad.components.shapes import OVERRUN, Section, along, ring, stepped, upright
from screwcad.model.component import HolePattern, MountingFace, Part
from screwcad.model.features import Box, Primitive, Shape, Slot
from screwcad.model.notice import notice
from screwcad.model.placement import Frame, X, Z
from screwcad.technologies import technology_of
from screwcad.technologies.protocol import NutBody

#: On the diameter. THK prints it for JPF, and no table for any other nut.
_RELIEF = 0.5
#: Steel tubes full of balls take up about a quarter of their envelope.
_TUBE_DENSITY = 2e-6
#: The share of their ring that rollers leave empty.
_ROLLER_AIR = 1 / 3


def _behind(draft: Draft, start: float) -> list[Section]:
    """The body from `start` to the back: its pilot, a double nut's spacer, and the relieved rest."""
    nut, back, diameter = draft.nut, draft.back, draft.diameter
    relieved = max(diameter - _RELIEF, (diameter + draft.cavity) / 2)
    if nut.pilot_length and start + nut.pilot_length < back:
        draft.estimate("relief", relief=_RELIEF)
        step = start + nut.pilot_length
        return [(start, step, diameter), (step, back, relieved)]
    if not nut.double or start >= back:
        return [(start, back, diameter)]
    spacer = min(nut.spacer_length or (back - start) / 20, (back - start) / 2)
    first = (start + back - spacer) / 2
    draft.estimate("spacer")
    return [(start, first, diameter), (first, first + spacer, relieved), (first + spacer, back, diameter)]


def _key(draft: Draft) -> tuple[list[Primitive], list[Box]]:
    """The key, and its way through the housing."""
    nut, radius = draft.nut, draft.diameter / 2
    if not (nut.key_width and nut.key_length and nut.key_height):
        return [], []
    top, half = nut.key_height - radius, nut.key_width / 2
    fits = top > radius > 2 * half and 2 * half < nut.key_length <= draft.length
    draft.require(fits, "its key does not fit on its body")
    draft.estimate("key")
    floor = (radius + draft.cavity / 2) / 2
    key = Slot(-nut.key_length / 2, nut.key_length / 2, nut.key_width, floor, top)
    return [key], [Box((draft.front, -half, 0), (draft.back, half, top))]


def _keyways(draft: Draft) -> tuple[list[Primitive], list[Box]]:
    """The cuts for keys that do not come with the nut, and their way through the housing."""
    nut, radius = draft.nut, draft.diameter / 2
    width, length, depth = nut.keyway_width or 0, nut.keyway_length or 0, nut.keyway_depth or 0
    if not (width or length or depth):
        return [], []
    draft.require(
        all((width, length, depth)), "its keyway needs keyway_width, keyway_length and keyway_depth"
    )
    floor = radius - depth
    room = draft.length / 2 if nut.double else draft.length
    offset = nut.keyway_offset or (room - length) / 2
    fits = width < min(length, radius) and offset >= 0 and offset + length <= room
    draft.require(fits and 2 * floor > draft.cavity, "its keyway does not fit in its body")
    draft.estimate("keyway", "slot")
    if not nut.keyway_offset:
        draft.estimate("keyway_place")
    starts = [draft.front + offset, draft.back - offset - length] if nut.double else [draft.front + offset]
    cuts: list[Primitive] = [Slot(start, start + length, width, floor, radius + OVERRUN) for start in starts]
    return cuts, [Box((draft.front, -width / 2, 0), (draft.back, width / 2, floor + width))]


def _threaded_end(draft: Draft, thread: str) -> tuple[list[Section], MountingFace]:
    """The body and the thread behind it, and the shoulder between them, which bears on the housing."""
    length, size = draft.nut.thread_length or 0, major_diameter(thread)
    draft.require(0 < length < draft.length, "its thread needs a thread_length, shorter than the nut")
    draft.require(draft.cavity < size < draft.diameter, "its thread must lie between its bore and its body")
    shoulder = (draft.back - length, 0, 0)
    draft.notices.append(notice("screw_in_nut", model=draft.model, thread=thread, length=length))
    draft.frames.append(Frame(f"{draft.role}_flange", shoulder, X))
    sections = [(draft.front, shoulder[0], draft.diameter), (shoulder[0], draft.back, size)]
    face = MountingFace(
        shoulder, X, reach(0), None, size, estimates=draft.face_estimates(), bore_thread=thread
    )
    return sections, face


def _nut_part(draft: Draft, shape: Shape, mounting: MountingFace | None, fill: float = 1) -> Part:
    body = draft.body or NutBody(draft.model)
    color, density = body.color or colors.NUT, body.density * fill
    return Part(draft.role, body.name, color, shape, mounting=mounting, density=density)


def _add_tubes(draft: Draft, shape: Shape) -> None:
    name = "Return tube envelope"
    draft.parts.append(Part("return_tubes", name, colors.COLLAR, shape, density=_TUBE_DENSITY))


def _tubes(draft: Draft, start: float) -> list[Box]:
    """Add the envelope of the return tubes, and give the room that the housing must leave it."""
    nut = draft.nut
    if not (nut.tube_width and nut.tube_height and start < draft.back):
        return []
    outer = min(nut.tube_height, nut.tube_radius or nut.tube_height)
    draft.require(2 * outer > draft.diameter, "its return tubes lie inside its body")
    half = nut.tube_width / 2
    box = Box((start, -half, 0), (draft.back, half, nut.tube_height), draft.roll)
    span = (start - OVERRUN, draft.back + OVERRUN)
    cuts: list[Primitive] = [along(*span, draft.diameter)]
    if nut.tube_radius:
        cuts.append(ring(*span, 2 * (nut.tube_radius + nut.tube_height + half), 2 * nut.tube_radius))
    _add_tubes(draft, Shape((box,), tuple(cuts)))
    draft.estimate("tubes")
    return [box]


def _fill(draft: Draft) -> float:
    """A roller nut is one solid with its rollers, so its density leaves out the air between them."""
    chamber = draft.screw.crest_diameter + 2 * technology_of(draft.screw).roller_diameter(draft.screw)
    chamber = min(chamber, draft.diameter)
    air = _ROLLER_AIR * max(chamber**2 - draft.bore**2, 0)
    return 1 - air / (draft.diameter**2 - draft.bore**2)


def round_nut(draft: Draft) -> Flange | None:
    flange = Flange(draft, draft.front) if draft.nut.form == "flanged" else None
    draft.require(not (flange and draft.nut.thread), "it has both a flange and a thread to mount it by")
    key, keyway = _key(draft)
    cuts, ways = _keyways(draft)
    keyway += ways
    cuts += port(draft, flange, angle=180, radius=draft.diameter / 2, floor=draft.cavity / 2)
    if flange:
        sections = [(draft.front, flange.front, draft.diameter), flange.section, *_behind(draft, flange.back)]
        cuts += flange.cuts()
        mounting = replace(flange.mounting_face(), slots=(*keyway, *_tubes(draft, flange.back)))
    elif draft.nut.thread:
        sections, mounting = _threaded_end(draft, draft.nut.thread)
    else:
        sections = _behind(draft, draft.front)
        slots, front = (*keyway, *_tubes(draft, draft.front)), (draft.front, 0, 0)
        mounting = MountingFace(front, X, draft.length, None, draft.diameter, slots, draft.face_estimates())
        draft.frames.append(Frame(f"{draft.role}_flange", (draft.front, 0, 0), (-1, 0, 0)))
    shape = draft.bored([stepped(sections), *key], cuts)
    draft.parts.insert(0, _nut_part(draft, shape, mounting, _fill(draft)))
    return flange


def block_nut(draft: Draft) -> None:
    """The mounting face is on top, under the table."""
    nut = draft.nut
    width = nut.block_width or draft.diameter
    height = nut.block_height or width
    top = nut.center_height or height / 2
    draft.diameter = min(width, 2 * top, 2 * (height - top))
    draft.require(draft.diameter > draft.cavity, "its block is too small for its bore")
    draft.estimate("block" if nut.block_height and nut.center_height else "square_block")
    cuts = port(draft, None, angle=90, radius=width / 2, floor=draft.cavity / 2)
    mounting = None
    if nut.bolt and nut.hole_spacing and nut.hole_spacing_along:
        size, hole = major_diameter(nut.bolt), clearance_hole(nut.bolt)
        depth = nut.hole_depth or 1.5 * size
        places = [
            (x * nut.hole_spacing_along, y * nut.hole_spacing) for x in (-0.5, 0.5) for y in (-0.5, 0.5)
        ]
        cuts += [upright(x, y, top - depth, top + OVERRUN, size) for x, y in places]
        if nut.hole_count != len(places):
            draft.estimate("block_holes", "places")
        holes = HolePattern(tuple((x, y, top) for x, y in places), hole, nut.bolt)
        mounting = MountingFace((0, 0, top), Z, reach(hole), holes, estimates=draft.face_estimates())
    floor = -draft.diameter / 2
    shape = draft.bored([Box((draft.front, -width / 2, floor), (draft.back, width / 2, top))], cuts)
    draft.parts.append(_nut_part(draft, shape, mounting))
    if top - height < floor:
        _add_tubes(
            draft, Shape((Box((draft.front, -width / 2, top - height), (draft.back, width / 2, floor)),))
        )
    draft.frames.append(Frame(f"{draft.role}_flange", (0, 0, top), (0, 0, 1)))
