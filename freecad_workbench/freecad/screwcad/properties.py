"""Typed properties, and figures carried between them and the core's units."""

import json
import sys
from typing import Any

from FreeCAD import Units

READ_ONLY, TRANSIENT, HIDDEN, OUTPUT = 1, 2, 4, 8
RESULT = READ_ONLY | OUTPUT
STATE = RESULT | HIDDEN

# The core's dimensions: FreeCAD's property for each, and the core's unit in FreeCAD's spelling.
# A Distance, unlike a Length, does not turn a negative value into zero behind the user's back.
_QUANTITIES = {
    "length": ("Distance", "mm"),
    "mass": ("Mass", "kg"),
    "force": ("Force", "N"),
    "time": ("Time", "s"),
    "speed": ("Speed", "mm/s"),
    "acceleration": ("Acceleration", "mm/s^2"),
    "angle": ("Angle", "deg"),
    "torque": ("Moment", "N*m"),
    "power": ("Power", "W"),
    "inertia": ("Quantity", "kg*m^2"),
    "stiffness": ("Stiffness", "N/um"),
    "temperature_rise": ("Temperature", "K"),
    "density": ("Density", "kg/mm^3"),
}
_PLAIN = {"text": "String", "flag": "Bool", "choice": "Enumeration", "lines": "StringList"}
# FreeCAD would show 3000 rpm as 50 Hz and take a life of 30000 as seconds, so these are plain numbers
# with the unit in their name.
_NAMED_UNITS = {"rpm": "Rpm", "hours": "Hours", "share": "Percent", "temperature": "Celsius"}
_NAMED_UNITS |= {"pressure": "MPa", "pv": "MPaMetresPerSecond", "torsional_stiffness": "NmPerRad"}
_NAMED_UNITS |= {"voltage": "Volts", "current": "Amperes", "resistance": "Ohms", "inductance": "Millihenries"}


def camel(words: str) -> str:
    return "".join(word[:1].upper() + word[1:] for word in words.replace(".", "_").split("_"))


def named(name: str, kind: str) -> str:
    """A property's name, with the unit if its type cannot carry one."""
    suffix = _NAMED_UNITS.get(kind, "")
    return name.removesuffix(suffix) + suffix


def add(obj: Any, kind: str, name: str, group: str, tip: str, flags: int = 0) -> None:
    """Add a property, unless it is there. `kind` is one of the core's, or FreeCAD's name for a type."""
    if hasattr(obj, name):
        return
    default = kind if kind[0].isupper() else "Float"
    type_name = _QUANTITIES[kind][0] if kind in _QUANTITIES else _PLAIN.get(kind, default)
    obj.addProperty(f"App::Property{type_name}", name, group, tip, flags)
    restore_unit(obj, name, kind)


def restore_unit(obj: Any, name: str, kind: str) -> None:
    """FreeCAD does not save the unit of a plain Quantity, and lets an expression replace any unit."""
    if kind in _QUANTITIES and getattr(obj, name).Unit != (unit := Units.Quantity(_QUANTITIES[kind][1]).Unit):
        setattr(obj, name, unit)
    elif obj.getTypeIdOfProperty(name) == "App::PropertyPrecision":
        # Nor does it save these bounds, and its own would turn a negative value into zero.
        setattr(obj, name, (getattr(obj, name), -sys.float_info.max, sys.float_info.max, 0.001))


def misread(value: Any, kind: str) -> bool:
    """Whether a property would take an expression's value for another: FreeCAD only copies the figure."""
    if kind in _PLAIN or not isinstance(value, int | float | Units.Quantity):
        return False
    given, wanted = (
        Units.Quantity(value),
        Units.Quantity(_QUANTITIES[kind][1] if kind in _QUANTITIES else "1"),
    )
    if given.Unit == Units.Unit():
        return bool(given.Value and wanted.Value != 1)
    return bool(given.Unit != wanted.Unit)


def has_unit(kind: str) -> bool:
    return kind in _QUANTITIES


def in_core_unit(value: Any, kind: str) -> float:
    scale = Units.Quantity(_QUANTITIES[kind][1]).Value if kind in _QUANTITIES else 1
    return float(getattr(value, "Value", value) / scale)


def read(obj: Any, name: str, kind: str) -> Any:
    """In the core's unit, and without the noise of converting to it."""
    value = getattr(obj, name)
    if kind in _QUANTITIES:
        value = in_core_unit(value, kind)
    return float(f"{value:.14g}") if isinstance(value, float) else value


def write(obj: Any, name: str, kind: str, value: Any) -> None:
    """Set a property, unless it has this value: setting one makes its dependants recompute."""
    if read(obj, name, kind) != (float(f"{value:.14g}") if isinstance(value, float) else value):
        scale = Units.Quantity(_QUANTITIES[kind][1]).Value if kind in _QUANTITIES else None
        setattr(obj, name, value * scale if scale else value)


def stored(obj: Any, name: str, empty: Any) -> Any:
    """The JSON in a text property. A damaged one is as good as `empty`."""
    try:
        value = json.loads(getattr(obj, name, ""))
    except (ValueError, RecursionError):
        return empty
    return value if isinstance(value, type(empty)) else empty


def store(obj: Any, name: str, value: Any) -> None:
    write(obj, name, "text", json.dumps(value, ensure_ascii=False))


def bound(obj: Any) -> set[str]:
    """The properties that an expression sets."""
    return {path.lstrip(".") for path, _ in obj.ExpressionEngine}
