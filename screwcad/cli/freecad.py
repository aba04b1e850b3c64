"""`freecad install`, `uninstall` and `doctor`."""

from argparse import Namespace

from screwcad import freecad_install
from screwcad.cli.outcome import DONE, FAILED, Outcome
from screwcad.stopping import unwinding


def manage(arguments: Namespace) -> Outcome:
    with unwinding():
        result = getattr(freecad_install, arguments.action)(arguments.mod_dir)
    return Outcome(lambda: result, lambda: result["message"], DONE if result.get("ok", True) else FAILED)
