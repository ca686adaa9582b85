"""The client's folder."""
