"""What every check starts from: a layout, its loads, the method, and one value for each assumed figure."""

import math
from collections.abc import Callable
from functools import wraps
from typing import Self, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.duty import Duty
from screwcad.axis.model import Axis
from screwcad.axis.motors import ResolvedMotor, motor_of
from screwcad.axis.requirements import Motor
from screwcad.beam.shaft import ShaftBeam, applies
from screwcad.catalog import accuracy
from screwcad.catalog.methods import (
    Method,
    NutRule,
    RunningRules,
    method_named,
    method_of,
    nut_rule,
    running_rules,
)
from screwcad.catalog.order import Order
from screwcad.catalog.records import Screw
from screwcad.errors import placed
from screwcad.formulas import precision
from screwcad.formulas.figure import Figure
from screwcad.formulas.life import hardness_factor
from screwcad.formulas.sliding import collar_torque, friction_for
from screwcad.formulas.sources import AXIS_FILE
from screwcad.layout.model import Layout, NutEnd
from screwcad.lazy import cached_property
from screwcad.loads.cycle import Cycle, cycle_of
from screwcad.loads.demands import Demand, demands_of
from screwcad.loads.drive import Drive, Friction, drive_of
from screwcad.loads.phases import Gaps
from screwcad.loads.torque import Torques
from screwcad.model.notice import Fact, Notice, notice
from screwcad.technologies import technology_of
from screwcad.technologies.protocol import Contact, SlidingThread

#: How an axis file gives a figure that a record lacks.
_KEYS = {
    "root diameter": "root_diameter",
    "dynamic load rating": "dynamic_load",
    "static load rating": "static_load",
    "axial clearance": "axial_play",
    "efficiency": "efficiency",
    "preload": "preload",
    "nut's inertia": "nut.inertia",
}
#: The attributes of a case that read no assumed figure, and so hold for it under any other.
_UNASSUMING = frozenset(
    {
        "running_rules", "nut_rule", "contact", "sliding_thread", "frictions", "resolved_motor",
        "root", "bore", "dynamic_load", "preloaded", "both_ends_fixed",
    }
)  # fmt: skip


class Assumed(Struct, frozen=True):
    """Stand-ins for what the axis and the records leave open. `assumptions` gives each its range."""

    #: In hours.
    life: float = 0
    dn_limit: float | None = None
    #: A share of the dynamic rating.
    preload: float = 0
    short_stroke_factor: float = 1
    added_weight: float = 0
    ramp_share: float = 0
    trace_peak: float = 1
    #: In K: for the force between two fixed supports, and for the growth that spoils positioning.
    restrained_rise: float = 0
    growing_rise: float = 0
    homed_warm: bool = True
    guided: bool = True
    #: A fixed unit whose stiffness in tilt is not known counts as a clamp.
    clamping_bearings: bool = False
    #: In N/µm, of the nut and the bearings together.
    stiffness: float | None = None
    #: How much longer the nut is than its estimate.
    nut_allowance: float = 0
    gear_efficiency: float = 1
    steel_pulleys: bool = False
    #: In rpm.
    coupling_speed: float | None = None
    inertia_ratio: float = math.inf
    rotor_inertia: float | None = None
    #: Of a thread that slides: for the torque, and for holding the load.
    friction: float = 0
    holding_friction: float = 0
    nut_length: float = 0
    #: Which of the material's pair of limits holds.
    pressure_limit: int = 0
    speed_limit: int = 0
    pv_limit: int = 0

    @property
    def gaps(self) -> Gaps:
        return Gaps(self.added_weight, self.ramp_share, self.trace_peak)


def method_for(axis: Axis, screw: Screw) -> Method:
    if not (axis.method or screw.method):
        return method_of(screw)
    with placed(axis.place("method" if axis.method else "screw")):
        return method_named(axis.method or screw.method or "")


