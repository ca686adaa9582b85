"""Importing, exporting and starting a network."""
