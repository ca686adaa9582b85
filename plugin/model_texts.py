"""Which entries of a model's file are texts for the user. The translation catalogue's tools use this too."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree  # nosec B405 # only the plugin's own files are read

_TEXTS = ("model_name", "ALG_DESC", "description", "help")


def read_model(path: Path) -> ElementTree.Element:
    return ElementTree.parse(path).getroot()  # nosec B314


def text_entries(model: ElementTree.Element) -> Iterator[ElementTree.Element]:
    """Find a model's texts for the user. A step's title is not among them, since expressions know the step by it."""
    yield from model.iterfind(".//Option[@name='MESSAGE']/Option/Option[@name='static_value']")
    for parent in model.iter("Option"):
        is_output = any(entry.get("name") == "output_name" for entry in parent)
        names = (*_TEXTS, "component_description") if is_output else _TEXTS
        yield from (entry for entry in parent if entry.get("type") == "QString" and entry.get("name") in names)
