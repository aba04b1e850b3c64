"""Put the workbench into FreeCAD's add-on folder, take it out again, and say what is wrong with it."""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from importlib.metadata import distribution
from pathlib import Path
from typing import Any
from urllib.parse import urlparse
from urllib.request import url2pathname

from screwcad import __version__
from screwcad.errors import InputError
from screwcad.files import scratch_in, write_file
from screwcad.resources import data_dir
from screwcad.stopping import uninterrupted
from screwcad.worker.protocol import PROTOCOL

ModDir = str | os.PathLike[str] | None
_NAME, _WORKBENCH, _MANIFEST, _NOTE = "screwcad", "freecad_workbench", "package.xml", "core.json"
#: Beside the Addon Manager's copy, whose folder an update deletes.
_OUTER_NOTE = "screwcad-core.json"
#: As the workbench starts its worker.
_PYTHON_FLAGS = ("-E", "-P")
_PROGRAMS = ("freecadcmd", "FreeCADCmd")
_SECONDS = 60
_SNAP = "FreeCAD's Snap cannot start programs outside itself. Use the AppImage, Flatpak or conda-forge build."
_ONLY_SNAP = f"{_SNAP} Start that once, and then run `screwcad freecad install`."
_FLATPAK = "Flatpak needs: flatpak override --user --talk-name=org.freedesktop.Flatpak {}"
_SNAP_PROGRAMS = Path("/snap/bin")


def _profile_roots() -> list[Path]:
    """Where FreeCAD keeps a user's data on this system; the usual place first."""
    home = Path.home()
    if sys.platform == "win32":
        return [Path(os.environ.get("APPDATA") or home / "AppData/Roaming") / "FreeCAD"]
    if sys.platform == "darwin":
        return [home / "Library/Application Support/FreeCAD"]
    usual = Path(os.environ.get("XDG_DATA_HOME") or home / ".local/share") / "FreeCAD"
    flatpaks = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
    return [usual, *(home / ".var/app" / name / "data/FreeCAD" for name in flatpaks)]


def _asked_of_freecad() -> list[Path]:
    """The profile of a FreeCAD on the PATH, which only it knows for sure."""
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if not program:
        return []
    script = "import FreeCAD; print('<<' + FreeCAD.getUserAppDataDir().encode().hex() + '>>')"
    try:
        run = subprocess.run([program, "-c", script], input=b"", capture_output=True, timeout=_SECONDS)
    except (OSError, subprocess.TimeoutExpired):
        return []
    return [
        Path(bytes.fromhex(text.decode()).decode()) for text in re.findall(b"<<([0-9a-f]+)>>", run.stdout)
    ]


def mod_dirs(mod_dir: ModDir = None) -> list[Path]:
    """The given folder, or the add-on folder of every FreeCAD profile that this user has."""
    if mod_dir is not None:
        return [Path(mod_dir).expanduser().absolute()]
    if home := os.environ.get("FREECAD_USER_DATA") or os.environ.get("FREECAD_USER_HOME"):
        return [Path(home).absolute() / "Mod"]
    profiles, roots = _asked_of_freecad(), _profile_roots()
    for root in (root for root in roots if root.is_dir()):
        # From 1.1 on each version has a folder of its own; 1.0 uses the root.
        versions = [each for each in sorted(root.glob("v*-*")) if re.fullmatch(r"v\d+-\d+", each.name)]
        profiles += [
            *versions,
            *([root] if not versions or any((root / each).exists() for each in ("Mod", "Macro")) else []),
        ]
    if not profiles and not _has_snap():
        # FreeCAD has never run: either version may be the first.
        profiles = [roots[0], roots[0] / "v1-1"]
    return [profile / "Mod" for profile in dict.fromkeys(profiles) if not _in_snap(profile)]


def _in_snap(folder: Path) -> bool:
    """A Snap keeps its profile in ~/snap/NAME/common, or in ~/snap/NAME/REVISION."""
    return bool(re.search(r"/snap/freecad[^/]*/(common|current|x?\d+)/", f"{folder.as_posix()}/"))


