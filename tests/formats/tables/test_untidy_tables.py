"""Level books and tables as people keep them."""

import io
import random
import zipfile

import pytest

from plumbline.core.fieldwork.reduction import reduce_survey
from plumbline.core.messages import InputError
from plumbline.formats.reading import files_in, read_file, read_files
from plumbline.formats.tables.workbook import hidden_sheets
from support.fieldfiles import FORMAT_CASES, case, read_content, reduce_content, said, sections, skipped
from support.level_runs import RUN_CASES

LINE = [("A", "B", 1.25, None, 2)]
DIFFERENCES = {"columns": ("from", "to", "dh", "length_km")}


@pytest.mark.parametrize(
    ("path", "right"),
    [
        (RUN_CASES / "subtotal.csv", [("A", "B", 1.05, 100, 2)]),
        (RUN_CASES / "no-point-column.csv", [("0+000", "0+040", 0.3, None, 1), ("0+000", "0+020", 0.1, None, 1)]),
        (RUN_CASES / "two-readings.csv", [("K", "L", 0.2999, None, 1)]),
        (FORMAT_CASES / "boxed.asc", [("21", "23", 0.3, 42, 1), ("21", "22", 0.1, 30, 1)]),
    ],
)
def test_cases(path, right):
    result = reduce_survey(read_file(path))
    assert sections(result) == right
    assert all(section.enabled for section in result.sections)


BOOKS = {
    "zeros for blanks": "Point,BS,IS,FS,RL\nA,1.5,0,0,0\n1,1.75,0.000,1.1,0.4\nB,0,0,0.9,1.25\n",
    "names under remarks": "BS,IS,FS,Rise,Fall,Remarks\n1.5,,,,,A\n1.75,,1.1,0.4,,CP\n,,0.9,0.85,,B\n",
    "an empty column of points": "Point,BS,FS,Remarks\n,1.5,,A\n,1.75,1.1,CP\n,,0.9,B\n",
    "an unknown title for the points": "Bod,BS,FS,Remarks\nA,1.5,,bolt\n1,1.75,1.1,\nB,,0.9,bolt\n",
    "a row number": "ID,Point,BS,FS\n1,A,1.5,\n2,T,1.75,1.1\n3,B,,0.9\n",
    "a turning point called Check": "Point,BS,FS\nA,1.5,\nCheck,1.75,1.1\nB,,0.9\nTotal,3.25,2.0\nCheck,1.25,\n",
    "sums as text": "Point,BS,FS\nA,1.5,\n1,1.75,1.1\nB,,0.9\nCheck,ΣBS = 3.25,ΣFS = 2.0\n",
    "carried forward": "Point,BS,FS\nA,1.5,\n1,1.75,1.1\nCarried forward,3.25,1.1\n,3.25,1.1\nB,,0.9\n",
    "typed in columns": "Point  BS     FS\nA      1.5\n1      1.75   1.1\nB             0.9\n",
    "a header of two rows": "Point,Back,Fore,Reduced\n,sight,sight,level\nA,1.5,,10\n1,1.75,1.1,10.4\nB,,0.9,11.25\n",
    "box drawing": "┌──┬──┐\n│Pt│BS│FS│\n├──┼──┤\n│A│1.5││\n│1│1.75│1.1│\n│B││0.9│\n└──┴──┘\n",
    "markdown": "| Point | BS | FS |\n|:--|--:|--:|\n| A | 1.5 | |\n| 1 | 1.75 | 1.1 |\n| B | | 0.9 |\n",
    "full width": "点号，后视，前视\nＡ，１.５，\n1，1.75，1.1\nB\u3000，，0.9\n",
}


@pytest.mark.parametrize("kind", BOOKS)
def test_books(tmp_path, kind):
    result = reduce_content(tmp_path, BOOKS[kind])
    assert sections(result) == LINE
    assert result.sections[0].enabled


@pytest.mark.parametrize("seed", range(30))
def test_sums_of_pages_change_nothing(tmp_path, seed):
    rng = random.Random(seed)
    readings = [(rng.randrange(300, 3000), rng.randrange(300, 3000)) for _ in range(12)]
    rows = [("A", readings[0][0], 0)]
    rows += [(f"{n + 1}", after[0], one[1]) for n, (one, after) in enumerate(zip(readings, readings[1:]))]
    rows.append(("B", 0, readings[-1][1]))
    label = rng.choice(["", "Subtotal", "Page total", "Σ", "Somme"])
    by_page = rng.random() < 0.5
    book, top = [], 0
    for place, row in enumerate(rows):
        book.append(row)
        if place in (3, 8, 12):
            book.append((label, *(sum(row[column] for row in rows[top : place + 1]) for column in (1, 2))))
            top = place + 1 if by_page else 0
    text = "Point,BS (mm),FS (mm)\n" + "\n".join(f"{name},{back or ''},{fore or ''}" for name, back, fore in book)
    rise = sum(back - fore for back, fore in readings) / 1000
    assert sections(reduce_content(tmp_path, text)) == [("A", "B", rise, None, 12)]


