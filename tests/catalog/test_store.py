"""The copy of the shipped records on disk never changes a result."""

import hashlib
import pickle

import pytest

from screwcad.catalog import accuracy, shipped
from screwcad.catalog.methods import read_data
from screwcad.catalog.records import LockNut
from screwcad.catalog.store import fingerprint, stored

OLD, NEW = ([LockNut(model="N", thread="M10x1", diameter=size, length=8)] for size in (18, 19))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SCREWCAD_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_stored_records_equal_those_that_are_read():
    for path in shipped.texts():
        records = shipped.read(path).records
        stored("file", str(path).encode(), records.copy)
        assert stored("file", str(path).encode(), list) == records


def test_a_changed_catalogue_is_read_again():
    stored("file", fingerprint(["diameter: 18"]), OLD.copy)
    assert stored("file", fingerprint(["diameter: 18"]), NEW.copy) == OLD
    assert stored("file", fingerprint(["diameter: 19"]), NEW.copy) == NEW


@pytest.mark.parametrize("damage", [lambda data: data[:-9], lambda data: data.replace(b"M10", b"M12")])
def test_a_damaged_copy_is_not_used(folder, damage):
    stored("file", b"key", OLD.copy)
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert stored("file", b"key", NEW.copy) == NEW


def test_a_folder_that_cannot_be_written_is_no_error(folder):
    folder.write_text("in the way")
    assert stored("file", b"key", OLD.copy) == OLD


def _sealed(folder, data):
    """As someone would write it who knows how a copy is sealed."""
    folder.mkdir()
    seal = hashlib.sha256(b"key" + b"file" + data).hexdigest().encode()
    (folder / "file.data").write_bytes(seal + b"\n" + data)


def test_a_sealed_copy_is_read_as_data(folder):
    _sealed(folder, b'[["tuple",[1,"two"],[]]]')
    assert stored("file", b"key", NEW.copy) == (1, "two")


@pytest.mark.parametrize(
    "data",
    [
        pickle.dumps(OLD),
        b'[["pathlib.Path",{},[]]]',
        b'[["tuple",[null],[[0,7]]]]',
        b"[]",
        b"7",
        b"[" * 100_000,
    ],
    ids=["pickle", "foreign class", "missing part", "empty", "no list", "deep"],
)
def test_a_copy_that_is_not_our_data_is_not_used(folder, data):
    _sealed(folder, data)
    assert stored("file", b"key", NEW.copy) == NEW


def test_stored_rules_equal_those_that_are_read():
    read = [read_data("accuracy.yaml", accuracy._File) for _ in range(2)]
    assert read[0] is not read[1]
    assert read[0] == read[1]
