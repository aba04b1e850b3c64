"""Keeps the checks of an axis against the user's model current, and adds them to its verdict.

A link to the model would form a cycle, so FreeCAD does not know that they depend on it. They are made after
each recompute, and their findings are saved with the document.
"""

from dataclasses import astuple, dataclass, field
from typing import Any

import FreeCAD
import Part

from . import properties, protocol, stack
from .core import ScrewcadError, translate
from .neighbours import Form
from .seating import Finding, examine
from .stored import is_replaying, kind_of, result_of

_STATUS = {"fail": "fail", "open": "not_checked", "early": "not_checked", "pass": "pass"}
_LOOKS = ("Label", "Label2", "Visibility", "_GroupTouched")


@dataclass
class _Memory:
    forms: dict[str, Form] = field(default_factory=dict)
    #: The objects that the findings rest on, and what those are made from.
    sources: set[Any] = field(default_factory=set)
    #: Since the last check: the model was edited, and a `Position` was.
    edited: bool = True
    stepped: bool = False


_memories: dict[Any, _Memory] = {}


def add_properties(axis: Any) -> None:
    if hasattr(axis, "CheckFit"):
        return
    tip = translate(
        "screwcad", "Check that its parts sit clear of yours, and that its bolts go into something"
    )
    properties.add(axis, "flag", "CheckFit", "Machine", tip)
    tip = translate("screwcad", "Parts, yours or its own, that CheckFit leaves out")
    properties.add(axis, "LinkListHidden", "FitExcludes", "Machine", tip)
    properties.add(axis, "text", "Fit", "State", "", properties.STATE)
    axis.CheckFit = True
    for name in ("CheckFit", "FitExcludes"):
        axis.setPropertyStatus(name, "NoRecompute")


def _bases(axis: Any) -> list[Any]:
    return []


def _findings(axis: Any, memory: _Memory) -> list[Finding]:
    memory.sources = set()
    if not axis.CheckFit:
        text = translate("screwcad", "CheckFit is off")
        return [Finding("interference", "early", text), Finding("bolts", "early", text)]
    try:
        findings, held = examine(axis, memory.forms, _bases(axis))
    except (Part.OCCError, ScrewcadError) as error:
        return [Finding("interference", "open", str(error)), Finding("bolts", "open", str(error))]
    memory.sources = {each for obj in held for each in (obj, *obj.OutListRecursive)}
    return findings


def refresh(axis: Any) -> None:
    """After a recompute."""
    if kind_of(axis) != "Axis" or not (checked := result_of(axis).get("checked")):
        return
    add_properties(axis)
    memory = _memories.setdefault(axis, _Memory())
    if memory.edited or not memory.stepped or _saved(axis).get("checked") != checked:
        findings = [astuple(each) for each in _findings(axis, memory)]
        left_out = [obj.Label for obj in axis.FitExcludes] if axis.CheckFit else []
        properties.store(axis, "Fit", {"checked": checked, "findings": findings, "left_out": left_out})
    memory.edited = memory.stepped = False


def _saved(axis: Any) -> dict[str, Any]:
    return properties.stored(axis, "Fit", {})


def _saved_findings(axis: Any) -> list[Finding]:
    return [Finding(*each) for each in _saved(axis).get("findings", ())]


def is_current(axis: Any) -> bool:
    saved = _saved(axis)
    if axis.Document.Recomputing or not saved.get("findings"):
        return True
    return bool(saved.get("checked") == result_of(axis).get("checked"))


def _check(name: str, title: str, findings: list[Finding], left_out: list[str]) -> dict[str, Any]:
    """As the core words one."""
    status = next(each for each in _STATUS.values() if any(_STATUS[one.weight] == each for one in findings))
    reasons = [each.text for each in findings if _STATUS[each.weight] == status]
    if left_out:
        reasons.append(translate("screwcad", "left out: {}").format(", ".join(left_out)))
    figures = {"demand": None, "limit": None, "margin": None, "unit": ""}
    return {
        "id": name,
        "title": title,
        "status": status,
        "reason": "; ".join(dict.fromkeys(reasons)),
        **figures,
    }


def judged(axis: Any, report: protocol.Report) -> protocol.Report:
    """The core's report, with these checks and the verdict of all together."""
    findings, left_out = _saved_findings(axis), _saved(axis).get("left_out", [])
    titles = {
        "interference": translate("screwcad", "Clear of your parts"),
        "bolts": translate("screwcad", "Bolted to your parts"),
    }
    checks = []
    for name, title in titles.items():
        own = [each for each in findings if each.check == name]
        if own or left_out:
            nothing = Finding("bolts", "early", translate("screwcad", "nothing else is at a mounting face"))
            checks.append(_check(name, title, own or [nothing], left_out))
    weights, verdict = {each.weight for each in findings}, report["verdict"]
    if "fail" in weights:
        verdict = "fail"
    elif "open" in weights and verdict == "pass":
        verdict = "incomplete"
    return report | {"checks": [*report["checks"], *checks], "verdict": verdict}


def doubts(axis: Any) -> list[str]:
    """Warnings of the faults, and of the overlaps that do not count yet."""
    if not getattr(axis, "CheckFit", False):
        return []
    return [
        f"{each.text}."
        for each in _saved_findings(axis)
        if each.weight == "fail" or (each.check, each.weight) == ("interference", "early")
    ]


class Observer:
    """Tells an edit of the model from a mere step of a `Position`."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if not _memories or obj.Document is None or obj.Document.Recomputing:
            return
        kind = kind_of(obj)
        if kind == "Axis" and name == "Position":
            for memory in _memories.values():
                memory.stepped = True
        elif not kind or "Output" not in obj.getTypeOfProperty(name):
            self._edited(obj, name not in _LOOKS and (not kind or name in ("CheckFit", "FitExcludes")))

    def _edited(self, obj: Any, withdraws: bool) -> None:
        for axis, memory in _memories.items():
            memory.edited = True
            if withdraws and (obj == axis or obj in memory.sources) and not is_replaying(obj):
                self._withdraw(axis)

    def _withdraw(self, axis: Any) -> None:
        if (saved := _saved(axis)).pop("checked", None):
            with axis.Proxy.own_changes():
                properties.store(axis, "Fit", saved)
                axis.Proxy.show(axis)

    def slotDeletedObject(self, obj: Any) -> None:
        _memories.pop(obj, None)
        self._edited(obj, True)

    def slotDeletedDocument(self, document: Any) -> None:
        for axis in stack.axes(document):
            _memories.pop(axis, None)


FreeCAD.addDocumentObserver(Observer())
