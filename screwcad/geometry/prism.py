"""A raceway's surface as a twisted prism: its cross-section, turned once a lead.

The prism is cut across the axis into rings: a short one, the whole turns, and another short one. The whole
turns are one set of faces in many places, and neighbours share their edges, so nothing is swept or sewn.

A face's parameter u counts turns along the helix and v runs across the groove. Its poles are the outer
product of the helix's and the profile's.
"""

import math
from collections.abc import Iterable
from itertools import pairwise

import cadquery as cq
import numpy as np
from msgspec import Struct
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BezierCurve, Geom_BSplineSurface, Geom_Circle, Geom_Curve
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax2, gp_Dir, gp_Pln, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopoDS import (
    TopoDS,
    TopoDS_Edge,
    TopoDS_Face,
    TopoDS_Shape,
    TopoDS_Shell,
    TopoDS_Solid,
    TopoDS_Vertex,
    TopoDS_Wire,
)

from screwcad.geometry.profile import Points, bezier_at, bezier_through, fit_parameters, pieces
from screwcad.model.features import Raceway

_SECTION_DEGREES = range(5, 22, 2)
_BUILDER = BRep_Builder()


class Rings(Struct, frozen=True):
    """How a raceway is cut into faces.

    A uniform B-spline keeps to a helix within (poles_a_turn - 1) ** -(degree + 1) of its radius. Below 2e-9,
    corners lie on their faces so closely that a STEP reader takes them as they are, in half the time.
    """

    turns: int
    degree: int
    poles_a_turn: int


#: The quickest to build, check and mesh, where one ring stands for all.
SHORT_RINGS = Rings(1, 7, 14)
#: For a file that spells out every pole of every ring: each face costs `degree` rows beyond its own turns.
LONG_RINGS = Rings(5, 9, 9)


def _array(kind: type, values: Iterable[object]) -> object:
    items = list(values)
    array = kind(1, len(items))
    for index, item in enumerate(items, 1):
        array.SetValue(index, item)
    return array


def _holding(container: TopoDS_Shape, members: Iterable[TopoDS_Shape]) -> TopoDS_Shape:
    for member in members:
        _BUILDER.Add(container, member)
    return container


def wire(edges: Iterable[TopoDS_Shape]) -> TopoDS_Wire:
    chain = TopoDS_Wire()
    _BUILDER.MakeWire(chain)
    _holding(chain, edges).Closed(True)
    return chain


def _trace(poles: Points, span: tuple[float, ...], turns: int = 1) -> Geom2d_BSplineCurve:
    """An edge in its face's (u, v). Even a straight one is bounded, which spares STEP readers a search."""
    trace = Geom2d_BSplineCurve(
        _array(TColgp_Array1OfPnt2d, (gp_Pnt2d(*pole) for pole in poles.tolist())),
        _array(TColStd_Array1OfReal, span),
        _array(TColStd_Array1OfInteger, [len(poles)] * 2),
        len(poles) - 1,
    )
    if turns > 1:
        # The kernel counts a section's knots for how finely to integrate a volume along the helix.
        trace.IncreaseDegree(max(3, trace.Degree()))
        for knot in np.linspace(span[0], span[1], turns + 1)[1:-1]:
            trace.InsertKnot(knot)
    return trace


def _helix(surface: Geom_BSplineSurface, span: tuple[float, ...]) -> Geom_Curve:
    curve = surface.VIso(0)
    curve.Segment(*span)
    return curve


def enclosed(faces: Iterable[TopoDS_Shape]) -> cq.Solid:
    """The solid inside faces that already share their edges and look outwards."""
    shell, solid = TopoDS_Shell(), TopoDS_Solid()
    _BUILDER.MakeShell(shell)
    _BUILDER.MakeSolid(solid)
    _holding(shell, faces).Closed(True)
    return cq.Solid(_holding(solid, [shell]))


class _Section(Struct, frozen=True):
    """The outline across the axis at `x`: for each piece of the profile, its first corner and its edge."""

    x: float
    corners: list[TopoDS_Shape]
    edges: list[TopoDS_Shape]


