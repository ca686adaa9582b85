"""The checks before an adjustment: of the loops, and of the control."""
