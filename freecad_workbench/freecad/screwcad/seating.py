"""Whether an axis's parts sit clear of the user's, and whether their bolts have something to go into.

Only what keeps its place beside a part counts: the frame for a support, the carriage for the nut. What slides
past it is for the sweep, so `Position` changes nothing here.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from typing import Any

from FreeCAD import BoundBox, Placement, Rotation, Vector

from . import bolting, holds, protocol, scene, shapes
from .bolting import Probe, Seat
from .core import translate
from .findings import Finding
from .lumps import LEAST_VOLUME
from .neighbours import Motion, Neighbour
from .results import figure
from .stored import kind_of, linked_to, result_of

#: So many overlaps with one obstacle are named. The bearings in a sunken support add nothing.
_TOLD = 3
_TOUCH = 1e-6


def _is_across(direction: Any) -> bool:
    """As the bolts of a foot are, unlike those of a flange."""
    return bool(abs(direction[0]) < 0.5)


def _is_axis(other: Neighbour) -> bool:
    return bool(other.owner and kind_of(other.owner) == "Axis")


@dataclass(eq=False)
class _Own:
    """One of the axis's parts."""

    obj: Any
    part: protocol.Part
    #: Global.
    frame: Any
    travels: bool
    #: The solids that keep their place beside it.
    beside: list[Neighbour]
    #: Those of them that it may be bolted to.
    mates: list[Neighbour]

    @cached_property
    def shape(self) -> Any:
        """In its own frame."""
        held = shapes.get(self.part["shape"])
        return shapes.moved(self.obj.Shape, self.obj.Shape.Placement.inverse()) if held is None else held

    @cached_property
    def box(self) -> Any:
        box = self.shape.BoundBox
        # So that a foot which merely stands on its plate costs nothing.
        box.enlarge(-_TOUCH)
        return box

    @cached_property
    def probes(self) -> dict[Neighbour, Probe]:
        """Of the solids that its bolts reach."""
        if not (bolts := self.part.get("bolts")):
            return {}
        asked = repr(bolts), self.frame, bolting.reach(bolts), partial(bolting.probe, bolts)
        return {each: probe for each in self.mates if (probe := each.answer(*asked))}

    @property
    def has_feet(self) -> bool:
        bolts = self.part.get("bolts")
        return bool(bolts and not self.travels and _is_across(bolts["direction"]))

    @property
    def is_half_bolted(self) -> bool:
        bolts, reached = (
            self.part.get("bolts"),
            {bolt for probe in self.probes.values() for bolt in probe.bolts},
        )
        return bool(bolts and 2 * len(reached) >= len(bolts["centers"]))

    def is_bolted_to(self, other: "_Own") -> bool:
        """As a nut is to its bracket, and a motor to its mount."""
        bolts = self.part.get("bolts")
        if not bolts or other is self or other.travels != self.travels or not other.part["cutter"]:
            return False
        seen = other.frame.inverse() * self.frame
        return all(other.box.isInside(seen.multVec(tip)) for tip in bolting.tips(bolts))

    def awaits_bore(self, other: Neighbour) -> bool:
        if not (bore := self.part.get("bore")):
            return False
        box = BoundBox(*bore["origin"], *bore["origin"])
        box.enlarge(bolting.GAP)
        return bool(other.answer(repr(bore), self.frame, box, partial(bolting.is_unbored, bore)))

    def overlap(self, other: Neighbour, unbored: bool) -> tuple[float, ...] | None:
        """The size of what the two have in common, but for what a bore may yet take away."""

        def work(solids: list[Any]) -> tuple[float, ...] | None:
            bore = self.part.get("bore")
            shape = bolting.outside_bore(bore, self.shape) if bore and unbored else self.shape
            commons = (shape.common(solid) for solid in solids if shape.Solids)
            if not (boxes := [each.BoundBox for each in commons if each.Volume > LEAST_VOLUME]):
                return None
            box = reduce(BoundBox.united, boxes)
            return box.XLength, box.YLength, box.ZLength

        return other.answer((self.part["shape"], unbored), self.frame, self.box, work)


def _interference(parts: list[_Own], counts: dict[bool, bool]) -> Iterator[Finding]:
    """`counts` says whether an overlap is a fault by now, for the parts that travel and for the others."""
    # The nut's block is modelled before it is named as the carriage, so any part's neighbour may be one.
    near = dict.fromkeys(other for own in parts for other in own.beside)
    blanks = [(own, other) for own in parts for other in near if own.awaits_bore(other)]
    for own, other in blanks:
        text = translate("screwcad", "{obstacle} is not bored for {part} yet: use Cut mounting holes")
        yield Finding("interference", "early", text.format(part=own.obj.Label, obstacle=other.label))
    told: Counter[Any] = Counter()
    for own in sorted(parts, key=lambda own: not own.part["cutter"]):
        # What has no mounting face of its own, such as the shaft, will go through that bore.
        waiting = () if own.part["cutter"] else [other for _, other in blanks]
        for other in own.beside:
            culprit = other.owner or other, counts[own.travels]
            if other in waiting or told[culprit] >= (1 if other.owner else _TOLD):
                continue
            if size := own.overlap(other, (own, other) in blanks):
                told[culprit] += 1
                text = translate("screwcad", "{part} sits inside {obstacle}, over {size} mm").format(
                    part=own.obj.Label,
                    obstacle=other.label,
                    size=" × ".join(figure(round(each, 3)) for each in size),
                )
                yield Finding("interference", "fail" if counts[own.travels] else "early", text)


