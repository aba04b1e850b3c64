"""The Snap, the Flatpak, the Addon Manager and Windows."""

import ctypes
import shutil
from types import SimpleNamespace

import pytest

from screwcad import freecad_install
from screwcad.errors import InputError
from screwcad.freecad_install import doctor, install, uninstall
from screwcad.resources import data_dir
from screwcad.worker import __main__ as worker
from tests.freecad.test_install import home, on  # noqa: F401


@pytest.fixture
def linux(home, monkeypatch):  # noqa: F811
    on(monkeypatch, "linux")
    monkeypatch.setattr(freecad_install, "_SNAP_PROGRAMS", home / "snap-bin")
    return home


@pytest.mark.parametrize("sign", ["snap/freecad/common", "snap/freecad-realthunder/12", "snap-bin/freecad"])
def test_a_snap_alone_is_refused(linux, sign):
    (linux / sign).mkdir(parents=True)
    with pytest.raises(InputError, match="Snap cannot start"):
        install()
    assert not (linux / ".local").exists() and not doctor()["ok"]


def test_a_snaps_folder_is_refused_however_it_is_named(linux, monkeypatch):
    profile = linux / "snap/freecad/common"
    monkeypatch.setenv("FREECAD_USER_HOME", str(profile))
    for folder in (None, profile / "Mod"):
        with pytest.raises(InputError, match="Snap cannot start"):
            install(folder)
        assert "Snap cannot start" in doctor(folder)["problems"][0]
    assert not profile.exists()


def test_beside_a_snap_a_flatpak_is_served_and_both_are_mentioned(linux):
    profile = linux / ".var/app/org.freecadweb.FreeCAD/data/FreeCAD"
    for folder in (profile, linux / "snap/freecad/common"):
        folder.mkdir(parents=True)
    result = install()
    assert result["installed"] == [str(profile / "Mod/screwcad")]
    assert "Flatpak org.freecadweb.FreeCAD" in result["message"] and "Snap cannot" in result["message"]


@pytest.fixture
def addon(tmp_path):
    addon = tmp_path / "screwcad"
    shutil.copytree(data_dir("freecad_workbench"), addon / "freecad_workbench")
    (addon / "pyproject.toml").touch()
    return addon


def test_nothing_is_put_into_the_addon_managers_folder(addon):
    before = set(addon.rglob("*"))
    install(addon.parent)
    assert set(addon.rglob("*")) == before
    shutil.rmtree(addon)
    uninstall(addon.parent)
    assert not list(addon.parent.iterdir())


def test_a_core_that_differs_from_the_addon_is_given_the_command(addon):
    client = addon / "freecad_workbench/freecad/screwcad/client.py"
    client.write_bytes(client.read_bytes().replace(b"\n", b"\r\n"))
    assert "install_core.py" not in install(addon.parent)["message"]
    client.write_text("# Another version.")
    assert "install_core.py" in install(addon.parent)["message"]


def test_a_core_inside_the_addon_is_given_the_command(addon, monkeypatch):
    monkeypatch.setattr("sys.executable", str(addon / ".venv/bin/python"))
    message = install(addon.parent)["message"]
    assert "deletes it" in message and "install_core.py" in message


def test_on_windows_the_worker_drops_the_dll_directory_that_it_inherits(monkeypatch):
    calls = []
    windll = SimpleNamespace(kernel32=SimpleNamespace(SetDllDirectoryW=calls.append))
    monkeypatch.setattr(ctypes, "windll", windll, raising=False)
    monkeypatch.setattr(worker, "sys", SimpleNamespace(platform="win32"))
    worker._stand_apart()
    assert calls == [None]
