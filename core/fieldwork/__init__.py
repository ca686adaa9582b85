"""From staff readings to the lines of a network."""
