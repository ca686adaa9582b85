"""Leveling together with heights from GNSS and a geoid model."""
