import pickle

import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pytest

import tirant
from tirant.units import kN

FORCES = [100.0 + 10 * i for i in range(20)]
DATA = {
    "id": [f"P{i}" for i in range(20)],
    "section": [f"plate {100 + i % 4}x10" for i in range(20)],
    "material": ["S235"] * 20,
    "N_Ed [kN]": FORCES,
}
BY_HAND = [N * 1e3 / ((100 + i % 4) * 10 * 235) for i, N in enumerate(FORCES)]


def as_arrays(data):
    return {name: np.array(values) for name, values in data.items()}


@pytest.mark.parametrize("make", [pl.DataFrame, pd.DataFrame, dict, as_arrays])
def test_each_type_comes_back_as_itself(make):
    table = make(DATA)
    result = tirant.check_table(table, ruleset="ec3")
    assert type(result) is type(table)
    assert list(result["id"]) == DATA["id"]
    assert list(result["utilisation"]) == pytest.approx(BY_HAND)
    assert list(result["status"]) == ["pass" if ratio <= 1 else "fail" for ratio in BY_HAND]
    assert list(result["demand"]) == [N * 1e3 for N in FORCES]


def test_pandas_keeps_its_index_and_reads_nan_as_empty():
    frame = pd.DataFrame(DATA, index=range(100, 120))
    frame.loc[103, "N_Ed [kN]"] = np.nan
    result = tirant.check_table(frame, ruleset="ec3")
    assert result.loc[103, "status"] == "incomplete"
    assert result.loc[104, "status"] == "pass"


@pytest.mark.parametrize("make", [pl.DataFrame, dict, as_arrays])
def test_nan_is_refused_outside_pandas(make):
    data = DATA | {"N_Ed [kN]": [*FORCES[:5], float("nan"), *FORCES[6:]]}
    with pytest.raises(tirant.InputError, match=r"row 5, column N_Ed \[kN\]: member P5"):
        tirant.check_table(make(data), ruleset="ec3")


GAPS = DATA | {"bolts.class": [None, 8.8] * 10, "bolts.size": [None, "M16"] * 10}
GAPS |= {"bolts.count": [None, 1] * 10, "braced": [True, None] * 10}


@pytest.mark.parametrize(
    "convert",
    [
        pd.DataFrame.convert_dtypes,
        lambda frame: frame.convert_dtypes(dtype_backend="pyarrow"),
        lambda frame: frame.convert_dtypes().astype(object),
        lambda frame: frame.astype("category"),
        lambda frame: frame.astype({"bolts.class": "float32"}),
        lambda frame: {name: values.array for name, values in frame.items()},
        lambda frame: pl.DataFrame(GAPS).cast({pl.Float64: pl.Float32, pl.String: pl.Categorical}),
    ],
)
def test_the_type_of_a_column_changes_nothing(convert):
    result = tirant.check_table(convert(pd.DataFrame(GAPS)), ruleset="ec3")
    assert list(result["governing"]) == ["gross-yield", "bolt-shear"] * 10
    assert list(result["utilisation"])[::2] == pytest.approx(BY_HAND[::2])


def test_an_index_named_id_names_the_faulty_member():
    frame = pd.DataFrame(DATA).set_index("id")
    assert "id" not in tirant.check_table(frame, ruleset="ec3")
    with pytest.raises(tirant.InputError, match="member P3: material"):
        tirant.check_table(frame.assign(material="S999"), ruleset="ec3")


PAIRS = [[N, -300 + N / 2] for N in FORCES]


@pytest.mark.parametrize(
    "forces",
    [
        PAIRS,
        np.array(PAIRS),
        pl.Series(PAIRS),
        pl.Series(PAIRS).to_pandas(use_pyarrow_extension_array=True),
        pl.Series([f"{a} | {b}" for a, b in PAIRS]),
        [f"{a} | {b * 100} daN" for a, b in PAIRS],
        [[a * kN, b * kN] for a, b in PAIRS],
    ],
)
def test_a_cell_may_hold_alternatives(forces):
    table = {"section": "plate 200x10", "material": "S235", "braced": True, "ULS [kN]": forces}
    demands = tirant.check_table(table, ruleset="ec3")["demand"]
    assert list(demands) == pytest.approx([max(a, -b) * 1e3 for a, b in PAIRS])


@pytest.mark.parametrize("header", ["ULS", "ULS [kN]"])
def test_a_value_with_its_own_unit_is_not_converted_again(header):
    table = {"section": "plate 100x10", "material": "S235", header: 100 * kN}
    assert tirant.check_table(table, ruleset="ec3")["demand"][0] == 100e3


def test_the_parts_of_a_bar_may_go_by_their_ids():
    table = {"kind": "composite-bar", "SLS [kN]": np.linspace(10, 90, 9)}
    for part, E in (("core", 100e3), ("sleeve", 200e3)):
        fields = {"section": "square 10", "E [MPa]": E, "sigma_adm [MPa]": 100}
        table |= {f"parts.{part}.{name}": value for name, value in fields.items()}
    # The sleeve takes two thirds of the load, and can carry 10 kN.
    by_hand = table["SLS [kN]"] * 2 / 3 / 10
    assert tirant.check_table(table, ruleset="rdm")["utilisation"] == pytest.approx(by_hand)


