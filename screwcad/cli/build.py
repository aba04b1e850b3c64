"""`build`, for one spec or many, and `verify-catalog`."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from screwcad.axis.reader import is_file_spec
from screwcad.catalog.index import Catalog
from screwcad.cli.design import design
from screwcad.cli.outcome import DONE, FAILED, NOT_DONE, Outcome, error_json, status_of
from screwcad.cli.streams import complain
from screwcad.errors import InputError, placed
from screwcad.faults import explained
from screwcad.files import file_stem, staging_in
from screwcad.jobs import FORMATS, BuildOptions, Built, build_files, paths_of
from screwcad.messages.measures import SYSTEMS, System
from screwcad.pool import DIED, running
from screwcad.reading import units
from screwcad.report.columns import paragraphs, section, table
from screwcad.report.converted import converted
from screwcad.report.terminal import Detail, report_text, verdict_text, written


def _options(arguments: Namespace) -> BuildOptions:
    words = [word.strip(" .").lower() for word in arguments.format.split(",")]
    formats = [
        name for word in words for name in (FORMATS if word == "all" else [word.replace("stp", "step")])
    ]
    with placed("--tolerance"):
        tolerance = arguments.tolerance and units.parse(arguments.tolerance, "length", bare=1)
    system = SYSTEMS[arguments.units]
    return BuildOptions(
        tuple(dict.fromkeys(formats)), arguments.thread, arguments.position, tolerance, system
    )


def _by_format(built: Built) -> Iterator[str]:
    """One line for a format that has a file for each part."""
    for entry in built.files.values():
        if isinstance(entry, dict) and len(entry) > 1:
            role, path = next(iter(entry.items()))
            yield f"{'*'.join(path.rsplit(role, 1))} ({len(entry)} parts)"
        else:
            yield from entry.values() if isinstance(entry, dict) else [entry]


def _text(built: Built, detail: Detail, system: System) -> str:
    findings = [each for each in built.findings if detail == "verbose" or not each.passed]
    lines = (f"{'ok' if each.passed else 'FAIL'}: {each.detail}" for each in findings)
    return paragraphs(
        report_text(built.design.subject, built.report, detail, system),
        "" if detail == "quiet" else section("Solids", lines),
        written(paths_of(built.files) if detail == "verbose" else _by_format(built), detail),
        verdict_text(built.report),
    )


def _build_one(spec: str, folder: Path, arguments: Namespace, options: BuildOptions) -> Built:
    with placed(spec):
        return build_files(design(spec, arguments), folder, options)


def _result(spec: str, folder: Path, arguments: Namespace, options: BuildOptions) -> dict[str, Any]:
    try:
        built = _build_one(spec, folder, arguments, options)
    except Exception as error:
        if not (known := explained(error)):
            raise
        return {"spec": spec} | error_json(InputError(known.cause, known.place or spec))
    if not arguments.json:
        built = replace(built, report=converted(built.report, options.system))
    return {"spec": spec} | built.to_dict()


def _folders(specs: list[str], output: Path) -> list[Path]:
    names: list[str] = []
    for spec in specs:
        stem = name = file_stem(Path(spec).stem if is_file_spec(spec) else spec)
        copy = 1
        while name.casefold() in map(str.casefold, names):
            copy += 1
            name = f"{stem}-{copy}"
        names.append(name)
    return [output / name for name in names]


def _results(
    jobs: Sequence[tuple[str, Path, Namespace, BuildOptions]], most: int | None
) -> list[dict[str, Any]]:
    """An empty one for each job whose process died."""
    with running(_result, jobs, most) as futures:
        return [{} if isinstance(each.exception(), BrokenProcessPool) else each.result() for each in futures]


def _build_many(arguments: Namespace, options: BuildOptions) -> Outcome:
    specs, folders = arguments.specs, _folders(arguments.specs, arguments.output)
    jobs = [(spec, folder, arguments, options) for spec, folder in zip(specs, folders, strict=True)]
    with staging_in(folders):
        results = _results(jobs, arguments.jobs)
        # A crash in the CAD kernel takes the whole pool with it, so each spec that was left gets its own.
        for index, job in enumerate(jobs):
            died = {"spec": job[0]} | error_json(InputError(DIED, job[0]))
            results[index] = results[index] or _results([job], 1)[0] or died
    rows = []
    for result, folder in zip(results, folders, strict=True):
        if "error" in result:
            complain(result["error"])
        rows.append(
            (result["spec"], result.get("verdict", "not built"), "" if "error" in result else str(folder))
        )
    statuses = [
        NOT_DONE if "error" in each else status_of(each["verdict"], arguments.strict) for each in results
    ]
    severities = {"quiet": (), "usual": ("warning",), "verbose": ("warning", "note")}[arguments.detail]
    warnings = [
        f"{each['spec']}: {notice['text']}"
        for each in results
        for notice in each.get("notices", ())
        if notice["severity"] in severities
    ]
    hint = "`screwcad check SPEC` gives each one's checks and its estimated dimensions."
    return Outcome(
        lambda: results,
        lambda: paragraphs(
            table([("Spec", "Verdict", "Folder"), *rows], "<<<"),
            section("Warnings", warnings),
            "" if arguments.detail == "quiet" else hint,
        ),
        max(statuses),
    )


def build(arguments: Namespace) -> Outcome:
    options = _options(arguments)
    if len(arguments.specs) > 1:
        return _build_many(arguments, options)
    built = _build_one(arguments.specs[0], arguments.output, arguments, options)
    return Outcome(
        built.to_dict,
        lambda: _text(built, arguments.detail, options.system),
        status_of(built.report.verdict, arguments.strict),
    )


def verify_catalog(arguments: Namespace) -> Outcome:
    from screwcad.sweep import sweep

    catalog = Catalog.load(arguments.catalog)
    summary = sweep(catalog, maker=arguments.maker, series=arguments.series, jobs=arguments.jobs)
    return Outcome(summary.to_dict, lambda: str(summary), DONE if summary.passed else FAILED)
