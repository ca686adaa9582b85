"""Qt's translation files: .ts, which translators edit, and .qm, which QGIS loads."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from extraction import CatalogueError

CONTEXT = "Plumbline"


def read_ts(path: Path) -> dict[str, str]:
    """Read each text's translation, which is empty if it is missing or marked unfinished."""
    if not path.is_file():
        return {}
    return {
        message.findtext("source", ""): (
            "" if message.find("translation[@type='unfinished']") is not None else message.findtext("translation", "")
        )
        for message in ElementTree.parse(path).iter("message")
    }


def write_ts(path: Path, language: str, translations: dict[str, str]) -> None:
    """Write a .ts, sorted and without line numbers, so that moving code changes nothing in it."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Model-translated, and not reviewed by a native speaker. Kept up by i18n/manage.py. -->",
        f'<TS version="2.1" language="{language}" sourcelanguage="en">',
        "<context>",
        f"  <name>{CONTEXT}</name>",
    ]
    for source, translation in sorted(translations.items()):
        state = "" if translation else ' type="unfinished"'
        lines += [
            "  <message>",
            f"    <source>{escape(source)}</source>",
            f"    <translation{state}>{escape(translation)}</translation>",
            "  </message>",
        ]
    path.write_bytes("\n".join([*lines, "</context>", "</TS>", ""]).encode("utf-8"))


def compile_ts(path: Path, compiled: Path) -> None:
    """Compile a .ts into a .qm."""
    program = next(filter(None, map(shutil.which, ("/usr/lib/qt5/bin/lrelease", "lrelease-qt5", "lrelease"))), None)
    if program is None:
        raise CatalogueError("Qt's lrelease is needed: install qttools5-dev-tools (Debian) or qt-main (conda-forge).")
    command = [program, "-silent", "-nounfinished", str(path), "-qm", str(compiled)]
    if subprocess.run(command, check=False).returncode:
        raise CatalogueError(f"lrelease could not compile {path.name}.")
