#!/usr/bin/env python3
"""Keeps the translations in step with the source. See i18n/README.md."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
from pathlib import Path

from extraction import CatalogueError, collect, placeholders
from qt_files import compile_ts, read_ts, write_ts

LANGUAGES = ("de", "es")
MOST_SHOWN = 5


def catalogue(root: Path, language: str) -> Path:
    return root / "i18n" / f"plumbline_{language}.ts"


def fits(source: str, translation: str) -> bool:
    try:
        return placeholders(source) == placeholders(translation)
    except ValueError:
        return False


def save(root: Path, language: str, texts: list[str], new: dict[str, str]) -> None:
    path = catalogue(root, language)
    known = {**read_ts(path), **new}
    translations = {text: known.get(text, "") for text in texts}
    write_ts(path, language, translations)
    compile_ts(path, path.with_suffix(".qm"))
    print(f"{path.name}: {sum(map(bool, translations.values()))} of {len(texts)} texts are translated.")


def update(root: Path) -> None:
    """Add new texts to the catalogues, drop obsolete ones, and compile."""
    texts = collect(root)
    for language in LANGUAGES:
        save(root, language, texts, {})


def dump(root: Path, language: str, texts: Path, everything: bool) -> None:
    """Write the untranslated texts as numbered JSON."""
    known = read_ts(catalogue(root, language))
    wanted = [text for text in collect(root) if everything or not known.get(text)]
    texts.write_text(json.dumps(dict(enumerate(wanted, 1)), ensure_ascii=False, indent=0) + "\n", encoding="utf-8")
    print(f"{texts}: {len(wanted)} texts.")


def merge(root: Path, language: str, texts: Path, translations: list[Path]) -> None:
    """Take in translations that are numbered as in a dump, and compile."""
    sources, new, problems = read_numbered(texts), {}, []
    for path in translations:
        for number, translation in read_numbered(path).items():
            if number not in sources:
                problems.append(f"{path.name}: {texts.name} has no number {number}.")
            elif translation.strip() and not fits(sources[number], translation):
                problems.append(f"{path.name}: number {number} needs exactly the placeholders of {sources[number]!r}.")
            elif translation.strip():
                new[sources[number]] = translation
    if problems:
        raise CatalogueError(*problems, "Nothing was merged.")
    save(root, language, collect(root), new)


def read_numbered(path: Path) -> dict[str, str]:
    try:
        content = json.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as error:
        raise CatalogueError(f"{path}: {error}") from error
    if not (isinstance(content, dict) and all(isinstance(text, str) for text in content.values())):
        raise CatalogueError(f'{path}: the form must be {{"1": "text", "2": "text"}}.')
    return content


def check(root: Path) -> None:
    """Fail unless every text is translated, with the same placeholders, and compiled."""
    texts, problems = collect(root), []
    for language in LANGUAGES:
        path = catalogue(root, language)
        known = read_ts(path)
        done = {text: translation for text, translation in known.items() if translation}
        faults = {
            "missing (run update)": [text for text in texts if text not in known],
            "obsolete (run update)": sorted(set(known) - set(texts)),
            "untranslated (run dump and merge)": [text for text in known if not known[text].strip()],
            "translated with other placeholders": [text for text in done if not fits(text, done[text])],
        }
        for fault, found in faults.items():
            if found:
                problems.append(f"{path.name}: {len(found)} {fault}:")
                problems += [f"    {text!r}" for text in found[:MOST_SHOWN]]
        compiled = path.with_suffix(".qm")
        with tempfile.TemporaryDirectory() as folder:
            compile_ts(path, fresh := Path(folder) / compiled.name)
            if not compiled.is_file() or compiled.read_bytes() != fresh.read_bytes():
                problems.append(f"{compiled.name} is stale (run update).")
    if problems:
        raise CatalogueError(*problems)
    print(f"All {len(texts)} texts are translated and compiled.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    parsers = {}
    for command in (update, dump, merge, check):
        parsers[command] = commands.add_parser(command.__name__, help=command.__doc__, description=command.__doc__)
        parsers[command].set_defaults(command=command)
    for command in (dump, merge):
        parsers[command].add_argument("language", choices=LANGUAGES)
        parsers[command].add_argument("texts", type=Path, help="the JSON file of numbered English texts")
    parsers[dump].add_argument("--all", dest="everything", action="store_true", help="translated texts too")
    parsers[merge].add_argument("translations", type=Path, nargs="+", help="JSON files with the same numbers")
    arguments = vars(parser.parse_args())
    try:
        arguments.pop("command")(Path(__file__).resolve().parents[1], **arguments)
    except CatalogueError as error:
        sys.exit("\n".join(error.args))


if __name__ == "__main__":
    main()
