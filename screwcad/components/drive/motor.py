"""A motor's outline. Its origin is on its mounting face, and its shaft points to +X."""

import math

from screwcad.axis.motors import ResolvedMotor
from screwcad.catalog.motors import Frame as MotorFrame
from screwcad.components import colors
from screwcad.components.bolts import clearance_hole, major_diameter, reach
from screwcad.components.shapes import OVERRUN, along, evenly, stepped
from screwcad.errors import InputError
from screwcad.model.component import Component, HolePattern, MountingFace, Part
from screwcad.model.features import Box, Primitive, Shape, polar
from screwcad.model.notice import Affected, estimate
from screwcad.model.placement import ORIGIN, Frame, X

#: kg/mm³ of the outline, where no mass is printed. A 76 mm NEMA 23 of 1.1 kg has this.
_DENSITY = 4.5e-6
#: How deep a motor's own threads are taken to be, in bolt diameters.
TAPPED_DEPTH = 1.5
_AFFECTS: dict[str, tuple[Affected, ...]] = {"shaft_length": ("position",)}


class MotorComponent(Component, frozen=True, kw_only=True):
    face: MotorFrame
    length: float
    shaft_diameter: float
    shaft_length: float
    #: Under the heads of its bolts.
    flange: float


def hole_angles(count: int) -> tuple[float, ...]:
    return evenly(count, 45)


def _bolt_room(face: MotorFrame, length: float, flange: float) -> list[Primitive]:
    """Threads in the face, or else holes through a flange that has its corners free behind it."""
    size, angles = major_diameter(face.bolt), hole_angles(face.hole_count)
    if face.tapped:
        return [along(-TAPPED_DEPTH * size, OVERRUN, size, face.bolt_circle, angle) for angle in angles]
    near = face.bolt_square / 2 - size
    corner = (-length - OVERRUN, near, near), (-flange, face.square, face.square)
    return [
        *(along(-length - OVERRUN, OVERRUN, face.hole_diameter, face.bolt_circle, angle) for angle in angles),
        *(Box(*corner, roll) for roll in evenly(4)),
    ]


def motor_component(motor: ResolvedMotor) -> MotorComponent:
    face, name = motor.frame, motor.name
    length, shaft, shaft_length = motor.length, motor.shaft_diameter, motor.shaft_length
    if not (face and length and shaft and shaft_length):
        raise InputError(f"no frame is known of {name}, so it has no solid.")
    flange, half = math.ceil(face.square / 10), face.square / 2
    if shaft >= face.pilot_diameter or shaft_length <= face.pilot_height or length <= 2 * flange:
        sizes = f"a Ø{shaft:g} shaft, {shaft_length:g} mm long, on a body of {length:g} mm"
        raise InputError(f"{sizes} does not suit the frame {face.name}.")
    guessed = [
        estimate(
            "catalogue",
            *_AFFECTS.get(size, ()),
            dimension=f"{name} {size.replace('_', ' ')}",
            rule=f"{rule[0].upper()}{rule[1:].rstrip('.')}.",
        )
        for size, rule in motor.estimated.items()
    ]
    guessed.append(estimate("tapped_motor" if face.tapped else "motor_outline", part=name))
    centers = tuple(polar(0, face.bolt_circle / 2, angle) for angle in hole_angles(face.hole_count))
    if face.tapped:
        holes = HolePattern(centers, clearance_hole(face.bolt), face.bolt)
    else:
        holes = HolePattern(centers, face.hole_diameter, face.bolt, flange)
    nose = stepped([(0, face.pilot_height, face.pilot_diameter), (face.pilot_height, shaft_length, shaft)])
    shape = Shape(
        (Box((-length, -half, -half), (0, half, half)), nose), tuple(_bolt_room(face, length, flange))
    )
    mounting = MountingFace(ORIGIN, X, reach(holes.diameter), holes, face.pilot_diameter)
    density = motor.mass / (face.square**2 * length) if motor.mass else _DENSITY
    return MotorComponent(
        name=name,
        parts=(Part("motor", name, colors.MOTOR, shape, mounting=mounting, density=density),),
        mass=motor.mass,
        frames=(Frame("motor_flange", ORIGIN, X), Frame("motor_shaft_end", (shaft_length, 0, 0), X)),
        estimates=tuple(guessed),
        face=face,
        length=length,
        shaft_diameter=shaft,
        shaft_length=shaft_length,
        flange=flange,
    )