def _has_snap() -> bool:
    return any(Path.home().glob("snap/freecad*")) or any(_SNAP_PROGRAMS.glob("freecad*"))


def _sandbox_notes(addons: list[Path], mod_dir: ModDir) -> list[str]:
    flatpaks = [addon.parts[addon.parts.index(".var") + 2] for addon in addons if "/.var/app/" in str(addon)]
    snap = mod_dir is None and _has_snap()
    return [*map(_FLATPAK.format, dict.fromkeys(flatpaks)), *([_SNAP] if snap else [])]


def _install_command() -> str:
    """What puts this core back, should it be removed."""
    origin = json.loads(distribution(_NAME).read_text("direct_url.json") or "{}")
    url = origin.get("url", _NAME)
    if "dir_info" in origin:
        return f'uv run --no-dev --project "{url2pathname(urlparse(url).path)}" screwcad freecad install'
    source = f"git+{url}" if "vcs_info" in origin else url
    python = ".".join(platform.python_version_tuple()[:2])
    # On two lines, since Windows PowerShell has no `&&`.
    first = [f'uv tool install --python {python} --compile-bytecode "{source}"'] if origin else []
    return "\n".join([*first, "screwcad freecad install"])


def _is_repository(addon: Path) -> bool:
    """The Addon Manager's copy, or a developer's checkout: not ours to replace or delete."""
    return (addon / "pyproject.toml").is_file() and (addon / _WORKBENCH).is_dir()


def _note_of(addon: Path) -> Path:
    return addon.with_name(_OUTER_NOTE) if _is_repository(addon) else addon / _NOTE


def _differs(addon: Path) -> bool:
    source = data_dir(_WORKBENCH)
    pairs = [(file, addon / _WORKBENCH / file.relative_to(source)) for file in source.rglob("*.py")]
    # Git on Windows changes the ends of lines.
    return not all(
        copy.is_file() and copy.read_bytes().splitlines() == file.read_bytes().splitlines()
        for file, copy in pairs
    )


def _core_faults(addon: Path, python: str) -> list[str]:
    """Of the core that serves the Addon Manager's copy."""
    if not _is_repository(addon):
        return []
    script = addon / _WORKBENCH / "install_core.py"
    command = f'uv run --no-project "{script}"'
    remedy = f"Run: {command}" if script.is_file() else "Update it with the Addon Manager."
    if _differs(addon):
        return [f"The workbench in {addon} is not that of this screwcad. {remedy}"]
    if Path(python).is_relative_to(addon):
        return [f"The core lies in {addon}, where an update by the Addon Manager deletes it. {remedy}"]
    return []


def _require_ours(addon: Path) -> None:
    if addon.is_symlink() or (addon.exists() and not (addon / _NOTE).is_file()):
        raise InputError("this was not put here by screwcad. Move it away first.", str(addon))


