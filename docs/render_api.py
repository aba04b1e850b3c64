"""Writes api.md from the signatures, the docstrings and the `#:` comments of the public names."""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import screwcad

PAGE = Path(__file__).with_name("api.md")
HEAD = """# API reference

Every public name, made from the source by `python docs/render_api.py`.
[Scripting](scripting.md) shows them at work. Import each from `screwcad`.
The parameters after a `*` are keyword-only.

A `Spec` is an `Axis`, the path of an [axis file](axis-file.md), a dict with that file's keys, or a name
such as `"SFU1605 500mm"`. A `Point` is a tuple (x, y, z), and a `PathLike` is a `str` or a path."""
#: These classes serve the rest of screwcad too, and promise only these members.
PROMISED = {
    "Axis": "to_dict",
    "Candidate": "model order_code verdict report tightest axis to_dict",
    "Capability": "id value unit limited_by not_checked",
    "Check": "id title status demand limit unit margin formula working source reason to_dict",
    "Estimate": "dimension rule",
    "Notice": "id severity text",
    "Report": "verdict order_code method checks check values capability estimated notices warnings "
    "assumptions advice beam_exceeded to_dict",
    "Selection": "incomplete rejected tried passed advice to_dict",
}
#: The package's own names for types that a user knows otherwise.
PLAIN = {
    "Verdict": "Literal['pass', 'fail', 'incomplete']",
    "Status": "Literal['pass', 'fail', 'not_checked']",
    "Severity": str(screwcad.Notice.severity.fget.__annotations__["return"]).removeprefix("typing."),
    "Holes": str(screwcad.parts.Holes).removeprefix("typing."),
    "Candidates": "Sequence[Candidate]",
}


def plain(annotation: ast.expr) -> str:
    text = annotation.value if isinstance(annotation, ast.Constant) else ast.unparse(annotation)
    return re.sub(r"\w+", lambda word: PLAIN.get(word[0], word[0]), str(text))


def signature(node: ast.FunctionDef) -> str:
    for argument in (*node.args.args, *node.args.kwonlyargs):
        argument.annotation = argument.annotation and ast.Name(plain(argument.annotation))
    node.args.args = [each for each in node.args.args if each.arg != "self"]
    parameters = ast.unparse(node.args).replace("=", " = ")
    line = f"{node.name}({parameters}) -> {plain(node.returns)}"
    if len(line) <= 100:
        return line
    each_on_a_line = re.sub(r", (?=\*|\w+:)", ",\n    ", parameters)
    return f"{node.name}(\n    {each_on_a_line},\n) -> {plain(node.returns)}"


def source(thing: Any) -> tuple[Any, list[str]]:
    text = inspect.getsource(thing)
    return ast.parse(text).body[0], text.splitlines()


def function(name: str, thing: Any) -> Iterator[str]:
    node, _ = source(thing)
    yield from (f"### `{name}`", f"```text\n{signature(node)}\n```", ast.get_docstring(node))


def members(node: ast.ClassDef, lines: list[str]) -> Iterator[tuple[str, str, str]]:
    """The name, the heading and the words of each."""
    for each in node.body:
        if isinstance(each, ast.AnnAssign):
            above = re.search(r"(^ *#:.*\n)*\Z", "\n".join(lines[: each.lineno - 1]) + "\n", re.MULTILINE)
            words = re.sub(r" *#: ", "", above[0])
            yield each.target.id, f"{each.target.id}: {plain(each.annotation)}", words
        elif isinstance(each, ast.FunctionDef):
            is_property = any(ast.unparse(mark).endswith("property") for mark in each.decorator_list)
            heading = f"{each.name}: {plain(each.returns)}" if is_property else signature(each)
            yield (
                each.name,
                " ".join(heading.split()).replace("( ", "(").replace(", )", ")"),
                ast.get_docstring(each),
            )


def kind(name: str, thing: type) -> Iterator[str]:
    node, lines = source(thing)
    found = {key: (heading, words) for key, heading, words in members(node, lines) if not key.startswith("_")}
    yield from (f"### `{name}`", ast.get_docstring(node))
    items = []
    for heading, words in (found[key] for key in PROMISED.get(name, " ".join(found)).split()):
        text = textwrap.fill(
            " ".join((words or "").split()), 118, initial_indent="  ", subsequent_indent="  "
        )
        items.append(f"- `{heading}`" + (f"<br>\n{text}" if text else ""))
    yield "\n".join(items)


def page() -> str:
    public = {name: getattr(screwcad, name) for name in screwcad.__all__}
    blocks = [HEAD, "## Functions"]
    for name, thing in public.items():
        blocks += function(name, thing) if inspect.isfunction(thing) else ()
    blocks += ["## Single parts", inspect.getdoc(screwcad.parts)]
    for name in screwcad.parts.__all__:
        blocks += function(f"parts.{name}", getattr(screwcad.parts, name))
    blocks.append("## Types")
    for name, thing in public.items():
        blocks += kind(name, thing) if inspect.isclass(thing) else ()
    return "\n\n".join(filter(None, blocks)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
