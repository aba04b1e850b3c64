"""Notices and estimates as JSON text.

The thousands of screws in a selection mostly have the same few things said of them, so each is written once.
"""

import json
from collections.abc import Iterable
from functools import lru_cache

from screwcad.model.notice import Estimate, Notice


@lru_cache(maxsize=2048)
def _notice(said: Notice) -> tuple[str, str, bool]:
    """The whole, its words alone, and whether it is an assumption."""
    text = json.dumps(said.text)
    whole = f'{{"id":"{said.id}","severity":"{said.severity}","text":{text}}}'
    return whole, text, said.severity == "assumption"


@lru_cache(maxsize=1024)
def _estimate(said: Estimate) -> str:
    return f'{{"dimension":{json.dumps(said.dimension)},"rule":{json.dumps(said.rule)}}}'


def remarks_json(estimates: Iterable[Estimate], notices: Iterable[Notice]) -> str:
    """An object of a report's four lists that hold words."""
    every, warnings, assumptions = [], list[str](), list[str]()
    for whole, text, assumed in map(_notice, notices):
        every.append(whole)
        (assumptions if assumed else warnings).append(text)
    return (
        f'{{"estimated":[{",".join(map(_estimate, estimates))}],"notices":[{",".join(every)}],'
        f'"warnings":[{",".join(warnings)}],"assumptions":[{",".join(assumptions)}]}}'
    )
