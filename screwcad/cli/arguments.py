"""The commands and their flags."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path
from typing import Any, NoReturn

from screwcad import __version__
from screwcad.errors import InputError

_SPEC = "an axis file, an order code or a model"
_QUIET = "print only the verdict, and what failed or was not checked"
_EXIT = "Exit status: 0 done; 1 a check failed, or nothing was found; 2 bad input, or another error."


class _Parser(ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would break when a flag is added.
        super().__init__(allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text)):
        raise ArgumentTypeError("a whole number above zero is needed")
    return int(text)


def _command(commands: Any, name: str, run: str, summary: str, *, catalogs: bool = True) -> ArgumentParser:
    command: ArgumentParser = commands.add_parser(name, help=summary, description=summary, epilog=_EXIT)
    command.set_defaults(run=run)
    command.add_argument("--json", action="store_true", help="print one JSON document and nothing else")
    if catalogs:
        command.add_argument(
            "--catalog",
            action="append",
            default=[],
            metavar="PATH",
            help="add your own catalogue, or a folder",
        )
    return command


def _axis_keys(command: ArgumentParser) -> None:
    command.add_argument("--stroke", metavar="MM", help="in place of the axis file's")
    command.add_argument("--length", metavar="MM", help="the shaft's overall length")
    command.add_argument("--mounting", help="fixed-free, supported-supported, fixed-supported or fixed-fixed")
    command.add_argument("--supports", metavar="FIXED[,FAR]", help="such as BK12,BF12")


def _detail_flags(command: ArgumentParser, *, more: str, less: str = _QUIET) -> None:
    command.set_defaults(detail="usual")
    flags = command.add_mutually_exclusive_group()
    flags.add_argument("-v", "--verbose", dest="detail", action="store_const", const="verbose", help=more)
    flags.add_argument("-q", "--quiet", dest="detail", action="store_const", const="quiet", help=less)


def _verdict_flags(command: ArgumentParser) -> None:
    _detail_flags(command, more="add every value, working, estimate, assumption and note")
    _strict_flag(command)


def _strict_flag(command: ArgumentParser) -> None:
    command.add_argument(
        "--strict", action="store_true", help="exit with 1 unless every check is made and passes"
    )


def _units_flag(command: ArgumentParser) -> None:
    command.add_argument(
        "--units",
        choices=("metric", "inch"),
        default="metric",
        help="inch shows and draws in inches, lbf and lbf·in; JSON and solids stay metric",
    )


def _filters(command: ArgumentParser) -> None:
    command.add_argument("--maker", help="such as THK; commas separate several")
    command.add_argument("--series", help="such as WTF; commas separate several")


def _design_commands(commands: Any) -> None:
    build = _command(commands, "build", "build:build", "check a screw, verify its solids and write them")
    build.add_argument("specs", nargs="+", metavar="SPEC", help=f"{_SPEC}; several get a folder each")
    build.add_argument("-o", "--output", type=Path, required=True, metavar="DIR")
    build.add_argument("--thread", choices=("smooth", "helical"), default="smooth", help="default: smooth")
    build.add_argument(
        "--format",
        default="step,stl",
        metavar="LIST",
        help="step, stl, 3mf, glb, brep; pdf, svg, dxf (drawing); html (report); csv (parts list); or all. "
        "Default: step,stl",
    )
    build.add_argument(
        "--position", metavar="MM", help="of the nut, from the stroke's start; default: its middle"
    )
    build.add_argument("--tolerance", metavar="MM", help="how far a mesh may stray from the solid")
    build.add_argument("--jobs", type=_count, metavar="N", help="specs built at once; default: one a core")
    _axis_keys(build)
    _verdict_flags(build)

    check = _command(commands, "check", "design:check", "check a screw against its duty")
    check.add_argument("spec", metavar="SPEC", help=_SPEC)
    check.add_argument("--report", type=Path, metavar="FILE.html", help="write the full report")
    _axis_keys(check)
    _verdict_flags(check)

    compare = _command(commands, "compare", "design:compare", "check several designs, side by side")
    compare.add_argument("specs", nargs="+", metavar="SPEC", help=f"{_SPEC}; two or more")
    compare.add_argument("--report", type=Path, metavar="FILE.html", help="write the comparison, with a plot")
    _axis_keys(compare)
    _strict_flag(compare)

    drawing = _command(commands, "drawing", "design:drawing", "draw the shaft for machining")
    drawing.add_argument("spec", metavar="SPEC", help=_SPEC)
    drawing.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FILE", help=".pdf, .svg or .dxf"
    )
    _axis_keys(drawing)
    _detail_flags(drawing, more="add the checks, as `check -v` prints them")

    select = _command(commands, "select", "select:select", "rank the screws that carry a duty")
    select.add_argument("spec", metavar="AXIS", help="an axis file")
    _filters(select)
    select.add_argument(
        "--type",
        choices=("ball", "rolled", "peeled", "ground", "roller", "lead"),
        help="of screw; lead screws only on request",
    )
    select.add_argument(
        "--motor",
        nargs="?",
        const="any",
        choices=("any", "stepper", "servo"),
        help="find each screw's smallest motor too",
    )
    select.add_argument("--ratio", action="store_true", help="find the belt's or the gear's ratio too")
    select.add_argument("--limit", type=_count, metavar="N", help="default: 15 in the table, all in JSON")
    select.add_argument("-o", "--output", type=Path, metavar="DIR", help="write each candidate's axis file")
    _detail_flags(
        select,
        more="try every screw, and give each candidate a row of its own",
        less="print only how many pass",
    )
    for command in (build, check, compare, drawing, select):
        _units_flag(command)


def _catalog_commands(commands: Any) -> None:
    show = _command(commands, "show", "catalog:show", "print a model's figures")
    show.add_argument("model", metavar="MODEL", help="a model or an order code")

    listing = _command(commands, "list", "catalog:listing", "list the catalogues' models")
    _filters(listing)
    listing.add_argument(
        "--kind",
        choices=("screw", "support", "shaft_end", "lock_nut", "bracket", "motor", "coupling", "belt"),
    )

    alike = _command(
        commands, "alternatives", "select:alternatives", "list screws that fit the same bore and holes"
    )
    alike.add_argument("model", metavar="MODEL", help="a model or an order code")
    for command in (show, listing, alike):
        _units_flag(command)

    sweep = _command(commands, "verify-catalog", "build:verify_catalog", "build and verify every model")
    _filters(sweep)
    sweep.add_argument("--jobs", type=_count, metavar="N", help="default: one a core")


def parser() -> ArgumentParser:
    main = _Parser(
        prog="screwcad",
        description="Size, check and model ball, roller and lead screw assemblies.",
        epilog=_EXIT,
    )
    main.add_argument("--version", action="version", version=f"screwcad {__version__}")
    commands = main.add_subparsers(title="commands", metavar="COMMAND", required=True)
    _design_commands(commands)
    _catalog_commands(commands)

    new = _command(commands, "new", "starters:new", "write a commented starter file", catalogs=False)
    new.add_argument("template", nargs="?", metavar="TEMPLATE", help="without one, they are listed")
    new.add_argument("file", nargs="?", type=Path, metavar="FILE", help="default: the template's name")
    _command(commands, "schema", "starters:schema", "print the axis file's JSON Schema", catalogs=False)

    freecad = _command(commands, "freecad", "freecad:manage", "install the FreeCAD workbench", catalogs=False)
    freecad.add_argument("action", choices=("install", "uninstall", "doctor"))
    freecad.add_argument(
        "--mod-dir", type=Path, metavar="DIR", help="FreeCAD's Mod folder; default: ask FreeCAD"
    )
    return main
