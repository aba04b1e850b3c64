"""An axis file's keys as properties.

The core describes the keys, and the object keeps that description in `Keys`. What has no property of its
own, such as a list of phases, stays in `OtherKeys`. A property that the user left open shows what the
layout chose, and `Chosen` remembers that it is not the user's.
"""

import json
import math
import re
from collections.abc import Container, Iterator
from functools import cache
from typing import Any, cast

from . import properties
from .client import checker
from .core import ScrewcadError, translate
from .protocol import Key, Spec

AUTOMATIC = "automatic"

# Sections of an axis file: the group in the property editor, and how their keys are named.
_SECTIONS = {
    "": ("Axis", "{}"),
    "ends": ("Ends", "{}End"),
    "supports": ("Ends", "{}Support"),
    "duty": ("Duty", "{}"),
    "factors": ("Requirements", "{}Factor"),
    "require": ("Requirements", "Required{}"),
    "spans": ("Spans", "{}"),
}
_NAMES = {
    "name": "Title",
    # `Pretension` is a result.
    "duty.pretension": "GivenPretension",
    "duty.drive_end": "DriveEndAt",
    "ends.drive.form": "DriveEnd",
    "ends.far.form": "FarEnd",
    "supports.fixed_reversed": "FixedSupportReversed",
    "supports.far_reversed": "FarSupportReversed",
    "supports.fixed_mount_by": "FixedSupportMountBy",
    "supports.far_mount_by": "FarSupportMountBy",
    "supports.plate": "SupportPlate",
    "supports.clamped": "ShaftClamped",
}


@cache
def described() -> list[Key]:
    return checker.ask.keys()


def property_name(key: Key) -> str:
    section, _, rest = key["key"].partition(".") if "." in key["key"] else ("", "", key["key"])
    pattern = _SECTIONS[section][1] if section in _SECTIONS else properties.camel(section) + "{}"
    return properties.named(_NAMES.get(key["key"]) or pattern.format(properties.camel(rest)), key["type"])


def _group(key: str) -> str:
    section = key.partition(".")[0] if "." in key else ""
    return _SECTIONS[section][0] if section in _SECTIONS else properties.camel(section)


def _tip(key: Key) -> str:
    tip = translate("screwcad", "The axis file's key {key}.").format(key=key["key"])
    if key["default"] is None and not key.get("zero"):
        tip += " " + translate("screwcad", "Zero or blank leaves it open.")
    return tip


def keys(obj: Any) -> dict[str, Key]:
    """By property name."""
    return dict(_parsed_keys(getattr(obj, "Keys", "")))


@cache
def _parsed_keys(text: str) -> dict[str, Key]:
    try:
        return {name: cast(Key, dict(key)) for name, key in json.loads(text).items()}
    except (ValueError, TypeError, AttributeError):
        return {}


def take(spec: Spec, key: str) -> Any:
    """Remove a dotted key from `spec`, with the sections that this empties, and return its value."""
    first, _, rest = key.partition(".")
    if not rest:
        return spec.pop(first, None)
    if not isinstance(section := spec.get(first), dict) or not section:
        return None
    value = take(section, rest)
    if not section:
        del spec[first]
    return value


def look_up(spec: Any, key: str) -> Any:
    for part in key.split("."):
        spec = spec.get(part) if isinstance(spec, dict) else None
    return spec


def put(spec: Spec, key: str, value: Any) -> None:
    *sections, last = key.split(".")
    for section in sections:
        if not isinstance(spec.get(section), dict):
            spec[section] = {}
        spec = spec[section]
    spec[last] = value


def _blank(key: Key) -> Any:
    return {"text": "", "flag": False, "choice": AUTOMATIC}.get(key["type"], 0.0)


def _shown(key: Key, value: Any) -> Any:
    """A value of the core's JSON, such as `80 kg`, as the property takes it."""
    if value is None:
        return _blank(key) if key["default"] is None else key["default"]
    if "unit" not in key:
        return value
    return float(value.split()[0]) if isinstance(value, str) else float(value)


