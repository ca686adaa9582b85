"""A job as data: its readings as rows, what else its files held, and the edits made to them."""
