"""A field that starts with `=` holds an expression, which OK binds to the field's property."""

import re
from typing import Any

import FreeCAD
from PySide import QtCore, QtWidgets

from ..core import ScrewcadError, translate


def typed(text: str) -> str | None:
    return text.strip()[1:].strip() if text.strip().startswith("=") else None


def unbound() -> ScrewcadError:
    return ScrewcadError(translate("screwcad", "this has no property to bind an expression to."))


def held(obj: Any) -> dict[str, str]:
    """The object's expressions, by property."""
    return {path.lstrip("."): expression for path, expression in obj.ExpressionEngine} if obj else {}


def evaluate(expression: str, obj: Any) -> Any:
    """`obj` will hold the expression. While it does not exist, any other stands in for it."""
    context = obj or next(iter(FreeCAD.ActiveDocument.Objects), FreeCAD.DocumentObject)
    own_names = set(re.findall(r"(?<![\w>])\.?(\w+)", re.sub(r"<<.*?>>|(?<=[\w>])\.\w+", "", expression)))
    if not obj and any(hasattr(context, name) for name in own_names):
        raise ScrewcadError(translate("screwcad", "name the object too, as in =Spreadsheet.width."))
    try:
        return context.evalExpression(expression)
    except Exception as error:
        said = error.args[0] if error.args else ""
        cause = str(said.get("sErrMsg", "") if isinstance(said, dict) else said).partition("\n")[0]
        text = translate("screwcad", "FreeCAD cannot work out this expression. {}")
        raise ScrewcadError(text.format(cause)) from None


def bind(obj: Any, expressions: dict[str, str | None]) -> None:
    """By property. `None` frees it."""
    for name, expression in expressions.items():
        if held(obj).get(name) != expression:
            try:
                obj.setExpression(name, expression)
            except RuntimeError as error:
                raise ScrewcadError(str(error), name) from None


def _parameters() -> list[str]:
    document, names = FreeCAD.ActiveDocument, []
    for sheet in (obj for obj in document.Objects if obj.TypeId == "Spreadsheet::Sheet"):
        names += [(sheet, alias) for alias in map(sheet.getAlias, sheet.getUsedCells()) if alias]
    for held_in in document.findObjects("App::VarSet"):
        added = set(held_in.PropertiesList) - {"ExpressionEngine", "Label", "Label2", "Visibility"}
        names += [(held_in, name) for name in sorted(added)]
    return [f"={obj.Name if obj.Name == obj.Label else f'<<{obj.Label}>>'}.{name}" for obj, name in names]


def complete(editors: list[Any]) -> None:
    """Typing `=` offers the aliases of the document's spreadsheets, and its variables."""
    names = _parameters()
    for editor in editors if names else ():
        completer = QtWidgets.QCompleter(names, editor)
        completer.setCaseSensitivity(QtCore.Qt.CaseInsensitive)
        editor.setCompleter(completer)
