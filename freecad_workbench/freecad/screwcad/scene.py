"""Where objects stand in a document, through every container and link."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import FreeCAD
import Part


def _shows(parent: Any, child: Any, name: str) -> bool:
    if name.isdigit() and not getattr(parent, "ShowElement", True):
        # An array without objects for its elements shows them even if their original is hidden.
        return bool(parent.isElementVisible(name))
    shown = parent.isElementVisible(child.Name)
    return bool(child.Visibility if shown < 0 else shown)


# By these links, an object is made from the whole of another.
_WHOLE_LINKS = [f"App::PropertyLink{many}{scope}" for many in ("", "List") for scope in ("", "Global")]


@dataclass(frozen=True)
class Instance:
    """One occurrence of an object: the path to it from an object at the document's root."""

    root: Any
    path: str = ""

    @property
    def chain(self) -> list[Any]:
        return list(self.root.getSubObjectList(self.path))

    @property
    def placement(self) -> Any:
        return self.root.getSubObject(self.path, retType=3)

    @property
    def visible(self) -> bool:
        chain = self.chain
        steps = zip(pairwise(chain), self.path.split("."), strict=False)
        return bool(self.root.Visibility) and all(_shows(*pair, name) for pair, name in steps)

    @property
    def shape(self) -> Any:
        return Part.Shape() if self.mesh else Part.getShape(self.root, self.path, noElementMap=True)

    @property
    def mesh(self) -> Any:
        obj = self.chain[-1].getLinkedObject(True)
        return obj.Mesh if obj.isDerivedFrom("Mesh::Feature") else None


def _pieces(shape: Any, kind: str) -> list[Any]:
    """Those that are no part of a solid. `getChildShapes` takes a second to find them in a large one."""
    if shape.ShapeType == kind:
        return [shape]
    parents = ("Compound", "CompSolid", "Shell")
    return (
        [each for child in shape.childShapes() for each in _pieces(child, kind)]
        if shape.ShapeType in parents
        else []
    )


def solids(shape: Any) -> list[Any]:
    """With the closed shells, which is how many STEP and IGES files bring a part."""
    if shape.isNull():
        return []
    found = _pieces(shape, "Solid")
    for shell in _pieces(shape, "Shell"):
        if shell.isClosed():
            solid = Part.Solid(shell)
            found.append(solid.reversed() if solid.Volume < 0 else solid)
    return found


def has_open_surface(shape: Any) -> bool:
    """A single face does not count: it is a datum or a profile, and stands for no part."""
    if shape.isNull():
        return False
    closed = sum(len(shell.Faces) for shell in _pieces(shape, "Shell") if shell.isClosed())
    return bool(len(_pieces(shape, "Face")) - closed > 1)


def occurrences(obj: Any) -> list[Instance]:
    """In every open document."""
    shown = (*FreeCAD.getLinksTo(obj, 1), obj)
    return [Instance(root, path) for each in shown for root, path in each.Parents or [(each, "")]]


def instances(obj: Any) -> list[Instance]:
    """Every occurrence of `obj` in its document: those in sight first, and of those the links first."""
    found = [each for each in occurrences(obj) if each.root.Document == obj.Document]
    if len(found) < 2:
        return found or [itself(obj)]

    def rank(instance: Instance) -> tuple[bool, bool]:
        # An axis has nothing to show, so it counts as in sight where its container is.
        parent = Instance(instance.root, "".join(f"{name}." for name in instance.path.split(".")[:-2]))
        seen = instance if hasattr(obj, "Shape") else parent
        return not seen.visible, not any(each.isDerivedFrom("App::Link") for each in instance.chain)

    return sorted(found, key=rank)


def itself(obj: Any) -> Instance:
    """The occurrence that no link shows. FreeCAD's `Parents` lacks it once another file links to it."""
    path = ""
    while parent := obj.getParentGroup() or obj.getParentGeoFeatureGroup():
        obj, path = parent, f"{obj.Name}.{path}"
    return Instance(obj, path)


def leaves(instance: Instance) -> Iterator[Instance]:
    """The objects with their own shape or mesh, at or below this one. A PartDesign body is one such."""
    obj = instance.chain[-1]
    is_array = obj.isDerivedFrom("App::Link") and obj.ElementCount and obj.ShowElement
    if any(map(obj.getLinkedObject(True).isDerivedFrom, ("Part::Feature", "Mesh::Feature"))) and not is_array:
        yield instance
    elif not obj.isDerivedFrom("App::Origin"):
        for name in dict.fromkeys(obj.getSubObjects()):
            child = Instance(instance.root, instance.path + name)
            if len(child.chain) > len(instance.chain):
                yield from leaves(child)


def all_leaves(document: Any) -> Iterator[Instance]:
    for obj in document.Objects:
        if not obj.getParentGeoFeatureGroup() and not obj.getParentGroup() and not obj.Parents:
            yield from leaves(Instance(obj))


def whole(obj: Any) -> Any:
    """The body that a PartDesign feature belongs to, or else the object."""
    parent = obj.getParentGeoFeatureGroup()
    return parent if parent and parent.isDerivedFrom("PartDesign::Body") else obj


def is_made_from(user: Any, obj: Any) -> bool:
    """Unlike a part that is attached to `obj`, sized by it or its mirror image."""
    if not user.isDerivedFrom("Part::Feature") or user.isDerivedFrom("Part::Mirroring"):
        return False
    names = (name for name in user.PropertiesList if user.getTypeIdOfProperty(name) in _WHOLE_LINKS)
    links = (getattr(user, name) for name in names)
    return any(obj in link if isinstance(link, list) else obj == link for link in links)
