"""Tables that an import wrote. Their side shots share readings with their sections, and are no lines of their own."""

from __future__ import annotations

from ...core.fieldwork.survey import Section
from ..source import Source

_SETUP_COLUMNS = {"section", "side_shot", "sight_m"}
_YES = ("1", "true")


def restore_setups(source: Source, sections: list[Section]) -> bool:
    """Moves what the columns say of set-ups and faults into the sections. Gives whether there are side shots."""
    rows = [(section, section.extra) for section in sections if section.extra]
    titles = set(rows[0][1]) if rows else set()
    if "side_shot" not in titles:
        return False
    for section, cells in rows:
        section.fault = cells.pop("fault", "").casefold() in _YES and not section.enabled
    if not titles >= _SETUP_COLUMNS:
        return False
    for section, cells in rows:
        section.side_shot = cells.pop("side_shot").casefold() in _YES and bool(cells["section"])
    keys = {cells["section"]: section.key for section, cells in rows if not section.side_shot}
    for section, cells in rows:
        key = cells.pop("section")
        sight = cells.pop("sight_m")
        if section.side_shot:
            section.host = keys.setdefault(key, section.key)  # a set-up with no foresight has no section's row
            section.sight = source.number(section.line, "sight_m", sight)
    return any(section.side_shot for section in sections)
