"""Whether an axis's parts sit clear of the user's, and whether their bolts have something to go into.

Only what keeps its place beside a part counts: the frame for a support, the carriage for the nut. What slides
past it is for the sweep, so `Position` changes nothing here.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Literal

from . import bolting, contact, neighbours, protocol, scene, shapes
from .bolting import Probe, Seat
from .core import translate
from .neighbours import Form, Neighbour
from .results import figure
from .stored import linked_to, result_of


@dataclass(frozen=True)
class Finding:
    check: Literal["interference", "bolts"]
    #: `open` leaves the verdict incomplete. `early` is a step that the model has not come to, and keeps it.
    weight: Literal["fail", "open", "early", "pass"]
    text: str


@dataclass(eq=False)
class _Own:
    """One of the axis's parts."""

    obj: Any
    part: protocol.Part
    travels: bool
    #: The solids that keep their place beside it.
    beside: list[Neighbour]

    @cached_property
    def frame(self) -> Any:
        return shapes.frame_placement(self.part["frame"])

    @cached_property
    def shape(self) -> Any:
        """In its own frame."""
        held = shapes.get(self.part["shape"])
        return shapes.moved(self.obj.Shape, self.obj.Shape.Placement.inverse()) if held is None else held

    @cached_property
    def box(self) -> Any:
        return self.shape.BoundBox

    @cached_property
    def probes(self) -> dict[Neighbour, Probe]:
        """Of the solids that its bolts reach."""
        if not (bolts := self.part.get("bolts")):
            return {}
        box, found = bolting.reach(bolts), {}
        for each in self.beside:
            if each.meets(box, self.frame):
                probe = each.answer(repr(bolts), self.frame, partial(bolting.probe, bolts))
                if probe.gap is not None:
                    found[each] = probe
        return found

    @property
    def has_feet(self) -> bool:
        bolts = self.part.get("bolts")
        return bool(bolts and abs(bolts["direction"][0]) < 0.5)

    def is_bolted_to(self, other: "_Own") -> bool:
        """As a nut is to its bracket, and a motor to its mount."""
        if other is self or not (bolts := self.part.get("bolts")) or not other.part["cutter"]:
            return False
        seen = other.frame.inverse() * self.frame
        return all(other.box.isInside(seen.multVec(tip)) for tip in bolting.tips(bolts))


def _overlap(shape: Any, solids: list[Any]) -> tuple[float, ...] | None:
    """The size of what they have in common."""
    box = None
    for solid in solids:
        if (common := contact.common(shape, solid)) is not None:
            box = box.united(common.BoundBox) if box else common.BoundBox
    return box and (box.XLength, box.YLength, box.ZLength)


def _is_unbored(own: _Own, other: Neighbour) -> bool:
    if not (bore := own.part.get("bore")) or not other.meets(own.box, own.frame):
        return False
    return other.answer(repr(bore), own.frame, partial(bolting.is_unbored, bore))


def _sunk(own: _Own, other: Neighbour, unbored: bool) -> tuple[float, ...] | None:
    def work(solids: list[Any]) -> tuple[float, ...] | None:
        bore = own.part.get("bore")
        return _overlap(bolting.outside_bore(bore, own.shape) if bore and unbored else own.shape, solids)

    return other.answer((own.part["shape"], unbored), own.frame, work)


def _interference(parts: list[_Own], counts: dict[bool, bool]) -> Iterator[Finding]:
    # The nut's block is modelled before it is named as the carriage, so any part's neighbour may be one.
    near = dict.fromkeys(other for own in parts for other in own.beside)
    blanks = [(own, other) for own in parts for other in near if _is_unbored(own, other)]
    for own, other in blanks:
        text = translate("screwcad", "{obstacle} is not bored for {part} yet: use Cut mounting holes")
        yield Finding("interference", "early", text.format(part=own.obj.Label, obstacle=other.obj.Label))
    for own in parts:
        # What has no mounting face of its own, such as the shaft, will go through that bore.
        waiting = () if own.part["cutter"] else [other for _, other in blanks]
        for other in own.beside:
            if other in waiting or not other.meets(own.box, own.frame):
                continue
            if size := _sunk(own, other, (own, other) in blanks):
                text = translate("screwcad", "{part} sits inside {obstacle}, over {size} mm").format(
                    part=own.obj.Label,
                    obstacle=other.obj.Label,
                    size=" × ".join(figure(round(each, 3)) for each in size),
                )
                yield Finding("interference", "fail" if counts[own.travels] else "early", text)


