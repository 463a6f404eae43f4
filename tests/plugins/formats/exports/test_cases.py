"""`cases`: combinations by pattern, and load cases as actions."""

import pytest

import tirant

HEAD = "Frame,Station,OutputCase,CaseType,StepType,P,M3\nText,m,Text,Text,Text,KN,KN-m\n"


def export(*rows):
    """Rows of station, case, force, and then any moment, kind and step."""

    def line(x, case, N, M=0, kind="LinStatic", step=""):
        return f"1,{x},{case},{kind},{step},{N},{M}\n"

    return HEAD + "".join(line(*row) for row in rows)


def envelope(result):
    return tuple(pytest.approx(result.values[name] / 1e3) for name in ("N_max", "N_min"))


def effects(result, key):
    cases = result.member.loads.cases(key)
    return [[(e.N / 1e3, e.M_y / 1e6) for e in case.effects] for case in cases]


def test_limit_states_take_names_and_patterns_and_the_rest_is_listed(check):
    names = {"ELU 1": 90, "ELU 2": -40, "ELS 1": 60, "ELS 2": 10, "ELS 3": 500}
    rows = [(0, name, N, 0, "Combination") for name, N in names.items()]
    report = check(export(*rows), cases={"ULS": "elu*", "SLS": ["ELS 1", "ELS 2"]})
    assert (report["1"].member.loads.ULS, report["1"].member.loads.SLS) == ((9e4, -4e4), (6e4, 1e4))
    assert "Left out by cases: ELS 3." in map(str, report.warnings)


def test_actions_are_combined_station_by_station(check):
    rows = [(0, "DEAD", 100), (2, "DEAD", 10), (0, "SDL", 20), (2, "SDL", 2)]
    rows += [(0, "LIVE", 5), (2, "LIVE", 50)]
    result = check(export(*rows), cases={"G": "DEAD + SDL", "Q": "LIVE"})["1"]
    assert envelope(result) == (1.35 * 120 + 1.5 * 5, 12)
    assert result.case == "DEAD + SDL + LIVE"


def test_a_list_holds_alternatives(check):
    rows = [(0, "D", 10), (0, "WX", 40), (0, "WY", -30)]
    result = check(export(*rows), cases={"G": "D", "W": ["WX", "WY"]})["1"]
    assert envelope(result) == (1.35 * 10 + 1.5 * 40, 10 - 1.5 * 30)


def test_a_pattern_that_gives_several_imposed_loads_says_that_they_are_not_added(check):
    text = export((0, "L1", 10), (0, "L2", 40))
    assert (
        "Q in the export are taken one at a time"
        in check(text, cases={"Q": "L*"})["1"].warnings[-1]
    )
    assert "one at a time" not in str(check(text, cases={"Q": ["L1", "L2"]})["1"].warnings)


@pytest.mark.parametrize("action", ["G", "Q", "S"])
def test_so_do_several_rows_of_a_column(check, action):
    report = check("Bar,N [kN]\n1,5\n1,7\n2,5\n", "12", columns={"id": "Bar", action: "N"})
    assert ["not added" in str(result.warnings) for result in report] == [True, False]


def test_a_spectrum_counts_with_each_sign_of_each_effect(check):
    text = export((0, "D", -10, 1), (0, "EQ", 120, 2, "LinRespSpec", "Max"))
    assert envelope(check(text, cases={"ULS": "EQ"})["1"]) == (120, -120)
    corners = effects(check(text, cases={"G": "D", "W": "EQ"})["1"], "W")
    assert sorted(corners) == [[(-120, -2)], [(-120, 2)], [(120, -2)], [(120, 2)]]
    assert envelope(check(text, cases={"ULS": "D + EQ"})["1"]) == (110, -130)


def test_stations_that_differ_are_filled_in_along_a_straight_line(check):
    rows = [(0, "D", 10, 0), (2, "D", 30, 4), (0, "L", 1, 0), (0.5, "L", 1, 1), (2, "L", 1, 0)]
    result = check(export(*rows), cases={"G": "D", "Q": "L"})["1"]
    assert effects(result, "G") == [[(10, 0), (15, 1), (30, 4)]]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("1,0,D,LinStatic,,1,0\n2,0,L,LinStatic,,1,0\n", "no row of case L"),
        ("1,0,D,LinStatic,,1,0\n1,2,L,LinStatic,,1,0\n", "not given at the same stations"),
    ],
)
def test_a_case_that_a_member_lacks_is_not_taken_as_zero(check, rows, words):
    result = check(HEAD + rows, "12", cases={"G": "D", "Q": "L"})["1"]
    assert result.status == "incomplete"
    assert words in result.reasons[0]


