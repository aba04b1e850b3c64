"""A collision sweep in the window."""

import FreeCAD
import Part
from driving import click, picture, shown
from FreeCAD import Vector
from freecad.screwcad import carry, collisions, insert, progress
from helpers import SHORT, box, near, refused, same
from PySide import QtCore, QtWidgets


def a_sweep_shows_its_progress_and_can_be_cancelled():
    axis, shares = insert(SHORT), []
    carry(axis, [box((0, 200, 0), (10, 10, 10))])
    for index in range(4):
        ball = FreeCAD.ActiveDocument.addObject("Part::Feature", "Ball")
        ball.Shape = Part.makeSphere(5, Vector(30 + 30 * index, 205, 13))
    axis.Document.recompute()

    def watch():
        if (window := shown("screwcadProgress")) and (bar := window.findChild(QtWidgets.QProgressBar)):
            shares.append(bar.value())
            if bar.value() >= 50:
                timer.stop()
                picture("sweeping")
                click(window.button(QtWidgets.QMessageBox.Cancel))

    timer = QtCore.QTimer(interval=0)
    timer.timeout.connect(watch)
    timer.start()
    # So that the box shows however fast the machine is.
    patience, progress._PATIENCE_S, progress._FRAME_S = (progress._PATIENCE_S, progress._FRAME_S), 0, 0
    try:
        with refused("Cancelled"):
            collisions(axis)
    finally:
        timer.stop()
        progress._PATIENCE_S, progress._FRAME_S = patience
    assert 25 in shares and not shown("screwcadProgress"), shares
    same(axis.Verdict, "pass")
    # The block's top edge, 3 below each ball's centre, meets it 4 before the centre.
    found = collisions(axis)
    same(len(found), 4)
    near(found[0].start, 150 + 30 - 10 - 4, 0.11)
