"""What an axis takes from the user's model: the moving mass, and its own inclination.

Its container holds the axis, and a carriage may be cut by it, so real links would form cycles. The links
are hidden, and the document observer calls `follow`.
"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import Part
from FreeCAD import Units

from . import carriage, findings, pairs, properties, scene, slopes, stack
from .core import ScrewcadError, translate
from .inputs import AUTOMATIC
from .stored import kind_of

SWITCHES = ("MovingParts", "Payload", "DefaultDensity", "OrientationFromPlacement", "Partner")
#: In kg.
_LEAST_MASS = 1e-5
# FreeCAD gives every new solid this material, which weighs as much as air.
_NO_MATERIAL = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"
#: An object, its volume, and its density if that is not the default.
Weight = tuple[Any, float, float | None]


def add_properties(obj: Any) -> None:
    for kind, name, tip in (
        ("LinkListHidden", "MovingParts", translate("screwcad", "What the nut carries. It gives the Mass")),
        ("mass", "Payload", translate("screwcad", "Added to the mass of the moving parts")),
        ("density", "DefaultDensity", translate("screwcad", "Of moving parts that have no material")),
        (
            "flag",
            "OrientationFromPlacement",
            translate("screwcad", "Take the Orientation from the model, Z up"),
        ),
    ):
        properties.add(obj, kind, name, "Machine", tip)
    tip = translate(
        "screwcad", "Slide the moving parts with the nut, unless a joint or an expression places them"
    )
    properties.add(obj, "flag", "SlideMovingParts", "Machine", tip)
    properties.add(obj, "number", "CarriageAt", "State", "", properties.STATE)
    obj.SlideMovingParts = True
    add_newer_properties(obj)


def add_newer_properties(obj: Any) -> None:
    """Those that the first release did not save."""
    carriage.add_properties(obj)
    findings.add_properties(obj)
    pairs.add_properties(obj)
    slopes.add_properties(obj)


def lock_followers(axis: Any) -> None:
    placed = axis.OrientationFromPlacement
    for name, followed in (("Mass", axis.MovingParts), ("Orientation", placed), ("DriveEndAt", placed)):
        if hasattr(axis, name):
            axis.setPropertyStatus(name, "ReadOnly" if followed else "-ReadOnly")


def density_of(obj: Any) -> float | None:
    """In kg/mm³, from the material that the user has assigned."""
    if hasattr(obj, "ScrewcadKind") and hasattr(obj, "Density"):
        return float(obj.Density.Value)
    material = getattr(obj, "ShapeMaterial", None)
    if material is None or material.UUID == _NO_MATERIAL:
        return None
    return Units.Quantity(material.PhysicalProperties.get("Density") or "0").Value or None


def _is_made_of(made: Any, obj: Any) -> bool:
    """It takes the place of `obj`, unlike a part that is attached to it, sized by it or its mirror image."""
    if not scene.is_made_from(made, obj):
        return False
    return bool(made.Shape.Solids and made.Shape.BoundBox.intersect(Part.getShape(obj).BoundBox))


def _is_spent(leaf: scene.Instance, weighed: set[Any]) -> bool:
    """Hidden because one of `weighed` was made from it. A part that is merely out of sight still weighs."""
    *_, parent, obj = leaf.chain
    if obj.Visibility or obj not in getattr(parent.getLinkedObject(True), "Group", ()):
        return False
    return any(each in weighed and _is_made_of(each, obj) for each in obj.InList)


def _own(axis: Any, obj: Any) -> bool:
    return hasattr(obj, "ScrewcadKind") and hasattr(obj, "Role") and obj.Owner in stack.drive(axis)


def _volume(known: dict[str, tuple[Any, float]], leaf: scene.Instance) -> float:
    """Remembered while the shape stays, since every recompute asks."""
    if mesh := leaf.mesh:
        scale = leaf.root.getSubObject(leaf.path, retType=4).determinant()
        return float(abs(mesh.Volume * scale)) if mesh.isSolid() else 0
    key, shape = f"{leaf.root.Name}.{leaf.path}", leaf.shape
    if shape.isNull():
        return 0
    if key not in known or not known[key][0].isPartner(shape):
        known[key] = shape, sum(abs(solid.Volume) for solid in scene.solids(shape))
    return known[key][1]


def _moving_leaves(axis: Any, parts: list[Any]) -> Iterator[scene.Instance]:
    leaves = [leaf for part in dict.fromkeys(parts) for leaf in scene.leaves(scene.Instance(part))]
    weighed = {leaf.chain[-1] for leaf in leaves}
    for leaf in leaves:
        *above, obj = leaf.chain
        # Through a link it is another copy.
        copied = any(each.isDerivedFrom("App::Link") for each in above)
        listed_itself = not copied and any(each in parts for each in leaf.chain[1:])
        if not (listed_itself or (above and _is_spent(leaf, weighed)) or _own(axis, obj)):
            yield leaf


def _links(chain: list[Any], path: str) -> tuple[str, ...]:
    """The links and array elements on the way to an object, which tell its copies apart."""
    links = [each.FullName for each in chain if each.hasExtension("App::LinkBaseExtension")]
    return (*links, *filter(str.isdigit, path.split(".")))


def _weights(axis: Any, parts: list[Any] | None, below: tuple[Any, ...] = ()) -> dict[Any, Weight]:
    """By copy, so that what two axes list weighs once."""
    found: dict[Any, Weight] = {}
    shafts = []
    for leaf in _moving_leaves(axis, stack.carried(axis, parts)):
        *above, obj = leaf.chain
        original = obj.getLinkedObject(True)
        if volume := _volume(axis.Proxy.volumes if hasattr(axis.Proxy, "volumes") else {}, leaf):
            found[_links(above, leaf.path), obj] = obj, volume, density_of(original)
        if kind_of(obj) == "Component" and obj.Role == "shaft" and kind_of(obj.Owner) == "Axis":
            shafts.append((obj.Owner, _links(above, leaf.path)))
    listed = set(found)
    for upper, links in shafts:
        if not set(stack.drive(upper)).isdisjoint(below):
            names = " → ".join(each.Label for each in (*below, axis, upper))
            text = translate("screwcad", "these axes carry each other in a ring: {}.")
            raise ScrewcadError(text.format(names), "MovingParts")
        first = scene.itself(upper) if (upper, ()) in shafts else scene.instances(upper)[0]
        is_first = upper.Document == axis.Document and _links(first.chain, first.path) == links
        for (own, obj), weight in _upper_weights(upper, (*below, axis)).items():
            copy = ((*links, *own), obj)
            found[(own, obj) if is_first and copy not in listed else copy] = weight
    return found


def _upper_weights(upper: Any, below: tuple[Any, ...]) -> dict[Any, Weight]:
    """What a stacked axis carries, by its own density. The axis stands for its payload or typed mass."""
    found = {
        copy: (obj, volume, density or upper.DefaultDensity.Value)
        for copy, (obj, volume, density) in _weights(upper, None, below).items()
    }
    first = stack.drive(upper)[0]
    if (mass := (upper.Payload if upper.MovingParts else upper.Mass).Value) > 0:
        found[(), first] = first, 1, mass
    return found


def moving_solids(axis: Any, parts: list[Any]) -> Iterator[Weight]:
    """Each object with solids that the nut would move with `parts`, through any axes among them."""
    return iter(_weights(axis, parts).values())


def unweighed(axis: Any, parts: list[Any] | None = None) -> list[str]:
    """A warning of the moving parts that enclose no volume."""
    labels = [
        leaf.chain[-1].Label
        for each, carried in stack.loads(axis, parts).items()
        for leaf in _moving_leaves(each, carried)
        if (not leaf.mesh.isSolid() if leaf.mesh else scene.has_open_surface(leaf.shape))
    ]
    text = translate("screwcad", "Open surfaces and meshes are not weighed: {}. Add their mass to Payload.")
    return [text.format(", ".join(dict.fromkeys(labels)))] if labels else []


def moving_mass(axis: Any) -> float:
    solids = list(moving_solids(axis, axis.MovingParts))
    if not solids:
        raise ScrewcadError(translate("screwcad", "there is no solid among these."), "MovingParts")
    if not axis.Payload.Value >= 0:
        raise ScrewcadError(translate("screwcad", "must be zero or more."), "Payload")
    fallback = axis.DefaultDensity.Value
    if not fallback > 0 and not all(density for _, _, density in solids):
        raise ScrewcadError(translate("screwcad", "must be above zero."), "DefaultDensity")
    return float(axis.Payload.Value + sum(volume * (density or fallback) for _, volume, density in solids))


def sources(axis: Any) -> set[Any]:
    """The axis, and all that its expressions and its moving mass come from."""
    roots = [obj for each, carried in stack.loads(axis).items() for obj in (*stack.drive(each), *carried)]
    return {each for obj in roots for each in (obj, *obj.OutListRecursive)}


def placements(axis: Any) -> list[Any]:
    return [each.placement for each in scene.instances(axis)]


def slope(placements: list[Any]) -> tuple[float, str | None]:
    """Degrees from the horizontal, and where the drive end is. Of linked copies, the steepest."""
    return slopes.slope_of(slopes.rise(placements))


def steeper(standing: float, checked: float | None) -> list[str]:
    """A warning where the model gives the screw more weight to lift than its duty does."""
    text = translate("screwcad", "The screw stands at {:.0f}° in the model, but is checked at {:.0f}°.")
    if checked is None or round(standing) <= round(abs(checked)):
        return []
    return [text.format(standing, abs(checked))]


def _require_meant(axis: Any, name: str) -> None:
    """FreeCAD's property editor shows an empty mass in µg, and takes a bare number in that unit."""
    if hasattr(axis, name) and 0 < (mass := getattr(axis, name)).Value < _LEAST_MASS:
        text = translate("screwcad", "{} is hardly meant. Type the unit too, as in 5 kg.")
        raise ScrewcadError(text.format(mass.UserString), name)


