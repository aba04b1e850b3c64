from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
#: What `-m quick` selects: the figures and the verdicts, without the CAD kernel or the whole catalogue.
QUICK = (
    "beam/test_layouts",
    "catalog/test_codes",
    "checks/test_accuracy",
    "checks/test_duty_keys",
    "checks/test_ewellix",
    "checks/test_false_passes",
    "checks/test_methods",
    "checks/test_thk",
    "checks/test_verdict",
    "reading/test_frozen",
)


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout that holds the makers' catalogue texts."""
    folder = ROOT.parent / "shared"
    if not (folder / "sources").is_dir():
        pytest.skip("the makers' catalogue texts are not beside this checkout")
    return folder


@pytest.fixture(scope="session", autouse=True)
def no_user_catalogs(tmp_path_factory):
    """Keep the catalogues and the cache of whoever runs the tests out of them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SCREWCAD_CATALOGS", str(tmp_path_factory.mktemp("user-catalogs")))
        patch.setenv("SCREWCAD_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        # Under `--dist loadgroup` a file stays in one process, which then builds its fixtures once.
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(item.nodeid.partition("::")[0]))
        if item.nodeid.removeprefix("tests/").startswith(QUICK):
            item.add_marker(pytest.mark.quick)
