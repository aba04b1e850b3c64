"""The `screwcad` command: a thin front on the jobs. Each command imports what it needs when it runs."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress
from importlib import import_module

from screwcad.cli.arguments import parser
from screwcad.cli.outcome import NOT_DONE, error_json, json_pieces
from screwcad.cli.streams import complain, prepare, say
from screwcad.errors import InputError
from screwcad.faults import explained, unexpected
from screwcad.stopping import handle_signals

_INTERRUPTED = 130


def _command(argv: list[str]) -> int:
    try:
        with redirect_stdout(io.StringIO()) as usage:
            arguments = parser().parse_args(argv or ["--help"])
    except SystemExit:
        say(usage.getvalue(), end="")
        raise
    module, _, function = arguments.run.partition(":")
    outcome = getattr(import_module(f"screwcad.cli.{module}"), function)(arguments)
    if arguments.json:
        # Indenting is several times slower, and of no use to a program.
        say(*json_pieces(outcome.data(), indented=sys.stdout.isatty()))
    else:
        say(outcome.text())
    return int(outcome.status)


def _refuse(error: InputError, argv: list[str]) -> int:
    complain(error)
    if "--json" in argv:
        with suppress(InputError):
            say(*json_pieces(error_json(error), indented=True))
    return NOT_DONE


def main(argv: Sequence[str] | None = None, *, last_resort: bool = False) -> int:
    """`last_resort`: report a bug too. Python's status for one is 1, which would say that a check failed."""
    argv = sys.argv[1:] if argv is None else list(argv)
    prepare()
    try:
        return _command(argv)
    except KeyboardInterrupt as stop:
        complain("interrupted.")
        return getattr(stop, "status", _INTERRUPTED)
    except Exception as error:
        known = explained(error)
        if known is not error and os.environ.get("SCREWCAD_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        if not (known or last_resort):
            raise
        known = known or unexpected(error)
    return _refuse(known, argv)


def run() -> int:
    """`main`, for a process that ends with it."""
    # Loading the CAD kernel makes a million lasting objects, which the collector would visit again and again.
    gc.set_threshold(200_000, 50, 50)
    # The matrices are small, and starting threads for them costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would search every installed package for plugins, of which we use none.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    handle_signals("screwcad: interrupted.\n")
    status = main(last_resort=True)
    gc.freeze()
    return status
