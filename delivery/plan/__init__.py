"""The plan: a print layout, the two layers that it draws, and its PDF."""
