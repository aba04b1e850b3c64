"""What is said of files and of saved documents."""

_OUTDATED = (
    "What the document holds for {models} differs from the installed catalogues, and is in use. 'Update "
    "catalogue rows' takes the installed rows."
)
_SHIFTED = "Corrected holes: The holes of {unit} lie {shift:g as mm} farther"

WARNINGS = {
    "left_over_files": "The folder still holds files of an earlier build, which may show another design: "
    "{files}.",
    "left_over_candidates": "The folder still holds earlier axis files, which this run did not write: "
    "{files}. Delete them, or give -o a new folder.",
    "written_failing": "{file} is written, but shows a design that FAILS: {faults}.",
    "moved_holes": "Corrected holes: {part} has {installed}, where this document has {held}.",
    "support_moved_out": _SHIFTED + " away from the drive end.",
    "support_moved_in": _SHIFTED + " towards the drive end.",
    "rows_outdated": _OUTDATED + " No mounting hole moves.",
    "rows_move_holes": _OUTDATED + " That moves the holes named here.",
    "rows_refused": _OUTDATED + " With them, {cause}",
}
