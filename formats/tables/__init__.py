"""Tables and level books, in text or in a sheet."""
