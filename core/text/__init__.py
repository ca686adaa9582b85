"""How people write numbers, names and dates."""
