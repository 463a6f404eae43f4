"""Brief notes, notes on chosen members, page breaks, and long PDF notes."""

import json
import re
import zipfile

import docx
import pytest
from pypdf import PdfReader

import tirant
from tirant_notes.formats import pdf

SUFFIXES = [".html", ".md", ".tex", ".docx", ".pdf"]
BOLTS = {"size": "M16", "class": "8.8", "count": 3, "p1": "60 mm", "e1": "40 mm", "e2": "35 mm"}


def tie(id, section, kN, **more):
    return {"id": id, "section": section, "material": "S235", "loads": {"ULS": f"{kN} kN"}, **more}


# The plates yield at 235 and 470 kN. A strut with no length is incomplete.
MEMBERS = [
    tie("A1", "plate 100x10", 100),
    tie("A2", "plate 100x10", 200),
    tie("B1", "plate 200x10", 100),
    tie("B2", "plate 200x10", 500),
    tie("C1", "plate 150x10", -20),
]


@pytest.fixture
def note(tmp_path, command):
    def written(*options, members=MEMBERS, suffix=".md"):
        job, path = tmp_path / "job.json", tmp_path / f"note{suffix}"
        job.write_text(json.dumps({"ruleset": "ec3", "member": members}))
        done = command("note", job, "-o", path, *options)
        done.path, done.text = path, text_of(path) if path.exists() else None
        return done

    return written


def text_of(path):
    if path.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    elif path.suffix == ".docx":
        docx.Document(path)
        with zipfile.ZipFile(path) as archive:
            text = re.sub("<[^>]*>", "", archive.read("word/document.xml").decode())
    else:
        text = path.read_text(encoding="utf-8")
    return " ".join(text.split())


def chapters(text):
    return re.findall(r"## Member (\S+)", text)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_brief_note_has_every_check_and_the_working_of_the_governing_one(note, suffix):
    members = [tie("T", "plate 100x10", 100, bolts=BOLTS)]
    assert "Plastic resistance of the gross" in note(members=members).text
    text = note("--brief", members=members, suffix=suffix).text
    # Three M16 bolts in single shear resist 3 × 0.6 × 800 × 157 / 1.25 = 181 kN; the plate, 235.
    assert "Shear resistance of all the bolts" in text
    assert "Yield of the gross section" in text
    assert "Plastic resistance of the gross" not in text
    assert "plate 100x10" in text
    assert "Only the working of the governing check" in text


def test_a_brief_note_shows_the_detailing_rule_that_fails_a_member(note):
    members = [tie("T", "plate 100x10", 10, bolts=BOLTS | {"e1": "15 mm"})]
    assert "### Spacing, end and edge distances" in note("--brief", members=members).text


def test_a_brief_member_takes_no_more_than_half_a_page(note):
    members = [tie(f"T{n}", "L 80x8", 100 + n, bolts=BOLTS) for n in range(10)]
    pages = PdfReader(note("--brief", members=members, suffix=".pdf").path).pages
    assert 0 < sum("Member T" in page.extract_text() for page in pages) <= 5


@pytest.mark.parametrize(
    ("options", "ids"),
    [
        (["--only", "failures"], ["B2", "C1"]),
        (["--only", "worst"], ["A2", "B2", "C1"]),
        (["-m", "B1", "-m", "A1"], ["A1", "B1"]),
        (["-m", "A*, C1"], ["A1", "A2", "C1"]),
        (["--only", "failures", "-m", "A1", "--brief"], ["A1", "B2", "C1"]),
    ],
)
def test_members_are_chosen(note, options, ids):
    done = note(*options)
    assert chapters(done.text) == ids
    assert f"This note shows {len(ids)} of the 5 members" in done.text
    assert f"extract: {len(ids)} of 5 members" in done.text


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_note_on_a_passing_member_still_gives_the_failure_of_the_job(note, suffix):
    done = note("-m", "A1", suffix=suffix)
    assert done.exit_code == 1
    assert "It shows 1 of the 5 members" in done.said
    for words in ("3 pass, 1 fail, 1 incomplete", "Not shown: B2.", "Not shown: C1."):
        assert words in done.text


def test_the_failures_of_a_sound_job_are_none(note):
    done = note("--only", "failures", members=MEMBERS[:2], suffix=".pdf")
    assert done.exit_code == 0
    assert "This note shows 0 of the 2 members" in done.text


def test_a_choice_of_every_member_is_the_whole_note(note):
    assert note("-m", "*").text == note().text


def test_an_unknown_member_or_a_format_without_extracts_is_refused(note):
    done = note("-m", "A1,B3")
    assert (done.exit_code, done.text) == (2, None)
    assert "no member 'B3'" in done.said
    done = note("--brief", suffix=".csv")
    assert (done.exit_code, done.text) == (2, None)


def test_no_page_opens_with_a_verdict(note):
    """Notes of growing length push each line in turn across the foot of a page."""
    members = [
        tie(f"T{n}", "plate 100x10", 100, bolts=BOLTS, note="word " * 30 * n) for n in range(1, 13)
    ]
    for page in PdfReader(note(members=members, suffix=".pdf").path).pages[1:]:
        first = next(line for line in page.extract_text().splitlines() if "Member T" not in line)
        assert not re.match(r"[\d.\s]*(PASS|FAIL|INCOMPLETE|Verdict on)", first)


@pytest.mark.parametrize("options", [[], ["--brief"]])
def test_a_pdf_that_is_set_in_parts_reads_as_one(note, monkeypatch, options):
    whole = PdfReader(note(*options, suffix=".pdf").path)
    titles = [item.title for item in whole.outline if not isinstance(item, list)]
    monkeypatch.setattr(pdf, "PART_SIZE", 5000)
    first = note(*options, suffix=".pdf").path.read_bytes()
    path = note(*options, suffix=".pdf").path
    assert path.read_bytes() == first
    book = PdfReader(path)
    assert "/Folio" in book.pages[0]["/Resources"]["/Font"]
    texts = [page.extract_text() for page in book.pages]
    assert all(f"{n} / {len(texts)}" in text for n, text in enumerate(texts, 1))
    assert [item.title for item in book.outline if not isinstance(item, list)] == titles
    assert book.metadata.title == whole.metadata.title
    targets = [link.get_object()["/Dest"][0].get_object() for link in book.pages[0]["/Annots"]]
    pages = [next(p for p in book.pages if p.get_object() == target) for target in targets]
    for id, page in zip(["B2", "C1", "A1", "A2", "B1"], pages, strict=True):
        assert f"Member {id}" in page.extract_text()


def test_the_released_signature_still_writes_the_whole_note(tmp_path):
    engine, path = tirant.Engine(), tmp_path / "note.md"
    report = tirant.check({"ruleset": "ec3", "member": MEMBERS})
    engine.reporters[".md"].write(report, path, engine.language("en"), engine)
    assert len(chapters(text_of(path))) == 5
