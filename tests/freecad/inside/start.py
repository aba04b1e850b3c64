"""FreeCAD runs this file. It goes through the scenarios and notes each outcome in a file."""

import faulthandler
import importlib
import json
import os
import sys
import time
import traceback
from pathlib import Path

import FreeCAD

SETTINGS = json.loads(os.environ["SCREWCAD_SCENARIOS"])
sys.path.insert(0, SETTINGS["inside"])
sys.dont_write_bytecode = True


def _one(name):
    module, function = name.split(".")
    folder = Path(SETTINGS["scratch"], function)
    folder.mkdir()
    os.chdir(folder)
    # Qt and FreeCAD only print what a slot raises.
    unhandled = []
    sys.excepthook = lambda *error: unhandled.append("".join(traceback.format_exception(*error)))
    try:
        FreeCAD.newDocument("Machine").UndoMode = 1
        getattr(importlib.import_module(module), function)()
    except BaseException:
        unhandled.append(traceback.format_exc())
    if FreeCAD.GuiUp:
        importlib.import_module("driving").tidy()
    for document in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(document)
    return "\n".join(unhandled) or None


def _all():
    for name in SETTINGS["scenarios"]:
        faulthandler.dump_traceback_later(300, exit=True, file=2)
        started = time.monotonic()
        failure = _one(name)
        os.write(2, f"\n{name} took {time.monotonic() - started:.1f} s\n".encode())
        with Path(SETTINGS["results"]).open("a", encoding="utf-8") as results:
            results.write(json.dumps([name, failure]) + "\n")
    os._exit(0)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, _all)
else:
    _all()