class ScrewCase(Struct, frozen=True, dict=True):
    """A screw on a duty, before it has a shaft or supports."""

    axis: Axis
    order: Order
    screw: Screw
    stroke: float
    method: Method
    assumed: Assumed

    def assuming(self, assumed: Assumed) -> Self:
        other, known = replace(self, assumed=assumed), self.__dict__
        other.__dict__.update({name: known[name] for name in _UNASSUMING.intersection(known)})
        if "cycle" in known and assumed.gaps == self.assumed.gaps:
            other.__dict__["cycle"] = known["cycle"]
        return other

    @cached_property
    def running_rules(self) -> RunningRules:
        return running_rules(self.screw)

    @cached_property
    def nut_rule(self) -> NutRule:
        return nut_rule(self.screw)

    @cached_property
    def contact(self) -> Contact:
        return technology_of(self.screw).contact

    @cached_property
    def sliding_thread(self) -> SlidingThread | None:
        return technology_of(self.screw).sliding_thread(self.order)

    @property
    def collar_torque(self) -> float:
        """For one newton."""
        given = self.axis.sliding
        return collar_torque(1, given.collar_diameter or 0, given.collar_friction or 0)

    def friction_at(self, coefficient: float) -> Friction | None:
        return self.sliding_thread and Friction(self.sliding_thread, coefficient, self.collar_torque)

    @cached_property
    def frictions(self) -> tuple[float, float, float]:
        """The least, the usual and the greatest of a thread that slides."""
        thread, given, screw = self.sliding_thread, self.axis.sliding, self.screw
        if thread is None:
            return 0, 0, 0
        stated = given.friction
        if not stated and (efficiency := screw.practical_efficiency or screw.efficiency):
            stated = friction_for(efficiency, screw.lead, thread.pitch_diameter, thread.flank)
        return thread.material.friction(given.lubricated) if stated is None else (stated, stated, stated)

    @property
    def source(self) -> str:
        return self.screw.source or AXIS_FILE

    @property
    def no_length(self) -> Notice | None:
        """Why nothing that depends on the shaft's length can be judged."""
        return None

    @property
    def named(self) -> dict[str, Fact]:
        """For a notice that asks for one of the screw's figures: its model, and its code or keys as given."""
        given = self.axis.screw
        return {"model": self.screw.model, "given": tuple(given) if isinstance(given, dict) else str(given)}

    def lacks(self, figure: str) -> Notice:
        return notice("figure_unknown", figure=figure, key=_KEYS[figure], **self.named)

    @property
    def duty(self) -> Duty | None:
        """What this one screw has to do."""
        return self.cycle.duty if self.cycle else None

    @cached_property
    def cycle(self) -> Cycle | None:
        duty = self.axis.duty
        return cycle_of(duty, self.stroke, self.screw.lead, self.assumed.gaps) if duty else None

    def rpm(self, speed: float) -> float:
        return 60 * speed / self.screw.lead

    @cached_property
    def resolved_motor(self) -> ResolvedMotor | None:
        return motor_of(self.axis)

    @cached_property
    def motor(self) -> Motor:
        """The axis's keys, completed from the motor's record and from what is assumed."""
        motor = self.resolved_motor.figures if self.resolved_motor else self.axis.motor
        rotor = self.assumed.rotor_inertia
        return motor.model_copy(update={"inertia": rotor}) if rotor else motor

    @cached_property
    def top_rpm(self) -> float | None:
        return self.rpm(self.cycle.top_speed) if self.cycle else None

    @property
    def peak_load(self) -> float | None:
        return self.cycle.peak_load if self.cycle else None

    @cached_property
    def root(self) -> float | None:
        """An inverted screw's push tube stands for it, where that is thinner."""
        root = self.screw.root_diameter
        return root and min(root, self.screw.tube_diameter or root)

    @cached_property
    def bore(self) -> float:
        return self.screw.bore or 0

    @property
    def static_factor(self) -> float:
        return self.axis.factors.static or self.method.static_factor.value

    @property
    def hardness(self) -> float:
        return hardness_factor(vickers) if (vickers := self.axis.factors.hardness_hv) else 1

    @cached_property
    def dynamic_load(self) -> float | None:
        rating = self.order.dynamic_load
        return rating and rating * self.hardness

    @cached_property
    def preloaded(self) -> bool | None:
        """`None`: the nut has a clearance mark that no table explains."""
        screw, mark = self.screw, self.order.clearance
        if screw.preloaded or screw.preload:
            return True
        if marked := accuracy.marked_play(screw, mark):
            return marked.value == 0
        if screw.axial_play or (not mark and accuracy.clearances_of(screw)) or accuracy.rolled_play(screw):
            return False
        # Nothing says that it has play, so a preload that the user states is there.
        return True if self.axis.factors.preload else None if mark else False

    @property
    def preload_share(self) -> float:
        """Of the dynamic rating. 0 where there is no preload, or it is printed as a force."""
        return (self.preloaded and self.axis.factors.preload) or self.assumed.preload

    @cached_property
    def preload(self) -> float | None:
        """`None`: the nut has one, but its size is not known."""
        share, rating = self.preload_share, self.screw.dynamic_load
        return rating and share * rating if share else self.screw.preload or 0


C = TypeVar("C", bound=ScrewCase)
T = TypeVar("T")


def once(function: Callable[[C], T]) -> Callable[[C], T]:
    """As `cached_property`, for what a check and its description both need of a case."""
    name = f"{function.__module__}.{function.__qualname__}"

    @wraps(function)
    def remembered(case: C) -> T:
        known: dict[str, T] = case.__dict__
        if name not in known:
            known[name] = function(case)
        return known[name]

    return remembered


