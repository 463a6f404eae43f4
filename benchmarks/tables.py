"""Large tables, against the blue-prints package, bare NumPy and a polars copy of the file."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl

import tirant
from measuring import COPY, ROOT, TIRANT, best_times, report, run
from tirant_materials import Bar, Holes

MILLION = 1_000_000


def peer_python(environment):
    """The Python that has the peer; None where there is no Python 3.12, which it needs."""
    python = environment / "bin/python"
    if not python.exists():
        found = [shutil.which("python3.12"), *Path.home().glob(".pyenv/versions/3.12*/bin/python")]
        attempts = ([p, "-m", "venv", environment] for p in found if p)
        if not any(subprocess.run(a, capture_output=True).returncode == 0 for a in attempts):
            return None
        subprocess.run([python, "-m", "pip", "install", "-q", "blue-prints==0.8.0"], check=True)
    return python


def beside_peer(peer, *functions, repeats):
    """The peer's best rate, or None, and each function's best time, taken in turns."""
    rates, rounds = [], []
    for _ in range(5):
        if peer:
            rates.append(
                float(subprocess.check_output([peer, Path(__file__).with_name("peer.py")]))
            )
        rounds.append(best_times(*functions, repeats=repeats))
    print(f"blue-prints: {max(rates):,.0f} members a second" if peer else "No Python 3.12: no peer")
    return max(rates, default=None), [min(times) for times in zip(*rounds, strict=True)]


def plates(count):
    """Widths, thicknesses and forces: 3,653 sizes, of which some fail."""
    random = np.random.default_rng(1)
    return (
        random.integers(120, 401, count),
        random.integers(8, 21, count),
        random.uniform(50, 600, count),
    )


def in_memory(peer):
    b, t, N_Ed = plates(MILLION)
    rest = {"material": "S235", "holes.diameter [mm]": 22.0, "holes.across": 2}
    frame = pl.DataFrame({"b": b, "t": t, "N_Ed [kN]": N_Ed})
    frame = frame.with_columns(**{key: pl.lit(value) for key, value in rest.items()})
    by_name = frame.with_columns(section=pl.format("plate {}x{}", "b", "t")).drop("b", "t")
    by_size = frame.rename({"b": "section.width [mm]", "t": "section.thickness [mm]"})
    by_name, by_size = (pl.read_ipc(f.write_ipc(None).getvalue()) for f in (by_name, by_size))

    def bare():
        return N_Ed * 1e3 / np.minimum(b * t * 235.0, 0.9 * (b - 44.0) * t * 360 / 1.25)

    for table in (by_name, by_size):
        np.testing.assert_allclose(tirant.check_table(table, ruleset="ec3")["utilisation"], bare())
    rate, (*times, numpy) = beside_peer(
        peer,
        lambda: tirant.check_table(by_name, ruleset="ec3"),
        lambda: tirant.check_table(by_size, ruleset="ec3"),
        bare,
        repeats=3,
    )
    for how, seconds in zip(("sections by name", "sizes as numbers"), times, strict=True):
        print(f"check_table, a million plates, {how}: {seconds:.3f} s; bare NumPy {numpy:.3f} s")
        yield not peer or report("times the peer's rate", MILLION / seconds / rate, at_least=100)
    other_frames(by_name)


def other_frames(by_name):
    """No target: the same plates in the other types of table, and with far more sizes."""
    widths = pl.Series(np.random.default_rng(3).integers(1200, 8900, MILLION) / 10)
    names = pl.format("plate {}x{}", widths, pl.Series(plates(MILLION)[1]))
    tables = {
        "pandas": by_name.to_pandas(),
        "a dict of arrays": {series.name: series.to_numpy() for series in by_name},
        "100,000 sizes": by_name.with_columns(section=names),
    }
    for how, table in tables.items():
        (seconds,) = best_times(partial(tirant.check_table, table, ruleset="ec3"), repeats=3)
        print(f"check_table, a million plates, {how}: {seconds:.3f} s")


def prebuilt(peer):
    members = [
        Bar(
            id=f"P{i}",
            section=f"plate {b}x{t}",
            material="S235",
            holes=Holes(diameter=22, across=2),
            loads=tirant.Loads(ULS=N_Ed * 1e3),
        )
        for i, (b, t, N_Ed) in enumerate(zip(*(x.tolist() for x in plates(100_000)), strict=True))
    ]

    def check():
        return [
            (r.status, r.utilisation, r.governing) for r in tirant.check(members, ruleset="ec3")
        ]

    rate, (seconds,) = beside_peer(peer, check, repeats=1)
    print(f"check, 100,000 members, each verdict read: {seconds:.2f} s")
    yield not peer or report("times the peer's rate", len(members) / seconds / rate, at_least=1)


def write_angles(path, millions):
    random = np.random.default_rng(2)
    sections = [f"L {h}x{h // 10}" for h in (60, 70, 80, 90, 100, 120)]
    with path.open("wb") as file:
        for block in range(millions):
            columns = {
                "id": "A"
                + pl.int_range(block * MILLION, (block + 1) * MILLION, eager=True).cast(pl.String),
                "section": pl.Series(sections).gather(random.integers(0, len(sections), MILLION)),
                "material": pl.Series(["S235", "S355"]).gather(random.integers(0, 2, MILLION)),
                "bolts.size": pl.Series(["M16", "M20"]).gather(random.integers(0, 2, MILLION)),
                "bolts.count": random.integers(2, 5, MILLION),
                "bolts.p1 [mm]": random.uniform(50, 120, MILLION).round(1),
                "G [kN]": random.uniform(10, 80, MILLION).round(2),
                "Q [kN]": random.uniform(5, 50, MILLION).round(2),
            }
            pl.DataFrame(columns).write_csv(file, include_header=not block)


def files(folder, with_ten_million):
    source, target = folder / "angles.csv", folder / "results.csv"
    command = [*TIRANT, "check", source, "--ruleset", "ec3", "--output", target]
    write_angles(source, 1)
    one, copy = best_times(
        lambda: run(command), lambda: run([sys.executable, "-c", COPY, source, target])
    )
    print(f"A million angles, CSV to CSV, whole command: {one:.2f} s; polars copy {copy:.2f} s")
    yield report("times the copy", one / copy, at_most=4)
    if with_ten_million:
        write_angles(source, 10)
        peaks = []
        (ten,) = best_times(lambda: peaks.append(run(command)), repeats=3)
        print(f"Ten million: {ten:.1f} s")
        yield report("times one million", ten / one, at_most=11)
        yield report("peak memory, GB", max(peaks) / 1e9, at_most=2)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the ten million rows")
    parser.add_argument(
        "--peer", type=Path, default=ROOT / "build/peer", help="the peer's environment"
    )
    arguments = parser.parse_args()
    peer = peer_python(arguments.peer)
    with tempfile.TemporaryDirectory() as folder:
        # A child process starts with its parent's peak memory, so the files go first.
        held = [*files(Path(folder), not arguments.quick), *in_memory(peer), *prebuilt(peer)]
    return not all(held)


if __name__ == "__main__":
    sys.exit(main())
