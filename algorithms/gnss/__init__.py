"""Leveling together with heights from GNSS."""
