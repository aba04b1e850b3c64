"""The catalogues as a table to search and filter."""

from collections.abc import Callable
from typing import Any

from PySide import QtCore, QtWidgets

from .. import protocol
from ..core import translate
from .widgets import column, combo, offer, row, table


def _squeezed(text: str) -> str:
    return text.casefold().replace(" ", "")


class _SearchField(QtWidgets.QLineEdit):
    """Up and Down step through the matches, while the cursor stays here."""

    def __init__(self, step: Callable[[int], None]) -> None:
        super().__init__(objectName="search", clearButtonEnabled=True)
        self._step = step

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == QtCore.Qt.Key_Down:
            self._step(1)
        elif event.key() == QtCore.Qt.Key_Up:
            self._step(-1)
        else:
            super().keyPressEvent(event)


class CatalogueView:
    def __init__(self, picked: Callable[[str], None]) -> None:
        self._picked = picked
        self._lines: list[dict[str, Any]] = []
        self.search = _SearchField(self._step)
        self.search.setPlaceholderText(translate("screwcad", "Search, as in sfu 1605"))
        self.kind = QtWidgets.QComboBox()
        for kind, text in (
            ("screw", translate("screwcad", "Screw assembly")),
            ("nut", translate("screwcad", "Nut alone")),
            ("support", translate("screwcad", "Support alone")),
            ("lock_nut", translate("screwcad", "Lock nut")),
            ("bracket", translate("screwcad", "Nut housing")),
            ("motor", translate("screwcad", "Motor alone")),
        ):
            self.kind.addItem(text, kind)
        self._titles = {
            "maker": translate("screwcad", "Maker"),
            "series": translate("screwcad", "Series"),
            "diameter": translate("screwcad", "Ø"),
            "lead": translate("screwcad", "Lead"),
        }
        self.filters = {key: combo(share) for key, share in zip(self._titles, (8, 8, 6, 7), strict=True)}
        headings = [
            translate("screwcad", "Model"),
            *(self._titles[key] for key in ("maker", "diameter", "lead")),
        ]
        self.table = table("catalogue", [*headings, translate("screwcad", "Ca kN")], 6)
        self.widget = column((self.search, self.kind), tuple(self.filters.values()), self.table)
        self.search.textChanged.connect(self._search)
        for box in (self.kind, *self.filters.values()):
            box.currentIndexChanged.connect(self._refill)
        self.table.itemSelectionChanged.connect(lambda: picked(self.model) if self.model else None)
        self._refill()

    @property
    def model(self) -> str | None:
        return next((item.text(0) for item in self.table.selectedItems()), None)

    def load(self, lines: list[protocol.Line]) -> None:
        self._lines = [dict(line) for line in lines]
        self._search()

    def _step(self, step: int) -> None:
        if item := self.table.topLevelItem(self.table.currentIndex().row() + step):
            self.table.setCurrentItem(item)

    def _search(self, *_: Any) -> None:
        """Picks the one model that is meant. What matches none may be an order code."""
        self._refill()
        if not (text := self.search.text().strip()):
            return
        items = [self.table.topLevelItem(index) for index in range(self.table.topLevelItemCount())]
        meant = [item for item in items if _squeezed(item.text(0)) == _squeezed(text)] or items
        if len(meant) == 1:
            self.table.setCurrentItem(meant[0])
        else:
            # The core reads a name without its suffix, such as SFU1605, as its usual model.
            stems = (item.text(0).partition("-")[0] for item in items)
            self._picked(
                next((stem for stem in stems if _squeezed(stem) == _squeezed(text)), "" if items else text)
            )

    def _refill(self, *_: Any) -> None:
        kind = "screw" if self.kind.currentData() == "nut" else self.kind.currentData()
        words = self.search.text().casefold().split()
        lines = [
            line
            for line in self._lines
            if line["kind"] == kind
            and line["has_solid"]
            and all(word in _squeezed(f"{line['model']}|{line['maker']}") for word in words)
        ]
        # Each filter offers what those before it leave.
        for key, box in self.filters.items():
            offer(
                box, self._titles[key], sorted({line[key] for line in lines if line[key]}), box.currentData()
            )
            lines = [line for line in lines if box.currentData() in (None, line[key])]
        self.table.clear()
        self.table.addTopLevelItems([row(self._cells(line)) for line in lines])

    @staticmethod
    def _cells(line: dict[str, Any]) -> list[str]:
        figures = (line["diameter"], line["lead"], line["dynamic_load"] and line["dynamic_load"] / 1000)
        return [line["model"], line["maker"], *(f"{each:.4g}" if each else "–" for each in figures)]
