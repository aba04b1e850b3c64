"""What ranking needs to know of each screw, small enough to pass between processes."""

import dataclasses
from collections.abc import Iterator, Sequence
from typing import overload

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.model import Axis
from screwcad.catalog.records import Screw
from screwcad.checks.run import sure_failures
from screwcad.errors import InputError
from screwcad.selection.candidate import Candidate
from screwcad.selection.cores import mapped
from screwcad.selection.fitting import first_tries, fit, fit_from
from screwcad.selection.json_text import json_of
from screwcad.selection.motors import MotorChoice, Search
from screwcad.selection.weak_motor import stalls

#: Of so many screws, one is screened to see whether that pays.
_SAMPLE_STEP = 12


class Trial(Struct):
    #: A report's, or `hopeless` where it fails without a layout, or `refused` where it cannot be made.
    verdict: str
    stopped_by: tuple[str, ...] = ()
    #: 1 where it only just fails, and 0 where it is far off, as a shaft that is not made so long is.
    nearness: float = 0
    #: Its `to_dict`, as JSON: text passes between processes much faster than a dict.
    json: str | None = None
    candidate: Candidate | None = None
    beam_figures: bool = False

    def add_beam_figures(self) -> None:
        self.beam_figures, self.json = True, None
        self.candidate = self.candidate and dataclasses.replace(self.candidate, beam_figures=True)


def _screened(axis: Axis, screw: Screw) -> Trial | None:
    """Where it fails without a layout."""
    try:
        if ids := sure_failures(axis, screw, axis.needed_stroke or 0):
            return Trial("hopeless", tuple(ids))
        return Trial("hopeless", ("motor_peak_torque",)) if stalls(axis, screw) else None
    except InputError:
        return Trial("refused")


def _trial(axis: Axis, first_try: Candidate, motors: Search | None, *, screen: bool) -> Trial:
    try:
        candidate = fit_from(axis, first_try)
        if motors and not candidate.failed:
            choice = MotorChoice(candidate, motors)
            if screen and (id := choice.stopped_by):
                return Trial("hopeless", (id,))
            candidate = choice.best()
    except InputError:
        return Trial("refused")
    if (verdict := candidate.verdict) != "fail":
        return Trial(verdict, candidate=candidate)
    margins = [check.margin or 0 for check in candidate.binding.values()]
    return Trial(
        "fail", tuple(candidate.binding), 0 if {"stroke", "length"} & set(candidate.failed) else min(margins)
    )


def _fitted(axis: Axis, screws: Sequence[Screw], motors: Search | None, *, screen: bool) -> list[Trial]:
    tries = first_tries(axis, screws)
    return [_trial(axis, each, motors, screen=screen) if each else Trial("refused") for each in tries]


def _with_screening(axis: Axis, screws: Sequence[Screw], motors: Search | None) -> list[Trial]:
    if any(_screened(axis, screw) for screw in screws[::_SAMPLE_STEP]):
        screened = [_screened(axis, screw) for screw in screws]
        left = [screw for screw, trial in zip(screws, screened, strict=True) if not trial]
        fitted = iter(_fitted(axis, left, motors, screen=True))
        return [trial or next(fitted) for trial in screened]
    # Screening would hardly save a layout here. Done last, and only for those that fail, it finds the same.
    return [
        trial if trial.candidate else _screened(axis, screw) or trial
        for screw, trial in zip(screws, _fitted(axis, screws, motors, screen=True), strict=True)
    ]


def try_screws(
    axis: Axis,
    screws: Sequence[Screw],
    *,
    screen: bool,
    with_json: bool = False,
    keep: bool = True,
    beam_figures: int = 0,
    motors: Search | None = None,
) -> list[Trial]:
    """Each step is taken for all before the next, since a processor is quicker at the code that it just ran.

    Without `keep` the candidates are let go, and the next ones can use their memory, which is faster too.
    So many of the first that pass get `beam_figures`.
    """
    trials = _with_screening(axis, screws, motors) if screen else _fitted(axis, screws, motors, screen=False)
    for trial in [each for each in trials if each.verdict == "pass"][:beam_figures]:
        trial.add_beam_figures()
    if with_json:
        texts = iter(json_of([trial.candidate for trial in trials if trial.candidate]))
        for trial in trials:
            trial.json = next(texts) if trial.candidate else None
    return trials if keep else [replace(trial, candidate=None) for trial in trials]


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
        if not trial.candidate:
            fitted = fit(self._axis, screw, motors=self._motors)
            trial.candidate = dataclasses.replace(fitted, beam_figures=trial.beam_figures)
        return trial.candidate

    def __len__(self) -> int:
        return len(self._trials)

    def __repr__(self) -> str:
        return f"<{len(self)} candidates>"

    def _repr_html_(self) -> str:
        from screwcad.report.notebook import candidates_html

        return candidates_html(self, with_motors=self._motors is not None)

    def _add_beam_figures(self, count: int, *, with_json: bool, cores: int) -> None:
        lacking = {
            index: trial for index, (_, trial) in enumerate(self._trials[:count]) if not trial.beam_figures
        }
        for trial in lacking.values():
            trial.add_beam_figures()
        if with_json:
            texts = mapped(lambda index: json_of([self[index]])[0], list(lacking), cores)
            for trial, text in zip(lacking.values(), texts, strict=True):
                trial.json = text

    def _json_pieces(self) -> Iterator[str]:
        """Of the list, without its brackets."""
        for index, (_, trial) in enumerate(self._trials):
            if index:
                yield ","
            yield trial.json or json_of([self[index]])[0]
