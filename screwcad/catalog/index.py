"""Look-up across the shipped catalogues and the user's own."""

import os
from collections.abc import Iterable
from functools import cache, partial
from itertools import chain
from pathlib import Path
from typing import TypeVar

from platformdirs import user_data_path

from screwcad import limits
from screwcad.catalog import shipped
from screwcad.catalog.kinds import KINDS
from screwcad.catalog.likeness import Finder
from screwcad.catalog.names import name_key, name_prefix
from screwcad.catalog.plausible import require_fit
from screwcad.catalog.records import Record, Screw, ShaftEnd, Support
from screwcad.errors import InputError, placed, quoted, suggestion
from screwcad.reading.textfile import read_text
from screwcad.reading.yamltext import COMMENT

R = TypeVar("R", bound=Record)
Names = dict[str, list[Record]]
#: Those that are read from a folder. A workbook there is mostly the source of a CSV file, or no catalogue.
_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv")


def user_folder() -> Path:
    """Catalogues in this folder are always loaded."""
    if folder := os.environ.get("SCREWCAD_CATALOGS"):
        return Path(folder)
    return user_data_path("screwcad", appauthor=False) / "catalogs"


def _by_name(records: Iterable[Record]) -> Names:
    names: Names = {}
    for record in records:
        for key in dict.fromkeys(name_key(name) for name in (record.model, *record.aliases)):
            names.setdefault(key, []).append(record)
    return names


@cache
def _shipped_names(prefix: str) -> Names:
    return _by_name(shipped.with_prefix(prefix))


@cache
def _shipped_of_kind(kind: str, makers: frozenset[str] | None) -> list[Record]:
    return shipped.of_kind(kind, makers)


def _files(path: Path) -> list[Path]:
    try:
        if not path.is_dir():
            return [path]
        files = sorted(path.iterdir())
    except OSError as error:
        raise InputError(f"this cannot be read: {error.strerror}.", str(path)) from None
    # Spreadsheets keep a lock file beside an open one.
    return [file for file in files if file.suffix.lower() in _SUFFIXES and file.name[0] not in ".~"]


def _read(path: Path, find: Finder) -> list[Record]:
    # Most commands meet no catalogue of the user's, and need no reader.
    from screwcad.catalog.csvfile import read_csv
    from screwcad.catalog.tables import read_tables

    if path.suffix.lower() in (".xlsx", ".xlsm"):
        # openpyxl takes longer to load than a whole check.
        from screwcad.catalog.workbook import read_workbook

        return read_workbook(path, find)
    if path.suffix.lower() in (".xls", ".xlsb", ".ods", ".numbers"):
        raise InputError("this kind of workbook cannot be read. Save the sheet as CSV or .xlsx.", str(path))
    if path.suffix.lower() in (".csv", ".tsv", ".txt"):
        return read_csv(read_text(path, limits.CATALOG_FILE_BYTES), str(path), find)
    text = read_text(path, limits.CATALOG_FILE_BYTES, unread=COMMENT)
    return read_tables(text, str(path), find, own=True).records


def _with_shipped_aliases(record: Record) -> Record:
    """A record that takes the place of SFU1605-4 must answer to SFU1605 too."""
    key = name_key(record.model)
    hidden = [each for each in _shipped_names(name_prefix(key)).get(key, []) if name_key(each.model) == key]
    aliases = [alias for each in hidden for alias in each.aliases if alias not in record.aliases]
    return record.model_copy(update={"aliases": (*record.aliases, *aliases)}) if aliases else record


def _require_distinct(records: list[Record]) -> None:
    """Records may share a name only if an order code can tell them apart."""
    seen: dict[object, Record] = {}
    for record in records:
        rating = (getattr(record, "make", None), getattr(record, "clearances", ()))
        if (first := seen.setdefault(rating, record)) is not record:
            cause = f"{quoted(record.model)} is given twice; the first is in {first.source}."
            raise InputError(cause, record.source)


