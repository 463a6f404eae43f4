"""Writes forces as each analysis program lays them out.

Forces are `{member: {case number: [station, ...]}}`. A station is N (tension positive), M_y, M_z,
V_y, V_z and M_x, in kN and m. Case 1 is written as a load case where the program marks those.
"""

import csv

import xlsxwriter

LOAD_CASE = 1


def rows_of(forces):
    for id, cases in forces.items():
        for case, stations in cases.items():
            for number, station in enumerate(stations):
                yield id, case, number, station


def xyz(station):
    """N, V_y, V_z, M_x, M_y, M_z."""
    return [station[i] for i in (0, 3, 4, 5, 1, 2)]


def csi(station):
    """P, V2, V3, T, M2, M3."""
    return [station[i] for i in (0, 4, 3, 5, 2, 1)]


def robot(forces):
    header = ["Bar/Point/Case", *(f"F{a} (kN)" for a in "XYZ"), *(f"M{a} (kNm)" for a in "XYZ")]
    rows = [
        [f" {id}/ {n + 1}/9/ {case}{'' if case == LOAD_CASE else ' (C)'}", -s[0], *xyz(s)[1:]]
        for id, case, n, s in rows_of(forces)
    ]
    return {"forces": [header, *rows]}


def _kind(case):
    return "LinStatic" if case == LOAD_CASE else "Combination"


def sap2000(forces):
    effects = ["P", "V2", "V3", "T", "M2", "M3"]
    return {
        "Element Forces - Frames": [
            ["TABLE:  Element Forces - Frames"],
            ["Frame", "Station", "OutputCase", "CaseType", "StepType", *effects],
            ["Text", "m", "Text", "Text", "Text", *["KN"] * 3, *["KN-m"] * 3],
            *([id, n, f"C{case}", _kind(case), "", *csi(s)] for id, case, n, s in rows_of(forces)),
        ]
    }


def etabs(forces):
    sheets = {}
    for id, case, n, s in rows_of(forces):
        label = ("Brace", "Column")[int(id) % 2]
        names = ["Story", label, "Unique Name", "Output Case", "Case Type", "Station"]
        head = [
            [f"TABLE:  Element Forces - {label}s"],
            [*names, "P", "V2", "V3", "T", "M2", "M3"],
            [*[""] * 5, "m", *["kN"] * 3, *["kN-m"] * 3],
        ]
        rows = sheets.setdefault(f"Element Forces - {label}s", head)
        rows.append([f"Story{id}", "D1", id, f"C{case}", _kind(case), n, *csi(s)])
    return sheets


def _dlubal(forces, title, head, block, foot=lambda members: []):
    sheets = {}
    for case in next(iter(forces.values())):
        members = {id: cases[case] for id, cases in forces.items()}
        rows = [row for id, stations in members.items() for row in block(id, stations)]
        name = f"{'LC' if case == LOAD_CASE else 'CO'}{case}{title}"
        sheets[name] = [*head, *rows, *foot(members)]
    return sheets


def _totals(stations):
    return [
        [pick(values) for values in zip(*map(xyz, stations), strict=True)] for pick in (max, min)
    ]


def rfem6(forces):
    head = [
        ["Member\nNo.", "Node", "Location", "", "Forces [kN]", "", "", "Moments [kNm]", "", "", ""],
        [
            *("", "No.", "x [m]", "", "N", "Vy / Vu", "Vz / Vv", "MT", "My / Mu", "Mz / Mv"),
            "Section (Material) | Member Comment",
        ],
    ]
    data = "Truss | 5 - SHS 80x80x5 | L : 2.000 m"

    def block(id, stations):
        rows = [[id, "", n, "", *xyz(s), data] for n, s in enumerate(stations)]
        low, high = min(rows, key=lambda r: r[4]), max(rows, key=lambda r: r[4])
        extremes = [["Extremes", "", high[2], "N", *high[4:]], [id, "", low[2], "N", *low[4:]]]
        most, least = _totals(stations)
        totals = [["Total", "", "", "", *most, data], [id, "", "", "", *least, data]]
        return [*rows, *extremes, *totals, []]

    def foot(members):
        most, least = _totals([station for own in members.values() for station in own])
        return [
            ["", "Total max/min values with corresponding values"],
            ["Total", "", "", "", *most],
            ["max/min", "", "", "", *least],
        ]

    return _dlubal(forces, " | Members | Internal Forces", head, block, foot)


