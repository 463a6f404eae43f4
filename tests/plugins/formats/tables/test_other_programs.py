"""Another program's list of members, and the workbook formats other than xlsx."""

import struct
import zipfile

import pytest
import xlwt

import tirant

LIST = "Bar,Node 1,Profile,Material,L,Bolt,FX (kN)\n1,4,plate 100x10,S235,2.5,M20,117.5\n"
COLUMNS = {"id": "Bar", "section": "Profile", "length": "L [m]", "ULS": "FX"}
ERROR = object()


def listed(tmp_path, text, **table):
    (tmp_path / "bars.csv").write_text(text)
    return tirant.check({"table": {"file": str(tmp_path / "bars.csv"), **table}}, ruleset="ec3")


def test_columns_name_the_fields_and_the_other_headers_are_listed(tmp_path):
    report = listed(tmp_path, LIST, columns=COLUMNS)
    assert (report["1"].utilisation, report["1"].member.length) == (0.5, 2500)
    assert list(map(str, report.warnings)) == ['These columns were not read: "Node 1", "Bolt".']
    nested = listed(
        tmp_path,
        LIST.replace("Node 1", "n"),
        columns=COLUMNS | {"bolts": {"size": "Bolt", "count": "n"}},
    )
    assert nested["1"].member.bolts.count == 4


@pytest.mark.parametrize(
    ("text", "columns", "words"),
    [
        (LIST, {"section": "Profil"}, 'no column "Profil". Did you mean Profile'),
        (LIST, {"sectoin": "Bolt"}, "table.columns.sectoin"),
        (LIST, {"ULS": "FX [daN]"}, "units agree"),
        (LIST.replace("Node 1", "MY (kNm)"), {}, "holds moments"),
        (LIST.replace("2.5", "x"), {}, r"row 2, column E \(L\)"),
    ],
)
def test_refusals(tmp_path, text, columns, words):
    with pytest.raises(tirant.InputError, match=words):
        listed(tmp_path, text, columns=COLUMNS | columns)


def write_xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Members")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            sheet.row(r).set_cell_error(c, "#DIV/0!") if cell is ERROR else sheet.write(r, c, cell)
    book.save(path)


def write_ods(path, rows):
    def cell(value):
        if value is ERROR:
            sort = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        elif isinstance(value, str):
            sort = 'office:value-type="string"'
        else:
            sort = f'office:value-type="float" office:value="{value}"'
        text = "" if value is ERROR else value
        return f"<table:table-cell {sort}><text:p>{text}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext")
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><table:table table:name="Members">{body}'
            "</table:table></office:document-content>",
        )


def write_xlsb(path, rows):
    def record(sort, body=b""):
        return (
            bytes([sort] if sort < 128 else [sort & 127 | 128, sort >> 7])
            + bytes([len(body)])
            + body
        )

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    def cell(column, value):
        place = struct.pack("<II", column, 0)
        if value is ERROR:
            return record(3, place + b"\x07")
        return (
            record(6, place + wide(value))
            if isinstance(value, str)
            else record(5, place + struct.pack("<d", value))
        )

    data = b"".join(
        record(0, struct.pack("<I", r) + bytes(13))
        + b"".join(cell(*pair) for pair in enumerate(row))
        for r, row in enumerate(rows)
    )
    extent = record(148, struct.pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1))
    sheets = record(156, struct.pack("<II", 0, 1) + wide("r1") + wide("Members"))
    link = '<Relationships><Relationship Id="{}" Type="{}" Target="{}"/></Relationships>'
    sort = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "_rels/.rels", link.format("r0", sort + "officeDocument", "xl/workbook.bin")
        )
        archive.writestr(
            "xl/_rels/workbook.bin.rels",
            link.format("r1", sort + "worksheet", "worksheets/sheet1.bin"),
        )
        archive.writestr("xl/workbook.bin", sheets + record(144) + record(132))
        archive.writestr(
            "xl/worksheets/sheet1.bin",
            record(129) + extent + record(145) + data + record(146) + record(130),
        )


@pytest.mark.parametrize("write", [write_xls, write_ods, write_xlsb])
def test_a_workbook_is_read_and_an_error_in_it_is_not_an_empty_cell(tmp_path, write):
    path = tmp_path / write.__name__.replace("_", ".")
    header = ["id", "section", "material", "G [kN]", "Q [kN]"]
    write(path, [header, ["T1", "plate 100x10", "S235", 100, 10]])
    assert tirant.check(path, ruleset="ec3")["T1"].values["N_Ed"] == pytest.approx(150e3)
    write(path, [header, ["T1", "plate 100x10", "S235", 100, ERROR]])
    with pytest.raises(tirant.InputError, match=r"row 2, column E.*#ERROR"):
        tirant.check(path, ruleset="ec3")
    for content in (b"id,section", path.read_bytes()[:600]):
        path.write_bytes(content)
        with pytest.raises(tirant.InputError, match="not a readable workbook"):
            tirant.check(path, ruleset="ec3")
