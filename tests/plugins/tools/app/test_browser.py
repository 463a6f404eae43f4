"""The page in Chromium, used as an engineer would. Each step waits for what it needs."""

import json
import re

from playwright.sync_api import expect

from tirant.plugin import (
    FORCE,
    ULS,
    Choice,
    Count,
    Field,
    Force,
    Kind,
    LoadedMember,
    Ratio,
    check,
    field,
    formula,
    hookimpl,
    record,
)

JOB = """# Hall 3
ruleset = "ec3"

[[member]]
id = "A"
section = "plate 100x10"  # from stock
material = "S235"
loads = { ULS = "117.5 kN" }

[[member]]
id = "B"
section = "plate 100x10"
material = "S235"
loads = { ULS = "-10 kN" }
"""
# Robot counts compression as positive.
EXPORT = """Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
 1/ 1/ 3 (C);-117,50;0,0;0,0;0,0;0,0;0,0
 1/ 2/ 3 (C);-117,50;0,0;0,0;0,0;0,0;0,0
 2/ 2/ 3 (C);-470,00;0,0;0,0;0,0;0,0;0,0
 2/ 3/ 3 (C);-470,00;0,0;0,0;0,0;0,0;0,0
"""


def box(page, dotted):
    return page.locator(f'.field[data-dotted="{dotted}"] .value')


def fill(page, values):
    for dotted, text in values.items():
        box(page, dotted).fill(text)


def expect_verdict(page, word, figure=None):
    verdict = page.locator("#result:not([aria-busy=true]) header.verdict").first
    expect(verdict.locator(".badge:visible")).to_have_text(word)
    if figure:
        expect(verdict.locator(".figure:visible")).to_have_text(figure)


def expect_rows(page, *ids):
    expect(page.locator("#list:not([data-stale]) .row:not(.job) > b")).to_have_text(list(ids))


def drop(page, name, content):
    made = """([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
    }"""
    event = {"dataTransfer": page.evaluate_handle(made, [name, list(content)])}
    page.dispatch_event("body", "dragover", event)
    expect(page.get_by_text("Drop the file to check it")).to_be_visible()
    page.dispatch_event("#drop", "drop", event)


