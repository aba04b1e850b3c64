"""The torque that the drive end can pass."""

from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.ends import thread_size
from screwcad.checks.case import Case, once
from screwcad.checks.results import Check, Remarks, judge
from screwcad.checks.supports import pulley_x
from screwcad.components.shaft import Flats, Keyway, Step
from screwcad.formulas import shaft
from screwcad.formulas.figure import Figure
from screwcad.formulas.sources import NIDEC
from screwcad.loads.drive import side_load
from screwcad.model.notice import notice

# Of a thread that states no pitch: no metric coarse thread from M3 up has a greater one for its diameter.
_COARSEST_PITCH = 0.175


class _Section(Struct, frozen=True, order=True):
    name: str
    #: Of the round core that is left.
    diameter: float
    #: Its end that is nearer the screw.
    x: float
    #: The lock nut pulls on it.
    pulled: bool


def _core(
    step: Step, keyways: tuple[Keyway, ...], flats: tuple[Flats, ...], *, hollow: bool
) -> tuple[str, float]:
    name: str = step.kind
    diameter = step.diameter
    if step.thread:
        pitch = thread_size(step.thread)[1] or _COARSEST_PITCH * diameter
        diameter = shaft.thread_minor_diameter(diameter, pitch)
    # Around a bore the core cannot lie off the axis, and the thinnest wall counts all round.
    for keyway in keyways:
        if keyway.start < step.end and keyway.end > step.start:
            core = step.diameter - keyway.depth * (2 if hollow else 1)
            name, diameter = f"{step.kind} with its keyway", min(diameter, core)
    for each in flats:
        core = 2 * each.distance if hollow else each.width
        if each.start < step.end and each.end > step.start and core < diameter:
            name, diameter = f"{step.kind} with its flats", core
    return name, diameter


# The screws of a selection share a few dozen ends.
@lru_cache(maxsize=128)
def _of_the_end(
    steps: tuple[Step, ...], keyways: tuple[Keyway, ...], flats: tuple[Flats, ...], *, hollow: bool
) -> tuple[_Section, ...]:
    found, pulled = [], False
    for step in steps:
        pulled = pulled or step.kind not in ("seat", "groove")
        found.append(_Section(*_core(step, keyways, flats, hollow=hollow), step.end, pulled))
    return tuple(found)


def _sections(case: Case) -> tuple[_Section, ...]:
    whole = case.layout.shaft
    end = _of_the_end(whole.drive_steps, whole.keyways, whole.flats, hollow=bool(whole.bore))
    return (*end, _Section("root", case.root, max(whole.raceway.start, 0), pulled=True)) if case.root else end


def _moment(case: Case, load: float, x: float) -> float:
    """Of the side load. It is greatest at the bearings, and is taken to stay so up to the thread."""
    layout = case.layout
    if layout.fixed is None or layout.nut_turns:
        return 0
    return load * max(min(x, layout.fixed.center) - pulley_x(case), 0) / 1000


def _stress(case: Case) -> float:
    rule = case.method.shaft_end
    return rule.stress / (case.axis.factors.stress_concentration or rule.concentration or 1)


@once
def weakest_section(case: Case) -> tuple[float, _Section] | None:
    """With the torque that it takes."""
    rule, stress, pull = case.method.shaft_end, _stress(case), side_load(case.layout)
    load = (case.peak_load or 0) if rule.with_axial_load else 0

    def limit(section: _Section) -> float:
        thrust, moment = load if section.pulled else 0, _moment(case, pull, section.x) if pull else 0
        return shaft.permissible_torque(
            section.diameter, stress, rule.shear_ratio, bore=case.bore, axial_load=thrust, moment=moment
        )

    return min(((limit(section), section) for section in _sections(case)), default=None)


def shaft_end(case: Case) -> Check:
    rule, layout, torque = case.method.shaft_end, case.layout, case.torques.at_screw if case.torques else None
    formula = "T = π·d³/16·√(σa² − σ²) / r at the weakest step, where σ is from bending and thrust"
    unproven = case.torque_gap if case.root else case.lacks("root diameter")
    if case.cycle and layout.nut_turns and layout.fixed and not case.axis.supports.clamped:
        unproven = notice("shaft_not_clamped", model=layout.fixed.support.model)
    if case.axis.belt and not side_load(layout):
        unproven = notice("belt_pull_unknown")
    if layout.bare and side_load(layout):
        unproven = case.no_span
    if not (weakest := weakest_section(case)):
        return judge("shaft_end", torque, None, formula, rule.source, lacking=unproven)
    limit, section = weakest
    numbers = (section.name, section.diameter, _stress(case), rule.shear_ratio, limit)
    template = "{}, d = {} mm, σa = {} MPa, r = {}: {} Nm"
    check = judge("shaft_end", torque, limit, formula, rule.source, template, numbers, unproven=unproven)
    # Bending or thrust alone is too much, even where no torque is asked for.
    return replace(check, status="fail", reasons=()) if case.cycle and not limit else check


def describe_shaft_end(case: Case) -> Remarks:
    layout, concentration, lead = case.layout, case.method.shaft_end.concentration, case.screw.lead
    if concentration and not case.axis.factors.stress_concentration:
        yield notice("stress_concentration", factor=concentration)
    if layout.nut_turns and layout.fixed:
        yield notice("clamp_the_shaft", model=layout.fixed.support.model)
    if case.torques and case.torques.at_screw and case.root and layout.fixed:
        angle = shaft.twist(
            case.torques.at_screw, layout.travel[1] - layout.shaft.raceway.start, case.root, case.bore
        )
        yield Figure(
            "twist_lag_um",
            1000 * lead * angle / 360,
            "Lag from the shaft's twist, at peak torque",
            "Ph·θ / 360, with θ = 32·T·L / (π·G·d⁴) over the thread, without the ends",
            f"{NIDEC}, section 6.1.2",
            "1000 × {} × {} / 360",
            (lead, angle),
        )
