"""The units that the panels show and assume: those of FreeCAD's unit schema."""

import re
from contextlib import suppress

from FreeCAD import Units

from ..core import ScrewcadError, translate
from ..results import figure

#: In place of a unit: the field holds words.
TEXT = "text"
# A schema chooses its unit by the figure's size, down to µg for zero, so it is asked about a usual one.
_USUAL = {"mm": "100 mm", "kg": "10 kg", "mm/s": "100 mm/s"}
_SPELLED = {'"': "in", "mph": "ft/min"}
# The imperial schemas have no usable unit for these.
_WITH_INCHES = {
    "N": "lbf", "Nm": "lbf*in", "kg*m^2": "lb*in^2", "kg/m^3": "lb/in^3",
    "m/s2": "in/s2", "mm/s²": "in/s²", "m/s3": "in/s3",
}  # fmt: skip
_NUMBER = r"[-+]?[0-9.,]+(?:e[-+]?[0-9]+)?"
_MIXED_FRACTION = r"[0-9]+[ -][0-9]+/[0-9]+"


def shown(unit: str) -> str:
    """The unit that stands in for this metric one."""
    if unit in _USUAL:
        name = Units.schemaTranslate(Units.Quantity(_USUAL[unit]), Units.getSchema())[2]
        return str(_SPELLED.get(name, name))
    return _WITH_INCHES[unit] if unit in _WITH_INCHES and shown("mm") in ("in", "ft") else unit


def labelled(text: str, unit: str | None) -> str:
    return f"{text}, {shown(unit)}" if unit and unit != TEXT else text


def _quantity(text: str) -> Units.Quantity:
    spelled = text.replace("Nm", "N*m").replace("²", "2")
    return Units.Quantity(re.sub(r"/s([23])$", r"/s^\1", spelled))


def converted(value: float, unit: str) -> float:
    """From a metric unit to the one that is shown for it."""
    if shown(unit) == unit:
        return value
    return float(value * _quantity(unit).Value / _quantity(shown(unit)).Value)


def reading(value: float | None, unit: str) -> str:
    """A result, with its unit."""
    return "–" if value is None else f"{figure(converted(value, unit))} {shown(unit)}"


def exact(length: float) -> str:
    """A length that a part is made to, with its unit."""
    return f"{converted(length, 'mm'):.6g} {shown('mm')}"


def position(value: float) -> str:
    """A place along the stroke, to a tenth of a millimetre or finer."""
    return f"{converted(value, 'mm'):.{1 if shown('mm') == 'mm' else 4}f}"


def text_of(value: object, unit: str) -> str:
    """A value of an axis file as a field shows it."""
    if isinstance(value, list):
        return " ".join(str(each).removesuffix(f" {unit}").replace(" ", "") for each in value)
    text = "" if value is None else f"{value:g}" if isinstance(value, float) else str(value)
    if not text or shown(unit) == unit:
        return text
    # In a file a bare number is metric, which it would not be in this field.
    text = f"{text} {unit}" if re.fullmatch(_NUMBER, text) else text
    with suppress(ValueError):
        given, wanted = _quantity(text), _quantity(shown(unit))
        if given.Unit == wanted.Unit and re.fullmatch(r"[-+0-9.e]+ [^ ]+", text):
            return f"{given.Value / wanted.Value:.6g} {shown(unit)}"
    return text


def with_unit(text: str, unit: str) -> str:
    """What is typed, with its arithmetic done. A bare number gets `unit`."""
    text = text.strip()
    if unit == TEXT:
        return text
    sum_ = re.fullmatch(r"([-+]?[0-9.( ]+[-+*/][-+*/0-9.() ]*[0-9)])\s*([a-df-zA-DF-Zµ°\"].*)?", text)
    if sum_ and not re.search(_MIXED_FRACTION, text):
        with suppress(ValueError):
            return f"{Units.Quantity(sum_[1]).Value:.14g} {sum_[2] or unit}".strip()
    return f"{text} {unit}".strip() if re.fullmatch(f"{_NUMBER}|{_MIXED_FRACTION}", text) else text


def typed_quantity(text: str, unit: str) -> Units.Quantity:
    """For a figure that goes to a property, and not to the core. Blank is zero."""
    wanted = _quantity(unit)
    # FreeCAD takes the comma of 1,200 for a decimal point, and 1 1/2 for a half.
    if not re.search(f",[0-9]{{3}}(?![0-9])|{_MIXED_FRACTION}|[0-9] [0-9]", text):
        with suppress(ValueError):
            given = _quantity(with_unit(text.strip() or "0", shown(unit)))
            if given.Unit == wanted.Unit:
                return given
    raise ScrewcadError(translate("screwcad", "give a figure such as 2.5 {}.").format(shown(unit)))
