"""Lead screws: a trapezoidal thread that slides in a plain nut."""

import math

from msgspec.structs import replace

from screwcad.catalog.order import Order
from screwcad.catalog.records import NutMaterial, Screw
from screwcad.catalog.sliding import materials
from screwcad.errors import InputError
from screwcad.formulas.sliding import bearing_area
from screwcad.model.features import Profile, Raceway, Trapezoid
from screwcad.model.notice import Estimate, Notice, estimate, notice
from screwcad.technologies.protocol import ByRule, Contact, NutBody, SlidingThread
from screwcad.technologies.threads import ACME_ANGLE, TR_ANGLE, crest_clearance

#: In pitches. Without it the two flanks would be one surface.
_DRAWN_PLAY = 0.04
#: The coarsest pitch of a Tr or ACME screw with one start, in diameters.
_COARSEST_PITCH = 0.37
#: In diameters: THK's shortest nut is 1.34 long.
_SHORTEST_NUT = 1.3
#: THK's permissible thrust is the one that gives this pressure, in MPa.
_RATED_PRESSURE = 9.8
_COLORS: dict[NutMaterial, tuple[float, float, float]] = {
    "bronze": (0.72, 0.48, 0.27),
    "brass": (0.83, 0.69, 0.30),
    "plastic": (0.16, 0.16, 0.18),
    "zinc": (0.66, 0.69, 0.72),
}


def _angle(screw: Screw) -> float:
    if screw.thread_angle is not None:
        return screw.thread_angle
    return ACME_ANGLE if "ACME" in screw.model.upper() else TR_ANGLE


def _material(order: Order) -> NutMaterial:
    return order.nut_material or order.screw.nut.material or "bronze"


class Lead:
    contact: Contact = "sliding"
    profile: Profile = "trapezoid"
    estimates: tuple[Estimate, ...] = (estimate("trapezoid", play=_DRAWN_PLAY),)
    inverted = False
    paired_by_diameter = False
    handling = "Protect the flanks. Deburr the ends of the thread, so that they do not cut the nut."
    selected_unasked = False
    # The rule draws the longest nut that is usual.
    nut_allowance = 0.0

    def types(self, screw: Screw) -> tuple[str | None, ...]:
        return ("lead",)

    def title(self, screw: Screw) -> str:
        return "lead"

    def description(self, screw: Screw) -> str:
        angle = _angle(screw)
        return f"lead screw, {angle:g}° thread" if angle else "lead screw, square thread"

    def starts(self, screw: Screw) -> ByRule:
        if screw.root_diameter:
            # On the diameter, the thread is as deep as a pitch and the clearance.
            depth = screw.crest_diameter - screw.root_diameter
            pitch = max(depth - 2 * crest_clearance(0.8 * depth), depth / 2) if _angle(screw) else depth
            return ByRule(max(1, round(screw.lead / pitch)), "starts_by_depth")
        return ByRule(math.ceil(screw.lead / (_COARSEST_PITCH * screw.diameter)), "fewest_starts")

    def _pitch(self, screw: Screw) -> float:
        return screw.lead / (screw.starts or self.starts(screw).value)

    def _pitch_diameter(self, screw: Screw) -> float:
        if (screw.pitch_diameter or 0) >= screw.crest_diameter:
            raise InputError("a lead screw's pitch_diameter must be less than its diameter.", "screw")
        basic = screw.crest_diameter - self._pitch(screw) / 2
        return screw.pitch_diameter or max(basic, (screw.crest_diameter + (screw.root_diameter or 0)) / 2)

    def groove_depth(self, screw: Screw, pitch: float) -> ByRule:
        return ByRule(pitch + 2 * crest_clearance(pitch), "trapezoid_depth")

    def ball(self, screw: Screw, root: float) -> None:
        return None

    def trapezoid(self, screw: Screw, root: float) -> Trapezoid:
        flank, pitch = _angle(screw) / 2, self._pitch(screw)
        # Groove and tooth are equally wide at the pitch diameter.
        width = pitch / 2 - (self._pitch_diameter(screw) - root) * math.tan(math.radians(flank))
        return Trapezoid(flank, round(max(width, _DRAWN_PLAY * pitch), 6))

    def nut_raceway(self, screw: Screw, shaft: Raceway) -> Raceway:
        assert shaft.trapezoid
        crest, root, pitch = shaft.crest_diameter, shaft.root_diameter, shaft.lead / shaft.starts
        gap = min(2 * crest_clearance(pitch), (crest - root) / 3)
        outer = min(crest + gap, (crest + (screw.nut.diameter or math.inf)) / 2)
        slope = math.tan(math.radians(shaft.trapezoid.flank))
        # The groove is the shaft's tooth, continued to the nut's root.
        width = pitch - shaft.trapezoid.root_width - (outer - root) * slope + _DRAWN_PLAY * pitch
        return replace(
            shaft,
            crest_diameter=round(root + gap, 6),
            root_diameter=round(outer, 6),
            trapezoid=Trapezoid(shaft.trapezoid.flank, round(max(width, _DRAWN_PLAY * pitch), 6)),
            smooth_bore=crest,
            phase=pitch / 2,
        )

    def nut_body(self, order: Order) -> NutBody:
        material, screw = _material(order), order.screw
        name = screw.model if screw.permissible_thrust else f"{screw.model} {material} nut"
        return NutBody(name, materials()[material].density * 1e-9, _COLORS[material], sold_apart=True)

    def with_nut(self, order: Order, material: NutMaterial | None) -> tuple[Order, list[Notice]]:
        screw, listed = order.screw, order.screw.nut.material
        if material and listed and material != listed and screw.permissible_thrust:
            raise InputError(f"{screw.model} is rated only as a {listed} nut. Leave out `nut_material`.")
        order = replace(order, nut_material=material)
        if screw.permissible_thrust and (listed or material):
            return order, []
        facts = {"model": screw.model, "material": _material(order)}
        if not (screw.nut.diameter and screw.nut.length):
            return order, [notice("unsized_lead_nut", **facts)]
        if screw.series == "T8" and screw.citation("nut.diameter"):
            sizes = {"diameter": screw.nut.diameter, "length": screw.nut.length}
            return order, [notice("usual_lead_nut", **facts, **sizes)]
        return order, [] if listed or material else [notice("usual_nut_material", **facts)]

    def sliding_thread(self, order: Order) -> SlidingThread:
        screw, material = order.screw, _material(order)
        if length := screw.nut.length:
            lengths = (length, length)
        else:
            lengths = (_SHORTEST_NUT * screw.diameter, self.nut_length(screw, 0, 1).value)
        diameter = self._pitch_diameter(screw)
        thread = SlidingThread(diameter, _angle(screw) / 2, material, materials()[material], lengths)
        if not screw.permissible_thrust:
            return thread
        area = min(screw.permissible_thrust / _RATED_PRESSURE, bearing_area(diameter, lengths[1]))
        return thread._replace(area=area, rated_pressure=_RATED_PRESSURE)

    def nut_diameter(self, screw: Screw) -> float:
        return math.ceil(1.5 * screw.crest_diameter + 8)

    def nut_length(self, screw: Screw, flange_thickness: float, starts: int) -> ByRule:
        return ByRule(math.ceil(max(2 * screw.diameter + 6, 2 * flange_thickness)), "lead_nut_length")

    def roller_diameter(self, screw: Screw) -> float:
        return 0

    def run_out_groove(self, screw: Screw) -> float:
        return math.ceil(2 * self._pitch(screw))
