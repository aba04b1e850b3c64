"""A shaft as a list of steps and features. The solid, the beam model and the drawing all read this list."""

from typing import Literal

from msgspec import Struct

from screwcad.model.component import Part
from screwcad.model.features import Box, Primitive, Raceway, Revolved, Shape, Slot

StepKind = Literal["seat", "thread", "journal", "groove", "neck", "raceway", "plain"]
_STEEL = (0.72, 0.74, 0.77)


class Step(Struct, frozen=True, cache_hash=True):
    """Of one diameter. A `seat` takes the coupling, a `thread` the lock nut, a `groove` a snap ring."""

    kind: StepKind
    start: float
    end: float
    #: Over the crests of a thread or raceway.
    diameter: float
    #: Such as M15x1.
    thread: str | None = None
    fit: str | None = None
    #: 45°, on the edge that faces the nearer end of the shaft.
    chamfer: float = 0
    #: The user asked for no chamfer, so none is added by rule.
    sharp: bool = False
    #: The relief at the step's shoulder, as a drawing calls it out. The solid does not show it.
    relief: str | None = None
    #: Which of `diameter`, `length`, `fit`, `chamfer` and `relief` no source gives.
    estimated: frozenset[str] = frozenset()
    #: Of a groove, where the maker prints them: its width, and the length to its outer wall.
    width_fit: str | None = None
    position_fit: str | None = None

    @property
    def length(self) -> float:
        return self.end - self.start


class Keyway(Struct, frozen=True):
    """Opens to +Z. Where it reaches the end of the shaft it runs out."""

    start: float
    end: float
    width: float
    depth: float
    #: Of the step that it is cut into.
    diameter: float
    estimated: bool = False
    #: Of its width and its depth, where the maker prints them.
    fit: str | None = None
    depth_tolerance: str | None = None

    @property
    def distance(self) -> float:
        """From the axis to its floor."""
        return self.diameter / 2 - self.depth


class Flats(Struct, frozen=True):
    """`opposite`: two, `width` apart. Otherwise each is `width` from the far side of the shaft."""

    start: float
    end: float
    width: float
    diameter: float
    pattern: Literal["opposite", "right-angle", "single"]
    estimated: bool = False

    @property
    def angles(self) -> tuple[float, ...]:
        return {"opposite": (0, 180), "right-angle": (0, 90), "single": (0,)}[self.pattern]

    @property
    def distance(self) -> float:
        """From the axis to each flat."""
        return self.width / 2 if self.pattern == "opposite" else self.width - self.diameter / 2


class Shaft(Struct, frozen=True):
    """Steps follow each other without gaps, from the drive end to the far end. One is the raceway."""

    steps: tuple[Step, ...]
    raceway: Raceway
    keyways: tuple[Keyway, ...] = ()
    flats: tuple[Flats, ...] = ()
    bore: float = 0

    @property
    def start(self) -> float:
        return self.steps[0].start

    @property
    def end(self) -> float:
        return self.steps[-1].end

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def drive_steps(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.end <= self.raceway.start + 1e-6)

    @property
    def far_steps(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.start >= self.raceway.end - 1e-6)

    def outline(self) -> tuple[tuple[float, float], ...]:
        """The half section as (x, radius) points, without keyways and flats."""
        points = [(self.start, self.bore / 2)]
        for step in self.steps:
            radius, chamfer = step.diameter / 2, step.chamfer
            if chamfer and step.start < self.raceway.start:
                corners = [(step.start, radius - chamfer), (step.start + chamfer, radius), (step.end, radius)]
            elif chamfer:
                corners = [(step.start, radius), (step.end - chamfer, radius), (step.end, radius - chamfer)]
            else:
                corners = [(step.start, radius), (step.end, radius)]
            points += corners
        points.append((self.end, self.bore / 2))
        rounded = [(round(x, 6), round(radius, 6)) for x, radius in points]
        return tuple(point for index, point in enumerate(rounded) if not index or point != rounded[index - 1])

    def cuts(self) -> tuple[Primitive, ...]:
        cuts: list[Primitive] = []
        for keyway in self.keyways:
            start = keyway.start - keyway.width if keyway.start <= self.start + 1e-6 else keyway.start
            end = keyway.end + keyway.width if keyway.end >= self.end - 1e-6 else keyway.end
            cuts.append(Slot(start, end, keyway.width, keyway.distance, keyway.diameter))
        for flats in self.flats:
            low = (flats.start, -flats.diameter, flats.distance)
            cuts += [Box(low, (flats.end, flats.diameter, flats.diameter), angle) for angle in flats.angles]
        return tuple(cuts)

    def part(self, name: str, *, turns: bool = True) -> Part:
        shape = Shape((Revolved(self.outline()),), self.cuts(), self.raceway)
        return Part("shaft", name, _STEEL, shape, turns=turns)
