"""Where the screwcad core is. The user's preference or the installer's note says so, never a document."""

import json
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import FreeCAD

PACKAGE = Path(__file__).parent
ADDON = PACKAGE.parents[2]
PREFERENCES = "User parameter:BaseApp/Preferences/Mod/screwcad"
translate = FreeCAD.Qt.translate


class ScrewcadError(RuntimeError):
    """Bad input, or a core that does not answer. `place` is the key at fault, if that is known."""

    def __init__(self, cause: str, place: str | None = None) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place


class CoreMissing(ScrewcadError):
    def __init__(self, detail: str = "") -> None:
        text = translate("screwcad", "The screwcad core is missing. Install it with: {command}")
        super().__init__("\n".join(filter(None, (text.format(command=install_command()), detail))))
        self.detail = detail


class Cancelled(ScrewcadError):
    def __init__(self) -> None:
        super().__init__(translate("screwcad", "Cancelled. The last good shape is kept."))


def preferences() -> Any:
    return FreeCAD.ParamGet(PREFERENCES)


@cache
def version() -> str:
    return str(FreeCAD.Metadata(str(ADDON / "package.xml")).Version)


def _is_repository() -> bool:
    """The Addon Manager brings the whole repository, so the core's source is at hand."""
    return (ADDON / "pyproject.toml").is_file()


def _installers_note() -> dict[str, str]:
    # An update by the Addon Manager deletes the add-on's folder, so that copy's note lies beside it.
    outer = [ADDON.with_name("screwcad-core.json")] if _is_repository() else []
    for note in (*outer, ADDON / "core.json"):
        with suppress(OSError, ValueError, TypeError):
            return dict(json.loads(note.read_text("utf-8")))
    return {}


def _installers_python() -> str | None:
    note = _installers_note()
    if note.get("version", version()) != version():
        text = translate("screwcad", "The workbench is now version {new}, and its core is still {old}.")
        raise CoreMissing(text.format(new=version(), old=note["version"]))
    return note.get("python")


def install_command() -> str:
    if _is_repository():
        return f'uv run --no-project "{PACKAGE.parents[1] / "install_core.py"}"'
    return _installers_note().get("install", "screwcad freecad install")


def _in_flatpak() -> bool:
    return "FLATPAK_ID" in os.environ


def worker_command() -> list[str]:
    if os.environ.get("SNAP_NAME", "").startswith("freecad"):
        raise ScrewcadError(translate("screwcad", "FreeCAD's Snap cannot start screwcad. Use another build."))
    python = preferences().GetString("Python").strip() or _installers_python()
    # A Flatpak cannot see the host's files.
    if not python or not (_in_flatpak() or Path(python).is_file()):
        raise CoreMissing(translate("screwcad", "There is no {path}.").format(path=python) if python else "")
    host = ["flatpak-spawn", "--host", "--watch-bus"] if _in_flatpak() else []
    # Neither FreeCAD's variables nor the working folder. -I would hide a `pip install --user` as well.
    return [*host, python, "-E", "-P", "-m", "screwcad.worker"]


def worker_environment() -> dict[str, str]:
    """Without the paths by which FreeCAD's bundles would lend the worker their own Python and kernel."""
    lent = ("PYTHON", "LD_LIBRARY_PATH", "DYLD_", "QT_", "CSF_", "CASROOT", "MPLBACKEND")
    kept = {
        name: value
        for name, value in os.environ.items()
        if name == "PYTHONUSERBASE" or not name.startswith(lent)
    }
    if sys.platform == "win32":
        # Windows looks for DLLs along the PATH, to which FreeCAD adds its own folders.
        home = Path(FreeCAD.getHomePath())
        folders = kept.get("PATH", "").split(os.pathsep)
        kept["PATH"] = os.pathsep.join(each for each in folders if not Path(each).is_relative_to(home))
    return kept
