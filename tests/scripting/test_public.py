"""The public names: their reference, their types, and the example that sweeps."""

import inspect
import re
import runpy
from pathlib import Path

import pytest

import screwcad

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "api.md").read_text("utf-8")
USER = Path(__file__).with_name("typed_user.py")
PUBLIC = {name: getattr(screwcad, name) for name in screwcad.__all__ if name != "parts"} | {
    f"parts.{name}": getattr(screwcad.parts, name) for name in screwcad.parts.__all__
}
METHODS = {name: getattr(screwcad.Design, name) for name in ("at", "assembly", "cutter", "write")}
FUNCTIONS = {name: thing for name, thing in (PUBLIC | METHODS).items() if inspect.isfunction(thing)}


def test_the_reference_is_current():
    assert runpy.run_path(str(ROOT / "docs" / "render_api.py"))["page"]() == PAGE, "run docs/render_api.py"


def test_the_reference_describes_every_public_name():
    described = re.findall(r"^### `(.*)`\n\n(?:```(?s:.*?)```\n\n)?[`\w]", PAGE, re.MULTILINE)
    assert sorted([*described, "Spec"]) == sorted(PUBLIC)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_reference_shows_which_parameters_are_keyword_only(name):
    start = "- `" if name in METHODS else ""
    (text,) = re.findall(rf"^{start}{name.removeprefix('parts.')}\((.*?)\) -> ", PAGE, re.M | re.S)
    before, _, after = (re.findall(r"(\w+):", part) for part in text.partition("*"))
    parameters = [
        each for each in inspect.signature(FUNCTIONS[name]).parameters.values() if each.name != "self"
    ]
    assert before == [each.name for each in parameters if each.kind != each.KEYWORD_ONLY]
    assert after == [each.name for each in parameters if each.kind == each.KEYWORD_ONLY]


def test_the_typed_script_uses_every_public_name_and_runs(tmp_path):
    assert [name for name in PUBLIC if not re.search(rf"\b{name}\b", USER.read_text("utf-8"))] == []
    runpy.run_path(str(USER))["main"](tmp_path)
    assert (tmp_path / "parts.csv").exists()


def test_the_sweep_plots_a_thrust_that_falls_as_the_lead_grows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    made = runpy.run_path(str(ROOT / "examples" / "lead_and_motor.py"))
    assert (tmp_path / "lead-and-motor.png").read_bytes().startswith(b"\x89PNG")
    assert len(made["thrusts"].lines) == 3
    for line in made["thrusts"].lines:
        # F = 2π·η·T / lead, with the same torque for each lead.
        work = [lead * thrust for lead, thrust in line.get_xydata()]
        assert list(line.get_xdata()) == [4, 5, 10, 16] and work == pytest.approx([work[0]] * 4, rel=0.01)