def _fits(key: Key, value: Any) -> bool:
    """A screw's own figures do not fit a property, nor does a life in kilometres."""
    if isinstance(value, str) and key.get("unit"):
        return value.partition(" ")[2] == key["unit"]
    return not isinstance(value, dict | list)


def _written(key: Key, value: Any) -> Any:
    return f"{value:.14g} {key['unit']}" if key.get("unit") else value


def _add_properties(obj: Any) -> dict[str, Key]:
    """A property for every key that the core has now. Those that the object has keep their names."""
    held = keys(obj)
    known = {key["key"] for key in held.values()}
    for key in described():
        name = property_name(key)
        if key["key"] not in known and not hasattr(obj, name):
            # A plain number is shown and edited with two decimals, too few for a friction of 0.003.
            kind = "Precision" if key["type"] == "number" and key["zero"] else key["type"]
            properties.add(obj, kind, name, _group(key["key"]), _tip(key))
            if key["type"] == "choice":
                setattr(obj, name, ([AUTOMATIC] if key["default"] is None else []) + key["choices"])
            held[name] = key
    properties.store(obj, "Keys", held)
    return held


def assign(obj: Any, spec: Spec) -> None:
    """Make the object's inputs those of `spec`, which is in the core's own spelling."""
    rest = json.loads(json.dumps(spec))
    chosen = {}
    for name, key in _add_properties(obj).items():
        value = take(rest, key["key"])
        if not _fits(key, value):
            put(rest, key["key"], value)
            value = None
        if value is None and key["default"] is None:
            chosen[name] = _blank(key)
        properties.write(obj, name, key["type"], _shown(key, value))
    properties.store(obj, "OtherKeys", rest)
    properties.store(obj, "Chosen", chosen)


def add_newer_keys(obj: Any) -> None:
    """An older document gets the keys that it did not know, left open."""
    held = keys(obj)
    if not held:
        return
    chosen = properties.stored(obj, "Chosen", {})
    for name, key in _add_properties(obj).items():
        if name not in held:
            if key["default"] is None:
                chosen[name] = _blank(key)
            properties.write(obj, name, key["type"], _shown(key, None))
    properties.store(obj, "Chosen", chosen)


def _given(obj: Any) -> Iterator[tuple[str, Key, Any]]:
    chosen, bound = properties.stored(obj, "Chosen", {}), properties.bound(obj)
    for name, key in keys(obj).items():
        value = properties.read(obj, name, key["type"])
        if key["default"] is not None:
            is_open = value == key["default"]
        elif name in bound:
            # A spreadsheet that yields zero has a fault, which must not drop a load or a requirement.
            is_open = value in ("", AUTOMATIC)
        else:
            is_open = value == chosen.get(name) or (value == _blank(key) and not key.get("zero"))
        if not is_open:
            yield name, key, value


def restore_units(obj: Any) -> None:
    for name, key in keys(obj).items():
        if hasattr(obj, name):
            properties.restore_unit(obj, name, key["type"])


def evaluated(obj: Any, names: Container[str]) -> Iterator[tuple[str, Any]]:
    """What the expressions of these properties give now."""
    for path, expression in obj.ExpressionEngine:
        if (name := path.lstrip(".")) in names:
            try:
                value = obj.evalExpression(expression)
            except Exception:
                # FreeCAD reports that itself, and the verdict is stale.
                continue
            yield name, value


def lags(obj: Any) -> bool:
    """An input is behind its expression, as when a spreadsheet in another file changed meanwhile."""
    for name, value in evaluated(obj, {*keys(obj), "OtherKeys", "Payload", "DefaultDensity"}):
        held, given = (getattr(each, "Value", each) for each in (getattr(obj, name, None), value))
        if isinstance(held, str) and isinstance(given, str) and held != given:
            return True
        if isinstance(held, float) and isinstance(given, int | float) and not math.isclose(held, given):
            return True
    return False


