"""The report that compares the classic adjustment with Cvetkov's methods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from ..core.adjustment.along_lines import distance_from_datum
from ..core.arrays import Array
from ..core.bestfit.comparison import Method, MethodComparison, correlation, paired_t_test
from ..core.bestfit.simulation import DrawnPairs, ErrorDistribution, Simulation, draw_pairs
from ..core.messages import Message, Text
from ..core.quantities import BLANK, DISTANCE, SMALL, Quantity, QuantityKind, number
from .adjustment import power_figure
from .document import Block, Bullets, Cells, Facts, Figure, Paragraph, TableBlock, Tone, VerdictBlock, section
from .drawing.charts import Plot, Series, bar_chart

#: In the order of `Method`.
METHODS = (Message("Classic"), Message("Best fit"), Message("Best fit + IDW"), Message("Best fit + IAHW"))

MEANING = Message(
    "A formal σ shows how well the values used agree with each other. It estimates the true error only if the values "
    "and the weights were not chosen for agreeing. The simulation knows the true heights, and so shows both."
)
_METHOD_NOTE = Message(
    "Classic adjusts the means of the runs with weights 1/L. Best fit chooses among the runs and their mean. IDW "
    "weights by inverse distance, and IAHW by inverse absolute height difference, to a power (Cvetkov 2024)."
)
_SIMULATION_NOTE = Message(
    "Root mean squares over all trials and estimated benchmarks. The errors are random and independent, and grow with "
    "√L. Blunders and systematic errors, which real leveling may have, are not simulated."
)
_FORMAL, _TRUE, _COVERAGE = Message("Formal σ"), Message("True error"), Message("Intervals that hold the truth (%)")


@dataclass(frozen=True, eq=False)
class MethodStudy:
    """A study adjusts one network by every method."""

    comparison: MethodComparison
    simulation: Simulation
    kind: QuantityKind = SMALL  #: of the sigmas, which are in mgpu if the network is in geopotential units

    def cells(self, title: Text, values: Array) -> Cells:
        return Cells(title, values, 2, self.kind)

    @cached_property
    def sigma(self) -> Array:
        """Return the sigmas of the heights, by method and benchmark."""
        return np.array([result.benchmarks.sigma for result in self.comparison.results])

    @cached_property
    def distance(self) -> Array:
        return np.asarray(distance_from_datum(self.comparison.results[0]))

    @property
    def mean_sigma(self) -> Array:
        return np.array([result.mean_sigma for result in self.comparison.results])

    @property
    def powers(self) -> Array:
        return np.array([result.weight_power for result in self.comparison.results])

    @property
    def correlations(self) -> Array:
        """Return the correlation of each method's sigmas with the distance from the datum."""
        tested = self.comparison.tested
        return np.array([correlation(sigma[tested], self.distance[tested]) for sigma in self.sigma])

    @cached_property
    def simulated(self) -> tuple[Array, Array, Array]:
        return self.simulation.summary(self.comparison.estimated)


def methods_verdict(study: MethodStudy) -> VerdictBlock:
    if not study.simulation.trials:
        return VerdictBlock(Tone.WARNING, Message("Without a simulation, the true errors are unknown."))
    formal, true, coverage = study.simulated
    details = [
        Message(
            "{method}: formal σ {formal}, true error {true}. The {confidence:g} % interval holds "
            "the truth in {coverage:.0f} % of cases.",
            method=METHODS[method],
            formal=Quantity(formal[method], study.kind, 2),
            true=Quantity(true[method], study.kind, 2),
            confidence=100 * study.comparison.results[0].options.confidence,
            coverage=100 * coverage[method],
        )
        for method in Method
    ]
    headline = Message(
        "Least true error in the simulation: {truest}. Least formal σ: {least}.",
        truest=METHODS[int(true.argmin())],
        least=METHODS[int(formal.argmin())],
    )
    return VerdictBlock(Tone.GOOD if true.argmin() == formal.argmin() else Tone.WARNING, headline, details)


