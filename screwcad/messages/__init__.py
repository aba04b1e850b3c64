"""The words for each notice and each estimate, by its id.

A field in a sentence shows a figure to four digits, unless it gives a format. The format `say` takes the ids
of phrases, and joins their words with what follows it, as in `{rules:say; }`. The format `add` says how
to give a screw one more key, as in `{given:add nut.length}`.

A figure that has a metric unit names it in its field, so that it can be shown in inches: `{sag:as mm}` gives
the figure and its unit, `{gap:g as mm}` does so with a format, and `{root:g as Ø}` gives a diameter.
`{limit:bare N}` leaves out a metric unit that the sentence has already named.
"""

import re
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


def _measure(system: System, value: Fact, form: str, way: str, unit: str) -> str:
    if not isinstance(value, int | float):
        return f"{value or '?'} {unit}" if way == "as" else f"{value or '?'}"
    if unit == "Ø":
        return f"Ø{system.size(value, form=form)}"
    if way == "bare" and unit not in system.units:
        return system.figure(value, unit, form)
    return system.text(value, unit, form)


def _field(system: System, value: Any, form: str) -> str:
    if not form:
        return shown(value)
    if form.startswith("say"):
        return form[3:].join(PHRASES[id] for id in ([value] if isinstance(value, str) else value))
    if form.startswith("add "):
        return added_to_screw(value, form[4:])
    if measure := _MEASURE.fullmatch(form):
        return _measure(system, value, *measure.groups(""))
    return format(value, form)


def sentence(words: str, facts: Facts, system: System = METRIC) -> str:
    known, pieces = dict(facts), []
    for text, name, form, _ in Formatter().parse(words):
        pieces.append(text)
        if name:
            # A format may have fields of its own, as in `{limit:as {unit}}`.
            pieces.append(_field(system, known[name], form.format_map(known) if form else ""))
    return "".join(pieces)
