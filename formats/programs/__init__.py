"""The files of other adjustment programs."""
