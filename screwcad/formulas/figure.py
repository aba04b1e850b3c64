"""A value, with the formula and the numbers that gave it."""

from msgspec import Struct

from screwcad.messages import shown

Numbers = tuple[float | str | None, ...]

# A value's key ends in its unit. `_N_per_um` stands before `_um`, which would match it too.
_UNITS = {
    "_MPa_m_per_s": "MPa·m/s", "_m_per_s": "m/s", "_MPa": "MPa", "_mm2": "mm²",
    "_N_per_um": "N/µm", "_um": "µm", "_mm_per_s": "mm/s", "_mm_per_s2": "mm/s²", "_rad_per_s2": "rad/s²",
    "_per_mm": "per mm", "_J": "J",
    "_per_rev": "per rev", "_N": "N", "_Nm": "Nm", "_rpm": "rpm", "_rev": "rev", "_h": "h", "_km": "km",
    "_mm": "mm", "_s": "s", "_kgm2": "kg·m²", "_W": "W", "_Hz": "Hz", "_deg": "°", "_cm3": "cm³",
    "_months": "months", "_Nm_per_rad": "Nm/rad",
}  # fmt: skip
_TERMS_SHOWN = 8


def summed(term: str, steps: list[tuple[float, float]]) -> tuple[str, list[float]]:
    """The template of a sum with one `term` for each step, and its numbers. A long sum is cut short."""
    first = steps[:_TERMS_SHOWN]
    terms = [term for _ in first]
    if len(steps) > _TERMS_SHOWN:
        terms.append("…")
    return " + ".join(terms) or "0", [number for step in first for number in step]


class Figure(Struct, frozen=True):
    """One of a report's `values`, and how it came about."""

    key: str
    value: float
    title: str
    formula: str
    source: str
    #: The formula with `{}` for each of `numbers`.
    template: str = ""
    numbers: Numbers = ()

    @property
    def unit(self) -> str:
        """Empty for a plain number."""
        return next((unit for ending, unit in _UNITS.items() if self.key.endswith(ending)), "")

    @property
    def working(self) -> str:
        """The formula with its numbers and result."""
        result = f"{shown(self.value)} {self.unit}".rstrip()
        return f"{self.template.format(*map(shown, self.numbers))} = {result}" if self.template else result
