"""What the import contracts cannot see: who names a maker, which ids have words, and rings of imports."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from screwcad import messages
from screwcad.catalog.index import Catalog
from screwcad.catalog.records import Screw

ROOT = Path(__file__).parent.parent
CORE, WORKBENCH = ROOT / "screwcad", ROOT / "freecad_workbench"


def nodes(folder, *, but=()):
    for path in sorted(folder.rglob("*.py")):
        if path.relative_to(folder).parts[0] not in but:
            for node in ast.walk(ast.parse(path.read_text("utf-8"))):
                yield f"{path.relative_to(ROOT)}:{getattr(node, 'lineno', 0)}", node


def compared_words(*, but):
    """Each text that some logic tests for, with its place."""
    for place, node in nodes(CORE, but=but):
        if isinstance(node, ast.Compare | ast.MatchValue):
            for each in ast.walk(node):
                # `lead` is a screw's figure too, and a technology only where it is compared with one.
                word = each.value if isinstance(each, ast.Constant) else None
                if isinstance(word, str) and (word != "lead" or "technology" in ast.unparse(node)):
                    yield place, word


@pytest.mark.parametrize(("field", "room"), [("maker", "makers"), ("technology", "technologies")])
def test_only_its_own_package_asks_for_a_maker_or_a_technology(field, room):
    names = {getattr(screw, field) for screw in Catalog().all(Screw)}
    assert len(names) > 3
    assert [(place, word) for place, word in compared_words(but=[room]) if word in names] == []


def test_no_logic_tests_for_a_sentence():
    assert [(place, word) for place, word in compared_words(but=["reading"]) if word.count(" ") > 1] == []


@pytest.mark.parametrize(
    ("function", "words"), [("notice", messages.NOTICES), ("estimate", messages.ESTIMATES)]
)
def test_each_id_has_its_words_and_is_given_their_facts(function, words):
    calls = [
        (place, node)
        for place, node in nodes(CORE)
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", None) == function
        and isinstance(node.args[0], ast.Constant)
    ]
    assert len(calls) > 20
    for place, call in calls:
        template = " ".join(words[call.args[0].value]).replace("{{", "")
        given = {keyword.arg for keyword in call.keywords}
        assert None in given or set(re.findall(r"\{(\w+)", template)) <= given, place


def test_the_workbench_has_no_ring_of_imports():
    """Those inside functions count too."""
    paths = {
        ".".join(path.relative_to(WORKBENCH).with_suffix("").parts): path
        for path in WORKBENCH.rglob("*.py")
        if path.name != "__init__.py"
    }
    graph = {module: set() for module in paths}
    for module, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                package = module.split(".")[: -node.level] if node.level else []
                source = ".".join([*package, *filter(None, [node.module])])
                graph[module] |= {source, *(f"{source}.{each.name}" for each in node.names)} & paths.keys()
    assert sum(map(len, graph.values())) > len(graph)
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)


def test_no_default_is_read_from_a_struct_s_class():
    """That gives a slot and not the value, and mypy does not see it."""
    classes = [node for _, node in nodes(CORE) if isinstance(node, ast.ClassDef)]
    structs = [each for each in classes if each.keywords or "Struct" in map(ast.unparse, each.bases)]
    fields = {
        f"{struct.name}.{line.target.id}"
        for struct in structs
        for line in struct.body
        if isinstance(line, ast.AnnAssign)
    }
    assert "Part.density" in fields
    read = ((place, ast.unparse(node)) for place, node in nodes(CORE) if isinstance(node, ast.Attribute))
    assert [place for place, text in read if text in fields] == []
