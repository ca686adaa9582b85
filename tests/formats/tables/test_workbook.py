"""The xlsx writer, read back as plain XML. tests/algorithms/deliver/test_deliver.py reads its files with GDAL too."""

import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest

from plumbline.core.messages import TooLargeError
from plumbline.formats.tables.workbook import MOST_ROWS, Sheet, SheetColumn, write_workbook


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}


def cells(sheet):
    return {cell.get("r"): (cell.get("t"), "".join(cell.itertext())) for cell in sheet.iterfind(".//{*}c")}


def test_texts_stay_texts_and_numbers_are_rounded(tmp_path):
    names = ["=1+1", "007", "1.10", "<b>&", "a\x01", "_x0041_"]
    heights = np.array([1.23456, np.nan, -0.00001, 2, 3, 4])
    write_workbook(tmp_path / "a.xlsx", [Sheet("S", [SheetColumn("point", names), SheetColumn("h", heights, 4)])])
    sheet = parts(tmp_path / "a.xlsx")["xl/worksheets/sheet1.xml"]
    found = cells(sheet)
    stored = [*names[:4], "a_x0001_", "_x005F_x0041_"]
    assert [found[f"A{row}"] for row in range(2, 8)] == [("inlineStr", name) for name in stored]
    assert (found["B2"], found.get("B3"), found["B4"]) == ((None, "1.2346"), None, (None, "0.0"))
    assert sheet.find(".//{*}f") is None


def test_a_cell_shows_its_decimals_and_its_fill(tmp_path):
    write_workbook(tmp_path / "a.xlsx", [Sheet("S", [SheetColumn("h", [1, 2], 3, [None, "#fbe3ee"])])])
    found = parts(tmp_path / "a.xlsx")
    styles = found["xl/styles.xml"]
    look = styles.find("{*}cellXfs")[int(found["xl/worksheets/sheet1.xml"].find(".//{*}c[@r='A3']").get("s"))]
    assert styles.find(f".//{{*}}numFmt[@numFmtId='{look.get('numFmtId')}']").get("formatCode") == "0.000"
    assert styles.find("{*}fills")[int(look.get("fillId"))].find(".//{*}fgColor").get("rgb") == "FFFBE3EE"


def test_sheets_get_names_that_excel_accepts(tmp_path):
    write_workbook(tmp_path / "a.xlsx", [Sheet(name, [SheetColumn("a", [])]) for name in ("a/b", "A B", "", "x" * 40)])
    names = [sheet.get("name") for sheet in parts(tmp_path / "a.xlsx")["xl/workbook.xml"].iterfind(".//{*}sheet")]
    assert names == ["a b", "2 A B", "3", "x" * 31]


def test_rows_that_excel_would_drop_are_refused(tmp_path):
    with pytest.raises(TooLargeError, match="too large"):
        write_workbook(tmp_path / "a.xlsx", [Sheet("S", [SheetColumn("h", np.zeros(MOST_ROWS))])])
