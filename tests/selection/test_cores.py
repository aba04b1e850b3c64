"""A selection is the same on any number of cores."""

import json
import os
import sys
from pathlib import Path

import pytest

import screwcad
from screwcad.selection.cores import in_batches, mapped
from screwcad.selection.ranking import select

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
TRANSFER = Path(__file__).parents[2] / "examples" / "transfer-axis.yaml"


@pytest.mark.parametrize(("series", "passes"), [("WTF", True), ("BNK", False)])
def test_cores_change_nothing(series, passes):
    axis = screwcad.load(TRANSFER)
    alone, shared = (select(axis, series=series, cores=cores, with_json=cores > 1) for cores in (1, 3))
    assert bool(alone) == passes
    assert json.loads("".join(shared._json_pieces({}))) == shared.to_dict() == alone.to_dict()
    assert [each.order_code for each in shared] == [each.order_code for each in alone]


def test_each_core_takes_a_share_and_the_order_stays():
    results = mapped(lambda item: (item, os.getpid()), range(7), 3)
    assert [item for item, _ in results] == list(range(7))
    assert len({pid for _, pid in results}) == 3


@pytest.mark.parametrize("cores", [1, 2, 4])
@pytest.mark.parametrize("count", [0, 1, 9, 2608, 200_000])
def test_batches_hold_every_item_once_and_in_order(count, cores):
    assert in_batches(list, range(count), cores) == list(range(count))


def test_the_share_of_a_process_that_dies_is_still_done():
    parent = os.getpid()
    assert mapped(lambda item: item if os.getpid() == parent else os._exit(1), range(5), 2) == [0, 1, 2, 3, 4]


def test_an_error_in_another_process_is_raised_here():
    with pytest.raises(ZeroDivisionError):
        mapped(lambda item: 1 / item, [1, 0], 2)
