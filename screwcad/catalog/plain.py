"""Validated records as plain JSON data, and back without validating them again.

The data is a list of nodes, each `[kind, values, parts]`, and the last is the whole. `values` holds the
texts and numbers, and `parts` the places of earlier nodes, so what many records share stands once.
Reading makes tuples, lists, dicts and our own models, and calls nothing that the data names.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

from screwcad.reading.fields import Frozen

Node = tuple[str, Any, Any]
_SEQUENCES = {"tuple": tuple, "list": list, "dict": dict}
_PLAIN: dict[str, Any] = {"__pydantic_extra__": None, "__pydantic_private__": None}


def _name(model: type[Frozen]) -> str:
    return f"{model.__module__}.{model.__qualname__}"


def _below(model: type[Frozen]) -> Iterator[type[Frozen]]:
    for each in model.__subclasses__():
        yield each
        yield from _below(each)


@cache
def _model_named(name: str) -> tuple[type[Frozen], dict[str, Any]]:
    """With the default of each field."""
    model = {_name(each): each for each in _below(Frozen)}[name]
    return model, {key: field.default for key, field in model.model_fields.items()}


def _is_part(value: Any) -> bool:
    return isinstance(value, Frozen | tuple | list | dict)


def to_nodes(whole: Any) -> list[Node]:
    nodes: list[Node] = []
    places: dict[str, int] = {}

    def place(value: Any) -> int:
        items: dict[Any, Any]
        if isinstance(value, Frozen):
            kind = _name(type(value))
            # A row has several empty lists, which the defaults give again.
            defaults, stated = _model_named(kind)[1], value.model_fields_set
            items = {key: each for key, each in value if key in stated and not each == defaults[key] == ()}
        else:
            kind = type(value).__name__
            items = dict(enumerate(value.items() if isinstance(value, dict) else value))
        values = {key: None if _is_part(each) else each for key, each in items.items()}
        parts = [(key, place(each)) for key, each in items.items() if _is_part(each)]
        node = (kind, list(values.values()) if kind in _SEQUENCES else values, parts)
        if (found := places.setdefault(repr(node), len(nodes))) == len(nodes):
            nodes.append(node)
        return found

    place(whole)
    return nodes


def from_nodes(nodes: list[Node]) -> Any:
    """Raises `LookupError`, `TypeError` or `ValueError` for anything that `to_nodes` does not give."""
    made: list[Any] = []
    for kind, values, parts in nodes:
        for key, place in parts:
            values[key] = made[place]
        if kind in _SEQUENCES:
            made.append(_SEQUENCES[kind](values))
            continue
        model, defaults = _model_named(kind)
        # `model_construct` takes several times as long.
        record = model.__new__(model)
        record.__setstate__(_PLAIN | {"__dict__": defaults | values, "__pydantic_fields_set__": set(values)})
        made.append(record)
    return made[-1]