def test_wrong_sums_are_never_a_set_up(tmp_path):
    book = "Point,BS,FS\nA,1.5,\n1,1.75,1.1\n{}B,,0.9\n{}"
    with pytest.raises(InputError, match="line 4: “Subtotal” does not hold the sums"):
        reduce_content(tmp_path, book.format("Subtotal,3.35,1.1\n", ""))
    result = reduce_content(tmp_path, book.format("", "Total,3.35,2.0"))
    assert sections(result) == LINE
    assert "These sums are not those of the readings" in said(result)


def test_a_point_called_check_can_be_a_side_shot_an_end_or_control(tmp_path):
    assert sections(reduce_content(tmp_path, "Point,BS,FS\nA,1.5,\nCheck,,0.9\n")) == [("A", "Check", 0.6, None, 1)]
    shot = sections(reduce_content(tmp_path, "Point,BS,IS,FS\nA,1.5,,\nCheck,,1.4,\nB,,,0.9\n"))[1]
    assert shot[:3] == ("A", "Check", 0.1)
    assert [mark.name for mark in read_content(tmp_path, "id,height\nA,1\nCheck,2\nTotal,3\n").marks] == ["A", "Check"]


def test_a_book_with_no_names_shares_none_with_another(tmp_path):
    assert sections(reduce_content(tmp_path, "BS,FS\n1.5,\n,0.9\n", "mon.csv")) == [("mon:2", "mon:3", 0.6, None, 1)]


def test_a_sentence_is_no_header(tmp_path):
    assert sections(reduce_content(tmp_path, "Mean of back and fore runs\nfrom to dh\nA B 1\n"))[0][:3] == ("A", "B", 1)


def test_side_shots_with_two_pairs_of_readings(tmp_path):
    book = "Point,BS1,IS1,FS1,BS2,IS2,FS2\nA,1.5,,,1.4,,\nS,,1.3,,,{},\nB,,,1.2,,,1.1\n"
    assert sections(reduce_content(tmp_path, book.format(1.2)))[1][:3] == ("A", "S", 0.2)
    with pytest.raises(InputError, match="line 3: The two backsights differ"):
        reduce_content(tmp_path, book.format(""))
    assert sections(reduce_content(tmp_path, book.format("").replace("1.4", "").replace("1.1", "")))[1][2] == 0.2


@pytest.mark.parametrize("above_the_header", [False, True])
def test_a_peg_test_in_a_listing_stays_out_of_the_network(tmp_path, above_the_header):
    readings = [("1.5015", "", 15), ("", "1.3030", 30), ("", "1.4015", 15), ("1.6030", "", 30)]
    rows = "".join(f"|{back}||{fore}|{distance}|1|{n + 20}|1|\n" for n, (back, fore, distance) in enumerate(readings))
    title, header, rest = case("boxed.asc").partition("|LINE")
    columns = "" if above_the_header else rest.split("\n")[1] + "\n"
    result = reduce_content(tmp_path, f"{title}CHECK & ADJUST\n{columns}{rows}<<<<<\n{header}{rest}")
    assert sections(result) == [("21", "23", 0.3, 42, 1), ("21", "22", 0.1, 30, 1)]
    assert "collimation error is +20.0″" in said(result)  # 20.6″, less the curvature


def test_books_keep_dates_times_remarks_and_epochs(tmp_path):
    text = "Site 7\nLine: 12, 17/5/2031\nPoint,BS,FS,Time,Remarks\nA,1.5,,9:05,bolt\nB,,0.9,noon,\n"
    (run,) = read_content(tmp_path, text).runs
    assert (run.name, run.date, run.remarks) == ("12", "2031-05-17", ["Site 7", "Line: 12 17/5/2031"])
    sights = run.setups[0].back + run.setups[0].fore
    assert [(sight.time, sight.remark) for sight in sights] == [("09:05", "bolt"), ("", "noon")]
    assert read_file(FORMAT_CASES / "boxed.asc").runs[0].date == "", "3/5/2031 may be March or May"

    text = "Point,BS,FS,Date,Epoch\nA,1.5,,03.05.2031,I\nB,,0.9,,\nB,1.0,,2031-06-01,II\nA,,1.6,,\n"
    assert [(run.date, run.epoch) for run in read_content(tmp_path, text).runs] == [
        ("2031-05-03", "I"),
        ("2031-06-01", "II"),
    ]


@pytest.mark.parametrize(
    ("head", "lines"),
    [
        ("1,4,5\nK,P,Q,R,S\n40.000\n", "1, 3"),
        ("5,4,1,0\n1,2,3,4,5\nK,40.000\n", "1, 2, 3"),
        ("2,5\nK,40.000\nP,41.2\n", "1, 2, 3"),
    ],
)
def test_counts_and_heights_above_the_rows(tmp_path, head, lines):
    rows = case("counts-above.txt").split("\n", 3)[3]
    result = reduce_content(tmp_path, head + rows, options=DIFFERENCES)
    assert sections(result) == sections(reduce_content(tmp_path, rows, options=DIFFERENCES))
    assert len(result.sections) == 5
    assert f"were skipped: {lines}." in said(result)


