"""A single-axis stage: base, risers, motor mount, nut block and table. Its guide rails are left to you.

Change the screw, and every part follows. The axis and the table keep their heights above the base.
"""

import cadquery as cq

import screwcad

BASE, TABLE, MARGIN = 20, 15, 15


def stage(screw: str) -> cq.Assembly:
    axis = {
        "name": "stage",
        "screw": screw,
        "stroke": "200 mm",
        "nut_angle": "90 deg",
        "risers": {"axis_height": "60 mm"},
        "nut_block": {"table_height": "105 mm"},
        "motor": {"model": "23HS30-2804S"},
    }
    design = screwcad.design(axis)
    floor, top = design.frames["fixed_mount"], design.frames["bracket_mount"]

    def plate(frame: screwcad.Frame, roles: list[str], thickness: float) -> cq.Shape:
        """It lies on the frame, and reaches past the holes of these parts."""
        xs, ys, _ = zip(
            *(frame.local(hole.center) for role in roles for hole in design.holes[role]), strict=True
        )
        length, width = max(xs) - min(xs) + 2 * MARGIN, max(ys) - min(ys) + 2 * MARGIN
        corner = (min(xs) - MARGIN, min(ys) - MARGIN, 0)
        return cq.Solid.makeBox(length, width, thickness, corner).moved(frame.location)

    # The risers and the motor's mount. A support that is high enough has no riser, and stands there itself.
    on_base = [role for role, holes in design.holes.items() if floor.local(holes[0].center)[2] == 0]
    base = plate(floor, on_base, BASE)
    for role in on_base:
        base = base.cut(screwcad.parts.cutter(axis, role, in_place=True, holes="tapped", depth=BASE))
    bolts = screwcad.parts.cutter(axis, "nut_block", in_place=True, holes="counterbored", depth=TABLE)
    table = plate(top, ["nut_block"], TABLE).cut(bolts)

    assembly = design.assembly()
    assembly.add(base, name="base", color=cq.Color("gray"))
    assembly.add(table, name="table", color=cq.Color("steelblue"))
    return assembly


if __name__ == "__main__":
    stage("SFU1605").export("stage.step")
