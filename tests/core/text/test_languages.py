"""A plugin brings its own translations, or a whole language, with no change to the core."""

import subprocess
import sys

from support import ROOT, run_tirant

JOB = """
ruleset = "ec3"
member = [{ id = "T", section = "plate 100x10", material = "S235", loads = { ULS = "117.5 kN" } }]
"""
GERMAN = {"PASS": "ERFÜLLT", "{whole}.{decimals}": "{whole},{decimals}"}


def test_a_plugin_adds_a_language(install, write):
    install("tirant_deutsch", "")
    write("site/tirant_deutsch.py", "").unlink()
    package = write("site/tirant_deutsch/__init__.py", "").parent
    tool = [sys.executable, ROOT / "tools/translations.py", package, "de", "--everything"]
    assert "texts to translate" in subprocess.run(tool, capture_output=True, text=True).stdout
    catalogue = package / "locale/de.po"
    text = catalogue.read_text(encoding="utf-8")
    for english, german in GERMAN.items():
        assert f'msgid "{english}"\nmsgstr ""' in text
        text = text.replace(f'"{english}"\nmsgstr ""', f'"{english}"\nmsgstr "{german}"')
    catalogue.write_text(text, encoding="utf-8")
    subprocess.run(tool, capture_output=True)

    job = write("job.toml", JOB)
    printed = run_tirant("check", job, "--lang", "de").stdout
    assert "ERFÜLLT" in printed
    assert "117,5 kN" in printed
    assert "Utilisation" in printed
    note = job.with_suffix(".html")
    assert run_tirant("note", job, "-o", note, "--lang", "de").returncode == 0
    assert 'lang="de"' in note.read_text(encoding="utf-8")