def methods_blocks(
    study: MethodStudy,
    thinned: MethodStudy | None,
    warnings: Sequence[Text],
    settings: Sequence[tuple[Text, Text]],
    seed: int,
) -> list[Block]:
    comparison = study.comparison
    searches = [(METHODS[method], search) for method, search in comparison.searches.items()]
    test_note = Message(
        "The formal σ of {count} benchmarks are tested, as in the paper. A small p says that the formal σ differ, not "
        "that the heights are truer. The σ of one network depend on each other, so p is only a rough guide.",
        count=int(comparison.tested.sum()),
    )
    return [
        methods_verdict(study),
        Paragraph(_METHOD_NOTE),
        Paragraph(MEANING),
        *_simulation(study),
        *section(Message("Warnings"), Bullets(warnings)),
        *section(Message("The measured data"), _overview(study), _distance_figure(study)),
        *section(Message("Paired t-tests"), Paragraph(test_note), _method_tests(study)),
        *section(Message("Search for the power"), power_figure(*searches, kind=study.kind) if searches else None),
        *(_thinning(study, thinned) if thinned else []),
        *section(Message("Formal σ of each benchmark"), _benchmark_table(study)),
        *pair_blocks(seed),
        *section(Message("Settings"), Facts(settings)),
    ]


def _method_cells() -> Cells:
    return Cells(Message("Method"), METHODS)


def _simulation(study: MethodStudy) -> list[Block]:
    if not study.simulation.trials:
        return []
    formal, true, coverage = study.simulated
    cells = [
        _method_cells(),
        study.cells(_FORMAL, formal),
        study.cells(_TRUE, true),
        Cells(_COVERAGE, 100 * coverage, 0),
    ]
    chart = bar_chart(METHODS, [(_FORMAL, formal), (_TRUE, true)], "", study.kind)
    return section(Message("Simulation with known heights"), TableBlock(cells), Figure(chart, _SIMULATION_NOTE))


def _overview(study: MethodStudy) -> TableBlock:
    return TableBlock(
        [
            _method_cells(),
            Cells(Message("Power of the weights"), study.powers, 1),
            study.cells(Message("Mean σ"), study.mean_sigma),
            study.cells(Message("Largest σ"), np.nanmax(study.sigma[:, study.comparison.estimated], axis=1)),
            Cells(Message("Correlation of σ with distance"), study.correlations, 2),
        ]
    )


def _distance_figure(study: MethodStudy) -> Figure:
    tested = study.comparison.tested
    series = [Series(study.distance[tested], study.sigma[m, tested], METHODS[m], "points") for m in Method]
    drawing = Plot(
        series,
        Message("Distance from the datum along the lines"),
        _FORMAL,
        height=190,
        x_kind=DISTANCE,
        y_kind=study.kind,
    )
    return Figure(drawing, Message("The standard deviation of each height."))


def _test_cells(pairs: Sequence[tuple[Array, Array]]) -> list[Cells]:
    tests = [paired_t_test(first, second) for first, second in pairs]
    return [
        Cells("p", [BLANK if np.isnan(p) else number(p, 3) if p >= 0.001 else f"{p:.1e}" for _, p in tests]),
        Cells("t", [t for t, _ in tests], 2),
    ]


def _method_tests(study: MethodStudy) -> TableBlock:
    sigma, pairs = study.sigma[:, study.comparison.tested], list(combinations(Method, 2))
    return TableBlock(
        [
            Cells(Message("Method"), [METHODS[first] for first, _ in pairs]),
            Cells(Message("Compared with"), [METHODS[second] for _, second in pairs]),
            *_test_cells([(sigma[a], sigma[b]) for a, b in pairs]),
            study.cells(Message("Mean difference"), np.array([(sigma[a] - sigma[b]).mean() for a, b in pairs])),
        ]
    )


