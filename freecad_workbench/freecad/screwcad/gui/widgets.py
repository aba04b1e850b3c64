"""What the panels share."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Generic, TypeVar

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui, QtWidgets

from .. import protocol
from ..client import Job, Worker, checker
from ..core import Cancelled, CoreMissing, ScrewcadError, install_command, translate
from ..views import icon

_Answer = TypeVar("_Answer")
_FIRST_ROW = 5
_TAB_STYLE = (
    "QToolButton { margin: 0; padding: 1px 0; border: none; border-bottom: 2px solid palette(mid) }"
    "QToolButton:checked { border-bottom-color: palette(highlight); font-weight: bold }"
)


def label(text: str = "") -> Any:
    """Plain text, since names come from documents and catalogues."""
    widget = QtWidgets.QLabel(text, wordWrap=True, textFormat=QtCore.Qt.PlainText)
    widget.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return widget


def column(*items: Any, margins: bool = True) -> Any:
    """A widget with these widgets one above the other. A tuple of them stands side by side."""
    widget = QtWidgets.QWidget()
    layout = QtWidgets.QVBoxLayout(widget)
    layout.setContentsMargins(*[4 * margins] * 4)
    for item in items:
        if isinstance(item, tuple):
            row = QtWidgets.QHBoxLayout()
            for each in item:
                row.addWidget(each)
            layout.addLayout(row)
        else:
            layout.addWidget(item)
    return widget


class Pages(QtWidgets.QWidget):
    """Tabs in two rows, so that a narrow panel shows them all. It is as high as the page in sight."""

    def __init__(self, pages: dict[str, Any]) -> None:
        super().__init__()
        self.pages, self.buttons = list(pages.values()), QtWidgets.QButtonGroup(self)
        layout, rows = QtWidgets.QVBoxLayout(self), (QtWidgets.QHBoxLayout(), QtWidgets.QHBoxLayout())
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        for each in rows:
            layout.addLayout(each)
        for index, (title, page) in enumerate(pages.items()):
            button = QtWidgets.QToolButton(text=title, checkable=True, autoRaise=True)
            button.setSizePolicy(QtWidgets.QSizePolicy.Preferred, QtWidgets.QSizePolicy.Fixed)
            button.setStyleSheet(_TAB_STYLE)
            button.toggled.connect(page.setVisible)
            self.buttons.addButton(button, index)
            rows[index >= _FIRST_ROW].addWidget(button)
            layout.addWidget(page)
            page.hide()
        self.setSizePolicy(QtWidgets.QSizePolicy.Preferred, QtWidgets.QSizePolicy.Fixed)
        self.setCurrentWidget(self.pages[0])

    def setCurrentWidget(self, page: Any) -> None:
        self.buttons.button(self.pages.index(page)).setChecked(True)


def labelled(rows: dict[str, Any]) -> Any:
    widget = QtWidgets.QWidget()
    layout = QtWidgets.QFormLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    for text, field in rows.items():
        layout.addRow(text, field)
    return widget


def combo(share: int = 0) -> Any:
    """One that a long entry does not widen. In a row, it takes this share of the width."""
    box = QtWidgets.QComboBox(maxVisibleItems=20)
    policy = QtWidgets.QSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    policy.setHorizontalStretch(share)
    box.setSizePolicy(policy)
    box.setStyleSheet("QComboBox { min-width: 1em; padding-right: 0 }")
    return box


def offer(box: Any, first: str, values: Sequence[Any], current: Any = None) -> None:
    """Fill a combo box without a signal. Its `first` entry stands for no choice."""
    blocker = QtCore.QSignalBlocker(box)
    box.clear()
    box.addItem(first, None)
    for value in values:
        box.addItem(f"{value:g}" if isinstance(value, float) else str(value), value)
    box.setCurrentIndex(max(box.findData(current), 0) if current is not None else 0)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 30)
    blocker.unblock()


def table(name: str, headings: Sequence[str], rows_high: int) -> Any:
    """The first column takes the spare width."""
    tree = QtWidgets.QTreeWidget(objectName=name, rootIsDecorated=False, uniformRowHeights=True)
    tree.setHeaderLabels(list(headings))
    tree.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
    tree.setFixedHeight((rows_high + 2) * (tree.fontMetrics().height() + 4))
    tree.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    header = tree.header()
    header.setStretchLastSection(False)
    header.setMinimumSectionSize(30)
    header.setResizeContentsPrecision(50)
    header.setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
    header.setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
    return tree


def row(cells: Sequence[str], tip: str = "", picture: str | None = None) -> Any:
    """A table's line. Cells that start with a figure stand to the right."""
    item = QtWidgets.QTreeWidgetItem(list(cells))
    for index, cell in enumerate(cells):
        if tip:
            item.setToolTip(index, QtGui.Qt.convertFromPlainText(tip, QtCore.Qt.WhiteSpaceNormal))
        if index and (cell[:1].isdigit() or cell == "–"):
            item.setTextAlignment(index, QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
    if picture:
        item.setIcon(0, QtGui.QIcon(icon(picture)))
    return item


def tell(text: str) -> Any:
    """A message that does not hold up the caller."""
    box = QtWidgets.QMessageBox(
        QtWidgets.QMessageBox.Warning, "screwcad", text, parent=FreeCADGui.getMainWindow()
    )
    box.setObjectName("screwcadMessage")
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    box.setStandardButtons(QtWidgets.QMessageBox.Close)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    QtCore.QTimer.singleShot(0, box.open)
    return box


def complain(error: ScrewcadError) -> None:
    if isinstance(error, CoreMissing):
        text = translate(
            "screwcad",
            "The screwcad core, which does the checks and builds the solids, is missing. "
            "Saved screws still show.\n\nRun this in a terminal, then try again:",
        )
        box = tell("\n\n".join(filter(None, (text, install_command(), error.detail))))
        copy = box.addButton(translate("screwcad", "Copy the command"), QtWidgets.QMessageBox.ActionRole)
        copy.clicked.connect(lambda: QtWidgets.QApplication.clipboard().setText(install_command()))
    elif not isinstance(error, Cancelled):
        tell(str(error))


@contextmanager
def undoable(name: str) -> Iterator[Any]:
    """One step of undo in the active document, or none if it fails."""
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    document.openTransaction(name)
    try:
        yield document
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def require_sound(obj: Any) -> None:
    """Refuse an edit that has left the object in error, so that `undoable` takes it back."""
    if getattr(obj, "Error", "") or "Invalid" in obj.State:
        raise ScrewcadError(getattr(obj, "Error", "") or obj.getStatusString())


class Question(Generic[_Answer]):
    """Asks a worker in the background. Only the latest question is answered."""

    def __init__(
        self,
        parent: Any,
        answered: Callable[[_Answer], None],
        failed: Callable[[ScrewcadError], None],
        worker: Worker = checker,
    ) -> None:
        self._answered, self._failed, self._worker = answered, failed, worker
        self._job: Job | None = None
        self._timer = QtCore.QTimer(parent, interval=15)
        self._timer.timeout.connect(self._poll)

    @property
    def open(self) -> bool:
        return self._job is not None

    def ask(self, request: Callable[[protocol.Operations], _Answer]) -> None:
        self.drop()
        try:
            self._job = self._worker.submit(request)
        except ScrewcadError as error:
            self._failed(error)
        else:
            self._timer.start()

    def drop(self, stop: bool = False) -> None:
        """Forget the question. With `stop`, the worker is interrupted too."""
        if self._job:
            self._worker.stop(self._job) if stop else self._job.cancel()
        self._job = None
        self._timer.stop()

    def _poll(self) -> None:
        if (job := self._job) and job.done():
            self.drop()
            try:
                result = job.result()
            except ScrewcadError as error:
                self._failed(error)
            else:
                self._answered(result)


class _Pinned(QtWidgets.QWidget):
    """The first thing in a form. It slides down over the rest as far as the form is scrolled."""

    def __init__(self, head: Any, form: Any, area: Any) -> None:
        super().__init__(form)
        self._form, self._area = form, area
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.addWidget(head)
        self.setObjectName("screwcadHead")
        self.setAttribute(QtCore.Qt.WA_StyledBackground)
        self.setStyleSheet("#screwcadHead { background: palette(window) }")
        if area:
            area.verticalScrollBar().valueChanged.connect(self.stay)

    def stay(self, *_: Any) -> None:
        if self._area and self._area.isAncestorOf(self._form):
            self.move(self.x(), max(0, -self._form.mapTo(self._area, QtCore.QPoint()).y()))
            self.raise_()

    def moveEvent(self, event: Any) -> None:
        # The layout puts it back whenever its text changes.
        self.stay()


class Panel:
    """A task panel. `apply` does its work; if that fails, the panel stays open."""

    form: Any
    #: The panel closes when this or its document goes.
    axis: Any
    #: The panel itself is changing the document.
    applying = False
    width_in_digits = 43
    buttons = QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel

    def show(self, title: str, picture: str, head: Any = None, focus: Any = None) -> None:
        """`head` stays in sight however the form is scrolled. The cursor starts in `focus`."""
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon(picture)))
        self.form.setMinimumWidth(self.width_in_digits * self.form.fontMetrics().horizontalAdvance("0"))
        # PySide drops what it found in a widget together with its handle of that widget.
        self.document, self._window = FreeCAD.ActiveDocument, FreeCADGui.getMainWindow()
        FreeCADGui.Control.showDialog(self)
        FreeCAD.addDocumentObserver(self)
        self.form.destroyed.connect(lambda: self.closed())
        if head:
            self._head = _Pinned(head, self.form, self._scroll_area())
            self.form.layout().insertWidget(0, self._head)
        if focus:
            # FreeCAD takes the focus for its own panel while it shows it.
            later = QtCore.QTimer(focus, singleShot=True, interval=0)
            later.timeout.connect(focus.setFocus)
            later.start()

    def _scroll_area(self) -> Any:
        areas = self._window.findChildren(QtWidgets.QScrollArea)
        return next((area for area in areas if area.isAncestorOf(self.form)), None)

    def reveal(self, widget: Any) -> None:
        if area := self._scroll_area():
            area.ensureWidgetVisible(widget, 0, self._head.height())

    def closed(self) -> None:
        # Not from within a notification, while FreeCAD goes through its observers.
        QtCore.QTimer.singleShot(0, lambda: FreeCAD.removeDocumentObserver(self))
        self.document = self.axis = None

    def slotDeletedDocument(self, document: Any) -> None:
        if document == self.document:
            self.reject()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.axis:
            self.reject()

    def getStandardButtons(self) -> Any:
        return self.buttons

    def apply(self) -> None:
        pass

    def accept(self) -> bool:
        self.applying = True
        try:
            self.apply()
        except ScrewcadError as error:
            complain(error)
            return False
        finally:
            self.applying = False
        return self.reject()

    def reject(self) -> bool:
        self.closed()
        FreeCADGui.Control.closeDialog()
        return True