class Case(ScrewCase, frozen=True, dict=True):
    layout: Layout

    @property
    def no_length(self) -> Notice | None:
        return notice("no_length") if self.layout.length_assumed else None

    @property
    def no_span(self) -> Notice | None:
        """Why nothing that depends on where the shaft is held can be judged."""
        return notice("no_supports") if self.layout.bare else self.no_length

    @property
    def thread_length(self) -> float:
        return self.layout.shaft.raceway.end - self.layout.shaft.raceway.start

    @cached_property
    def both_ends_fixed(self) -> bool:
        return len(self.layout.thrust_supports) == 2

    @cached_property
    def guided(self) -> bool:
        duty = self.axis.duty
        return self.assumed.guided if duty is None or duty.guided is None else duty.guided

    @cached_property
    def thermal(self) -> Figure | None:
        """What warming adds to the shaft and its bearings, where both ends are fixed."""
        rise = (self.axis.duty and self.axis.duty.temperature_rise) or self.assumed.restrained_rise
        if not (rise and self.both_ends_fixed and self.root):
            return None
        (fixed, far), rule = self.layout.thrust_supports, self.method.expansion
        length = far.center - fixed.center
        shaft = precision.shaft_stiffness(self.method.shaft_stiffness.value, self.root, length, self.bore)
        stiffness = precision.in_series(
            shaft, *filter(None, (fixed.support.stiffness, far.support.stiffness))
        )
        growth = precision.thermal_growth(rule.value, rise, length)
        force, formula = (
            precision.thermal_force(growth, stiffness),
            "ρ·Δt·l·K, with the shaft and both bearings in series",
        )
        return Figure(
            "thermal_force_N",
            force,
            "Thermal force",
            formula,
            rule.source,
            "1000 × {} × {}",
            (growth, stiffness),
        )

    @property
    def stretched_diameter(self) -> float:
        """Where the root is not known, the crest gives the most that a stretch can take."""
        return self.root or self.screw.crest_diameter

    @property
    def pretension(self) -> float:
        """When cold."""
        if not (duty := self.axis.duty) or not (rise := duty.pretension_rise):
            return (duty and duty.pretension) or 0
        return precision.pretension(self.method.expansion.value, rise, self.stretched_diameter, self.bore)

    @property
    def thermal_force(self) -> float:
        """The compression of the warm shaft: what a pre-tension does not take up."""
        return max(self.thermal.value - self.pretension, 0) if self.thermal else 0

    @property
    def locked_force(self) -> float:
        """The greatest between two fixed supports without a load, cold or warm."""
        return max(self.pretension, self.thermal_force)

    @property
    def shaft_load(self) -> float | None:
        """The greatest in the shaft and its bearings."""
        return self.cycle.peak_load + self.locked_force if self.cycle else None

    @cached_property
    def demands(self) -> list[Demand]:
        return demands_of(self.layout, self.cycle, self.thermal_force) if self.cycle else []

    @cached_property
    def drive(self) -> Drive | None:
        gear = self.axis.motor.efficiency or self.assumed.gear_efficiency
        friction, steel = self.friction_at(self.assumed.friction), self.assumed.steel_pulleys
        return drive_of(self.layout, self.method, self.preload, gear, friction, steel_pulleys=steel)

    @cached_property
    def torques(self) -> Torques | None:
        if not (self.cycle and self.drive):
            return None
        return Torques(self.cycle, self.drive, self.motor, self.screw.lead)

    @property
    def torque_gap(self) -> Notice | None:
        """What the torque leaves out for want of a figure."""
        if self.drive is None:
            return self.lacks("efficiency")
        if self.preload is None and not self.screw.preload_torque:
            return self.lacks("preload")
        if not self.drive.turning_inertia and self.cycle and self.cycle.acceleration:
            return self.lacks("nut's inertia")
        return None

    def _beam(self, nut_end: NutEnd | None) -> ShaftBeam | None:
        if not applies(self.layout):
            return None
        clamp, warm = self.assumed.clamping_bearings, bool(self.thermal_force)
        return ShaftBeam(self.layout, nut_end, clamp_unknown=clamp, warm=warm)

    @cached_property
    def buckling_beam(self) -> ShaftBeam | None:
        return self._beam(self.method.buckling.nut_end if self.guided else None)

    @cached_property
    def whirling_beam(self) -> ShaftBeam | None:
        """`None` too where the shaft stands still."""
        duty, nut_end = self.axis.duty, self.method.critical_speed.nut_end
        if self.layout.nut_turns:
            return None
        if not self.guided:
            # A carriage steadies the nut against whirling, unless the duty says that there is none.
            return self._beam(nut_end if duty and duty.mass and duty.guided is None else None)
        return self.buckling_beam if nut_end == self.method.buckling.nut_end else self._beam(nut_end)
