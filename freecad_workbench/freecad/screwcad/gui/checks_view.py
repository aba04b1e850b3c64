"""The verdict, the table of checks and the notes that go with them."""

import math
from collections.abc import Sequence
from typing import Any

from PySide import QtGui, QtWidgets

from ..core import translate
from ..results import estimate_lines, figure, picture
from ..views import icon
from . import units
from .widgets import column, label, row, table

_PICTURES = {"pass": "verdict-pass", "fail": "verdict-fail", "not_checked": "verdict-incomplete"}


def margin(check: dict[str, Any]) -> str:
    value = check.get("margin")
    # Rounded down, so that a check that just fails does not show 1.00.
    if value is None or value >= 10:
        return "–" if value is None else f"{min(int(value), 999)}×"
    return f"{int(value * 100 + 1e-9) / 100:.2f}×"


def _urgency(check: dict[str, Any]) -> tuple[int, float]:
    """On a small screen only the first rows show."""
    value = check.get("margin")
    return ("fail", "not_checked", "pass").index(check["status"]), math.inf if value is None else value


def _headline(report: dict[str, Any]) -> str:
    if report["beam_exceeded"]:
        if report["verdict"] == "pass":
            return str(
                translate("screwcad", "Passes the maker's formulas, but exceeds the beam model's limit")
            )
        plain = _headline(report | {"beam_exceeded": False})
        return str(translate("screwcad", "{}. It also exceeds the beam model's limit").format(plain))
    if report["verdict"] == "pass":
        return str(translate("screwcad", "Passes every check"))
    if report["verdict"] == "fail":
        failed = ", ".join(check["title"] for check in report["checks"] if check["status"] == "fail")
        return str(translate("screwcad", "Fails: {}").format(failed))
    return str(translate("screwcad", "Incomplete: some checks are not settled"))


def _capability(report: dict[str, Any]) -> list[str]:
    titles = {check["id"]: check["title"] for check in report["checks"]}
    words = {
        "speed": translate("screwcad", "Greatest speed: {}, limited by {}"),
        "thrust": translate("screwcad", "Greatest thrust: {}, limited by {}"),
        "acceleration": translate("screwcad", "Greatest acceleration: {}, limited by {}"),
    }
    return [
        words[each["id"]].format(
            units.reading(each["value"], each["unit"]), titles.get(each["limited_by"], each["limited_by"])
        )
        + (translate("screwcad", ", or less: some checks lack their data") if each["not_checked"] else "")
        for each in report.get("capability", ())
    ]


class ChecksView:
    def __init__(self) -> None:
        self.picture, self.headline, self.code = QtWidgets.QLabel(), label(), label()
        self.picture.setFixedWidth(24)
        headings = [
            translate("screwcad", "Check"),
            translate("screwcad", "Demand"),
            translate("screwcad", "Limit"),
            translate("screwcad", "Margin"),
        ]
        self.table = table("checks", headings, 10)
        self.notes = QtWidgets.QPlainTextEdit(readOnly=True)
        self.notes.setFixedHeight(5 * self.notes.fontMetrics().height() + 12)
        self.notes.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.head = column((self.picture, self.headline), margins=False)
        self.details = column(self.code, self.table, self.notes, margins=False)

    def _head(self, verdict: str, text: str, beam_exceeded: bool = False) -> None:
        self.picture.setPixmap(QtGui.QIcon(icon(picture(verdict, beam_exceeded))).pixmap(20, 20))
        self.headline.setText(text)
        self.headline.setStyleSheet("" if verdict in ("stale", "error") else "font-weight: bold")

    def wait(self) -> None:
        """The figures stay in place while the user types, but no longer count."""
        self._head("stale", translate("screwcad", "Checking…"))
        self.table.setEnabled(False)

    def say(self, text: str, verdict: str = "stale") -> None:
        self._head(verdict, text)
        self.table.clear()
        self.notes.clear()
        self.code.clear()

    def show(self, report: dict[str, Any], headline: str | None = None, doubts: Sequence[str] = ()) -> None:
        self.table.clear()
        text = "\n".join([headline or _headline(report), *doubts])
        self._head(report["verdict"], text, bool(report["beam_exceeded"] or doubts))
        self.code.setText(translate("screwcad", "To order: {}").format(report["designation"]))
        self.table.setEnabled(True)
        for check in sorted(report["checks"], key=_urgency):
            demand = check["demand"] and units.converted(check["demand"], check["unit"])
            tip = "\n".join(
                filter(None, (check.get(key) for key in ("title", "reason", "formula", "working", "source")))
            )
            cells = (
                check["title"],
                figure(demand),
                units.reading(check["limit"], check["unit"]),
                margin(check),
            )
            self.table.addTopLevelItem(row(cells, tip, _PICTURES[check["status"]]))
        estimated = [translate("screwcad", "Estimated: {}").format(line) for line in estimate_lines(report)]
        lacking = dict.fromkeys(filter(None, (check.get("reason") for check in report["checks"])))
        notes = [
            *report["advice"],
            *lacking,
            *_capability(report),
            *report["warnings"],
            *report["assumptions"],
            *estimated,
        ]
        self.notes.setPlainText("\n".join(f"• {note}" for note in notes))
