"""Pydantic field types for quantities, and validation whose errors name their place."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Annotated, Any, Literal, Self, TypeVar, cast, get_args, get_origin

from msgspec import Struct
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError
from pydantic_core import ErrorDetails, core_schema

from screwcad import limits
from screwcad.errors import InputError, quoted
from screwcad.reading import units

Path = tuple[str | int, ...]
#: Keys of a document whose model it does not name, each with that model and the keys that it takes.
Sections = Mapping[str, tuple[type[BaseModel], Sequence[str]]]
Sign = Literal["positive", "not negative", "any"]


class Frozen(BaseModel):
    """An immutable model that refuses unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @classmethod
    def trusted(cls, **fields: Any) -> Self:
        """Of our own figures, or of defaults alone. A call would build the validator, which takes long."""
        return cast(Self, cls.model_construct(**fields))


class Quantity(Struct, frozen=True):
    """Marks a float field: it reads `2,5 mm` and writes `2.5 mm`. `bare` allows a number without a unit."""

    dimension: str
    bare: bool = False
    sign: Sign = "positive"
    #: A pattern of the marks that may stand before the number, and add nothing to what the field means.
    marks: str = ""

    def unmarked(self, value: Any) -> Any:
        if self.marks and isinstance(value, str) and not value[:1].isdigit():
            return re.sub(rf"^\s*(?:{self.marks})\s*", "", value)
        return value

    def require_unit(self, unit: str) -> None:
        units.factor(self.dimension, unit)

    def read(self, value: Any) -> float:
        number = units.parse(self.unmarked(value), self.dimension, bare=1 if self.bare else None)
        if self.sign != "any" and (number < 0 or (number == 0 and self.sign == "positive")):
            wanted = "above zero" if self.sign == "positive" else "zero or more"
            raise InputError(f"must be {wanted}, not {quoted(value)}.")
        return number

    def write(self, value: float) -> str | float:
        return units.written(value, self.dimension)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self.write, when_used="json")
        return core_schema.no_info_plain_validator_function(self.read, serialization=writer)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        names = ", ".join(units.unit_names(self.dimension))
        # Which units there are is left to `read`: a pattern cannot ignore case.
        sign = "[-+−–]" if self.sign == "any" else r"\+"
        unit = "" if self.bare else r"[0-9.,\s]*[^0-9.,\s]"
        marks = rf"(?:{self.marks})?\s*" if self.marks else ""
        digit = "[0-9¼-¾⅐-⅞]" if self.dimension == "length" else "[0-9]"
        pattern = rf"^\s*{marks}{sign}?\s?[.,]?{digit}{unit}"
        forms: list[dict[str, Any]] = [{"type": "string", "pattern": pattern}]
        least = {"positive": {"exclusiveMinimum": 0}, "not negative": {"minimum": 0}, "any": {}}[self.sign]
        if self.bare:
            forms.append({"type": "number"} | least)
        elif self.sign != "positive":
            forms.append({"enum": [0, "0"]})
        return {"anyOf": forms} | ({"description": f"Units: {names}"} if names else {})


def _counts_threads(value: Any) -> bool:
    return isinstance(value, str) and units.has_unit("thread_count", units.split(value)[1])


class _Lead(Quantity, frozen=True):
    """Marks a length that may be written as threads to the inch."""

    def require_unit(self, unit: str) -> None:
        if not units.has_unit("thread_count", unit):
            super().require_unit(unit)

    def read(self, value: Any) -> float:
        if _counts_threads(value):
            return units.scaled(1 / Quantity("thread_count").read(value), units.INCH)
        return super().read(value)


def require_plain_lead(written: Any, starts: int | None) -> None:
    """TPI counts threads to some sellers and turns to others, which is the same only with one start."""
    if starts and starts > 1 and _counts_threads(written):
        pitch = _Lead("length").read(written)
        raise InputError(
            f"with {starts} starts, {quoted(written)} is ambiguous. Write {starts * pitch:.6g} mm if it "
            f"counts threads, or {pitch:.6g} mm if it counts turns."
        )


def _printable(text: Any) -> Any:
    if isinstance(text, int | float) and not isinstance(text, bool):
        return str(units.bounded(text)).removesuffix(".0")
    if isinstance(text, str):
        # Control characters would drive a terminal, and lone surrogates cannot be written to a file.
        return " ".join(re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text).split())
    return text


def _word(text: Any) -> Any:
    if not isinstance(text, str):
        return text
    return re.sub(r"[\s_–-]+", "-", unicodedata.normalize("NFKC", text).strip().lower())


