"""`select` and `alternatives`."""

import re
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import yaml

from screwcad.axis.reader import load
from screwcad.catalog.index import Catalog
from screwcad.catalog.listing import record_json
from screwcad.catalog.records import Screw
from screwcad.checks.results import CHECKS
from screwcad.cli.outcome import DONE, FAILED, Json, Outcome
from screwcad.errors import placed
from screwcad.files import file_stem, staged
from screwcad.messages.figures import lowered
from screwcad.messages.measures import SYSTEMS, in_system
from screwcad.model.notice import notice
from screwcad.names import read_screw_name
from screwcad.report.columns import paragraphs, section, table
from screwcad.report.converted import converted
from screwcad.report.ranking import Group, grouped, kind_of, likeness, ranking_table
from screwcad.report.terminal import said, written
from screwcad.selection import Selection, ranking
from screwcad.selection.alternatives import alternatives as find_alternatives
from screwcad.selection.candidate import Candidate
from screwcad.selection.cores import usable_cores

_ROWS = 15


def _summary(selection: Selection, groups: list[Group]) -> Iterator[str]:
    count = sum(1 + len(group.alike) for group in groups)
    yield f"{selection.passed} of {selection.tried} screws pass" + (
        f"; the {count} smallest are shown." if 0 < count < selection.passed else "."
    )
    if selection.untried:
        yield f"The {selection.untried} larger ones were not tried. -v tries them all."
    if count > len(groups):
        yield "Those of one maker, type, diameter and lead share a row. -v gives each its own."


def _text(selection: Selection, arguments: Namespace, files: list[str], warnings: list[str]) -> str:
    detail, most, system = arguments.detail, arguments.limit or _ROWS, SYSTEMS[arguments.units]
    advice = [in_system(each, system) for each in selection.advice]
    if detail == "quiet":
        return "\n".join([*_summary(selection, []), *advice[-1:], *warnings])
    # Where files are written, each row has one.
    groups = grouped(selection[: len(files)] if files else selection, detail, most)
    summary = list(_summary(selection, groups))
    if selection.incomplete:
        models = ", ".join(dict.fromkeys(each.model for each in selection.incomplete[:5]))
        summary.append(f"Some fail no check but are no pass, such as {models}.")
    if groups and not files:
        summary.append(f"-o DIR writes the first {most} as axis files, ready to check and build.")
    rejected = ", ".join(f"{lowered(CHECKS[id][0])} {count}" for id, count in selection.rejected.items())
    return paragraphs(
        table(*ranking_table(groups, system, with_motors=selection.with_motors)) if groups else "",
        section(
            "Warnings on the first",
            said(converted(groups[0].first.report, system), "warning") if groups else (),
        ),
        section("Screws that each check stopped", [rejected] if rejected and detail == "verbose" else []),
        section("What binds", advice),
        written(files, detail),
        section("Warnings", warnings),
        "\n".join(summary),
    )


def _write_axis_files(candidates: Sequence[Candidate], folder: Path) -> list[str]:
    width = len(str(len(candidates)))
    names = [f"{rank:0{width}}-{file_stem(each.model)}.yaml" for rank, each in enumerate(candidates, start=1)]
    with staged(folder) as stage:
        for name, candidate in zip(names, candidates, strict=True):
            (stage / name).write_text(
                yaml.safe_dump(candidate.axis, sort_keys=False, allow_unicode=True), "utf-8"
            )
    return [str(folder / name) for name in names]


def _left_over(folder: Path, files: list[str]) -> list[str]:
    """Files that are named as `select` names them. One may have been edited since, so none is deleted."""
    with suppress(OSError):
        ranked = (path for path in folder.iterdir() if re.fullmatch(r"[0-9]+-.+\.yaml", path.name))
        return sorted(set(map(str, ranked)) - set(files))
    return []


def _left_over_warning(paths: list[str]) -> str:
    names = ", ".join(Path(path).name for path in paths[:_ROWS])
    more = f" and {len(paths) - _ROWS} more" if len(paths) > _ROWS else ""
    return notice("left_over_candidates", files=names + more).text


def select(arguments: Namespace) -> Outcome:
    axis, most = load(arguments.spec, arguments.catalog), arguments.limit or _ROWS
    every = arguments.json or arguments.detail != "usual"

    def fill_the_table(screws: list[Screw]) -> bool:
        return len(screws) >= most if arguments.limit else len(set(map(likeness, screws))) > most

    with placed(arguments.spec):
        selection = ranking.select(
            axis,
            maker=arguments.maker,
            series=arguments.series,
            type=arguments.type,
            limit=arguments.limit,
            motor=arguments.motor,
            ratio=arguments.ratio,
            cores=usable_cores(),
            with_json=arguments.json and not arguments.limit,
            enough=None if every else fill_the_table,
        )
    files = _write_axis_files(selection[:most], arguments.output) if arguments.output and selection else []
    left_over = _left_over(arguments.output, files) if arguments.output else []
    warnings = [_left_over_warning(left_over)] if left_over else []
    more = {"files": files, "left_over": left_over, "warnings": warnings}
    return Outcome(
        lambda: Json(selection._json_pieces({key: value for key, value in more.items() if value})),
        lambda: _text(selection, arguments, files, warnings),
        DONE if selection else FAILED,
    )


def alternatives(arguments: Namespace) -> Outcome:
    catalog, system = Catalog.load(arguments.catalog), SYSTEMS[arguments.units]
    with placed(arguments.model):
        order, _ = read_screw_name(arguments.model, catalog)
        screw, notes = order.screw, [each.text for each in order.notices if each.id == "read_as"]
        found = find_alternatives(screw, catalog)

    def row(each: Screw, holes: str) -> tuple[str, ...]:
        sizes = (each.nut.length, each.nut.flange_diameter, each.dynamic_load and each.dynamic_load / 1000)
        figures = (
            "-" if figure is None else system.figure(figure, unit)
            for figure, unit in zip(sizes, ("mm", "mm", "kN"), strict=True)
        )
        return (each.model, each.maker, kind_of(each), system.size(each.diameter, each.lead), *figures, holes)

    heading = (
        "Model",
        "Maker",
        "Type",
        "Ø × lead",
        "Nut length",
        "Flange Ø",
        f"Ca {system.unit('kN')}",
        "Holes",
    )
    rows = [heading, row(screw, "(given)"), *(row(each.screw, each.holes) for each in found)]
    unsure = "confirm: the bolt circle and the bolts agree, but a catalogue does not print the holes' angles."
    footnote = unsure if any(each.holes == "confirm" for each in found) else ""
    return Outcome(
        lambda: {
            "model": screw.model,
            "alternatives": [record_json(each.screw) | {"holes": each.holes} for each in found],
            "warnings": notes,
        },
        lambda: paragraphs(
            table(rows, "<<<>>>><") if found else f"No other screw fits the bore and holes of {screw.model}.",
            footnote,
            section("Warnings", notes),
        ),
    )
