"""The words for each notice and each estimate, by its id.

A field in a sentence shows a figure to four digits, unless it gives a format. The format `say` takes the ids
of phrases, and joins their words with what follows it, as in `{rules:say; }`. The format `add` says how
to give a screw one more key, as in `{given:add nut.length}`.

A figure that has a metric unit names it in its field, so that it can be shown in inches: `{sag:as mm}` gives
the figure and its unit, `{gap:g as mm}` does so with a format, and `{root:g as Ø}` gives a diameter.
`{limit:bare N}` leaves out a metric unit that the sentence has already named.
"""

import re
from functools import lru_cache
from string import Formatter
from typing import Any, Literal

from screwcad.messages import (
    between,
    capability,
    checks,
    documents,
    drive_parts,
    estimates,
    layout,
    motors,
    mounts,
    moves,
    names,
    sliding,
    transmission,
)
from screwcad.messages.figures import shown
from screwcad.messages.keys import added_to_screw
from screwcad.messages.measures import METRIC, System

__all__ = ["ESTIMATES", "NOTICES", "Fact", "Facts", "Severity", "sentence", "shown"]

#: A `warning` calls for action on this design. A `note` does not. An `assumption` fills a gap in the input.
Severity = Literal["warning", "note", "assumption"]
Fact = float | str | tuple[str, ...] | None
Facts = tuple[tuple[str, Fact], ...]

NOTICES: dict[str, tuple[Severity, str]] = layout.WORDS | checks.WORDS | sliding.WORDS
NOTICES |= moves.WORDS
NOTICES |= {id: ("warning", words) for id, words in documents.WARNINGS.items()}
NOTICES |= {id: ("note", words) for id, words in mounts.NOTES.items()}
NOTICES |= {id: ("assumption", words) for id, words in mounts.ASSUMPTIONS.items()}
NOTICES |= {id: ("warning", words) for id, words in motors.WARNINGS.items()}
NOTICES |= {id: ("assumption", words) for id, words in motors.ASSUMPTIONS.items()}
ESTIMATES = estimates.ESTIMATES | mounts.ESTIMATES | sliding.ESTIMATES
PHRASES = estimates.PHRASES | mounts.PHRASES | sliding.PHRASES
NOTICES |= {id: ("warning", words) for id, words in names.WARNINGS.items()}
NOTICES |= {id: ("warning", words) for id, words in transmission.WARNINGS.items()}
NOTICES |= {id: ("note", words) for id, words in transmission.NOTES.items()}
NOTICES |= {id: ("assumption", words) for id, words in transmission.ASSUMPTIONS.items()}
ESTIMATES |= transmission.ESTIMATES
NOTICES |= {id: ("assumption", words) for id, words in capability.ASSUMPTIONS.items()}
PHRASES |= capability.PHRASES
NOTICES |= {id: ("warning", words) for id, words in drive_parts.WARNINGS.items()}
NOTICES |= {id: ("note", words) for id, words in drive_parts.NOTES.items()}
ESTIMATES |= drive_parts.ESTIMATES
NOTICES |= {id: ("warning", words) for id, words in between.WARNINGS.items()}


_MEASURE = re.compile(r"(?:(\S+) )?(as|bare) (.*)")


class _Sentences(Formatter):
    def __init__(self, system: System) -> None:
        self.system = system

    def _measure(self, value: Fact, form: str, way: str, unit: str) -> str:
        if not isinstance(value, int | float):
            return f"{value or '?'} {unit}" if way == "as" else f"{value or '?'}"
        if unit == "Ø":
            return f"Ø{self.system.size(value, form=form)}"
        if way == "bare" and unit not in self.system.units:
            return self.system.figure(value, unit, form)
        return self.system.text(value, unit, form)

    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec.startswith("say"):
            return format_spec[3:].join(PHRASES[id] for id in ([value] if isinstance(value, str) else value))
        if format_spec.startswith("add "):
            return added_to_screw(value, format_spec[4:])
        if measure := _MEASURE.fullmatch(format_spec):
            return self._measure(value, *measure.groups(""))
        return format(value, format_spec) if format_spec else shown(value)


# The thousands of screws in a selection mostly have the same few things said of them.
@lru_cache(maxsize=1024)
def sentence(words: str, facts: Facts, system: System = METRIC) -> str:
    return _Sentences(system).format(words, **dict(facts))
