"""Enter a duty, see the screws that carry it, and insert one."""

from typing import Any, cast

from PySide import QtWidgets

from .. import making, protocol
from ..core import ScrewcadError, translate
from ..results import picture
from . import files
from .axis_panel import AxisPanel
from .checks_view import margin
from .fields import demand_fields, duty_fields, screw_fields
from .form import Form
from .widgets import Pages, Question, column, combo, complain, offer, row, table

_SHOWN = 50
_FLANGE: protocol.Places = {"datums": {}, "mount": None}
# They belong to the screw that is to be replaced.
_OF_ONE_SCREW = ("screw", "length", "grade", "clearance", "supports", "ends", "bracket")


class SizePanel(AxisPanel):
    def __init__(self, axis: Any = None, opened: protocol.Opened | None = None) -> None:
        super().__init__(axis)
        if opened:
            self.base, self.rows = opened["spec"], opened["rows"]
        self.base = self._duty_of(self.base)
        screw = screw_fields()
        fields = (
            {"stroke": screw["stroke"]} | duty_fields(),
            {"mounting": screw["mounting"]} | demand_fields(),
        )
        self.forms = [*(Form(each, self.changed) for each in fields), self.drive]
        self.tabs = Pages(
            {
                translate("screwcad", "Duty"): self.forms[0].widget,
                translate("screwcad", "Drive"): self.drive.widget,
                translate("screwcad", "Moves"): self.moves.widget,
                translate("screwcad", "Phases"): self.phases.widget,
                translate("screwcad", "Demands"): self.forms[1].widget,
            }
        )
        self.maker, self.type = combo(1), combo(1)
        for text, value in (
            (translate("screwcad", "Any type"), None),
            (translate("screwcad", "Ball screws"), "ball"),
            (translate("screwcad", "Rolled ball screws"), "rolled"),
            (translate("screwcad", "Peeled ball screws"), "peeled"),
            (translate("screwcad", "Ground ball screws"), "ground"),
            (translate("screwcad", "Roller screws"), "roller"),
            (translate("screwcad", "Lead screws"), "lead"),
        ):
            self.type.addItem(text, value)
        for box in (self.maker, self.type):
            box.currentIndexChanged.connect(lambda _: self.changed())
        self.read = QtWidgets.QPushButton(translate("screwcad", "Read a file…"))
        self.read.clicked.connect(self._read)
        self.find = QtWidgets.QPushButton()
        self.find.clicked.connect(self._find)
        headings = [
            translate("screwcad", "Screw"),
            translate("screwcad", "Tightest"),
            translate("screwcad", "Margin"),
        ]
        self.table = table("candidates", headings, 5)
        self.table.itemSelectionChanged.connect(self._picked)
        self.candidates: list[dict[str, Any]] = []
        self.form = column(
            self.tabs,
            self.place.widget,
            (self.maker, self.type, self.read),
            self.table,
            self.checks.details,
            margins=False,
        )
        self.table.header().setSectionResizeMode(1, QtWidgets.QHeaderView.Stretch)
        self.finding = Question(self.form, self._found, self._refused)
        self.listing = Question(self.form, self._listed, self._refused)
        self._listed([])
        self._asked: Any = None
        title = translate("screwcad", "Another screw for {}").format(axis.Label) if axis else None
        self.find.setSizePolicy(QtWidgets.QSizePolicy.Fixed, QtWidgets.QSizePolicy.Fixed)
        head = column((self.checks.head, self.find), margins=False)
        self.begin(
            title or translate("screwcad", "Size a screw"), "size", self.forms[0].editors["stroke"], head
        )
        self.changed()
        self.listing.ask(lambda core: core.catalogue())

    @property
    def busy(self) -> bool:
        return bool(
            self.finding.open or self.listing.open or self.watching.isActive() or self.preview.building.open
        )

    def _duty_of(self, spec: protocol.Spec) -> protocol.Spec:
        stroke = {"stroke": f"{self.axis.Stroke.Value:.14g} mm"} if self.axis else {}
        return stroke | {key: value for key, value in spec.items() if key not in _OF_ONE_SCREW}

    def rebase(self, spec: protocol.Spec) -> None:
        super().rebase(self._duty_of(spec))

    def _listed(self, lines: list[protocol.Line]) -> None:
        makers = sorted({line["maker"] for line in lines if line["kind"] == "screw"})
        offer(self.maker, translate("screwcad", "Any maker"), makers)
        self.offer_drives(lines)

    def _question(self) -> dict[str, Any]:
        filters = {"maker": self.maker.currentData(), "type": self.type.currentData()}
        # A flange lands across a face and feet along it, and the duty is that of feet.
        feet = self.follows_placement and self.slope(_FLANGE) != self.slope(self.places)
        return {"spec": self.spec(), "rows": self.rows, "feet": feet} | filters

    def changed(self) -> None:
        """Candidates for another duty must not stay in sight."""
        try:
            question = self._question()
        except ScrewcadError as error:
            self._refused(error)
            return
        if question == self._asked:
            self._picked()
        else:
            self._clear()
            self.checks.say(translate("screwcad", "Give the stroke, mass, speed and time, then press Find."))

    def _clear(self) -> None:
        self.finding.drop(stop=True)
        self._asked, self.candidates = None, []
        self.table.clear()
        self.preview.clear()
        self.find.setText(translate("screwcad", "Find"))

    def _read(self) -> None:
        try:
            if path := files.axis_file_to_read():
                opened = making.open_spec(path)
                self.rows = opened["rows"]
                self.load(self._duty_of(opened["spec"]))
                self.changed()
        except ScrewcadError as error:
            complain(error)

    def _find(self) -> None:
        stopping = self.finding.open
        self._asked = None
        self.changed()
        if not stopping:
            try:
                self._asked = self._question()
            except ScrewcadError:
                # `changed` has said why.
                return
            self.find.setText(translate("screwcad", "Stop"))
            self.checks.say(translate("screwcad", "Trying every screw…"))
            self.finding.ask(
                lambda core: core.select(series=None, limit=_SHOWN, offering=True, **self._asked)
            )

    def _found(self, selection: dict[str, Any]) -> None:
        self.find.setText(translate("screwcad", "Find"))
        self.candidates = selection["candidates"]
        for each in self.candidates:
            tightest = next(
                (check for check in each["checks"] if check["id"] == each["tightest"]), {"title": ""}
            )
            cells = (each["model"], tightest["title"], margin(tightest))
            self.table.addTopLevelItem(
                row(cells, each["designation"], picture(each["verdict"], each["beam_exceeded"]))
            )
        if self.candidates:
            self.table.setCurrentItem(self.table.topLevelItem(0))
            self.reveal(self.table)
        elif selection.get("footless"):
            self.checks.say(
                translate(
                    "screwcad", "These screws have no feet. Select a circular edge, or give the orientation."
                )
            )
        else:
            self.checks.say(translate("screwcad", "No screw carries this duty."), "fail")
            self.checks.notes.setPlainText("\n".join(selection.get("advice", [])))

    def _refused(self, error: ScrewcadError) -> None:
        self._clear()
        self.checks.say(self.in_field_terms(error), "error")

    @property
    def candidate(self) -> dict[str, Any] | None:
        indices = [self.table.indexOfTopLevelItem(item) for item in self.table.selectedItems()]
        return self.candidates[indices[0]] if indices and self.candidates else None

    def _picked(self) -> None:
        if candidate := self.candidate:
            self.show_checks(candidate, cast(protocol.Places, candidate))
            self.show_preview(candidate["axis"])

    def apply(self) -> None:
        if not (candidate := self.candidate):
            raise ScrewcadError(translate("screwcad", "Press Find, and pick a screw."))
        if "screw" in self.bound():
            text = translate("screwcad", "An expression names this screw. Give it {} there.")
            raise ScrewcadError(text.format(candidate["model"]))
        self.put(candidate["axis"])
