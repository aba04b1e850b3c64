"""The document observer. It makes a step of `Position` or a drag itself, and hands on all else.

A step changes no mass, no hole and no verdict, so the observers that look after those do not hear of it, nor
of a recompute that follows it and goes only through what was moved.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from . import dragging, stepping
from .stored import LOOKS, is_replaying, kind_of

_JOINING = ("Reference1", "Reference2", "JointType", "ObjectToGround", "MovingParts", "SlideMovingParts")
_CHECKED = ("pass", "fail", "incomplete")


class Events:
    def __init__(self, *observers: Any) -> None:
        self._observers = observers
        self._moving = False
        #: Since the last recompute: something was edited, and what steps have left to be recomputed.
        self._edited = True
        self._harmless: set[Any] = set()
        self._stepped = False
        #: The drives are worked out on demand, and hold until an edit.
        self._drives: dict[Any, stepping.Drive] = {}
        #: By the objects whose placement they watch.
        self._grips: dict[Any, list[dragging.Grip]] = {}
        self._resting: dict[Any, dragging.Resting] = {}

    def __getattr__(self, slot: str) -> Callable[..., None]:
        if not slot.startswith("slot") or not any(hasattr(each, slot) for each in self._observers):
            raise AttributeError(slot)
        return partial(self._tell, slot)

    def _tell(self, slot: str, *arguments: Any) -> None:
        for observer in self._observers:
            if hasattr(observer, slot):
                getattr(observer, slot)(*arguments)

    @property
    def _is_quiet(self) -> bool:
        return self._stepped and not self._edited

    def _note_edit(self) -> None:
        self._edited = True
        self._drives.clear()

    @contextmanager
    def _unheard(self) -> Iterator[None]:
        before, self._moving = self._moving, True
        try:
            yield
        finally:
            self._moving = before

    def _drive(self, axis: Any) -> stepping.Drive | None:
        if axis not in self._drives and stepping.can_step(axis):
            drive = stepping.Drive(axis)
            self._drives |= {each.axis: drive for each in drive.screws}
        return self._drives.get(axis)

    def _note_step(self, drive: stepping.Drive) -> None:
        self._stepped = True
        self._harmless |= drive.harmless

    def _step(self, axis: Any) -> bool:
        """False leaves it to the recompute, which also says what is wrong with a position."""
        if not getattr(axis.Proxy, "was_idle", False) or axis.Proxy.writing or axis.Verdict not in _CHECKED:
            return False
        with self._unheard():
            drive, position = self._drive(axis), axis.Position.Value
            if not drive or drive.is_bound or not 0 <= position <= drive.stroke:
                return False
            axis.purgeTouched()
            drive.move(position)
        self._note_step(drive)
        return True

    def _drag(self, moved: Any) -> None:
        with self._unheard():
            for grip in self._grips.get(moved, ()):
                if drive := self._drive(grip.axis):
                    grip.follow(drive, moved)
                    self._note_step(drive)

    def _grip(self, document: Any) -> None:
        """Take the carriages as bolted to their nuts where they are now."""
        self._let_go(document)
        if not document.Restoring and document.findObjects("App::Part"):
            self._resting |= dragging.resting(document)
            for grip in dragging.grips(document):
                for obj in grip.watched:
                    self._grips.setdefault(obj, []).append(grip)

    def _each_grip(self) -> set[dragging.Grip]:
        return {grip for grips in self._grips.values() for grip in grips}

    def _let_go(self, document: Any) -> None:
        self._grips = {obj: grips for obj, grips in self._grips.items() if obj.Document != document}
        self._resting = {obj: each for obj, each in self._resting.items() if obj.Document != document}

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if self._moving:
            return
        document = obj.Document
        if document and document.Recomputing:
            if self._is_quiet:
                return
        elif not is_replaying(obj):
            if name == "Position" and kind_of(obj) == "Axis" and self._step(obj):
                return
            if obj in self._grips and all(grip.is_drag(obj, name) for grip in self._grips[obj]):
                if name == "Placement":
                    self._drag(obj)
                # The solver may have turned it or moved it across, which the next recompute must look at.
                self._edited = True
                return
            if obj in self._resting and self._resting[obj].is_noise(obj, name):
                return
            if name == "Placement":
                self._resting.pop(obj, None)
            if name in _JOINING:
                self._let_go(document)
        if name in LOOKS:
            self._edited = True
        else:
            self._note_edit()
        self._tell("slotChangedObject", obj, name)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        if not self._is_quiet:
            self._tell("slotBeforeRecomputeDocument", document)

    def slotRecomputedObject(self, obj: Any) -> None:
        if self._moving:
            return
        if self._is_quiet and obj in self._harmless:
            if self._grips and obj.isDerivedFrom("Assembly::AssemblyObject"):
                # A joint's limit may have held the carriage back.
                for grip in self._each_grip():
                    self._drag(grip.guided)
            return
        self._edited = True
        self._tell("slotRecomputedObject", obj)

    def slotRecomputedDocument(self, document: Any) -> None:
        if not self._is_quiet:
            self._edited = True
            self._tell("slotRecomputedDocument", document)
            self._grip(document)
        for grip in self._each_grip():
            grip.note_shapes()
        self._edited = self._stepped = False
        self._harmless = set()

    def slotDeletedObject(self, obj: Any) -> None:
        self._note_edit()
        self._let_go(obj.Document)
        self._tell("slotDeletedObject", obj)

    def slotDeletedDocument(self, document: Any) -> None:
        self._note_edit()
        self._let_go(document)
        self._harmless = set()
        self._tell("slotDeletedDocument", document)

    def _replayed(self, slot: str, document: Any) -> None:
        self._note_edit()
        self._tell(slot, document)
        self._grip(document)

    def slotUndoDocument(self, document: Any) -> None:
        self._replayed("slotUndoDocument", document)

    def slotRedoDocument(self, document: Any) -> None:
        self._replayed("slotRedoDocument", document)

    def slotActivateDocument(self, document: Any) -> None:
        self._replayed("slotActivateDocument", document)

    def slotCommitTransaction(self, document: Any) -> None:
        if not self._grips and not document.Recomputing:
            self._grip(document)
