"""Support units as plain features: housing, bearings, collars, cover, lock nut and snap ring."""

from screwcad.components.supports.blocks import block_end, taking_thrust
from screwcad.components.supports.housing import require_holes
from screwcad.components.supports.lock_nuts import lock_nut_component
from screwcad.components.supports.plain import plain_support, shoulder_for
from screwcad.components.supports.unit import SupportComponent, support_component

__all__ = [
    "SupportComponent", "block_end", "lock_nut_component", "plain_support", "require_holes",
    "shoulder_for", "support_component", "taking_thrust",
]  # fmt: skip
