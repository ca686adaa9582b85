"""The dates, times and remarks in a GSI block, whose words are given by their index. No real file with them was seen.

Word 17 is DDMMYYYY and 19 is MMDDhhmm. Digital levels write 560 as hhmmss, 561 as MMDD00 and 562 as the year. A code
is in word 41, its details in 42 to 49, and remarks in 71 to 79.
"""

from __future__ import annotations

from datetime import date, time

_REMARKS = ("41", *(f"{index}." for index in (*range(42, 50), *range(71, 80))))

#: The words that hold no measurement. 271 is the line's name.
NOTED = frozenset(("17.", "19.", "560", "561", "562", "271", *_REMARKS))


def _digits(words: dict[str, str], index: str, count: int) -> str:
    return words.get(index, "")[7:][-count:]


def date_of(words: dict[str, str]) -> str:
    """In ISO form, or nothing."""
    whole, day = _digits(words, "17.", 8), _digits(words, "561", 6)
    parts = (whole[4:], whole[2:4], whole[:2]) if whole else (_digits(words, "562", 4), day[:2], day[2:4])
    try:
        return date(int(parts[0]), int(parts[1]), int(parts[2])).isoformat()
    except ValueError:
        return ""


def time_of(words: dict[str, str]) -> str:
    clock = _digits(words, "560", 6) or _digits(words, "19.", 4)
    try:
        moment = time(int(clock[:2]), int(clock[2:4]), int(clock[4:] or 0))
    except ValueError:
        return ""
    return moment.isoformat("seconds" if clock[4:] else "minutes")


def remark_of(words: dict[str, str]) -> str:
    texts = (words[index][7:].strip().lstrip("0") for index in _REMARKS if index in words)
    return " ".join(text for text in texts if text.strip("."))
