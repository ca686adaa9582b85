"""A job that lasts: adding to it, and adjusting it with its own settings."""