def test_large_whole_numbers_do_not_overflow():
    table = {
        "section": "plate 100x10",
        "material": "S235",
        "ULS [MN]": np.full(10, 30000, np.int16),
    }
    assert tirant.check_table(table, ruleset="ec3")["demand"][0] == 3e10


def test_a_bolt_class_in_single_precision_is_still_a_class():
    table = {
        **DATA,
        "bolts.size": "M16",
        "bolts.count": 1,
        "bolts.class": np.full(20, 8.8, np.float32),
    }
    assert set(tirant.check_table(table, ruleset="ec3")["governing"]) == {"bolt-shear"}


def test_overrides_are_stated_on_every_row():
    result = tirant.check_table(pl.DataFrame(DATA), ruleset="ec3", parameters={"gamma_M0": 1.1})
    assert result["utilisation"].to_list() == pytest.approx([1.1 * ratio for ratio in BY_HAND])
    assert result["warnings"].str.contains("gamma_M0 = 1.1 overrides").all()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"colour": ["red"] * 20}, 'Unknown column "colour"'),
        ({"G": FORCES}, r"no unit.*G \[kN\]"),
        ({"ULS [kN]": FORCES}, "another name for N_Ed"),
        ({"length [kN]": FORCES}, "not a unit of length"),
        ({"length [m]": [10**400] * 20}, "not a usable number"),
        ({"holes.first.across": [1] * 20}, "Unknown column"),
        ({"length [m]": [1.0]}, "differ in length"),
        ({"section.width [mm]": FORCES}, "both whole and in parts"),
    ],
)
def test_bad_columns_are_refused(change, words):
    with pytest.raises(tirant.InputError, match=words):
        tirant.check_table(DATA | change, ruleset="ec3")


def test_an_ignored_column_changes_nothing():
    result = tirant.check_table(
        DATA | {"Colour": ["red"] * 20}, ruleset="ec3", ignore_columns=["colour"]
    )
    assert list(result["utilisation"]) == pytest.approx(BY_HAND)


def test_an_unknown_ruleset_is_reported_once():
    with pytest.raises(tirant.InputError) as caught:
        tirant.check_table(DATA, ruleset="ec9")
    assert len(caught.value.problems) == 1


def test_it_is_pure_and_picklable():
    frame = pd.DataFrame(DATA)
    function = pickle.loads(pickle.dumps(tirant.check_table))
    assert function(frame, ruleset="ec3").equals(tirant.check_table(frame, ruleset="ec3"))
    assert frame.equals(pd.DataFrame(DATA))


def test_it_runs_on_dask_partitions_in_other_processes():
    frame = pd.DataFrame(DATA)
    meta = tirant.check_table(frame.head(0), ruleset="ec3")
    lazy = dd.from_pandas(frame, npartitions=2).map_partitions(
        tirant.check_table, ruleset="ec3", meta=meta
    )
    assert lazy.compute(scheduler="processes", num_workers=2)[
        "utilisation"
    ].tolist() == pytest.approx(BY_HAND)


def test_fractions_under_a_percent_header_are_refused():
    table = {"kind": "friction-joint", "bolts.count": 1, "preload [kN]": 10, "SLS [kN]": 1.2}
    result = tirant.check_table(table | {"friction [%]": [30, 15]}, ruleset="rdm")
    assert list(result["utilisation"]) == pytest.approx([1.2 * 1.25 / 3, 1.2 * 1.25 / 1.5])
    for fractions in ([0.3, 0.15], [0.3, 0.3]):
        with pytest.raises(tirant.InputError, match="held fractions"):
            tirant.check_table(table | {"friction [%]": fractions}, ruleset="rdm")


@pytest.mark.parametrize("first", [None, "S235"])
def test_a_value_that_first_appears_far_down_a_column_is_read(first):
    count = 70_000
    frame = pl.DataFrame(
        {"material": [first] * count + ["S355"], "holes.across": [1] * count + [2]},
        schema={"material": pl.String, "holes.across": pl.Int64},
    ).with_columns(section=pl.lit("plate 100x10"), **{"holes.diameter [mm]": 10, "ULS [kN]": 100})
    last = tirant.check_table(frame, ruleset="ec3").row(-1, named=True)
    assert last["resistance"] == pytest.approx(0.9 * 800 * 490 / 1.25)


@pytest.mark.parametrize("library", [dict, pl.DataFrame, pd.DataFrame])
def test_rows_that_are_load_cases_each_get_the_verdict_of_their_member(library):
    table = {
        "id": ["T", "U", "T", "U", "V"],
        "case": ["a", "a", "b", "b", "a"],
        "section": ["plate 100x10"] * 5,
        "material": ["S235"] * 5,
        "G [kN]": [150, 100, None, 100, 100],
        "Q [kN]": [None, 10, 100, None, None],
    }
    results = tirant.check_table(library(table), ruleset="ec3")
    assert list(results["status"]) == ["fail", "pass", "fail", "pass", "pass"]
    assert list(results["demand"]) == pytest.approx([352_500, 150_000, 352_500, 135_000, 135_000])
