"""Documents to HTML and to plain text."""
