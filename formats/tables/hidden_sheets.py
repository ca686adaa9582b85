"""The sheets of a workbook that its user cannot see."""

from __future__ import annotations

import html
import io
import re
import struct
import zipfile
from collections.abc import Iterator

_XLS_SHEET = re.compile(rb"\x85\x00(?=(..)....([\x01\x02])\x00(.)([\x00\x01]))", re.DOTALL)


def hidden_sheets(data: bytes) -> set[str]:
    """Their names, in an xlsx, ods or xls file that has been read."""
    if not data.startswith(b"PK"):
        return set(_in_xls(data))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            is_xlsx = "xl/workbook.xml" in archive.namelist()
            text = archive.read("xl/workbook.xml" if is_xlsx else "content.xml").decode(errors="replace")
    except (KeyError, zipfile.BadZipFile, NotImplementedError, RuntimeError):
        return set()
    if is_xlsx:
        tags = re.findall(r"<(?:\w+:)?sheet\s[^<>]*>", text)
        return {_attribute(tag, "name") for tag in tags if _attribute(tag, "state") in ("hidden", "veryHidden")}
    styles = re.findall(r'(<style:style\s[^<>]*>)\s*<style:table-properties\s[^<>]*table:display="false"', text)
    hiding = {_attribute(tag, "style:name") for tag in styles}
    tags = re.findall(r"<table:table\s[^<>]*>", text)
    return {_attribute(tag, "table:name") for tag in tags if _attribute(tag, "table:style-name") in hiding}


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf'\s{name}="([^"]*)"', tag)
    return html.unescape(found[1]) if found else ""


def _in_xls(data: bytes) -> Iterator[str]:
    """From BIFF8's BOUNDSHEET records: size, position, visibility, kind, and the name with its length and width."""
    for found in _XLS_SHEET.finditer(data):
        (size,) = struct.unpack("<H", found[1])
        is_wide = found[4] == b"\x01"
        name_size = found[3][0] * (2 if is_wide else 1)
        if size == name_size + 8:
            start = found.end(4)
            yield data[start : start + name_size].decode("utf-16-le" if is_wide else "latin-1", "replace")
