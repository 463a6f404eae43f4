import pytest

from support import check_one, refusal_of, statuses

CORE = {"id": "core", "section": "plate 100x10", "material": "steel", "sigma_adm": "200 MPa"}
SKIN = {"id": "skin", "section": "2 plate 100x5", "material": "aluminium", "sigma_adm": "45 MPa"}
# Two equal areas in series take up the difference of their free strains.
MISFIT_STRESS_PER_K = (23e-6 - 12e-6) / (1 / 210_000 + 1 / 70_000)


def composite(parts=(CORE, SKIN), **fields):
    return check_one("rdm", kind="composite-bar", parts=list(parts), **fields)


@pytest.mark.parametrize(("kN", "skin"), [(160, "pass"), (200, "fail")])
def test_parts_share_the_force_by_their_rigidity(kN, skin):
    result = composite(length="2.8 m", loads={"SLS": f"{kN} kN"})
    assert statuses(result) == {"stress.core": "pass", "stress.skin": skin}
    assert (result.values["N.core"], result.values["N.skin"]) == pytest.approx((750 * kN, 250 * kN))
    assert result.values["elongation"] == pytest.approx(kN / 100)


def test_a_change_of_temperature_alone_stresses_the_parts_against_each_other():
    result = composite(temperature_change="40 K")
    assert result.ok
    assert result.values["sigma.core"] == pytest.approx(40 * MISFIT_STRESS_PER_K)
    assert result.values["sigma.skin"] == pytest.approx(-40 * MISFIT_STRESS_PER_K)


def test_the_stress_is_checked_without_the_temperature_too():
    result = composite(temperature_change="40 K", loads={"SLS": "200 kN"})
    assert result.values["sigma.skin"] == pytest.approx(50 - 40 * MISFIT_STRESS_PER_K)
    assert (result.failed, result.utilisation) == (("stress.skin",), pytest.approx(50 / 45))


def test_a_variable_load_is_not_counted_on_to_relieve_a_thermal_stress():
    result = composite(temperature_change="100 K", loads={"Q": "100 kN"})
    assert result.utilisation == pytest.approx(100 * MISFIT_STRESS_PER_K / 45)
    assert result.values["N"] == pytest.approx(
        result.values["N.core"] + result.values["N.skin"], abs=1e-6
    )


def test_nested_parts_are_each_deducted_once():
    parts = [
        CORE | {"id": "outer", "section": "square 30"},
        CORE | {"id": "middle", "section": "square 20", "inside": "outer"},
        CORE | {"id": "inner", "section": "square 10", "inside": "middle"},
    ]
    values = composite(parts, loads={"SLS": "9 kN"}).values
    assert [values[f"N.{part['id']}"] for part in parts] == pytest.approx([5000, 3000, 1000])
    assert values["A"] == pytest.approx(900)


@pytest.mark.parametrize(("braced", "status"), [(True, "pass"), (False, "incomplete")])
def test_a_compressive_load_needs_bracing(braced, status):
    assert composite(braced=braced, loads={"SLS": "-10 kN"}).status == status


def test_concrete_in_tension_is_incomplete_and_named():
    result = composite([CORE, SKIN | {"material": "concrete"}], loads={"SLS": "1 kN"})
    assert statuses(result) == {"stress.core": "pass", "stress.skin": "incomplete"}
    assert "skin" in result.reasons[0]


@pytest.mark.parametrize(
    ("parts", "fields"),
    [
        ([CORE, SKIN], {}),
        ([CORE, SKIN], {"temperature_change": "5 K", "loads": {"ULS": "1 kN"}}),
        ([CORE, SKIN | {"material": "steel"}], {"temperature_change": "40 K"}),
        ([CORE, SKIN | {"material": None}], {"loads": {"SLS": "1 kN"}}),
    ],
)
def test_without_a_service_stress_or_a_modulus_the_bar_is_incomplete(parts, fields):
    assert composite(parts, **fields).status == "incomplete"


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ([CORE, CORE], "parts[2].id"),
        ([CORE | {"inside": "skim"}, SKIN], "Did you mean skin"),
        ([CORE | {"inside": "core"}], "inside itself"),
        ([CORE | {"inside": "skin"}, SKIN | {"inside": "core"}], "inside itself"),
        ([CORE | {"inside": "skin"}, SKIN], "no area"),
    ],
)
def test_impossible_parts_are_refused(parts, words):
    assert words in refusal_of("rdm", kind="composite-bar", parts=parts)


BARE = {"material": None}


@pytest.mark.parametrize(("kN", "status"), [(240, "incomplete"), (250, "fail")])
def test_a_force_that_the_parts_cannot_carry_together_fails_without_their_moduli(kN, status):
    assert composite([CORE | BARE, SKIN], loads={"SLS": f"{kN} kN"}).status == status


@pytest.mark.parametrize(("kN", "status"), [(170, "incomplete"), (190, "fail")])
def test_a_bar_that_fails_unheated_fails_without_its_expansion(kN, status):
    parts = [CORE | BARE | {"E": "210 GPa"}, SKIN]
    assert composite(parts, temperature_change="40 K", loads={"SLS": f"{kN} kN"}).status == status


def test_the_diameter_of_a_part_can_be_found():
    rods = CORE | {"section": {"pieces": 2}}
    result = composite([rods, SKIN], loads={"SLS": "200 kN"}, find="parts.core.section.diameter")
    # The skin reaches 45 MPa at a strain that puts 135 MPa in the rods.
    assert result.found == pytest.approx(((200e3 - 45e3) / 135 * 2 / 3.14159265) ** 0.5)
