"""Shafts and nuts with their real raceways.

The prism's faces take the place of the smooth part's cylinder. Only the two planes where the raceway ends are
redrawn, so the kernel intersects no helical surface, except where a nut's port opens into the grooves.
"""

import math

import cadquery as cq
from msgspec.structs import replace
from OCP.BOPAlgo import BOPAlgo_Builder
from OCP.BOPTools import BOPTools_AlgoTools2D
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepFill import BRepFill_Generator
from OCP.BRepTools import BRepTools_ReShape
from OCP.TopoDS import TopoDS_Shape

from screwcad import limits
from screwcad.errors import InputError
from screwcad.geometry import kernel
from screwcad.geometry.kernel import SolidError
from screwcad.geometry.primitives import combined, primitive
from screwcad.geometry.prism import Prism, Rings, enclosed, wire
from screwcad.geometry.profile import groove_volume
from screwcad.geometry.repeats import is_closed, volume
from screwcad.model.features import Cylinder, Raceway, Shape

#: Of the part's volume. The kernel's own integration is ten times closer.
_VOLUME_TOLERANCE = 1e-4


def check_turns(raceway: Raceway) -> None:
    turns = (raceway.end - raceway.start) / raceway.lead
    if turns > limits.HELICAL_TURNS:
        raise InputError(
            f"{math.ceil(turns)} turns are too many for a helical thread; "
            f"the limit is {limits.HELICAL_TURNS}. Build it with a smooth thread."
        )


def _refused(cause: str) -> SolidError:
    return SolidError(f"{cause}. Build it with a smooth thread.")


def _rod(raceway: Raceway, diameter: float) -> cq.Solid:
    return primitive(Cylinder((raceway.start, 0, 0), (raceway.end, 0, 0), diameter))


def _lies_at(face: cq.Face, x: float) -> bool:
    return face.geomType() == "PLANE" and all(abs(corner.X - x) < 1e-6 for corner in face.Vertices())


def _radius(face: cq.Face) -> float | None:
    """Of a cylinder about the axis."""
    if face.geomType() != "CYLINDER":
        return None
    cylinder = BRepAdaptor_Surface(face.wrapped).Cylinder()
    _, y, z = cylinder.Location().Coord()
    coaxial = math.hypot(y, z) < 1e-6 and abs(cylinder.Axis().Direction().X()) > 1 - 1e-12
    return round(cylinder.Radius(), 9) if coaxial else None


def _bore(low: cq.Wire, high: cq.Wire) -> TopoDS_Shape:
    wall = BRepFill_Generator()
    wall.AddWire(low.wrapped)
    wall.AddWire(high.wrapped)
    wall.Perform()
    (face,) = cq.Shell(wall.Shell()).Faces()
    point = face.positionAt(1, 0.5 * sum(face.uvBounds()[2:]))
    outwards = face.normalAt(point).dot(cq.Vector(0, point.y, point.z)) > 0
    return face.wrapped.Reversed() if outwards else face.wrapped


def _joined(walls: list[TopoDS_Shape], cap: cq.Face, end: cq.Solid | None) -> list[TopoDS_Shape]:
    """The faces of a ring and of the shaft end that meets its cap. Where the two touch, no face is left."""
    if end is None:
        return [*walls, cap.wrapped]
    x = cap.Vertices()[0].X
    shoulders = [face for face in end.Faces() if _lies_at(face, x)]
    walls = walls + [face.wrapped for face in end.Faces() if face not in shoulders]
    splitter = BOPAlgo_Builder()
    splitter.SetNonDestructive(True)
    for face in (cap, *shoulders):
        splitter.AddArgument(face.wrapped)
    splitter.Perform()
    if splitter.HasErrors():
        raise SolidError("the CAD kernel could not join the raceway to its shaft end.")

    def images(shape: cq.Shape) -> list[cq.Shape]:
        """What became of a face, edge or corner, each running the way that it ran."""
        pieces = list(splitter.Modified(shape.wrapped))
        return [cq.Shape.cast(piece) for piece in pieces] or [shape]

    swap = BRepTools_ReShape()
    outlines = cq.Compound.makeCompound([cap, *shoulders])
    for corner in outlines.Vertices():
        if (image := images(corner)[0]) != corner:
            swap.Replace(corner.wrapped, image.wrapped)
    split = {edge: pieces for edge in outlines.Edges() if (pieces := images(edge)) != [edge]}
    for edge, pieces in split.items():
        swap.Replace(edge.wrapped, wire(piece.wrapped for piece in pieces))
    # Where two edges merge, the one that is left must lie on the other's face too.
    for face in map(cq.Face, walls):
        for edge in face.Edges():
            for piece in split.get(edge, ()):
                BOPTools_AlgoTools2D.BuildPCurveForEdgeOnFace_s(
                    piece.wrapped, face.wrapped, splitter.Context()
                )
    planes = [piece for face in (cap, *shoulders) for piece in images(face)]
    return [*map(swap.Apply, walls), *(piece.wrapped for piece in planes if planes.count(piece) == 1)]


