"""The one verdict: whether heights can be signed, what is wrong if not, and what to do about it."""
