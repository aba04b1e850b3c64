"""A layout's shaft as a stepped beam, and what holds it: mm, N and kg."""

import math
from functools import lru_cache

from msgspec import Struct

from screwcad.catalog.methods import bearing_set
from screwcad.catalog.records import Support
from screwcad.components.shaft import Step
from screwcad.formulas.shaft import DENSITY, YOUNGS_MODULUS
from screwcad.layout.model import Layout, NutEnd, PlacedSupport

#: A set of which nothing is known counts as face to face at this angle, which resists tilt least.
_SHALLOWEST = 30


class Section(Struct, frozen=True):
    start: float
    end: float
    #: E·I, in N·mm².
    rigidity: float
    #: kg/mm.
    mass: float


Sections = tuple[Section, ...]


class Hold(Struct, frozen=True):
    """Springs from one point of the beam to the ground. As it stands, a hinge; `math.inf` is rigid."""

    x: float
    #: N/mm.
    radial: float = math.inf
    #: N·mm/rad.
    tilt: float = 0
    #: In kg: what rides on the beam there.
    mass: float = 0


def rigidity(diameter: float, bore: float = 0) -> float:
    return YOUNGS_MODULUS * math.pi * (diameter**4 - bore**4) / 64


def mass_per_length(diameter: float, bore: float = 0) -> float:
    return DENSITY * math.pi * (diameter**2 - bore**2) / 4


def rpm_of(stiffness_over_mass: float) -> float:
    """A natural frequency, from N/mm over kg. A newton is 1000 kg·mm/s²."""
    return math.sqrt(1000 * stiffness_over_mass) * 30 / math.pi


def sections(layout: Layout) -> Sections:
    shaft = layout.shaft
    return _sections(shaft.steps, shaft.raceway.root_diameter, shaft.bore, layout.screw.shaft_mass)


# Half the screws of a selection have the same shaft as another, and differ only in their nuts.
@lru_cache(maxsize=64)
def _sections(steps: tuple[Step, ...], root: float, bore: float, printed_mass: float | None) -> Sections:
    """The raceway is as stiff as its root, and carries the mass of its thread too."""

    def section(step: Step) -> Section:
        mass = mass_per_length(step.diameter, bore)
        if step.kind != "raceway":
            return Section(step.start, step.end, rigidity(step.diameter, bore), mass)
        # A printed mass counts only where a shaft of these sizes can have it.
        if printed_mass and mass_per_length(root, bore) < printed_mass / 1000 < mass:
            mass = printed_mass / 1000
        return Section(step.start, step.end, rigidity(root, bore), mass)

    return tuple(map(section, steps))


def tilt_is_unknown(unit: Support) -> bool:
    if unit.set_screws:
        # Its insert swivels, so it is a hinge.
        return False
    return unit.role == "fixed" and not (unit.stiffness and unit.bearing_diameter and bearing_set(unit))


def bearing_hold(mounted: PlacedSupport, *, clamp_unknown: bool = False) -> Hold:
    """A single bearing is a hinge, and so is a set of unknown stiffness unless it is to count as a clamp.

    A preloaded set is two rings of balls, each ball a spring along its contact line. With the printed axial
    stiffness k, the contact angle α, the rings' radius R and their distance 2a, that gives k/2·cot²α radially
    and k/2·(R ± a·cot α)² in tilt: plus back to back, minus face to face.
    """
    unit = mounted.support
    if clamp_unknown and tilt_is_unknown(unit):
        return Hold(mounted.center, tilt=math.inf)
    if unit.bearing_count < 2 or not (unit.stiffness and unit.bearing_diameter):
        return Hold(mounted.center)
    known = bearing_set(unit)
    sign, angle = 1 if known and known.back_to_back else -1, known.contact_angle if known else _SHALLOWEST
    cotangent, half = 1 / math.tan(math.radians(angle)), 1000 * unit.stiffness / 2
    low, high = mounted.component.bearings
    lever = (unit.journal + unit.bearing_diameter) / 4 + sign * (high - low) / 4 * cotangent
    return Hold(mounted.center, half * cotangent**2, half * lever**2)


def nut_hold(layout: Layout, x: float, nut_end: NutEnd | None) -> Hold:
    """A guided nut holds the shaft at its middle: its length is not credited. `None` only rides on it."""
    if nut_end:
        return Hold(x, tilt=math.inf if nut_end == "fixed" else 0)
    nut, diameter = layout.screw.nut, layout.screw.crest_diameter
    sleeve = mass_per_length(nut.diameter or 2 * diameter, diameter) * layout.nut.length
    return Hold(x, radial=0, mass=nut.mass or sleeve)