class Prism:
    """Ring k lies between stations k and k + 1. Its faces look away from the axis."""

    def __init__(self, raceway: Raceway, rings: Rings = SHORT_RINGS) -> None:
        self._rings = rings
        self._lead, self._hand = raceway.lead, -1 if raceway.left_hand else 1
        self._tolerance = 1e-6 * max(raceway.crest_diameter, raceway.root_diameter, 1)
        pitch, length = raceway.lead / raceway.starts, raceway.end - raceway.start
        first = raceway.phase % raceway.lead
        profile = pieces(raceway)
        self._pieces = [
            poles + np.array([first + k * pitch, 0]) for k in range(raceway.starts) for poles in profile
        ]
        # The two short rings share what is left over, and neither is a sliver.
        period = rings.turns * raceway.lead
        whole = max(0, math.floor(length / period - 0.2))
        inner = raceway.start + (length - whole * period) / 2
        self.stations = [raceway.start, *(inner + k * period for k in range(whole + 1)), raceway.end]
        self._step = cq.Location((period, 0, 0)).wrapped
        self._low, self._inner, self._high = map(self._cross_section, (raceway.start, inner, raceway.end))
        self._ends = {k: self._ring(self._section(k), self._section(k + 1)) for k in (0, whole + 1)}
        self._turn = self._ring(self._section(1), self._section(2)) if whole else []

    def faces(self, first: int, last: int) -> list[TopoDS_Shape]:
        """Those between two stations."""
        faces = []
        for ring in range(first, last):
            place = self._step.Powered(ring - 1)
            faces += self._ends.get(ring) or [face.Moved(place) for face in self._turn]
        return faces

    def outline(self, station: int) -> TopoDS_Wire:
        """The section at a station, running clockwise about +X."""
        edges = wire(self._section(station).edges)
        return edges if self._hand > 0 else TopoDS.Wire(edges.Reversed())

    def cap(self, station: int, holes: Iterable[cq.Wire] = ()) -> TopoDS_Shape:
        """The plane face at a station, looking towards -X. `holes` run counter-clockwise about +X."""
        plane = gp_Pln(gp_Pnt(self.stations[station], 0, 0), gp_Dir(-1, 0, 0))
        maker = BRepBuilderAPI_MakeFace(plane, self.outline(station), False)
        for hole in holes:
            maker.Add(hole.wrapped)
        return maker.Face()

    def _section(self, station: int) -> _Section:
        if station in (0, len(self.stations) - 1):
            return self._high if station else self._low
        place, inner = self._step.Powered(station - 1), self._inner
        corners, edges = ([shape.Moved(place) for shape in shapes] for shapes in (inner.corners, inner.edges))
        return _Section(self.stations[station], corners, edges)

    def _across(self, x: float, profile: Points) -> Points:
        """Where the helices through these profile points pass the plane at `x`."""
        angles = self._hand * math.tau * (x - profile[:, 0]) / self._lead
        return np.c_[
            np.full(len(profile), x), -profile[:, 1] * np.sin(angles), profile[:, 1] * np.cos(angles)
        ]

    def _edge(
        self, curve: Geom_Curve, span: tuple[float, ...], tail: TopoDS_Shape, head: TopoDS_Shape
    ) -> TopoDS_Edge:
        edge = TopoDS_Edge()
        _BUILDER.MakeEdge(edge, curve, self._tolerance)
        _BUILDER.Range(edge, *span)
        return _holding(edge, [tail, head.Reversed()])

    def _arc(self, poles: Points) -> float | None:
        """The angle of a flat's section, a true arc that can merge with a neighbouring step's edge."""
        flat = abs(poles[0, 1] - poles[-1, 1]) < 1e-9
        return math.tau * (poles[-1, 0] - poles[0, 0]) / self._lead if flat else None

    def _flank(self, x: float, poles: Points) -> Geom_BezierCurve:
        """A flank's section, of the least degree that keeps well within the edge's tolerance."""
        probes = np.linspace(0, 1, 40)
        exact = self._across(x, bezier_at(poles, probes))
        for degree in _SECTION_DEGREES:
            fitted = bezier_through(self._across(x, bezier_at(poles, fit_parameters(degree))))
            if abs(bezier_at(fitted, probes) - exact).max() < self._tolerance / 4:
                break
        return Geom_BezierCurve(_array(TColgp_Array1OfPnt, (gp_Pnt(*pole) for pole in fitted.tolist())))

    def _cross_section(self, x: float) -> _Section:
        points = self._across(x, np.array([poles[0] for poles in self._pieces])).tolist()
        corners = [TopoDS_Vertex() for _ in points]
        for corner, point in zip(corners, points, strict=True):
            _BUILDER.MakeVertex(corner, gp_Pnt(*point), self._tolerance)
        edges = []
        for poles, point, ends in zip(self._pieces, points, pairwise([*corners, corners[0]]), strict=True):
            if arc := self._arc(poles):
                axes = gp_Ax2(gp_Pnt(x, 0, 0), gp_Dir(-self._hand, 0, 0), gp_Dir(0, *point[1:]))
                curve = Geom_Circle(axes, poles[0, 1])
            else:
                curve = self._flank(x, poles)
            edges.append(self._edge(curve, (0, arc or 1), *ends))
        return _Section(x, corners, edges)

    def _surface(self, poles: Points, low: float, high: float) -> Geom_BSplineSurface:
        first, last = (low - poles[:, 0].max()) / self._lead, (high - poles[:, 0].min()) / self._lead
        degree, a_turn = self._rings.degree, self._rings.poles_a_turn
        # Such a spline runs inside its poles, by this factor.
        shrink = float(np.sinc(1 / a_turn)) ** (degree + 1)
        spans = math.ceil((last - first) * a_turn + 0.5)
        knots = (first + last) / 2 + (np.arange(-degree, spans + degree + 1) - spans / 2) / a_turn
        turns = knots[(degree + 1) // 2 : -(degree + 1) // 2]
        ring = np.outer(np.exp(1j * self._hand * math.tau * turns) / shrink, poles[:, 1])
        net = TColgp_Array2OfPnt(1, len(turns), 1, len(poles))
        points = np.stack([np.add.outer(turns * self._lead, poles[:, 0]), -ring.imag, ring.real], axis=-1)
        for row, across in enumerate(points.tolist(), 1):
            for column, point in enumerate(across, 1):
                net.SetValue(row, column, gp_Pnt(*point))
        surface = Geom_BSplineSurface(
            net,
            _array(TColStd_Array1OfReal, knots),
            _array(TColStd_Array1OfReal, (0, 1)),
            _array(TColStd_Array1OfInteger, [1] * len(knots)),
            _array(TColStd_Array1OfInteger, [len(poles)] * 2),
            degree,
            len(poles) - 1,
        )
        # Clamps the ends, as other CAD systems expect.
        surface.Segment(knots[degree], knots[-degree - 1], 0, 1)
        return surface

    def _ring(self, low: _Section, high: _Section) -> list[TopoDS_Shape]:
        surfaces = [self._surface(poles, low.x, high.x) for poles in self._pieces]
        spans = [tuple((x - poles[0, 0]) / self._lead for x in (low.x, high.x)) for poles in self._pieces]
        helices = [
            self._edge(_helix(surface, span), span, tail, head)
            for surface, span, tail, head in zip(surfaces, spans, low.corners, high.corners, strict=True)
        ]
        faces = []
        for index, (surface, poles) in enumerate(zip(surfaces, self._pieces, strict=True)):
            following = (index + 1) % len(helices)
            across, width = np.linspace(0, 1, len(poles)), (0, self._arc(poles) or 1)
            lower, upper = (np.c_[(x - poles[:, 0]) / self._lead, across] for x in (low.x, high.x))
            border = [
                (helices[index], _trace(np.array([lower[0], upper[0]]), spans[index])),
                (high.edges[index], _trace(upper, width, self._rings.turns)),
                (helices[following].Reversed(), _trace(np.array([lower[-1], upper[-1]]), spans[following])),
                (low.edges[index].Reversed(), _trace(lower, width, self._rings.turns)),
            ]
            face = TopoDS_Face()
            _BUILDER.MakeFace(face, surface, 1e-7)
            for edge, path in border:
                _BUILDER.UpdateEdge(TopoDS.Edge(edge), path, face, self._tolerance)
            _BUILDER.Add(face, wire(edge for edge, _ in border))
            faces.append(face if self._hand > 0 else face.Reversed())
        return faces
