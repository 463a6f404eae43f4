"""Jobs and rulesets as editors save them, and the line that each fault is on."""

import codecs
import hashlib
import json

import pytest
import tomli

import tirant
from tirant._files.disk import read_bytes, replacing, sha256
from tirant._files.lines import key_lines

JOB = """\
title = "Façade « été »"
ruleset = "office.toml"

[[member]]
id = "T1"
section = "plate 100x10"
material = "S235"
braced = true
units = { force = "kN" }
loads = { ULS = [-100, "50 kN"] }
"""
RULESET = """\
title = "Règles"
extends = "ec3"
[parameters]
gamma_M0 = { value = 1.175, source = "Note n° 4" }
"""
SAVED = {
    "utf-8": lambda text: text.encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" =", "\u00a0=").replace(" k", "\u202fk").encode(),
    "minus sign": lambda text: text.replace("-", "\u2212").encode(),
}


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    write("office.toml", RULESET)
    return write


def faults(path):
    with pytest.raises(tirant.InputError) as caught:
        tirant.check(path)
    return [problem.text() for problem in caught.value.problems]


def as_json(text):
    return json.dumps(tomli.loads(text), indent=1, ensure_ascii=False)


@pytest.mark.parametrize("save", SAVED.values(), ids=list(SAVED))
@pytest.mark.parametrize(
    ("name", "text"), [("j.toml", JOB), ("j.JSON", as_json(JOB))], ids=["toml", "json"]
)
def test_every_way_of_saving_gives_the_same_result(write, name, text, save):
    write("office.toml", save(RULESET))
    report = tirant.check(write(name, save(text)))
    assert report.heading["title"] == "Façade « été »"
    assert report["T1"].rules.settings["gamma_M0"].source == "Note n° 4"
    assert report["T1"].values["N_Ed"] == -100e3
    assert report["T1"].utilisation == pytest.approx(0.5)


@pytest.mark.parametrize("save", SAVED.values(), ids=list(SAVED))
def test_every_way_of_saving_keeps_the_line_numbers(write, save):
    (fault,) = faults(write("j.toml", save(JOB.replace("S235", "S236"))))
    assert fault.startswith("j.toml:7: member T1: material: ")


def test_french_spacing_in_cp1252_is_not_taken_for_utf_8(write):
    title = "«\u00a0été\u00a0» ••••••••"
    job = JOB.replace("Façade « été »", title)
    assert tirant.check(write("j.toml", job.encode("cp1252"))).heading["title"] == title


@pytest.mark.parametrize(
    ("content", "start"),
    [
        (JOB.encode() + b"# \xe9", "j.toml:11: The file is UTF-8, but"),
        ('\ntitle = "Раскос фермы"'.encode("cp1251"), "j.toml:2: The file is not text"),
        (b"PK\x03\x04\x00\x00", "j.toml: The file is not text"),
    ],
    ids=["stray byte", "cp1251", "zip"],
)
def test_other_encodings_are_not_guessed(write, content, start):
    assert faults(write("j.toml", content))[0].startswith(start)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("note = \u201cRoof\u201d", "curly quotes"),
        ("note = « Toit »", "curly quotes"),
        ("gamma = 12,5", "12,5 has a decimal comma outside quotes. Write 12.5"),
        ("p = { a = true, b = 1,05 }", "1,05 has a decimal comma"),
        ("length = 3 m", 'Write it as "3 m"'),
        ("angle = 45°", 'Write it as "45°"'),
        ("grade = S235  # mild", 'Write it as "S235"'),
        ("b = { a = 1e3, c = false, d = 2 L 70x7 }", 'Write it as "2 L 70x7"'),
        ("ductile = True", "Write it as true"),
        (r'file = "C:\jobs\office.toml"', "Write a path with /"),
        ("```", "Markdown fence"),
        ("// roof", "TOML uses #"),
        ('id = "T2"', "no key is repeated"),
        ('note = "open', "cannot be parsed"),
    ],
)
def test_a_line_that_cannot_be_parsed_names_its_cause(write, line, words):
    (fault,) = faults(write("j.toml", f"{JOB}{line}\n"))
    assert fault.startswith("j.toml:11: ")
    assert words in fault


def test_a_slip_in_a_ruleset_is_placed_in_that_file(write):
    write("office.toml", RULESET + "gamma_M1 = 1,1\n")
    (fault,) = faults(write("j.toml", JOB))
    assert fault.startswith("office.toml:5: 1,1 has a decimal comma")


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ('{\n"title": "a",\n}', "j.json:2: JSON allows no comma"),
        ('{"member": [\n{},\n\n]}', "j.json:2: JSON allows no comma"),
        ('{\n"title": \u201ca\u201d}', "j.json:2: This line has curly quotes"),
        ('{"title": "a", "title": "b"}', 'j.json: The key "title" is given twice'),
        ("[]", "j.json: The file does not hold a table"),
        ("", "j.json:1: The job has no member"),
        ('{"a": ' + "[" * 40 + "]" * 40 + "}", "j.json: Tables or lists are nested"),
        ('{"a": ' + "9" * 5000 + "}", "j.json: A number has too many digits"),
    ],
    ids=range(8),
)
def test_bad_json(write, text, start):
    assert faults(write("j.json", text))[0].startswith(start)


def test_a_fault_in_json_has_its_line(write):
    text = as_json(JOB.replace("50 kN", "50 kg"))
    line = text[: text.index("50 kg")].count("\n") + 1
    assert faults(write("j.json", text))[0].startswith(f"j.json:{line}: member T1: loads.ULS[2]: ")


def test_the_line_of_each_key():
    text = '''# id = "comment"
note = """two
[[member]]"""
[[member]]
bolts.size = "M20"
[[member]]
"id" = 'a # b'
at = [
  [0, 1.5],
  [2, 3],
]
[member.bolts]
gusset = { t = 1,
  e1 = 2 }
'''
    lines = key_lines(text)
    assert lines["member", 0, "bolts", "size"] == 5
    assert lines["member", 1] == 6
    assert lines["member", 1, "id"] == 7
    assert lines["member", 1, "at", 1] == 10
    assert lines["member", 1, "bolts", "gusset", "e1"] == 14


def test_a_file_that_cannot_be_read(write, tmp_path):
    assert faults("absent.toml")[0].startswith("absent.toml: The file cannot be read")
    assert "cannot be read" in faults(tmp_path)[0]
    with pytest.raises(tirant.InputError, match="larger than"):
        read_bytes(tmp_path / "office.toml", most=10)


def test_a_file_is_replaced_only_when_its_successor_is_whole(tmp_path):
    target = tmp_path / "note.txt"
    target.write_text("old")

    def save(inputs=(), *, interrupted=False):
        with replacing(target, inputs) as scratch:
            scratch.write_text("new")
            if interrupted:
                raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        save(interrupted=True)
    with pytest.raises(tirant.InputError, match="is an input"):
        save([target])
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
    save()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new"]


@pytest.mark.parametrize("size", [0, 2**16, 2**16 + 1, 2**17])
def test_a_file_of_any_size_is_read_and_hashed_whole(size, tmp_path):
    content = (b"abcdefg" * size)[:size]
    (tmp_path / "job").write_bytes(content)
    assert read_bytes(tmp_path / "job") == read_bytes(tmp_path / "job", size) == content
    assert sha256(content) == sha256(tmp_path / "job") == hashlib.sha256(content).hexdigest()
    if size:
        with pytest.raises(tirant.InputError, match="larger than"):
            read_bytes(tmp_path / "job", size - 1)
