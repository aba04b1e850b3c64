"""The makers' tolerances of run-out and perpendicularity on a screw shaft."""

from functools import cache

from msgspec import Struct

from screwcad.reading.yamltext import parse_yaml
from screwcad.resources import data_dir

Row = dict[str, float]


class Runout(Struct, frozen=True, kw_only=True):
    """In mm. A tolerance that the maker does not print is `None`."""

    #: Radial, about the journal's axis: of the raceway beside it, and of the coupling seat.
    raceway: float | None = None
    seat: float | None = None
    #: Radial, of the journal about the raceway's axis.
    journal: float | None = None
    #: Of the shoulder to the journal's axis, as THK and as Ewellix state it.
    shoulder_perpendicularity: float | None = None
    shoulder_runout: float | None = None
    #: Of the whole shaft.
    total: float | None = None
    straightness: float | None = None
    #: Where the figures come from and how they are read, or why there are none.
    note: str
    #: They are another maker's, or another grade's.
    estimated: bool = False


@cache
def tables() -> dict[str, list[Row]]:
    tree = parse_yaml((data_dir("catalogs") / "runout.yaml").read_text("utf-8"), "runout.yaml")
    return {
        name: [
            {column: float(cell) for column, cell in zip(table["columns"], row, strict=True) if cell}
            for row in table["rows"]
        ]
        for name, table in tree.items()
        if name != "screwcad_runout"
    }


def row_of(table: str, size: float) -> Row:
    return next((row for row in tables()[table] if row["over"] < size <= row["to"]), {})


def millimetres(row: Row, column: str) -> float | None:
    return row[column] / 1000 if column in row else None