def _thinning(full: MethodStudy, thinned: MethodStudy) -> list[Block]:
    common = full.comparison.tested & thinned.comparison.estimated
    if common.sum() < 3:
        common = full.comparison.estimated & thinned.comparison.estimated
    if not common.any():
        return []
    labels = Message("Full"), Message("Thinned")
    cells = [_method_cells(), *_test_cells(list(zip(full.sigma[:, common], thinned.sigma[:, common])))]
    for label, study in zip(labels, (full, thinned)):
        cells.append(study.cells(Message("{network}: mean σ", network=label), study.sigma[:, common].mean(axis=1)))
    for label, study in zip(labels, (full, thinned)):
        cells.append(study.cells(Message("{network}: true error", network=label), study.simulation.summary(common)[1]))
    note = Message(
        "Lines left out: {lines}. The t-test compares the formal σ at {count} benchmarks of both networks.",
        lines=int(full.comparison.network.enabled.sum() - thinned.comparison.network.enabled.sum()),
        count=int(common.sum()),
    )
    return section(Message("Full and thinned network"), Paragraph(note), TableBlock(cells))


def _benchmark_table(study: MethodStudy) -> TableBlock:
    points = np.flatnonzero(study.comparison.estimated)
    points = points[np.argsort(study.distance[points], kind="stable")]
    return TableBlock(
        [
            Cells(Message("Benchmark"), [study.comparison.network.names[point] for point in points]),
            *(study.cells(METHODS[method], study.sigma[method, points]) for method in Method),
            Cells(Message("Distance from the datum"), study.distance[points], 2, DISTANCE),
        ],
        study.sigma[0, points],
    )


#: In the order of `ErrorDistribution`.
DISTRIBUTIONS = (Message("Normal distribution"), Message("Uniform distribution"), Message("Gamma distribution"))

_VALUES = (Message("First"), Message("Second"), Message("Mean"))
_NEAREST = Message("Nearest to the truth (%)")
_STEP = 0.2
_ABOUT = Message(
    "The paper starts from 60 samples of 1,000 pairs of measurements with σ = 1. The nearest of the first, the second "
    "and their mean is better than the mean. But picking it takes the true value, which no adjustment knows."
)


def pair_blocks(seed: int) -> list[Block]:
    drawn = [draw_pairs(distribution, seed) for distribution in ErrorDistribution]
    shares = 100 * np.array([pairs.shares.mean(axis=1) for pairs in drawn])
    overall = Figure(
        bar_chart(DISTRIBUTIONS, list(zip(_VALUES, shares.T)), _NEAREST),
        Message("The paper's Figure 1d: which value is nearest, over all samples."),
    )
    return section(
        Message("Pairs of measurements"),
        Paragraph(_ABOUT),
        *map(_by_sample, drawn, DISTRIBUTIONS),
        overall,
        *map(_histograms, drawn, DISTRIBUTIONS),
    )


def _by_sample(pairs: DrawnPairs, name: Message) -> Figure:
    samples = np.arange(1, len(pairs.mean) + 1)
    series = [Series(samples, 100 * share, label, "points") for label, share in zip(_VALUES, pairs.shares)]
    caption = Message("The paper's Figure 1: which value is nearest, in each sample. {name}.", name=name)
    return Figure(Plot(series, Message("Sample"), _NEAREST, from_zero=False, height=130), caption)


def _histograms(pairs: DrawnPairs, name: Message) -> Figure:
    edges = np.arange(-3, 3 + _STEP / 2, _STEP)
    series = [
        Series(
            edges[:-1] + shift * _STEP,
            100 * np.histogram(values, edges)[0] / values.size,
            Message("{values}, σ = {sigma:.2f}", values=label, sigma=float(values.std())),
            "bars",
            bar_width=0.42 * _STEP,
        )
        for label, values, shift in ((_VALUES[2], pairs.mean, 0.28), (Message("Nearest of three"), pairs.nearest, 0.72))
    ]
    caption = Message("The paper's Figure 2: the means, and the nearest of the three. {name}.", name=name)
    return Figure(Plot(series, Message("Error"), Message("Pairs (%)"), height=130), caption)
