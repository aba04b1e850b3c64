"""What people call our keys and words. Nothing here is read as such: it only makes a hint.

No entry may flatter a design. A stepper's holding torque is not its peak torque, so it has none.
"""

#: Each key, and other names for it. Where a name has several keys, the value's unit chooses among them.
KEYS = {
    "name": "title label",
    "screw": "model ballscrew leadscrew spindle order_code code part_number",
    "stroke": "travel distance range stroke_length",
    "length": "overall_length total_length screw_length shaft_length",
    "grade": "class accuracy_class accuracy_grade",
    "mounting": "mount fixity end_fixity end_conditions",
    "supports": "support bearings bearing_blocks support_units",
    "bracket": "housing nut_housing nut_bracket",
    "risers": "spacers packers",
    "duty": "motion application",
    "require": "requirements required",
    "supports.fixed": "support drive drive_end fixed_end",
    "supports.far": "floating supported simple far_end",
    "duty.mass": "weight load payload moving_mass load_mass",
    "duty.process_force": "force load thrust cutting_force axial_force axial_load external_force",
    "duty.resistance": "drag friction_force",
    "duty.friction": "mu friction_coefficient coefficient_of_friction",
    "duty.speed": "velocity feed feed_rate max_speed top_speed rapid max_velocity",
    "duty.acceleration": "max_acceleration",
    "duty.acceleration_time": "ramp ramp_time",
    "duty.deceleration_time": "deceleration braking_time",
    "duty.orientation": "angle incline inclination slope direction",
    "duty.screws": "screw_count number_of_screws",
    "duty.phases": "steps segments stages",
    "duty.phases.force": "load thrust axial_force axial_load",
    "duty.phases.travel": "distance stroke length",
    "duty.phases.time": "duration",
    "duty.phases.speed": "velocity feed feed_rate",
    "duty.phases.share": "percent percentage fraction",
    "factors.load": "fw load_factor",
    "factors.static": "fs static_factor static_safety",
    "require.life": "lifetime service_life l10 hours",
    "require.positioning": "accuracy precision tolerance repeatability positioning_accuracy",
    "require.backlash": "play axial_play lash repeatability",
    "motor.max_speed": "speed rpm max_rpm top_speed",
    "motor.rated_torque": "torque continuous_torque nominal_torque",
    "motor.peak_torque": "max_torque",
    "motor.inertia": "rotor_inertia",
    "motor.ratio": "gear_ratio reduction",
    "screw.lead": "tpi",
    "screw.axial_play": "backlash play",
    "screw.dynamic_load": "ca dynamic_rating dynamic_load_rating",
    "screw.static_load": "c0a coa c0 static_rating static_load_rating",
    "screw.diameter": "d0 nominal_diameter",
    "screw.root_diameter": "minor_diameter core_diameter root",
    "screw.stiffness": "rigidity",
    "screw.dn_limit": "dn",
    "screw.maker": "manufacturer brand",
}

_AT_SPEED = "A motor gives less when it turns: give its torque at the top speed as motor.peak_torque."
#: Names that look as if a key took their figure as it is, and what to do in their place.
TRAPS = {
    "holding_torque": _AT_SPEED,
    "stall_torque": _AT_SPEED,
    "pitch": "Give screw.lead, which is the pitch times the number of starts.",
}

#: Each word of a choice, and other words for it.
WORDS = {
    "supported": "floating float simple pinned support bf ef ff",
    "fixed": "rigid clamped bk ek fk",
    "free": "unsupported none open overhung",
    "fixed free": "cantilever cantilevered",
    "right": "rh",
    "left": "lh",
    "both": "two",
    "both ways": "bidirectional",
    "one way": "unidirectional",
}