def _bore_radius(rod: cq.Shape, raceway: Raceway) -> float:
    """Of the smooth shaft along its raceway. A chamfer on the crests is left out of a helical shaft."""
    radii = []
    for face in rod.Faces():
        if face.geomType() == "CONE" or _lies_at(face, raceway.start) or _lies_at(face, raceway.end):
            continue
        if (radius := _radius(face)) is None:
            raise _refused("a keyway, flat or hole reaches into the raceway")
        radii.append(radius)
    return min(radii) if 2 * min(radii) < raceway.root_diameter else 0


def _shaft(smooth: cq.Solid, raceway: Raceway, rings: Rings) -> tuple[cq.Solid, float, float]:
    slab = _rod(raceway, 4 * raceway.crest_diameter)
    ends = kernel.cut(smooth, [slab]).Solids()
    bore = _bore_radius(kernel.common(smooth, slab), raceway)

    prism = Prism(raceway, rings)
    last = len(prism.stations) - 1
    holes = {
        station: [cq.Wire.makeCircle(bore, (prism.stations[station], 0, 0), (1, 0, 0))] if bore else []
        for station in (0, last)
    }
    faces = (
        prism.faces(0, 1) + prism.faces(last - 1, last) + ([_bore(*holes[0], *holes[last])] if bore else [])
    )
    drive = next((end for end in ends if raceway.start + 1e-6 > end.Vertices()[0].X), None)
    far = next((end for end in ends if end is not drive), None)
    faces = _joined(faces, cq.Face(prism.cap(0, holes[0])), drive)
    faces = _joined(faces, cq.Face(prism.cap(last, holes[last]).Reversed()), far)

    rod = math.pi * (raceway.crest_diameter**2 / 4 - bore**2) * (raceway.end - raceway.start)
    expected = sum(map(volume, ends)) + rod - groove_volume(raceway)
    return enclosed(faces + prism.faces(1, last - 1)), expected, expected


def _opened(face: cq.Face, rim: cq.Edge, outline: TopoDS_Shape) -> TopoDS_Shape:
    """A nut's end face, with the raceway's section in place of the bore's rim."""
    swap = BRepTools_ReShape()
    holes = [hole for hole in face.innerWires() if hole.Edges() == [rim]]
    if face.geomType() != "PLANE" or not holes:
        raise _refused("the raceway does not end on a plane face of the nut")
    swap.Replace(holes[0].wrapped, outline)
    opened = swap.Apply(face.wrapped)
    if not cq.Face(opened).isValid():
        raise _refused("the grooves break through the nut's wall")
    return opened


def _nut(shape: Shape, smooth: cq.Solid, raceway: Raceway) -> tuple[cq.Solid, float, float]:
    reach = _rod(raceway, raceway.root_diameter + 0.01)
    ports = {cut: primitive(cut) for cut in shape.cuts}
    ports = {cut: tool for cut, tool in ports.items() if kernel.common(tool, reach).Solids()}
    bore = Cylinder((raceway.start, 0, 0), (raceway.end, 0, 0), raceway.crest_diameter)
    blank = combined(shape.bodies, [*(cut for cut in shape.cuts if cut not in ports), bore])
    walls = [face for face in blank.Faces() if _radius(face) == round(bore.diameter / 2, 9)]
    if len(walls) != 1:
        raise _refused("the nut has no plain bore for its raceway")
    rims = sorted(walls[0].edges("%CIRCLE").Edges(), key=lambda rim: rim.startPoint().x)
    raceway = replace(raceway, start=rims[0].startPoint().x, end=rims[-1].startPoint().x)

    prism = Prism(raceway)
    last = len(prism.stations) - 1
    outlines = {rims[0]: prism.outline(0).Reversed(), rims[-1]: prism.outline(last)}
    faces = [face.Reversed() for face in prism.faces(0, last)]
    for face in blank.Faces():
        if face not in walls:
            rim = next((edge for edge in face.Edges() if edge in outlines), None)
            faces.append(_opened(face, rim, outlines[rim]) if rim else face.wrapped)
    nut = enclosed(faces)

    least = most = volume(smooth) - groove_volume(raceway)
    if ports:
        solids = kernel.cut(nut, ports.values()).Solids()
        if len(solids) != 1:
            raise _refused(f"the nut's ports leave {len(solids)} solids")
        nut = solids[0]
        # Within a port, the grooves take less than their closed form.
        grooved = kernel.cut(reach, [primitive(bore)])
        most += sum(kernel.common(grooved, tool).Volume() for tool in ports.values())
    return nut, least, most


def helical(shape: Shape, raceway: Raceway, smooth: cq.Solid, rings: Rings) -> cq.Solid:
    """The kernel can drop a turn or a whole body and call the rest valid, so the result is measured."""
    solid, least, most = _nut(shape, smooth, raceway) if raceway.internal else _shaft(smooth, raceway, rings)
    if not is_closed(solid):
        raise _refused("the helical thread does not give one closed solid")
    measured = volume(solid)
    if not least * (1 - _VOLUME_TOLERANCE) <= measured <= most * (1 + _VOLUME_TOLERANCE):
        raise _refused(f"the helical thread gives {measured:.1f} mm³ in place of {least:.1f} mm³")
    return solid
