"""The level-book editor."""
