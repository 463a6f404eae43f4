"""Reads the equations back from the page, and redoes them as a checker would on a calculator."""

import math
import re
import tomllib
from xml.etree import ElementTree

import pytest

import tirant
from tirant.reporting import Language

CALCULATOR = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "ceil": math.ceil,
    "floor": math.floor,
    "pi": math.pi,
    "asin": lambda x: math.degrees(math.asin(x)),
    **{f.__name__: (lambda x, f=f: f(math.radians(x))) for f in (math.sin, math.cos, math.tan)},
}
KEYS = {
    "×": "*",
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "π": "pi",
    "^": "**",
    "°": "",
    ";": ",",
}
KEYS |= {"⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")", "√(": "sqrt("}
SYMBOL = "?"
# Half a unit in the fourth figure of the result, and the rounding of the values put in.
ROUNDING = 6.1e-4


def keyed(node):
    """What to type for a piece of MathML. A symbol cannot be typed."""
    parts = [keyed(child) for child in node]
    if node.tag == "mrow" and parts[:1] == ["|"]:
        return f"abs({''.join(parts[1:-1])})"
    forms = {"mfrac": "(({})/({}))", "msup": "({})**({})", "msub": SYMBOL, "mover": SYMBOL}
    if node.tag in forms:
        return forms[node.tag].format(*parts)
    if node.tag == "msqrt":
        return f"sqrt({''.join(parts)})"
    text = node.text or ""
    if node.tag == "mn":
        return text.replace(",", ".")
    if node.tag == "mtext" and text.startswith("\u00a0"):
        return "@" if "that is" in text else ""
    is_name = node.tag in ("mi", "mtext") and re.match(r"\w", text)
    if is_name and text.rstrip("(") not in (*CALCULATOR, "π"):
        return SYMBOL
    return KEYS.get(text, text) + "".join(parts)


def redo(page):
    """Check every step of a page, and return how many substitutions were redone."""
    steps = re.sub(r'<tr class="tinted.*', "", page.read_text(encoding="utf-8"))
    count = 0
    for equation in re.findall(r'<div class="equation">.*?</div>', steps):
        typed = keyed(ElementTree.fromstring(equation))
        if "@" in typed:
            condition = re.sub("(?<![<>!])=", "==", typed.partition("@")[2])
            assert eval(condition, dict(CALCULATOR)) is True, typed
            continue
        numeric = [form for form in typed.split("=")[1:] if SYMBOL not in form]
        assert numeric, typed
        if not re.fullmatch(r"-?[\d.]+(\*\(10\)\*\*\(-?\d+\))?", numeric[0]):
            redone, printed = (eval(form, dict(CALCULATOR)) for form in numeric[:2])
            assert redone == pytest.approx(printed, rel=ROUNDING, abs=1e-8), typed
            count += 1
    return count


@pytest.mark.parametrize("language", [Language("en"), Language("fr", decimal_mark=",")])
def test_every_printed_substitution_gives_its_printed_result(write, every_example, language):
    counts = [redo(write(job, ".html", language=language)) for job in every_example]
    assert all(counts)
    assert sum(counts) > 200


def test_every_substitution_gives_its_result_in_us_units_too(write, every_example):
    pages = []
    for job in every_example:
        data = {**tomllib.loads(job.read_text(encoding="utf-8")), "display": "US"}
        if "forces" not in data and ".toml" not in str(data.get("ruleset")):
            pages.append(write(data, ".html"))
    assert sum(map(redo, pages)) > 200
    assert all("in kip, in, ksi" in page.read_text(encoding="utf-8") for page in pages)


def test_a_note_under_aisc_is_in_us_units_throughout(write):
    page = write(tirant.Engine().cases["aisc"], ".html")
    assert redo(page) > 200
    assert not re.search(r"\b(kN|mm|MPa)\b", page.read_text(encoding="utf-8").partition("<body")[2])


def test_an_equation_broken_over_lines_still_gives_its_result(write):
    zigzag = [[f"{17.3 * (k % 2)} mm", f"{40 + 45.5 * k} mm"] for k in range(16)]
    member = {
        "id": "wide",
        "section": "plate 800x10",
        "material": "S235",
        "holes": {"diameter": "18 mm", "at": zigzag},
        "loads": {"ULS": "900 kN"},
    }
    page = write({"ruleset": "ec3", "member": [member]}, ".html")
    equations = re.findall(r'<div class="equation">.*?</div>', page.read_text(encoding="utf-8"))
    assert max(equation.count("<math") for equation in equations) > 5
    assert redo(page) >= 4


def test_a_wrong_figure_would_be_caught(write, mixed_job):
    page = write(mixed_job, ".html")
    text = page.read_text(encoding="utf-8")
    page.write_text(text.replace("<mn>235000</mn>", "<mn>235500</mn>"), encoding="utf-8")
    with pytest.raises(AssertionError):
        redo(page)
