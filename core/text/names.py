"""Names of benchmarks as people write them: when two are the same, and when they may be one spelled twice."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from string import ascii_letters, digits

from ..messages import Message, Setting, listing

#: A decoder puts this sign in place of bytes that it cannot read.
UNDECODED = "\ufffd"

#: Full-width letters, digits and the signs that names hold. Separators stay, so that no cell is cut in two.
_NARROW = {ord(sign) + 0xFEE0: sign for sign in ascii_letters + digits + ".-+_/()"} | {0x3000: " "}
_WIDE = re.compile("[\u3000\uff08-\uff5a]")


def composed(text: str) -> str:
    """Join each accent to its letter and narrow full-width forms, so that names which read the same are the same.

    >>> composed("\uff22\uff2d\uff11")
    'BM1'
    """
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text.translate(_NARROW) if _WIDE.search(text) else text)


def similar_names(names: Iterable[str]) -> list[list[str]]:
    """Group the names that differ only in letter case, separators, leading zeros or an O for a zero.

    >>> similar_names(("BM 1", "bm01", "BM10", "BM1O", "1-11", "11-1"))
    [['BM 1', 'bm01'], ['BM10', 'BM1O']]
    >>> similar_names(["rp1", "RP 01", "7", "007", "70"])
    [['007', '7'], ['RP 01', 'rp1']]
    """
    names = tuple(names)
    # One pass over all names joined is several times as fast as one for each.
    text = "\0".join(names).casefold()
    if "o" in text:
        text = re.sub(r"o(?=\d)|(?<=\d)o", "0", text)
    text = re.sub(r"[\s_./-]+", ".", text)
    text = re.sub(r"\.(?:(?<!\d\.)|(?!\d))", "", text)
    keys = re.sub(r"0(?<!\d0)0*(?=\d)", "", text).split("\0")
    if len(keys) != len(names) or len(set(keys)) == len(keys):
        return []
    groups: dict[str, list[str]] = {key: [] for key, count in Counter(keys).items() if count > 1}
    for key, name in zip(keys, names):
        if key in groups:
            groups[key].append(name)
    return sorted(sorted(group) for group in groups.values())


def undecoded(names: Iterable[str]) -> list[Message]:
    """Return the problem of names or titles that were read in a wrong encoding, if there are any."""
    spoilt = sorted({name for name in names if UNDECODED in name})
    text = Message(
        "These names have letters that could not be read: {names}. Save the file as UTF-8, or give its code page, "
        "such as cp1252 or gb18030, under {setting}.",
        names=listing(spoilt),
        setting=Setting("ENCODING"),
    )
    return [text] if spoilt else []
