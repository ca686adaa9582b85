"""The report of a comparison of epochs."""
