"""Keeps the checks of each axis against the user's model current.

A link to the model would form a cycle, so FreeCAD does not know that they depend on it. They are made at the
end of a recompute instead.
"""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

import Part

from . import findings, neighbours, stack
from .core import ScrewcadError, translate
from .family import is_alive
from .findings import Finding
from .stored import LOOKS, is_replaying, kind_of


def _both(weight: Any, text: str) -> list[Finding]:
    return [Finding("interference", weight, text), Finding("bolts", weight, text)]


def _examine(
    axis: Any, solids: list[neighbours.Neighbour], motion: neighbours.Motion
) -> tuple[list[Finding], set[Any]]:
    others = [each for each in solids if each.owner != axis]
    if not others:
        return [], set()
    # It loads numpy, which an axis alone need not wait for.
    from .seating import examine

    try:
        return examine(axis, others, motion)
    except (Part.OCCError, ScrewcadError) as error:
        return _both("open", str(error).rstrip(".")), set()


def _show(axis: Any) -> None:
    with axis.Proxy.own_changes():
        axis.Proxy.annotate(axis)
        axis.Proxy.show(axis)


@dataclass
class _Memory:
    """Of one document."""

    forms: dict[str, neighbours.Form] = field(default_factory=dict)
    #: By axis: the objects that its findings rest on, and what those are made from.
    sources: dict[Any, set[Any]] = field(default_factory=dict)

    def check(self, document: Any) -> None:
        motion = cache(lambda: neighbours.motions(document))
        solids = cache(lambda: list(neighbours.solids(document, self.forms, motion())))
        self.sources = {}
        for axis in stack.axes(document):
            if not is_alive(axis) or axis.Error or not hasattr(axis, "CheckFit"):
                continue
            found, held = _both("early", translate("screwcad", "CheckFit is off")), set[Any]()
            if axis.CheckFit:
                found, held = _examine(axis, solids(), motion())
            self.sources[axis] = {each for obj in held for each in (obj, *obj.OutListRecursive)}
            if findings.keep(axis, found):
                _show(axis)


class Observer:
    def __init__(self) -> None:
        self._memories: dict[Any, _Memory] = {}

    def slotRecomputedDocument(self, document: Any) -> None:
        # A recompute takes in the documents that this one links to, and they get no signal of their own.
        for each in document.getDependentDocuments():
            self._memories.setdefault(each, _Memory()).check(each)

    def _withdraw(self, obj: Any) -> None:
        for memory in self._memories.values():
            for axis, sources in memory.sources.items():
                if (obj == axis or obj in sources) and is_alive(axis) and findings.withdraw(axis):
                    _show(axis)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in LOOKS or is_replaying(obj) or obj.Document.Recomputing:
            return
        if name in ("CheckFit", "FitExcludes") or (not kind_of(obj) and "Touched" in obj.State):
            self._withdraw(obj)

    def slotDeletedObject(self, obj: Any) -> None:
        if memory := self._memories.get(obj.Document):
            memory.sources.pop(obj, None)
        if not is_replaying(obj):
            self._withdraw(obj)

    def slotDeletedDocument(self, document: Any) -> None:
        self._memories.pop(document, None)
