"""A comparison of epochs on the map: its places, walls and contours, and its layers."""
