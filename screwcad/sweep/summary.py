"""What a sweep of the catalogue found."""

from statistics import median
from typing import Any

from msgspec import Struct, field
from msgspec.structs import asdict

#: A built mass within this factor of the printed one is as close as an outline without a drawing gets.
MASS_FACTOR = 1.3


class Remark(Struct, frozen=True):
    maker: str
    series: str
    model: str
    thread: str
    detail: str

    def __str__(self) -> str:
        return f"{self.maker} {self.model} ({self.thread}): {self.detail}"


class Weighing(Struct, frozen=True):
    maker: str
    series: str
    model: str
    what: str
    printed_kg: float
    built_kg: float

    @property
    def ratio(self) -> float:
        return self.built_kg / self.printed_kg

    @property
    def outlier(self) -> bool:
        # The printed figure is rounded: 0.1 kg may be anything up to 0.15.
        decimals = max(1, len(f"{self.printed_kg:g}".partition(".")[2]))
        rounding = 0.5 * 10.0**-decimals
        least, most = (self.printed_kg - rounding) / MASS_FACTOR, (self.printed_kg + rounding) * MASS_FACTOR
        return not least <= self.built_kg <= most


class Summary(Struct):
    smooth: int = 0
    helical: int = 0
    failures: list[Remark] = field(default_factory=list)
    #: Records from which no shaft can be ordered.
    skipped: list[Remark] = field(default_factory=list)
    #: Reported, and no cause of failure: many printed masses are rounded or wrong.
    masses: list[Weighing] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not self.failures

    def add(self, other: "Summary") -> None:
        self.smooth += other.smooth
        self.helical += other.helical
        self.failures += other.failures
        self.skipped += other.skipped
        self.masses += other.masses

    def mass_ratios(self) -> list[dict[str, Any]]:
        """Built over printed mass, for each series."""
        series: dict[tuple[str, str, str], list[Weighing]] = {}
        for weighing in self.masses:
            series.setdefault((weighing.maker, weighing.series, weighing.what), []).append(weighing)
        rows = []
        for (maker, name, what), weighings in sorted(series.items()):
            ratios = [weighing.ratio for weighing in weighings]
            spread = {"least": min(ratios), "median": median(ratios), "most": max(ratios)}
            rows.append(
                {"maker": maker, "series": name, "what": what, "count": len(ratios)}
                | {key: round(ratio, 2) for key, ratio in spread.items()}
                | {"outliers": sum(weighing.outlier for weighing in weighings)}
            )
        return rows

    def to_dict(self) -> dict[str, Any]:
        return {
            "passed": self.passed,
            "smooth": self.smooth,
            "helical": self.helical,
            "failures": [asdict(remark) for remark in self.failures],
            "skipped": [asdict(remark) for remark in self.skipped],
            "mass_ratios": self.mass_ratios(),
            "mass_outliers": [asdict(weighing) for weighing in self.masses if weighing.outlier],
        }

    def __str__(self) -> str:
        outliers = sum(weighing.outlier for weighing in self.masses)
        lines = [
            f"{outliers} of {len(self.masses)} masses are off the tables' by a factor over {MASS_FACTOR}."
        ]
        lines += [
            "  {maker} {series} {what}: {outliers} of {count}; built / printed is {least} to {most}".format(
                **row
            )
            for row in self.mass_ratios()
            if row["outliers"]
        ]
        lines += [f"skipped {remark}" for remark in self.skipped]
        lines += [f"FAILED {remark}" for remark in self.failures]
        lines.append(
            f"{self.smooth} smooth and {self.helical} helical builds, {len(self.failures)} failures."
        )
        return "\n".join(lines)
