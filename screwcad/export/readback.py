"""Read written files back, as another program would, and hold them against the parts."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import cadquery as cq
import numpy as np
import trimesh
from msgspec import Struct
from OCP.IFSelect import IFSelect_RetDone
from OCP.Quantity import Quantity_ColorRGBA
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_ColorTool, XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from screwcad import export
from screwcad.geometry.assembly import label
from screwcad.geometry.kernel import quiet
from screwcad.geometry.measure import built_volume, extent
from screwcad.geometry.solids import as_built, solid
from screwcad.model.component import Part
from screwcad.model.features import Color


class Product(Struct, frozen=True):
    name: str
    color: Color | None
    #: In its assembled place.
    shape: cq.Shape


def read_step(path: Path | str) -> list[Product]:
    """The parts of a STEP assembly, or none if the file cannot be read."""
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    with quiet():
        reader = STEPCAFControl_Reader()
        if reader.ReadFile(str(path)) != IFSelect_RetDone or not reader.Transfer(document):
            return []
    roots, components = TDF_LabelSequence(), TDF_LabelSequence()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
    XCAFDoc_ShapeTool.GetComponents_s(roots.Value(1), components)
    products = []
    for component in map(components.Value, range(1, components.Length() + 1)):
        product, name, color = TDF_Label(), TDataStd_Name(), Quantity_ColorRGBA()
        XCAFDoc_ShapeTool.GetReferredShape_s(component, product)
        named = product.IsAttribute(TDataStd_Name.GetID_s()) and product.FindAttribute(name.GetID_s(), name)
        colored, shown = XCAFDoc_ColorTool.GetColor_s(product, XCAFDoc_ColorSurf, color), cq.Color()
        shown.wrapped = color
        shape = cq.Shape.cast(XCAFDoc_ShapeTool.GetShape_s(component))
        text = name.Get().ToExtString() if named else ""
        products.append(Product(text, shown.toTuple()[:3] if colored else None, shape))
    return products


def _step_faults(part: Part, product: Product, volume: float) -> Iterator[str]:
    if product.name != label(part):
        yield f"is named {product.name!r}"
    if not product.color or not np.allclose(product.color, part.color, atol=1e-3):
        yield f"has the colour {product.color}"
    if len(product.shape.Solids()) != 1 or not product.shape.isValid():
        yield "is not one valid solid"
    elif abs((read := product.shape.Volume()) / volume - 1) > 1e-4:
        yield f"has {read:.2f} mm³ in place of {volume:.2f} mm³"


def _stl_faults(part: Part, path: str, volume: float, area: float) -> Iterator[str]:
    mesh = trimesh.load_mesh(path)
    if not (mesh.is_watertight and mesh.is_winding_consistent):
        yield "is not watertight"
    elif abs(mesh.volume - volume) > export.TOLERANCE * area:
        yield f"has {mesh.volume:.2f} mm³ in place of {volume:.2f} mm³"
    elif not np.allclose(mesh.bounds[:, 0], extent([part]), rtol=0, atol=2 * export.TOLERANCE):
        yield "is out of place"


def round_trip(parts: Sequence[Part], thread: str) -> list[str]:
    """Write the parts as STEP and STL, and say what differs when they are read back."""
    with TemporaryDirectory() as folder:
        files = export.write("trial", parts, Path(folder), ("step", "stl"), thread=thread, stem="trial")
        products = read_step(files["step"])
        if len(products) != len(parts):
            return [f"STEP gives {len(products)} parts in place of {len(parts)}"]
        faults = []
        for part, product in zip(parts, products, strict=True):
            volume, area = built_volume(as_built(part.shape, thread)), solid(part.shape).Area()
            faults += [f"in STEP, {part.role} {fault}" for fault in _step_faults(part, product, volume)]
            path = files["stl"][part.role]
            faults += [f"in STL, {part.role} {fault}" for fault in _stl_faults(part, path, volume, area)]
        return faults
