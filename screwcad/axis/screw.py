"""The `screw` key of an axis file: a code, a screw's own figures, or a model with some figures changed."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from screwcad.axis.model import NO_SUPPORT, Axis
from screwcad.catalog.columns import column_names
from screwcad.catalog.index import Catalog
from screwcad.catalog.likeness import derived, renamed, with_dependants
from screwcad.catalog.names import name_key
from screwcad.catalog.order import Order
from screwcad.catalog.plausible import plausible
from screwcad.catalog.records import Screw
from screwcad.errors import InputError, placed
from screwcad.model.notice import notice
from screwcad.names import Named, read_screw_name
from screwcad.reading.fields import Path, Quantity, validate

_SOURCE = "the axis file"
KEYS = ("like", "length", *dict.fromkeys(name.partition(".")[0] for name in column_names(Screw)))


def _changed(figures: dict[str, Any]) -> list[str]:
    return [
        name
        for key, value in figures.items()
        for name in ([f"{key}.{inner}" for inner in value] if isinstance(value, dict) else [key])
        if name != "model"
    ]


def _read(value: Any, catalog: Catalog, place: Callable[[Path], str]) -> tuple[Order, Named]:
    def inner(path: Path) -> str:
        return place(("screw", *path))

    if isinstance(value, str):
        with placed(inner(())):
            return read_screw_name(value, catalog)
    if not isinstance(value, dict):
        raise InputError("an order code, a model or a screw's figures are needed here.", inner(()))
    figures = {key: figure for key, figure in value.items() if key not in ("like", "length")}
    base_key = "like" if "like" in value else "model"
    if "like" in value or ("model" in value and not {"diameter", "lead"} & set(value)):
        with placed(inner((base_key,))):
            order, named = read_screw_name(str(value[base_key]), catalog)
        if base_key == "model":
            del figures["model"]
        elif "model" in figures:
            figures = {"maker": "own"} | renamed(order.screw) | figures
            order = replace(order, stock=None, thread_length=None)
        data = derived(order.screw, with_dependants(order.screw, figures))
        screw = plausible(validate(Screw, data, inner), inner)
        for key in ("diameter", "lead"):
            if getattr(screw, key) != getattr(order.screw, key) and catalog.named(screw.model):
                cause = f"with another {key}, the code of {screw.model} would order the wrong screw."
                raise InputError(f"{cause} Give this one a `model` of its own.", inner((key,)))
        changed = ", ".join(_changed({key: value[key] for key in value if key in figures}))
        if changed:
            screw = screw.model_copy(
                update={"catalogue": f"{_SOURCE} ({changed}); otherwise {screw.catalogue}"}
            )
            note = notice("own_figures", model=order.screw.model, keys=changed)
            order = replace(order, notices=(*order.notices, note))
        order = replace(order, screw=screw)
    else:
        screw = validate(Screw, {"model": "Own screw", "catalogue": _SOURCE} | figures, inner)
        order, named = Order(plausible(screw, inner)), Named()
    if "length" in value:
        with placed(inner(("length",))):
            length = Quantity("length", bare=True).read(value["length"])
        if length != order.length:
            order = replace(order, length=length, thread_length=None, stock=None)
    return order, named


def _overridden(axis: Axis, order: Order, named: Named) -> list[str]:
    """The keys of `axis` that say otherwise than the name of its screw does."""
    supports = axis.supports
    pairs = {
        "length": (axis.length, order.length),
        "stroke": (axis.stroke, named.stroke),
        "grade": (axis.grade, order.grade),
        "hand": (axis.hand, "left" if order.left_hand else None),
        "bracket": (axis.bracket, named.bracket),
        "nut_material": (axis.nut_material, named.material),
        "supports.fixed": (supports.fixed, named.supports.get("fixed")),
        "supports.far": (supports.far, named.supports.get("far")),
    }
    return [
        key
        for key, (own, read) in pairs.items()
        if own and read and name_key(str(own)) != name_key(str(read))
    ]


def with_screw(axis: Axis, place: Callable[[Path], str]) -> Axis:
    """`axis` with its order, and with the keys that the screw's name states and the axis leaves open."""
    order, named = _read(axis.screw, axis.catalog, place)
    if any(each.id == "read_as" for each in order.notices):
        overridden = (notice("name_overridden", key=key) for key in _overridden(axis, order, named))
        order = replace(order, notices=(*order.notices, *overridden))
        stated = {"stroke": named.stroke, "bracket": named.bracket, "nut_material": named.material}
        keys: dict[str, Any] = {key: getattr(axis, key) or value for key, value in stated.items()}
        if axis.supports.fixed != NO_SUPPORT:
            units = {side: getattr(axis.supports, side) or unit for side, unit in named.supports.items()}
            keys["supports"] = axis.supports.model_copy(update=units)
        given = {key: getattr(axis, key) for key in keys if key != "stroke"}
        axis = axis.model_copy(update=keys)
        axis._as_given = given
    axis._order = order
    return axis
