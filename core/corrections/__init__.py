"""Corrections for equipment, gravity and uplift; geopotential numbers; and trigonometric leveling."""
