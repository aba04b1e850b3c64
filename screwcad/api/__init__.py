"""The public functions. Each takes an axis, or anything that `load` takes."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from screwcad.api.designs import Design
from screwcad.api.lookup import catalog_paths
from screwcad.axis import reader
from screwcad.axis.model import Axis
from screwcad.axis.reader import PathLike, Spec
from screwcad.checks.results import Report
from screwcad.jobs import design_of

if TYPE_CHECKING:
    import cadquery as cq

    from screwcad.selection import Selection


def load(spec: Spec, *, catalogs: PathLike | Iterable[PathLike] = ()) -> Axis:
    """The axis in a file, an order code or a dict. `catalogs` adds files or folders of your own screws."""
    return reader.load(spec, catalog_paths(catalogs))


def check(axis: Spec) -> Report:
    """The checks of an axis, with its verdict and what would help where one fails."""
    return design_of(axis).check()


def design(
    spec: Spec,
    *,
    position: float | str | None = None,
    catalogs: PathLike | Iterable[PathLike] = (),
    mount_by: str | None = None,
) -> Design:
    """An axis as it is laid out, or one unit such as `BK12`: its report, dimensions, frames, holes and files.

    The nut stands at `position` along the stroke, or in mid-stroke. `mount_by` chooses the `upright` or the
    `axial` holes of a support on its own.
    """
    return Design(design_of(spec, catalog_paths(catalogs), mount_by=mount_by), position)


def build(axis: Spec, *, thread: str = "smooth", position: float | str | None = None) -> "cq.Assembly":
    """The assembly, with a child for each role. The nut stands at `position`, or in mid-stroke.

    A support's model builds that unit alone. It builds a design that fails too, so call `check`.
    """
    return design(axis, position=position).assembly(thread=thread)


def select(
    axis: Spec,
    *,
    maker: str | None = None,
    series: str | None = None,
    type: str | None = None,
    limit: int | None = None,
    motor: str | None = None,
    ratio: bool = False,
) -> "Selection":
    """The screws that carry the axis's duty, smallest first.

    `maker`, `series` and `type` narrow the search, and `limit` keeps the first few. `motor` chooses a
    motor too: `any`, `stepper` or `servo`. `ratio` chooses the ratio of its belt or gear.
    """
    from screwcad import selection

    return selection.select(
        reader.load(axis), maker=maker, series=series, type=type, limit=limit, motor=motor, ratio=ratio
    )
