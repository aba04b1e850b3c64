"""What ranking needs to know of each screw, small enough to pass between processes."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import overload

from screwcad.axis.model import Axis
from screwcad.catalog.records import Screw
from screwcad.checks.run import sure_failures
from screwcad.errors import InputError
from screwcad.selection.candidate import Candidate
from screwcad.selection.cores import mapped
from screwcad.selection.fitting import fit
from screwcad.selection.motors import MotorChoice, Search
from screwcad.selection.weak_motor import stalls


@dataclass
class Trial:
    #: A report's, or `hopeless` where it fails without a layout, or `refused` where it cannot be made.
    verdict: str
    stopped_by: tuple[str, ...] = ()
    #: 1 where it only just fails, and 0 where it is far off, as a shaft that is not made so long is.
    nearness: float = 0
    #: Its `to_dict`, as JSON: text passes between processes much faster than a dict.
    json: str | None = None
    candidate: Candidate | None = None


def _json(candidate: Candidate) -> str:
    return json.dumps(candidate.to_dict(), allow_nan=False, check_circular=False)


def try_screw(
    axis: Axis,
    screw: Screw,
    *,
    screen: bool,
    with_json: bool = False,
    keep: bool = True,
    motors: Search | None = None,
) -> Trial:
    """Without `keep` the candidate is let go, and the next screw can use its memory, which is faster."""
    try:
        if screen and (ids := sure_failures(axis, screw, axis.needed_stroke or 0)):
            return Trial("hopeless", tuple(ids))
        if screen and stalls(axis, screw):
            return Trial("hopeless", ("motor_peak_torque",))
        candidate = fit(axis, screw)
        if motors and not candidate.failed:
            choice = MotorChoice(candidate, motors)
            if screen and (id := choice.stopped_by):
                return Trial("hopeless", (id,))
            candidate = choice.best()
    except InputError:
        return Trial("refused")
    if candidate.verdict != "fail":
        return Trial(
            candidate.verdict,
            json=_json(candidate) if with_json else None,
            candidate=candidate if keep else None,
        )
    margins = [check.margin or 0 for check in candidate.binding.values()]
    return Trial(
        "fail", tuple(candidate.binding), 0 if {"stroke", "length"} & set(candidate.failed) else min(margins)
    )


class Candidates(Sequence[Candidate]):
    """One that was not kept is fitted again when it is asked for."""

    def __init__(self, axis: Axis, trials: list[tuple[Screw, Trial]], motors: Search | None = None) -> None:
        self._axis, self._trials, self._motors = axis, trials, motors

    @overload
    def __getitem__(self, index: int) -> Candidate: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Candidate]: ...
    def __getitem__(self, index: int | slice) -> Candidate | Sequence[Candidate]:
        if isinstance(index, slice):
            return tuple(self[each] for each in range(len(self))[index])
        screw, trial = self._trials[index]
        trial.candidate = trial.candidate or fit(self._axis, screw, motors=self._motors)
        return trial.candidate

    def __len__(self) -> int:
        return len(self._trials)

    def __repr__(self) -> str:
        return f"<{len(self)} candidates>"

    def _repr_html_(self) -> str:
        from screwcad.report.notebook import candidates_html

        return candidates_html(self, with_motors=self._motors is not None)

    def _add_beam_figures(self, count: int, *, with_json: bool, cores: int) -> None:
        first = [replace(candidate, beam_figures=True) for candidate in self[:count]]
        texts = mapped(_json, first, cores) if with_json and first else [None] * len(first)
        for candidate, text, (_, trial) in zip(first, texts, self._trials, strict=False):
            trial.candidate, trial.json = candidate, text

    def _to_json(self) -> str:
        each = (trial.json or _json(self[index]) for index, (_, trial) in enumerate(self._trials))
        return f"[{', '.join(each)}]"