def take_over(axis: Any, moved_only: bool = False) -> None:
    for name, switch in (("Mass", "MovingParts"), ("Orientation", "OrientationFromPlacement")):
        if getattr(axis, switch) and name in properties.bound(axis):
            text = translate("screwcad", "both its expression and {} give it. Clear one of the two.")
            raise ScrewcadError(text.format(switch), name)
    pairs.take_over(axis)
    slopes.remember(axis)
    if axis.OrientationFromPlacement:
        angle, drive_end = slopes.standing(axis)
        properties.write(axis, "Orientation", "angle", angle)
        properties.write(axis, "DriveEndAt", "choice", drive_end or AUTOMATIC)
    if axis.Payload.Value and not axis.MovingParts:
        text = translate("screwcad", "counts only with MovingParts. Add it to Mass, and set it to zero.")
        raise ScrewcadError(text, "Payload")
    _require_meant(axis, "Payload" if axis.MovingParts else "Mass")
    if axis.MovingParts and not moved_only:
        properties.write(axis, "Mass", "mass", float(f"{moving_mass(axis):.9g}"))


def doubts(axis: Any, checked: float | None) -> list[str]:
    return steeper(slopes.standing(axis)[0], checked) + slopes.doubts(axis) + unweighed(axis)


def switched(axis: Any, name: str) -> None:
    """The user has set one of `SWITCHES`."""
    lock_followers(axis)
    if name == "OrientationFromPlacement":
        slopes.forget(axis)


def follow(axis: Any, moved_only: bool) -> None:
    with suppress(ScrewcadError):
        take_over(axis, moved_only)
        return
    if not axis.Error:
        # The recompute will say what is wrong.
        axis.touch()
