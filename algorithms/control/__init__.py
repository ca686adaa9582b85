"""Evaluating control."""
