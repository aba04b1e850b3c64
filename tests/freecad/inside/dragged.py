"""A carriage dragged with the mouse."""

import FreeCADGui
import JointObject
from driving import QtCore, QTest, QtWidgets, pause, picture
from FreeCAD import Vector
from helpers import near, same
from jointed import _bolted, _slide


def the_mouse_drags_a_carriage_and_its_nut_to_the_end_of_the_stroke():
    FreeCADGui.activateWorkbench("AssemblyWorkbench")
    assembly, axis, table, _ = _slide()
    for joint in assembly.Document.Joints.Group:
        if isinstance(joint.Proxy, JointObject.Joint):
            JointObject.ViewProviderJoint(joint.ViewObject)
    assembly.Document.recompute()
    gap, view = _bolted(axis, table), FreeCADGui.ActiveDocument.ActiveView
    FreeCADGui.ActiveDocument.setEdit(assembly)
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    pause(0.5)
    views = FreeCADGui.getMainWindow().findChildren(QtWidgets.QGraphicsView)
    canvas = next(each for each in views if each.isVisible()).viewport()

    def spot(ahead):
        x, y = view.getPointOnViewport(Vector(270 + ahead, 70, 110))
        return QtCore.QPoint(x, canvas.height() - y)

    QTest.mouseMove(canvas, spot(0))
    pause(0.3)
    QTest.mousePress(canvas, QtCore.Qt.LeftButton, pos=spot(0))
    for ahead, position in ((2, None), (5, None), (30, None), (60, 210), (160, None), (220, 300)):
        QTest.mouseMove(canvas, spot(ahead))
        pause(0.2)
        if position:
            # The drag takes hold a few pixels after the press.
            near(axis.Position, position, 10)
            near(_bolted(axis, table), gap, 1e-4)
    QTest.mouseRelease(canvas, QtCore.Qt.LeftButton, pos=spot(220))
    picture("dragged")
    near(axis.Position, 300, 1e-4)
    same(axis.Verdict, "pass")
    assembly.Document.undo()
    near(axis.Position, 150, 1e-4)
    near(_bolted(axis, table), gap, 1e-4)
    FreeCADGui.ActiveDocument.resetEdit()
