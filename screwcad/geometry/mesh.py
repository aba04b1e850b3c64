"""Solids as closed triangle meshes. A face that repeats, as a raceway's do, is meshed once."""

from collections.abc import Sequence

import cadquery as cq
import numpy as np
from msgspec import Struct
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from screwcad import limits
from screwcad.errors import InputError
from screwcad.geometry.kernel import SolidError
from screwcad.geometry.profile import Points
from screwcad.geometry.repeats import repeated_faces, unplaced
from screwcad.geometry.solids import as_built, fresh_solid, location
from screwcad.geometry.strips import Indices, is_section, is_whole_ring, resampled, strips
from screwcad.model.component import Part
from screwcad.model.features import Shape

#: In mm: nodes this close are one.
_WELD = 1e-5
#: In radians. It keeps a small hole round at a coarse tolerance.
_ANGLE = 0.7
_Patch = tuple[Points, Indices]


class Mesh(Struct, frozen=True):
    vertices: Points
    #: Counter-clockwise, seen from outside.
    triangles: Indices

    @property
    def watertight(self) -> bool:
        """Every edge is run through once in each direction."""
        tails, heads = self.triangles.ravel(), self.triangles[:, [1, 2, 0]].ravel()
        there, back = np.sort(tails << 32 | heads), np.sort(heads << 32 | tails)
        return bool(len(there)) and np.array_equal(there, back) and bool(np.diff(there).all())


def _moved(points: Points, place: TopLoc_Location) -> Points:
    if place.IsIdentity():
        return points
    value = place.Transformation().Value
    matrix = np.array([[value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    return points @ matrix[:, :3].T + matrix[:, 3]


def _welded(vertices: Points, triangles: Indices) -> Mesh:
    # The offset keeps round figures away from the borders between cells.
    cells = np.floor(vertices / _WELD + 0.381966).astype(np.int64)
    order = np.lexsort(cells.T)
    new = np.r_[True, np.diff(cells[order], axis=0).any(axis=1)]
    index = np.empty_like(order)
    index[order] = np.cumsum(new) - 1
    triangles = index[triangles]
    return Mesh(vertices[order[new]], triangles[(triangles != triangles[:, [1, 2, 0]]).all(axis=1)])


def _patch(face: cq.Face, tolerance: float, sections: Sequence[cq.Edge] | None) -> _Patch | None:
    """The mesh of a face that is not placed. A helical ring has `sections`, shared with other rings."""
    patch = BRep_Tool.Triangulation_s(face.wrapped, TopLoc_Location())
    if patch is None:
        return None
    numbers = range(1, patch.NbNodes() + 1)
    nodes = np.array([node.Coord() for node in map(patch.Node, numbers)])
    if sections is None:
        triangles = map(patch.Triangle, range(1, patch.NbTriangles() + 1))
        return nodes, np.array([triangle.Get() for triangle in triangles]) - 1
    parameters = np.array([at.Coord() for at in map(patch.UVNode, numbers)])
    for edge in sections:
        nodes, parameters = resampled(face, edge, nodes, parameters, tolerance)
    return strips(face, nodes, parameters, tolerance)


def _patches(placed: Sequence[cq.Face], tolerance: float) -> list[_Patch | None]:
    faces = list(map(unplaced, placed))
    rings = set(filter(is_whole_ring, faces))
    others = [face for face in faces if face not in rings]
    borders = {unplaced(edge) for face in others for edge in face.Edges()} if rings else set()

    def sections(ring: cq.Face) -> list[cq.Edge]:
        return [edge for edge in ring.Edges() if is_section(edge) and unplaced(edge) not in borders]

    settings = IMeshTools_Parameters()
    settings.Deflection = settings.DeflectionInterior = tolerance
    settings.Angle, settings.AngleInterior, settings.Relative = _ANGLE, 2 * _ANGLE, False
    # This refines free-form faces only, which is wasted where `strips` replaces them all.
    settings.ControlSurfaceDeflection = any(face.geomType() == "BSPLINE" for face in others)
    BRepMesh_IncrementalMesh(cq.Compound.makeCompound(placed).wrapped, settings)
    return [_patch(face, tolerance, sections(face) if face in rings else None) for face in faces]


def _triangulated(body: cq.Solid, tolerance: float) -> Mesh | None:
    faces = repeated_faces(body)
    patches = list(filter(None, _patches([copies[0] for copies in faces], tolerance)))
    if len(patches) < len(faces):
        return None
    total = sum(len(copies) * len(corners) for copies, (_, corners) in zip(faces, patches, strict=True))
    if total > limits.TRIANGLES:
        cause = f"its mesh would have {total:,} triangles; the limit is {limits.TRIANGLES:,}."
        raise InputError(f"{cause} Give a coarser tolerance, or build it with a smooth thread.")
    vertices, triangles, count = [], [], 0
    for copies, (nodes, corners) in zip(faces, patches, strict=True):
        for face in copies:
            vertices.append(_moved(nodes, face.wrapped.Location()))
            turned = face.wrapped.Orientation() == TopAbs_REVERSED
            triangles.append((corners[:, ::-1] if turned else corners) + count)
            count += len(nodes)
    return _welded(np.concatenate(vertices), np.concatenate(triangles))


def _meshed(shape: Shape, tolerance: float) -> Mesh:
    # Where two edges pass closer than the tolerance, their chords may cross; a finer mesh parts them.
    for share in (1, 0.6, 0.3, 0.1):
        found = _triangulated(fresh_solid(shape, "helical"), tolerance * share)
        if found and found.watertight:
            return found
    raise SolidError("the CAD kernel gives no watertight mesh of this part. Try another tolerance.")


def mesh(part: Part, thread: str, tolerance: float) -> Mesh:
    """The part in its place, with chords that stay within `tolerance` mm of its edges and faces."""
    own = _meshed(as_built(part.shape, thread), tolerance)
    return Mesh(_moved(own.vertices, location(part.placement).wrapped), own.triangles)
