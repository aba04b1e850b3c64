"""The ends of a finished stock screw. They are printed, or else fitted to its three lengths."""

import math

from msgspec.structs import replace

from screwcad.catalog.index import Catalog
from screwcad.catalog.records import Screw, ShaftEnd, Stock
from screwcad.components.ends import MachinedEnd, end_estimates, journal_end, with_neck
from screwcad.components.shaft import Flats, Step
from screwcad.errors import InputError
from screwcad.layout.pairing import EndSupport
from screwcad.model.notice import estimate


def printed_ends(screw: Screw, stock: Stock, catalog: Catalog) -> tuple[MachinedEnd, MachinedEnd]:
    """The drive end and the far end that the screw's record names."""
    assert screw.finished_drive_end and stock.shoulder_length and stock.thread_length
    end = catalog.get(screw.finished_drive_end, ShaftEnd)
    drive = journal_end(end)
    far = (
        journal_end(catalog.get(screw.finished_far_end, ShaftEnd))
        if screw.finished_far_end
        else MachinedEnd()
    )
    neck, collar = stock.shoulder_length - stock.thread_length, end.shoulder_length or 0
    if collar > neck or abs(stock.shoulder_length + drive.outside + far.outside - stock.length) > 1e-6:
        raise InputError(f"the finished ends of {screw.model} do not add up to the lengths of {stock.code}.")
    diameter = end.shoulder_diameter or screw.crest_diameter
    necks = [Step("neck", collar, neck, screw.crest_diameter), Step("neck", 0, collar, diameter)]
    if diameter == screw.crest_diameter:
        necks = [Step("neck", 0, neck, diameter)]
    drive = replace(drive, steps=(*(step for step in necks if step.length), *drive.steps))
    if end.flats_width and end.flats_offset and end.flats_length:
        stop, by_rule = end.flats_offset + end.flats_length, end.standing("flats_offset") == "estimated"
        flats = Flats(end.flats_offset, stop, end.flats_width, diameter, "opposite", estimated=by_rule)
        drive = replace(drive, flats=(flats,), estimates=end_estimates(end, "flats", "spanner flats"))
    return drive, far


def fitted_ends(
    screw: Screw, stock: Stock, root: float, fixed: EndSupport, far: EndSupport | None
) -> tuple[MachinedEnd, MachinedEnd]:
    """For a record that names no ends: those of the supports that it is paired with."""
    end, unit = fixed.end, fixed.support
    assert stock.shoulder_length and stock.thread_length and unit.stack_length and end.seat_length
    journal: float = math.floor(end.journal_length - (unit.collar_length or 0))
    far_length = far.end.journal_length if far else 0
    spare = stock.length - stock.shoulder_length - journal - end.seat_length - far_length
    # Too little comes off the journal while it still holds the lock nut, then off the coupling seat.
    cut = min(max(-spare, 0), journal - unit.stack_length)
    journal, spare = journal - cut, spare + cut
    to_far = max(spare, 0) if far else 0
    sizes = {"journal_length": journal, "seat_length": end.seat_length + spare - to_far}
    # The thread must reach the lock nut, which sits as far from the shoulder as ever.
    bearings = unit.bearing_count * (unit.bearing_width or 0)
    sizes["thread_length"] = min(end.thread_length or 0, journal - bearings)
    drive = with_neck(journal_end(end.model_copy(update=sizes)), screw, root)

    neck = stock.shoulder_length - stock.thread_length
    flats = tuple(flats for flats in drive.flats if flats.end <= neck)
    drive = replace(drive, steps=(replace(drive.steps[0], end=neck), *drive.steps[1:]), flats=flats)
    rule = estimate("fitted_ends", "ends")
    if far is None:
        return drive.all_estimated(rule), MachinedEnd()
    far_end = journal_end(far.end.model_copy(update={"journal_length": far_length + to_far}))
    return drive.all_estimated(rule), far_end.all_estimated(rule)