def _bolted(own: _Own, bolts: protocol.Bolts) -> Iterator[Finding]:
    """Of a part whose bolts reach something."""
    seats = Counter(bolting.seats(bolts, list(own.probes.values())))
    touched = [other for other, probe in own.probes.items() if probe.filled]
    nearest = min(own.probes, key=lambda other: abs(own.probes[other].gap or 0))
    gap = own.probes[nearest].gap or 0
    names = {"part": own.obj.Label, "thread": bolts["thread"], "total": len(bolts["centers"])}
    names["obstacle"] = ", ".join(dict.fromkeys(other.obj.Label for other in touched or [nearest]))
    if not touched and gap > 0:
        text = translate("screwcad", "{part} stands {gap:.3g} mm off {obstacle}")
        yield Finding("bolts", "fail", text.format(gap=gap, **names))
        return
    if count := seats[Seat.NOTHING] + seats[Seat.EDGE]:
        text = translate(
            "screwcad", "{count} of the {total} {thread} bolts of {part} miss {obstacle} or break out of it"
        )
        yield Finding("bolts", "fail", text.format(count=count, **names))
    if count := seats[Seat.ASTRAY]:
        text = translate(
            "screwcad",
            "{count} of the {total} {thread} bolts of {part} are out of line with holes in {obstacle}",
        )
        yield Finding("bolts", "fail", text.format(count=count, **names))
    text = translate("screwcad", "{total} × {thread} of {part} in {obstacle}")
    yield Finding("bolts", "pass", text.format(**names))


def _bolts(parts: list[_Own], bases: list[Any], mounted: bool) -> Iterator[Finding]:
    standing = [other.obj for own in parts if own.has_feet and not own.travels for other in own.probes]
    for own in parts:
        if not (bolts := own.part.get("bolts")):
            continue
        if own.probes:
            yield from _bolted(own, bolts)
        elif own.has_feet and not own.travels and (under := standing or bases):
            text = translate("screwcad", "{part} misses {obstacle}, and its bolts have nothing to go into")
            yield Finding("bolts", "fail", text.format(part=own.obj.Label, obstacle=under[0].Label))
        else:
            text = translate("screwcad", "{part} is not bolted to anything yet").format(part=own.obj.Label)
            yield Finding("bolts", "open" if mounted and not own.travels else "early", text)


def examine(axis: Any, forms: dict[str, Form], bases: list[Any]) -> tuple[list[Finding], set[Any]]:
    """The findings, and the objects that they rest on. `bases` are what the axis has landed on."""
    motion, excluded = neighbours.motions(axis.Document), set(axis.FitExcludes)
    every = list(neighbours.around(axis, forms, motion))
    if not every:
        return [], set()
    # Smooth parts: a raceway's crests are its envelope, and it would be slow.
    model = result_of(axis) if axis.Thread == "smooth" else axis.Proxy.model(axis, thread="smooth")
    containers, parts = scene.instances(axis)[0].chain[:-1], []
    for obj in linked_to(axis, "Component"):
        if part := model["parts"].get(obj.Role):
            travels, moves = obj.Role in model["travelling"], motion([*containers, obj])
            beside = [
                each
                for each in every
                if each.motion == moves or (not travels and any(base in each.chain for base in bases))
            ]
            parts.append(_Own(obj, part, travels, beside))
    bolted = [own for own in parts if own.obj not in excluded and not any(map(own.is_bolted_to, parts))]
    # What is bolted to an excluded part is not judged either.
    bolted = [own for own in bolted if all(excluded.isdisjoint(each.chain) for each in own.probes)]
    bases = [base for base in bases if base not in excluded]
    mounted = bool(bases) or any(own.probes for own in bolted if not own.travels)
    in_use = mounted or any(own.probes for own in bolted)
    findings = list(_bolts(bolted, bases, mounted)) if in_use else []
    # Hiding the frame or the carriage, to look behind it, must not change the verdict.
    held, named = {each for own in bolted for each in own.probes}, {*bases, *axis.MovingParts}
    held |= {each for each in every if not named.isdisjoint(each.chain)}
    counted = {each for each in every if (each.visible or each in held) and excluded.isdisjoint(each.chain)}
    parts = [own for own in parts if own.obj not in excluded]
    for own in parts:
        own.beside = [each for each in own.beside if each in counted]
    findings += _interference(parts, {False: mounted, True: in_use})
    if in_use:
        text = translate("screwcad", "none of its parts sits inside another")
        findings.append(Finding("interference", "pass", text))
    return findings, {obj for each in held for obj in each.chain}
