"""Which control benchmarks can be held."""
