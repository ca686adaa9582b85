"""A simulated national network on rising ground, and a dense kinematic solver that shares no code with the product."""

from types import SimpleNamespace

import numpy as np

from .networks import grid_edges, network_of


def national(side=6, between=2):
    """Junctions 60 km apart with benchmarks between them, under a dome of uplift of up to 9 mm a year."""
    count, links = grid_edges(side)
    xy = list(np.column_stack(np.divmod(np.arange(count), side)) * 60e3)
    edges, route = [], []
    for number, (a, b) in enumerate(links):
        path = [a, *range(len(xy), len(xy) + between), b]
        xy += [xy[a] + (xy[b] - xy[a]) * step / (between + 1) for step in range(1, between + 1)]
        edges += zip(path, path[1:])
        route += [number] * (between + 1)
    xy = np.array(xy)
    velocity = 0.009 * np.exp(-((xy - xy.max(axis=0) * 0.7) ** 2).sum(axis=1) / 150e3**2)
    truth = 100 + 50 * np.sin(xy[:, 0] / 70e3) * np.cos(xy[:, 1] / 90e3)
    names = np.array([f"P{i}" for i in range(len(xy))])
    return SimpleNamespace(
        count=len(xy), names=names, xy=xy, edges=np.array(edges), route=np.array(route), truth=truth, velocity=velocity
    )


def leveled(rng, land, campaigns, epoch, kept=1.0):
    """In each campaign (first year, last year), each route is leveled on a date of its own, with the chance `kept`.

    `land.truth` holds at `epoch`.
    """
    edges, years = [], []
    for number, (first, last) in enumerate(campaigns):
        routes = land.route.max() + 1
        chosen = (rng.random(routes) < (kept if number else 1.0))[land.route]
        edges.append(land.edges[chosen])
        years.append(rng.uniform(first, last, routes)[land.route][chosen])
    (start, end), years = np.vstack(edges).T, np.concatenate(years)
    length = 1.2 * np.hypot(*(land.xy[end] - land.xy[start]).T)
    dh = land.truth[end] - land.truth[start] + (years - epoch) * (land.velocity[end] - land.velocity[start])
    dh += rng.normal(0, 0.001 * np.sqrt(length / 1000))
    return SimpleNamespace(**vars(land), start=start, end=end, length=length, dh=dh, years=years)


def held_network(data, fixed=(0,)):
    """The network, and the velocities of its control."""
    return network_of(data, fixed), np.where(np.isin(np.arange(data.count), fixed), data.velocity, np.nan)


def dense_kinematic(data, epoch, held=(0,), priors=(), datum=()):
    """Least squares for all heights and then all velocities, by singular values. `known` marks the estimable ones.

    `priors` are (unknown, value, cofactor). The corrections of the `datum` benchmarks sum to zero.
    """
    count = data.count
    rises = np.eye(count)[data.end] - np.eye(count)[data.start]
    design = np.hstack([rises, rises * (data.years - epoch)[:, None]])
    design = np.vstack([design, *(np.eye(2 * count)[unknown] for unknown, _, _ in priors)])
    observed = np.append(data.dh, [value for _, value, _ in priors])
    root = np.append(data.length / 1000, [cofactor for _, _, cofactor in priors]) ** -0.5
    conditions = [np.eye(2 * count)[point + part] for point in held for part in (0, count)]
    conditions += [np.isin(np.arange(2 * count) - part, datum) for part in (0, count) if len(datum)]
    basis = np.linalg.svd(np.array([*conditions, np.zeros(2 * count)], float))[2][len(conditions) :].T
    start = np.append(data.truth, data.velocity)
    reduced = design @ basis * root[:, None]
    inverse = np.linalg.pinv(reduced, rcond=1e-10)
    unknowns = start + basis @ inverse @ ((observed - design @ start) * root)
    residual = design @ unknowns - observed
    redundancy = 1 - np.diag(reduced @ inverse)
    return SimpleNamespace(
        height=unknowns[:count],
        velocity=unknowns[count:],
        q=basis @ inverse @ inverse.T @ basis.T,
        known=np.abs(basis @ (np.eye(basis.shape[1]) - inverse @ reduced)).max(axis=1) < 1e-7,
        residual=residual,
        redundancy=redundancy,
        pvv=((residual * root) ** 2).sum(),
        dof=round(redundancy.sum()),
    )
