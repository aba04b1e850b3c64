"""Ends that are turned from the blanks of a stock shaft, whose thread lies where the maker ground it."""

from msgspec.structs import replace

from screwcad.catalog.records import Stock
from screwcad.components.ends import MachinedEnd
from screwcad.components.shaft import Step
from screwcad.components.supports import shoulder_for
from screwcad.errors import InputError
from screwcad.model.notice import Notice, estimate, notice


def _filled(plan: MachinedEnd, spare: float, blank: float) -> MachinedEnd:
    """Spare blank stays as a neck where it gives the journal a shoulder, and else as a stub beyond it."""
    if spare <= 1e-6:
        return plan
    if not plan.steps:
        return MachinedEnd((Step("plain", -spare, 0, blank),))
    if plan.steps[0].kind == "neck" or shoulder_for(plan.steps[0].diameter) <= blank:
        return plan.lengthened(spare, blank)
    last = plan.steps[-1]
    if last.kind == "plain" and plan.record:
        return replace(plan, steps=(*plan.steps[:-1], replace(last, start=last.start - spare)))
    stub = Step("plain", last.start - spare, last.start, round(0.8 * last.diameter, 1))
    return replace(plan, steps=(*plan.steps, stub))


def _turned(
    plan: MachinedEnd, side: str, length: float, blank: float, crest: float, notices: list[Notice]
) -> MachinedEnd:
    for step in plan.steps:
        if step.diameter > blank and step.start + plan.outside < length - 1e-6:
            id, stock, cause = "ring_on_blank", blank, f"of this stock shaft is a Ø{blank:g} blank"
        elif step.diameter > crest and step.end + plan.outside > length + 1e-6:
            id, stock, cause = "ring_on_thread", crest, f"reaches into this stock shaft's Ø{crest:g} thread"
        else:
            continue
        if step.kind != "neck":
            cause = f"the {side} end {cause}, too thin for a Ø{step.diameter:g} step."
            raise InputError(f"{cause} Take a smaller support, or a length made to order.")
        notices.append(notice(id, side=side, stock=stock, diameter=step.diameter))
    if plan.length > length + 1e-6:
        notices.append(notice("cut_into_thread", side=side, length=plan.length - length))
    filled = _filled(plan, length - plan.length, min(blank, crest))
    steps = (
        step if step in plan.steps else replace(step, estimated=step.estimated | {"length"})
        for step in filled.steps
    )
    return replace(filled, steps=tuple(steps))


def from_blanks(
    stock: Stock, crest: float, drive: MachinedEnd, far: MachinedEnd
) -> tuple[MachinedEnd, MachinedEnd, list[Notice]]:
    """Both ends, each at least as long as its blank, and what the shop must know."""
    notices: list[Notice] = []
    assert stock.thread_length and stock.long_end_diameter
    assert stock.short_end_length and stock.short_end_diameter
    long_end = stock.length - stock.thread_length - stock.short_end_length
    drive = _turned(drive, "drive", long_end, stock.long_end_diameter, crest, notices)
    far = _turned(far, "far", stock.short_end_length, stock.short_end_diameter, crest, notices)
    return replace(drive, estimates=(*drive.estimates, estimate("blank_ends", "ends"))), far, notices
