"""The files for the shop, as FreeCAD's own importers read them."""

from pathlib import Path
from unittest import SkipTest

import FreeCAD
import importDXF
from helpers import command_line, near

AXIS = """screwcad: 1
screw: WTF2040-2ZZ+1200LC7T-H2K
motor: {model: 23HS30-2804S, supply: 48 V}
coupling: auto
risers: {axis_height: 50}
nut_block: {height: 41}
"""


def _drawn(units):
    Path("shop.yaml").write_text(AXIS)
    return command_line("drawing", "shop.yaml", "-o", f"{units}.dxf", "--units", units)["files"]["drawing"]


def _measured(path):
    """Its dimensions' values and its longest line, in mm."""
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft").SetBool("dxftext", True)
    document = FreeCAD.newDocument()
    importDXF.insert(path, document.Name)
    sizes = [each for each in document.Objects if hasattr(each, "Dimline")]
    shapes = [each.Shape.BoundBox for each in document.Objects if hasattr(each, "Shape") and each.Shape.Edges]
    return {round(size.Distance.Value, 3) for size in sizes}, max(box.XLength for box in shapes)


def _has_true_sizes(units):
    if FreeCAD.Version()[:3] == ["1", "0", "0"]:
        raise SkipTest("the DXF importer of FreeCAD 1.0.0 fails on even a lone line with its dimension")
    # From the order code, and THK's tables of the H and K ends, the EK15 and the nut; and NEMA 23's bolts.
    # The EK15 and the EF15 hold the axis 30 above their feet.
    wanted = [{1200, 49, 20, 15, 14.3, 1.15, 4}, {60}, {47.14}, {41, 47}, {20}, {20}]
    for path, sizes in zip(_drawn(units), wanted, strict=True):
        found, longest = _measured(path)
        assert sizes <= found, f"{path} lacks {sizes - found} among {found}"
        if 1200 in sizes:
            # The centre line passes each end by 3 mm of paper.
            near(longest, 1209, 3.01)


def a_metric_dxf_has_true_sizes():
    _has_true_sizes("metric")


def a_dxf_in_inches_has_true_sizes():
    _has_true_sizes("inch")