def rfem5(forces):
    head = [
        ["Member", "Node", "Location", "Forces [kN]", "", "", "Moments [kNm]", "", "", ""],
        ["No.", "No.", "x [m]", "N", "Vy", "Vz", "MT", "My", "Mz", "Cross-Section"],
    ]

    def block(id, stations):
        rows = [["", "", n, *xyz(s), ""] for n, s in enumerate(stations)]
        high = max(rows, key=lambda row: row[3])
        first = [int(id), *rows[0][1:-1], "3 - QRO 80x5"]
        return [first, *rows[1:], ["", "Max N", *high[2:]]]

    return _dlubal(forces, " - 4.1 Members - Internal F", head, block)


def staad(forces):
    rows = [["Beam", "L/C", "Node", "Fx kN", "Fy kN", "Fz kN", "Mx kN-m", "My kN-m", "Mz kN-m"]]
    for id, cases in forces.items():
        for rank, (case, (start, end)) in enumerate(cases.items()):
            first = [-start[0], *csi(start)[1:]]
            second = [end[0], *(-value for value in csi(end)[1:])]
            rows += [["" if rank else id, f"{case} ULS", 11, *first], ["", "", 12, *second]]
    return {"forces": rows}


def midas(forces):
    names = ["Axial (kN)", "Shear-y (kN)", "Shear-z (kN)", "Torsion (kN*m)", "Moment-y (kN*m)"]
    rows = ([id, f"gLCB{case}", f"{n}/4", *xyz(s)] for id, case, n, s in rows_of(forces))
    return {"Beam Force": [["Elem", "Load", "Part", *names, "Moment-z (kN*m)"], *rows]}


def midas_truss(forces):
    rows = (
        ["", id, f"gLCB{case}", start[0], end[0]]
        for id, cases in forces.items()
        for case, (start, end) in cases.items()
    )
    return {"Truss Force": [["", "Elem", "Load", "Force-I (kN)", "Force-J (kN)"], *rows]}


def scia(forces):
    shears = ["V_{y}\n[kN]", "V_{z}\n[kN]"]
    moments = [f"M_{{{axis}}}\n[kNm]" for axis in "xyz"]
    return {
        "1D internal forces": [
            ["1D internal forces"],
            ["Combination: ULS"],
            ["Extreme 1D: Member"],
            ["Name", "dx\n[m]", "Case", "N\n[kN]", *shears, *moments],
            *([id, n, f"ULS{case}/1", *xyz(s)] for id, case, n, s in rows_of(forces)),
            [],
            ["Name", "Combination key"],
            ["ULS2/1", "1.35*LC1 + 1.50*LC2"],
        ]
    }


def saf(forces):
    labels = ["member", "Result for", "Load case", "Load Combination", "Section at [m]"]
    effects = ["N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]
    rows = [[*effects, *labels]]
    for id, case, n, s in rows_of(forces):
        is_plain = case == LOAD_CASE
        names = ["Load case", "LC1", ""] if is_plain else ["Load combination", "", f"CO{case}"]
        rows.append([*xyz(s), id, *names, n])
    return {"ResultInternalForce1D": rows}


def write_workbook(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path


def write_text(folder, sheets, delimiter=",", encoding="utf-8"):
    """A file for each sheet, with decimal commas if semicolons part its cells."""

    def text(cell):
        is_french = delimiter == ";" and isinstance(cell, float)
        return str(cell).replace(".", ",") if is_french else cell

    for name, rows in sheets.items():
        width = max(map(len, rows))
        with (folder / f"{name.replace('|', '')}.csv").open(
            "w", encoding=encoding, newline=""
        ) as file:
            padded = ([*map(text, row), *[""] * (width - len(row))] for row in rows)
            csv.writer(file, delimiter=delimiter).writerows(padded)
    return folder / "*.csv"
