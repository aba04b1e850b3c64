"""The units that figures are shown in. Inside screwcad, and in JSON, they are always metric."""

from collections.abc import Callable, Mapping

from msgspec import Struct

from screwcad.messages.figures import shown

GRAVITY = 9.80665  # m/s²
POUND = 0.45359237  # kg
INCH = 25.4  # mm
LBF = POUND * GRAVITY  # N

_FOOT = 12 * INCH / 1000  # m
_PSI = LBF / INCH**2  # MPa
_LB_IN2 = POUND * (INCH / 1000) ** 2  # kg·m²


class System(Struct, frozen=True, eq=False):
    """There are two, and each equals only itself."""

    name: str
    #: For a metric unit: the one in its place, and how many of the metric one that is.
    units: Mapping[str, tuple[str, float]] = {}

    def __reduce__(self) -> str:
        # A copy, or one sent to another process, is the same one again.
        return "METRIC" if self.metric else "INCHES"

    @property
    def metric(self) -> bool:
        return not self.units

    def unit(self, metric: str) -> str:
        return self.units.get(metric, (metric, 1))[0]

    def value(self, value: float, metric: str) -> float:
        return value / self.units[metric][1] if metric in self.units else value

    def figure(self, value: float | None, metric: str, form: str = "") -> str:
        """Without its unit. `form` is the format of a figure that is not converted."""
        if value is None:
            return shown(value)
        if metric not in self.units:
            return format(value, form) if form else shown(value)
        # Four digits of a long shaft would hide a quarter of a millimetre.
        inches = self.value(value, metric)
        return f"{round(inches, 3):g}" if form and metric == "mm" and 10 <= inches < 1000 else shown(inches)

    def text(self, value: float, metric: str, form: str = "") -> str:
        return f"{self.figure(value, metric, form)} {self.unit(metric)}".rstrip()

    def exact(self, value: float, metric: str, form: str = "") -> str:
        """For a figure to be typed in. Only the metric one was tried, so it follows the rounded one."""
        text = self.text(value, metric, form)
        return f"{text} ({METRIC.text(value, metric, form)})" if metric in self.units else text

    def size(self, *lengths: float, form: str = "g") -> str:
        """`16 × 5`. Millimetres go without saying, and inches do not."""
        figures = " × ".join(self.figure(length, "mm", form) for length in lengths)
        return figures if self.metric else f"{figures} {self.unit('mm')}"


METRIC = System("metric")
INCHES = System(
    "inch",
    {
        "mm": ("in", INCH), "µm": ("in", 1000 * INCH), "km": ("in", INCH / 1e6), "mm²": ("in²", INCH**2),
        "mm/s": ("in/s", INCH), "mm/s²": ("in/s²", INCH), "m/s": ("ft/min", _FOOT / 60),
        "mm/s³": ("in/s³", INCH),
        "N": ("lbf", LBF), "kN": ("lbf", LBF / 1000), "N/µm": ("lbf/in", LBF / INCH / 1000),
        "Nm": ("lbf·in", LBF * INCH / 1000), "Nm/rad": ("lbf·in/rad", LBF * INCH / 1000),
        "kg": ("lb", POUND), "kg/m": ("lb/ft", POUND / _FOOT),
        "kg·m²": ("lb·in²", _LB_IN2), "kg·m²/m": ("lb·in²/ft", _LB_IN2 / _FOOT),
        "MPa": ("psi", _PSI), "MPa·m/s": ("psi·ft/min", _PSI * _FOOT / 60),
        "cm³": ("in³", (INCH / 10) ** 3), "cm³/m": ("in³/ft", (INCH / 10) ** 3 / _FOOT),
    },
)  # fmt: skip
SYSTEMS = {system.name: system for system in (METRIC, INCHES)}


class _Worded(str):
    """Metric words that carry those of every other system."""

    by_system: dict[System, str]


def worded(words: Callable[[System], str]) -> str:
    """The metric words, which `in_system` can show in another system."""
    text = _Worded(words(METRIC))
    text.by_system = {system: str(words(system)) for system in SYSTEMS.values()}
    return text


def in_system(text: str, system: System) -> str:
    return text.by_system[system] if isinstance(text, _Worded) else text
