"""screwcad's workbench, and its macro API, which needs no GUI."""

import FreeCAD

from . import fit, lists, settling
from .collisions import Collision, collisions
from .core import ScrewcadError
from .cut import cut_mounting
from .events import Events
from .exports import export
from .family import Observer, revive
from .landing import land, release
from .lists import export_parts_list, parts_sheet
from .making import carry, insert, insert_unit, jog, pair, select, unpair, update_rows
from .purchases import parts_list
from .spans import span

__all__ = [
    "Collision",
    "ScrewcadError",
    "carry",
    "collisions",
    "cut_mounting",
    "export",
    "export_parts_list",
    "insert",
    "insert_unit",
    "jog",
    "land",
    "pair",
    "parts_list",
    "parts_sheet",
    "release",
    "revive",
    "select",
    "span",
    "unpair",
    "update_rows",
]

# In this order: things come to rest, their verdicts are shown, and the parts list reads those.
FreeCAD.addDocumentObserver(Events(settling.Observer(), Observer(), fit.Observer(), lists.Observer()))
