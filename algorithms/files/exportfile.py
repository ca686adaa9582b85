"""A network as the input file of another program, which can then check the adjustment."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...core.messages import Message
from ...core.options import Datum
from ...core.pipeline.compute import lines_alone
from ...core.pipeline.observations import options_for
from ...core.settings.catalogue import DATUMS
from ...formats.programs.export_model import state_problem
from ...formats.programs.writing import calin_lines, gama_lines, starnet_lines
from ...layers.translation import tr
from ..base.algorithm import PlumblineAlgorithm
from ..base.invocation import Invocation
from ..base.parameters import add_network_layers, add_reading_parameters

_FORMATS = ("GNU Gama XML", "STAR*NET .dat", "Calin in.txt")
_GAMA, _STARNET, _CALIN = range(3)


class ExportFile(PlumblineAlgorithm):
    NAME = "exportfile"
    GROUP = "data"
    TITLE = Message("Export for another program")
    ABOUT = (
        Message("Writes the network for GNU Gama, STAR*NET or Calin's program, so that it can check the adjustment."),
        Message("Choose the datum and the weighting as in the adjustment. What a format cannot express is refused."),
    )

    def declare(self) -> None:
        add_network_layers(self)
        self.add_choice("FORMAT", tr("Format"), tr("GNU Gama XML can express the most."), _FORMATS)
        self.add_settings("DATUM", choices=DATUMS[: Datum.CARRIED])
        self.add_settings("WEIGHTING", "SIGMA0")
        self.add_settings(
            "SIGMA_SCALE",
            "CONFIDENCE",
            "ALLOW_FREE_PARTS",
            "CONTROL_COVARIANCE",
            "POWER",
            "ERROR_MODEL",
            advanced=True,
        )
        add_reading_parameters(self)
        file_filter = "GNU Gama XML (*.xml *.gkf);;STAR*NET (*.dat);;Calin (*.txt)"
        self.add_file_output("OUTPUT", tr("Exported file"), tr("It is written in the chosen format."), file_filter)

    def work(self, call: Invocation) -> dict[str, Any]:
        corrected = lines_alone(call.observe(call.stage(0, 0.6), lengths=None), call.settings, call.check_cancelled)
        call.log(corrected)
        call.info(*corrected.amounts)
        data, chosen = corrected.tables, call.choice("FORMAT")
        problem = state_problem(data.network, options_for(data, call.settings))
        writers = {
            _GAMA: gama_lines(problem),
            _STARNET: starnet_lines(problem, data.unit),
            _CALIN: calin_lines(problem),
        }
        lines = list(_watched(writers[chosen], call, data.network.benchmark_count + data.network.line_count))
        call.warn(*problem.notes)
        if chosen == _CALIN and not problem.rests_on_all:
            call.info(Message("Calin's program adjusts a free network, so its heights differ by a constant."))
        call.add_file("OUTPUT", lambda path: _write(path, lines, "\n" if chosen == _GAMA else "\r\n"))
        return {}


def _watched(lines: Iterator[str], call: Invocation, expected: int) -> Iterator[str]:
    progress = call.stage(0.6, 1)
    for count, line in enumerate(lines):
        if not count % 5000:
            progress(min(count / expected, 1))
        yield line


def _write(path: Path, lines: list[str], line_end: str) -> None:
    with path.open("w", encoding="utf-8", newline=line_end) as file:
        file.writelines(line + "\n" for line in lines)
