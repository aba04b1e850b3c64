"""Answers one request of the protocol."""

import json
import traceback
from typing import Any

from screwcad.errors import InputError
from screwcad.faults import explained
from screwcad.worker import choices, designs, keys, outputs, rehearsal, solids
from screwcad.worker.protocol import PROTOCOL, Operations


class _Worker:
    hello = staticmethod(designs.hello)
    open_spec = staticmethod(designs.open_spec)
    check = staticmethod(designs.check)
    check_unit = staticmethod(designs.check_unit)
    orphan_rows = staticmethod(designs.orphan_rows)
    fit = staticmethod(designs.fit)
    keys = staticmethod(keys.keys)
    warm = staticmethod(solids.warm)
    rehearse = staticmethod(rehearsal.rehearse)
    build = staticmethod(solids.build)
    build_unit = staticmethod(solids.build_unit)
    cutters = staticmethod(solids.cutters)
    drilled = staticmethod(solids.drilled)
    catalogue = staticmethod(choices.catalogue)
    default_density = staticmethod(choices.default_density)
    options = staticmethod(choices.options)
    select = staticmethod(choices.select)
    export = staticmethod(outputs.export)


_WORKER: Operations = _Worker()


def _run(line: bytes) -> Any:
    request = json.loads(line)
    if request.get("protocol") != PROTOCOL:
        raise InputError("the workbench and screwcad differ in version. Run `screwcad freecad install`.")
    return getattr(_WORKER, request["operation"])(**request["arguments"])


def answer(line: bytes) -> bytes:
    """The reply to one request. Nothing that a request holds ends the worker."""
    try:
        return json.dumps({"result": _run(line)}).encode()
    except InputError as error:
        return json.dumps({"error": {"cause": error.cause, "place": error.place}}).encode()
    except Exception as error:
        traceback.print_exc()
        if known := explained(error):
            return json.dumps({"fault": str(known)}).encode()
        return json.dumps({"fault": f"{type(error).__name__}: {error}"}).encode()
