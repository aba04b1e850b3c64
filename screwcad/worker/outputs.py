"""A document's axis or unit as files, under the name that the user chose."""

from pathlib import Path
from typing import Any

import yaml

from screwcad import export as solid_files
from screwcad import jobs
from screwcad.catalog.index import Catalog
from screwcad.files import staged
from screwcad.worker.designs import Design, design, unit
from screwcad.worker.protocol import (
    Row,
    Spec,
    Written,
)
from screwcad.worker.rows import catalogue_file, differs


def _yaml(data: dict[str, Any]) -> bytes:
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110).encode()


def _axis_file(held: Design, path: Path) -> None:
    """Rows that the shipped catalogues lack go into a catalogue beside it, so it checks the same anywhere."""
    data = held.layout.axis.to_dict()
    unshipped = {record.model for record in held.records if differs(record, Catalog())}
    if records := [record for record in held.records if record.model in unshipped]:
        beside = path.with_name(f"{path.stem}-catalog.yaml")
        beside.write_bytes(_yaml(catalogue_file(records)))
        data["catalogs"] = [beside.name]
    path.write_bytes(_yaml(data))


def export(
    path: str,
    rows: list[Row],
    thread: str,
    spec: Spec | None = None,
    model: str = "",
    position: float | None = None,
) -> Written:
    """All of the files are written, or none."""
    target = Path(path)
    suffix = jobs.format_of(target, solid_files.FORMATS if spec is None else (*jobs.FORMATS, "yaml"))
    held = None if spec is None else design(spec, rows)
    faults: list[str] = []
    with staged(target.parent) as stage:
        if held and suffix == "yaml":
            _axis_file(held, stage / target.name)
        else:
            subject = jobs.Design(held.layout if held else unit(model, rows)[0])
            options = jobs.BuildOptions((suffix,), thread, None if position is None else f"{position:.9f} mm")
            findings = jobs.write_named(subject, stage / target.name, options).findings
            faults = [finding.detail for finding in findings if not finding.passed]
        names = sorted((file.name for file in stage.iterdir()), key=lambda name: (name != target.name, name))
    return {"files": [str(target.with_name(name)) for name in names], "faults": faults}
