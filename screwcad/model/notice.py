"""What a result says besides its checks. `screwcad.messages` holds the words."""

from typing import Literal, get_args

from msgspec import Struct
from msgspec.structs import replace

from screwcad import messages
from screwcad.messages import Fact, Facts, Severity
from screwcad.messages.measures import METRIC, System

#: The figures of a mounting face: its bore, its bolt circle, the holes' size and places, and where the face
#: lies along the screw and below its axis.
FaceFigure = Literal["bore", "circle", "hole", "places", "position", "height", "slot"]
#: `pulley`: the holes in a turning nut's hub. `ends`: a size or a tolerance on the shaft's drawing.
Affected = FaceFigure | Literal["pulley", "root", "starts", "ends"]


class Notice(Struct, frozen=True, cache_hash=True):
    """A warning, a note or an assumption."""

    #: A stable word, such as `thin_shoulder`.
    id: str
    #: The names and figures that its words quote.
    facts: Facts = ()
    #: Of its words. The facts are metric.
    system: System = METRIC

    def shown_in(self, system: System) -> "Notice":
        return replace(self, system=system)

    @property
    def severity(self) -> Severity:
        return messages.NOTICES[self.id][0]

    @property
    def text(self) -> str:
        return messages.sentence(messages.NOTICES[self.id][1], self.facts, self.system)


class Estimate(Struct, frozen=True, cache_hash=True):
    """A dimension that no source gives, and the rule that stands in for it."""

    id: str
    facts: Facts = ()
    #: What a user drills or turns that rests on it.
    affects: tuple[Affected, ...] = ()

    @property
    def on_mounting_face(self) -> bool:
        """Whether someone who drills a part to fit must know of it."""
        return any(each == "pulley" or each in get_args(FaceFigure) for each in self.affects)

    @property
    def dimension(self) -> str:
        return messages.sentence(messages.ESTIMATES[self.id][0], self.facts)

    @property
    def rule(self) -> str:
        return messages.sentence(messages.ESTIMATES[self.id][1], self.facts)


def notice(id: str, /, **facts: Fact) -> Notice:
    return Notice(id, tuple(facts.items()))


def estimate(id: str, /, *affects: Affected, **facts: Fact) -> Estimate:
    return Estimate(id, tuple(facts.items()), affects)
