"""What the checks found."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from operator import itemgetter
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from screwcad.formulas.figure import Figure, Numbers
from screwcad.loads.segment import ROUNDING
from screwcad.messages import shown
from screwcad.model.notice import Estimate, Notice, notice
from screwcad.model.remarks_json import remarks_json

if TYPE_CHECKING:
    from screwcad.layout.model import Layout

Status = Literal["pass", "fail", "not_checked"]
Verdict = Literal["pass", "fail", "incomplete"]
#: What a description yields.
Remarks = Iterator[Figure | Notice]

#: Each check's title and unit, in the order of a report.
CHECKS = {
    "buckling": ("Buckling", "N"),
    "yield": ("Tension and compression", "N"),
    "static_load": ("Static load", "N"),
    "peak_load": ("Peak working load", "N"),
    "thread_pressure": ("Thread pressure", "MPa"),
    "reverse_load": ("Load against the nut's spring", "N"),
    "support_load": ("Support load", "N"),
    "critical_speed": ("Critical speed", "rpm"),
    "dn": ("Nut speed (DN)", "rpm"),
    "sliding_speed": ("Sliding speed", "m/s"),
    "pv": ("PV value", "MPa·m/s"),
    "self_locking": ("Self-locking", ""),
    "support_speed": ("Support speed", "rpm"),
    "acceleration": ("Angular acceleration", "rad/s²"),
    "cycle_time": ("Cycle time", "s"),
    "life": ("Life", "h"),
    "support_life": ("Support life", "h"),
    "stroke": ("Stroke", "mm"),
    "length": ("Shaft length on offer", "mm"),
    "backlash": ("Backlash", "mm"),
    "positioning": ("Positioning error", "mm"),
    "shaft_end": ("Shaft end torque", "Nm"),
    "coupling_torque": ("Coupling torque", "Nm"),
    "coupling_speed": ("Coupling speed", "rpm"),
    "belt_teeth": ("Belt tooth force", "N"),
    "belt_cords": ("Belt cord tension", "N"),
    "belt_slack": ("Belt's slack span", "N"),
    "motor_speed": ("Motor speed", "rpm"),
    "motor_peak_torque": ("Motor peak torque", "Nm"),
    "motor_rms_torque": ("Motor RMS torque", "Nm"),
    "inertia_ratio": ("Inertia ratio", ""),
}
NO_DUTY = notice("no_duty")


def _finite(number: float | None) -> float | None:
    return number if number is not None and math.isfinite(number) else None


def _all_finite(values: dict[str, float]) -> Mapping[str, float | None]:
    if all(map(math.isfinite, values.values())):
        return values.copy()
    return {key: _finite(value) for key, value in values.items()}


class Check(Struct, frozen=True):
    """A demand against its limit. For a life, `demand` is the one required and `limit` the one reached."""

    id: str
    status: Status
    demand: float | None
    limit: float | None
    unit: str
    formula: str
    source: str
    #: Why it is not checked.
    reasons: tuple[Notice, ...] = ()
    title: str = ""
    #: `working`, with `{}` for each of `numbers`. A selection makes thousands of checks that nobody reads.
    template: str = ""
    numbers: Numbers = ()
    #: Where it is in doubt: the demand and the limit by the beam model, or at the worst end of a range.
    worst: tuple[float | None, float | None] | None = None
    #: The duty passes the maker's formula, and exceeds the beam model's limit.
    beam_exceeded: bool = False
    #: What the report must say besides.
    notices: tuple[Notice, ...] = ()

    @property
    def reason(self) -> str | None:
        """Why it is not checked."""
        return " ".join([each.text for each in self.reasons]) if self.reasons else None

    @property
    def working(self) -> str:
        """The formula with its numbers."""
        return self.template.format(*map(shown, self.numbers))

    @property
    def margin(self) -> float | None:
        """Capacity over demand: 1 or more passes. `None` if either is unknown, or nothing is demanded."""
        return _finite(self.limit / self.demand) if self.demand and self.limit is not None else None

    @property
    def at_worst(self) -> "Check":
        """With the figures by which it is in doubt."""
        return replace(self, demand=self.worst[0], limit=self.worst[1]) if self.worst else self

    @property
    def falls_short(self) -> bool:
        """It fails, or may. More capacity would settle it, where a check that only lacks data stays open."""
        return self.status == "fail" or self.worst is not None

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "title": self.title,
            "status": self.status,
            "demand": _finite(self.demand),
            "limit": _finite(self.limit),
            "unit": self.unit,
            "margin": self.margin,
            "formula": self.formula,
            "working": self.working,
            "source": self.source,
            "reason": self.reason,
        }


def judge(
    id: str,
    demand: float | None,
    limit: float | None,
    formula: str,
    source: str,
    template: str = "",
    numbers: Numbers = (),
    *,
    lacking: Notice | None = None,
    unproven: Notice | None = None,
) -> Check:
    """`lacking` says why it can neither pass nor fail, and `unproven` why it can fail but not pass."""
    status: Status = "not_checked"
    reasons: tuple[Notice, ...] = ()
    if lacking or demand is None or limit is None:
        reasons = (lacking or unproven or NO_DUTY,)
    elif not demand <= limit * ROUNDING:
        status = "fail"
    elif unproven:
        reasons = (unproven,)
    else:
        status = "pass"
    if limit is None or limit == math.inf:
        template, limit = template if limit else "", None
    title, unit = CHECKS[id]
    return Check(id, status, demand, limit, unit, formula, source, reasons, title, template, numbers)


def verdict_of(checks: tuple[Check, ...]) -> Verdict:
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return "fail"
    return "pass" if statuses == {"pass"} else "incomplete"


def limiting(checks: tuple[Check, ...]) -> Check | None:
    """The one with the least margin. Stroke and length are tight by construction, unless they fall short."""
    if short := [check for check in checks if check.falls_short]:
        failed = [check for check in short if check.status == "fail"]
        return min(failed or short, key=lambda check: check.at_worst.margin or 0)
    rated = [
        (margin, check)
        for check in checks
        if check.id not in ("stroke", "length") and (margin := check.margin) is not None
    ]
    return min(rated, key=itemgetter(0))[1] if rated else None


class Capability(NamedTuple):
    """The most that an axis can do of one thing."""

    #: `speed`, `thrust` or `acceleration`.
    id: str
    value: float
    #: The id of the check that gives way above it.
    limited_by: str
    #: The ids of checks that lack their data, and may set a lower limit.
    not_checked: tuple[str, ...] = ()

    @property
    def unit(self) -> str:
        return {"speed": "mm/s", "thrust": "N", "acceleration": "mm/s²"}[self.id]

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"unit": self.unit, "not_checked": list(self.not_checked)}


@dataclass(frozen=True, kw_only=True)
class Report:
    """What the checks of one design found."""

    order_code: str
    #: Whose factors judged the screw.
    method: str
    #: Only those that apply.
    checks: tuple[Check, ...]
    #: By keys that end in their unit, such as `life_h`. A value that cannot be computed is absent.
    values: dict[str, float]
    #: The values again, each with its title, formula, numbers and source.
    figures: tuple[Figure, ...] = ()
    #: The sizes that no source gives, each with its rule.
    estimated: tuple[Estimate, ...] = ()
    #: What the checks and the layout say besides.
    notices: tuple[Notice, ...] = ()
    #: What would help, where a check fails or may.
    advice: tuple[str, ...] = ()
    #: The duty passes a maker's formula, and exceeds the beam model's limit. `None`: it cannot be modelled.
    beam_exceeded: bool | None = None
    #: Empty for a unit on its own, and for those of a selection's candidates that lack the beam's figures.
    capability: tuple[Capability, ...] = ()
    #: What was checked, for a notebook's picture.
    layout: "Layout | None" = field(default=None, compare=False)

    def __getstate__(self) -> dict[str, Any]:
        # A layout brings its catalogue, which is too much to pass between processes.
        return vars(self) | {"layout": None}

    def __repr__(self) -> str:
        ids = ", ".join(check.id for check in self.checks if check.status == "fail")
        return f"<Report {self.order_code!r}: {self.verdict}{f' ({ids})' if ids else ''}>"

    def _repr_html_(self) -> str:
        from screwcad.report.notebook import report_html

        return report_html(self)

    @property
    def verdict(self) -> Verdict:
        """`incomplete`: no check fails, but one is not checked, or there are none."""
        return verdict_of(self.checks)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The words of each notice that is no assumption."""
        return tuple(each.text for each in self.notices if each.severity != "assumption")

    @property
    def assumptions(self) -> tuple[str, ...]:
        return tuple(each.text for each in self.notices if each.severity == "assumption")

    def check(self, id: str) -> Check | None:
        """The check of this id, if it applies."""
        return next((check for check in self.checks if check.id == id), None)

    @property
    def tightest(self) -> Check | None:
        """The check with the least margin."""
        rated = [check for check in self.checks if check.margin is not None]
        return min(rated, key=lambda check: check.margin or 0, default=None)

    def to_dict(self) -> dict[str, Any]:
        """Strict JSON data: no NaN and no infinity."""
        words = json.loads(remarks_json(self.estimated, self.notices))
        return self._without_remarks() | words | {"advice": list(self.advice)}

    def _without_remarks(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "beam_exceeded": self.beam_exceeded,
            "order_code": self.order_code,
            "method": self.method,
            "checks": [check.to_dict() for check in self.checks],
            "values": _all_finite(self.values),
            "capability": [each.to_dict() for each in self.capability],
        }
