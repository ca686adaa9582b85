"""Provisional heights, carried from one point in the order of the lines (Calin et al., Figure 3.3)."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Sequence


def carry_heights(lines: Sequence[tuple[str, str, float]], start: str, height: float) -> dict[str, float]:
    """Return the height of each point that the lines, each as (from, to, dh), connect to `start`.

    Calin goes through the list again and again, and uses each line that has one known end when he comes to it. That
    can take as many passes as there are points. Here a line is queued when one of its ends becomes known, for the turn
    at which he would next come to it. So the heights are his, and no line is looked at more than twice.

    >>> carry_heights([("B", "C", 2.0), ("A", "B", 1.0), ("C", "A", -3.5)], "A", 10.0)
    {'A': 10.0, 'B': 11.0, 'C': 13.5}
    """
    lines_at = defaultdict(list)
    for row, (first, second, _) in enumerate(lines):
        lines_at[first].append(row)
        lines_at[second].append(row)
    heights = {start: height}
    turns = [(0, row) for row in lines_at[start]]  # the pass, and the place in it
    while turns:
        sweep, row = heapq.heappop(turns)
        first, second, dh = lines[row]
        if first in heights and second in heights:
            continue
        reached = second if first in heights else first
        heights[reached] = heights[first] + dh if first in heights else heights[second] - dh
        for other in lines_at[reached]:
            if other != row:
                heapq.heappush(turns, (sweep + (other < row), other))
    return heights
