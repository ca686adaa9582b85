"""The shipped models, and one that was saved with the first release."""

import runpy

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QTranslator

from support.layers import TEMPORARY, Log, by_id, column, layer, opened, rows, run

MODELS = ("filestoheights", "filestomovements", "freetofinal")
TRUE = {"A": 100.0, "B": 101.0, "C": 103.0, "D": 102.0, "E": 104.5}
ERRORS = (0.4, -0.7, 0.2, 0.9, -0.5, 0.1, -0.3, 0.6, -0.8, 0.3)


def network(blunder=0.0, sunk=0.0):
    pairs = [(a, b) for a in TRUE for b in TRUE if a < b]
    table = [(a, b, TRUE[b] - TRUE[a] + error / 1000, 1.0) for (a, b), error in zip(pairs, ERRORS)]
    table[4] = (*table[4][:2], table[4][2] + blunder, 1.0)
    control = [(name, TRUE[name] + sunk * (name == "C"), "fixed") for name in "ABC"]
    return {"LINES": layer("from,to,dh,length_km", table), "BENCHMARKS": layer("id,height,role", control), "SIGMA0": 1}


@pytest.fixture
def tutorial(root, tmp_path):
    folder = root / "examples/tutorial"
    outputs = {"adjust:BENCHMARKS": tmp_path / "h.gpkg", "adjust:REPORT": tmp_path / "report.html"}
    return {"INPUT": folder / "site-simulated.gsi", "BENCHMARKS": folder / "benchmarks.geojson", **outputs}


@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_valid_and_has_help(name):
    model = QgsApplication.processingRegistry().algorithmById(f"plumbline:{name}")
    assert model.validate() == (True, [])
    assert "djusts" in model.shortHelpString()


def test_a_model_is_in_the_users_language_down_to_its_choices(root):
    german = QTranslator()
    assert german.load(str(root / "i18n/plumbline_de.qm"))
    QgsApplication.installTranslator(german)
    try:
        model = QgsApplication.processingRegistry().createAlgorithmById("plumbline:freetofinal")
    finally:
        QgsApplication.removeTranslator(german)
    weighting = model.parameterDefinition("WEIGHTING")
    assert (weighting.description(), weighting.options()[0]) == ("Gewichtung", "Länge, 1/L")


def test_field_files_become_styled_heights_and_a_report(root, tutorial):
    results = run("filestoheights", **tutorial, TOLERANCE=20, SIGMA0=1)
    true = runpy.run_path(str(root / "examples/tutorial/simulate.py"))["BENCHMARKS"]
    heights = by_id(results["adjust:BENCHMARKS"], "h_adj")
    assert heights == pytest.approx({name: place[-1] for name, place in true.items()}, abs=0.005)
    assert opened(results["adjust:BENCHMARKS"]).labelsEnabled()
    assert "BM6" in tutorial["adjust:REPORT"].read_text(encoding="utf-8")


def test_failed_loops_give_no_heights(tutorial):
    results = run("filestoheights", **tutorial, TOLERANCE=3)
    assert results["VERDICT"] == "failed"
    assert False in column(results["loops:LOOPS"], "passed")
    assert "No heights were computed" in str(results["log"].warnings)
    assert not tutorial["adjust:BENCHMARKS"].exists()
    assert not tutorial["adjust:REPORT"].exists()


@pytest.mark.parametrize("sunk", [0.0, 0.03])
def test_control_that_disagrees_is_not_held(sunk):
    results = run("freetofinal", **network(sunk=sunk))
    assert by_id(results["adjust:BENCHMARKS"], "h_adj") == pytest.approx(TRUE, abs=0.001)
    assert results["VERDICT"] == "passed"
    assert by_id(results["adjust:BENCHMARKS"], "role")["C"] == ("check" if sunk else "fixed")
    assert ("was not held" in str(results["log"].warnings)) == bool(sunk)


def test_a_bad_line_stops_before_the_control(tmp_path):
    outputs = {"adjust:BENCHMARKS": tmp_path / "h.gpkg", "free:REPORT": tmp_path / "free.html"}
    assert "No heights were computed" in run("freetofinal", **network(blunder=0.05), **outputs)["log"].warnings[-1]
    assert [path.name for path in tmp_path.iterdir()] == ["free.html"]


def test_a_loop_over_its_limit_stops_the_model_though_no_line_is_suspect():
    lines = layer("from,to,dh,length_km", [("A", "B", 1.0, 1.0), ("B", "C", 1.0, 1.0), ("C", "A", -2.05, 1.0)])
    layers = {"LINES": lines, "BENCHMARKS": layer("id,height", [("A", 100.0)])}
    results = run("freetofinal", **layers)
    assert (results["VERDICT"], results.get("adjust:BENCHMARKS")) == ("failed", None)
    assert run("freetofinal", **layers, TOLERANCE=60)["VERDICT"] == "passed"


@pytest.mark.parametrize(("blunder", "passes"), [(0.0, True), (0.05, False)])
def test_a_model_saved_with_the_first_release(root, blunder, passes):
    """It branches on the boolean GLOBAL_TEST_PASSED."""
    import processing

    model, log = QgsProcessingModelAlgorithm(), Log()
    assert model.fromFile(str(root / "tests/data/released/model-1.model3"))
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    assert model.validate() == (True, [])
    results = processing.run(model, {**network(blunder), "adjust:BENCHMARKS": TEMPORARY}, feedback=log)
    assert ("The free network fails." in log.warnings) != passes
    if passes:
        assert by_id(results["adjust:BENCHMARKS"], "h_adj") == pytest.approx(TRUE, abs=0.001)
        assert len(rows(results["adjust:BENCHMARKS"])) == 5
    else:
        assert not results.get("adjust:BENCHMARKS")
