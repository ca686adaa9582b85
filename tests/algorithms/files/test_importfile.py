"""plumbline:importfile and plumbline:exportfile from files to layers, through the adjustment, and back."""

import zipfile

import pytest

from support.fieldfiles import SAMPLES, sample
from support.layers import TEMPORARY, Log, by_id, column, layer, opened, refusal, rows, run, save, seedahmed
from support.level_runs import RUN_CASES
from support.networks import read_table

LOOP_HEIGHTS = {"007": 100, "12": 100.9995, "30": 102.9976}


def adjusted(out, **parameters):
    return run("adjust", LINES=out["OUTPUT_LINES"], BENCHMARKS=out["OUTPUT_BENCHMARKS"], **parameters)


def heights(out, **parameters):
    return by_id(adjusted(out, **parameters)["OUTPUT_BENCHMARKS"], "h_adj")


def test_the_tutorial_survey_leads_to_its_blunder(root):
    folder = root / "examples/tutorial"
    out = run("importfile", INPUT=folder / "site-simulated.gsi", BENCHMARKS=folder / "benchmarks.geojson")
    assert (out["LINE_COUNT"], out["DISABLED_COUNT"]) == (18, 0)
    lines = out["OUTPUT_LINES"]
    assert lines.crs().authid() == "EPSG:25832"
    assert next(lines.getFeatures()).geometry().asWkt() == "LineString (512000 5604000, 512310 5603965)"
    assert set(column(lines, "note")) == {None}
    result = adjusted(out, BLUNDERS=1)
    assert [(r["from_id"], r["to_id"]) for r in rows(result["OUTPUT_LINES"]) if r["flag"] != "ok"] == [("BM6", "BM7")]
    assert by_id(result["OUTPUT_BENCHMARKS"], "h_adj")["BM7"] == pytest.approx(219.6809, abs=0.001)


@pytest.mark.parametrize("name", ["loop.in1", "loop-calin.txt", "loop-starnet.dat", "loop.xml"])
@pytest.mark.parametrize("suffix", [None, ".gpkg", ".shp"])
def test_outputs_feed_the_adjustment(tmp_path, name, suffix):
    files = {f"OUTPUT_{key}": tmp_path / f"{key}{suffix}" for key in ("LINES", "BENCHMARKS") if suffix}
    # Calin's corrections sum to zero. From 007 he carries 12 to 101.0005 and 30 to 103.0006, 1 and 3 mm too high.
    shift = 0.004 / 3 if "calin" in name else 0.0
    expected = {point: height + shift for point, height in LOOP_HEIGHTS.items()}
    assert heights(run("importfile", INPUT=SAMPLES / name, **files)) == pytest.approx(expected, abs=1e-9)


def test_without_coordinates_the_layout_is_a_marked_schematic_that_is_never_measured(tmp_path):
    out = run("importfile", INPUT=SAMPLES / "line.gsi", OUTPUT_READINGS=TEMPORARY)
    for found in (out["OUTPUT_LINES"], out["OUTPUT_BENCHMARKS"]):
        assert not found.crs().isValid()
        assert set(column(found, "schematic")) == {1}
        assert all(feature.hasGeometry() for feature in found.getFeatures())
        assert "(schematic)" in found.renderer().rootRule().children()[0].label()
    assert [(r["to_id"], r["dh"], r["length_km"], r["setups"], r["side_shot"]) for r in rows(out["OUTPUT_LINES"])] == [
        ("B", 1.25, 0.1, 2, 0),
        ("S1", 0.2, 0.03, 1, 1),
    ]
    assert by_id(out["OUTPUT_BENCHMARKS"], "height") == {"A": None, "B": None, "S1": None}
    assert [(r["sight"], r["reading"], r["file_line"]) for r in rows(out["OUTPUT_READINGS"])[:3]] == [
        ("back", 1.5, 3),
        ("intermediate", 1.3, 4),
        ("fore", 1.1, 6),
    ]
    assert not run("importfile", INPUT=SAMPLES / "line.gsi", SCHEMATIC=False)["OUTPUT_LINES"].isSpatial()
    (tmp_path / "bare.csv").write_text("from,to,dh\nA,B,1\n")
    bare = run("importfile", INPUT=tmp_path / "bare.csv")
    assert "length is missing" in refusal("adjust", LINES=bare["OUTPUT_LINES"])


