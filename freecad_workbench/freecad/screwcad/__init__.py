"""screwcad's workbench, and its macro API, which needs no GUI."""

import FreeCAD

from .collisions import Collision, collisions
from .core import ScrewcadError
from .cut import cut_mounting
from .exports import export
from .family import Observer, revive
from .landing import land
from .making import carry, insert, insert_unit, jog, pair, select, unpair, update_rows

__all__ = [
    "Collision",
    "ScrewcadError",
    "carry",
    "collisions",
    "cut_mounting",
    "export",
    "insert",
    "insert_unit",
    "jog",
    "land",
    "pair",
    "revive",
    "select",
    "unpair",
    "update_rows",
]

FreeCAD.addDocumentObserver(Observer())
