"""Catalogue files: tables of rows in YAML, turned into records. docs/own-screws.md gives the format."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Literal

from msgspec import Struct, field
from pydantic import BaseModel, BeforeValidator

from screwcad import limits
from screwcad.catalog.columns import Column, column, put
from screwcad.catalog.kinds import KINDS
from screwcad.catalog.likeness import Finder, link
from screwcad.catalog.names import name_key
from screwcad.catalog.plausible import Place, plausible
from screwcad.catalog.records import Correction, Doubt, Record, Screw, Stock
from screwcad.errors import InputError, all_of, placed, quoted, suggestion
from screwcad.reading.fields import Frozen, Path, Text, require_plain_lead, validate
from screwcad.reading.yamltext import line_of, parse_yaml, place_of

FORMAT_VERSION = 1


class _Correction(Correction):
    models: tuple[Text, ...]


class _Doubt(Doubt):
    models: tuple[Text, ...]


class _Estimate(Frozen):
    columns: tuple[Text, ...]
    rule: Text
    #: Empty: every row of the table.
    models: tuple[Text, ...] = ()


class _Citation(Frozen):
    columns: tuple[Text, ...]
    source: Text
    standing: Literal["printed", "read"] = "printed"
    note: Text = ""
    models: tuple[Text, ...] = ()


class LeftOut(Frozen):
    """A printed row that the table does not hold."""

    line: Text
    model: Text | None = None
    reason: Text


def _kind_word(text: Any) -> Any:
    return "_".join(text.lower().replace("-", " ").split()) if isinstance(text, str) else text


class Table(Frozen):
    kind: Annotated[
        Literal["screw", "stock", "support", "shaft_end", "lock_nut", "bracket", "motor", "coupling", "belt"],
        BeforeValidator(_kind_word),
    ] = "screw"
    series: Text = ""
    catalogue: Text | None = None
    page: Text = ""
    common: dict[str, Any] = {}
    columns: tuple[Any, ...]
    rows: tuple[Any, ...]
    corrections: tuple[_Correction, ...] = ()
    doubts: tuple[_Doubt, ...] = ()
    estimates: tuple[_Estimate, ...] = ()
    citations: tuple[_Citation, ...] = ()
    left_out: tuple[LeftOut, ...] = ()


class _Document(Frozen):
    screwcad_catalog: Text
    maker: Text = "own"
    catalogue: Text | None = None
    tables: tuple[Table, ...]


class CatalogFile(Struct):
    tables: tuple[Table, ...]
    records: list[Record] = field(default_factory=list)


def require_version(version: Any) -> None:
    if version not in (str(FORMAT_VERSION), f"{FORMAT_VERSION}.0"):
        cause = f"a catalogue starts with 'screwcad_catalog: {FORMAT_VERSION}'."
        newer = f"format {quoted(version)} is not one that this screwcad reads; {cause}"
        raise InputError(newer if version else cause)


class Collector:
    """The records of one file as its rows are read. A row may be `like` an earlier one."""

    def __init__(self, find: Finder, *, own: bool) -> None:
        self.find_elsewhere = find
        #: The file is the user's, and has had no audit.
        self.own = own
        self.records: list[Record] = []
        self.named: dict[str, list[int]] = {}

    def find(self, name: str) -> Record:
        earlier = self.named.get(name_key(name))
        return self.records[earlier[0]] if earlier else self.find_elsewhere(name)

    def add(
        self, model: type[Record], cells: dict[str, Any], place: Place, table: Table | None = None
    ) -> None:
        if not isinstance(cells.get("model"), str):
            raise InputError("the row has no model name.", place(("model",)))
        with placed(place(("like",) if "like" in cells else ("nut_like",))):
            data = link(model, cells, self.find, own=self.own)
        if table:
            _add_remarks(data, table)
        record = validate(model, data, place)
        if self.own and isinstance(record, Screw):
            with placed(place(("lead",))):
                require_plain_lead(cells.get("lead"), record.starts)
        for key in {name_key(name) for name in (record.model, *record.aliases * self.own)}:
            self.named.setdefault(key, []).append(len(self.records))
        self.records.append(plausible(record, place) if self.own else record)


class _Reader(Collector):
    def __init__(self, text: str, origin: str, find: Finder, *, own: bool) -> None:
        super().__init__(find, own=own)
        self.origin = origin
        self.tree = parse_yaml(text, origin)
        with placed(self.place(("screwcad_catalog",))):
            require_version(self.tree.get("screwcad_catalog") if isinstance(self.tree, dict) else None)
        self.document = validate(_Document, self.tree, self.place)
        if sum(len(table.rows) for table in self.document.tables) > limits.CATALOG_ROWS:
            raise InputError(f"a catalogue has at most {limits.CATALOG_ROWS} rows.", origin)

    def place(self, path: Path) -> str:
        return place_of(self.origin, self.tree, path)

    def columns(self, number: int, model: type[BaseModel]) -> tuple[list[Column], list[Column]]:
        """Those that a table's rows share, and those of their cells. An error names every bad heading."""
        table, faults = self.document.tables[number], []
        where = self.place(("tables", number, "columns"))
        if len(table.columns) + len(table.common) > limits.CATALOG_COLUMNS:
            raise InputError(f"a table has at most {limits.CATALOG_COLUMNS} columns.", where)

        def known(headings: Iterable[Any], key: str) -> Iterator[Column]:
            for heading in headings:
                try:
                    yield column(model, heading)
                except InputError as error:
                    place = self.place(("tables", number, key, heading)) if key == "common" else where
                    faults.append(InputError(error.cause, place))

        common, columns = list(known(table.common, "common")), list(known(table.columns, "columns"))
        counts = Counter(each.name for each in columns)
        faults += [
            InputError(f"the column {name} is given twice.", where) for name in counts if counts[name] > 1
        ]
        if faults:
            raise all_of(faults)
        return common, columns

    def rows(self, number: int, model: type[BaseModel]) -> Iterator[tuple[dict[str, Any], str]]:
        """Each row of a table as nested fields, with its file and line."""
        table = self.document.tables[number]
        common, columns = self.columns(number, model)
        shared = list(zip(common, table.common.values(), strict=True))
        for index, row in enumerate(table.rows):
            where = f"{self.origin}:{line_of(self.tree, ('tables', number, 'rows', index))}"
            if not isinstance(row, list) or len(row) != len(columns):
                count = len(row) if isinstance(row, list) else 0
                cause = f"the row has {count} cells for {len(columns)} columns."
                raise InputError(f"{cause} Write a blank as ~, and decimals with a point.", where)
            data: dict[str, Any] = {}
            for each, cell in (*shared, *zip(columns, row, strict=True)):
                try:
                    value = each.read(cell)
                except InputError as error:
                    raise InputError(error.cause, f"{where}: {each.name}") from None
                if value is not None:
                    put(data, each.path, value)
            yield data, where

    def read_records(self, number: int) -> None:
        table, document = self.document.tables[number], self.document
        model, first = KINDS[table.kind], len(self.records)
        heading = {"maker": document.maker, "series": table.series}
        heading["catalogue"] = table.catalogue or document.catalogue or self.origin
        # A user can look up a line of their own file, but not one of a catalogue's text.
        heading["page"] = table.page or ("" if self.own else f"table of {table.series}")
        for cells, where in self.rows(number, model):
            line = {"line": where.rpartition(":")[2]} if self.own else {}
            self.add(model, line | heading | cells, row_place(where), table)
        self.check_remarks(number, model, [record.model for record in self.records[first:]])

    def read_stock(self, number: int) -> None:
        lengths: dict[int, list[Stock]] = {}
        for data, where in self.rows(number, Stock):
            name = str(data.pop("model", ""))
            stock = validate(Stock, data, row_place(where))
            owners = [
                index
                for index in self.named.get(name_key(name), [])
                if isinstance(screw := self.records[index], Screw)
                and (not screw.clearances or not stock.clearance or stock.clearance in screw.clearances)
            ]
            if not owners:
                raise InputError(f"no screw above has the name {quoted(name)} and this clearance.", where)
            if any(getattr(self.records[index], "finished_ends", False) for index in owners):
                _require_finished_lengths(stock, where)
            _require_whole_blanks(stock, where)
            for index in owners:
                lengths.setdefault(index, []).append(stock)
        for index, added in lengths.items():
            screw = self.records[index]
            # A length that is listed for each rating of a name still counts once.
            kept = tuple(dict.fromkeys((*getattr(screw, "stock", ()), *added)))
            self.records[index] = screw.model_copy(update={"stock": kept})

    def check_remarks(self, number: int, model: type[BaseModel], names: list[str]) -> None:
        """A doubt that names no row would never be shown, so refuse it."""
        table = self.document.tables[number]
        for key in ("corrections", "doubts", "estimates", "citations"):
            for index, remark in enumerate(getattr(table, key)):
                with placed(self.place(("tables", number, key, index))):
                    for name in remark.columns if hasattr(remark, "columns") else [remark.column]:
                        if name not in model.model_fields:
                            column(model, name)
                    if stray := next((name for name in remark.models if name not in names), None):
                        raise InputError(f"the table has no row {quoted(stray)}. {suggestion(stray, names)}")