def test_a_bolted_angle_from_nothing_to_a_downloaded_note(app, visit):
    page = visit(app)
    page.get_by_role("button", name="A steel tie or strut").click()
    expect(box(page, "section")).to_be_focused()
    page.keyboard.type("2 L 70")
    page.get_by_role("option", name="2 L 70x70x7").click()
    fill(page, {"material": "S235", "loads.G": "9000 daN", "loads.Q": "12"})
    page.get_by_text("Bolted end joint").click()
    fill(page, {"bolts.size": "M20", "bolts.count": "3", "bolts.p1": "5 kN"})
    expect(page.locator('.field[data-dotted="bolts.p1"] .fault')).to_contain_text("length")
    expect_verdict(page, "NOT CHECKED")
    box(page, "bolts.p1").fill("50")
    # 1.35 × 90 + 1.5 × 12 = 139.5 kN, against 0.5 × 1571.4 × 360 / 1.25 = 226.3 kN.
    expect_verdict(page, "PASS", "0.616")
    expect(page.locator("#result .drawings svg").first).to_be_visible()
    page.locator("[data-check=angle-net-rupture] summary").click()
    expect(page.locator("[data-check=angle-net-rupture] .typeset")).to_contain_text("226282")

    page.locator('#result [data-field="bolts.class"]').first.click()
    expect(box(page, "bolts.class")).to_be_focused()
    page.keyboard.type("8.8")
    expect(page.locator("[data-check=bolt-shear]")).to_be_visible()
    expect(page.locator("[data-check=angle-net-rupture] .typeset")).to_be_visible()

    with page.expect_download() as download:
        page.get_by_role("button", name="Calculation note").click()
    assert download.value.suggested_filename == "job.pdf"
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_a_concrete_tie_in_french_on_a_phone(app, visit):
    page = visit(app, locale="fr-FR", viewport={"width": 390, "height": 800}, color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    page.get_by_text("Un autre type").click()
    page.locator("#other-kind [data-what=concrete-tie]").click()
    sizes = {"width": "25 cm", "height": "25 cm", "cover": "35", "bars": "6 HA 16"}
    fill(page, {**sizes, "concrete": "C30/37", "loads.G": "180", "loads.Q": "70,5"})
    box(page, "steel").select_option("FeE500")
    box(page, "cracking").select_option(label="préjudiciable")
    page.get_by_role("button", name="Résultat").click()
    # 250.5 kN in service on 1206.4 mm² is 207.6 MPa, against 250 MPa.
    expect_verdict(page, "CONFORME", "0,831")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    page.get_by_role("button", name="EN", exact=True).click()
    page.get_by_role("button", name="Result").click()
    expect_verdict(page, "PASS", "0.831")


def test_a_truss_is_drawn_and_sized_and_a_bar_opens_its_result(app, visit):
    page = visit(app)
    page.get_by_role("button", name="A truss", exact=False).first.click()
    box(page, "self_weight").uncheck()
    fill(page, {"span": "8", "depth": "1", "panels": "4", "loads.G.top.weight": "20"})
    # At mid-span, 1.35 × 20 × 8² / 8 = 216 kN·m over a depth of 1 m.
    expect(page.locator(".elevation text", has_text="−216").first).to_be_visible()
    expect_verdict(page, "FAIL")
    page.get_by_role("button", name="Size the bars").click()
    expect_verdict(page, "PASS")
    expect(box(page, "groups.top.section")).not_to_have_value("2 L 60x6")
    page.locator('.elevation [data-child="T1/T0-B1"]').first.click()
    expect(page.locator("#result .member h2")).to_have_text("T1/T0-B1")
    expect(page.locator("#result .member [data-check=gross-yield]")).to_be_visible()


def test_a_dropped_export_is_checked_once_its_members_are_described(app, visit):
    page = visit(app)
    drop(page, "efforts.csv", EXPORT.encode("utf-16"))
    expect_verdict(page, "INCOMPLETE")
    expect(page.locator("#result .tally")).to_contain_text("section")
    fill(page, {"defaults.section": "plate 100x10", "defaults.material": "S235"})
    expect_verdict(page, "FAIL")
    expect_rows(page, "2", "1")
    page.locator(".row:not(.job)").last.click()
    expect_verdict(page, "PASS", "0.500")


@record
class Strap(LoadedMember):
    """Identical straps that share a force."""

    count: Field[int] = field(Count(), "Number of straps", default=1)
    breaking_load: Field[float] = field(FORCE, "Breaking load of one strap")
    weave: Field[str] = field(Choice("flat", "round"), "Weave", default="flat")


@formula("N_Rd", clause="Maker's sheet")
def strap_resistance(n: Ratio, F_u: Force) -> Force:
    """Design resistance of the straps."""
    return n * F_u / 2


@check("straps.rupture", Strap, clause="Maker's sheet")
def rupture(strap, calc):
    """Rupture of the straps."""
    calc.verify(calc.tension(ULS), calc(strap_resistance, strap.count, strap.breaking_load))


class Straps:
    def __init__(self, folder):
        self._ruleset = folder / "plugin" / "straps.toml"
        self._ruleset.parent.mkdir()
        self._ruleset.write_text('checks = ["straps.rupture"]')

    @hookimpl
    def tirant_kinds(self):
        return [Kind("strap", Strap, "Lashing strap", example="")]

    @hookimpl
    def tirant_checks(self):
        return [rupture]

    @hookimpl
    def tirant_rulesets(self):
        return [self._ruleset]


def test_a_third_party_s_kind_has_its_form_and_is_sized_by_keyboard(start, visit, tmp_path):
    page = visit(start(Straps(tmp_path)))
    page.get_by_text("Another kind").press("Enter")
    page.locator("#other-kind").get_by_text("Lashing strap").press("Enter")
    expect(page.get_by_label("Breaking load of one strap")).to_be_focused()
    page.keyboard.type("50")
    box(page, "loads.ULS").fill("60")
    expect_verdict(page, "FAIL", "2.400")
    page.get_by_label("Number of straps").press("Alt+s")
    expect(page.get_by_label("Number of straps")).to_have_value("3")
    expect_verdict(page, "PASS", "0.800")
    page.keyboard.press("Control+z")
    expect_verdict(page, "FAIL", "2.400")


def test_work_survives_a_reload_and_the_saved_file_has_the_same_verdicts(app, visit, command):
    (app.folder / "hall.toml").write_text(JOB)
    page = visit(app)
    page.get_by_role("button", name="hall.toml").click()
    expect_verdict(page, "PASS", "0.500")
    page.get_by_role("button", name="Copy").click()
    expect(box(page, "id")).to_have_value("A1")
    box(page, "loads.ULS").fill("470")
    page.reload()
    expect_verdict(page, "FAIL", "2.000")
    expect_rows(page, "A1", "B", "A")
    page.get_by_role("button", name="Delete").click()
    expect_rows(page, "B", "A")
    page.locator("#toast").get_by_text("Undo").click()
    expect_rows(page, "A1", "B", "A")

    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_contain_text("Wrote hall.toml")
    rows = page.locator(".row:not(.job)").all()
    shown = {row.locator("> b").inner_text(): row.get_attribute("data-state") for row in rows}
    checked = json.loads(command("check", app.folder / "hall.toml", "--json").stdout)
    assert {member["id"]: member["status"] for member in checked["members"]} == shown
    assert shown == {"A1": "fail", "B": "incomplete", "A": "pass"}
    assert (app.folder / "hall.toml").read_text().count("# from stock") == 2

    (app.folder / "hall.toml").write_text(JOB)
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("dialog")).to_contain_text("has changed on disk")
    page.get_by_label("File name").fill("mine.toml")
    page.keyboard.press("Enter")
    expect(page.locator("#file-name")).to_have_text("mine.toml")
    assert (app.folder / "hall.toml").read_text() == JOB