def test_a_benchmark_layer_keeps_its_own_fields():
    points = layer("Name,Elev,owner", [("A", 50.0, "city"), ("1", None, "us")], [(10, 20), (30, 20)])
    out = run("importfile", INPUT=SAMPLES / "line.gsi", BENCHMARKS=points)
    assert [(r["from_id"], r["to_id"]) for r in rows(out["OUTPUT_LINES"])] == [("A", "1"), ("1", "B"), ("A", "S1")]
    assert rows(out["OUTPUT_BENCHMARKS"])[0] == {"Name": "A", "Elev": 50, "owner": "city", "id": "A"}
    assert "no position, so their lines are not drawn: B, S1" in out["log"].text
    assert heights(out) == pytest.approx({"A": 50, "1": 50.4, "B": 51.25, "S1": 50.2})


def test_control_from_a_file_joins_the_layer_unless_they_disagree():
    def points(height):
        return layer("id,height,role", [("007", height, "fixed" if height else None)], [(0, 0)])

    for height in (None, 100.0):
        out = run("importfile", INPUT=SAMPLES / "loop.xml", BENCHMARKS=points(height))
        assert heights(out) == pytest.approx(LOOP_HEIGHTS)
    assert "007 has two different entries" in refusal("importfile", INPUT=SAMPLES / "loop.xml", BENCHMARKS=points(99.0))


def test_a_folder_with_lines_and_benchmarks(tmp_path):
    (tmp_path / "lines.csv").write_text(sample("loop.csv").replace("\n", ",2026\n").replace("2026", "note", 1))
    (tmp_path / "marks.csv").write_text(sample("marks.csv"))
    (tmp_path / "letter.txt").write_text("Dear all")
    out = run("importfile", FOLDER=tmp_path, CRS="EPSG:25832", OUTPUT_RECORD=TEMPORARY)
    assert heights(out) == pytest.approx(LOOP_HEIGHTS)
    assert out["OUTPUT_LINES"].crs().authid() == "EPSG:25832"
    assert column(out["OUTPUT_LINES"], "note_in") == ["2026"] * 3
    assert [r["file"] for r in rows(out["OUTPUT_RECORD"]) if r["kind"] == "warning"] == ["letter.txt"]
    assert "overwrite an input" in refusal("importfile", FOLDER=tmp_path, OUTPUT_LINES=tmp_path / "lines.csv")


@pytest.mark.parametrize("name", ["book.xlsx", "book.ods"])
def test_workbooks(tmp_path, name):
    cells = [("Harbour", None, None, None), (None,) * 4, ("From", "To", "dh (m)", "Length (m)")]
    cells += [tuple(line.split(",")) for line in sample("loop.csv").splitlines()[1:]]
    save(layer("a,b,c,d", cells, name="lines"), tmp_path / name, "lines")
    save(layer("id,height", [("007", 100.123456789)], name="marks"), tmp_path / name, "marks")
    renamed = (tmp_path / name).rename(tmp_path / "book.dat") if "xlsx" in name else tmp_path / name
    out = run("importfile", INPUT=renamed)
    assert heights(out) == pytest.approx({key: h + 0.123456789 for key, h in LOOP_HEIGHTS.items()}, abs=1e-9)
    assert column(out["OUTPUT_LINES"], "file_line") == [5, 6, 7]


