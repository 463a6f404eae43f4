"""What a note says, read from its Markdown and its HTML."""

import re

import pytest

import tirant
from support import ROOT
from tirant.plugin import hookimpl
from tirant.reporting import Drawing, Language
from tirant_materials import Bar


def chapters(path):
    """The text of a Markdown note under each main heading."""
    _, *parts = path.read_text(encoding="utf-8").split("\n## ")
    return dict(part.split("\n", 1) for part in parts)


def test_the_title_block_comes_from_the_job(write, mixed_job):
    opening = write(mixed_job, ".md").read_text(encoding="utf-8").partition("\n## ")[0]
    assert opening.startswith("# Canopy")
    assert "| **Project** | Station yard | **Date** | 2026-03-02 |" in opening
    assert "| **Author** | Design office | **Revision** | B |" in opening


def test_the_summary_puts_failures_first(write, mixed_job):
    summary = chapters(write(mixed_job, ".md"))["Summary"]
    rows = re.findall(r"^\| \*\*(\w+)\*\* .* \*\*(\w+)\*\* \|$", summary, re.MULTILINE)
    assert rows == [("weak", "FAIL"), ("open", "INCOMPLETE"), ("sound", "PASS")]
    assert "██████████ 1.170" in summary  # 250 / (1000 × 235 / 1.1)


def test_an_incomplete_member_says_why_and_is_not_called_satisfied(write, mixed_job):
    chapter = chapters(write(mixed_job, ".md"))["Member open – INCOMPLETE"]
    assert "> **INCOMPLETE**" in chapter
    assert "buckling_length" in chapter
    assert "satisfied" not in chapter


def test_no_comparison_of_an_incomplete_check_is_shown_as_a_pass(write):
    parts = [
        {"id": "a", "section": "round 20", "E": "200 GPa", "sigma_adm": "160 MPa"},
        {"id": "b", "section": "round 20", "E": "70 GPa"},
    ]
    member = {"id": "M", "kind": "composite-bar", "parts": parts, "loads": {"SLS": "10 kN"}}
    chapter = chapters(write({"ruleset": "rdm", "member": [member]}, ".md"))
    working = chapter["Member M – INCOMPLETE"].partition("### Verdict")[0]
    assert r"\le" in working
    assert "PASS" not in working


def test_what_was_left_out_is_on_the_first_page(write, mixed_job):
    limits = chapters(write(mixed_job, ".md"))["Limits of this note"]
    assert "**sound** – Shear of the bolts (needs bolts.class)" in limits
    assert "gamma_M0 = 1.1 overrides the ruleset" in limits
    assert "fatigue" in limits.partition("### Out of scope")[2]


def test_parameters_have_their_source_and_an_override_names_its_member(write, mixed_job):
    table = chapters(write(mixed_job, ".md"))["Parameters"]
    usual, overridden = (row for row in table.splitlines() if row.startswith("| gamma_M0 "))
    assert "EN 1993-1-1 6.1" in usual
    assert "| 1.1 | **overrides the ruleset**" in overridden
    assert "for weak" in overridden


def test_an_unconfirmed_parameter_is_marked(write, mixed_job, tmp_path):
    ruleset = tmp_path / "office.toml"
    ruleset.write_text(
        'name = "office"\nextends = "ec3"\n[parameters]\n'
        'gamma_M2 = { value = 1.3, source = "a memo", unconfirmed = true }\n'
    )
    table = chapters(write(mixed_job | {"ruleset": str(ruleset)}, ".md"))["Parameters"]
    assert "| 1.3 | **a memo (unconfirmed)**" in table


def test_the_input_and_the_version_are_recorded(write):
    job = ROOT / "examples/roof.toml"
    record = chapters(write(job, ".md"))["Traceability"]
    assert tirant.check(tirant.load(job)).input_hash in record
    assert f"| {tirant.__version__} |" in record
    assert str(ROOT) not in record


def test_no_data_is_printed_as_a_python_object(write, every_example):
    for job in every_example:
        text = write(job, ".md").read_text(encoding="utf-8")
        assert not re.search(r"\b[A-Z]\w+\(\w+=| object at |\bNone\b|could not be made", text), job


def test_all_fixed_wording_and_every_number_pass_through_the_language(write, mixed_job):
    language = Language("xx", lambda text: f"«{text}»", ",")
    page = write(mixed_job, ".html", language=language).read_text(encoding="utf-8")
    body = page.partition("<body>")[2]
    assert not re.search(r"<mn>[^<]*\.", body)
    text = re.sub(r"<(math|code)\b.*?</\1>|<[^>]+>", " ", body)
    while (shorter := re.sub("«[^«»]*»", " ", text)) != text:
        text = shorter
    report = tirant.check(mixed_job)
    names = [*report.versions, *(c.id for r in report for c in (*r.checks, *r.not_checked))]
    own = set(re.findall("[A-Za-z]{4,}", f"{mixed_job} {names} ec3.toml"))
    assert set(re.findall("[A-Za-z]{4,}", text)) <= own


@pytest.mark.parametrize("suffix", [".html", ".pdf", ".docx", ".md", ".tex"])
def test_a_plugin_supplies_its_own_drawing(write, mixed_job, suffix):
    svg = '<svg width="40" height="20"><title>Own view</title><path d="M0 0L40 20"/></svg>'

    class Plugin:
        @hookimpl
        def tirant_drawings(self):
            return [Drawing("own", Bar, lambda result, language: svg)]

    drawn = write(mixed_job, suffix, engine=tirant.Engine([Plugin()])).read_bytes()
    assert len(drawn) > len(write(mixed_job, suffix).read_bytes())
    assert suffix in (".pdf", ".docx") or b"Own view" in drawn


def test_a_drawing_that_fails_is_named_and_the_note_is_written(write, mixed_job):
    class Plugin:
        @hookimpl
        def tirant_drawings(self):
            return [Drawing("broken", Bar, lambda result, language: 1 / 0)]

    text = write(mixed_job, ".md", engine=tirant.Engine([Plugin()])).read_text(encoding="utf-8")
    assert "Drawing broken could not be made: ZeroDivisionError" in text


def test_a_notebook_shows_the_note_and_its_styles_stay_inside_it(mixed_job):
    report = tirant.check(mixed_job)
    assert "Member weak" in report["weak"]._repr_html_()
    style = re.search("<style>(.*)</style>", report._repr_html_(), re.DOTALL)[1]
    rules = re.findall(r"([^{}]+)\{", style)
    selectors = [part.strip() for rule in rules if "@media" not in rule for part in rule.split(",")]
    assert all(selector.startswith(".tirant-note") for selector in selectors)
