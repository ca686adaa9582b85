"""Words that are written from right to left, within papers that are written from left to right."""

from __future__ import annotations

import re

_MARK = "\N{LEFT-TO-RIGHT MARK}"
#: A word in Hebrew, Arabic or another script of their blocks, with the joiners that Persian puts inside words.
_WORD = "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc][\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200c\u200d]*"
#: Such words and the whole numbers among them, as in the name of a street. A date or a decimal number ends the phrase.
_PHRASE = re.compile(f"{_WORD}(?:[ _/.-]{_WORD}|[ _/-]?[0-9]+(?![-.:/]?[0-9])(?:{_WORD})?)*")


def in_reading_order(text: str) -> str:
    """Fence each right-to-left phrase with invisible marks, so that it turns no date, sign or arrow beside it round.

    >>> in_reading_order("جسر 12, 2025-01-06").replace(_MARK, "|")
    '|جسر 12|, 2025-01-06'
    """
    return text if text.isascii() else _PHRASE.sub(rf"{_MARK}\g<0>{_MARK}", text)
