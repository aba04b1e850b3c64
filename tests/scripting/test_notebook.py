"""What a notebook shows."""

import pickle
from xml.etree import ElementTree

import pytest

import screwcad

NAME = '<img src=x onerror="alert(1)"> & $x$'
DUTY = {"mass": "20 kg", "speed": "100 mm/s", "acceleration": "1 m/s2"}
AXIS = {"screw": "WTF2040-2", "stroke": "300 mm", "duty": DUTY}


def shown(result):
    """Parsed strictly, so that a tag which is left open fails."""
    return ElementTree.fromstring(result._repr_html_().replace("xlink:", ""))


def rows(page):
    return {row[0].text: [cell.text for cell in row[1:]] for row in page.iter("tr")}


def words(page):
    return " ".join(page.itertext())


@pytest.fixture(scope="module")
def selection():
    return screwcad.select({"stroke": "300 mm", "duty": DUTY}, series="WTF")


def test_a_report_is_its_verdict_a_picture_and_its_checks():
    report = screwcad.check(AXIS | {"duty": DUTY | {"speed": "3 m/s", "acceleration": "40 m/s2"}})
    page = shown(report)
    assert "Verdict: FAIL" in words(page) and "stroke 300 mm" in words(page.find("svg"))
    # 3 m/s on a lead of 40 mm, against THK's DN of 70000 on a pitch circle of 20.75 mm.
    assert rows(page)["Nut speed (DN)"][:5] == ["4500", "3373", "rpm", "0.74", "FAIL"]
    assert "fail (" in repr(report) and "dn" in repr(report)


def test_a_design_is_its_verdict_a_picture_its_sizes_and_its_holes():
    page = shown(screwcad.design("SFU1605 400mm"))
    assert "Verdict: incomplete" in words(page) and "overall 400 mm" in words(page.find("svg"))
    assert rows(page)["nut"][:2] == ["6 × Ø5.5", "M5"]
    assert (rows(page)["lead_mm"], rows(page)["root_diameter_mm"][1]) == (["5", None], "estimated")
    assert rows(shown(screwcad.design("BK12")))["width_mm"][0] == "60"


def test_a_selections_rows_are_numbered_by_their_index(selection):
    listed = {int(index): row[0] for index, row in rows(shown(selection)).items() if index}
    assert listed and all(selection[index].order_code == code for index, code in listed.items())
    assert shown(selection[0]).find("svg") is not None


def test_a_selection_without_a_pass_says_what_binds():
    page = shown(screwcad.select({"stroke": "300 mm", "duty": DUTY | {"mass": "90 t"}}, series="WTF"))
    assert "0 of " in words(page) and "What binds" in words(page) and not rows(page)


def test_models_are_a_short_table():
    assert rows(shown(screwcad.show("WTF2040-2")))["lead"][0] == "40 mm"
    motors = screwcad.models(kind="motor")
    assert len(rows(shown(motors))) == 11 and f"{len(motors)} models" in words(shown(motors))


def test_each_repr_is_one_short_line(selection):
    design, catalogue = screwcad.design(AXIS), (screwcad.show("BK12"), screwcad.models(kind="motor"))
    for result in (design, design.report, selection, selection[0], selection.incomplete, *catalogue):
        assert len(repr(result)) < 110 and "\n" not in repr(result) and " at 0x" not in repr(result)


def test_a_users_text_stays_text(tmp_path):
    row = {"model": "<b>X1", "maker": NAME, "diameter": "16 mm", "lead": "5 mm", "warning": NAME}
    axis = AXIS | {"name": NAME, "screw": row}
    path = tmp_path / "own.csv"
    path.write_text('model,maker,diameter [mm],lead [mm]\nX1,"' + NAME.replace('"', '""') + '",16,5\n')
    own = screwcad.show("X1", catalogs=[path])
    for result in (screwcad.check(axis), screwcad.design(axis), own, screwcad.Models([own])):
        page = shown(result)
        assert NAME in words(page) and not list(page.iter("img"))


def test_a_report_passes_between_processes_without_its_catalogue():
    report = screwcad.check(AXIS)
    copy = pickle.loads(pickle.dumps(report))
    assert copy == report and copy.layout is None and rows(shown(copy)) == rows(shown(report))
