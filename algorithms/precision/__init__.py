"""Judging precision."""
