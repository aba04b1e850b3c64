"""Places and directions in space. X runs along the screw and Z is up."""

import math

from msgspec import Struct

Point = tuple[float, float, float]
ORIGIN: Point = (0, 0, 0)
X: Point = (1, 0, 0)
Z: Point = (0, 0, 1)


def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


class Placement(Struct, frozen=True):
    """Where a shape's own origin and axes lie, seen from outside."""

    origin: Point = ORIGIN
    x_axis: Point = X
    z_axis: Point = Z

    @classmethod
    def along(cls, x: float, *, reversed: bool = False) -> "Placement":
        """On the screw's axis at `x`, upright, and turned end for end if `reversed`."""
        return cls((x, 0, 0), (-1, 0, 0) if reversed else X)

    @classmethod
    def spun(cls, angle: float) -> "Placement":
        """Turned about X, right-handed, in degrees."""
        # Exact zeros at multiples of 90°, so that an unturned part has plain figures in a file.
        cos, sin = (round(of(math.radians(angle)), 15) for of in (math.cos, math.sin))
        return cls(z_axis=(0, -sin, cos))

    @property
    def x(self) -> float:
        return self.origin[0]

    @property
    def roll(self) -> float:
        """How far its Z is turned about X, in degrees."""
        return round(math.degrees(math.atan2(-self.z_axis[1], self.z_axis[2])), 9)

    @property
    def y_axis(self) -> Point:
        (a, b, c), (d, e, f) = self.z_axis, self.x_axis
        return b * f - c * e, c * d - a * f, a * e - b * d

    def at(self, own_x: float) -> float:
        """The x of a point on the shape's own X axis."""
        return self.origin[0] + own_x * self.x_axis[0]

    def direction(self, own: Point) -> Point:
        (a, b, c), x, y, z = own, self.x_axis, self.y_axis, self.z_axis
        return a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]

    def point(self, own: Point) -> Point:
        (x, y, z), (dx, dy, dz) = self.origin, self.direction(own)
        return x + dx, y + dy, z + dz

    def of(self, inner: "Placement") -> "Placement":
        """`inner`, which stands in this placement, seen from outside."""
        return Placement(self.point(inner.origin), self.direction(inner.x_axis), self.direction(inner.z_axis))

    def inverse(self) -> "Placement":
        axes = self.x_axis, self.y_axis, self.z_axis
        x, y, z = (-_dot(axis, self.origin) for axis in axes)
        x_axis, _, z_axis = zip(*axes, strict=True)
        return Placement((x, y, z), x_axis, z_axis)


UNMOVED = Placement()


class Frame(Struct, frozen=True):
    """A named place that a joint or a mating part can hold on to, whatever the model and length."""

    name: str
    origin: Point
    #: Along an axis, or out of a face.
    direction: Point
    #: Of a part that is turned about the screw: where its top now points.
    up: Point | None = None

    @property
    def placement(self) -> Placement:
        """Its Z is the direction. Its X points up where it can, and else along the screw."""
        if self.up:
            return Placement(self.origin, self.up if abs(self.direction[0]) > 0.5 else X, self.direction)
        return Placement(self.origin, Z if abs(self.direction[2]) < 0.5 else X, self.direction)

    def within(self, placement: Placement) -> "Frame":
        up = self.up and placement.direction(self.up)
        return Frame(self.name, placement.point(self.origin), placement.direction(self.direction), up)

    def spun(self, angle: float) -> "Frame":
        """Turned about the screw, so that what is mated to it turns too."""
        return Frame(self.name, self.origin, self.direction, self.up or Z).within(Placement.spun(angle))
