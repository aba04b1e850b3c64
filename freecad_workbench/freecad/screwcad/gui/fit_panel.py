"""What the standing check has found between an axis and the user's parts."""

from typing import Any

from PySide import QtCore, QtGui, QtWidgets

from .. import findings, holds
from ..core import translate
from ..results import picture
from ..views import icon
from . import selection
from .widgets import Panel, column, label, undoable

_PICTURES = {"fail": "fail", "open": "incomplete", "early": "incomplete", "pass": "pass"}


class FitPanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close
    width_in_digits = 26

    def __init__(self, axis: Any) -> None:
        self.axis, self.summary, self.left_out = axis, label(), label()
        self.summary.setStyleSheet("font-weight: bold")
        self.list = QtWidgets.QListWidget(wordWrap=True)
        self.list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.leave = QtWidgets.QPushButton(translate("screwcad", "Leave out the selection"))
        self.leave.clicked.connect(lambda: self._exclude([*axis.FitExcludes, *selection.objects()]))
        self.take = QtWidgets.QPushButton(translate("screwcad", "Check all parts"))
        self.take.clicked.connect(lambda: self._exclude([]))
        self.form = column(self.list, self.left_out, self.leave, self.take, margins=False)
        self.watching = QtCore.QTimer(self.form, singleShot=True, interval=0)
        self.watching.timeout.connect(lambda: self._load() if self.document else None)
        axis.Document.recompute()
        findings.add_properties(axis)
        self._load()
        self.show(translate("screwcad", "Fit of {}").format(axis.Label), "fit", self.summary)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if obj == self.axis:
            self.watching.start()

    def _exclude(self, parts: list[Any]) -> None:
        with undoable(translate("screwcad", "Leave out of the check")) as document:
            self.axis.FitExcludes = list(dict.fromkeys(parts))
            document.recompute()

    def _load(self) -> None:
        found = [("fail", text) for text in holds.faults(self.axis)]
        is_stale = self.axis.Verdict in ("stale", "error")
        if not is_stale:
            every = findings.of(self.axis)
            # What is clear is said only of the whole.
            overlaps = any(each.check == "interference" and each.weight != "pass" for each in every)
            shown = (
                each
                for each in every
                if not (overlaps and (each.check, each.weight) == ("interference", "pass"))
            )
            found += [(_PICTURES[each.weight], each.text[:1].upper() + each.text[1:]) for each in shown]
        self.list.clear()
        for verdict, text in sorted(dict.fromkeys(found)):
            self.list.addItem(QtWidgets.QListWidgetItem(QtGui.QIcon(icon(picture(verdict, False))), text))
        verdicts = [verdict for verdict, _ in found]
        if "fail" in verdicts:
            text = translate("screwcad", "Faults: {}").format(verdicts.count("fail"))
        elif is_stale:
            text = self.axis.Error or translate("screwcad", "The model has changed. Recompute it.")
        elif set(verdicts) == {"pass"}:
            text = translate("screwcad", "It sits clear of your parts, and is bolted to them.")
        else:
            text = translate("screwcad", "No fault so far, but not all is checked.")
        self.summary.setText(text)
        names = ", ".join(obj.Label for obj in self.axis.FitExcludes)
        self.left_out.setText(names and translate("screwcad", "Left out: {}").format(names))
        self.take.setEnabled(bool(names))
