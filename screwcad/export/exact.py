"""STEP and BREP. The kernel writes to memory, because it does not report a full disk."""

import re
from collections.abc import Sequence
from io import BytesIO

import cadquery as cq
from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
from OCP.BRepTools import BRepTools
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString, TCollection_HAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopTools import TopTools_FormatVersion
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from screwcad.errors import placed
from screwcad.export.step_text import tidied
from screwcad.geometry.assembly import label
from screwcad.geometry.kernel import SolidError, quiet
from screwcad.geometry.solids import compact_solid, fresh_solid, location
from screwcad.model.component import Part
from screwcad.reading.epoch import NO_DATE, source_date

# Apostrophes too: some readers take a doubled one before a bracket or comma for the end of the text.
_TO_ESCAPE = re.compile(r"[\U00010000-\U0010ffff]+|['\\\x7f-\uffff]+")
_SLOT = re.compile(rb"'@(\d+)@'")


def _escaped(match: re.Match[str]) -> str:
    size, codec = ("2", "utf-16-be") if match[0] < "\U00010000" else ("4", "utf-32-be")
    return f"\\X{size}\\{match[0].encode(codec).hex().upper()}\\X0\\"


class _Texts:
    """The kernel gets a numbered slot for each text: it wraps long ones, even inside an escape."""

    def __init__(self) -> None:
        self._texts: list[str] = []

    def slot(self, text: str) -> str:
        self._texts.append(f"'{_TO_ESCAPE.sub(_escaped, text)}'")
        return f"@{len(self._texts) - 1}@"

    def filled(self, content: bytes) -> bytes:
        return _SLOT.sub(lambda match: self._texts[int(match[1])].encode("ascii"), content)


def _name(entry: TDF_Label, name: str) -> None:
    TDataStd_Name.Set_s(entry, TCollection_ExtendedString(name, True))


def _document(name: str, parts: Sequence[Part], thread: str, texts: _Texts) -> TDocStd_Document:
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    colors = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    root = shapes.NewShape()
    _name(root, texts.slot(name))
    for part in parts:
        with placed(part.role):
            body = compact_solid(part.shape, thread)
        product = shapes.AddShape(body.wrapped, False)
        colors.SetColor(product, cq.Color(*part.color).wrapped, XCAFDoc_ColorSurf)
        _name(product, texts.slot(label(part)))
        _name(shapes.AddComponent(root, product, location(part.placement).wrapped), texts.slot(label(part)))
    shapes.UpdateAssemblies()
    return document


def step(name: str, parts: Sequence[Part], thread: str, note: str) -> bytes:
    """An AP214 assembly in millimetres, with a named and coloured product for each part."""
    texts, stream = _Texts(), BytesIO()
    document = _document(name, parts, thread, texts)
    with quiet():
        writer = STEPCAFControl_Writer()
        if not writer.Transfer(document):
            raise SolidError("the CAD kernel could not turn these parts into STEP.")
        header = APIHeaderSection_MakeHeader(writer.ChangeWriter().Model())
        header.SetName(TCollection_HAsciiString(texts.slot(name)))
        header.SetDescriptionValue(1, TCollection_HAsciiString(texts.slot(note or name)))
        header.SetTimeStamp(TCollection_HAsciiString((source_date() or NO_DATE).isoformat()))
        header.SetOriginatingSystem(TCollection_HAsciiString("screwcad"))
        if writer.WriteStream(stream) != IFSelect_RetDone:
            raise SolidError("the CAD kernel could not write these parts as STEP.")
    return texts.filled(tidied(stream.getvalue()))


def brep_of(shape: cq.Shape) -> bytes:
    stream = BytesIO()
    version = TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1
    BRepTools.Write_s(shape.wrapped, stream, False, False, version)
    # Merged cylinders come wrapped in a trim that ends at ±2e+100. FreeCAD 1.1 saves that as a hundred
    # digits, cannot read them back, and loses the solid. The face's edges bound it anyway.
    return re.sub(rb"^10 .*e\+100.*\n", b"", stream.getvalue(), flags=re.MULTILINE)


def brep(part: Part, thread: str) -> bytes:
    with placed(part.role):
        return brep_of(fresh_solid(part.shape, thread).moved(location(part.placement)))
