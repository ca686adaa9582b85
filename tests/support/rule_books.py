"""A simulated level book of one loop, A → B → A, that keeps every preset's field rules unless told otherwise."""

import numpy as np


def book(setups=4, long_sight=25.0, sights=None, reading=1.5, error=0.0, distances=True, seed=0, sigma=0.0):
    """The first set-up has two sights of `long_sight`, and the backsight `reading`.

    `sights` are the back and fore distances of the first set-ups instead. `setups` lead to B, and four lead back.
    `error` is added to the last backsight, and noise of `sigma` to each set-up.
    """
    names = ["A", *map(str, range(1, setups)), "B", *map(str, range(11, 14)), "A"]
    count = len(names) - 1
    lengths = [*(sights or [(long_sight, long_sight)]), *[(25.0, 25.0)] * count]
    rises = [reading - 1.4, *[(1.4 - reading) / (count - 1)] * (count - 1)]
    noise = np.random.default_rng(seed).normal(0, sigma, count)
    noise[-1] += error
    rows = ["point,bs,fs" + ",bs_dist,fs_dist" * distances]
    for place, name in enumerate(names):
        back = f"{1.4 + rises[place] + noise[place]:.5f}" if place < count else ""
        cells = [name, back, "1.40000" if place else ""]
        far = [lengths[place][0] if place < count else "", lengths[place - 1][1] if place else ""]
        rows.append(",".join(map(str, cells + far * distances)))
    return "\n".join(rows) + "\n"
