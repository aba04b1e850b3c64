"""The solids that an axis's parts may meet, and what is known of each while it keeps its shape and place."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from FreeCAD import BoundBox, Placement

from . import scene, stack, twins
from .shapes import moved
from .stored import kind_of

_T = TypeVar("_T")
#: Tells from the chain of an instance which drives move it. A pair of screws is one drive.
Motion = Callable[[list[Any]], frozenset[Any]]


def _bounds(corners: Any) -> Any:
    return BoundBox(*corners.ravel().tolist())


@dataclass
class Form:
    """A shape without its placement, and the answers that have been worked out for it."""

    shape: Any
    answers: dict[Any, Any] = field(default_factory=dict)
    #: Those of the last check. What this one does not ask for again is forgotten.
    earlier: dict[Any, Any] = field(default_factory=dict)

    def takes(self, shape: Any) -> bool:
        """Whether `shape` is the same. A mounting cut is made anew after each edit of its axis."""
        if not self.shape.isPartner(shape):
            if not self.answers or self.shape.exportBrepToString() != shape.exportBrepToString():
                return False
            self.shape = shape
        return True

    @cached_property
    def box(self) -> Any:
        box = self.shape.BoundBox
        # It may come from the mesh on the screen, which cuts corners.
        box.enlarge(sorted((box.XLength, box.YLength, box.ZLength))[1] / 50)
        return box

    @cached_property
    def lumps(self) -> list[tuple[Any, Any]]:
        """Each with its bounding box."""
        from .lumps import lumps

        pieces = (zip(*lumps(solid), strict=True) for solid in scene.solids(self.shape))
        return [(lump, _bounds(box)) for each in pieces for lump, box in each]


@dataclass(frozen=True, eq=False)
class Neighbour:
    chain: list[Any]
    visible: bool
    form: Form
    #: Global.
    placement: Any
    motion: frozenset[Any]
    #: The axis or unit that it is a part of.
    owner: Any

    @cached_property
    def names(self) -> list[Any]:
        """The objects by which a user may mean it. The last is the solid that our cuts were made in."""
        found = list(self.chain)
        while (
            kind_of(found[-1]) == "MountingCut"
            and (base := getattr(found[-1], "Base", None))
            and base not in found
        ):
            found.append(base)
        return found

    @property
    def label(self) -> str:
        owner = f" ({self.owner.Label})" if self.owner else ""
        return f"{self.names[-1].Label}{owner}"

    def answer(self, question: Any, frame: Any, box: Any, work: Callable[[list[Any]], _T]) -> _T | None:
        """`work` on its solids that come near `box`, as seen from the global placement `frame`."""
        seen, form = frame.inverse() * self.placement, self.form
        if not form.box.transformed(matrix := seen.Matrix).intersect(box):
            return None
        key = (question, *(round(each, 6) for each in matrix.A))
        if key in form.earlier:
            form.answers[key] = form.earlier[key]
        elif key not in form.answers:
            close = (lump for lump, roomy in form.lumps if roomy.transformed(matrix).intersect(box))
            near = [
                moved(lump.solid, seen)
                for lump in close
                if _bounds(lump.box).transformed(matrix).intersect(box)
            ]
            form.answers[key] = work(near) if near else None
        return form.answers[key]


def motions(document: Any) -> Motion:
    drives = {stack.drive(axis)[0] for axis in stack.axes(document)}
    moving = {axis: twins.travelling(axis) for axis in drives}
    return lambda chain: frozenset(axis for axis, parts in moving.items() if not parts.isdisjoint(chain))


def _stands_for(user: Any, obj: Any) -> bool:
    if user.hasExtension("App::LinkBaseExtension"):
        return bool(user.getLinkedObject(False) == obj)
    return scene.is_made_from(user, obj)


def _is_spent(chain: list[Any]) -> bool:
    """Hidden because another object stands for it, such as a cut of it or a link to it."""
    hidden = (obj for obj in chain if not obj.Visibility)
    return any(user not in chain and _stands_for(user, obj) for obj in hidden for user in obj.InList)


def solids(document: Any, forms: dict[str, Form], motion: Motion) -> Iterator[Neighbour]:
    """Those that are hidden too, unless they are spent. `forms` is brought up to date."""
    before = dict(forms)
    forms.clear()
    for leaf in scene.all_leaves(document):
        chain = leaf.chain
        target = chain[-1].getLinkedObject(True)
        if (kind := kind_of(target)) == "Datum" or (not (visible := leaf.visible) and _is_spent(chain)):
            continue
        if (shape := leaf.shape).isNull():
            continue
        name, placement = f"{leaf.root.Name}.{leaf.path}", shape.Placement
        shape.Placement = Placement()
        if (form := before.get(name)) is None or not form.takes(shape):
            form = Form(shape)
        form.earlier, form.answers, forms[name] = form.answers, {}, form
        owner = target.Owner if kind == "Component" else None
        yield Neighbour(chain, visible, form, placement, motion(chain), owner)
