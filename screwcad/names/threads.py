"""A lead screw's thread, from its mark and the figures beside it, to the name that the catalogue reads."""

from fractions import Fraction

from msgspec import Struct

from screwcad.errors import InputError
from screwcad.names.figures import Figures, number
from screwcad.names.text import END, FRACTION, START, Text

_INCH = 25.4
#: Of every T8 that has several starts.
_T8_PITCH = 2
_SMALL = r"(?!0+(?![0-9.]))[0-9]{1,2}(?:\.[0-9]+)?(?![0-9]|\.[0-9])"
_NO_COUNT = r"(?![-\ ]?(?:start|pc|tpi|in|ft|cm|[\"']))"
_LABELLED = r"(?=\ (?:lead|pitch)(?![-\ ]?screw|[\ :=]*[0-9]))"
_METRIC = rf"""{START}(?P<mark>TR[-\ ]?|T)(?P<diameter>[0-9]{{1,3}})(?![0-9])(?:mm)?
    (?:(?:\ ?x\ ?|-)(?P<size>{_SMALL}){_NO_COUNT}(?:\ ?mm)?(?P<labelled>{_LABELLED})?)?
    (?:[-\ ]?\(?(?:P\ ?(?P<pitch>{_SMALL})|(?<=-)(?P<late_pitch>{_SMALL})P)(?:\ ?mm)?\)?)?
    (?:{END}|(?=x[0-9]|[LR]H\b|L[0-9]))"""
_INCHES = rf"""{START}(?P<size>{FRACTION}|0?\.[0-9]+|[1-4](?:\.[0-9]+)?)\ ?(?:"|in(?:ch)?\b\.?)?
    \ ?[-x]\ ?(?P<tpi>{_SMALL})(?![-\ ]?(?:start|in|ft|mm|/|["']))(?:\ ?tpi)?"""


class Thread(Struct, frozen=True):
    #: T, Tr or ACME.
    form: str
    #: In mm.
    diameter: float
    #: What follows the diameter: the lead, though some write the pitch there.
    size: float | None = None
    pitch: float | None = None


def take_metric(text: Text) -> Thread | None:
    """A title may name its thread twice, as in `T8 Tr8x2` or `Tr8x8 with T8 nut`."""
    threads = []
    for match in text.find(_METRIC):
        # In `T8 - 2 mm pitch`, the label says what the number is.
        labelled = match["labelled"] is not None
        text.drop(match.start(), match.start("size") if labelled else match.end())
        size, pitch = None if labelled else match["size"], match["pitch"] or match["late_pitch"]
        form = "T" if match["mark"].upper() == "T" else "Tr"
        threads.append(
            Thread(form, float(match["diameter"]), *(float(n) if n else None for n in (size, pitch)))
        )
    for figure in ("diameter", "size", "pitch"):
        if len({getattr(thread, figure) for thread in threads} - {None}) > 1:
            raise InputError("the name holds more than one thread. Keep one.")
    return max(threads, key=lambda thread: (bool(thread.size), bool(thread.pitch)), default=None)


def take_inches(text: Text) -> Thread | None:
    for match in text.find(_INCHES):
        if threads := float(match["tpi"]):
            text.drop(*match.span())
            return Thread("ACME", number(match["size"]) * _INCH, pitch=_INCH / threads)
    return None


def _acme_name(diameter: float, pitch: float | None, starts: float | None, lead: float | None) -> str:
    inches = Fraction(diameter / _INCH).limit_denominator(1000)
    whole, part = divmod(inches, 1)
    mixed = "-".join(str(each) for each in (whole, part) if each)
    size = mixed if part.denominator <= 64 else f"{float(inches):.4f}"
    pitch = pitch or (lead and starts and lead / starts)
    if not pitch:
        return f"ACME {size}"
    starts = starts or round((lead or pitch) / pitch)
    return f"ACME {size}-{round(_INCH / pitch, 1):g}" + (f" {starts:g}-start" if starts > 1 else "")


def thread_name(thread: Thread, figures: Figures) -> str:
    """Without a lead where the name does not settle it. The caller holds the screw against the figures."""
    lead, starts, threads = (figures.value(label) for label in ("lead", "starts", "tpi"))
    pitch = thread.pitch or figures.value("pitch") or (threads and _INCH / threads)
    if thread.form == "ACME":
        return _acme_name(thread.diameter, pitch, starts, lead)
    size = thread.size
    if size and lead and lead != size:
        # Tr8x2, lead 8.
        if pitch and pitch != size:
            raise InputError(f"the name gives two leads, {size:g} and {lead:g} mm. Keep one.")
        pitch = size
    elif size and starts and starts > 1 and (pitch == size or (not pitch and size / starts < 1.5)):
        # Tr8x2, 4 starts: no trapezoidal thread of several starts is as fine as that lead would make it.
        pitch, lead = size, size * starts
    elif not (size or lead or pitch) and thread.diameter == 8 and starts and starts > 1:
        pitch = _T8_PITCH
    lead = lead or size or (pitch and starts and pitch * starts)
    pitch = pitch or (lead and starts and lead / starts)
    name = f"{thread.form}{thread.diameter:g}"
    return name + (f"x{lead:g}" if lead else "") + (f"(P{pitch:g})" if lead and pitch else "")
