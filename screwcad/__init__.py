"""Size, check and model ball, roller and lead screw assemblies.

The names here and the functions of `screwcad.parts` are the public interface. Everything else may change.
"""

# Before the CAD kernel, which loads the system's libexpat: that can be too old for a conda Python's pyexpat.
import pyexpat  # noqa: F401
from importlib import import_module
from typing import TYPE_CHECKING, Any

from screwcad.errors import DesignWarning, InputError

__all__ = [
    "Axis",
    "Candidate",
    "Capability",
    "Check",
    "Design",
    "DesignWarning",
    "Estimate",
    "Frame",
    "Hole",
    "InputError",
    "Model",
    "Models",
    "Notice",
    "Report",
    "Selection",
    "Spec",
    "Written",
    "build",
    "check",
    "design",
    "load",
    "models",
    "parts",
    "select",
    "show",
]
__version__ = "0.2.0"

_HOMES = {
    "api": ("build", "check", "design", "load", "select"),
    "api.designs": ("Design",),
    "api.lookup": ("Model", "Models", "models", "show"),
    "api.places": ("Frame", "Hole"),
    "api.writing": ("Written",),
    "axis.model": ("Axis",),
    "axis.reader": ("Spec",),
    "checks.results": ("Capability", "Check", "Report"),
    "model.notice": ("Estimate", "Notice"),
    "selection.candidate": ("Candidate",),
    "selection.ranking": ("Selection",),
}

if TYPE_CHECKING:
    from screwcad import parts
    from screwcad.api import build, check, design, load, select
    from screwcad.api.designs import Design
    from screwcad.api.lookup import Model, Models, models, show
    from screwcad.api.places import Frame, Hole
    from screwcad.api.writing import Written
    from screwcad.axis.model import Axis
    from screwcad.axis.reader import Spec
    from screwcad.checks.results import Capability, Check, Report
    from screwcad.model.notice import Estimate, Notice
    from screwcad.selection.candidate import Candidate
    from screwcad.selection.ranking import Selection
else:
    # Lazy, so that a command loads only what it uses. Hidden, so that a type checker sees a misspelling.
    def __getattr__(name: str) -> Any:
        if name == "parts":
            return import_module("screwcad.parts")
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"screwcad.{home}"), name)
        raise AttributeError(f"module 'screwcad' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
