"""Checking loops."""
