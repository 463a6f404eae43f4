import runpy

from support import ROOT


def test_the_validation_and_coverage_pages_are_current():
    pages = runpy.run_path(str(ROOT / "tools/generate_validation.py"))["pages"]()
    stale = [path.name for path, text in pages.items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run python tools/generate_validation.py"
