"""Draw the walk-throughs' pictures from the pages' own files and code.

It needs pdftoppm. On a machine without a display: xvfb-run python docs/render_walkthroughs.py
"""

import contextlib
import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import cadquery as cq
from cadquery.vis import show
from PIL import Image, ImageChops

import screwcad

DOCS = Path(__file__).resolve().parent


def blocks(page: str, kind: str) -> list[str]:
    return re.findall(rf"(?ms)^```{kind}\n(.*?)^```", (DOCS / page).read_text("utf-8"))


def design_on(page: str) -> screwcad.Design:
    """Of the page's last axis file."""
    Path("axis.yaml").write_text(blocks(page, "yaml")[-1], "utf-8")
    return screwcad.design("axis.yaml")


def keep(name: str) -> None:
    picture = Image.open("picture.png").convert("RGB")
    drawn = ImageChops.difference(picture, Image.new("RGB", picture.size, "white")).getbbox()
    # A palette makes the file a third of the size.
    picture.crop(drawn).quantize(128).save(DOCS / "images" / name, optimize=True)


def solids(assembly: cq.Assembly, name: str) -> None:
    view: dict[str, Any] = {"orthographic": True, "roll": 0, "elevation": -60, "zoom": 1.2}
    plain: dict[str, Any] = {"trihedron": False, "gradient": False, "bgcolor": (1, 1, 1)}
    turned = cq.Assembly().add(assembly, loc=cq.Location(rz=20))
    show(turned, screenshot="picture.png", interact=False, width=1400, height=1100, **view, **plain)
    keep(name)


def sheet(design: screwcad.Design, page: int, name: str) -> None:
    design.write("sheets.pdf")
    options = ["-png", "-singlefile", "-f", str(page), "-scale-to", "1500"]
    subprocess.run(["pdftoppm", *options, "sheets.pdf", "picture"], check=True)
    keep(name)


def main() -> None:
    router, script = design_on("walk-router.md"), {}
    solids(router.assembly(), "walk-router.png")
    sheet(router, 2, "walk-router-holes.png")
    sheet(design_on("walk-servo.md"), 1, "walk-servo-shaft.png")
    exec("".join(blocks("walk-script.md", "python")), script)
    solids(script["stage"], "walk-script.png")


if __name__ == "__main__":
    with TemporaryDirectory() as folder, contextlib.chdir(folder):
        main()
