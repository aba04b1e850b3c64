"""The part in the 3D view before OK. It is drawn beside the document, which stays untouched."""

from collections.abc import Callable
from typing import Any

import FreeCADGui
from pivy import coin

from .. import protocol, shapes
from ..client import builder
from .widgets import Question

_TRANSPARENCY = 0.25
_TINT = (1.0, 0.6, 0.1)


def _node(shape: Any, color: Any) -> Any:
    # Meshing a copy leaves the shape that the document will get as it is.
    points, facets = shape.copy().tessellate(max(shape.BoundBox.YLength, shape.BoundBox.ZLength) / 200)
    node, material = coin.SoSeparator(), coin.SoMaterial()
    material.diffuseColor = tuple((own + tint) / 2 for own, tint in zip(color, _TINT, strict=True))
    material.transparency = _TRANSPARENCY
    corners, faces = coin.SoCoordinate3(), coin.SoIndexedFaceSet()
    corners.point.setValues(0, len(points), [tuple(point) for point in points])
    indices = [index for facet in facets for index in (*facet, -1)]
    faces.coordIndex.setValues(0, len(indices), indices)
    for each in (material, corners, faces):
        node.addChild(each)
    return node


def _placed(node: Any, placement: Any) -> Any:
    group, transform = coin.SoSeparator(), coin.SoTransform()
    transform.translation.setValue(*placement.Base)
    transform.rotation.setValue(*placement.Rotation.Q)
    group.addChild(transform)
    group.addChild(node)
    return group


class Preview:
    def __init__(self, parent: Any, place: Callable[[protocol.Model], Any]) -> None:
        """`place` gives a model's global placement, or `None` if there is nothing new to show."""
        self._place, self._nodes = place, dict[str, Any]()
        self.building = Question(parent, self._built, lambda error: self.clear(), builder)
        self._document = FreeCADGui.ActiveDocument
        self._view = next(iter(self._document.mdiViewsOfType("Gui::View3DInventor")), None)
        self._scene: Any = self._view and self._view.getSceneGraph()
        if self._scene:
            # The panel may close after the view has.
            self._scene.ref()
        self._fitted = False
        self.root: Any = None

    def ask(self, request: Callable[[protocol.Operations], protocol.Model]) -> None:
        if self._scene:
            self.building.ask(request)

    def clear(self) -> None:
        self.building.drop()
        if self.root:
            self._scene.removeChild(self.root)
        self.root = None

    def close(self) -> None:
        if self._scene:
            self.clear()
            self._scene.unref()
        self._scene = None

    def _built(self, model: protocol.Model) -> None:
        self.clear()
        shapes.receive(model["shapes"])
        if (placement := self._place(model)) is None:
            return
        root, picking, hints = coin.SoSeparator(), coin.SoPickStyle(), coin.SoShapeHints()
        # The face to land on may lie behind it.
        picking.style = coin.SoPickStyle.UNPICKABLE
        hints.creaseAngle, hints.vertexOrdering = 0.6, coin.SoShapeHints.COUNTERCLOCKWISE
        root.addChild(picking)
        root.addChild(hints)
        known, self._nodes = self._nodes, {}
        for part in model["parts"].values():
            if (shape := shapes.get(key := part["shape"])) is not None:
                self._nodes[key] = known[key] if key in known else _node(shape, part["color"])
                root.addChild(_placed(self._nodes[key], placement * shapes.frame_placement(part["frame"])))
        self.root = root
        self._scene.addChild(root)
        if not self._fitted and not self._document.Document.findObjects("Part::Feature"):
            self._fitted = True
            FreeCADGui.SendMsgToActiveView("ViewFit")
