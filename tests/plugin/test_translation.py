"""Real Qt finds each text of the product in a compiled catalogue, whatever characters it has."""

import json
import os
import shutil
import sys

import pytest

from support.checkout import copy_of_checkout, run

LOOK_UP = """
import json, os
from qgis.core import QgsApplication, QgsSettings
from plumbline.layers.translation import translate
from plumbline.plugin.plugin import install_translator
application = QgsApplication([], False)
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", "es_MX")
texts = json.load(open("texts.json", encoding="utf-8"))
translator = install_translator()
found = {number: translate(text) for number, text in texts.items()}
application.removeTranslator(translator)
print(json.dumps([found, {number: translate(text) for number, text in texts.items()}]), flush=True)
os._exit(0)
"""


@pytest.mark.skipif(not (shutil.which("lrelease") or os.environ.get("CI")), reason="needs Qt's lrelease")
def test_every_text_is_found_until_the_translator_is_removed(tmp_path):
    manage = sys.executable, copy_of_checkout(tmp_path / "plumbline") / "i18n/manage.py"
    run(*manage, "dump", "--all", "es", "texts.json", cwd=tmp_path)
    texts = json.loads((tmp_path / "texts.json").read_text(encoding="utf-8"))
    assert not all(text.isascii() for text in texts.values())
    marked = {number: f"¿{text}?" for number, text in texts.items()}
    (tmp_path / "marked.json").write_text(json.dumps(marked))
    run(*manage, "merge", "es", "texts.json", "marked.json", cwd=tmp_path)

    profile = {"QGIS_CUSTOM_CONFIG_PATH": str(tmp_path / "profile"), "XDG_CONFIG_HOME": str(tmp_path / "config")}
    done = run(sys.executable, "-c", LOOK_UP, cwd=tmp_path, env={**os.environ, **profile})
    assert json.loads(done.stdout) == [marked, texts]
