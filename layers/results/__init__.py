"""A computed network as styled layers and framed papers. The algorithms and the panel both show these."""
