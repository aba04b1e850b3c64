"""What the sheets say, and that all of it can be read."""

import re

import pytest

from screwcad.catalog.records import Screw
from screwcad.errors import InputError


def test_no_text_overlaps(any_kind, sheets_of):
    assert [sheet.overlaps() for sheet in sheets_of(any_kind)] == [[], []]


def test_the_overlap_check_sees_text_on_text_and_on_lines(sheets_of):
    sheet, _ = sheets_of("DC0301")
    title, other = (
        next(label for label in sheet.labels if label.dxf.get("text", "").startswith(word))
        for word in ("SHAFT", "DRIVE")
    )
    title.dxf.align_point = other.dxf.align_point
    assert any("' on '" in overlap for overlap in sheet.overlaps())
    title.dxf.align_point = (20, 150)
    assert any("on a line" in overlap for overlap in sheet.overlaps())


@pytest.mark.parametrize("share", range(4))
def test_no_text_overlaps_in_any_series(share, catalog, sheets_of):
    series = {}
    for screw in catalog.all(Screw):
        series.setdefault((screw.maker, screw.series), []).append(screw)
    found, drawn = [], 0
    for index, screws in list(enumerate(series.values()))[share::4]:
        screw = (min, max)[index // 4 % 2](screws, key=lambda screw: screw.diameter)
        try:
            sheets = sheets_of(screw.model)
        except InputError:
            assert screw.finished_ends, "only a finished screw without its table of lengths has no layout"
            continue
        drawn += 1
        found += [(screw.model, overlap) for sheet in sheets for overlap in sheet.overlaps()]
    assert drawn > 10
    assert not found


def test_an_end_of_many_short_steps_gets_a_larger_sheet(sheets_of):
    steps = [{"diameter": 15, "length": 30}, {"thread": "M15x1", "length": 14}]
    steps += [{"diameter": 13.5 - 0.5 * count, "length": 1.5, "fit": "h9"} for count in range(14)]
    sheet, _ = sheets_of({"screw": "SFU2005", "stroke": 300, "ends": {"drive": steps}})
    assert not sheet.overlaps()
    assert sum(text.startswith("Ø") for _, text in sheet.dimensions("DRIVE")) == 15


def test_a_standard_end_shows_the_table_and_marks_the_rest(kinds, sheets_of):
    sheet, _ = sheets_of(kinds["keyway"])
    # THK's H and K ends for Ø20, and its tables 5 and 6 for C7.
    printed = {
        "4 N9",
        "2.5 +0.1/0",
        "49",
        "20",
        "13",
        "16",
        "1200",
        "0.014",
        "0.007",
        "WTF2040-2ZZ+1200LC7T-H2K",
    }
    printed |= {"Ø15 h7", "Ø12 h7", "Ø14.3 0/-0.2", "1.15 +0.14/0", "10.15 +0.2/0"}
    by_rule = {"M15×1-6g*", "0.5×45°*", "DIN 509-E0.4×0.2*"}
    assert printed | by_rule | {"A", "B"} <= set(sheet.texts)
    assert "must be confirmed before machining" in sheet.words
    assert "the raceway may run through it" in sheet.words
    assert "inferred" not in sheet.words
    assert not re.search("UNGROOVED|FINISHED|FAILS|SAMPLE", sheet.words)


def test_the_users_choices_carry_no_mark(sheets_of):
    machining = {"journal_fit": "js5", "seat_fit": "-0.005/-0.012", "thread_fit": "4h", "keyway_fit": "P9"}
    machining |= {"chamfer": 0.3, "relief": "R0.3 max"}
    sheet, _ = sheets_of({"screw": "WTF2040-2ZZ+1200LC7T-H2", "machining": machining})
    texts = [text for view in ("DRIVE", "D_D") for _, text in sheet.dimensions(view)]
    assert {"Ø15 js5", "Ø12 -0.005/-0.012", "M15×1-4h", "4 P9"} <= set(texts)
    assert {"0.3×45°", "R0.3 max"} <= set(sheet.texts)
    assert not any("*" in text for text in texts)


def test_finished_ends_are_for_reference_and_as_printed(kinds, sheets_of):
    shaft, holes = sheets_of(kinds["finished"])
    assert "come FINISHED" in shaft.words
    assert {"Ø10 -0.002/-0.008", "Ø8 h6", "Ø14", "30", "15"} <= {
        text for _, text in shaft.dimensions("DRIVE")
    }
    assert not any("*" in text for _, text in shaft.dimensions("SHAFT"))
    # The leaflet's table 5, for Ø12 and 200 to 315 mm.
    assert {"0.055", "A–B"} <= set(shaft.texts)
    assert {text for _, text in holes.dimensions("BRACKET")} == {"Ø19", "Ø28"}
    assert "must be confirmed before drilling" not in holes.words


def test_printed_hole_sizes_carry_no_mark_and_guessed_angles_do(kinds, sheets_of):
    _, holes = sheets_of(kinds["keyway"])
    assert {text for _, text in holes.dimensions("BRACKET")} == {"Ø37", "Ø47"}
    assert not any("*" in text for _, text in holes.dimensions("BASE"))
    assert "30°" in holes.texts
    assert "printed in THK General Catalog (2006), p. B-738" in holes.words
    _, guessed = sheets_of("WHF2040-3.4")
    assert "30°*" in guessed.texts
    assert "must be confirmed before drilling" in guessed.words


def test_a_collar_that_must_stay_plain_is_called_out(layout_of, sheets_of):
    assert layout_of("BTK1605V-2.6").plain_collar
    sheet, _ = sheets_of("BTK1605V-2.6")
    assert "must be left UNGROOVED" in sheet.words
    assert "may run through" not in sheet.words


def test_both_sheets_say_that_the_checks_fail_and_that_a_length_is_a_sample(sheets_of):
    for sheet in sheets_of("SFU1605", failed=True):
        assert "FAILS ITS CHECKS" in sheet.words
        assert "LENGTH IS A SAMPLE" in sheet.words


def test_a_bearing_envelope_gets_no_holes(kinds, sheets_of):
    _, holes = sheets_of(kinds["largest roller"])
    assert not re.search("BASE FOR|PLATE FOR", holes.words)
    assert "bearing envelope" in holes.words


def test_the_hole_sheet_repeats_the_warnings_that_concern_the_holes(sheets_of):
    assert "confirm with your seller" in sheets_of("SFU1605")[1].words
    assert "cut a channel in the base" in sheets_of("BIF3210V-5")[1].words
    assert "the printed nut bolt circle is doubtful" in sheets_of("WHF2040-3.4")[1].words
    assert "doubtful" not in sheets_of("WTF2040-2")[1].words
    assert "unsafe side" not in sheets_of("TF3208-3")[1].words


def test_the_turner_is_told_what_a_blank_cannot_give(sheets_of):
    assert "shrink a ring onto it" in sheets_of("MBF0401-3.7GT+90LC5A")[0].words
    assert "may run through" not in sheets_of("BIF2005-5RRG0+410LC5A")[0].words


def test_axial_holes_get_a_view_of_their_plate(sheets_of):
    _, holes = sheets_of({"screw": "SFU1605", "stroke": 300, "supports": {"fixed_mount_by": "axial"}})
    assert "PLATE FOR BK12" in holes.words
    # P is 46 and E is 18.
    assert {"23", "−23", "−18", "or tap M5"} <= set(holes.texts)


def test_a_tapped_bore_shows_its_thread_and_a_guessed_key_slot_its_mark(sheets_of):
    """HIWIN, pp. 43 and 44. The slot takes a 4 mm key in a keyway 2.4 mm deep, on a Ø28 body."""
    tapped, keyed = sheets_of("R20-05T4-SE")[1], sheets_of("R16-05T3-ZD")[1]
    assert "M35x1.5" in tapped.texts
    assert "Ø35" not in tapped.texts
    assert "15.6*" in keyed.texts