def test_a_result_never_looks_current_until_its_edit_is_answered(app, visit):
    app.open(JOB)
    page = visit(app)
    expect_verdict(page, "PASS", "0.500")
    expect_rows(page, "B", "A")
    page.route(re.compile("/act"), lambda route: route.abort())
    box(page, "loads.ULS").fill("470")

    def looks():
        shown = page.locator("#result .headline").inner_text().split()
        return shown, page.locator("#list").get_attribute("data-stale") is not None

    assert looks() == (["A", "Checking…"], True)
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    assert looks() == (["A", "Checking…"], True)
    page.unroute_all()
    expect_verdict(page, "FAIL", "2.000")
    expect(page.get_by_role("alert")).to_be_hidden()


def test_markup_in_a_name_stays_text_in_the_list_the_result_the_comparison_and_a_toast(app, visit):
    markup = '"><x-a onclick=1><img src=x>'
    app.open(JOB)
    page = visit(app)
    fill(page, {"id": markup})
    expect_rows(page, "B", markup)
    expect(page.locator("#result h2")).to_have_text(markup)
    page.get_by_role("button", name="Compare rulesets").click()
    expect(page.locator("#sheet h2")).to_contain_text(markup)
    page.locator("[data-ruleset=ec3-it] button").click()
    expect_verdict(page, "PASS", "0.525")
    fill(page, {"material": markup})
    expect(page.locator("#form .fault")).to_contain_text(markup)
    assert page.locator("x-a").count() == 0
    page.get_by_role("button", name="Delete").click()
    expect(page.locator("#toast")).to_contain_text(markup)
    assert page.locator("x-a").count() == 0
