"""Calin's program, step by step as his paper gives it, with dense matrices. It shares no code with the product."""

from types import SimpleNamespace

import numpy as np


def carried_as_calin(lines, start, height):
    """Figure 3.3: pass after pass through the list, until one changes nothing."""
    known, before = {start: height}, 0
    while len(known) > before:
        before = len(known)
        for a, b, dh in lines:
            if a in known and b not in known:
                known[b] = known[a] + dh
            elif b in known and a not in known:
                known[a] = known[b] - dh
    return known


def calin_adjustment(text):
    """Equations 2.3 to 2.12, with the fictive equation as the last row."""
    _, names, start, *rows = (line.split() for line in text.splitlines())
    lines = [(a, b, float(dh)) for a, b, dh, _ in rows]
    known = carried_as_calin(lines, start[0], float(start[1]))
    provisional = np.array([known[name] for name in names])
    design = np.array([[(name == b) - (name == a) for name in names] for a, b, _ in lines] + [[1] * len(names)], float)
    weight = np.array([1000 / float(row[3]) for row in rows])
    fictive = 100 * weight.mean()
    weight = np.append(weight, fictive)
    free_term = np.array([known[b] - known[a] - dh for a, b, dh in lines] + [0.0])
    inverse = np.linalg.inv(design.T @ (weight[:, None] * design))
    correction = -inverse @ design.T @ (weight * free_term)
    residual = design @ correction + free_term
    s0 = np.sqrt(weight @ residual**2 / (len(lines) - len(names) + 1))
    return SimpleNamespace(
        names=names,
        provisional=provisional,
        correction=correction,
        height=provisional + correction,
        residual=residual[:-1],
        s0=s0,
        sigma=s0 * np.sqrt(inverse.diagonal()),
        line_sigma=s0 / np.sqrt(weight[:-1]),
        fictive_variance=s0**2 / (fictive * len(names) ** 2),
    )
