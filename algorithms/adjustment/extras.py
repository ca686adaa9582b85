"""What `adjust` adds for national leveling: geopotential numbers, and the search for the power of the weights."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ...core.adjustment.adjust import adjust
from ...core.adjustment.power_search import LARGEST_POWER, search_power
from ...core.adjustment.result import Adjustment
from ...core.adjustment.warnings import power_weight_caveat
from ...core.corrections.geopotential import GeopotentialModel, Geopotentials
from ...core.corrections.gravity import HeightType
from ...core.corrections.trigonometric_weights import weighting_warnings
from ...core.messages import Message, Text
from ...core.options import Options
from ...core.progress import Progress, stage
from ...layers.network.derived_lines import epoch_warnings, refuse_second_gravity
from ...layers.network.network_data import NetworkData
from ...layers.translation import say, tr
from ...report.document import Block, section
from ...report.national import HEIGHT_TYPES, SEARCH_CAVEAT, power_figure
from ...report.wording import WEIGHTINGS
from ..base.algorithm import PlumblineAlgorithm
from ..base.job import Job
from ..corrections.gravity_input import add_gravity_parameters, read_gravity_field
from ..corrections.places import Places


def add_power_search(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_switch(
        "SEARCH_POWER",
        tr("Search for the power"),
        tr("For the power weightings: try powers in steps of 0.5, and use that with the least average sigma."),
        advanced=True,
    )
    add_largest_power(algorithm)


def add_largest_power(algorithm: PlumblineAlgorithm) -> None:
    label, help = tr("Largest power to try"), tr("The search runs from 0 to this exponent.")
    algorithm.add_number("MAX_POWER", label, help, LARGEST_POWER, 1, 20, decimals=1, advanced=True)


def add_geopotential(algorithm: PlumblineAlgorithm) -> None:
    algorithm.add_choice(
        "GEOPOTENTIAL",
        tr("Adjust in geopotential numbers"),
        tr("Choose the type of the given and the adjusted heights. Every benchmark then needs gravity."),
        [tr("No"), *map(say, HEIGHT_TYPES)],
        advanced=True,
    )
    add_gravity_parameters(algorithm)


@dataclass(eq=False)
class Extras:
    """What goes into the layers, the log and the report beside the result."""

    geopotentials: Geopotentials | None = None
    caveats: list[Message] = field(default_factory=list)  #: what the sigmas do and do not mean
    notes: list[Message] = field(default_factory=list)  #: how gravity was read
    settings: list[tuple[Text, Text]] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)


def read_geopotential(job: Job, data: NetworkData, extras: Extras) -> GeopotentialModel | None:
    """The network in geopotential numbers, if that is asked for. `extras` gets the notes and the settings."""
    choice = job.choice("GEOPOTENTIAL")
    if not choice:
        return None
    kind = HeightType(choice - 1)
    refuse_second_gravity(data)
    gravity, extras.notes = read_gravity_field(job, Places.of(data), True, kind == HeightType.NORMAL)
    extras.settings.append((Message("Adjust in geopotential numbers"), HEIGHT_TYPES[kind]))
    if kind == HeightType.HELMERT:
        extras.settings.append((Message("Helmert's gradient (mGal/m)"), f"{job.number('HELMERT_GRADIENT'):g}"))
    return GeopotentialModel(data.network, gravity, kind)


def adjust_as_asked(job: Job, data: NetworkData, options: Options, progress: Progress) -> tuple[Adjustment, Extras]:
    """The result is in metres of height, also if geopotential numbers were adjusted."""
    extras = Extras()
    network = data.network
    job.warn(*epoch_warnings(data), *weighting_warnings(data.network, options))
    if model := read_geopotential(job, data, extras):
        network = model.network
    if job.has("SEARCH_POWER") and job.switch("SEARCH_POWER"):
        search = search_power(network, options, job.number("MAX_POWER"), stage(progress, 0.0, 0.9))
        options, progress = replace(options, power=search.best), stage(progress, 0.9, 1.0)
        job.info(Message("The power {power:g} gives the least average σ.", power=search.best))
        extras.caveats += [SEARCH_CAVEAT, *search.notes]
        extras.blocks = section(Message("Search for the power"), power_figure((WEIGHTINGS[options.weighting], search)))
    result = adjust(network, options, progress)
    if model:
        result, extras.geopotentials = model.in_heights(result)
    extras.caveats[:0] = power_weight_caveat(result)
    return result, extras