def _bolted(own: _Own, bolts: protocol.Bolts) -> Iterator[Finding]:
    """Of a part whose bolts reach something."""
    touched = [other for other, probe in own.probes.items() if probe.filled]
    nearest = min(own.probes, key=lambda other: abs(own.probes[other].gap))
    names = {
        "part": own.obj.Label,
        "thread": bolts["thread"],
        "total": len(bolts["centers"]),
        "obstacle": ", ".join(dict.fromkeys(other.label for other in touched or [nearest])),
    }
    if not touched and (gap := own.probes[nearest].gap) > 0:
        text = translate("screwcad", "{part} stands {gap:.3g} mm off {obstacle}")
        yield Finding("bolts", "fail", text.format(gap=gap, **names))
        return
    seats = Counter(bolting.seats(bolts, list(own.probes.values())))
    if count := seats[Seat.MISSED]:
        text = translate("screwcad", "{part} misses {obstacle} with {count} of its {total} {thread} bolts")
        yield Finding("bolts", "fail", text.format(count=count, **names))
    if count := seats[Seat.ASTRAY]:
        text = translate("screwcad", "{part} is out of line with {count} of the holes in {obstacle}")
        yield Finding("bolts", "fail", text.format(count=count, **names))
    text = translate("screwcad", "{total} × {thread} of {part} in {obstacle}")
    yield Finding("bolts", "pass", text.format(**names))


def _bolts(parts: list[_Own], floors: list[str], mounted: bool) -> Iterator[Finding]:
    """`floors` are the labels of what its feet have landed on."""
    for own in parts:
        if not (bolts := own.part.get("bolts")):
            continue
        if own.probes:
            yield from _bolted(own, bolts)
        elif own.has_feet and floors:
            text = translate("screwcad", "{part} misses {obstacle}, and its bolts have nothing to go into")
            yield Finding("bolts", "fail", text.format(part=own.obj.Label, obstacle=floors[0]))
        else:
            text = translate("screwcad", "{part} is not bolted to anything yet").format(part=own.obj.Label)
            yield Finding("bolts", "open" if mounted and not own.travels else "early", text)


def _own_parts(axis: Any, others: list[Neighbour], motion: Motion, bases: set[Any]) -> Iterator[_Own]:
    # Smooth parts: a raceway's crests are its envelope, and it would be slow.
    model = result_of(axis) if axis.Thread == "smooth" else axis.Proxy.model(axis, thread="smooth")
    screw, turning = scene.instances(axis)[0], model.get("motion", {}).get("turning", {})
    for obj in linked_to(axis, "Component"):
        if part := model["parts"].get(obj.Role):
            travels, moves = obj.Role in model["travelling"], motion([*screw.chain[:-1], obj])
            beside = [
                each
                for each in others
                if each.motion == moves or not (travels or bases.isdisjoint(each.names))
            ]
            # What turns is taken as it stands at position zero, so that its answers hold at any other.
            unturned = Placement(Vector(), Rotation(shapes.X, -turning.get(obj.Role, 0) * model["position"]))
            frame = screw.placement * unturned * shapes.frame_placement(part["frame"])
            # Each new axis starts at the origin, inside the last one.
            mates = [each for each in beside if not _is_axis(each) or not bases.isdisjoint(each.names)]
            yield _Own(obj, part, frame, travels, beside, mates)


def examine(axis: Any, others: list[Neighbour], motion: Motion) -> tuple[list[Finding], set[Any]]:
    """The findings, and the objects that they rest on."""
    excluded = {scene.whole(obj) for obj in axis.FitExcludes}
    links = (getattr(axis, name, None) for name in ("LandedOn", *holds.SPAN_LINKS))
    bases = {scene.whole(obj) for obj in links if obj} - excluded
    parts = list(_own_parts(axis, others, motion, bases))
    # What is bolted to another of its own parts, or to one that is left out, is not judged.
    bolted = [
        own
        for own in parts
        if own.obj not in excluded
        and not any(map(own.is_bolted_to, parts))
        and all(excluded.isdisjoint(each.names) for each, probe in own.probes.items() if probe.filled)
    ]
    for own in bolted:
        own.probes = {each: probe for each, probe in own.probes.items() if excluded.isdisjoint(each.names)}
    mounted = bool(bases) or any(own.probes for own in bolted if not own.travels)
    # A block that only stands for a mass may stray near a bolt or two.
    in_use = mounted or any(own.is_half_bolted for own in bolted)
    way, landed = holds.landing_of(axis).get("way"), getattr(axis, "LandedOn", None)
    floors = (
        [scene.whole(landed).Label]
        if way and _is_across(way) and landed and scene.whole(landed) in bases
        else []
    )
    findings = list(_bolts(bolted, floors, mounted)) if in_use else []

    # Hiding the frame or the carriage, to look behind it, must not change the verdict.
    held, named = {each for own in bolted for each in own.probes}, {*bases, *axis.MovingParts}
    held |= {each for each in others if not named.isdisjoint(each.names)}
    counted = {each for each in others if (each.visible or each in held) and excluded.isdisjoint(each.names)}
    parts = [own for own in parts if own.obj not in excluded]
    for own in parts:
        own.beside = [each for each in own.beside if each in counted and (in_use or not _is_axis(each))]
    findings += _interference(parts, {False: mounted, True: in_use})
    if in_use:
        text = translate("screwcad", "none of its parts sits inside another")
        findings.append(Finding("interference", "pass", text))
    return findings, {obj for each in held for obj in each.chain}
