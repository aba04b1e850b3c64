"""A screw as it would be ordered for a duty, and its checks."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from screwcad.axis.model import Axis
from screwcad.catalog.methods import running_rules
from screwcad.catalog.records import Screw
from screwcad.checks.results import Check, Report, Verdict, limiting, verdict_of
from screwcad.checks.run import Judgement, judgement_of
from screwcad.layout.model import Layout
from screwcad.layout.resolve import resolve
from screwcad.makers import maker_of
from screwcad.model.notice import Notice

#: Checks that another grade or clearance can mend, and those that a larger support can.
BY_OPTIONS = {"backlash", "positioning", "length"}
BY_SUPPORT = {"support_load", "support_life", "shaft_end"}
MENDABLE = BY_OPTIONS | BY_SUPPORT


@dataclass(frozen=True)
class Candidate:
    """A screw of a selection, as it would be ordered."""

    judgement: Judgement
    #: The beam model has its say in every verdict, but its figures take ten times as long as the rest.
    beam_figures: bool = False
    #: On how it was chosen.
    notices: tuple[Notice, ...] = ()

    @property
    def layout(self) -> Layout:
        return self.judgement.corners.usual.layout

    @cached_property
    def report(self) -> Report:
        return self.judgement.report(beam_figures=self.beam_figures, first=self.notices)

    @property
    def model(self) -> str:
        return self.layout.screw.model

    @property
    def order_code(self) -> str:
        return self.layout.order_code

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.judgement.checks)

    @cached_property
    def failed(self) -> dict[str, Check]:
        return {check.id: check for check in self.judgement.checks if check.status == "fail"}

    @cached_property
    def short(self) -> dict[str, Check]:
        """The checks that fail or may fail, with their figures at worst."""
        return {check.id: check.at_worst for check in self.judgement.checks if check.falls_short}

    @property
    def binding(self) -> dict[str, Check]:
        """The failed checks, less those that were left unmended because others fail anyway."""
        return {id: check for id, check in self.failed.items() if id not in MENDABLE} or self.failed

    @property
    def tightest(self) -> Check | None:
        """The check with the least margin."""
        return limiting(self.judgement.checks)

    @property
    def axis(self) -> dict[str, Any]:
        """A complete axis file, which `check` and `build` take as it is."""
        layout, order = self.layout, self.layout.order
        keys: dict[str, Any] = {"screw": layout.order_code}
        if not maker_of(order.screw).has_code:
            keys = {"screw": self.model, "length": f"{order.length:g} mm"}
            keys |= {"grade": order.grade, "clearance": order.clearance}
        units = {
            side: mounted.support
            for side, mounted in (("fixed", layout.fixed), ("far", layout.far))
            if mounted
        }
        named = {side: unit.model for side, unit in units.items() if layout.axis.catalog.named(unit.model)}
        data = layout.axis.to_dict()
        keys |= {
            "mounting": None if layout.bare else layout.mounting,
            "supports": data.get("supports", {}) | named,
        }
        head = {key: data[key] for key in ("screwcad", "name") if key in data}
        keys = {key: value for key, value in keys.items() if value}
        return head | keys | {key: value for key, value in data.items() if key not in keys}

    def __repr__(self) -> str:
        return f"<Candidate {self.order_code!r}: {self.verdict}>"

    def _repr_html_(self) -> str:
        return self.report._repr_html_()

    def to_dict(self) -> dict[str, Any]:
        return self._head() | self.report.to_dict() | self._tail()

    def _head(self) -> dict[str, Any]:
        screw = self.layout.screw
        head: dict[str, Any] = {"model": screw.model, "maker": screw.maker, "series": screw.series}
        head |= {"diameter_mm": screw.diameter, "lead_mm": screw.lead}
        if (motor := self.layout.axis.motor).model:
            head |= {"motor": motor.model, "ratio": motor.ratio}
        return head

    def _tail(self) -> dict[str, Any]:
        tightest = self.tightest
        return {"tightest": tightest and tightest.id, "axis": self.axis}


def candidate_for(axis: Axis) -> Candidate:
    return Candidate(judgement_of(resolve(axis)))


def size(screw: Screw) -> tuple[float, ...]:
    """Smallest first: the thinner shaft, the plainer and cheaper kind, and then the smaller nut."""
    nut = screw.nut
    bulk = (nut.diameter or nut.block_width or 2 * screw.diameter) ** 2 * (nut.length or 3 * screw.diameter)
    special = nut.form in ("rotary", "sleeve")
    return (screw.diameter, special, running_rules(screw).rank, screw.make != "rolled", bulk, screw.lead)
