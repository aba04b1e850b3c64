"""What the motor has to turn: the screw's efficiency, its drag and the inertia."""

import math

from msgspec import Struct
from msgspec.structs import replace

from screwcad.catalog.methods import Method, running_rules
from screwcad.catalog.records import Screw
from screwcad.errors import InputError
from screwcad.formulas import drive, sliding
from screwcad.formulas.figure import Figure
from screwcad.formulas.sources import AXIS_FILE, EWELLIX_FORMULAS, SHIGLEY, THK
from screwcad.layout.model import Layout
from screwcad.technologies.protocol import SlidingThread


class Drive(Struct, frozen=True):
    """All at the screw."""

    efficiency: Figure
    #: `None`: the nut has none, or its size is not known.
    preload_torque: Figure | None
    #: The friction of the preload, the bearings and the seals.
    drag: float
    #: Of the shaft, or of a turning nut. `None`: not known.
    turning_inertia: float | None
    #: That, the moving mass and the coupling.
    inertia: float
    #: Of the belt or gear.
    gear_efficiency: float
    #: Of a thread that slides: the torque that lowers one newton. Below zero, the load turns the screw.
    lowering: float | None = None
    #: Of the coupling, or of the belt and its pulleys. It is part of `inertia`.
    link_inertia: float = 0


class Friction(Struct, frozen=True):
    """Of a thread that slides."""

    thread: SlidingThread
    coefficient: float
    #: The torque of a plain thrust collar, for one newton.
    collar: float

    def torques(self, lead: float) -> tuple[float, float]:
        """To raise one newton, and to lower it."""
        sizes = (1, lead, self.thread.pitch_diameter, self.coefficient, self.thread.flank)
        return sliding.raising_torque(*sizes) + self.collar, sliding.lowering_torque(*sizes) + self.collar

    def efficiencies(self, lead: float) -> tuple[Figure, Figure]:
        """Driving, and driven by the load."""
        (raising, lowering), ideal = self.torques(lead), drive.load_torque(1, lead, 1)
        if raising == math.inf:
            cause = f"at a friction of {self.coefficient:g}, a thread with so long a lead jams."
            raise InputError(f"{cause} Check the lead and the diameter.", "screw")
        collar = ", less the collar's share" if self.collar else ""
        angles = (sliding.lead_angle(lead, self.thread.pitch_diameter), self.coefficient, self.thread.flank)
        return (
            Figure(
                "efficiency",
                ideal / raising,
                "Efficiency, driving",
                f"tan λ / tan(λ + ρ′), with tan ρ′ = µ / cos α{collar}",
                SHIGLEY,
                "" if self.collar else "tan {0}° / tan({0}° + atan({1} / cos {2}°))",
                angles,
            ),
            Figure(
                "reverse_efficiency",
                max(-lowering / ideal, 0),
                "Efficiency, driven by the load",
                f"tan(λ − ρ′) / tan λ{collar}, at the least friction; zero where the screw locks itself",
                SHIGLEY,
            ),
        )


def _printed(key: str, value: float, title: str, screw: Screw) -> Figure:
    return Figure(key, value, title, "as printed", screw.source or AXIS_FILE)


def _efficiency(screw: Screw, method: Method, friction: Friction | None) -> Figure | None:
    if friction:
        return friction.efficiencies(screw.lead)[0]
    kind, key, title = running_rules(screw), "efficiency", "Efficiency, driving"
    if screw.practical_efficiency:
        return _printed(key, screw.practical_efficiency, title, screw)
    if screw.efficiency and (ratio := kind.practical_friction):
        value, formula = drive.practical_efficiency(screw.efficiency, ratio), "1 / (1 + r·(1/η − 1))"
        template = "1 / (1 + {} × (1/{} − 1))"
        return Figure(key, value, title, formula, EWELLIX_FORMULAS, template, (ratio, screw.efficiency))
    if screw.efficiency:
        return _printed(key, screw.efficiency, title, screw)
    if kind.efficiency_by_method:
        rule = method.efficiency
        return Figure(key, rule.value, title, "the low end of the printed range", rule.source)
    return None


