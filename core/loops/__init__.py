"""Misclosures of loops, traverses and double runs, and their limits."""