def test_broken_workbooks(tmp_path):
    whole = tmp_path / "whole.xlsx"
    save(layer("from,to,dh", [("A", "B", 1.0)] * 50), whole)
    (tmp_path / "cut.xlsx").write_bytes(whole.read_bytes()[:900])
    with zipfile.ZipFile(whole) as old, zipfile.ZipFile(tmp_path / "torn.xlsx", "w") as new:
        for name in old.namelist():
            data = old.read(name)
            new.writestr(name, data[: len(data) // 2] + b"<<" if "sheet1" in name else data)
    for name in ("cut.xlsx", "torn.xlsx"):
        assert "cannot be read" in refusal("importfile", INPUT=tmp_path / name)


def test_heights_can_be_delivered_in_feet():
    out = run("importfile", INPUT=SAMPLES / "loop.xml", UNITS=2)
    assert heights(out, UNITS=2) == pytest.approx({key: h * 3937 / 1200 for key, h in LOOP_HEIGHTS.items()}, abs=1e-8)
    for file_units, dh in ((0, 1.25), (1, 1.25 / 0.3048)):
        out = run("importfile", INPUT=SAMPLES / "line-rec500.dat", UNITS=1, FILE_UNITS=file_units)
        assert column(out["OUTPUT_LINES"], "dh")[0] == pytest.approx(dh)


def test_mapped_columns_and_limits(tmp_path):
    (tmp_path / "a.txt").write_text("A B 250 0.3120\nB A 250 -0.3130\n")
    out = run("importfile", INPUT=tmp_path / "a.txt", COLUMNS="from to length dh", LENGTH_UNIT=2, PAIR_RUNS=True)
    assert [(r["dh"], r["dh_back"], r["length_km"]) for r in rows(out["OUTPUT_LINES"])] == [(0.312, -0.313, 0.25)]
    out = run("importfile", INPUT=SAMPLES / "line.gsi", MAX_SIGHT=25)
    assert column(out["OUTPUT_LINES"], "note")[0] == "Line 8: A sight is 30.0 m long; the limit is 25 m."


def test_a_lone_loop_gives_lines_and_its_misclosure(tmp_path):
    (tmp_path / "a.gsi").write_text(sample("line.gsi").replace("0000000B", "0000000A").replace("333.", "330."))
    out = run("importfile", INPUT=tmp_path / "a.gsi")
    assert [(r["from_id"], r["to_id"]) for r in rows(out["OUTPUT_LINES"])] == [("A", "1"), ("1", "A")]
    assert "misclosure of +1250.00 mm over 100 m" in out["log"].text
    assert "Skipped line 4–5" in out["log"].text


def test_an_import_that_gives_no_lines_fails():
    assert "no height difference" in refusal("importfile", INPUT=SAMPLES / "marks.csv")


def test_failures_write_nothing(tmp_path):
    target = tmp_path / "out.gpkg"
    assert "Choose a file or a folder" in refusal("importfile")
    assert "cannot be read" in refusal("importfile", INPUT=tmp_path / "absent.gsi", OUTPUT_LINES=target)
    log = Log()
    log.cancel()
    assert "Cancelled" in refusal("importfile", INPUT=SAMPLES / "line.gsi", OUTPUT_LINES=target, log=log)
    assert "whole numbers" in refusal("exportfile", **seedahmed(), FORMAT=2, OUTPUT=tmp_path / "in.txt")
    assert list(tmp_path.iterdir()) == []


def test_the_real_gsi16_file(shared):
    out = run("importfile", INPUT=shared / "field-files/leica_gsi16/test.gsi")
    flags = {(r["from_id"], r["to_id"]): r["flag"] for r in rows(adjusted(out)["OUTPUT_LINES"])}
    assert [ends for ends, flag in flags.items() if flag == "disabled"] == [("U", "G"), ("R", "M")]


def test_the_starnet_network_gives_its_listing(shared):
    folder = shared / "field-files/starnet"
    result = adjusted(run("importfile", INPUT=folder / "level_adjustment.dat", SIGMA_KM=1.5), WEIGHTING=2)
    assert (result["DOF"], round(result["PVV"], 3), round(result["S0"], 3)) == (49, 40.156, 0.905)
    listed = {row["point"]: float(row["height_m"]) for row in read_table(folder / "reference_heights.csv")}
    assert by_id(result["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx(listed, abs=5.1e-5)


@pytest.mark.parametrize(
    ("chosen", "settings"),
    [(0, {}), (0, {"DATUM": 1}), (0, {"DATUM": 3, "SIGMA0": 2}), (1, {"DATUM": 3, "SIGMA0": 2}), (1, {"UNITS": 1})],
)
def test_round_trips(tmp_path, chosen, settings):
    network, units = seedahmed(), {"UNITS": settings.get("UNITS", 0)}
    if chosen == 0 and "SIGMA0" in settings:
        settings = {**settings, "CONTROL_COVARIANCE": layer("id1,id2,cov_mm2", [("X", "Y", 9.0)])}
    before = run("adjust", **network, **settings)["OUTPUT_BENCHMARKS"]
    path = run("exportfile", **network, **settings, FORMAT=chosen, OUTPUT=tmp_path / "net.dat")["OUTPUT"]
    out = run("importfile", INPUT=path, OUTPUT_COVARIANCE=TEMPORARY, **units)
    assert opened(out["OUTPUT_COVARIANCE"]).featureCount() == 3 * ("CONTROL_COVARIANCE" in settings)
    after = adjusted(out, WEIGHTING=2, CONTROL_COVARIANCE=out["OUTPUT_COVARIANCE"], **units)["OUTPUT_BENCHMARKS"]
    for field in ("h_adj", "sig_h_mm"):
        assert by_id(after, field) == pytest.approx(by_id(before, field), abs=1e-7)


def test_calin_round_trip(tmp_path):
    text = sample("loop-calin.txt").replace("007", "7")
    (tmp_path / "in.txt").write_text(text)
    out = run("importfile", INPUT=tmp_path / "in.txt")
    run(
        "exportfile",
        LINES=out["OUTPUT_LINES"],
        BENCHMARKS=out["OUTPUT_BENCHMARKS"],
        FORMAT=2,
        OUTPUT=tmp_path / "o.txt",
    )
    assert (tmp_path / "o.txt").read_text().replace("000.0\n", "000\n") == text


def test_side_shots_take_their_share_of_the_misclosure():
    out = run("importfile", INPUT=RUN_CASES / "closed-loop.gsi", BENCHMARKS=RUN_CASES / "closed-loop-control.csv")
    result = adjusted(out, WEIGHTING=3)
    assert (by_id(result["OUTPUT_BENCHMARKS"], "h_adj")["SILL"], result["DOF"]) == (pytest.approx(20.5965), 1)


def test_feet_are_never_added_to_metres_by_our_advice():
    files = {"INPUT": RUN_CASES / "feet.csv", "BENCHMARKS": RUN_CASES / "feet-control.csv"}
    assert "Unit of heights" in refusal("importfile", **files)
    assert heights(run("importfile", **files, UNITS=1))["PA"] == pytest.approx(5292.465)
    converted = run("importfile", **files, FILE_UNITS=2)
    for log in (converted["log"], adjusted(converted)["log"]):
        assert "is in ft, these results are wrong" in " ".join(log.warnings)
    stated = layer("id,height_ft", [("N1", 5280.12)])
    assert heights(run("importfile", INPUT=files["INPUT"], BENCHMARKS=stated))["PA"] == pytest.approx(5292.465)


def test_epochs_come_from_files_or_their_dates(tmp_path):
    (tmp_path / "week 1.csv").write_text("from,to,dh,length_m,date\nA,B,1.000,50,2025-01-06\n")
    (tmp_path / "week 2.csv").write_text("from,to,dh,length_m,date\nB,A,-0.997,50,2025-01-13\n")
    for source, epochs in ((1, ["week 1", "week 2"]), (2, ["2025-01-06", "2025-01-13"])):
        lines = run("importfile", FOLDER=tmp_path, EPOCH_FROM=source, PAIR_RUNS=True)["OUTPUT_LINES"]
        assert (column(lines, "epoch"), column(lines, "date")) == (epochs, ["2025-01-06", "2025-01-13"])
    assert "do not give the date" in refusal("importfile", INPUT=SAMPLES / "line.gsi", EPOCH_FROM=2)


def test_the_real_pins_pass_unless_misnumbered(shared):
    folder = shared / "field-files/leica_pins"
    table = read_table(folder / "expected.csv")
    for path in sorted(folder.glob("*.GSI")):
        result = adjusted(run("importfile", INPUT=path, BENCHMARKS=layer("id,height", [("1", 0.0)])))
        expected = {row["id"]: float(row["height"]) for row in table if row["file"] == path.name}
        assert result["VERDICT"] == ("passed" if expected else "failed"), path.name
        assert not expected or by_id(result["OUTPUT_BENCHMARKS"], "h_adj") == pytest.approx(expected, abs=1e-6)


def test_a_section_is_not_corrected_without_a_thought_for_its_side_shots():
    out = run("importfile", INPUT=RUN_CASES / "columns.csv", BENCHMARKS=RUN_CASES / "columns-control.csv")
    lines = out["OUTPUT_LINES"]
    first, place = next(lines.getFeatures()).id(), lines.fields().indexOf
    assert lines.dataProvider().changeAttributeValues({first: {place("dh"): 0.503}})
    assert "dh was changed in rows 1, whose side shots" in refusal("adjust", LINES=lines)
    assert "dh was changed in rows 1, whose side shots" in refusal("adjust", LINES=lines, DH_FIELD="dh")
    assert lines.dataProvider().changeAttributeValues({first: {place("as_read_m"): None}})
    assert heights(out)["COL_A"] == pytest.approx(100.7)
