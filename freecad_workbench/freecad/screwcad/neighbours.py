"""The solids that keep their place beside an axis's parts, and what is known of each while it stays so."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from . import scene, stack
from .shapes import moved
from .stored import kind_of

_T = TypeVar("_T")
# By these links, an object is made from the whole of another, or shows it.
_WHOLE_LINKS = [f"App::PropertyLink{many}{scope}" for many in ("", "List") for scope in ("", "Global")]


@dataclass
class Form:
    """A shape without its placement, and the answers that have been worked out for it."""

    shape: Any
    answers: dict[Any, Any] = field(default_factory=dict)
    #: Those of the last check. What this one does not ask for again is forgotten.
    earlier: dict[Any, Any] = field(default_factory=dict)

    @cached_property
    def solids(self) -> list[Any]:
        return scene.solids(self.shape)

    @cached_property
    def box(self) -> Any:
        return self.shape.BoundBox


@dataclass(frozen=True, eq=False)
class Neighbour:
    chain: list[Any]
    visible: bool
    form: Form
    #: In the screw's frame.
    placement: Any
    #: The drives that move it.
    motion: frozenset[Any]

    @property
    def obj(self) -> Any:
        return self.chain[-1]

    def meets(self, box: Any, frame: Any) -> bool:
        """Whether its bounding box meets one that is given in `frame`."""
        return bool(self.form.box.transformed((frame.inverse() * self.placement).Matrix).intersect(box))

    def answer(self, question: Any, frame: Any, work: Callable[[list[Any]], _T]) -> _T:
        """`work` on its solids as seen from `frame`, unless that is known."""
        seen = frame.inverse() * self.placement
        key, form = (question, *(round(each, 6) for each in seen.Matrix.A)), self.form
        if key not in form.answers:
            known = key in form.earlier
            form.answers[key] = form.earlier[key] if known else work([moved(s, seen) for s in form.solids])
        return form.answers[key]  # type: ignore[no-any-return]


def motions(document: Any) -> Callable[[list[Any]], frozenset[Any]]:
    """Tells from the chain of an instance which drives move it. A pair of screws is one drive."""
    drives = {stack.drive(axis)[0] for axis in stack.axes(document)}
    moving = {axis: set(stack.moved_by(axis)) for axis in drives}
    return lambda chain: frozenset(axis for axis, parts in moving.items() if not parts.isdisjoint(chain))


def _is_spent(chain: list[Any]) -> bool:
    """Hidden because another object stands for it, such as a cut of it or a link to it."""

    def stands_for(user: Any, obj: Any) -> bool:
        if user.hasExtension("App::LinkBaseExtension"):
            return bool(user.getLinkedObject(False) == obj)
        if not user.isDerivedFrom("Part::Feature") or user.isDerivedFrom("Part::Mirroring"):
            return False
        names = (name for name in user.PropertiesList if user.getTypeIdOfProperty(name) in _WHOLE_LINKS)
        links = (getattr(user, name) for name in names)
        return any(obj in link if isinstance(link, list) else obj == link for link in links)

    return any(
        not obj.Visibility and user not in chain and stands_for(user, obj)
        for obj in chain
        for user in obj.InList
    )


def around(
    axis: Any, forms: dict[str, Form], motion: Callable[[list[Any]], frozenset[Any]]
) -> Iterator[Neighbour]:
    """Every solid of the document but the axis's own. `forms` is brought up to date."""
    into_screw, before = scene.instances(axis)[0].placement.inverse(), dict(forms)
    forms.clear()
    for leaf in scene.all_leaves(axis.Document):
        chain = leaf.chain
        target = chain[-1].getLinkedObject(True)
        if kind_of(target) == "Datum" or (kind_of(target) == "Component" and target.Owner == axis):
            continue
        if (not (visible := leaf.visible) and _is_spent(chain)) or (shape := leaf.shape).isNull():
            continue
        name, placement = f"{leaf.root.Name}.{leaf.path}", shape.Placement
        if (form := before.get(name)) is None or not form.shape.isPartner(shape):
            form = Form(moved(shape, placement.inverse()))
        form.earlier, form.answers, forms[name] = form.answers, {}, form
        if form.solids:
            yield Neighbour(chain, visible, form, into_screw * placement, motion(chain))
