"""The mounting holes and bores of a screw's parts, cut into the user's body by a feature that follows it."""

from collections.abc import Container, Iterable
from typing import Any

import FreeCAD
import Part
from FreeCAD import Placement

from . import faces, properties, scene, shapes, tools, views
from .core import Cancelled, ScrewcadError, translate
from .objects import KINDS, Proxy
from .properties import HIDDEN, STATE
from .refusal import refusal
from .stored import kind_of, require_owner, result_of
from .tools import HOLES, Drilling

_LEAST_VOLUME = 1e-6
#: Of each, the first that a model has is the one that is bolted to the machine.
_IN_ONE_PLACE = (("fixed_riser", "fixed_support"), ("far_riser", "far_support"), ("nut_block", "bracket"))


def _base(cut: Any) -> Any:
    return cut.BaseFeature if hasattr(cut, "BaseFeature") else cut.Base


def _screw_in(owner: Any, target: Any) -> Any:
    """The screw's frame, in the coordinates of `target`."""
    # What is cut again stays behind, and it is the last cut that a carriage moves.
    last = faces.successor(target)
    placement = scene.instances(last)[0].placement
    while last != target:
        last = last.Base
        placement *= last.Placement
    return placement.inverse() * scene.instances(owner)[0].placement


def _meets(shape: Any, tool: Any) -> bool:
    return bool(shape.BoundBox.intersect(tool.BoundBox) and shape.common(tool.Solids).Volume > _LEAST_VOLUME)


def _bolted(roles: list[str], present: Container[str]) -> list[str]:
    """Of `roles`, those that the model has. A part that has taken another's place takes over its cut."""
    choices = (next((each for each in _IN_ONE_PLACE if role in each), (role,)) for role in roles)
    found = (next((role for role in each if role in present), "") for each in choices)
    return list(dict.fromkeys(filter(None, found)))


def _rounded(placement: Any) -> list[float]:
    return [round(each, 9) for each in placement.Matrix.A]


def _is_driven(base: Any, owner: Any) -> bool:
    return any("Placement" in path for path in properties.bound(base)) or owner in base.OutListRecursive


class MountingCut(Proxy):
    #: Its holes missed while bodies and axes had yet to reach their places. An error then would hold back its
    #: body, and with that the expression that is to bring the body to the holes.
    missed = False
    #: All has come to rest, so a miss is an error.
    settled = False
    #: FreeCAD forgets the text of an error as the next recompute starts.
    error = ""
    #: The blank, what was cut from it, and the outcome. An edit of the duty, say, moves no hole.
    last: tuple[Any, Any, Any] | None = None

    @classmethod
    def add_properties(cls, obj: Any) -> None:
        for kind, name, tip in (
            ("LinkGlobal", "Owner", translate("screwcad", "The axis or unit")),
            ("lines", "Roles", translate("screwcad", "The parts whose holes are cut")),
            (
                "VectorDistance",
                "NutAnchor",
                translate("screwcad", "Where along the screw the nut is bolted on"),
            ),
            ("length", "Depth", translate("screwcad", "Of the bolt holes. Zero cuts them through")),
            ("length", "BoreClearance", translate("screwcad", "Added to the diameter of the bore")),
        ):
            properties.add(obj, kind, name, "Cut", tip)
        properties.add(obj, "Placement", "ScrewPlacement", "State", "", HIDDEN)
        if not hasattr(obj, "BaseFeature"):
            properties.add(obj, "Link", "Base", "Cut", translate("screwcad", "What is cut"))
        if not hasattr(obj, "Holes"):
            tip = translate(
                "screwcad", "tapped cuts the tap drill; counterbored sinks the heads in the far side"
            )
            properties.add(obj, "choice", "Holes", "Cut", tip)
            obj.Holes = HOLES
        if not hasattr(obj, "BasePlacement"):
            properties.add(obj, "Placement", "BasePlacement", "State", "", STATE)
            obj.BasePlacement = getattr(_base(obj), "Placement", Placement())

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        touched = "Touched" in obj.State
        self.add_properties(obj)
        if not touched:
            obj.purgeTouched()

    def follow(self, obj: Any, moved_only: bool = False) -> None:
        if not obj.Owner:
            return
        if (base := _base(obj)) and not base.Placement.isSame(obj.BasePlacement, 1e-10):
            if _is_driven(base, obj.Owner):
                # It goes along with the nut inside the cut, where a carriage would take the cut along.
                obj.NutAnchor = (base.Placement * obj.BasePlacement.inverse()).multVec(obj.NutAnchor)
            obj.BasePlacement = base.Placement
        screw, result = _screw_in(obj.Owner, scene.whole(obj)), result_of(obj.Owner)
        if set(_bolted(obj.Roles, result.get("parts", ()))) <= set(result.get("travelling", ())):
            # Sliding along the screw changes nothing in a carriage, and need not recompute it.
            screw = screw * Placement(
                shapes.X * screw.inverse().multVec(obj.NutAnchor).x, Placement().Rotation
            )
        shapes.place(obj, screw, "ScrewPlacement")

    def _cut(self, obj: Any, shape: Any) -> Any:
        frames = tools.frames(obj.Owner, obj.ScrewPlacement, obj.NutAnchor)
        wanted, blank = Drilling(obj.Holes, obj.Depth.Value, obj.BoreClearance.Value), shape
        if not (roles := _bolted(obj.Roles, frames)):
            raise ScrewcadError(translate("screwcad", "The screw's holes no longer meet this solid."))
        parts = result_of(obj.Owner)["parts"]
        asked: list[Any] = [wanted, _rounded(blank.Placement)]
        asked += [parts[role] | {"frame": _rounded(frames[role])} for role in roles]
        if self.last and self.last[0].isPartner(blank) and self.last[1] == asked:
            return self.last[2]
        for role, drilling in tools.drillings(obj.Owner, roles, wanted).items():
            # One by one, since a longer screw may put one support beyond the solid's end.
            gone = ScrewcadError(
                translate("screwcad", "The holes of {} no longer meet this solid.").format(role)
            )
            if drilling != Drilling() and not _meets(
                blank, tools.tool(obj.Owner, role, frames[role], Drilling(), blank)
            ):
                raise gone
            tool = tools.tool(obj.Owner, role, frames[role], drilling, blank)
            volume, shape = shape.Volume, shape.cut(tool.Solids)
            if not shape.Solids or volume - shape.Volume < _LEAST_VOLUME:
                raise gone
        self.last = blank, asked, shape.Solids[0] if len(shape.Solids) == 1 else shape
        return self.last[2]

    def execute(self, obj: Any) -> None:
        self.missed, self.error = False, ""
        if not obj.Owner or not _base(obj):
            raise refusal(translate("screwcad", "The screw or the solid of this cut is missing."))
        self.follow(obj)
        blank = Part.getShape(_base(obj))
        try:
            obj.Shape = self._cut(obj, blank)
        except ScrewcadError as error:
            under_way = any(each.Recomputing for each in FreeCAD.listDocuments().values())
            if self.settled or not under_way or isinstance(error, Cancelled):
                self.error = str(error)
                raise refusal(self.error) from None
            self.missed = True
            # A compound keeps the blank's placement.
            obj.Shape = Part.makeCompound([blank])


