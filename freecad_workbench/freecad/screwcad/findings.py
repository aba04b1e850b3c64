"""What the checks against the user's model have found, and how that bears on the verdict."""

from dataclasses import astuple, dataclass
from typing import Any, Literal

from . import properties, protocol
from .core import translate
from .stored import result_of

# The worst first.
_STATUS = {"fail": "fail", "open": "not_checked", "early": "not_checked", "pass": "pass"}


@dataclass(frozen=True)
class Finding:
    check: Literal["interference", "bolts"]
    #: `open` leaves the verdict incomplete. `early` is a step that the model has not come to, and keeps it.
    weight: Literal["fail", "open", "early", "pass"]
    text: str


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


def _saved(axis: Any) -> dict[str, Any]:
    return dict(properties.stored(axis, "Fit", {}))


def of(axis: Any) -> list[Finding]:
    try:
        return [Finding(*each) for each in _saved(axis).get("findings", ()) if each[1] in _STATUS]
    except (TypeError, LookupError):
        return []


def keep(axis: Any, findings: list[Finding]) -> bool:
    """Returns whether they are news."""
    before, rows = axis.Fit, [astuple(each) for each in findings]
    left_out = [obj.Label for obj in axis.FitExcludes] if axis.CheckFit else []
    saved = {"checked": result_of(axis).get("checked"), "findings": rows, "left_out": left_out}
    properties.store(axis, "Fit", saved if rows or left_out else {})
    return bool(axis.Fit != before)


def withdraw(axis: Any) -> bool:
    """What they rest on has changed. Returns whether they held until now."""
    if held := (saved := _saved(axis)).pop("checked", None):
        properties.store(axis, "Fit", saved)
    return bool(held)


def are_stale(axis: Any) -> bool:
    """A recompute of the document ends by renewing them."""
    saved = _saved(axis)
    return (
        bool(saved)
        and not axis.Document.Recomputing
        and saved.get("checked") != result_of(axis).get("checked")
    )


def judged(axis: Any, report: protocol.Report) -> protocol.Report:
    """The core's report, with these checks in its form, and the verdict of all together."""
    findings, left_out, checks = of(axis), _saved(axis).get("left_out"), []
    for name, title in (
        ("interference", translate("screwcad", "Clear of your parts")),
        ("bolts", translate("screwcad", "Bolted to your parts")),
    ):
        own = [(_STATUS[each.weight], each.text) for each in findings if each.check == name]
        status = next((each for each in _STATUS.values() if each in dict(own)), "not_checked")
        reasons = list(dict.fromkeys(text for each, text in own if each == status))
        if left_out:
            reasons.append(translate("screwcad", "left out: {}").format(", ".join(map(str, left_out))))
        if reasons:
            figures = {"demand": None, "limit": None, "margin": None, "unit": ""}
            checks.append(
                {"id": name, "title": title, "status": status, "reason": "; ".join(reasons), **figures}
            )
    weights, verdict = {each.weight for each in findings}, report["verdict"]
    if "fail" in weights:
        verdict = "fail"
    elif "open" in weights and verdict == "pass":
        verdict = "incomplete"
    return report | {"checks": [*report["checks"], *checks], "verdict": verdict}


def doubts(axis: Any) -> list[str]:
    """Warnings of all that costs the pass, and of the overlaps that do not count yet."""
    findings = of(axis) if getattr(axis, "CheckFit", False) else []
    told = (
        each for each in findings if each.weight != "pass" and (each.check, each.weight) != ("bolts", "early")
    )
    return list(dict.fromkeys(f"{each.text}." for each in told))
