"""A leveling network as arrays: how it is built and checked, and its shape."""
