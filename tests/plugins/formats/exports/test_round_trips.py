"""Random forces, written in each layout, come back as they were."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import lookalikes
import tirant

PROGRAMS = ["robot", "sap2000", "etabs", "rfem6", "rfem5", "staad", "midas", "midas_truss"]
PROGRAMS += ["scia", "saf"]
UNMARKED = ("staad", "midas", "midas_truss", "scia")
DEFAULTS = {"section": "SHS 80x80x5", "material": "S235", "length": "2 m"}
SIZES = (1e3, 1e6, 1e6, 1e3, 1e3, 1e6)
NUMBERS = st.integers(-30000, 30000).map(lambda hundredths: hundredths / 100)


@st.composite
def models(draw, program):
    count = 2 if program in ("staad", "midas_truss") else draw(st.integers(2, 3))
    forces = {}
    for id in draw(st.lists(st.integers(1, 300).map(str), min_size=1, max_size=3, unique=True)):
        is_bent = program != "midas_truss" and draw(st.booleans())
        station = st.tuples(NUMBERS, *[NUMBERS if is_bent else st.just(0.0)] * 5)
        stations = st.lists(station, min_size=count, max_size=count)
        forces[id] = {case: draw(stations) for case in (1, 2, 3)}
    return forces


def checked(program, forces, saved_as):
    sheets = getattr(lookalikes, program)(forces)
    with tempfile.TemporaryDirectory() as folder:
        if saved_as == "xlsx":
            path = lookalikes.write_workbook(Path(folder, "forces.xlsx"), sheets)
        else:
            path = lookalikes.write_text(Path(folder), sheets, *saved_as)
        job = {"forces": {"file": str(path)}, "member": [{"id": id} for id in forces]}
        return tirant.check(job | {"defaults": DEFAULTS}, ruleset="ec3")


@pytest.mark.parametrize("program", PROGRAMS)
@settings(max_examples=10, deadline=None, derandomize=True, phases=[Phase.generate])
@given(st.data(), st.sampled_from(["xlsx", (",", "utf-16"), (";", "utf-8-sig"), ("\t", "utf-8")]))
def test_the_same_envelopes_and_stations_come_back(program, data, saved_as):
    forces = data.draw(models(program))
    report = checked(program, forces, saved_as)
    for id, cases in forces.items():
        taken = [own for case, own in cases.items() if case != 1 or program in UNMARKED]
        written = [[v * size for v, size in zip(s, SIZES, strict=True)] for o in taken for s in o]
        read = [
            effect[:6] for case in report[id].member.loads.cases("ULS") for effect in case.effects
        ]
        axial = [station[0] for station in written]
        values = report[id].values
        assert (values["N_max"], values["N_min"]) == pytest.approx((max(axial), min(axial)))
        if any(any(station[1:]) for station in written):
            assert read == [pytest.approx(station) for station in written]
