"""What the computer's fonts can print. Qt reports no error for a letter that none of them has."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtGui import QFont, QFontMetricsF

from ....core.messages import Message, PlumblineError, listing

FAMILY = "Arial"


def unprintable(letters: Iterable[str]) -> list[str]:
    """List those of the letters that no font has."""
    metrics = QFontMetricsF(QFont(FAMILY))
    return sorted(letter for letter in set(letters) if letter.isprintable() and not metrics.inFontUcs4(ord(letter)))


def require_fonts() -> None:
    """Raise PlumblineError if there is no font, since all text would be printed as black bars."""
    if unprintable("A0"):
        raise PlumblineError(
            Message(
                "No PDF can be printed, because QGIS finds no font. Install one, such as DejaVu Sans. On Windows "
                "without a screen, set QT_QPA_FONTDIR to the folder of the fonts."
            )
        )


def font_warnings(name: str, letters: Iterable[str]) -> list[Message]:
    """Warn of the letters that the file of this name shows as boxes."""
    missing = unprintable(letters)
    text = Message(
        "No font on this computer has these letters, so {file} shows boxes for them: {letters}. Install a font that "
        "has them, start QGIS anew, and print again.",
        file=name,
        letters=listing(missing, most=20),
    )
    return [text] if missing else []
