"""What every result must say about the records that it rests on."""

from functools import lru_cache

from msgspec import Struct

from screwcad.catalog.records import Record, Screw
from screwcad.model.notice import Affected, Estimate, Notice, estimate, notice

#: By a column's name, without that of its nut.
_AFFECTS: dict[str, tuple[Affected, ...]] = {
    "": ("bore", "circle", "hole", "places"),
    "diameter": ("bore",),
    "spigot_diameter": ("bore",),
    "bolt_circle": ("circle",),
    "hole_diameter": ("hole",),
    "bolt": ("hole",),
    "center_height": ("height",),
    **dict.fromkeys(("hole_angles", "hole_count", "hole_spacing", "hole_spacing_along"), ("places",)),
    **dict.fromkeys(("hub_hole_angles", "hub_hole_count", "hub_bolt_circle"), ("pulley",)),
}
_OF_A_SHAFT: dict[str, tuple[Affected, ...]] = {"root_diameter": ("root",), "starts": ("starts",)}
#: These place a support's face along the screw.
_PLACING = ("flange_thickness", "spigot_length", "bearing_depth", "collar_length")
# Someone will drill from these, so a doubt matters whichever way it errs.
_MOUNTING_SIZES = (
    "bolt_circle", "hole_diameter", "hole_spacing", "hole_count", "flange_diameter", "nut.diameter",
    "nut.flange_thickness",
)  # fmt: skip


def _words(column: str) -> str:
    return "nut (all its sizes)" if column == "nut" else column.replace("_", " ").replace(".", " ")


def _affects(record: Record, column: str) -> tuple[Affected, ...]:
    if not isinstance(record, Screw):
        return ("position",) if column in _PLACING else _AFFECTS.get(column, ())
    part, _, name = column.partition(".")
    return _AFFECTS.get(name, ()) if part in ("nut", "spline_nut") else _OF_A_SHAFT.get(column, ())


def record_estimates(record: Record, starting: str = "") -> tuple[Estimate, ...]:
    """One for each rule, of the columns whose names start so."""
    return _estimates(record, starting) if record.estimates else ()


# The screws of a selection share a few dozen supports and ends.
@lru_cache(maxsize=256)
def _estimates(record: Record, starting: str) -> tuple[Estimate, ...]:
    by_rule: dict[str, list[str]] = {}
    for each in record.estimates:
        if each.dimension.startswith(starting):
            by_rule.setdefault(each.rule, []).append(each.dimension)
    # A reader sees several records at once, and only the screw goes without saying.
    owner = "" if isinstance(record, Screw) else f"{record.model} "
    return tuple(
        estimate(
            "catalogue",
            *(figure for column in columns for figure in _affects(record, column)),
            dimension=owner + ", ".join(map(_words, columns)),
            rule=rule,
        )
        for rule, columns in by_rule.items()
    )


def record_notices(record: Record) -> list[Notice]:
    found = [notice("catalogue_warning", model=record.model, words=record.warning)] if record.warning else []
    for doubt in record.doubts:
        drilled = doubt.column.endswith(_MOUNTING_SIZES)
        if drilled or doubt.unsafe:
            facts = {"model": record.model, "column": _words(doubt.column)}
            facts["side"] = "unsafe_side" if doubt.unsafe else "either_side"
            facts["reason"] = doubt.reason[:1].upper() + doubt.reason[1:]
            found.append(notice("doubtful_size" if drilled else "doubtful_rating", **facts))
    return found


class RecordRemarks(Struct, frozen=True):
    estimates: tuple[Estimate, ...]
    notices: tuple[Notice, ...]


def remarks_on(*records: Record) -> RecordRemarks:
    estimates: list[Estimate] = []
    notices: list[Notice] = []
    for record in records:
        estimates += record_estimates(record)
        notices += record_notices(record)
    return RecordRemarks(tuple(estimates), tuple(notices))
