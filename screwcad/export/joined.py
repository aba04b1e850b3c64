"""The files of an assembly's parts as one, for the formats that hold no names."""

from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

import cadquery as cq

from screwcad.export.exact import brep_of


def joined(files: Sequence[Path], suffix: str) -> bytes:
    contents = [file.read_bytes() for file in files]
    if suffix == "brep":
        return brep_of(cq.Compound.makeCompound([cq.Shape.importBrep(BytesIO(each)) for each in contents]))
    # A binary STL is a header of 80 bytes, which holds the mark of a failing design, a count, and the facets.
    count = sum(int.from_bytes(each[80:84], "little") for each in contents)
    return b"".join((contents[0][:80], count.to_bytes(4, "little"), *(each[84:] for each in contents)))
