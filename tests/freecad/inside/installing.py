"""Finding the core and starting it, as it is installed on other machines."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import FreeCAD
from freecad.screwcad import core
from freecad.screwcad.client import Worker
from helpers import SETTINGS, other_freecad, refused, same

_HELLO = """
from freecad.screwcad import ScrewcadError
from freecad.screwcad.client import checker
try:
    answer = checker.ask.hello()["python"]
except ScrewcadError as error:
    answer = str(error)
"""


def _python(*arguments, python=SETTINGS["python"]):
    return subprocess.check_output([python, *arguments], env=core.worker_environment(), text=True).strip()


def the_core_outlasts_an_update_and_a_new_version_asks_for_its_own():
    addon = Path("updated", "Mod", "screwcad").absolute()

    def unpack():
        shutil.rmtree(addon, ignore_errors=True)
        shutil.copytree(core.ADDON, addon, ignore=shutil.ignore_patterns("core.json"))
        (addon / "pyproject.toml").touch()

    unpack()
    _python("-m", "screwcad", "freecad", "install", "--mod-dir", str(addon.parent))
    unpack()
    same(other_freecad(_HELLO, "updated"), SETTINGS["python"])
    manifest = addon / "package.xml"
    manifest.write_text(manifest.read_text().replace(f">{core.version()}<", ">99.0.0<"))
    said = other_freecad(_HELLO, "updated")
    assert "install_core.py" in said and "now version 99.0.0" in said, said


def a_core_in_the_users_site_is_found_and_the_working_folder_is_not_searched():
    facts = "import json, sys; print(json.dumps([sys._base_executable, sys.path]))"
    bare, paths = json.loads(_python("-I", "-c", facts))
    worker = Worker()
    with patch.dict(os.environ, PYTHONUSERBASE=str(Path("user base").absolute())):
        site = Path(_python("-c", "import site; print(site.getusersitepackages())", python=bare))
        site.mkdir(parents=True)
        (site / "core.pth").write_text("\n".join(paths))
        Path("queue.py").write_text("raise SystemExit('the working folder was searched')")
        try:
            core.preferences().SetString("Python", bare)
            same(worker.ask.hello()["python"], bare)
        finally:
            core.preferences().RemString("Python")
            Path("queue.py").unlink()
    worker.process.kill()


def on_windows_freecads_folders_leave_the_workers_path():
    path = os.pathsep.join([str(Path(FreeCAD.getHomePath(), "bin")), "/mine"])
    with patch.object(core, "sys", SimpleNamespace(platform="win32")), patch.dict(os.environ, PATH=path):
        same(core.worker_environment()["PATH"], "/mine")


def any_snap_is_refused():
    with patch.dict(os.environ, SNAP_NAME="freecad-realthunder"), refused("Snap cannot start"):
        core.worker_command()
