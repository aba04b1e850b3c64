"""A table's columns: a heading such as `nut.length mm` names a record's field and the cells' unit."""

import re
from typing import Any, get_origin

from msgspec import Struct
from pydantic import BaseModel

from screwcad.catalog.headings import LINKS, column_names, heading_hint, split_heading
from screwcad.errors import InputError, quoted
from screwcad.reading import units
from screwcad.reading.fields import Quantity, field_types, quantity_of, submodel_of

__all__ = ["Column", "column", "column_names", "is_blank", "put"]

_BLANK = {"", "-", "—", "–", "~", "n/a", "N/A"}


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in _BLANK)


class Column(Struct, frozen=True):
    path: tuple[str, ...]
    quantity: Quantity | None = None
    unit: str = ""
    #: A cell holds several values, separated by spaces, or else by semicolons or commas.
    many: bool = False

    @property
    def name(self) -> str:
        return ".".join(self.path)

    def read(self, cell: Any) -> Any:
        """The cell as its field takes it, or `None` if it is blank."""
        if is_blank(cell):
            return None
        if not self.many or isinstance(cell, dict):
            return self._with_unit(cell)
        if isinstance(cell, str):
            # A comma between digits is part of a number.
            items = re.split(r";|,(?![0-9])", cell)
            cell = items if len(items) > 1 else re.findall(r"[0-9]+ [0-9]+/\S+|\S+", cell)
        return [self._with_unit(item) for item in cell if not is_blank(item)]

    def _with_unit(self, cell: Any) -> Any:
        if not isinstance(cell, str):
            return cell
        if not self.quantity:
            return (
                f"{cell} {self.unit}" if self.unit and re.fullmatch(r"[-+]?[0-9][0-9.,e+-]*", cell) else cell
            )
        number, unit = units.split(self.quantity.unmarked(cell))
        if not unit and self.unit:
            return f"{cell} {self.unit}"
        if not unit and self.quantity.dimension == "force":
            # Catalogues print ratings in N, kN and kgf alike.
            raise InputError(
                f"{number:g} needs a unit, such as kN, N or kgf. Give it in the heading or in the cell."
            )
        return cell


def column(model: type[BaseModel], heading: Any) -> Column:
    """The column that `heading` names in a table of `model` records."""
    if not isinstance(heading, str) or not heading.strip():
        raise InputError("a column's heading is its name and unit, as in 'lead mm'.")
    name, _, unit = heading.strip().partition(" ")
    unit = unit.strip(" []()")
    if not re.fullmatch(r"other\.[^.]+", name) and not (
        name in column_names(model) and (not unit or units.dimension_of(unit))
    ):
        found = split_heading(model, heading)
        if not found:
            raise InputError(f"unknown column {quoted(heading)}. {heading_hint(model, heading)}")
        name, unit = found
    path = tuple(name.split("."))
    if name in LINKS or path[0] == "other":
        return Column(path, unit=unit if path[0] == "other" else "")
    owner = (submodel_of(model, path[0]) or model) if len(path) > 1 else model
    quantity = quantity_of(owner, path[-1])
    if unit:
        (quantity or Quantity("number")).require_unit(unit)
    many = any(get_origin(kind) is tuple for kind in field_types(owner, path[-1]))
    return Column(path, quantity, unit, many)


def put(data: dict[str, Any], path: tuple[str, ...], value: Any) -> None:
    for key in path[:-1]:
        if not isinstance(data.get(key), dict):
            data[key] = {}
        data = data[key]
    data[path[-1]] = value
