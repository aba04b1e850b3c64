"""Every screw of every maker on one duty."""

import gc
import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, overload

from screwcad.axis.model import Axis
from screwcad.catalog.listing import filtered
from screwcad.catalog.methods import method_named
from screwcad.catalog.records import Screw
from screwcad.checks.results import CHECKS
from screwcad.errors import InputError, placed, quoted
from screwcad.loads.contradictions import require_possible
from screwcad.messages.measures import METRIC, System, in_system, worded
from screwcad.selection.advice import changes_that_help
from screwcad.selection.candidate import Candidate, size
from screwcad.selection.cores import in_batches
from screwcad.selection.fitting import fit, without_screw
from screwcad.selection.motors import Search, search_for, without_motor
from screwcad.selection.trials import Candidates, Trial, try_screws
from screwcad.technologies import technology_of

_NEAR_MISSES = 12
_WITH_BEAM_FIGURES = 15
_FIRST_ROUND = 200


@dataclass(frozen=True)
class Selection(Sequence[Candidate]):
    """The screws that pass, smallest first."""

    candidates: Candidates
    #: No check fails, but one lacks its data or rests on an assumption.
    incomplete: Candidates
    #: For each check, how many screws it stopped. A screw may count under several.
    rejected: dict[str, int]
    tried: int
    #: Before the limit.
    passed: int
    #: Screws that cannot be made with the mounting, supports or ends that the axis asks for.
    not_made: int
    #: What binds, and what would help, when nothing passes.
    advice: tuple[str, ...]
    #: The larger screws that were left out, because enough smaller ones pass.
    untried: int = 0
    #: The motor or its ratio was chosen too.
    with_motors: bool = False

    @overload
    def __getitem__(self, index: int) -> Candidate: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Candidate]: ...
    def __getitem__(self, index: int | slice) -> Candidate | Sequence[Candidate]:
        return self.candidates[index]

    def __len__(self) -> int:
        return len(self.candidates)

    def __repr__(self) -> str:
        best = f", first {self[0].order_code!r}" if self else ""
        return f"<Selection: {self.passed} of {self.tried} screws pass{best}>"

    def _repr_html_(self) -> str:
        from screwcad.report.notebook import selection_html

        return selection_html(self)

    def to_dict(self) -> dict[str, Any]:
        lists = {"candidates": self.candidates, "incomplete": self.incomplete}
        return {name: [each.to_dict() for each in listed] for name, listed in lists.items()} | self._totals()

    def _json_pieces(self, more: dict[str, Any]) -> list[str]:
        """`to_dict` and `more`, from the parts that are written already."""
        passing, lacking = self.candidates._json_pieces(), self.incomplete._json_pieces()
        rest = json.dumps(self._totals() | more).removeprefix("{")
        return ['{"candidates": [', *passing, '], "incomplete": [', *lacking, "], ", rest]

    def _totals(self) -> dict[str, Any]:
        return {
            "rejected": self.rejected,
            "tried": self.tried,
            "passed": self.passed,
            "not_made": self.not_made,
            "advice": list(self.advice),
        }


def _mended(axis: Axis, screws: Iterable[Screw], motors: Search | None) -> Iterator[Candidate]:
    for screw in screws:
        # A screw that failed early has not yet met the motor, which it may be unable to take.
        with suppress(InputError):
            yield fit(axis, screw, thorough=True, motors=motors)


def _what_binds(
    axis: Axis,
    failures: list[tuple[Screw, Trial]],
    rejected: dict[str, int],
    tried: int,
    motors: Search | None,
) -> Iterator[str]:
    for id, count in list(rejected.items())[:3]:
        yield f"{CHECKS[id][0]} stops {count} of the {tried} screws."
    near = sorted(failures, key=lambda each: (-each[1].nearness, size(each[0])))
    misses = list(islice(_mended(axis, (screw for screw, _ in near), motors), _NEAR_MISSES))
    if not misses:
        return
    helped = ((miss, changes) for miss in misses if (changes := changes_that_help(miss, other_screws=False)))
    nearest, changes = next(helped, (misses[0], []))

    def words(system: System) -> str:
        faults = " ".join(
            f"{check.title}: {system.figure(check.demand, check.unit)} {system.unit(check.unit)} against a "
            f"limit of {system.figure(check.limit, check.unit)}."
            for check in nearest.failed.values()
        )
        helps = (in_system(change, system) for change in changes)
        return " ".join([f"{nearest.order_code} comes nearest. {faults}", *helps])

    yield worded(words)


def _least_open(incomplete: Candidates) -> str:
    """Of the smallest that fail no check, the one that takes least to settle."""

    def reasons(candidate: Candidate, system: System = METRIC) -> list[str]:
        checks = candidate.judgement.checks
        texts = (" ".join(each.shown_in(system).text for each in check.reasons) for check in checks)
        return list(dict.fromkeys(filter(None, texts)))

    nearest = min(incomplete[:_NEAR_MISSES], key=lambda candidate: len(reasons(candidate)))
    verdict = f"{nearest.model} fails no check, but is no pass."
    return worded(lambda system: " ".join([verdict, *reasons(nearest, system)]))