def _copy(addon: Path, note: str) -> None:
    """Real files, since FreeCAD restores objects only from modules that lie in its add-on folders."""
    addon.parent.mkdir(parents=True, exist_ok=True)
    with scratch_in(addon.parent) as stage, uninterrupted():
        new, old = stage / "new", stage / "old"
        shutil.copytree(data_dir(_WORKBENCH), new / _WORKBENCH, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copyfile(data_dir(_MANIFEST), new / _MANIFEST)
        (new / _NOTE).write_text(note, "utf-8")
        if addon.exists():
            addon.rename(old)
        try:
            new.rename(addon)
        except BaseException:
            if old.exists():
                old.rename(addon)
            raise


def install(mod_dir: ModDir = None) -> dict[str, Any]:
    """Copy the workbench, and note this interpreter in it."""
    addons = [folder / _NAME for folder in mod_dirs(mod_dir)]
    if not addons or any(map(_in_snap, addons)):
        raise InputError(_ONLY_SNAP)
    note = json.dumps(
        {"python": sys.executable, "version": __version__, "install": _install_command()}, indent=2
    )
    for addon in (addon for addon in addons if not _is_repository(addon)):
        _require_ours(addon)
    for addon in addons:
        try:
            write_file(_note_of(addon), note) if _is_repository(addon) else _copy(addon, note)
        except OSError as error:
            raise InputError(f"cannot write here: {error.strerror or error}.", str(addon.parent)) from None
    lines = [f"Installed the workbench in {addon}" for addon in addons]
    lines += [fault for addon in addons for fault in _core_faults(addon, sys.executable)]
    lines += ["Restart FreeCAD and choose the screwcad workbench.", *_sandbox_notes(addons, mod_dir)]
    message = "\n".join(lines)
    return {"installed": [str(addon) for addon in addons], "python": sys.executable, "message": message}


def uninstall(mod_dir: ModDir = None) -> dict[str, Any]:
    removed, lines = [], []
    for addon in (folder / _NAME for folder in mod_dirs(mod_dir)):
        if not addon.exists():
            # The Addon Manager has removed its copy, and knows nothing of the note.
            with suppress(OSError):
                addon.with_name(_OUTER_NOTE).unlink()
            continue
        if _is_repository(addon):
            lines.append(f"Left {addon}: remove it with FreeCAD's Addon Manager.")
            continue
        _require_ours(addon)
        try:
            shutil.rmtree(addon)
        except OSError as error:
            raise InputError(f"cannot remove this: {error.strerror}.", str(addon)) from None
        removed.append(str(addon))
        lines.append(f"Removed {addon}")
    return {"removed": removed, "message": "\n".join(lines) or "The workbench is not installed."}


def _worker_fault(python: str) -> str | None:
    """Why this interpreter's worker cannot build, if it cannot."""
    request = json.dumps({"protocol": PROTOCOL, "operation": "warm", "arguments": {}})
    script = "import sys; from screwcad.worker.operations import answer; print(answer(sys.argv[1]).decode())"
    try:
        run = subprocess.run(
            [python, *_PYTHON_FLAGS, "-c", script, request], capture_output=True, timeout=2 * _SECONDS
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(getattr(error, "strerror", None) or error)
    if b'{"result"' in run.stdout:
        return None
    return (
        "".join((run.stdout or run.stderr).decode(errors="replace").strip().splitlines()[-1:]) or "it stopped"
    )


def _problems(addon: Path) -> list[str]:
    if _in_snap(addon):
        return [_SNAP]
    again = "Run `screwcad freecad install`."
    note = _note_of(addon) if _note_of(addon).exists() else addon / _NOTE
    try:
        python = str(json.loads(note.read_text("utf-8"))["python"])
    except (OSError, ValueError, KeyError, TypeError):
        return [
            f"{'The core is not noted in' if addon.exists() else 'There is no workbench in'} {addon}. {again}"
        ]
    problems = _core_faults(addon, python)
    if not _is_repository(addon) and _differs(addon):
        problems.append(f"The workbench in {addon} is not that of this screwcad. {again}")
    if (addon / "ADDON_DISABLED").exists():
        problems.append(f"The workbench in {addon} is disabled. Enable it in the Addon Manager.")
    if fault := _worker_fault(python):
        problems.append(f"The worker does not run with {python}: {fault}. {again}")
    return problems


def doctor(mod_dir: ModDir = None) -> dict[str, Any]:
    """Whether the workbench is there, is this version's, and can start its worker."""
    found = {folder / _NAME: _problems(folder / _NAME) for folder in mod_dirs(mod_dir)}
    problems = [problem for each in found.values() for problem in each] if found else [_SNAP]
    lines = [f"The workbench in {addon} works." for addon, each in found.items() if not each]
    lines += _sandbox_notes(list(found), mod_dir) if found else []
    return {"ok": not problems, "problems": problems, "message": "\n".join([*lines, *problems])}
