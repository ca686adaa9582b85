"""Correcting observations and converting heights."""
