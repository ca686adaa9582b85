"""The one road from tables to a verdict: `observe`, then `compute` or `compare`."""