def test_a_case_may_be_named_without_its_mark_or_by_its_number(check):
    robot = "Bar/Node/Case,FX (kN)\n1/1/7 (C),-5\n1/1/17 (C),-9\n"
    assert envelope(check(robot, cases={"ULS": "7"})["1"]) == (5, 5)
    staad = "Beam,L/C,Node,Fx kN\n1,1 DEAD,4,-8\n,,5,8\n,201 ULS SNOW,4,-20\n,,5,20\n"
    for name in ("201", "ULS*"):
        assert envelope(check(staad, cases={"ULS": name})["1"]) == (20, 20)


def test_cases_serve_with_columns_too(check):
    columns = {"id": "Bar", "case": "Case", "ULS": "N"}
    report = check("Bar,Case,N [kN]\n1,D,10\n1,L,20\n", columns=columns, cases={"G": "D", "Q": "L"})
    assert envelope(report["1"]) == (43.5, 10)


@pytest.mark.parametrize(
    ("cases", "words"),
    [
        ({"ULS": ["DEAD", "X*"]}, r'forces.cases.ULS: No row has the case "X\*"'),
        ({"G": "DEAD + SDI"}, 'case "SDI". Did you mean SDL'),
        ({"G": "DEAD + DEAD"}, "added twice"),
        ({"G": "DEAD", "ULS": "SDL"}, "either limit states or actions"),
        ({"G": "DEAD", "?": "SDL"}, "without an action"),
        ({"dead": "DEAD"}, "forces.cases.dead"),
    ],
)
def test_refusals(check, cases, words):
    with pytest.raises(tirant.InputError, match=words):
        check(export((0, "DEAD", 1), (0, "SDL", 1)), cases=cases)


@pytest.mark.parametrize(
    ("ruleset", "key", "factor"), [("ec3", "G", 1.35), ("aisc-lrfd", "D", 1.4)]
)
def test_the_permanent_cases_of_a_pattern_are_added_too(write, ruleset, key, factor):
    path = write("export.csv", export((0, "DEAD1", 100), (0, "DEAD2", 90)))
    job = {
        "forces": {"file": str(path), "cases": {key: "DEAD*"}},
        "member": [{"id": "1", "section": "plate 100x10", "material": "S235"}],
    }
    result = tirant.check(job, ruleset=ruleset)["1"]
    assert (result.status, result.values["N_max"]) == ("fail", pytest.approx(factor * 190e3))


@pytest.mark.parametrize("cases", [{"D": ["L1", "L2"]}, {"L": "L*"}, {"G2": ["L1", "L2"]}])
def test_any_code_s_cases_that_might_add_up_say_that_they_do_not(check, cases):
    result = check(export((0, "L1", 10), (0, "L2", 40)), cases=cases)["1"]
    assert "one at a time" in result.warnings[-1]


@pytest.mark.parametrize(("shear", "status"), [(20, "incomplete"), (-20, "pass")])
def test_the_moment_of_a_loaded_span_is_not_filled_in_between_its_ends(check, shear, status):
    # From -20 to 20 kN over 2 m, D gives 10 kN·m or more at mid-span, and the line gives none.
    text = "Frame,Station,OutputCase,CaseType,P,V2,M3\nText,m,Text,Text,KN,KN,KN-m\n"
    rows = [(0, "D", -20), (2, "D", shear), (0, "L", 0), (1, "L", 0), (2, "L", 0)]
    text += "".join(f"1,{x},{case},LinStatic,10,{V},0.1\n" for x, case, V in rows)
    assert check(text, cases={"G": "D", "Q": "L"})["1"].status == status


@pytest.mark.parametrize("name", ["CHAR1", "Characteristic 2", "Caractéristique", "FREQ"])
def test_service_combinations_are_known_by_their_own_names(check, name):
    result = check(export((0, name, 10, 0, "Combination")))["1"]
    assert "only service combinations" in result.reasons[0]
