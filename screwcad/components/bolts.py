"""Metric bolts and the holes that they pass through."""

import math
import re
from functools import lru_cache

from screwcad.errors import InputError, quoted

#: ISO 273, medium series, by the bolt's diameter.
_CLEARANCE = {
    2: 2.4, 2.5: 2.9, 3: 3.4, 4: 4.5, 5: 5.5, 6: 6.6, 8: 9, 10: 11, 12: 13.5, 14: 15.5,
    16: 17.5, 18: 20, 20: 22, 22: 24, 24: 26, 27: 30, 30: 33, 36: 39,
}  # fmt: skip
#: The sizes of ISO 4762 socket head screws.
ISO_4762 = (1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36, 42, 48)
#: Their lengths.
BOLT_LENGTHS = (4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, *range(80, 161, 10))
#: ISO 261: the coarse pitch.
_COARSE = {
    1.6: 0.35, 2: 0.4, 2.5: 0.45, 2.6: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75,
    14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 36: 4, 42: 4.5, 48: 5,
}  # fmt: skip
_STOCK_DRILLS = {6.75: 6.8, 8.75: 8.8, 10.25: 10.2, 10.75: 10.8}
#: The diameters of an ISO 4762 head, and of its counterbore after DIN 974-1, row 1.
_HEADS: dict[float, tuple[float, float]] = {
    2: (3.8, 4.4), 2.5: (4.5, 5.5), 3: (5.5, 6.5), 4: (7, 8), 5: (8.5, 10), 6: (10, 11), 8: (13, 15),
    10: (16, 18), 12: (18, 20), 14: (21, 24), 16: (24, 26), 20: (30, 33), 24: (36, 40),
}  # fmt: skip
_FINE = re.compile(r"[0-9]\s?[x×]\s?P?([0-9]+(?:[.,][0-9]+)?)", re.IGNORECASE)
#: ISO 7-1: the major diameter of pipe threads, by their size in inches.
_PIPE = {"1/16": 7.723, "1/8": 9.728, "1/4": 13.157, "3/8": 16.662}
_THREAD = re.compile(r"M\s?([0-9]+(?:[.,][0-9]+)?)|(?:RC?|PT|G)\s?([0-9]/[0-9]+)", re.IGNORECASE)


@lru_cache(maxsize=256)
def major_diameter(thread: str) -> float:
    """Of a metric thread (M6, M8x1) or a pipe thread (R1/8, PT1/8)."""
    match = _THREAD.match(thread.strip())
    size = match and (float(match[1].replace(",", ".")) if match[1] else _PIPE.get(match[2]))
    if not size:
        raise InputError(f"{quoted(thread)} is not a thread such as M6, M8x1 or R1/8.")
    return size


def clearance_hole(bolt: str) -> float:
    size = major_diameter(bolt)
    return _CLEARANCE.get(size, round(1.1 * size, 1))


@lru_cache(maxsize=256)
def bolt_through(hole: float) -> str:
    """The largest ISO 4762 screw that a hole of this diameter clears."""
    return f"M{max((size for size in ISO_4762 if size * 1.05 <= hole + 1e-9), default=ISO_4762[0]):g}"


def bolt_length(needed: float) -> int:
    """The shortest standard one."""
    return next((length for length in BOLT_LENGTHS if length >= needed), 20 * math.ceil(needed / 20))


def reach(hole: float) -> float:
    """How deep a mounting hole is cut into the mating part: through any plate that suits its bolt."""
    return max(40.0, 5 * hole)


def pitch(thread: str) -> float:
    """Of a metric thread: as written (M8x1), or else the coarse one."""
    written = _FINE.search(thread)
    found = float(written[1].replace(",", ".")) if written else _COARSE.get(major_diameter(thread))
    if not found:
        raise InputError(f"the pitch of the thread {quoted(thread)} is not known.")
    return found


def tap_drill(thread: str) -> float:
    """The major diameter less the pitch, as the nearest stock drill of ISO 2306."""
    exact = round(major_diameter(thread) - pitch(thread), 6)
    return _STOCK_DRILLS.get(exact, exact)


def socket_head(bolt: str) -> tuple[float, float, float]:
    """The head's diameter, and the diameter and the depth of the counterbore that sinks it."""
    size = major_diameter(bolt)
    if size not in _HEADS:
        raise InputError(f"no counterbore is known for {bolt}. The table has socket head screws M2 to M24.")
    # A head is as high as its thread is wide.
    return *_HEADS[size], round(size + (0.4 if size <= 6 else 0.6), 6)
