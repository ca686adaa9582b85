"""How people write numbers, names, dates and column titles."""