def reverse_efficiency(screw: Screw, method: Method, friction: Friction | None = None) -> Figure | None:
    """The theoretical one where there is a choice, since it asks more of a brake."""
    key, title = "reverse_efficiency", "Efficiency, driven by the load"
    for printed in (screw.reverse_efficiency, screw.practical_reverse_efficiency):
        if printed is not None:
            return _printed(key, printed, title, screw)
    if friction:
        return friction.efficiencies(screw.lead)[1]
    if forward := screw.efficiency or screw.practical_efficiency:
        value = drive.reverse_efficiency(forward)
        return Figure(key, value, title, "2 − 1/η", EWELLIX_FORMULAS, "2 − 1/{}", (forward,))
    if running_rules(screw).efficiency_by_method:
        rule = method.reverse_efficiency
        return Figure(key, rule.value, title, "the high end of the printed range", rule.source)
    return None


def _preload_torque(screw: Screw, method: Method, preload: float | None, efficiency: float) -> Figure | None:
    key, title = "preload_torque_Nm", "Preload torque"
    if screw.preload_torque:
        # A printed torque comes first: Ewellix prints up to twice what its formula gives.
        scale = preload / screw.preload if preload and screw.preload else 1
        figure = _printed(key, scale * screw.preload_torque, title, screw)
        return figure if scale == 1 else replace(figure, formula="as printed, in proportion to the preload")
    if not preload:
        return None
    if running_rules(screw).preload_torque == "by-lead-angle":
        if rule := method.preload_friction:
            torque, numbers = (
                drive.idle_torque(rule.value, preload, screw.lead),
                (rule.value, preload, screw.lead),
            )
            return Figure(key, torque, title, "Kp·Fpr·Ph / 2π", rule.source, "{} × {} × {} / 2000π", numbers)
        diameter = screw.pitch_diameter or screw.diameter
        return Figure(
            key,
            drive.ball_preload_torque(preload, screw.lead, diameter),
            title,
            "0.05·(tan β)^-0.5·Fpr·Ph / 2π",
            f"{THK}, p. A-688",
            "0.05 × {}^-0.5 × {} × {} / 2000π",
            (drive.lead_tangent(screw.lead, diameter), preload, screw.lead),
        )
    return Figure(
        key,
        drive.roller_preload_torque(preload, screw.lead, efficiency),
        title,
        "Fpr·Ph / π·(1/η − 1)",
        EWELLIX_FORMULAS,
        "{} × {} / 1000π × (1/{} − 1)",
        (preload, screw.lead, efficiency),
    )


def _turning_inertia(layout: Layout) -> float | None:
    screw, length = layout.screw, layout.shaft.length
    if layout.nut_turns or layout.arrangement == "inverted":
        return screw.nut.inertia
    if screw.shaft_inertia:
        return screw.shaft_inertia * length / 1000 + (screw.roller_inertia or 0)
    return drive.cylinder_inertia(screw.crest_diameter, length, screw.bore or 0) + (screw.roller_inertia or 0)


def bearing_drag(layout: Layout) -> float:
    return 0 if layout.nut_turns else sum(each.support.preload_torque or 0 for each in layout.supports)


def side_load(layout: Layout) -> float | None:
    """Across the drive end. `None`: not known."""
    train = layout.drive_train if layout.axis.belt else None
    return train.belt.pull if train and train.belt else layout.axis.motor.side_load


def link_inertia(layout: Layout, *, steel_pulleys: bool) -> float:
    axis = layout.axis
    if not ((axis.belt or axis.coupling) and (train := layout.drive_train)):
        return axis.motor.coupling_inertia or 0
    return train.inertia + (train.belt.added_by_steel if train.belt and steel_pulleys else 0)


def drive_of(
    layout: Layout,
    method: Method,
    preload: float | None,
    gear_efficiency: float,
    friction: Friction | None = None,
    *,
    steel_pulleys: bool = False,
) -> Drive | None:
    """`None` where the efficiency is not known."""
    screw, motor, duty = layout.screw, layout.axis.motor, layout.axis.duty
    if (efficiency := _efficiency(screw, method, friction)) is None:
        return None
    nut, turning = _preload_torque(screw, method, preload, efficiency.value), _turning_inertia(layout)
    drag = (nut.value if nut else 0) + bearing_drag(layout) + (motor.friction_torque or 0)
    mass = duty.mass / duty.screws if duty and duty.mass else 0
    link = link_inertia(layout, steel_pulleys=steel_pulleys)
    inertia = drive.mass_inertia(mass, screw.lead) + (turning or 0) + link
    lowering = friction.torques(screw.lead)[1] if friction else None
    return Drive(efficiency, nut, drag, turning, inertia, gear_efficiency, lowering, link)
