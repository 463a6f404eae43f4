"""Writes the inputs of office.py. Usage: office_files.py FOLDER WORK"""

import sys
from pathlib import Path

import numpy as np
import polars as pl

ANGLES = [f"L {leg}x{leg // 10}" for leg in (70, 80, 90, 100, 120)]
BRACES = [
    *ANGLES,
    *(f"2 {angle}" for angle in ANGLES),
    *("UPN 160", "UPN 200", "HEA 160", "HEA 200", "plate 120x12", "plate 150x15"),
]
FRAMES = [
    *("HEA 160", "HEA 200", "HEB 160", "IPE 200"),
    *("SHS 100x100x5", "RHS 120x80x5", "CHS 114.3x5"),
]
MEMBERS, CASES = 10_000, 100

random = np.random.default_rng(0)


def among(choices, count):
    return pl.Series(choices).gather(random.integers(0, len(choices), count))


def between(low, high, count, decimals):
    return pl.Series(random.uniform(low, high, count).round(decimals))


def numbered(prefix, numbers):
    return prefix + pl.Series(numbers).cast(pl.String)


def bars(count, sections=None):
    """Without `sections`, the lightest equal angle is sought."""
    sought = {"find": "section", "among": "L equal"}
    return {
        "id": numbered("B", np.arange(count)),
        **({"section": among(sections, count)} if sections else sought),
        "material": among(["S235", "S275", "S355"], count),
        "length [m]": between(1, 4, count, 2),
    }


def joints(count):
    return {
        "bolts.size": among(["M16", "M20"], count),
        "bolts.class": "8.8",
        "bolts.count": among([2, 3, 4], count),
        "bolts.p1 [mm]": among([60, 70, 80], count),
        "bolts.e1 [mm]": 45,
        "bolts.e2 [mm]": 32,
        "bolts.gusset.thickness [mm]": among([10, 12], count),
    }


def actions(count):
    pull, push = (between(5, 50, count, 1).cast(pl.String) for _ in range(2))
    return {"G [kN]": between(0, 30, count, 1), "W [kN]": pull + " | -" + push}


def save(columns, path):
    """With the line ends of a spreadsheet."""
    pl.DataFrame(columns).write_csv(path, line_terminator="\r\n")


def schedule(path, count, sections=None):
    save(bars(count, sections) | joints(count) | actions(count), path.with_suffix(".csv"))


def model(path, members, effects):
    """A job, its members and their export. `effects` has the header and the range of each."""
    rows = np.arange(MEMBERS * CASES)
    forces = {"Bar": numbered("B", rows // CASES), "Case": numbered("ULS", rows % CASES)}
    forces |= {header: between(*ends, len(rows), 2) for header, *ends in effects.values()}
    save(members, path.with_suffix(".members.csv"))
    save(forces, path.with_suffix(".forces.csv"))
    lines = [
        'ruleset = "ec3"',
        f'table.file = "{path.name}.members.csv"',
        f'forces.file = "{path.name}.forces.csv"',
        "forces.compression_positive = false",
        'forces.columns.id = "Bar"',
        'forces.columns.case = "Case"',
        *(f'forces.columns.{key} = "{header}"' for key, (header, *_) in effects.items()),
    ]
    path.with_suffix(".toml").write_text("\n".join(lines) + "\n")


AXIAL = {"ULS": ("N [kN]", -60, 120)}
MOMENTS = {"M_y": ("My [kNm]", -8, 8), "M_z": ("Mz [kNm]", -2, 2)}
WRITERS = {
    "schedule": lambda path: schedule(path, 2000, BRACES),
    "million": lambda path: schedule(path, 1_000_000, BRACES),
    "sizing": lambda path: schedule(path, 500),
    "bracing": lambda path: model(path, bars(MEMBERS, BRACES) | joints(MEMBERS), AXIAL),
    "frames": lambda path: model(path, bars(MEMBERS, FRAMES), AXIAL | MOMENTS),
}

if __name__ == "__main__":
    folder, work = sys.argv[1:]
    WRITERS[work](Path(folder) / work)
