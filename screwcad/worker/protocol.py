"""What the workbench may ask the worker, and what comes back. mypy holds both sides to it.

A request is one line, `{"protocol": 2, "operation": NAME, "arguments": {...}}`. Its reply is one line too:
`{"result": ...}`, or `{"error": {"cause": TEXT, "place": TEXT | null}}` for bad input, or `{"fault": TEXT}`.
"""

from typing import Any, NotRequired, Protocol, TypedDict

from screwcad.components.drilling import Holes
from screwcad.model.features import Color
from screwcad.model.placement import Point

PROTOCOL = 2

#: The data of an axis file.
Spec = dict[str, Any]
#: What `screwcad check --json` prints, with the `designation` and the `moved_holes`.
Report = dict[str, Any]


class Row(TypedDict):
    """A catalogue record, as a document holds it."""

    kind: str
    record: dict[str, Any]


class Key(TypedDict):
    """A key of an axis file that holds a single value."""

    key: str
    default: Any
    #: A dimension, or `choice`, `flag` or `text`.
    type: str
    unit: NotRequired[str]
    #: Zero is a value, and does not leave the key open.
    zero: NotRequired[bool]
    choices: NotRequired[list[str]]


class Line(TypedDict):
    """A model in the list of the catalogues."""

    model: str
    kind: str
    maker: str
    series: str
    diameter: float | None
    lead: float | None
    dynamic_load: float | None
    has_solid: bool


class Placement(TypedDict):
    origin: Point
    x_axis: Point
    z_axis: Point


class Datum(TypedDict):
    origin: Point
    direction: Point
    #: Absent from what version 0.1 saved.
    placement: NotRequired[Placement]


class Bolts(TypedDict):
    """Where a part is bolted on, in its own frame."""

    centers: list[Point]
    #: Into the mating part.
    direction: Point
    #: The thread, its major diameter, and the diameter of a clearance hole.
    thread: str
    diameter: float
    hole: float
    #: The thickness under a bolt's head, or `None` where the bought part is tapped.
    grip: float | None
    #: How deep a mounting cut goes.
    reach: float


class Part(TypedDict):
    name: str
    color: Color
    density: float
    frame: Placement
    #: The keys of its solid and of its cutter.
    shape: str
    cutter: str | None
    #: Absent from what older versions saved.
    bolts: NotRequired[Bolts | None]
    #: Where the mating part's bore starts, in the part's own frame.
    bore: NotRequired[Datum | None]


class End(TypedDict):
    """A place along the screw that meets a face of the frame."""

    x: float
    #: Of a flange: 1 or -1, as it looks along X or against it. Else 0.
    facing: int


class Reach(TypedDict):
    """What lies on the two faces of a span, from the drive end on."""

    ends: list[End]
    feet: NotRequired[list[End]]


class Purchase(TypedDict):
    """A row of the parts list."""

    model: str
    description: str
    maker: str
    quantity: int
    note: str
    #: Rows of one model and maker are the same part only if this is equal too.
    variant: str


class Places(TypedDict):
    datums: dict[str, Datum]
    #: The datum that is bolted down.
    mount: str | None
    #: In degrees, as the checks take it.
    slope: NotRequired[float | None]


class Described(Places):
    name: str
    report: Report
    #: Of an axis. Absent from what older versions saved.
    reach: NotRequired[Reach]


class Checked(Described):
    #: Those to keep in the document.
    rows: list[Row]
    #: Of an axis: its inputs in the core's spelling, and what the layout chose for each open key.
    spec: NotRequired[Spec]
    chosen: NotRequired[dict[str, Any]]


class Motion(TypedDict):
    #: By role, the degrees that a part turns about the screw for each mm of the nut's travel.
    turning: dict[str, float]
    #: Those that travel with the nut.
    datums: list[str]


class Solids(TypedDict):
    #: By role.
    parts: dict[str, Part]
    #: The diameter that the datums are drawn in proportion to.
    size: float
    #: Absent from what older versions saved.
    purchases: NotRequired[list[Purchase]]
    # Of an axis.
    stroke: NotRequired[float]
    position: NotRequired[float]
    #: The roles that move with the nut.
    travelling: NotRequired[list[str]]
    motion: NotRequired[Motion]
    #: The datum that the carriage is bolted to.
    nut_mount: NotRequired[str | None]


class Model(Checked, Solids):
    #: BREP text by key, for the shapes that the caller lacks.
    shapes: dict[str, str]


class Saved(Described, Solids):
    """What a document keeps of a model, in its `Result` property."""

    #: A fingerprint of the inputs, and the version that checked them.
    checked: NotRequired[str]
    by: NotRequired[str]


class Subject(TypedDict):
    """Which axis or unit is meant: a `spec` or a `model`."""

    rows: list[Row]
    spec: NotRequired[Spec]
    model: NotRequired[str]


class Opened(Subject):
    warnings: NotRequired[list[str]]


class Written(TypedDict):
    files: list[str]
    #: What the verification of the solids found wrong.
    faults: list[str]


class Operations(Protocol):
    """Only `open_spec` reads files, and only `export` writes them."""

    def hello(self) -> dict[str, str]: ...
    def warm(self) -> None: ...
    def rehearse(self, *, build: bool) -> None: ...
    def keys(self) -> list[Key]: ...
    def catalogue(self) -> list[Line]: ...
    def default_density(self) -> float: ...
    def open_spec(self, *, spec: str | Spec) -> Opened: ...
    def orphan_rows(self, *, rows: list[Row]) -> list[Row]: ...
    def options(self, *, spec: Spec, rows: list[Row]) -> dict[str, list[str]]: ...
    def check(self, *, spec: Spec, rows: list[Row]) -> Checked: ...
    def check_unit(self, *, model: str, rows: list[Row]) -> Checked: ...
    def build_unit(self, *, model: str, rows: list[Row], thread: str, have: list[str]) -> Model: ...
    def cutters(self, *, rows: list[Row], spec: Spec | None = None, model: str = "") -> dict[str, str]: ...
    def fit(self, *, spec: Spec, rows: list[Row], distance: float, on_feet: bool) -> float: ...

    def drilled(
        self,
        *,
        rows: list[Row],
        role: str,
        holes: Holes,
        depth: float | None,
        bore_clearance: float,
        spec: Spec | None = None,
        model: str = "",
    ) -> str: ...

    def build(
        self,
        *,
        spec: Spec,
        rows: list[Row],
        thread: str,
        position: float | None,
        have: list[str],
        clamp: bool = False,
    ) -> Model: ...

    def select(
        self,
        *,
        spec: Spec,
        rows: list[Row],
        maker: str | None,
        series: str | None,
        limit: int | None,
        type: str | None = None,
        offering: bool = False,
        feet: bool = False,
    ) -> dict[str, Any]: ...

    def export(
        self,
        *,
        path: str,
        rows: list[Row],
        thread: str,
        spec: Spec | None = None,
        model: str = "",
        position: float | None = None,
    ) -> Written: ...
