"""Candidates as JSON text, which is quicker to write directly than by way of their `to_dict`."""

import json
from collections.abc import Sequence
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from screwcad.checks.run import remarks_of
from screwcad.model.remarks_json import remarks_json
from screwcad.selection.candidate import Candidate


def _json(data: dict[str, Any]) -> str:
    """In ASCII, which every pipe and console passes."""
    try:
        return to_json(data, ensure_ascii=True, inf_nan_mode="null").decode()
    except PydanticSerializationError:
        # Half as fast, but it also takes a path whose bytes are no text.
        return json.dumps(data, allow_nan=False)


def json_of(candidates: Sequence[Candidate]) -> list[str]:
    """The `to_dict` of each, a step at a time for all."""
    remarks = remarks_of([each.judgement.corners.usual for each in candidates])
    reports = [
        each.judgement.report(beam_figures=each.beam_figures, first=each.notices, remarks=said)
        for each, said in zip(candidates, remarks, strict=True)
    ]
    pairs = list(zip(candidates, reports, strict=True))
    heads = [_json(each._head() | report._without_remarks()) for each, report in pairs]
    words = [remarks_json(report.estimated, report.notices) for report in reports]
    tails = [_json({"advice": report.advice} | each._tail()) for each, report in pairs]
    # Three objects become one.
    return [
        f"{head[:-1]},{said[1:-1]},{tail[1:]}" for head, said, tail in zip(heads, words, tails, strict=True)
    ]
