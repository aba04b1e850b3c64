"""What an axis or a unit keeps of the faces that hold it, and what is wrong between it and the model."""

from typing import Any

from . import faces, properties
from .core import translate
from .properties import RESULT, STATE
from .stored import kind_of, linked_to

SPAN_LINKS = ("SpanFrom", "SpanTo")


def add_properties(obj: Any) -> None:
    """The links are hidden, since what holds an axis may be cut by it."""
    links = [("LandedOn", translate("screwcad", "What it stays on"))]
    if kind_of(obj) == "Axis":
        links += [(name, translate("screwcad", "What its length is fitted between")) for name in SPAN_LINKS]
    for name, tip in links:
        properties.add(obj, "LinkHidden", name, "Machine", tip, RESULT)
    for name in ("Landing", "Spanning"):
        properties.add(obj, "text", name, "State", "", STATE)


def landing_of(owner: Any) -> dict[str, Any]:
    """Empty unless it stays on a face."""
    return dict(properties.stored(owner, "Landing", {}))


def span_of(owner: Any) -> dict[str, Any]:
    """Empty unless it is fitted between two faces."""
    return dict(properties.stored(owner, "Spanning", {}))


def find(owner: Any, link: str, grip: faces.Grip) -> faces.Found | None:
    known = vars(owner.Proxy).setdefault("faces", {}).setdefault(link, {})
    return faces.find(getattr(owner, link), grip, known)


def release_span(owner: Any) -> None:
    if span_of(owner):
        owner.SpanFrom, owner.SpanTo, owner.Spanning = None, None, ""
        owner.setPropertyStatus("Length", "-ReadOnly")


def release_landing(owner: Any) -> None:
    if landing_of(owner):
        owner.LandedOn, owner.Landing = None, ""


def lost() -> str:
    return translate("screwcad", "A face that holds it is gone. Land or span it again, or release it.")


def _holders(owner: Any) -> list[Any]:
    links = (("LandedOn",) if landing_of(owner) else ()) + (SPAN_LINKS if span_of(owner) else ())
    return [getattr(owner, link) for link in links]


def faults(owner: Any) -> list[str]:
    """Why it may not be bolted on as the model shows it. None of these may stand under a pass."""
    found = [each["fault"] for each in (landing_of(owner), span_of(owner)) if each.get("fault")]
    cuts = linked_to(owner, "MountingCut")
    for obj in (*cuts, *_holders(owner)):
        if obj is None:
            found.append(lost())
        elif "Invalid" in obj.State:
            text = translate("screwcad", "{} is in error: {}")
            cause = getattr(obj.Proxy, "error", "") if kind_of(obj) == "MountingCut" else ""
            found.append(text.format(obj.Label, cause or obj.getStatusString()))
        elif not found and "Touched" in obj.State and faces.has_error(obj):
            found.append(translate("screwcad", "{} is made from something in error.").format(obj.Label))
    if getattr(owner.Proxy, "restless", False):
        found.append(translate("screwcad", "It does not come to rest: it moves or sizes what holds it."))
    return list(dict.fromkeys(found))


def doubts(owner: Any) -> list[str]:
    """The faults, and a warning where the user has taken it off its face."""
    found = faults(owner)
    if landing_of(owner).get("lifted") and owner.LandedOn:
        text = translate("screwcad", "It has been moved off its face of {}. Land it again, or release it.")
        found.append(text.format(owner.LandedOn.Label))
    return found