def _require_finished_lengths(stock: Stock, where: str) -> None:
    thread, shoulder = stock.thread_length, stock.shoulder_length
    if not (thread and shoulder and thread < shoulder < stock.length):
        cause = "finished ends need a thread_length, a longer shoulder_length and a still longer length."
        raise InputError(cause, where)


def _require_whole_blanks(stock: Stock, where: str) -> None:
    sizes = (stock.long_end_diameter, stock.short_end_length, stock.short_end_diameter)
    if not any(sizes):
        return
    if not (all(sizes) and stock.thread_length):
        cause = "blank ends need thread_length, long_end_diameter, short_end_length and short_end_diameter."
        raise InputError(cause, where)
    if stock.thread_length + (stock.short_end_length or 0) >= stock.length:
        raise InputError("the thread and the short end leave no length for the long end.", where)


def row_place(where: str) -> Place:
    return lambda path: ": ".join([where, ".".join(map(str, path))]) if path else where


def _add_remarks(data: dict[str, Any], table: Table) -> None:
    name = data["model"]
    for key, remarks in (("corrections", table.corrections), ("doubts", table.doubts)):
        own = [remark.model_dump(exclude={"models"}) for remark in remarks if name in remark.models]
        data[key] = [*data.get(key, []), *own]
    data["estimates"] = data.get("estimates", []) + [
        {"dimension": dimension, "rule": estimate.rule}
        for estimate in table.estimates
        if not estimate.models or name in estimate.models
        for dimension in estimate.columns
    ]
    data["citations"] = data.get("citations", []) + [
        citation.model_dump(exclude={"columns", "models"}) | {"column": cited}
        for citation in table.citations
        if not citation.models or name in citation.models
        for cited in citation.columns
    ]


def read_tables(text: str, origin: str, find: Finder, *, own: bool = False) -> CatalogFile:
    """The records of one catalogue file. `own`: it is the user's."""
    reader = _Reader(text, origin, find, own=own)
    for number, table in enumerate(reader.document.tables):
        (reader.read_stock if table.kind == "stock" else reader.read_records)(number)
    return CatalogFile(reader.document.tables, reader.records)