Text = Annotated[str, Field(max_length=1000), BeforeValidator(_printable)]
#: For a `Literal` of lower-case words: `Fixed supported` reads as `fixed-supported`.
ANY_SPELLING = BeforeValidator(_word)

Number = Annotated[float, Quantity("number", bare=True)]
Length = Annotated[float, Quantity("length", bare=True, marks="[Øø⌀∅Φφ]")]
Lead = Annotated[float, _Lead("length", bare=True)]


def _machinable(size: float) -> float:
    if not limits.SMALLEST_SIZE_MM <= size <= limits.LENGTH_MM:
        raise InputError(f"must be from {limits.SMALLEST_SIZE_MM} to {limits.LENGTH_MM} mm, not {size:g}.")
    return size


#: A length that a solid is built to.
Size = Annotated[Length, AfterValidator(_machinable)]
Distance = Annotated[float, Quantity("length", bare=True, sign="not negative")]
Offset = Annotated[float, Quantity("length", bare=True, sign="any")]
Mass = Annotated[float, Quantity("mass", bare=True)]
Force = Annotated[float, Quantity("force", bare=True)]
Time = Annotated[float, Quantity("time", bare=True)]
Angle = Annotated[float, Quantity("angle", sign="any")]
Rpm = Annotated[float, Quantity("rpm")]
Torque = Annotated[float, Quantity("torque")]
Inertia = Annotated[float, Quantity("inertia")]
Stiffness = Annotated[float, Quantity("stiffness")]


def _types_in(annotation: Any) -> Iterator[Any]:
    yield annotation
    if get_origin(annotation) is not Literal:
        for argument in get_args(annotation):
            yield from _types_in(argument)


@cache
def field_types(model: type[BaseModel], name: str) -> tuple[Any, ...]:
    """Every type and mark in a field's annotation, however deeply wrapped."""
    field = model.model_fields[name]
    return (*field.metadata, *_types_in(field.annotation))


@cache
def quantity_of(model: type[BaseModel], name: str) -> Quantity | None:
    return next((mark for mark in field_types(model, name) if isinstance(mark, Quantity)), None)


@cache
def submodel_of(model: type[BaseModel], name: str) -> type[BaseModel] | None:
    kinds = field_types(model, name)
    return next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)


def owner_of(model: type[BaseModel], path: Path) -> type[BaseModel]:
    """The model that the last key of `path` belongs to."""
    for key in path[:-1]:
        if isinstance(key, str) and key in model.model_fields:
            model = submodel_of(model, key) or model
    return model


def unknown_key(model: type[BaseModel], data: Any, path: Path, value: Any, sections: Sections) -> str:
    # Only a fault needs the hints, and they need this module.
    from screwcad.reading.hints import key_hint

    return f"unknown key. {key_hint(model, data, path, value, sections)}"


def _cause(model: type[BaseModel], data: Any, error: ErrorDetails, sections: Sections) -> str:
    path, kind, context = error["loc"], error["type"], error.get("ctx", {})
    if error["input"] in (None, "") and kind != "extra_forbidden":
        return "this has no value."
    if isinstance(context.get("error"), InputError):
        return str(context["error"].cause)
    if kind == "extra_forbidden":
        return unknown_key(model, data, path, error["input"], sections)
    if kind == "missing":
        return "this is missing."
    if kind == "literal_error":
        from screwcad.reading.hints import word_hint

        choices = [word.strip("' ") for word in re.split(",| or ", context["expected"])]
        return f"{quoted(error['input'])} is not known here. {word_hint(str(error['input']), choices)}"
    if kind in ("model_type", "dict_type"):
        return "keys with values are needed here, as in {key: value}."
    if kind in ("bool_parsing", "bool_type"):
        return "must be true or false."
    if kind in ("tuple_type", "list_type"):
        return "a list is needed here, as in [first, second]."
    message = error["msg"].removeprefix("Value error, ").replace("Input should", "must")
    return message[:1].lower() + message[1:] + "."


M = TypeVar("M", bound=BaseModel)


def validate(model: type[M], data: Any, place: Callable[[Path], str], sections: Sections | None = None) -> M:
    """`data` as `model`, or an `InputError` for its first fault, at the place that `place` names."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        # A misspelt key also leaves one missing; the misspelling is the cause.
        error = min(failure.errors(), key=lambda error: error["type"] != "extra_forbidden")
        raise InputError(_cause(model, data, error, sections or {}), place(error["loc"])) from None
