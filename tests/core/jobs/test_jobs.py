import pytest

import tirant
from support import check_one, refusal_of

PLATE = {"section": "plate 100x10", "material": "S235", "loads": {"ULS": "100 kN"}}


def job(*members, **top):
    listed = [{"id": f"M{i}", **member} for i, member in enumerate(members or [PLATE], 1)]
    return {"ruleset": "ec3", "member": listed, **top}


def refusal(data, **options):
    with pytest.raises(tirant.InputError) as caught:
        tirant.check(data, **options)
    return str(caught.value)


def gamma_M0(result):
    return pytest.approx(235e3 / result.values["N_pl_Rd"])


def test_every_fault_is_reported_at_once_with_its_place(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "j.toml").write_text("""\
ruleset = "ec3"
titel = "Roof"
parameters = { gamma_MO = 1.1 }
[defaults]
material = "S253"
[[member]]
id = "A"
section = "IPE 3OO"
[member.loads]
G = "12 kg"
[[member]]
id = "B"
material = "S235"
section = "plate 200x90"
[[member]]
id = "C"
material = "S235"
""")
    expected = [
        ("j.toml:2: titel: ", "Did you mean title"),
        ("j.toml:3: parameters.gamma_MO: ", "Did you mean gamma_M0"),
        ("j.toml:5: member A: material: ", "Did you mean S235"),
        ("j.toml:8: member A: section: ", "Did you mean IPE 300"),
        ("j.toml:10: member A: loads.G: ", "write kgf"),
        ("j.toml:14: member B: section: ", "mill certificate"),
        ("j.toml:15: member C: section: ", "Give it"),
    ]
    lines = refusal("j.toml").splitlines()
    assert len(lines) == len(expected)
    for place, remedy in expected:
        assert any(line.startswith(place) and remedy in line for line in lines), place


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"ruleset": "ec3"}, "The job has no member"),
        ({"ruleset": "ec3", "member": {"id": "M"}}, "double brackets"),
        ({"ruleset": "ec3", "member": ["M"]}, "is not a table"),
        ({"ruleset": "ec3", "member": [PLATE]}, "id: This field is missing"),
        (job(ruleset=None), "No ruleset is named"),
        (job(ruleset="ec33"), "Did you mean ec3"),
        (job(schema=2), "Install a newer Tirant"),
        (job(PLATE, PLATE | {"id": "M1"}), "Two members have this id"),
        (job(PLATE | {"kind": "barr"}), "Did you mean bar"),
        (job(defaults={"materiel": "S235"}), "Did you mean material"),
        (job(PLATE | {"loads": {"G": "1 kN", "ULS": "1 kN"}}), "are mixed"),
        (job(PLATE | {"loads": {"N_Ed": "1 kN", "ULS": "1 kN"}}), "another name"),
        (job(PLATE | {"loads": {"W": []}}), "The list has 0 items"),
        (job(parameters={"gamma_M0": 0.79}), "It must be from 0.8"),
    ],
)
def test_bad_jobs(data, words):
    assert words in refusal(data)


def test_a_member_replaces_a_default_whole():
    defaults = PLATE | {"loads": {"G": "10 kN", "Q": "10 kN"}}
    report = tirant.check(job({}, {"loads": {"G": "20 kN"}}, defaults=defaults))
    assert [result.values["N_Ed"] for result in report] == pytest.approx([28_500, 27_000])


def test_a_value_takes_the_units_of_the_table_where_it_is_written():
    defaults = PLATE | {"units": {"length": "cm"}, "length": 2}
    members = [{}, {"length": 2}, {"units": {"length": "mm"}, "buckling_length": 2}]
    report = tirant.check(job(*members, defaults=defaults, units={"length": "m"}))
    assert [result.member.length for result in report] == [20, 2000, 20]
    assert report["M3"].member.buckling_length.y == 2


def test_the_run_overrides_the_member_which_overrides_the_job():
    data = job(PLATE, PLATE | {"parameters": {"gamma_M0": 1.2}}, parameters={"gamma_M0": 1.1})
    of_job, of_member = tirant.check(data)
    assert (gamma_M0(of_job), gamma_M0(of_member)) == (1.1, 1.2)
    assert of_job.warnings == ("gamma_M0 = 1.1 overrides the ruleset (set in the job).",)
    assert "set on a member" in of_member.warnings[0]
    for result in tirant.check(data, parameters={"gamma_M0": "1,3"}):
        assert gamma_M0(result) == 1.3
        assert "set for this run" in result.warnings[0]
    assert gamma_M0(tirant.check(job())[0]) == 1


