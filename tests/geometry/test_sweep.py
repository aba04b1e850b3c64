import json

import pytest
from msgspec.structs import replace

import screwcad
from screwcad.catalog.index import Catalog
from screwcad.catalog.records import Screw, Support
from screwcad.components.single import single
from screwcad.errors import InputError
from screwcad.layout.resolve import resolve
from screwcad.sweep import sweep, tables


def test_a_sweep_builds_every_record_and_names_the_one_that_fails(capfd):
    sound = {
        "model": "Sound",
        "maker": "Shop",
        "diameter": 12,
        "lead": 5,
        "root_diameter": 10,
        "shaft_mass": "5 kg/m",
    }
    unsound = sound | {"model": "Unsound", "diameter": 16, "fixed_supports": ["EK99"]}
    summary = sweep(Catalog(list(map(Screw.model_validate, (sound, unsound)))), maker="Shop", jobs=1)
    assert (summary.smooth, summary.helical, summary.passed) == (2, 2, False)
    assert {(failure.model, failure.thread) for failure in summary.failures} == {
        ("Unsound", "smooth"),
        ("Unsound", "helical"),
    }
    (outlier,) = json.loads(json.dumps(summary.to_dict()))["mass_outliers"]
    # Between steel rods of the root's and the crests' diameter.
    assert 0.616 < outlier["built_kg"] < 0.888
    assert "FAILED Shop Unsound" in str(summary)
    printed = capfd.readouterr()
    assert (printed.out, "4/4" in printed.err) == ("", True)


def test_an_unknown_series_is_refused():
    with pytest.raises(InputError, match="WTF"):
        sweep(series="WTFF")


@pytest.mark.parametrize(
    "size", ["diameter", "length", "flange_diameter", "flange_width", "bolt_circle", "hole_diameter"]
)
def test_a_nut_that_differs_from_its_table_is_noticed(size):
    layout = resolve(screwcad.load("WTF2040-2"))
    assert tables.screw_faults(layout) == []
    nut = layout.screw.nut.model_copy(update={size: getattr(layout.screw.nut, size) + 0.02})
    order = replace(layout.order, screw=layout.screw.model_copy(update={"nut": nut}))
    (fault,) = tables.screw_faults(replace(layout, order=order))
    assert fault.startswith(f"nut.{size} is")


def test_a_support_that_differs_from_its_table_is_noticed():
    catalog = Catalog.load()
    support, unit = catalog.get("EK12", Support), single("EK12", catalog)
    assert tables.support_faults(support, unit) == []
    assert tables.support_faults(support.model_copy(update={"hole_spacing": 52.02}), unit) == [
        "hole_spacing is 52.02 mm in the table, and 52 mm on the solid"
    ]
