"""Each format: users' text stays text, the bytes repeat, and other programs can read the file."""

import html
import os
import re
import shutil
import subprocess
import tomllib
import zipfile

import docx
import pytest

import tirant
from support import ROOT, run_tirant

SUFFIXES = [".html", ".pdf", ".docx", ".md", ".tex"]
AWKWARD = r'<script>x</script> #a $b$ \c |d| 5% *e* _f_ {g} [h] "i" & @j ~k^ `l` //m --n'


@pytest.fixture
def awkward_job():
    """The text is a title, an id, a remark, and a label inside equations."""
    part = {"id": "$#\\|%<&}", "section": "round 20", "material": "S235"}
    member = {
        "id": AWKWARD,
        "note": f"- {AWKWARD}\x07",
        "kind": "composite-bar",
        "parts": [part, part | {"id": "芯"}],
        "loads": {"SLS": "10 kN"},
    }
    heading = dict.fromkeys(("title", "project", "author", "revision"), AWKWARD)
    return {**heading, "ruleset": "rdm", "member": [member]}


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def run(*command, **options):
    options |= {"capture_output": True, "encoding": "utf-8", "errors": "replace", "timeout": 120}
    return subprocess.run(list(map(str, command)), check=True, **options).stdout


def test_html_keeps_text_plain_and_fetches_nothing(write, awkward_job):
    page = write(awkward_job, ".html").read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|src=|url\(|@import", page)
    assert f"Member {AWKWARD}" in html.unescape(page)


def test_markdown_keeps_text_plain(write, awkward_job):
    text = write(awkward_job, ".md").read_text(encoding="utf-8")
    title = text.splitlines()[0].removeprefix("# ")
    assert html.unescape(re.sub(r"\\(.)", r"\1", title)) == AWKWARD
    assert not re.search(r"[<>#$|*_\[\]`~]", re.sub(r"\\.", "", title))
    assert "<script" not in text
    assert "\n\\- " in text


def test_word_keeps_text_plain_and_has_native_equations(write, awkward_job):
    path = write(awkward_job, ".docx")
    assert f"Member {AWKWARD}\t" in "\n".join(p.text for p in docx.Document(path).paragraphs)
    xml = zipfile.ZipFile(path).read("word/document.xml").decode()
    assert "<m:oMath>" in xml
    assert "<m:f>" in xml


def test_word_holds_each_drawing_as_a_picture(write):
    file = docx.Document(write(ROOT / "examples/concrete-tie.toml", ".docx"))
    pictures = [rel.target_part for rel in file.part.rels.values() if "image" in rel.reltype]
    assert file.inline_shapes
    assert pictures
    assert all(picture.blob.startswith(b"\x89PNG") for picture in pictures)


def test_latex_keeps_text_plain(write, awkward_job):
    text = write(awkward_job, ".tex").read_text(encoding="utf-8")
    assert r"\textless{}script\textgreater{}" in text
    assert r"\#a \$b\$ \textbackslash{}c \textbar{}d\textbar{} 5\% *e* \_f\_ \{g\}" in text


@needs("pdftotext")
def test_pdf_keeps_text_plain(write, awkward_job):
    text = run("pdftotext", "-raw", write(awkward_job, ".pdf"), "-")
    assert f"Member{AWKWARD}".replace(" ", "") in re.sub(r"\s", "", text)


@needs("pdftotext")
def test_nothing_runs_into_the_margin_of_a_pdf(write, every_example):
    for job in every_example:
        boxes = run("pdftotext", "-bbox", write(job, ".pdf"), "-")
        rightmost = max(map(float, re.findall(r'xMax="([\d.]+)"', boxes)))
        assert rightmost / 72 * 25.4 < 210 - 17, job


@needs("pdflatex")
def test_latex_compiles(write, awkward_job, mixed_job, tmp_path):
    job = awkward_job | {"ruleset": ["ec3", "rdm"]}
    job["member"] += mixed_job["member"]
    source = write(job, ".tex")
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", source.name, cwd=tmp_path)
    assert "tikzpicture" in source.read_text(encoding="utf-8")
    assert source.with_suffix(".pdf").exists()


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_same_input_gives_the_same_bytes(write, mixed_job, suffix):
    first, second = write(mixed_job, suffix), write(mixed_job, suffix)
    assert first.read_bytes() == second.read_bytes()


def test_no_file_records_when_it_was_written(write, mixed_job):
    assert b"CreationDate" not in write(mixed_job, ".pdf").read_bytes()
    entries = zipfile.ZipFile(write(mixed_job, ".docx")).infolist()
    assert {entry.date_time[0] for entry in entries} == {1980}


DARK_NOTEBOOK = (
    "<style>table { color: #fff } html tbody tr:nth-child(n) { background: #111 }</style>"
)
MEASURE = """<script>
const all = selector => [...document.querySelectorAll(selector)];
const box = element => element.getBoundingClientRect();
const overflowing = all("td").filter(cell => cell.scrollWidth > cell.clientWidth + 1);
const flat = all("mfrac").filter(f => box(f.children[0]).bottom > box(f.children[1]).top + 1);
const cut = all("svg text").filter(text => {
  const [inner, outer] = [box(text), box(text.closest("svg"))];
  return inner.left < outer.left || inner.right > outer.right;
});
const split = all("th, .table strong").filter(label => {
  const range = document.createRange();
  range.selectNodeContents(label);
  return /^\\p{L}+$/u.test(label.textContent) && range.getClientRects().length > 1;
});
const style = element => getComputedStyle(element);
const themed = all("td").filter(cell =>
  style(cell).color == "rgb(255, 255, 255)" || style(cell).backgroundColor == "rgba(0, 0, 0, 0)");
const faults = [...overflowing, ...flat, ...cut, ...split, ...themed].map(each => each.textContent);
document.body.textContent = `fractions: ${all("mfrac").length > 0}; faults: [${faults}]`;
</script>"""


def test_in_a_browser_fractions_stack_and_nothing_overflows(write, every_example, tmp_path):
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if browser is None and not os.environ.get("CI"):
        pytest.skip("chromium is not installed")
    assert browser, "CI must install chromium"
    page = tmp_path / "all.html"
    notes = [write(job, ".html").read_text(encoding="utf-8") for job in every_example]
    # French has the longer words.
    french = tmp_path / "fr.html"
    run_tirant("note", ROOT / "examples/roof.toml", "-o", french, "--lang", "fr")
    notes.append(french.read_text(encoding="utf-8"))
    page.write_text(DARK_NOTEBOOK + "".join(notes) + MEASURE, encoding="utf-8")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1000,800",
        "--dump-dom",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    shown = run(browser, *flags, f"--user-data-dir={tmp_path / 'profile'}", page.as_uri())
    assert shown.rpartition("<body>")[2].startswith("fractions: true; faults: []")


def test_in_word_a_negated_fraction_is_in_brackets(write):
    """Without them, LibreOffice shows the sign on the first term of the numerator."""
    job = tomllib.loads(tirant.Engine().analyses["truss"].example)
    body = zipfile.ZipFile(write(job, ".docx")).read("word/document.xml").decode()
    assert re.search(r">-</m:t></m:r><m:d><m:dPr>(<m:\w+ [^>]*>)+</m:dPr><m:e><m:f>", body)
    assert not re.search(r">=</m:t></m:r><m:r>((?!</m:r>).)*>-</m:t></m:r><m:f>", body)


def test_a_blank_line_parts_the_paragraphs_of_a_jobs_note(write, mixed_job):
    page = write(mixed_job | {"note": "One\nline.\n\nTwo."}, ".html").read_text(encoding="utf-8")
    assert "<p>One line.</p>\n<p>Two.</p>" in page