def _unit_fault(value: Any, kind: str, unit: str | None) -> str | None:
    """A spreadsheet's bare 200 would be a force of 0.2 N, and its `20 h` a life of 72000 hours."""
    if not properties.misread(value, kind):
        return None
    if not properties.has_unit(kind):
        return str(translate("screwcad", "its expression must give a number without a unit."))
    return str(translate("screwcad", "its expression must give a value with a unit such as {}.").format(unit))


def figure_of(value: Any, kind: str, unit: str | None) -> float:
    """What a property would hold if its expression gave `value`, in the core's unit."""
    if not isinstance(getattr(value, "Value", value), int | float):
        raise ScrewcadError(translate("screwcad", "its expression must give a figure."))
    if fault := _unit_fault(value, kind, unit):
        raise ScrewcadError(fault)
    return properties.in_core_unit(value, kind)


def from_expression(key: Key, value: Any) -> Any:
    """The key's value in an axis file, if its expression gave `value`."""
    if "unit" in key:
        return _written(key, figure_of(value, key["type"], key["unit"]))
    if not isinstance(value, str):
        raise ScrewcadError(translate("screwcad", "its expression must give text."))
    return value


def _require_units(obj: Any) -> None:
    kinds = {name: (key["type"], key.get("unit")) for name, key in keys(obj).items()}
    kinds |= {
        "Payload": ("mass", "kg"),
        "DefaultDensity": ("density", "kg/m^3"),
        "Position": ("length", "mm"),
    }
    for name, value in evaluated(obj, kinds):
        if fault := _unit_fault(value, *kinds[name]):
            raise ScrewcadError(fault, name)


def spec_of(obj: Any) -> Spec:
    """The object's inputs as an axis file's data."""
    try:
        spec = dict(json.loads(obj.OtherKeys or "{}"))
    except (ValueError, TypeError, RecursionError):
        raise ScrewcadError(translate("screwcad", "this must be a JSON object."), "OtherKeys") from None
    if not keys(obj) or not all(hasattr(obj, name) for name in keys(obj)):
        raise ScrewcadError(translate("screwcad", "Some of this object's inputs have been removed."))
    _require_units(obj)
    for name, key, value in _given(obj):
        if not isinstance(look_up(spec, key["key"]), dict | list | None):
            text = translate("screwcad", "OtherKeys gives {} too. Clear one of the two.")
            raise ScrewcadError(text.format(key["key"]), name)
        if key["key"].endswith(".form"):
            # A maker's form takes the place of the user's own steps.
            take(spec, key["key"].removesuffix(".form"))
        put(spec, key["key"], _written(key, value))
    taken = {"orientation", "drive_end"} if obj.OrientationFromPlacement else set()
    taken |= {"screws"} if getattr(obj, "Partner", None) else set()
    if isinstance(duty := spec.get("duty"), dict) and set(duty) <= taken | (
        {"mass"} if obj.MovingParts else set()
    ):
        # What the model says is no duty yet.
        del spec["duty"]
    return spec


def show_chosen(obj: Any, values: dict[str, Any]) -> None:
    """Show what the layout chose in the properties that the user left open."""
    given = {name for name, _, _ in _given(obj)} | properties.bound(obj)
    chosen = properties.stored(obj, "Chosen", {})
    for name, key in keys(obj).items():
        if key["key"] in values and name not in given:
            chosen[name] = _shown(key, values[key["key"]])
            properties.write(obj, name, key["type"], chosen[name])
    properties.store(obj, "Chosen", chosen)


def claim(obj: Any, name: str) -> None:
    """The user has set this property, so it is theirs even if it has the value that was chosen."""
    chosen = properties.stored(obj, "Chosen", {})
    if chosen.pop(name, None) is not None:
        properties.store(obj, "Chosen", chosen)


def in_property_terms(obj: Any, error: ScrewcadError) -> str:
    """The error, with the property's name for its place."""
    names = {key["key"].removesuffix(".form"): name for name, key in keys(obj).items()} | {
        "position": "Position"
    }
    place = re.sub(r"\.form$", "", error.place or "")
    return f"{names[place]}: {error.cause}" if place in names else str(error)
