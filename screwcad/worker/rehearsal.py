"""A dry run while the user is still choosing, which leaves the imports and the catalogues loaded."""

from screwcad.worker import choices, designs, solids

# The usual first axis. Its supports, which are the slowest solids, stay built.
_AXIS = {
    "screw": "SFU1605",
    "stroke": "400 mm",
    "duty": {"mass": "20 kg", "speed": "100 mm/s", "acceleration_time": "0.1 s"},
}


def rehearse(build: bool) -> None:
    """Only with `build` is the CAD kernel loaded."""
    if build:
        solids.build(_AXIS, [], "smooth", None, [])
    else:
        designs.check(_AXIS, [])
        choices.catalogue()
