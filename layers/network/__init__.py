"""From layers to a network, and from its results back onto their features."""