def test_a_member_keeps_the_default_overrides_that_it_does_not_restate():
    data = job(
        PLATE | {"parameters": {"gamma_M2": 1.3}}, defaults={"parameters": {"gamma_M0": 1.1}}
    )
    assert gamma_M0(tirant.check(data)[0]) == 1.1


def test_an_override_that_changes_nothing_says_so():
    report = tirant.check(job(parameters={"safety_factor": 2}))
    assert "the override has no effect" in str(report.warnings[0])


def test_the_caller_replaces_the_ruleset_of_the_job_but_not_of_a_member():
    report = tirant.check(job(PLATE, PLATE | {"ruleset": "ec3-no"}), ruleset="EC3-env")
    assert [result.ruleset for result in report] == ["ec3-env", "ec3-no"]


def test_the_first_listed_ruleset_that_covers_the_kind_is_used(tmp_path):
    (tmp_path / "empty.toml").write_text("")
    empty = str(tmp_path / "empty.toml")
    assert check_one([empty, "ec3-uk", "ec3"], **PLATE).ruleset == "ec3-uk"
    assert "The kind bar is not covered by empty" in refusal_of(empty, **PLATE)


@pytest.mark.parametrize("alias", ["ULS", "N_Ed", "N_u"])
def test_the_names_of_a_combined_force(alias):
    assert check_one("ec3", **PLATE | {"loads": {alias: "47 kN"}}).utilisation == pytest.approx(0.2)


def test_a_value_far_outside_practice_draws_a_warning():
    assert "check its unit" in check_one("ec3", **PLATE, f_y="235 Pa").warnings[0]


def test_a_service_force_above_the_ultimate_one_draws_a_warning():
    member = {"id": "A", "section": "plate 100x10", "material": "S235"}
    for SLS, count in (("70 kN", 0), ("140 kN", 1)):
        result = tirant.check(member | {"loads": {"ULS": "100 kN", "SLS": SLS}}, ruleset="ec3")[0]
        assert sum("swapped" in warning for warning in result.warnings) == count


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"id": " "}, "id is missing"),
        ({"bolts": {"size": "M21", "count": 1}}, "Did you mean M22, M20, M24"),
        ({"section": "IPE 335"}, "Did you mean IPE 330"),
    ],
)
def test_slips_get_a_useful_remedy(fields, words):
    with pytest.raises(tirant.InputError, match=words):
        tirant.check({"id": "A", "section": "plate 100x10"} | fields, ruleset="ec3")


def test_a_missing_ruleset_is_one_fault_however_many_members_there_are():
    members = [{"id": id, "section": "round 10"} for id in "ABC"]
    with pytest.raises(tirant.InputError, match="--ruleset") as caught:
        tirant.check(members)
    assert len(caught.value.problems) == 1


def test_a_forgotten_kind_is_named_first():
    tie = {"id": "T", "concrete": "25 MPa", "steel": "FeE400", "bars": "4 HA 16"}
    with pytest.raises(tirant.InputError) as caught:
        tirant.check(tie, ruleset="bael91")
    assert caught.value.problems[0].text().endswith('Add kind = "concrete-tie".')


def test_text_in_place_of_a_table_is_told_its_keys():
    with pytest.raises(tirant.InputError, match=r"bolts: .* with: size, class, count"):
        tirant.check({"id": "A", "section": "L 70x7", "bolts": "3 M20"}, ruleset="ec3")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[parameters]\ngamma_M0 = 1.1", "add extends, with one of: .*ec3,"),
        ('extends = "ec3"\ngamma_M0 = 1.1', r"gamma_M0.* Put it under \[parameters\]"),
    ],
)
def test_the_first_slips_in_an_annex(tmp_path, text, words):
    (tmp_path / "own.toml").write_text(text)
    with pytest.raises(tirant.InputError, match=words):
        tirant.check({"id": "A", "section": "L 70x7"}, ruleset=tmp_path / "own.toml")


@pytest.mark.parametrize(("ruleset", "warnings"), [("rdm", 1), ("ec3", 0)])
def test_a_force_at_a_state_that_the_ruleset_lacks_draws_a_warning(ruleset, warnings):
    member = {"id": "A", "section": "plate 100x10", "material": "S235"}
    loads = {"ULS": "9000 kN", "SLS": "100 kN"}
    result = tirant.check(member | {"loads": loads}, ruleset=ruleset)[0]
    assert sum("does not read loads.ULS" in text for text in result.warnings) == warnings
