"""Build and verify the whole catalogue."""

import gc
from collections.abc import Iterator, Sequence
from concurrent.futures import as_completed
from concurrent.futures.process import BrokenProcessPool

from tqdm import tqdm

from screwcad.catalog.index import Catalog
from screwcad.catalog.listing import filtered
from screwcad.catalog.records import Record, Screw
from screwcad.errors import InputError
from screwcad.pool import DIED, running
from screwcad.sweep.summary import Summary

__all__ = ["Summary", "sweep"]

_BATCH = 20


def _spread(screws: Sequence[Screw]) -> Iterator[list[Screw]]:
    """Of every series: the thinnest screw, the one with the steepest thread, and the thickest."""
    series: dict[tuple[str, str], list[Screw]] = {}
    for screw in screws:
        series.setdefault((screw.maker, screw.series), []).append(screw)
    for members in series.values():
        steepest = max(members, key=lambda screw: screw.lead / screw.diameter)
        yield list({id(screw): screw for screw in (members[0], steepest, members[-1])}.values())


def _batches(records: Sequence[Record]) -> list[tuple[Sequence[Record], str]]:
    # Neighbours in this order share their supports, and often their nut and shaft.
    screws = sorted(
        (record for record in records if isinstance(record, Screw)),
        key=lambda screw: (screw.diameter, screw.lead, screw.nut.diameter or 0, screw.nut.length or 0),
    )
    smooth = [*screws, *(record for record in records if not isinstance(record, Screw))]
    batches: list[tuple[Sequence[Record], str]] = [(spread, "helical") for spread in _spread(screws)]
    return batches + [(smooth[start : start + _BATCH], "smooth") for start in range(0, len(smooth), _BATCH)]


def _run(records: Sequence[Record], thread: str, own: Sequence[Record]) -> Summary:
    # Only the workers load the CAD kernel.
    from screwcad.sweep.trials import run

    # The garbage collector would walk the kernel's modules and the catalogue again and again.
    gc.collect()
    gc.freeze()
    return run(records, thread, own)


def sweep(
    catalog: Catalog | None = None,
    *,
    maker: str | None = None,
    series: str | None = None,
    jobs: int | None = None,
    progress: bool = True,
) -> Summary:
    """Build every record smooth, and a spread of every series helical, on `jobs` cores or on all.

    Each build is verified, measured against its table, weighed, and read back from STEP and STL.
    The progress bar goes to stderr.
    """
    catalog = catalog or Catalog.load()
    records = [record for record in catalog.all(Record) if record.has_solid]
    batches = _batches(filtered(records, maker=maker, series=series))
    tasks = [(batch, thread, catalog.own) for batch, thread in batches]
    try:
        with running(_run, tasks, jobs, "spawn") as futures:
            sizes = {future: len(batch) for future, (batch, _) in zip(futures, batches, strict=True)}
            with tqdm(total=sum(sizes.values()), unit="build", disable=not progress, smoothing=0.05) as bar:
                for future in as_completed(sizes):
                    future.result()
                    bar.update(sizes[future])
    except BrokenProcessPool:
        raise InputError(DIED) from None
    summary = Summary()
    for future in sizes:
        summary.add(future.result())
    return summary
