"""The toolbar and the menu."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
from PySide.QtCore import QT_TRANSLATE_NOOP

from .. import exports, family, landing, making
from ..client import builder, checker
from ..core import ScrewcadError, translate
from ..stored import kind_of, result_of
from ..views import icon
from . import files, machine_commands, selection
from .axis_panel import show_new
from .cut_panel import CutPanel
from .fit_panel import FitPanel
from .insert_panel import InsertPanel
from .jog_panel import JogPanel
from .machine_commands import ANY, say
from .machine_panels import CarriagePanel, CollisionsPanel
from .place_view import picked_target
from .size_panel import SizePanel
from .widgets import Panel, Question, complain, undoable

_AXIS = ("Axis",)


@dataclass
class Command:
    picture: str
    text: str
    tip: str
    run: Callable[[], Any]
    #: The kinds of object of which the document must hold one.
    needs: tuple[str, ...] = ()
    #: The panel that it opened last.
    panel: Panel | None = None

    def GetResources(self) -> dict[str, str]:
        text, tip = translate("screwcad", self.text), translate("screwcad", self.tip)
        return {"Pixmap": icon(self.picture), "MenuText": text, "ToolTip": tip}

    def IsActive(self) -> bool:
        document = FreeCAD.ActiveDocument
        held = not self.needs or (
            document and any(kind_of(obj) in self.needs for obj in family.owners(document))
        )
        return bool(held) and not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        try:
            self.panel = self.run()
        except ScrewcadError as error:
            complain(error)


def _with_document(panel: Callable[[], Panel]) -> Panel:
    checker.ask.hello()
    if not FreeCAD.ActiveDocument:
        FreeCAD.newDocument()
    return panel()


def _size() -> Panel:
    # A selected edge or face is a place to land on, even if it is another screw's.
    resized = selection.picked_owner() and not picked_target()
    return _with_document(partial(SizePanel, selection.owner() if resized else None))


def _import() -> Panel | None:
    if not (path := files.axis_file_to_read()):
        return None
    opened, target = making.open_spec(path), picked_target()
    if "screw" not in opened["spec"]:
        return _with_document(partial(SizePanel, None, opened))
    with undoable(translate("screwcad", "Import axis file")) as document:
        axis = making.create_axis(opened["spec"], opened["rows"], document)
        landing.land_on(axis, target, flip=False) if target else landing.stand(axis)
        axis.OrientationFromPlacement = not {"orientation", "phases"} & set(opened["spec"].get("duty", ()))
        document.recompute()
    show_new(axis)
    return None


def _export(kinds: tuple[str, ...], *suffixes: str) -> None:
    owner = selection.owner(kinds)
    name = result_of(owner)["name"] + ("-FAILING" if getattr(owner, "Verdict", "") == "fail" else "")
    if path := files.file_to_write(translate("screwcad", "Export {}").format(owner.Label), name, suffixes):
        say(translate("screwcad", "Wrote {}").format(", ".join(exports.export(owner, path))))


def _update_rows() -> None:
    with undoable(translate("screwcad", "Update catalogue rows")):
        making.update_rows(selection.owner(ANY))


COMMANDS = {
    "Screwcad_Insert": Command(
        "insert",
        QT_TRANSLATE_NOOP("screwcad", "Insert…"),
        QT_TRANSLATE_NOOP("screwcad", "Insert a screw, a nut or a support, on the selected edge or face"),
        partial(_with_document, InsertPanel),
    ),
    "Screwcad_Size": Command(
        "size",
        QT_TRANSLATE_NOOP("screwcad", "Size…"),
        QT_TRANSLATE_NOOP("screwcad", "Find the screws that carry a duty: a new one, or the selected axis's"),
        _size,
    ),
    "Screwcad_Edit": Command(
        "edit",
        QT_TRANSLATE_NOOP("screwcad", "Edit and check…"),
        QT_TRANSLATE_NOOP("screwcad", "Show the checks, and change the screw or its duty"),
        lambda: InsertPanel(selection.owner()),
        _AXIS,
    ),
    "Screwcad_Import": Command(
        "import",
        QT_TRANSLATE_NOOP("screwcad", "Import axis file…"),
        QT_TRANSLATE_NOOP("screwcad", "Insert the axis of a YAML file, or size a screw for its duty"),
        _import,
    ),
    "Screwcad_Carriage": Command(
        "carriage",
        QT_TRANSLATE_NOOP("screwcad", "Carriage…"),
        QT_TRANSLATE_NOOP("screwcad", "Take the moving mass from the selected solids"),
        lambda: CarriagePanel(selection.owner()),
        _AXIS,
    ),
    "Screwcad_Collisions": Command(
        "collisions",
        QT_TRANSLATE_NOOP("screwcad", "Find collisions"),
        QT_TRANSLATE_NOOP("screwcad", "Sweep the nut and the carriage over the stroke"),
        lambda: CollisionsPanel(selection.owner()),
        _AXIS,
    ),
    "Screwcad_Cut": Command(
        "cut",
        QT_TRANSLATE_NOOP("screwcad", "Cut mounting holes"),
        QT_TRANSLATE_NOOP("screwcad", "Cut the bolt holes and the nut's bore into the selected body"),
        machine_commands.cut,
        ANY,
    ),
    "Screwcad_ExportStep": Command(
        "export-step",
        QT_TRANSLATE_NOOP("screwcad", "Export STEP…"),
        QT_TRANSLATE_NOOP("screwcad", "Verify the solids, and write them as a named assembly"),
        partial(_export, ANY, "step", "brep"),
        ANY,
    ),
    "Screwcad_ExportStl": Command(
        "export-stl",
        QT_TRANSLATE_NOOP("screwcad", "Export STL…"),
        QT_TRANSLATE_NOOP("screwcad", "Write a mesh of each part"),
        partial(_export, ANY, "stl", "3mf", "glb"),
        ANY,
    ),
    "Screwcad_Report": Command(
        "report",
        QT_TRANSLATE_NOOP("screwcad", "Export report…"),
        QT_TRANSLATE_NOOP("screwcad", "Write every check with its formula and source, as one HTML file"),
        partial(_export, _AXIS, "html"),
        _AXIS,
    ),
    "Screwcad_PartsList": Command(
        "parts-list",
        QT_TRANSLATE_NOOP("screwcad", "Export parts list…"),
        QT_TRANSLATE_NOOP("screwcad", "Write the bill of materials as CSV"),
        partial(_export, _AXIS, "csv"),
        _AXIS,
    ),
    "Screwcad_Drawing": Command(
        "drawing",
        QT_TRANSLATE_NOOP("screwcad", "Export drawing…"),
        QT_TRANSLATE_NOOP("screwcad", "Write the shaft's machining drawing and the hole patterns"),
        partial(_export, _AXIS, "pdf", "svg", "dxf"),
        _AXIS,
    ),
    "Screwcad_ExportAxis": Command(
        "export-axis",
        QT_TRANSLATE_NOOP("screwcad", "Export axis file…"),
        QT_TRANSLATE_NOOP("screwcad", "Write the inputs as a YAML file for the command line"),
        partial(_export, _AXIS, "yaml"),
        _AXIS,
    ),
    "Screwcad_Revive": Command(
        "revive",
        QT_TRANSLATE_NOOP("screwcad", "Revive"),
        QT_TRANSLATE_NOOP("screwcad", "Bring back the screws of a file that was saved without this add-on"),
        lambda: family.revive() and None,
        ANY,
    ),
    "Screwcad_UpdateRows": Command(
        "update-rows",
        QT_TRANSLATE_NOOP("screwcad", "Update catalogue rows"),
        QT_TRANSLATE_NOOP(
            "screwcad", "Replace the rows that the document holds by the installed catalogues'"
        ),
        _update_rows,
        ANY,
    ),
    "Screwcad_Land": Command(
        "land",
        QT_TRANSLATE_NOOP("screwcad", "Land"),
        QT_TRANSLATE_NOOP(
            "screwcad",
            "Put the screw on the selected edge or face, and keep it there. Again turns it round",
        ),
        machine_commands.land,
        ANY,
    ),
    "Screwcad_Span": Command(
        "span",
        QT_TRANSLATE_NOOP("screwcad", "Span"),
        QT_TRANSLATE_NOOP("screwcad", "Fit the selected screw between two selected faces, and keep it so"),
        machine_commands.span,
        _AXIS,
    ),
    "Screwcad_Pair": Command(
        "pair",
        QT_TRANSLATE_NOOP("screwcad", "Pair"),
        QT_TRANSLATE_NOOP("screwcad", "Make two selected screws one drive, with half the load each"),
        machine_commands.pair,
        _AXIS,
    ),
    "Screwcad_Jog": Command(
        "jog",
        QT_TRANSLATE_NOOP("screwcad", "Jog…"),
        QT_TRANSLATE_NOOP("screwcad", "Move each axis of the machine with a slider"),
        JogPanel,
        _AXIS,
    ),
    "Screwcad_Fit": Command(
        "fit",
        QT_TRANSLATE_NOOP("screwcad", "Check the fit…"),
        QT_TRANSLATE_NOOP(
            "screwcad", "Show where the screw sits inside your parts, and which bolts go into nothing"
        ),
        lambda: FitPanel(selection.owner()),
        _AXIS,
    ),
    "Screwcad_CutOptions": Command(
        "cut-options",
        QT_TRANSLATE_NOOP("screwcad", "Cut tapped or counterbored holes…"),
        QT_TRANSLATE_NOOP(
            "screwcad", "Choose the kind and depth of the bolt holes, and the bore's clearance"
        ),
        lambda: CutPanel(selection.owner(ANY)),
        ANY,
    ),
    "Screwcad_MachineList": Command(
        "machine-list",
        QT_TRANSLATE_NOOP("screwcad", "Parts list of the machine"),
        QT_TRANSLATE_NOOP(
            "screwcad", "Show what to buy for the whole document, as a spreadsheet that follows it"
        ),
        machine_commands.parts_sheet,
        ANY,
    ),
    "Screwcad_ExportMachineList": Command(
        "export-machine-list",
        QT_TRANSLATE_NOOP("screwcad", "Export the machine's parts list…"),
        QT_TRANSLATE_NOOP("screwcad", "Write what to buy for the whole document as CSV"),
        machine_commands.export_parts_list,
        ANY,
    ),
    "Screwcad_Release": Command(
        "release",
        QT_TRANSLATE_NOOP("screwcad", "Release"),
        QT_TRANSLATE_NOOP(
            "screwcad", "Let the screw stay as it is, whatever becomes of the faces that hold it"
        ),
        machine_commands.release,
        ANY,
    ),
    "Screwcad_Unpair": Command(
        "unpair",
        QT_TRANSLATE_NOOP("screwcad", "Unpair"),
        QT_TRANSLATE_NOOP("screwcad", "Check each screw of a pair with the whole load again"),
        machine_commands.unpair,
        _AXIS,
    ),
}


def _listed(*groups: str) -> list[str]:
    names = " | ".join(groups).split()
    return ["Separator" if name == "|" else f"Screwcad_{name}" for name in names]


_MAKING, _EXPORTS = "Insert Size Edit Import", "ExportStep ExportStl Report PartsList Drawing ExportAxis"
_CHECKING, _LISTS = "Jog Fit Collisions", "MachineList ExportMachineList"
TOOLBAR = _listed(_MAKING, "Land Span Pair Carriage Cut CutOptions", _CHECKING, _LISTS, _EXPORTS)
MENU = _listed(
    _MAKING,
    "Land Span Release Pair Unpair Carriage Cut CutOptions",
    _CHECKING,
    _LISTS,
    _EXPORTS,
    "Revive UpdateRows",
)
_greeting: list[Question[object]] = []


def register() -> None:
    for name, command in COMMANDS.items():
        FreeCADGui.addCommand(name, command)


def greet() -> None:
    """Start the workers when the workbench is first chosen, and say so if there is no core."""
    if not _greeting:
        window = FreeCADGui.getMainWindow()
        _greeting.append(Question(window, lambda reply: None, complain))
        _greeting.append(Question(window, lambda reply: None, lambda error: None, builder))
        _greeting[0].ask(lambda core: core.rehearse(build=False))
        _greeting[1].ask(lambda core: core.rehearse(build=True))
