"""A support, lock nut, bracket or motor on its own."""

from msgspec.structs import replace

from screwcad.axis.motors import resolved
from screwcad.axis.requirements import Motor
from screwcad.catalog.index import Catalog
from screwcad.catalog.motors import MotorRecord
from screwcad.catalog.records import Bracket, LockNut, Record, Support
from screwcad.components.nuts import bracket_component
from screwcad.components.remarks import record_estimates, record_notices
from screwcad.components.supports import lock_nut_component, require_holes, shoulder_for, support_component
from screwcad.errors import InputError
from screwcad.model.component import Component, Placed
from screwcad.model.placement import Placement
from screwcad.names import read_units

#: In mm: more than the longest unit.
_APART = 200


def single(spec: str, catalog: Catalog, mount_by: str | None = None) -> Component | None:
    """The parts of the unit that `spec` names, or `None` if it names none."""
    named = read_units(spec, catalog)
    units = [unit for record in named.units if (unit := _alone(record, catalog, mount_by))]
    if not units:
        return None
    component = units[0] if len(units) == 1 else _in_a_row(units)
    return replace(component, notices=(*named.notices, *component.notices))


def _in_a_row(units: list[Component]) -> Component:
    """Units that are sold as a set."""
    roles = [part.role for unit in units for part in unit.parts]
    if len(set(roles)) < len(roles):
        raise InputError(f"{' and '.join(unit.name for unit in units)} are no set. Name one at a time.")
    placed = [Placed(unit, Placement.along(index * _APART)) for index, unit in enumerate(units)]
    return Component(
        name=" + ".join(unit.name for unit in units),
        parts=tuple(part for each in placed for part in each.parts),
        frames=tuple(frame for each in placed for frame in each.frames),
        estimates=tuple(each for unit in units for each in unit.estimates),
        notices=tuple(each for unit in units for each in unit.notices),
        members=tuple(units),
    )


def _alone(record: Record, catalog: Catalog, mount_by: str | None) -> Component | None:
    if mount_by and not isinstance(record, Support):
        return None
    component: Component
    if isinstance(record, Support):
        require_holes(record, mount_by)
        end = next(iter(catalog.shaft_ends(record)), None)
        component = support_component(
            record,
            end,
            side="fixed" if record.set_screws else record.role,
            screw_diameter=shoulder_for(record.journal),
            lock_nut=catalog.get(record.lock_nut, LockNut) if record.lock_nut else None,
            axial=mount_by == "axial",
        )
    elif isinstance(record, LockNut):
        component = lock_nut_component(record)
    elif isinstance(record, Bracket):
        component = bracket_component(record)
    elif isinstance(record, MotorRecord):
        from screwcad.components.drive.motor import motor_component

        component = motor_component(resolved(Motor(), record))
    else:
        return None
    estimates = (*record_estimates(record), *component.estimates)
    return replace(component, estimates=estimates, notices=(*record_notices(record), *component.notices))
