"""The level book: each run with its readings, its misclosure and its heights."""
