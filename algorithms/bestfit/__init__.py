"""Cvetkov's best fit, and comparing it with other methods."""
