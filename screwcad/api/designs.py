"""A design as a script holds it. Only its solids load the CAD kernel."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from screwcad import jobs
from screwcad.api.dimensions import Size, axis_sizes, unit_sizes
from screwcad.api.places import Frame, Hole, frame_of, holes_of
from screwcad.axis.reader import PathLike
from screwcad.checks.results import Report
from screwcad.errors import InputError, placed, quoted, suggestion
from screwcad.layout.model import Layout
from screwcad.reading import units

if TYPE_CHECKING:
    import cadquery as cq

    from screwcad.api.writing import Written
    from screwcad.components.drilling import Holes

T = TypeVar("T")


class _Unknown(KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class _Named(dict[str, T]):
    """Which names exist depends on the design, so a wrong one is told the right ones."""

    def __missing__(self, name: str) -> T:
        others = suggestion(str(name), self, few=len(self)) if self else ""
        raise _Unknown(f"this design has no {quoted(name)}. {others}")


class Design:
    """What `screwcad.design` returns. Every place is in the frame of the assembly, in mm."""

    def __init__(self, job: jobs.Design, position: float | str | None = None) -> None:
        self._job = job
        self._parts = job.parts("smooth", position)
        with placed("position"):
            self._position = None if position is None else units.parse(position, "length", bare=1)

    @property
    def name(self) -> str:
        """The axis's name, or else its order code."""
        return self._job.name

    @property
    def position(self) -> float | None:
        """Where the nut stands, in mm from the drive end of the stroke. A unit on its own has none."""
        subject = self._job.subject
        if self._position is None and isinstance(subject, Layout):
            return subject.reachable_stroke / 2
        return self._position

    @cached_property
    def report(self) -> Report:
        """The checks, as `screwcad.check` gives them."""
        return self._job.check()

    @cached_property
    def _sizes(self) -> list[Size]:
        subject = self._job.subject
        return list(axis_sizes(subject) if isinstance(subject, Layout) else unit_sizes(self._job.records))

    @property
    def dimensions(self) -> Mapping[str, float]:
        """The main sizes, such as `length_mm`, `diameter_mm`, `lead_mm` and `stroke_mm`.

        One that does not apply is absent. A unit on its own has the lengths of its catalogue row.
        """
        return _Named({f"{name}_mm": round(float(mm), 9) for name, mm, _ in self._sizes if mm is not None})

    @property
    def estimated_dimensions(self) -> tuple[str, ...]:
        """The keys of `dimensions` whose values no source gives. `report.estimated` has the rules."""
        return tuple(f"{name}_mm" for name, mm, guessed in self._sizes if guessed and mm is not None)

    @property
    def frames(self) -> Mapping[str, Frame]:
        """The places to mate to, by the names of FreeCAD's datums: `nut_flange`, `fixed_mount` and others."""
        subject = self._job.subject
        frames = subject.frames(self._position) if isinstance(subject, Layout) else subject.frames
        return _Named({frame.name: frame_of(frame) for frame in frames})

    @property
    def holes(self) -> Mapping[str, list[Hole]]:
        """The bolt holes of each part that has any, by role: `nut`, `fixed_support`, `motor` and others."""
        frames, estimates = dict(self.frames), self._job.subject.estimates
        return _Named(
            {part.role: list(holes_of(part, frames, estimates)) for part in self._parts if part.holes}
        )

    def at(self, position: float | str) -> "Design":
        """The same design with its nut at `position`: a number in mm, or a length such as `"2 in"`."""
        return Design(self._job, position)

    def assembly(self, *, thread: str = "smooth") -> "cq.Assembly":
        """The solids, with a child for each role. `thread` is `smooth` or `helical`."""
        parts = self._job.parts(thread, self._position)

        from screwcad.geometry.assembly import assemble

        return assemble(self.name, parts, thread)

    def cutter(
        self,
        role: str,
        *,
        holes: "Holes | None" = None,
        depth: float | None = None,
        bore_clearance: float = 0,
    ) -> "cq.Solid | cq.Compound":
        """A part's bolt holes and bore, where that part now stands. Its keywords are as in `parts.cutter`."""
        bolted = {part.role: part for part in self._parts if part.mounting}
        if role not in bolted:
            others = suggestion(str(role), bolted) if bolted else ""
            raise InputError(f"{quoted(role)} is no part with mounting holes. {others}".rstrip(), "role")

        from screwcad.geometry.solids import cutter

        return cutter(bolted[role], holes=holes, depth=depth, bore_clearance=bore_clearance)

    def write(
        self,
        path: PathLike,
        *,
        thread: str = "smooth",
        tolerance: float | str | None = None,
        units: str = "metric",
    ) -> "Written":
        """Write the format that the suffix names, whole or not at all.

        Solids are `.step`, `.stl`, `.3mf`, `.glb` and `.brep`, and are verified first. `tolerance` is how far
        a mesh may stray, in mm. The drawing is `.pdf`, `.svg` or `.dxf`, the report `.html`, and the parts
        list `.csv`. With `units="inch"` the drawing and the report are in inches.

        A design that fails is written too, with a `DesignWarning`.
        """
        from screwcad.api.writing import write

        return write(self._job, Path(path), thread, self._position, tolerance, units)

    def __repr__(self) -> str:
        verdict = f": {self.report.verdict}" if self.report.checks else ""
        return f"<Design {self.name!r}{verdict}>"

    def _repr_html_(self) -> str:
        from screwcad.report.columns import Table
        from screwcad.report.notebook import design_html

        guessed = self.estimated_dimensions
        sizes = [(key, f"{mm:g}", "estimated" * (key in guessed)) for key, mm in self.dimensions.items()]
        holes = [
            (
                role,
                f"{len(holes)} × Ø{holes[0].diameter_mm:g}",
                holes[0].bolt,
                "estimated" * holes[0].estimated,
            )
            for role, holes in self.holes.items()
        ]
        tables = (
            Table([("Dimension", "", ""), *sizes], "<><"),
            Table([("Holes", "", "Bolt", ""), *holes], "<<<<"),
        )
        return design_html(self.report, tables, self.frames)