def _label(solid: Any) -> str:
    """For a cut that takes the place of this solid, in the tree and in each finding."""
    if kind_of(solid) == "MountingCut" and solid.Base:
        return _label(solid.Base)
    return str(translate("screwcad", "{} with holes").format(solid.Label))


def cut_mounting(
    owner: Any,
    target: Any,
    roles: Iterable[str] | None = None,
    *,
    holes: str | None = None,
    depth: float | None = None,
    bore_clearance: float = 0,
) -> Any:
    """Cut holes and bores into a body or a solid: those of `roles`, or of every part that meets it.

    `holes` are `clearance`, `tapped` or `counterbored`. `depth` and `bore_clearance` are in mm.
    """
    require_owner(owner)
    if holes is not None and holes not in HOLES:
        raise ScrewcadError(translate("screwcad", "choose clearance, tapped or counterbored."), "holes")
    if "Touched" in owner.State:
        owner.Document.recompute()
    target = faces.successor(scene.whole(target.getLinkedObject(True)))
    if not target.isDerivedFrom("Part::Feature") or not target.Shape.Solids or kind_of(target) in KINDS:
        raise ScrewcadError(translate("screwcad", "{} is not a solid of your own.").format(target.Label))
    if target.Document != owner.Document:
        raise ScrewcadError(translate("screwcad", "{} is in another document.").format(target.Label))
    is_body = target.isDerivedFrom("PartDesign::Body")
    screw, shape = _screw_in(owner, target), (target.Tip if is_body else target).Shape
    if not is_body:
        # The cut will stand beside its base, whose shape includes its placement.
        screw = target.Placement * screw
    frames = tools.frames(owner, screw)
    if roles is None:
        # A motor is bolted to its mount, though its holes may graze the base.
        roles = [role for role in frames if role != "motor" or "motor_mount" not in frames]
    meeting = [
        role
        for role in _bolted([roles] if isinstance(roles, str) else list(roles), frames)
        if _meets(shape, tools.tool(owner, role, frames[role], Drilling(), shape))
    ]
    if not meeting:
        text = translate("screwcad", "No mounting hole meets {}. Place it against a nut or a support first.")
        raise ScrewcadError(text.format(target.Label))
    drilling = Drilling(
        holes or HOLES[0], *(getattr(each, "Value", each) for each in (depth or 0, bore_clearance))
    )
    for role, each in tools.drillings(owner, meeting, drilling).items():
        # What the core refuses leaves nothing behind.
        tools.tool(owner, role, frames[role], each, shape)
    look = views.look_of(target)
    cut = MountingCut.create(owner.Document, "MountingCut", "PartDesign::FeaturePython" if is_body else None)
    if is_body:
        target.addObject(cut)
    else:
        if parent := target.getParentGroup() or target.getParentGeoFeatureGroup():
            parent.addObject(cut)
        cut.Base, cut.ShapeMaterial = target, target.ShapeMaterial
        for axis in (each for each in owner.Document.Objects if kind_of(each) == "Axis"):
            if target in axis.MovingParts:
                axis.MovingParts = [cut if part == target else part for part in axis.MovingParts]
    cut.Label = translate("screwcad", "Mounting cut") if is_body else _label(target)
    cut.Owner, cut.Roles, cut.NutAnchor = owner, meeting, screw.multVec(shapes.nut_mount(result_of(owner)))
    cut.Holes, cut.Depth, cut.BoreClearance = drilling.holes, drilling.depth, drilling.bore_clearance
    cut.BasePlacement = _base(cut).Placement
    _base(cut).Visibility = False
    owner.Document.recompute()
    for each in (target, cut):
        views.give_look(each, look)
    return cut
