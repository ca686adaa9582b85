"""The files that levels write."""
