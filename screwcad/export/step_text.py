"""The kernel's STEP text, made shorter, and the same whatever the process did before."""

import re
from itertools import count

_POINT = re.compile(rb"#([0-9]+) = CARTESIAN_POINT\('',\(([^)]*)\)\)")
_SURFACE = re.compile(rb"= B_SPLINE_SURFACE_WITH_KNOTS[^;]*")
_OCCURRENCE = re.compile(rb"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')[0-9]+")
_ENTITY = re.compile(rb"#([0-9]+)=([^;]*);")
_REFERENCE = re.compile(rb"#([0-9]+)")
_COLORING = b"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"


def _with_short_poles(content: bytes) -> bytes:
    """To 1e-8 mm: a tenth of the least distance that the kernel tells from none.

    Only those of surfaces. An edge must stay exact, since a groove's root may just touch a journal.
    """
    poles = {number for surface in _SURFACE.findall(content) for number in _REFERENCE.findall(surface)}

    def shortened(point: re.Match[bytes]) -> bytes:
        if point[1] not in poles:
            return point[0]
        figures = [(b"%.8f" % float(figure)).rstrip(b"0") for figure in point[2].split(b",")]
        return b"#%s=CARTESIAN_POINT('',(%s))" % (point[1], b",".join(figures))

    return _POINT.sub(shortened, content) if poles else content


def _colors_in_order(content: bytes) -> bytes:
    """They end the file, in the order of the parts' addresses in memory. Sort them as the parts stand."""
    start, end = content.rindex(b"#", 0, content.index(_COLORING)), content.rindex(b"ENDSEC;")
    entities = {int(number): b"".join(text.split()) for number, text in _ENTITY.findall(content[start:end])}
    first, numbers = min(entities), dict[int, int]()

    def references(number: int) -> list[int]:
        return list(map(int, _REFERENCE.findall(entities[number])))

    def visit(number: int) -> None:
        if number in entities and number not in numbers:
            numbers[number] = first + len(numbers)
            for other in references(number):
                visit(other)

    # A colouring's last reference is to its part's context.
    colorings = [number for number, text in entities.items() if text.startswith(_COLORING)]
    for number in (*sorted(colorings, key=lambda number: references(number)[-1]), *entities):
        visit(number)
    lines = b"".join(b"#%d=%s;\n" % (number, entities[number]) for number in numbers)
    lines = _REFERENCE.sub(lambda old: b"#%d" % numbers.get(int(old[1]), int(old[1])), lines)
    return content[:start] + lines + content[end:]


def tidied(content: bytes) -> bytes:
    """It must hold no user's text yet."""
    content = _with_short_poles(content).replace(b" = ", b"=").replace(b"\n    ", b"\n")
    # The kernel counts on from the last file that it wrote.
    numbers = count(1)
    content = _OCCURRENCE.sub(lambda _: b"%d" % next(numbers), content)
    return _colors_in_order(content) if _COLORING in content else content
