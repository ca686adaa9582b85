"""A reduction's sections, in the form that `build_network` takes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..network.building import Lines
from .survey import Section


def lines_of(sections: Sequence[Section]) -> Lines:
    """One line for each section and side shot, in their order. Side shots hang on their set-ups."""

    def column(name: str) -> list[Any]:
        return [getattr(section, name) for section in sections]

    return Lines(
        from_id=column("start"),
        to_id=column("end"),
        dh=column("dh"),
        length=column("length"),
        dh_back=column("dh_back"),
        sigma=column("sigma"),
        setups=column("setups"),
        enabled=column("enabled"),
        group=column("group"),
        section=[section.host or section.key for section in sections],
        side_shot=column("side_shot"),
        sight=column("sight"),
        fault=column("fault"),
    )
