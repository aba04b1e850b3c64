"""The worker's protocol, without FreeCAD."""

import ast
import json
import runpy
import subprocess
import sys

import pytest
import yaml

from screwcad.catalog.index import Catalog
from screwcad.catalog.records import Record
from screwcad.catalog.tables import read_tables
from screwcad.resources import data_dir
from screwcad.worker.operations import answer
from screwcad.worker.protocol import PROTOCOL
from screwcad.worker.rows import as_records, as_rows, catalogue_file

SPEC = {"screw": "WTF2040-2", "stroke": 300}


def request(operation, **arguments):
    return json.dumps({"protocol": PROTOCOL, "operation": operation, "arguments": arguments}).encode()


def ask(operation, **arguments):
    return json.loads(answer(request(operation, **arguments)))


def test_it_answers_line_by_line_without_the_kernel_and_ends_with_its_pipe(tmp_path):
    command = [sys.executable, "-E", "-P", "-X", "importtime", "-m", "screwcad.worker"]
    with (tmp_path / "log").open("w+b") as log:
        worker = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log)
        replies = []
        for line in (
            b"not JSON",
            request("no such"),
            b'{"protocol": 0}',
            request("check", spec=SPEC, rows=[]),
        ):
            worker.stdin.write(line + b"\n")
            worker.stdin.flush()
            replies.append(json.loads(worker.stdout.readline()))
        worker.communicate(timeout=60)
        log.seek(0)
        imported = log.read()
    assert [next(iter(reply)) for reply in replies] == ["fault", "fault", "error", "result"]
    assert b"screwcad.checks" in imported and b"cadquery" not in imported
    assert worker.returncode == 0


def test_bad_input_keeps_its_place():
    assert ask("check", spec=SPEC | {"stroke": "3 kg"}, rows=[])["error"]["place"] == "stroke"


def test_a_spec_that_is_no_dict_is_never_opened(tmp_path):
    (tmp_path / "axis.json").write_text(json.dumps(SPEC))
    assert "result" in ask("open_spec", spec=str(tmp_path / "axis.json"))
    assert "damaged" in ask("check", spec=str(tmp_path / "axis.json"), rows=[])["error"]["cause"]


def test_only_the_shapes_that_the_caller_lacks_are_sent():
    arguments = {"rows": [], "thread": "smooth", "position": 0}
    first = ask("build", spec=SPEC, have=[], **arguments)["result"]
    longer = ask("build", spec=SPEC | {"stroke": 400}, have=list(first["shapes"]), **arguments)["result"]
    assert set(first["shapes"]) == {part["shape"] for part in first["parts"].values()}
    assert list(longer["shapes"]) == [longer["parts"]["shaft"]["shape"]]


@pytest.mark.parametrize("screw", ["WTF2550-2", "SFU1605", "BNK1202-3RRG0+254LC5Y", "SRF 30x5"])
def test_the_rows_that_a_document_holds_change_nothing(screw):
    first = ask("check", spec={"screw": screw}, rows=[])["result"]
    assert ask("check", spec={"screw": screw}, rows=first["rows"])["result"] == first


def test_every_shipped_record_comes_back_from_a_document_as_it_was():
    records = Catalog().all(Record)
    assert as_records(json.loads(json.dumps(as_rows(records)))) == records


def test_a_record_of_each_series_comes_back_from_an_exported_catalogue():
    for record in {
        (each.kind, each.series, bool(each.doubts)): each for each in Catalog().all(Record)
    }.values():
        text = yaml.safe_dump(catalogue_file([record]))
        (again,) = read_tables(text, "exported.yaml", None).records
        # A blank cell is no figure.
        assert again.model_dump(exclude={"other"}) == record.model_dump(exclude={"other"})


def test_the_workbench_imports_only_the_standard_library_and_freecad():
    imported = set()
    for file in data_dir("freecad_workbench").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"), feature_version=(3, 10))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level and file.name != "protocol.py":
                imported.add(node.module.split(".")[0])
    # The protocol's types are imported for mypy alone.
    protocol = runpy.run_path(str(data_dir("freecad_workbench") / "freecad/screwcad/protocol.py"))
    assert protocol["PROTOCOL"] == PROTOCOL and "Operations" not in protocol
    # Every FreeCAD brings these.
    assert imported - sys.stdlib_module_names == {"FreeCAD", "FreeCADGui", "Part", "PySide", "pivy", "numpy"}


def test_a_figure_comes_in_the_unit_of_its_property():
    duty = {"mass": "20 lb", "speed": "10 m/min", "acceleration": "1 m/s^2"}
    spelled = ask("open_spec", spec=SPEC | {"duty": duty})["result"]["spec"]["duty"]
    units = {key["key"]: key.get("unit") for key in ask("keys")["result"]}
    assert {key: spelled[key].split()[1] for key in duty} == {key: units[f"duty.{key}"] for key in duty}
    assert float(spelled["speed"].split()[0]) == pytest.approx(10000 / 60)


def test_flanged_screws_do_not_use_up_the_limit_of_those_on_feet():
    duty = {"orientation": "vertical", "mass": 120, "speed": "150 mm/s", "acceleration_time": 0.2}
    spec = {"stroke": 600, "duty": duty, "require": {"life": "20000 h"}}
    arguments = {"spec": spec, "rows": [], "series": None, "limit": 5, "feet": True}
    found = ask("select", maker=None, **arguments)["result"]
    mounts = [each["datums"][each["mount"]]["direction"] for each in found["candidates"]]
    assert mounts == [[0, 0, -1]] * 5 and not found["footless"]
    assert ask("select", maker="Ewellix", **arguments)["result"]["footless"]
