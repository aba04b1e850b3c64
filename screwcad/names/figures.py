"""The numbers in a name, and what each measures: `2 mm pitch 8 mm lead`, `L=500`, `36"`."""

import re
from fractions import Fraction
from itertools import product

from msgspec import Struct, field

from screwcad.errors import InputError, quoted
from screwcad.names import words
from screwcad.names.text import FRACTION, LETTER, NUMBER, Text
from screwcad.reading import units

#: In mm. No shaft is shorter, and no lead and few diameters are larger.
SHORTEST = 50
_LARGEST_SIZE = 120
_UNIT = rf"""(?:mm|cm|m|inch(?:es)?|in|ft|feet|foot)(?=x[0-9]|(?!{LETTER}))|["']"""
_FIGURE = rf"(?P<number>{FRACTION}|{NUMBER})(?:[-\ ]?(?P<unit>{_UNIT}))?"
_LABEL = "|".join(f"(?P<label{index}>{label})" for index, label in enumerate(words.LABELS.values()))
_TOKEN = rf"{_FIGURE}|(?<!{LETTER})(?:{_LABEL})(?!{LETTER})|(?P<times>x(?=\ ?[0-9]))|{LETTER}+"


class Figure(Struct, frozen=True):
    written: str
    #: In mm, if it has a unit.
    value: float
    unit: str | None

    @property
    def in_inches(self) -> bool:
        return bool(self.unit) and self.unit not in ("mm", "cm", "m")


class Figures(Struct):
    labelled: dict[str, Figure] = field(default_factory=dict)
    bare: list[Figure] = field(default_factory=list)

    def value(self, label: str) -> float | None:
        return self.labelled[label].value if label in self.labelled else None

    def add(self, label: str, figure: Figure) -> None:
        if abs((first := self.labelled.setdefault(label, figure)).value - figure.value) > 1e-6:
            both = f"{quoted(first.written)} and {quoted(figure.written)}"
            raise InputError(f"the name gives its {label} twice, as {both}. Keep one.")


def number(text: str) -> float:
    return float(sum(map(Fraction, re.split("[- ]", text))))


def _figure(match: re.Match[str]) -> Figure:
    unit = (match["unit"] or ("in" if "/" in match["number"] else "")).lower().replace("'", "ft")
    value = number(match["number"])
    if unit:
        value = units.scaled(value, units.factor("length", unit))
    elif re.fullmatch(r"[1-9]\.[0-9]00", match["number"]):
        value *= 1000
    if unit == "mm" and re.fullmatch(r"[1-9]\.[0-9]{2}0", match["number"]):
        raise InputError(
            f"{quoted(match[0])} is ambiguous. Write it without a point, or without the last zero."
        )
    return Figure(match[0], value, unit or None)


def _label(match: re.Match[str]) -> str | None:
    return next((label for index, label in enumerate(words.LABELS) if match[f"label{index}"]), None)


def _suits(label: str, figure: Figure) -> bool:
    if label in words.COUNTS:
        return not figure.unit and 1 <= figure.value < SHORTEST
    if label in words.SIZES:
        return 0 < figure.value <= _LARGEST_SIZE
    return figure.value >= (SHORTEST if label == "length" else 1)


def _neighbours(text: Text, tokens: list[re.Match[str]], index: int, label: str) -> list[int]:
    """The numbers that this label may belong to: the one before it, and the one after."""
    found, token = [], tokens[index]
    if index and tokens[index - 1]["number"]:
        between = text.rest[tokens[index - 1].end() : token.start()]
        found += [index - 1] if re.fullmatch(r"[- (]*", between) else []
    if index + 1 < len(tokens) and tokens[index + 1]["number"]:
        between = text.rest[token.end() : tokens[index + 1].start()]
        if re.fullmatch(r" ?[:=≈~] ?", between) or (not between and len(token[0]) <= 2):
            found = [index + 1]
        elif re.fullmatch(r"[- .(]*", between):
            found.append(index + 1)
    return [each for each in found if _suits(label, _figure(tokens[each]))]


def take_figures(text: Text) -> Figures:
    """A label may stand before its number or after it. Where both would make sense, the name is refused."""
    figures = Figures()
    for match in text.take_words(rf"({'|'.join(words.NUMERALS)})[-\ ]starts?"):
        figures.add("starts", Figure(match[0], words.NUMERALS[match[1].lower()], None))
    tokens = text.find(_TOKEN)
    labels = {index: label for index, token in enumerate(tokens) if (label := _label(token))}
    choices = {index: found for index in labels if (found := _neighbours(text, tokens, index, labels[index]))}
    if len(choices) > len(words.LABELS):
        raise InputError("the name has too many figures. Keep its size and its length.")
    ways = [way for way in product(*choices.values()) if len(set(way)) == len(way)]
    if len(ways) != 1:
        doubtful = quoted(text.rest[tokens[min(choices)].start() : tokens[max(choices)].end()])
        raise InputError(f"it is not clear which number goes with {doubtful}. Write it as in lead=8 pitch=2.")
    for index, at in zip(choices, ways[0], strict=True):
        label, figure = labels[index], _figure(tokens[at])
        if label == "movement":
            label = "lead" if figure.value < SHORTEST else "stroke"
        figures.add(label, figure)
    used = {*choices, *ways[0]}

    def glued(index: int, other: int) -> bool:
        """To a word that is not understood, as in HGR20."""
        if not 0 <= other < len(tokens) or other in used or tokens[other]["number"] or tokens[other]["times"]:
            return False
        return tokens[min(index, other)].end() == tokens[max(index, other)].start()

    for index, token in enumerate(tokens):
        bare = (
            token["number"] and index not in used and not (glued(index, index - 1) or glued(index, index + 1))
        )
        if bare:
            figures.bare.append(_figure(token))
        if bare or index in used or (token["times"] and not glued(index, index - 1)):
            text.drop(*token.span())
    return figures
