"""Which keys of an axis file each page of a panel shows."""

from ..core import translate
from .units import TEXT

#: By key: the label, and the metric unit of its figure. `None` makes it a list to choose from.
Fields = dict[str, tuple[str, str | None]]
#: These hold several figures, with spaces between them.
LISTS = ("screw.nut.hole_angles",)


def screw_fields() -> Fields:
    return {
        "stroke": (translate("screwcad", "Stroke"), "mm"),
        "length": (translate("screwcad", "Shaft length"), "mm"),
        "mounting": (translate("screwcad", "Mounting"), None),
        "supports.fixed": (translate("screwcad", "Fixed support"), None),
        "supports.far": (translate("screwcad", "Far support"), None),
        "grade": (translate("screwcad", "Grade"), None),
        "clearance": (translate("screwcad", "Clearance"), None),
        "hand": (translate("screwcad", "Hand"), None),
        "supports.fixed_mount_by": (translate("screwcad", "Fixed one's holes"), None),
        "supports.far_mount_by": (translate("screwcad", "Far one's holes"), None),
        "supports.plate": (translate("screwcad", "Their plate"), "mm"),
    }


def housing_fields() -> Fields:
    return {
        "bracket": (translate("screwcad", "Nut housing"), None),
        "nut_block.height": (translate("screwcad", "Or block, over axis"), "mm"),
        "nut_block.table_height": (translate("screwcad", "Or block, over base"), "mm"),
        "risers.axis_height": (translate("screwcad", "Risers to axis height"), "mm"),
        "nut_angle": (translate("screwcad", "Nut's angle"), "deg"),
        "flange": (translate("screwcad", "Nut's flange faces"), None),
    }


def drawing_fields() -> Fields:
    return {
        "drawing.number": (translate("screwcad", "Drawing number"), TEXT),
        "drawing.revision": (translate("screwcad", "Revision"), TEXT),
        "drawing.date": (translate("screwcad", "Date"), TEXT),
        "drawing.author": (translate("screwcad", "Author"), TEXT),
        "drawing.general_tolerance": (translate("screwcad", "General tolerance"), TEXT),
        "drawing.material": (translate("screwcad", "Shaft's material"), TEXT),
        "drawing.hardness": (translate("screwcad", "Shaft's hardness"), TEXT),
        "drawing.roughness": (translate("screwcad", "Shaft's roughness"), TEXT),
        "drawing.parts.material": (translate("screwcad", "Milled parts' material"), TEXT),
        "drawing.parts.hardness": (translate("screwcad", "Their hardness"), TEXT),
        "drawing.parts.roughness": (translate("screwcad", "Their roughness"), TEXT),
    }


def duty_fields() -> Fields:
    return {
        "duty.mass": (translate("screwcad", "Moving mass"), "kg"),
        "duty.speed": (translate("screwcad", "Speed"), "mm/s"),
        "duty.acceleration_time": (translate("screwcad", "Time to reach it"), "s"),
        "duty.orientation": (translate("screwcad", "Orientation"), "deg"),
        "duty.cycles_per_minute": (translate("screwcad", "Cycles a minute"), ""),
        "duty.friction": (translate("screwcad", "Guide friction"), ""),
        "duty.process_force": (translate("screwcad", "Process force"), "N"),
        "require.life": (translate("screwcad", "Required life"), "h"),
    }


def demand_fields() -> Fields:
    return {
        "require.positioning": (translate("screwcad", "Positioning error"), "mm"),
        "require.backlash": (translate("screwcad", "Backlash"), "mm"),
        "factors.load": (translate("screwcad", "Load factor"), ""),
        "factors.static": (translate("screwcad", "Static safety"), ""),
        "motor.max_speed": (translate("screwcad", "Motor's top speed"), "rpm"),
        "motor.rated_torque": (translate("screwcad", "Rated torque"), "Nm"),
        "motor.peak_torque": (translate("screwcad", "Peak torque"), "Nm"),
        "motor.inertia": (translate("screwcad", "Rotor inertia"), "kg*m^2"),
    }


def drive_fields() -> Fields:
    return {
        "motor.model": (translate("screwcad", "Motor"), None),
        "motor.supply": (translate("screwcad", "Driver's supply"), "V"),
        "motor.frame": (translate("screwcad", "Or a mount for frame"), TEXT),
        "coupling.model": (translate("screwcad", "Coupling"), None),
        "belt.model": (translate("screwcad", "Or belt"), None),
        "belt.ratio": (translate("screwcad", "Belt's ratio"), ""),
        "duty.screws": (translate("screwcad", "Screws side by side"), ""),
    }


def end_fields() -> Fields:
    return {
        "ends.drive.form": (translate("screwcad", "Drive end"), None),
        "ends.far.form": (translate("screwcad", "Far end"), None),
    }


def own_screw_fields() -> Fields:
    return {
        "screw.model": (translate("screwcad", "Name"), TEXT),
        "screw.technology": (translate("screwcad", "Type"), None),
        "screw.diameter": (translate("screwcad", "Diameter"), "mm"),
        "screw.lead": (translate("screwcad", "Lead"), "mm"),
        "screw.root_diameter": (translate("screwcad", "Root diameter"), "mm"),
        "screw.pitch_diameter": (translate("screwcad", "Pitch diameter"), "mm"),
        "screw.dynamic_load": (translate("screwcad", "Dynamic rating"), "N"),
        "screw.static_load": (translate("screwcad", "Static rating"), "N"),
        "screw.dn_limit": (translate("screwcad", "DN limit"), ""),
        "screw.axial_play": (translate("screwcad", "Axial play"), "mm"),
        "screw.nut.diameter": (translate("screwcad", "Nut's diameter"), "mm"),
        "screw.nut.length": (translate("screwcad", "Nut's length"), "mm"),
        "screw.nut.flange_diameter": (translate("screwcad", "Flange's diameter"), "mm"),
        "screw.nut.flange_thickness": (translate("screwcad", "Flange's thickness"), "mm"),
        "screw.nut.flange_width": (translate("screwcad", "Across its flats"), "mm"),
        "screw.nut.bolt_circle": (translate("screwcad", "Bolt circle"), "mm"),
        "screw.nut.hole_count": (translate("screwcad", "Number of holes"), ""),
        "screw.nut.hole_diameter": (translate("screwcad", "Holes' diameter"), "mm"),
        "screw.nut.hole_angles": (translate("screwcad", "Holes' angles"), "deg"),
    }
