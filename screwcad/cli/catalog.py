"""`show` and `list`."""

from argparse import Namespace
from collections.abc import Iterable

from screwcad.catalog.index import Catalog
from screwcad.catalog.kinds import KINDS
from screwcad.catalog.listing import by_size, filtered, record_json
from screwcad.catalog.records import Record
from screwcad.cli.outcome import Outcome
from screwcad.messages.measures import SYSTEMS, System
from screwcad.model.notice import Notice
from screwcad.names import read_name
from screwcad.report.columns import paragraphs, section, table
from screwcad.report.records import described, figures, list_tables, remarks


def _record_text(record: Record, notices: Iterable[Notice], system: System) -> str:
    return paragraphs(
        f"{record.model}  ({described(record)})\n{record.source}",
        table(figures(record, record, system), "<<<"),
        *(section(title, items) for title, items in remarks(record, notices, system).items()),
    )


def show(arguments: Namespace) -> Outcome:
    from screwcad.components.remarks import record_notices

    named = read_name(arguments.model, Catalog.load(arguments.catalog))
    record = named.order.screw if named.order else named.units[0]
    notices = named.order.notices if named.order else named.notices
    notices, system = (*notices, *record_notices(record)), SYSTEMS[arguments.units]
    others = () if named.order else named.units[1:]
    return Outcome(
        lambda: record_json(record) | {"warnings": [each.text for each in notices]},
        lambda: paragraphs(
            _record_text(record, notices, system),
            *(_record_text(other, record_notices(other), system) for other in others),
        ),
    )


def listing(arguments: Namespace) -> Outcome:
    catalog = Catalog.load(arguments.catalog)
    # Shaft ends and the parts of a drive are listed only on request.
    kinds = [arguments.kind] if arguments.kind else ["screw", "support", "lock_nut", "bracket"]
    records = [record for kind in kinds for record in catalog.all(KINDS[kind])]
    records = sorted(filtered(records, maker=arguments.maker, series=arguments.series), key=by_size)
    return Outcome(
        lambda: [record_json(record) for record in records],
        lambda: paragraphs(*(table(*each) for each in list_tables(records, SYSTEMS[arguments.units]))),
    )
