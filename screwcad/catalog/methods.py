"""The factors by which each maker judges a screw. catalogs/methods.yaml says what each one means."""

import math
from functools import cache, lru_cache
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, model_validator

from screwcad.catalog.records import Screw, Support
from screwcad.catalog.store import fingerprint, stored
from screwcad.errors import InputError, quoted, suggestion
from screwcad.reading.fields import Frozen, Length, Number, Quantity, Text, validate
from screwcad.reading.yamltext import parse_yaml, place_of
from screwcad.resources import data_dir

M = TypeVar("M", bound=BaseModel)


def read_data(name: str, model: type[M]) -> M:
    """A shipped file that lies beside the makers' tables."""
    text = (data_dir("catalogs") / name).read_text("utf-8")

    def read() -> M:
        tree = parse_yaml(text, name)
        return validate(model, tree, lambda path: place_of(name, tree, path))

    return stored(f"rules-{name.replace('/', '-')}", fingerprint([text]), read)


class Factor(Frozen):
    value: Number
    source: Text


class SpanRule(Frozen):
    """A limit that falls with the square of a span."""

    #: How the guided nut holds the shaft.
    nut_end: Literal["fixed", "supported"]
    coefficient: Number
    safety: Number = 1
    factors: dict[Literal["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"], Number]
    #: The ideal figure over the permitted one.
    reserve: Number
    source: Text


class _Band(Frozen):
    up_to: Annotated[float, Quantity("speed")]
    value: Number


class LoadFactor(Factor):
    slower: tuple[_Band, ...] = ()
    #: The maker's mean load adds up both directions, instead of taking the worse.
    both_directions: bool = False
    #: Each direction has a life, and they combine as (L1^-e + L2^-e)^(-1/e). The factor then holds for the
    #: preload too.
    life_exponent: Number | None = None
    #: In nut lengths: the stroke below which a higher factor may be needed.
    short_stroke: Number = 1

    def at(self, speed: float) -> float:
        """The factor at a speed in mm/s."""
        return next((band.value for band in self.slower if speed <= band.up_to * (1 + 1e-9)), self.value)


class EndRule(Frozen):
    #: The permissible normal stress in MPa, and its ratio to the permissible shear.
    stress: Number
    shear_ratio: Number
    #: Absent: the permissible stress allows for notches.
    concentration: Number | None = None
    with_axial_load: bool = False
    source: Text


class Greasing(Frozen):
    distance: Length | None = None
    months: Number | None = None
    first_after: Annotated[float, Quantity("revolutions")] | None = None
    source: Text


class DnRule(Frozen):
    diameter: Literal["outer"]
    source: Text


class Method(Frozen):
    name: Text
    buckling: SpanRule
    critical_speed: SpanRule
    tension: Factor
    static_factor: Factor
    load_factor: LoadFactor
    efficiency: Factor
    reverse_efficiency: Factor
    shaft_end: EndRule
    shaft_stiffness: Factor
    expansion: Factor
    greasing: Greasing
    #: Absent, as the next: as is usual for the technology.
    dn: DnRule | None = None
    #: The preload torque over Fpr·Ph / 2π.
    preload_friction: Factor | None = None
    #: The sections that this maker does not print, which are THK's.
    borrowed: tuple[str, ...] = ()
    #: It judges the screw of a maker that has no method.
    stands_in: bool = False


class RunningRules(Frozen):
    """The limits and the friction of one technology."""

    #: For a screw whose maker has none.
    method: Text
    dn_limits: tuple[Number, Number] | None = None
    rolled_dn_limits: tuple[Number, Number] | None = None
    dn_diameter: Literal["pitch", "nominal"]
    #: The method's efficiencies serve a screw that has none printed.
    efficiency_by_method: bool = False
    preload_torque: Literal["by-lead-angle", "by-efficiency"]
    printed_torque_is_greatest: bool = False
    stiffness_grows_with_load: bool = False
    #: The nut's flange faces one end of the shaft, where a roller nut's is in its middle.
    flange_at_one_end: bool = False
    angular_acceleration: Number | None = None
    peak_load: Number | None = None
    advised_load: Number | None = None
    practical_friction: Number | None = None
    starting_friction: Number | None = None
    #: The makers' tables of grades, clearances, lengths and run-out hold for it.
    graded: bool = True
    rank: int
    source: Text


