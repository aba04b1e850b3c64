"""A nut's flange: its outline, its bolt holes, and the cuts in the part that it is bolted to."""

import math

from screwcad.components.bolts import bolt_through, clearance_hole, reach
from screwcad.components.nuts.draft import Draft
from screwcad.components.nuts.patterns import Face, usual_pattern
from screwcad.components.shapes import Section, along, flat
from screwcad.model.component import HolePattern, MountingFace
from screwcad.model.features import Primitive, polar
from screwcad.model.notice import notice
from screwcad.model.placement import Frame, X


class Flange:
    """Angles here count from the flange's long axis; the draft's roll is added where features are made."""

    def __init__(self, draft: Draft, front: float) -> None:
        """`front` is where the flange starts, unless the record measures it from the back."""
        self.draft, self.nut = draft, draft.nut
        self.diameter, self.thickness = self.nut.flange_diameter or 0, self.nut.flange_thickness or 0
        behind = self.nut.body_length
        self.back = round(draft.back - behind if behind else front + self.thickness, 6)
        self.front = round(self.back - self.thickness, 6)
        fits = draft.front - 1e-6 <= self.front and self.back <= draft.back + 1e-6
        draft.require(fits, f"its flange and body are longer than its {draft.length:g} mm")
        self.circle = self.nut.bolt_circle or 0
        self.form = self.nut.flange_form or self._implied_form()
        self.flats = self._flats()
        self.hole = self._hole()
        self.face = Face(
            self.diameter, tuple(self.flats.items()), self.circle, self.hole, self.nut.tube_width
        )
        self.angles = self._angles() if self.circle else ()

    @property
    def section(self) -> Section:
        return self.front, self.back, self.diameter

    def _implied_form(self) -> str:
        if self.nut.flange_width:
            return "rectangle" if self.nut.flange_height else "two-flats"
        return "one-flat" if self.nut.flat_distance else "round"

    def _flats(self) -> dict[float, float]:
        """The distance of each flat from the axis, by its angle."""
        nut, draft = self.nut, self.draft
        if self.form == "round":
            return {}
        side = nut.flange_width / 2 if nut.flange_width else nut.flat_distance
        if self.form == "one-flat":
            side = nut.flat_distance or (nut.flange_width and nut.flange_width - self.diameter / 2)
        if not side:
            draft.estimate("round_flange")
            return {}
        flats: dict[float, float] = {90: side} if self.form == "one-flat" else {90: side, 270: side}
        if self.form in ("square", "rectangle"):
            end = nut.flange_height / 2 if nut.flange_height else side if self.form == "square" else math.inf
            flats |= {0: end, 180: end}
        draft.require(2 * min(flats.values()) > draft.cavity, "the flats of its flange cut into its bore")
        return {angle: distance for angle, distance in flats.items() if 2 * distance < self.diameter}

    def _hole(self) -> float:
        if self.nut.hole_diameter or not self.circle:
            return self.nut.hole_diameter or 0
        if self.nut.bolt:
            self.draft.estimate("hole_for_bolt", "hole", bolt=self.nut.bolt)
            return clearance_hole(self.nut.bolt)
        self.draft.estimate("hole_for_flange", "hole")
        return clearance_hole(bolt_through((self.diameter - self.draft.diameter) / 4))

    def _angles(self) -> tuple[float, ...]:
        nut, draft = self.nut, self.draft
        if nut.hole_angles:
            if not all(map(self.face.fits, nut.hole_angles)):
                draft.notices.append(notice("hole_breaks_out", model=draft.model))
            return nut.hole_angles
        form = self.form if self.flats else "tubes" if nut.tube_width else "round"
        if pattern := usual_pattern(self.face, form, nut.hole_count, draft.screw.crest_diameter):
            unknown = "angles" if nut.hole_count else "count_and_angles"
            id = "usual_pattern" if pattern.id else "even_pattern"
            draft.estimate(id, "places", unknown=unknown, pattern=pattern.id, count=len(pattern.angles))
            return pattern.angles
        draft.notices.append(notice("no_hole_pattern", model=draft.model))
        return ()

    def _holes(self, start: float, end: float, diameter: float) -> list[Primitive]:
        return [along(start, end, diameter, self.circle, angle + self.draft.roll) for angle in self.angles]

    @property
    def _sunk(self) -> float:
        depth = (self.nut.counterbore_diameter and self.nut.counterbore_depth) or 0
        self.draft.require(depth < self.thickness, "its counterbores are deeper than its flange")
        return depth

    def cuts(self) -> list[Primitive]:
        cuts: list[Primitive] = [
            flat(self.front, self.back, distance, self.diameter, angle + self.draft.roll)
            for angle, distance in self.flats.items()
        ]
        cuts += self._holes(self.front, self.back, self.hole)
        if self._sunk:
            cuts += self._holes(self.front, self.front + self._sunk, self.nut.counterbore_diameter or 0)
        return cuts

    def mounting_face(self) -> MountingFace:
        """The back of the flange. This adds its frame to the draft."""
        draft, origin, holes = self.draft, (self.back, 0, 0), None
        draft.frames.append(Frame(f"{draft.role}_flange", origin, X))
        if self.angles:
            centers = tuple(polar(self.back, self.circle / 2, angle + draft.roll) for angle in self.angles)
            bolt = self.nut.bolt or bolt_through(self.hole)
            holes = HolePattern(centers, self.hole, bolt, self.thickness - self._sunk)
        depth = max(reach(self.hole), draft.back - self.back)
        return MountingFace(origin, X, depth, holes, draft.diameter, estimates=draft.face_estimates())
