"""Cvetkov's Figures 1 and 2, drawn anew from simulated pairs of measurements."""

from __future__ import annotations

import numpy as np

from ..core.bestfit.pairs import Pairs, draw_pairs
from ..core.bestfit.simulation import Distribution
from ..core.messages import Message
from .document import Block, Figure, Paragraph, section
from .drawing.charts import Plot, Series, bar_chart

#: In the order of `Distribution`.
DISTRIBUTIONS = (Message("Normal distribution"), Message("Uniform distribution"), Message("Gamma distribution"))

_VALUES = (Message("First"), Message("Second"), Message("Mean"))
_NEAREST = Message("Nearest to the truth (%)")
_STEP = 0.2
_ABOUT = Message(
    "The paper starts from 60 samples of 1,000 pairs of measurements with σ = 1. The nearest of the first, the second "
    "and their mean is better than the mean. But picking it takes the true value, which no adjustment knows."
)


def pair_blocks(seed: int) -> list[Block]:
    drawn = [draw_pairs(distribution, seed) for distribution in Distribution]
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


def _by_sample(pairs: Pairs, name: Message) -> Figure:
    samples = np.arange(1, len(pairs.mean) + 1)
    series = [Series(samples, 100 * share, label, "points") for label, share in zip(_VALUES, pairs.shares)]
    caption = Message("The paper's Figure 1: which value is nearest, in each sample. {name}.", name=name)
    return Figure(Plot(series, Message("Sample"), _NEAREST, from_zero=False, height=130), caption)


def _histograms(pairs: Pairs, name: Message) -> Figure:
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