class Catalog:
    """The shipped records, and `own` records, which hide shipped ones of the same name."""

    def __init__(self, own: Iterable[Record] = ()) -> None:
        self.own = tuple(own)
        self._own_names = _by_name(self.own)
        self._ends: dict[str, list[ShaftEnd]] = {}

    @classmethod
    def load(cls, paths: Iterable[str | os.PathLike[str]] = ()) -> "Catalog":
        """With the user's folder, and with these files or folders."""
        folder = user_folder()
        # os.path answers no, where pathlib raises, for a folder that may not be read.
        sources = ([folder] if os.path.isdir(folder) else []) + [Path(path) for path in paths]  # noqa: PTH112
        files = {os.path.realpath(file): file for source in sources for file in _files(source)}
        catalog = cls()
        for file in files.values():
            records = _read(file, partial(catalog.get, kind=Record))
            catalog = cls([*catalog.own, *map(_with_shipped_aliases, records)])
        for records in catalog._own_names.values():
            _require_distinct(records)
        for record in catalog.own:
            with placed(record.source):
                catalog._require_fits(record)
        return catalog

    def _require_fits(self, record: Record) -> None:
        if isinstance(record, Support):
            for end in self.shaft_ends(record):
                require_fit(end, record)
        elif isinstance(record, ShaftEnd):
            # Only some of the units that an end lists may be at hand, but none means a misspelling.
            named = [each for name in record.supports for each in self.named(name)]
            supports = [each for each in named if isinstance(each, Support)]
            if record.supports and not supports:
                raise self.unknown(record.supports[0], Support)
            for support in supports:
                require_fit(record, support)

    def names_like(self, text: str) -> Names:
        """The records of every name that may start as `text` does."""
        shipped_names = _shipped_names(name_prefix(text))
        return shipped_names | self._own_names if self.own else shipped_names

    def named(self, name: str) -> list[Record]:
        key = name_key(name)
        return self._own_names.get(key) or _shipped_names(name_prefix(key)).get(key, [])

    def ratings(self, model: str) -> list[Screw]:
        """The screws of this name, one for each rating."""
        return [record for record in self.named(model) if isinstance(record, Screw)]

    def all(self, kind: type[R], makers: Iterable[str] | None = None) -> list[R]:
        """With `makers`, only their shipped files are read. The user's own records always count."""
        only = None if makers is None else frozenset(makers)
        kinds = list(KINDS) if kind is Record else [kind.kind]
        records = [record for name in kinds for record in _shipped_of_kind(name, only)]
        if self.own:
            # Order decides between equal choices, so a record takes the place of the one that it hides.
            replaced = (self._own_names.get(name_key(record.model), [record]) for record in records)
            records = list({id(each): each for each in chain(*replaced, self.own)}.values())
        return [record for record in records if isinstance(record, kind)]

    def get(self, name: str, kind: type[R]) -> R:
        """The record of this name; of several, the one with the lowest rating."""
        records = [record for record in self.named(name) if isinstance(record, kind)]
        if not records:
            raise self.unknown(name, kind)
        if len(records) == 1:
            return records[0]
        return min(records, key=lambda record: getattr(record, "dynamic_load", None) or 0)

    def unknown(self, name: str, kind: type[Record] = Record) -> InputError:
        """The error for a name that no catalogue holds, with the nearest that one does."""
        what = "model" if kind is Record else kind.kind.replace("_", " ")
        if other := self.named(name):
            return InputError(f"{other[0].model} is a {other[0].kind.replace('_', ' ')}, not a {what}.")
        near = [record for records in _shipped_names(name_prefix(name)).values() for record in records]
        near = [record for record in (*near, *self.own) if isinstance(record, kind)]
        if not any(name_prefix(record.model) == name_prefix(name) for record in near):
            near = self.all(kind)
        choices = [record.model for record in near if name_prefix(record.model) == name_prefix(name)]
        advice = suggestion(name_key(name), choices or [record.model for record in near])
        if not choices:
            advice += " If it is in a catalogue of your own, add that with --catalog."
        return InputError(f"no catalogue holds the {what} {quoted(name)}. {advice}")

    def shaft_ends(self, support: Support) -> list[ShaftEnd]:
        """The maker's ends for this support, by screw diameter."""
        key = name_key(support.model)
        if key not in self._ends:
            makers = [each.maker for each in _shipped_names(name_prefix(key)).get(key, [])]
            ends = [end for end in self.all(ShaftEnd, makers) if key in map(name_key, end.supports)]
            self._ends[key] = sorted(ends, key=lambda end: end.screw_diameter or 0)
        return self._ends[key]

    def shaft_end(self, support: Support, screw_diameter: float) -> ShaftEnd | None:
        """The end that is printed for this diameter, or else for the nearest one."""
        ends = self.shaft_ends(support)
        return min(ends, key=lambda end: abs((end.screw_diameter or 0) - screw_diameter), default=None)
