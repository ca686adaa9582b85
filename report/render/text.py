"""A document as plain text. Tables are complete, and figures are left out."""

from __future__ import annotations

import textwrap

import numpy as np

from ...core.messages import Text, Translate, untranslated
from ...core.quantities import Display
from ..document import (
    Block,
    Bullets,
    Document,
    Facts,
    Heading,
    KeyFigures,
    Paragraph,
    Signature,
    TableBlock,
    VerdictBlock,
)

_WIDTH = 110


def to_text(document: Document, translate: Translate = untranslated) -> str:
    display = Display(translate, document.unit)
    title = display.say(document.title)
    head = f"{title}\n{'=' * len(title)}\n{display.say(document.subtitle)}"
    return "\n\n".join(filter(None, [head, *(_block(block, display) for block in document.blocks)])) + "\n"


def _block(block: Block, display: Display) -> str:
    def wrapped(text: Text, bullet: str = "") -> str:
        wrapper = textwrap.TextWrapper(_WIDTH, bullet, " " * len(bullet), break_on_hyphens=False)
        return wrapper.fill(display.say(text))

    if isinstance(block, Heading):
        title = display.say(block.text)
        return f"\n{title}\n{'-' * len(title)}"
    if isinstance(block, Paragraph):
        return wrapped(block.text)
    if isinstance(block, Bullets):
        return "\n".join(wrapped(item, "- ") for item in block.items)
    if isinstance(block, VerdictBlock):
        return "\n".join(map(wrapped, [block.headline, *block.details]))
    if isinstance(block, (Facts, KeyFigures)):
        labels = [display.say(label) for label, _ in block.items]
        width = max(map(len, labels), default=0)
        return "\n".join(f"{label:{width}}  {display.say(item[1])}" for label, item in zip(labels, block.items))
    if isinstance(block, TableBlock):
        return _table(block, display)
    if isinstance(block, Signature):
        return "\n\n".join(f"{display.say(label)}: {'_' * 40}" for label in block.labels)
    return ""


def _table(table: TableBlock, display: Display) -> str:
    columns = []
    for column in table.columns:
        texts = [column.heading(display), *column.texts(np.arange(len(table)), display)]
        width = max(map(len, texts))
        columns.append([text.ljust(width) if column.decimals is None else text.rjust(width) for text in texts])
    return "\n".join("  ".join(row).replace("\n", " ").rstrip() for row in zip(*columns))
