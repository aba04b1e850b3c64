"""The catalogues, for a script."""

import os
from collections.abc import Iterable, Sequence
from typing import Any

from screwcad.axis.reader import PathLike
from screwcad.catalog.index import Catalog
from screwcad.catalog.kinds import KINDS
from screwcad.catalog.listing import by_size, filtered, record_json
from screwcad.catalog.records import Record
from screwcad.components.remarks import record_notices
from screwcad.errors import InputError, placed, quoted, suggestion
from screwcad.model.notice import Notice
from screwcad.names import read_name

#: Shaft ends and the parts of a drive are listed only on request.
_USUAL_KINDS = ("screw", "support", "lock_nut", "bracket")


def catalog_paths(catalogs: PathLike | Iterable[PathLike]) -> tuple[PathLike, ...]:
    """One path alone would be read letter by letter."""
    return (catalogs,) if isinstance(catalogs, str | os.PathLike) else tuple(catalogs)


class Model(dict[str, Any]):
    """A catalogue row: a dict with the keys of `screwcad show --json`, which are attributes too.

    `model["lead_mm"]` and `model.lead_mm` are the same. A figure that no source gives is `None`, or is named
    in `estimates`.
    """

    def __init__(self, record: Record, notices: Sequence[Notice] = ()) -> None:
        super().__init__(record_json(record))
        self._record, self._notices = record, (*notices, *record_notices(record))
        self["warnings"] = [each.text for each in self._notices]

    def __getattr__(self, key: str) -> Any:
        if key in self:
            return self[key]
        raise AttributeError(f"this model has no {quoted(key)}. {suggestion(key, self)}")

    def __repr__(self) -> str:
        return f"<Model {self.model!r}: {self.maker} {self.series} {self.kind.replace('_', ' ')}>"

    def _repr_html_(self) -> str:
        from screwcad.report.notebook import record_html

        return record_html(self._record, self._notices)


class Models(list[Model]):
    """A list of catalogue rows, by maker, series and size. `in` also takes a model's name."""

    def __contains__(self, wanted: object) -> bool:
        return any(wanted in (each, each["model"]) for each in self)

    def __repr__(self) -> str:
        names = ", ".join([*(each.model for each in self[:5]), *["..."] * (len(self) > 5)])
        return f"<{len(self)} models: {names}>"

    def _repr_html_(self) -> str:
        from screwcad.report.notebook import records_html

        return records_html([each._record for each in self])


def show(name: str, *, catalogs: PathLike | Iterable[PathLike] = ()) -> Model:
    """The catalogue row of a screw, a support, a motor or any other model. Of a set, its first unit's."""
    if not isinstance(name, str):
        raise InputError(f"a model's name is text, not a {type(name).__name__}.")
    catalog = Catalog.load(catalog_paths(catalogs))
    with placed(quoted(name)):
        named = read_name(name, catalog)
    return (
        Model(named.order.screw, named.order.notices) if named.order else Model(named.units[0], named.notices)
    )


def models(
    *,
    maker: str | None = None,
    series: str | None = None,
    kind: str | None = None,
    catalogs: PathLike | Iterable[PathLike] = (),
) -> Models:
    """The catalogues' rows, as `screwcad list` gives them. Commas separate several makers or series.

    Without a `kind` these are each `screw`, `support`, `lock_nut` and `bracket`. The other kinds are
    `shaft_end`, `motor`, `coupling` and `belt`.
    """
    if kind is not None and kind not in KINDS:
        raise InputError(f"{quoted(kind)} is no kind of model. {suggestion(str(kind), KINDS)}", "kind")
    for place, names in (("maker", maker), ("series", series)):
        if not isinstance(names, str | None):
            raise InputError("text is needed here. Commas separate several names.", place)
    catalog = Catalog.load(catalog_paths(catalogs))
    records = [record for each in ([kind] if kind else _USUAL_KINDS) for record in catalog.all(KINDS[each])]
    try:
        records = filtered(records, maker=maker, series=series)
    except InputError as error:
        raise InputError(error.cause, error.place and error.place.lstrip("-")) from None
    return Models(map(Model, sorted(records, key=by_size)))
