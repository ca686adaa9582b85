"""Corrections for the staff and for gravity, and geopotential numbers."""
