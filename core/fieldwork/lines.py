"""A reduction's sections, in the form that `build_network` takes."""

from __future__ import annotations

from collections.abc import Sequence
from math import isnan
from typing import Any

from ..network.building import Benchmarks, Lines
from .survey import Mark, Section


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


def benchmarks_of(marks: Sequence[Mark]) -> Benchmarks:
    """The benchmarks that files declare. One with a height, from a file that knows no roles, is fixed."""
    roles = [("new" if isnan(mark.height) else "fixed") if mark.role is None else mark.role for mark in marks]
    return Benchmarks(
        [mark.name for mark in marks], [mark.height for mark in marks], roles, [mark.sigma for mark in marks]
    )
