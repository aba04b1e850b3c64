"""Runs the manual's build123d example, and measures what it makes. `.ci/build123d` calls it."""

import math
import re
import sys
from importlib.metadata import version
from pathlib import Path

import build123d as bd

import screwcad

page = Path(sys.argv[1]).read_text("utf-8")
(example,) = re.findall(r"^```py\n(import build123d.*?)^```", page, re.MULTILINE | re.DOTALL)
made = {}
exec(example, made)

# An SFU1605 has a Ø28 body and six Ø5.5 holes.
volume = 12 * (60 * 60 - math.pi / 4 * (28**2 + 6 * 5.5**2))
assert math.isclose(made["plate"].volume, volume, rel_tol=1e-9) and made["plate"].is_valid

# Ours to theirs: the nut, where the assembly has it, touches the plate that build123d placed.
nut, placed = made["nut"], made["placed"]
assert nut.is_valid and nut.distance_to(placed) < 1e-6
assert math.isclose((placed - nut).volume, volume, rel_tol=1e-9)

# Theirs to ours: the plate is in our assembly's STEP file, behind the flange, which is 10 mm thick.
made["assembly"].export("stage.step")
(plate,) = (each for each in bd.import_step("stage.step").solids() if abs(each.volume - volume) < 1e-3)
assert math.isclose(plate.bounding_box().min.X, nut.bounding_box().min.X + 10, abs_tol=1e-6)

# The kernel is whole: helical solids verify, and mesh.
rod = screwcad.design({"screw": "SFU1605", "length": "120 mm", "supports": "none"})
assert rod.write("rod.stl", thread="helical").report.verdict != "fail"
print("ok:", *(f"{name} {version(name)}" for name in ("build123d", "cadquery", "cadquery-ocp")))