def test_a_faulty_first_row_is_not_taken_for_a_head(tmp_path):
    with pytest.raises(InputError, match=r"row 1 \(“1\.2x”\)"):
        reduce_content(tmp_path, "K,P,1.2x,1\nP,Q,0.5,1\n", options=DIFFERENCES)
    with pytest.raises(InputError, match="line 2: dh is missing"):
        reduce_content(tmp_path, "1,2,1,1\n2,3,,1\n3,1,0.5,1\n", options=DIFFERENCES)


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        (case("counts-above.txt"), "from to dh length_km"),
        ("3\n1 2 3\n1 40.0\n1 1 2 1.2 0.5\n2 2 3 0.5 0.5\n", "no from to dh length_km"),  # starts like Calin's
        ("K,40.0\nK,P,1.2,1,dry\n1,2,3,4\n", "from to dh length_m note"),  # … and like COSA's
        ("* a comment\n4 K P 1.2 0.001 0 0 0\n*4 K P 7 0.001 0 0 0\n", "code from to dh sigma_m p q r"),  # Comp3D
        ("| K | P | 1.2 |\n| P | Q | 0.5 |\n", "from to dh"),
    ],
)
def test_the_advice_to_name_the_columns_works(tmp_path, text, columns):
    with pytest.raises(InputError, match="list all its columns in their order under COLUMNS"):
        reduce_content(tmp_path, text)
    found = reduce_content(tmp_path, text, options={"columns": tuple(columns.split())}).sections
    assert found[0].dh == 1.2
    assert 7 not in [section.dh for section in found]


def test_named_columns_come_before_a_likeness_to_cosa(tmp_path):
    options = {"columns": ("from", "to", "dh", "length_m")}
    assert reduce_content(tmp_path, "K,40.0\nK,P,1.2,500\n", options=options).sections[0].length == 500


@pytest.mark.parametrize(
    "data", [b"%PDF-1.4\nstream", b'{\n"from", "to", "dh"\n}', b"<?xml version='1.0'?><a/>", b"\0\1\2\0" * 50]
)
def test_what_is_no_table_gets_no_advice_about_columns(tmp_path, data):
    with pytest.raises(InputError, match=r"is no table\. Export it"):
        reduce_content(tmp_path, data)


def test_the_lines_decide_between_row_numbers_and_names(tmp_path):
    survey = read_files(files_in(FORMAT_CASES / "row-numbers"))
    assert (survey.marks[0].name, survey.marks[0].height) == ("ROCK", 80)
    (tmp_path / "dh.csv").write_text("from,to,dh\n1,2,1\n2,3,1\n")
    (tmp_path / "points.csv").write_text("id,name,h\n1,church,80\n2,bridge,\n3,mill,\n")
    assert [mark.name for mark in read_files(files_in(tmp_path)).marks] == ["1", "2", "3"]


def test_full_width_characters_do_not_split_a_name(tmp_path):
    result = reduce_content(tmp_path, "from,to,dh\nA,ＢＭ－１,1\nBM-1\u3000,A,-1\n")
    assert ([mark.name for mark in result.marks], skipped(result)) == (["A", "BM-1"], [])


def test_hidden_sheets_of_each_kind_of_workbook():
    def zipped(name, text):
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as archive:
            archive.writestr(name, text)
        return data.getvalue()

    xlsx = '<sheets><sheet name="new" sheetId="1"/><sheet state="hidden" name="old &amp; bad"/></sheets>'
    assert hidden_sheets(zipped("xl/workbook.xml", xlsx)) == {"old & bad"}
    ods = '<style:style style:name="t2"><style:table-properties table:display="false"/></style:style>'
    ods += '<table:table table:name="new" table:style-name="t1"/><table:table table:name="old" table:style-name="t2"/>'
    assert hidden_sheets(zipped("content.xml", f"<document>{ods}</document>")) == {"old"}
    assert hidden_sheets(b"\xd0\xcf\x11\xe0") is None, "an xls file does not tell"


@pytest.mark.parametrize("name", ["", "T"])
def test_equal_readings_are_no_sums(tmp_path, name):
    run = "P{},1.5,\n" + f"{name},1.5,1.4\n" * 4 + "P{},,1.4\n"
    runs = read_content(tmp_path, "Point,BS,FS\n" + run.format(1, 2) + run.format(2, 3)).runs
    assert [len(run.setups) for run in runs] == [5, 5]


def test_a_subtotal_in_any_language_is_known_by_its_numbers(tmp_path):
    result = reduce_content(tmp_path, (RUN_CASES / "subtotal.csv").read_text().replace("Subtotal", "Итого"))
    assert sections(result) == [("A", "B", 1.05, 100, 2)]
    assert "Итого has the sums of the readings above it" in said(result)
