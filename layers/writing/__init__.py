"""Output layers, and putting them in place whole or not at all."""
