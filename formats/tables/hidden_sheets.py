"""The sheets of a workbook that its user cannot see."""

from __future__ import annotations

import io
import zipfile
from xml.parsers import expat


def hidden_sheets(data: bytes) -> set[str] | None:
    """Return the names of the hidden sheets in an xlsx or ods file, or None for a file that does not tell."""
    hidden: set[str] = set()
    styles: dict[str, bool] = {}  # whether each of an ods file's styles hides its sheets

    def start(tag: str, given: dict[str, str]) -> None:
        if tag == "style:style":
            styles[given.get("style:name", "")] = False
        elif tag == "style:table-properties" and given.get("table:display") == "false" and styles:
            styles[next(reversed(styles))] = True
        elif tag == "table:table" and styles.get(given.get("table:style-name", "")):
            hidden.add(given.get("table:name", ""))
        elif tag.rpartition(":")[2] == "sheet" and given.get("state") in ("hidden", "veryHidden"):
            hidden.add(given.get("name", ""))

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parser.Parse(archive.read("xl/workbook.xml" if "xl/workbook.xml" in archive.namelist() else "content.xml"))
    except (KeyError, zipfile.BadZipFile, NotImplementedError, RuntimeError, expat.ExpatError):
        return None
    return hidden