def _of_type(screws: list[Screw], type: str | None, axis: Axis) -> list[Screw]:
    """Without a type, a screw that wears is offered only where the axis or the other filters ask for one."""
    if type is not None:
        return [screw for screw in screws if type in technology_of(screw).types(screw)]
    if axis.nut_material or (axis.order and not technology_of(axis.order.screw).selected_unasked):
        return screws
    return [screw for screw in screws if technology_of(screw).selected_unasked] or screws


def _trials(
    trials_of: Callable[[Sequence[Screw]], list[Trial]],
    screws: list[Screw],
    cores: int,
    enough: Callable[[list[Screw]], bool] | None,
) -> list[Trial]:
    """Of the first screws, in rounds that grow, since each has to start its processes."""
    if enough is None:
        return in_batches(trials_of, screws, cores)
    trials: list[Trial] = []
    while more := screws[len(trials) : _FIRST_ROUND + len(trials) * 3 // 2]:
        trials += in_batches(trials_of, more, cores)
        if enough([screw for screw, trial in zip(screws, trials, strict=False) if trial.verdict == "pass"]):
            break
    return trials


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A selection keeps nearly all that it makes, so collecting would waste a quarter of its time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


@_collector_paused()
def select(
    axis: Axis,
    *,
    maker: str | None = None,
    series: str | None = None,
    type: str | None = None,
    limit: int | None = None,
    motor: str | None = None,
    ratio: bool = False,
    cores: int = 1,
    with_json: bool = False,
    enough: Callable[[list[Screw]], bool] | None = None,
) -> Selection:
    """With several `cores`, `with_json` has each of them prepare its share of the JSON.

    Once the screws that pass are `enough`, no larger ones are tried.
    """
    if limit is not None and (not isinstance(limit, int) or limit < 1):
        raise InputError("a whole number above zero is needed.", "limit")
    axis = without_screw(axis)
    if motors := search_for(axis, motor, ratio=ratio):
        axis = without_motor(axis)
    # Faults of the axis itself must not be mistaken for those of each screw.
    require_possible(axis)
    if axis.method:
        with placed(axis.place("method")):
            method_named(axis.method)
    listed = filtered(axis.catalog.all(Screw), maker=maker, series=series)
    if not (screws := sorted(_of_type(listed, type, axis), key=size)):
        raise InputError(f"none of these screws is of the type {quoted(type)}.", "--type")
    # A layout takes longer to pass between processes than to make again.
    keep = cores == 1 and not with_json
    tried = partial(try_screws, axis, keep=keep, motors=motors)

    def screened(batch: Sequence[Screw]) -> list[Trial]:
        # Those that pass in the first batch lead the list, so their slow figures need not wait for the rest.
        leading = _WITH_BEAM_FIGURES if batch[0] is screws[0] else 0
        return tried(batch, screen=True, with_json=with_json, beam_figures=leading)

    trials = _trials(screened, screws, cores, enough)
    screws, untried = screws[: len(trials)], len(screws) - len(trials)
    if not any(trial.verdict == "pass" for trial in trials):
        # To say what binds takes every check of every screw.
        again = [index for index, trial in enumerate(trials) if trial.verdict == "hopeless"]
        more = in_batches(partial(tried, screen=False), [screws[index] for index in again], cores)
        for index, trial in zip(again, more, strict=True):
            trials[index] = trial
    passing, lacking, failures, refused = (
        [(screw, trial) for screw, trial in zip(screws, trials, strict=True) if trial.verdict == verdict]
        for verdict in ("pass", "incomplete", "fail", "refused")
    )
    if len(refused) == len(screws):
        # This raises the cause.
        fit(axis, screws[-1], motors=motors)
    candidates, incomplete = (
        Candidates(axis, passing[:limit], motors),
        Candidates(axis, lacking[:limit], motors),
    )
    candidates._add_beam_figures(_WITH_BEAM_FIGURES, with_json=with_json, cores=cores)
    rejected = dict(Counter(id for trial in trials for id in trial.stopped_by).most_common())
    advice = (
        [] if passing or not failures else list(_what_binds(axis, failures, rejected, len(screws), motors))
    )
    if incomplete and not passing:
        advice.insert(0, _least_open(Candidates(axis, lacking, motors)))
    return Selection(
        candidates=candidates,
        incomplete=incomplete,
        rejected=rejected,
        tried=len(screws),
        passed=len(passing),
        not_made=len(refused),
        advice=tuple(advice),
        untried=untried,
        with_motors=motors is not None,
    )