class NutRule(Frozen):
    """Shares of the dynamic rating."""

    maker: Text = ""
    #: Empty: all of the maker's.
    series: tuple[Text, ...] = ()
    preload: Number
    #: Of a nut that is made with clearance, when it is ordered without.
    light_preload: Number
    stiffness_at_load: Number
    stiffness_at_preload: Number
    source: Text


class BearingSet(Frozen):
    series: tuple[Text, ...]
    largest_journal: Length = math.inf
    contact_angle: int
    back_to_back: bool = False
    source: Text


class Bounds(Frozen):
    """The far end of each figure that is assumed."""

    life: Factor
    least_preload: Factor
    temperature_rise: Factor
    inertia_ratio: Factor
    short_stroke_factor: Factor
    gear_efficiency: Factor
    stiffness: Factor


class Reliability(Frozen):
    factors: dict[int, Number]
    source: Text

    def at(self, share: float) -> float:
        """The life's factor for the first printed reliability that is no lower."""
        return next(factor for percent, factor in self.factors.items() if percent >= 100 * share - 1e-6)


class Methods(Frozen):
    screwcad_methods: Literal["1"]
    methods: tuple[Method, ...]
    technologies: dict[str, RunningRules]
    nuts: tuple[NutRule, ...]
    bearing_sets: tuple[BearingSet, ...]
    reliability: Reliability
    assumed: Bounds

    @model_validator(mode="before")
    @classmethod
    def _filled_from_the_first(cls, data: Any) -> Any:
        method, nut = data["methods"][0], data["nuts"][0]
        methods = [
            {**method, **each, "borrowed": [key for key in method if key not in each]}
            for each in data["methods"]
        ]
        return {**data, "methods": methods, "nuts": [{**nut, **each} for each in data["nuts"]]}


@cache
def shipped_methods() -> Methods:
    return read_data("methods.yaml", Methods)


@cache
def maker_key(name: str) -> str:
    return "".join(filter(str.isalpha, name.casefold()))


@cache
def _by_name() -> dict[str, Method]:
    methods = shipped_methods().methods
    return {maker_key(name): each for each in methods for name in (each.name, *each.name.split())}


def method_named(name: str) -> Method:
    if method := _by_name().get(maker_key(name)):
        return method
    names = [each.name for each in shipped_methods().methods]
    raise InputError(f"{quoted(name)} is no maker's method. {suggestion(name, names)}")


def running_rules(screw: Screw) -> RunningRules:
    return shipped_methods().technologies[screw.technology]


@cache
def _standing_in(name: str) -> Method:
    """A maker that rates each direction of load apart vouches for that on its own screws alone."""
    method = method_named(name)
    load_factor = method.load_factor.model_copy(update={"both_directions": True, "life_exponent": None})
    return method.model_copy(update={"load_factor": load_factor, "stands_in": True})


def method_of(screw: Screw) -> Method:
    """The one that the record names, or else its maker's, or else the usual one for its kind."""
    if screw.method:
        return method_named(screw.method)
    return _by_name().get(maker_key(screw.maker)) or _standing_in(running_rules(screw).method)


def nut_rule(screw: Screw) -> NutRule:
    return _nut_rule(maker_key(screw.maker), screw.series)


@lru_cache(maxsize=256)
def _nut_rule(maker: str, series: str) -> NutRule:
    rules = shipped_methods().nuts
    own = (rule for rule in rules if maker_key(rule.maker) == maker)
    fitting = (rule for rule in own if series in rule.series or not rule.series)
    return next(fitting, rules[0])


def bearing_set(unit: Support) -> BearingSet | None:
    """`None` where a fixed unit's contact angle and arrangement are not known."""
    sets = shipped_methods().bearing_sets
    fitting = (each for each in sets if unit.series in each.series and unit.journal <= each.largest_journal)
    return next(fitting, None)
