"""The adjustment, its tests and its result."""
