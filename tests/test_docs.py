"""Every command, script and axis file in the README, the manual and examples/ runs."""

import ast
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

import screwcad
from screwcad.cli import main

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
#: A FreeCAD macro is fenced `py`, and tests/freecad runs it.
BLOCK = re.compile(r"^```(console|python|yaml|csv)\n(.*?)^```", re.MULTILINE | re.DOTALL)
#: A block whose first line is `# NAME.yaml` is that file, for the blocks after it.
FILE_NAME = re.compile(r"# ([\w./-]+\.(?:yaml|csv))\b")


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for name in ("HOME", "APPDATA", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "FREECAD_USER_HOME"):
        monkeypatch.setenv(name, str(tmp_path))


def run_command(line, shown, capfd):
    """Lines that the page shows under a command must be among those that it prints."""
    words = shlex.split(line, comments=True)
    arguments = words[words.index("screwcad") + 1 :]
    if arguments == ["verify-catalog"]:
        # CI runs all of it, on its own.
        arguments += ["--series", "MTF"]
    status = main(arguments)
    printed = capfd.readouterr()
    expected = int(match[1]) if (match := re.search(r"# exits? (\d)", line)) else 0
    # `doctor` reports on the machine, which may have no FreeCAD.
    assert status == expected or "doctor" in arguments, f"{line}\n{printed.err}"
    text = " ".join((printed.out + printed.err).split())
    assert [row for row in shown if row != "..." and " ".join(row.split()) not in text] == []


def run_block(kind, text, names, capfd):
    named = FILE_NAME.match(text)
    if kind == "console":
        for command in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
            line, *shown = command.splitlines()
            run_command(line, [row for row in shown if row.strip()], capfd)
    elif kind == "python":
        exec(text, names)
    elif kind in ("yaml", "csv"):
        path = Path(named[1] if named else f"block.{kind}")
        path.write_text(text, "utf-8")
        if kind == "csv" or "screwcad_catalog" in text:
            assert screwcad.load({}, catalogs=[path]).catalog.own
        elif screwcad.load(path).screw:
            assert screwcad.check(path).verdict != "fail"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_page_runs_and_its_links_lead_somewhere(page, capfd):
    text, names = page.read_text("utf-8"), {}
    for kind, block in BLOCK.findall(text):
        run_block(kind, block, names, capfd)
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.name)
def test_an_example_axis_passes(path):
    axis = screwcad.load(path)
    assert (screwcad.check(axis) if axis.screw else screwcad.select(axis, series="BLK")[0]).verdict == "pass"


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.py")), ids=lambda path: path.name)
def test_an_example_script_writes_its_file(path):
    runpy.run_path(str(path), run_name="__main__")
    assert [*Path().glob("*.step"), *Path().glob("*.png")]


def _macros():
    """Each public function of the workbench as a call. FreeCAD is not needed to read them."""
    package = ROOT / "freecad_workbench" / "freecad" / "screwcad"

    def body(module):
        return ast.parse((package / f"{module.replace('.', '/')}.py").read_text("utf-8")).body

    for imported in body("__init__"):
        if isinstance(imported, ast.ImportFrom) and imported.module:
            names = {each.name for each in imported.names}
            for node in body(imported.module):
                if isinstance(node, ast.FunctionDef) and node.name in names:
                    for argument in (*node.args.args, *node.args.kwonlyargs):
                        argument.annotation = None
                    yield f"{node.name}({ast.unparse(node.args)})"


def test_the_manual_gives_each_macro_with_its_real_parameters():
    page = (ROOT / "docs" / "freecad-macros.md").read_text("utf-8")
    assert set(re.findall(r"^\| `(.*?)` \|", page, re.MULTILINE)) == set(_macros())
