"""An assumption never decides: a check is made at both ends of every range that it rests on.

It passes if it holds at all of them, and fails if it fails at all of them. In between it is not checked, and
its reason names the key that settles it.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any, Generic

from msgspec import Struct
from msgspec.structs import replace

from screwcad.checks.case import Assumed, C
from screwcad.checks.results import Check
from screwcad.messages.figures import lowered
from screwcad.model.notice import Fact, Notice, notice

_RANKS = {"pass": 0, "not_checked": 1, "fail": 2}


class Range(Struct, frozen=True):
    #: The field of `Assumed` that it fills.
    name: str
    #: The one that a report's figures are for.
    usual: Any
    ends: tuple[Any, ...]
    #: Whatever holds at the first end holds at the others, which then need not be tried.
    worst_first: bool = False
    #: Its words are those of `assumed_<topic>` and `depends_on_<topic>`. Absent: its name.
    topic: str = ""
    facts: Mapping[str, Fact] = {}
    #: The id of a check for which the first end need not be the worst.
    unless: str = ""

    def notice(self, kind: str, **facts: Fact) -> Notice:
        low, high = min(self.ends), max(self.ends)
        return notice(f"{kind}_{self.topic or self.name}", low=low, high=high, **self.facts, **facts)


def _severity(check: Check) -> tuple[int, float]:
    margin = check.at_worst.margin
    return _RANKS[check.status], -(math.inf if margin is None else margin)


def _in_doubt(usual: Check, ranges: Sequence[Range], found: dict[tuple[Any, ...], Check]) -> Check:
    """`found` has the check at each corner, and they do not agree."""
    corner, worst = max(found.items(), key=lambda pair: _severity(pair[1]))
    best_corner, best = min(found.items(), key=lambda pair: _severity(pair[1]))

    def helps(index: int) -> bool:
        others = ((*corner[:index], end, *corner[index + 1 :]) for end in ranges[index].ends)
        return any(_RANKS[found[other].status] < _RANKS[worst.status] for other in others)

    # Those that settle it alone, or else all that it takes together.
    deciding = [each for index, each in enumerate(ranges) if helps(index)]
    deciding = deciding or [
        each for each, one, other in zip(ranges, corner, best_corner, strict=True) if one != other
    ]
    shown = worst.at_worst
    facts: dict[str, Fact] = {"demand": shown.demand, "limit": shown.limit, "unit": shown.unit}
    reasons = [each.notice("depends_on", check=lowered(usual.title), **facts) for each in deciding]
    return replace(
        usual,
        status="not_checked",
        reasons=(*best.reasons, *reasons),
        worst=(shown.demand, shown.limit),
        notices=best.notices,
    )


class Corners(Generic[C]):
    """A case with its ranges. `usual` takes the usual value of each."""

    def __init__(self, case: C, ranges: Sequence[Range]) -> None:
        self.ranges, self._names = ranges, {each.name for each in ranges}
        assumed = replace(case.assumed, **{each.name: each.usual for each in ranges})
        self.usual = case.assuming(assumed)
        self._cases = {assumed: self.usual}
        #: Those whose usual value need not be the worst, and the checks for which that holds of any.
        self._not_at_worst = {
            each.name for each in ranges if not (each.worst_first and each.ends[0] == each.usual)
        }
        self._exempt = {each.unless for each in ranges}

    def _at(self, ranges: Sequence[Range], corner: tuple[Any, ...]) -> C:
        ends = {each.name: end for each, end in zip(ranges, corner, strict=True)}
        return self.assuming(replace(self.usual.assumed, **ends))

    def assuming(self, assumed: Assumed) -> C:
        if (case := self._cases.get(assumed)) is None:
            case = self._cases[assumed] = self.usual.assuming(assumed)
        return case

    def judged(self, check: Callable[[C], Check | None], reads: frozenset[str]) -> Check | None:
        """`reads` names the assumed figures that `check` depends on."""
        usual = check(self.usual)
        if usual is None or self._names.isdisjoint(reads):
            return usual
        if usual.status == "pass" and usual.id not in self._exempt and self._not_at_worst.isdisjoint(reads):
            return usual
        ranges = [each for each in self.ranges if each.name in reads]
        worst = [
            each.ends[:1] if each.worst_first and each.unless != usual.id else each.ends for each in ranges
        ]
        found = {tuple(each.usual for each in ranges): usual}

        def statuses(*ends: Sequence[Any]) -> set[str]:
            for corner in product(*ends):
                found[corner] = found.get(corner) or check(self._at(ranges, corner)) or usual
            return {each.status for each in found.values()}

        if statuses(*worst) == {"pass"}:
            return usual
        return (
            usual if len(statuses(*(each.ends for each in ranges))) == 1 else _in_doubt(usual, ranges, found)
        )
