"""A carriage on the joints of an Assembly."""

import FreeCAD
import JointObject
import UtilsAssembly
from FreeCAD import Placement, Rotation, Vector
from freecad.screwcad import carry, insert, jog, pair, scene
from helpers import SHORT, box, change, datum, housing, near, reopened, same, settled

# A slider runs along the Z of its two frames.
ALONG_X, ALONG_Y = Rotation(Vector(0, 1, 0), 90), Rotation(Vector(1, 0, 0), -90)


def _assembly():
    assembly = FreeCAD.ActiveDocument.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    assembly.newObject("Assembly::JointGroup", "Joints")
    return assembly


def _part(assembly, corner, name):
    part = box(corner, (100, 100, 10), name)
    assembly.addObject(part)
    return part


def _ground(assembly, part):
    JointObject.GroundedJoint(assembly.Document.Joints.newObject("App::FeaturePython", "Ground"), part)


def _join(assembly, kind, first, second, rotation=None):
    """Where the two stand."""
    joint = assembly.Document.Joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    frame = Placement(second.Placement.Base, rotation or Rotation())
    for end, part in enumerate((first, second), start=1):
        setattr(joint, f"Detach{end}", True)
        setattr(joint, f"Placement{end}", part.Placement.inverse() * frame)
        # 1.1 starts a reference at the moving part, and 1.0 at the assembly.
        modern = hasattr(UtilsAssembly, "getComponentReference")
        setattr(joint, f"Reference{end}", (part, ["", ""]) if modern else (assembly, [f"{part.Name}."] * 2))
    return joint


def _drag(assembly, part, by):
    """As the mouse does: the part goes to the pointer, and the solver takes it back onto its joints."""
    part.Placement = Placement(Vector(*by), Rotation()) * part.Placement
    assembly.solve()


def _slide():
    assembly = _assembly()
    axis = insert(SHORT, container=assembly)
    base, table = _part(assembly, (0, 0, -200), "Base"), _part(assembly, (200, 0, 100), "Table")
    _ground(assembly, base)
    _join(assembly, "Fixed", base, housing(axis))
    slider = _join(assembly, "Slider", base, table, ALONG_X)
    carry(axis, [table])
    return assembly, axis, table, slider


def _bolted(axis, table):
    """How far the table is ahead of the nut."""
    return table.Placement.Base.x - datum(axis, "nut_flange").getGlobalPlacement().Base.x


def a_dragged_carriage_takes_the_nut_along_within_the_stroke():
    assembly, axis, table, _ = _slide()
    document, gap = axis.Document, _bolted(axis, table)
    for by, position in (((40, 7, 0), 190), ((500, 0, 0), 300), ((-900, 0, 0), 0)):
        document.openTransaction("drag")
        _drag(assembly, table, by)
        document.commitTransaction()
        for _ in ("at once", "recomputed"):
            near(axis.Position, position, 1e-4)
            near(_bolted(axis, table), gap, 1e-4)
            same(axis.Verdict, "pass")
            document.recompute()
    document.undo()
    near(axis.Position, 300, 1e-4)
    _drag(assembly, table, (-30, 0, 0))
    near(axis.Position, 270, 1e-4)
    document.recompute()
    document = reopened(document)
    _drag(document.Assembly, document.Table, (-30, 0, 0))
    near(document.ScrewAxis.Position, 240, 1e-4)
    near(_bolted(document.ScrewAxis, document.Table), gap, 1e-4)


def position_moves_the_jointed_carriage_and_what_is_fixed_to_it():
    assembly, axis, table, _ = _slide()
    vice = _part(assembly, (200, 0, 110), "Vice")
    _join(assembly, "Fixed", table, vice)
    axis.Document.recompute()
    near(axis.Mass, 2 * 0.785)
    gap = _bolted(axis, table)
    for values in (
        {"Position": 20},
        {"Screw": "WTF2550-2", "FixedSupport": "", "FarSupport": ""},
        {"Stroke": 400},
    ):
        change(axis, **values)
        near(axis.Position, 20, 1e-4)
        for part in (table, vice):
            near(_bolted(axis, part), gap, 1e-4)
        settled(axis.Document)
    axis.setExpression("Position", "60 mm")
    axis.Document.recompute()
    _drag(assembly, table, (50, 0, 0))
    near(axis.Position, 60, 1e-4)
    near(_bolted(axis, table), gap, 1e-4)


def a_whole_machine_is_dragged_and_jogged():
    assembly, left, gantry, _ = _slide()
    base = assembly.Document.Base
    right, cross = insert(SHORT, container=assembly), insert(SHORT, container=assembly)
    housing(right).Placement.Base = Vector(0, 600, 0)
    housing(cross).Placement = Placement(Vector(250, 0, 300), Rotation(Vector(0, 0, 1), 90))
    head = _part(assembly, (300, 200, 400), "Head")
    _join(assembly, "Fixed", base, housing(right))
    _join(assembly, "Fixed", gantry, housing(cross))
    _join(assembly, "Slider", gantry, head, ALONG_Y)
    carry(cross, [head])
    pair(left, right)

    def stands(along, across):
        for axis, position in ((left, along), (right, along), (cross, across)):
            near(axis.Position, position, 1e-4)
            same(axis.Verdict, "pass")
        near(head.Placement.Base.distanceToPoint(Vector(150 + along, 50 + across, 400)), 0, 1e-4)
        near(housing(cross).Placement.Base.x, 100 + along, 1e-4)

    jog(right, 100)
    jog(cross, 30)
    stands(100, 30)
    _drag(assembly, head, (0, 50, 0))
    stands(100, 80)
    # The solver shares a move among the parts that can follow it.
    _drag(assembly, head, (60, 0, 0))
    assert 100 < left.Position.Value <= 160
    stands(left.Position.Value, 80)
    for part in (gantry, housing(cross), head):
        part.Placement.move(Vector(5000, 0, 0))
    assembly.Document.recompute()
    stands(300, 80)


def a_carriage_that_is_joined_to_the_nut_goes_with_it_once():
    assembly = _assembly()
    axis = insert(SHORT, container=assembly)
    table, flange = _part(assembly, (200, 0, 100), "Table"), datum(axis, "nut_flange")
    _ground(assembly, housing(axis))
    carry(axis, [table])
    joint = _join(assembly, "Fixed", housing(axis), table)
    root, (start, _) = joint.Reference1
    path = scene.itself(flange).path.partition(f"{housing(axis).Name}.")[2]
    joint.Detach1 = False
    joint.Reference1 = root, [f"{start}{path}Face1"] * 2
    for position in (150, 40, 290):
        near(jog(axis, position), position)
        assembly.solve()
        near(axis.Position, position)
        near(_bolted(axis, table), 0, 1e-4)
